# yaml-language-server: $schema=../../schemas/rules.schema.json
# Steel in the compression zone of a beam. As in practice, it is counted only where the beam needs it.
quantities:
  s_max_steel_ties: {label: Greatest spacing of ties around compression steel, symbol: "s_max,t", dimension: length}
  c_singly: {label: Depth of the neutral axis without the compression steel, symbol: c_0, dimension: length}
  A_s_compression: {label: Area of compression steel, symbol: "A'_s", dimension: area}
  d_compression: {label: Depth of the compression steel, symbol: "d'", dimension: length}

conditions:
  counts_compression_steel: applies(A_s_compression)

rules:
  - id: aci318.compression_tie_spacing
    clause: 9.7.6.4.3
    standing: by_reference
    note: As ACI 440.1R 7.2.5.3 quotes it.
    summary: Ties around compression steel are no further apart than the least side, 16 bar diameters or 48 tie diameters.
    when: product == "steel" and type == "beam" and has_bars_in_compression and has_count(compression_bars) and has_spacing(shear_bars)
    gives: s_max_steel_ties
    value: min(b, h, 16 * smallest_diameter(compression_bars, bar_sizes), 48 * d_v)
    examples:
      - {given: &large {product: steel, type: beam, b: 30 in, h: 30 in, face: bottom, top_bars: "2 #5", stirrups: "#3 @ 10 in"}, expect: 10 in}
      - {given: {<<: *large, top_bars: "2 #10"}, expect: 18 in}
      - {given: {<<: *large, b: 8 in}, expect: 8 in}

  - id: aci318.depth_without_compression_steel
    clause: "22.2"
    standing: by_reference
    note: The notes work no section with compression steel.
    summary: The neutral axis of a beam with tied compression steel, were that steel left out.
    when: applies(s_max_steel_ties) and s_v <= s_max_steel_ties and not (has_tension_bars and is_none(tension_bars))
    gives: c_singly
    value: crushing_depth(steel_section, block_stress=0.85 * f_c)
    examples:
      - given: &heavy
          {product: steel, type: beam, f_y: 60 ksi, f_c: 4000 psi, b: 12 in, h: 23 in, cover: 1.5 in, stirrups: "#4 @ 12 in", bars: "6 #9",
           d: 20 in, top_bars: "2 #8", M_u: 100 kip-ft}
        expect: 10.38 in
      - {given: {<<: *heavy, stirrups: "#4 @ 12.5 in"}, expect: not_applicable}

  - id: aci318.compression_steel
    clause: "22.2"
    standing: by_reference
    note: The notes work no section with compression steel. Leaving it out where it is not needed is on the safe side.
    summary: Tied compression steel counts if the beam would not be tension-controlled without it, or would not be strong enough.
    when: >-
      applies(c_singly) and ((d_t - c_singly) / c_singly * epsilon_cu < epsilon_ty + 0.003
      or known(M_u) and abs(M_u) > 0.90 * section_moment(steel_section, c=c_singly))
    gives: A_s_compression
    value: counted_area(compression_bars, bar_sizes)
    examples:
      - {given: *heavy, expect: 1.58 in2}
      - {given: {<<: *heavy, c_singly: 7.5 in}, expect: 1.58 in2}
      - {given: {<<: *heavy, c_singly: 7.4 in}, expect: not_applicable}
      - {given: &light {<<: *heavy, bars: "3 #9", M_u: 240 kip-ft}, expect: not_applicable} # φM_n = 240.2 kip-ft
      - {given: {<<: *light, M_u: 241 kip-ft}, expect: 1.58 in2}

  - id: aci318.compression_steel_depth
    clause: "22.2"
    standing: by_reference
    note: The notes work no section with compression steel.
    summary: The depth from the compression face to the centroid of the bars near it.
    when: counts_compression_steel
    gives: d_compression
    cases:
      - {when: face == "bottom" and given(top_cover), value: "top_cover + d_v + centroid_depth(compression_bars, bar_sizes, b_w, layer_gap)"}
      - otherwise: cover + d_v + centroid_depth(compression_bars, bar_sizes, b_w, layer_gap)
    examples:
      - {given: *heavy, expect: 2.5 in}
      - {given: {<<: *heavy, top_cover: 2 in}, expect: 3 in}

  - id: aci318.untied_compression_steel
    clause: 9.7.6.4
    standing: by_reference
    note: As ACI 440.1R 7.2.5.3 quotes it.
    summary: The compression steel would help this beam, and was left out because the stirrups are further apart than this.
    when: applies(s_max_steel_ties) and s_v > s_max_steel_ties and epsilon_t < epsilon_ty + 0.003
    advice: flexure.untied_steel
    title: Compression steel not counted
    figures: [s_max_steel_ties]
    examples:
      - {given: &untied {<<: *heavy, stirrups: "#4 @ 12.5 in", epsilon_t: 0.005}, expect: applies}
      - {given: {<<: *untied, epsilon_t: 0.0051}, expect: not_applicable}
      - {given: *heavy, expect: not_applicable}

coverage:
  - section: "9.7.6.4"
    title: Compression steel and its ties
    rules: [aci318.compression_tie_spacing, aci318.depth_without_compression_steel, aci318.compression_steel, aci318.compression_steel_depth,
      aci318.untied_compression_steel]
