# A drop of the fourteenth pushover ends at 80% of the peak. No other pushover is near a threshold.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "one-pushover-near-threshold"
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
- {id: "m0", masonry_type: squared_stone}
- {id: "m1", masonry_type: split_stone, unit_strength_mpa: 18.469}
- {id: "m2", masonry_type: split_stone}
storeys:
- {height_m: 2.914}
- {height_m: 3.065}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 3.699, y: 0}
  material: "m1"
  thickness_by_storey_m: [0.451, 0.451]
  openings:
  - {storey: 1, offset_m: 0.167, width_m: 0.9929999999999999, sill_m: 1.18, height_m: 0.8739999999999999}
  - {storey: 2, offset_m: 0.167, width_m: 0.9929999999999999, sill_m: 1.164, height_m: 1.0410000000000001}
  to_storey: 2
  line_loads:
  - {storey: 2, vertical_kn_m: 4.49, length_m: 2.074}
  overhangs:
  - {storey: 1, depth_m: 0.848, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: arch
- id: "w2"
  from_m: {x: 3.35054008, y: 3.592}
  to_m: {x: -0.48132800000000003, y: 3.592}
  material: "m1"
  thickness_by_storey_m: [0.447, 0.387]
  openings:
  - {storey: 2, offset_m: 1.285, width_m: 1.3579999999999999, sill_m: 1.13, height_m: 1.009}
  to_storey: 2
  lintel: concrete_or_steel
- id: "w3"
  from_m: {x: -1.0611460000000001, y: 7.9190000000000005}
  to_m: {x: 2.93077781, y: 7.9190000000000005}
  material: "m1"
  thickness_by_storey_m: [0.454, 0.454]
  openings:
  - {storey: 1, offset_m: 1.934, width_m: 1.7909999999999997, sill_m: 0, height_m: 2.475}
  - {storey: 2, offset_m: 1.934, width_m: 1.7909999999999997, sill_m: 0, height_m: 2.341}
  to_storey: 2
  lintel: arch
- id: "w4"
  from_m: {x: 0, y: 0}
  to_m: {x: -1.0611460000000001, y: 7.9190000000000005}
  material: "m2"
  thickness_by_storey_m: [0.368, 0.368]
  openings:
  - {storey: 1, offset_m: 1.111, width_m: 1.8909999999999998, sill_m: 0.994, height_m: 1.0679999999999998}
  - {storey: 1, offset_m: 5.1339999999999995, width_m: 1.2220000000000004, sill_m: 1.112, height_m: 1.2969999999999997}
  - {storey: 2, offset_m: 1.111, width_m: 1.8909999999999998, sill_m: 1.2, height_m: 1.207}
  - {storey: 2, offset_m: 5.1339999999999995, width_m: 1.2220000000000004, sill_m: 1.192, height_m: 0.8089999999999999}
  to_storey: 2
  lintel: arch
- id: "w5"
  from_m: {x: 3.699, y: 0}
  to_m: {x: 2.93077781, y: 7.9190000000000005}
  material: "m2"
  thickness_by_storey_m: [0.565, 0.565]
  openings:
  - {storey: 1, offset_m: 4.032, width_m: 1.6850000000000005, sill_m: 1.066, height_m: 1.247}
  - {storey: 1, offset_m: 5.855, width_m: 1.2460000000000004, sill_m: 0, height_m: 2.315}
  - {storey: 2, offset_m: 4.032, width_m: 1.6850000000000005, sill_m: 1.055, height_m: 0.9970000000000001}
  - {storey: 2, offset_m: 5.855, width_m: 1.2460000000000004, sill_m: 0.904, height_m: 1.2120000000000002}
  to_storey: 2
  lintel: timber
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.699, y: 0}
  - {x: 3.35054008, y: 3.592}
  - {x: -0.48132800000000003, y: 3.592}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 3.146
  g2_kn_m2: 0.768
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.699, y: 0}
  - {x: 3.35054008, y: 3.592}
  - {x: -0.48132800000000003, y: 3.592}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 2.126
  g2_kn_m2: 1.766
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: -0.48132800000000003, y: 3.592}
  - {x: 3.35054008, y: 3.592}
  - {x: 2.93077781, y: 7.9190000000000005}
  - {x: -1.0611460000000001, y: 7.9190000000000005}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 2.469
  g2_kn_m2: 1.34
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: -0.48132800000000003, y: 3.592}
  - {x: 3.35054008, y: 3.592}
  - {x: 2.93077781, y: 7.9190000000000005}
  - {x: -1.0611460000000001, y: 7.9190000000000005}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 3.195
  g2_kn_m2: 1.008
  q_kn_m2: 2
  psi2: 0.3
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: interlocking}
