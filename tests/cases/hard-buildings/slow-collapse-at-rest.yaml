# A wall is a mechanism under its weights, and its equilibrium takes many hundreds of corrections to find.
format_version: 1
name: "slow-collapse-at-rest"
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
- {id: "m0", masonry_type: solid_brick_lime_mortar}
- {id: "m1", masonry_type: rubble_stone, unit_strength_mpa: 9.039}
storeys:
- {height_m: 2.813}
- {height_m: 3.065}
- {height_m: 3.781}
- {height_m: 3.642}
- {height_m: 3.941}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 3.633, y: 0}
  material: "m1"
  thickness_by_storey_m: [0.595, 0.595, 0.595, 0.595, 0.595]
  openings:
  - {storey: 1, offset_m: 0.953, width_m: 0.842, sill_m: 1.141, height_m: 1.335}
  - {storey: 1, offset_m: 1.967, width_m: 0.9659999999999997, sill_m: 0.98, height_m: 1.4769999999999999}
  - {storey: 2, offset_m: 1.967, width_m: 0.9659999999999997, sill_m: 0, height_m: 2.377}
  - {storey: 3, offset_m: 0.953, width_m: 0.842, sill_m: 1.198, height_m: 0.9950000000000001}
  - {storey: 3, offset_m: 1.967, width_m: 0.9659999999999997, sill_m: 0, height_m: 2.344}
  - {storey: 4, offset_m: 0.953, width_m: 0.842, sill_m: 0, height_m: 2.451}
  - {storey: 4, offset_m: 1.967, width_m: 0.9659999999999997, sill_m: 0.956, height_m: 1.399}
  - {storey: 5, offset_m: 0.953, width_m: 0.842, sill_m: 0, height_m: 2.193}
  - {storey: 5, offset_m: 1.967, width_m: 0.9659999999999997, sill_m: 1.049, height_m: 1.343}
  to_storey: 5
  lintel: timber
- id: "w2"
  from_m: {x: 0, y: 4.348}
  to_m: {x: 3.633, y: 4.348}
  material: "m0"
  thickness_by_storey_m: [0.673, 0.673, 0.673, 0.673, 0.673]
  openings:
  - {storey: 1, offset_m: 0.825, width_m: 1.7020000000000002, sill_m: 1.076, height_m: 1.3889999999999998}
  - {storey: 2, offset_m: 0.825, width_m: 1.7020000000000002, sill_m: 0, height_m: 2.174}
  - {storey: 3, offset_m: 0.825, width_m: 1.7020000000000002, sill_m: 1.096, height_m: 1.029}
  - {storey: 4, offset_m: 0.825, width_m: 1.7020000000000002, sill_m: 0.828, height_m: 1.5540000000000003}
  - {storey: 5, offset_m: 0.825, width_m: 1.7020000000000002, sill_m: 0.845, height_m: 1.655}
  to_storey: 5
  lintel: concrete_or_steel
- id: "w3"
  from_m: {x: 0, y: 0}
  to_m: {x: 0, y: 4.348}
  material: "m0"
  thickness_by_storey_m: [0.694, 0.634, 0.5740000000000001, 0.514, 0.454]
  openings:
  - {storey: 1, offset_m: 1.468, width_m: 1.061, sill_m: 1.011, height_m: 1.09}
  - {storey: 2, offset_m: 2.153, width_m: 0.7530000000000001, sill_m: 0.818, height_m: 1.38}
  - {storey: 3, offset_m: 0.1, width_m: 1.894, sill_m: 0.82, height_m: 1.3960000000000004}
  - {storey: 3, offset_m: 1.994, width_m: 1.3429999999999997, sill_m: 1.188, height_m: 1.027}
  - {storey: 4, offset_m: 1.888, width_m: 1.254, sill_m: 0.856, height_m: 1.541}
  - {storey: 5, offset_m: 1.087, width_m: 1.769, sill_m: 0.876, height_m: 1.4860000000000002}
  to_storey: 5
  lintel: timber
- id: "w4"
  from_m: {x: 3.633, y: 4.348}
  to_m: {x: 3.633, y: 0}
  material: "m1"
  thickness_by_storey_m: [0.49, 0.49, 0.49, 0.49, 0.49]
  to_storey: 5
  line_loads:
  - {storey: 5, vertical_kn_m: 7.727, length_m: 1.068}
  overhangs:
  - {storey: 5, depth_m: 1.082, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: timber
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.633, y: 0}
  - {x: 3.633, y: 4.348}
  - {x: 0, y: 4.348}
  span_angle_deg: 0
  diaphragm: none
  g1_kn_m2: 2.432
  g2_kn_m2: 1.922
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.633, y: 0}
  - {x: 3.633, y: 4.348}
  - {x: 0, y: 4.348}
  span_angle_deg: 90
  diaphragm: none
  tied_to_walls: true
  g1_kn_m2: 1.391
  g2_kn_m2: 0.955
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.633, y: 0}
  - {x: 3.633, y: 4.348}
  - {x: 0, y: 4.348}
  span_angle_deg: 0
  diaphragm: none
  tied_to_walls: true
  g1_kn_m2: 1.632
  g2_kn_m2: 0.744
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.633, y: 0}
  - {x: 3.633, y: 4.348}
  - {x: 0, y: 4.348}
  span_angle_deg: 90
  diaphragm: none
  g1_kn_m2: 0.92
  g2_kn_m2: 1.835
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.269
- storey: 5
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.633, y: 0}
  - {x: 3.633, y: 4.348}
  - {x: 0, y: 4.348}
  span_angle_deg: 0
  diaphragm: none
  g1_kn_m2: 1.122
  g2_kn_m2: 0.775
  q_kn_m2: 2
  psi2: 0.3
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: interlocking, patterns: [modal, adaptive]}
