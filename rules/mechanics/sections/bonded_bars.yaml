# yaml-language-server: $schema=../../schemas/rules.schema.json
# Every layer is anchored alike, so the worst of them sets development, laps and hooks.
quantities:
  d_b_bond: {label: Diameter of the largest tension bars, symbol: d_b, dimension: length}
  s_bond: {label: Least spacing of the tension bars, symbol: s, dimension: length}

conditions:
  has_inner_layers: type in members_in_bending and known(is_layered) and is_layered

rules:
  - id: mechanics.bonded_diameter
    clause: Geometry
    summary: The largest bars of any layer.
    gives: d_b_bond
    cases:
      - {when: has_inner_layers, value: "largest_diameter(tension_bars, bar_sizes)"}
      - otherwise: d_b
    examples:
      - {given: {type: beam, bars: "3 #5 + 2 #10"}, expect: 1.27 in}
      - {given: {type: beam, bars: "3 #5"}, expect: 0.625 in}

  - id: mechanics.bonded_spacing
    clause: Geometry
    summary: The spacing of the outermost bars, or of a layer that is tighter.
    when: type in members_in_bending
    gives: s_bond
    cases:
      - {when: has_inner_layers, value: "min(s_bar, s_clear + d_b_bond)"}
      - otherwise: s_bar
    examples:
      - {given: &two {type: beam, b: 12 in, cover: 1.5 in, stirrups: none, bars: "2 #8 + 3 #8"}, expect: 4 in}
      - {given: {<<: *two, bars: "2 #8"}, expect: 8 in}
