# A drop of the base shear goes through zero.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "drop-through-zero"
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
- {id: "m0", masonry_type: rough_hewn_stone}
storeys:
- {height_m: 3.098}
- {height_m: 3.388}
- {height_m: 3.526}
- {height_m: 2.821}
walls:
- {id: "w1", from_m: {x: 0, y: 0}, to_m: {x: 4.09, y: 0}, material: "m0", thickness_by_storey_m: [0.604, 0.604, 0.604, 0.604], to_storey: 4, lintel: arch}
- id: "w2"
  from_m: {x: 4.09, y: 0}
  to_m: {x: 9.209, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.46299999999999997]
  openings:
  - {storey: 1, offset_m: 1.423, width_m: 1.4530000000000003, sill_m: 0.916, height_m: 1.1219999999999999}
  - {storey: 1, offset_m: 2.982, width_m: 1.2759999999999998, sill_m: 0.959, height_m: 1.23}
  to_storey: 1
  lintel: concrete_or_steel
- id: "w3"
  from_m: {x: 2.62816, y: 6.091}
  to_m: {x: -1.46184, y: 6.091}
  material: "m0"
  thickness_by_storey_m: [0.578, 0.578, 0.578, 0.578]
  openings:
  - {storey: 1, offset_m: 1.84, width_m: 1.406, sill_m: 0.929, height_m: 1.2979999999999998}
  - {storey: 2, offset_m: 1.958, width_m: 1.386, sill_m: 1.108, height_m: 1.1669999999999998}
  - {storey: 3, offset_m: 0.801, width_m: 1.5549999999999997, sill_m: 0.817, height_m: 1.5560000000000003}
  - {storey: 4, offset_m: 1.845, width_m: 0.76, sill_m: 1.089, height_m: 1.06}
  to_storey: 4
  lintel: arch
