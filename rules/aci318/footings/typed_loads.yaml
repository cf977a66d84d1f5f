# yaml-language-server: $schema=../../schemas/rules.schema.json
# A footing's typed moments and pressure against its column loads. The 1 % is for rounding.
rules:
  - id: aci318.given_footing_moments
    clause: "24.2"
    standing: assumption
    note: &comparison No text asks for this comparison. It keeps one of the design's figures from hiding another.
    summary: Dead and live moments that the design gives for a footing are not less than its own column loads cause.
    when: type in footings and given(P_D) and (given(M_D) or given(M_L))
    check: loads.column_service
    title: Service moments against the column load
    require: M_D >= 0.99 * P_D * pressure_arm and (not given(P_L) or M_L >= 0.99 * P_L * pressure_arm)
    otherwise: review
    remedy: Leave the moments out so that they are worked from the column loads. Give a moment from the column itself as M_unbalanced_D and the like.
    examples:
      - {given: &pad {type: footing, pressure_arm: 1 ft, P_D: 20 kip, P_L: 10 kip, M_D: 19.9 kip-ft, M_L: 9.95 kip-ft}, expect: pass}
      - {given: {<<: *pad, M_D: 19.7 kip-ft}, expect: review}
      - {given: {<<: *pad, M_L: 9.8 kip-ft}, expect: review}

  - id: aci318.given_pressure
    clause: "13.3.1"
    standing: assumption
    note: *comparison
    summary: A soil pressure that the design gives carries its own column load.
    when: type in footings and given(q_u) and applies(P_u)
    check: loads.pressure
    title: Soil pressure against the column load
    require: q_u * plan_area >= 0.99 * P_u
    otherwise: review
    remedy: Correct the soil pressure, or leave it out so that it is worked from the column load.
    examples:
      - {given: &footing {type: footing, b: 5 ft, length: 5 ft, q_u: 4000 psf, P_u: 100.5 kip}, expect: pass}
      - {given: {<<: *footing, P_u: 102 kip}, expect: review}

  - id: aci318.given_footing_service
    clause: "24.2"
    standing: assumption
    note: *comparison
    summary: Service and sustained moments that the design gives for a footing are not less than its own soil pressure causes.
    when: given(M_s) and known(M_s_soil) or given(M_sus) and known(M_sus_soil)
    check: loads.soil_service
    title: Service moments against the soil pressure
    require: (not known(M_s_soil) or M_s >= 0.99 * M_s_soil) and (not known(M_sus_soil) or M_sus >= 0.99 * M_sus_soil)
    otherwise: review
    doubts: [creep.sustained, creep.service]
    remedy: Leave the moments out so that they are worked from the column loads.
    examples:
      - {given: &served {M_s_soil: 20 kip-ft, M_sus_soil: 10 kip-ft, M_s: 19.9 kip-ft, M_sus: 9.95 kip-ft}, expect: pass}
      - {given: {<<: *served, M_s: 19.7 kip-ft}, expect: review}
      - {given: {<<: *served, M_sus: 9.8 kip-ft}, expect: review}

  - id: aci318.faint_footing_load
    clause: "24.2"
    standing: assumption
    note: No text asks for this comparison. Gravity loads cannot make the ratio over 1.6, and 2.5 leaves room for wind.
    summary: A footing's service load is not a small fraction of its factored load, and some of it is sustained.
    when: type in footings and at_service and (given(P_u) or given(q_u)) and q_u > 0 and (known(P_s) or known(P_sus))
    check: loads.faint_footing
    title: Service load against the factored load
    require: (not known(P_s) or q_u * plan_area <= 2.5 * max_over_cases(P_s)) and (not known(P_sus) or max_over_cases(P_sus) > 0)
    otherwise: review
    doubts: [creep.sustained, creep.service]
    remedy: Correct the service loads, or give the loads by kind alone.
    examples:
      - {given: &faint {<<: *footing, P_s: 40 kip, P_sus: 0.5 lb}, expect: pass}
      - {given: {<<: *faint, P_s: 39.8 kip}, expect: review}
      - {given: {<<: *faint, P_sus: 0 kip}, expect: review}
      - {given: {<<: *faint, q_u: 0 psf}, expect: not_applicable}
      - {given: {<<: *faint, q_u: 1 psf}, expect: pass}

coverage:
  - {section: "24.2, footings", title: Service load of a footing, rules: [aci318.faint_footing_load]}
