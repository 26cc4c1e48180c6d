# For the L'Aquila survey of bodlukas/BayesFrag. Its classes, such as A-L, are an EMS-98 class and a height band.
format_version: 1
columns:
  structure: BuildingClass
  istat_code: PRO_COM
