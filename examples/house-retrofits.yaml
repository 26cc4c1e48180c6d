# The building of house.yaml under four other retrofits.
format_version: 1
name: Two-storey brick house, four ways to strengthen it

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
    - {return_period_years: 101, ag_g: 0.07310, f0: 2.5262, tc_star_s: 0.2688}
    - {return_period_years: 140, ag_g: 0.08567, f0: 2.6105, tc_star_s: 0.2620}
    - {return_period_years: 201, ag_g: 0.10251, f0: 2.5830, tc_star_s: 0.2672}
    - {return_period_years: 475, ag_g: 0.15029, f0: 2.5884, tc_star_s: 0.2689}
    - {return_period_years: 975, ag_g: 0.20226, f0: 2.5348, tc_star_s: 0.2763}
    - {return_period_years: 2475, ag_g: 0.29004, f0: 2.4359, tc_star_s: 0.2906}

knowledge_level: LC2

materials:
  - {id: brick, masonry_type: solid_brick_lime_mortar}

storeys:
  - height_m: 3.30
  - height_m: 3.045

walls:
  - id: south
    from_m: {x: 0, y: 0}
    to_m: {x: 9.89, y: 0}
    material: brick
    thickness_m: 0.25
    openings:
      - {storey: 1, offset_m: 1.52, width_m: 1.20, sill_m: 1.05, height_m: 1.45}
      - {storey: 1, offset_m: 4.48, width_m: 1.20, sill_m: 1.05, height_m: 1.45}
      - {storey: 1, offset_m: 6.99, width_m: 1.20, sill_m: 1.05, height_m: 1.45}
      - {storey: 2, offset_m: 1.52, width_m: 1.20, sill_m: 1.15, height_m: 1.45}
      - {storey: 2, offset_m: 4.48, width_m: 1.20, sill_m: 1.15, height_m: 1.45}
      - {storey: 2, offset_m: 6.99, width_m: 1.20, sill_m: 1.15, height_m: 1.45}
  - id: spine
    from_m: {x: 0, y: 4}
    to_m: {x: 9.89, y: 4}
    material: brick
    thickness_m: 0.25
    openings:
      - {storey: 1, offset_m: 2.00, width_m: 0.90, sill_m: 0, height_m: 2.10}
      - {storey: 1, offset_m: 7.00, width_m: 0.90, sill_m: 0, height_m: 2.10}
      - {storey: 2, offset_m: 2.00, width_m: 0.90, sill_m: 0, height_m: 2.10}
      - {storey: 2, offset_m: 7.00, width_m: 0.90, sill_m: 0, height_m: 2.10}
  - id: north
    from_m: {x: 0, y: 8}
    to_m: {x: 9.89, y: 8}
    material: brick
    thickness_m: 0.25
    openings:
      - {storey: 1, offset_m: 1.52, width_m: 1.20, sill_m: 1.05, height_m: 1.45}
      - {storey: 1, offset_m: 6.99, width_m: 1.20, sill_m: 1.05, height_m: 1.45}
      - {storey: 1, offset_m: 4.48, width_m: 1.20, sill_m: 0, height_m: 2.50}
      - {storey: 2, offset_m: 1.52, width_m: 1.20, sill_m: 1.15, height_m: 1.45}
      - {storey: 2, offset_m: 4.48, width_m: 1.20, sill_m: 1.15, height_m: 1.45}
      - {storey: 2, offset_m: 6.99, width_m: 1.20, sill_m: 1.15, height_m: 1.45}
  - id: west
    from_m: {x: 0, y: 0}
    to_m: {x: 0, y: 8}
    material: brick
    thickness_m: 0.25
    openings:
      - {storey: 1, offset_m: 1.40, width_m: 1.20, sill_m: 1.05, height_m: 1.45}
      - {storey: 1, offset_m: 5.40, width_m: 1.20, sill_m: 1.05, height_m: 1.45}
      - {storey: 2, offset_m: 1.40, width_m: 1.20, sill_m: 1.15, height_m: 1.45}
      - {storey: 2, offset_m: 5.40, width_m: 1.20, sill_m: 1.15, height_m: 1.45}
  - id: east
    from_m: {x: 9.89, y: 0}
    to_m: {x: 9.89, y: 8}
    material: brick
    thickness_m: 0.25
    openings:
      - {storey: 1, offset_m: 1.40, width_m: 1.20, sill_m: 1.05, height_m: 1.45}
      - {storey: 2, offset_m: 1.40, width_m: 1.20, sill_m: 1.15, height_m: 1.45}

floors:
  - storey: 1
    outline_m: [{x: 0, y: 0}, {x: 9.89, y: 0}, {x: 9.89, y: 8}, {x: 0, y: 8}]
    span_angle_deg: 90
    diaphragm: flexible
    floor_type: double_boarding
    tied_to_walls: false
    g1_kn_m2: 0.70
    g2_kn_m2: 0.80
    q_kn_m2: 2.00
    psi2: 0.3
  - storey: 2
    outline_m: [{x: 0, y: 0}, {x: 9.89, y: 0}, {x: 9.89, y: 8}, {x: 0, y: 8}]
    span_angle_deg: 90
    diaphragm: flexible
    floor_type: double_boarding
    tied_to_walls: false
    g1_kn_m2: 1.10
    g2_kn_m2: 0.80
    q_kn_m2: 1.20
    psi2: 0

wind: {zone: 2, exposure: IV}

retrofits:
  - name: plastered
    interventions:
      - plaster: {thickness_mm: 30, fc_mpa: 25, anchors_per_m2: 6}   # on every wall and storey, unless it lists some
  - name: tied
    interventions:
      - ties: {rod: {bar_diameter_mm: 20, plate_width_mm: 500, plate_height_mm: 500, plate_thickness_mm: 20}}
  - name: light
    interventions:
      - floor_tying: {}
      - plaster: {storeys: [1], thickness_mm: 30, fc_mpa: 25, anchors_per_m2: 6}
  - name: mixed
    interventions:
      - resisto: {walls: [south, north], anchor_shear_kn: 5.4}
      - grouting: {storeys: [1]}
      - composite: {system: FRCM, walls: [west, east], shear_factor: 1.4, drift_factor: 1.5, added_weight_kn_m2: 0.4}
      - transverse_connectors: {walls: [spine]}
      - ties: {walls: [spine], storeys: [1], capacity_kn: 30}
      - floor_tying: {storeys: [1]}
      - ring_beam: {storey: 2, depth_m: 0.20, bars_top: 2, bars_bottom: 2, bar_diameter_mm: 14, stirrup_diameter_mm: 6, stirrup_spacing_m: 0.25, fc_mpa: 28, fy_mpa: 450}
