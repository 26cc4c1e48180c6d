# A pier turns back at its drift limit.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "pier-turns-back-at-drift-limit"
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
- {id: "m0", masonry_type: rough_hewn_stone, unit_strength_mpa: 13.915}
storeys:
- {height_m: 3.481}
- {height_m: 3.781}
- {height_m: 3.258}
- {height_m: 3.065}
- {height_m: 3.421}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 9.163, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.877, 0.817, 0.757, 0.6970000000000001, 0.637]
  openings:
  - {storey: 1, offset_m: 4.9079999999999995, width_m: 1.5940000000000003, sill_m: 1.126, height_m: 0.8799999999999999}
  - {storey: 2, offset_m: 1.065, width_m: 1.597, sill_m: 0.857, height_m: 1.2910000000000001}
  - {storey: 2, offset_m: 4.9079999999999995, width_m: 1.5940000000000003, sill_m: 1.181, height_m: 0.9750000000000001}
  - {storey: 4, offset_m: 1.065, width_m: 1.597, sill_m: 0.916, height_m: 1.177}
  - {storey: 4, offset_m: 4.9079999999999995, width_m: 1.5940000000000003, sill_m: 1.1, height_m: 1.209}
  - {storey: 5, offset_m: 1.065, width_m: 1.597, sill_m: 1.124, height_m: 0.8979999999999997}
  - {storey: 5, offset_m: 4.9079999999999995, width_m: 1.5940000000000003, sill_m: 0, height_m: 2.02}
  to_storey: 5
  lintel: arch
- id: "w2"
  from_m: {x: 0, y: 5.861}
  to_m: {x: 9.163, y: 5.861}
  material: "m0"
  thickness_by_storey_m: [0.5900000000000001, 0.5900000000000001, 0.5900000000000001, 0.5900000000000001, 0.5900000000000001]
  openings:
  - {storey: 1, offset_m: 2.165, width_m: 1.713, sill_m: 0.904, height_m: 1.282}
  - {storey: 1, offset_m: 5.3, width_m: 1.7839999999999998, sill_m: 1.05, height_m: 1.0879999999999999}
  - {storey: 2, offset_m: 2.165, width_m: 1.713, sill_m: 0.813, height_m: 1.2380000000000002}
  - {storey: 2, offset_m: 5.3, width_m: 1.7839999999999998, sill_m: 0, height_m: 2.196}
  - {storey: 3, offset_m: 2.165, width_m: 1.713, sill_m: 1.126, height_m: 1.2390000000000003}
  - {storey: 3, offset_m: 5.3, width_m: 1.7839999999999998, sill_m: 1.163, height_m: 1.0969999999999998}
  - {storey: 4, offset_m: 2.165, width_m: 1.713, sill_m: 0.885, height_m: 1.421}
  - {storey: 4, offset_m: 5.3, width_m: 1.7839999999999998, sill_m: 1.13, height_m: 0.887}
  - {storey: 5, offset_m: 2.165, width_m: 1.713, sill_m: 0, height_m: 2.259}
  - {storey: 5, offset_m: 5.3, width_m: 1.7839999999999998, sill_m: 0, height_m: 2.091}
  to_storey: 5
  lintel: concrete_or_steel
