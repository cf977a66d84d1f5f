# yaml-language-server: $schema=../../schemas/rules.schema.json
# A unit length of a footing under a central wall, and footings whose bars no calculation counts on.
quantities:
  wall_thickness: {label: Thickness of the wall above, symbol: t_w, dimension: length, input: true, range: [2 in, 10 ft], for: [wall_footing], help: The wall stands on the middle of the footing.}
  longitudinal_bars: {label: Bars along the footing, dimension: callout, input: true, for: [wall_footing], help: "3 #4 or #4 @ 8 in. The main bars run across the footing, and are none if it is plain."}
  s_longitudinal: {label: Spacing of the bars along the footing, symbol: s_ℓ, dimension: length}
  is_prescriptive: {label: "The footing is taken from the code's tables, with no calculation", dimension: flag}
  bars_are_nominal: {label: No calculation counts on the bars, dimension: flag}

conditions:
  is_plain: >-
    type in footings and given(bars) and is_none(bars) and not (given(transverse_bars) and not is_none(transverse_bars))
    and not applies(is_prescriptive)
  has_bars_along_the_wall: type == "wall_footing" and applies(longitudinal_bars) and not is_none(longitudinal_bars)

rules:
  - id: mechanics.wall_footing_strip
    clause: Geometry
    summary: A wall footing is worked for a unit length of the wall.
    when: type == "wall_footing"
    gives: b_w
    value: strip_width
    examples:
      - {given: {type: wall_footing, b: 4 ft}, expect: 12 in}

  - id: mechanics.wall_footing_end_cover
    clause: Geometry
    summary: The edges have the same cover as the bottom unless the design says otherwise.
    when: type == "wall_footing"
    gives: side_cover
    default: true
    value: cover
    examples:
      - {given: {type: wall_footing, cover: 3 in}, expect: 3 in}

  - id: mechanics.wall_footing_each_way
    clause: Geometry
    summary: Bars called out each way run along the footing too.
    when: type == "wall_footing" and given(bars) and each_way(bars)
    gives: longitudinal_bars
    value: bars
    examples:
      - {given: {type: wall_footing, bars: "#5 @ 8 in EW"}, expect: "#5 @ 8 in EW"}
      - {given: {type: wall_footing, bars: "#5 @ 8 in"}, expect: not_applicable}

  - id: mechanics.longitudinal_area
    clause: Geometry
    summary: The area of the bars along the footing, for each unit of its width. No more are counted than fit between the side covers.
    when: type == "wall_footing"
    gives: A_transverse
    cases:
      - {when: is_none(longitudinal_bars), value: 0}
      - {when: has_count(longitudinal_bars), value: "counted_area(longitudinal_bars, bar_sizes) * b_w / b"}
      - otherwise: spaced_area(longitudinal_bars, bar_sizes, min(b, (floor((b - 2 * side_cover) / s_longitudinal) + 1) * s_longitudinal)) * b_w / b
    examples:
      - {given: {type: wall_footing, longitudinal_bars: none}, expect: 0 in2}
      - {given: &strip {type: wall_footing, b: 4 ft, cover: 3 in, bars: "#5 @ 8 in", longitudinal_bars: "7 #5"}, expect: 0.5425 in2}
      - {given: {<<: *strip, longitudinal_bars: "#4 @ 8 in"}, expect: 0.3 in2}
      - {given: {<<: *strip, longitudinal_bars: "#4 @ 4 in"}, expect: 0.55 in2}
      - {given: {<<: *strip, longitudinal_bars: "#4 @ 7 in", b: 48.2 in}, expect: 0.3429 in2}

  - id: mechanics.longitudinal_spacing
    clause: Geometry
    summary: Counted bars are spread evenly between the side covers. A lone bar serves the whole width.
    when: type == "wall_footing" and not is_none(longitudinal_bars)
    gives: s_longitudinal
    cases:
      - {when: has_spacing(longitudinal_bars), value: spacing(longitudinal_bars)}
      - {when: count(longitudinal_bars) == 1, value: b}
      - otherwise: (b - 2 * side_cover - bar_diameter(longitudinal_bars, bar_sizes)) / (count(longitudinal_bars) - 1)
    examples:
      - {given: {<<: *strip, longitudinal_bars: "#4 @ 8 in"}, expect: 8 in}
      - {given: {<<: *strip, longitudinal_bars: "1 #4"}, expect: 48 in}
      - {given: *strip, expect: 6.896 in}

  - id: mechanics.wall_footing_spacing
    clause: Geometry
    summary: The bars across a wall footing and those along it both control shrinkage.
    when: type == "wall_footing" and not applies(bars_are_nominal)
    gives: s_shrinkage
    cases:
      - {when: applies(s_longitudinal), value: "max(s_bar, s_longitudinal)"}
      - otherwise: s_bar
    examples:
      - {given: {<<: *strip, bars: "#5 @ 6 in"}, expect: 6.896 in}
      - {given: {<<: *strip, longitudinal_bars: none}, expect: 8 in}

  - id: mechanics.wide_wall
    clause: Geometry
    summary: The wall is thicker than its footing is wide.
    when: given(wall_thickness) and given(b) and wall_thickness > b
    refuses: wall_thickness
    remedy: Correct wall_thickness or b.
    examples:
      - {given: {b: 2 ft, wall_thickness: 25 in}, expect: applies}
      - {given: {b: 2 ft, wall_thickness: 24 in}, expect: not_applicable}

  - id: mechanics.bars_are_nominal
    clause: Statics
    summary: A plain footing stands on its concrete alone, and a prescriptive one on the code's tables.
    when: is_plain or applies(is_prescriptive)
    gives: bars_are_nominal
    value: true
    examples:
      - {given: &plain {<<: *strip, bars: none}, expect: true}
      - {given: *strip, expect: not_applicable}

  - id: mechanics.nominal_bars_at_strength
    clause: Statics
    summary: Such a footing is not checked as a reinforced section at strength.
    when: type in footings and applies(bars_are_nominal)
    overrides: mechanics.at_strength
    gives: at_strength
    value: false
    examples:
      - {given: *plain, expect: false}

  - id: mechanics.nominal_bars_at_service
    clause: Statics
    summary: Such a footing is not checked as a cracked section at service.
    when: type in footings and applies(bars_are_nominal)
    overrides: mechanics.at_service
    gives: at_service
    value: false
    examples:
      - {given: *plain, expect: false}

  - id: mechanics.nominal_tension_bars
    clause: Statics
    summary: Such a footing has no bars that count in tension.
    when: type in footings and applies(bars_are_nominal)
    overrides: mechanics.tension_bars
    gives: tension_bars
    value: none
    examples:
      - {given: {<<: *strip, is_prescriptive: true}, expect: none}

  - id: mechanics.nominal_bar_diameter
    clause: Geometry
    summary: The cover of such a footing is that for the largest bar in it.
    when: type in footings and applies(bars_are_nominal)
    overrides: mechanics.bar_diameter
    gives: d_b
    cases:
      - {when: given(bars) and not is_none(bars), value: "largest_diameter(bars, bar_sizes)"}
      - {when: has_bars_along_the_wall, value: "largest_diameter(longitudinal_bars, bar_sizes)"}
      - otherwise: 0
    examples:
      - {given: {<<: *strip, is_prescriptive: true, bars: "2 #3"}, expect: 0.375 in}
      - {given: *plain, expect: 0.625 in}
      - {given: {<<: *plain, longitudinal_bars: none}, expect: 0 in}
