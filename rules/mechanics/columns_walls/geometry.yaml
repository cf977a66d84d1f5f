# yaml-language-server: $schema=../../schemas/rules.schema.json
# The concrete section of a column or wall, and where its bars lie.
quantities:
  section_shape: {label: Shape of the section, dimension: choice, choices: [rectangular, round]}
  h_section: {label: Overall depth in the direction of M_u, symbol: h_sec, dimension: length}
  h_least: {label: Least dimension of the section, symbol: h_least, dimension: length}
  curtains: {label: Curtains of bars, symbol: n_curtains, dimension: count, input: true, range: [1, 2], for: [wall], help: "With 2, each callout is that of one face. EF after a callout says the same."}
  horizontal_curtains: {label: Curtains of horizontal bars, symbol: "n_curtains,t", dimension: count}
  A_f_total: {label: Area of all longitudinal bars, symbol: "A_f,tot", dimension: area, per_strip: true}
  rho_l: {label: Longitudinal bars over gross area, symbol: ρ_ℓ, dimension: number}
  rho_t: {label: Horizontal bars over gross area, symbol: ρ_t, dimension: number}
  is_ever_reversed: {label: Some load case has a negative moment, dimension: flag}
  is_reversed: {label: The moment puts the bare face in tension, dimension: flag}
  d_edge: {label: Distance from a face to the center of its bars, symbol: d_edge, dimension: length}
  d_near: {label: Depth to the shallowest bar, symbol: "d'", dimension: length}
  A_counted: {label: Area of bars in the section analysis, symbol: "A_f,sec", dimension: area, per_strip: true}
  A_face: {label: Area of bars in each outer row, symbol: "A_f,face", dimension: area, per_strip: true}
  bar_rows: {label: "Rows of bars, or bars in the ring", symbol: n_rows, dimension: count}