- id: "w3"
  from_m: {x: 0, y: 0}
  to_m: {x: 0, y: 5.861}
  material: "m0"
  thickness_by_storey_m: [0.467, 0.467, 0.467, 0.467, 0.467]
  to_storey: 5
  line_loads:
  - {storey: 5, vertical_kn_m: 1.471, length_m: 0.774}
  overhangs:
  - {storey: 2, depth_m: 1.122, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: timber
- id: "w4"
  from_m: {x: 4.453, y: 5.861}
  to_m: {x: 4.453, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.904, 0.8440000000000001, 0.784, 0.724, 0.664]
  openings:
  - {storey: 1, offset_m: 1.464, width_m: 0.7050000000000001, sill_m: 1.161, height_m: 0.871}
  - {storey: 1, offset_m: 2.279, width_m: 1.3860000000000001, sill_m: 1.141, height_m: 0.9889999999999999}
  - {storey: 2, offset_m: 1.464, width_m: 0.7050000000000001, sill_m: 0.957, height_m: 1.25}
  - {storey: 2, offset_m: 2.279, width_m: 1.3860000000000001, sill_m: 0.884, height_m: 1.4010000000000002}
  - {storey: 3, offset_m: 1.464, width_m: 0.7050000000000001, sill_m: 1.07, height_m: 1.2950000000000002}
  - {storey: 3, offset_m: 2.279, width_m: 1.3860000000000001, sill_m: 1.157, height_m: 1.0419999999999998}
  - {storey: 4, offset_m: 1.464, width_m: 0.7050000000000001, sill_m: 1.152, height_m: 1.1770000000000003}
  - {storey: 5, offset_m: 1.464, width_m: 0.7050000000000001, sill_m: 1.148, height_m: 0.8630000000000002}
  - {storey: 5, offset_m: 2.279, width_m: 1.3860000000000001, sill_m: 1.19, height_m: 1.2730000000000001}
  to_storey: 5
  lintel: concrete_or_steel
- id: "w5"
  from_m: {x: 9.163, y: 5.861}
  to_m: {x: 9.163, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.884, 0.8240000000000001, 0.764, 0.704, 0.644]
  openings:
  - {storey: 1, offset_m: 2.491, width_m: 0.7330000000000001, sill_m: 0, height_m: 2.343}
  - {storey: 2, offset_m: 2.491, width_m: 0.7330000000000001, sill_m: 0.938, height_m: 1.328}
  - {storey: 3, offset_m: 2.491, width_m: 0.7330000000000001, sill_m: 1.01, height_m: 1.378}
  - {storey: 4, offset_m: 2.491, width_m: 0.7330000000000001, sill_m: 0.979, height_m: 1.3979999999999997}
  - {storey: 5, offset_m: 2.491, width_m: 0.7330000000000001, sill_m: 1.104, height_m: 1.0269999999999997}
  to_storey: 5
  lintel: arch
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.453, y: 0}
  - {x: 4.453, y: 5.861}
  - {x: 0, y: 5.861}
  span_angle_deg: 90
  diaphragm: none
  tied_to_walls: true
  g1_kn_m2: 3.375
  g2_kn_m2: 1.268
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.453, y: 0}
  - {x: 4.453, y: 5.861}
  - {x: 0, y: 5.861}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 0.629
  g2_kn_m2: 1.656
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.453, y: 0}
  - {x: 4.453, y: 5.861}
  - {x: 0, y: 5.861}
  span_angle_deg: 90
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 1.832
  g2_kn_m2: 1.46
  q_kn_m2: 2
  psi2: 0.3
  floor_type: steel_and_brick
- storey: 4
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.453, y: 0}
  - {x: 4.453, y: 5.861}
  - {x: 0, y: 5.861}
  span_angle_deg: 90
  diaphragm: none
  tied_to_walls: true
  g1_kn_m2: 3.433
  g2_kn_m2: 0.91
  q_kn_m2: 2
  psi2: 0.3
- storey: 5
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.453, y: 0}
  - {x: 4.453, y: 5.861}
  - {x: 0, y: 5.861}
  span_angle_deg: 0
  diaphragm: none
  tied_to_walls: true
  g1_kn_m2: 0.704
  g2_kn_m2: 1.89
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.332
- storey: 1
  outline_m:
  - {x: 4.453, y: 0}
  - {x: 9.163, y: 0}
  - {x: 9.163, y: 5.861}
  - {x: 4.453, y: 5.861}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 0.779
  g2_kn_m2: 1.532
  q_kn_m2: 2
  psi2: 0.3
  floor_type: concrete_topping
- storey: 2
  outline_m:
  - {x: 4.453, y: 0}
  - {x: 9.163, y: 0}
  - {x: 9.163, y: 5.861}
  - {x: 4.453, y: 5.861}
  span_angle_deg: 90
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 3.452
  g2_kn_m2: 1.033
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.153
  floor_type: single_boarding
- storey: 3
  outline_m:
  - {x: 4.453, y: 0}
  - {x: 9.163, y: 0}
  - {x: 9.163, y: 5.861}
  - {x: 4.453, y: 5.861}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 0.945
  g2_kn_m2: 1.706
  q_kn_m2: 2
  psi2: 0.3
  floor_type: double_boarding
- storey: 4
  outline_m:
  - {x: 4.453, y: 0}
  - {x: 9.163, y: 0}
  - {x: 9.163, y: 5.861}
  - {x: 4.453, y: 5.861}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 0.627
  g2_kn_m2: 0.505
  q_kn_m2: 2
  psi2: 0.3
- storey: 5
  outline_m:
  - {x: 4.453, y: 0}
  - {x: 9.163, y: 0}
  - {x: 9.163, y: 5.861}
  - {x: 4.453, y: 5.861}
  span_angle_deg: 90
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 0.841
  g2_kn_m2: 0.897
  q_kn_m2: 2
  psi2: 0.3
  floor_type: double_boarding
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: no_strength}
