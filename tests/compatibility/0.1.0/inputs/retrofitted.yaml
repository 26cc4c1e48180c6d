format_version: 1
name: "My building"
site:
  soil: B
  topography: T1
  nominal_life_years: 50
  use_class: II
  hazard:
  - {return_period_years: 30, ag_g: 0.04, f0: 2.5, tc_star_s: 0.25}
  - {return_period_years: 50, ag_g: 0.05, f0: 2.5, tc_star_s: 0.26}
  - {return_period_years: 475, ag_g: 0.15, f0: 2.5, tc_star_s: 0.28}
  - {return_period_years: 975, ag_g: 0.2, f0: 2.5, tc_star_s: 0.29}
  - {return_period_years: 2475, ag_g: 0.28, f0: 2.5, tc_star_s: 0.3}
knowledge_level: LC1
materials:
- {id: "brick", masonry_type: solid_brick_lime_mortar}
storeys:
- {height_m: 3.2}
- {height_m: 3}
walls:
- id: "south"
  from_m: {x: 0, y: 0}
  to_m: {x: 7, y: 0}
  material: "brick"
  thickness_m: 0.38
  openings:
  - {storey: 1, offset_m: 1.2, width_m: 1.1, sill_m: 0, height_m: 2.3}
  - {storey: 1, offset_m: 4.7, width_m: 1.1, sill_m: 0.9, height_m: 1.4}
  - {storey: 2, offset_m: 1.2, width_m: 1.1, sill_m: 0.9, height_m: 1.4}
  - {storey: 2, offset_m: 4.7, width_m: 1.1, sill_m: 0.9, height_m: 1.4}
- id: "north"
  from_m: {x: 0, y: 5}
  to_m: {x: 7, y: 5}
  material: "brick"
  thickness_m: 0.38
  openings:
  - {storey: 1, offset_m: 2.95, width_m: 1.1, sill_m: 0.9, height_m: 1.4}
  - {storey: 2, offset_m: 2.95, width_m: 1.1, sill_m: 0.9, height_m: 1.4}
- {id: "west", from_m: {x: 0, y: 0}, to_m: {x: 0, y: 5}, material: "brick", thickness_m: 0.38}
- {id: "east", from_m: {x: 7, y: 0}, to_m: {x: 7, y: 5}, material: "brick", thickness_m: 0.38}
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 7, y: 0}
  - {x: 7, y: 5}
  - {x: 0, y: 5}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 1.5
  g2_kn_m2: 1
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 7, y: 0}
  - {x: 7, y: 5}
  - {x: 0, y: 5}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 1.2
  g2_kn_m2: 0.8
  q_kn_m2: 0.8
  psi2: 0
retrofits:
- name: "design"
  interventions:
  - {floor_tying: {storeys: [1, 2]}}
