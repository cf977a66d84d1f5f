# yaml-language-server: $schema=../../schemas/rules.schema.json
# Steel bottom bars at simple supports and points of inflection, where the design says how far they run.
quantities:
  V_end_steel: {label: Factored shear where the steel's moment vanishes, symbol: "V_u,0", dimension: force, per_strip: true}
  l_anchored: {label: Length of steel bar counted as anchorage, symbol: "ℓ_anch", dimension: length}

rules:
  - id: aci318.end_shear
    clause: "9.7.3.8"
    standing: by_reference
    note: &agreed Two summaries of ACI 318 agree.
    summary: The shear at a simple support or a point of inflection. Without a uniform load it is the greatest of any case, or that at an analyzed support.
    when: product == "steel" and type in beams_and_one_way_slabs and given(support_embedment) and face == "bottom" and at_shear
    gives: V_end_steel
    cases:
      - {when: applies(has_span_load) and applies(w_u), value: "max(w_u * l_m / 2, abs(V_u))"}
      - otherwise: max(max_over_cases(V_u), -min_over_cases(V_u), sum_known(V_simple_end))
    examples:
      - {given: &beam {product: steel, type: beam, support: simple, support_embedment: 6 in, V_u: -20 kip}, expect: 20 kip}
      - {given: {<<: *beam, w_u: 4 kip/ft, span: 18 ft, d: 20 in}, expect: 36 kip}
      - {given: {<<: *beam, V_simple_end: 25 kip}, expect: 25 kip}

  - id: aci318.anchored_length
    clause: "9.7.3.8"
    standing: by_reference
    note: Two summaries of ACI 318 agree. The limit beyond a point of inflection is as ACI 440.1R 10.3 prints it.
    summary: >-
      Bottom bars must gain stress as fast as the moment grows. A reaction that confines their ends adds 30 % to the length within the span.
      Beyond a point of inflection no more than the effective depth or 12 bar diameters is counted.
    when: applies(V_end_steel) and V_end_steel > 0
    gives: l_anchored
    cases:
      - {when: support == "both_ends_continuous", value: "M_n / V_end_steel + min(support_embedment, max(d, 12 * d_b_bond))"}
      - {when: given(confined_support) and confined_support, value: 1.3 * M_n / V_end_steel + l_a_counted}
      - otherwise: M_n / V_end_steel + l_a_counted
    examples:
      - {given: &end {<<: *beam, M_n: 600 kip-in, V_end_steel: 20 kip, d: 20 in, d_b: 1 in}, expect: 36 in}
      - {given: {<<: *end, confined_support: true}, expect: 45 in}
      - {given: &inflection {<<: *end, support: both_ends_continuous, support_embedment: 30 in}, expect: 50 in}
      - {given: {<<: *inflection, d: 10 in}, expect: 42 in}
      - {given: {<<: *end, V_end_steel: 0 kip}, expect: not_applicable}

  - id: aci318.positive_anchorage
    clause: "9.7.3.8"
    standing: by_reference
    note: Two summaries of ACI 318 agree. They do not say what a hook excuses, so falling short is for review.
    summary: The bottom bars are developed at simple supports and points of inflection.
    when: product == "steel" and applies(l_anchored)
    check: development.support
    title: Anchorage of the bottom bars
    demand: l_d
    capacity: l_anchored
    otherwise: review
    remedy: Extend the bars, use smaller ones, or show that a hook anchors them.
    examples:
      - {given: {<<: *end, l_d: 36 in}, expect: pass}
      - {given: {<<: *end, l_d: 36.1 in}, expect: review}

  - id: aci318.seat
    clause: "9.7.3.8"
    standing: by_reference
    note: *agreed
    summary: The bottom bars run 6 in. past the face of a simple support, which has no width unless the design gives one.
    when: applies(V_end_steel) and support in ["simple", "one_end_continuous"]
    check: development.seat
    title: Length of the bottom bars within the support
    demand: {US: 6 in, SI: 150 mm}
    capacity: support_embedment + typed(support_width) / 2
    otherwise: review
    remedy: Extend the bars, or give support_width.
    examples:
      - {given: *end, expect: pass}
      - {given: {<<: *end, support_embedment: 2 in, support_width: 7.9 in}, expect: {status: review, ratio: 1.0084}}
      - {given: {<<: *end, support_embedment: 150 mm}, units: SI, expect: {status: pass, ratio: 1}}

coverage:
  - section: "9.7.3.8"
    title: Steel bottom bars at supports
    rules: [aci318.end_shear, aci318.anchored_length, aci318.positive_anchorage, aci318.seat]
