# yaml-language-server: $schema=../../schemas/rules.schema.json
# The moment magnifier across the side b of a rectangular column, worked with a low and a high stiffness.
quantities:
  M_2_minor: {label: Moment to be magnified about the other axis, symbol: "M_2,y", dimension: moment, per_strip: true}
  M_crack_minor: {label: Cracking moment under axial force about the other axis, symbol: "M_cr,P,y", dimension: moment, per_strip: true}
  I_low_minor: {label: Moment of inertia for the low stiffness about the other axis, symbol: "I_low,y", dimension: inertia, per_strip: true}
  P_c_low_minor: {label: Buckling load with the low stiffness about the other axis, symbol: "P_c,low,y", dimension: force, per_strip: true}
  delta_low_minor: {label: Magnifier with the low stiffness about the other axis, symbol: "δ_low,y", dimension: number}
  slender_low_minor: {label: Share used with the low stiffness about the other axis, symbol: "r_low,y", dimension: number}
  P_c_high_minor: {label: Buckling load with the high stiffness about the other axis, symbol: "P_c,high,y", dimension: force, per_strip: true}
  delta_high_minor: {label: Magnifier with the high stiffness about the other axis, symbol: "δ_high,y", dimension: number}
  slender_high_minor: {label: Share used with the high stiffness about the other axis, symbol: "r_high,y", dimension: number}

