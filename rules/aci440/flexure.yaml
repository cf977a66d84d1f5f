# yaml-language-server: $schema=../schemas/rules.schema.json
# 7.2. One layer in a rectangle takes the printed equations. Layers and flanges take strain compatibility: see docs/solvers.md.
quantities:
  E_f_inner: {label: Modulus of the inner layers, symbol: "E_f,in", dimension: stress}
  epsilon_limit: {label: Strain at which the outermost layer is spent, symbol: ε_lim, dimension: number}
  concrete_crushes: {label: The concrete crushes before the bars rupture, dimension: flag}
  c_crush: {label: Depth of the neutral axis as the concrete crushes, symbol: c_cu, dimension: length}
  A_f_required: {label: Area of bars that analysis requires, symbol: "A_f,req", dimension: area, per_strip: true}
  s_max_compression_ties: {label: Greatest spacing of ties around compression bars, symbol: "s_max,t", dimension: length}
  redistribution: {label: Moments were redistributed, dimension: flag, input: true, for: [beam, slab, two_way_slab], help: The guide does not allow it with FRP bars.}

sections:
  frp_section:
    {bars: bar_layout, sizes: bar_sizes, gap: layer_gap, area: A_f, d: d, b_w: b_w, b_c: b_c, h_c: h_c,
     beta_1: beta_1, epsilon_cu: epsilon_cu, E: E_f, E_inner: E_f_inner, f_max: "max(E_f, E_f_inner) * epsilon_limit",
     n: n_f, n_inner: E_f_inner / E_c}

