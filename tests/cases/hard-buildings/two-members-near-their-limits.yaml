# Two members are within a thousandth of their limits at once.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "two-members-near-their-limits"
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
- {id: "m0", masonry_type: squared_stone, unit_strength_mpa: 13.843}
storeys:
- {height_m: 3.186}
- {height_m: 2.85}
- {height_m: 3.97}
- {height_m: 3.277}
- {height_m: 3.385}
walls:
- {id: "w1", from_m: {x: 0, y: 0}, to_m: {x: 11.189, y: 0}, material: "m0", thickness_by_storey_m: [0.775, 0.7150000000000001, 0.655, 0.595, 0.535], to_storey: 5, lintel: arch}
- id: "w2"
  from_m: {x: 0, y: 5.036}
  to_m: {x: 11.189, y: 5.036}
  material: "m0"
  thickness_by_storey_m: [0.73, 0.6699999999999999, 0.61, 0.55, 0.49]
  openings:
  - {storey: 1, offset_m: 2.109, width_m: 1.2160000000000002, sill_m: 1.063, height_m: 1.434}
  - {storey: 1, offset_m: 5.332, width_m: 1.1130000000000004, sill_m: 0.967, height_m: 1.383}
  - {storey: 1, offset_m: 8.934, width_m: 1.8919999999999995, sill_m: 0, height_m: 2.419}
  - {storey: 2, offset_m: 1.751, width_m: 1.242, sill_m: 1.106, height_m: 1.091}
  - {storey: 2, offset_m: 7.408999999999999, width_m: 1.4290000000000003, sill_m: 0, height_m: 2.166}
  - {storey: 3, offset_m: 1.65, width_m: 1.7529999999999997, sill_m: 0, height_m: 2.209}
  - {storey: 3, offset_m: 5.301, width_m: 0.7460000000000004, sill_m: 0.9, height_m: 1.1480000000000001}
  - {storey: 3, offset_m: 8.350999999999999, width_m: 1.67, sill_m: 1.061, height_m: 1.331}
  - {storey: 4, offset_m: 4.667, width_m: 1.524, sill_m: 0, height_m: 2.445}
  - {storey: 4, offset_m: 8.386, width_m: 0.9689999999999994, sill_m: 1.088, height_m: 1.286}
  - {storey: 5, offset_m: 2.465, width_m: 1.8010000000000002, sill_m: 1.031, height_m: 1.14}
  - {storey: 5, offset_m: 7.853999999999999, width_m: 1.3970000000000002, sill_m: 0.829, height_m: 1.4349999999999998}
  to_storey: 5
  lintel: arch
- id: "w3"
  from_m: {x: 0, y: 10.696}
  to_m: {x: 11.189, y: 10.696}
  material: "m0"
  thickness_by_storey_m: [0.47400000000000003, 0.47400000000000003, 0.47400000000000003, 0.47400000000000003, 0.47400000000000003]
  openings:
  - {storey: 1, offset_m: 0.971, width_m: 1.713, sill_m: 0.852, height_m: 1.3320000000000003}
  - {storey: 1, offset_m: 3.845, width_m: 0.9759999999999995, sill_m: 1.134, height_m: 1.2600000000000002}
  - {storey: 1, offset_m: 6.859, width_m: 1.883000000000001, sill_m: 0.925, height_m: 1.381}
  - {storey: 2, offset_m: 1.621, width_m: 1.245, sill_m: 0, height_m: 2.31}
  - {storey: 2, offset_m: 3.693, width_m: 1.6830000000000003, sill_m: 1.187, height_m: 0.8179999999999998}
  - {storey: 2, offset_m: 7.766, width_m: 0.8840000000000003, sill_m: 0.875, height_m: 1.3050000000000002}
  - {storey: 2, offset_m: 9.497, width_m: 0.9350000000000005, sill_m: 1.074, height_m: 1.417}
  - {storey: 3, offset_m: 2.034, width_m: 1.3440000000000003, sill_m: 0.845, height_m: 1.2180000000000002}
  - {storey: 3, offset_m: 4.199999999999999, width_m: 0.9320000000000004, sill_m: 0.825, height_m: 1.232}
  - {storey: 3, offset_m: 6.0729999999999995, width_m: 1.7909999999999995, sill_m: 1.024, height_m: 1.1059999999999999}
  - {storey: 5, offset_m: 0.965, width_m: 1.3900000000000001, sill_m: 0, height_m: 2.134}
  - {storey: 5, offset_m: 4.734999999999999, width_m: 1.8600000000000003, sill_m: 0.914, height_m: 1.4569999999999999}
  - {storey: 5, offset_m: 8.152, width_m: 1.7119999999999997, sill_m: 1.012, height_m: 1.032}
  - {storey: 5, offset_m: 9.863999999999999, width_m: 0.7409999999999997, sill_m: 0.883, height_m: 1.593}
  to_storey: 5
  lintel: concrete_or_steel
