# An adaptive pattern changes fast at first.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "adaptive-pattern-changes-fast"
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
- {id: "m0", masonry_type: split_stone, unit_strength_mpa: 6.615}
- {id: "m1", masonry_type: irregular_soft_stone}
- {id: "m2", masonry_type: irregular_soft_stone}
storeys:
- {height_m: 3.337}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 17.092, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.33299999999999996]
  openings:
  - {storey: 1, offset_m: 2.133, width_m: 1.7389999999999999, sill_m: 0.922, height_m: 1.17}
  - {storey: 1, offset_m: 4.035, width_m: 1.771, sill_m: 0.847, height_m: 1.2959999999999998}
  - {storey: 1, offset_m: 7.36, width_m: 1.1930000000000005, sill_m: 0.873, height_m: 1.1980000000000002}
  - {storey: 1, offset_m: 9.607, width_m: 1.620000000000001, sill_m: 1.168, height_m: 1.0450000000000002}
  - {storey: 1, offset_m: 12.071, width_m: 1.314, sill_m: 0, height_m: 2.474}
  to_storey: 1
  lintel: timber
- id: "w2"
  from_m: {x: 17.092, y: 6.203}
  to_m: {x: 0, y: 6.203}
  material: "m2"
  thickness_by_storey_m: [0.44699999999999995]
  openings:
  - {storey: 1, offset_m: 0.704, width_m: 1.209, sill_m: 0.873, height_m: 1.4349999999999998}
  - {storey: 1, offset_m: 2.6020000000000003, width_m: 1.8849999999999998, sill_m: 0.84, height_m: 1.3920000000000003}
  - {storey: 1, offset_m: 6.210000000000001, width_m: 0.7480000000000002, sill_m: 1.051, height_m: 0.954}
  - {storey: 1, offset_m: 8.749, width_m: 1.314, sill_m: 0.843, height_m: 1.483}
  - {storey: 1, offset_m: 10.063, width_m: 0.9559999999999995, sill_m: 0.813, height_m: 1.4389999999999998}
  - {storey: 1, offset_m: 12.245000000000001, width_m: 1.4510000000000005, sill_m: 0, height_m: 2.129}
  to_storey: 1
  line_loads:
  - {storey: 1, vertical_kn_m: 3.715, length_m: 3.709}
  overhangs:
  - {storey: 1, depth_m: 1.015, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: concrete_or_steel
- id: "w3"
  from_m: {x: 0, y: 9.741}
  to_m: {x: 17.092, y: 9.741}
  material: "m2"
  thickness_by_storey_m: [0.366]
  openings:
  - {storey: 1, offset_m: 4.159, width_m: 0.8549999999999995, sill_m: 1.102, height_m: 1.3429999999999997}
  - {storey: 1, offset_m: 5.853999999999999, width_m: 0.8559999999999999, sill_m: 0.931, height_m: 1.4649999999999999}
  - {storey: 1, offset_m: 8.527999999999999, width_m: 1.2390000000000008, sill_m: 1.151, height_m: 1.1409999999999998}
  - {storey: 1, offset_m: 11.552, width_m: 1.17, sill_m: 0.826, height_m: 1.3569999999999998}
  - {storey: 1, offset_m: 14.937999999999999, width_m: 0.7910000000000004, sill_m: 0.952, height_m: 1.053}
  to_storey: 1
  gable: {height_m: 1.761}
  lintel: timber
- {id: "w4", from_m: {x: 0, y: 13.112}, to_m: {x: 17.092, y: 13.112}, material: "m2", thickness_by_storey_m: [0.32399999999999995], to_storey: 1, lintel: timber}
- id: "w5"
  from_m: {x: 0, y: 13.112}
  to_m: {x: 0, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.33799999999999997]
  openings:
  - {storey: 1, offset_m: 1.101, width_m: 1.3849999999999998, sill_m: 0.993, height_m: 1.1630000000000003}
  - {storey: 1, offset_m: 3.548, width_m: 0.7309999999999999, sill_m: 1.168, height_m: 1.0490000000000002}
  - {storey: 1, offset_m: 5.364, width_m: 1.83, sill_m: 1.11, height_m: 1.223}
  - {storey: 1, offset_m: 8.416, width_m: 0.8170000000000002, sill_m: 0.897, height_m: 1.329}
  - {storey: 1, offset_m: 10.176, width_m: 1.1519999999999992, sill_m: 0.836, height_m: 1.588}
  to_storey: 1
  lintel: arch
- {id: "w6", from_m: {x: 5.846, y: 0}, to_m: {x: 5.846, y: 13.112}, material: "m1", thickness_by_storey_m: [0.45799999999999996], to_storey: 1, gable: {height_m: 1.027}, lintel: arch}
- id: "w7"
  from_m: {x: 11.767, y: 0}
  to_m: {x: 11.767, y: 13.112}
  material: "m0"
  thickness_by_storey_m: [0.493]
  openings:
  - {storey: 1, offset_m: 1.333, width_m: 0.7740000000000002, sill_m: 1.18, height_m: 1.2750000000000001}
  - {storey: 1, offset_m: 3.7670000000000003, width_m: 1.5540000000000003, sill_m: 0, height_m: 2.458}
  - {storey: 1, offset_m: 8.503, width_m: 1.7680000000000007, sill_m: 0, height_m: 2.358}
  to_storey: 1
  lintel: concrete_or_steel
- id: "w8"
  from_m: {x: 17.092, y: 13.112}
  to_m: {x: 17.092, y: 0}
  material: "m1"
  thickness_by_storey_m: [0.45399999999999996]
  openings:
  - {storey: 1, offset_m: 0.988, width_m: 1.2319999999999998, sill_m: 0.848, height_m: 1.495}
  - {storey: 1, offset_m: 3.921, width_m: 1.4120000000000004, sill_m: 0, height_m: 2.096}
  - {storey: 1, offset_m: 6.869999999999999, width_m: 1.4450000000000003, sill_m: 0, height_m: 2.248}
  - {storey: 1, offset_m: 10.719, width_m: 1.8249999999999993, sill_m: 1.172, height_m: 1.2300000000000002}
  to_storey: 1
  lintel: arch
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.846, y: 0}
  - {x: 5.846, y: 6.203}
  - {x: 0, y: 6.203}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 2.019
  g2_kn_m2: 0.759
  q_kn_m2: 2
  psi2: 0.3
  floor_type: concrete_topping
