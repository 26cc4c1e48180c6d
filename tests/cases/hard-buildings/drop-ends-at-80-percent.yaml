# A drop ends at 80% of the peak.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "drop-ends-at-80-percent"
site:
  latitude: 44.837
  longitude: 11.0307
  datum: ED50
  soil: B
  topography: T1
  nominal_life_years: 50
  use_class: II
  hazard:
  - {return_period_years: 30, ag_g: 0.03945, f0: 2.5668, tc_star_s: 0.2501}
  - {return_period_years: 50, ag_g: 0.05071, f0: 2.4961, tc_star_s: 0.2677}
  - {return_period_years: 72, ag_g: 0.06074, f0: 2.4885, tc_star_s: 0.2754}
  - {return_period_years: 101, ag_g: 0.0731, f0: 2.5262, tc_star_s: 0.2688}
  - {return_period_years: 140, ag_g: 0.08567, f0: 2.6105, tc_star_s: 0.262}
  - {return_period_years: 201, ag_g: 0.10251, f0: 2.583, tc_star_s: 0.2672}
  - {return_period_years: 475, ag_g: 0.15029, f0: 2.5884, tc_star_s: 0.2689}
  - {return_period_years: 975, ag_g: 0.20226, f0: 2.5348, tc_star_s: 0.2763}
  - {return_period_years: 2475, ag_g: 0.29004, f0: 2.4359, tc_star_s: 0.2906}
knowledge_level: LC1
materials:
- {id: "m0", masonry_type: rough_hewn_stone}
storeys:
- {height_m: 3.279}
- {height_m: 3.305}
- {height_m: 3.643}
walls:
- {id: "w1", from_m: {x: 0, y: 0}, to_m: {x: 4.156, y: 0}, material: "m0", thickness_by_storey_m: [0.614, 0.614, 0.614], to_storey: 3, lintel: arch}
- id: "w2"
  from_m: {x: 0, y: 4.216}
  to_m: {x: 4.156, y: 4.216}
  material: "m0"
  thickness_by_storey_m: [0.542, 0.482, 0.422]
  openings:
  - {storey: 1, offset_m: 1.677, width_m: 1.834, sill_m: 0.991, height_m: 1.069}
  - {storey: 2, offset_m: 1.677, width_m: 1.834, sill_m: 0, height_m: 2.41}
  - {storey: 3, offset_m: 1.677, width_m: 1.834, sill_m: 1.132, height_m: 1.312}
  to_storey: 3
  line_loads:
  - {storey: 3, vertical_kn_m: 4.298, length_m: 1.837}
  overhangs:
  - {storey: 1, depth_m: 1.304, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: concrete_or_steel
- id: "w3"
  from_m: {x: 0, y: 0}
  to_m: {x: 0, y: 4.216}
  material: "m0"
  thickness_by_storey_m: [0.5860000000000001, 0.5860000000000001, 0.5860000000000001]
  openings:
  - {storey: 1, offset_m: 2.454, width_m: 0.9449999999999998, sill_m: 1.165, height_m: 0.8500000000000001}
  - {storey: 2, offset_m: 2.454, width_m: 0.9449999999999998, sill_m: 1.117, height_m: 1.2440000000000002}
  - {storey: 3, offset_m: 2.454, width_m: 0.9449999999999998, sill_m: 0.921, height_m: 1.4829999999999999}
  to_storey: 3
  line_loads:
  - {storey: 3, vertical_kn_m: 6.901, length_m: 3.147}
  overhangs:
  - {storey: 1, depth_m: 0.799, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: arch
- {id: "w4", from_m: {x: 4.156, y: 0}, to_m: {x: 4.156, y: 4.216}, material: "m0", thickness_by_storey_m: [0.5640000000000001, 0.5640000000000001, 0.5640000000000001], to_storey: 3, lintel: timber}
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.156, y: 0}
  - {x: 4.156, y: 4.216}
  - {x: 0, y: 4.216}
  span_angle_deg: 0
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 2.031
  g2_kn_m2: 0.926
  q_kn_m2: 2
  psi2: 0.3
  floor_type: single_boarding
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.156, y: 0}
  - {x: 4.156, y: 4.216}
  - {x: 0, y: 4.216}
  span_angle_deg: 90
  diaphragm: none
  tied_to_walls: true
  g1_kn_m2: 3.24
  g2_kn_m2: 0.689
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.156, y: 0}
  - {x: 4.156, y: 4.216}
  - {x: 0, y: 4.216}
  span_angle_deg: 90
  diaphragm: flexible
  g1_kn_m2: 1.694
  g2_kn_m2: 0.712
  q_kn_m2: 2
  psi2: 0.3
  floor_type: concrete_topping
ring_beams:
- {storey: 2, depth_m: 0.2, bars_top: 2, bars_bottom: 2, bar_diameter_mm: 10, stirrup_diameter_mm: 6, stirrup_spacing_m: 0.25, fc_mpa: 20, fy_mpa: 380}
- {storey: 3, depth_m: 0.2, bars_top: 2, bars_bottom: 2, bar_diameter_mm: 10, stirrup_diameter_mm: 6, stirrup_spacing_m: 0.25, fc_mpa: 20, fy_mpa: 380}
analysis: {pier_height_rule: openings, corners: coupled, untied_spandrels: no_strength}
