# An invented church in the Varaita valley, with five of the 28 mechanisms.
format_version: 1
name: Parish church
church:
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
  partial_confidence_factors: {geometry: 0, details: 0.12, materials: 0.06, ground: 0.03}   # or confidence_factor
  mechanisms:              # a grade from 0 to 3 for each indicator and each device; damage_grade, from 0 to 5, is optional
    - {number: 1, vulnerability_grades: [2, 2], protection_grades: [1], damage_grade: 2}
    - {number: 2, vulnerability_grades: [3], protection_grades: [], damage_grade: 3}
    - {number: 6, vulnerability_grades: [1], protection_grades: [2], damage_grade: 0}
    - {number: 26, weight: 0.5, vulnerability_grades: [1], protection_grades: [1], damage_grade: 1}
    - {number: 27, vulnerability_grades: [2], protection_grades: [], damage_grade: 1}
