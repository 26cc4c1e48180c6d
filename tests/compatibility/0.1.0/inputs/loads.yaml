# The roof and the west front of a church at 750 m in Piedmont. The effects that are combined are invented.
format_version: 1
name: Nave
loads:
  altitude_m: 750
  wind:
    zone: 1
    exposure: IV
    faces: [{height_m: 12, depth_m: 27.5}]
  snow: {zone: i_alpine, roof_slope_deg: 25}
  roof:
    area_m2: 247.2
    unit_weight_kn_m3: 8
    members: [{width_m: 0.1, depth_m: 0.1, length_m: 5.75, count: 20}, {width_m: 0.1, depth_m: 0.05, length_m: 5, count: 10}]
    g2_kn_m2: 1.5
  tributary_widths_m: [5.75]
  combinations:            # one effect of each action, with its sign
    unit: kN
    g1: 100
    g2: 40
    variables: [{category: snow, effect: 60}, {category: wind, effect: -20}, {category: crowds, effect: 30}]
    seismic: {x: 50, y: 20}