- id: "w4"
  from_m: {x: 0, y: 0}
  to_m: {x: 0, y: 10.696}
  material: "m0"
  thickness_by_storey_m: [0.589, 0.589, 0.589, 0.589, 0.589]
  openings:
  - {storey: 1, offset_m: 4.688, width_m: 1.4649999999999999, sill_m: 1.142, height_m: 0.915}
  - {storey: 1, offset_m: 6.832, width_m: 1.1100000000000003, sill_m: 0, height_m: 2.339}
  - {storey: 2, offset_m: 1.539, width_m: 1.2830000000000001, sill_m: 0, height_m: 2.256}
  - {storey: 2, offset_m: 4.71, width_m: 0.8170000000000002, sill_m: 0, height_m: 2.303}
  - {storey: 2, offset_m: 7.656, width_m: 1.585, sill_m: 1.144, height_m: 1.0360000000000003}
  - {storey: 3, offset_m: 1.427, width_m: 1.7040000000000002, sill_m: 0.826, height_m: 1.5779999999999998}
  - {storey: 3, offset_m: 3.394, width_m: 0.8040000000000003, sill_m: 1.191, height_m: 1.058}
  - {storey: 3, offset_m: 5.085, width_m: 1.8120000000000003, sill_m: 0, height_m: 2.27}
  - {storey: 3, offset_m: 7.961, width_m: 0.8059999999999992, sill_m: 1.165, height_m: 1.221}
  - {storey: 4, offset_m: 1.541, width_m: 1.5630000000000002, sill_m: 1.125, height_m: 1.06}
  - {storey: 4, offset_m: 4.082, width_m: 0.9550000000000001, sill_m: 1.027, height_m: 1.4110000000000003}
  - {storey: 4, offset_m: 6.483, width_m: 0.7700000000000005, sill_m: 0, height_m: 2.051}
  - {storey: 4, offset_m: 8.625, width_m: 1.2539999999999996, sill_m: 1.195, height_m: 1.031}
  - {storey: 5, offset_m: 1.804, width_m: 1.535, sill_m: 1.073, height_m: 1.294}
  - {storey: 5, offset_m: 4.75, width_m: 1.8230000000000004, sill_m: 1.053, height_m: 1.3860000000000001}
  - {storey: 5, offset_m: 6.573, width_m: 1.596, sill_m: 0.931, height_m: 1.338}
  - {storey: 5, offset_m: 9.023, width_m: 1.5069999999999997, sill_m: 0, height_m: 2.28}
  to_storey: 5
  line_loads:
  - {storey: 5, vertical_kn_m: 6.866, length_m: 7.054}
  overhangs:
  - {storey: 1, depth_m: 0.65, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: timber
- id: "w5"
  from_m: {x: 6.427, y: 0}
  to_m: {x: 6.427, y: 10.696}
  material: "m0"
  thickness_by_storey_m: [0.517, 0.517, 0.517, 0.517, 0.517]
  openings:
  - {storey: 1, offset_m: 2.388, width_m: 1.7229999999999999, sill_m: 0, height_m: 2.07}
  - {storey: 1, offset_m: 6.072, width_m: 1.0040000000000004, sill_m: 0.839, height_m: 1.182}
  - {storey: 1, offset_m: 8.289, width_m: 1.6069999999999993, sill_m: 1.127, height_m: 1.1860000000000002}
  - {storey: 2, offset_m: 2.388, width_m: 1.7229999999999999, sill_m: 0, height_m: 2.461}
  - {storey: 2, offset_m: 6.072, width_m: 1.0040000000000004, sill_m: 0, height_m: 2.131}
  - {storey: 2, offset_m: 8.289, width_m: 1.6069999999999993, sill_m: 0.995, height_m: 1.303}
  - {storey: 3, offset_m: 2.388, width_m: 1.7229999999999999, sill_m: 0.935, height_m: 1.4899999999999998}
  - {storey: 3, offset_m: 6.072, width_m: 1.0040000000000004, sill_m: 0.949, height_m: 1.092}
  - {storey: 3, offset_m: 8.289, width_m: 1.6069999999999993, sill_m: 0.815, height_m: 1.2120000000000002}
  - {storey: 4, offset_m: 2.388, width_m: 1.7229999999999999, sill_m: 0.812, height_m: 1.526}
  - {storey: 4, offset_m: 6.072, width_m: 1.0040000000000004, sill_m: 0, height_m: 2.195}
  - {storey: 4, offset_m: 8.289, width_m: 1.6069999999999993, sill_m: 0.966, height_m: 1.4829999999999999}
  - {storey: 5, offset_m: 2.388, width_m: 1.7229999999999999, sill_m: 1.111, height_m: 0.9589999999999999}
  - {storey: 5, offset_m: 8.289, width_m: 1.6069999999999993, sill_m: 0, height_m: 2.461}
  to_storey: 5
  line_loads:
  - {storey: 5, vertical_kn_m: 5.383, length_m: 3.294}
  overhangs:
  - {storey: 2, depth_m: 0.749, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: concrete_or_steel
- id: "w6"
  from_m: {x: 11.189, y: 0}
  to_m: {x: 11.189, y: 10.696}
  material: "m0"
  thickness_by_storey_m: [0.5449999999999999, 0.5449999999999999, 0.5449999999999999, 0.5449999999999999, 0.5449999999999999]
  openings:
  - {storey: 1, offset_m: 1.71, width_m: 1.6710000000000003, sill_m: 1.12, height_m: 1.2609999999999997}
  - {storey: 1, offset_m: 4.3420000000000005, width_m: 1.0259999999999998, sill_m: 1.106, height_m: 1.3920000000000001}
  - {storey: 1, offset_m: 6.706, width_m: 0.7009999999999996, sill_m: 0, height_m: 2.243}
  - {storey: 2, offset_m: 1.71, width_m: 1.6710000000000003, sill_m: 0.813, height_m: 1.2660000000000002}
  - {storey: 2, offset_m: 4.3420000000000005, width_m: 1.0259999999999998, sill_m: 1.15, height_m: 1.137}
  - {storey: 3, offset_m: 1.71, width_m: 1.6710000000000003, sill_m: 1.13, height_m: 1.2360000000000002}
  - {storey: 3, offset_m: 4.3420000000000005, width_m: 1.0259999999999998, sill_m: 1.095, height_m: 1.304}
  - {storey: 3, offset_m: 6.706, width_m: 0.7009999999999996, sill_m: 0, height_m: 2.219}
  - {storey: 4, offset_m: 1.71, width_m: 1.6710000000000003, sill_m: 0.835, height_m: 1.653}
  - {storey: 4, offset_m: 4.3420000000000005, width_m: 1.0259999999999998, sill_m: 0, height_m: 2.207}
  - {storey: 4, offset_m: 6.706, width_m: 0.7009999999999996, sill_m: 0.873, height_m: 1.36}
  - {storey: 5, offset_m: 1.71, width_m: 1.6710000000000003, sill_m: 1.187, height_m: 1.2059999999999997}
  - {storey: 5, offset_m: 4.3420000000000005, width_m: 1.0259999999999998, sill_m: 0, height_m: 2.441}
  - {storey: 5, offset_m: 6.706, width_m: 0.7009999999999996, sill_m: 0.889, height_m: 1.426}
  to_storey: 5
  lintel: concrete_or_steel
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 6.427, y: 0}
  - {x: 6.427, y: 5.036}
  - {x: 0, y: 5.036}
  span_angle_deg: 0
  diaphragm: none
  g1_kn_m2: 1.003
  g2_kn_m2: 0.525
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 6.427, y: 0}
  - {x: 6.427, y: 5.036}
  - {x: 0, y: 5.036}
  span_angle_deg: 90
  diaphragm: none
  tied_to_walls: true
  g1_kn_m2: 0.699
  g2_kn_m2: 1.33
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 6.427, y: 0}
  - {x: 6.427, y: 5.036}
  - {x: 0, y: 5.036}
  span_angle_deg: 90
  diaphragm: none
  g1_kn_m2: 1.052
  g2_kn_m2: 0.974
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: 0, y: 0}
  - {x: 6.427, y: 0}
  - {x: 6.427, y: 5.036}
  - {x: 0, y: 5.036}
  span_angle_deg: 90
  diaphragm: none
  tied_to_walls: true
  g1_kn_m2: 1.385
  g2_kn_m2: 1.327
  q_kn_m2: 2
  psi2: 0.3
