# yaml-language-server: $schema=../schemas/rules.schema.json
# 10.3 and 10.4
quantities:
  V_end: {label: Factored shear where the moment vanishes, symbol: "V_u,0", dimension: force, per_strip: true}
  l_within_span: {label: Length of bar counted within the span, symbol: "ℓ_M/V", dimension: length}
  l_a_min: {label: Embedment needed beyond the support, symbol: "ℓ_a,min", dimension: length}
  support_embedment: {label: Embedment beyond the support, symbol: ℓ_a, dimension: length, input: true, range: [0 in, 50 ft], for: [beam, slab], help: "Of the bottom bars, beyond the center of a simple support or beyond a point of inflection."}
  confined_support: {label: The reaction confines the bar ends, dimension: flag, input: true, for: [beam, slab], help: "True where the member sits on its support, and not where it hangs from it or frames into its side."}

rules:
  - id: aci440.end_shear
    clause: "10.3"
    summary: The shear at a simple support or a point of inflection. Without a uniform load it is the greatest of any case, or that at an analyzed support.
    when: type in beams_and_one_way_slabs and face == "bottom" and at_shear
    gives: V_end
    cases:
      - {when: applies(has_span_load) and applies(w_u), value: "max(w_u * l_m / 2, abs(V_u))"}
      - otherwise: max(max_over_cases(V_u), -min_over_cases(V_u), sum_known(V_simple_end))
    examples:
      - {given: {type: beam, w_u: 4.82 kip/ft, support: simple, span: 18 ft, d: 19.5 in}, expect: 43.38 kip, source: Example 8}
      - {given: {type: beam, V_u: -20 kip}, expect: 20 kip}
      - {given: {type: beam, V_u: -20 kip, V_simple_end: 25 kip}, expect: 25 kip}

  - id: aci440.support_anchorage
    clause: Eq. (10.3b)
    note: The text at hand has V_n in the denominator. Its own definition of the terms has V_u.
    summary: Bottom bars must gain stress as fast as the moment grows. A reaction that confines their ends adds 30 % to the length counted.
    when: applies(V_end) and V_end > 0
    gives: l_within_span
    cases:
      - {when: given(confined_support) and confined_support and support != "both_ends_continuous", value: 1.3 * phi_M_n / V_end}
      - otherwise: phi_M_n / V_end
    examples:
      - {given: &end {type: beam, support: simple, l_d: 50 in, phi_M_n: 600 kip-in, V_end: 20 kip, d: 20 in, d_b: 1 in}, expect: 30 in}
      - {given: {<<: *end, confined_support: true}, expect: 39 in}

  - id: aci440.support_embedment_needed
    clause: Eq. (10.3b)
    summary: What the span does not provide of the development length lies beyond the support.
    when: applies(l_within_span)
    gives: l_a_min
    value: max(l_d - l_within_span, 0)
    examples:
      - {given: *end, expect: 20 in}
      - {given: {<<: *end, V_end: 5 kip}, expect: 0 in}

  - id: aci440.positive_anchorage
    clause: Eq. (10.3b)
    summary: The bottom bars run far enough beyond a simple support, unless a refined analysis shows the strength is enough all along.
    when: given(support_embedment) and applies(l_within_span)
    check: development.support
    title: Anchorage of the bottom bars
    demand: l_d
    capacity: l_within_span + l_a_counted
    otherwise: review
    remedy: Extend the bars, use smaller ones, or submit the refined analysis.
    examples:
      - {given: {<<: *end, support_embedment: 20 in}, expect: pass}
      - {given: {<<: *end, support_embedment: 19 in}, expect: review}

  - id: aci440.inflection_anchorage
    clause: Eq. (10.3b)
    summary: Beyond a point of inflection no more than the effective depth or 12 bar diameters is counted.
    when: given(support_embedment) and applies(l_within_span) and support == "both_ends_continuous"
    overrides: aci440.positive_anchorage
    check: development.support
    title: Anchorage of the bottom bars
    demand: l_d
    capacity: l_within_span + min(support_embedment, max(d, 12 * d_b_bond))
    otherwise: review
    remedy: Extend the bars, use smaller ones, or submit the refined analysis.
    examples:
      - {given: &inflection {<<: *end, support: both_ends_continuous, support_embedment: 30 in}, expect: pass}
      - {given: {<<: *inflection, d: 10 in}, expect: {status: review, ratio: 1.1905}}

  - id: aci440.anchorage_item
    clause: "10.3"
    summary: Confirm that the bottom bars run at least this far beyond the center of each simple support and each point of inflection.
    when: type in beams_and_one_way_slabs and face == "bottom" and not given(support_embedment)
    checklist: development.support
    title: Anchorage of the bottom bars
    figures: [l_a_min]
    examples:
      - {given: *end, expect: applies}

  - id: aci440.cutoff_item
    clause: "10.3"
    summary: Confirm that bars are cut off, and carried into the supports, as ACI 318-11 12.10 and 12.11 ask, with this development length.
    when: type in beams_and_suspended_slabs and (not needs_analysis or given(zones))
    checklist: development.cutoffs
    title: Bar cutoffs
    figures: [l_d]
    examples:
      - {given: *end, expect: applies}

  - id: aci440.lap_length
    clause: "10.4"
    note: The 20 diameters are the least embedment that 10.1 recommends.
    summary: Every tension lap is 1.3 development lengths, taking no development length under 20 bar diameters.
    when: type != "slab_on_ground"
    gives: l_st
    value: 1.3 * max(l_d, 20 * d_b_bond)
    examples:
      - {given: *end, expect: 65 in}
      - {given: {<<: *end, l_d: 10 in}, expect: 26 in}

  - id: aci440.lap
    clause: "10.4"
    summary: The tension laps are long enough.
    when: type in members_in_bending and given(lap_length) and not applies(bars_are_nominal)
    check: splice.tension
    title: Tension lap splices
    demand: l_st
    capacity: lap_length
    remedy: Lengthen the laps.
    examples:
      - {given: {<<: *end, lap_length: 65 in}, expect: pass}
      - {given: {<<: *end, lap_length: 64 in}, expect: fail}

  - id: aci440.lap_item
    clause: "10.4"
    summary: Confirm that any lap in the tension bars is at least this long.
    when: type in members_in_bending and not given(lap_length) and not applies(bars_are_nominal)
    checklist: splice.tension
    title: Tension lap splices
    figures: [l_st]
    examples:
      - {given: *end, expect: applies}
