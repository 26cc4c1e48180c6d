# The path forks, and the order of two yields picks the branch.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "order-of-yields-picks-branch"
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
- {id: "m0", masonry_type: squared_stone, unit_strength_mpa: 18.312}
storeys:
- {height_m: 3.012}
- {height_m: 2.853}
- {height_m: 3.49}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 14.295480537827594, y: 1.3276615504685065}
  material: "m0"
  thickness_by_storey_m: [0.573, 0.573, 0.573]
  openings:
  - {storey: 1, offset_m: 1.523, width_m: 1.059, sill_m: 0.918, height_m: 1.4809999999999999}
  - {storey: 1, offset_m: 4.728, width_m: 1.6139999999999999, sill_m: 0, height_m: 2.18}
  - {storey: 1, offset_m: 7.625, width_m: 0.798, sill_m: 1.038, height_m: 1.1729999999999998}
  - {storey: 1, offset_m: 9.095, width_m: 1.2260000000000009, sill_m: 1.097, height_m: 1.283}
  - {storey: 1, offset_m: 12.689, width_m: 1.3960000000000008, sill_m: 1.155, height_m: 1.268}
  - {storey: 2, offset_m: 1.523, width_m: 1.059, sill_m: 1.11, height_m: 1.2489999999999999}
  - {storey: 2, offset_m: 4.728, width_m: 1.6139999999999999, sill_m: 0, height_m: 2.052}
  - {storey: 2, offset_m: 7.625, width_m: 0.798, sill_m: 1.118, height_m: 1.381}
  - {storey: 2, offset_m: 9.095, width_m: 1.2260000000000009, sill_m: 0, height_m: 2.164}
  - {storey: 2, offset_m: 12.689, width_m: 1.3960000000000008, sill_m: 0.987, height_m: 1.362}
  - {storey: 3, offset_m: 4.728, width_m: 1.6139999999999999, sill_m: 0.84, height_m: 1.436}
  - {storey: 3, offset_m: 7.625, width_m: 0.798, sill_m: 0, height_m: 2.431}
  - {storey: 3, offset_m: 9.095, width_m: 1.2260000000000009, sill_m: 0.845, height_m: 1.2489999999999999}
  - {storey: 3, offset_m: 12.689, width_m: 1.3960000000000008, sill_m: 1.171, height_m: 1.0639999999999998}
  to_storey: 3
  lintel: arch
- id: "w2"
  from_m: {x: -0.37165645826655486, y: 4.001778664172815}
  to_m: {x: 13.923824079561038, y: 5.329440214641322}
  material: "m0"
  thickness_by_storey_m: [0.496, 0.496, 0.496]
  openings:
  - {storey: 1, offset_m: 0.1, width_m: 1.415, sill_m: 1.196, height_m: 1.1940000000000002}
  - {storey: 1, offset_m: 2.567, width_m: 0.722, sill_m: 0.86, height_m: 1.5110000000000001}
  - {storey: 1, offset_m: 4.468, width_m: 1.4379999999999997, sill_m: 1.064, height_m: 1.0299999999999998}
  - {storey: 1, offset_m: 6.775, width_m: 1.311, sill_m: 0.887, height_m: 1.505}
  - {storey: 2, offset_m: 4.689, width_m: 0.9550000000000001, sill_m: 1.111, height_m: 1.16}
  - {storey: 2, offset_m: 9.158, width_m: 1.737, sill_m: 1.122, height_m: 1.022}
  - {storey: 2, offset_m: 11.771999999999998, width_m: 0.9960000000000004, sill_m: 0, height_m: 2.326}
  - {storey: 3, offset_m: 0.882, width_m: 1.4169999999999998, sill_m: 1.041, height_m: 1.1400000000000001}
  - {storey: 3, offset_m: 4.172, width_m: 1.5970000000000004, sill_m: 0.865, height_m: 1.232}
  - {storey: 3, offset_m: 6.755, width_m: 1.742, sill_m: 1.171, height_m: 1.231}
  - {storey: 3, offset_m: 9.234, width_m: 1.520999999999999, sill_m: 0, height_m: 2.379}
  - {storey: 3, offset_m: 12.218, width_m: 1.7479999999999993, sill_m: 0, height_m: 2.273}
  to_storey: 3
  lintel: arch
