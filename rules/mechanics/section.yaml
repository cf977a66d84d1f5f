# yaml-language-server: $schema=../schemas/rules.schema.json
# The concrete section of beams, slabs and footings.
quantities:
  is_flanged: {label: A flange is in compression, dimension: flag}
  b_e: {label: Effective flange width, symbol: b_e, dimension: length}
  b_c: {label: Width of the compression face, symbol: b_c, dimension: length}
  h_c: {label: Depth over which that width holds, symbol: h_c, dimension: length}
  y_top: {label: Depth of the gross centroid, symbol: y_top, dimension: length}
  y_t: {label: Distance from the centroid to the tension face, symbol: y_t, dimension: length}
  I_g: {label: Gross moment of inertia, symbol: I_g, dimension: inertia, per_strip: true}

rules:
  - id: mechanics.section_width
    clause: Geometry
    summary: The width checked is the web of a beam, the strip of a slab, or the whole of a footing across its bars.
    gives: b_w
    cases:
      - {when: type == "beam", value: b}
      - {when: type in slabs, value: strip_width}
      - {when: type == "footing" and direction == "along length", value: b}
      - {when: type == "footing", value: length}
    examples:
      - {given: {type: beam, b: 10 in}, expect: 10 in}
      - {given: {type: slab}, expect: 12 in}
      - {given: {type: footing, b: 5 ft, length: 8 ft, direction: along length}, expect: 60 in}
      - {given: {type: footing, b: 5 ft, length: 8 ft, direction: along b}, expect: 96 in}

  - id: mechanics.gross_area
    clause: Geometry
    summary: The area of the concrete section, with any flange.
    when: type in members_with_a_tension_face
    gives: A_g
    cases:
      - {when: has_a_flange, value: b_w * h + (b_f - b_w) * h_f}
      - otherwise: b_w * h
    examples:
      - {given: {type: beam, b: 10 in, h: 20 in, b_f: 30 in, h_f: 4 in}, expect: 280 in2}
      - {given: {type: slab, h: 8 in}, expect: 96 in2}

  - id: mechanics.is_flanged
    clause: Geometry
    summary: A flange lies at the top, so it is in compression only when the bottom is in tension.
    when: type in members_in_bending
    gives: is_flanged
    value: has_a_flange and face == "bottom"
    examples:
      - {given: {type: beam, b_f: 30 in, face: bottom}, expect: true}
      - {given: {type: beam, b_f: 30 in, face: top}, expect: false}

  - id: mechanics.compression_width
    clause: Geometry
    summary: Compression acts on the effective flange, or else on the width of the section.
    when: type in members_in_bending
    gives: b_c
    cases:
      - {when: is_flanged, value: b_e}
      - otherwise: b_w
    examples:
      - {given: {type: beam, is_flanged: true, b_e: 30 in}, expect: 30 in}
      - {given: {type: beam, b: 10 in}, expect: 10 in}

  - id: mechanics.compression_depth
    clause: Geometry
    summary: Below the flange only the web is in compression.
    when: type in members_in_bending and (is_flanged or is_layered or product == "steel")
    gives: h_c
    cases:
      - {when: is_flanged, value: h_f}
      - otherwise: d
    examples:
      - {given: {type: beam, is_flanged: true, h_f: 4 in}, expect: 4 in}
      - {given: {type: beam, product: steel, d: 20 in}, expect: 20 in}

  - id: mechanics.gross_centroid
    clause: Geometry
    summary: The depth of the centroid of a flanged section below its top.
    when: type == "beam" and has_a_flange
    gives: y_top
    value: (b * h^2 + (b_e - b) * h_f^2) / (2 * (b * h + (b_e - b) * h_f))
    examples:
      - {given: {type: beam, b: 10 in, h: 20 in, b_e: 30 in, h_f: 4 in}, expect: 7.714 in}

  - id: mechanics.gross_inertia
    clause: Geometry
    summary: The moment of inertia of the uncracked concrete, without the bars.
    when: type in beams_and_one_way_slabs
    gives: I_g
    cases:
      - {when: applies(y_top), value: (b * h^3 + (b_e - b) * h_f^3) / 3 - (b * h + (b_e - b) * h_f) * y_top^2}
      - otherwise: b_w * h^3 / 12
    examples:
      - {given: {type: beam, b: 10 in, h: 20 in, b_e: 30 in, h_f: 4 in}, expect: 10430 in4}
      - {given: {type: beam, b: 12 in, h: 22 in}, expect: 10648 in4, source: ACI 440.1R Example 6}

  - id: mechanics.tension_fiber
    clause: Geometry
    summary: The distance from the gross centroid to the face that cracks.
    when: type in beams_and_one_way_slabs
    gives: y_t
    cases:
      - {when: not applies(y_top), value: h / 2}
      - {when: face == "top", value: y_top}
      - otherwise: h - y_top
    examples:
      - {given: {type: beam, h: 22 in}, expect: 11 in}
      - {given: {type: beam, h: 20 in, y_top: 8 in, face: top}, expect: 8 in}
      - {given: {type: beam, h: 20 in, y_top: 8 in, face: bottom}, expect: 12 in}
