# Members fail in the middle of a snap.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "failures-in-mid-snap"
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
- {height_m: 3.224}
- {height_m: 3.074}
- {height_m: 3.296}
- {height_m: 3.994}
- {height_m: 3.05}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 3.371, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.5740000000000001, 0.5740000000000001, 0.5740000000000001, 0.5740000000000001, 0.5740000000000001]
  openings:
  - {storey: 1, offset_m: 1.405, width_m: 0.929, sill_m: 0.811, height_m: 1.3170000000000002}
  - {storey: 2, offset_m: 1.405, width_m: 0.929, sill_m: 1.07, height_m: 1.043}
  - {storey: 3, offset_m: 1.405, width_m: 0.929, sill_m: 1.07, height_m: 0.9639999999999997}
  - {storey: 4, offset_m: 1.405, width_m: 0.929, sill_m: 1.023, height_m: 1.0770000000000002}
  - {storey: 5, offset_m: 1.405, width_m: 0.929, sill_m: 0.837, height_m: 1.434}
  to_storey: 5
  lintel: timber
- id: "w2"
  from_m: {x: 3.371, y: 0}
  to_m: {x: 7.318, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.626, 0.626, 0.626, 0.626]
  openings:
  - {storey: 1, offset_m: 0.662, width_m: 1.182, sill_m: 0.885, height_m: 1.2870000000000001}
  - {storey: 2, offset_m: 1.069, width_m: 1.605, sill_m: 0.874, height_m: 1.4939999999999998}
  - {storey: 3, offset_m: 1.835, width_m: 1.665, sill_m: 0.971, height_m: 1.5070000000000001}
  to_storey: 4
  lintel: timber
- id: "w3"
  from_m: {x: 3.371, y: 6.482}
  to_m: {x: 0, y: 6.482}
  material: "m0"
  thickness_by_storey_m: [0.484, 0.484, 0.484, 0.484, 0.484]
  openings:
  - {storey: 1, offset_m: 1.329, width_m: 0.736, sill_m: 0.971, height_m: 1.499}
  - {storey: 2, offset_m: 0.678, width_m: 1.1220000000000003, sill_m: 0.956, height_m: 1.225}
  - {storey: 5, offset_m: 0.64, width_m: 0.949, sill_m: 0, height_m: 2.388}
  to_storey: 5
  lintel: concrete_or_steel
- id: "w4"
  from_m: {x: 7.318, y: 6.482}
  to_m: {x: 3.371, y: 6.482}
  material: "m0"
  thickness_by_storey_m: [0.64, 0.64, 0.64, 0.64]
  openings:
  - {storey: 1, offset_m: 1.993, width_m: 1.445, sill_m: 0, height_m: 2.15}
  - {storey: 2, offset_m: 1.993, width_m: 1.445, sill_m: 0.874, height_m: 1.173}
  - {storey: 3, offset_m: 1.993, width_m: 1.445, sill_m: 0.864, height_m: 1.388}
  - {storey: 4, offset_m: 1.993, width_m: 1.445, sill_m: 0.989, height_m: 1.0940000000000003}
  to_storey: 4
  gable: {height_m: 1.804}
  lintel: arch
- id: "w5"
  from_m: {x: 3.371, y: 10.943999999999999}
  to_m: {x: 7.318, y: 10.943999999999999}
  material: "m0"
  thickness_by_storey_m: [0.702, 0.642, 0.5820000000000001, 0.522]
  openings:
  - {storey: 1, offset_m: 1.055, width_m: 1.042, sill_m: 0, height_m: 2.113}
  - {storey: 2, offset_m: 1.055, width_m: 1.042, sill_m: 0.951, height_m: 1.053}
  - {storey: 3, offset_m: 1.055, width_m: 1.042, sill_m: 0, height_m: 2.257}
  - {storey: 4, offset_m: 1.055, width_m: 1.042, sill_m: 0, height_m: 2.357}
  to_storey: 4
  lintel: arch
