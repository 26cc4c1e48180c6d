# A snap is followed at once by a failure.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "failure-straight-after-snap"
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
storeys:
- {height_m: 3.824}
- {height_m: 3.795}
- {height_m: 3.703}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 4.03, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.554, 0.494, 0.434]
  openings:
  - {storey: 1, offset_m: 0.768, width_m: 0.978, sill_m: 1.072, height_m: 1.2029999999999998}
  - {storey: 3, offset_m: 0.768, width_m: 0.978, sill_m: 0.939, height_m: 1.294}
  to_storey: 3
  lintel: timber
- id: "w2"
  from_m: {x: 2.45122, y: 5.37}
  to_m: {x: -1.5787799999999999, y: 5.37}
  material: "m0"
  thickness_by_storey_m: [0.6669999999999999, 0.607, 0.5469999999999999]
  openings:
  - {storey: 2, offset_m: 1.41, width_m: 1.8960000000000001, sill_m: 0, height_m: 2.187}
  - {storey: 3, offset_m: 2.039, width_m: 1.339, sill_m: 1.028, height_m: 1.185}
  to_storey: 3
  lintel: concrete_or_steel
- id: "w3"
  from_m: {x: -3.4886039999999996, y: 11.866}
  to_m: {x: 0.5413960000000007, y: 11.866}
  material: "m0"
  thickness_by_storey_m: [0.413, 0.413, 0.413]
  openings:
  - {storey: 2, offset_m: 1.597, width_m: 1.0269999999999997, sill_m: 0.816, height_m: 1.6100000000000003}
  - {storey: 3, offset_m: 1.597, width_m: 1.0269999999999997, sill_m: 0, height_m: 2.123}
  to_storey: 3
  lintel: timber
- id: "w4"
  from_m: {x: 0, y: 0}
  to_m: {x: -3.4886039999999996, y: 11.866}
  material: "m0"
  thickness_by_storey_m: [0.6689999999999999, 0.609, 0.5489999999999999]
  openings:
  - {storey: 1, offset_m: 7.1450000000000005, width_m: 0.9349999999999996, sill_m: 0.968, height_m: 1.056}
  - {storey: 1, offset_m: 9.738, width_m: 1.8409999999999993, sill_m: 0.856, height_m: 1.3690000000000002}
  - {storey: 2, offset_m: 2.108, width_m: 1.6750000000000003, sill_m: 1.009, height_m: 1.392}
  - {storey: 2, offset_m: 8.369, width_m: 1.713000000000001, sill_m: 0.948, height_m: 1.404}
  - {storey: 3, offset_m: 1.156, width_m: 1.793, sill_m: 0.953, height_m: 1.1180000000000003}
  - {storey: 3, offset_m: 4.074, width_m: 1.5169999999999995, sill_m: 1.059, height_m: 1.143}
  - {storey: 3, offset_m: 5.590999999999999, width_m: 1.8689999999999998, sill_m: 1.096, height_m: 1.2119999999999997}
  - {storey: 3, offset_m: 8.901, width_m: 0.7089999999999996, sill_m: 1.135, height_m: 0.917}
  to_storey: 3
  lintel: arch
- id: "w5"
  from_m: {x: 0.5413960000000007, y: 11.866}
  to_m: {x: 4.03, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.379, 0.379, 0.379]
  openings:
  - {storey: 1, offset_m: 1.074, width_m: 1.131, sill_m: 1.042, height_m: 1.1489999999999998}
  - {storey: 1, offset_m: 4.478, width_m: 1.641, sill_m: 0, height_m: 2.441}
  - {storey: 1, offset_m: 7.153, width_m: 1.4370000000000003, sill_m: 1.03, height_m: 1.3059999999999998}
  - {storey: 1, offset_m: 10.878, width_m: 0.8100000000000005, sill_m: 0, height_m: 2.381}
  - {storey: 2, offset_m: 1.074, width_m: 1.131, sill_m: 0.821, height_m: 1.3230000000000002}
  - {storey: 2, offset_m: 4.478, width_m: 1.641, sill_m: 0.968, height_m: 1.5100000000000002}
  - {storey: 2, offset_m: 7.153, width_m: 1.4370000000000003, sill_m: 1.072, height_m: 1.04}
  - {storey: 2, offset_m: 10.878, width_m: 0.8100000000000005, sill_m: 1.012, height_m: 1.3370000000000002}
  - {storey: 3, offset_m: 1.074, width_m: 1.131, sill_m: 0, height_m: 2.157}
  - {storey: 3, offset_m: 4.478, width_m: 1.641, sill_m: 0.88, height_m: 1.472}
  - {storey: 3, offset_m: 7.153, width_m: 1.4370000000000003, sill_m: 0.88, height_m: 1.544}
  - {storey: 3, offset_m: 10.878, width_m: 0.8100000000000005, sill_m: 1.018, height_m: 1.309}
  to_storey: 3
  lintel: arch
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.03, y: 0}
  - {x: 2.45122, y: 5.37}
  - {x: -1.5787799999999999, y: 5.37}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 2.362
  g2_kn_m2: 1.552
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.03, y: 0}
  - {x: 2.45122, y: 5.37}
  - {x: -1.5787799999999999, y: 5.37}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 1.562
  g2_kn_m2: 1.073
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.03, y: 0}
  - {x: 2.45122, y: 5.37}
  - {x: -1.5787799999999999, y: 5.37}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 1.136
  g2_kn_m2: 0.617
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: -1.5787799999999999, y: 5.37}
  - {x: 2.45122, y: 5.37}
  - {x: 0.5413960000000007, y: 11.866}
  - {x: -3.4886039999999996, y: 11.866}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 1.901
  g2_kn_m2: 0.766
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: -1.5787799999999999, y: 5.37}
  - {x: 2.45122, y: 5.37}
  - {x: 0.5413960000000007, y: 11.866}
  - {x: -3.4886039999999996, y: 11.866}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 1.278
  g2_kn_m2: 1.056
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: -1.5787799999999999, y: 5.37}
  - {x: 2.45122, y: 5.37}
  - {x: 0.5413960000000007, y: 11.866}
  - {x: -3.4886039999999996, y: 11.866}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 2.223
  g2_kn_m2: 1.239
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.278
analysis: {pier_height_rule: openings, corners: coupled, untied_spandrels: no_strength}
