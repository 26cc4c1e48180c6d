# The depth of a snap decides whether a third pier fails with two others, so its index jumps with the step.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "snap-overshoots"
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
- {id: "m1", masonry_type: semi_solid_brick_cement_mortar}
- {id: "m2", masonry_type: rough_hewn_stone}
storeys:
- {height_m: 3.638}
- {height_m: 3.349}
- {height_m: 3.17}
- {height_m: 3.252}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 10.166, y: 0}
  material: "m1"
  thickness_by_storey_m: [0.63, 0.63, 0.63, 0.63]
  openings:
  - {storey: 1, offset_m: 2.348, width_m: 1.499, sill_m: 0.855, height_m: 1.29}
  - {storey: 1, offset_m: 3.847, width_m: 1.1940000000000004, sill_m: 0.991, height_m: 1.3359999999999999}
  - {storey: 1, offset_m: 7.277, width_m: 1.4820000000000002, sill_m: 0.976, height_m: 1.109}
  - {storey: 2, offset_m: 3.847, width_m: 1.1940000000000004, sill_m: 0.818, height_m: 1.241}
  - {storey: 2, offset_m: 7.277, width_m: 1.4820000000000002, sill_m: 0.977, height_m: 1.088}
  - {storey: 3, offset_m: 2.348, width_m: 1.499, sill_m: 0.994, height_m: 1.317}
  - {storey: 3, offset_m: 3.847, width_m: 1.1940000000000004, sill_m: 0, height_m: 2.118}
  - {storey: 3, offset_m: 7.277, width_m: 1.4820000000000002, sill_m: 1.119, height_m: 0.9760000000000002}
  - {storey: 4, offset_m: 2.348, width_m: 1.499, sill_m: 0.811, height_m: 1.21}
  - {storey: 4, offset_m: 3.847, width_m: 1.1940000000000004, sill_m: 1.112, height_m: 1.3009999999999997}
  - {storey: 4, offset_m: 7.277, width_m: 1.4820000000000002, sill_m: 0.862, height_m: 1.408}
  to_storey: 4
  lintel: timber
- id: "w2"
  from_m: {x: 0, y: 4.402}
  to_m: {x: 10.166, y: 4.402}
  material: "m0"
  thickness_by_storey_m: [0.544, 0.544, 0.544, 0.544]
  openings:
  - {storey: 1, offset_m: 1.101, width_m: 0.9100000000000001, sill_m: 0.983, height_m: 1.024}
  - {storey: 1, offset_m: 3.137, width_m: 1.7549999999999994, sill_m: 0.833, height_m: 1.426}
  - {storey: 1, offset_m: 5.605, width_m: 0.7539999999999996, sill_m: 0.822, height_m: 1.408}
  - {storey: 1, offset_m: 8.113, width_m: 1.5090000000000003, sill_m: 1.013, height_m: 1.1600000000000001}
  - {storey: 2, offset_m: 0.672, width_m: 1.77, sill_m: 1.148, height_m: 1.2010000000000003}
  - {storey: 2, offset_m: 3.624, width_m: 1.8750000000000004, sill_m: 0, height_m: 2.478}
  - {storey: 2, offset_m: 7.677, width_m: 1.3230000000000004, sill_m: 0, height_m: 2.097}
  - {storey: 3, offset_m: 0.1, width_m: 0.707, sill_m: 0.94, height_m: 1.241}
  - {storey: 3, offset_m: 2.694, width_m: 0.79, sill_m: 0.923, height_m: 1.5110000000000001}
  - {storey: 3, offset_m: 5.221, width_m: 1.4340000000000002, sill_m: 1.093, height_m: 1.138}
  - {storey: 3, offset_m: 8.154, width_m: 1.282, sill_m: 0, height_m: 2.348}
  - {storey: 4, offset_m: 1.194, width_m: 0.8540000000000001, sill_m: 1.06, height_m: 1.3599999999999999}
  - {storey: 4, offset_m: 4.375, width_m: 1.3149999999999995, sill_m: 0.948, height_m: 1.1}
  - {storey: 4, offset_m: 6.77, width_m: 1.2199999999999998, sill_m: 1.147, height_m: 1.325}
  - {storey: 4, offset_m: 7.989999999999999, width_m: 1.162, sill_m: 0, height_m: 2.132}
  to_storey: 4
  lintel: arch
