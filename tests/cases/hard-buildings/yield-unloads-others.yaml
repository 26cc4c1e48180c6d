# A yield makes other members unload, so that the tangent aims the next step wrongly.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "yield-unloads-others"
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
- {id: "m0", masonry_type: semi_solid_brick_cement_mortar, unit_strength_mpa: 23.208}
- {id: "m1", masonry_type: semi_solid_brick_cement_mortar, unit_strength_mpa: 20.112}
storeys:
- {height_m: 3.42}
- {height_m: 2.732}
- {height_m: 2.923}
- {height_m: 3.817}
- {height_m: 3.81}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 9.247, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.8109999999999999, 0.7509999999999999, 0.691, 0.631, 0.571]
  openings:
  - {storey: 1, offset_m: 2.354, width_m: 1.4889999999999999, sill_m: 0, height_m: 2.463}
  - {storey: 1, offset_m: 5.8420000000000005, width_m: 1.4190000000000005, sill_m: 1.096, height_m: 1.274}
  - {storey: 2, offset_m: 2.354, width_m: 1.4889999999999999, sill_m: 0, height_m: 2.425}
  - {storey: 2, offset_m: 5.8420000000000005, width_m: 1.4190000000000005, sill_m: 0.993, height_m: 1.0190000000000001}
  - {storey: 3, offset_m: 2.354, width_m: 1.4889999999999999, sill_m: 0.819, height_m: 1.3890000000000002}
  - {storey: 3, offset_m: 5.8420000000000005, width_m: 1.4190000000000005, sill_m: 1.172, height_m: 1.098}
  - {storey: 4, offset_m: 2.354, width_m: 1.4889999999999999, sill_m: 0.944, height_m: 1.3119999999999998}
  - {storey: 4, offset_m: 5.8420000000000005, width_m: 1.4190000000000005, sill_m: 0, height_m: 2.079}
  - {storey: 5, offset_m: 2.354, width_m: 1.4889999999999999, sill_m: 0.841, height_m: 1.183}
  - {storey: 5, offset_m: 5.8420000000000005, width_m: 1.4190000000000005, sill_m: 0, height_m: 2.059}
  to_storey: 5
  lintel: concrete_or_steel
- {id: "w2", from_m: {x: 9.247, y: 0}, to_m: {x: 14.661999999999999, y: 0}, material: "m1", thickness_by_storey_m: [0.31], to_storey: 1, lintel: arch}
- id: "w3"
  from_m: {x: 0, y: 4.521}
  to_m: {x: 9.247, y: 4.521}
  material: "m0"
  thickness_by_storey_m: [0.623, 0.623, 0.623, 0.623, 0.623]
  openings:
  - {storey: 1, offset_m: 0.298, width_m: 0.7309999999999999, sill_m: 0, height_m: 2.376}
  - {storey: 1, offset_m: 5.2749999999999995, width_m: 1.7110000000000003, sill_m: 1.14, height_m: 1.172}
  - {storey: 3, offset_m: 1.393, width_m: 1.7979999999999998, sill_m: 0.916, height_m: 1.0899999999999999}
  - {storey: 3, offset_m: 3.9560000000000004, width_m: 1.165, sill_m: 0.883, height_m: 1.383}
  - {storey: 3, offset_m: 7.492000000000001, width_m: 0.7989999999999995, sill_m: 1.155, height_m: 1.0519999999999998}
  - {storey: 4, offset_m: 0.871, width_m: 0.7989999999999999, sill_m: 0.971, height_m: 1.0789999999999997}
  - {storey: 4, offset_m: 1.67, width_m: 0.7749999999999999, sill_m: 1.077, height_m: 0.968}
  - {storey: 4, offset_m: 4.352, width_m: 1.8769999999999998, sill_m: 0, height_m: 2.445}
  - {storey: 4, offset_m: 7.594, width_m: 0.9189999999999996, sill_m: 0, height_m: 2.026}
  - {storey: 5, offset_m: 1.098, width_m: 1.648, sill_m: 0, height_m: 2.247}
  - {storey: 5, offset_m: 3.7169999999999996, width_m: 1.8839999999999995, sill_m: 1.022, height_m: 1.372}
  - {storey: 5, offset_m: 6.260999999999999, width_m: 1.5110000000000001, sill_m: 0.938, height_m: 1.0879999999999999}
  to_storey: 5
  lintel: concrete_or_steel
