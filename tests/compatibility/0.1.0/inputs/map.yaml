format_version: 1
columns: {id: Scheda, storeys: LIV_FT, x: EST_GB, y: NORD_GB}
crs: EPSG:3003
decimal_mark: comma
defaults: {soil: B}
values:
  - {column: TIPO, value: M1, set: {structure: rubble_stone, floors: timber}}
  - {column: TIPO, value: M2, set: {structure: solid_brick, floors: rigid}}
