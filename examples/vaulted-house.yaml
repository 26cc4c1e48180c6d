# An invented listed house in the mountains, with two barrel vaults over its ground storey.
format_version: 1
name: Vaulted stone house

site:
  soil_layers: [{thickness_m: 6, vs_m_s: 300}, {thickness_m: 24, vs_m_s: 520}]
  altitude_m: 1200
  hazard:                  # with these rows, the national grid is not needed
    - {return_period_years: 30, ag_g: 0.03945, f0: 2.5668, tc_star_s: 0.2501}
    - {return_period_years: 50, ag_g: 0.05071, f0: 2.4961, tc_star_s: 0.2677}
    - {return_period_years: 72, ag_g: 0.06074, f0: 2.4885, tc_star_s: 0.2754}
    - {return_period_years: 101, ag_g: 0.07310, f0: 2.5262, tc_star_s: 0.2688}
    - {return_period_years: 140, ag_g: 0.08567, f0: 2.6105, tc_star_s: 0.2620}
    - {return_period_years: 201, ag_g: 0.10251, f0: 2.5830, tc_star_s: 0.2672}
    - {return_period_years: 475, ag_g: 0.15029, f0: 2.5884, tc_star_s: 0.2689}
    - {return_period_years: 975, ag_g: 0.20226, f0: 2.5348, tc_star_s: 0.2763}
    - {return_period_years: 2475, ag_g: 0.29004, f0: 2.4359, tc_star_s: 0.2906}

partial_confidence_factors: {geometry: 0, details: 0.06, materials: 0.12, ground: 0.03}

materials:
  - {id: stone, masonry_type: split_stone}
  - {id: brick, masonry_type: solid_brick_lime_mortar}

storeys:
  - height_m: 3.2
  - height_m: 2.8

walls:
  - {id: south, from_m: {x: 0, y: 0}, to_m: {x: 7, y: 0}, material: stone, thickness_by_storey_m: [0.8, 0.5],
     openings: [{storey: 2, offset_m: 1.5, width_m: 1, sill_m: 0.9, height_m: 1.2}, {storey: 2, offset_m: 4.5, width_m: 1, sill_m: 0.9, height_m: 1.2}]}
  - {id: spine, from_m: {x: 0, y: 4}, to_m: {x: 7, y: 4}, material: stone, thickness_m: 0.5}
  - {id: north, from_m: {x: 0, y: 8}, to_m: {x: 7, y: 8}, material: stone, thickness_by_storey_m: [0.8, 0.5]}
  - {id: west, from_m: {x: 0, y: 0}, to_m: {x: 0, y: 8}, material: stone, thickness_m: 0.5,
     openings: [{storey: 1, offset_m: 1.5, width_m: 1, sill_m: 0, height_m: 2}, {storey: 1, offset_m: 5.5, width_m: 1, sill_m: 0, height_m: 2}]}
  - {id: east, from_m: {x: 7, y: 0}, to_m: {x: 7, y: 8}, material: stone, thickness_m: 0.5}

vaults:
  - {id: stable, storey: 1, walls: [south, spine], rise_m: 1.0, thickness_m: 0.12, material: brick, fill_unit_weight_kn_m3: 14}
  - {id: cellar, storey: 1, walls: [north, spine], rise_m: 0.8, thickness_m: 0.12, material: brick, fill_unit_weight_kn_m3: 14}

floors:
  - storey: 1                # it spans as the vaults do, so it rests on them
    outline_m: [{x: 0, y: 0}, {x: 7, y: 0}, {x: 7, y: 8}, {x: 0, y: 8}]
    span_angle_deg: 90
    diaphragm: rigid
    g1_kn_m2: 0
    g2_kn_m2: 1.2
    q_kn_m2: 2
    psi2: 0.3
  - storey: 2
    outline_m: [{x: 0, y: 0}, {x: 7, y: 0}, {x: 7, y: 8}, {x: 0, y: 8}]
    span_angle_deg: 90
    diaphragm: rigid
    g1_kn_m2: 0.6
    g2_kn_m2: 0.9
    snow: {zone: i_alpine, roof_slope_deg: 25}

analysis:
  kinematics: non_linear
  hinge_setback: triangular

retrofits:
  - name: tied
    interventions:
      - floor_tying: {}
