# A yield is undone within one long step.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "yield-undone-within-step"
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
- {height_m: 3.014}
- {height_m: 3.835}
- {height_m: 3.061}
- {height_m: 3.45}
walls:
- {id: "w1", from_m: {x: 0, y: 0}, to_m: {x: 5.462, y: 0}, material: "m0", thickness_by_storey_m: [0.43700000000000006, 0.43700000000000006, 0.43700000000000006, 0.43700000000000006], to_storey: 4, lintel: concrete_or_steel}
- id: "w2"
  from_m: {x: 0.931705, y: 6.011}
  to_m: {x: 6.393705, y: 6.011}
  material: "m0"
  thickness_by_storey_m: [0.6, 0.6, 0.6, 0.6]
  openings:
  - {storey: 2, offset_m: 0.139, width_m: 1.059, sill_m: 0.913, height_m: 1.3669999999999998}
  - {storey: 3, offset_m: 0.139, width_m: 1.059, sill_m: 0.938, height_m: 1.0650000000000002}
  - {storey: 3, offset_m: 1.929, width_m: 1.002, sill_m: 1.072, height_m: 1.423}
  - {storey: 4, offset_m: 0.139, width_m: 1.059, sill_m: 1.14, height_m: 0.8910000000000002}
  - {storey: 4, offset_m: 1.929, width_m: 1.002, sill_m: 1.108, height_m: 1}
  to_storey: 4
  line_loads:
  - {storey: 4, vertical_kn_m: 3.84, length_m: 1.652}
  overhangs:
  - {storey: 1, depth_m: 1.129, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: concrete_or_steel
- id: "w3"
  from_m: {x: 0.931705, y: 6.011}
  to_m: {x: 0, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.7709999999999999, 0.711, 0.651, 0.591]
  openings:
  - {storey: 1, offset_m: 2.244, width_m: 1.495, sill_m: 1.195, height_m: 0.8989999999999998}
  - {storey: 1, offset_m: 4.727, width_m: 0.7119999999999997, sill_m: 1.116, height_m: 1.383}
  - {storey: 2, offset_m: 2.244, width_m: 1.495, sill_m: 1.004, height_m: 1.149}
  - {storey: 2, offset_m: 4.727, width_m: 0.7119999999999997, sill_m: 0, height_m: 2.05}
  - {storey: 3, offset_m: 2.244, width_m: 1.495, sill_m: 0.978, height_m: 1.5080000000000002}
  - {storey: 3, offset_m: 4.727, width_m: 0.7119999999999997, sill_m: 0.875, height_m: 1.4449999999999998}
  - {storey: 4, offset_m: 2.244, width_m: 1.495, sill_m: 0.808, height_m: 1.4309999999999998}
  - {storey: 4, offset_m: 4.727, width_m: 0.7119999999999997, sill_m: 0, height_m: 2.407}
  to_storey: 4
  lintel: arch
- id: "w4"
  from_m: {x: 5.462, y: 0}
  to_m: {x: 6.393705, y: 6.011}
  material: "m0"
  thickness_by_storey_m: [0.544, 0.544, 0.544, 0.544]
  openings:
  - {storey: 1, offset_m: 0.789, width_m: 1.662, sill_m: 1.056, height_m: 1.0219999999999998}
  - {storey: 1, offset_m: 3.636, width_m: 0.7370000000000001, sill_m: 1.153, height_m: 0.8649999999999998}
  - {storey: 2, offset_m: 2.22, width_m: 1.1830000000000003, sill_m: 0.806, height_m: 1.1999999999999997}
  - {storey: 4, offset_m: 0.74, width_m: 1.069, sill_m: 0, height_m: 2.27}
  - {storey: 4, offset_m: 2.6399999999999997, width_m: 1.8129999999999997, sill_m: 0.847, height_m: 1.505}
  to_storey: 4
  line_loads:
  - {storey: 4, vertical_kn_m: 2.727, length_m: 2.689}
  overhangs:
  - {storey: 3, depth_m: 0.774, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: timber
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.462, y: 0}
  - {x: 6.393705, y: 6.011}
  - {x: 0.931705, y: 6.011}
  span_angle_deg: 0
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.402
  g2_kn_m2: 1.021
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.462, y: 0}
  - {x: 6.393705, y: 6.011}
  - {x: 0.931705, y: 6.011}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 2.81
  g2_kn_m2: 1.367
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.462, y: 0}
  - {x: 6.393705, y: 6.011}
  - {x: 0.931705, y: 6.011}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 3.215
  g2_kn_m2: 1.526
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.462, y: 0}
  - {x: 6.393705, y: 6.011}
  - {x: 0.931705, y: 6.011}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 2.88
  g2_kn_m2: 1.219
  q_kn_m2: 2
  psi2: 0.3
ties:
- {storey: 1, capacity_kn: 101.787}
- {storey: 4, capacity_kn: 46.999}
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: interlocking}
