# yaml-language-server: $schema=../schemas/rules.schema.json
# Punching, flatwork and light-frame footings. Otherwise beams, slabs and footings follow ACI 440.1R.
quantities:
  prescriptive: {label: Prescriptive light-frame footing, dimension: flag, input: true, for: [footings], help: True where the bars replace the steel of a footing taken from the code's tables.}
  s_max_ground: {label: Greatest spacing of bars in a slab on ground, symbol: "s_max,sh", dimension: length}

rules:
  - id: gatorbar.punching_stress
    clause: 5.1.1
    summary: Slabs and footings follow chapter 8 of ACI 440.1R, whose Eq. (8.4a) gives the punching strength.
    when: &punched applies(punches) and punches
    gives: v_c_punch
    governs_over: gatorbar.punching_stress_with_floor
    cases:
      - when: concrete_is_lightweight
        value: {US: 10 * lambda_v * sqrt_psi(f_c) * k_punch, SI: 4 / 5 * lambda_v * sqrt_MPa(f_c) * k_punch}
      - otherwise: {US: 10 * sqrt_psi(f_c) * k_punch, SI: 4 / 5 * sqrt_MPa(f_c) * k_punch}
    examples:
      - {given: &slab {type: two_way_slab, f_c: 4900 psi, k_punch: 0.1, d_punch: 8 in}, expect: 70 psi}
      - {given: {<<: *slab, lambda_v: 0.8}, expect: 56 psi}
      - {given: {<<: *slab, f_c: 25 MPa}, units: SI, expect: 0.4 MPa}
      - {given: {<<: *slab, f_c: 25 MPa, lambda_v: 0.8}, units: SI, expect: 0.32 MPa}

  - id: gatorbar.punching_stress_with_floor
    clause: 5.3.5.3
    summary: The column chapter gives the punching stress a floor of 1.6 √f'c, and reduces it for size in deep slabs.
    when: *punched
    gives: v_c_punch
    value: max(10 * k_punch, 1.6) * min(2 / sqrt(1 + d_punch / (10 in)), 1.0) * sqrt_psi(f_c)
    examples:
      - {given: *slab, expect: 112 psi}
      - {given: {<<: *slab, k_punch: 0.3, d_punch: 80 in}, expect: 140 psi}

  - id: gatorbar.ground_spacing
    clause: "5.5"
    summary: The spacing at which the bars called out give the area that the subgrade drag equation asks for.
    when: &reinforced type == "slab_on_ground" and not is_none(bars)
    gives: s_max_ground
    governs_over: gatorbar.recommended_ground_spacing
    value: bar_area(bars, bar_sizes) * b_w / A_f_sh
    examples:
      - {given: &ground {type: slab_on_ground, bars: "#3 @ 24 in", h: 6 in, unit_weight: 145 pcf, joint_spacing: 10 ft}, expect: 19.9 in, source: "5.5"}
      - {given: {<<: *ground, h: 4 in}, expect: 29.9 in, within: 1 %, source: "5.5"}
      - {given: {<<: *ground, h: 8 in}, expect: 15 in, within: 1 %, source: "5.5"}

  - id: gatorbar.recommended_ground_spacing
    clause: 5.5, recommendation
    summary: From field experience, the manufacturer recommends spacings up to these for slabs of 4, 6 and 8 in. No check relies on them.
    own_product: true
    when: *reinforced
    gives: s_max_ground
    cases:
      - {when: "h == 4 in and in_sizes(bars, evaluated_sizes)", value: 30 in}
      - {when: "h == 6 in and in_sizes(bars, evaluated_sizes)", value: 24 in}
      - {when: "h == 8 in and in_sizes(bars, evaluated_sizes)", value: 18 in}
      - {when: h == 6 in, value: 30 in}
      - {when: h == 8 in, value: 24 in}
    examples:
      - {given: {<<: *ground, h: 4 in}, expect: 30 in}
      - {given: *ground, expect: 24 in}
      - {given: {<<: *ground, h: 8 in}, expect: 18 in}
      - {given: {<<: *ground, bars: "#4 @ 24 in"}, expect: 30 in}
      - {given: {<<: *ground, bars: "#4 @ 24 in", h: 8 in}, expect: 24 in}
      - {given: {<<: *ground, h: 5 in}, expect: not_applicable}

  - id: gatorbar.ground_advice
    clause: "5.5"
    summary: >-
      As a starting point the manufacturer recommends No. 3 bars at 24 to 30 in. in a 4 in. slab, 18 to 24 in. in a 6 in. slab and 12 to 18 in. in an 8 in. slab.
      The wider of these can exceed what the equation allows, and the equation governs.
    own_product: true
    when: *reinforced
    advice: ground.recommended_spacing
    figures: [s_max_ground]
    examples:
      - {given: *ground, expect: applies}
      - {given: {<<: *ground, bars: none}, expect: not_applicable}

  - id: gatorbar.is_prescriptive
    clause: "5.6"
    summary: A prescriptive footing for light-frame construction is taken from the code's tables, so it is not calculated.
    own_product: true
    when: type in footings and given(prescriptive) and prescriptive
    gives: is_prescriptive
    value: true
    examples:
      - {given: {type: wall_footing, prescriptive: true}, expect: true}
      - {given: {type: footing, prescriptive: false}, expect: not_applicable}

  - id: gatorbar.designed_footing
    clause: 5.1.1
    summary: Every footing is designed to chapters 7 and 8 of ACI 440.1R, so one that only swaps bars in a prescriptive footing is for review.
    own_product: true
    when: &prescriptive applies(is_prescriptive)
    check: footing.prescriptive
    title: &title Bars swapped into a prescriptive footing
    governs_over: gatorbar.prescriptive_footing
    require: false
    otherwise: review
    remedy: Design the footing by calculation, or ask the building official to accept the swap.
    examples:
      - {given: &footing {type: footing, prescriptive: true, bars: "2 #3"}, expect: review}
      - {given: {<<: *footing, prescriptive: false}, expect: not_applicable}

  - id: gatorbar.prescriptive_footing
    clause: "5.6"
    summary: In prescriptive footings for light-frame construction, No. 3 may replace No. 4 steel and No. 4 may replace No. 5.
    own_product: true
    when: *prescriptive
    check: footing.prescriptive
    title: *title
    require: >-
      has_bars_along_the_wall and in_sizes(longitudinal_bars, bar_sizes) or given(bars) and not is_none(bars) and in_sizes(bars, bar_sizes)
    remedy: Replace each No. 4 steel bar with a No. 3, and each No. 5 with a No. 4.
    examples:
      - {given: *footing, expect: pass}
      - {given: {<<: *footing, bars: none}, expect: fail}
      - {given: {type: wall_footing, prescriptive: true, longitudinal_bars: "2 #3"}, expect: pass}

coverage:
  - {section: "5.6, scope", title: Prescriptive footings, rules: [gatorbar.is_prescriptive]}
