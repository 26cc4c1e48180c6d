# Two storeys of wall w2, 3.4 m long, stand on one pier of 0.26 m at its end, with no floor to hold them.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "wall-overturns-at-rest"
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
- {id: "m0", masonry_type: regular_soft_stone}
storeys:
- {height_m: 2.716}
- {height_m: 3.738}
walls:
- id: "w1"
  from_m: {x: 3.407, y: 0}
  to_m: {x: 0, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.404, 0.34400000000000003]
  openings:
  - {storey: 1, offset_m: 1.102, width_m: 1.804, sill_m: 0, height_m: 2.358}
  - {storey: 2, offset_m: 1.102, width_m: 1.804, sill_m: 1.048, height_m: 1.2000000000000002}
  to_storey: 2
  lintel: timber
- id: "w2"
  from_m: {x: 0, y: 6.268}
  to_m: {x: 3.407, y: 6.268}
  material: "m0"
  thickness_by_storey_m: [0.567, 0.567]
  openings:
  - {storey: 1, offset_m: 0.1, width_m: 1.372, sill_m: 0.908, height_m: 1.4820000000000002}
  - {storey: 1, offset_m: 1.4720000000000002, width_m: 1.6730000000000003, sill_m: 1.01, height_m: 1.1249999999999998}
  - {storey: 2, offset_m: 0.955, width_m: 1.7809999999999997, sill_m: 0.917, height_m: 1.1129999999999998}
  to_storey: 2
  gable: {height_m: 1.019}
  lintel: arch
- {id: "w3", from_m: {x: 0, y: 0}, to_m: {x: 0, y: 6.268}, material: "m0", thickness_by_storey_m: [0.5539999999999999, 0.5539999999999999], to_storey: 2, gable: {height_m: 1.936}, lintel: arch}
- id: "w4"
  from_m: {x: 3.407, y: 6.268}
  to_m: {x: 3.407, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.41600000000000004, 0.41600000000000004]
  to_storey: 2
  line_loads:
  - {storey: 2, vertical_kn_m: 4.465, length_m: 4.032}
  overhangs:
  - {storey: 2, depth_m: 1.071, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: arch
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.407, y: 0}
  - {x: 3.407, y: 6.268}
  - {x: 0, y: 6.268}
  span_angle_deg: 90
  diaphragm: none
  g1_kn_m2: 1.24
  g2_kn_m2: 0.814
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.407, y: 0}
  - {x: 3.407, y: 6.268}
  - {x: 0, y: 6.268}
  span_angle_deg: 0
  diaphragm: none
  tied_to_walls: true
  g1_kn_m2: 1.167
  g2_kn_m2: 1.922
  q_kn_m2: 2
  psi2: 0.3
ties:
- {storey: 1, capacity_kn: 79.219}
- {storey: 2, capacity_kn: 65.156}
analysis: {pier_height_rule: openings, corners: coupled, untied_spandrels: interlocking}
