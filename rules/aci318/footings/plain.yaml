# yaml-language-server: $schema=../../schemas/rules.schema.json
# Chapter 14: a pad with no bars, or a wall footing with none across it. The figures are inch-pound, and are converted exactly.
quantities:
  h_plain: {label: Thickness that counts in plain concrete, symbol: h_e, dimension: length}
  phi_plain: {label: Strength reduction factor for plain concrete, symbol: φ_p, dimension: number}
  b_o_plain: {label: Punching perimeter in plain concrete, symbol: "b_o,p", dimension: length}
  V_punch_plain: {label: Punching shear on a plain footing, symbol: "V_u,pp", dimension: force}
  v_plain: {label: Punching stress that plain concrete carries, symbol: v_n, dimension: concrete_stress}

rules:
  - id: aci318.plain_thickness
    clause: "14.5.1.7"
    standing: by_reference
    note: &second_hand ACI 318 is not at hand. Two summaries of it agree on this.
    summary: The lowest 2 in. of concrete cast on soil do not count.
    when: is_plain
    gives: h_plain
    value: max(h - 2 in, 0)
    examples:
      - {given: &plain {type: wall_footing, bars: none, h: 12 in, f_c: 3000 psi}, expect: 10 in}
      - {given: {<<: *plain, h: 1 in}, expect: 0 in}

  - id: aci318.plain_factor
    clause: Table 21.2.1
    summary: Plain concrete takes a strength reduction factor of 0.60.
    when: is_plain
    gives: phi_plain
    value: 0.60
    examples:
      - {given: *plain, expect: 0.6}

  - id: aci318.plain_flexure
    clause: "14.5.2.1"
    standing: by_reference
    note: *second_hand
    summary: A plain footing carries its moment uncracked, at a stress of 5 λ √f'c.
    when: is_plain
    overrides: aci440.flexural_strength
    check: flexure.strength
    demand: abs(M_u)
    capacity: phi_plain * 5 * lambda_c * sqrt_psi(f_c) * b_w * h_plain^2 / 6
    remedy: Thicken the footing, or reinforce it across.
    examples:
      - {given: {<<: *plain, M_u: 2.73 kip-ft/ft}, expect: pass}
      - {given: {<<: *plain, M_u: -2.75 kip-ft/ft}, expect: fail}
      - {given: {<<: *plain, M_u: 2.73 kip-ft/ft, lambda_c: 0.75}, expect: {status: fail, ratio: 1.329}}

  - id: aci318.plain_shear
    clause: "14.5.5.1"
    standing: by_reference
    note: *second_hand
    summary: A plain footing carries one-way shear at a stress of 4/3 λ √f'c.
    when: is_plain
    overrides: aci440.shear_strength
    check: shear.strength
    demand: abs(V_u)
    capacity: phi_plain * 4 / 3 * lambda_c * root_f_c * b_w * h_plain
    remedy: Thicken the footing.
    examples:
      - {given: {<<: *plain, V_u: 5.25 kip/ft}, expect: pass}
      - {given: {<<: *plain, V_u: -5.27 kip/ft}, expect: fail}
      - {given: {<<: *plain, V_u: 5.25 kip/ft, lambda_c: 0.75}, expect: {status: fail, ratio: 1.331}}

  - id: aci318.plain_perimeter
    clause: Table 14.5.5.1
    standing: by_reference
    note: *second_hand
    summary: The critical perimeter of a plain pad lies half the thickness from the column. If it leaves the pad, one-way shear decides.
    when: type == "footing" and is_plain
    gives: b_o_plain
    cases:
      - {when: "given(column_diameter) and column_diameter + h_plain < min(b, length)", value: pi * (column_diameter + h_plain)}
      - when: not given(column_diameter) and column_b + h_plain < b and column_h + h_plain < length
        value: 2 * (column_b + h_plain) + 2 * (column_h + h_plain)
    examples:
      - {given: &pad {<<: *plain, type: footing, b: 3 ft, length: 3 ft, column_b: 6 in, column_h: 8 in, q_u: 10 psi}, expect: 68 in}
      - {given: &round {<<: *plain, type: footing, b: 3 ft, length: 3 ft, column_diameter: 10 in, q_u: 10 psi}, expect: 62.83 in}
      - {given: {<<: *round, column_diameter: 26 in}, expect: not_applicable}
      - {given: {<<: *pad, column_b: 26 in}, expect: not_applicable}
      - {given: {<<: *pad, column_h: 26 in}, expect: not_applicable}

  - id: aci318.plain_punching_shear
    clause: Table 14.5.5.1
    standing: by_reference
    note: *second_hand
    summary: A plain pad is punched by the soil pressure outside that perimeter.
    when: applies(b_o_plain)
    gives: V_punch_plain
    cases:
      - {when: given(column_diameter), value: abs(q_u) * (b * length - pi / 4 * (column_diameter + h_plain)^2)}
      - otherwise: abs(q_u) * (b * length - (column_b + h_plain) * (column_h + h_plain))
    examples:
      - {given: *round, expect: 9.818 kip}
      - {given: *pad, expect: 10.08 kip}

  - id: aci318.plain_punching_stress
    clause: Table 14.5.5.1
    standing: by_reference
    note: *second_hand
    summary: Plain concrete carries twice its one-way stress in punching, and less round a column whose sides are over two to one.
    when: applies(b_o_plain)
    gives: v_plain
    cases:
      - {when: given(column_diameter), value: 2 * 4 / 3 * lambda_c * root_f_c}
      - otherwise: min(1 + 2 * min(column_b, column_h) / max(column_b, column_h), 2) * 4 / 3 * lambda_c * root_f_c
    examples:
      - {given: *round, expect: 146.1 psi}
      - {given: *pad, expect: 146.1 psi}
      - {given: {<<: *pad, column_h: 24 in}, expect: 109.5 psi}

  - id: aci318.plain_punching
    clause: Table 14.5.5.1
    standing: by_reference
    note: *second_hand
    summary: The concrete of a plain pad carries its punching shear.
    when: applies(b_o_plain)
    check: punching.plain
    title: Punching of a plain footing
    demand: V_punch_plain
    capacity: phi_plain * v_plain * b_o_plain * h_plain
    remedy: Thicken the footing or enlarge the column.
    examples:
      - {given: {<<: *pad, V_punch_plain: 59.5 kip}, expect: pass}
      - {given: {<<: *pad, V_punch_plain: 59.7 kip}, expect: fail}

  - id: aci318.plain_pad_with_moment
    clause: Table 14.5.5.1
    standing: assumption
    note: No source at hand treats a column's moment in plain concrete.
    summary: Punching of a plain pad is worked for a concentric load only.
    when: applies(b_o_plain) and takes_a_moment
    check: scope.plain_moment
    title: Column moment on a plain footing
    require: false
    otherwise: review
    remedy: Show that the footing carries the moment in punching.
    examples:
      - {given: {<<: *pad, M_unbalanced: 1 kip-ft}, expect: review}
      - {given: *pad, expect: not_applicable}

  - id: aci318.plain_least_thickness
    clause: "14.3"
    standing: by_reference
    note: *second_hand
    summary: A plain footing is at least 8 in. thick.
    when: is_plain
    check: footing.depth
    title: Least depth of a footing
    overrides: aci318.footing_depth
    demand: {US: 8 in, SI: 200 mm}
    capacity: h
    remedy: Thicken the footing.
    examples:
      - {given: {<<: *plain, h: 8 in}, expect: pass}
      - {given: {<<: *plain, h: 7.95 in}, expect: fail}
      - {given: {<<: *plain, h: 200 mm}, units: SI, expect: pass}
      - {given: {<<: *plain, h: 199 mm}, units: SI, expect: fail}

  - id: aci318.plain_item
    clause: "14.3"
    standing: assumption
    note: ACI 440.1R asks for shrinkage bars in reinforced members only.
    summary: >-
      The footing is checked as plain concrete, and no strength is taken from any bars along it.
      Confirm that those bars or its joints control shrinkage, and that the code allows a plain footing at this site.
    when: is_plain
    checklist: footing.plain
    title: Plain footing
    examples:
      - {given: *plain, expect: applies}
      - {given: {<<: *plain, bars: "#4 @ 8 in"}, expect: not_applicable}

  - id: aci318.may_be_plain
    clause: "14.5"
    standing: assumption
    note: No text prints this advice.
    summary: The footing projects too little to develop the bars across it. It may work as plain concrete, which is checked if bars is given as none.
    when: type == "wall_footing" and at_strength and not applies(is_flush) and embedment_available < 20 * d_b
    advice: footing.plain
    title: A narrow footing may be plain
    examples:
      - {given: {type: wall_footing, bars: "#4 @ 8 in", embedment_available: 9.95 in}, expect: applies}
      - {given: {type: wall_footing, bars: "#4 @ 8 in", embedment_available: 10 in}, expect: not_applicable}

coverage:
  - section: "14.3, 14.5"
    title: Plain concrete footings
    rules: [aci318.plain_thickness, aci318.plain_factor, aci318.plain_flexure, aci318.plain_shear, aci318.plain_least_thickness,
      aci318.plain_perimeter, aci318.plain_punching_shear, aci318.plain_punching_stress, aci318.plain_punching, aci318.plain_pad_with_moment,
      aci318.plain_item, aci318.may_be_plain]
