# yaml-language-server: $schema=../../schemas/rules.schema.json
# The moment magnifier across h, or across a diameter or a wall, worked with a low and a high stiffness.
quantities:
  M_2: {label: Moment to be magnified, symbol: "M_2", dimension: moment, per_strip: true}
  M_crack: {label: Cracking moment under axial force, symbol: "M_cr,P", dimension: moment, per_strip: true}
  I_low: {label: Moment of inertia for the low stiffness, symbol: "I_low", dimension: inertia, per_strip: true}
  P_c_low: {label: Buckling load with the low stiffness, symbol: "P_c,low", dimension: force, per_strip: true}
  delta_low: {label: Magnifier with the low stiffness, symbol: "δ_low", dimension: number}
  slender_low: {label: Share used with the low stiffness, symbol: "r_low", dimension: number}
  P_c_high: {label: Buckling load with the high stiffness, symbol: "P_c,high", dimension: force, per_strip: true}
  delta_high: {label: Magnifier with the high stiffness, symbol: "δ_high", dimension: number}
  slender_high: {label: Share used with the high stiffness, symbol: "r_high", dimension: number}

rules:
  - id: aci318.least_moment
    clause: "6.6.4.5.4"
    standing: by_reference
    note: &deferred GatorBar 5.4.4.2 and 4EQ 4.6.2 send slenderness to ACI 318, whose figures are taken from two summaries that agree.
    summary: The moment is at least that of an eccentricity of 0.6 in. and 0.03 of the depth.
    when: buckles_across_h
    gives: M_2
    value:
      US: max(M_u_section, P_buckling * (0.6 in + 0.03 * h_section))
      SI: max(M_u_section, P_buckling * (15 mm + 0.03 * h_section))
    examples:
      - {given: &least {<<: &across_h {slenderness_h: 22.01, is_second_order: false, type: wall}, h_section: 20 in, P_buckling: 100 kip, M_u_section: 119 kip-in}, expect: 120 kip-in}
      - {given: {<<: *least, M_u_section: 130 kip-in}, expect: 130 kip-in}
      - {given: {<<: *least, h_section: 500 mm, P_buckling: 100 kN, M_u_section: 1 kN-m}, units: SI, expect: 3 kN-m}

  - id: aci318.cracking_under_load
    clause: "24.2.3.5"
    standing: assumption
    note: &bracketed No text at hand gives a stiffness for FRP, so it is bracketed. Passing with the low one is a pass, and failing with the high one a failure.
    summary: The moment that cracks the section, under its axial force and any other moment.
    when: buckles_across_h
    gives: M_crack
    value: (f_crack + (P_u - P_kern) / A_g) * 2 * I_g / h_section + M_u_section
    examples:
      - {given: {<<: *least, f_crack: 500 psi, P_u: 30 kip, P_kern: 20 kip, A_g: 100 in2, I_g: 1000 in4}, expect: 179 kip-in}

  - id: aci318.high_buckling_load
    clause: "6.6.4.4.2"
    standing: assumption
    note: *bracketed
    summary: The buckling load is no more than that of the uncracked section, without creep.
    when: buckles_across_h
    gives: P_c_high
    value: pi^2 * E_c * I_g / (k_e * height)^2
    examples:
      - {given: &euler {<<: *across_h, E_c: 4000 ksi, I_g: 1000 in4, k_e: 2, height: 100 in}, expect: 986.96 kip}

  - id: aci318.low_inertia
    clause: "6.6.4.4.4"
    standing: assumption
    note: *bracketed
    summary: The low stiffness is a fifth of the gross one, or that of the cracked section if it is less and the magnified moment cracks it. Creep reduces either.
    when: buckles_across_h
    gives: I_low
    cases:
      - when: M_2 <= M_crack and (is_second_order or M_2 <= M_crack * (1 - P_buckling * (1 + beta_dns) / (phi_K * 0.2 * P_c_high)))
        value: 0.2 * I_g / (1 + beta_dns)
      - otherwise: min(0.2 * I_g, I_cr) / (1 + beta_dns)
    examples:
      - given: &whole {<<: *euler, I_cr: 50 in4, beta_dns: 1, P_c_high: 1000 kip, P_buckling: 15 kip, M_crack: 100 kip-in, M_2: 80 kip-in}
        expect: 100 in4
      - {given: {<<: *whole, M_2: 80.1 kip-in}, expect: 25 in4}
      - {given: {<<: *whole, M_2: 100 kip-in, is_second_order: true}, expect: 100 in4}
      - {given: {<<: *whole, M_2: 101 kip-in, is_second_order: true, I_cr: 300 in4}, expect: 100 in4}

  - id: aci318.low_buckling_load
    clause: "6.6.4.4.2"
    standing: by_reference
    note: *deferred
    summary: The buckling load with the low stiffness.
    when: buckles_across_h
    gives: P_c_low
    value: pi^2 * E_c * I_low / (k_e * height)^2
    examples:
      - {given: {<<: *euler, I_low: 100 in4}, expect: 98.696 kip}

  - id: aci318.low_magnifier
    clause: "6.6.4.5.2"
    standing: by_reference
    note: *deferred
    summary: The magnifier with the low stiffness. The end moments are not known, so C_m is 1.
    when: buckles_across_h and not is_second_order and P_buckling < phi_K * P_c_low
    gives: delta_low
    value: 1 / (1 - P_buckling / (phi_K * P_c_low))
    examples:
      - {given: &low {<<: *across_h, P_buckling: 15 kip, P_c_low: 100 kip, M_2: 40 kip-in, phi_M_n: 200 kip-in}, expect: 1.25}
      - {given: {<<: *low, P_buckling: 75 kip}, expect: not_applicable}

  - id: aci318.low_stiffness_ratio
    clause: "6.6.4.5.1, 6.2.5.3"
    standing: by_reference
    note: *deferred
    summary: >-
      With the low stiffness: the greater of the magnified moment over the strength, and the load over that at which the magnifier reaches its limit.
      Second-order moments are not magnified again, and the member still must not buckle.
    when: buckles_across_h and phi_M_n > 0
    gives: slender_low
    cases:
      - {when: is_second_order, value: "max(P_buckling / (phi_K * P_c_low), M_2 / phi_M_n)"}
      - {when: P_buckling > (1 - 1 / delta_max_slender) * phi_K * P_c_low, value: P_buckling / ((1 - 1 / delta_max_slender) * phi_K * P_c_low)}
      - otherwise: max(delta_low * M_2 / phi_M_n, P_buckling / ((1 - 1 / delta_max_slender) * phi_K * P_c_low))
    examples:
      - {given: *low, expect: 0.7}
      - {given: {<<: *low, M_2: 176 kip-in}, expect: 1.1}
      - {given: {<<: *low, M_2: 400 kip-in, P_buckling: 21 kip, P_c_low: 98 kip}, expect: 2.8}
      - {given: {<<: *low, M_2: 400 kip-in, P_buckling: 21.03 kip, P_c_low: 98 kip}, expect: 1.0014}
      - {given: {<<: *low, P_buckling: 90 kip, is_second_order: true}, expect: 1.2}
      - {given: {<<: *low, phi_M_n: 0 kip-in}, expect: not_applicable}
      - {given: {<<: *low, phi_M_n: 1 lb-in}, expect: 50000}

  - id: aci318.high_magnifier
    clause: "6.6.4.5.2"
    standing: by_reference
    note: *deferred
    summary: The magnifier with the high stiffness. The end moments are not known, so C_m is 1.
    when: buckles_across_h and not is_second_order and P_u < phi_K * P_c_high and slender_ratio > 1
    gives: delta_high
    value: 1 / (1 - P_u / (phi_K * P_c_high))
    examples:
      - {given: &high {<<: *across_h, P_u: 15 kip, P_c_high: 100 kip, M_2: 40 kip-in, phi_M_n: 200 kip-in, slender_ratio: 1.001}, expect: 1.25}
      - {given: {<<: *high, P_u: 75 kip}, expect: not_applicable}
      - {given: {<<: *high, slender_ratio: 1}, expect: not_applicable}

  - id: aci318.high_stiffness_ratio
    clause: "6.6.4.5.1, 6.2.5.3"
    standing: by_reference
    note: *deferred
    summary: >-
      With the high stiffness: the greater of the magnified moment over the strength, and the load over that at which the magnifier reaches its limit.
      With second-order moments, or in a column that sways, only buckling is sure.
    when: buckles_across_h and phi_M_n > 0 and slender_ratio > 1
    gives: slender_high
    cases:
      - {when: is_second_order or column_sways, value: "P_u / (phi_K * P_c_high)"}
      - {when: P_u > (1 - 1 / delta_max_slender) * phi_K * P_c_high, value: P_u / ((1 - 1 / delta_max_slender) * phi_K * P_c_high)}
      - otherwise: max(delta_high * M_2 / phi_M_n, P_u / ((1 - 1 / delta_max_slender) * phi_K * P_c_high))
    examples:
      - {given: *high, expect: 0.7}
      - {given: {<<: *high, M_2: 176 kip-in}, expect: 1.1}
      - {given: {<<: *high, M_2: 400 kip-in, P_u: 21 kip, P_c_high: 98 kip}, expect: 2.8}
      - {given: {<<: *high, M_2: 400 kip-in, P_u: 21.03 kip, P_c_high: 98 kip}, expect: 1.0014}
      - {given: {<<: *high, P_u: 90 kip, is_second_order: true}, expect: 1.2}
      - {given: {<<: *high, phi_M_n: 0 kip-in}, expect: not_applicable}
      - {given: {<<: *high, phi_M_n: 1 lb-in}, expect: 50000}

coverage:
  - section: "6.6.4, across h"
    title: Moment magnifier
    rules: [aci318.least_moment, aci318.cracking_under_load, aci318.high_buckling_load, aci318.low_inertia, aci318.low_buckling_load, aci318.low_magnifier, aci318.low_stiffness_ratio, aci318.high_magnifier, aci318.high_stiffness_ratio]