- id: "w4"
  from_m: {x: 14.661999999999999, y: 4.521}
  to_m: {x: 9.247, y: 4.521}
  material: "m1"
  thickness_by_storey_m: [0.33699999999999997]
  openings:
  - {storey: 1, offset_m: 0.977, width_m: 1.6950000000000003, sill_m: 0.839, height_m: 1.2200000000000002}
  to_storey: 1
  line_loads:
  - {storey: 1, vertical_kn_m: 7.376, length_m: 0.806}
  overhangs:
  - {storey: 1, depth_m: 1.184, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: arch
- {id: "w5", from_m: {x: 0, y: 10.915}, to_m: {x: 9.247, y: 10.915}, material: "m0", thickness_by_storey_m: [0.47700000000000004, 0.47700000000000004, 0.47700000000000004, 0.47700000000000004, 0.47700000000000004], to_storey: 5, lintel: concrete_or_steel}
- id: "w6"
  from_m: {x: 9.247, y: 10.915}
  to_m: {x: 14.661999999999999, y: 10.915}
  material: "m1"
  thickness_by_storey_m: [0.368]
  openings:
  - {storey: 1, offset_m: 2.264, width_m: 1.202, sill_m: 1.039, height_m: 1.054}
  to_storey: 1
  lintel: concrete_or_steel
- {id: "w7", from_m: {x: 0, y: 0}, to_m: {x: 0, y: 10.915}, material: "m1", thickness_by_storey_m: [0.7210000000000001, 0.661, 0.601, 0.541, 0.48100000000000004], to_storey: 5, lintel: arch}
- id: "w8"
  from_m: {x: 5.696, y: 0}
  to_m: {x: 5.696, y: 10.915}
  material: "m1"
  thickness_by_storey_m: [0.938, 0.8779999999999999, 0.818, 0.758, 0.698]
  openings:
  - {storey: 1, offset_m: 1.061, width_m: 1.6230000000000002, sill_m: 0, height_m: 2.008}
  - {storey: 1, offset_m: 5.074, width_m: 0.7889999999999997, sill_m: 0.806, height_m: 1.194}
  - {storey: 1, offset_m: 7.093999999999999, width_m: 0.7229999999999999, sill_m: 0.827, height_m: 1.217}
  - {storey: 3, offset_m: 1.061, width_m: 1.6230000000000002, sill_m: 0.97, height_m: 1.364}
  - {storey: 3, offset_m: 5.074, width_m: 0.7889999999999997, sill_m: 1.029, height_m: 1.431}
  - {storey: 3, offset_m: 7.093999999999999, width_m: 0.7229999999999999, sill_m: 0.988, height_m: 1.467}
  - {storey: 4, offset_m: 1.061, width_m: 1.6230000000000002, sill_m: 1.146, height_m: 1.17}
  - {storey: 4, offset_m: 5.074, width_m: 0.7889999999999997, sill_m: 1.105, height_m: 0.9460000000000002}
  - {storey: 4, offset_m: 7.093999999999999, width_m: 0.7229999999999999, sill_m: 0, height_m: 2.202}
  - {storey: 5, offset_m: 1.061, width_m: 1.6230000000000002, sill_m: 0, height_m: 2.132}
  - {storey: 5, offset_m: 5.074, width_m: 0.7889999999999997, sill_m: 0, height_m: 2.141}
  - {storey: 5, offset_m: 7.093999999999999, width_m: 0.7229999999999999, sill_m: 1.023, height_m: 1.027}
  to_storey: 5
  lintel: arch
- id: "w9"
  from_m: {x: 9.247, y: 0}
  to_m: {x: 9.247, y: 10.915}
  material: "m1"
  thickness_by_storey_m: [0.9099999999999999, 0.8499999999999999, 0.7899999999999999, 0.73, 0.6699999999999999]
  openings:
  - {storey: 1, offset_m: 0.778, width_m: 1.4609999999999999, sill_m: 0, height_m: 2.423}
  - {storey: 1, offset_m: 4.708, width_m: 1.0979999999999999, sill_m: 0.952, height_m: 1.088}
  - {storey: 1, offset_m: 7.339, width_m: 0.7780000000000005, sill_m: 0.923, height_m: 1.1189999999999998}
  - {storey: 2, offset_m: 1.579, width_m: 1.014, sill_m: 1.079, height_m: 0.9229999999999998}
  - {storey: 2, offset_m: 3.373, width_m: 1.1209999999999996, sill_m: 1.084, height_m: 1.395}
  - {storey: 2, offset_m: 8.850999999999999, width_m: 1.3309999999999995, sill_m: 1.183, height_m: 1.0919999999999999}
  - {storey: 3, offset_m: 4.054, width_m: 0.8730000000000002, sill_m: 0.994, height_m: 1.3379999999999999}
  - {storey: 3, offset_m: 6.343, width_m: 0.9009999999999998, sill_m: 0.944, height_m: 1.4020000000000001}
  - {storey: 4, offset_m: 2.362, width_m: 1.6769999999999996, sill_m: 1.055, height_m: 1.0130000000000001}
  - {storey: 4, offset_m: 4.039, width_m: 1.7160000000000002, sill_m: 0.852, height_m: 1.2720000000000002}
  - {storey: 4, offset_m: 5.755, width_m: 1.6559999999999997, sill_m: 0.861, height_m: 1.3150000000000002}
  - {storey: 4, offset_m: 7.411, width_m: 1.4019999999999992, sill_m: 0, height_m: 2.372}
  - {storey: 5, offset_m: 0.908, width_m: 1.0590000000000002, sill_m: 1.099, height_m: 1.0799999999999998}
  - {storey: 5, offset_m: 4.265000000000001, width_m: 1.3200000000000003, sill_m: 0, height_m: 2.371}
  - {storey: 5, offset_m: 5.585000000000001, width_m: 0.7080000000000002, sill_m: 0.907, height_m: 1.374}
  - {storey: 5, offset_m: 7.675000000000001, width_m: 1.6950000000000003, sill_m: 1.072, height_m: 1.42}
  to_storey: 5
  lintel: arch
- id: "w10"
  from_m: {x: 14.661999999999999, y: 0}
  to_m: {x: 14.661999999999999, y: 10.915}
  material: "m1"
  thickness_by_storey_m: [0.486]
  openings:
  - {storey: 1, offset_m: 2.412, width_m: 1.8999999999999995, sill_m: 0.84, height_m: 1.4420000000000002}
  - {storey: 1, offset_m: 6.741, width_m: 0.7080000000000002, sill_m: 0.899, height_m: 1.351}
  to_storey: 1
  lintel: concrete_or_steel
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.696, y: 0}
  - {x: 5.696, y: 4.521}
  - {x: 0, y: 4.521}
  span_angle_deg: 0
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 2.355
  g2_kn_m2: 1.776
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.355
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.696, y: 0}
  - {x: 5.696, y: 4.521}
  - {x: 0, y: 4.521}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 0.938
  g2_kn_m2: 1.304
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.696, y: 0}
  - {x: 5.696, y: 4.521}
  - {x: 0, y: 4.521}
  span_angle_deg: 0
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 0.609
  g2_kn_m2: 1.771
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.415
- storey: 4
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.696, y: 0}
  - {x: 5.696, y: 4.521}
  - {x: 0, y: 4.521}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 2.555
  g2_kn_m2: 1.094
  q_kn_m2: 2
  psi2: 0.3