- id: "w3"
  from_m: {x: 13.594613581569266, y: 8.874185684772007}
  to_m: {x: -0.7008669562583278, y: 7.5465241343035006}
  material: "m0"
  thickness_by_storey_m: [0.413, 0.413, 0.413]
  openings:
  - {storey: 1, offset_m: 2.248, width_m: 1.8200000000000003, sill_m: 0.803, height_m: 1.6750000000000003}
  - {storey: 1, offset_m: 4.95, width_m: 1.7990000000000004, sill_m: 1.152, height_m: 0.9040000000000001}
  - {storey: 1, offset_m: 8.683, width_m: 1.5009999999999994, sill_m: 1.161, height_m: 1.283}
  - {storey: 1, offset_m: 11.914, width_m: 1.3320000000000007, sill_m: 0, height_m: 2.363}
  - {storey: 2, offset_m: 1.441, width_m: 1.6379999999999997, sill_m: 0, height_m: 2.191}
  - {storey: 2, offset_m: 4.518, width_m: 1.306, sill_m: 0, height_m: 2.327}
  - {storey: 2, offset_m: 7.104, width_m: 1.649, sill_m: 0.831, height_m: 1.2999999999999998}
  - {storey: 2, offset_m: 11.199000000000002, width_m: 1.2010000000000005, sill_m: 1.119, height_m: 1.369}
  - {storey: 3, offset_m: 1.098, width_m: 1.4279999999999997, sill_m: 0, height_m: 2.433}
  - {storey: 3, offset_m: 3.391, width_m: 1.3129999999999997, sill_m: 0.953, height_m: 1.2570000000000001}
  - {storey: 3, offset_m: 6.234, width_m: 0.8049999999999997, sill_m: 0, height_m: 2.498}
  - {storey: 3, offset_m: 7.746, width_m: 1.4589999999999996, sill_m: 0, height_m: 2.167}
  - {storey: 3, offset_m: 11.196000000000002, width_m: 0.7780000000000005, sill_m: 1.042, height_m: 1.1929999999999998}
  to_storey: 3
  lintel: concrete_or_steel
