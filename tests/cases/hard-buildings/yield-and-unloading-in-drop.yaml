# Other members yield and unload during a drop.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "yield-and-unloading-in-drop"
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
- {id: "m0", masonry_type: squared_stone}
- {id: "m1", masonry_type: rough_hewn_stone, unit_strength_mpa: 9.709}
- {id: "m2", masonry_type: split_stone}
storeys:
- {height_m: 3.243}
walls:
- {id: "w1", from_m: {x: 0, y: 0}, to_m: {x: 7.718, y: 0}, material: "m1", thickness_by_storey_m: [0.382], to_storey: 1, lintel: arch}
- id: "w2"
  from_m: {x: 0, y: 6.493}
  to_m: {x: 7.718, y: 6.493}
  material: "m0"
  thickness_by_storey_m: [0.33899999999999997]
  openings:
  - {storey: 1, offset_m: 2.456, width_m: 1.669, sill_m: 0, height_m: 2.096}
  - {storey: 1, offset_m: 5.239000000000001, width_m: 0.992, sill_m: 0, height_m: 2.498}
  to_storey: 1
  gable: {height_m: 1.627}
  lintel: arch
- id: "w3"
  from_m: {x: 0, y: 0}
  to_m: {x: 0, y: 6.493}
  material: "m0"
  thickness_by_storey_m: [0.478]
  openings:
  - {storey: 1, offset_m: 1.446, width_m: 1.622, sill_m: 1.129, height_m: 1.323}
  - {storey: 1, offset_m: 5.069, width_m: 0.8709999999999996, sill_m: 1.011, height_m: 1.43}
  to_storey: 1
  lintel: timber
- id: "w4"
  from_m: {x: 4.458, y: 0}
  to_m: {x: 4.458, y: 6.493}
  material: "m0"
  thickness_by_storey_m: [0.3]
  openings:
  - {storey: 1, offset_m: 0.739, width_m: 1.137, sill_m: 0.881, height_m: 1.4429999999999998}
  - {storey: 1, offset_m: 3.44, width_m: 1.1699999999999995, sill_m: 0, height_m: 2.425}
  to_storey: 1
  lintel: arch
- id: "w5"
  from_m: {x: 7.718, y: 6.493}
  to_m: {x: 7.718, y: 0}
  material: "m1"
  thickness_by_storey_m: [0.292]
  openings:
  - {storey: 1, offset_m: 2.013, width_m: 1.411, sill_m: 0.973, height_m: 1.495}
  to_storey: 1
  lintel: concrete_or_steel
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.458, y: 0}
  - {x: 4.458, y: 6.493}
  - {x: 0, y: 6.493}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.081
  g2_kn_m2: 1.089
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 4.458, y: 0}
  - {x: 7.718, y: 0}
  - {x: 7.718, y: 6.493}
  - {x: 4.458, y: 6.493}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 1.019
  g2_kn_m2: 1.024
  q_kn_m2: 2
  psi2: 0.3
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: interlocking}
