# yaml-language-server: $schema=building.schema.json
# A starter: an invented brick house of two storeys. It runs as it is, with `seismic assess` and this file's name.
# The first line gives completion and help in editors. Lengths are in metres, and a key's name ends in its unit.
format_version: 1
name: My building

site:
  soil: B                  # A (rock) to E
  topography: T1           # T1 (flat) to T4
  nominal_life_years: 50
  use_class: II            # II for homes, III for schools, IV for strategic buildings
  # THESE ROWS ARE INVENTED, and they count in place of any position. Replace them with your site's.
  # Or load the national grid with `seismic hazard import`, delete the rows, and give `latitude` and `longitude`.
  hazard:
    - {return_period_years: 30, ag_g: 0.04, f0: 2.5, tc_star_s: 0.25}
    - {return_period_years: 50, ag_g: 0.05, f0: 2.5, tc_star_s: 0.26}
    - {return_period_years: 475, ag_g: 0.15, f0: 2.5, tc_star_s: 0.28}
    - {return_period_years: 975, ag_g: 0.20, f0: 2.5, tc_star_s: 0.29}
    - {return_period_years: 2475, ag_g: 0.28, f0: 2.5, tc_star_s: 0.30}

# For the static check: the zone, 1 to 9, and the exposure, I to V, of NTC 3.3.
wind: {zone: 3, exposure: IV}

# How well the building is known, from LC1 (a survey) to LC3 (exhaustive tests). It sets the strengths and the confidence factor.
knowledge_level: LC1

# A type from Table C8.5.I of the Circular, such as rubble_stone or squared_stone. Keys such as fm_mpa replace its values.
materials:
  - {id: brick, masonry_type: solid_brick_lime_mortar}

# From the ground up, floor to floor.
storeys:
  - height_m: 3.2
  - height_m: 3.0

# Each wall by its centre line in plan. It runs through every storey, unless it has a `to_storey`.
walls:
  - id: south
    from_m: {x: 0, y: 0}
    to_m: {x: 7, y: 0}
    material: brick
    thickness_m: 0.38
    # The offset runs from the wall's start to the opening's near edge. A door has a sill of 0.
    openings:
      - {storey: 1, offset_m: 1.2, width_m: 1.1, sill_m: 0, height_m: 2.3}
      - {storey: 1, offset_m: 4.7, width_m: 1.1, sill_m: 0.9, height_m: 1.4}
      - {storey: 2, offset_m: 1.2, width_m: 1.1, sill_m: 0.9, height_m: 1.4}
      - {storey: 2, offset_m: 4.7, width_m: 1.1, sill_m: 0.9, height_m: 1.4}
  - id: north
    from_m: {x: 0, y: 5}
    to_m: {x: 7, y: 5}
    material: brick
    thickness_m: 0.38
    openings:
      - {storey: 1, offset_m: 2.95, width_m: 1.1, sill_m: 0.9, height_m: 1.4}
      - {storey: 2, offset_m: 2.95, width_m: 1.1, sill_m: 0.9, height_m: 1.4}
  - {id: west, from_m: {x: 0, y: 0}, to_m: {x: 0, y: 5}, material: brick, thickness_m: 0.38}
  - {id: east, from_m: {x: 7, y: 0}, to_m: {x: 7, y: 5}, material: brick, thickness_m: 0.38}

# The floor or roof at the top of each storey.
floors:
  - storey: 1
    outline_m: [{x: 0, y: 0}, {x: 7, y: 0}, {x: 7, y: 5}, {x: 0, y: 5}]
    span_angle_deg: 90     # the joists run along y, and so bear on the south and north walls
    diaphragm: rigid       # in its plane: rigid, flexible or none
    tied_to_walls: false   # whether it holds the walls against overturning
    g1_kn_m2: 1.5          # its own weight
    g2_kn_m2: 1.0          # finishes and partitions
    q_kn_m2: 2.0           # the variable load
    psi2: 0.3              # the share of that load which is there in an earthquake
  - storey: 2
    outline_m: [{x: 0, y: 0}, {x: 7, y: 0}, {x: 7, y: 5}, {x: 0, y: 5}]
    span_angle_deg: 90
    diaphragm: rigid
    tied_to_walls: false
    g1_kn_m2: 1.2
    g2_kn_m2: 0.8
    q_kn_m2: 0.8
    psi2: 0

# Each is assessed beside the building as it is. Delete the key if there is none.
retrofits:
  - name: ties
    interventions:
      - ties: {capacity_kn: 30}   # on every wall at every floor; `walls` and `storeys` choose some
