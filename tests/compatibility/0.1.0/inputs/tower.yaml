# An invented bell tower, 24 m high.
format_version: 1
name: Bell tower
tower:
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
  fm_mpa: 3
  period_s: 0.8            # cracked
  behaviour_factor: 2.8
  sectors:                 # from the ground up
    - {height_m: 8, side_x_m: 5, side_y_m: 5, wall_thickness_m: 1.2, weight_kn: 2770}
    - {height_m: 8, side_x_m: 5, side_y_m: 5, wall_thickness_m: 1.0, weight_kn: 2430}
    - {height_m: 8, side_x_m: 5, side_y_m: 5, wall_thickness_m: 0.8, weight_kn: 1900}