- id: "w4"
  from_m: {x: -1.2339845183152298, y: 13.28682122287187}
  to_m: {x: 13.061496019512363, y: 14.614482773340377}
  material: "m0"
  thickness_by_storey_m: [0.491, 0.431, 0.371]
  openings:
  - {storey: 1, offset_m: 1.947, width_m: 1.5780000000000003, sill_m: 1.186, height_m: 1.146}
  - {storey: 1, offset_m: 4.881, width_m: 0.8600000000000003, sill_m: 1.071, height_m: 1.0090000000000001}
  - {storey: 1, offset_m: 9.073, width_m: 0.8670000000000009, sill_m: 0.906, height_m: 1.517}
  - {storey: 1, offset_m: 10.648, width_m: 1.5679999999999996, sill_m: 1.15, height_m: 0.8850000000000002}
  - {storey: 2, offset_m: 1.947, width_m: 1.5780000000000003, sill_m: 1.112, height_m: 1.2119999999999997}
  - {storey: 2, offset_m: 4.881, width_m: 0.8600000000000003, sill_m: 0, height_m: 2.315}
  - {storey: 2, offset_m: 6.974, width_m: 0.7919999999999998, sill_m: 1.065, height_m: 1.323}
  - {storey: 2, offset_m: 9.073, width_m: 0.8670000000000009, sill_m: 1.183, height_m: 0.9530000000000001}
  - {storey: 2, offset_m: 10.648, width_m: 1.5679999999999996, sill_m: 0, height_m: 2.222}
  - {storey: 3, offset_m: 1.947, width_m: 1.5780000000000003, sill_m: 0.999, height_m: 1.3599999999999999}
  - {storey: 3, offset_m: 4.881, width_m: 0.8600000000000003, sill_m: 1.01, height_m: 1.047}
  - {storey: 3, offset_m: 6.974, width_m: 0.7919999999999998, sill_m: 1.195, height_m: 1.219}
  - {storey: 3, offset_m: 9.073, width_m: 0.8670000000000009, sill_m: 0.98, height_m: 1.395}
  - {storey: 3, offset_m: 10.648, width_m: 1.5679999999999996, sill_m: 0.867, height_m: 1.5990000000000002}
  to_storey: 3
  line_loads:
  - {storey: 3, vertical_kn_m: 3.691, length_m: 8.009}
  overhangs:
  - {storey: 3, depth_m: 0.892, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: concrete_or_steel
- id: "w5"
  from_m: {x: -1.2339845183152298, y: 13.28682122287187}
  to_m: {x: 0, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.5289999999999999, 0.469, 0.409]
  openings:
  - {storey: 2, offset_m: 2.207, width_m: 1.581, sill_m: 1.181, height_m: 0.996}
  - {storey: 2, offset_m: 5.653, width_m: 1.8120000000000003, sill_m: 0, height_m: 2.48}
  - {storey: 2, offset_m: 8.434999999999999, width_m: 1.7840000000000007, sill_m: 0.902, height_m: 1.505}
  - {storey: 2, offset_m: 10.950999999999999, width_m: 1.1449999999999996, sill_m: 0, height_m: 2.283}
  - {storey: 3, offset_m: 2.207, width_m: 1.581, sill_m: 0.872, height_m: 1.604}
  - {storey: 3, offset_m: 5.653, width_m: 1.8120000000000003, sill_m: 0.868, height_m: 1.6060000000000003}
  - {storey: 3, offset_m: 8.434999999999999, width_m: 1.7840000000000007, sill_m: 0, height_m: 2.122}
  - {storey: 3, offset_m: 10.950999999999999, width_m: 1.1449999999999996, sill_m: 0, height_m: 2.476}
  to_storey: 3
  lintel: concrete_or_steel
- id: "w6"
  from_m: {x: 3.7080427333614243, y: 0.3443763748655512}
  to_m: {x: 2.4740582150461945, y: 13.63119759773742}
  material: "m0"
  thickness_by_storey_m: [0.375, 0.375, 0.375]
  openings:
  - {storey: 1, offset_m: 1.164, width_m: 0.7889999999999999, sill_m: 1.169, height_m: 1.149}
  - {storey: 1, offset_m: 3.005, width_m: 0.7610000000000001, sill_m: 1.139, height_m: 1.1620000000000001}
  - {storey: 1, offset_m: 3.766, width_m: 1.3789999999999996, sill_m: 0.996, height_m: 1.1589999999999998}
  - {storey: 1, offset_m: 7.177, width_m: 0.7729999999999997, sill_m: 1.116, height_m: 1.3009999999999997}
  - {storey: 1, offset_m: 8.711, width_m: 1.5419999999999998, sill_m: 0.885, height_m: 1.203}
  - {storey: 2, offset_m: 0.627, width_m: 0.881, sill_m: 0.872, height_m: 1.4100000000000001}
  - {storey: 2, offset_m: 2.401, width_m: 1.4539999999999997, sill_m: 0.97, height_m: 1.519}
  - {storey: 2, offset_m: 4.625, width_m: 1.572, sill_m: 1.154, height_m: 1.1110000000000002}
  - {storey: 2, offset_m: 8.052, width_m: 1.0670000000000002, sill_m: 1.063, height_m: 1.3219999999999998}
  - {storey: 2, offset_m: 10.928999999999998, width_m: 1.6319999999999997, sill_m: 1.175, height_m: 0.9349999999999998}
  - {storey: 3, offset_m: 0.638, width_m: 1.5660000000000003, sill_m: 1.021, height_m: 1.085}
  - {storey: 3, offset_m: 3.009, width_m: 1.6279999999999997, sill_m: 1.063, height_m: 1.152}
  - {storey: 3, offset_m: 7.598, width_m: 1.7640000000000002, sill_m: 1.001, height_m: 1.158}
  - {storey: 3, offset_m: 11.814, width_m: 1.0980000000000008, sill_m: 1.125, height_m: 1.185}
  to_storey: 3
  lintel: timber
- id: "w7"
  from_m: {x: 9.692290001756204, y: 0.9001502773741341}
  to_m: {x: 8.458305483440974, y: 14.186971500246004}
  material: "m0"
  thickness_by_storey_m: [0.6529999999999999, 0.593, 0.5329999999999999]
  openings:
  - {storey: 1, offset_m: 0.876, width_m: 1.7650000000000001, sill_m: 0.954, height_m: 1.1370000000000002}
  - {storey: 1, offset_m: 4.479, width_m: 1.6680000000000001, sill_m: 1.008, height_m: 1.3330000000000002}
  - {storey: 1, offset_m: 8.543, width_m: 1.8170000000000002, sill_m: 0, height_m: 2.106}
  - {storey: 2, offset_m: 0.876, width_m: 1.7650000000000001, sill_m: 1.134, height_m: 0.952}
  - {storey: 2, offset_m: 4.479, width_m: 1.6680000000000001, sill_m: 1.005, height_m: 1.347}
  - {storey: 2, offset_m: 8.543, width_m: 1.8170000000000002, sill_m: 0, height_m: 2.464}
  - {storey: 3, offset_m: 0.876, width_m: 1.7650000000000001, sill_m: 1.005, height_m: 1.1390000000000002}
  - {storey: 3, offset_m: 4.479, width_m: 1.6680000000000001, sill_m: 1.143, height_m: 1.3350000000000002}
  - {storey: 3, offset_m: 8.543, width_m: 1.8170000000000002, sill_m: 0.882, height_m: 1.209}
  to_storey: 3
  lintel: arch
- id: "w8"
  from_m: {x: 14.295480537827594, y: 1.3276615504685065}
  to_m: {x: 13.061496019512363, y: 14.614482773340377}
  material: "m0"
  thickness_by_storey_m: [0.444, 0.444, 0.444]
  openings:
  - {storey: 1, offset_m: 1.808, width_m: 1.3660000000000003, sill_m: 1.165, height_m: 0.9279999999999999}
  - {storey: 1, offset_m: 5.627, width_m: 0.9050000000000002, sill_m: 1.074, height_m: 1.402}
  - {storey: 1, offset_m: 7.6739999999999995, width_m: 0.7740000000000009, sill_m: 1.004, height_m: 1.0619999999999998}
  - {storey: 1, offset_m: 9.315, width_m: 1.7439999999999998, sill_m: 1.114, height_m: 0.974}
  - {storey: 1, offset_m: 11.059, width_m: 1.4640000000000004, sill_m: 0.916, height_m: 1.521}
  - {storey: 2, offset_m: 1.808, width_m: 1.3660000000000003, sill_m: 1.124, height_m: 0.948}
  - {storey: 2, offset_m: 5.627, width_m: 0.9050000000000002, sill_m: 1.093, height_m: 1.3079999999999998}
  - {storey: 2, offset_m: 7.6739999999999995, width_m: 0.7740000000000009, sill_m: 0.849, height_m: 1.4629999999999999}
  - {storey: 2, offset_m: 9.315, width_m: 1.7439999999999998, sill_m: 1.042, height_m: 1.1039999999999999}
  - {storey: 2, offset_m: 11.059, width_m: 1.4640000000000004, sill_m: 0, height_m: 2.285}
  - {storey: 3, offset_m: 1.808, width_m: 1.3660000000000003, sill_m: 1.198, height_m: 1.2840000000000003}
  - {storey: 3, offset_m: 5.627, width_m: 0.9050000000000002, sill_m: 0.818, height_m: 1.455}
  - {storey: 3, offset_m: 7.6739999999999995, width_m: 0.7740000000000009, sill_m: 0.989, height_m: 1.4370000000000003}
  - {storey: 3, offset_m: 9.315, width_m: 1.7439999999999998, sill_m: 0.817, height_m: 1.325}
  - {storey: 3, offset_m: 11.059, width_m: 1.4640000000000004, sill_m: 0, height_m: 2.052}
  to_storey: 3
  line_loads:
  - {storey: 3, vertical_kn_m: 5.003, length_m: 6.992}
  overhangs:
  - {storey: 1, depth_m: 1.362, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: timber
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.7080427333614243, y: 0.3443763748655512}
  - {x: 3.3363862750948696, y: 4.346155039038367}
  - {x: -0.37165645826655486, y: 4.001778664172815}
  span_angle_deg: 5.306
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 3.402
  g2_kn_m2: 0.955
  q_kn_m2: 2
  psi2: 0.3
  floor_type: steel_and_brick
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.7080427333614243, y: 0.3443763748655512}
  - {x: 3.3363862750948696, y: 4.346155039038367}
  - {x: -0.37165645826655486, y: 4.001778664172815}
  span_angle_deg: 95.306
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 3.447
  g2_kn_m2: 1.442
  q_kn_m2: 2
  psi2: 0.3
  floor_type: steel_and_brick
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.7080427333614243, y: 0.3443763748655512}
  - {x: 3.3363862750948696, y: 4.346155039038367}
  - {x: -0.37165645826655486, y: 4.001778664172815}
  span_angle_deg: 5.306
  diaphragm: flexible
  g1_kn_m2: 0.986
  g2_kn_m2: 0.51
  q_kn_m2: 2
  psi2: 0.3
  floor_type: concrete_topping
