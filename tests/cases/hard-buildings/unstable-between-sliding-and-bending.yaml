# The frame is unstable while a pier passes from sliding to bending.
# Its numbers are not rounded, since the least change can take that away.
format_version: 1
name: "unstable-between-sliding-and-bending"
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
- {id: "m0", masonry_type: semi_solid_brick_cement_mortar}
storeys:
- {height_m: 3.807}
- {height_m: 3.998}
- {height_m: 2.799}
- {height_m: 3.942}
walls:
- id: "w1"
  from_m: {x: 0, y: 0}
  to_m: {x: 13.119999999999997, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.588, 0.588, 0.588, 0.588]
  to_storey: 4
  line_loads:
  - {storey: 4, vertical_kn_m: 1.904, length_m: 12.668}
  overhangs:
  - {storey: 4, depth_m: 1.317, g1_kn_m2: 3, q_kn_m2: 4, psi2: 0.3}
  lintel: timber
- id: "w2"
  from_m: {x: 13.119999999999997, y: 4.225}
  to_m: {x: 0, y: 4.225}
  material: "m0"
  thickness_by_storey_m: [0.555, 0.555, 0.555, 0.555]
  openings:
  - {storey: 1, offset_m: 2.447, width_m: 1.237, sill_m: 0.849, height_m: 1.2790000000000001}
  - {storey: 1, offset_m: 3.684, width_m: 1.367, sill_m: 0, height_m: 2.105}
  - {storey: 1, offset_m: 5.121, width_m: 1.4370000000000003, sill_m: 0.991, height_m: 1.4699999999999998}
  - {storey: 1, offset_m: 8.995000000000001, width_m: 1.443999999999999, sill_m: 0, height_m: 2.334}
  - {storey: 1, offset_m: 11.212000000000002, width_m: 1.1560000000000006, sill_m: 1.107, height_m: 1.2739999999999998}
  - {storey: 2, offset_m: 2.447, width_m: 1.237, sill_m: 1.198, height_m: 0.9630000000000001}
  - {storey: 2, offset_m: 3.684, width_m: 1.367, sill_m: 0.861, height_m: 1.4109999999999998}
  - {storey: 2, offset_m: 5.121, width_m: 1.4370000000000003, sill_m: 0, height_m: 2.099}
  - {storey: 2, offset_m: 8.995000000000001, width_m: 1.443999999999999, sill_m: 1.123, height_m: 0.9869999999999999}
  - {storey: 2, offset_m: 11.212000000000002, width_m: 1.1560000000000006, sill_m: 0.973, height_m: 1.1230000000000002}
  - {storey: 3, offset_m: 2.447, width_m: 1.237, sill_m: 0.904, height_m: 1.5470000000000002}
  - {storey: 3, offset_m: 3.684, width_m: 1.367, sill_m: 0.972, height_m: 1.2730000000000001}
  - {storey: 3, offset_m: 5.121, width_m: 1.4370000000000003, sill_m: 1.196, height_m: 0.8950000000000002}
  - {storey: 3, offset_m: 8.995000000000001, width_m: 1.443999999999999, sill_m: 0.985, height_m: 1.2690000000000001}
  - {storey: 3, offset_m: 11.212000000000002, width_m: 1.1560000000000006, sill_m: 1.032, height_m: 1.0989999999999998}
  - {storey: 4, offset_m: 2.447, width_m: 1.237, sill_m: 1.095, height_m: 1.1300000000000001}
  - {storey: 4, offset_m: 3.684, width_m: 1.367, sill_m: 1.144, height_m: 0.9840000000000002}
  - {storey: 4, offset_m: 5.121, width_m: 1.4370000000000003, sill_m: 0, height_m: 2.359}
  - {storey: 4, offset_m: 8.995000000000001, width_m: 1.443999999999999, sill_m: 0.848, height_m: 1.319}
  - {storey: 4, offset_m: 11.212000000000002, width_m: 1.1560000000000006, sill_m: 1.006, height_m: 1.22}
  to_storey: 4
  lintel: timber
- id: "w3"
  from_m: {x: 0, y: 4.225}
  to_m: {x: 0, y: 0}
  material: "m0"
  thickness_by_storey_m: [0.581, 0.581, 0.581, 0.581]
  openings:
  - {storey: 1, offset_m: 1.612, width_m: 1.384, sill_m: 1.196, height_m: 1.09}
  - {storey: 2, offset_m: 2.162, width_m: 1.162, sill_m: 1.006, height_m: 1.2659999999999998}
  - {storey: 3, offset_m: 1.028, width_m: 1.1060000000000003, sill_m: 0, height_m: 2.141}
  - {storey: 4, offset_m: 0.679, width_m: 1.041, sill_m: 0.919, height_m: 1.274}
  to_storey: 4
  gable: {height_m: 1.713}
  lintel: arch
- id: "w4"
  from_m: {x: 4.052, y: 0}
  to_m: {x: 4.052, y: 4.225}
  material: "m0"
  thickness_by_storey_m: [0.595, 0.535, 0.47500000000000003, 0.41500000000000004]
  openings:
  - {storey: 1, offset_m: 1.09, width_m: 1.027, sill_m: 0, height_m: 2.146}
  - {storey: 3, offset_m: 1.408, width_m: 0.9540000000000002, sill_m: 1.127, height_m: 1.3619999999999999}
  - {storey: 4, offset_m: 1.943, width_m: 1.8039999999999998, sill_m: 1.149, height_m: 1.1189999999999998}
  to_storey: 4
  lintel: concrete_or_steel