- storey: 5
  outline_m:
  - {x: 0, y: 0}
  - {x: 6.427, y: 0}
  - {x: 6.427, y: 5.036}
  - {x: 0, y: 5.036}
  span_angle_deg: 0
  diaphragm: none
  g1_kn_m2: 0.99
  g2_kn_m2: 1.486
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 0, y: 5.036}
  - {x: 6.427, y: 5.036}
  - {x: 6.427, y: 10.696}
  - {x: 0, y: 10.696}
  span_angle_deg: 0
  diaphragm: none
  g1_kn_m2: 0.611
  g2_kn_m2: 0.787
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.191
- storey: 2
  outline_m:
  - {x: 0, y: 5.036}
  - {x: 6.427, y: 5.036}
  - {x: 6.427, y: 10.696}
  - {x: 0, y: 10.696}
  span_angle_deg: 90
  diaphragm: none
  tied_to_walls: true
  g1_kn_m2: 3.356
  g2_kn_m2: 1.526
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 0, y: 5.036}
  - {x: 6.427, y: 5.036}
  - {x: 6.427, y: 10.696}
  - {x: 0, y: 10.696}
  span_angle_deg: 0
  diaphragm: none
  g1_kn_m2: 2.585
  g2_kn_m2: 1.418
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: 0, y: 5.036}
  - {x: 6.427, y: 5.036}
  - {x: 6.427, y: 10.696}
  - {x: 0, y: 10.696}
  span_angle_deg: 0
  diaphragm: none
  tied_to_walls: true
  g1_kn_m2: 3.253
  g2_kn_m2: 1.048
  q_kn_m2: 2
  psi2: 0.3
