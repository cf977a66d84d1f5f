# yaml-language-server: $schema=../../schemas/rules.schema.json
# How far the bars of beams, slabs and footings run beyond the section checked, and where development is checked.
quantities:
  l_e: {label: Embedment counted, symbol: "ℓ_e,used", dimension: length}
  l_to_zero_moment: {label: Least distance from the peak moment to a support, symbol: "ℓ_M/V,min", dimension: length}
  l_to_cutoff: {label: Distance from the peak moment to a cut-off, symbol: ℓ_cut, dimension: length}
  l_a_counted: {label: Embedment counted beyond the support, symbol: "ℓ_a,used", dimension: length}
  develops: {label: Development is checked in this case, dimension: flag}
  A_simple_end: {label: Least area of these bars at a simple support, symbol: A_end, dimension: area, per_strip: true}
  A_continuous_end: {label: Least area of these bars at a continuous support, symbol: A_cont, dimension: area, per_strip: true}

conditions:
  is_a_cantilever: support == "cantilever" and not (applies(span_kind) and span_kind == "overhang")

rules:
  - id: mechanics.bar_length
    clause: Geometry
    summary: From the section checked to the nearer end of its bars, which is where their zone ends or else the cover at the end of the member.
    when: type in beams_and_one_way_slabs
    gives: embedment_available
    cases:
      - when: is_an_analyzed_section
        value: by_statics("embedment_available", station, cover, support_face, zones)
      - {when: known(l_to_cutoff), value: l_to_cutoff}
      - {when: given(span) and given(support) and support == "cantilever", value: span - cover}
      - {when: given(span) and given(support) and support == "simple" and not given(series), value: span / 2 + support_face - cover}
    examples:
      - given:
          {type: beam, b: 12 in, h: 24 in, cover: 1.5 in, bars: "5 #8", span: 20 ft, support: simple, w_D: 0, applied: live 10 kip at 4 ft}
        expect: 46.5 in
      - {given: {type: beam, span: 3 ft, support: cantilever, cover: 1.5 in}, expect: 34.5 in}
      - {given: &simple {type: beam, span: 10 ft, support: simple, support_width: 12 in, cover: 1.5 in}, expect: 64.5 in}
      - {given: {<<: *simple, support: one_end_continuous}, expect: not_applicable}
      - {given: {type: beam, l_to_cutoff: 20 in}, expect: 20 in}

  - id: mechanics.distance_to_cutoff
    clause: Geometry
    summary: The distance from an analyzed section, or from a peak of moment in a force table, to the nearest cut-off of its bars.
    when: applies(zone) or is_an_analyzed_section and given(zones)
    gives: l_to_cutoff
    value: by_statics("l_to_cutoff", station, zones)
    examples:
      - given:
          {type: beam, fiber: glass, f_fu_star: 100 ksi, E_f: 6500 ksi, f_c: 4000 psi, exposure: interior, b: 12 in, h: 24 in, cover: 1.5 in,
           span: 20 ft, M_u: 200 kip-ft, station: 10 ft, bars: "2 #5", zones: "bars 5 #8 from 7 ft to 15 ft"}
        expect: 36 in

  - id: mechanics.peak_distance
    clause: Statics
    summary: Moment grows no faster than the shear, so a typed peak lies at least this far from either support.
    when: type in beams_and_one_way_slabs and given(span) and known(V_u_peak) and V_u_peak > 0 and applies(M_u)
    gives: l_to_zero_moment
    cases:
      - {when: face == "bottom", value: "min(max_over_cases(M_u) / V_u_peak, span / 2)"}
      - otherwise: min(-min_over_cases(M_u) / V_u_peak, span / 2)
    examples:
      - {given: &typed {type: beam, span: 20 ft, support: simple, M_u: 100 kip-ft, V_u: 20 kip}, expect: 60 in}
      - {given: {<<: *typed, V_u: 1 kip}, expect: 120 in}
      - {given: {<<: *typed, M_u: -100 kip-ft}, expect: 60 in}
      - {given: {<<: *typed, M_u: -100 kip-ft, V_u: 1 kip}, expect: 120 in}
      - {given: {<<: *typed, V_u: 0 kip}, expect: not_applicable}

  - id: mechanics.full_length_bars
    clause: Geometry
    summary: >-
      Bars that are in no zone run the whole length of the member, and on over a continuous support.
      Anchorage into the support of a cantilever is never assumed.
    when: type in beams_and_one_way_slabs and given(span) and given(support) and not is_a_cantilever
    gives: embedment
    default: true
    cases:
      - {when: is_an_analyzed_section or applies(has_span_load) and support == "simple" and not given(zones), value: embedment_available}
      - {when: support != "simple" and face == "top" and not (given(zones) or given(series)), value: span}
      - {when: applies(has_span_load) and not given(zones), value: sqrt(2 * C_span) * l_m - cover}
      - when: >-
          (face == "bottom" or not given(series)) and (given(station) or not given(zones))
          and applies(l_to_zero_moment) and l_to_zero_moment - cover >= max(l_d, sum_known(l_e_min))
        value: l_to_zero_moment - cover
      - {when: support == "both_ends_continuous" and not (given(zones) or given(series)), value: span / 2}
    examples:
      - {given: {<<: *simple, w_D: 1 kip/ft}, expect: 64.5 in}
      - {given: {<<: *simple, w_D: 1 kip/ft, support: cantilever}, expect: not_applicable}
      - {given: &continuous {<<: *simple, w_D: 1 kip/ft, support: both_ends_continuous, face: top}, expect: 10 ft}
      - {given: {<<: *continuous, face: bottom}, expect: 40.93 in}
      - {given: {<<: *simple, w_D: 1 kip/ft, span_kind: overhang, support: cantilever, embedment_available: 30 in}, expect: 30 in}
      - {given: {<<: *typed, cover: 2 in, l_d: 58 in}, expect: 58 in}
      - {given: {<<: *typed, cover: 2 in, l_d: 58 in, series: "1"}, expect: 58 in}
      - {given: {<<: *typed, cover: 2 in, l_d: 58.1 in}, expect: not_applicable}
      - {given: {<<: *typed, cover: 2 in, l_d: 58.1 in, support: both_ends_continuous}, expect: 10 ft}

  - id: mechanics.embedment_counted
    clause: Geometry
    summary: An embedment that the design gives can shorten what the bars of a beam or slab have room for, and never lengthens it.
    when: type != "slab_on_ground"
    gives: l_e
    cases:
      - when: type in beams_and_one_way_slabs and applies(embedment_available) and (given(embedment) or known(l_to_cutoff))
        value: min(embedment, embedment_available)
      - otherwise: embedment
    examples:
      - {given: {<<: *simple, embedment: 90 in}, expect: 64.5 in}
      - {given: {<<: *simple, embedment: 30 in}, expect: 30 in}
      - {given: {type: beam, embedment: 90 in}, expect: 90 in}

  - id: mechanics.support_embedment_counted
    clause: Geometry
    summary: Straight bars run no further past the center of an end support than the member does, where the design shows how far that is.
    when: given(support_embedment) and type in beams_and_one_way_slabs
    gives: l_a_counted
    cases:
      - when: >-
          given(support) and support in ["simple", "one_end_continuous"] and support_face > 0
          and not (given(bar_end) and bar_end != "straight")
        value: min(support_embedment, max(max(support_face, min(typed(overhang_left), typed(overhang_right))) - cover, 0))
      - otherwise: support_embedment
    examples:
      - {given: &beyond {<<: *simple, support_embedment: 30 in}, expect: 4.5 in}
      - {given: {<<: *beyond, support_embedment: 3 in}, expect: 3 in}
      - {given: {<<: *beyond, support_width: 2 in}, expect: 0 in}
      - {given: {<<: *beyond, overhang_left: 2 ft, overhang_right: 1 ft}, expect: 10.5 in}
      - {given: {<<: *beyond, support_width: 0 in}, expect: 30 in}
      - {given: {<<: *beyond, bar_end: hook_90}, expect: 30 in}
      - {given: {<<: *beyond, support: both_ends_continuous}, expect: 30 in}

  - id: mechanics.develops
    clause: Statics
    summary: Development is checked wherever strength is, and along an analyzed member at each peak, point load and cut-off.
    when: type in members_in_bending
    gives: develops
    cases:
      - {when: applies(concrete_alone_suffices), value: false}
      - {when: is_an_analyzed_section, value: 'purpose in ["peak", "anchorage", "any"] or purpose == "cut-off" and not is_none(tension_bars)'}
      - otherwise: at_strength and not needs_analysis
    examples:
      - {given: *typed, expect: true}
      - {given: {<<: *typed, concrete_alone_suffices: true}, expect: false}
      - {given: {type: beam, span_kind: span, purpose: peak}, expect: true}
      - {given: {type: beam, span_kind: span, purpose: shear}, expect: false}

  - id: mechanics.area_at_a_simple_end
    clause: Geometry
    summary: The bottom bars that reach each simple support of this span.
    when: &in_a_zoned_span is_an_analyzed_section and given(zones) and face == "bottom" and support != "cantilever"
    gives: A_simple_end
    value: by_statics("A_simple_end", A_bars, zones)
    examples:
      - given: &zoned
          {type: beam, b: 12 in, h: 24 in, cover: 1.5 in, bars: "4 #8", top_bars: "4 #8", span_lengths: 20 ft + 20 ft, w_D: 0, w_L: 0,
           zones: "bars 2 #8 from 0 ft to 2 ft; bars 1 #8 from 18 ft to 22 ft"}
        expect: 1.58 in2

  - id: mechanics.area_at_a_continuous_end
    clause: Geometry
    summary: The bottom bars that reach each continuous support of this span.
    when: *in_a_zoned_span
    gives: A_continuous_end
    value: by_statics("A_continuous_end", A_bars, zones)
    examples:
      - {given: *zoned, expect: 0.79 in2}
