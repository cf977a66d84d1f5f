# yaml-language-server: $schema=../../schemas/rules.schema.json
# Beams and one-way slabs worked from their loads by elastic analysis. docs/spans.md gives the method.
quantities:
  needs_analysis: {label: Moments and shears are found by elastic analysis, dimension: flag}
  is_described: {label: The spans and supports are known, dimension: flag}
  is_drawn: {label: The member is drawn with its envelopes, dimension: flag}
  first_station: {label: First station of any case, symbol: x_first, dimension: distance}
  last_station: {label: Last station of any case, symbol: x_last, dimension: distance}
  interpolated: {label: This case is interpolated (1) or given (0), symbol: n_int, dimension: count}
  purpose:
    label: Why this section is checked
    dimension: choice
    choices: [peak, zone, anchorage, cut-off, shear, service, deflection, any]
  span_kind: {label: Part of the member, dimension: choice, choices: [span, overhang]}
  section_name: {label: Loading and section, dimension: text}
  zone: {label: Zone of bars, dimension: text}
  support_width_believed: {label: Widest support that is believed, symbol: b_sup, dimension: length}
  support_face: {label: Distance from a support's center to its face, symbol: x_face, dimension: length}
  V_simple_end: {label: Greatest factored shear at a simple support of this span, symbol: "V_u,end", dimension: force, per_strip: true}
  R_uplift: {label: Factored uplift at a support, symbol: "R_u,up", dimension: force, per_strip: true}
  delta_gross_<k>: {label: Deflection of the uncracked member under <kind label>, symbol: "Δ_g,<k>", dimension: length}

conditions:
  is_an_analyzed_section: applies(span_kind)
  is_a_section_for_deflection: applies(purpose) and purpose in ["deflection", "any"]
  has_placed_loads: given(applied) and any(has_load(applied, "<k>"))
  has_an_overhang: given(overhang_left) and overhang_left > 0 or given(overhang_right) and overhang_right > 0
  zones_lack_a_length: has_part(zones, "left") and not given(left_length) or has_part(zones, "right") and not given(right_length)
  is_called_continuous: given(support) and support in continuous_supports

rules:
  - id: mechanics.needs_analysis
    clause: Statics
    summary: A member is analyzed if it has span lengths, an overhang or placed loads, or zones of known length under its own uniform loads.
    gives: needs_analysis
    cases:
      - {when: is_an_analyzed_section, value: true}
      - {when: not given(type) or type not in beams_and_one_way_slabs or is_called_continuous, value: false}
      - when: given(support) and support == "cantilever" and (given(span_lengths) or has_an_overhang)
        value: false
      - {when: given(span_lengths), value: not given(clear_span) or given(span)}
      - otherwise: has_placed_loads or has_an_overhang or given(zones) and not zones_lack_a_length and has_uniform_loads_by_kind
    examples:
      - {given: {span_kind: span}, expect: true}
      - {given: {type: beam, w_D: 1 kip/ft, span: 10 ft}, expect: false}
      - {given: {type: beam, span_lengths: 10 ft + 10 ft}, expect: true}
      - {given: {type: beam, span_lengths: 10 ft + 10 ft, clear_span: 9 ft}, expect: false}
      - {given: {type: beam, overhang_left: 2 ft}, expect: true}
      - {given: {type: beam, overhang_right: 2 ft}, expect: true}
      - {given: {type: beam, overhang_left: 0 ft, overhang_right: 0 ft}, expect: false}
      - {given: {type: beam, overhang_right: 2 ft, support: cantilever}, expect: false}
      - {given: {type: beam, applied: live 8 kip at 7 ft, support: cantilever}, expect: true}
      - {given: {type: beam, applied: live 8 kip at 7 ft, support: one_end_continuous}, expect: false}
      - {given: &zoned {type: beam, w_D: 1 kip/ft, zones: "left stirrups #4 @ 5 in"}, expect: false}
      - {given: {<<: *zoned, left_length: 4 ft}, expect: true}

  - id: mechanics.is_described
    clause: Statics
    summary: Analysis needs the span lengths, or one span and its support.
    gives: is_described
    value: given(span_lengths) or span > 0 and support not in continuous_supports
    examples:
      - {given: {span: 20 ft, support: simple}, expect: true}
      - {given: {span: 20 ft}, expect: {missing: [support]}}

  - id: mechanics.is_drawn
    clause: Statics
    summary: Envelopes are drawn for a member that is analyzed, and for a simple span or a cantilever under its own uniform loads.
    gives: is_drawn
    value: needs_analysis or applies(w_dead) and support not in continuous_supports and not moment_is_typed and not given(zones)
    examples:
      - {given: &uniform {type: beam, span: 20 ft, support: simple, w_D: 1 kip/ft}, expect: true}
      - {given: {<<: *uniform, M_u: 9 kip-ft}, expect: false}
      - {given: {<<: *uniform, support: one_end_continuous}, expect: false}

  - id: mechanics.first_station
    clause: Geometry
    summary: The station nearest the start of the member.
    when: given(station)
    gives: first_station
    value: min_over_cases(station)
    examples:
      - {given: {station: 2 ft}, expect: 2 ft}

  - id: mechanics.last_station
    clause: Geometry
    summary: The station nearest the end of the member.
    when: given(station)
    gives: last_station
    value: max_over_cases(station)
    examples:
      - {given: {station: 2 ft}, expect: 2 ft}

  - id: mechanics.interpolated_case
    clause: Geometry
    summary: Where a zone ends between two stations, a case is made from theirs.
    when: applies(zone)
    gives: interpolated
    value: by_statics("interpolated", station, zones)
    examples:
      - {given: {type: beam, span: 20 ft, M_u: 9 kip-ft, station: 2 ft, bars: "2 #8", zones: "bars 5 #8 from 0 ft to 9 ft"}, expect: 0}

  - id: mechanics.critical_sections
    clause: Statics
    summary: >-
      The member is linear elastic and prismatic on knife-edge supports, with live load on its spans in every arrangement.
      It is checked at each section where flexure, shear, development, cracking, creep or deflection can govern.
    when: needs_analysis
    splits: purpose
    along: statics
    also_gives: [span_kind, section_name]
    with:
      is_described: is_described
      leaves_a_load_out: has_an_uncombined_load
      <k>_uniform: w_<kind>
      <k>_factor: sum_known(gamma_<k>)
      <k>_service: sum_known(gamma_s_<k>)
      <k>_sustained: sum_known(gamma_sus_<k>)
      support_face: support_face
      sits_on_supports: not hangs_from_its_supports
      end_cover: cover
      least_moment: M_noise
    at_each_section: &section
      area: A_bars
      width: b_c
      depth: d
      stiffness: E_c * I_g
      strength: phi_M_n
      shear_strength: phi_V_n
      least_embedment: l_e_min
      development: max(l_d, sum_known(l_e_min))
      extension: l_extension
      is_drawn: is_drawn
    examples:
      - given: &post
          {type: beam, fiber: glass, f_fu_star: 100 ksi, E_f: 6500 ksi, f_c: 4000 psi, exposure: interior, b: 12 in, h: 24 in, cover: 1.5 in,
           bars: "5 #8", stirrups: "#4 @ 6 in", span: 20 ft, support: simple, w_D: 0.7 kip/ft, applied: live 10 kip at 10 ft, sustained_live: 0.2}
        expect: [peak, anchorage, shear, service, deflection]

  - id: mechanics.analyzed_moment.M_<k>
    clause: Statics
    summary: The moment of the <kind label> at this section, in the arrangement that governs here.
    when: type in beams_and_one_way_slabs and is_an_analyzed_section and <kind>_is_asked_for
    gives: M_<k>
    overrides: mechanics.<kind>_moment
    value: by_statics("M_<k>", w_<kind>, station, span, span_lengths, overhang_left, overhang_right, applied, zones, left_length, right_length)
    examples: # wℓ²/8 at the middle support of two equal spans, with 0.3 kip/ft of self-weight
      - {given: &two {<<: *post, top_bars: "5 #8", span_lengths: 20 ft + 20 ft, applied: none, w_L: 0, w_D: 0.7 kip/ft, w_<k>: 1 kip/ft, w_<kind>: 1 kip/ft}, expect: -50 kip-ft}

  - id: mechanics.analyzed_shear.V_<k>
    clause: Statics
    summary: >-
      The shear of the <kind label> at this section. Near a support it is taken at the effective depth from the face,
      unless the member hangs there, is lifted, or has a point load or a change of load within that depth.
    when: is_an_analyzed_section and purpose in ["shear", "any"] and <kind>_is_asked_for
    gives: V_<k>
    value: by_statics("V_<k>", w_<kind>, station, support_face, confined_support, applied)
    examples: # 5/8 wℓ, less the load on d = 21.5 in.
      - {given: *two, expect: 10.71 kip}

  - id: mechanics.analyzed_deflection.delta_gross_<k>
    clause: Statics
    summary: The downward deflection of the <kind label> at this section, from the member's own moment diagram on the gross section.
    when: is_an_analyzed_section and is_a_section_for_deflection and <kind>_is_asked_for
    gives: delta_gross_<k>
    value: by_statics("delta_gross_<k>", w_<kind>, station, E_c, I_g, applied)
    examples: # 5wℓ⁴/384EI
      - {given: {<<: *two, span_lengths: 20 ft, E_c: 3600 ksi, service_combination: <k> + D}, expect: 0.07234 in}

  - id: mechanics.shear_at_a_simple_end
    clause: Statics
    summary: The greatest shear at the center of a support that has no span beyond it, over all the combinations.
    when: is_an_analyzed_section
    gives: V_simple_end
    value: by_statics("V_simple_end", span, span_lengths, overhang_left, overhang_right, applied)
    examples: # 1.2 wℓ/2 and 1.6 P/2
      - {given: *post, expect: 20 kip}

  - id: mechanics.uplift
    clause: Statics
    summary: The greatest pull on either support of this span or overhang, over all the combinations.
    when: is_an_analyzed_section or applies(w_u) and applies(has_span_load) and support == "simple" and w_u < 0
    gives: R_uplift
    cases:
      - when: is_an_analyzed_section
        value: by_statics("R_uplift", span, span_lengths, overhang_left, overhang_right, applied)
      - otherwise: -w_u * span / 2
    examples: # 1.2 kip/ft on the whole of it and 16 kip at the tip, about the support beside the overhang
      - {given: {<<: *post, top_bars: "5 #8", span: 10 ft, overhang_right: 10 ft, applied: live 10 kip at 20 ft}, expect: 16 kip}
      - {given: &lifted {type: beam, span: 10 ft, support: simple, w_u: -1 kip/ft}, expect: 5 kip}
      - {given: {<<: *lifted, w_u: 0 kip/ft}, expect: not_applicable}

  - id: mechanics.uplift_item
    clause: Statics
    summary: The member would lift off a support. Confirm that it is held down there for this force. Loads that stand on the support are not counted.
    when: known(R_uplift) and R_uplift * span > M_noise
    checklist: loads.uplift
    title: Holding the member down
    figures: [R_uplift]
    examples:
      - {given: {type: beam, span: 10 ft, R_uplift: 0.11 lb}, expect: applies}
      - {given: {type: beam, span: 10 ft, R_uplift: 0.1 lb}, expect: not_applicable}

  - id: mechanics.support_face
    clause: Geometry
    summary: A support has no width unless the design gives one, or a clear span.
    when: type in beams_and_one_way_slabs
    gives: support_face
    cases:
      - {when: given(clear_span) and support == "cantilever", value: span - clear_span}
      - {when: given(clear_span), value: (span - clear_span) / 2}
      - {when: given(support_width), value: support_width / 2}
      - otherwise: 0
    examples:
      - {given: &clear {type: beam, span: 10 ft, clear_span: 9 ft, support: cantilever}, expect: 12 in}
      - {given: {<<: *clear, support: simple}, expect: 6 in}
      - {given: {type: beam, support_width: 16 in}, expect: 8 in}
      - {given: {type: beam}, expect: 0 in}

  - id: mechanics.placed_loads_on_a_continuous_span
    clause: Statics
    summary: One continuous span is worked by coefficients, which hold only for uniform load with no overhang.
    when: not is_an_analyzed_section and is_called_continuous and not given(span_lengths) and (has_placed_loads or has_an_overhang)
    refuses: support
    remedy: Give all the spans as span_lengths, in place of span and support.
    examples:
      - {given: {support: one_end_continuous, applied: live 8 kip at 7 ft}, expect: applies}
      - {given: {support: one_end_continuous}, expect: not_applicable}

  - id: mechanics.support_beside_spans
    clause: Statics
    summary: With span_lengths the member is continuous over its inner supports and free to turn on its outer ones.
    when: not is_an_analyzed_section and given(span_lengths) and given(support) and support != "simple"
    refuses: support
    remedy: Remove support. For a cantilever, give span in place of span_lengths.
    examples:
      - {given: {span_lengths: 10 ft, support: cantilever}, expect: applies}
      - {given: {span_lengths: 10 ft, support: simple}, expect: not_applicable}

  - id: mechanics.overhang_on_a_cantilever
    clause: Statics
    summary: A cantilever has no second support to overhang.
    when: not is_an_analyzed_section and given(support) and support == "cantilever" and has_an_overhang
    refuses: support
    remedy: Give the back span as span, with support as simple, or remove the overhang.
    examples:
      - {given: {support: cantilever, overhang_left: 2 ft}, expect: applies}
      - {given: {support: simple, overhang_left: 2 ft}, expect: not_applicable}

  - id: mechanics.clear_span_beside_spans
    clause: Geometry
    summary: One clear span cannot serve a list of spans.
    when: given(span_lengths) and given(clear_span) and not given(span)
    refuses: clear_span
    remedy: Give support_width in its place.
    examples:
      - {given: {span_lengths: 10 ft, clear_span: 9 ft}, expect: applies}
      - {given: {span_lengths: 10 ft}, expect: not_applicable}

  - id: mechanics.widest_support
    clause: Geometry
    standing: assumption
    note: No text limits a support that the design does not describe.
    summary: A clear span implies a width of support. It is believed up to the width given, or else up to that of a large column.
    when: type in beams_and_one_way_slabs and given(clear_span) and given(span) and not given(span_lengths)
    gives: support_width_believed
    cases:
      - {when: given(support_width), value: support_width + 0.01 * span}
      - otherwise: min(max(span / 5, 2 ft), 4 ft)
    examples:
      - {given: &clear {type: beam, support: simple, span: 25 ft, clear_span: 21 ft}, expect: 4 ft}
      - {given: {<<: *clear, support_width: 12 in}, expect: 15 in}
      - {given: {<<: *clear, span: 15 ft, clear_span: 14 ft}, expect: 3 ft}
      - {given: {<<: *clear, span: 8 ft, clear_span: 7 ft}, expect: 2 ft}

  - id: mechanics.given_clear_span
    clause: Geometry
    summary: A clear span is not less than the span and its supports leave.
    when: applies(support_width_believed) and given(support) and 2 * support_face > support_width_believed
    check: section.given_clear_span
    title: Clear span against the span and its supports
    demand: 2 * support_face
    capacity: support_width_believed
    otherwise: review
    remedy: Correct clear_span, or give support_width.
    examples:
      - {given: *clear, expect: not_applicable}
      - {given: {<<: *clear, clear_span: 20.9 ft}, expect: {status: review, ratio: 1.025}}

  - id: mechanics.wide_supports
    clause: Geometry
    summary: The supports are so wide that they leave no clear span.
    when: given(support_width) and given(span) and given(support) and support != "cantilever" and support_width >= span
    refuses: support_width
    remedy: Correct support_width or the spans.
    examples:
      - {given: {support_width: 10 ft, span: 10 ft, support: simple}, expect: applies}
      - {given: {support_width: 119 in, span: 10 ft, support: simple}, expect: not_applicable}

  - id: mechanics.analysis_item
    clause: Statics
    summary: >-
      The member was analyzed as prismatic and free to turn on its outer supports, with no settlement and no help from columns.
      Confirm that this describes it. An end that is cast with its support needs top bars anchored there.
      Live loads in one span were taken as acting together. A heavy load close to a support may call for the methods of deep beams or brackets.
    when: is_an_analyzed_section and not (support == "cantilever" and span_kind == "span")
    checklist: loads.assumed_supports
    title: Assumptions of the analysis
    examples:
      - {given: {span_kind: span, support: simple}, expect: applies}
      - {given: {span_kind: span, support: cantilever}, expect: not_applicable}

  - id: mechanics.zones
    clause: Geometry
    summary: >-
      A case that is typed, or read from a force table, has the bars of the zone that it acts in.
      If it does not say where it acts, it is tried in every zone, and the place is asked for where that matters.
    when: given(zones) and not applies(purpose)
    splits: zone
    along: zones
    with:
      moment: sum_known(M_u)
      is_by_coefficients: applies(has_span_load) and is_called_continuous
    at_each_section: *section
    examples:
      - given: {type: beam, span: 20 ft, M_u: 9 kip-ft, bars: "2 #8", zones: "bars 5 #8 from 0 ft to 9 ft"}
        expect: ["in length 1 (5 #8)", "in length 2 (2 #8)"]
