# yaml-language-server: $schema=../schemas/rules.schema.json
# Where the bars of beams, slabs and footings lie, and how much of them there is.
quantities:
  has_tension_bars: {label: The bars on this face are taken from a callout, dimension: flag}
  is_layered: {label: The tension bars are in several layers, dimension: flag}
  bar_layout: {label: Bars laid out in layers, dimension: callout}
  compression_bars: {label: Bars on the other face, dimension: callout}
  layer_gap: {label: Clear distance between layers, symbol: s_layer, dimension: length}
  top_cover: {label: Top cover, symbol: cover_top, dimension: length, input: true, range: [0.1 in, 12 in], for: [members_with_a_tension_face], help: "Clear from the top face to the outermost bar, where it differs from cover."}
  face_cover: {label: Clear cover at the face in tension, symbol: cover_t, dimension: length}
  bar_cover: {label: Clear cover to the tension bars, symbol: c_bar, dimension: length}
  A_bars: {label: Area of the bars called out, symbol: A_bars, dimension: area, per_strip: true}
  A_s: {label: Area of tension steel, symbol: A_s, dimension: area, input: true, per_strip: true, range: [0.001 in2, 1000 in2], for: [beam, slab], help: "For steel bars. It replaces the area derived from them and, with d, may stand in for them."}
  d_t: {label: Depth of the outermost layer, symbol: d_t, dimension: length}
  bar_width: {label: Width that the bars occupy, symbol: b_bars, dimension: length}
  A_transverse: {label: Area of the transverse bars, symbol: A_t, dimension: area, per_strip: true}
  s_shrinkage: {label: Spacing of the shrinkage bars, symbol: s_ts, dimension: length}

