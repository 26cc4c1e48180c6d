# An invented town hall of the 1970s: four storeys of concrete frames, designed for their weight alone.
# The site's four limit states and its site response are those of a published assessment; the first and last hazard rows are extrapolated.
format_version: 1
name: Town hall
site:
  latitude: 42.245776
  longitude: 13.928403
  datum: ED50
  soil: B
  use_class: IV
  hazard:
    - {return_period_years: 30, ag_g: 0.068, f0: 2.38, tc_star_s: 0.28}
    - {return_period_years: 60.2, ag_g: 0.092, f0: 2.392, tc_star_s: 0.300}
    - {return_period_years: 100.6, ag_g: 0.115, f0: 2.402, tc_star_s: 0.316}
    - {return_period_years: 949.1, ag_g: 0.269, f0: 2.499, tc_star_s: 0.360}
    - {return_period_years: 1949.6, ag_g: 0.340, f0: 2.522, tc_star_s: 0.374}
    - {return_period_years: 2475, ag_g: 0.367, f0: 2.53, tc_star_s: 0.379}
  response:
    - {limit_state: SLO, pga_g: 0.138, f0: 3.13, tb_s: 0.09, tc_s: 0.26, td_s: 1.97}
    - {limit_state: SLD, pga_g: 0.173, f0: 3.12, tb_s: 0.09, tc_s: 0.26, td_s: 2.06}
    - {limit_state: SLV, pga_g: 0.578, f0: 2.37, tb_s: 0.11, tc_s: 0.34, td_s: 2.68}
    - {limit_state: SLC, pga_g: 0.573, f0: 2.67, tb_s: 0.11, tc_s: 0.33, td_s: 2.96}
knowledge_level: LC2
storeys: [{height_m: 3.4}, {height_m: 3.2}, {height_m: 3.2}, {height_m: 3.2}]
floors:
  - storey: 1
    outline_m: [{x: 0, y: 0}, {x: 18, y: 0}, {x: 18, y: 10}, {x: 0, y: 10}]
    span_angle_deg: 90
    diaphragm: rigid
    g1_kn_m2: 2.8
    g2_kn_m2: 1.5
    q_kn_m2: 2
    psi2: 0.3
  - storey: 2
    outline_m: [{x: 0, y: 0}, {x: 18, y: 0}, {x: 18, y: 10}, {x: 0, y: 10}]
    span_angle_deg: 90
    diaphragm: rigid
    g1_kn_m2: 2.8
    g2_kn_m2: 1.5
    q_kn_m2: 2
    psi2: 0.3
  - storey: 3
    outline_m: [{x: 0, y: 0}, {x: 18, y: 0}, {x: 18, y: 10}, {x: 0, y: 10}]
    span_angle_deg: 90
    diaphragm: rigid
    g1_kn_m2: 2.8
    g2_kn_m2: 1.5
    q_kn_m2: 2
    psi2: 0.3
  - storey: 4
    outline_m: [{x: 0, y: 0}, {x: 18, y: 0}, {x: 18, y: 10}, {x: 0, y: 10}]
    span_angle_deg: 90
    diaphragm: rigid
    g1_kn_m2: 2.8
    g2_kn_m2: 1.2
    q_kn_m2: 0.8
    psi2: 0