- storey: 5
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.696, y: 0}
  - {x: 5.696, y: 4.521}
  - {x: 0, y: 4.521}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 1.238
  g2_kn_m2: 0.903
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 0, y: 4.521}
  - {x: 5.696, y: 4.521}
  - {x: 5.696, y: 10.915}
  - {x: 0, y: 10.915}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 3.278
  g2_kn_m2: 1.357
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 4.521}
  - {x: 5.696, y: 4.521}
  - {x: 5.696, y: 10.915}
  - {x: 0, y: 10.915}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 0.835
  g2_kn_m2: 1.32
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.47
- storey: 3
  outline_m:
  - {x: 0, y: 4.521}
  - {x: 5.696, y: 4.521}
  - {x: 5.696, y: 10.915}
  - {x: 0, y: 10.915}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 2.173
  g2_kn_m2: 1.463
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.243
- storey: 4
  outline_m:
  - {x: 0, y: 4.521}
  - {x: 5.696, y: 4.521}
  - {x: 5.696, y: 10.915}
  - {x: 0, y: 10.915}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 3.209
  g2_kn_m2: 1.781
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.29
- storey: 5
  outline_m:
  - {x: 0, y: 4.521}
  - {x: 5.696, y: 4.521}
  - {x: 5.696, y: 10.915}
  - {x: 0, y: 10.915}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 0.823
  g2_kn_m2: 1.021
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 5.696, y: 0}
  - {x: 9.247, y: 0}
  - {x: 9.247, y: 4.521}
  - {x: 5.696, y: 4.521}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 2.581
  g2_kn_m2: 1.077
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 5.696, y: 0}
  - {x: 9.247, y: 0}
  - {x: 9.247, y: 4.521}
  - {x: 5.696, y: 4.521}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.406
  g2_kn_m2: 0.79
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 5.696, y: 0}
  - {x: 9.247, y: 0}
  - {x: 9.247, y: 4.521}
  - {x: 5.696, y: 4.521}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 3.105
  g2_kn_m2: 1.097
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: 5.696, y: 0}
  - {x: 9.247, y: 0}
  - {x: 9.247, y: 4.521}
  - {x: 5.696, y: 4.521}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 0.905
  g2_kn_m2: 1.62
  q_kn_m2: 2
  psi2: 0.3
