# The path forks straight after a drop.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "fork-after-drop"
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
- {id: "m0", masonry_type: split_stone}
- {id: "m1", masonry_type: semi_solid_brick_cement_mortar}
- {id: "m2", masonry_type: regular_soft_stone}
storeys:
- {height_m: 3.944}
- {height_m: 3.544}
walls:
- {id: "w1", from_m: {x: 0, y: 0}, to_m: {x: 10.913, y: 0}, material: "m2", thickness_by_storey_m: [0.505, 0.505], to_storey: 2, lintel: concrete_or_steel}
- id: "w2"
  from_m: {x: -0.402696, y: 5.922}
  to_m: {x: 10.510304, y: 5.922}
  material: "m1"
  thickness_by_storey_m: [0.366, 0.366]
  openings:
  - {storey: 1, offset_m: 6.695, width_m: 1.8499999999999996, sill_m: 1.035, height_m: 1.2670000000000001}
  - {storey: 1, offset_m: 9.203, width_m: 1.0199999999999996, sill_m: 0, height_m: 2.012}
  - {storey: 2, offset_m: 1.841, width_m: 1.1159999999999999, sill_m: 0.903, height_m: 1.4889999999999999}
  - {storey: 2, offset_m: 4.746, width_m: 0.8540000000000001, sill_m: 0, height_m: 2.231}
  - {storey: 2, offset_m: 6.695, width_m: 1.8499999999999996, sill_m: 0.905, height_m: 1.5119999999999998}
  - {storey: 2, offset_m: 9.203, width_m: 1.0199999999999996, sill_m: 0.963, height_m: 1.1509999999999998}
  to_storey: 2
  lintel: arch
- id: "w3"
  from_m: {x: 0, y: 0}
  to_m: {x: -0.402696, y: 5.922}
  material: "m0"
  thickness_by_storey_m: [0.41800000000000004, 0.35800000000000004]
  openings:
  - {storey: 1, offset_m: 2.13, width_m: 1.1799999999999997, sill_m: 1.143, height_m: 0.9549999999999998}
  - {storey: 1, offset_m: 3.3099999999999996, width_m: 1.7860000000000005, sill_m: 0, height_m: 2.413}
  - {storey: 2, offset_m: 1.843, width_m: 1.242, sill_m: 0, height_m: 2.186}
  to_storey: 2
  lintel: arch
- id: "w4"
  from_m: {x: 5.314304, y: 5.922}
  to_m: {x: 5.717, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.518, 0.458]
  openings:
  - {storey: 1, offset_m: 2.33, width_m: 0.7080000000000002, sill_m: 1.127, height_m: 1.1239999999999999}
  - {storey: 2, offset_m: 2.33, width_m: 0.7080000000000002, sill_m: 0.832, height_m: 1.472}
  to_storey: 2
  lintel: arch
- id: "w5"
  from_m: {x: 10.913, y: 0}
  to_m: {x: 10.510304, y: 5.922}
  material: "m1"
  thickness_by_storey_m: [0.40700000000000003, 0.34700000000000003]
  openings:
  - {storey: 1, offset_m: 1.59, width_m: 0.873, sill_m: 0.817, height_m: 1.6039999999999999}
  - {storey: 2, offset_m: 1.151, width_m: 1.378, sill_m: 0.885, height_m: 1.51}
  - {storey: 2, offset_m: 3.8069999999999995, width_m: 1.8689999999999998, sill_m: 0, height_m: 2.179}
  to_storey: 2
  gable: {height_m: 1.693}
  lintel: concrete_or_steel
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.717, y: 0}
  - {x: 5.314304, y: 5.922}
  - {x: -0.402696, y: 5.922}
  span_angle_deg: 0
  diaphragm: none
  g1_kn_m2: 1.417
  g2_kn_m2: 1.404
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.717, y: 0}
  - {x: 5.314304, y: 5.922}
  - {x: -0.402696, y: 5.922}
  span_angle_deg: 0
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 1.571
  g2_kn_m2: 1.354
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.44
  floor_type: hollow_clay_without_topping
- storey: 1
  outline_m:
  - {x: 5.717, y: 0}
  - {x: 10.913, y: 0}
  - {x: 10.510304, y: 5.922}
  - {x: 5.314304, y: 5.922}
  span_angle_deg: 90
  diaphragm: flexible
  g1_kn_m2: 1.707
  g2_kn_m2: 1.522
  q_kn_m2: 2
  psi2: 0.3
  floor_type: concrete_topping
- storey: 2
  outline_m:
  - {x: 5.717, y: 0}
  - {x: 10.913, y: 0}
  - {x: 10.510304, y: 5.922}
  - {x: 5.314304, y: 5.922}
  span_angle_deg: 0
  diaphragm: none
  g1_kn_m2: 1.178
  g2_kn_m2: 1.886
  q_kn_m2: 2
  psi2: 0.3
analysis: {pier_height_rule: openings, corners: coupled, untied_spandrels: interlocking}
