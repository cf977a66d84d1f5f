# yaml-language-server: $schema=../../schemas/rules.schema.json
# Cover that leaves no room for even one bar. Too many bars for the room that there is are a failed check instead.
quantities:
  bottom_takes: {label: Depth that the cover and the outermost main bars take, symbol: t_bot, dimension: length}
  top_takes: {label: Depth that the top cover and the outermost top bars take, symbol: t_top, dimension: length}

rules:
  - id: mechanics.bottom_takes
    clause: Geometry
    summary: The cover, any stirrup or tie, and one bar.
    when: given(cover) and given(bars) and not is_none(bars)
    gives: bottom_takes
    cases:
      - {when: type == "slab_on_ground", value: "cover + bar_diameter(bars, bar_sizes)"}
      - otherwise: cover + d_v + bar_diameter(bars, bar_sizes)
    examples:
      - {given: &beam {type: beam, b: 12 in, h: 12 in, cover: 2 in, stirrups: "#4", bars: "2 #8"}, expect: 3.5 in}
      - {given: &ground {type: slab_on_ground, h: 4 in, cover: 3.5 in, bars: "#4 @ 12 in"}, expect: 4 in}

  - id: mechanics.top_takes
    clause: Geometry
    summary: The top cover, any stirrup, and one bar.
    when: type in members_in_bending and (given(cover) or given(top_cover)) and applies(top_bars) and not is_none(top_bars)
    gives: top_takes
    cases:
      - {when: given(top_cover), value: "top_cover + d_v + bar_diameter(top_bars, bar_sizes)"}
      - otherwise: cover + d_v + bar_diameter(top_bars, bar_sizes)
    examples:
      - {given: &both {<<: *beam, top_bars: "2 #4"}, expect: 3 in}
      - {given: {<<: *both, top_cover: 1 in}, expect: 2 in}

  - id: mechanics.thick_cover
    clause: Geometry
    summary: The cover leaves no room for the bars within the depth.
    when: >-
      given(cover) and given(h) and (cover >= h or known(bottom_takes) and bottom_takes >= h
      or known(top_takes) and not given(top_cover) and top_takes >= h)
    refuses: cover
    remedy: Correct cover or h.
    examples:
      - {given: {type: wall, h: 4 in, cover: 4 in}, expect: applies}
      - {given: {type: slab, h: 4 in, cover: 3 in}, expect: not_applicable}
      - {given: *ground, expect: applies}
      - {given: {<<: *ground, cover: 3.4 in}, expect: not_applicable}
      - {given: {type: slab, h: 4 in, cover: 3.5 in, top_bars: "#4 @ 6 in"}, expect: applies}
      - {given: {type: slab, h: 4 in, cover: 3.4 in, top_bars: "#4 @ 6 in"}, expect: not_applicable}

  - id: mechanics.thick_top_cover
    clause: Geometry
    summary: The top cover leaves no room for the bars within the depth.
    when: >-
      given(top_cover) and given(h) and (top_cover >= h or known(top_takes) and top_takes >= h
      or given(cover) and cover < h and cover + top_cover >= h)
    refuses: top_cover
    remedy: Correct top_cover or h.
    examples:
      - {given: &topped {type: slab, h: 4 in, top_cover: 4 in}, expect: applies}
      - {given: {<<: *topped, top_cover: 3.5 in, top_bars: "#4 @ 6 in"}, expect: applies}
      - {given: {<<: *topped, top_cover: 3 in, cover: 1 in}, expect: applies}
      - {given: {<<: *topped, top_cover: 2.9 in, cover: 1 in, top_bars: "#4 @ 6 in"}, expect: not_applicable}

  - id: mechanics.thick_cover_across
    clause: Geometry
    summary: The cover on both sides leaves no room for a bar between them.
    when: >-
      type in ["beam", "column"] and given(cover) and not (type == "beam" and given(side_cover))
      and (given(b) and 2 * cover >= b or type == "column" and (given(h) and 2 * cover >= h or given(diameter) and 2 * cover >= diameter))
    refuses: cover
    remedy: Correct cover or the size of the section.
    examples:
      - {given: {<<: *beam, cover: 6 in}, expect: applies}
      - {given: {<<: *beam, cover: 5.9 in}, expect: not_applicable}
      - {given: {<<: *beam, cover: 6 in, side_cover: 2 in}, expect: not_applicable}
      - {given: {type: column, h: 12 in, cover: 6 in}, expect: applies}
      - {given: {type: column, diameter: 12 in, cover: 6 in}, expect: applies}
      - {given: {type: column, h: 12 in, diameter: 12 in, cover: 5.9 in}, expect: not_applicable}

  - id: mechanics.thick_side_cover
    clause: Geometry
    summary: The side covers leave no room for a bar between them.
    when: type in ["beam", "footing", "column"] and given(side_cover) and given(b) and 2 * side_cover >= b
    refuses: side_cover
    remedy: Correct side_cover or b.
    examples:
      - {given: {<<: *beam, side_cover: 6 in}, expect: applies}
      - {given: {<<: *beam, side_cover: 5.9 in}, expect: not_applicable}

  - id: mechanics.both_faces_fit
    clause: Geometry
    summary: The top and bottom bars, with all their layers, fit between the covers without running into each other.
    when: type in members_in_bending and applies(top_takes) and applies(bottom_takes)
    check: detailing.cage_fit
    title: Room for the bars inside the cover
    require: >-
      bottom_takes + stack_depth(bars, bar_sizes, 1 in) - bar_diameter(bars, bar_sizes)
      + top_takes + stack_depth(top_bars, bar_sizes, 1 in) - bar_diameter(top_bars, bar_sizes) <= h
    remedy: Deepen the section, or correct the cover.
    examples:
      - {given: &full {<<: *beam, bars: "2 #8 + 2 #8", top_bars: "2 #4 + 2 #4", h: 10 in}, expect: pass}
      - {given: {<<: *full, h: 9.95 in}, expect: fail}

  - id: mechanics.mixed_column_bars
    clause: Geometry
    summary: A column's bars are worked as all of their mean area, since the callout does not say where each size lies.
    when: type == "column" and given(bars) and mixes_sizes(bars)
    check: scope.mixed_sizes
    title: Bars of several sizes in a column
    require: false
    otherwise: review
    remedy: Enter the column with all its bars of the smallest size, or show its strength for the real layout.
    examples:
      - {given: {type: column, bars: "4 #8 & 4 #6"}, expect: review}
      - {given: {type: column, bars: "8 #6"}, expect: not_applicable}
