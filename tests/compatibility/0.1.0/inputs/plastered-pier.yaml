# The example of the plaster guideline, on the pier of 1000 by 250 mm that its printed results belong to.
format_version: 1
name: Brick pier
plastered_pier:
  length_m: 1.0
  thickness_m: 0.25
  height_m: 3.0
  masonry: {fm_mpa: 2.6, tau0_mpa: 0.05, fv0_mpa: 0.13, unit_weight_kn_m3: 18}   # or masonry_type, with knowledge_level
  confidence_factor: 1.0
  gamma_m: 1.0             # default 2
  axial_load_kn: 55
  in_plane_moment_knm: 34
  out_of_plane_moment_knm: 7
  shear_kn: 56
  plaster: {thickness_mm: 30, fc_mpa: 35, unit_weight_kn_m3: 24, anchors_per_m2: 5, anchor_spacing_mm: 412.7}