- storey: 5
  outline_m:
  - {x: 0, y: 5.036}
  - {x: 6.427, y: 5.036}
  - {x: 6.427, y: 10.696}
  - {x: 0, y: 10.696}
  span_angle_deg: 90
  diaphragm: none
  g1_kn_m2: 2.951
  g2_kn_m2: 1.561
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 6.427, y: 0}
  - {x: 11.189, y: 0}
  - {x: 11.189, y: 5.036}
  - {x: 6.427, y: 5.036}
  span_angle_deg: 0
  diaphragm: none
  g1_kn_m2: 2.408
  g2_kn_m2: 0.778
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 6.427, y: 0}
  - {x: 11.189, y: 0}
  - {x: 11.189, y: 5.036}
  - {x: 6.427, y: 5.036}
  span_angle_deg: 0
  diaphragm: none
  g1_kn_m2: 3.234
  g2_kn_m2: 1.344
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 6.427, y: 0}
  - {x: 11.189, y: 0}
  - {x: 11.189, y: 5.036}
  - {x: 6.427, y: 5.036}
  span_angle_deg: 0
  diaphragm: none
  tied_to_walls: true
  g1_kn_m2: 1.651
  g2_kn_m2: 1.993
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: 6.427, y: 0}
  - {x: 11.189, y: 0}
  - {x: 11.189, y: 5.036}
  - {x: 6.427, y: 5.036}
  span_angle_deg: 0
  diaphragm: none
  tied_to_walls: true
  g1_kn_m2: 2.434
  g2_kn_m2: 1.07
  q_kn_m2: 2
  psi2: 0.3
- storey: 5
  outline_m:
  - {x: 6.427, y: 0}
  - {x: 11.189, y: 0}
  - {x: 11.189, y: 5.036}
  - {x: 6.427, y: 5.036}
  span_angle_deg: 0
  diaphragm: none
  g1_kn_m2: 3.324
  g2_kn_m2: 1.619
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 6.427, y: 5.036}
  - {x: 11.189, y: 5.036}
  - {x: 11.189, y: 10.696}
  - {x: 6.427, y: 10.696}
  span_angle_deg: 90
  diaphragm: none
  tied_to_walls: true
  g1_kn_m2: 1.446
  g2_kn_m2: 0.956
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 6.427, y: 5.036}
  - {x: 11.189, y: 5.036}
  - {x: 11.189, y: 10.696}
  - {x: 6.427, y: 10.696}
  span_angle_deg: 0
  diaphragm: none
  g1_kn_m2: 1.459
  g2_kn_m2: 0.547
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 6.427, y: 5.036}
  - {x: 11.189, y: 5.036}
  - {x: 11.189, y: 10.696}
  - {x: 6.427, y: 10.696}
  span_angle_deg: 90
  diaphragm: none
  g1_kn_m2: 2.818
  g2_kn_m2: 1.15
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: 6.427, y: 5.036}
  - {x: 11.189, y: 5.036}
  - {x: 11.189, y: 10.696}
  - {x: 6.427, y: 10.696}
  span_angle_deg: 90
  diaphragm: none
  g1_kn_m2: 0.954
  g2_kn_m2: 0.903
  q_kn_m2: 2
  psi2: 0.3
- storey: 5
  outline_m:
  - {x: 6.427, y: 5.036}
  - {x: 11.189, y: 5.036}
  - {x: 11.189, y: 10.696}
  - {x: 6.427, y: 10.696}
  span_angle_deg: 90
  diaphragm: none
  g1_kn_m2: 3.266
  g2_kn_m2: 1.957
  q_kn_m2: 2
  psi2: 0.3
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: interlocking}
