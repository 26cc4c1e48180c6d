# P-delta brings a storey down in the middle of a snap.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "p-delta-collapse-in-mid-snap"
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
knowledge_level: LC2
materials:
- {id: "m0", masonry_type: semi_solid_brick_cement_mortar, unit_strength_mpa: 6.357}
storeys:
- {height_m: 3.115}
- {height_m: 3.108}
- {height_m: 3.846}
- {height_m: 3.541}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 3.816, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.833, 0.773, 0.7130000000000001, 0.653]
  openings:
  - {storey: 1, offset_m: 0.853, width_m: 1.1980000000000002, sill_m: 1.138, height_m: 1.1400000000000001}
  - {storey: 2, offset_m: 0.853, width_m: 1.1980000000000002, sill_m: 0, height_m: 2.383}
  - {storey: 3, offset_m: 0.853, width_m: 1.1980000000000002, sill_m: 0.952, height_m: 1.282}
  to_storey: 4
  lintel: timber
- id: "w2"
  from_m: {x: 3.816, y: 0}
  to_m: {x: 9.924, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.47700000000000004, 0.47700000000000004]
  openings:
  - {storey: 1, offset_m: 1.869, width_m: 0.8219999999999998, sill_m: 0, height_m: 2.194}
  to_storey: 2
  lintel: concrete_or_steel
- id: "w3"
  from_m: {x: 0, y: 4.926}
  to_m: {x: 3.853595232, y: 4.926}
  material: "m0"
  thickness_by_storey_m: [0.658, 0.658, 0.658, 0.658]
  openings:
  - {storey: 2, offset_m: 1.759, width_m: 1.855, sill_m: 1.182, height_m: 0.8370000000000002}
  - {storey: 3, offset_m: 1.406, width_m: 0.8059999999999998, sill_m: 0, height_m: 2.391}
  - {storey: 4, offset_m: 0.821, width_m: 1.2289999999999999, sill_m: 1.029, height_m: 1.4620000000000002}
  to_storey: 4
  lintel: arch
- id: "w4"
  from_m: {x: 3.853595232, y: 4.926}
  to_m: {x: 10.021771248, y: 4.926}
  material: "m0"
  thickness_by_storey_m: [0.402, 0.402]
  openings:
  - {storey: 1, offset_m: 0.707, width_m: 1.5820000000000003, sill_m: 1.112, height_m: 1.249}
  - {storey: 2, offset_m: 0.707, width_m: 1.5820000000000003, sill_m: 0.806, height_m: 1.251}
  - {storey: 2, offset_m: 4.035, width_m: 1.6980000000000004, sill_m: 0, height_m: 2.426}
  to_storey: 2
  lintel: concrete_or_steel
- id: "w5"
  from_m: {x: 0, y: 0}
  to_m: {x: 0, y: 4.926}
  material: "m0"
  thickness_by_storey_m: [0.472, 0.472, 0.472, 0.472]
  openings:
  - {storey: 1, offset_m: 0.878, width_m: 1.653, sill_m: 1.157, height_m: 1.162}
  - {storey: 2, offset_m: 1.505, width_m: 1.8479999999999999, sill_m: 0, height_m: 2.201}
  to_storey: 4
  lintel: arch
- id: "w6"
  from_m: {x: 3.816, y: 0}
  to_m: {x: 3.853595232, y: 4.926}
  material: "m0"
  thickness_by_storey_m: [0.635, 0.635, 0.635, 0.635]
  openings:
  - {storey: 2, offset_m: 1.591, width_m: 1.082, sill_m: 0, height_m: 2.496}
  - {storey: 3, offset_m: 1.591, width_m: 1.082, sill_m: 0.983, height_m: 1.491}
  - {storey: 4, offset_m: 1.591, width_m: 1.082, sill_m: 1.079, height_m: 0.9600000000000002}
  to_storey: 4
  line_loads:
  - {storey: 4, vertical_kn_m: 1.389, length_m: 0.583}
  overhangs:
  - {storey: 3, depth_m: 1.122, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: timber
- id: "w7"
  from_m: {x: 9.924, y: 0}
  to_m: {x: 10.021771248, y: 4.926}
  material: "m0"
  thickness_by_storey_m: [0.41500000000000004, 0.41500000000000004]
  openings:
  - {storey: 1, offset_m: 2.168, width_m: 1.778, sill_m: 0.927, height_m: 1.42}
  - {storey: 2, offset_m: 1.668, width_m: 1.0560000000000003, sill_m: 1.009, height_m: 1.048}
  - {storey: 2, offset_m: 2.724, width_m: 1.686, sill_m: 1.148, height_m: 1.0320000000000003}
  to_storey: 2
  lintel: concrete_or_steel
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.816, y: 0}
  - {x: 3.853595232, y: 4.926}
  - {x: 0, y: 4.926}
  span_angle_deg: 0
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 2.391
  g2_kn_m2: 1.26
  q_kn_m2: 2
  psi2: 0.3
  floor_type: hollow_clay_without_topping
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.816, y: 0}
  - {x: 3.853595232, y: 4.926}
  - {x: 0, y: 4.926}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 2.605
  g2_kn_m2: 1.989
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.816, y: 0}
  - {x: 3.853595232, y: 4.926}
  - {x: 0, y: 4.926}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 1.777
  g2_kn_m2: 1.772
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.816, y: 0}
  - {x: 3.853595232, y: 4.926}
  - {x: 0, y: 4.926}
  span_angle_deg: 0
  diaphragm: none
  g1_kn_m2: 0.966
  g2_kn_m2: 1.291
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 3.816, y: 0}
  - {x: 9.924, y: 0}
  - {x: 10.021771248, y: 4.926}
  - {x: 3.853595232, y: 4.926}
  span_angle_deg: 90
  diaphragm: none
  g1_kn_m2: 1.942
  g2_kn_m2: 1.748
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 3.816, y: 0}
  - {x: 9.924, y: 0}
  - {x: 10.021771248, y: 4.926}
  - {x: 3.853595232, y: 4.926}
  span_angle_deg: 90
  diaphragm: none
  g1_kn_m2: 1.966
  g2_kn_m2: 0.888
  q_kn_m2: 2
  psi2: 0.3
ring_beams:
- {storey: 1, depth_m: 0.2, bars_top: 2, bars_bottom: 2, bar_diameter_mm: 10, stirrup_diameter_mm: 6, stirrup_spacing_m: 0.25, fc_mpa: 20, fy_mpa: 380}
- {storey: 2, depth_m: 0.2, bars_top: 2, bars_bottom: 2, bar_diameter_mm: 14, stirrup_diameter_mm: 6, stirrup_spacing_m: 0.25, fc_mpa: 20, fy_mpa: 380}
- {storey: 3, depth_m: 0.2, bars_top: 2, bars_bottom: 2, bar_diameter_mm: 14, stirrup_diameter_mm: 6, stirrup_spacing_m: 0.25, fc_mpa: 20, fy_mpa: 380}
analysis: {pier_height_rule: openings, corners: coupled, untied_spandrels: interlocking}
