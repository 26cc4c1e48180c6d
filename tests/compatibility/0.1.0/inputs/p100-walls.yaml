# The walls along one direction of an invented two-storey house in Romania. romanian-house.yaml finds them from a building file.
format_version: 1
name: Transverse walls
p100:
  site: {ag_g: 0.20, tc_s: 0.7, importance_class: 3}
  weight_kn: 3200
  height_m: 6
  storeys: 2
  floor_area_m2: 140
  fm_mpa: 3
  confidence_factor: 1.35
  options:
    r1: 72
    vertical_damage: {severity: moderate, extent: 0.25}
    horizontal_damage: {severity: negligible}
    gamma_m: 2.7
    out_of_plane_pressure_kn_m2: 2.4
  walls:
    - {count: 2, length_m: 5.0, thickness_m: 0.42, height_m: 6, storey_height_m: 3, axial_load_kn: 520, moment_knm: 400}
    - {count: 4, length_m: 1.2, thickness_m: 0.42, height_m: 6, storey_height_m: 3, axial_load_kn: 130, moment_knm: 40}
    - {count: 2, length_m: 3.0, thickness_m: 0.28, height_m: 3, ends: fixed, axial_load_kn: 260, moment_knm: 200}
