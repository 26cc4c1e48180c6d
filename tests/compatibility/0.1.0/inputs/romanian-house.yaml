# An invented brick house in Romania: a building file with a Romanian site.
format_version: 1
name: Single-storey house, Transylvania
site:
  romania: {ag_g: 0.20, tc_s: 0.7, importance_class: 3}
p100:
  edition: 2019
  r1_scores: [7, 6, 8, 9, 10, 7, 8, 7, 10, 6]   # or r1
  vertical_damage: {severity: moderate, extent: 0.25}   # or r2
  horizontal_damage: {severity: negligible}
  gamma_m: 2.7
knowledge_level: LC1
materials:
  - {id: brick, fm_mpa: 3, tau0_mpa: 0.06, fv0_mpa: 0.13, e_mpa: 1500, g_mpa: 600, unit_weight_kn_m3: 18}
storeys:
  - height_m: 3.0
walls:
  - id: south
    from_m: {x: 0, y: 0}
    to_m: {x: 10, y: 0}
    thickness_m: 0.42
    openings:
      - {storey: 1, offset_m: 2.0, width_m: 1.2, sill_m: 0.9, height_m: 1.4}
      - {storey: 1, offset_m: 6.8, width_m: 1.2, sill_m: 0.9, height_m: 1.4}
  - id: north
    from_m: {x: 0, y: 6}
    to_m: {x: 10, y: 6}
    thickness_m: 0.42
    openings: [{storey: 1, offset_m: 3.0, width_m: 1.0, sill_m: 0, height_m: 2.1}]
  - {id: west, from_m: {x: 0, y: 0}, to_m: {x: 0, y: 6}, thickness_m: 0.42}
  - {id: east, from_m: {x: 10, y: 0}, to_m: {x: 10, y: 6}, thickness_m: 0.42}
  - id: middle
    from_m: {x: 5, y: 0}
    to_m: {x: 5, y: 6}
    thickness_m: 0.28
    openings: [{storey: 1, offset_m: 2.5, width_m: 0.9, sill_m: 0, height_m: 2.1}]
floors:
  - storey: 1
    outline_m: [{x: 0, y: 0}, {x: 10, y: 0}, {x: 10, y: 6}, {x: 0, y: 6}]
    span_angle_deg: 90
    diaphragm: rigid
    tied_to_walls: true
    g1_kn_m2: 3.5
    g2_kn_m2: 1.5
retrofits:
  - name: plastered
    interventions:
      - plaster: {thickness_mm: 40, fc_mpa: 25, anchors_per_m2: 6}
  - name: tied               # R3 has no strength for ties, so they count only in R1
    interventions:
      - ties: {capacity_kn: 40}
    p100: {r1: 84}