- storey: 1
  outline_m:
  - {x: -0.37165645826655486, y: 4.001778664172815}
  - {x: 3.3363862750948696, y: 4.346155039038367}
  - {x: 3.0071757771030967, y: 7.890900509169052}
  - {x: -0.7008669562583278, y: 7.5465241343035006}
  span_angle_deg: 5.306
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 3.312
  g2_kn_m2: 0.983
  q_kn_m2: 2
  psi2: 0.3
  floor_type: double_boarding
- storey: 2
  outline_m:
  - {x: -0.37165645826655486, y: 4.001778664172815}
  - {x: 3.3363862750948696, y: 4.346155039038367}
  - {x: 3.0071757771030967, y: 7.890900509169052}
  - {x: -0.7008669562583278, y: 7.5465241343035006}
  span_angle_deg: 5.306
  diaphragm: rigid
  g1_kn_m2: 1.818
  g2_kn_m2: 0.652
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: -0.37165645826655486, y: 4.001778664172815}
  - {x: 3.3363862750948696, y: 4.346155039038367}
  - {x: 3.0071757771030967, y: 7.890900509169052}
  - {x: -0.7008669562583278, y: 7.5465241343035006}
  span_angle_deg: 5.306
  diaphragm: none
  g1_kn_m2: 2.542
  g2_kn_m2: 1.828
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: -0.7008669562583278, y: 7.5465241343035006}
  - {x: 3.0071757771030967, y: 7.890900509169052}
  - {x: 2.4740582150461945, y: 13.63119759773742}
  - {x: -1.2339845183152298, y: 13.28682122287187}
  span_angle_deg: 5.306
  diaphragm: rigid
  g1_kn_m2: 1.238
  g2_kn_m2: 1.742
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: -0.7008669562583278, y: 7.5465241343035006}
  - {x: 3.0071757771030967, y: 7.890900509169052}
  - {x: 2.4740582150461945, y: 13.63119759773742}
  - {x: -1.2339845183152298, y: 13.28682122287187}
  span_angle_deg: 5.306
  diaphragm: flexible
  g1_kn_m2: 0.806
  g2_kn_m2: 1.512
  q_kn_m2: 2
  psi2: 0.3
  floor_type: single_boarding
