# The loose roof would lengthen a gable's period past the building's.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "loose-roof-lengthens-gable-period"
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
- {id: "m1", masonry_type: irregular_soft_stone, unit_strength_mpa: 7.498}
- {id: "m2", masonry_type: irregular_soft_stone}
storeys:
- {height_m: 2.799}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 1.5698196446684383, y: 9.843611648333809}
  material: "m1"
  thickness_by_storey_m: [0.299]
  openings:
  - {storey: 1, offset_m: 2.89, width_m: 1.799, sill_m: 0.871, height_m: 1.3650000000000002}
  - {storey: 1, offset_m: 6.446, width_m: 0.7389999999999999, sill_m: 0.985, height_m: 1.3440000000000003}
  to_storey: 1
  lintel: timber
- id: "w2"
  from_m: {x: -3.7144064719280916, y: 10.686318803091114}
  to_m: {x: -5.28422611659653, y: 0.8427071547573047}
  material: "m0"
  thickness_by_storey_m: [0.37]
  openings:
  - {storey: 1, offset_m: 1.391, width_m: 0.8439999999999999, sill_m: 0.801, height_m: 1.6749999999999998}
  - {storey: 1, offset_m: 7.802, width_m: 0.8849999999999998, sill_m: 1.048, height_m: 1.2309999999999999}
  to_storey: 1
  lintel: arch
- id: "w3"
  from_m: {x: -5.28422611659653, y: 0.8427071547573047}
  to_m: {x: 0, y: 0}
  material: "m2"
  thickness_by_storey_m: [0.383]
  openings:
  - {storey: 1, offset_m: 0.65, width_m: 0.785, sill_m: 0.804, height_m: 1.5090000000000001}
  - {storey: 1, offset_m: 2.767, width_m: 1.1759999999999997, sill_m: 0, height_m: 2.083}
  to_storey: 1
  lintel: timber
- id: "w4"
  from_m: {x: -4.7013707288639965, y: 4.497523237269688}
  to_m: {x: 0.5828553877325332, y: 3.6548160825123825}
  material: "m1"
  thickness_by_storey_m: [0.39099999999999996]
  openings:
  - {storey: 1, offset_m: 0.629, width_m: 0.9569999999999999, sill_m: 1.036, height_m: 1.0190000000000001}
  - {storey: 1, offset_m: 3.602, width_m: 0.8210000000000002, sill_m: 1.123, height_m: 0.937}
  to_storey: 1
  gable: {height_m: 1.5, ridge_load_kn: 5}
  lintel: timber
- {id: "w5", from_m: {x: -3.7144064719280916, y: 10.686318803091114}, to_m: {x: 1.5698196446684383, y: 9.843611648333809}, material: "m2", thickness_by_storey_m: [0.486], to_storey: 1, lintel: timber}
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 0.5828553877325332, y: 3.6548160825123825}
  - {x: -4.7013707288639965, y: 4.497523237269688}
  - {x: -5.28422611659653, y: 0.8427071547573047}
  span_angle_deg: 80.939
  diaphragm: none
  g1_kn_m2: 2.833
  g2_kn_m2: 1.922
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.152
- storey: 1
  outline_m:
  - {x: 0.5828553877325332, y: 3.6548160825123825}
  - {x: 1.5698196446684383, y: 9.843611648333809}
  - {x: -3.7144064719280916, y: 10.686318803091114}
  - {x: -4.7013707288639965, y: 4.497523237269688}
  span_angle_deg: 80.939
  diaphragm: none
  g1_kn_m2: 3.438
  g2_kn_m2: 0.714
  q_kn_m2: 2
  psi2: 0.3
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: interlocking, patterns: [modal, adaptive]}
