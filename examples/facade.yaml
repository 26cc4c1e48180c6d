# The south facade of the Resisto 5.9 guideline (5.3), bare and with the steel layout of its Tables 5.2 and 5.3.
format_version: 1
name: south facade, Cavezzo
facade:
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
  analysis: {reading: resisto_guideline}
  confidence_factor: 1.2
  length_m: 9.89
  unit_weight_kn_m3: 18
  storeys:
    - {height_m: 3.30, thickness_m: 0.25, floor_load_kn_m: 4.2}
    - {height_m: 3.045, thickness_m: 0.25, floor_load_kn_m: 3.8}
  openings:
    - {storey: 1, offset_m: 1.52, width_m: 1.20, sill_m: 1.05, height_m: 1.45}
    - {storey: 1, offset_m: 4.48, width_m: 1.20, sill_m: 1.05, height_m: 1.45}
    - {storey: 1, offset_m: 6.99, width_m: 1.20, sill_m: 1.05, height_m: 1.45}
    - {storey: 2, offset_m: 1.52, width_m: 1.20, sill_m: 1.15, height_m: 1.45}
    - {storey: 2, offset_m: 4.48, width_m: 1.20, sill_m: 1.15, height_m: 1.45}
    - {storey: 2, offset_m: 6.99, width_m: 1.20, sill_m: 1.15, height_m: 1.45}
  bracing:
    - {thickness_m: 0.25, weight_kn: 63.9}
    - {thickness_m: 0.25, weight_kn: 58.3, floor_load_kn: 13.1}
  resisto:
    anchor_shear_kn: 5.4
    min_anchors_per_body: 1
    layouts:
      - uprights: 12
        connection_heights_m: [0.145, 0.84, 1.535, 1.625, 2.32, 3.015, 3.16, 3.305, 4.0, 4.695, 4.785, 5.44, 6.095, 6.24]
        continuous_heights_m: [0.145, 0.84, 3.16, 3.305, 4.0, 6.24]
        anchor_heights_m: [0.178, 0.84, 1.502, 1.658, 2.32, 2.982, 3.16, 3.338, 4.0, 4.662, 4.818, 5.44, 6.062, 6.24]
        anchor_offsets_m: [0.278, 1.172, 1.328, 2.02, 2.712, 2.868, 3.452, 3.608, 4.192, 4.348, 5.04,
                           5.732, 5.888, 6.782, 6.938, 7.56, 8.182, 8.338, 8.922, 9.078, 9.662]