- storey: 3
  outline_m:
  - {x: -0.7008669562583278, y: 7.5465241343035006}
  - {x: 3.0071757771030967, y: 7.890900509169052}
  - {x: 2.4740582150461945, y: 13.63119759773742}
  - {x: -1.2339845183152298, y: 13.28682122287187}
  span_angle_deg: 95.306
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 0.869
  g2_kn_m2: 0.547
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.149
  floor_type: double_boarding
- storey: 1
  outline_m:
  - {x: 3.7080427333614243, y: 0.3443763748655512}
  - {x: 9.692290001756204, y: 0.9001502773741341}
  - {x: 9.320633543489649, y: 4.90192894154695}
  - {x: 3.3363862750948696, y: 4.346155039038367}
  span_angle_deg: 5.306
  diaphragm: none
  tied_to_walls: true
  g1_kn_m2: 1.144
  g2_kn_m2: 1.69
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 3.7080427333614243, y: 0.3443763748655512}
  - {x: 9.692290001756204, y: 0.9001502773741341}
  - {x: 9.320633543489649, y: 4.90192894154695}
  - {x: 3.3363862750948696, y: 4.346155039038367}
  span_angle_deg: 95.306
  diaphragm: none
  g1_kn_m2: 0.964
  g2_kn_m2: 0.817
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 3.7080427333614243, y: 0.3443763748655512}
  - {x: 9.692290001756204, y: 0.9001502773741341}
  - {x: 9.320633543489649, y: 4.90192894154695}
  - {x: 3.3363862750948696, y: 4.346155039038367}
  span_angle_deg: 95.306
  diaphragm: rigid
  g1_kn_m2: 1.392
  g2_kn_m2: 1.25
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.295
- storey: 1
  outline_m:
  - {x: 3.0071757771030967, y: 7.890900509169052}
  - {x: 8.991423045497877, y: 8.446674411677634}
  - {x: 8.458305483440974, y: 14.186971500246004}
  - {x: 2.4740582150461945, y: 13.63119759773742}
  span_angle_deg: 5.306
  diaphragm: flexible
  g1_kn_m2: 1.887
  g2_kn_m2: 1.576
  q_kn_m2: 2
  psi2: 0.3
  floor_type: single_boarding
