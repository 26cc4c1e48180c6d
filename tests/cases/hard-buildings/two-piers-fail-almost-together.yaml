# Two piers reach their drift limits almost together.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "two-piers-fail-almost-together"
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
- {id: "m0", masonry_type: semi_solid_brick_cement_mortar}
- {id: "m1", masonry_type: regular_soft_stone}
- {id: "m2", masonry_type: irregular_soft_stone, unit_strength_mpa: 7.206}
storeys:
- {height_m: 3.424}
- {height_m: 3.244}
- {height_m: 3.057}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 11.779, y: 0}
  material: "m2"
  thickness_by_storey_m: [0.5429999999999999, 0.483, 0.423]
  openings:
  - {storey: 1, offset_m: 1.4, width_m: 1.7280000000000002, sill_m: 1.116, height_m: 1.092}
  - {storey: 1, offset_m: 5.051, width_m: 0.718, sill_m: 0.828, height_m: 1.229}
  - {storey: 1, offset_m: 5.998, width_m: 1.58, sill_m: 0.865, height_m: 1.402}
  - {storey: 1, offset_m: 9.454, width_m: 1.2119999999999997, sill_m: 1.141, height_m: 1.271}
  - {storey: 2, offset_m: 1.4, width_m: 1.7280000000000002, sill_m: 0.983, height_m: 1.1999999999999997}
  - {storey: 2, offset_m: 5.051, width_m: 0.718, sill_m: 0.909, height_m: 1.4999999999999998}
  - {storey: 2, offset_m: 5.998, width_m: 1.58, sill_m: 1.174, height_m: 1.169}
  - {storey: 2, offset_m: 9.454, width_m: 1.2119999999999997, sill_m: 0.877, height_m: 1.1529999999999998}
  - {storey: 3, offset_m: 1.4, width_m: 1.7280000000000002, sill_m: 0, height_m: 2.078}
  - {storey: 3, offset_m: 5.051, width_m: 0.718, sill_m: 0.908, height_m: 1.4889999999999999}
  - {storey: 3, offset_m: 9.454, width_m: 1.2119999999999997, sill_m: 1.028, height_m: 1.218}
  to_storey: 3
  lintel: concrete_or_steel
- id: "w2"
  from_m: {x: 17.082, y: 0}
  to_m: {x: 11.779, y: 0}
  material: "m1"
  thickness_by_storey_m: [0.536, 0.536]
  openings:
  - {storey: 1, offset_m: 1.651, width_m: 1.3189999999999997, sill_m: 1.133, height_m: 1.084}
  - {storey: 2, offset_m: 1.651, width_m: 1.3189999999999997, sill_m: 0, height_m: 2.363}
  to_storey: 2
  lintel: timber
