# A drop ends at 80% of the peak, and the weight of the floors decides on which side.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "floor-weight-decides-the-fall"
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
- {id: "m0", masonry_type: solid_brick_lime_mortar, unit_strength_mpa: 18.569}
- {id: "m1", masonry_type: solid_brick_lime_mortar, unit_strength_mpa: 17.783}
- {id: "m2", masonry_type: split_stone}
storeys:
- {height_m: 3.975}
- {height_m: 2.715}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 12.491, y: 0}
  material: "m2"
  thickness_by_storey_m: [0.539, 0.47900000000000004]
  openings:
  - {storey: 1, offset_m: 1.818, width_m: 0.9319999999999999, sill_m: 1.052, height_m: 1.126}
  - {storey: 1, offset_m: 4.925, width_m: 0.7060000000000004, sill_m: 0.856, height_m: 1.5300000000000002}
  - {storey: 1, offset_m: 6.27, width_m: 1.8350000000000009, sill_m: 0.814, height_m: 1.428}
  - {storey: 1, offset_m: 8.282, width_m: 0.7690000000000001, sill_m: 0.921, height_m: 1.1239999999999999}
  - {storey: 1, offset_m: 10.861, width_m: 0.9450000000000003, sill_m: 0, height_m: 2.476}
  - {storey: 2, offset_m: 1.818, width_m: 0.9319999999999999, sill_m: 0.835, height_m: 1.2850000000000001}
  - {storey: 2, offset_m: 4.925, width_m: 0.7060000000000004, sill_m: 1.098, height_m: 1.006}
  - {storey: 2, offset_m: 6.27, width_m: 1.8350000000000009, sill_m: 0.977, height_m: 1.347}
  - {storey: 2, offset_m: 8.282, width_m: 0.7690000000000001, sill_m: 1.143, height_m: 0.9480000000000002}
  - {storey: 2, offset_m: 10.861, width_m: 0.9450000000000003, sill_m: 0.89, height_m: 1.2969999999999997}
  to_storey: 2
  lintel: concrete_or_steel
