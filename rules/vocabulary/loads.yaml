# yaml-language-server: $schema=../schemas/rules.schema.json
# The kinds of load, by symbol.
load_kinds:
  D: {name: dead, label: dead load}
  L: {name: live, label: live load, variable: true, by_span: true}
  Lr: {name: roof_live, label: roof live load, variable: true, by_span: true}
  S: {name: snow, label: snow, variable: true}
  R: {name: rain, label: rain, variable: true}
  W: {name: wind, label: wind, variable: true, both_ways: true}
  E: {name: earthquake, label: earthquake, variable: true, both_ways: true}
  H: {name: soil, label: soil pressure, variable: true}
  F: {name: fluid, label: fluid pressure, variable: true}