rules:
  - id: mechanics.each_face
    clause: Geometry
    summary: Bars called out for each face are the top bars too.
    when: type in members_in_bending and given(bars) and each_face(bars)
    gives: top_bars
    value: bars
    examples:
      - {given: {type: slab, bars: "#5 @ 8 in EF"}, expect: "#5 @ 8 in EF"}
      - {given: {type: slab, bars: "#5 @ 8 in"}, expect: not_applicable}

  - id: mechanics.each_way
    clause: Geometry
    summary: Bars called out each way run in both directions.
    when: type in ["slab", "two_way_slab", "footing", "slab_on_ground"] and given(bars) and each_way(bars)
    gives: transverse_bars
    value: bars
    examples:
      - {given: {type: slab, bars: "#5 @ 8 in EW"}, expect: "#5 @ 8 in EW"}
      - {given: {type: slab, bars: "#5 @ 8 in"}, expect: not_applicable}

  - id: mechanics.square_footing
    clause: Geometry
    summary: A square footing with only one callout has those bars both ways.
    when: type == "footing" and given(bars) and b == length
    gives: transverse_bars
    default: true
    value: bars
    examples:
      - {given: {type: footing, b: 5 ft, length: 5 ft, bars: "6 #5"}, expect: "6 #5"}
      - {given: {type: footing, b: 5 ft, length: 6 ft, bars: "6 #5"}, expect: not_applicable}

  - id: mechanics.tension_bars
    clause: Geometry
    summary: Negative moment pulls on the top bars. In a footing the main bars run along the length and the transverse bars along b.
    when: type in members_with_a_tension_face
    gives: tension_bars
    cases:
      - {when: type == "slab_on_ground", value: bars}
      - {when: face == "top", value: top_bars}
      - {when: type == "footing" and direction == "along b", value: transverse_bars}
      - otherwise: bars
    examples:
      - {given: {type: slab_on_ground, bars: "#3 @ 12 in"}, expect: "#3 @ 12 in"}
      - {given: {type: beam, top_bars: "2 #5", M_u: -10 kip-ft}, expect: "2 #5"}
      - {given: {type: beam, bars: "3 #8", M_u: -10 kip-ft}, expect: {missing: [top_bars]}}
      - {given: {type: footing, direction: along b, face: bottom, bars: "6 #5", transverse_bars: "8 #4"}, expect: "8 #4"}
      - {given: {type: beam, bars: "3 #8", top_bars: "2 #5", M_u: 10 kip-ft}, expect: "3 #8"}

  - id: mechanics.has_tension_bars
    clause: Geometry
    summary: >-
      Whether the tension bars are taken from a callout. Without one, an area and a depth may stand in,
      but the same area cannot serve both faces, or both directions of an oblong footing.
    when: type in members_in_bending
    gives: has_tension_bars
    cases:
      - {when: face == "top", value: applies(top_bars) or given(bars) or max_over_cases(face_sign) > 0}
      - {when: type == "footing" and direction == "along b", value: applies(transverse_bars) or b != length}
      - otherwise: given(bars)
    examples:
      - {given: {type: beam, face: top, A_f: 2 in2}, expect: false}
      - {given: {type: beam, face: top, A_f: 2 in2, bars: "3 #8"}, expect: true}
      - {given: {type: footing, face: bottom, direction: along b, A_f: 2 in2, b: 5 ft, length: 5 ft}, expect: false}
      - {given: {type: footing, face: bottom, direction: along b, A_f: 2 in2, b: 5 ft, length: 6 ft}, expect: true}
      - {given: {type: footing, face: bottom, direction: along b, transverse_bars: "8 #4"}, expect: true}
      - {given: {type: beam, face: bottom, bars: "3 #8"}, expect: true}

  - id: mechanics.compression_bars
    clause: Geometry
    summary: The bars of a beam's other face lie in the compression zone.
    when: type == "beam"
    gives: compression_bars
    cases:
      - {when: face == "top" and given(bars) and not is_none(bars), value: bars}
      - {when: face == "bottom" and applies(top_bars) and not is_none(top_bars), value: top_bars}
    examples:
      - {given: {type: beam, face: top, bars: "3 #8"}, expect: "3 #8"}
      - {given: {type: beam, face: bottom, top_bars: "2 #5"}, expect: "2 #5"}
      - {given: {type: beam, face: bottom, top_bars: none}, expect: not_applicable}

  - id: mechanics.is_layered
    clause: Geometry
    summary: Whether the tension bars of a beam, slab or footing are in more than one layer.
    gives: is_layered
    value: type in members_in_bending and has_tension_bars and layers(tension_bars) > 1
    examples:
      - {given: {type: beam, bars: "4 #8 + 2 #8"}, expect: true}
      - {given: {type: beam, bars: "4 #8"}, expect: false}

  - id: mechanics.layout
    clause: Geometry
    summary: The section solvers place several layers one by one, and a single layer at the effective depth.
    when: type in members_in_bending and (is_flanged or is_layered or product == "steel")
    gives: bar_layout
    cases:
      - {when: is_layered, value: tension_bars}
      - otherwise: none
    examples:
      - {given: {type: beam, bars: "4 #8 + 2 #8"}, expect: "4 #8 + 2 #8"}
      - {given: {type: beam, product: steel, bars: "4 #8"}, expect: none}

  - id: mechanics.layer_gap
    clause: Geometry
    summary: Layers of bars are 1 in. clear of each other, the least that ACI 318 25.2.2 allows.
    when: needs_strain_compatibility
    gives: layer_gap
    value: {US: 1 in, SI: 25 mm}
    examples:
      - {given: {bar_layout: none}, expect: 1 in}
      - {given: {bar_layout: none}, units: SI, expect: 25 mm}

  - id: mechanics.bar_diameter
    clause: Geometry
    summary: The diameter of the outermost tension bars.
    when: type in members_with_a_tension_face
    gives: d_b
    value: bar_diameter(tension_bars, bar_sizes)
    examples:
      - {given: {type: beam, bars: "3 #9"}, expect: 1.128 in}

  - id: mechanics.bar_area
    clause: Geometry
    summary: The area of the tension bars as called out. A slab's bars need a spacing, since a count says nothing of the width it covers.
    when: type in members_with_a_tension_face
    gives: A_bars
    cases:
      - {when: is_none(tension_bars), value: 0}
      - {when: type in beams_and_footings and has_count(tension_bars), value: "counted_area(tension_bars, bar_sizes)"}
      - when: type == "beam" # no more bars than fit between the side covers
        value: >-
          spaced_area(tension_bars, bar_sizes, min(b_w, (floor((bar_width - d_b) / spacing(tension_bars)) + 1) * spacing(tension_bars)))
      - otherwise: spaced_area(tension_bars, bar_sizes, b_w)
    examples:
      - {given: {type: beam, bars: none}, expect: 0 in2}
      - {given: {type: beam, b: 12 in, bars: "3 #8 @ 3 in"}, expect: 2.37 in2}
      - {given: {type: beam, b: 12 in, side_cover: 2 in, bars: "#8 @ 4 in"}, expect: 1.58 in2}
      - {given: {type: slab, bars: "#5 @ 7 in"}, expect: 0.5314 in2, source: ACI 440.1R Example 4}
      - {given: {type: slab, bars: "3 #5"}, expect: {missing: [bars]}}

  - id: mechanics.tension_area
    clause: Geometry
    summary: The area of FRP bars in tension.
    when: type in members_with_a_tension_face and product != "steel"
    gives: A_f
    value: A_bars
    examples:
      - {given: {type: beam, bars: "3 #8"}, expect: 2.37 in2}

  - id: mechanics.steel_area
    clause: Geometry
    summary: The area of steel bars in tension.
    when: type in beams_and_one_way_slabs and product == "steel"
    gives: A_s
    cases:
      - {when: given(A_f), value: A_f}
      - otherwise: A_bars
    examples:
      - {given: {type: beam, product: steel, A_f: 2 in2}, expect: 2 in2}
      - {given: {type: beam, product: steel, bars: "4 #6"}, expect: 1.76 in2}

  - id: mechanics.face_cover
    clause: Geometry
    summary: The top has the same cover as the bottom unless the design gives it one of its own.
    when: type in members_in_bending
    gives: face_cover
    cases:
      - {when: given(top_cover) and face == "top", value: top_cover}
      - otherwise: cover
    examples:
      - {given: {type: beam, face: top, cover: 3 in, top_cover: 2 in}, expect: 2 in}
      - {given: {type: beam, face: bottom, cover: 3 in, top_cover: 2 in}, expect: 3 in}

  - id: mechanics.bar_cover
    clause: Geometry
    summary: The tension bars lie inside the stirrups. In a footing the bars along b lie on those along the length.
    when: type in members_in_bending
    gives: bar_cover
    cases:
      - {when: type == "footing" and direction == "along b" and face == "top", value: face_cover + d_b}
      - {when: type == "footing" and direction == "along b", value: "cover + bar_diameter(bars, bar_sizes)"}
      - otherwise: face_cover + d_v
    examples:
      - {given: {type: footing, direction: along b, face: top, cover: 3 in, top_bars: "6 #4"}, expect: 3.5 in}
      - {given: {type: footing, direction: along b, face: bottom, cover: 3 in, bars: "6 #8"}, expect: 4 in}
      - {given: {type: beam, cover: 1.5 in, stirrups: "#4"}, expect: 2 in}

  - id: mechanics.effective_depth
    clause: Geometry
    summary: The depth from the compression face to the centroid of the tension bars.
    when: type in members_in_bending
    gives: d
    cases:
      - {when: is_layered, value: "h - bar_cover - centroid_depth(tension_bars, bar_sizes, b_w, layer_gap)"}
      - otherwise: h - bar_cover - d_b / 2
    examples:
      - {given: {type: beam, b: 12 in, h: 23 in, bar_cover: 2 in, bars: "4 #8 + 4 #8"}, expect: 19.5 in}
      - {given: {type: slab, h: 4 in, cover: 0.75 in, bars: "#8 @ 6 in"}, expect: 2.75 in}

  - id: mechanics.outer_depth
    clause: Geometry
    summary: The depth from the compression face to the outermost layer.
    when: type in members_in_bending
    gives: d_t
    cases:
      - {when: is_layered, value: "d + centroid_depth(tension_bars, bar_sizes, b_w, layer_gap) - d_b / 2"}
      - otherwise: d
    examples:
      - {given: {type: beam, b: 12 in, d: 5 in, bars: "4 #8 + 4 #8"}, expect: 6 in}
      - {given: {type: beam, d: 13.5 in}, expect: 13.5 in}

  - id: mechanics.center_cover
    clause: Geometry
    summary: The distance from the tension face to the center of the outermost bars.
    when: type in members_in_bending
    gives: d_c
    value: h - d_t
    examples:
      - {given: {type: beam, h: 24 in, d: 21.56 in}, expect: 2.44 in, source: ACI 440.1R Example 5}

  - id: mechanics.usual_side_cover
    clause: Geometry
    summary: The sides have the same cover as the face unless the design says otherwise.
    when: type in beams_and_footings
    gives: side_cover
    default: true
    value: cover + d_v
    examples:
      - {given: {type: beam, cover: 1.5 in, stirrups: "#4"}, expect: 2 in}

  - id: mechanics.bar_width
    clause: Geometry
    summary: The width from the outside of the first bar to the outside of the last.
    when: type in beams_and_footings
    gives: bar_width
    value: b_w - 2 * side_cover
    examples:
      - {given: {type: beam, b: 16 in, side_cover: 2.5 in}, expect: 11 in}

  - id: mechanics.bar_spacing
    clause: Geometry
    summary: Counted bars are spread evenly across the section. A lone bar serves its whole width.
    when: type in members_with_a_tension_face
    gives: s_bar
    cases:
      - {when: type not in beams_and_footings or has_spacing(tension_bars), value: spacing(tension_bars)}
      - {when: count(tension_bars) == 1, value: b_w}
      - otherwise: (bar_width - d_b) / (count(tension_bars) - 1)
    examples:
      - {given: {type: slab, bars: "#5 @ 7 in"}, expect: 7 in}
      - {given: {type: beam, b: 6 in, bars: "1 #5"}, expect: 6 in}
      - {given: {type: beam, b: 16 in, side_cover: 2.5 in, bars: "4 #7"}, expect: 3.375 in, source: ACI 440.1R Example 5}

  - id: mechanics.clear_spacing
    clause: Geometry
    summary: The clear distance between bars in the tightest layer.
    when: type in members_with_a_tension_face
    gives: s_clear
    cases:
      - {when: type in beams_and_footings, value: "clear_spacing_within(tension_bars, bar_sizes, bar_width)"}
      - otherwise: min(s_bar - d_b, least_clear_spacing(tension_bars, bar_sizes, b_w))
    examples:
      - {given: {type: beam, b: 12 in, side_cover: 2 in, bars: "4 #8"}, expect: 1.333 in, source: ACI 440.1R Example 10}
      - {given: {type: beam, b: 12 in, side_cover: 2 in, bars: "6 #8 @ 4 in"}, expect: 0.4 in}
      - {given: {type: slab, bars: "#8 @ 4 in"}, expect: 3 in}

  - id: mechanics.transverse_area
    clause: Geometry
    summary: The area of the transverse bars in a strip.
    when: type in slabs
    gives: A_transverse
    cases:
      - {when: is_none(transverse_bars), value: 0}
      - {when: each_face(transverse_bars), value: "2 * spaced_area(transverse_bars, bar_sizes, b_w)"}
      - otherwise: spaced_area(transverse_bars, bar_sizes, b_w)
    examples:
      - {given: {type: slab, transverse_bars: none}, expect: 0 in2}
      - {given: {type: slab, transverse_bars: "#4 @ 8 in EF"}, expect: 0.6 in2}
      - {given: {type: slab, transverse_bars: "#4 @ 8 in"}, expect: 0.3 in2, source: ACI 440.1R Example 4}
      - {given: {type: slab, transverse_bars: "3 #4"}, expect: {missing: [transverse_bars]}}

  - id: mechanics.shrinkage_spacing
    clause: Geometry
    summary: The widest spacing of the bars that control shrinkage.
    when: not applies(bars_are_nominal)
    gives: s_shrinkage
    cases:
      - {when: type == "slab" and not is_none(transverse_bars), value: spacing(transverse_bars)}
      - {when: type == "two_way_slab" and applies(transverse_bars) and not is_none(transverse_bars), value: "max(s_bar, spacing(transverse_bars))"}
      - {when: type in members_that_punch, value: s_bar}
    examples:
      - {given: {type: slab, transverse_bars: "#4 @ 8 in"}, expect: 8 in}
      - {given: {type: two_way_slab, s_bar: 6 in, transverse_bars: "#4 @ 8 in"}, expect: 8 in}
      - {given: {type: footing, s_bar: 6 in}, expect: 6 in}
