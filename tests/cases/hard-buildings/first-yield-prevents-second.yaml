# Two yields come almost together, and the first prevents the second.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "first-yield-prevents-second"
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
- {id: "m0", masonry_type: irregular_soft_stone, unit_strength_mpa: 7.768}
storeys:
- {height_m: 3.721}
- {height_m: 3.061}
- {height_m: 3.337}
walls:
- id: "w1"
  from_m: {x: 9.461, y: 0}
  to_m: {x: 0, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.6769999999999999, 0.617, 0.5569999999999999]
  openings:
  - {storey: 1, offset_m: 1.963, width_m: 1.331, sill_m: 0, height_m: 2.017}
  - {storey: 1, offset_m: 5.176, width_m: 1.5190000000000001, sill_m: 1.051, height_m: 1.4320000000000002}
  - {storey: 2, offset_m: 1.963, width_m: 1.331, sill_m: 1.03, height_m: 1.244}
  - {storey: 2, offset_m: 5.176, width_m: 1.5190000000000001, sill_m: 1.024, height_m: 1.3319999999999999}
  - {storey: 3, offset_m: 1.963, width_m: 1.331, sill_m: 1.14, height_m: 1.216}
  - {storey: 3, offset_m: 5.176, width_m: 1.5190000000000001, sill_m: 1.087, height_m: 1.377}
  to_storey: 3
  lintel: arch
- id: "w2"
  from_m: {x: 0, y: 4.768}
  to_m: {x: 9.461, y: 4.768}
  material: "m0"
  thickness_by_storey_m: [0.521, 0.521, 0.521]
  openings:
  - {storey: 1, offset_m: 0.673, width_m: 0.7250000000000001, sill_m: 0.842, height_m: 1.287}
  - {storey: 1, offset_m: 2.475, width_m: 1.447, sill_m: 1.159, height_m: 1.062}
  - {storey: 1, offset_m: 6.0649999999999995, width_m: 1.8420000000000005, sill_m: 1.144, height_m: 0.9560000000000002}
  - {storey: 1, offset_m: 7.907, width_m: 1.2070000000000007, sill_m: 0.811, height_m: 1.5670000000000002}
  - {storey: 2, offset_m: 0.673, width_m: 0.7250000000000001, sill_m: 1.114, height_m: 1.0969999999999998}
  - {storey: 2, offset_m: 2.475, width_m: 1.447, sill_m: 0.802, height_m: 1.3119999999999998}
  - {storey: 2, offset_m: 6.0649999999999995, width_m: 1.8420000000000005, sill_m: 0, height_m: 2.383}
  - {storey: 2, offset_m: 7.907, width_m: 1.2070000000000007, sill_m: 0.96, height_m: 1.201}
  - {storey: 3, offset_m: 0.673, width_m: 0.7250000000000001, sill_m: 1.18, height_m: 0.9219999999999999}
  - {storey: 3, offset_m: 2.475, width_m: 1.447, sill_m: 1.019, height_m: 1.1250000000000002}
  - {storey: 3, offset_m: 6.0649999999999995, width_m: 1.8420000000000005, sill_m: 1.021, height_m: 1.092}
  - {storey: 3, offset_m: 7.907, width_m: 1.2070000000000007, sill_m: 0, height_m: 2.251}
  to_storey: 3
  lintel: concrete_or_steel
- id: "w3"
  from_m: {x: 0, y: 0}
  to_m: {x: 0, y: 4.768}
  material: "m0"
  thickness_by_storey_m: [0.521, 0.521, 0.521]
  to_storey: 3
  line_loads:
  - {storey: 3, vertical_kn_m: 4.861, length_m: 2.795}
  overhangs:
  - {storey: 2, depth_m: 1.304, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: timber
- id: "w4"
  from_m: {x: 3.815, y: 4.768}
  to_m: {x: 3.815, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.507, 0.447, 0.387]
  openings:
  - {storey: 1, offset_m: 2.426, width_m: 1.3849999999999998, sill_m: 0, height_m: 2.024}
  - {storey: 2, offset_m: 2.426, width_m: 1.3849999999999998, sill_m: 0, height_m: 2.255}
  - {storey: 3, offset_m: 2.426, width_m: 1.3849999999999998, sill_m: 1.163, height_m: 1.0170000000000001}
  to_storey: 3
  lintel: timber
- id: "w5"
  from_m: {x: 9.461, y: 0}
  to_m: {x: 9.461, y: 4.768}
  material: "m0"
  thickness_by_storey_m: [0.525, 0.525, 0.525]
  openings:
  - {storey: 1, offset_m: 1.776, width_m: 0.97, sill_m: 0.811, height_m: 1.681}
  - {storey: 2, offset_m: 1.776, width_m: 0.97, sill_m: 0.814, height_m: 1.362}
  - {storey: 3, offset_m: 1.776, width_m: 0.97, sill_m: 0.958, height_m: 1.5130000000000001}
  to_storey: 3
  lintel: arch
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.815, y: 0}
  - {x: 3.815, y: 4.768}
  - {x: 0, y: 4.768}
  span_angle_deg: 0
  diaphragm: none
  g1_kn_m2: 1.374
  g2_kn_m2: 1.272
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.815, y: 0}
  - {x: 3.815, y: 4.768}
  - {x: 0, y: 4.768}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 1.826
  g2_kn_m2: 1.373
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.815, y: 0}
  - {x: 3.815, y: 4.768}
  - {x: 0, y: 4.768}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 0.809
  g2_kn_m2: 1.285
  q_kn_m2: 2
  psi2: 0.3
  floor_type: hollow_clay_without_topping
- storey: 1
  outline_m:
  - {x: 3.815, y: 0}
  - {x: 9.461, y: 0}
  - {x: 9.461, y: 4.768}
  - {x: 3.815, y: 4.768}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 1.449
  g2_kn_m2: 1.03
  q_kn_m2: 2
  psi2: 0.3
  floor_type: concrete_topping
- storey: 2
  outline_m:
  - {x: 3.815, y: 0}
  - {x: 9.461, y: 0}
  - {x: 9.461, y: 4.768}
  - {x: 3.815, y: 4.768}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 1.267
  g2_kn_m2: 1.634
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.339
- storey: 3
  outline_m:
  - {x: 3.815, y: 0}
  - {x: 9.461, y: 0}
  - {x: 9.461, y: 4.768}
  - {x: 3.815, y: 4.768}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 1.117
  g2_kn_m2: 1.602
  q_kn_m2: 2
  psi2: 0.3
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: interlocking}
