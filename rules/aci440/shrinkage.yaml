# yaml-language-server: $schema=../schemas/rules.schema.json
# Chapter 9 and Appendix A
quantities:
  A_f_ts: {label: Shrinkage and temperature bars required, symbol: "A_f,ts", dimension: area, per_strip: true}
  s_max_ts: {label: Greatest spacing of shrinkage bars, symbol: "s_max,ts", dimension: length}
  w_slab: {label: Weight of the slab, symbol: w_slab, dimension: area_load}
  subgrade_friction: {label: Coefficient of subgrade friction, symbol: μ, dimension: number, input: true, range: [0.3, 5], for: [slab_on_ground], help: The guide recommends 1.5 for floors on ground.}

conditions:
  transverse_bars_are_rated_by_size: type == "slab" and applies(transverse_f_fu_star)

rules:
  - id: aci440.shrinkage_ratio
    clause: Eq. (9.1)
    summary: The ratio for steel, scaled by the bar's strength and stiffness, and held between 0.0014 and 0.0036.
    when: type in slabs_and_footings
    gives: rho_ts
    cases:
      - when: transverse_bars_are_rated_by_size
        value:
          US: min(max(0.0018 * (60000 psi / (C_E * transverse_f_fu_star)) * (E_s / transverse_E_f), 0.0014), 0.0036)
          SI: min(max(0.0018 * (414 MPa / (C_E * transverse_f_fu_star)) * (E_s / transverse_E_f), 0.0014), 0.0036)
      - otherwise:
          US: min(max(0.0018 * (60000 psi / f_fu) * (E_s / E_f), 0.0014), 0.0036)
          SI: min(max(0.0018 * (414 MPa / f_fu) * (E_s / E_f), 0.0014), 0.0036)
    examples:
      - {given: &by_size {type: slab, C_E: 0.8, transverse_f_fu_star: 150 ksi, transverse_E_f: 10000 ksi}, expect: 0.00261}
      - {given: {<<: *by_size, transverse_E_f: 6000 ksi}, expect: 0.0036}
      - {given: {<<: *by_size, transverse_E_f: 22000 ksi}, expect: 0.0014}
      - {given: *by_size, units: SI, expect: 0.00261}
      - {given: {<<: *by_size, transverse_E_f: 6000 ksi}, units: SI, expect: 0.0036}
      - {given: {<<: *by_size, transverse_E_f: 22000 ksi}, units: SI, expect: 0.0014}
      - {given: {type: slab, f_fu: 76 ksi, E_f: 6000 ksi}, expect: 0.0036, source: Example 4}
      - {given: {type: slab, f_fu: 120 ksi, E_f: 10000 ksi}, expect: 0.00261}
      - {given: {type: footing, f_fu: 300 ksi, E_f: 22000 ksi}, expect: 0.0014}
      - {given: {type: slab, f_fu: 500 MPa, E_f: 40 GPa}, units: SI, expect: 0.0036}
      - {given: {type: slab, f_fu: 828 MPa, E_f: 80 GPa}, units: SI, expect: 0.00225}
      - {given: {type: slab, f_fu: 2000 MPa, E_f: 150 GPa}, units: SI, expect: 0.0014}

  - id: aci440.shrinkage_area
    clause: "9.1"
    summary: The ratio is on the gross section of the strip.
    when: type == "slab" or type == "two_way_slab" and applies(transverse_bars) or type == "wall_footing" and not applies(bars_are_nominal)
    gives: A_f_ts
    value: rho_ts * b_w * h
    examples:
      - {given: &example_4 {type: slab, h: 7 in, rho_ts: 0.0036, transverse_bars: "#4 @ 7.9 in"}, expect: 0.3024 in2, source: Example 4}
      - {given: {<<: *example_4, type: two_way_slab}, expect: 0.3024 in2}
      - {given: {type: wall_footing, b_w: 12 in, h: 10 in, rho_ts: 0.0036, bars: "#5 @ 12 in"}, expect: 0.432 in2}
      - {given: {type: beam, b_w: 12 in, h: 10 in, rho_ts: 0.0036}, expect: not_applicable}

  - id: aci440.shrinkage_bars
    clause: "9.1"
    summary: A slab has shrinkage and temperature bars across its main bars.
    when: applies(A_f_ts)
    check: shrinkage.ratio
    title: Shrinkage and temperature reinforcement
    demand: A_f_ts
    capacity: A_transverse
    remedy: Use larger transverse bars or close them up.
    examples:
      - {given: *example_4, expect: pass}
      - {given: {<<: *example_4, transverse_bars: "#4 @ 8.1 in"}, expect: fail}

  - id: aci440.shrinkage_spacing_limit
    clause: "9.1"
    summary: Shrinkage and temperature bars are no further apart than three times the thickness or 12 in.
    when: type in slabs_and_footings
    gives: s_max_ts
    value: {US: "min(3 * h, 12 in)", SI: "min(3 * h, 300 mm)"}
    examples:
      - {given: {type: slab, h: 3.5 in}, expect: 10.5 in}
      - {given: {type: slab, h: 7 in}, expect: 12 in}
      - {given: {type: slab, h: 90 mm}, units: SI, expect: 270 mm}
      - {given: {type: slab, h: 200 mm}, units: SI, expect: 300 mm}

  - id: aci440.shrinkage_spacing
    clause: "9.1"
    note: The clause is written for slabs. Two-way slabs and footings take its ratio as their minimum, so they take its spacing too.
    summary: The bars that control shrinkage are within the spacing limit. In a two-way slab or a footing the main bars do that too.
    when: applies(s_max_ts) and applies(s_shrinkage)
    check: shrinkage.spacing
    title: Spacing of shrinkage and temperature bars
    demand: s_shrinkage
    capacity: s_max_ts
    remedy: Close up the bars.
    examples:
      - {given: {<<: *example_4, transverse_bars: "#5 @ 12 in"}, expect: pass}
      - {given: {<<: *example_4, transverse_bars: "#5 @ 12.5 in"}, expect: fail}

  - id: aci440.usual_friction
    clause: "A.2"
    summary: The recommended coefficient of friction for floors on ground.
    when: type == "slab_on_ground"
    gives: subgrade_friction
    default: true
    value: 1.5
    examples:
      - {given: {type: slab_on_ground}, expect: 1.5}

  - id: aci440.slab_weight
    clause: "A.2"
    summary: The dead weight of the slab.
    when: type == "slab_on_ground"
    gives: w_slab
    value: unit_weight * h
    examples:
      - {given: &ground {type: slab_on_ground, h: 6 in, E_f: 6250 ksi, joint_spacing: 20 ft, bars: "#4 @ 16 in"}, expect: 75 psf}

  - id: aci440.subgrade_drag
    clause: Eq. (A.2b)
    summary: The bars drag half the slab between joints over the subgrade, at a strain of no more than 0.0012.
    when: type == "slab_on_ground"
    gives: A_f_sh
    value: subgrade_friction * joint_spacing * w_slab * b_w / (2 * 0.0012 * E_f)
    examples:
      - {given: *ground, expect: 0.15 in2}

  - id: aci440.ground_bars
    clause: Eq. (A.2b)
    summary: A slab on ground has the shrinkage bars that its joint spacing calls for.
    when: type == "slab_on_ground" and not (given(bars) and is_none(bars))
    check: ground.shrinkage
    title: Shrinkage bars of a slab on ground
    demand: A_f_sh
    capacity: A_f
    remedy: Add bars, or put the joints closer together.
    examples:
      - {given: *ground, expect: {status: pass, ratio: 1.0}}
      - {given: {<<: *ground, bars: "#4 @ 17 in"}, expect: fail}

  - id: aci440.plain_ground_slab
    clause: "A.1"
    summary: A slab on ground with no bars is plain concrete, which the guide leaves to ACI 360R.
    when: type == "slab_on_ground" and given(bars) and is_none(bars)
    check: ground.shrinkage
    title: Shrinkage bars of a slab on ground
    require: false
    otherwise: review
    remedy: Justify the thickness and joint spacing by ACI 360R.
    examples:
      - {given: {<<: *ground, bars: none}, expect: review}

  - id: aci440.ground_transverse_bars
    clause: Eq. (A.2b)
    summary: The bars in the other direction carry the same drag.
    when: type == "slab_on_ground" and given(transverse_bars)
    check: ground.transverse
    title: Transverse bars of a slab on ground
    demand: A_f_sh
    capacity: A_transverse
    remedy: Add transverse bars, or put the joints closer together.
    examples:
      - {given: {<<: *ground, transverse_bars: "#4 @ 16 in"}, expect: pass}
      - {given: {<<: *ground, transverse_bars: "#4 @ 17 in"}, expect: fail}

  - id: aci440.ground_friction
    clause: "A.2"
    summary: Bars that are enough only with less friction than the guide recommends need evidence of the slip layer.
    when: type == "slab_on_ground" and subgrade_friction < 1.5
    check: ground.friction
    title: Subgrade friction relied on
    demand: A_f_sh * 1.5 / subgrade_friction
    capacity: A_f
    otherwise: review
    remedy: Submit the basis for the coefficient, or size the bars for 1.5.
    examples:
      - {given: {<<: *ground, subgrade_friction: 1.4, bars: "#4 @ 17 in"}, expect: {status: review, ratio: 1.0625}}
      - {given: *ground, expect: not_applicable}

  - id: aci440.ground_bar_position
    clause: "A.2"
    summary: The bars of a slab on ground lie in its upper half.
    when: type == "slab_on_ground" and given(top_cover) and given(bars) and not is_none(bars)
    check: ground.bar_position
    title: Depth of the bars in a slab on ground
    demand: top_cover + d_b / 2
    capacity: h / 2
    remedy: Raise the bars.
    examples:
      - {given: {<<: *ground, top_cover: 2.75 in}, expect: {status: pass, ratio: 1.0}}
      - {given: {<<: *ground, top_cover: 2.8 in}, expect: fail}

  - id: aci440.ground_item
    clause: "A.2"
    summary: >-
      Confirm that the thickness was set as for plain concrete that stays uncracked under load,
      and that the bars run both ways in the upper half of the slab.
    when: type == "slab_on_ground"
    checklist: ground.thickness
    title: Thickness and bar position of a slab on ground
    examples:
      - {given: *ground, expect: applies}

agreements:
  - {quantity: rho_ts, reason: "Both print Eq. (9.1). The guide's form for bars rated by size gives the same for a bar sold in one size."}
