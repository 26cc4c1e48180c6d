# A pier topples in the middle of a step.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "pier-topples-in-mid-step"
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
- {id: "m0", masonry_type: rough_hewn_stone}
- {id: "m1", masonry_type: rubble_stone}
- {id: "m2", masonry_type: semi_solid_brick_cement_mortar, unit_strength_mpa: 22.731}
storeys:
- {height_m: 3.099}
- {height_m: 3.57}
- {height_m: 3.915}
walls:
- id: "w1"
  from_m: {x: 13.883, y: 0}
  to_m: {x: 0, y: 0}
  material: "m2"
  thickness_by_storey_m: [0.5609999999999999, 0.501, 0.441]
  openings:
  - {storey: 1, offset_m: 2.009, width_m: 1.779, sill_m: 0, height_m: 2.308}
  - {storey: 1, offset_m: 8.382000000000001, width_m: 1.8550000000000004, sill_m: 0, height_m: 2.154}
  - {storey: 1, offset_m: 12.127000000000002, width_m: 0.9199999999999999, sill_m: 1.156, height_m: 1.2630000000000001}
  - {storey: 2, offset_m: 2.009, width_m: 1.779, sill_m: 1.171, height_m: 0.8299999999999998}
  - {storey: 2, offset_m: 5.746, width_m: 1.1959999999999997, sill_m: 0.977, height_m: 1.0710000000000002}
  - {storey: 2, offset_m: 8.382000000000001, width_m: 1.8550000000000004, sill_m: 0, height_m: 2.139}
  - {storey: 2, offset_m: 12.127000000000002, width_m: 0.9199999999999999, sill_m: 0, height_m: 2.059}
  - {storey: 3, offset_m: 2.009, width_m: 1.779, sill_m: 0.953, height_m: 1.1190000000000002}
  - {storey: 3, offset_m: 5.746, width_m: 1.1959999999999997, sill_m: 0.818, height_m: 1.2959999999999998}
  - {storey: 3, offset_m: 12.127000000000002, width_m: 0.9199999999999999, sill_m: 1.193, height_m: 1.2970000000000002}
  to_storey: 3
  lintel: timber
