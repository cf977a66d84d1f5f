# yaml-language-server: $schema=../schemas/rules.schema.json
# Approximate analysis of continuous spans, and the width of flange that acts with a web.
quantities:
  flange: {label: Flange, dimension: choice, input: true, for: [beam], choices: [both_sides, one_side], help: A T-beam has slab on both sides and an L-beam on one.}

rules:
  - id: aci318.span_coefficient
    clause: Table 6.5.2
    standing: by_reference
    note: ACI 440.1R Example 4 uses the 1/14. The other coefficients are ACI 318's.
    summary: The positive moment of a continuous span. An end span takes the greater value unless its end is integral with the support.
    when: applies(has_span_load) and support in continuous_supports
    gives: C_span
    cases:
      - {when: support == "both_ends_continuous", value: 1 / 16}
      - {when: given(end_support) and end_support == "integral", value: 1 / 14}
      - otherwise: 1 / 11
    examples:
      - {given: &interior {has_span_load: true, support: both_ends_continuous}, expect: 0.0625}
      - {given: &end {has_span_load: true, support: one_end_continuous}, expect: 0.0909}
      - {given: {<<: *end, end_support: integral}, expect: 0.0714, source: ACI 440.1R Example 4}

  - id: aci318.support_coefficient
    clause: Table 6.5.2
    standing: by_reference
    note: ACI 440.1R Example 4 uses the 1/10. The other coefficients are ACI 318's.
    summary: The negative moment of a continuous span. An end span takes the greater value unless there are three or more spans.
    when: applies(has_span_load) and support in continuous_supports
    gives: C_support
    cases:
      - {when: support == "both_ends_continuous", value: 1 / 11}
      - {when: given(spans) and spans >= 3, value: 1 / 10}
      - otherwise: 1 / 9
    examples:
      - {given: *interior, expect: 0.0909}
      - {given: {<<: *end, spans: 3}, expect: 0.1, source: ACI 440.1R Example 4}
      - {given: {<<: *end, spans: 2}, expect: 0.1111}

  - id: aci318.continuous_shear
    clause: Table 6.5.4
    standing: by_reference
    note: The 15 % is ACI 318's. The shear at a point of inflection follows from the span moment by statics.
    summary: >-
      Shear at the effective depth from the support, with 15 % more at the first interior support.
      The bottom bars serve out to an unrestrained end, or else to the point of inflection.
    when: type in beams_and_one_way_slabs and applies(has_span_load) and applies(w_u) and support in continuous_supports
    gives: V_u_uniform
    cases:
      - {when: location == "support" and support == "one_end_continuous", value: "w_u * max(1.15 * l_v / 2 - d_relieved, 0)"}
      - when: location == "support" or support == "one_end_continuous" and not (given(end_support) and end_support == "integral")
        value: w_u * max(l_v / 2 - d_relieved, 0)
      - otherwise: w_u * max(min(l_v / 2 - d_relieved, sqrt(2 * C_span) * l_v), 0)
    examples:
      - {given: &shear {type: beam, w_u: 1 kip/ft, span: 20 ft, d: 1 ft, support: one_end_continuous, location: support}, expect: 10.5 kip}
      - {given: {<<: *shear, location: span}, expect: 9 kip}
      - {given: {<<: *shear, location: span, end_support: integral}, expect: 7.559 kip}
      - {given: {<<: *shear, location: span, support: both_ends_continuous, d: 4 ft}, expect: 6 kip}
      - {given: {<<: *shear, support: both_ends_continuous}, expect: 9 kip}
      - {given: {<<: *shear, span: 1 ft}, expect: 0 kip}
      - {given: {<<: *shear, span: 1 ft, location: span}, expect: 0 kip}
      - {given: {<<: *shear, span: 1 ft, location: span, end_support: integral}, expect: 0 kip}

  - id: aci318.coefficient_limits
    clause: "6.5.1"
    standing: by_reference
    note: ACI 440.1R Example 4 relies on this clause without quoting its limits.
    summary: The moment coefficients hold only while the live load is at most three times the dead load.
    when: applies(w_live) and (applies(has_live) or not applies(has_roof_load)) and not needs_analysis and support in continuous_supports
    check: loads.coefficients
    title: Limit of the moment coefficients
    demand: w_live
    capacity: 3 * w_dead
    otherwise: review
    remedy: Analyze the spans for pattern loading, and give the moments and shears as load cases.
    examples:
      - {given: {support: one_end_continuous, w_dead: 1 kip/ft, w_live: 3 kip/ft}, expect: pass}
      - {given: {support: both_ends_continuous, w_dead: 1 kip/ft, w_live: 3.1 kip/ft}, expect: review}

  - id: aci318.coefficient_item
    clause: "6.5.1"
    standing: by_reference
    note: ACI 440.1R Example 4 relies on this clause without quoting its limits.
    summary: >-
      Confirm that the moment coefficients apply: prismatic spans under uniform load, the longer of two neighbors at most
      20 % longer than the shorter, and live load at most three times dead load. An integral end needs top bars too.
    when: applies(has_span_load) and support in continuous_supports
    checklist: loads.equal_spans
    title: Conditions for the moment coefficients
    examples:
      - {given: *end, expect: applies}

  - id: aci318.usual_flange
    clause: Notes, Effective Flange Width
    summary: A flange lies on both sides of the web unless the design says otherwise.
    when: type == "beam" and has_a_flange
    gives: flange
    default: true
    value: '"both_sides"'
    examples:
      - {given: {type: beam, b_f: 40 in}, expect: both_sides}
      - {given: {type: beam}, expect: not_applicable}

  - id: aci318.flange_width
    clause: Notes, Effective Flange Width
    note: The limits on the span are those of the notes. They take a twelfth of it as an L-beam's whole width, where ACI 318 takes it as the overhang.
    summary: >-
      The flange that acts with the web overhangs at most eight times its thickness each side and is at most a quarter of the span wide.
      With slab on one side the limits are six times and a twelfth.
    when: type == "beam" and has_a_flange
    gives: b_e
    cases:
      - {when: flange == "one_side", value: "max(b, min(b_f, b + 6 * h_f, span / 12))"}
      - {when: given(span), value: "max(b, min(b_f, b + 2 * 8 * h_f, span / 4))"}
      - {when: given(clear_span), value: "max(b, min(b_f, b + 2 * 8 * h_f, clear_span / 4))"}
      - otherwise: min(b_f, b + 2 * 8 * h_f)
    examples:
      - {given: &tee {type: beam, b: 10 in, h_f: 3 in, b_f: 100 in}, expect: 58 in}
      - {given: {<<: *tee, span: 30 ft}, expect: 58 in}
      - {given: {<<: *tee, span: 16 ft}, expect: 48 in}
      - {given: {<<: *tee, clear_span: 30 ft}, expect: 58 in}
      - {given: {<<: *tee, clear_span: 16 ft}, expect: 48 in}
      - {given: {<<: *tee, span: 30 ft, flange: one_side}, expect: 28 in}
      - {given: {<<: *tee, span: 20 ft, flange: one_side}, expect: 20 in}
      - {given: {<<: *tee, b_f: 30 in}, expect: 30 in}

  - id: aci318.flange_item
    clause: Notes, Effective Flange Width
    summary: >-
      Confirm the effective flange width: it reaches at most halfway to the next web and, if the design gives no span,
      is no more than a quarter of the span.
    when: applies(b_e)
    checklist: flexure.flange_width
    title: Effective flange width
    figures: [b_e]
    examples:
      - {given: *tee, expect: applies}