- id: "w3"
  from_m: {x: 10.166, y: 9.886}
  to_m: {x: 6.278, y: 9.886}
  material: "m0"
  thickness_by_storey_m: [0.536, 0.536, 0.536, 0.536]
  openings:
  - {storey: 2, offset_m: 1.711, width_m: 1.485, sill_m: 1.145, height_m: 1.3370000000000002}
  - {storey: 3, offset_m: 2.213, width_m: 0.9459999999999997, sill_m: 0.812, height_m: 1.382}
  - {storey: 4, offset_m: 0.761, width_m: 0.8649999999999999, sill_m: 1.01, height_m: 1.406}
  to_storey: 4
  lintel: concrete_or_steel
- id: "w4"
  from_m: {x: 0, y: 0}
  to_m: {x: 0, y: 4.402}
  material: "m0"
  thickness_by_storey_m: [0.7110000000000001, 0.651, 0.591, 0.531]
  openings:
  - {storey: 1, offset_m: 1.786, width_m: 1.016, sill_m: 1.068, height_m: 1.4129999999999998}
  - {storey: 2, offset_m: 1.89, width_m: 1.868, sill_m: 0.858, height_m: 1.4129999999999998}
  - {storey: 4, offset_m: 1.889, width_m: 1.692, sill_m: 0.974, height_m: 1.3139999999999998}
  to_storey: 4
  lintel: timber
- {id: "w5", from_m: {x: 6.278, y: 0}, to_m: {x: 6.278, y: 9.886}, material: "m1", thickness_by_storey_m: [0.6739999999999999, 0.614, 0.554, 0.494], to_storey: 4, lintel: concrete_or_steel}
- id: "w6"
  from_m: {x: 10.166, y: 9.886}
  to_m: {x: 10.166, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.627, 0.567, 0.5069999999999999, 0.44699999999999995]
  openings:
  - {storey: 1, offset_m: 0.1, width_m: 1.641, sill_m: 1.105, height_m: 1.0790000000000002}
  - {storey: 1, offset_m: 2.66, width_m: 0.8660000000000001, sill_m: 1.153, height_m: 1.0939999999999999}
  - {storey: 1, offset_m: 5.119, width_m: 1.7969999999999997, sill_m: 0.84, height_m: 1.468}
  - {storey: 2, offset_m: 0.1, width_m: 1.641, sill_m: 1.198, height_m: 1.25}
  - {storey: 2, offset_m: 2.66, width_m: 0.8660000000000001, sill_m: 1.062, height_m: 1.212}
  - {storey: 2, offset_m: 5.119, width_m: 1.7969999999999997, sill_m: 0.917, height_m: 1.16}
  - {storey: 3, offset_m: 0.1, width_m: 1.641, sill_m: 0.878, height_m: 1.431}
  - {storey: 3, offset_m: 2.66, width_m: 0.8660000000000001, sill_m: 1.105, height_m: 1.3530000000000002}
  - {storey: 3, offset_m: 5.119, width_m: 1.7969999999999997, sill_m: 1.035, height_m: 1.3960000000000001}
  - {storey: 4, offset_m: 0.1, width_m: 1.641, sill_m: 1.14, height_m: 1.019}
  - {storey: 4, offset_m: 2.66, width_m: 0.8660000000000001, sill_m: 0, height_m: 2.109}
  - {storey: 4, offset_m: 5.119, width_m: 1.7969999999999997, sill_m: 0.988, height_m: 1.512}
  to_storey: 4
  lintel: timber
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 6.278, y: 0}
  - {x: 6.278, y: 4.402}
  - {x: 0, y: 4.402}
  span_angle_deg: 90
  diaphragm: flexible
  g1_kn_m2: 1.223
  g2_kn_m2: 0.806
  q_kn_m2: 2
  psi2: 0.3
  floor_type: hollow_clay_without_topping
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 6.278, y: 0}
  - {x: 6.278, y: 4.402}
  - {x: 0, y: 4.402}
  span_angle_deg: 0
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 1.316
  g2_kn_m2: 1.139
  q_kn_m2: 2
  psi2: 0.3
  floor_type: single_boarding
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 6.278, y: 0}
  - {x: 6.278, y: 4.402}
  - {x: 0, y: 4.402}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 0.703
  g2_kn_m2: 1.346
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.342
  floor_type: hollow_clay_without_topping
