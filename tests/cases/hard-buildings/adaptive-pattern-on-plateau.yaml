# An adaptive pattern acts on a plateau of the curve.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "adaptive-pattern-on-plateau"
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
- {id: "m0", masonry_type: irregular_soft_stone, unit_strength_mpa: 23.531}
storeys:
- {height_m: 3.303}
- {height_m: 3.49}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 14.101, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.5860000000000001, 0.526]
  openings:
  - {storey: 1, offset_m: 0.1, width_m: 1.884, sill_m: 1.05, height_m: 1.4160000000000001}
  - {storey: 1, offset_m: 2.201, width_m: 1.182, sill_m: 0.924, height_m: 1.2349999999999999}
  - {storey: 1, offset_m: 4.757, width_m: 1.8399999999999999, sill_m: 1.118, height_m: 1.34}
  - {storey: 1, offset_m: 8.484, width_m: 1.8520000000000003, sill_m: 0.879, height_m: 1.1829999999999998}
  - {storey: 1, offset_m: 10.634, width_m: 1.468, sill_m: 0.997, height_m: 1.411}
  - {storey: 2, offset_m: 0.758, width_m: 1.2770000000000001, sill_m: 1.117, height_m: 1.193}
  - {storey: 2, offset_m: 3.6559999999999997, width_m: 1.745, sill_m: 0.994, height_m: 1.132}
  - {storey: 2, offset_m: 7.125, width_m: 1.2140000000000004, sill_m: 1.033, height_m: 1.0310000000000001}
  - {storey: 2, offset_m: 10.076, width_m: 1.5670000000000002, sill_m: 0, height_m: 2.047}
  - {storey: 2, offset_m: 11.643, width_m: 0.9489999999999998, sill_m: 0.972, height_m: 1.0350000000000001}
  to_storey: 2
  lintel: timber
- id: "w2"
  from_m: {x: 0, y: 4.489}
  to_m: {x: 15.36698778, y: 4.489}
  material: "m0"
  thickness_by_storey_m: [0.427, 0.367]
  openings:
  - {storey: 1, offset_m: 2.003, width_m: 1.5780000000000003, sill_m: 0, height_m: 2.328}
  - {storey: 1, offset_m: 5.327, width_m: 1.255, sill_m: 1.192, height_m: 1.0650000000000002}
  - {storey: 1, offset_m: 8.49, width_m: 1.0429999999999993, sill_m: 1.185, height_m: 0.9729999999999999}
  - {storey: 1, offset_m: 10.502, width_m: 1.2560000000000002, sill_m: 1.08, height_m: 1.214}
  - {storey: 1, offset_m: 12.876000000000001, width_m: 1.3049999999999997, sill_m: 1.051, height_m: 1.316}
  - {storey: 2, offset_m: 2.003, width_m: 1.5780000000000003, sill_m: 1.182, height_m: 0.9990000000000001}
  - {storey: 2, offset_m: 5.327, width_m: 1.255, sill_m: 1.004, height_m: 1.125}
  - {storey: 2, offset_m: 8.49, width_m: 1.0429999999999993, sill_m: 0, height_m: 2.475}
  - {storey: 2, offset_m: 10.502, width_m: 1.2560000000000002, sill_m: 0.984, height_m: 1.407}
  - {storey: 2, offset_m: 12.876000000000001, width_m: 1.3049999999999997, sill_m: 0.834, height_m: 1.4249999999999998}
  to_storey: 2
  lintel: concrete_or_steel
- id: "w3"
  from_m: {x: 0, y: 0}
  to_m: {x: 0, y: 4.489}
  material: "m0"
  thickness_by_storey_m: [0.383, 0.383]
  openings:
  - {storey: 1, offset_m: 0.1, width_m: 1.652, sill_m: 0.902, height_m: 1.1629999999999998}
  - {storey: 2, offset_m: 0.1, width_m: 1.652, sill_m: 0.868, height_m: 1.3320000000000003}
  to_storey: 2
  gable: {height_m: 1.521}
  lintel: arch
- id: "w4"
  from_m: {x: 4.061, y: 0}
  to_m: {x: 4.42559658, y: 4.489}
  material: "m0"
  thickness_by_storey_m: [0.436, 0.376]
  openings:
  - {storey: 2, offset_m: 2.22, width_m: 0.7069999999999999, sill_m: 0.896, height_m: 1.5190000000000001}
  to_storey: 2
  lintel: concrete_or_steel
- id: "w5"
  from_m: {x: 9.175, y: 0}
  to_m: {x: 9.998731500000002, y: 4.489}
  material: "m0"
  thickness_by_storey_m: [0.369, 0.369]
  openings:
  - {storey: 1, offset_m: 1.582, width_m: 1.2129999999999999, sill_m: 1.137, height_m: 1.1640000000000001}
  - {storey: 2, offset_m: 1.794, width_m: 0.827, sill_m: 1.181, height_m: 0.895}
  to_storey: 2
  lintel: timber
- id: "w6"
  from_m: {x: 14.101, y: 0}
  to_m: {x: 15.36698778, y: 4.489}
  material: "m0"
  thickness_by_storey_m: [0.35500000000000004, 0.35500000000000004]
  openings:
  - {storey: 1, offset_m: 0.128, width_m: 1.37, sill_m: 0.947, height_m: 1.3209999999999997}
  - {storey: 1, offset_m: 2.4560000000000004, width_m: 1.7009999999999996, sill_m: 1.17, height_m: 0.8930000000000002}
  - {storey: 2, offset_m: 0.128, width_m: 1.37, sill_m: 0.872, height_m: 1.185}
  - {storey: 2, offset_m: 2.4560000000000004, width_m: 1.7009999999999996, sill_m: 0.925, height_m: 1.1289999999999998}
  to_storey: 2
  lintel: concrete_or_steel
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.061, y: 0}
  - {x: 4.42559658, y: 4.489}
  - {x: 0, y: 4.489}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 2.186
  g2_kn_m2: 1.286
  q_kn_m2: 2
  psi2: 0.3
  floor_type: steel_and_brick
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.061, y: 0}
  - {x: 4.42559658, y: 4.489}
  - {x: 0, y: 4.489}
  span_angle_deg: 0
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.436
  g2_kn_m2: 0.549
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 4.061, y: 0}
  - {x: 9.175, y: 0}
  - {x: 9.998731500000002, y: 4.489}
  - {x: 4.42559658, y: 4.489}
  span_angle_deg: 90
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 2.4
  g2_kn_m2: 1.767
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.326
  floor_type: hollow_clay_without_topping
- storey: 2
  outline_m:
  - {x: 4.061, y: 0}
  - {x: 9.175, y: 0}
  - {x: 9.998731500000002, y: 4.489}
  - {x: 4.42559658, y: 4.489}
  span_angle_deg: 90
  diaphragm: none
  tied_to_walls: true
  g1_kn_m2: 1.177
  g2_kn_m2: 0.628
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 9.175, y: 0}
  - {x: 14.101, y: 0}
  - {x: 15.36698778, y: 4.489}
  - {x: 9.998731500000002, y: 4.489}
  span_angle_deg: 90
  diaphragm: flexible
  g1_kn_m2: 1.689
  g2_kn_m2: 1.932
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.284
  floor_type: hollow_clay_without_topping
- storey: 2
  outline_m:
  - {x: 9.175, y: 0}
  - {x: 14.101, y: 0}
  - {x: 15.36698778, y: 4.489}
  - {x: 9.998731500000002, y: 4.489}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 2.205
  g2_kn_m2: 0.608
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.482
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: interlocking, patterns: [storey_forces, adaptive]}
