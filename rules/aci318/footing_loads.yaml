# yaml-language-server: $schema=../schemas/rules.schema.json
# A footing's typed moments and pressure against its column loads. The 1 % is for rounding.
rules:
  - id: aci318.given_footing_moments
    clause: "24.2"
    standing: assumption
    note: &comparison No text asks for this comparison. It keeps one of the design's figures from hiding another.
    summary: Dead and live moments that the design gives for a footing are not less than its own column loads cause.
    when: type == "footing" and given(P_D) and (given(M_D) or given(M_L))
    check: loads.column_service
    title: Service moments against the column load
    require: M_D >= 0.99 * P_D * pressure_arm and (not given(P_L) or M_L >= 0.99 * P_L * pressure_arm)
    otherwise: review
    remedy: Leave the moments out so that they are worked from the column loads. A moment from the column itself needs a separate analysis.
    examples:
      - {given: &pad {type: footing, pressure_arm: 1 ft, P_D: 20 kip, P_L: 10 kip, M_D: 19.9 kip-ft, M_L: 9.95 kip-ft}, expect: pass}
      - {given: {<<: *pad, M_D: 19.7 kip-ft}, expect: review}
      - {given: {<<: *pad, M_L: 9.8 kip-ft}, expect: review}

  - id: aci318.given_pressure
    clause: "13.3.1"
    standing: assumption
    note: *comparison
    summary: A soil pressure that the design gives carries its own column load.
    when: type == "footing" and given(q_u) and applies(P_u)
    check: loads.pressure
    title: Soil pressure against the column load
    require: q_u * b * length >= 0.99 * P_u
    otherwise: review
    remedy: Correct the soil pressure, or leave it out so that it is worked from the column load.
    examples:
      - {given: &footing {type: footing, b: 5 ft, length: 5 ft, q_u: 4000 psf, P_u: 100.5 kip}, expect: pass}
      - {given: {<<: *footing, P_u: 102 kip}, expect: review}

  - id: aci318.eccentric_footing
    clause: "13.2.7"
    standing: assumption
    note: A footing's M_u is the moment at the column face. Typed beside a column load, it may instead be the column's own moment.
    summary: A footing is checked for a concentric downward load only, not for uplift or for a moment from the column.
    when: >-
      type == "footing" and (applies(q_u) and q_u < 0 or applies(P_u) and (given(M_u) or applies(combines_moments))
      and abs(M_u) > 1.02 * max_over_cases(M_u_uniform))
    check: scope.eccentric_footing
    title: Footing under uplift or moment
    require: false
    otherwise: review
    remedy: Submit the soil pressures under the eccentric or upward load, with the moments and shears that they cause.
    examples:
      - {given: {<<: *footing, q_u: -100 psf}, expect: review}
      - {given: {<<: *footing, M_u: 103 kip-ft, M_u_uniform: 100 kip-ft}, expect: review}
      - {given: {<<: *footing, M_u: 101 kip-ft, M_u_uniform: 100 kip-ft}, expect: not_applicable}
