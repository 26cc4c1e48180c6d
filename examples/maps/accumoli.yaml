# For the Civil Protection's footprints of building aggregates, which say nothing of the structure: every row takes these.
format_version: 1
columns:
  id: IDAG
  name: Label
defaults:
  structure: masonry
  storeys: 2
