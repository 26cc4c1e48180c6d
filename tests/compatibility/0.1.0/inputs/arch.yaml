# An invented barrel vault of brick, filled up to a floor that is loaded on its left half.
format_version: 1
name: Cellar vault
arch:
  span_m: 4.0
  rise_m: 1.2              # above half the span, the arch is pointed
  thickness_m: 0.25
  masonry: {masonry_type: solid_brick_lime_mortar}
  knowledge_level: LC2
  fill: {level_m: 1.6, unit_weight_kn_m3: 14}
  loads:                   # as they act: no partial factor is applied
    - {load_kn_m2: 1.5}
    - {load_kn_m2: 4.5, to_m: 2.0}
    - {force_kn: 3, at_m: 1.0}