- id: "w2"
  from_m: {x: 0.766474, y: 4.882}
  to_m: {x: 13.257474, y: 4.882}
  material: "m1"
  thickness_by_storey_m: [0.433, 0.433]
  openings:
  - {storey: 1, offset_m: 1.761, width_m: 1.5800000000000003, sill_m: 1.012, height_m: 1.133}
  - {storey: 1, offset_m: 4.362, width_m: 1.6419999999999995, sill_m: 1.147, height_m: 0.897}
  - {storey: 1, offset_m: 8.175, width_m: 1.7170000000000005, sill_m: 0.957, height_m: 1.112}
  - {storey: 1, offset_m: 10.611, width_m: 1.5399999999999991, sill_m: 0, height_m: 2.129}
  - {storey: 2, offset_m: 4.769, width_m: 0.944, sill_m: 0.92, height_m: 1.488}
  - {storey: 2, offset_m: 7.075, width_m: 0.9110000000000005, sill_m: 0.819, height_m: 1.197}
  - {storey: 2, offset_m: 10.241, width_m: 1.2590000000000003, sill_m: 0, height_m: 2.034}
  to_storey: 2
  line_loads:
  - {storey: 2, vertical_kn_m: 3.687, length_m: 4.933}
  overhangs:
  - {storey: 1, depth_m: 1.169, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: arch
- id: "w3"
  from_m: {x: 1.7488229999999998, y: 11.139}
  to_m: {x: 14.239823, y: 11.139}
  material: "m0"
  thickness_by_storey_m: [0.384, 0.384]
  openings:
  - {storey: 1, offset_m: 2.463, width_m: 1.021, sill_m: 0, height_m: 2.344}
  - {storey: 1, offset_m: 5.67, width_m: 1.404, sill_m: 0.824, height_m: 1.2310000000000003}
  - {storey: 1, offset_m: 9.399000000000001, width_m: 1.298, sill_m: 1.092, height_m: 0.9550000000000001}
  - {storey: 2, offset_m: 2.463, width_m: 1.021, sill_m: 1.196, height_m: 1.139}
  - {storey: 2, offset_m: 5.67, width_m: 1.404, sill_m: 0.821, height_m: 1.4270000000000003}
  - {storey: 2, offset_m: 9.399000000000001, width_m: 1.298, sill_m: 0.893, height_m: 1.136}
  to_storey: 2
  lintel: arch
- id: "w4"
  from_m: {x: 0, y: 0}
  to_m: {x: 1.7488229999999998, y: 11.139}
  material: "m2"
  thickness_by_storey_m: [0.47000000000000003, 0.47000000000000003]
  openings:
  - {storey: 1, offset_m: 1.967, width_m: 1.662, sill_m: 1.117, height_m: 0.9329999999999998}
  - {storey: 1, offset_m: 5.385999999999999, width_m: 1.803, sill_m: 0.903, height_m: 1.404}
  - {storey: 1, offset_m: 8.463999999999999, width_m: 0.827, sill_m: 1.115, height_m: 1.352}
  - {storey: 2, offset_m: 1.967, width_m: 1.662, sill_m: 0, height_m: 2.477}
  - {storey: 2, offset_m: 5.385999999999999, width_m: 1.803, sill_m: 0.853, height_m: 1.547}
  - {storey: 2, offset_m: 8.463999999999999, width_m: 0.827, sill_m: 0.851, height_m: 1.23}
  - {storey: 2, offset_m: 10.100999999999999, width_m: 0.9809999999999999, sill_m: 1.028, height_m: 1.072}
  to_storey: 2
  lintel: arch
- {id: "w5", from_m: {x: 3.516, y: 0}, to_m: {x: 5.264823, y: 11.139}, material: "m0", thickness_by_storey_m: [0.42300000000000004, 0.42300000000000004], to_storey: 2, gable: {height_m: 1.753}, lintel: timber}
- id: "w6"
  from_m: {x: 7.592, y: 0}
  to_m: {x: 9.340823, y: 11.139}
  material: "m1"
  thickness_by_storey_m: [0.527, 0.527]
  openings:
  - {storey: 2, offset_m: 2.225, width_m: 1.343, sill_m: 0, height_m: 2.154}
  - {storey: 2, offset_m: 4.845000000000001, width_m: 1.5600000000000005, sill_m: 0, height_m: 2.173}
  - {storey: 2, offset_m: 8.011000000000001, width_m: 0.9410000000000007, sill_m: 1.181, height_m: 0.9459999999999997}
  - {storey: 2, offset_m: 9.732000000000001, width_m: 0.8209999999999997, sill_m: 1.153, height_m: 0.952}
  to_storey: 2
  lintel: concrete_or_steel
- id: "w7"
  from_m: {x: 14.239823, y: 11.139}
  to_m: {x: 12.491, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.41000000000000003, 0.35000000000000003]
  openings:
  - {storey: 1, offset_m: 2.225, width_m: 1.5340000000000003, sill_m: 0.885, height_m: 1.3949999999999998}
  - {storey: 1, offset_m: 5.117000000000001, width_m: 0.9030000000000005, sill_m: 0, height_m: 2.435}
  - {storey: 1, offset_m: 7.009, width_m: 1.3330000000000002, sill_m: 0, height_m: 2.019}
  - {storey: 1, offset_m: 9.037, width_m: 1.6989999999999998, sill_m: 0.938, height_m: 1.1199999999999999}
  - {storey: 2, offset_m: 2.225, width_m: 1.5340000000000003, sill_m: 1.077, height_m: 1.0830000000000002}
  - {storey: 2, offset_m: 5.117000000000001, width_m: 0.9030000000000005, sill_m: 1.108, height_m: 1.2839999999999998}
  - {storey: 2, offset_m: 7.009, width_m: 1.3330000000000002, sill_m: 1.026, height_m: 1.151}
  - {storey: 2, offset_m: 9.037, width_m: 1.6989999999999998, sill_m: 1.065, height_m: 1.0899999999999999}
  to_storey: 2
  lintel: concrete_or_steel
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.516, y: 0}
  - {x: 4.282474, y: 4.882}
  - {x: 0.766474, y: 4.882}
  span_angle_deg: 90
  diaphragm: flexible
  g1_kn_m2: 1.922
  g2_kn_m2: 1.538
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.209
  floor_type: steel_and_brick
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.516, y: 0}
  - {x: 4.282474, y: 4.882}
  - {x: 0.766474, y: 4.882}
  span_angle_deg: 0
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 3.27
  g2_kn_m2: 1.116
  q_kn_m2: 2
  psi2: 0.3
  floor_type: double_boarding