- id: "w5"
  from_m: {x: 8.181999999999999, y: 0}
  to_m: {x: 8.181999999999999, y: 4.225}
  material: "m0"
  thickness_by_storey_m: [0.533, 0.533, 0.533, 0.533]
  openings:
  - {storey: 1, offset_m: 0.614, width_m: 1.505, sill_m: 0, height_m: 2.268}
  - {storey: 2, offset_m: 1.603, width_m: 1.106, sill_m: 0.932, height_m: 1.092}
  - {storey: 3, offset_m: 0.107, width_m: 1.498, sill_m: 0.975, height_m: 1.0739999999999998}
  - {storey: 3, offset_m: 2.3280000000000003, width_m: 1.2960000000000003, sill_m: 0.904, height_m: 1.363}
  to_storey: 4
  lintel: concrete_or_steel
- id: "w6"
  from_m: {x: 13.119999999999997, y: 0}
  to_m: {x: 13.119999999999997, y: 4.225}
  material: "m0"
  thickness_by_storey_m: [0.728, 0.668, 0.6080000000000001, 0.548]
  openings:
  - {storey: 1, offset_m: 2.105, width_m: 0.9449999999999998, sill_m: 1.076, height_m: 1.0430000000000001}
  - {storey: 2, offset_m: 2.105, width_m: 0.9449999999999998, sill_m: 1.005, height_m: 1.222}
  - {storey: 3, offset_m: 2.105, width_m: 0.9449999999999998, sill_m: 0.926, height_m: 1.44}
  - {storey: 4, offset_m: 2.105, width_m: 0.9449999999999998, sill_m: 1.006, height_m: 1.046}
  to_storey: 4
  lintel: timber
floors:
- storey: 1
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.052, y: 0}
  - {x: 4.052, y: 4.225}
  - {x: 0, y: 4.225}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 2.384
  g2_kn_m2: 1.472
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.052, y: 0}
  - {x: 4.052, y: 4.225}
  - {x: 0, y: 4.225}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 1.901
  g2_kn_m2: 1.283
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.052, y: 0}
  - {x: 4.052, y: 4.225}
  - {x: 0, y: 4.225}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 0.85
  g2_kn_m2: 1.568
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: 0, y: 0}
  - {x: 4.052, y: 0}
  - {x: 4.052, y: 4.225}
  - {x: 0, y: 4.225}
  span_angle_deg: 0
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 1.111
  g2_kn_m2: 1.374
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 4.052, y: 0}
  - {x: 8.181999999999999, y: 0}
  - {x: 8.181999999999999, y: 4.225}
  - {x: 4.052, y: 4.225}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 2.371
  g2_kn_m2: 0.762
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 4.052, y: 0}
  - {x: 8.181999999999999, y: 0}
  - {x: 8.181999999999999, y: 4.225}
  - {x: 4.052, y: 4.225}
  span_angle_deg: 0
  diaphragm: rigid
  g1_kn_m2: 1.923
  g2_kn_m2: 1.973
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 4.052, y: 0}
  - {x: 8.181999999999999, y: 0}
  - {x: 8.181999999999999, y: 4.225}
  - {x: 4.052, y: 4.225}
  span_angle_deg: 0
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 2.285
  g2_kn_m2: 0.609
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: 4.052, y: 0}
  - {x: 8.181999999999999, y: 0}
  - {x: 8.181999999999999, y: 4.225}
  - {x: 4.052, y: 4.225}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 0.721
  g2_kn_m2: 1.038
  q_kn_m2: 2
  psi2: 0.3
- storey: 1
  outline_m:
  - {x: 8.181999999999999, y: 0}
  - {x: 13.119999999999997, y: 0}
  - {x: 13.119999999999997, y: 4.225}
  - {x: 8.181999999999999, y: 4.225}
  span_angle_deg: 90
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 2.72
  g2_kn_m2: 1.952
  q_kn_m2: 2
  psi2: 0.3
- storey: 2
  outline_m:
  - {x: 8.181999999999999, y: 0}
  - {x: 13.119999999999997, y: 0}
  - {x: 13.119999999999997, y: 4.225}
  - {x: 8.181999999999999, y: 4.225}
  span_angle_deg: 0
  diaphragm: rigid
  tied_to_walls: true
  g1_kn_m2: 2.243
  g2_kn_m2: 0.954
  q_kn_m2: 2
  psi2: 0.3
- storey: 3
  outline_m:
  - {x: 8.181999999999999, y: 0}
  - {x: 13.119999999999997, y: 0}
  - {x: 13.119999999999997, y: 4.225}
  - {x: 8.181999999999999, y: 4.225}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 3.15
  g2_kn_m2: 1.945
  q_kn_m2: 2
  psi2: 0.3
- storey: 4
  outline_m:
  - {x: 8.181999999999999, y: 0}
  - {x: 13.119999999999997, y: 0}
  - {x: 13.119999999999997, y: 4.225}
  - {x: 8.181999999999999, y: 4.225}
  span_angle_deg: 90
  diaphragm: rigid
  g1_kn_m2: 1.878
  g2_kn_m2: 1.194
  q_kn_m2: 2
  psi2: 0.3
ties:
- {storey: 1, capacity_kn: 18.762}
- {storey: 2, capacity_kn: 59.25}
- {storey: 3, capacity_kn: 59.213}
- {storey: 4, capacity_kn: 11.512}
analysis: {pier_height_rule: openings, corners: coupled, untied_spandrels: interlocking}
