# The shear declines smoothly through 80% of its peak, which needs no shorter step.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "smooth-decline"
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
- {id: "m0", masonry_type: squared_stone}
storeys:
- {height_m: 2.954}
- {height_m: 3.529}
walls:
- id: "w1"
  from_m: {x: 14.866, y: 0}
  to_m: {x: 0, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.375, 0.375]
  openings:
  - {storey: 1, offset_m: 0.1, width_m: 1.19, sill_m: 0.901, height_m: 1.3880000000000001}
  - {storey: 1, offset_m: 2.035, width_m: 1.751, sill_m: 1.104, height_m: 1.342}
  - {storey: 1, offset_m: 6.161, width_m: 1.4749999999999996, sill_m: 0, height_m: 2.384}
  - {storey: 1, offset_m: 9.963999999999999, width_m: 1.58, sill_m: 0, height_m: 2.345}
  - {storey: 2, offset_m: 0.1, width_m: 1.19, sill_m: 1.159, height_m: 1.042}
  - {storey: 2, offset_m: 2.035, width_m: 1.751, sill_m: 0, height_m: 2.246}
  - {storey: 2, offset_m: 9.963999999999999, width_m: 1.58, sill_m: 0.966, height_m: 1.038}
  to_storey: 2
  lintel: timber
- id: "w2"
  from_m: {x: 0, y: 5.253}
  to_m: {x: 14.866, y: 5.253}
  material: "m0"
  thickness_by_storey_m: [0.524, 0.524]
  openings:
  - {storey: 1, offset_m: 2.055, width_m: 1.471, sill_m: 0.882, height_m: 1.258}
  - {storey: 1, offset_m: 4.9990000000000006, width_m: 1.8360000000000003, sill_m: 1.069, height_m: 1.323}
  - {storey: 1, offset_m: 7.655000000000001, width_m: 0.9659999999999993, sill_m: 0, height_m: 2.061}
  - {storey: 1, offset_m: 9.224, width_m: 1.7919999999999998, sill_m: 0, height_m: 2.127}
  - {storey: 1, offset_m: 11.878, width_m: 1.1460000000000008, sill_m: 1.116, height_m: 1.1589999999999998}
  - {storey: 2, offset_m: 2.055, width_m: 1.471, sill_m: 0.947, height_m: 1.149}
  - {storey: 2, offset_m: 4.9990000000000006, width_m: 1.8360000000000003, sill_m: 0.94, height_m: 1.3860000000000001}
  - {storey: 2, offset_m: 7.655000000000001, width_m: 0.9659999999999993, sill_m: 1.082, height_m: 0.9509999999999998}
  - {storey: 2, offset_m: 9.224, width_m: 1.7919999999999998, sill_m: 0, height_m: 2.296}
  - {storey: 2, offset_m: 11.878, width_m: 1.1460000000000008, sill_m: 1.096, height_m: 1.322}
  to_storey: 2
  line_loads:
  - {storey: 2, vertical_kn_m: 4.851, length_m: 4.139}
  overhangs:
  - {storey: 1, depth_m: 1.102, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: concrete_or_steel
- id: "w3"
  from_m: {x: 0, y: 11.129000000000001}
  to_m: {x: 14.866, y: 11.129000000000001}
  material: "m0"
  thickness_by_storey_m: [0.579, 0.519]
  openings:
  - {storey: 1, offset_m: 0.1, width_m: 1.135, sill_m: 0.805, height_m: 1.387}
  - {storey: 1, offset_m: 2.5, width_m: 1.7960000000000003, sill_m: 1.081, height_m: 1.041}
  - {storey: 1, offset_m: 6.139, width_m: 1.2229999999999999, sill_m: 1.176, height_m: 1.28}
  - {storey: 1, offset_m: 9.465000000000002, width_m: 1.6110000000000007, sill_m: 1.162, height_m: 0.931}
  - {storey: 1, offset_m: 11.185000000000002, width_m: 1.6440000000000001, sill_m: 0, height_m: 2.472}
  - {storey: 2, offset_m: 0.1, width_m: 1.135, sill_m: 1.031, height_m: 1.078}
  - {storey: 2, offset_m: 2.5, width_m: 1.7960000000000003, sill_m: 0.887, height_m: 1.5030000000000001}
  - {storey: 2, offset_m: 6.139, width_m: 1.2229999999999999, sill_m: 1.114, height_m: 1.293}
  - {storey: 2, offset_m: 8.193000000000001, width_m: 1.1999999999999993, sill_m: 0, height_m: 2.081}
  - {storey: 2, offset_m: 11.185000000000002, width_m: 1.6440000000000001, sill_m: 1.018, height_m: 1.0439999999999998}
  to_storey: 2
  lintel: timber
- {id: "w4", from_m: {x: 0, y: 0}, to_m: {x: 0, y: 11.129000000000001}, material: "m0", thickness_by_storey_m: [0.425, 0.365], to_storey: 2, lintel: timber}
- id: "w5"
  from_m: {x: 3.681, y: 0}
  to_m: {x: 3.681, y: 11.129000000000001}
  material: "m0"
  thickness_by_storey_m: [0.5509999999999999, 0.491]
  to_storey: 2
  line_loads:
  - {storey: 2, vertical_kn_m: 5.101, length_m: 1.687}
  overhangs:
  - {storey: 1, depth_m: 0.72, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: concrete_or_steel
- id: "w6"
  from_m: {x: 8.596, y: 0}
  to_m: {x: 8.596, y: 11.129000000000001}
  material: "m0"
  thickness_by_storey_m: [0.565, 0.565]
  openings:
  - {storey: 1, offset_m: 1.622, width_m: 1.8390000000000002, sill_m: 1.005, height_m: 1.2770000000000001}
  - {storey: 1, offset_m: 5.288, width_m: 1.4160000000000004, sill_m: 1.174, height_m: 1.1350000000000002}
  - {storey: 1, offset_m: 6.704000000000001, width_m: 1.3640000000000008, sill_m: 1.064, height_m: 1.221}
  - {storey: 1, offset_m: 8.290000000000001, width_m: 0.9150000000000009, sill_m: 0, height_m: 2.258}
  - {storey: 1, offset_m: 9.881, width_m: 1.0860000000000003, sill_m: 1.18, height_m: 1.2540000000000002}
  - {storey: 2, offset_m: 1.622, width_m: 1.8390000000000002, sill_m: 0.97, height_m: 1.3590000000000002}
  - {storey: 2, offset_m: 5.288, width_m: 1.4160000000000004, sill_m: 0.819, height_m: 1.334}
  - {storey: 2, offset_m: 6.704000000000001, width_m: 1.3640000000000008, sill_m: 0, height_m: 2.292}
  - {storey: 2, offset_m: 8.290000000000001, width_m: 0.9150000000000009, sill_m: 0.999, height_m: 1.198}
  - {storey: 2, offset_m: 9.881, width_m: 1.0860000000000003, sill_m: 1.138, height_m: 1.0910000000000002}
  to_storey: 2
  lintel: concrete_or_steel
- {id: "w7", from_m: {x: 14.866, y: 11.129000000000001}, to_m: {x: 14.866, y: 0}, material: "m0", thickness_by_storey_m: [0.545, 0.48500000000000004], to_storey: 2, lintel: arch}
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.681, y: 0}
  - {x: 3.681, y: 5.253}
  - {x: 0, y: 5.253}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 2.753
  g2_kn_m2: 1.957
  q_kn_m2: 2
  psi2: 0.3
  floor_type: double_boarding
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.681, y: 0}
  - {x: 3.681, y: 5.253}
  - {x: 0, y: 5.253}
  span_angle_deg: 90
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 1.273
  g2_kn_m2: 0.718
  q_kn_m2: 2
  psi2: 0.3
  floor_type: steel_and_brick
