# yaml-language-server: $schema=../schemas/rules.schema.json
# Typed effects are held to statics: they, the span, the supports and the loads must be able to be true together.
# The 1 % is for rounding. The checks under "doubts" rest on the figure in question, and are review with it.
rules:
  - id: aci318.given_uniform_moment
    clause: Notes, Factored Loads
    standing: assumption
    note: &comparison No text asks for this comparison. It keeps one of the design's figures from hiding another.
    summary: Moments that the design gives are not less than its own uniform load causes, in the span or at a support.
    when: known(M_u_uniform) and (given(M_u) or applies(combines_moments))
    check: loads.uniform_moment
    title: Factored moment against the uniform load
    require: >-
      M_u_uniform >= 0 and max_over_cases(M_u) >= 0.99 * M_u_uniform or M_u_uniform < 0 and min_over_cases(M_u) <= 0.99 * M_u_uniform
    otherwise: review
    doubts: [flexure.strength]
    remedy: Give a factored moment for each critical section that covers the uniform load, or submit the analysis behind the lower one.
    examples:
      - {given: {M_u_uniform: 100 kip-ft, M_u: 99.5 kip-ft}, expect: pass}
      - {given: {M_u_uniform: 100 kip-ft, M_u: 98 kip-ft}, expect: review}
      - {given: {M_u_uniform: -100 kip-ft, M_u: -99.5 kip-ft}, expect: pass}
      - {given: {M_u_uniform: -100 kip-ft, M_u: 120 kip-ft}, expect: review}

  - id: aci318.given_dead_and_live
    clause: "24.2"
    standing: assumption
    note: *comparison
    summary: Dead and live moments that the design gives are not less than its own uniform loads cause.
    when: applies(w_dead) and not needs_analysis and (given(M_D) or given(M_L))
    check: loads.uniform_service
    title: Service moments against the uniform load
    require: >-
      C_m > 0 and max_over_cases(M_D) >= 0.99 * C_m * w_dead * l_m^2 and max_over_cases(M_L) >= 0.99 * C_m * w_live * l_m^2
      or C_m < 0 and min_over_cases(M_D) <= 0.99 * C_m * w_dead * l_m^2 and min_over_cases(M_L) <= 0.99 * C_m * w_live * l_m^2
    otherwise: review
    remedy: Give the moments or the uniform loads, not both, or submit the analysis behind the lower moments.
    examples:
      - given: &span {w_dead: 2 kip/ft, w_live: 1 kip/ft, l_m: 10 ft, C_m: 0.1, M_D: 19.9 kip-ft, M_L: 9.95 kip-ft}
        expect: pass
      - {given: {<<: *span, M_D: 19.7 kip-ft}, expect: review}
      - {given: {<<: *span, M_L: 9.8 kip-ft}, expect: review}
      - {given: {<<: *span, C_m: -0.1}, expect: review}
      - {given: {<<: *span, C_m: -0.1, M_D: -19.9 kip-ft, M_L: -9.95 kip-ft}, expect: pass}

  - id: aci318.given_uniform_shear
    clause: Notes, Factored Loads
    standing: assumption
    note: *comparison
    summary: Shears that the design gives are not less than its own uniform load causes.
    when: (given(V_u) or applies(combines_shears)) and known(V_u_uniform)
    check: loads.uniform_shear
    title: Factored shear against the uniform load
    require: max(max_over_cases(V_u), -min_over_cases(V_u)) >= 0.99 * abs(V_u_uniform)
    otherwise: review
    doubts: [shear.strength]
    remedy: Correct the factored shear, or submit the analysis behind the lower one.
    examples:
      - {given: {V_u_uniform: 100 kip, V_u: 99.5 kip}, expect: pass}
      - {given: {V_u_uniform: 100 kip, V_u: 98 kip}, expect: review}

  - id: aci318.both_faces
    clause: "6.5"
    standing: assumption
    note: *comparison
    summary: A continuous span is submitted with both its sagging and its hogging moment, a cantilever with hogging and a simple span with sagging.
    when: type in beams_and_one_way_slabs and given(support) and applies(M_u) and not applies(has_span_load)
    check: loads.sections
    title: Critical sections of the span
    require: (support == "cantilever" or max_over_cases(M_u) > 0) and (support == "simple" or min_over_cases(M_u) < 0)
    otherwise: review
    remedy: Add a load case for the missing section. A moment that pulls on the top bars is negative.
    examples:
      - {given: {type: beam, support: simple, M_u: 5 kip-ft}, expect: pass}
      - {given: {type: beam, support: cantilever, M_u: -5 kip-ft}, expect: pass}
      - {given: {type: beam, support: cantilever, M_u: 5 kip-ft}, expect: review}
      - {given: {type: beam, support: both_ends_continuous, M_u: 5 kip-ft}, expect: review}
