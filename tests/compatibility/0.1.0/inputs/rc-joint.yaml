# An invented beam-column joint that is not fully confined.
format_version: 1
rc_joint:
  area_m2: 0.12
  axial_load_kn: 400
  shear_kn: 270
  fc_mpa: 20
  confidence_factor: 1.2
