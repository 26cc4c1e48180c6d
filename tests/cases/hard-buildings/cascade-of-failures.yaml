# A cascade of failures magnifies any error in its first drop.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "cascade-of-failures"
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
- {id: "m0", masonry_type: squared_stone, unit_strength_mpa: 20.766}
- {id: "m1", masonry_type: squared_stone}
storeys:
- {height_m: 2.703}
- {height_m: 3.673}
- {height_m: 3.482}
- {height_m: 2.755}
- {height_m: 3.462}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 3.814, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.853, 0.7929999999999999, 0.733, 0.673, 0.613]
  openings:
  - {storey: 2, offset_m: 1.137, width_m: 1.307, sill_m: 0.843, height_m: 1.4889999999999999}
  - {storey: 3, offset_m: 1.137, width_m: 1.307, sill_m: 1.094, height_m: 0.9469999999999998}
  - {storey: 4, offset_m: 1.137, width_m: 1.307, sill_m: 0.96, height_m: 1.064}
  to_storey: 5
  line_loads:
  - {storey: 5, vertical_kn_m: 5.215, length_m: 1.258}
  overhangs:
  - {storey: 1, depth_m: 1.234, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: concrete_or_steel
- id: "w2"
  from_m: {x: 0, y: 3.327}
  to_m: {x: 3.814, y: 3.327}
  material: "m1"
  thickness_by_storey_m: [0.491, 0.491, 0.491, 0.491, 0.491]
  openings:
  - {storey: 1, offset_m: 0.1, width_m: 0.854, sill_m: 0.815, height_m: 1.456}
  - {storey: 2, offset_m: 0.1, width_m: 0.854, sill_m: 1.072, height_m: 1.4020000000000001}
  - {storey: 3, offset_m: 0.1, width_m: 0.854, sill_m: 0, height_m: 2.053}
  - {storey: 4, offset_m: 0.1, width_m: 0.854, sill_m: 0, height_m: 2.277}
  - {storey: 5, offset_m: 0.1, width_m: 0.854, sill_m: 0.886, height_m: 1.516}
  to_storey: 5
  lintel: concrete_or_steel
- id: "w3"
  from_m: {x: 0, y: 0}
  to_m: {x: 0, y: 3.327}
  material: "m1"
  thickness_by_storey_m: [0.718, 0.658, 0.5980000000000001, 0.538, 0.47800000000000004]
  openings:
  - {storey: 1, offset_m: 0.1, width_m: 0.9480000000000001, sill_m: 1.199, height_m: 1.2139999999999997}
  - {storey: 2, offset_m: 1.307, width_m: 1.1140000000000003, sill_m: 1.005, height_m: 1.19}
  - {storey: 4, offset_m: 1.437, width_m: 1.0290000000000001, sill_m: 1.191, height_m: 0.8819999999999999}
  - {storey: 5, offset_m: 1.479, width_m: 1.2560000000000002, sill_m: 1.132, height_m: 0.9510000000000003}
  to_storey: 5
  gable: {height_m: 1.29}
  lintel: concrete_or_steel
- id: "w4"
  from_m: {x: 3.814, y: 3.327}
  to_m: {x: 3.814, y: 0}
  material: "m1"
  thickness_by_storey_m: [0.565, 0.565, 0.565, 0.565, 0.565]
  openings:
  - {storey: 1, offset_m: 0.855, width_m: 1.362, sill_m: 0.923, height_m: 1.5630000000000002}
  - {storey: 2, offset_m: 0.855, width_m: 1.362, sill_m: 1.145, height_m: 0.9260000000000002}
  - {storey: 3, offset_m: 0.855, width_m: 1.362, sill_m: 1.112, height_m: 1.2309999999999999}
  - {storey: 4, offset_m: 0.855, width_m: 1.362, sill_m: 1.059, height_m: 0.95}
  - {storey: 5, offset_m: 0.855, width_m: 1.362, sill_m: 1.127, height_m: 0.9299999999999999}
  to_storey: 5
  lintel: arch
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.814, y: 0}
  - {x: 3.814, y: 3.327}
  - {x: 0, y: 3.327}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 2.764
  g2_kn_m2: 1.863
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.814, y: 0}
  - {x: 3.814, y: 3.327}
  - {x: 0, y: 3.327}
  span_angle_deg: 0
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 3.322
  g2_kn_m2: 1.694
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.814, y: 0}
  - {x: 3.814, y: 3.327}
  - {x: 0, y: 3.327}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 2.853
  g2_kn_m2: 1.544
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.458
- storey: 4
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.814, y: 0}
  - {x: 3.814, y: 3.327}
  - {x: 0, y: 3.327}
  span_angle_deg: 0
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.814
  g2_kn_m2: 1.723
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.441
- storey: 5
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.814, y: 0}
  - {x: 3.814, y: 3.327}
  - {x: 0, y: 3.327}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 2.653
  g2_kn_m2: 1.639
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.247
ring_beams:
- {storey: 1, depth_m: 0.2, bars_top: 2, bars_bottom: 2, bar_diameter_mm: 10, stirrup_diameter_mm: 6, stirrup_spacing_m: 0.25, fc_mpa: 20, fy_mpa: 380}
- {storey: 2, depth_m: 0.2, bars_top: 2, bars_bottom: 2, bar_diameter_mm: 14, stirrup_diameter_mm: 6, stirrup_spacing_m: 0.25, fc_mpa: 20, fy_mpa: 380}
- {storey: 3, depth_m: 0.2, bars_top: 2, bars_bottom: 2, bar_diameter_mm: 10, stirrup_diameter_mm: 6, stirrup_spacing_m: 0.25, fc_mpa: 20, fy_mpa: 380}
- {storey: 5, depth_m: 0.2, bars_top: 2, bars_bottom: 2, bar_diameter_mm: 10, stirrup_diameter_mm: 6, stirrup_spacing_m: 0.25, fc_mpa: 20, fy_mpa: 380}
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: no_strength}