- id: "w2"
  from_m: {x: 13.242904999999999, y: 4.605}
  to_m: {x: -0.6400950000000001, y: 4.605}
  material: "m1"
  thickness_by_storey_m: [0.729, 0.669, 0.609]
  openings:
  - {storey: 1, offset_m: 0.834, width_m: 1.0869999999999997, sill_m: 0.844, height_m: 1.6280000000000001}
  - {storey: 1, offset_m: 2.894, width_m: 0.75, sill_m: 1.156, height_m: 0.9550000000000003}
  - {storey: 1, offset_m: 5.929, width_m: 1.436, sill_m: 0.938, height_m: 1.1889999999999998}
  - {storey: 1, offset_m: 7.995, width_m: 1.021, sill_m: 1.124, height_m: 1.326}
  - {storey: 1, offset_m: 11.217, width_m: 0.9120000000000008, sill_m: 1.165, height_m: 1.2959999999999998}
  - {storey: 2, offset_m: 0.759, width_m: 1.6560000000000001, sill_m: 1.102, height_m: 1.0919999999999999}
  - {storey: 2, offset_m: 3.4779999999999998, width_m: 1.3280000000000003, sill_m: 1.102, height_m: 1.183}
  - {storey: 2, offset_m: 5.428, width_m: 1.6920000000000002, sill_m: 0.871, height_m: 1.222}
  - {storey: 2, offset_m: 9.443, width_m: 1.1319999999999997, sill_m: 0.835, height_m: 1.322}
  - {storey: 2, offset_m: 12.04, width_m: 1.0950000000000006, sill_m: 0, height_m: 2.184}
  - {storey: 3, offset_m: 0.687, width_m: 1.211, sill_m: 1.109, height_m: 1.255}
  - {storey: 3, offset_m: 5.613, width_m: 1.83, sill_m: 0.949, height_m: 1.1920000000000002}
  - {storey: 3, offset_m: 8.283000000000001, width_m: 1.629999999999999, sill_m: 0, height_m: 2.041}
  - {storey: 3, offset_m: 11.444, width_m: 1.0700000000000003, sill_m: 1.033, height_m: 1.2150000000000003}
  to_storey: 3
  line_loads:
  - {storey: 3, vertical_kn_m: 4.809, length_m: 1.566}
  overhangs:
  - {storey: 1, depth_m: 0.947, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  gable: {height_m: 1.178}
  lintel: concrete_or_steel
- id: "w3"
  from_m: {x: -1.2960360000000004, y: 9.324000000000002}
  to_m: {x: 12.586963999999998, y: 9.324000000000002}
  material: "m0"
  thickness_by_storey_m: [0.5369999999999999, 0.5369999999999999, 0.5369999999999999]
  openings:
  - {storey: 1, offset_m: 0.896, width_m: 1.685, sill_m: 0.862, height_m: 1.3599999999999999}
  - {storey: 1, offset_m: 3.2969999999999997, width_m: 1.3650000000000002, sill_m: 0, height_m: 2.356}
  - {storey: 1, offset_m: 7.0729999999999995, width_m: 1.0620000000000003, sill_m: 0, height_m: 2.292}
  - {storey: 1, offset_m: 9.498, width_m: 1.3100000000000005, sill_m: 1, height_m: 1.3610000000000002}
  - {storey: 2, offset_m: 3.2969999999999997, width_m: 1.3650000000000002, sill_m: 0, height_m: 2.471}
  - {storey: 2, offset_m: 7.0729999999999995, width_m: 1.0620000000000003, sill_m: 0.99, height_m: 1.0250000000000001}
  - {storey: 2, offset_m: 9.498, width_m: 1.3100000000000005, sill_m: 1.136, height_m: 0.9850000000000001}
  - {storey: 3, offset_m: 0.896, width_m: 1.685, sill_m: 0.863, height_m: 1.2429999999999999}
  - {storey: 3, offset_m: 3.2969999999999997, width_m: 1.3650000000000002, sill_m: 0.875, height_m: 1.6099999999999999}
  - {storey: 3, offset_m: 7.0729999999999995, width_m: 1.0620000000000003, sill_m: 1.036, height_m: 1.2970000000000002}
  - {storey: 3, offset_m: 9.498, width_m: 1.3100000000000005, sill_m: 0, height_m: 2.267}
  to_storey: 3
  lintel: concrete_or_steel
- id: "w4"
  from_m: {x: -2.0705440000000004, y: 14.896}
  to_m: {x: 11.812456, y: 14.896}
  material: "m0"
  thickness_by_storey_m: [0.515, 0.515, 0.515]
  openings:
  - {storey: 1, offset_m: 2.268, width_m: 1.846, sill_m: 0.844, height_m: 1.4530000000000003}
  - {storey: 1, offset_m: 6.447, width_m: 1.8570000000000002, sill_m: 0.856, height_m: 1.596}
  - {storey: 1, offset_m: 10.145, width_m: 1.1470000000000002, sill_m: 1.151, height_m: 0.8600000000000001}
  - {storey: 2, offset_m: 2.268, width_m: 1.846, sill_m: 1.111, height_m: 1.281}
  - {storey: 2, offset_m: 6.447, width_m: 1.8570000000000002, sill_m: 0, height_m: 2.21}
  - {storey: 2, offset_m: 10.145, width_m: 1.1470000000000002, sill_m: 1.102, height_m: 1.007}
  - {storey: 3, offset_m: 2.268, width_m: 1.846, sill_m: 1.116, height_m: 0.988}
  - {storey: 3, offset_m: 6.447, width_m: 1.8570000000000002, sill_m: 1.178, height_m: 0.883}
  - {storey: 3, offset_m: 10.145, width_m: 1.1470000000000002, sill_m: 1.192, height_m: 1.1290000000000002}
  to_storey: 3
  lintel: concrete_or_steel
- id: "w5"
  from_m: {x: 0, y: 0}
  to_m: {x: -2.0705440000000004, y: 14.896}
  material: "m2"
  thickness_by_storey_m: [0.668, 0.6080000000000001, 0.548]
  openings:
  - {storey: 2, offset_m: 4.839, width_m: 1.7119999999999997, sill_m: 0, height_m: 2.191}
  - {storey: 2, offset_m: 8.113, width_m: 1.6359999999999992, sill_m: 0, height_m: 2.018}
  - {storey: 2, offset_m: 10.370999999999999, width_m: 1.8819999999999997, sill_m: 0, height_m: 2.234}
  - {storey: 3, offset_m: 1.579, width_m: 1.6080000000000003, sill_m: 1.051, height_m: 1.0210000000000001}
  - {storey: 3, offset_m: 5.271, width_m: 1.8940000000000001, sill_m: 0.905, height_m: 1.3019999999999998}
  - {storey: 3, offset_m: 8.492, width_m: 1.5549999999999997, sill_m: 0.951, height_m: 1.3940000000000001}
  - {storey: 3, offset_m: 11.526, width_m: 1.0220000000000002, sill_m: 0, height_m: 2.12}
  to_storey: 3
  lintel: concrete_or_steel
- {id: "w6", from_m: {x: 1.1344559999999997, y: 14.896}, to_m: {x: 3.205, y: 0}, material: "m2", thickness_by_storey_m: [0.619, 0.619, 0.619], to_storey: 3, lintel: timber}
- id: "w7"
  from_m: {x: 9.558, y: 0}
  to_m: {x: 7.487456, y: 14.896}
  material: "m0"
  thickness_by_storey_m: [0.463, 0.463, 0.463]
  openings:
  - {storey: 1, offset_m: 1.157, width_m: 1.702, sill_m: 0.955, height_m: 1.5219999999999998}
  - {storey: 1, offset_m: 4.41, width_m: 1.3049999999999997, sill_m: 1.152, height_m: 0.8819999999999999}
  - {storey: 1, offset_m: 6.8, width_m: 0.8020000000000005, sill_m: 0.897, height_m: 1.3430000000000002}
  - {storey: 1, offset_m: 9.501999999999999, width_m: 1.7300000000000004, sill_m: 0.996, height_m: 1.38}
  - {storey: 1, offset_m: 12.312, width_m: 1.013, sill_m: 0.967, height_m: 1.4169999999999998}
  - {storey: 2, offset_m: 0.1, width_m: 1.15, sill_m: 0.922, height_m: 1.3009999999999997}
  - {storey: 2, offset_m: 2.231, width_m: 0.702, sill_m: 1.194, height_m: 0.859}
  - {storey: 2, offset_m: 8.873000000000001, width_m: 0.8659999999999997, sill_m: 0, height_m: 2.495}
  - {storey: 2, offset_m: 10.555000000000001, width_m: 1.8580000000000005, sill_m: 1.117, height_m: 1.1720000000000002}
  - {storey: 3, offset_m: 5.618, width_m: 1.8239999999999998, sill_m: 0.953, height_m: 1.508}
  - {storey: 3, offset_m: 9.842, width_m: 0.8940000000000001, sill_m: 0.928, height_m: 1.1059999999999999}
  - {storey: 3, offset_m: 12.275, width_m: 0.7789999999999999, sill_m: 0.977, height_m: 1.315}
  - {storey: 3, offset_m: 13.239, width_m: 0.8810000000000002, sill_m: 1.012, height_m: 1.346}
  to_storey: 3
  lintel: concrete_or_steel
- id: "w8"
  from_m: {x: 13.883, y: 0}
  to_m: {x: 11.812456, y: 14.896}
  material: "m2"
  thickness_by_storey_m: [0.482, 0.482, 0.482]
  openings:
  - {storey: 1, offset_m: 3.888, width_m: 1.7110000000000003, sill_m: 1.125, height_m: 1.1}
  - {storey: 2, offset_m: 0.872, width_m: 1.0110000000000001, sill_m: 0.876, height_m: 1.263}
  - {storey: 2, offset_m: 2.162, width_m: 1.8860000000000001, sill_m: 0, height_m: 2.473}
  - {storey: 2, offset_m: 4.664, width_m: 0.7670000000000003, sill_m: 0, height_m: 2.421}
  - {storey: 2, offset_m: 6.675, width_m: 0.8559999999999999, sill_m: 0.94, height_m: 1.387}
  - {storey: 2, offset_m: 8.445, width_m: 1.8940000000000001, sill_m: 1.156, height_m: 0.9989999999999999}
  - {storey: 3, offset_m: 2.07, width_m: 1.5349999999999997, sill_m: 1.127, height_m: 1.128}
  - {storey: 3, offset_m: 5.279, width_m: 1.63, sill_m: 0, height_m: 2.31}
  - {storey: 3, offset_m: 9.225, width_m: 1.3369999999999997, sill_m: 0.895, height_m: 1.512}
  - {storey: 3, offset_m: 11.509, width_m: 1.0329999999999995, sill_m: 0.949, height_m: 1.303}
  - {storey: 3, offset_m: 13.761, width_m: 0.8529999999999998, sill_m: 0.822, height_m: 1.3689999999999998}
  to_storey: 3
  lintel: arch
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.205, y: 0}
  - {x: 2.564905, y: 4.605}
  - {x: -0.6400950000000001, y: 4.605}
  span_angle_deg: 0
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.086
  g2_kn_m2: 0.696
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.205, y: 0}
  - {x: 2.564905, y: 4.605}
  - {x: -0.6400950000000001, y: 4.605}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 2.96
  g2_kn_m2: 1.512
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 3.205, y: 0}
  - {x: 2.564905, y: 4.605}
  - {x: -0.6400950000000001, y: 4.605}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.487
  g2_kn_m2: 0.891
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.476
- storey: 1
  outline_m:
  - {x: -0.6400950000000001, y: 4.605}
  - {x: 2.564905, y: 4.605}
  - {x: 1.9089639999999997, y: 9.324000000000002}
  - {x: -1.2960360000000004, y: 9.324000000000002}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 0.963
  g2_kn_m2: 1.156
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: -0.6400950000000001, y: 4.605}
  - {x: 2.564905, y: 4.605}
  - {x: 1.9089639999999997, y: 9.324000000000002}
  - {x: -1.2960360000000004, y: 9.324000000000002}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 2.623
  g2_kn_m2: 1.661
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: -0.6400950000000001, y: 4.605}
  - {x: 2.564905, y: 4.605}
  - {x: 1.9089639999999997, y: 9.324000000000002}
  - {x: -1.2960360000000004, y: 9.324000000000002}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 2.764
  g2_kn_m2: 0.699
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: -1.2960360000000004, y: 9.324000000000002}
  - {x: 1.9089639999999997, y: 9.324000000000002}
  - {x: 1.1344559999999997, y: 14.896}
  - {x: -2.0705440000000004, y: 14.896}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 1.897
  g2_kn_m2: 0.814
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: -1.2960360000000004, y: 9.324000000000002}
  - {x: 1.9089639999999997, y: 9.324000000000002}
  - {x: 1.1344559999999997, y: 14.896}
  - {x: -2.0705440000000004, y: 14.896}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 0.998
  g2_kn_m2: 1.212
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: -1.2960360000000004, y: 9.324000000000002}
  - {x: 1.9089639999999997, y: 9.324000000000002}
  - {x: 1.1344559999999997, y: 14.896}
  - {x: -2.0705440000000004, y: 14.896}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 1.91
  g2_kn_m2: 1.347
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.409
- storey: 1
  outline_m:
  - {x: 3.205, y: 0}
  - {x: 9.558, y: 0}
  - {x: 8.917905, y: 4.605}
  - {x: 2.564905, y: 4.605}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 0.912
  g2_kn_m2: 0.588
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.293
- storey: 2
  outline_m:
  - {x: 3.205, y: 0}
  - {x: 9.558, y: 0}
  - {x: 8.917905, y: 4.605}
  - {x: 2.564905, y: 4.605}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 1.747
  g2_kn_m2: 0.654
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 3.205, y: 0}
  - {x: 9.558, y: 0}
  - {x: 8.917905, y: 4.605}
  - {x: 2.564905, y: 4.605}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 1.482
  g2_kn_m2: 1.972
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 1.9089639999999997, y: 9.324000000000002}
  - {x: 8.261963999999999, y: 9.324000000000002}
  - {x: 7.487456, y: 14.896}
  - {x: 1.1344559999999997, y: 14.896}
  span_angle_deg: 0
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.294
  g2_kn_m2: 1.175
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 1.9089639999999997, y: 9.324000000000002}
  - {x: 8.261963999999999, y: 9.324000000000002}
  - {x: 7.487456, y: 14.896}
  - {x: 1.1344559999999997, y: 14.896}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 3.401
  g2_kn_m2: 1.788
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.34
- storey: 3
  outline_m:
  - {x: 1.9089639999999997, y: 9.324000000000002}
  - {x: 8.261963999999999, y: 9.324000000000002}
  - {x: 7.487456, y: 14.896}
  - {x: 1.1344559999999997, y: 14.896}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 0.984
  g2_kn_m2: 1.299
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 9.558, y: 0}
  - {x: 13.883, y: 0}
  - {x: 13.242904999999999, y: 4.605}
  - {x: 8.917905, y: 4.605}
  span_angle_deg: 0
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.697
  g2_kn_m2: 0.652
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 9.558, y: 0}
  - {x: 13.883, y: 0}
  - {x: 13.242904999999999, y: 4.605}
  - {x: 8.917905, y: 4.605}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 2.285
  g2_kn_m2: 0.641
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.323
- storey: 3
  outline_m:
  - {x: 9.558, y: 0}
  - {x: 13.883, y: 0}
  - {x: 13.242904999999999, y: 4.605}
  - {x: 8.917905, y: 4.605}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 3.448
  g2_kn_m2: 1.434
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 8.917905, y: 4.605}
  - {x: 13.242904999999999, y: 4.605}
  - {x: 12.586963999999998, y: 9.324000000000002}
  - {x: 8.261963999999999, y: 9.324000000000002}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 1.27
  g2_kn_m2: 0.86
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 8.917905, y: 4.605}
  - {x: 13.242904999999999, y: 4.605}
  - {x: 12.586963999999998, y: 9.324000000000002}
  - {x: 8.261963999999999, y: 9.324000000000002}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 3.155
  g2_kn_m2: 1.306
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.479
- storey: 3
  outline_m:
  - {x: 8.917905, y: 4.605}
  - {x: 13.242904999999999, y: 4.605}
  - {x: 12.586963999999998, y: 9.324000000000002}
  - {x: 8.261963999999999, y: 9.324000000000002}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 2.449
  g2_kn_m2: 0.895
  q_kn_m2: 2
  psi2: 0.3
  cross_span_share: 0.387
