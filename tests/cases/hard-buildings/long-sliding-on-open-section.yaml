# A pier slides far on an open section, and its plastic flow turns.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "long-sliding-on-open-section"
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
- {id: "m0", masonry_type: squared_stone}
storeys:
- {height_m: 3.711}
- {height_m: 3.861}
- {height_m: 3.774}
- {height_m: 3.371}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 5.14, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.56, 0.56, 0.56, 0.56]
  openings:
  - {storey: 1, offset_m: 1.514, width_m: 1.1540000000000001, sill_m: 0, height_m: 2.387}
  - {storey: 2, offset_m: 0.164, width_m: 1.635, sill_m: 1.067, height_m: 1.308}
  - {storey: 3, offset_m: 0.1, width_m: 0.9580000000000001, sill_m: 0, height_m: 2.243}
  - {storey: 3, offset_m: 2.256, width_m: 1.0470000000000002, sill_m: 0.887, height_m: 1.4369999999999998}
  - {storey: 4, offset_m: 2.075, width_m: 0.819, sill_m: 1.005, height_m: 1.15}
  to_storey: 4
  lintel: arch
- id: "w2"
  from_m: {x: 5.14, y: 5.615}
  to_m: {x: 0, y: 5.615}
  material: "m0"
  thickness_by_storey_m: [0.7929999999999999, 0.733, 0.673, 0.613]
  to_storey: 4
  line_loads:
  - {storey: 4, vertical_kn_m: 7.861, length_m: 3.424}
  overhangs:
  - {storey: 1, depth_m: 0.944, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: timber
- id: "w3"
  from_m: {x: 0, y: 10.342}
  to_m: {x: 5.14, y: 10.342}
  material: "m0"
  thickness_by_storey_m: [0.762, 0.702, 0.6419999999999999, 0.582]
  openings:
  - {storey: 2, offset_m: 0.1, width_m: 1.292, sill_m: 0.811, height_m: 1.241}
  - {storey: 2, offset_m: 1.3920000000000001, width_m: 1.824, sill_m: 1.149, height_m: 1.1760000000000002}
  - {storey: 3, offset_m: 0.1, width_m: 1.292, sill_m: 0, height_m: 2.041}
  - {storey: 3, offset_m: 1.3920000000000001, width_m: 1.824, sill_m: 0.932, height_m: 1.545}
  - {storey: 4, offset_m: 0.1, width_m: 1.292, sill_m: 0.937, height_m: 1.5090000000000001}
  - {storey: 4, offset_m: 1.3920000000000001, width_m: 1.824, sill_m: 0.987, height_m: 1.096}
  to_storey: 4
  lintel: arch
- id: "w4"
  from_m: {x: 0, y: 10.342}
  to_m: {x: 0, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.802, 0.742, 0.6819999999999999, 0.622]
  openings:
  - {storey: 1, offset_m: 2.413, width_m: 1.839, sill_m: 0.93, height_m: 1.2719999999999998}
  - {storey: 1, offset_m: 6.054, width_m: 1.141, sill_m: 1.089, height_m: 0.9529999999999998}
  - {storey: 4, offset_m: 2.413, width_m: 1.839, sill_m: 0.987, height_m: 1.4699999999999998}
  - {storey: 4, offset_m: 6.054, width_m: 1.141, sill_m: 0.99, height_m: 1.1039999999999999}
  to_storey: 4
  lintel: timber
- id: "w5"
  from_m: {x: 5.14, y: 10.342}
  to_m: {x: 5.14, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.41900000000000004, 0.41900000000000004, 0.41900000000000004, 0.41900000000000004]
  openings:
  - {storey: 1, offset_m: 1.442, width_m: 0.9299999999999999, sill_m: 0, height_m: 2.037}
  - {storey: 1, offset_m: 4.846, width_m: 1.2320000000000002, sill_m: 0.846, height_m: 1.4699999999999998}
  - {storey: 1, offset_m: 6.816, width_m: 1.3270000000000008, sill_m: 0.823, height_m: 1.6219999999999999}
  - {storey: 2, offset_m: 1.442, width_m: 0.9299999999999999, sill_m: 1.159, height_m: 0.8480000000000001}
  - {storey: 2, offset_m: 4.846, width_m: 1.2320000000000002, sill_m: 0.998, height_m: 1.3760000000000001}
  - {storey: 2, offset_m: 6.816, width_m: 1.3270000000000008, sill_m: 1.034, height_m: 1.4520000000000002}
  - {storey: 3, offset_m: 1.442, width_m: 0.9299999999999999, sill_m: 1.181, height_m: 1.0510000000000002}
  - {storey: 3, offset_m: 4.846, width_m: 1.2320000000000002, sill_m: 0, height_m: 2.486}
  - {storey: 3, offset_m: 6.816, width_m: 1.3270000000000008, sill_m: 0.827, height_m: 1.3479999999999999}
  - {storey: 4, offset_m: 1.442, width_m: 0.9299999999999999, sill_m: 0.931, height_m: 1.2399999999999998}
  - {storey: 4, offset_m: 4.846, width_m: 1.2320000000000002, sill_m: 1.172, height_m: 1.1780000000000002}
  - {storey: 4, offset_m: 6.816, width_m: 1.3270000000000008, sill_m: 1.066, height_m: 1.0609999999999997}
  to_storey: 4
  lintel: arch
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.14, y: 0}
  - {x: 5.14, y: 5.615}
  - {x: 0, y: 5.615}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 1.445
  g2_kn_m2: 1.125
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.14, y: 0}
  - {x: 5.14, y: 5.615}
  - {x: 0, y: 5.615}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.777
  g2_kn_m2: 0.999
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.14, y: 0}
  - {x: 5.14, y: 5.615}
  - {x: 0, y: 5.615}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 3.4
  g2_kn_m2: 0.551
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.239
- storey: 4
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.14, y: 0}
  - {x: 5.14, y: 5.615}
  - {x: 0, y: 5.615}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 2.317
  g2_kn_m2: 1.111
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.236
- storey: 1
  outline_m:
  - {x: 0, y: 5.615}
  - {x: 5.14, y: 5.615}
  - {x: 5.14, y: 10.342}
  - {x: 0, y: 10.342}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 3.008
  g2_kn_m2: 1.484
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.356
- storey: 2
  outline_m:
  - {x: 0, y: 5.615}
  - {x: 5.14, y: 5.615}
  - {x: 5.14, y: 10.342}
  - {x: 0, y: 10.342}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 3.121
  g2_kn_m2: 0.992
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 0, y: 5.615}
  - {x: 5.14, y: 5.615}
  - {x: 5.14, y: 10.342}
  - {x: 0, y: 10.342}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 1.384
  g2_kn_m2: 0.588
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: 0, y: 5.615}
  - {x: 5.14, y: 5.615}
  - {x: 5.14, y: 10.342}
  - {x: 0, y: 10.342}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 1.573
  g2_kn_m2: 1.903
  q_kn_m2: 2
  psi2: 0.3
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: interlocking}
