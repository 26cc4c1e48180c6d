# An invented capacity curve of a two-storey building, as another program would give it.
format_version: 1
name: two storeys, +X
capacity_curve:
  site:
    soil: B
    hazard:
      - {return_period_years: 30, ag_g: 0.03945, f0: 2.5668, tc_star_s: 0.2501}
      - {return_period_years: 50, ag_g: 0.05071, f0: 2.4961, tc_star_s: 0.2677}
      - {return_period_years: 72, ag_g: 0.06074, f0: 2.4885, tc_star_s: 0.2754}
      - {return_period_years: 101, ag_g: 0.07310, f0: 2.5262, tc_star_s: 0.2688}
      - {return_period_years: 140, ag_g: 0.08567, f0: 2.6105, tc_star_s: 0.2620}
      - {return_period_years: 201, ag_g: 0.10251, f0: 2.5830, tc_star_s: 0.2672}
      - {return_period_years: 475, ag_g: 0.15029, f0: 2.5884, tc_star_s: 0.2689}
      - {return_period_years: 975, ag_g: 0.20226, f0: 2.5348, tc_star_s: 0.2763}
      - {return_period_years: 2475, ag_g: 0.29004, f0: 2.4359, tc_star_s: 0.2906}
  floors:                  # from the lowest; or give participation_factor and equivalent_mass_t
    - {mass_t: 140, shape: 0.5}
    - {mass_t: 120, shape: 1}
  points:
    - {displacement_m: 0.002, base_shear_kn: 280}
    - {displacement_m: 0.004, base_shear_kn: 380}
    - {displacement_m: 0.010, base_shear_kn: 400}
    - {displacement_m: 0.016, base_shear_kn: 400}
    - {displacement_m: 0.018, base_shear_kn: 240}