- id: "w6"
  from_m: {x: 0, y: 0}
  to_m: {x: 0, y: 6.482}
  material: "m0"
  thickness_by_storey_m: [0.869, 0.8089999999999999, 0.749, 0.6890000000000001, 0.629]
  openings:
  - {storey: 1, offset_m: 0.625, width_m: 0.869, sill_m: 0.852, height_m: 1.4700000000000002}
  - {storey: 1, offset_m: 2.449, width_m: 0.742, sill_m: 0.885, height_m: 1.1729999999999998}
  - {storey: 1, offset_m: 3.191, width_m: 0.8479999999999999, sill_m: 0.842, height_m: 1.1839999999999997}
  - {storey: 2, offset_m: 0.625, width_m: 0.869, sill_m: 1.115, height_m: 1.2550000000000001}
  - {storey: 2, offset_m: 2.449, width_m: 0.742, sill_m: 0.93, height_m: 1.1799999999999997}
  - {storey: 2, offset_m: 3.191, width_m: 0.8479999999999999, sill_m: 0.842, height_m: 1.576}
  - {storey: 2, offset_m: 4.768, width_m: 1.2519999999999998, sill_m: 0.911, height_m: 1.395}
  - {storey: 3, offset_m: 0.625, width_m: 0.869, sill_m: 1.016, height_m: 1.3719999999999999}
  - {storey: 3, offset_m: 2.449, width_m: 0.742, sill_m: 0.995, height_m: 1.428}
  - {storey: 3, offset_m: 3.191, width_m: 0.8479999999999999, sill_m: 0, height_m: 2.428}
  - {storey: 5, offset_m: 0.625, width_m: 0.869, sill_m: 0.819, height_m: 1.5070000000000001}
  - {storey: 5, offset_m: 2.449, width_m: 0.742, sill_m: 0.865, height_m: 1.1500000000000001}
  - {storey: 5, offset_m: 4.768, width_m: 1.2519999999999998, sill_m: 1.035, height_m: 1.0000000000000002}
  to_storey: 5
  lintel: concrete_or_steel
- id: "w7"
  from_m: {x: 3.371, y: 0}
  to_m: {x: 3.371, y: 6.482}
  material: "m0"
  thickness_by_storey_m: [0.776, 0.716, 0.656, 0.5960000000000001, 0.536]
  openings:
  - {storey: 1, offset_m: 1.462, width_m: 1.313, sill_m: 0.826, height_m: 1.3039999999999998}
  - {storey: 1, offset_m: 3.8439999999999994, width_m: 1.7930000000000001, sill_m: 0, height_m: 2.242}
  - {storey: 3, offset_m: 1.76, width_m: 1.4949999999999999, sill_m: 1.187, height_m: 1.043}
  - {storey: 3, offset_m: 4.018, width_m: 1.2389999999999999, sill_m: 1.093, height_m: 1.31}
  - {storey: 4, offset_m: 1.845, width_m: 0.8509999999999998, sill_m: 1.137, height_m: 1.1680000000000001}
  - {storey: 4, offset_m: 3.818, width_m: 0.98, sill_m: 0.864, height_m: 1.5460000000000003}
  - {storey: 5, offset_m: 0.1, width_m: 1.011, sill_m: 0, height_m: 2.108}
  - {storey: 5, offset_m: 2.8649999999999998, width_m: 1.6599999999999997, sill_m: 1.015, height_m: 1.082}
  to_storey: 5
  lintel: concrete_or_steel
- id: "w8"
  from_m: {x: 3.371, y: 10.943999999999999}
  to_m: {x: 3.371, y: 6.482}
  material: "m0"
  thickness_by_storey_m: [0.7929999999999999, 0.733, 0.673, 0.613]
  openings:
  - {storey: 1, offset_m: 1.223, width_m: 1.377, sill_m: 0, height_m: 2.356}
  - {storey: 2, offset_m: 2.286, width_m: 1.0740000000000003, sill_m: 1.028, height_m: 1.254}
  - {storey: 3, offset_m: 2.451, width_m: 1.7289999999999996, sill_m: 0.883, height_m: 1.597}
  - {storey: 4, offset_m: 0.754, width_m: 1.5740000000000003, sill_m: 0, height_m: 2.214}
  to_storey: 4
  lintel: concrete_or_steel
