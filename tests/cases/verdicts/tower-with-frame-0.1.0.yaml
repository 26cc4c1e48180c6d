# The global analyses use the frames in this file, and no longer follow its walls. Delete the `frame` keys to go back.
format_version: 1
name: "box"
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
- {id: "m", masonry_type: squared_stone}
storeys:
- {height_m: 3.2}
- {height_m: 3.2}
- {height_m: 3.2}
- {height_m: 3.2}
- {height_m: 3.2}
- {height_m: 3.2}
walls:
- {id: "south", from_m: {x: 0, y: 0}, to_m: {x: 4, y: 0}, thickness_m: 0.5}
- {id: "north", from_m: {x: 0, y: 4}, to_m: {x: 4, y: 4}, thickness_m: 0.5}
- {id: "west", from_m: {x: 0, y: 0}, to_m: {x: 0, y: 4}, thickness_m: 0.5}
- {id: "east", from_m: {x: 4, y: 0}, to_m: {x: 4, y: 4}, thickness_m: 0.5}
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 4, y: 0}
  - {x: 4, y: 4}
  - {x: 0, y: 4}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.5
  g2_kn_m2: 1
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 4, y: 0}
  - {x: 4, y: 4}
  - {x: 0, y: 4}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.5
  g2_kn_m2: 1
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 4, y: 0}
  - {x: 4, y: 4}
  - {x: 0, y: 4}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.5
  g2_kn_m2: 1
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: 0, y: 0}
  - {x: 4, y: 0}
  - {x: 4, y: 4}
  - {x: 0, y: 4}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.5
  g2_kn_m2: 1
  q_kn_m2: 2
  psi2: 0.3
- storey: 5
  outline_m:
  - {x: 0, y: 0}
  - {x: 4, y: 0}
  - {x: 4, y: 4}
  - {x: 0, y: 4}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.5
  g2_kn_m2: 1
  q_kn_m2: 2
  psi2: 0.3
- storey: 6
  outline_m:
  - {x: 0, y: 0}
  - {x: 4, y: 0}
  - {x: 4, y: 4}
  - {x: 0, y: 4}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.5
  g2_kn_m2: 1
  q_kn_m2: 2
  psi2: 0.3
