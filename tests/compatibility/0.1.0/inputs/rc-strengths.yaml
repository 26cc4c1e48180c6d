# Invented results of cores and bar tests.
format_version: 1
rc_strengths:
  material: {cores_mpa: [15, 20, 25], bar_yields_mpa: [480, 500, 520]}
  confidence_factor: 1.2