rules:
  - id: aci318.least_moment_minor
    clause: "6.6.4.5.4"
    standing: by_reference
    note: &deferred GatorBar 5.4.4.2 and 4EQ 4.6.2 send slenderness to ACI 318, whose figures are taken from two summaries that agree.
    summary: The moment about the other axis is at least that of an eccentricity of 0.6 in. and 0.03 of the depth.
    when: buckles_across_b
    gives: M_2_minor
    value:
      US: max(abs(sum(M_u_minor)), P_buckling * (0.6 in + 0.03 * b))
      SI: max(abs(sum(M_u_minor)), P_buckling * (15 mm + 0.03 * b))
    examples:
      - {given: &least_minor {<<: &across_b {slenderness_b: 22.01, is_second_order: false, type: column, end_restraint: pinned}, b: 20 in, P_buckling: 100 kip, M_u_minor: 119 kip-in}, expect: 120 kip-in}
      - {given: {<<: *least_minor, M_u_minor: 130 kip-in}, expect: 130 kip-in}
      - {given: {<<: *least_minor, b: 500 mm, P_buckling: 100 kN, M_u_minor: 1 kN-m}, units: SI, expect: 3 kN-m}

  - id: aci318.cracking_under_load_minor
    clause: "24.2.3.5"
    standing: assumption
    note: &bracketed No text at hand gives a stiffness for FRP, so it is bracketed. Passing with the low one is a pass, and failing with the high one a failure.
    summary: The moment about the other axis that cracks the section, under its axial force and any other moment.
    when: buckles_across_b
    gives: M_crack_minor
    value: (f_crack + (P_u - P_kern) / A_g) * 2 * I_g_minor / b + abs(sum(M_u_minor))
    examples:
      - {given: {<<: *least_minor, f_crack: 500 psi, P_u: 30 kip, P_kern: 20 kip, A_g: 100 in2, I_g_minor: 1000 in4}, expect: 179 kip-in}

  - id: aci318.high_buckling_load_minor
    clause: "6.6.4.4.2"
    standing: assumption
    note: *bracketed
    summary: The buckling load about the other axis is no more than that of the uncracked section, without creep.
    when: buckles_across_b
    gives: P_c_high_minor
    value: pi^2 * E_c * I_g_minor / (k_e * height)^2
    examples:
      - {given: &euler_minor {<<: *across_b, E_c: 4000 ksi, I_g_minor: 1000 in4, k_e: 2, height: 100 in}, expect: 986.96 kip}

  - id: aci318.low_inertia_minor
    clause: "6.6.4.4.4"
    standing: assumption
    note: *bracketed
    summary: The low stiffness about the other axis is a fifth of the gross one, or that of the cracked section if it is less and the magnified moment cracks it. Creep reduces either.
    when: buckles_across_b
    gives: I_low_minor
    cases:
      - when: M_2_minor <= M_crack_minor and (is_second_order or M_2_minor <= M_crack_minor * (1 - P_buckling * (1 + beta_dns) / (phi_K * 0.2 * P_c_high_minor)))
        value: 0.2 * I_g_minor / (1 + beta_dns)
      - otherwise: min(0.2 * I_g_minor, I_cr_minor) / (1 + beta_dns)
    examples:
      - given: &whole_minor {<<: *euler_minor, I_cr_minor: 50 in4, beta_dns: 1, P_c_high_minor: 1000 kip, P_buckling: 15 kip, M_crack_minor: 100 kip-in, M_2_minor: 80 kip-in}
        expect: 100 in4
      - {given: {<<: *whole_minor, M_2_minor: 80.1 kip-in}, expect: 25 in4}
      - {given: {<<: *whole_minor, M_2_minor: 100 kip-in, is_second_order: true}, expect: 100 in4}
      - {given: {<<: *whole_minor, M_2_minor: 101 kip-in, is_second_order: true, I_cr_minor: 300 in4}, expect: 100 in4}

  - id: aci318.low_buckling_load_minor
    clause: "6.6.4.4.2"
    standing: by_reference
    note: *deferred
    summary: The buckling load about the other axis with the low stiffness.
    when: buckles_across_b
    gives: P_c_low_minor
    value: pi^2 * E_c * I_low_minor / (k_e * height)^2
    examples:
      - {given: {<<: *euler_minor, I_low_minor: 100 in4}, expect: 98.696 kip}

  - id: aci318.low_magnifier_minor
    clause: "6.6.4.5.2"
    standing: by_reference
    note: *deferred
    summary: The magnifier about the other axis with the low stiffness. The end moments are not known, so C_m is 1.
    when: buckles_across_b and not is_second_order and P_buckling < phi_K * P_c_low_minor
    gives: delta_low_minor
    value: 1 / (1 - P_buckling / (phi_K * P_c_low_minor))
    examples:
      - {given: &low_minor {<<: *across_b, P_buckling: 15 kip, P_c_low_minor: 100 kip, M_2_minor: 40 kip-in, phi_M_n_minor: 200 kip-in}, expect: 1.25}
      - {given: {<<: *low_minor, P_buckling: 75 kip}, expect: not_applicable}

  - id: aci318.low_stiffness_ratio_minor
    clause: "6.6.4.5.1, 6.2.5.3"
    standing: by_reference
    note: *deferred
    summary: >-
      With the low stiffness about the other axis: the greater of the magnified moment over the strength, and the load over that at which the magnifier reaches its limit.
      Second-order moments are not magnified again, and the member still must not buckle.
    when: buckles_across_b and phi_M_n_minor > 0
    gives: slender_low_minor
    cases:
      - {when: is_second_order, value: "max(P_buckling / (phi_K * P_c_low_minor), M_2_minor / phi_M_n_minor)"}
      - {when: P_buckling > (1 - 1 / delta_max_slender) * phi_K * P_c_low_minor, value: P_buckling / ((1 - 1 / delta_max_slender) * phi_K * P_c_low_minor)}
      - otherwise: max(delta_low_minor * M_2_minor / phi_M_n_minor, P_buckling / ((1 - 1 / delta_max_slender) * phi_K * P_c_low_minor))
    examples:
      - {given: *low_minor, expect: 0.7}
      - {given: {<<: *low_minor, M_2_minor: 176 kip-in}, expect: 1.1}
      - {given: {<<: *low_minor, M_2_minor: 400 kip-in, P_buckling: 21 kip, P_c_low_minor: 98 kip}, expect: 2.8}
      - {given: {<<: *low_minor, M_2_minor: 400 kip-in, P_buckling: 21.03 kip, P_c_low_minor: 98 kip}, expect: 1.0014}
      - {given: {<<: *low_minor, P_buckling: 90 kip, is_second_order: true}, expect: 1.2}
      - {given: {<<: *low_minor, phi_M_n_minor: 0 kip-in}, expect: not_applicable}
      - {given: {<<: *low_minor, phi_M_n_minor: 1 lb-in}, expect: 50000}

  - id: aci318.high_magnifier_minor
    clause: "6.6.4.5.2"
    standing: by_reference
    note: *deferred
    summary: The magnifier about the other axis with the high stiffness. The end moments are not known, so C_m is 1.
    when: buckles_across_b and not is_second_order and P_u < phi_K * P_c_high_minor and slender_ratio > 1
    gives: delta_high_minor
    value: 1 / (1 - P_u / (phi_K * P_c_high_minor))
    examples:
      - {given: &high_minor {<<: *across_b, P_u: 15 kip, P_c_high_minor: 100 kip, M_2_minor: 40 kip-in, phi_M_n_minor: 200 kip-in, slender_ratio: 1.001}, expect: 1.25}
      - {given: {<<: *high_minor, P_u: 75 kip}, expect: not_applicable}
      - {given: {<<: *high_minor, slender_ratio: 1}, expect: not_applicable}

  - id: aci318.high_stiffness_ratio_minor
    clause: "6.6.4.5.1, 6.2.5.3"
    standing: by_reference
    note: *deferred
    summary: >-
      With the high stiffness about the other axis: the greater of the magnified moment over the strength, and the load over that at which the magnifier reaches its limit.
      With second-order moments, or in a column that sways, only buckling is sure.
    when: buckles_across_b and phi_M_n_minor > 0 and slender_ratio > 1
    gives: slender_high_minor
    cases:
      - {when: is_second_order or column_sways, value: "P_u / (phi_K * P_c_high_minor)"}
      - {when: P_u > (1 - 1 / delta_max_slender) * phi_K * P_c_high_minor, value: P_u / ((1 - 1 / delta_max_slender) * phi_K * P_c_high_minor)}
      - otherwise: max(delta_high_minor * M_2_minor / phi_M_n_minor, P_u / ((1 - 1 / delta_max_slender) * phi_K * P_c_high_minor))
    examples:
      - {given: *high_minor, expect: 0.7}
      - {given: {<<: *high_minor, M_2_minor: 176 kip-in}, expect: 1.1}
      - {given: {<<: *high_minor, M_2_minor: 400 kip-in, P_u: 21 kip, P_c_high_minor: 98 kip}, expect: 2.8}
      - {given: {<<: *high_minor, M_2_minor: 400 kip-in, P_u: 21.03 kip, P_c_high_minor: 98 kip}, expect: 1.0014}
      - {given: {<<: *high_minor, P_u: 90 kip, is_second_order: true}, expect: 1.2}
      - {given: {<<: *high_minor, phi_M_n_minor: 0 kip-in}, expect: not_applicable}
      - {given: {<<: *high_minor, phi_M_n_minor: 1 lb-in}, expect: 50000}

coverage:
  - section: "6.6.4, across b"
    title: Moment magnifier about the other axis
    rules: [aci318.least_moment_minor, aci318.cracking_under_load_minor, aci318.high_buckling_load_minor, aci318.low_inertia_minor, aci318.low_buckling_load_minor, aci318.low_magnifier_minor, aci318.low_stiffness_ratio_minor, aci318.high_magnifier_minor, aci318.high_stiffness_ratio_minor]
