# yaml-language-server: $schema=../../schemas/rules.schema.json
# A spread footing under one central column, and what it shares with a footing under a wall.
quantities:
  column_side: {label: Side of the column or wall along the bars, symbol: c_col, dimension: length}
  overhang: {label: Projection beyond the column or wall, symbol: ℓ_p, dimension: length}
  is_flush: {label: The footing does not project this way, dimension: flag}
  plan_length: {label: Side of the footing along which a moment tilts it, symbol: L_f, dimension: distance}
  plan_area: {label: Area that bears on the soil, symbol: A_soil, dimension: area, per_strip: true}
  W_footing: {label: Weight of the footing, symbol: W_f, dimension: force, per_strip: true}
  embedment_available: {label: Length of bar beyond the column face, symbol: "ℓ_e,max", dimension: length}
  d_bottom: {label: Effective depth given for the bottom layer, symbol: d_1, dimension: length}
  mat_offset: {label: Distance between the two directions of a mat, symbol: Δd, dimension: length}

handovers: # A footing's d, as typed, is that of the bottom layer alone.
  - {field: d, to: d_bottom, when: 'type in footings and given(bars) and (face == "top" or type == "footing" and direction == "along b")'}

rules:
  - id: mechanics.footing_directions
    clause: Statics
    summary: A footing bends both ways.
    when: type == "footing" and not applies(is_prescriptive)
    splits: direction
    into: {along length: true, along b: true}
    examples:
      - {given: {type: footing}, expect: [along length, along b]}

  - id: mechanics.column_side
    clause: Geometry
    summary: For moment and one-way shear, a round column is taken as a square of the same area.
    when: type == "footing"
    gives: column_side
    cases:
      - {when: given(column_diameter), value: column_diameter * sqrt(pi) / 2}
      - {when: direction == "along length", value: column_h}
      - otherwise: column_b
    examples:
      - {given: {type: footing, column_diameter: 20 in}, expect: 17.72 in}
      - {given: {type: footing, column_b: 12 in, column_h: 18 in, direction: along length}, expect: 18 in}
      - {given: {type: footing, column_b: 12 in, column_h: 18 in, direction: along b}, expect: 12 in}

  - id: mechanics.overhang
    clause: Geometry
    summary: The footing cantilevers from the face of the column or wall.
    when: type in footings
    gives: overhang
    cases:
      - {when: type == "footing" and direction == "along length", value: (length - column_side) / 2}
      - otherwise: (b - column_side) / 2
    examples:
      - {given: {type: footing, length: 8 ft, column_side: 12 in, direction: along length}, expect: 42 in}
      - {given: {type: footing, b: 5 ft, column_side: 12 in, direction: along b}, expect: 24 in}
      - {given: {type: wall_footing, b: 2 ft, wall_thickness: 8 in}, expect: 8 in}

  - id: mechanics.is_flush
    clause: Geometry
    summary: Where the footing does not project, its bars carry no moment and have nothing to develop.
    when: type in footings and (given(column_b) or given(wall_thickness)) and overhang == 0 and not given(M_u) and not given(M_D)
    gives: is_flush
    value: true
    examples:
      - {given: {type: footing, column_b: 5 ft, b: 5 ft, direction: along b}, expect: true}
      - {given: {type: footing, column_b: 5 ft, overhang: 1 in}, expect: not_applicable}

  - id: mechanics.plan_length
    clause: Geometry
    summary: A column's moment acts along the length of its footing, and a wall's across the width.
    when: type in footings
    gives: plan_length
    table: {by: [type], rows: [[footing, length], [wall_footing, b]]}
    examples:
      - {given: &pad {type: footing, b: 5 ft, length: 8 ft, h: 1 ft}, expect: 8 ft}
      - {given: &strip {type: wall_footing, b: 2 ft}, expect: 2 ft}

  - id: mechanics.plan_area
    clause: Geometry
    summary: The area under the footing, or under a unit length of it.
    when: type in footings
    gives: plan_area
    table: {by: [type], rows: [[footing, b * length], [wall_footing, b * strip_width]]}
    examples:
      - {given: *pad, expect: 5760 in2}
      - {given: *strip, expect: 288 in2}

  - id: mechanics.footing_weight
    clause: Statics
    summary: The footing's own weight, with no soil or slab on it.
    when: type in footings
    gives: W_footing
    value: unit_weight * h * plan_area
    examples:
      - {given: *pad, expect: 6 kip}

  - id: mechanics.mat_offset
    clause: Geometry
    summary: The bars along b lie on those along the length.
    when: type == "footing" and given(bars)
    gives: mat_offset
    cases:
      - when: applies(transverse_bars) and not is_none(transverse_bars) and not is_none(bars)
        value: (stack_depth(bars, bar_sizes, 1 in) + stack_depth(transverse_bars, bar_sizes, 1 in)) / 2
      - {when: not is_none(bars), value: "stack_depth(bars, bar_sizes, 1 in)"}
      - otherwise: 0
    examples:
      - {given: {<<: *pad, bars: "6 #8", transverse_bars: "6 #4"}, expect: 0.75 in}
      - {given: {<<: *pad, bars: "6 #8 + 6 #8", transverse_bars: "6 #4 + 6 #4"}, expect: 2.5 in}
      - {given: {<<: *pad, bars: "6 #8 + 6 #8"}, expect: 3 in}
      - {given: {<<: *pad, bars: none}, expect: 0 in}

  - id: mechanics.upper_layer_depth
    clause: Geometry
    summary: The depth that the design gives is that of the bottom layer. The bars that lie on it are shallower.
    when: type == "footing" and applies(d_bottom) and face == "bottom"
    overrides: mechanics.effective_depth
    gives: d
    value: d_bottom - mat_offset
    examples:
      - {given: {type: footing, face: bottom, d_bottom: 14 in, mat_offset: 1 in}, expect: 13 in}

  - id: mechanics.embedment_available
    clause: Geometry
    summary: A footing's bars run from the face of the column or wall to the cover at the edge.
    when: type in footings
    gives: embedment_available
    value: overhang - side_cover
    examples:
      - {given: {type: footing, overhang: 24 in, cover: 3 in}, expect: 21 in}

  - id: mechanics.footing_embedment
    clause: Geometry
    summary: A footing's bars have all the embedment that there is room for.
    when: type in footings
    gives: embedment
    value: embedment_available
    examples:
      - {given: {type: footing, overhang: 24 in, cover: 3 in}, expect: 21 in}
