# The sizes that a design chooses from, unless its brief offers others of the same kind.
offer:
  - ties: {rod: {bar_diameter_mm: 20, plate_width_mm: 500, plate_height_mm: 500, plate_thickness_mm: 20}}
  - floor_tying: {}
  - gable_tying: {}
  - floor_stiffening: {diaphragm: rigid, added_load_kn_m2: 1.0}
  - ring_beam: {depth_m: 0.20, bars_top: 2, bars_bottom: 2, bar_diameter_mm: 16, stirrup_diameter_mm: 8, stirrup_spacing_m: 0.20, fc_mpa: 28, fy_mpa: 450}
  - plaster: {thickness_mm: 30, fc_mpa: 25, anchors_per_m2: 6}
  - grouting: {}
  - repointing: {}
  - transverse_connectors: {}
  - joint_plates: {plate: {thickness_mm: 8, fyk_mpa: 355}}
  - steel_jackets:
      jacket: {strip_width_mm: 80, strip_thickness_mm: 5, strip_pitch_mm: 250, angle_leg_mm: 80, angle_thickness_mm: 8, fyk_mpa: 355}
  - concrete_jackets:
      jacket: {thickness_m: 0.08, bars_per_face: 3, bar_diameter_mm: 16, stirrup_diameter_mm: 10, stirrup_spacing_m: 0.10}
  - braces: {diameter_mm: 88.9, thickness_mm: 3.2, fyk_mpa: 355}