frame:
  nodes:
  - {id: 1, position_m: {x: 2, y: 0, z: 0}, fixed: [UX, UY, UZ, RX, RY, RZ]}
  - {id: 2, position_m: {x: 2, y: 0, z: 3.2}, level: 1, diaphragm: 29}
  - {id: 3, position_m: {x: 2, y: 0, z: 6.4}, level: 2, diaphragm: 30}
  - {id: 4, position_m: {x: 2, y: 0, z: 9.600000000000001}, level: 3, diaphragm: 31}
  - {id: 5, position_m: {x: 2, y: 0, z: 12.8}, level: 4, diaphragm: 32}
  - {id: 6, position_m: {x: 2, y: 0, z: 16}, level: 5, diaphragm: 33}
  - {id: 7, position_m: {x: 2, y: 0, z: 19.2}, level: 6, diaphragm: 34}
  - {id: 8, position_m: {x: 2, y: 4, z: 0}, fixed: [UX, UY, UZ, RX, RY, RZ]}
  - {id: 9, position_m: {x: 2, y: 4, z: 3.2}, level: 1, diaphragm: 29}
  - {id: 10, position_m: {x: 2, y: 4, z: 6.4}, level: 2, diaphragm: 30}
  - {id: 11, position_m: {x: 2, y: 4, z: 9.600000000000001}, level: 3, diaphragm: 31}
  - {id: 12, position_m: {x: 2, y: 4, z: 12.8}, level: 4, diaphragm: 32}
  - {id: 13, position_m: {x: 2, y: 4, z: 16}, level: 5, diaphragm: 33}
  - {id: 14, position_m: {x: 2, y: 4, z: 19.2}, level: 6, diaphragm: 34}
  - {id: 15, position_m: {x: 0, y: 2, z: 0}, fixed: [UX, UY, UZ, RX, RY, RZ]}
  - {id: 16, position_m: {x: 0, y: 2, z: 3.2}, level: 1, diaphragm: 29}
  - {id: 17, position_m: {x: 0, y: 2, z: 6.4}, level: 2, diaphragm: 30}
  - {id: 18, position_m: {x: 0, y: 2, z: 9.600000000000001}, level: 3, diaphragm: 31}
  - {id: 19, position_m: {x: 0, y: 2, z: 12.8}, level: 4, diaphragm: 32}
  - {id: 20, position_m: {x: 0, y: 2, z: 16}, level: 5, diaphragm: 33}
  - {id: 21, position_m: {x: 0, y: 2, z: 19.2}, level: 6, diaphragm: 34}
  - {id: 22, position_m: {x: 4, y: 2, z: 0}, fixed: [UX, UY, UZ, RX, RY, RZ]}
  - {id: 23, position_m: {x: 4, y: 2, z: 3.2}, level: 1, diaphragm: 29}
  - {id: 24, position_m: {x: 4, y: 2, z: 6.4}, level: 2, diaphragm: 30}
  - {id: 25, position_m: {x: 4, y: 2, z: 9.600000000000001}, level: 3, diaphragm: 31}
  - {id: 26, position_m: {x: 4, y: 2, z: 12.8}, level: 4, diaphragm: 32}
  - {id: 27, position_m: {x: 4, y: 2, z: 16}, level: 5, diaphragm: 33}
  - {id: 28, position_m: {x: 4, y: 2, z: 19.2}, level: 6, diaphragm: 34}
  - {id: 29, position_m: {x: 2, y: 2, z: 3.2}, level: 1}
  - {id: 30, position_m: {x: 2, y: 2, z: 6.4}, level: 2}
  - {id: 31, position_m: {x: 2, y: 2, z: 9.600000000000001}, level: 3}
  - {id: 32, position_m: {x: 2, y: 2, z: 12.8}, level: 4}
  - {id: 33, position_m: {x: 2, y: 2, z: 16}, level: 5}
  - {id: 34, position_m: {x: 2, y: 2, z: 19.2}, level: 6}
  members:
  - {id: 1, kind: pier, wall: "south", storey: 1, node_i: 1, node_j: 2, start_m: {x: 2, y: 0, z: 0}, end_m: {x: 2, y: 0, z: 3.2}, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 1}
  - {id: 2, kind: pier, wall: "south", storey: 2, node_i: 2, node_j: 3, start_m: {x: 2, y: 0, z: 3.2}, end_m: {x: 2, y: 0, z: 6.4}, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 1}
  - {id: 3, kind: pier, wall: "south", storey: 3, node_i: 3, node_j: 4, start_m: {x: 2, y: 0, z: 6.4}, end_m: {x: 2, y: 0, z: 9.600000000000001}, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 1}
  - {id: 4, kind: pier, wall: "south", storey: 4, node_i: 4, node_j: 5, start_m: {x: 2, y: 0, z: 9.600000000000001}, end_m: {x: 2, y: 0, z: 12.8}, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 1}
  - {id: 5, kind: pier, wall: "south", storey: 5, node_i: 5, node_j: 6, start_m: {x: 2, y: 0, z: 12.8}, end_m: {x: 2, y: 0, z: 16}, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 1}
  - {id: 6, kind: pier, wall: "south", storey: 6, node_i: 6, node_j: 7, start_m: {x: 2, y: 0, z: 16}, end_m: {x: 2, y: 0, z: 19.2}, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 1}
  - {id: 7, kind: pier, wall: "north", storey: 1, node_i: 8, node_j: 9, start_m: {x: 2, y: 4, z: 0}, end_m: {x: 2, y: 4, z: 3.2}, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 2}
  - {id: 8, kind: pier, wall: "north", storey: 2, node_i: 9, node_j: 10, start_m: {x: 2, y: 4, z: 3.2}, end_m: {x: 2, y: 4, z: 6.4}, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 2}
  - {id: 9, kind: pier, wall: "north", storey: 3, node_i: 10, node_j: 11, start_m: {x: 2, y: 4, z: 6.4}, end_m: {x: 2, y: 4, z: 9.600000000000001}, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 2}
  - {id: 10, kind: pier, wall: "north", storey: 4, node_i: 11, node_j: 12, start_m: {x: 2, y: 4, z: 9.600000000000001}, end_m: {x: 2, y: 4, z: 12.8}, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 2}
  - {id: 11, kind: pier, wall: "north", storey: 5, node_i: 12, node_j: 13, start_m: {x: 2, y: 4, z: 12.8}, end_m: {x: 2, y: 4, z: 16}, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 2}
  - {id: 12, kind: pier, wall: "north", storey: 6, node_i: 13, node_j: 14, start_m: {x: 2, y: 4, z: 16}, end_m: {x: 2, y: 4, z: 19.2}, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 2}
  - {id: 13, kind: pier, wall: "west", storey: 1, node_i: 15, node_j: 16, start_m: {x: 0, y: 2, z: 0}, end_m: {x: 0, y: 2, z: 3.2}, plane_angle_deg: 90, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 3}
  - {id: 14, kind: pier, wall: "west", storey: 2, node_i: 16, node_j: 17, start_m: {x: 0, y: 2, z: 3.2}, end_m: {x: 0, y: 2, z: 6.4}, plane_angle_deg: 90, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 3}
  - {id: 15, kind: pier, wall: "west", storey: 3, node_i: 17, node_j: 18, start_m: {x: 0, y: 2, z: 6.4}, end_m: {x: 0, y: 2, z: 9.600000000000001}, plane_angle_deg: 90, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 3}
  - {id: 16, kind: pier, wall: "west", storey: 4, node_i: 18, node_j: 19, start_m: {x: 0, y: 2, z: 9.600000000000001}, end_m: {x: 0, y: 2, z: 12.8}, plane_angle_deg: 90, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 3}
  - {id: 17, kind: pier, wall: "west", storey: 5, node_i: 19, node_j: 20, start_m: {x: 0, y: 2, z: 12.8}, end_m: {x: 0, y: 2, z: 16}, plane_angle_deg: 90, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 3}
  - {id: 18, kind: pier, wall: "west", storey: 6, node_i: 20, node_j: 21, start_m: {x: 0, y: 2, z: 16}, end_m: {x: 0, y: 2, z: 19.2}, plane_angle_deg: 90, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 3}
  - {id: 19, kind: pier, wall: "east", storey: 1, node_i: 22, node_j: 23, start_m: {x: 4, y: 2, z: 0}, end_m: {x: 4, y: 2, z: 3.2}, plane_angle_deg: 90, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 4}
  - {id: 20, kind: pier, wall: "east", storey: 2, node_i: 23, node_j: 24, start_m: {x: 4, y: 2, z: 3.2}, end_m: {x: 4, y: 2, z: 6.4}, plane_angle_deg: 90, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 4}
  - {id: 21, kind: pier, wall: "east", storey: 3, node_i: 24, node_j: 25, start_m: {x: 4, y: 2, z: 6.4}, end_m: {x: 4, y: 2, z: 9.600000000000001}, plane_angle_deg: 90, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 4}
  - {id: 22, kind: pier, wall: "east", storey: 4, node_i: 25, node_j: 26, start_m: {x: 4, y: 2, z: 9.600000000000001}, end_m: {x: 4, y: 2, z: 12.8}, plane_angle_deg: 90, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 4}
  - {id: 23, kind: pier, wall: "east", storey: 5, node_i: 26, node_j: 27, start_m: {x: 4, y: 2, z: 12.8}, end_m: {x: 4, y: 2, z: 16}, plane_angle_deg: 90, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 4}
  - {id: 24, kind: pier, wall: "east", storey: 6, node_i: 27, node_j: 28, start_m: {x: 4, y: 2, z: 16}, end_m: {x: 4, y: 2, z: 19.2}, plane_angle_deg: 90, depth_m: 4, thickness_m: 0.5, e_mpa: 1425, g_mpa: 475, masonry: {fd_mpa: 5.833333333333334, tau0d_mpa: 0.0875, fv0d_mpa: 0.19166666666666668, interlocking: 1, criteria: [sliding, diagonal_irregular]}, flexure_drift_limit: 0.01, shear_drift_limit: 0.005, damage_drift_limit: 0.002, unit_weight_kn_m3: 22, wall_line: 4}
  links:
  - {node_i: 2, node_j: 16, position_m: {x: 0, y: 0, z: 3.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356250000}
  - {node_i: 2, node_j: 23, position_m: {x: 4, y: 0, z: 3.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356250000}
  - {node_i: 9, node_j: 16, position_m: {x: 0, y: 4, z: 3.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356250000}
  - {node_i: 9, node_j: 23, position_m: {x: 4, y: 4, z: 3.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356250000}
  - {node_i: 3, node_j: 17, position_m: {x: 0, y: 0, z: 6.4}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356250000}
  - {node_i: 3, node_j: 24, position_m: {x: 4, y: 0, z: 6.4}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356250000}
  - {node_i: 10, node_j: 17, position_m: {x: 0, y: 4, z: 6.4}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356250000}
  - {node_i: 10, node_j: 24, position_m: {x: 4, y: 4, z: 6.4}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356250000}
  - {node_i: 4, node_j: 18, position_m: {x: 0, y: 0, z: 9.600000000000001}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356249999.9999999}
  - {node_i: 4, node_j: 25, position_m: {x: 4, y: 0, z: 9.600000000000001}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356249999.9999999}
  - {node_i: 11, node_j: 18, position_m: {x: 0, y: 4, z: 9.600000000000001}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356249999.9999999}
  - {node_i: 11, node_j: 25, position_m: {x: 4, y: 4, z: 9.600000000000001}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356249999.9999999}
  - {node_i: 5, node_j: 19, position_m: {x: 0, y: 0, z: 12.8}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356250000.0000001}
  - {node_i: 5, node_j: 26, position_m: {x: 4, y: 0, z: 12.8}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356250000.0000001}
  - {node_i: 12, node_j: 19, position_m: {x: 0, y: 4, z: 12.8}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356250000.0000001}
  - {node_i: 12, node_j: 26, position_m: {x: 4, y: 4, z: 12.8}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356250000.0000001}
  - {node_i: 6, node_j: 20, position_m: {x: 0, y: 0, z: 16}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356250000.0000001}
  - {node_i: 6, node_j: 27, position_m: {x: 4, y: 0, z: 16}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356250000.0000001}
  - {node_i: 13, node_j: 20, position_m: {x: 0, y: 4, z: 16}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356250000.0000001}
  - {node_i: 13, node_j: 27, position_m: {x: 4, y: 4, z: 16}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356250000.0000001}
  - {node_i: 7, node_j: 21, position_m: {x: 0, y: 0, z: 19.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356250000.0000001}
  - {node_i: 7, node_j: 28, position_m: {x: 4, y: 0, z: 19.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356250000.0000001}
  - {node_i: 14, node_j: 21, position_m: {x: 0, y: 4, z: 19.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356250000.0000001}
  - {node_i: 14, node_j: 28, position_m: {x: 4, y: 4, z: 19.2}, direction: {x: 0, y: 0, z: 1}, stiffness_kn_m: 356250000.0000001}
  masses:
  - {node: 29, position_m: {x: 2, y: 2}, mass_t: 62.466870540265035, inertia_t_m2: 333.1566428814135}
  - {node: 30, position_m: {x: 2, y: 2}, mass_t: 62.46687054026502, inertia_t_m2: 333.15664288141346}
  - {node: 31, position_m: {x: 2, y: 2}, mass_t: 62.46687054026505, inertia_t_m2: 333.1566428814136}
  - {node: 32, position_m: {x: 2, y: 2}, mass_t: 62.46687054026502, inertia_t_m2: 333.15664288141346}
  - {node: 33, position_m: {x: 2, y: 2}, mass_t: 62.46687054026505, inertia_t_m2: 333.15664288141363}
  - {node: 34, position_m: {x: 2, y: 2}, mass_t: 33.76146788990822, inertia_t_m2: 180.06116207951047}
  gravity_loads:
  - {node: 2, position_m: {x: 2, y: 0}, weight_kn: 95.2}
  - {node: 2, position_m: {x: 2, y: 0}, weight_kn: 70.40000000000002}
  - {node: 3, position_m: {x: 2, y: 0}, weight_kn: 95.19999999999997}
  - {node: 3, position_m: {x: 2, y: 0}, weight_kn: 70.39999999999998}
  - {node: 4, position_m: {x: 2, y: 0}, weight_kn: 95.20000000000006}
  - {node: 4, position_m: {x: 2, y: 0}, weight_kn: 70.39999999999998}
  - {node: 5, position_m: {x: 2, y: 0}, weight_kn: 95.19999999999997}
  - {node: 5, position_m: {x: 2, y: 0}, weight_kn: 70.39999999999998}
  - {node: 6, position_m: {x: 2, y: 0}, weight_kn: 95.19999999999997}
  - {node: 6, position_m: {x: 2, y: 0}, weight_kn: 70.40000000000006}
  - {node: 7, position_m: {x: 2, y: 0}, weight_kn: 95.1999999999999}
  - {node: 9, position_m: {x: 2, y: 4}, weight_kn: 95.2}
  - {node: 9, position_m: {x: 2, y: 4}, weight_kn: 70.40000000000002}
  - {node: 10, position_m: {x: 2, y: 4}, weight_kn: 95.19999999999997}
  - {node: 10, position_m: {x: 2, y: 4}, weight_kn: 70.39999999999998}
  - {node: 11, position_m: {x: 2, y: 4}, weight_kn: 95.20000000000006}
  - {node: 11, position_m: {x: 2, y: 4}, weight_kn: 70.39999999999998}
  - {node: 12, position_m: {x: 2, y: 4}, weight_kn: 95.19999999999997}
  - {node: 12, position_m: {x: 2, y: 4}, weight_kn: 70.39999999999998}
  - {node: 13, position_m: {x: 2, y: 4}, weight_kn: 95.19999999999997}
  - {node: 13, position_m: {x: 2, y: 4}, weight_kn: 70.40000000000006}
  - {node: 14, position_m: {x: 2, y: 4}, weight_kn: 95.1999999999999}
  - {node: 16, position_m: {x: 0, y: 2}, weight_kn: 70.4}
  - {node: 16, position_m: {x: 0, y: 2}, weight_kn: 70.40000000000002}
  - {node: 17, position_m: {x: 0, y: 2}, weight_kn: 70.39999999999998}
  - {node: 17, position_m: {x: 0, y: 2}, weight_kn: 70.39999999999998}
  - {node: 18, position_m: {x: 0, y: 2}, weight_kn: 70.40000000000006}
  - {node: 18, position_m: {x: 0, y: 2}, weight_kn: 70.39999999999998}
  - {node: 19, position_m: {x: 0, y: 2}, weight_kn: 70.39999999999998}
  - {node: 19, position_m: {x: 0, y: 2}, weight_kn: 70.39999999999998}
  - {node: 20, position_m: {x: 0, y: 2}, weight_kn: 70.39999999999998}
  - {node: 20, position_m: {x: 0, y: 2}, weight_kn: 70.40000000000006}
  - {node: 21, position_m: {x: 0, y: 2}, weight_kn: 70.3999999999999}
  - {node: 23, position_m: {x: 4, y: 2}, weight_kn: 70.4}
  - {node: 23, position_m: {x: 4, y: 2}, weight_kn: 70.40000000000002}
  - {node: 24, position_m: {x: 4, y: 2}, weight_kn: 70.39999999999998}
  - {node: 24, position_m: {x: 4, y: 2}, weight_kn: 70.39999999999998}
  - {node: 25, position_m: {x: 4, y: 2}, weight_kn: 70.40000000000006}
  - {node: 25, position_m: {x: 4, y: 2}, weight_kn: 70.39999999999998}
  - {node: 26, position_m: {x: 4, y: 2}, weight_kn: 70.39999999999998}
  - {node: 26, position_m: {x: 4, y: 2}, weight_kn: 70.39999999999998}
  - {node: 27, position_m: {x: 4, y: 2}, weight_kn: 70.39999999999998}
  - {node: 27, position_m: {x: 4, y: 2}, weight_kn: 70.40000000000006}
  - {node: 28, position_m: {x: 4, y: 2}, weight_kn: 70.3999999999999}