- id: "w9"
  from_m: {x: 7.318, y: 0}
  to_m: {x: 7.318, y: 10.943999999999999}
  material: "m0"
  thickness_by_storey_m: [0.6060000000000001, 0.546, 0.48600000000000004, 0.42600000000000005]
  openings:
  - {storey: 1, offset_m: 0.1, width_m: 1.76, sill_m: 0.972, height_m: 1.315}
  - {storey: 1, offset_m: 4.04, width_m: 1.3150000000000004, sill_m: 0, height_m: 2.369}
  - {storey: 1, offset_m: 7.561, width_m: 0.984, sill_m: 0.976, height_m: 1.2349999999999999}
  - {storey: 2, offset_m: 0.1, width_m: 1.76, sill_m: 0, height_m: 2.226}
  - {storey: 2, offset_m: 4.04, width_m: 1.3150000000000004, sill_m: 1.159, height_m: 1.32}
  - {storey: 2, offset_m: 7.561, width_m: 0.984, sill_m: 0.905, height_m: 1.301}
  - {storey: 4, offset_m: 0.1, width_m: 1.76, sill_m: 1.038, height_m: 1.2129999999999999}
  - {storey: 4, offset_m: 4.04, width_m: 1.3150000000000004, sill_m: 0.821, height_m: 1.559}
  - {storey: 4, offset_m: 6.474, width_m: 1.0110000000000001, sill_m: 1.147, height_m: 0.9149999999999998}
  - {storey: 4, offset_m: 7.561, width_m: 0.984, sill_m: 0.948, height_m: 1.3770000000000002}
  to_storey: 4
  lintel: timber
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.371, y: 0}
  - {x: 3.371, y: 6.482}
  - {x: 0, y: 6.482}
  span_angle_deg: 0
  diaphragm: none
  g1_kn_m2: 1.269
  g2_kn_m2: 1.591
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.371, y: 0}
  - {x: 3.371, y: 6.482}
  - {x: 0, y: 6.482}
  span_angle_deg: 0
  diaphragm: none
  tied_to_walls: true
  g1_kn_m2: 2.562
  g2_kn_m2: 0.743
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.371, y: 0}
  - {x: 3.371, y: 6.482}
  - {x: 0, y: 6.482}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 1.902
  g2_kn_m2: 0.906
  q_kn_m2: 2
  psi2: 0.3
  floor_type: steel_and_brick
- storey: 4
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.371, y: 0}
  - {x: 3.371, y: 6.482}
  - {x: 0, y: 6.482}
  span_angle_deg: 90
  diaphragm: none
  g1_kn_m2: 0.711
  g2_kn_m2: 0.902
  q_kn_m2: 2
  psi2: 0.3
- storey: 5
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.371, y: 0}
  - {x: 3.371, y: 6.482}
  - {x: 0, y: 6.482}
  span_angle_deg: 0
  diaphragm: none
  tied_to_walls: true
  g1_kn_m2: 1.814
  g2_kn_m2: 1.527
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.3
- storey: 1
  outline_m:
  - {x: 3.371, y: 0}
  - {x: 7.318, y: 0}
  - {x: 7.318, y: 6.482}
  - {x: 3.371, y: 6.482}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 1.471
  g2_kn_m2: 1.881
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 3.371, y: 0}
  - {x: 7.318, y: 0}
  - {x: 7.318, y: 6.482}
  - {x: 3.371, y: 6.482}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 2.894
  g2_kn_m2: 1.261
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 3.371, y: 0}
  - {x: 7.318, y: 0}
  - {x: 7.318, y: 6.482}
  - {x: 3.371, y: 6.482}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 3.234
  g2_kn_m2: 0.558
  q_kn_m2: 2
  psi2: 0.3
  floor_type: double_boarding
- storey: 4
  outline_m:
  - {x: 3.371, y: 0}
  - {x: 7.318, y: 0}
  - {x: 7.318, y: 6.482}
  - {x: 3.371, y: 6.482}
  span_angle_deg: 0
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.002
  g2_kn_m2: 1.235
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 3.371, y: 6.482}
  - {x: 7.318, y: 6.482}
  - {x: 7.318, y: 10.943999999999999}
  - {x: 3.371, y: 10.943999999999999}
  span_angle_deg: 0
  diaphragm: none
  g1_kn_m2: 2.286
  g2_kn_m2: 1.617
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 3.371, y: 6.482}
  - {x: 7.318, y: 6.482}
  - {x: 7.318, y: 10.943999999999999}
  - {x: 3.371, y: 10.943999999999999}
  span_angle_deg: 90
  diaphragm: none
  g1_kn_m2: 0.654
  g2_kn_m2: 1.582
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 3.371, y: 6.482}
  - {x: 7.318, y: 6.482}
  - {x: 7.318, y: 10.943999999999999}
  - {x: 3.371, y: 10.943999999999999}
  span_angle_deg: 0
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 0.98
  g2_kn_m2: 1.853
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: 3.371, y: 6.482}
  - {x: 7.318, y: 6.482}
  - {x: 7.318, y: 10.943999999999999}
  - {x: 3.371, y: 10.943999999999999}
  span_angle_deg: 90
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 2.71
  g2_kn_m2: 0.74
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.365
  floor_type: double_boarding
ties:
- {storey: 1, capacity_kn: 43.752}
- {storey: 2, capacity_kn: 110.012}
- {storey: 3, capacity_kn: 43.623}
- {storey: 4, capacity_kn: 55.728}
- {storey: 5, capacity_kn: 111.556}
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: interlocking, patterns: [storey_forces, adaptive]}
retrofits:
- name: "resisto"
  interventions:
  - {resisto: {anchor_shear_kn: 5.4}}
