# The weights alone take a spandrel past its drift limit, and its wall still resists.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "spandrel-fails-at-rest"
site:
  latitude: 44.837
  longitude: 11.0307
  datum: ED50
  soil: B
  topography: T1
  nominal_life_years: 50
  use_class: II
  hazard:
  - {return_period_years: 30, ag_g: 0.03945, f0: 2.5668, tc_star_s: 0.2501}
  - {return_period_years: 50, ag_g: 0.05071, f0: 2.4961, tc_star_s: 0.2677}
  - {return_period_years: 72, ag_g: 0.06074, f0: 2.4885, tc_star_s: 0.2754}
  - {return_period_years: 101, ag_g: 0.0731, f0: 2.5262, tc_star_s: 0.2688}
  - {return_period_years: 140, ag_g: 0.08567, f0: 2.6105, tc_star_s: 0.262}
  - {return_period_years: 201, ag_g: 0.10251, f0: 2.583, tc_star_s: 0.2672}
  - {return_period_years: 475, ag_g: 0.15029, f0: 2.5884, tc_star_s: 0.2689}
  - {return_period_years: 975, ag_g: 0.20226, f0: 2.5348, tc_star_s: 0.2763}
  - {return_period_years: 2475, ag_g: 0.29004, f0: 2.4359, tc_star_s: 0.2906}
knowledge_level: LC1
materials:
- {id: "m0", masonry_type: rough_hewn_stone}
storeys:
- {height_m: 2.947}
- {height_m: 3.691}
- {height_m: 3.738}
- {height_m: 3.873}
- {height_m: 3.571}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 5.465, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.468, 0.468, 0.468, 0.468, 0.468]
  openings:
  - {storey: 1, offset_m: 0.1, width_m: 0.9840000000000001, sill_m: 0, height_m: 2.239}
  - {storey: 1, offset_m: 2.479, width_m: 0.8879999999999999, sill_m: 0, height_m: 2.248}
  - {storey: 2, offset_m: 0.868, width_m: 1.729, sill_m: 0.909, height_m: 1.155}
  - {storey: 3, offset_m: 1.645, width_m: 1.008, sill_m: 1.139, height_m: 1.223}
  - {storey: 3, offset_m: 2.653, width_m: 0.9119999999999999, sill_m: 0.921, height_m: 1.337}
  - {storey: 4, offset_m: 1.369, width_m: 0.8870000000000002, sill_m: 0.811, height_m: 1.3290000000000002}
  - {storey: 5, offset_m: 1.353, width_m: 1.0920000000000003, sill_m: 0.992, height_m: 1.0739999999999998}
  - {storey: 5, offset_m: 3.6500000000000004, width_m: 1.0839999999999996, sill_m: 0, height_m: 2.191}
  to_storey: 5
  gable: {height_m: 1.92}
  lintel: timber
- id: "w2"
  from_m: {x: 5.465, y: 6.328}
  to_m: {x: 0, y: 6.328}
  material: "m0"
  thickness_by_storey_m: [0.629, 0.629, 0.629, 0.629, 0.629]
  openings:
  - {storey: 2, offset_m: 0.722, width_m: 1.6990000000000003, sill_m: 0, height_m: 2.418}
  - {storey: 2, offset_m: 4.218, width_m: 1.024, sill_m: 1.054, height_m: 1.135}
  - {storey: 3, offset_m: 0.722, width_m: 1.6990000000000003, sill_m: 0.881, height_m: 1.5679999999999998}
  - {storey: 3, offset_m: 4.218, width_m: 1.024, sill_m: 1.076, height_m: 1.113}
  - {storey: 4, offset_m: 0.722, width_m: 1.6990000000000003, sill_m: 0.82, height_m: 1.234}
  - {storey: 4, offset_m: 4.218, width_m: 1.024, sill_m: 0.907, height_m: 1.2349999999999999}
  - {storey: 5, offset_m: 0.722, width_m: 1.6990000000000003, sill_m: 0, height_m: 2.295}
  - {storey: 5, offset_m: 4.218, width_m: 1.024, sill_m: 1.137, height_m: 1.259}
  to_storey: 5
  lintel: arch