- id: "w4"
  from_m: {x: 2.62816, y: 6.091}
  to_m: {x: 7.747159999999999, y: 6.091}
  material: "m0"
  thickness_by_storey_m: [0.33899999999999997]
  openings:
  - {storey: 1, offset_m: 1.11, width_m: 0.7769999999999999, sill_m: 1.196, height_m: 0.9469999999999998}
  - {storey: 1, offset_m: 3.159, width_m: 1.3049999999999997, sill_m: 1.054, height_m: 1.0690000000000002}
  to_storey: 1
  line_loads:
  - {storey: 1, vertical_kn_m: 7.932, length_m: 2.963}
  overhangs:
  - {storey: 1, depth_m: 1.109, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: timber
- id: "w5"
  from_m: {x: -2.69616, y: 11.234}
  to_m: {x: 1.39384, y: 11.234}
  material: "m0"
  thickness_by_storey_m: [0.7829999999999999, 0.723, 0.663, 0.603]
  openings:
  - {storey: 1, offset_m: 2.474, width_m: 0.7010000000000001, sill_m: 1.007, height_m: 1.09}
  - {storey: 2, offset_m: 2.474, width_m: 0.7010000000000001, sill_m: 1.175, height_m: 1.07}
  - {storey: 4, offset_m: 2.474, width_m: 0.7010000000000001, sill_m: 0.829, height_m: 1.4429999999999998}
  to_storey: 4
  gable: {height_m: 1.225}
  lintel: timber
- id: "w6"
  from_m: {x: 1.39384, y: 11.234}
  to_m: {x: 6.51284, y: 11.234}
  material: "m0"
  thickness_by_storey_m: [0.435]
  openings:
  - {storey: 1, offset_m: 0.895, width_m: 1.733, sill_m: 0, height_m: 2.457}
  - {storey: 1, offset_m: 3.3320000000000003, width_m: 0.8640000000000003, sill_m: 1.004, height_m: 1.4940000000000002}
  to_storey: 1
  lintel: timber
- id: "w7"
  from_m: {x: 0, y: 0}
  to_m: {x: -2.69616, y: 11.234}
  material: "m0"
  thickness_by_storey_m: [0.632, 0.632, 0.632, 0.632]
  openings:
  - {storey: 2, offset_m: 0.1, width_m: 1.551, sill_m: 1.073, height_m: 1.125}
  - {storey: 2, offset_m: 3.672, width_m: 1.3409999999999997, sill_m: 0.919, height_m: 1.3689999999999998}
  - {storey: 2, offset_m: 5.666, width_m: 1.5940000000000003, sill_m: 1.061, height_m: 1.1230000000000002}
  - {storey: 2, offset_m: 8.139, width_m: 1.0299999999999994, sill_m: 1.117, height_m: 1.117}
  - {storey: 2, offset_m: 9.869, width_m: 1.17, sill_m: 0.998, height_m: 1.2630000000000001}
  - {storey: 3, offset_m: 0.639, width_m: 1.3709999999999998, sill_m: 0.848, height_m: 1.1960000000000002}
  - {storey: 3, offset_m: 4.241, width_m: 1, sill_m: 0.85, height_m: 1.5110000000000001}
  - {storey: 3, offset_m: 7.191, width_m: 1.1320000000000006, sill_m: 0, height_m: 2.308}
  - {storey: 4, offset_m: 4.449, width_m: 1.8309999999999995, sill_m: 1.124, height_m: 1.0909999999999997}
  - {storey: 4, offset_m: 7.741, width_m: 1.0109999999999992, sill_m: 0.874, height_m: 1.4889999999999999}
  - {storey: 4, offset_m: 8.908999999999999, width_m: 1.0500000000000007, sill_m: 0.914, height_m: 1.1189999999999998}
  to_storey: 4
  lintel: concrete_or_steel
- {id: "w8", from_m: {x: 4.09, y: 0}, to_m: {x: 1.39384, y: 11.234}, material: "m0", thickness_by_storey_m: [0.585, 0.585, 0.585, 0.585], to_storey: 4, lintel: arch}
- id: "w9"
  from_m: {x: 9.209, y: 0}
  to_m: {x: 6.51284, y: 11.234}
  material: "m0"
  thickness_by_storey_m: [0.305]
  openings:
  - {storey: 1, offset_m: 1.662, width_m: 1.484, sill_m: 0, height_m: 2.303}
  - {storey: 1, offset_m: 7.951, width_m: 0.8939999999999992, sill_m: 0, height_m: 2.21}
  to_storey: 1
  gable: {height_m: 1.726}
  lintel: timber
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.09, y: 0}
  - {x: 2.62816, y: 6.091}
  - {x: -1.46184, y: 6.091}
  span_angle_deg: 90
  diaphragm: none
  g1_kn_m2: 1.592
  g2_kn_m2: 1.646
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.296
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.09, y: 0}
  - {x: 2.62816, y: 6.091}
  - {x: -1.46184, y: 6.091}
  span_angle_deg: 0
  diaphragm: none
  g1_kn_m2: 3.418
  g2_kn_m2: 1.409
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.09, y: 0}
  - {x: 2.62816, y: 6.091}
  - {x: -1.46184, y: 6.091}
  span_angle_deg: 0
  diaphragm: none
  g1_kn_m2: 1.804
  g2_kn_m2: 0.606
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.09, y: 0}
  - {x: 2.62816, y: 6.091}
  - {x: -1.46184, y: 6.091}
  span_angle_deg: 90
  diaphragm: none
  tied_to_walls: true
  g1_kn_m2: 0.695
  g2_kn_m2: 0.97
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.413
- storey: 1
  outline_m:
  - {x: -1.46184, y: 6.091}
  - {x: 2.62816, y: 6.091}
  - {x: 1.39384, y: 11.234}
  - {x: -2.69616, y: 11.234}
  span_angle_deg: 90
  diaphragm: none
  g1_kn_m2: 0.85
  g2_kn_m2: 1.627
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: -1.46184, y: 6.091}
  - {x: 2.62816, y: 6.091}
  - {x: 1.39384, y: 11.234}
  - {x: -2.69616, y: 11.234}
  span_angle_deg: 90
  diaphragm: none
  g1_kn_m2: 2.193
  g2_kn_m2: 1.533
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: -1.46184, y: 6.091}
  - {x: 2.62816, y: 6.091}
  - {x: 1.39384, y: 11.234}
  - {x: -2.69616, y: 11.234}
  span_angle_deg: 0
  diaphragm: none
  g1_kn_m2: 2.183
  g2_kn_m2: 0.619
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: -1.46184, y: 6.091}
  - {x: 2.62816, y: 6.091}
  - {x: 1.39384, y: 11.234}
  - {x: -2.69616, y: 11.234}
  span_angle_deg: 90
  diaphragm: none
  g1_kn_m2: 1.761
  g2_kn_m2: 1.485
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 4.09, y: 0}
  - {x: 9.209, y: 0}
  - {x: 7.747159999999999, y: 6.091}
  - {x: 2.62816, y: 6.091}
  span_angle_deg: 90
  diaphragm: none
  g1_kn_m2: 1.437
  g2_kn_m2: 1.926
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.248
- storey: 1
  outline_m:
  - {x: 2.62816, y: 6.091}
  - {x: 7.747159999999999, y: 6.091}
  - {x: 6.51284, y: 11.234}
  - {x: 1.39384, y: 11.234}
  span_angle_deg: 90
  diaphragm: none
  g1_kn_m2: 1.275
  g2_kn_m2: 1.116
  q_kn_m2: 2
  psi2: 0.3
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: no_strength}