- storey: 5
  outline_m:
  - {x: 5.696, y: 0}
  - {x: 9.247, y: 0}
  - {x: 9.247, y: 4.521}
  - {x: 5.696, y: 4.521}
  span_angle_deg: 0
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 2.118
  g2_kn_m2: 1.2
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 5.696, y: 4.521}
  - {x: 9.247, y: 4.521}
  - {x: 9.247, y: 10.915}
  - {x: 5.696, y: 10.915}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 3.434
  g2_kn_m2: 1.095
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 5.696, y: 4.521}
  - {x: 9.247, y: 4.521}
  - {x: 9.247, y: 10.915}
  - {x: 5.696, y: 10.915}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 2.814
  g2_kn_m2: 0.936
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 5.696, y: 4.521}
  - {x: 9.247, y: 4.521}
  - {x: 9.247, y: 10.915}
  - {x: 5.696, y: 10.915}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 3.421
  g2_kn_m2: 1.361
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: 5.696, y: 4.521}
  - {x: 9.247, y: 4.521}
  - {x: 9.247, y: 10.915}
  - {x: 5.696, y: 10.915}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.901
  g2_kn_m2: 1.09
  q_kn_m2: 2
  psi2: 0.3
- storey: 5
  outline_m:
  - {x: 5.696, y: 4.521}
  - {x: 9.247, y: 4.521}
  - {x: 9.247, y: 10.915}
  - {x: 5.696, y: 10.915}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 2.055
  g2_kn_m2: 1.898
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 9.247, y: 0}
  - {x: 14.661999999999999, y: 0}
  - {x: 14.661999999999999, y: 4.521}
  - {x: 9.247, y: 4.521}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 1.557
  g2_kn_m2: 0.685
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 9.247, y: 4.521}
  - {x: 14.661999999999999, y: 4.521}
  - {x: 14.661999999999999, y: 10.915}
  - {x: 9.247, y: 10.915}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 2.458
  g2_kn_m2: 1.918
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.193
ties:
- {storey: 1, capacity_kn: 106.96}
- {storey: 3, capacity_kn: 55.923}
- {storey: 4, capacity_kn: 73.047}
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: interlocking}
