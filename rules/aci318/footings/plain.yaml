# yaml-language-server: $schema=../../schemas/rules.schema.json
# Chapter 14: a wall footing with no bars across it. The figures are inch-pound, and are converted exactly.
quantities:
  h_plain: {label: Thickness that counts in plain concrete, symbol: h_e, dimension: length}
  phi_plain: {label: Strength reduction factor for plain concrete, symbol: φ_p, dimension: number}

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
      aci318.plain_item, aci318.may_be_plain]
