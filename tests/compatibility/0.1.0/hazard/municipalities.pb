3tests/compatibility/0.1.0/inputs/municipalities.csv*2
000001Borgo InventatoXX!Ãõ(\E@)Âõ(\(@22*/
000002CittÃ  FintaXX!¤p=
×E@)š™™™™(@23