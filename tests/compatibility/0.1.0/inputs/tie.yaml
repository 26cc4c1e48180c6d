# An invented tie, anchored in a brick wall.
format_version: 1
name: First-floor tie
tie:
  rod: {bar_diameter_mm: 20, plate_width_mm: 400, plate_height_mm: 400, plate_thickness_mm: 20}
  masonry: {masonry_type: solid_brick_lime_mortar}
  knowledge_level: LC2
  wall_thickness_m: 0.38
  force_kn: 35
