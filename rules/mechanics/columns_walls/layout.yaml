# yaml-language-server: $schema=../../schemas/rules.schema.json
# How a count of bars is spread round a column, and how close the bars then are.
quantities:
  n_bars: {label: Number of longitudinal bars, symbol: n, dimension: count}
  n_pairs: {label: Pairs of longitudinal bars, symbol: n_pairs, dimension: count}
  bars_along_b: {label: Bars in each face of width b, symbol: n_b, dimension: count, input: true, range: [2, 200], for: [column], help: "Corners included. Without it the bars are spread evenly round the column, rounded against the design."}
  bars_along_h: {label: Bars in each face of depth h, symbol: n_h, dimension: count}
  b_cage: {label: Width between the centers of the corner bars, symbol: b_cage, dimension: length}
  h_cage: {label: Depth or diameter between the centers of the bars, symbol: h_cage, dimension: length}

rules:
  - id: mechanics.column_bar_count
    clause: Geometry
    summary: A column's callout counts all its longitudinal bars.
    when: type == "column"
    gives: n_bars
    value: total_count(bars)
    examples:
      - {given: {type: column, bars: "16 #3"}, expect: 16}

  - id: mechanics.column_bar_pairs
    clause: Geometry
    summary: Bars in a rectangular column face one another in pairs.
    when: &rectangular type == "column" and section_shape == "rectangular"
    gives: n_pairs
    value: floor(n_bars / 2)
    examples:
      - {given: {type: column, bars: "41 #3"}, expect: 20}
      - {given: {type: column, bars: "40 #3"}, expect: 20}

  - id: mechanics.cage_width
    clause: Geometry
    summary: The corner bars lie at the side cover from each side.
    when: *rectangular
    gives: b_cage
    cases:
      - {when: given(side_cover), value: b - 2 * side_cover - d_b}
      - otherwise: b - 2 * d_edge
    examples:
      - {given: {type: column, b: 12 in, side_cover: 3 in, d_b: 1 in}, expect: 5 in}
      - {given: {type: column, b: 12 in, d_edge: 2 in}, expect: 8 in}

  - id: mechanics.cage_depth
    clause: Geometry
    summary: The outermost bars lie at the cover from opposite faces.
    when: type == "column"
    gives: h_cage
    value: h_section - 2 * d_edge
    examples:
      - {given: {type: column, diameter: 16 in, d_edge: 2 in}, expect: 12 in}

  - id: mechanics.bars_along_b
    clause: Geometry
    summary: Bars are spread evenly round the column. A bar that could go on either face is put where it adds least to the strength.
    standing: assumption
    note: A count does not say where the bars are. Give bars_along_b to place them.
    when: *rectangular
    gives: bars_along_b
    value: min(n_pairs, 1 + max(1, floor(n_pairs * b_cage / (b_cage + h_cage))))
    examples:
      - {given: {type: column, n_pairs: 8, b_cage: 8 in, h_cage: 8 in}, expect: 5}
      - {given: &oblong {type: column, n_pairs: 6, b_cage: 8 in, h_cage: 12 in}, expect: 3}
      - {given: {type: column, n_pairs: 2, b_cage: 8 in, h_cage: 12 in}, expect: 2}
      - {given: {type: column, n_pairs: 3, b_cage: 4 in, h_cage: 12 in}, expect: 2}
      - {given: {type: column, n_pairs: 1, b_cage: 8 in, h_cage: 12 in}, expect: 1}

  - id: mechanics.bars_along_h
    clause: Geometry
    summary: The faces of depth h hold the corners and the bars that the other faces leave. Without a layout, the count is again rounded down.
    when: *rectangular
    gives: bars_along_h
    cases:
      - {when: given(bars_along_b), value: n_pairs - bars_along_b + 2}
      - otherwise: min(n_pairs, 1 + max(1, floor(n_pairs * h_cage / (b_cage + h_cage))))
    examples:
      - {given: {<<: *oblong, bars_along_b: 3}, expect: 5}
      - {given: *oblong, expect: 4}
      - {given: {type: column, n_pairs: 2, b_cage: 12 in, h_cage: 8 in}, expect: 2}
      - {given: {type: column, n_pairs: 3, b_cage: 12 in, h_cage: 4 in}, expect: 2}
      - {given: {type: column, n_pairs: 1, b_cage: 12 in, h_cage: 8 in}, expect: 1}

  - id: mechanics.too_many_along_b
    clause: Geometry
    summary: The two faces of width b hold more bars than the column has.
    when: type == "column" and given(bars_along_b) and 2 * bars_along_b > n_bars
    refuses: bars_along_b
    remedy: Count the bars in one face only, and give all the column's bars in the callout.
    examples:
      - {given: {type: column, bars: "39 #3", bars_along_b: 20}, expect: applies}
      - {given: {type: column, bars: "40 #3", bars_along_b: 20}, expect: not_applicable}

  - id: mechanics.column_wall_bar_spacing
    clause: Geometry
    summary: The distance between the centers of neighboring bars. In a rectangular column it is that of the tighter face, in the roomier of the likely layouts.
    when: type in columns_and_walls
    gives: s_bar
    cases:
      - {when: type == "wall", value: spacing(bars)}
      - {when: section_shape == "round", value: "h_cage * sin(180 deg / max(n_bars, 2))"}
      - otherwise: >-
          max(min(b_cage / max(bars_along_b - 1, 1), h_cage / (n_bars - n_pairs - bars_along_b + 1)),
          min(h_cage / max(bars_along_h - 1, 1), b_cage / (n_bars - n_pairs - bars_along_h + 1)))
    examples:
      - {given: {type: wall, bars: "#3 @ 6 in"}, expect: 6 in}
      - {given: {type: column, diameter: 16 in, h_cage: 12 in, n_bars: 6}, expect: 6 in}
      - {given: {type: column, diameter: 16 in, h_cage: 12 in, n_bars: 1}, expect: 12 in}
      - {given: {type: column, n_bars: 12, b_cage: 8 in, h_cage: 12 in}, expect: 3 in}
      - {given: {type: column, n_bars: 12, b_cage: 12 in, h_cage: 8 in}, expect: 3 in}
      - {given: {type: column, n_bars: 10, b_cage: 7 in, h_cage: 12 in}, expect: 3.5 in}
      - {given: {type: column, n_bars: 10, b_cage: 12 in, h_cage: 7 in}, expect: 3.5 in}
      - {given: {type: column, n_bars: 6, b_cage: 5 in, h_cage: 12 in}, expect: 5 in}
      - {given: {type: column, n_bars: 6, b_cage: 12 in, h_cage: 5 in}, expect: 5 in}
      - {given: &placed {type: column, n_bars: 12, bars_along_b: 3, bars_along_h: 2, b_cage: 8 in, h_cage: 30 in}, expect: 4 in}
      - {given: {<<: *placed, b_cage: 10 in, h_cage: 12 in}, expect: 3 in}
      - {given: {<<: *placed, bars_along_b: 2, b_cage: 4 in}, expect: 4 in}
      - {given: &turned {<<: *placed, bars_along_b: 2, bars_along_h: 3, b_cage: 30 in, h_cage: 8 in}, expect: 4 in}
      - {given: {<<: *turned, b_cage: 12 in, h_cage: 10 in}, expect: 3 in}
      - {given: {<<: *turned, bars_along_h: 2, h_cage: 4 in}, expect: 4 in}

  - id: mechanics.column_wall_clear_spacing
    clause: Geometry
    summary: The clear distance between bars is their spacing less one diameter.
    when: type in columns_and_walls
    gives: s_clear
    cases:
      - {when: type == "wall" and applies(horizontal_bars) and has_spacing(horizontal_bars), value: "min(s_bar - d_b, least_clear_spacing(horizontal_bars, bar_sizes, b_w))"}
      - otherwise: s_bar - d_b
    examples:
      - {given: {type: wall, bars: "#4 @ 6 in", horizontal_bars: "#4 @ 3 in"}, expect: 2.5 in}
      - {given: {type: wall, bars: "#4 @ 6 in", horizontal_bars: "#4 @ 9 in"}, expect: 5.5 in}
      - {given: {type: column, s_bar: 3 in, d_b: 1 in}, expect: 2 in}

  - id: mechanics.column_layout
    clause: Geometry
    summary: A column is analyzed as one ring of equal bars, in ties round a rectangle or in ties or a spiral round a circle.
    when: type == "column" and a_manual_covers_axial_load and given(bars)
    check: column.layout
    title: Arrangement of the column's bars
    require: >-
      layers(bars) <= 1 and not each_face(bars)
      and not (given(diameter) and (given(b) or given(h)))
      and (section_shape == "round" or not given(spiral) or is_none(spiral))
    otherwise: review
    remedy: Give either a diameter or two sides, and one callout for all the bars. For any other arrangement, submit a section analysis.
    examples:
      - {given: &column {type: column, product: gatorbar, bars: "8 #3"}, expect: pass}
      - {given: {<<: *column, bars: "4 #3 + 4 #3"}, expect: review}
      - {given: {<<: *column, bars: "4 #3 EF"}, expect: review}
      - {given: {<<: *column, diameter: 12 in, b: 12 in}, expect: review}
      - {given: {<<: *column, diameter: 12 in, h: 12 in}, expect: review}
      - {given: {<<: *column, spiral: "#3 @ 2 in"}, expect: review}
      - {given: {<<: *column, spiral: "#3 @ 2 in", diameter: 12 in}, expect: pass}

  - id: mechanics.wall_layers
    clause: Geometry
    summary: Each curtain of a wall is analyzed as one layer of bars. Further layers in a callout are not counted.
    when: type == "wall" and ((given(bars) and layers(bars) > 1) or (given(horizontal_bars) and layers(horizontal_bars) > 1))
    check: wall.layout
    title: Arrangement of the wall's bars
    require: false
    otherwise: review
    remedy: Call out two equal curtains with EF. For any other arrangement, submit a section analysis.
    examples:
      - {given: {type: wall, bars: "#3 @ 6 in + #3 @ 6 in"}, expect: review}
      - {given: {type: wall, horizontal_bars: "#3 @ 6 in + #3 @ 6 in"}, expect: review}
      - {given: {type: wall, bars: "#3 @ 6 in", horizontal_bars: "#3 @ 6 in"}, expect: not_applicable}

  - id: mechanics.bars_inside_section
    clause: Geometry
    summary: A column's cage and a wall's two curtains fit between the covers, and a single curtain lies inside the wall.
    when: type in columns_and_walls and given(cover) and given(bars) and not is_none(bars)
    check: detailing.cage_fit
    title: Room for the bars inside the cover
    require: d_edge + d_b / 2 < h_least and ((type == "wall" and curtains == 1) or 2 * d_edge + d_b <= h_least)
    remedy: Enlarge the section, or correct the cover.
    examples:
      - {given: &thin {type: wall, h: 4 in, cover: 3.49 in, bars: "#4 @ 6 in"}, expect: pass}
      - {given: {<<: *thin, cover: 3.5 in}, expect: fail}
      - {given: {<<: *thin, cover: 1.5 in, curtains: 2}, expect: pass}
      - {given: {<<: *thin, cover: 1.51 in, curtains: 2}, expect: fail}

  - id: mechanics.far_cover
    clause: Geometry
    summary: A single curtain placed past the middle of a wall leaves less cover on the other face, which may have the same exposure.
    when: type == "wall" and a_manual_covers_axial_load and given(cover) and given(bars) and curtains == 1 and 2 * d_edge > h and exposure != "earth"
    check: detailing.far_cover
    title: Cover on the other face
    demand: cover_min
    capacity: h - d_edge - d_b / 2
    otherwise: review
    remedy: Center the curtain, or show that the other face is sheltered.
    examples:
      - {given: &off_center {type: wall, product: gatorbar, exposure: exterior, h: 4 in, cover: 2 in, bars: "#4 @ 6 in"}, expect: {status: pass, ratio: 1}}
      - {given: {<<: *off_center, cover: 2.01 in}, expect: review}
      - {given: {<<: *off_center, cover: 1.751 in}, expect: pass}
      - {given: {<<: *off_center, cover: 1.75 in}, expect: not_applicable}

  - id: mechanics.column_wall_given_depth
    clause: Geometry
    summary: A depth that the design gives is no more than 1 percent beyond what its cover and bars leave.
    when: type in columns_and_walls and given(d) and given(bars) and not is_none(bars)
    check: section.given_depth
    overrides: mechanics.given_depth
    title: Effective depth against the drawing
    require: d <= 1.01 * (h_section - d_edge) and (type == "column" or not is_reversed or d_t <= 1.01 * d_edge)
    otherwise: review
    remedy: Correct d or the cover, or leave d out so that it is worked from the bars.
    examples:
      - {given: &deep {type: wall, h: 12 in, bars: "#3 @ 6 in", d_edge: 2 in, d: 10.1 in}, expect: pass}
      - {given: {<<: *deep, d: 10.11 in}, expect: review}
      - {given: {<<: *deep, d: 2.02 in, M_u: -1 kip-ft}, expect: pass}
      - {given: {<<: *deep, d: 2.021 in, M_u: -1 kip-ft}, expect: review}

  - id: mechanics.column_wall_given_area
    clause: Geometry
    summary: An area that the design gives is no more than 1 percent beyond that of its bars, which in a wall is one curtain.
    when: type in columns_and_walls and given(A_f) and given(bars)
    check: section.given_area
    title: Area of bars against the callout
    require: A_f <= 1.01 * A_bars
    otherwise: review
    remedy: Correct A_f or the callout, or leave A_f out.
    examples:
      - {given: {type: column, bars: "10 #4", A_f: 2.02 in2}, expect: pass}
      - {given: {type: column, bars: "10 #4", A_f: 2.021 in2}, expect: review}

  - id: mechanics.deep_column_d
    clause: Geometry
    summary: The effective depth is more than the column's depth less its cover.
    when: type == "column" and given(d) and (d >= h_section or d > h_section - cover)
    refuses: d
    remedy: Measure it from the compression face to the center of the farthest bars.
    examples:
      - {given: {type: column, h: 12 in, d: 12 in}, expect: applies}
      - {given: {type: column, h: 12 in, cover: 2 in, d: 10.01 in}, expect: applies}
      - {given: {type: column, h: 12 in, cover: 2 in, d: 10 in}, expect: not_applicable}
