# yaml-language-server: $schema=../schemas/rules.schema.json
# 7.3.2, worked as Example 6 works it.
quantities:
  M_cr: {label: Cracking moment, symbol: M_cr, dimension: moment, per_strip: true}
  M_a_D: {label: Dead-load moment on this face, symbol: "M_a,D", dimension: moment, per_strip: true}
  gamma: {label: Factor for stiffness along the span, symbol: γ, dimension: number}
  I_e_section: {label: Effective moment of inertia of this section, symbol: "I_e,s", dimension: inertia, per_strip: true}
  I_e_section_D: {label: Effective moment of inertia of this section under dead load, symbol: "I_e,sD", dimension: inertia, per_strip: true}
  I_e_support: {label: Effective moment of inertia at a support, symbol: "I_e^−", dimension: inertia, per_strip: true}
  I_e_support_D: {label: Effective moment of inertia at a support under dead load, symbol: "I_e,D^−", dimension: inertia, per_strip: true}
  deflects: {label: Deflection is worked from this section, dimension: flag}
  I_e: {label: Effective moment of inertia, symbol: I_e, dimension: inertia, per_strip: true}
  I_e_D: {label: Effective moment of inertia under dead load, symbol: "I_e,D", dimension: inertia, per_strip: true}
  I_e_sagging: {label: Effective moment of inertia where the span sags, symbol: "I_e^+", dimension: inertia, per_strip: true}
  I_e_sagging_D: {label: Effective moment of inertia where the span sags under dead load, symbol: "I_e,D^+", dimension: inertia, per_strip: true}
  I_e_inner: {label: Weighted moment of inertia of an inner span, symbol: "I_e,avg", dimension: inertia, per_strip: true}
  I_e_inner_D: {label: Weighted moment of inertia of an inner span under dead load, symbol: "I_e,D,avg", dimension: inertia, per_strip: true}
  M_a_end: {label: Service moment at a continuous end, symbol: "M_a^−", dimension: moment, per_strip: true}
  M_fixity: {label: Mean service moment at the two ends of the span, symbol: "M_a,ends", dimension: moment, per_strip: true}
  delta_gross: {label: Deflection of the uncracked member under full service load, symbol: Δ_g, dimension: length}
  K_1: {label: Deflection coefficient for the supports, symbol: K_1, dimension: number}
  delta_D: {label: Immediate dead-load deflection, symbol: Δ_D, dimension: length}
  delta_total: {label: Immediate deflection under full service load, symbol: Δ_D+L, dimension: length}
  delta_L: {label: Immediate live-load deflection, symbol: Δ_L, dimension: length}
  delta_sus: {label: Immediate deflection under sustained load, symbol: Δ_sus, dimension: length}
  delta_creep: {label: Deflection from creep and shrinkage, symbol: Δ_cp+sh, dimension: length}
  delta_incr: {label: Deflection after nonstructural elements are fixed, symbol: Δ_incr, dimension: length}
  h_recommended: {label: Recommended thickness, symbol: h_rec, dimension: length}
  long_term_factor: {label: Time factor for sustained load, symbol: ξ, dimension: number, input: true, range: [1, 5], for: [beam, slab], help: "1.0 at three months, and 2.0 at five years or more."}

conditions:
  is_an_analyzed_inner_span: applies(span_kind) and support == "both_ends_continuous"