- storey: 2
  outline_m:
  - {x: 3.0071757771030967, y: 7.890900509169052}
  - {x: 8.991423045497877, y: 8.446674411677634}
  - {x: 8.458305483440974, y: 14.186971500246004}
  - {x: 2.4740582150461945, y: 13.63119759773742}
  span_angle_deg: 5.306
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.81
  g2_kn_m2: 0.794
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 3.0071757771030967, y: 7.890900509169052}
  - {x: 8.991423045497877, y: 8.446674411677634}
  - {x: 8.458305483440974, y: 14.186971500246004}
  - {x: 2.4740582150461945, y: 13.63119759773742}
  span_angle_deg: 95.306
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 2.54
  g2_kn_m2: 0.549
  q_kn_m2: 2
  psi2: 0.3
  floor_type: hollow_clay_without_topping
- storey: 1
  outline_m:
  - {x: 9.692290001756204, y: 0.9001502773741341}
  - {x: 14.295480537827594, y: 1.3276615504685065}
  - {x: 13.923824079561038, y: 5.329440214641322}
  - {x: 9.320633543489649, y: 4.90192894154695}
  span_angle_deg: 95.306
  diaphragm: rigid
  g1_kn_m2: 2.744
  g2_kn_m2: 1.324
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 9.692290001756204, y: 0.9001502773741341}
  - {x: 14.295480537827594, y: 1.3276615504685065}
  - {x: 13.923824079561038, y: 5.329440214641322}
  - {x: 9.320633543489649, y: 4.90192894154695}
  span_angle_deg: 95.306
  diaphragm: none
  g1_kn_m2: 2.19
  g2_kn_m2: 1.623
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 9.692290001756204, y: 0.9001502773741341}
  - {x: 14.295480537827594, y: 1.3276615504685065}
  - {x: 13.923824079561038, y: 5.329440214641322}
  - {x: 9.320633543489649, y: 4.90192894154695}
  span_angle_deg: 95.306
  diaphragm: rigid
  g1_kn_m2: 1.462
  g2_kn_m2: 1.048
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 9.320633543489649, y: 4.90192894154695}
  - {x: 13.923824079561038, y: 5.329440214641322}
  - {x: 13.594613581569266, y: 8.874185684772007}
  - {x: 8.991423045497877, y: 8.446674411677634}
  span_angle_deg: 95.306
  diaphragm: rigid
  g1_kn_m2: 2.53
  g2_kn_m2: 0.612
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 9.320633543489649, y: 4.90192894154695}
  - {x: 13.923824079561038, y: 5.329440214641322}
  - {x: 13.594613581569266, y: 8.874185684772007}
  - {x: 8.991423045497877, y: 8.446674411677634}
  span_angle_deg: 95.306
  diaphragm: rigid
  g1_kn_m2: 1.057
  g2_kn_m2: 1.611
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 9.320633543489649, y: 4.90192894154695}
  - {x: 13.923824079561038, y: 5.329440214641322}
  - {x: 13.594613581569266, y: 8.874185684772007}
  - {x: 8.991423045497877, y: 8.446674411677634}
  span_angle_deg: 5.306
  diaphragm: flexible
  g1_kn_m2: 3.209
  g2_kn_m2: 1.726
  q_kn_m2: 2
  psi2: 0.3
  floor_type: double_boarding
- storey: 1
  outline_m:
  - {x: 8.991423045497877, y: 8.446674411677634}
  - {x: 13.594613581569266, y: 8.874185684772007}
  - {x: 13.061496019512363, y: 14.614482773340377}
  - {x: 8.458305483440974, y: 14.186971500246004}
  span_angle_deg: 5.306
  diaphragm: rigid
  g1_kn_m2: 0.759
  g2_kn_m2: 1.42
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 8.991423045497877, y: 8.446674411677634}
  - {x: 13.594613581569266, y: 8.874185684772007}
  - {x: 13.061496019512363, y: 14.614482773340377}
  - {x: 8.458305483440974, y: 14.186971500246004}
  span_angle_deg: 5.306
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.864
  g2_kn_m2: 0.557
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 8.991423045497877, y: 8.446674411677634}
  - {x: 13.594613581569266, y: 8.874185684772007}
  - {x: 13.061496019512363, y: 14.614482773340377}
  - {x: 8.458305483440974, y: 14.186971500246004}
  span_angle_deg: 95.306
  diaphragm: rigid
  g1_kn_m2: 0.78
  g2_kn_m2: 1.344
  q_kn_m2: 2
  psi2: 0.3
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: interlocking}
