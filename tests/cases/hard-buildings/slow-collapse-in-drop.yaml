# A failure leaves a mechanism, whose equilibrium takes many hundreds of corrections to find.
format_version: 1
name: "slow-collapse-in-drop"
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
knowledge_level: LC2
materials:
- {id: "m0", masonry_type: solid_brick_lime_mortar}
storeys:
- {height_m: 2.705}
- {height_m: 3.394}
- {height_m: 3.141}
- {height_m: 3.123}
walls:
- id: "w1"
  from_m: {x: 9.102, y: 0}
  to_m: {x: 0, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.41400000000000003, 0.41400000000000003, 0.41400000000000003, 0.41400000000000003]
  openings:
  - {storey: 1, offset_m: 0.734, width_m: 1.046, sill_m: 1.058, height_m: 1.055}
  - {storey: 1, offset_m: 2.807, width_m: 1.3210000000000002, sill_m: 0.882, height_m: 1.3279999999999998}
  - {storey: 1, offset_m: 5.959, width_m: 1.1399999999999997, sill_m: 0.819, height_m: 1.5790000000000002}
  - {storey: 2, offset_m: 0.1, width_m: 1.754, sill_m: 1.071, height_m: 1.1730000000000003}
  - {storey: 2, offset_m: 2.568, width_m: 1.073, sill_m: 1.179, height_m: 0.8589999999999998}
  - {storey: 2, offset_m: 6.029999999999999, width_m: 0.9530000000000003, sill_m: 0.869, height_m: 1.1769999999999998}
  - {storey: 3, offset_m: 4.315, width_m: 1.7329999999999997, sill_m: 0, height_m: 2.008}
  - {storey: 3, offset_m: 6.048, width_m: 1.2829999999999995, sill_m: 0.928, height_m: 1.5550000000000002}
  - {storey: 4, offset_m: 2.299, width_m: 1.866, sill_m: 1.17, height_m: 1.2600000000000002}
  - {storey: 4, offset_m: 6.365, width_m: 0.7839999999999998, sill_m: 0.854, height_m: 1.4219999999999997}
  to_storey: 4
  line_loads:
  - {storey: 4, vertical_kn_m: 6.283, length_m: 7.607}
  overhangs:
  - {storey: 1, depth_m: 0.758, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: concrete_or_steel
- id: "w2"
  from_m: {x: 9.102, y: 0}
  to_m: {x: 15.236, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.40800000000000003, 0.34800000000000003]
  openings:
  - {storey: 1, offset_m: 2.598, width_m: 1.0830000000000002, sill_m: 0, height_m: 2.068}
  - {storey: 1, offset_m: 3.681, width_m: 1.197, sill_m: 0, height_m: 2.411}
  - {storey: 2, offset_m: 1.914, width_m: 0.7870000000000001, sill_m: 0, height_m: 2.161}
  - {storey: 2, offset_m: 3.7379999999999995, width_m: 1.314, sill_m: 1.045, height_m: 1.0950000000000002}
  - {storey: 2, offset_m: 5.052, width_m: 0.7629999999999999, sill_m: 0.974, height_m: 1.348}
  to_storey: 2
  lintel: timber
- id: "w3"
  from_m: {x: -1.016928, y: 5.136}
  to_m: {x: 8.085072, y: 5.136}
  material: "m0"
  thickness_by_storey_m: [0.7290000000000001, 0.669, 0.609, 0.549]
  openings:
  - {storey: 1, offset_m: 4.436999999999999, width_m: 1.3280000000000003, sill_m: 0, height_m: 2.348}
  - {storey: 1, offset_m: 6.802, width_m: 0.8550000000000004, sill_m: 1.055, height_m: 1.397}
  - {storey: 3, offset_m: 2.162, width_m: 1.5060000000000002, sill_m: 0.906, height_m: 1.315}
  - {storey: 3, offset_m: 4.436999999999999, width_m: 1.3280000000000003, sill_m: 1.075, height_m: 1.122}
  - {storey: 3, offset_m: 6.802, width_m: 0.8550000000000004, sill_m: 0.911, height_m: 1.339}
  - {storey: 4, offset_m: 2.162, width_m: 1.5060000000000002, sill_m: 1.128, height_m: 0.917}
  - {storey: 4, offset_m: 4.436999999999999, width_m: 1.3280000000000003, sill_m: 1.029, height_m: 1.124}
  to_storey: 4
  lintel: concrete_or_steel
- id: "w4"
  from_m: {x: 14.219072, y: 5.136}
  to_m: {x: 8.085072, y: 5.136}
  material: "m0"
  thickness_by_storey_m: [0.541, 0.541]
  openings:
  - {storey: 1, offset_m: 1.087, width_m: 1.8909999999999998, sill_m: 1.158, height_m: 1.053}
  - {storey: 1, offset_m: 4.0009999999999994, width_m: 1.0990000000000002, sill_m: 0, height_m: 2.328}
  - {storey: 2, offset_m: 1.874, width_m: 1.6800000000000002, sill_m: 0.872, height_m: 1.5990000000000002}
  to_storey: 2
  gable: {height_m: 1.78}
  lintel: timber
- id: "w5"
  from_m: {x: 7.3005960000000005, y: 9.098}
  to_m: {x: -1.8014040000000002, y: 9.098}
  material: "m0"
  thickness_by_storey_m: [0.536, 0.536, 0.536, 0.536]
  openings:
  - {storey: 1, offset_m: 0.615, width_m: 0.865, sill_m: 0.821, height_m: 1.5610000000000002}
  - {storey: 1, offset_m: 2.8950000000000005, width_m: 1.8719999999999999, sill_m: 0, height_m: 2.123}
  - {storey: 1, offset_m: 5.851000000000001, width_m: 0.9829999999999997, sill_m: 0.908, height_m: 1.3439999999999999}
  - {storey: 2, offset_m: 0.615, width_m: 0.865, sill_m: 1.077, height_m: 1.3039999999999998}
  - {storey: 2, offset_m: 2.8950000000000005, width_m: 1.8719999999999999, sill_m: 0, height_m: 2.171}
  - {storey: 2, offset_m: 5.851000000000001, width_m: 0.9829999999999997, sill_m: 0, height_m: 2.062}
  - {storey: 3, offset_m: 0.615, width_m: 0.865, sill_m: 0.859, height_m: 1.6230000000000002}
  - {storey: 3, offset_m: 2.8950000000000005, width_m: 1.8719999999999999, sill_m: 0, height_m: 2.472}
  - {storey: 3, offset_m: 5.851000000000001, width_m: 0.9829999999999997, sill_m: 1.149, height_m: 1.112}
  - {storey: 4, offset_m: 2.8950000000000005, width_m: 1.8719999999999999, sill_m: 0, height_m: 2.334}
  - {storey: 4, offset_m: 5.851000000000001, width_m: 0.9829999999999997, sill_m: 0.94, height_m: 1.5140000000000002}
  to_storey: 4
  lintel: concrete_or_steel
- id: "w6"
  from_m: {x: 13.434596, y: 9.098}
  to_m: {x: 7.3005960000000005, y: 9.098}
  material: "m0"
  thickness_by_storey_m: [0.6119999999999999, 0.5519999999999999]
  openings:
  - {storey: 1, offset_m: 1.929, width_m: 0.8240000000000001, sill_m: 0.865, height_m: 1.458}
  - {storey: 1, offset_m: 2.753, width_m: 1.053, sill_m: 0.977, height_m: 1.1440000000000001}
  - {storey: 2, offset_m: 1.929, width_m: 0.8240000000000001, sill_m: 0.892, height_m: 1.343}
  - {storey: 2, offset_m: 2.753, width_m: 1.053, sill_m: 0, height_m: 2.27}
  to_storey: 2
  line_loads:
  - {storey: 2, vertical_kn_m: 5.91, length_m: 2.712}
  overhangs:
  - {storey: 1, depth_m: 0.692, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: timber
- id: "w7"
  from_m: {x: -2.574396, y: 13.002}
  to_m: {x: 6.527604, y: 13.002}
  material: "m0"
  thickness_by_storey_m: [0.43900000000000006, 0.43900000000000006, 0.43900000000000006, 0.43900000000000006]
  openings:
  - {storey: 1, offset_m: 1.642, width_m: 0.7669999999999999, sill_m: 1.175, height_m: 1.1500000000000001}
  - {storey: 1, offset_m: 4.038, width_m: 1.194, sill_m: 0.905, height_m: 1.2550000000000001}
  - {storey: 2, offset_m: 1.642, width_m: 0.7669999999999999, sill_m: 0, height_m: 2.492}
  - {storey: 2, offset_m: 4.038, width_m: 1.194, sill_m: 0.837, height_m: 1.236}
  - {storey: 3, offset_m: 1.642, width_m: 0.7669999999999999, sill_m: 0.995, height_m: 1.4169999999999998}
  - {storey: 3, offset_m: 4.038, width_m: 1.194, sill_m: 1.138, height_m: 1.013}
  - {storey: 4, offset_m: 1.642, width_m: 0.7669999999999999, sill_m: 0.94, height_m: 1.5590000000000002}
  - {storey: 4, offset_m: 4.038, width_m: 1.194, sill_m: 0.92, height_m: 1.242}
  to_storey: 4
  lintel: arch
- id: "w8"
  from_m: {x: 6.527604, y: 13.002}
  to_m: {x: 12.661604, y: 13.002}
  material: "m0"
  thickness_by_storey_m: [0.455, 0.395]
  openings:
  - {storey: 1, offset_m: 2.317, width_m: 1.5350000000000001, sill_m: 0, height_m: 2.238}
  - {storey: 1, offset_m: 3.982, width_m: 1.4779999999999998, sill_m: 1.056, height_m: 1.145}
  - {storey: 2, offset_m: 3.982, width_m: 1.4779999999999998, sill_m: 1.038, height_m: 1.0719999999999998}
  to_storey: 2
  line_loads:
  - {storey: 2, vertical_kn_m: 5.275, length_m: 4.514}
  overhangs:
  - {storey: 2, depth_m: 1.342, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: arch
- id: "w9"
  from_m: {x: 0, y: 0}
  to_m: {x: -2.574396, y: 13.002}
  material: "m0"
  thickness_by_storey_m: [0.608, 0.608, 0.608, 0.608]
  openings:
  - {storey: 2, offset_m: 6.011, width_m: 0.9450000000000003, sill_m: 0.812, height_m: 1.623}
  - {storey: 2, offset_m: 9.379999999999999, width_m: 1.1140000000000008, sill_m: 1.029, height_m: 1.3400000000000003}
  - {storey: 3, offset_m: 0.738, width_m: 0.7469999999999999, sill_m: 0, height_m: 2.249}
  - {storey: 3, offset_m: 3.289, width_m: 0.839, sill_m: 1.141, height_m: 0.8609999999999998}
  - {storey: 3, offset_m: 5.452, width_m: 0.9879999999999995, sill_m: 0.833, height_m: 1.273}
  - {storey: 3, offset_m: 8.875, width_m: 1.2899999999999991, sill_m: 1.158, height_m: 0.9950000000000001}
  - {storey: 4, offset_m: 1.601, width_m: 1.876, sill_m: 1.101, height_m: 1.108}
  - {storey: 4, offset_m: 5.169, width_m: 0.7629999999999999, sill_m: 1.199, height_m: 1.0609999999999997}
  - {storey: 4, offset_m: 7.2589999999999995, width_m: 1.8570000000000002, sill_m: 1.168, height_m: 1.2870000000000001}
  - {storey: 4, offset_m: 10.046, width_m: 0.7279999999999998, sill_m: 0.969, height_m: 1.5140000000000002}
  to_storey: 4
  line_loads:
  - {storey: 4, vertical_kn_m: 1.402, length_m: 11.729}
  overhangs:
  - {storey: 2, depth_m: 0.839, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: timber
- id: "w10"
  from_m: {x: 5.391, y: 0}
  to_m: {x: 2.816604, y: 13.002}
  material: "m0"
  thickness_by_storey_m: [0.579, 0.579, 0.579, 0.579]
  openings:
  - {storey: 1, offset_m: 1.035, width_m: 0.7809999999999999, sill_m: 0.889, height_m: 1.36}
  - {storey: 1, offset_m: 3.654, width_m: 0.9059999999999997, sill_m: 0.918, height_m: 1.1309999999999998}
  - {storey: 1, offset_m: 6.454, width_m: 1.2809999999999997, sill_m: 1.136, height_m: 1.227}
  - {storey: 1, offset_m: 7.734999999999999, width_m: 0.8379999999999992, sill_m: 0, height_m: 2.156}
  - {storey: 1, offset_m: 9.363, width_m: 1.7249999999999996, sill_m: 0, height_m: 2.275}
  - {storey: 2, offset_m: 1.274, width_m: 1.294, sill_m: 1.064, height_m: 1.3209999999999997}
  - {storey: 2, offset_m: 8.09, width_m: 0.7690000000000001, sill_m: 0.893, height_m: 1.204}
  - {storey: 2, offset_m: 10.041, width_m: 1.1980000000000004, sill_m: 1.141, height_m: 1.032}
  - {storey: 3, offset_m: 1.002, width_m: 0.704, sill_m: 0.926, height_m: 1.5659999999999998}
  - {storey: 3, offset_m: 2.697, width_m: 1.25, sill_m: 0.952, height_m: 1.1440000000000001}
  - {storey: 3, offset_m: 4.875, width_m: 1.5030000000000001, sill_m: 0, height_m: 2.401}
  - {storey: 3, offset_m: 7.556, width_m: 1.7770000000000001, sill_m: 1.189, height_m: 0.9129999999999998}
  - {storey: 3, offset_m: 10.033999999999999, width_m: 1.3119999999999994, sill_m: 0, height_m: 2.164}
  - {storey: 4, offset_m: 0.1, width_m: 1.285, sill_m: 0.804, height_m: 1.4269999999999998}
  - {storey: 4, offset_m: 3.881, width_m: 0.9410000000000003, sill_m: 0.858, height_m: 1.4889999999999999}
  - {storey: 4, offset_m: 7.478, width_m: 1.1400000000000006, sill_m: 0.988, height_m: 1.2469999999999999}
  - {storey: 4, offset_m: 10.509, width_m: 1.6760000000000002, sill_m: 1.044, height_m: 1.084}
  to_storey: 4
  line_loads:
  - {storey: 4, vertical_kn_m: 2.164, length_m: 2.145}
  overhangs:
  - {storey: 1, depth_m: 0.939, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: concrete_or_steel
- id: "w11"
  from_m: {x: 9.102, y: 0}
  to_m: {x: 8.085072, y: 5.136}
  material: "m0"
  thickness_by_storey_m: [0.8300000000000001, 0.77, 0.71, 0.65]
  openings:
  - {storey: 1, offset_m: 0.752, width_m: 1.027, sill_m: 1.2, height_m: 1.2900000000000003}
  - {storey: 1, offset_m: 2.7989999999999995, width_m: 1.7770000000000001, sill_m: 1.135, height_m: 1.164}
  - {storey: 2, offset_m: 0.1, width_m: 1.093, sill_m: 0.972, height_m: 1.339}
  - {storey: 2, offset_m: 3.209, width_m: 1.2120000000000002, sill_m: 1.082, height_m: 0.9610000000000001}
  - {storey: 3, offset_m: 1.317, width_m: 0.7710000000000001, sill_m: 0.965, height_m: 1.149}
  - {storey: 3, offset_m: 3.741, width_m: 0.9709999999999996, sill_m: 1.11, height_m: 1.0329999999999997}
  - {storey: 4, offset_m: 0.187, width_m: 1.007, sill_m: 0, height_m: 2.328}
  - {storey: 4, offset_m: 3.488, width_m: 0.8699999999999997, sill_m: 0.993, height_m: 1.431}
  to_storey: 4
  lintel: concrete_or_steel
- id: "w12"
  from_m: {x: 7.3005960000000005, y: 9.098}
  to_m: {x: 8.085072, y: 5.136}
  material: "m0"
  thickness_by_storey_m: [0.508, 0.448]
  openings:
  - {storey: 1, offset_m: 1.029, width_m: 1.101, sill_m: 0.932, height_m: 1.4060000000000001}
  - {storey: 2, offset_m: 1.199, width_m: 1.381, sill_m: 1.04, height_m: 0.9870000000000001}
  to_storey: 2
  lintel: timber
- id: "w13"
  from_m: {x: 6.527604, y: 13.002}
  to_m: {x: 7.3005960000000005, y: 9.098}
  material: "m0"
  thickness_by_storey_m: [0.7649999999999999, 0.705, 0.645, 0.585]
  openings:
  - {storey: 1, offset_m: 1.085, width_m: 1.7480000000000002, sill_m: 0.824, height_m: 1.375}
  - {storey: 2, offset_m: 1.085, width_m: 1.7480000000000002, sill_m: 1.074, height_m: 1.059}
  - {storey: 3, offset_m: 1.085, width_m: 1.7480000000000002, sill_m: 0, height_m: 2.383}
  - {storey: 4, offset_m: 1.085, width_m: 1.7480000000000002, sill_m: 0, height_m: 2.367}
  to_storey: 4
  lintel: arch
- id: "w14"
  from_m: {x: 12.661604, y: 13.002}
  to_m: {x: 15.236, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.568, 0.568]
  openings:
  - {storey: 1, offset_m: 0.224, width_m: 0.986, sill_m: 0.89, height_m: 1.5909999999999997}
  - {storey: 1, offset_m: 3.625, width_m: 0.7450000000000001, sill_m: 0, height_m: 2.337}
  - {storey: 1, offset_m: 6.18, width_m: 1.2270000000000003, sill_m: 0.882, height_m: 1.154}
  - {storey: 1, offset_m: 9.497, width_m: 1.0210000000000008, sill_m: 0.917, height_m: 1.3070000000000002}
  - {storey: 1, offset_m: 12.201, width_m: 0.7959999999999994, sill_m: 0, height_m: 2.036}
  - {storey: 2, offset_m: 0.224, width_m: 0.986, sill_m: 1.174, height_m: 1.225}
  - {storey: 2, offset_m: 3.625, width_m: 0.7450000000000001, sill_m: 0, height_m: 2.164}
  - {storey: 2, offset_m: 6.18, width_m: 1.2270000000000003, sill_m: 1.059, height_m: 1.107}
  - {storey: 2, offset_m: 9.497, width_m: 1.0210000000000008, sill_m: 0.803, height_m: 1.459}
  - {storey: 2, offset_m: 12.201, width_m: 0.7959999999999994, sill_m: 0, height_m: 2.301}
  to_storey: 2
  lintel: concrete_or_steel
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.391, y: 0}
  - {x: 4.374072, y: 5.136}
  - {x: -1.016928, y: 5.136}
  span_angle_deg: 0
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 2.109
  g2_kn_m2: 1.548
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.391, y: 0}
  - {x: 4.374072, y: 5.136}
  - {x: -1.016928, y: 5.136}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.629
  g2_kn_m2: 0.915
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.391, y: 0}
  - {x: 4.374072, y: 5.136}
  - {x: -1.016928, y: 5.136}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 3.283
  g2_kn_m2: 0.562
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: 0, y: 0}
  - {x: 5.391, y: 0}
  - {x: 4.374072, y: 5.136}
  - {x: -1.016928, y: 5.136}
  span_angle_deg: 0
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 2.551
  g2_kn_m2: 1.844
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: -1.016928, y: 5.136}
  - {x: 4.374072, y: 5.136}
  - {x: 3.589596, y: 9.098}
  - {x: -1.8014040000000002, y: 9.098}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 2.531
  g2_kn_m2: 1.139
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: -1.016928, y: 5.136}
  - {x: 4.374072, y: 5.136}
  - {x: 3.589596, y: 9.098}
  - {x: -1.8014040000000002, y: 9.098}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 1.878
  g2_kn_m2: 1.369
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: -1.016928, y: 5.136}
  - {x: 4.374072, y: 5.136}
  - {x: 3.589596, y: 9.098}
  - {x: -1.8014040000000002, y: 9.098}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 2.955
  g2_kn_m2: 0.763
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: -1.016928, y: 5.136}
  - {x: 4.374072, y: 5.136}
  - {x: 3.589596, y: 9.098}
  - {x: -1.8014040000000002, y: 9.098}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.287
  g2_kn_m2: 1.385
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: -1.8014040000000002, y: 9.098}
  - {x: 3.589596, y: 9.098}
  - {x: 2.816604, y: 13.002}
  - {x: -2.574396, y: 13.002}
  span_angle_deg: 0
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.726
  g2_kn_m2: 1.915
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.322
- storey: 2
  outline_m:
  - {x: -1.8014040000000002, y: 9.098}
  - {x: 3.589596, y: 9.098}
  - {x: 2.816604, y: 13.002}
  - {x: -2.574396, y: 13.002}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 2.259
  g2_kn_m2: 1.157
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: -1.8014040000000002, y: 9.098}
  - {x: 3.589596, y: 9.098}
  - {x: 2.816604, y: 13.002}
  - {x: -2.574396, y: 13.002}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 2.303
  g2_kn_m2: 1.506
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: -1.8014040000000002, y: 9.098}
  - {x: 3.589596, y: 9.098}
  - {x: 2.816604, y: 13.002}
  - {x: -2.574396, y: 13.002}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 3.116
  g2_kn_m2: 1.846
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 5.391, y: 0}
  - {x: 9.102, y: 0}
  - {x: 8.085072, y: 5.136}
  - {x: 4.374072, y: 5.136}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 2.295
  g2_kn_m2: 1.358
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 5.391, y: 0}
  - {x: 9.102, y: 0}
  - {x: 8.085072, y: 5.136}
  - {x: 4.374072, y: 5.136}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 2.784
  g2_kn_m2: 1.065
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.4
- storey: 3
  outline_m:
  - {x: 5.391, y: 0}
  - {x: 9.102, y: 0}
  - {x: 8.085072, y: 5.136}
  - {x: 4.374072, y: 5.136}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 1.208
  g2_kn_m2: 1.513
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.426
- storey: 4
  outline_m:
  - {x: 5.391, y: 0}
  - {x: 9.102, y: 0}
  - {x: 8.085072, y: 5.136}
  - {x: 4.374072, y: 5.136}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 0.84
  g2_kn_m2: 1.927
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 3.589596, y: 9.098}
  - {x: 7.3005960000000005, y: 9.098}
  - {x: 6.527604, y: 13.002}
  - {x: 2.816604, y: 13.002}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.587
  g2_kn_m2: 0.837
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.147
- storey: 2
  outline_m:
  - {x: 3.589596, y: 9.098}
  - {x: 7.3005960000000005, y: 9.098}
  - {x: 6.527604, y: 13.002}
  - {x: 2.816604, y: 13.002}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 3.414
  g2_kn_m2: 1.054
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 3.589596, y: 9.098}
  - {x: 7.3005960000000005, y: 9.098}
  - {x: 6.527604, y: 13.002}
  - {x: 2.816604, y: 13.002}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 2.86
  g2_kn_m2: 1.205
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: 3.589596, y: 9.098}
  - {x: 7.3005960000000005, y: 9.098}
  - {x: 6.527604, y: 13.002}
  - {x: 2.816604, y: 13.002}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 3.062
  g2_kn_m2: 1.993
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 9.102, y: 0}
  - {x: 15.236, y: 0}
  - {x: 14.219072, y: 5.136}
  - {x: 8.085072, y: 5.136}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 0.901
  g2_kn_m2: 1.979
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.413
- storey: 2
  outline_m:
  - {x: 9.102, y: 0}
  - {x: 15.236, y: 0}
  - {x: 14.219072, y: 5.136}
  - {x: 8.085072, y: 5.136}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 3.342
  g2_kn_m2: 1.721
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.169
- storey: 1
  outline_m:
  - {x: 8.085072, y: 5.136}
  - {x: 14.219072, y: 5.136}
  - {x: 13.434596, y: 9.098}
  - {x: 7.3005960000000005, y: 9.098}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 1.951
  g2_kn_m2: 0.975
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 8.085072, y: 5.136}
  - {x: 14.219072, y: 5.136}
  - {x: 13.434596, y: 9.098}
  - {x: 7.3005960000000005, y: 9.098}
  span_angle_deg: 0
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 3.045
  g2_kn_m2: 1.284
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 7.3005960000000005, y: 9.098}
  - {x: 13.434596, y: 9.098}
  - {x: 12.661604, y: 13.002}
  - {x: 6.527604, y: 13.002}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 2.084
  g2_kn_m2: 0.751
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 7.3005960000000005, y: 9.098}
  - {x: 13.434596, y: 9.098}
  - {x: 12.661604, y: 13.002}
  - {x: 6.527604, y: 13.002}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 3.455
  g2_kn_m2: 0.649
  q_kn_m2: 2
  psi2: 0.3
analysis: {pier_height_rule: openings, corners: coupled, untied_spandrels: no_strength}
