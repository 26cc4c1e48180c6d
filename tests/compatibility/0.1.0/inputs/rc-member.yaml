# An invented column of the 1970s.
format_version: 1
name: Ground-floor column
rc_member:
  kind: column
  section: {width_m: 0.3, depth_m: 0.4, bar_diameter_mm: 16, bars_top: 3, bars_bottom: 3, stirrup_diameter_mm: 6, stirrup_spacing_m: 0.2}
  material: {fc_mpa: 17.4, fy_mpa: 520}
  confidence_factor: 1.2
  shear_span_m: 1.5
  axial_load_kn: 400
  moment_knm: 40
  shear_kn: 60
  chord_rotation: 0.012
