# The invented front of a church, with its gable, a door and the wedges of its side walls, overturning about its base.
format_version: 1
name: West front
rigid_blocks:
  site:
    soil: C
    topography: T2
    hazard:                # optional: with latitude and longitude the imported national grid is used
      - {return_period_years: 30, ag_g: 0.0414, f0: 2.432, tc_star_s: 0.206}
      - {return_period_years: 50, ag_g: 0.0548, f0: 2.424, tc_star_s: 0.227}
      - {return_period_years: 201, ag_g: 0.1006, f0: 2.454, tc_star_s: 0.261}
      - {return_period_years: 475, ag_g: 0.1367, f0: 2.480, tc_star_s: 0.274}
      - {return_period_years: 975, ag_g: 0.1713, f0: 2.510, tc_star_s: 0.283}
      - {return_period_years: 2475, ag_g: 0.2219, f0: 2.556, tc_star_s: 0.296}
  confidence_factor: 1.21
  unit_weight_kn_m3: 19
  blocks:                  # heights from the hinge; insets inwards from the outer face
    - outline_m: [{x: 0, y: 0}, {x: 10, y: 0}, {x: 10, y: 8}, {x: 0, y: 8}]
      thickness_m: 0.9
      openings: [{outline_m: [{x: 4, y: 0}, {x: 6, y: 0}, {x: 6, y: 3.5}, {x: 4, y: 3.5}]}]
    - {outline_m: [{x: 0, y: 8}, {x: 10, y: 8}, {x: 5, y: 11}], thickness_m: 0.6}
    - {plane: section, outline_m: [{x: 0.9, y: 0}, {x: 2.1, y: 8}, {x: 0.9, y: 8}], thickness_m: 1.4}
  loads:
    - {height_m: 9.5, inset_m: 0.4, weight_kn: 45, seat_m: 0.3}
    - {height_m: 6.5, inset_m: 0.8, weight_kn: 60, thrust_kn: 18}
  ties: [{height_m: 7.5, force_kn: 30, elongation_mm: 60}]
  hinge: {length_m: 8, fm_mpa: 2.6}
  target: {zeta_e: 1, tie_height_m: 7.5}
