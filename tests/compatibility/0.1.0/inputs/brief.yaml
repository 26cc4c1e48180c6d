# A design brief for house.yaml: seismic design examples/house.yaml --brief examples/brief.yaml
format_version: 1
target: {zeta_e: 0.8}            # or {risk_classes: 2}, {code: improvement}, {code: upgrade}
forbid:
  - {walls: [south]}             # a listed facade
  - {kinds: [ring_beam], storeys: [1]}
require:
  - floor_tying: {storeys: [2]}
offer:                           # a composite is a choice only with the factors of its qualification; these are invented
  - composite: {system: FRCM, shear_factor: 1.4, drift_factor: 1.5, added_weight_kn_m2: 0.4}
