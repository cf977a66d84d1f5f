# yaml-language-server: $schema=../schemas/rules.schema.json
# Torsion in solid columns.
quantities:
  phi_T: {label: Strength reduction factor for torsion, symbol: φ_T, dimension: number}
  p_cp: {label: Outside perimeter, symbol: p_cp, dimension: length}
  T_th: {label: Threshold torsion, symbol: T_th, dimension: moment}
  T_cr: {label: Cracking torsion, symbol: T_cr, dimension: moment}
  needs_torsion_bars: {label: Torsion is past its threshold, dimension: flag}
  A_oh: {label: Area inside the centerline of the ties, symbol: A_oh, dimension: area}
  p_h: {label: Length of the centerline of a tie, symbol: p_h, dimension: length}
  A_o: {label: Area inside the path of shear flow, symbol: A_o, dimension: area}
  A_ft: {label: Area of one tie leg left for torsion, symbol: A_ft, dimension: area}
  A_fl: {label: Area of longitudinal bars left for torsion, symbol: A_fℓ, dimension: area}
  T_n: {label: Nominal torsional strength, symbol: T_n, dimension: moment}

rules:
  - id: gatorbar.phi_torsion
    clause: 5.3.5.4
    summary: The strength reduction factor for torsion is 0.75.
    standing: by_reference
    note: The manual takes its factors from ACI 318 section 21.2.
    when: type == "column" and applies(T_u) and T_u != 0
    gives: phi_T
    value: 0.75
    examples:
      - {given: &column {type: column, T_u: 1 lb-in, b: 12 in, h: 24 in, f_c: 4900 psi, P_u: 0 kip}, expect: 0.75}
      - {given: &untwisted {type: column, T_u: 0 lb-in}, expect: not_applicable}

  - id: gatorbar.outside_perimeter
    clause: "5.2"
    summary: The perimeter of the concrete section.
    when: carries_torsion
    gives: p_cp
    cases:
      - {when: section_shape == "round", value: pi * diameter}
      - otherwise: 2 * (b + h)
    examples:
      - {given: {<<: *column, diameter: 10 in}, expect: 31.416 in}
      - {given: *column, expect: 72 in}

  - id: gatorbar.threshold_torsion
    clause: 5.3.5.4
    summary: Torsion may be ignored below a threshold, which axial compression raises and axial tension lowers.
    standing: misprint
    note: The manual draws the root over A_cp²/p_cp as well. Only f'c belongs under it.
    printed: sqrt(f_c * A_g^2 / p_cp) * sqrt(1 + P_u / (4 * A_g * sqrt(f_c)))
    when: carries_torsion
    gives: T_th
    value: sqrt_psi(f_c) * A_g^2 / p_cp * sqrt(max(1 + P_u / (4 * A_g * sqrt_psi(f_c)), 0))
    examples:
      - {given: *column, expect: 80.64 kip-in}
      - {given: {<<: *column, P_u: 241.92 kip}, expect: 161.28 kip-in}
      - {given: {<<: *column, P_u: -90 kip}, expect: 0 kip-in}

  - id: gatorbar.cracking_torsion
    clause: 5.3.5.4
    summary: The section cracks at four times the threshold. No reduction of T_u to this value is taken.
    standing: misprint
    note: The root is misdrawn as it is for the threshold.
    printed: 4 * sqrt(f_c * A_g^2 / p_cp) * sqrt(1 + P_u / (4 * A_g * sqrt(f_c)))
    when: carries_torsion
    gives: T_cr
    value: 4 * T_th
    examples:
      - {given: *column, expect: 322.56 kip-in}

  - id: gatorbar.torsion_matters
    clause: 5.3.5.4
    summary: A column is designed for torsion once T_u reaches the design threshold.
    when: carries_torsion
    gives: needs_torsion_bars
    value: abs(T_u) >= phi_T * T_th
    examples:
      - {given: {<<: *column, T_th: 100 kip-in, T_u: -75 kip-in}, expect: true}
      - {given: {<<: *column, T_th: 100 kip-in, T_u: 74.9 kip-in}, expect: false}

  - id: gatorbar.torsion_below_threshold
    clause: 5.3.5.4
    summary: Torsion under the threshold needs no bars.
    when: carries_torsion and not needs_torsion_bars
    check: torsion.strength
    title: Torsional strength
    demand: abs(T_u)
    capacity: phi_T * T_th
    remedy: Design the ties and longitudinal bars for torsion.
    examples:
      - {given: {<<: *column, T_th: 100 kip-in, T_u: -60 kip-in}, expect: {status: pass, ratio: 0.8}}
      - {given: *untwisted, expect: not_applicable}

  - id: gatorbar.tie_core
    clause: "5.2"
    summary: The area enclosed by the centerline of the outermost ties.
    when: &designed carries_torsion and needs_torsion_bars
    gives: A_oh
    cases:
      - {when: section_shape == "round", value: pi * (diameter - 2 * cover - d_v)^2 / 4}
      - otherwise: (b_cage + d_b + d_v) * (h - 2 * cover - d_v)
    examples:
      - {given: &cage {<<: *column, needs_torsion_bars: true, cover: 1.5 in, d_v: 1 in, d_b: 1 in}, expect: 160 in2}
      - {given: {<<: *cage, diameter: 14 in}, expect: 78.54 in2}

  - id: gatorbar.tie_perimeter
    clause: 5.3.5.4
    summary: The length of the centerline of the outermost tie.
    when: *designed
    gives: p_h
    cases:
      - {when: section_shape == "round", value: pi * (diameter - 2 * cover - d_v)}
      - otherwise: 2 * (b_cage + d_b + h - 2 * cover)
    examples:
      - {given: *cage, expect: 56 in}
      - {given: {<<: *cage, diameter: 14 in}, expect: 31.416 in}

  - id: gatorbar.shear_flow_area
    clause: 5.3.5.4
    summary: The path of shear flow encloses 0.85 of the area inside the ties.
    standing: by_reference
    note: The manual leaves A_o to ACI 318 section 22.7.
    when: *designed
    gives: A_o
    value: 0.85 * A_oh
    examples:
      - {given: *cage, expect: 136 in2}

  - id: gatorbar.torsion_tie_area
    clause: 5.3.5.1, 5.3.5.4
    summary: Torsion has what is left of one outer leg after shear has taken its share.
    standing: by_reference
    note: &added ACI 318 chapter 9, which the manual adopts, adds the bars for torsion to those for shear, moment and axial force.
    when: *designed
    gives: A_ft
    cases:
      - {when: has_shear_bars, value: "A_leg * max(1 - max(V_u_section / phi_v - V_c, 0) / V_f, 0)"}
      - otherwise: 0
    examples:
      - {given: &shared {<<: *cage, ties: "#3 @ 4 in", V_u: 15 kip, V_c: 10 kip, V_f: 40 kip}, expect: 0.0825 in2}
      - {given: {<<: *shared, V_u: 0 kip}, expect: 0.11 in2}
      - {given: {<<: *shared, V_u: 0 kip, V_f: 1 lb}, expect: 0.11 in2}
      - {given: {<<: *shared, V_u: 50 kip}, expect: 0 in2}
      - {given: {<<: *shared, ties: none}, expect: 0 in2}

  - id: gatorbar.torsion_longitudinal_area
    clause: 5.3.5.1, 5.3.5.4
    summary: Torsion has what is left of the longitudinal bars after moment and axial tension have taken their shares.
    standing: by_reference
    note: *added
    when: *designed
    gives: A_fl
    cases:
      - {when: not applies(bending_ratio), value: 0}
      - {when: bends_about_two_axes, value: "A_f * (1 + min(P_u, 0) / phi_P_nt) * max(1 - max(bending_ratio + second_bending_ratio, sum_known(biaxial_ratio)), 0)"}
      - otherwise: A_f * (1 + min(P_u, 0) / phi_P_nt) * max(1 - bending_ratio, 0)
    examples:
      - {given: {<<: *cage, phi_M_n: 0 kip-in}, expect: 0 in2}
      - {given: &bent {<<: *cage, A_f: 2 in2, bending_ratio: 0.25, P_u: 100 kip, phi_P_nt: 100 kip}, expect: 1.5 in2}
      - {given: {<<: *bent, P_u: -50 kip}, expect: 0.75 in2}
      - {given: {<<: *bent, phi_P_nt: 1 lb}, expect: 1.5 in2}
      - {given: {<<: *bent, phi_P_nt: 1 lb, second_bending_ratio: 0.25}, expect: 1 in2}
      - {given: {<<: *bent, bending_ratio: 1.1}, expect: 0 in2}
      - {given: {<<: *bent, second_bending_ratio: 0.25}, expect: 1 in2}
      - {given: {<<: *bent, second_bending_ratio: 0.25, P_u: -50 kip}, expect: 0.5 in2}
      - {given: {<<: *bent, second_bending_ratio: 0.8}, expect: 0 in2}
      - {given: {<<: *bent, second_bending_ratio: 0.25, biaxial_ratio: 0.55}, expect: 0.9 in2}

  - id: gatorbar.torsional_strength
    clause: 5.3.5.4
    summary: Torsional strength is the lesser of what the ties and the longitudinal bars give. The ties are held to the same stress as in shear.
    standing: misprint
    note: The manual's second expression uses the area of a tie where it means the longitudinal bars.
    printed: min(2 * A_o * A_ft * f_fv / s_v, 2 * A_o * A_ft * f_fu / p_h)
    when: *designed
    gives: T_n
    cases:
      - {when: has_shear_bars, value: "min(2 * A_o * A_ft * f_fv / s_v, 2 * A_o * A_fl * f_fu / p_h)"}
      - otherwise: 0
    examples:
      - {given: &areas {<<: *shared, A_o: 100 in2, A_ft: 0.1 in2, f_fv: 30 ksi, A_fl: 1 in2, f_fu: 120 ksi, p_h: 48 in}, expect: 150 kip-in}
      - {given: {<<: *areas, A_fl: 0.2 in2}, expect: 100 kip-in}
      - {given: {<<: *areas, ties: none}, expect: 0 kip-in}

  - id: gatorbar.torsion
    clause: 5.3.5.1, 5.3.5.4
    summary: Past the threshold, the design torsional strength of the bars covers the factored torsion.
    when: *designed
    check: torsion.strength
    title: Torsional strength
    demand: abs(T_u)
    capacity: phi_T * T_n
    remedy: Place closed ties closer together, add longitudinal bars, or enlarge the column.
    examples:
      - {given: {<<: *cage, T_u: -75 kip-in, T_n: 100 kip-in}, expect: pass}
      - {given: {<<: *cage, T_u: 76 kip-in, T_n: 100 kip-in}, expect: fail}

  - id: gatorbar.torsion_section
    clause: 5.3.5.4
    summary: The combined stress from shear and torsion is no more than 0.2 f'c, reduced by φ.
    when: *designed
    check: torsion.section
    title: Section size for shear and torsion
    demand: sqrt((V_u_section / (b_shear * d_shear))^2 + (T_u * p_h / (1.7 * A_oh^2))^2)
    capacity: phi_T * 0.2 * f_c
    remedy: Enlarge the column or strengthen the concrete.
    examples:
      - given: &stressed {<<: *cage, f_c: 4000 psi, V_u: 36 kip, b_shear: 10 in, d_shear: 10 in, T_u: 204 kip-in, p_h: 40 in, A_oh: 100 in2}
        expect: {status: pass, ratio: 1}
      - {given: {<<: *stressed, T_u: 205 kip-in}, expect: fail}

  - id: gatorbar.torsion_tie_spacing
    clause: 5.3.5.4
    summary: Ties that carry torsion are no further apart than an eighth of their perimeter or 12 in.
    standing: by_reference
    note: &chapter_9 The limit is that of ACI 318 chapter 9, which the manual adopts.
    when: &tied carries_torsion and needs_torsion_bars and has_shear_bars
    check: torsion.spacing
    title: Spacing of ties for torsion
    demand: s_v
    capacity: min(p_h / 8, 12 in)
    remedy: Place the ties closer together.
    examples:
      - {given: {<<: *shared, p_h: 32 in}, expect: {status: pass, ratio: 1}}
      - {given: {<<: *shared, p_h: 200 in, s_v: 12.6 in}, expect: {status: fail, ratio: 1.05}}

  - id: gatorbar.torsion_minimum_ties
    clause: 5.3.5.4
    summary: A column designed for torsion has at least the minimum shear bars.
    standing: by_reference
    note: *chapter_9
    when: *tied
    check: torsion.minimum
    title: Minimum ties for torsion
    demand: A_fv_min
    capacity: A_fv
    remedy: Place the ties closer together.
    examples:
      - {given: {<<: *shared, A_fv_min: 0.22 in2}, expect: pass}
      - {given: {<<: *shared, A_fv_min: 0.23 in2}, expect: fail}
