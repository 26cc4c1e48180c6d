# An invented gap between a building and its annex.
format_version: 1
seismic_gap:
  ag_g: 0.25
  s: 1.2
  height_m: 3.2
  gap_mm: 70
  first_displacement_mm: 39
