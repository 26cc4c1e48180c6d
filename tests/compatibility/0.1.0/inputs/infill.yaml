# An invented inner leaf, bare and with a mesh on one face.
format_version: 1
infill:
  ag_g: 0.269
  s: 1.13
  building_height_m: 15.1
  z_m: 5.13
  leaf: {height_m: 3.5, thickness_m: 0.08, weight_kn_m2: 0.84}
  mesh: {moment_knm_m: 0.88, connector_capacity_kn_m: 1.51, fd_mpa: 4.85, thickness_m: 0.128, weight_kn_m2: 1.32, period_s: 0.044}
