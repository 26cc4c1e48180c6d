# A second building in which a yield is undone within one long step.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "yield-undone-within-step-again"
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
- {id: "m0", masonry_type: rubble_stone}
- {id: "m1", masonry_type: squared_stone, unit_strength_mpa: 17.018}
- {id: "m2", masonry_type: solid_brick_lime_mortar}
storeys:
- {height_m: 3.152}
- {height_m: 3.508}
walls:
- id: "w1"
  from_m: {x: 4.419, y: 0}
  to_m: {x: 0, y: 0}
  material: "m1"
  thickness_by_storey_m: [0.493, 0.493]
  openings:
  - {storey: 1, offset_m: 1.748, width_m: 1.7299999999999998, sill_m: 1.049, height_m: 1.4250000000000003}
  - {storey: 2, offset_m: 1.748, width_m: 1.7299999999999998, sill_m: 0.812, height_m: 1.461}
  to_storey: 2
  lintel: timber
- id: "w2"
  from_m: {x: 4.419, y: 0}
  to_m: {x: 8.736999999999998, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.45899999999999996]
  to_storey: 1
  line_loads:
  - {storey: 1, vertical_kn_m: 3.397, length_m: 4.166}
  overhangs:
  - {storey: 1, depth_m: 0.844, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: arch
- id: "w3"
  from_m: {x: 4.419, y: 4.093}
  to_m: {x: 0, y: 4.093}
  material: "m1"
  thickness_by_storey_m: [0.47900000000000004, 0.47900000000000004]
  openings:
  - {storey: 1, offset_m: 2.156, width_m: 0.9489999999999998, sill_m: 0.829, height_m: 1.51}
  - {storey: 1, offset_m: 3.105, width_m: 1.0000000000000004, sill_m: 0, height_m: 2.072}
  - {storey: 2, offset_m: 0.1, width_m: 1.366, sill_m: 0.979, height_m: 1.384}
  - {storey: 2, offset_m: 2.156, width_m: 0.9489999999999998, sill_m: 0.966, height_m: 1.4429999999999998}
  - {storey: 2, offset_m: 3.105, width_m: 1.0000000000000004, sill_m: 0.848, height_m: 1.3860000000000001}
  to_storey: 2
  lintel: timber
- id: "w4"
  from_m: {x: 8.736999999999998, y: 4.093}
  to_m: {x: 4.419, y: 4.093}
  material: "m0"
  thickness_by_storey_m: [0.375]
  openings:
  - {storey: 1, offset_m: 2.152, width_m: 1.499, sill_m: 1.009, height_m: 1.0580000000000003}
  to_storey: 1
  lintel: concrete_or_steel
- {id: "w5", from_m: {x: 0, y: 0}, to_m: {x: 0, y: 4.093}, material: "m2", thickness_by_storey_m: [0.35700000000000004, 0.35700000000000004], to_storey: 2, lintel: arch}
- id: "w6"
  from_m: {x: 4.419, y: 0}
  to_m: {x: 4.419, y: 4.093}
  material: "m1"
  thickness_by_storey_m: [0.48000000000000004, 0.42000000000000004]
  openings:
  - {storey: 1, offset_m: 1.667, width_m: 0.796, sill_m: 1.172, height_m: 0.8619999999999999}
  - {storey: 2, offset_m: 1.63, width_m: 1.5979999999999999, sill_m: 0.963, height_m: 1.2559999999999998}
  to_storey: 2
  lintel: arch
- {id: "w7", from_m: {x: 8.736999999999998, y: 4.093}, to_m: {x: 8.736999999999998, y: 0}, material: "m1", thickness_by_storey_m: [0.493], to_storey: 1, lintel: arch}
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.419, y: 0}
  - {x: 4.419, y: 4.093}
  - {x: 0, y: 4.093}
  span_angle_deg: 0
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 3.457
  g2_kn_m2: 1.142
  q_kn_m2: 2
  psi2: 0.3
  floor_type: steel_and_brick
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.419, y: 0}
  - {x: 4.419, y: 4.093}
  - {x: 0, y: 4.093}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 1.602
  g2_kn_m2: 0.633
  q_kn_m2: 2
  psi2: 0.3
  floor_type: steel_and_brick
- storey: 1
  outline_m:
  - {x: 4.419, y: 0}
  - {x: 8.736999999999998, y: 0}
  - {x: 8.736999999999998, y: 4.093}
  - {x: 4.419, y: 4.093}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 3.363
  g2_kn_m2: 1.257
  q_kn_m2: 2
  psi2: 0.3
  floor_type: hollow_clay_without_topping
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: interlocking}