- storey: 1
  outline_m:
  - {x: 8.261963999999999, y: 9.324000000000002}
  - {x: 12.586963999999998, y: 9.324000000000002}
  - {x: 11.812456, y: 14.896}
  - {x: 7.487456, y: 14.896}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.255
  g2_kn_m2: 1.889
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 8.261963999999999, y: 9.324000000000002}
  - {x: 12.586963999999998, y: 9.324000000000002}
  - {x: 11.812456, y: 14.896}
  - {x: 7.487456, y: 14.896}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 2.442
  g2_kn_m2: 1.719
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 8.261963999999999, y: 9.324000000000002}
  - {x: 12.586963999999998, y: 9.324000000000002}
  - {x: 11.812456, y: 14.896}
  - {x: 7.487456, y: 14.896}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 0.723
  g2_kn_m2: 1.874
  q_kn_m2: 2
  psi2: 0.3
ring_beams:
- {storey: 1, depth_m: 0.2, bars_top: 2, bars_bottom: 2, bar_diameter_mm: 10, stirrup_diameter_mm: 6, stirrup_spacing_m: 0.25, fc_mpa: 20, fy_mpa: 380}
- {storey: 2, depth_m: 0.2, bars_top: 2, bars_bottom: 2, bar_diameter_mm: 14, stirrup_diameter_mm: 6, stirrup_spacing_m: 0.25, fc_mpa: 20, fy_mpa: 380}
analysis: {pier_height_rule: openings, corners: coupled, untied_spandrels: no_strength}
