# Two rubble piers of a church, against forces exported from another program. The forces are invented.
format_version: 1
name: North wall
piers:
  masonry: {masonry_type: rubble_stone}
  knowledge_level: LC2
  sections:                # or give the columns length, thickness and height in the table
    - {id: P1, length_m: 1.73, thickness_m: 0.70, height_m: 7.2}
    - {id: P2, length_m: 1.60, thickness_m: 0.70, height_m: 2.55}
  forces_file: pier-forces.csv
  compression: positive
