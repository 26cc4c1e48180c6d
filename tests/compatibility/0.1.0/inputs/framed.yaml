# The global analyses use the frames in this file, and no longer follow its walls. Delete the `frame` keys to go back.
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
- name: "ties"
  interventions:
  - {ties: {capacity_kn: 30}}
  frame:
    nodes:
    - {id: 1, position_m: {x: 0.6, y: 0, z: 0}, fixed: [UX, UY, UZ, RX, RY, RZ]}
    - {id: 2, position_m: {x: 3.5, y: 0, z: 0}, fixed: [UX, UY, UZ, RX, RY, RZ]}
    - {id: 3, position_m: {x: 6.4, y: 0, z: 0}, fixed: [UX, UY, UZ, RX, RY, RZ]}
    - {id: 4, position_m: {x: 0.6, y: 0, z: 3.2}, level: 1, diaphragm: 22}
    - {id: 5, position_m: {x: 3.5, y: 0, z: 3.2}, level: 1, diaphragm: 22}
    - {id: 6, position_m: {x: 6.4, y: 0, z: 3.2}, level: 1, diaphragm: 22}
    - {id: 7, position_m: {x: 0.6, y: 0, z: 6.2}, level: 2, diaphragm: 23}
    - {id: 8, position_m: {x: 3.5, y: 0, z: 6.2}, level: 2, diaphragm: 23}
    - {id: 9, position_m: {x: 6.4, y: 0, z: 6.2}, level: 2, diaphragm: 23}
    - {id: 10, position_m: {x: 1.475, y: 5, z: 0}, fixed: [UX, UY, UZ, RX, RY, RZ]}
    - {id: 11, position_m: {x: 5.525, y: 5, z: 0}, fixed: [UX, UY, UZ, RX, RY, RZ]}
    - {id: 12, position_m: {x: 1.475, y: 5, z: 3.2}, level: 1, diaphragm: 22}
    - {id: 13, position_m: {x: 5.525, y: 5, z: 3.2}, level: 1, diaphragm: 22}
    - {id: 14, position_m: {x: 1.475, y: 5, z: 6.2}, level: 2, diaphragm: 23}
    - {id: 15, position_m: {x: 5.525, y: 5, z: 6.2}, level: 2, diaphragm: 23}
    - {id: 16, position_m: {x: 0, y: 2.5, z: 0}, fixed: [UX, UY, UZ, RX, RY, RZ]}
    - {id: 17, position_m: {x: 0, y: 2.5, z: 3.2}, level: 1, diaphragm: 22}
    - {id: 18, position_m: {x: 0, y: 2.5, z: 6.2}, level: 2, diaphragm: 23}
    - {id: 19, position_m: {x: 7, y: 2.5, z: 0}, fixed: [UX, UY, UZ, RX, RY, RZ]}
    - {id: 20, position_m: {x: 7, y: 2.5, z: 3.2}, level: 1, diaphragm: 22}
    - {id: 21, position_m: {x: 7, y: 2.5, z: 6.2}, level: 2, diaphragm: 23}
    - {id: 22, position_m: {x: 3.5, y: 2.5, z: 3.2}, level: 1}
    - {id: 23, position_m: {x: 3.5, y: 2.5, z: 6.2}, level: 2}
    members:
    - {id: 1, kind: pier, wall: "south", storey: 1, node_i: 1, node_j: 4, start_m: {x: 0.6, y: 0, z: 0}, end_m: {x: 0.6, y: 0, z: 2.730084241448469}, depth_m: 1.2, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 1}
    - {id: 2, kind: pier, wall: "south", storey: 1, node_i: 2, node_j: 5, start_m: {x: 3.5, y: 0, z: 0.15810810810810816}, end_m: {x: 3.5, y: 0, z: 2.591891891891892}, depth_m: 2.4000000000000004, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 1}
    - {id: 3, kind: pier, wall: "south", storey: 1, node_i: 3, node_j: 6, start_m: {x: 6.4, y: 0, z: 0.4477824106062469}, end_m: {x: 6.4, y: 0, z: 2.7522175893937533}, depth_m: 1.1999999999999993, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 1}
    - {id: 4, kind: spandrel, wall: "south", storey: 1, node_i: 4, node_j: 5, start_m: {x: 1.2, y: 0, z: 3.2}, end_m: {x: 2.3, y: 0, z: 3.2}, depth_m: 1.8000000000000007, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, fixed_strength: {moment_knm: 25.67950602756249, shear_kn: 65.86666666666669}, flexure_drift_limit: 0.02, shear_drift_limit: 0.005, residual_shear_ratio: 0.1, unit_weight_kn_m3: 18, axially_free: true}
    - {id: 5, kind: spandrel, wall: "south", storey: 1, node_i: 5, node_j: 6, start_m: {x: 4.7, y: 0, z: 3.2}, end_m: {x: 5.800000000000001, y: 0, z: 3.2}, depth_m: 1.8000000000000007, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, fixed_strength: {moment_knm: 25.67950602756249, shear_kn: 65.86666666666669}, flexure_drift_limit: 0.02, shear_drift_limit: 0.005, residual_shear_ratio: 0.1, unit_weight_kn_m3: 18, axially_free: true}
    - {id: 6, kind: pier, wall: "south", storey: 2, node_i: 4, node_j: 7, start_m: {x: 0.6, y: 0, z: 3.666895374848746}, end_m: {x: 0.6, y: 0, z: 5.933104625151255}, depth_m: 1.2, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 1}
    - {id: 7, kind: pier, wall: "south", storey: 2, node_i: 5, node_j: 8, start_m: {x: 3.5, y: 0, z: 3.6428571428571432}, end_m: {x: 3.5, y: 0, z: 5.957142857142857}, depth_m: 2.4000000000000004, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 1}
    - {id: 8, kind: pier, wall: "south", storey: 2, node_i: 6, node_j: 9, start_m: {x: 6.4, y: 0, z: 3.666895374848746}, end_m: {x: 6.4, y: 0, z: 5.933104625151255}, depth_m: 1.1999999999999993, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 1}
    - {id: 9, kind: spandrel, wall: "south", storey: 2, node_i: 7, node_j: 8, start_m: {x: 1.2, y: 0, z: 5.85}, end_m: {x: 2.3, y: 0, z: 5.85}, depth_m: 0.7000000000000002, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, fixed_strength: {moment_knm: 9.053226958799717, shear_kn: 25.61481481481482}, flexure_drift_limit: 0.02, shear_drift_limit: 0.005, residual_shear_ratio: 0.1, unit_weight_kn_m3: 18, axially_free: true}
    - {id: 10, kind: spandrel, wall: "south", storey: 2, node_i: 8, node_j: 9, start_m: {x: 4.7, y: 0, z: 5.85}, end_m: {x: 5.800000000000001, y: 0, z: 5.85}, depth_m: 0.7000000000000002, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, fixed_strength: {moment_knm: 9.053226958799717, shear_kn: 25.61481481481482}, flexure_drift_limit: 0.02, shear_drift_limit: 0.005, residual_shear_ratio: 0.1, unit_weight_kn_m3: 18, axially_free: true}
    - {id: 11, kind: pier, wall: "north", storey: 1, node_i: 10, node_j: 12, start_m: {x: 1.475, y: 5, z: 0.2576086956521739}, end_m: {x: 1.475, y: 5, z: 2.9423913043478263}, depth_m: 2.95, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 2}
    - {id: 12, kind: pier, wall: "north", storey: 1, node_i: 11, node_j: 13, start_m: {x: 5.525, y: 5, z: 0.25760869565217415}, end_m: {x: 5.525, y: 5, z: 2.942391304347826}, depth_m: 2.9499999999999993, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 2}
    - {id: 13, kind: spandrel, wall: "north", storey: 1, node_i: 12, node_j: 13, start_m: {x: 2.95, y: 5, z: 3.2}, end_m: {x: 4.050000000000001, y: 5, z: 3.2}, depth_m: 1.8000000000000007, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, fixed_strength: {moment_knm: 25.553226958799726, shear_kn: 65.86666666666669}, flexure_drift_limit: 0.02, shear_drift_limit: 0.005, residual_shear_ratio: 0.1, unit_weight_kn_m3: 18, axially_free: true}
    - {id: 14, kind: pier, wall: "north", storey: 2, node_i: 12, node_j: 14, start_m: {x: 1.475, y: 5, z: 3.4712121212121216}, end_m: {x: 1.475, y: 5, z: 6.028787878787879}, depth_m: 2.95, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 2}
    - {id: 15, kind: pier, wall: "north", storey: 2, node_i: 13, node_j: 15, start_m: {x: 5.525, y: 5, z: 3.4712121212121216}, end_m: {x: 5.525, y: 5, z: 6.028787878787879}, depth_m: 2.9499999999999993, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 2}
    - {id: 16, kind: spandrel, wall: "north", storey: 2, node_i: 14, node_j: 15, start_m: {x: 2.95, y: 5, z: 5.85}, end_m: {x: 4.050000000000001, y: 5, z: 5.85}, depth_m: 0.7000000000000002, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, fixed_strength: {moment_knm: 9.053226958799717, shear_kn: 25.61481481481482}, flexure_drift_limit: 0.02, shear_drift_limit: 0.005, residual_shear_ratio: 0.1, unit_weight_kn_m3: 18, axially_free: true}
    - {id: 17, kind: pier, wall: "west", storey: 1, node_i: 16, node_j: 17, start_m: {x: 0, y: 2.5, z: 0}, end_m: {x: 0, y: 2.5, z: 3.2}, plane_angle_deg: 90, depth_m: 5, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 3}
    - {id: 18, kind: pier, wall: "west", storey: 2, node_i: 17, node_j: 18, start_m: {x: 0, y: 2.5, z: 3.2}, end_m: {x: 0, y: 2.5, z: 6.2}, plane_angle_deg: 90, depth_m: 5, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 3}
    - {id: 19, kind: pier, wall: "east", storey: 1, node_i: 19, node_j: 20, start_m: {x: 7, y: 2.5, z: 0}, end_m: {x: 7, y: 2.5, z: 3.2}, plane_angle_deg: 90, depth_m: 5, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 4}
    - {id: 20, kind: pier, wall: "east", storey: 2, node_i: 20, node_j: 21, start_m: {x: 7, y: 2.5, z: 3.2}, end_m: {x: 7, y: 2.5, z: 6.2}, plane_angle_deg: 90, depth_m: 5, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 4}
    links:
    - {node_i: 4, node_j: 17, position_m: {x: 0, y: 0, z: 3.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 42749999.999999985}
    - {node_i: 6, node_j: 20, position_m: {x: 7, y: 0, z: 3.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 42749999.99999998}
    - {node_i: 12, node_j: 17, position_m: {x: 0, y: 5, z: 3.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 105093750}
    - {node_i: 13, node_j: 20, position_m: {x: 7, y: 5, z: 3.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 105093749.99999997}
    - {node_i: 7, node_j: 18, position_m: {x: 0, y: 0, z: 6.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 45599999.99999999}
    - {node_i: 9, node_j: 21, position_m: {x: 7, y: 0, z: 6.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 45599999.99999998}
    - {node_i: 14, node_j: 18, position_m: {x: 0, y: 5, z: 6.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 112100000}
    - {node_i: 15, node_j: 21, position_m: {x: 7, y: 5, z: 6.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 112099999.99999997}
    masses:
    - {node: 22, position_m: {x: 3.5, y: 2.5415830289953756}, mass_t: 59.944179408766566, inertia_t_m2: 714.2232243857072}
    - {node: 23, position_m: {x: 3.5, y: 2.5504657551887697}, mass_t: 30.395759429153927, inertia_t_m2: 361.0551001018371}
    gravity_loads:
    - {node: 4, position_m: {x: 0.6, y: 0}, weight_kn: 30.0811}
    - {node: 4, position_m: {x: 0.6, y: 0}, weight_kn: 15.697799999999999}
    - {node: 5, position_m: {x: 3.5, y: 0}, weight_kn: 60.1622}
    - {node: 5, position_m: {x: 3.5, y: 0}, weight_kn: 31.3956}
    - {node: 6, position_m: {x: 6.4, y: 0}, weight_kn: 30.081099999999996}
    - {node: 6, position_m: {x: 6.4, y: 0}, weight_kn: 15.697799999999997}
    - {node: 7, position_m: {x: 0.6, y: 0}, weight_kn: 23.6954}
    - {node: 8, position_m: {x: 3.5, y: 0}, weight_kn: 47.3908}
    - {node: 9, position_m: {x: 6.4, y: 0}, weight_kn: 23.695399999999996}
    - {node: 12, position_m: {x: 1.475, y: 5}, weight_kn: 62.79560000000001}
    - {node: 12, position_m: {x: 1.475, y: 5}, weight_kn: 33.652800000000006}
    - {node: 13, position_m: {x: 5.525, y: 5}, weight_kn: 62.79559999999999}
    - {node: 13, position_m: {x: 5.525, y: 5}, weight_kn: 33.6528}
    - {node: 14, position_m: {x: 1.475, y: 5}, weight_kn: 50.400400000000005}
    - {node: 15, position_m: {x: 5.525, y: 5}, weight_kn: 50.40039999999999}
    - {node: 17, position_m: {x: 0, y: 2.5}, weight_kn: 54.720000000000006}
    - {node: 17, position_m: {x: 0, y: 2.5}, weight_kn: 51.300000000000004}
    - {node: 18, position_m: {x: 0, y: 2.5}, weight_kn: 51.300000000000004}
    - {node: 20, position_m: {x: 7, y: 2.5}, weight_kn: 54.720000000000006}
    - {node: 20, position_m: {x: 7, y: 2.5}, weight_kn: 51.300000000000004}
    - {node: 21, position_m: {x: 7, y: 2.5}, weight_kn: 51.300000000000004}
frame:
  nodes:
  - {id: 1, position_m: {x: 0.6, y: 0, z: 0}, fixed: [UX, UY, UZ, RX, RY, RZ]}
  - {id: 2, position_m: {x: 3.5, y: 0, z: 0}, fixed: [UX, UY, UZ, RX, RY, RZ]}
  - {id: 3, position_m: {x: 6.4, y: 0, z: 0}, fixed: [UX, UY, UZ, RX, RY, RZ]}
  - {id: 4, position_m: {x: 0.6, y: 0, z: 3.2}, level: 1, diaphragm: 22}
  - {id: 5, position_m: {x: 3.5, y: 0, z: 3.2}, level: 1, diaphragm: 22}
  - {id: 6, position_m: {x: 6.4, y: 0, z: 3.2}, level: 1, diaphragm: 22}
  - {id: 7, position_m: {x: 0.6, y: 0, z: 6.2}, level: 2, diaphragm: 23}
  - {id: 8, position_m: {x: 3.5, y: 0, z: 6.2}, level: 2, diaphragm: 23}
  - {id: 9, position_m: {x: 6.4, y: 0, z: 6.2}, level: 2, diaphragm: 23}
  - {id: 10, position_m: {x: 1.475, y: 5, z: 0}, fixed: [UX, UY, UZ, RX, RY, RZ]}
  - {id: 11, position_m: {x: 5.525, y: 5, z: 0}, fixed: [UX, UY, UZ, RX, RY, RZ]}
  - {id: 12, position_m: {x: 1.475, y: 5, z: 3.2}, level: 1, diaphragm: 22}
  - {id: 13, position_m: {x: 5.525, y: 5, z: 3.2}, level: 1, diaphragm: 22}
  - {id: 14, position_m: {x: 1.475, y: 5, z: 6.2}, level: 2, diaphragm: 23}
  - {id: 15, position_m: {x: 5.525, y: 5, z: 6.2}, level: 2, diaphragm: 23}
  - {id: 16, position_m: {x: 0, y: 2.5, z: 0}, fixed: [UX, UY, UZ, RX, RY, RZ]}
  - {id: 17, position_m: {x: 0, y: 2.5, z: 3.2}, level: 1, diaphragm: 22}
  - {id: 18, position_m: {x: 0, y: 2.5, z: 6.2}, level: 2, diaphragm: 23}
  - {id: 19, position_m: {x: 7, y: 2.5, z: 0}, fixed: [UX, UY, UZ, RX, RY, RZ]}
  - {id: 20, position_m: {x: 7, y: 2.5, z: 3.2}, level: 1, diaphragm: 22}
  - {id: 21, position_m: {x: 7, y: 2.5, z: 6.2}, level: 2, diaphragm: 23}
  - {id: 22, position_m: {x: 3.5, y: 2.5, z: 3.2}, level: 1}
  - {id: 23, position_m: {x: 3.5, y: 2.5, z: 6.2}, level: 2}
  members:
  - {id: 1, kind: pier, wall: "south", storey: 1, node_i: 1, node_j: 4, start_m: {x: 0.6, y: 0, z: 0}, end_m: {x: 0.6, y: 0, z: 2.730084241448469}, depth_m: 1.2, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 1}
  - {id: 2, kind: pier, wall: "south", storey: 1, node_i: 2, node_j: 5, start_m: {x: 3.5, y: 0, z: 0.15810810810810816}, end_m: {x: 3.5, y: 0, z: 2.591891891891892}, depth_m: 2.4000000000000004, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 1}
  - {id: 3, kind: pier, wall: "south", storey: 1, node_i: 3, node_j: 6, start_m: {x: 6.4, y: 0, z: 0.4477824106062469}, end_m: {x: 6.4, y: 0, z: 2.7522175893937533}, depth_m: 1.1999999999999993, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 1}
  - {id: 4, kind: spandrel, wall: "south", storey: 1, node_i: 4, node_j: 5, start_m: {x: 1.2, y: 0, z: 3.2}, end_m: {x: 2.3, y: 0, z: 3.2}, depth_m: 1.8000000000000007, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, fixed_strength: {moment_knm: 25.67950602756249, shear_kn: 38.000000000000014}, flexure_drift_limit: 0.015, shear_drift_limit: 0.005, residual_shear_ratio: 0.1, unit_weight_kn_m3: 18, axially_free: true, untied: true}
  - {id: 5, kind: spandrel, wall: "south", storey: 1, node_i: 5, node_j: 6, start_m: {x: 4.7, y: 0, z: 3.2}, end_m: {x: 5.800000000000001, y: 0, z: 3.2}, depth_m: 1.8000000000000007, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, fixed_strength: {moment_knm: 25.67950602756249, shear_kn: 38.000000000000014}, flexure_drift_limit: 0.015, shear_drift_limit: 0.005, residual_shear_ratio: 0.1, unit_weight_kn_m3: 18, axially_free: true, untied: true}
  - {id: 6, kind: pier, wall: "south", storey: 2, node_i: 4, node_j: 7, start_m: {x: 0.6, y: 0, z: 3.666895374848746}, end_m: {x: 0.6, y: 0, z: 5.933104625151255}, depth_m: 1.2, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 1}
  - {id: 7, kind: pier, wall: "south", storey: 2, node_i: 5, node_j: 8, start_m: {x: 3.5, y: 0, z: 3.6428571428571432}, end_m: {x: 3.5, y: 0, z: 5.957142857142857}, depth_m: 2.4000000000000004, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 1}
  - {id: 8, kind: pier, wall: "south", storey: 2, node_i: 6, node_j: 9, start_m: {x: 6.4, y: 0, z: 3.666895374848746}, end_m: {x: 6.4, y: 0, z: 5.933104625151255}, depth_m: 1.1999999999999993, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 1}
  - {id: 9, kind: spandrel, wall: "south", storey: 2, node_i: 7, node_j: 8, start_m: {x: 1.2, y: 0, z: 5.85}, end_m: {x: 2.3, y: 0, z: 5.85}, depth_m: 0.7000000000000002, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, fixed_strength: {moment_knm: 1.3706052363865708, shear_kn: 9.851851851851855}, flexure_drift_limit: 0.015, shear_drift_limit: 0.005, residual_shear_ratio: 0.1, unit_weight_kn_m3: 18, axially_free: true, untied: true}
  - {id: 10, kind: spandrel, wall: "south", storey: 2, node_i: 8, node_j: 9, start_m: {x: 4.7, y: 0, z: 5.85}, end_m: {x: 5.800000000000001, y: 0, z: 5.85}, depth_m: 0.7000000000000002, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, fixed_strength: {moment_knm: 1.3706052363865713, shear_kn: 9.851851851851855}, flexure_drift_limit: 0.015, shear_drift_limit: 0.005, residual_shear_ratio: 0.1, unit_weight_kn_m3: 18, axially_free: true, untied: true}
  - {id: 11, kind: pier, wall: "north", storey: 1, node_i: 10, node_j: 12, start_m: {x: 1.475, y: 5, z: 0.2576086956521739}, end_m: {x: 1.475, y: 5, z: 2.9423913043478263}, depth_m: 2.95, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 2}
  - {id: 12, kind: pier, wall: "north", storey: 1, node_i: 11, node_j: 13, start_m: {x: 5.525, y: 5, z: 0.25760869565217415}, end_m: {x: 5.525, y: 5, z: 2.942391304347826}, depth_m: 2.9499999999999993, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 2}
  - {id: 13, kind: spandrel, wall: "north", storey: 1, node_i: 12, node_j: 13, start_m: {x: 2.95, y: 5, z: 3.2}, end_m: {x: 4.050000000000001, y: 5, z: 3.2}, depth_m: 1.8000000000000007, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, fixed_strength: {moment_knm: 22.238524821741027, shear_kn: 38.000000000000014}, flexure_drift_limit: 0.015, shear_drift_limit: 0.005, residual_shear_ratio: 0.1, unit_weight_kn_m3: 18, axially_free: true, untied: true}
  - {id: 14, kind: pier, wall: "north", storey: 2, node_i: 12, node_j: 14, start_m: {x: 1.475, y: 5, z: 3.4712121212121216}, end_m: {x: 1.475, y: 5, z: 6.028787878787879}, depth_m: 2.95, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 2}
  - {id: 15, kind: pier, wall: "north", storey: 2, node_i: 13, node_j: 15, start_m: {x: 5.525, y: 5, z: 3.4712121212121216}, end_m: {x: 5.525, y: 5, z: 6.028787878787879}, depth_m: 2.9499999999999993, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 2}
  - {id: 16, kind: spandrel, wall: "north", storey: 2, node_i: 14, node_j: 15, start_m: {x: 2.95, y: 5, z: 5.85}, end_m: {x: 4.050000000000001, y: 5, z: 5.85}, depth_m: 0.7000000000000002, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, fixed_strength: {moment_knm: 1.1887638456107077, shear_kn: 9.851851851851855}, flexure_drift_limit: 0.015, shear_drift_limit: 0.005, residual_shear_ratio: 0.1, unit_weight_kn_m3: 18, axially_free: true, untied: true}
  - {id: 17, kind: pier, wall: "west", storey: 1, node_i: 16, node_j: 17, start_m: {x: 0, y: 2.5, z: 0}, end_m: {x: 0, y: 2.5, z: 3.2}, plane_angle_deg: 90, depth_m: 5, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 3}
  - {id: 18, kind: pier, wall: "west", storey: 2, node_i: 17, node_j: 18, start_m: {x: 0, y: 2.5, z: 3.2}, end_m: {x: 0, y: 2.5, z: 6.2}, plane_angle_deg: 90, depth_m: 5, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 3}
  - {id: 19, kind: pier, wall: "east", storey: 1, node_i: 19, node_j: 20, start_m: {x: 7, y: 2.5, z: 0}, end_m: {x: 7, y: 2.5, z: 3.2}, plane_angle_deg: 90, depth_m: 5, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 4}
  - {id: 20, kind: pier, wall: "east", storey: 2, node_i: 20, node_j: 21, start_m: {x: 7, y: 2.5, z: 3.2}, end_m: {x: 7, y: 2.5, z: 6.2}, plane_angle_deg: 90, depth_m: 5, thickness_m: 0.38, e_mpa: 750, g_mpa: 250, masonry: {fd_mpa: 1.9259259259259258, tau0d_mpa: 0.037037037037037035, fv0d_mpa: 0.0962962962962963, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 18, wall_line: 4}
  links:
  - {node_i: 4, node_j: 17, position_m: {x: 0, y: 0, z: 3.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 42749999.999999985}
  - {node_i: 6, node_j: 20, position_m: {x: 7, y: 0, z: 3.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 42749999.99999998}
  - {node_i: 12, node_j: 17, position_m: {x: 0, y: 5, z: 3.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 105093750}
  - {node_i: 13, node_j: 20, position_m: {x: 7, y: 5, z: 3.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 105093749.99999997}
  - {node_i: 7, node_j: 18, position_m: {x: 0, y: 0, z: 6.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 45599999.99999999}
  - {node_i: 9, node_j: 21, position_m: {x: 7, y: 0, z: 6.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 45599999.99999998}
  - {node_i: 14, node_j: 18, position_m: {x: 0, y: 5, z: 6.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 112100000}
  - {node_i: 15, node_j: 21, position_m: {x: 7, y: 5, z: 6.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 112099999.99999997}
  masses:
  - {node: 22, position_m: {x: 3.5, y: 2.5415830289953756}, mass_t: 59.944179408766566, inertia_t_m2: 714.2232243857072}
  - {node: 23, position_m: {x: 3.5, y: 2.5504657551887697}, mass_t: 30.395759429153927, inertia_t_m2: 361.0551001018371}
  gravity_loads:
  - {node: 4, position_m: {x: 0.6, y: 0}, weight_kn: 30.0811}
  - {node: 4, position_m: {x: 0.6, y: 0}, weight_kn: 15.697799999999999}
  - {node: 5, position_m: {x: 3.5, y: 0}, weight_kn: 60.1622}
  - {node: 5, position_m: {x: 3.5, y: 0}, weight_kn: 31.3956}
  - {node: 6, position_m: {x: 6.4, y: 0}, weight_kn: 30.081099999999996}
  - {node: 6, position_m: {x: 6.4, y: 0}, weight_kn: 15.697799999999997}
  - {node: 7, position_m: {x: 0.6, y: 0}, weight_kn: 23.6954}
  - {node: 8, position_m: {x: 3.5, y: 0}, weight_kn: 47.3908}
  - {node: 9, position_m: {x: 6.4, y: 0}, weight_kn: 23.695399999999996}
  - {node: 12, position_m: {x: 1.475, y: 5}, weight_kn: 62.79560000000001}
  - {node: 12, position_m: {x: 1.475, y: 5}, weight_kn: 33.652800000000006}
  - {node: 13, position_m: {x: 5.525, y: 5}, weight_kn: 62.79559999999999}
  - {node: 13, position_m: {x: 5.525, y: 5}, weight_kn: 33.6528}
  - {node: 14, position_m: {x: 1.475, y: 5}, weight_kn: 50.400400000000005}
  - {node: 15, position_m: {x: 5.525, y: 5}, weight_kn: 50.40039999999999}
  - {node: 17, position_m: {x: 0, y: 2.5}, weight_kn: 54.720000000000006}
  - {node: 17, position_m: {x: 0, y: 2.5}, weight_kn: 51.300000000000004}
  - {node: 18, position_m: {x: 0, y: 2.5}, weight_kn: 51.300000000000004}
  - {node: 20, position_m: {x: 7, y: 2.5}, weight_kn: 54.720000000000006}
  - {node: 20, position_m: {x: 7, y: 2.5}, weight_kn: 51.300000000000004}
  - {node: 21, position_m: {x: 7, y: 2.5}, weight_kn: 51.300000000000004}
