# ILLUSTRATIVE prices, invented for the examples. They come from no price book, and no estimate may rest on them.
# Copy this file, enter your own, remove the line `illustrative`, and pass it to `seismic design --prices`.
# Each is in euros for one unit of a quantity, laid. A quantity at 0 is covered by another of its intervention.
format_version: 1
illustrative: true
prices:
  - {id: ties/length_m, unit_price_eur: 35}
  - {id: ties/plates, unit_price_eur: 120}
  - {id: ties/steel_kg, unit_price_eur: 5}
  - {id: floor_tying/length_m, unit_price_eur: 110}
  - {id: gable_tying/length_m, unit_price_eur: 90}
  - {id: floor_stiffening/area_m2, unit_price_eur: 95}
  - {id: ring_beam/length_m, unit_price_eur: 220}
  - {id: ring_beam/concrete_m3, unit_price_eur: 450}
  - {id: ring_beam/steel_kg, unit_price_eur: 2.5}
  - {id: plaster/plaster_area_m2, unit_price_eur: 30}
  - {id: plaster/plaster_volume_m3, unit_price_eur: 600}
  - {id: plaster/mesh_mass_kg, unit_price_eur: 2.5}
  - {id: plaster/anchors, unit_price_eur: 4}
  - {id: plaster/anchor_bar_m, unit_price_eur: 0}
  - {id: plaster/injection_mortar_l, unit_price_eur: 0}
  - {id: plaster/cartridges, unit_price_eur: 20}
  - {id: grouting/volume_m3, unit_price_eur: 260}
  - {id: repointing/area_m2, unit_price_eur: 60}
  - {id: transverse_connectors/count, unit_price_eur: 35}
  - {id: transverse_connectors/length_m, unit_price_eur: 60}
  - {id: resisto/area_m2, unit_price_eur: 130}
  - {id: resisto/uprights_m, unit_price_eur: 0}
  - {id: resisto/levels, unit_price_eur: 0}
  - {id: resisto/anchors, unit_price_eur: 6}
  - {id: crm/area_m2, unit_price_eur: 85}
  - {id: frcm/area_m2, unit_price_eur: 110}
  - {id: frp/area_m2, unit_price_eur: 190}
  - {id: cam/area_m2, unit_price_eur: 120}
  - {id: joint_plates/plates, unit_price_eur: 350}
  - {id: joint_plates/steel_kg, unit_price_eur: 6}
  - {id: steel_jackets/length_m, unit_price_eur: 150}
  - {id: steel_jackets/steel_kg, unit_price_eur: 6}
  - {id: concrete_jackets/concrete_m3, unit_price_eur: 2200}
  - {id: concrete_jackets/steel_kg, unit_price_eur: 3}
  - {id: fibre_wraps/sheet_m2, unit_price_eur: 210}
  - {id: braces/tubes, unit_price_eur: 900}
  - {id: braces/steel_kg, unit_price_eur: 6}
  - {id: infill_meshes/mesh_m2, unit_price_eur: 45}
  - {id: infill_meshes/edges_m, unit_price_eur: 25}
