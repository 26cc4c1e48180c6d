# A pier only just reaches its shear strength, which halves its drift limit.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "pier-just-reaches-shear-strength"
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
- {id: "m1", masonry_type: rubble_stone}
- {id: "m2", masonry_type: rubble_stone}
storeys:
- {height_m: 3.19}
- {height_m: 3.099}
- {height_m: 3.016}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 9.698, y: 0}
  material: "m2"
  thickness_by_storey_m: [0.6920000000000001, 0.6320000000000001, 0.5720000000000001]
  openings:
  - {storey: 1, offset_m: 0.718, width_m: 0.8719999999999999, sill_m: 0.899, height_m: 1.1640000000000001}
  - {storey: 1, offset_m: 3.706, width_m: 1.8089999999999997, sill_m: 1.01, height_m: 1.2409999999999999}
  - {storey: 1, offset_m: 6.859, width_m: 1.3629999999999995, sill_m: 0.998, height_m: 1.4440000000000002}
  - {storey: 2, offset_m: 0.718, width_m: 0.8719999999999999, sill_m: 0.996, height_m: 1.169}
  - {storey: 2, offset_m: 3.706, width_m: 1.8089999999999997, sill_m: 0.865, height_m: 1.5439999999999998}
  - {storey: 2, offset_m: 6.859, width_m: 1.3629999999999995, sill_m: 0, height_m: 2.422}
  - {storey: 3, offset_m: 0.718, width_m: 0.8719999999999999, sill_m: 1.009, height_m: 1.242}
  - {storey: 3, offset_m: 3.706, width_m: 1.8089999999999997, sill_m: 0.813, height_m: 1.316}
  - {storey: 3, offset_m: 6.859, width_m: 1.3629999999999995, sill_m: 1.134, height_m: 1.2150000000000003}
  to_storey: 3
  lintel: timber
- id: "w2"
  from_m: {x: 0, y: 5.633}
  to_m: {x: 8.933196324, y: 5.633}
  material: "m1"
  thickness_by_storey_m: [0.462, 0.462, 0.462]
  openings:
  - {storey: 1, offset_m: 4.427, width_m: 0.9530000000000003, sill_m: 0, height_m: 2.002}
  - {storey: 2, offset_m: 1.121, width_m: 0.8199999999999998, sill_m: 0, height_m: 2.231}
  - {storey: 2, offset_m: 4.427, width_m: 0.9530000000000003, sill_m: 0.829, height_m: 1.4150000000000003}
  - {storey: 3, offset_m: 1.121, width_m: 0.8199999999999998, sill_m: 0.935, height_m: 1.3489999999999998}
  - {storey: 3, offset_m: 4.427, width_m: 0.9530000000000003, sill_m: 0, height_m: 2.352}
  to_storey: 3
  gable: {height_m: 1.443}
  lintel: timber
- id: "w3"
  from_m: {x: 0, y: 5.633}
  to_m: {x: 0, y: 0}
  material: "m2"
  thickness_by_storey_m: [0.552, 0.492, 0.432]
  openings:
  - {storey: 1, offset_m: 0.205, width_m: 1.284, sill_m: 0, height_m: 2.415}
  - {storey: 1, offset_m: 3.258, width_m: 1.2670000000000003, sill_m: 1.066, height_m: 1.204}
  - {storey: 2, offset_m: 0.205, width_m: 1.284, sill_m: 1.121, height_m: 0.9260000000000002}
  - {storey: 2, offset_m: 3.258, width_m: 1.2670000000000003, sill_m: 0.92, height_m: 1.4580000000000002}
  - {storey: 3, offset_m: 0.205, width_m: 1.284, sill_m: 1.116, height_m: 1.0949999999999998}
  to_storey: 3
  gable: {height_m: 1.04}
  lintel: concrete_or_steel
- id: "w4"
  from_m: {x: 3.744, y: 0}
  to_m: {x: 3.448740672, y: 5.633}
  material: "m2"
  thickness_by_storey_m: [0.721, 0.661, 0.601]
  openings:
  - {storey: 1, offset_m: 0.1, width_m: 1.211, sill_m: 1.074, height_m: 1.397}
  - {storey: 1, offset_m: 2.704, width_m: 1.5529999999999995, sill_m: 0.869, height_m: 1.6239999999999999}
  - {storey: 2, offset_m: 0.1, width_m: 1.211, sill_m: 0, height_m: 2.272}
  - {storey: 3, offset_m: 0.1, width_m: 1.211, sill_m: 0, height_m: 2.288}
  - {storey: 3, offset_m: 2.704, width_m: 1.5529999999999995, sill_m: 1.108, height_m: 1.1909999999999998}
  to_storey: 3
  lintel: concrete_or_steel
- id: "w5"
  from_m: {x: 9.698, y: 0}
  to_m: {x: 8.933196324, y: 5.633}
  material: "m1"
  thickness_by_storey_m: [0.6709999999999999, 0.611, 0.5509999999999999]
  openings:
  - {storey: 1, offset_m: 1.915, width_m: 1.83, sill_m: 0, height_m: 2.498}
  - {storey: 2, offset_m: 0.1, width_m: 0.722, sill_m: 1.145, height_m: 1.1469999999999998}
  - {storey: 2, offset_m: 1.669, width_m: 1.2559999999999998, sill_m: 1.134, height_m: 1.1950000000000003}
  to_storey: 3
  lintel: arch
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.744, y: 0}
  - {x: 3.448740672, y: 5.633}
  - {x: 0, y: 5.633}
  span_angle_deg: 90
  diaphragm: none
  tied_to_walls: true
  g1_kn_m2: 0.728
  g2_kn_m2: 1.405
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.744, y: 0}
  - {x: 3.448740672, y: 5.633}
  - {x: 0, y: 5.633}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.595
  g2_kn_m2: 1.181
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.744, y: 0}
  - {x: 3.448740672, y: 5.633}
  - {x: 0, y: 5.633}
  span_angle_deg: 90
  diaphragm: flexible
  g1_kn_m2: 2.576
  g2_kn_m2: 0.504
  q_kn_m2: 2
  psi2: 0.3
  floor_type: hollow_clay_without_topping
- storey: 1
  outline_m:
  - {x: 3.744, y: 0}
  - {x: 9.698, y: 0}
  - {x: 8.933196324, y: 5.633}
  - {x: 3.448740672, y: 5.633}
  span_angle_deg: 90
  diaphragm: flexible
  g1_kn_m2: 0.914
  g2_kn_m2: 1.401
  q_kn_m2: 2
  psi2: 0.3
  floor_type: concrete_topping
- storey: 2
  outline_m:
  - {x: 3.744, y: 0}
  - {x: 9.698, y: 0}
  - {x: 8.933196324, y: 5.633}
  - {x: 3.448740672, y: 5.633}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.157
  g2_kn_m2: 0.558
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 3.744, y: 0}
  - {x: 9.698, y: 0}
  - {x: 8.933196324, y: 5.633}
  - {x: 3.448740672, y: 5.633}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.323
  g2_kn_m2: 0.629
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.205
ring_beams:
- {storey: 2, depth_m: 0.2, bars_top: 2, bars_bottom: 2, bar_diameter_mm: 10, stirrup_diameter_mm: 6, stirrup_spacing_m: 0.25, fc_mpa: 20, fy_mpa: 380}
analysis: {pier_height_rule: openings, corners: uncoupled, untied_spandrels: interlocking}