concrete:
  materials:
    - {id: original, cores_mpa: [21.5, 24.0, 19.8, 26.1, 22.7, 23.4], bar_yields_mpa: [438, 455, 447, 462]}
  sections:
    - {id: column, width_m: 0.5, depth_m: 0.5, bar_diameter_mm: 16, bars_top: 3, bars_bottom: 3, bars_side: 1, stirrup_diameter_mm: 8, stirrup_spacing_m: 0.2}
    - {id: main, width_m: 0.3, depth_m: 0.55, bar_diameter_mm: 16, bars_top: 4, bars_bottom: 3, stirrup_diameter_mm: 8, stirrup_spacing_m: 0.15}
    - {id: cross, width_m: 0.3, depth_m: 0.5, bar_diameter_mm: 16, bars_top: 3, bars_bottom: 2, stirrup_diameter_mm: 8, stirrup_spacing_m: 0.2}
  columns:
    - {id: A1, at_m: {x: 0, y: 0}, section: column}
    - {id: A2, at_m: {x: 4.5, y: 0}, section: column}
    - {id: A3, at_m: {x: 9, y: 0}, section: column}
    - {id: A4, at_m: {x: 13.5, y: 0}, section: column}
    - {id: A5, at_m: {x: 18, y: 0}, section: column}
    - {id: B1, at_m: {x: 0, y: 5}, section: column}
    - {id: B2, at_m: {x: 4.5, y: 5}, section: column}
    - {id: B3, at_m: {x: 9, y: 5}, section: column}
    - {id: B4, at_m: {x: 13.5, y: 5}, section: column}
    - {id: B5, at_m: {x: 18, y: 5}, section: column}
    - {id: C1, at_m: {x: 0, y: 10}, section: column}
    - {id: C2, at_m: {x: 4.5, y: 10}, section: column}
    - {id: C3, at_m: {x: 9, y: 10}, section: column}
    - {id: C4, at_m: {x: 13.5, y: 10}, section: column}
    - {id: C5, at_m: {x: 18, y: 10}, section: column}
  beams:
    - {id: A, from_m: {x: 0, y: 0}, to_m: {x: 18, y: 0}, section: main}
    - {id: B, from_m: {x: 0, y: 5}, to_m: {x: 18, y: 5}, section: main}
    - {id: C, from_m: {x: 0, y: 10}, to_m: {x: 18, y: 10}, section: main}
    - {id: L1, from_m: {x: 0, y: 0}, to_m: {x: 0, y: 10}, section: cross}
    - {id: L2, from_m: {x: 4.5, y: 0}, to_m: {x: 4.5, y: 10}, section: cross}
    - {id: L3, from_m: {x: 9, y: 0}, to_m: {x: 9, y: 10}, section: cross}
    - {id: L4, from_m: {x: 13.5, y: 0}, to_m: {x: 13.5, y: 10}, section: cross}
    - {id: L5, from_m: {x: 18, y: 0}, to_m: {x: 18, y: 10}, section: cross}
  infills:
    - {id: south, from_m: {x: 0, y: 0}, to_m: {x: 18, y: 0}, opening_share: 0.3, leaf: {height_m: 2.65, thickness_m: 0.2, weight_kn_m2: 2.2}}
    - {id: north, from_m: {x: 0, y: 10}, to_m: {x: 18, y: 10}, opening_share: 0.3, leaf: {height_m: 2.65, thickness_m: 0.2, weight_kn_m2: 2.2}}
    - {id: west, from_m: {x: 0, y: 0}, to_m: {x: 0, y: 10}, opening_share: 0.1, leaf: {height_m: 2.65, thickness_m: 0.2, weight_kn_m2: 2.2}}
    - {id: east, from_m: {x: 18, y: 0}, to_m: {x: 18, y: 10}, opening_share: 0.1, leaf: {height_m: 2.65, thickness_m: 0.2, weight_kn_m2: 2.2}}
retrofits:
  - name: strengthened
    interventions:
      - joint_plates: {plate: {thickness_mm: 8, fyk_mpa: 355}}
      - steel_jackets:
          jacket: {strip_width_mm: 80, strip_thickness_mm: 5, strip_pitch_mm: 250, angle_leg_mm: 80, angle_thickness_mm: 8, fyk_mpa: 355}
      - fibre_wraps:
          wrap: {ply_thickness_mm: 0.165, e_mpa: 230000, design_strain: 0.004, shear_plies: 1}
      - infill_meshes:
          mesh: {moment_knm_m: 3, connector_capacity_kn_m: 9, fd_mpa: 2, both_faces: true, weight_kn_m2: 2.4}
      - braces: {from_column: A2, to_column: A3, diameter_mm: 88.9, thickness_mm: 3.2, fyk_mpa: 355}
      - braces: {from_column: A3, to_column: A4, diameter_mm: 88.9, thickness_mm: 3.2, fyk_mpa: 355}
      - braces: {from_column: C2, to_column: C3, diameter_mm: 88.9, thickness_mm: 3.2, fyk_mpa: 355}
      - braces: {from_column: C3, to_column: C4, diameter_mm: 88.9, thickness_mm: 3.2, fyk_mpa: 355}
      - braces: {from_column: A1, to_column: B1, diameter_mm: 88.9, thickness_mm: 3.2, fyk_mpa: 355}
      - braces: {from_column: B1, to_column: C1, diameter_mm: 88.9, thickness_mm: 3.2, fyk_mpa: 355}
      - braces: {from_column: A5, to_column: B5, diameter_mm: 88.9, thickness_mm: 3.2, fyk_mpa: 355}
      - braces: {from_column: B5, to_column: C5, diameter_mm: 88.9, thickness_mm: 3.2, fyk_mpa: 355}
