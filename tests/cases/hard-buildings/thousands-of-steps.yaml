# A pushover takes thousands of steps, along which rounding could grow.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "thousands-of-steps"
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
- {id: "m0", masonry_type: semi_solid_brick_cement_mortar}
storeys:
- {height_m: 3.856}
- {height_m: 3.594}
- {height_m: 3.265}
- {height_m: 3.924}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 5.779, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.41400000000000003, 0.41400000000000003, 0.41400000000000003, 0.41400000000000003]
  openings:
  - {storey: 2, offset_m: 1.043, width_m: 1.7989999999999997, sill_m: 0.888, height_m: 1.2240000000000002}
  - {storey: 2, offset_m: 2.9639999999999995, width_m: 0.8180000000000001, sill_m: 0.846, height_m: 1.5629999999999997}
  - {storey: 3, offset_m: 1.65, width_m: 1.702, sill_m: 0, height_m: 2.263}
  - {storey: 3, offset_m: 4.231999999999999, width_m: 1.2720000000000002, sill_m: 1.127, height_m: 1.1090000000000002}
  - {storey: 4, offset_m: 2.003, width_m: 1.209, sill_m: 1.196, height_m: 1.304}
  - {storey: 4, offset_m: 4.397, width_m: 0.9390000000000001, sill_m: 1.074, height_m: 0.9669999999999999}
  to_storey: 4
  line_loads:
  - {storey: 4, vertical_kn_m: 4.887, length_m: 0.529}
  overhangs:
  - {storey: 3, depth_m: 0.73, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: concrete_or_steel
- {id: "w2", from_m: {x: 0, y: 3.968}, to_m: {x: 5.779, y: 3.968}, material: "m0", thickness_by_storey_m: [0.571, 0.571, 0.571, 0.571], to_storey: 4, lintel: concrete_or_steel}
- id: "w3"
  from_m: {x: 0, y: 9.237}
  to_m: {x: 5.779, y: 9.237}
  material: "m0"
  thickness_by_storey_m: [0.46199999999999997, 0.46199999999999997, 0.46199999999999997, 0.46199999999999997]
  openings:
  - {storey: 1, offset_m: 2.244, width_m: 1.6549999999999998, sill_m: 1.007, height_m: 1.011}
  - {storey: 2, offset_m: 0.636, width_m: 1.221, sill_m: 1.052, height_m: 1.225}
  - {storey: 2, offset_m: 4.859, width_m: 0.7149999999999999, sill_m: 0.906, height_m: 1.2799999999999998}
  - {storey: 3, offset_m: 1.474, width_m: 0.7670000000000001, sill_m: 0.908, height_m: 1.491}
  - {storey: 4, offset_m: 0.672, width_m: 1.4849999999999999, sill_m: 1.179, height_m: 1.122}
  to_storey: 4
  lintel: concrete_or_steel
- id: "w4"
  from_m: {x: 0, y: 9.237}
  to_m: {x: 0, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.632, 0.632, 0.632, 0.632]
  openings:
  - {storey: 1, offset_m: 1.515, width_m: 1.042, sill_m: 1.17, height_m: 1.028}
  - {storey: 1, offset_m: 3.516, width_m: 0.8289999999999997, sill_m: 0.974, height_m: 1.183}
  - {storey: 1, offset_m: 6.423, width_m: 1.1719999999999997, sill_m: 0.984, height_m: 1.44}
  - {storey: 3, offset_m: 1.871, width_m: 1.259, sill_m: 0.949, height_m: 1.4330000000000003}
  - {storey: 3, offset_m: 5.037, width_m: 1.6189999999999998, sill_m: 1.15, height_m: 0.9780000000000002}
  - {storey: 4, offset_m: 2.419, width_m: 1.4140000000000001, sill_m: 0.965, height_m: 1.2470000000000003}
  - {storey: 4, offset_m: 4.519, width_m: 0.9480000000000004, sill_m: 0, height_m: 2.478}
  - {storey: 4, offset_m: 7.452, width_m: 0.8610000000000007, sill_m: 0.866, height_m: 1.596}
  to_storey: 4
  lintel: arch
- id: "w5"
  from_m: {x: 5.779, y: 0}
  to_m: {x: 5.779, y: 9.237}
  material: "m0"
  thickness_by_storey_m: [0.623, 0.563, 0.5029999999999999, 0.44299999999999995]
  openings:
  - {storey: 1, offset_m: 2.252, width_m: 1.222, sill_m: 0.902, height_m: 1.5299999999999998}
  - {storey: 1, offset_m: 7.475999999999999, width_m: 1.0359999999999996, sill_m: 0.871, height_m: 1.6270000000000002}
  - {storey: 2, offset_m: 4.677, width_m: 1.782, sill_m: 0, height_m: 2.348}
  - {storey: 2, offset_m: 7.475999999999999, width_m: 1.0359999999999996, sill_m: 0.805, height_m: 1.4989999999999997}
  - {storey: 3, offset_m: 2.252, width_m: 1.222, sill_m: 0.99, height_m: 1.0570000000000002}
  - {storey: 3, offset_m: 4.677, width_m: 1.782, sill_m: 1.098, height_m: 0.9970000000000001}
  - {storey: 3, offset_m: 7.475999999999999, width_m: 1.0359999999999996, sill_m: 0, height_m: 2.442}
  - {storey: 4, offset_m: 2.252, width_m: 1.222, sill_m: 0, height_m: 2.262}
  - {storey: 4, offset_m: 4.677, width_m: 1.782, sill_m: 0.898, height_m: 1.1099999999999999}
  - {storey: 4, offset_m: 7.475999999999999, width_m: 1.0359999999999996, sill_m: 0.871, height_m: 1.229}
  to_storey: 4
  lintel: arch
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.779, y: 0}
  - {x: 5.779, y: 3.968}
  - {x: 0, y: 3.968}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 1.012
  g2_kn_m2: 1.173
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.779, y: 0}
  - {x: 5.779, y: 3.968}
  - {x: 0, y: 3.968}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 1.696
  g2_kn_m2: 0.917
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.779, y: 0}
  - {x: 5.779, y: 3.968}
  - {x: 0, y: 3.968}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 2.971
  g2_kn_m2: 0.599
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.779, y: 0}
  - {x: 5.779, y: 3.968}
  - {x: 0, y: 3.968}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 1.678
  g2_kn_m2: 1.929
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 0, y: 3.968}
  - {x: 5.779, y: 3.968}
  - {x: 5.779, y: 9.237}
  - {x: 0, y: 9.237}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 2.219
  g2_kn_m2: 1.102
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 3.968}
  - {x: 5.779, y: 3.968}
  - {x: 5.779, y: 9.237}
  - {x: 0, y: 9.237}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 2.149
  g2_kn_m2: 1.521
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.172
- storey: 3
  outline_m:
  - {x: 0, y: 3.968}
  - {x: 5.779, y: 3.968}
  - {x: 5.779, y: 9.237}
  - {x: 0, y: 9.237}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 1.503
  g2_kn_m2: 1.441
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: 0, y: 3.968}
  - {x: 5.779, y: 3.968}
  - {x: 5.779, y: 9.237}
  - {x: 0, y: 9.237}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 1.216
  g2_kn_m2: 0.517
  q_kn_m2: 2
  psi2: 0.3
analysis: {pier_height_rule: openings, corners: coupled, untied_spandrels: interlocking}
