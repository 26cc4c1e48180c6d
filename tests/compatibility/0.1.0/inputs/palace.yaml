# An invented palace of two storeys.
format_version: 1
name: Town palace
palace:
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
  confidence_factor: 1.35
  tau0_mpa: 0.05
  weight_kn: 9000
  height_m: 9              # or period_s
  behaviour_factor: 2.25
  storeys:
    - vertical_stress_mpa: 0.29
      x: {pier_areas_m2: [2.4, 1.8, 3.0, 1.2, 2.4, 3.6], eccentricity_m: 0.4, farthest_wall_m: 6, failure_factor: 1, spandrel_factor: 1}
      y: {pier_areas_m2: [3.6, 3.6, 2.4, 2.4, 4.2], eccentricity_m: 0.2, farthest_wall_m: 9, failure_factor: 1, spandrel_factor: 1}
    - vertical_stress_mpa: 0.15
      x: {pier_areas_m2: [2, 1.5, 2.5, 1, 2, 3], eccentricity_m: 0.9, farthest_wall_m: 6, failure_factor: 0.8, spandrel_factor: 1}
      y: {pier_areas_m2: [3, 3, 2, 2, 3.5], eccentricity_m: 0.2, farthest_wall_m: 9, failure_factor: 0.8, spandrel_factor: 1}