rules:
  - id: aci440.reinforcement_ratio
    clause: Eq. (7.2.1a)
    note: The scanned text has h d in the denominator. Every worked example has b d.
    summary: The area of the tension bars over the width of the compression face times the effective depth.
    when: type in members_in_bending
    gives: rho_f
    value: A_f / (b_c * d)
    examples:
      - given: &example_1
          {type: beam, fiber: glass, exposure: interior, f_c: 4000 psi, f_fu_star: 80 ksi, E_f: 6000 ksi,
           b: 10 in, h: 16 in, cover: 1.5 in, stirrups: "#4", bars: "3 #8"}
        expect: 0.01756
        source: Example 1

  - id: aci440.inner_modulus
    clause: "7.2.5.1"
    summary: Each type of bar takes stress by its own modulus.
    when: needs_strain_compatibility
    gives: E_f_inner
    cases:
      - {when: layers_are_of_different_frp, value: inner_E_f}
      - otherwise: E_f
    examples:
      - {given: &layers {<<: *example_1, b: 12 in, h: 23 in, bars: "4 #8 + 4 #8"}, expect: 6000 ksi}
      - {given: &mixed {<<: *layers, inner_fiber: carbon, inner_f_fu_star: 160 ksi, inner_E_f: 20000 ksi}, expect: 20000 ksi}

  - id: aci440.limiting_strain
    clause: "7.2.5.1"
    standing: assumption
    note: The guide gives no procedure for mixed types. Holding the outermost layer to the lesser rupture strain keeps every layer intact.
    summary: The strain in the outermost layer decides the failure mode.
    when: needs_strain_compatibility
    gives: epsilon_limit
    cases:
      - {when: layers_are_of_different_frp, value: "min(epsilon_fu, f_fu_inner / E_f_inner)"}
      - otherwise: epsilon_fu
    examples:
      - {given: *mixed, expect: 0.008}
      - {given: *layers, expect: 0.01067}

  - id: aci440.balanced_depth
    clause: Eq. (7.2.2h)
    summary: The depth of the neutral axis when the concrete crushes just as the bars rupture.
    when: type in members_in_bending
    gives: c_b
    cases:
      - {when: is_one_layer_in_a_rectangle, value: epsilon_cu / (epsilon_cu + epsilon_fu) * d}
      - {otherwise: epsilon_cu / (epsilon_cu + epsilon_limit) * d_t, clause: "7.2.5.1"}
    examples:
      - {given: *layers, expect: 4.5 in}
      - {given: &example_2 {<<: *example_1, bars: "3 #5", f_fu_star: 90 ksi}, expect: 2.74 in, source: Example 2}

  - id: aci440.balanced_ratio
    clause: Eq. (7.2.1b)
    summary: The reinforcement ratio at which the concrete crushes just as the bars rupture.
    when: type in members_in_bending
    gives: rho_fb
    cases:
      - {when: is_one_layer_in_a_rectangle, value: 0.85 * beta_1 * (f_c / f_fu) * (E_f * epsilon_cu / (E_f * epsilon_cu + f_fu))}
      - otherwise: balancing_area(frp_section, c=c_b, block_stress=0.85 * f_c) / (b_c * d)
        clause: "7.2.5.1"
    examples:
      - {given: *layers, expect: 0.011115} # 156.06 kip over a mean stress of 60 ksi, on 12 by 19.5 in.
      - {given: *example_1, expect: 0.00991, source: Example 1}
      - {given: {type: beam, f_c: 5000 psi, f_fu: 300 ksi, E_f: 22000 ksi}, expect: 0.0020, within: 3 %, source: Table 7.2.1}

  - id: aci440.failure_mode
    clause: "7.2.1"
    summary: Above the balanced ratio the concrete crushes. At or below it the bars rupture.
    when: type in members_in_bending
    gives: concrete_crushes
    value: rho_f > rho_fb
    examples:
      - {given: *example_1, expect: true, source: Example 1}
      - {given: {type: beam, rho_f: 0.01, rho_fb: 0.01}, expect: false}

  - id: aci440.crushing_depth
    clause: "7.2.5.1"
    summary: Strain compatibility gives the neutral axis, each layer stressed by its own distance from it. Bars in compression are ignored.
    when: needs_strain_compatibility and concrete_crushes
    gives: c_crush
    value: crushing_depth(frp_section, block_stress=0.85 * f_c)
    examples:
      - {given: *layers, expect: 6.524 in} # the root of 34.68 c² = 113.76 (19.5 − c)
      - {given: {<<: *example_1, b_f: 14 in, h_f: 1 in}, expect: 3.5956 in, within: 0.05 %} # (28.9 c + 13.6) c = 42.66 (13.5 − c)

  - id: aci440.bar_stress
    clause: Eq. (7.2.2d)
    summary: The stress in the outermost bars at nominal strength, which is their design strength if they rupture.
    when: type in members_in_bending
    gives: f_f
    cases:
      - when: is_one_layer_in_a_rectangle and concrete_crushes
        value: min(sqrt((E_f * epsilon_cu)^2 / 4 + 0.85 * beta_1 * f_c / rho_f * E_f * epsilon_cu) - 0.5 * E_f * epsilon_cu, f_fu)
      - {when: is_one_layer_in_a_rectangle, value: f_fu, clause: "7.2.2"}
      - {when: concrete_crushes, value: E_f * epsilon_cu * (d_t - c_crush) / c_crush, clause: Eq. (7.2.2c)}
      - {otherwise: E_f * epsilon_limit, clause: "7.2.5.1"}
    examples:
      - {given: *layers, expect: 38.56 ksi}
      - {given: &light_layers {<<: *layers, bars: "2 #5 + 2 #5"}, expect: 64 ksi}
      - {given: *example_1, expect: 46.2 ksi, within: 0.2 %, source: Example 1}
      - {given: *example_2, expect: 72 ksi, source: Example 2}

  - id: aci440.block_depth
    clause: Eq. (7.2.2b)
    summary: The depth of the stress block. When the bars rupture it is taken, on the safe side, as that at balance.
    when: type in members_in_bending
    gives: a
    cases:
      - {when: is_one_layer_in_a_rectangle and concrete_crushes, value: A_f * f_f / (0.85 * f_c * b_c)}
      - {when: concrete_crushes, value: beta_1 * c_crush, clause: "7.2.5.1"}
      - {otherwise: beta_1 * c_b, clause: "7.2.2"}
    examples:
      - {given: *example_2, expect: 2.327 in}
      - {given: *layers, expect: 5.545 in}
      - {given: *example_1, expect: 3.22 in, source: Example 1}

  - id: aci440.neutral_axis
    clause: Fig. 7.2
    summary: The depth of the neutral axis that goes with the stress block.
    when: type in members_in_bending
    gives: c
    value: a / beta_1
    examples:
      - {given: *example_1, expect: 3.788 in}

  - id: aci440.nominal_moment
    clause: Eq. (7.2.2a)
    summary: The force in the tension bars times its lever arm. FRP bars in compression add nothing.
    when: type in members_in_bending
    gives: M_n
    cases:
      - {when: is_one_layer_in_a_rectangle and concrete_crushes, value: A_f * f_f * (d - a / 2)}
      - {when: is_one_layer_in_a_rectangle, value: A_f * f_fu * (d - beta_1 * c_b / 2), clause: Eq. (7.2.2g)}
      - otherwise: section_moment(frp_section, c=c)
        clause: "7.2.5.1"
    examples:
      - {given: *layers, expect: 3802.1 kip-in, within: 0.01 %} # 121.85 kip at 17.727 in. and 104.41 kip at 15.727 in.
      - {given: {<<: *example_1, b_f: 30 in, h_f: 4 in}, expect: 1857 kip-in} # 151.68 kip at 12.241 in.
      - {given: *example_1, expect: 108.5 kip-ft, source: Example 1}
      - {given: *example_2, expect: 69.9 kip-ft, source: Example 2}

  - id: aci440.flexure_factor
    clause: Eq. (7.2.3)
    summary: The strength reduction factor rises from 0.55, where the bars rupture, to 0.65 at 1.4 times the balanced ratio.
    when: type in members_in_bending
    gives: phi
    cases:
      - {when: rho_f <= rho_fb, value: 0.55}
      - {when: rho_f < 1.4 * rho_fb, value: 0.3 + 0.25 * rho_f / rho_fb}
      - otherwise: 0.65
    examples:
      - {given: {type: beam, rho_f: 0.0095, rho_fb: 0.01}, expect: 0.55}
      - {given: {type: beam, rho_f: 0.0105, rho_fb: 0.01}, expect: 0.5625}
      - {given: {type: beam, rho_f: 0.0135, rho_fb: 0.01}, expect: 0.6375}
      - {given: {type: beam, rho_f: 0.0145, rho_fb: 0.01}, expect: 0.65}

  - id: aci440.design_moment
    clause: "7.2"
    summary: The design flexural strength. A face with no bars has none.
    when: type in members_in_bending
    gives: phi_M_n
    cases:
      - {when: has_tension_bars and is_none(tension_bars), value: 0}
      - otherwise: phi * M_n
    examples:
      - {given: {type: beam, bars: none}, expect: 0 kip-ft}
      - {given: *example_1, expect: 70.5 kip-ft, source: Example 1}

  - id: aci440.flexural_strength
    clause: Eq. (7.2)
    summary: The design flexural strength covers the factored moment.
    when: type in members_in_bending and at_strength
    check: flexure.strength
    title: Flexural strength
    demand: abs(M_u)
    capacity: phi_M_n
    remedy: Add tension bars on this face, deepen the section, or use stronger concrete.
    examples:
      - {given: {<<: *example_1, M_u: 70 kip-ft}, expect: {status: pass, ratio: 0.993}}
      - {given: {type: slab, phi_M_n: 10 kip-ft, M_u: -10.1 kip-ft}, expect: fail}
      - {given: *example_1, expect: {missing: [M_u]}}

  - id: aci440.minimum_area
    clause: Eq. (7.2.4)
    summary: A beam whose bars would rupture needs enough of them not to fail as soon as it cracks.
    when: type == "beam" and not concrete_crushes
    gives: A_f_min
    value:
      US: max(4.9 * sqrt_psi(f_c), 330 psi) / f_fu * b_w * d
      SI: max(0.41 * sqrt_MPa(f_c), 2.3 MPa) / f_fu * b_w * d
    examples:
      - {given: *example_2, expect: 0.63 in2, source: Example 2}
      - {given: {<<: *example_2, f_c: 6400 psi}, expect: 0.7452 in2}
      - {given: &metric {type: beam, concrete_crushes: false, f_c: 25 MPa, f_fu: 500 MPa, b: 200 mm, d: 500 mm}, units: SI, expect: 460 mm2}
      - {given: {<<: *metric, f_c: 49 MPa}, units: SI, expect: 574 mm2}
      - {given: *example_1, expect: not_applicable, source: Example 1}

  - id: aci440.minimum_slab_area
    clause: Eq. (9.1)
    summary: A slab or footing has at least the shrinkage and temperature ratio on its gross section, as Example 4 takes it.
    when: type in slabs_and_footings
    gives: A_f_min
    value: rho_ts * b_w * h
    examples:
      - {given: {type: slab, h: 12 in, rho_ts: 0.0036}, expect: 0.52 in2, source: Example 4}

  - id: aci440.required_area
    clause: "7.2.4"
    summary: When the bars rupture, strength is in proportion to their area, which gives the area that the moment requires.
    when: type == "beam" and applies(A_f_min) and A_f < A_f_min
    gives: A_f_required
    value: A_f * abs(M_u) / phi_M_n
    examples:
      - {given: &sparse {type: beam, A_f: 0.4 in2, A_f_min: 0.6 in2, phi_M_n: 20 kip-ft, M_u: 15 kip-ft}, expect: 0.3 in2}

  - id: aci440.minimum_reinforcement
    clause: "7.2.4"
    summary: The tension bars are at least the minimum area.
    when: type in members_in_bending and at_strength and applies(A_f_min)
    check: flexure.minimum
    title: Minimum flexural reinforcement
    demand: A_f_min
    capacity: A_f
    remedy: Add tension bars up to the minimum area.
    examples:
      - {given: *example_2, expect: pass, source: Example 2}
      - {given: {type: slab, A_f_min: 0.52 in2, A_f: 0.51 in2}, expect: fail}
      - {given: *example_1, expect: not_applicable, source: Example 1}

  - id: aci440.minimum_exemption
    clause: "7.2.4"
    summary: A beam may have less than the minimum area if every section has a third more than analysis requires.
    when: type == "beam" and at_strength and applies(A_f_required)
    overrides: aci440.minimum_reinforcement
    check: flexure.minimum
    title: Minimum flexural reinforcement
    demand: min(A_f_min, 4 / 3 * A_f_required)
    capacity: A_f
    remedy: Add tension bars up to the minimum area, or to a third more than the moment requires.
    examples:
      - {given: *sparse, expect: {status: pass, ratio: 1.0}}
      - {given: {<<: *sparse, M_u: 15.2 kip-ft}, expect: fail}

  - id: aci440.redistribution
    clause: "7.2.5.2"
    summary: FRP bars form no plastic hinges, so moments are not redistributed.
    when: given(redistribution)
    check: flexure.redistribution
    title: Moment redistribution
    require: not redistribution
    remedy: Design for the moments of an elastic analysis.
    examples:
      - {given: {redistribution: true}, expect: fail}
      - {given: {redistribution: false}, expect: pass}

  - id: aci440.redistribution_item
    clause: "7.2.5.2"
    summary: Confirm that the moments come from an elastic analysis, with no redistribution.
    when: >-
      type in beams_and_suspended_slabs and not given(redistribution) and not applies(has_span_load) and not needs_analysis
      and not (given(support) and support in ["simple", "cantilever"])
    checklist: flexure.redistribution
    title: Moment redistribution
    examples:
      - {given: {type: beam, support: one_end_continuous}, expect: applies}
      - {given: {type: beam, support: simple}, expect: not_applicable}

  - id: aci440.compression_tie_spacing
    clause: "7.2.5.3"
    summary: Ties around bars in compression are no further apart than the least side, 16 bar diameters or 48 tie diameters.
    when: type == "beam" and has_bars_in_compression and not is_none(shear_bars)
    gives: s_max_compression_ties
    value: min(b, h, 16 * smallest_diameter(compression_bars, bar_sizes), 48 * d_v)
    examples:
      - {given: &doubly {type: beam, b: 30 in, h: 30 in, face: bottom, top_bars: "2 #5", stirrups: "#3 @ 10 in"}, expect: 10 in}
      - {given: {<<: *doubly, top_bars: "2 #10"}, expect: 18 in}
      - {given: {<<: *doubly, b: 8 in}, expect: 8 in}

  - id: aci440.compression_ties
    clause: "7.2.5.3"
    summary: Bars in the compression zone of a beam are tied against buckling.
    when: type == "beam" and at_strength and applies(s_max_compression_ties)
    check: detailing.compression_ties
    title: Ties around compression bars
    demand: s_v
    capacity: s_max_compression_ties
    remedy: Close up the stirrups wherever bars lie in the compression zone, or use larger bars there.
    examples:
      - {given: *doubly, expect: pass}
      - {given: {<<: *doubly, stirrups: "#3 @ 10.5 in"}, expect: fail}

  - id: aci440.untied_compression_bars
    clause: "7.2.5.3"
    summary: Confinement is to be considered for bars in the compression zone, and this beam has no stirrups.
    when: type == "beam" and at_strength and has_bars_in_compression and is_none(shear_bars) and not applies(s_max_compression_ties)
    check: detailing.compression_ties
    title: Ties around compression bars
    require: false
    otherwise: review
    remedy: Enclose the compression bars in closed stirrups, or show that they need none.
    examples:
      - {given: {<<: *doubly, stirrups: none}, expect: review}
      - {given: *doubly, expect: not_applicable}