rules:
  - id: mechanics.section_shape
    clause: Geometry
    summary: A column with a diameter is round. Any other column, and a strip of wall, is rectangular.
    when: &either type in columns_and_walls
    gives: section_shape
    cases:
      - {when: given(diameter), value: '"round"'}
      - otherwise: '"rectangular"'
    examples:
      - {given: &round {type: column, diameter: 16 in}, expect: round}
      - {given: &tied {type: column, b: 12 in, h: 16 in}, expect: rectangular}
      - {given: {type: beam}, expect: not_applicable}

  - id: mechanics.column_wall_width
    clause: Geometry
    summary: The width of the section is that of the strip, the diameter of a round column, or b.
    when: *either
    gives: b_w
    cases:
      - {when: type == "wall", value: strip_width}
      - {when: section_shape == "round", value: diameter}
      - otherwise: b
    examples:
      - {given: &wall {type: wall, h: 8 in}, expect: 12 in}
      - {given: *round, expect: 16 in}
      - {given: *tied, expect: 12 in}

  - id: mechanics.column_wall_depth
    clause: Geometry
    summary: M_u bends a section across h, or across its diameter.
    when: *either
    gives: h_section
    cases:
      - {when: section_shape == "round", value: diameter}
      - otherwise: h
    examples:
      - {given: *round, expect: 16 in}
      - {given: *wall, expect: 8 in}

  - id: mechanics.least_dimension
    clause: Geometry
    summary: A column's least dimension is its shorter side or its diameter, and a wall's is its thickness.
    when: *either
    gives: h_least
    cases:
      - {when: type == "wall", value: h}
      - otherwise: min(b_w, h_section)
    examples:
      - {given: {type: wall, h: 14 in}, expect: 14 in}
      - {given: *tied, expect: 12 in}
      - {given: {type: column, b: 20 in, h: 16 in}, expect: 16 in}

  - id: mechanics.column_wall_area
    clause: Geometry
    summary: The gross area is that of the whole concrete section.
    when: *either
    gives: A_g
    cases:
      - {when: section_shape == "round", value: pi * diameter^2 / 4}
      - otherwise: b_w * h
    examples:
      - {given: *round, expect: 201.06 in2}
      - {given: *wall, expect: 96 in2}

  - id: mechanics.wall_curtains
    clause: Geometry
    summary: Vertical bars called out for each face make two curtains.
    when: type == "wall" and given(bars) and each_face(bars)
    gives: curtains
    value: 2
    examples:
      - {given: {type: wall, bars: "#3 @ 6 in EF"}, expect: 2}
      - {given: {type: wall, bars: "#3 @ 6 in"}, expect: not_applicable}

  - id: mechanics.one_curtain
    clause: Default
    summary: A wall has one curtain of bars, at the given cover from the face that positive moment puts in tension.
    when: type == "wall"
    gives: curtains
    default: true
    value: 1
    examples:
      - {given: *wall, expect: 1}

  - id: mechanics.curtains_disagree
    clause: Geometry
    summary: The wall has one curtain, yet its bars are called out for each face.
    when: type == "wall" and given(curtains) and curtains == 1 and (each_face(bars) or each_face(horizontal_bars))
    refuses: curtains
    remedy: Make it 2, or take EF off the callout.
    examples:
      - {given: {type: wall, curtains: 1, bars: "#3 @ 6 in EF"}, expect: applies}
      - {given: {type: wall, curtains: 1, bars: "#3 @ 6 in", horizontal_bars: "#3 @ 6 in EF"}, expect: applies}
      - {given: {type: wall, curtains: 2, bars: "#3 @ 6 in EF"}, expect: not_applicable}

  - id: mechanics.wall_each_way
    clause: Geometry
    summary: Bars called out each way are also the horizontal bars.
    when: type == "wall" and given(bars) and each_way(bars)
    gives: horizontal_bars
    value: bars
    examples:
      - {given: {type: wall, bars: "#3 @ 6 in EW"}, expect: "#3 @ 6 in EW"}
      - {given: {type: wall, bars: "#3 @ 6 in"}, expect: not_applicable}

  - id: mechanics.horizontal_curtains
    clause: Geometry
    summary: Horizontal bars are in both faces only where their callout or the count of curtains says so.
    when: type == "wall"
    gives: horizontal_curtains
    cases:
      - {when: given(curtains), value: curtains}
      - {when: each_face(horizontal_bars), value: 2}
      - otherwise: 1
    examples:
      - {given: {type: wall, curtains: 2}, expect: 2}
      - {given: {type: wall, horizontal_bars: "#3 @ 6 in EF"}, expect: 2}
      - {given: {type: wall, bars: "#3 @ 6 in EF", horizontal_bars: "#3 @ 6 in"}, expect: 1}

  - id: mechanics.column_wall_bar_area
    clause: Geometry
    summary: In a wall this is the area of one curtain in the strip, and in a column that of all its bars, taken at the size of the smallest.
    when: *either
    gives: A_bars
    cases:
      - {when: is_none(bars), value: 0}
      - {when: type == "wall", value: "bar_area(bars, bar_sizes) * b_w / spacing(bars)"}
      - otherwise: total_count(bars) * bar_area(bars, bar_sizes) * (smallest_diameter(bars, bar_sizes) / bar_diameter(bars, bar_sizes))^2
    examples:
      - {given: {type: wall, bars: none}, expect: 0 in2}
      - {given: {type: wall, bars: "#3 @ 6 in EF"}, expect: 0.22 in2}
      - {given: {type: wall, bars: "20 #3"}, expect: {missing: [bars]}}
      - {given: {type: column, bars: "16 #3"}, expect: 1.76 in2}
      - {given: {type: column, bars: "4 #8 + 4 #4"}, expect: 1.58 in2}
      - {given: {type: column, bars: "#3 @ 6 in"}, expect: {missing: [bars]}}

  - id: mechanics.column_wall_area_used
    clause: Geometry
    summary: The area of bars is that of the callout, unless the design gives another.
    when: *either
    gives: A_f
    value: A_bars
    examples:
      - {given: {type: column, bars: "16 #3"}, expect: 1.76 in2}

  - id: mechanics.column_wall_bar_diameter
    clause: Geometry
    summary: Cover and bond are worked for the largest of the longitudinal bars.
    when: *either
    gives: d_b
    value: largest_diameter(bars, bar_sizes)
    examples:
      - {given: {type: column, bars: "4 #4 + 4 #8"}, expect: 1 in}

  - id: mechanics.total_bar_area
    clause: Geometry
    summary: The longitudinal bars of a wall are those of all its curtains.
    when: *either
    gives: A_f_total
    cases:
      - {when: type == "wall", value: curtains * A_f}
      - otherwise: A_f
    examples:
      - {given: {type: wall, bars: "#3 @ 6 in EF"}, expect: 0.44 in2}
      - {given: {type: column, bars: "16 #3"}, expect: 1.76 in2}

  - id: mechanics.longitudinal_ratio
    clause: Geometry
    summary: The longitudinal ratio is taken on the gross area.
    when: *either
    gives: rho_l
    value: A_f_total / A_g
    examples:
      - {given: {<<: *wall, bars: "#3 @ 6 in EF"}, expect: 0.004583}

  - id: mechanics.horizontal_ratio
    clause: Geometry
    summary: The horizontal ratio is taken on the gross area of a vertical cut through the wall.
    when: type == "wall"
    gives: rho_t
    cases:
      - {when: is_none(horizontal_bars), value: 0}
      - otherwise: horizontal_curtains * bar_area(horizontal_bars, bar_sizes) / (h * spacing(horizontal_bars))
    examples:
      - {given: {<<: *wall, horizontal_bars: none}, expect: 0}
      - {given: {<<: *wall, horizontal_bars: "#3 @ 10 in EF"}, expect: 0.00275}

  - id: mechanics.column_wall_bar_cover
    clause: Geometry
    summary: The longitudinal bars lie inside any ties, and outside a wall's horizontal bars.
    when: *either
    gives: d_edge
    value: cover + d_v + d_b / 2
    examples:
      - {given: {type: column, cover: 1.5 in, bars: "8 #6", ties: "#3 @ 6 in"}, expect: 2.25 in}
      - {given: {type: wall, cover: 1.5 in, bars: "#3 @ 6 in"}, expect: 1.6875 in}

  - id: mechanics.column_wall_bond_cover
    clause: Geometry
    summary: Bond depends on the cover to the center of the bar, from whichever face is nearest.
    when: *either
    gives: d_c
    cases:
      - {when: type == "column" and given(side_cover), value: "min(d_edge, side_cover + d_b / 2)"}
      - otherwise: min(d_edge, h_section - d_edge)
    examples:
      - {given: {type: column, d_edge: 3 in, side_cover: 2 in, d_b: 1 in}, expect: 2.5 in}
      - {given: {type: wall, d_edge: 3 in, h: 5 in}, expect: 2 in}

  - id: mechanics.ever_reversed_wall
    clause: Geometry
    summary: Marks a wall with a negative moment in any of its load cases.
    when: type == "wall" and applies(M_u)
    gives: is_ever_reversed
    value: min_over_cases(M_u) < 0
    examples:
      - {given: {type: wall, M_u: -1 lb-in}, expect: true}
      - {given: {type: wall, M_u: 0 lb-in}, expect: false}

  - id: mechanics.reversed_wall
    clause: Geometry
    summary: Negative moment on a wall with one curtain leaves its bars near the compression face. Where a case has no moment, the others decide.
    when: type == "wall"
    gives: is_reversed
    cases:
      - {when: curtains == 2 or not applies(M_u), value: false}
      - {when: M_u == 0, value: is_ever_reversed}
      - otherwise: M_u < 0
    examples:
      - {given: {type: wall, M_u: -1 lb-in}, expect: true}
      - {given: {type: wall, M_u: 1 lb-in}, expect: false}
      - {given: {type: wall, M_u: 0 lb-in}, expect: false}
      - {given: {type: wall, M_u: 0 lb-in, is_ever_reversed: true}, expect: true}
      - {given: {type: wall, M_u: -1 lb-in, curtains: 2}, expect: false}

  - id: mechanics.column_wall_effective_depth
    clause: Geometry
    summary: The effective depth runs from the compression face to the farthest row of bars.
    when: type == "wall" or (type == "column" and section_shape == "rectangular")
    gives: d
    cases:
      - {when: type == "wall" and is_reversed, value: d_edge}
      - otherwise: h - d_edge
    examples:
      - {given: {<<: *wall, d_edge: 1.7 in, M_u: -1 kip-ft}, expect: 1.7 in}
      - {given: {<<: *wall, d_edge: 1.7 in, M_u: 1 kip-ft}, expect: 6.3 in}
      - {given: {<<: *tied, d_edge: 2 in}, expect: 14 in}
      - {given: *round, expect: not_applicable}

  - id: mechanics.deepest_bar
    clause: Geometry
    summary: A depth that the design gives for one curtain holds for positive moment. Negative moment gets the lesser distance to a face.
    when: *either
    gives: d_t
    cases:
      - {when: section_shape == "round", value: diameter - d_edge}
      - {when: type == "wall" and given(d) and is_reversed, value: "min(d, h - d)"}
      - otherwise: d
    examples:
      - {given: {<<: *round, d_edge: 2 in}, expect: 14 in}
      - {given: {<<: *wall, d: 6 in, M_u: -1 kip-ft}, expect: 2 in}
      - {given: {<<: *wall, d: 3 in, M_u: -1 kip-ft}, expect: 3 in}
      - {given: {<<: *wall, d: 6 in, M_u: 1 kip-ft}, expect: 6 in}

  - id: mechanics.shallowest_bar
    clause: Geometry
    summary: Columns and walls with two curtains are symmetric.
    when: *either
    gives: d_near
    cases:
      - {when: type == "wall" and curtains == 1, value: d_t}
      - otherwise: h_section - d_t
    examples:
      - {given: {<<: *wall, d_t: 6 in}, expect: 6 in}
      - {given: {<<: *wall, d_t: 6 in, curtains: 2}, expect: 2 in}

  - id: mechanics.counted_area
    clause: Geometry
    summary: An odd bar has no symmetric place in a rectangular column, and is left out of the section analysis.
    when: *either
    gives: A_counted
    cases:
      - {when: type == "column" and section_shape == "rectangular", value: A_f * 2 * n_pairs / n_bars}
      - otherwise: A_f_total
    examples:
      - {given: {<<: *tied, bars: "9 #3"}, expect: 0.88 in2}
      - {given: {<<: *round, bars: "9 #3"}, expect: 0.99 in2}

  - id: mechanics.face_area
    clause: Geometry
    summary: The two outer rows of bars are equal. One curtain is taken as two halves at the same depth, and a ring has no rows.
    when: *either
    gives: A_face
    cases:
      - {when: type == "wall", value: A_f_total / 2}
      - {when: section_shape == "round", value: A_f / n_bars}
      - otherwise: A_f * bars_along_b / n_bars
    examples:
      - {given: {<<: *wall, bars: "#3 @ 6 in EF"}, expect: 0.22 in2}
      - {given: {<<: *round, bars: "9 #3"}, expect: 0.11 in2}
      - {given: {<<: *tied, bars: "12 #3", bars_along_b: 4}, expect: 0.44 in2}

  - id: mechanics.bar_rows
    clause: Geometry
    summary: The bars on the sides of a rectangular column lie in pairs between its two outer rows.
    when: *either
    gives: bar_rows
    cases:
      - {when: type == "wall", value: 2}
      - {when: section_shape == "round", value: n_bars}
      - otherwise: n_pairs - bars_along_b + 2
    examples:
      - {given: *wall, expect: 2}
      - {given: {<<: *round, bars: "9 #3"}, expect: 9}
      - {given: {<<: *tied, bars: "12 #3", bars_along_b: 3}, expect: 5}