- id: "w3"
  from_m: {x: 11.779, y: 4.504}
  to_m: {x: 0, y: 4.504}
  material: "m0"
  thickness_by_storey_m: [0.618, 0.618, 0.618]
  openings:
  - {storey: 1, offset_m: 1.29, width_m: 1.262, sill_m: 1.001, height_m: 1.0670000000000002}
  - {storey: 1, offset_m: 6.6000000000000005, width_m: 1.3609999999999998, sill_m: 1.097, height_m: 1.334}
  - {storey: 1, offset_m: 9.288, width_m: 1.6709999999999994, sill_m: 1.133, height_m: 1.145}
  - {storey: 2, offset_m: 1.29, width_m: 1.262, sill_m: 0, height_m: 2.386}
  - {storey: 2, offset_m: 3.793, width_m: 1.1139999999999999, sill_m: 0.995, height_m: 1.2479999999999998}
  - {storey: 2, offset_m: 6.6000000000000005, width_m: 1.3609999999999998, sill_m: 0, height_m: 2.065}
  - {storey: 2, offset_m: 9.288, width_m: 1.6709999999999994, sill_m: 0, height_m: 2.091}
  - {storey: 3, offset_m: 1.29, width_m: 1.262, sill_m: 1.075, height_m: 1.313}
  - {storey: 3, offset_m: 3.793, width_m: 1.1139999999999999, sill_m: 1.032, height_m: 1.3969999999999998}
  - {storey: 3, offset_m: 6.6000000000000005, width_m: 1.3609999999999998, sill_m: 0.969, height_m: 1.5140000000000002}
  - {storey: 3, offset_m: 9.288, width_m: 1.6709999999999994, sill_m: 0.915, height_m: 1.097}
  to_storey: 3
  line_loads:
  - {storey: 3, vertical_kn_m: 1.669, length_m: 2.849}
  overhangs:
  - {storey: 3, depth_m: 0.94, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: arch
- id: "w4"
  from_m: {x: 17.082, y: 4.504}
  to_m: {x: 11.779, y: 4.504}
  material: "m2"
  thickness_by_storey_m: [0.496, 0.436]
  openings:
  - {storey: 1, offset_m: 0.607, width_m: 1.4120000000000001, sill_m: 0.841, height_m: 1.566}
  - {storey: 1, offset_m: 2.118, width_m: 0.7749999999999999, sill_m: 0.852, height_m: 1.4820000000000002}
  - {storey: 2, offset_m: 1.184, width_m: 1.39, sill_m: 0.837, height_m: 1.176}
  - {storey: 2, offset_m: 2.835, width_m: 0.819, sill_m: 1.193, height_m: 1.197}
  to_storey: 2
  lintel: concrete_or_steel
- {id: "w5", from_m: {x: 0, y: 0}, to_m: {x: 0, y: 4.504}, material: "m0", thickness_by_storey_m: [0.713, 0.653, 0.593], to_storey: 3, lintel: timber}
- id: "w6"
  from_m: {x: 6.415, y: 0}
  to_m: {x: 6.415, y: 4.504}
  material: "m0"
  thickness_by_storey_m: [0.375, 0.375, 0.375]
  openings:
  - {storey: 2, offset_m: 1.761, width_m: 1.0370000000000001, sill_m: 0.96, height_m: 1.225}
  - {storey: 3, offset_m: 2.455, width_m: 1.174, sill_m: 1.043, height_m: 1.394}
  to_storey: 3
  lintel: timber
- id: "w7"
  from_m: {x: 11.779, y: 0}
  to_m: {x: 11.779, y: 4.504}
  material: "m0"
  thickness_by_storey_m: [0.457, 0.457, 0.457]
  openings:
  - {storey: 1, offset_m: 1.39, width_m: 1.4240000000000002, sill_m: 0, height_m: 2.009}
  - {storey: 2, offset_m: 1.39, width_m: 1.4240000000000002, sill_m: 0.874, height_m: 1.291}
  - {storey: 3, offset_m: 1.39, width_m: 1.4240000000000002, sill_m: 0.981, height_m: 1.2770000000000001}
  to_storey: 3
  gable: {height_m: 1.65}
  lintel: arch
- id: "w8"
  from_m: {x: 17.082, y: 0}
  to_m: {x: 17.082, y: 4.504}
  material: "m1"
  thickness_by_storey_m: [0.525, 0.525]
  openings:
  - {storey: 1, offset_m: 1.06, width_m: 0.935, sill_m: 0.898, height_m: 1.459}
  - {storey: 2, offset_m: 1.06, width_m: 0.935, sill_m: 0, height_m: 2.374}
  to_storey: 2
  lintel: arch
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 6.415, y: 0}
  - {x: 6.415, y: 4.504}
  - {x: 0, y: 4.504}
  span_angle_deg: 90
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 2.334
  g2_kn_m2: 1.698
  q_kn_m2: 2
  psi2: 0.3
  floor_type: single_boarding
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 6.415, y: 0}
  - {x: 6.415, y: 4.504}
  - {x: 0, y: 4.504}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 2.362
  g2_kn_m2: 1.248
  q_kn_m2: 2
  psi2: 0.3
  floor_type: concrete_topping
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 6.415, y: 0}
  - {x: 6.415, y: 4.504}
  - {x: 0, y: 4.504}
  span_angle_deg: 0
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 1.289
  g2_kn_m2: 1.391
  q_kn_m2: 2
  psi2: 0.3
  floor_type: single_boarding
- storey: 1
  outline_m:
  - {x: 6.415, y: 0}
  - {x: 11.779, y: 0}
  - {x: 11.779, y: 4.504}
  - {x: 6.415, y: 4.504}
  span_angle_deg: 0
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 1.729
  g2_kn_m2: 1.073
  q_kn_m2: 2
  psi2: 0.3
  floor_type: hollow_clay_without_topping
- storey: 2
  outline_m:
  - {x: 6.415, y: 0}
  - {x: 11.779, y: 0}
  - {x: 11.779, y: 4.504}
  - {x: 6.415, y: 4.504}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 0.848
  g2_kn_m2: 0.768
  q_kn_m2: 2
  psi2: 0.3
  floor_type: single_boarding
- storey: 3
  outline_m:
  - {x: 6.415, y: 0}
  - {x: 11.779, y: 0}
  - {x: 11.779, y: 4.504}
  - {x: 6.415, y: 4.504}
  span_angle_deg: 90
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 1.805
  g2_kn_m2: 1.832
  q_kn_m2: 2
  psi2: 0.3
  floor_type: hollow_clay_without_topping
- storey: 1
  outline_m:
  - {x: 11.779, y: 0}
  - {x: 17.082, y: 0}
  - {x: 17.082, y: 4.504}
  - {x: 11.779, y: 4.504}
  span_angle_deg: 90
  diaphragm: flexible
  g1_kn_m2: 0.676
  g2_kn_m2: 0.856
  q_kn_m2: 2
  psi2: 0.3
  floor_type: hollow_clay_without_topping
- storey: 2
  outline_m:
  - {x: 11.779, y: 0}
  - {x: 17.082, y: 0}
  - {x: 17.082, y: 4.504}
  - {x: 11.779, y: 4.504}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 1.468
  g2_kn_m2: 0.565
  q_kn_m2: 2
  psi2: 0.3
  floor_type: hollow_clay_without_topping
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: no_strength}