- storey: 4
  outline_m:
  - {x: 0, y: 0}
  - {x: 6.278, y: 0}
  - {x: 6.278, y: 4.402}
  - {x: 0, y: 4.402}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 2.785
  g2_kn_m2: 1.593
  q_kn_m2: 2
  psi2: 0.3
  floor_type: steel_and_brick
- storey: 1
  outline_m:
  - {x: 6.278, y: 0}
  - {x: 10.166, y: 0}
  - {x: 10.166, y: 4.402}
  - {x: 6.278, y: 4.402}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 1.691
  g2_kn_m2: 1.987
  q_kn_m2: 2
  psi2: 0.3
  floor_type: double_boarding
- storey: 2
  outline_m:
  - {x: 6.278, y: 0}
  - {x: 10.166, y: 0}
  - {x: 10.166, y: 4.402}
  - {x: 6.278, y: 4.402}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 2.231
  g2_kn_m2: 0.543
  q_kn_m2: 2
  psi2: 0.3
  floor_type: steel_and_brick
- storey: 3
  outline_m:
  - {x: 6.278, y: 0}
  - {x: 10.166, y: 0}
  - {x: 10.166, y: 4.402}
  - {x: 6.278, y: 4.402}
  span_angle_deg: 0
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 1.191
  g2_kn_m2: 1.938
  q_kn_m2: 2
  psi2: 0.3
  floor_type: hollow_clay_without_topping
- storey: 4
  outline_m:
  - {x: 6.278, y: 0}
  - {x: 10.166, y: 0}
  - {x: 10.166, y: 4.402}
  - {x: 6.278, y: 4.402}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 1.135
  g2_kn_m2: 1.151
  q_kn_m2: 2
  psi2: 0.3
  floor_type: steel_and_brick
- storey: 1
  outline_m:
  - {x: 6.278, y: 4.402}
  - {x: 10.166, y: 4.402}
  - {x: 10.166, y: 9.886}
  - {x: 6.278, y: 9.886}
  span_angle_deg: 90
  diaphragm: flexible
  g1_kn_m2: 1.405
  g2_kn_m2: 1.177
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.336
  floor_type: concrete_topping
- storey: 2
  outline_m:
  - {x: 6.278, y: 4.402}
  - {x: 10.166, y: 4.402}
  - {x: 10.166, y: 9.886}
  - {x: 6.278, y: 9.886}
  span_angle_deg: 0
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 3.328
  g2_kn_m2: 0.826
  q_kn_m2: 2
  psi2: 0.3
  floor_type: single_boarding
- storey: 3
  outline_m:
  - {x: 6.278, y: 4.402}
  - {x: 10.166, y: 4.402}
  - {x: 10.166, y: 9.886}
  - {x: 6.278, y: 9.886}
  span_angle_deg: 90
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 2.323
  g2_kn_m2: 1.804
  q_kn_m2: 2
  psi2: 0.3
  floor_type: single_boarding
- storey: 4
  outline_m:
  - {x: 6.278, y: 4.402}
  - {x: 10.166, y: 4.402}
  - {x: 10.166, y: 9.886}
  - {x: 6.278, y: 9.886}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 3.177
  g2_kn_m2: 0.937
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.348
  floor_type: hollow_clay_without_topping
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: no_strength}
