# An invented load test.
format_version: 1
slab_deflection:
  span_m: 5
  measured_mm: 1.2
  test_load_kn_m2: 3
  service_load_kn_m2: 4.5