- storey: 1
  outline_m:
  - {x: 0.766474, y: 4.882}
  - {x: 4.282474, y: 4.882}
  - {x: 5.264823, y: 11.139}
  - {x: 1.7488229999999998, y: 11.139}
  span_angle_deg: 90
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 2.602
  g2_kn_m2: 0.531
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.392
  floor_type: double_boarding
- storey: 2
  outline_m:
  - {x: 0.766474, y: 4.882}
  - {x: 4.282474, y: 4.882}
  - {x: 5.264823, y: 11.139}
  - {x: 1.7488229999999998, y: 11.139}
  span_angle_deg: 90
  diaphragm: flexible
  g1_kn_m2: 0.758
  g2_kn_m2: 1.789
  q_kn_m2: 2
  psi2: 0.3
  floor_type: double_boarding
- storey: 1
  outline_m:
  - {x: 3.516, y: 0}
  - {x: 7.592, y: 0}
  - {x: 8.358474, y: 4.882}
  - {x: 4.282474, y: 4.882}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 1.459
  g2_kn_m2: 1.357
  q_kn_m2: 2
  psi2: 0.3
  floor_type: single_boarding
- storey: 2
  outline_m:
  - {x: 3.516, y: 0}
  - {x: 7.592, y: 0}
  - {x: 8.358474, y: 4.882}
  - {x: 4.282474, y: 4.882}
  span_angle_deg: 90
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 0.737
  g2_kn_m2: 1.947
  q_kn_m2: 2
  psi2: 0.3
  floor_type: concrete_topping
- storey: 1
  outline_m:
  - {x: 4.282474, y: 4.882}
  - {x: 8.358474, y: 4.882}
  - {x: 9.340823, y: 11.139}
  - {x: 5.264823, y: 11.139}
  span_angle_deg: 90
  diaphragm: flexible
  g1_kn_m2: 2.133
  g2_kn_m2: 0.685
  q_kn_m2: 2
  psi2: 0.3
  floor_type: single_boarding
- storey: 2
  outline_m:
  - {x: 4.282474, y: 4.882}
  - {x: 8.358474, y: 4.882}
  - {x: 9.340823, y: 11.139}
  - {x: 5.264823, y: 11.139}
  span_angle_deg: 90
  diaphragm: flexible
  g1_kn_m2: 1.921
  g2_kn_m2: 0.946
  q_kn_m2: 2
  psi2: 0.3
  floor_type: concrete_topping
- storey: 1
  outline_m:
  - {x: 7.592, y: 0}
  - {x: 12.491, y: 0}
  - {x: 13.257474, y: 4.882}
  - {x: 8.358474, y: 4.882}
  span_angle_deg: 90
  diaphragm: flexible
  g1_kn_m2: 2.979
  g2_kn_m2: 0.702
  q_kn_m2: 2
  psi2: 0.3
  floor_type: concrete_topping
- storey: 2
  outline_m:
  - {x: 7.592, y: 0}
  - {x: 12.491, y: 0}
  - {x: 13.257474, y: 4.882}
  - {x: 8.358474, y: 4.882}
  span_angle_deg: 90
  diaphragm: flexible
  g1_kn_m2: 1.464
  g2_kn_m2: 1.082
  q_kn_m2: 2
  psi2: 0.3
  floor_type: steel_and_brick
- storey: 1
  outline_m:
  - {x: 8.358474, y: 4.882}
  - {x: 13.257474, y: 4.882}
  - {x: 14.239823, y: 11.139}
  - {x: 9.340823, y: 11.139}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 1.392
  g2_kn_m2: 0.556
  q_kn_m2: 2
  psi2: 0.3
  floor_type: concrete_topping
- storey: 2
  outline_m:
  - {x: 8.358474, y: 4.882}
  - {x: 13.257474, y: 4.882}
  - {x: 14.239823, y: 11.139}
  - {x: 9.340823, y: 11.139}
  span_angle_deg: 90
  diaphragm: flexible
  g1_kn_m2: 1.139
  g2_kn_m2: 1.684
  q_kn_m2: 2
  psi2: 0.3
  floor_type: hollow_clay_without_topping
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: no_strength}