- storey: 1
  outline_m:
  - {x: 0, y: 6.203}
  - {x: 5.846, y: 6.203}
  - {x: 5.846, y: 9.741}
  - {x: 0, y: 9.741}
  span_angle_deg: 90
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 2.892
  g2_kn_m2: 1.557
  q_kn_m2: 2
  psi2: 0.3
  floor_type: steel_and_brick
- storey: 1
  outline_m:
  - {x: 0, y: 9.741}
  - {x: 5.846, y: 9.741}
  - {x: 5.846, y: 13.112}
  - {x: 0, y: 13.112}
  span_angle_deg: 90
  diaphragm: flexible
  g1_kn_m2: 1.113
  g2_kn_m2: 1.225
  q_kn_m2: 2
  psi2: 0.3
  floor_type: single_boarding
- storey: 1
  outline_m:
  - {x: 5.846, y: 0}
  - {x: 11.767, y: 0}
  - {x: 11.767, y: 6.203}
  - {x: 5.846, y: 6.203}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 0.764
  g2_kn_m2: 0.972
  q_kn_m2: 2
  psi2: 0.3
  floor_type: hollow_clay_without_topping
- storey: 1
  outline_m:
  - {x: 5.846, y: 9.741}
  - {x: 11.767, y: 9.741}
  - {x: 11.767, y: 13.112}
  - {x: 5.846, y: 13.112}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 3.481
  g2_kn_m2: 1.726
  q_kn_m2: 2
  psi2: 0.3
  floor_type: double_boarding
- storey: 1
  outline_m:
  - {x: 11.767, y: 0}
  - {x: 17.092, y: 0}
  - {x: 17.092, y: 6.203}
  - {x: 11.767, y: 6.203}
  span_angle_deg: 0
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 2.187
  g2_kn_m2: 1.538
  q_kn_m2: 2
  psi2: 0.3
  floor_type: hollow_clay_without_topping
- storey: 1
  outline_m:
  - {x: 11.767, y: 6.203}
  - {x: 17.092, y: 6.203}
  - {x: 17.092, y: 9.741}
  - {x: 11.767, y: 9.741}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 0.656
  g2_kn_m2: 0.959
  q_kn_m2: 2
  psi2: 0.3
  floor_type: concrete_topping
- storey: 1
  outline_m:
  - {x: 11.767, y: 9.741}
  - {x: 17.092, y: 9.741}
  - {x: 17.092, y: 13.112}
  - {x: 11.767, y: 13.112}
  span_angle_deg: 90
  diaphragm: flexible
  g1_kn_m2: 0.895
  g2_kn_m2: 1.769
  q_kn_m2: 2
  psi2: 0.3
  floor_type: steel_and_brick
ring_beams:
- {storey: 1, depth_m: 0.2, bars_top: 2, bars_bottom: 2, bar_diameter_mm: 14, stirrup_diameter_mm: 6, stirrup_spacing_m: 0.25, fc_mpa: 20, fy_mpa: 380}
analysis: {pier_height_rule: dolce, corners: uncoupled, untied_spandrels: interlocking, patterns: [storey_forces, adaptive]}
