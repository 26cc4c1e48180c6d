# A pushover has a long snap.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "long-snap"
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
- {id: "m0", masonry_type: semi_solid_brick_cement_mortar}
storeys:
- {height_m: 2.789}
- {height_m: 3.635}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 10.909, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.513, 0.513]
  openings:
  - {storey: 2, offset_m: 6.328, width_m: 1.375, sill_m: 0.951, height_m: 1.279}
  to_storey: 2
  lintel: concrete_or_steel
- {id: "w2", from_m: {x: 10.909, y: 4.798}, to_m: {x: 0, y: 4.798}, material: "m0", thickness_by_storey_m: [0.5800000000000001, 0.52], to_storey: 2, lintel: timber}
- id: "w3"
  from_m: {x: 10.909, y: 8.013}
  to_m: {x: 4.703, y: 8.013}
  material: "m0"
  thickness_by_storey_m: [0.508, 0.508]
  openings:
  - {storey: 1, offset_m: 2.218, width_m: 1.4859999999999998, sill_m: 0, height_m: 2.469}
  - {storey: 2, offset_m: 2.218, width_m: 1.4859999999999998, sill_m: 0, height_m: 2.409}
  to_storey: 2
  lintel: timber
- id: "w4"
  from_m: {x: 0, y: 0}
  to_m: {x: 0, y: 4.798}
  material: "m0"
  thickness_by_storey_m: [0.487, 0.427]
  openings:
  - {storey: 1, offset_m: 2.115, width_m: 1.053, sill_m: 0, height_m: 2.22}
  - {storey: 2, offset_m: 2.115, width_m: 1.053, sill_m: 0.811, height_m: 1.4980000000000002}
  to_storey: 2
  lintel: concrete_or_steel
- id: "w5"
  from_m: {x: 4.703, y: 0}
  to_m: {x: 4.703, y: 8.013}
  material: "m0"
  thickness_by_storey_m: [0.47400000000000003, 0.47400000000000003]
  openings:
  - {storey: 1, offset_m: 0.1, width_m: 1.174, sill_m: 0.952, height_m: 1.1909999999999998}
  - {storey: 1, offset_m: 3.063, width_m: 1.6939999999999995, sill_m: 0, height_m: 2.087}
  - {storey: 1, offset_m: 4.877000000000001, width_m: 1.0760000000000005, sill_m: 0, height_m: 2.201}
  to_storey: 2
  lintel: arch
- id: "w6"
  from_m: {x: 10.909, y: 0}
  to_m: {x: 10.909, y: 8.013}
  material: "m0"
  thickness_by_storey_m: [0.381, 0.381]
  openings:
  - {storey: 1, offset_m: 1.425, width_m: 1.3749999999999998, sill_m: 1.167, height_m: 1.1689999999999998}
  - {storey: 1, offset_m: 4.504, width_m: 0.9690000000000003, sill_m: 1.077, height_m: 0.9630000000000001}
  - {storey: 1, offset_m: 6.401, width_m: 1.1710000000000003, sill_m: 1.098, height_m: 1.369}
  - {storey: 2, offset_m: 4.504, width_m: 0.9690000000000003, sill_m: 0.818, height_m: 1.463}
  - {storey: 2, offset_m: 6.401, width_m: 1.1710000000000003, sill_m: 1.107, height_m: 1.3179999999999998}
  to_storey: 2
  lintel: concrete_or_steel
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.703, y: 0}
  - {x: 4.703, y: 4.798}
  - {x: 0, y: 4.798}
  span_angle_deg: 90
  diaphragm: flexible
  g1_kn_m2: 2.17
  g2_kn_m2: 1.054
  q_kn_m2: 2
  psi2: 0.3
  floor_type: hollow_clay_without_topping
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.703, y: 0}
  - {x: 4.703, y: 4.798}
  - {x: 0, y: 4.798}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 1.725
  g2_kn_m2: 1.894
  q_kn_m2: 2
  psi2: 0.3
  floor_type: steel_and_brick
- storey: 1
  outline_m:
  - {x: 4.703, y: 0}
  - {x: 10.909, y: 0}
  - {x: 10.909, y: 4.798}
  - {x: 4.703, y: 4.798}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 3.093
  g2_kn_m2: 1.806
  q_kn_m2: 2
  psi2: 0.3
  floor_type: hollow_clay_without_topping
- storey: 2
  outline_m:
  - {x: 4.703, y: 0}
  - {x: 10.909, y: 0}
  - {x: 10.909, y: 4.798}
  - {x: 4.703, y: 4.798}
  span_angle_deg: 90
  diaphragm: flexible
  g1_kn_m2: 3.406
  g2_kn_m2: 1.671
  q_kn_m2: 2
  psi2: 0.3
  floor_type: hollow_clay_without_topping
- storey: 1
  outline_m:
  - {x: 4.703, y: 4.798}
  - {x: 10.909, y: 4.798}
  - {x: 10.909, y: 8.013}
  - {x: 4.703, y: 8.013}
  span_angle_deg: 90
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 1.592
  g2_kn_m2: 0.824
  q_kn_m2: 2
  psi2: 0.3
  floor_type: double_boarding
- storey: 2
  outline_m:
  - {x: 4.703, y: 4.798}
  - {x: 10.909, y: 4.798}
  - {x: 10.909, y: 8.013}
  - {x: 4.703, y: 8.013}
  span_angle_deg: 90
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 0.694
  g2_kn_m2: 0.737
  q_kn_m2: 2
  psi2: 0.3
  floor_type: single_boarding
analysis: {pier_height_rule: openings, corners: coupled, untied_spandrels: interlocking}