- storey: 1
  outline_m:
  - {x: 0, y: 5.253}
  - {x: 3.681, y: 5.253}
  - {x: 3.681, y: 11.129000000000001}
  - {x: 0, y: 11.129000000000001}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 1.648
  g2_kn_m2: 0.984
  q_kn_m2: 2
  psi2: 0.3
  floor_type: single_boarding
- storey: 2
  outline_m:
  - {x: 0, y: 5.253}
  - {x: 3.681, y: 5.253}
  - {x: 3.681, y: 11.129000000000001}
  - {x: 0, y: 11.129000000000001}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 0.742
  g2_kn_m2: 1.153
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.419
  floor_type: single_boarding
- storey: 1
  outline_m:
  - {x: 3.681, y: 0}
  - {x: 8.596, y: 0}
  - {x: 8.596, y: 5.253}
  - {x: 3.681, y: 5.253}
  span_angle_deg: 0
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 1.915
  g2_kn_m2: 2
  q_kn_m2: 2
  psi2: 0.3
  floor_type: double_boarding
- storey: 2
  outline_m:
  - {x: 3.681, y: 0}
  - {x: 8.596, y: 0}
  - {x: 8.596, y: 5.253}
  - {x: 3.681, y: 5.253}
  span_angle_deg: 90
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 1.31
  g2_kn_m2: 1.132
  q_kn_m2: 2
  psi2: 0.3
  floor_type: steel_and_brick
- storey: 1
  outline_m:
  - {x: 3.681, y: 5.253}
  - {x: 8.596, y: 5.253}
  - {x: 8.596, y: 11.129000000000001}
  - {x: 3.681, y: 11.129000000000001}
  span_angle_deg: 90
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 3.229
  g2_kn_m2: 1.885
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.339
  floor_type: steel_and_brick
- storey: 2
  outline_m:
  - {x: 3.681, y: 5.253}
  - {x: 8.596, y: 5.253}
  - {x: 8.596, y: 11.129000000000001}
  - {x: 3.681, y: 11.129000000000001}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 2.831
  g2_kn_m2: 1.197
  q_kn_m2: 2
  psi2: 0.3
  floor_type: double_boarding
- storey: 1
  outline_m:
  - {x: 8.596, y: 0}
  - {x: 14.866, y: 0}
  - {x: 14.866, y: 5.253}
  - {x: 8.596, y: 5.253}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 3.213
  g2_kn_m2: 0.995
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.223
  floor_type: double_boarding
- storey: 2
  outline_m:
  - {x: 8.596, y: 0}
  - {x: 14.866, y: 0}
  - {x: 14.866, y: 5.253}
  - {x: 8.596, y: 5.253}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 2.508
  g2_kn_m2: 0.534
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.257
  floor_type: double_boarding
- storey: 1
  outline_m:
  - {x: 8.596, y: 5.253}
  - {x: 14.866, y: 5.253}
  - {x: 14.866, y: 11.129000000000001}
  - {x: 8.596, y: 11.129000000000001}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 1.27
  g2_kn_m2: 1.78
  q_kn_m2: 2
  psi2: 0.3
  floor_type: concrete_topping
- storey: 2
  outline_m:
  - {x: 8.596, y: 5.253}
  - {x: 14.866, y: 5.253}
  - {x: 14.866, y: 11.129000000000001}
  - {x: 8.596, y: 11.129000000000001}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 2.481
  g2_kn_m2: 1.249
  q_kn_m2: 2
  psi2: 0.3
  floor_type: double_boarding
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: interlocking, patterns: [storey_forces, adaptive]}
