# A pier reaches its shear strength for a moment in a drop.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "brief-shear-yield-in-drop"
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
- {id: "m1", masonry_type: split_stone}
storeys:
- {height_m: 3.221}
- {height_m: 3.962}
- {height_m: 2.724}
- {height_m: 3.511}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 4.696, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.44499999999999995, 0.44499999999999995, 0.44499999999999995, 0.44499999999999995]
  openings:
  - {storey: 1, offset_m: 2.421, width_m: 1.459, sill_m: 0, height_m: 2.455}
  - {storey: 2, offset_m: 2.421, width_m: 1.459, sill_m: 0, height_m: 2.245}
  - {storey: 3, offset_m: 2.421, width_m: 1.459, sill_m: 1.171, height_m: 1.2910000000000001}
  - {storey: 4, offset_m: 2.421, width_m: 1.459, sill_m: 1.005, height_m: 1.4330000000000003}
  to_storey: 4
  lintel: arch
- id: "w2"
  from_m: {x: 0, y: 6.477}
  to_m: {x: 4.696, y: 6.477}
  material: "m1"
  thickness_by_storey_m: [0.645, 0.645, 0.645, 0.645]
  openings:
  - {storey: 1, offset_m: 0.1, width_m: 1.583, sill_m: 1.199, height_m: 1.2590000000000001}
  - {storey: 2, offset_m: 0.1, width_m: 1.583, sill_m: 0.833, height_m: 1.446}
  - {storey: 2, offset_m: 2.46, width_m: 1.7350000000000003, sill_m: 0.809, height_m: 1.2679999999999998}
  - {storey: 3, offset_m: 0.1, width_m: 1.583, sill_m: 1.044, height_m: 1.319}
  - {storey: 3, offset_m: 2.46, width_m: 1.7350000000000003, sill_m: 0.818, height_m: 1.609}
  - {storey: 4, offset_m: 0.1, width_m: 1.583, sill_m: 1.134, height_m: 1.064}
  - {storey: 4, offset_m: 2.46, width_m: 1.7350000000000003, sill_m: 1.045, height_m: 1.1670000000000003}
  to_storey: 4
  lintel: timber
- id: "w3"
  from_m: {x: 0, y: 0}
  to_m: {x: 0, y: 6.477}
  material: "m1"
  thickness_by_storey_m: [0.76, 0.7, 0.6399999999999999, 0.58]
  openings:
  - {storey: 1, offset_m: 2.403, width_m: 1.1919999999999997, sill_m: 1.047, height_m: 1.07}
  - {storey: 3, offset_m: 2.403, width_m: 1.1919999999999997, sill_m: 1.111, height_m: 1.0999999999999999}
  - {storey: 4, offset_m: 2.403, width_m: 1.1919999999999997, sill_m: 0.828, height_m: 1.2890000000000001}
  to_storey: 4
  lintel: concrete_or_steel
- id: "w4"
  from_m: {x: 4.696, y: 0}
  to_m: {x: 4.696, y: 6.477}
  material: "m0"
  thickness_by_storey_m: [0.496, 0.496, 0.496, 0.496]
  openings:
  - {storey: 1, offset_m: 1.139, width_m: 0.8520000000000001, sill_m: 0, height_m: 2.469}
  - {storey: 1, offset_m: 3.442, width_m: 1.779, sill_m: 0, height_m: 2.292}
  - {storey: 2, offset_m: 2.073, width_m: 1.749, sill_m: 0.874, height_m: 1.412}
  - {storey: 3, offset_m: 4.656, width_m: 0.7110000000000003, sill_m: 1.13, height_m: 1.2530000000000001}
  - {storey: 4, offset_m: 1.879, width_m: 1.85, sill_m: 1.061, height_m: 1.1560000000000001}
  to_storey: 4
  lintel: arch
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.696, y: 0}
  - {x: 4.696, y: 6.477}
  - {x: 0, y: 6.477}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 2.13
  g2_kn_m2: 1.135
  q_kn_m2: 2
  psi2: 0.3
  floor_type: steel_and_brick
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.696, y: 0}
  - {x: 4.696, y: 6.477}
  - {x: 0, y: 6.477}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 2.702
  g2_kn_m2: 1.811
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.302
  floor_type: double_boarding
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.696, y: 0}
  - {x: 4.696, y: 6.477}
  - {x: 0, y: 6.477}
  span_angle_deg: 90
  diaphragm: flexible
  g1_kn_m2: 3.447
  g2_kn_m2: 1.955
  q_kn_m2: 2
  psi2: 0.3
  floor_type: double_boarding
- storey: 4
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.696, y: 0}
  - {x: 4.696, y: 6.477}
  - {x: 0, y: 6.477}
  span_angle_deg: 90
  diaphragm: flexible
  g1_kn_m2: 1.406
  g2_kn_m2: 0.547
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.236
  floor_type: concrete_topping
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: no_strength}