- id: "w3"
  from_m: {x: 0, y: 0}
  to_m: {x: 0, y: 6.328}
  material: "m0"
  thickness_by_storey_m: [0.644, 0.644, 0.644, 0.644, 0.644]
  openings:
  - {storey: 1, offset_m: 0.1, width_m: 0.898, sill_m: 0, height_m: 2.443}
  - {storey: 1, offset_m: 3.04, width_m: 1.0019999999999998, sill_m: 0.813, height_m: 1.2100000000000002}
  - {storey: 1, offset_m: 4.85, width_m: 1.2850000000000001, sill_m: 0.976, height_m: 1.1840000000000002}
  - {storey: 2, offset_m: 0.1, width_m: 0.898, sill_m: 0, height_m: 2.068}
  - {storey: 2, offset_m: 3.04, width_m: 1.0019999999999998, sill_m: 0.884, height_m: 1.476}
  - {storey: 3, offset_m: 0.1, width_m: 0.898, sill_m: 0.901, height_m: 1.466}
  - {storey: 3, offset_m: 3.04, width_m: 1.0019999999999998, sill_m: 0.922, height_m: 1.21}
  - {storey: 4, offset_m: 0.1, width_m: 0.898, sill_m: 0, height_m: 2.273}
  - {storey: 4, offset_m: 3.04, width_m: 1.0019999999999998, sill_m: 0, height_m: 2.062}
  - {storey: 4, offset_m: 4.85, width_m: 1.2850000000000001, sill_m: 1.192, height_m: 1.2260000000000002}
  - {storey: 5, offset_m: 0.1, width_m: 0.898, sill_m: 1, height_m: 1.0870000000000002}
  - {storey: 5, offset_m: 3.04, width_m: 1.0019999999999998, sill_m: 1.133, height_m: 1.1800000000000002}
  - {storey: 5, offset_m: 4.85, width_m: 1.2850000000000001, sill_m: 0.834, height_m: 1.299}
  to_storey: 5
  lintel: timber
- id: "w4"
  from_m: {x: 5.465, y: 0}
  to_m: {x: 5.465, y: 6.328}
  material: "m0"
  thickness_by_storey_m: [0.488, 0.488, 0.488, 0.488, 0.488]
  openings:
  - {storey: 1, offset_m: 1.816, width_m: 0.946, sill_m: 0, height_m: 2.281}
  - {storey: 1, offset_m: 3.4210000000000003, width_m: 1.1950000000000003, sill_m: 0.942, height_m: 1.43}
  - {storey: 2, offset_m: 1.816, width_m: 0.946, sill_m: 0.984, height_m: 1.213}
  - {storey: 2, offset_m: 3.4210000000000003, width_m: 1.1950000000000003, sill_m: 0.979, height_m: 1.2399999999999998}
  - {storey: 3, offset_m: 3.4210000000000003, width_m: 1.1950000000000003, sill_m: 0.94, height_m: 1.1880000000000002}
  - {storey: 4, offset_m: 1.816, width_m: 0.946, sill_m: 0.924, height_m: 1.2229999999999999}
  - {storey: 5, offset_m: 1.816, width_m: 0.946, sill_m: 0, height_m: 2.092}
  - {storey: 5, offset_m: 3.4210000000000003, width_m: 1.1950000000000003, sill_m: 1.036, height_m: 1.1509999999999998}
  to_storey: 5
  lintel: concrete_or_steel
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.465, y: 0}
  - {x: 5.465, y: 6.328}
  - {x: 0, y: 6.328}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 1.415
  g2_kn_m2: 0.96
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.465, y: 0}
  - {x: 5.465, y: 6.328}
  - {x: 0, y: 6.328}
  span_angle_deg: 90
  diaphragm: none
  tied_to_walls: true
  g1_kn_m2: 3.396
  g2_kn_m2: 0.937
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.451
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.465, y: 0}
  - {x: 5.465, y: 6.328}
  - {x: 0, y: 6.328}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 1.342
  g2_kn_m2: 0.633
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.465, y: 0}
  - {x: 5.465, y: 6.328}
  - {x: 0, y: 6.328}
  span_angle_deg: 0
  diaphragm: flexible
  tied_to_walls: true
  g1_kn_m2: 2.085
  g2_kn_m2: 0.814
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.231
  floor_type: steel_and_brick
- storey: 5
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.465, y: 0}
  - {x: 5.465, y: 6.328}
  - {x: 0, y: 6.328}
  span_angle_deg: 0
  diaphragm: flexible
  g1_kn_m2: 2.768
  g2_kn_m2: 0.567
  q_kn_m2: 2
  psi2: 0.3
  floor_type: hollow_clay_without_topping
ring_beams:
- {storey: 4, depth_m: 0.2, bars_top: 2, bars_bottom: 2, bar_diameter_mm: 10, stirrup_diameter_mm: 6, stirrup_spacing_m: 0.25, fc_mpa: 20, fy_mpa: 380}
analysis: {pier_height_rule: dolce, corners: coupled, untied_spandrels: interlocking}