rules:
  - id: aci440.recommended_thickness
    clause: Table 7.3.2.1
    summary: A depth from which to start a design. Computed deflection decides.
    when: type in beams_and_one_way_slabs
    gives: h_recommended
    table:
      by: [type, support]
      rows:
        - [slab, simple, span / 13]
        - [slab, one_end_continuous, span / 17]
        - [slab, both_ends_continuous, span / 22]
        - [slab, cantilever, span / 5.5]
        - [beam, simple, span / 10]
        - [beam, one_end_continuous, span / 12]
        - [beam, both_ends_continuous, span / 16]
        - [beam, cantilever, span / 4]
    examples:
      - {given: {type: slab, support: simple, span: 13 ft}, expect: 12 in}
      - {given: {type: slab, support: one_end_continuous, span: 19 ft}, expect: 13.4 in, source: Example 4}
      - {given: {type: slab, support: both_ends_continuous, span: 22 ft}, expect: 12 in}
      - {given: {type: slab, support: cantilever, span: 11 ft}, expect: 24 in}
      - {given: {type: beam, support: simple, span: 25 ft}, expect: 30 in, source: Example 6}
      - {given: {type: beam, support: one_end_continuous, span: 24 ft}, expect: 24 in}
      - {given: {type: beam, support: both_ends_continuous, span: 24 ft}, expect: 18 in}
      - {given: {type: beam, support: cantilever, span: 8 ft}, expect: 24 in}

  - id: aci440.thickness_advice
    clause: "7.3.2.1"
    summary: The member is shallower than the guide suggests for a first design. That is allowed if the computed deflection is acceptable.
    when: type in beams_and_one_way_slabs and given(span) and given(support) and h < h_recommended
    advice: deflection.recommended_thickness
    title: Recommended thickness
    figures: [h, h_recommended]
    examples:
      - {given: {type: beam, support: simple, span: 25 ft, h: 22 in}, expect: applies, source: Example 6}
      - {given: {type: beam, support: simple, span: 25 ft, h: 30 in}, expect: not_applicable}

  - id: aci440.cracking_moment
    clause: Eq. (7.3.2.2d)
    summary: The moment at which the gross section cracks.
    when: type in beams_and_one_way_slabs
    gives: M_cr
    value: {US: 7.5 * lambda_c * sqrt_psi(f_c) * I_g / y_t, SI: 0.62 * lambda_c * sqrt_MPa(f_c) * I_g / y_t}
    examples:
      - {given: {type: beam, f_c: 3000 psi, b: 12 in, h: 22 in}, expect: 33.14 kip-ft, source: Example 6}
      - {given: {type: beam, f_c: 25 MPa, b: 300 mm, h: 500 mm, concrete: all_lightweight}, units: SI, expect: 29.06 kN-m}

  - id: aci440.nearly_cracked
    clause: "7.3.2.2"
    standing: assumption
    note: The guide does not say how small a margin is small. A fifth of the cracking moment is used.
    summary: The service moment is just under the cracking moment. If the section cracks after all, it will deflect much more than computed.
    when: type in beams_and_one_way_slabs and applies(M_s) and at_service and 0.8 * M_cr <= M_a < M_cr
    advice: deflection.nearly_cracked
    title: Section close to cracking
    figures: [M_a, M_cr]
    examples:
      - {given: {type: beam, M_cr: 10 kip-ft, M_s: 8 kip-ft}, expect: applies}
      - {given: {type: beam, M_cr: 10 kip-ft, M_s: 7.9 kip-ft}, expect: not_applicable}
      - {given: {type: beam, M_cr: 10 kip-ft, M_s: 10 kip-ft}, expect: not_applicable}

  - id: aci440.stiffness_factor
    clause: "7.3.2.2"
    summary: Allows for the part of the span that stays uncracked.
    when: type in beams_and_one_way_slabs and at_service and M_a >= M_cr
    gives: gamma
    value: 1.72 - 0.72 * M_cr / M_a
    examples:
      - given: &example_6
          {type: beam, f_c: 3000 psi, E_f: 6500 ksi, b: 12 in, h: 22 in, cover: 2 in, bars: "3 #8", support: simple, span: 25 ft,
           M_D: 30.86 kip-ft, M_L: 23.44 kip-ft, sustained_live: 0.2}
        expect: 1.281
        source: Example 6

  - id: aci440.section_inertia
    clause: Eq. (7.3.2.2c)
    summary: Once the service moment cracks the section, its stiffness falls from the gross toward the cracked value.
    when: type in beams_and_one_way_slabs and at_service
    gives: I_e_section
    cases:
      - {when: M_a < M_cr, value: I_g}
      - otherwise: min(I_cr / (1 - gamma * (M_cr / M_a)^2 * (1 - I_cr / I_g)), I_g)
    examples:
      - {given: {<<: *example_6, M_L: 0 kip-ft}, expect: 10648 in4, source: Example 6}
      - {given: *example_6, expect: 2440 in4, source: Example 6}

  - id: aci440.dead_face_moment
    clause: "7.3.2.2"
    summary: The dead-load moment that pulls on this face. Typed service and sustained moments differ by the live load that is not sustained.
    when: type in beams_and_one_way_slabs and at_service
    gives: M_a_D
    cases:
      - when: given(M_s) and given(M_sus) and given(sustained_live) and sustained_live < 1 and not known(M_D)
        value: max(min(M_a, M_a - (M_a - M_a_sus) / (1 - sustained_live)), 0)
      - otherwise: max(face_sign * M_D, 0)
    examples:
      - {given: &parts {type: beam, M_s: 50 kip-ft, M_sus: 34 kip-ft, sustained_live: 0.2}, expect: 30 kip-ft}
      - {given: {<<: *parts, M_sus: 5 kip-ft}, expect: 0 kip-ft}
      - {given: {<<: *parts, sustained_live: 0.999, M_sus: 50 kip-ft}, expect: 50 kip-ft}
      - {given: {<<: *parts, sustained_live: 1}, expect: {missing: [M_D]}}
      - {given: {type: beam, M_D: -5 kip-ft}, expect: 5 kip-ft}
      - {given: {type: beam, M_D: -5 kip-ft, face: bottom}, expect: 0 kip-ft}

  - id: aci440.dead_section_inertia
    clause: Eq. (7.3.2.2c)
    summary: The dead load comes first, so it acts on the stiffness that it alone leaves.
    when: type in beams_and_one_way_slabs and at_service
    gives: I_e_section_D
    cases:
      - {when: M_a_D < M_cr, value: I_g}
      - otherwise: min(I_cr / (1 - (1.72 - 0.72 * M_cr / M_a_D) * (M_cr / M_a_D)^2 * (1 - I_cr / I_g)), I_g)
    examples:
      - {given: *example_6, expect: 10648 in4, source: Example 6}
      - {given: {<<: *example_6, M_D: 54.3 kip-ft}, expect: 2440 in4}

  - id: aci440.support_inertia
    clause: "7.3.2.2"
    summary: The stiffness of a continuous span where it hogs.
    when: &hogging type in beams_and_one_way_slabs and face == "top" and at_service and support in continuous_supports
    gives: I_e_support
    value: I_e_section
    examples:
      - {given: &support {type: beam, face: top, support: one_end_continuous, I_e_section: 1000 in4, I_e_section_D: 3000 in4}, expect: 1000 in4}

  - id: aci440.dead_support_inertia
    clause: "7.3.2.2"
    summary: The stiffness of a continuous span where it hogs, under dead load.
    when: *hogging
    gives: I_e_support_D
    value: I_e_section_D
    examples:
      - {given: *support, expect: 3000 in4}

  - id: aci440.sagging_inertia
    clause: "7.3.2.2"
    summary: The stiffness of an inner span where it sags.
    when: &sagging is_an_analyzed_inner_span and face == "bottom" and at_service
    gives: I_e_sagging
    value: I_e_section
    examples:
      - {given: &inner {type: beam, span_kind: span, support: both_ends_continuous, face: bottom, at_service: true, I_e_section: 900 in4, I_e_section_D: 2000 in4}, expect: 900 in4}
      - {given: {<<: *inner, face: top}, expect: not_applicable}

  - id: aci440.dead_sagging_inertia
    clause: "7.3.2.2"
    summary: The stiffness of an inner span where it sags, under dead load.
    when: *sagging
    gives: I_e_sagging_D
    value: I_e_section_D
    examples:
      - {given: *inner, expect: 2000 in4}

  - id: aci440.deflects
    clause: "7.3.2.1"
    summary: Deflection is worked from the moment in the span, or at the support of a cantilever. An analyzed member is worked where each span and overhang deflects most.
    when: type in beams_and_one_way_slabs
    gives: deflects
    cases:
      - {when: needs_analysis, value: is_a_section_for_deflection}
      - otherwise: at_service and M_a > 0 and (face == "top" and support == "cantilever" or face == "bottom" and support != "cantilever")
    examples:
      - {given: {type: beam, support: simple, M_s: 5 kip-ft}, expect: true}
      - {given: {type: beam, support: cantilever, M_s: -5 kip-ft}, expect: true}
      - {given: {type: beam, support: one_end_continuous, M_s: -5 kip-ft}, expect: false}
      - {given: {type: beam, span_kind: span, purpose: deflection}, expect: true}
      - {given: {type: beam, span_kind: span, purpose: service}, expect: false}

  - id: aci440.inner_span_inertia
    clause: "7.3.2.2"
    summary: An analyzed span between two others takes 0.70 of its least stiffness in sagging and 0.15 of that at each end, here the less stiff end for both.
    when: is_an_analyzed_inner_span
    gives: I_e_inner
    value: 0.70 * min_over_span(I_e_sagging) + 0.15 * 2 * min_over_span(I_e_support)
    examples:
      - {given: &both {<<: *inner, I_e_support: 500 in4, I_e_support_D: 1000 in4}, expect: 780 in4}

  - id: aci440.dead_inner_span_inertia
    clause: "7.3.2.2"
    summary: The same average under dead load alone.
    when: is_an_analyzed_inner_span
    gives: I_e_inner_D
    value: 0.70 * min_over_span(I_e_sagging_D) + 0.15 * 2 * min_over_span(I_e_support_D)
    examples:
      - {given: *both, expect: 1700 in4}

  - id: aci440.effective_inertia
    clause: "7.3.2.2"
    note: For one end continuous the guide takes the section of greatest moment. The least stiff section of the span is used, as it is in an overhang.
    summary: A span continuous at both ends takes 0.70 of its midspan stiffness and 0.15 of that at each end, here the less stiff end for both.
    when: applies(deflects) and deflects
    gives: I_e
    cases:
      - {when: known(I_e_inner), value: I_e_inner}
      - {when: is_an_analyzed_section, value: min_over_span(I_e_section)}
      - {when: support == "both_ends_continuous", value: 0.70 * I_e_section + 0.15 * 2 * min_over_cases(I_e_support)}
      - {when: support == "one_end_continuous", value: "min(I_e_section, min_over_cases(I_e_support))"}
      - otherwise: I_e_section
    examples:
      - given: &continuous
          {deflects: true, support: both_ends_continuous, I_e_section: 2000 in4, I_e_support: 1000 in4, I_e_section_D: 4000 in4, I_e_support_D: 3000 in4}
        expect: 1700 in4
      - {given: {<<: *continuous, support: one_end_continuous}, expect: 1000 in4}
      - {given: *example_6, expect: 2440 in4, source: Example 6}
      - {given: {<<: *both, deflects: true}, expect: 780 in4}
      - {given: {<<: *both, deflects: true, support: simple}, expect: 900 in4}

  - id: aci440.dead_effective_inertia
    clause: "7.3.2.2"
    summary: The same average under dead load alone.
    when: applies(deflects) and deflects
    gives: I_e_D
    cases:
      - {when: known(I_e_inner_D), value: I_e_inner_D}
      - {when: is_an_analyzed_section, value: min_over_span(I_e_section_D)}
      - {when: support == "both_ends_continuous", value: 0.70 * I_e_section_D + 0.15 * 2 * min_over_cases(I_e_support_D)}
      - {when: support == "one_end_continuous", value: "min(I_e_section_D, min_over_cases(I_e_support_D))"}
      - otherwise: I_e_section_D
    examples:
      - {given: *continuous, expect: 3700 in4}
      - {given: {<<: *continuous, support: one_end_continuous}, expect: 3000 in4}
      - {given: *example_6, expect: 10648 in4, source: Example 6}
      - {given: {<<: *both, deflects: true}, expect: 1700 in4}
      - {given: {<<: *both, deflects: true, support: simple}, expect: 2000 in4}

  - id: aci440.end_moment
    clause: "7.3.2.3"
    summary: The hogging service moment of a case at the end of a continuous span.
    when: >-
      type in beams_and_one_way_slabs and is_called_continuous and not needs_analysis and face == "top" and at_service and M_a > 0
      and not (given(station) and first_station < station < last_station)
    gives: M_a_end
    value: M_a
    examples:
      - {given: &end {type: beam, support: both_ends_continuous, M_s: -76 kip-ft}, expect: 76 kip-ft}
      - {given: {<<: *end, station: 0 ft}, expect: 76 kip-ft}
      - {given: {<<: *end, station: 5 ft, first_station: 0 ft, last_station: 20 ft}, expect: not_applicable}
      - {given: {<<: *end, M_s: 76 kip-ft}, expect: not_applicable}
      - {given: {<<: *end, face: top, M_s: 0 kip-ft}, expect: not_applicable}

  - id: aci440.fixity
    clause: "7.3.2.3"
    standing: assumption
    note: Typed cases do not say which ends go together, so the greatest and the least stand for the two.
    summary: The mean of the moments that hold the two ends of a continuous span.
    when: type in beams_and_one_way_slabs and is_called_continuous and not needs_analysis and not applies(w_dead)
    gives: M_fixity
    table:
      by: [support]
      rows:
        - [both_ends_continuous, (max_over_cases(M_a_end) + min_over_cases(M_a_end)) / 2]
        - [one_end_continuous, max_over_cases(M_a_end) / 2]
    examples:
      - {given: *end, expect: 76 kip-ft}
      - {given: {<<: *end, support: one_end_continuous}, expect: 38 kip-ft}

  - id: aci440.support_factor
    clause: Eq. (7.3.2.1)
    note: >-
      The guide's 0.8 and 0.6 are for fully fixed ends. Where the moments, typed or by coefficients, show less fixity, the factor comes from statics.
    summary: How the supports change the deflection of a uniformly loaded span, for a given moment.
    when: applies(deflects) and deflects and not needs_analysis
    gives: K_1
    cases:
      - {when: support == "simple", value: 1.0}
      - {when: support == "cantilever", value: 2.4}
      - {when: applies(w_dead), value: 1.2 - 0.2 / (8 * C_span), clause: "7.3.2.3"}
      - when: known(M_fixity) and 1.0 - 0.2 * M_fixity / M_a > 0.8
        value: 1.0 - 0.2 * M_fixity / M_a
        clause: "7.3.2.3"
      - {when: support == "one_end_continuous", value: 0.8}
      - {when: known(M_fixity), value: "max(1.0 - 0.2 * M_fixity / M_a, 0.6)", clause: "7.3.2.3"}
      - otherwise: 0.6
    examples:
      - {given: *example_6, expect: 1.0, source: Example 6}
      - {given: {deflects: true, support: cantilever}, expect: 2.4}
      - {given: {type: beam, deflects: true, support: both_ends_continuous, w_D: 1 kip/ft}, expect: 0.8}
      - {given: {type: beam, deflects: true, support: one_end_continuous}, expect: 0.8}
      - {given: {type: beam, deflects: true, support: both_ends_continuous}, expect: 0.6}
      - {given: &held {deflects: true, type: beam, support: both_ends_continuous, M_a: 52.7 kip-ft, M_fixity: 76.6 kip-ft}, expect: 0.7093}
      - {given: {<<: *held, M_fixity: 200 kip-ft}, expect: 0.6}
      - {given: {<<: *held, support: one_end_continuous}, expect: 0.8}
      - {given: {<<: *held, support: one_end_continuous, M_fixity: 50 kip-ft}, expect: 0.8102}

  - id: aci440.load_shape_item
    clause: "7.3.2.3"
    summary: >-
      Deflection was worked from the moments given, as if the load were uniform. Confirm that it nearly is:
      for the same moment, a load at the tip deflects a cantilever a third more.
    when: type in beams_and_one_way_slabs and (given(M_s) or given(M_D)) and given(span) and given(support) and not needs_analysis
    checklist: deflection.uniform_load
    title: Shape of the load for deflection
    examples:
      - {given: {type: beam, M_D: -20 kip-ft, span: 8 ft, support: cantilever}, expect: applies}
      - {given: {type: beam, w_D: 200 lb/ft, span: 8 ft, support: cantilever}, expect: not_applicable}

  - id: aci440.gross_deflection
    clause: "7.3.2.3"
    summary: The deflection that the service loads would cause if the member did not crack.
    when: applies(delta_gross_D)
    gives: delta_gross
    value: sum(gamma_s_<k> * delta_gross_<k>)
    examples:
      - given: &analyzed
          {type: beam, has_dead: true, span_kind: span, deflects: true, delta_gross_D: 0.1 in, delta_gross_L: 0.2 in, sustained_live: 0.5,
           I_g: 1000 in4, I_e: 250 in4, I_e_D: 500 in4}
        expect: 0.3 in

  - id: aci440.dead_deflection
    clause: "7.3.2.3"
    summary: The immediate deflection under dead load.
    when: applies(deflects) and deflects
    gives: delta_D
    cases:
      - {when: not is_an_analyzed_section, value: K_1 * 5 * M_a_D * span^2 / (48 * E_c * I_e_D)}
      - otherwise: delta_gross_D * I_g / I_e_D
    examples:
      - {given: *example_6, expect: 0.104 in, source: Example 6}
      - {given: *analyzed, expect: 0.2 in}

  - id: aci440.total_deflection
    clause: "7.3.2.3"
    summary: The immediate deflection under the full service load.
    when: applies(deflects) and deflects
    gives: delta_total
    cases:
      - {when: not is_an_analyzed_section, value: K_1 * 5 * M_a * span^2 / (48 * E_c * I_e)}
      - otherwise: delta_gross * I_g / I_e
    examples:
      - {given: *example_6, expect: 0.802 in, source: Example 6}
      - {given: *analyzed, expect: 1.2 in}

  - id: aci440.live_deflection
    clause: "7.3.2.3"
    summary: Live load causes what the full load adds to the dead-load deflection. Where dead load lifts the section, cracking gives no relief.
    when: applies(deflects) and deflects
    gives: delta_L
    cases:
      - {when: delta_D >= 0, value: delta_total - delta_D}
      - otherwise: (delta_gross - delta_gross_D) * I_g / I_e
    examples:
      - {given: *example_6, expect: 0.698 in, source: Example 6}
      - {given: {<<: *analyzed, delta_gross_D: -0.1 in}, expect: 0.8 in}
      - {given: {deflects: true, delta_total: 1 in, delta_D: 0 in}, expect: 1 in}

  - id: aci440.sustained_deflection
    clause: "7.3.2.3"
    summary: The sustained load acts on the stiffness that the full load leaves.
    when: applies(deflects) and deflects
    gives: delta_sus
    cases:
      - {when: not is_an_analyzed_section, value: K_1 * 5 * M_a_sus * span^2 / (48 * E_c * I_e)}
      - otherwise: sum(gamma_sus_<k> * delta_gross_<k>) * I_g / I_e
    examples:
      - {given: *example_6, expect: 0.525 in, source: Example 6}
      - {given: *analyzed, expect: 0.8 in}

  - id: aci440.usual_long_term_factor
    clause: "7.3.2.3"
    summary: Sustained load lasts five years or more unless the design says otherwise.
    when: type in beams_and_one_way_slabs
    gives: long_term_factor
    default: true
    value: 2.0
    examples:
      - {given: {type: beam}, expect: 2.0, source: Example 6}

  - id: aci440.creep_deflection
    clause: Eq. (7.3.2.3c)
    summary: Creep and shrinkage add 0.6 of what they would with steel bars. Bars in compression give no relief, and nor does upward creep.
    when: applies(deflects) and deflects
    gives: delta_creep
    cases:
      - {when: delta_sus > 0, value: 0.6 * long_term_factor * delta_sus}
      - otherwise: 0
    examples:
      - {given: *example_6, expect: 0.630 in, source: Example 6}
      - {given: {deflects: true, delta_sus: -1 in}, expect: 0 in}

  - id: aci440.incremental_deflection
    clause: "7.3.2.3"
    summary: Nonstructural elements meet the long-term deflection and that of the live load that is not sustained.
    when: applies(deflects) and deflects
    gives: delta_incr
    value: delta_creep + delta_total - delta_sus
    examples:
      - {given: *example_6, expect: 0.907 in, source: Example 6}
      - {given: {<<: *example_6, long_term_factor: 1.0}, expect: 0.592 in, source: Example 6}

  - id: aci440.live_deflection_check
    clause: "7.3.2.3"
    summary: A roof or floor that carries nothing that deflection would damage stays within its limit under live load.
    when: type in beams_and_one_way_slabs and deflects and deflection_class in ["roof", "floor"]
    check: deflection.live
    title: Live-load deflection
    demand: delta_L
    capacity: delta_max
    remedy: Deepen the member, add bars, or shorten the span.
    examples:
      - {given: {<<: *example_6, deflection_class: floor}, expect: {status: pass, ratio: 0.838}, source: Example 6}
      - {given: {<<: *example_6, deflection_class: floor, delta_L: 0.84 in}, expect: fail}
      - {given: *example_6, expect: {missing: [deflection_class]}}

  - id: aci440.long_term_deflection_check
    clause: "7.3.2.3"
    summary: A member that carries nonstructural elements stays within its limit once they are in place.
    when: type in beams_and_one_way_slabs and deflects and deflection_class in ["attached", "sensitive"]
    check: deflection.long_term
    title: Long-term deflection
    demand: delta_incr
    capacity: delta_max
    remedy: Deepen the member, add bars, or shorten the span.
    examples:
      - {given: {<<: *example_6, deflection_class: attached}, expect: {status: pass, ratio: 0.726}, source: Example 6}
      - {given: {<<: *example_6, deflection_class: sensitive}, expect: fail, source: Example 6}

  - id: aci440.load_duration
    clause: "7.3.2.3"
    summary: A long-term deflection that passes only because the load is said to last under five years needs the reviewer's consent.
    when: type in beams_and_one_way_slabs and long_term_factor < 2.0 and deflects and deflection_class in ["attached", "sensitive"]
    check: deflection.duration
    title: Duration of sustained load
    demand: delta_incr + 0.6 * (2.0 - long_term_factor) * delta_sus
    capacity: delta_max
    otherwise: review
    remedy: Show that the load is temporary, or meet the limit with a time factor of 2.0.
    examples:
      - {given: {<<: *example_6, deflection_class: sensitive, long_term_factor: 1.0}, expect: {status: review, ratio: 1.451}}
      - {given: {<<: *example_6, deflection_class: sensitive}, expect: not_applicable}

  - id: aci440.uncracked_creep
    clause: "7.3.2.3"
    summary: The section is uncracked at service. If it cracks under sustained load, long-term deflection may be well above that computed.
    when: type in beams_and_one_way_slabs and given(deflection_class) and deflection_class in ["attached", "sensitive"] and deflects and at_service and M_a < M_cr
    advice: deflection.uncracked_creep
    title: Long-term deflection of an uncracked section
    figures: [M_a, M_cr]
    examples:
      - {given: {<<: *example_6, deflection_class: attached, M_L: 1 kip-ft}, expect: applies}
      - {given: {<<: *example_6, deflection_class: attached}, expect: not_applicable}

  - id: aci440.two_way_service
    clause: "7.3"
    summary: >-
      The guide controls cracking and deflection for one-way members only. Confirm that the design shows both for this slab,
      and that each direction and strip of it has been submitted as a member.
    when: type == "two_way_slab"
    checklist: deflection.two_way
    title: Two-way slab at service
    examples:
      - {given: {type: two_way_slab}, expect: applies}
