# yaml-language-server: $schema=../schemas/rules.schema.json
# 10.1. The lengths serve columns and walls too; the checks here are for the other types.
quantities:
  is_hooked: {label: The tension bars end in hooks, dimension: flag}
  l_e_min: {label: Least embedment of a straight bar, symbol: "ℓ_e,min", dimension: length}
  f_fe: {label: Bar stress that the embedment can develop, symbol: f_fe, dimension: stress}
  c_bond: {label: Depth of the neutral axis when bond fails, symbol: "c_b,e", dimension: length}
  phi_M_n_bond: {label: Design flexural strength limited by bond, symbol: "φ M_n,e", dimension: moment, per_strip: true}

rules:
  - id: aci440.top_cast
    clause: "10.1.1"
    summary: A horizontal bar is a top bar if more than 12 in. of concrete is cast below it.
    when: type in members_in_bending
    gives: is_top_cast
    value: {US: face == "top" and h - bar_cover - d_b > 12 in, SI: face == "top" and h - bar_cover - d_b > 300 mm}
    examples:
      - {given: {type: slab, h: 13.8 in, cover: 0.75 in, top_bars: "#8 @ 4 in"}, expect: true}
      - {given: {type: slab, h: 13.75 in, cover: 0.75 in, top_bars: "#8 @ 4 in"}, expect: false}
      - {given: {type: slab, h: 20 in, cover: 0.75 in, bars: "#8 @ 4 in"}, expect: false}
      - {given: {type: slab, h: 346 mm, cover: 20 mm, top_bars: No. 25 @ 100 mm}, units: SI, expect: true}
      - {given: {type: slab, h: 345 mm, cover: 20 mm, top_bars: No. 25 @ 100 mm}, units: SI, expect: false}

  - id: aci440.location_factor
    clause: "10.1.1"
    summary: Top bars bond less well. The vertical bars of a column or wall are never top bars.
    when: type != "slab_on_ground"
    gives: alpha
    cases:
      - {when: applies(is_top_cast) and is_top_cast, value: 1.5}
      - otherwise: 1.0
    examples:
      - given: &example_10
          {type: beam, f_c: 4000 psi, f_fu: 64 ksi, E_f: 6000 ksi, b: 12 in, h: 30 in, cover: 2 in, top_bars: "4 #8", M_u: -130 kip-ft}
        expect: 1.5
        source: Example 10
      - {given: {type: wall, is_top_cast: false}, expect: 1.0}

  - id: aci440.bond_cover
    clause: "10.1"
    summary: Bond depends on the least of the covers to the center of the bar and half the spacing, up to 3.5 bar diameters.
    when: type != "slab_on_ground"
    gives: C_over_d_b
    cases:
      - {when: type in columns_and_walls, value: "min(min(d_c, s_bar / 2) / d_b, 3.5)"}
      - {when: type in beams_and_footings, value: "min(min(bar_cover + d_b_bond / 2, side_cover + d_b_bond / 2, s_bond / 2) / d_b_bond, 3.5)"}
      - otherwise: min(min(bar_cover + d_b_bond / 2, s_bond / 2) / d_b_bond, 3.5)
    examples:
      - {given: {type: wall, d_c: 3 in, s_bar: 4 in, d_b: 1 in}, expect: 2}
      - {given: {type: wall, d_c: 3 in, s_bar: 12 in, d_b: 0.5 in}, expect: 3.5}
      - {given: *example_10, expect: 1.17, source: Example 10}
      - {given: &wide {type: beam, bar_cover: 2 in, side_cover: 3 in, s_bar: 12 in, d_b: 1 in}, expect: 2.5}
      - {given: {<<: *wide, side_cover: 1.5 in}, expect: 2}
      - {given: {<<: *wide, d_b: 0.5 in}, expect: 3.5}
      - {given: {<<: *wide, type: slab, bar_cover: 0.75 in}, expect: 1.25, source: Example 9}
      - {given: {<<: *wide, type: slab, s_bar: 4 in}, expect: 2}
      - {given: {<<: *wide, type: slab, d_b: 0.5 in}, expect: 3.5}

  - id: aci440.stress_to_develop
    clause: "10.3"
    summary: A bar need only develop the stress that it reaches at the nominal strength of the section.
    when: type in members_in_bending
    gives: f_fr
    cases:
      - {when: layers_are_of_different_frp, value: "max(f_f, f_f * E_f_inner / E_f)", clause: "7.2.5.1"}
      - otherwise: f_f
    examples:
      - {given: {type: beam, f_f: 30 ksi, C_E_inner: 1, E_f_inner: 12000 ksi, E_f: 6000 ksi}, expect: 60 ksi}
      - {given: *example_10, expect: 64 ksi, source: Example 10}

  - id: aci440.development_length
    clause: Eq. (10.3a)
    summary: The straight length over which bond develops the required stress. It is the same for glass, aramid and carbon.
    when: type != "slab_on_ground"
    gives: l_d
    value:
      US: max((alpha * f_fr / sqrt_psi(f_c) - 340) / (13.6 + C_over_d_b) * d_b_bond, 0)
      SI: max((alpha * f_fr / (0.083 * sqrt_MPa(f_c)) - 340) / (13.6 + C_over_d_b) * d_b_bond, 0)
    examples:
      - {given: *example_10, expect: 79.5 in, source: Example 10}
      - {given: {<<: *example_10, f_fr: 10 ksi}, expect: 0 in}
      - given: &metric {type: beam, alpha: 1, f_fr: 415 MPa, f_fu: 600 MPa, f_c: 25 MPa, C_over_d_b: 2.9, d_b: 20 mm, embedment: 600 mm}
        units: SI
        expect: 800 mm
      - {given: {<<: *metric, f_fr: 100 MPa}, units: SI, expect: 0 mm}

  - id: aci440.is_hooked
    clause: "10.2"
    summary: Bars are straight unless the design gives them hooks.
    when: type in members_in_bending
    gives: is_hooked
    value: given(bar_end) and bar_end != "straight"
    examples:
      - {given: {type: beam, bar_end: hook_90}, expect: true}
      - {given: {type: beam}, expect: false}

  - id: aci440.least_embedment
    clause: "10.1"
    summary: A straight bar is embedded for at least 20 diameters.
    when: type != "slab_on_ground"
    gives: l_e_min
    value: 20 * d_b_bond
    examples:
      - {given: {type: beam, d_b: 1 in}, expect: 20 in}

  - id: aci440.developable_stress
    clause: Eq. (10.1c)
    summary: The stress that a straight embedment can develop, where that is less than the section needs.
    when: type in members_in_bending and l_e_min <= l_e < l_d
    gives: f_fe
    value:
      US: min(sqrt_psi(f_c) / alpha * (13.6 * l_e / d_b_bond + C_over_d_b * l_e / d_b_bond + 340), f_fu)
      SI: min(0.083 * sqrt_MPa(f_c) / alpha * (13.6 * l_e / d_b_bond + C_over_d_b * l_e / d_b_bond + 340), f_fu)
    examples:
      - {given: &short {<<: *example_10, embedment: 40 in}, expect: 39.24 ksi}
      - {given: {<<: *example_10, embedment: 20 in}, expect: 26.79 ksi}
      - {given: {<<: *example_10, embedment: 19.9 in}, expect: not_applicable}
      - {given: {<<: *example_10, embedment: 80 in}, expect: not_applicable}
      - {given: *metric, units: SI, expect: 346.5 MPa}

  - id: aci440.bond_depth
    clause: "10.1.3"
    summary: Eq. (7.2.2h), with the strain that bond allows in place of the rupture strain.
    when: bond_limits_the_stress
    gives: c_bond
    cases:
      - when: is_one_layer_in_a_rectangle
        value: epsilon_cu / (epsilon_cu + min(f_fe, f_fr) / E_f) * d
      - otherwise: epsilon_cu / (epsilon_cu + min(f_fe, f_fr) / max(E_f, E_f_inner)) * d_t
    examples:
      - {given: &layers {<<: *short, top_bars: "2 #8 + 2 #8", f_fe: 36 ksi}, expect: 9.167 in}
      - {given: *short, expect: 8.648 in}

  - id: aci440.bond_moment
    clause: "10.1.3"
    summary: Where bond fails first, the strength is Eq. (7.2.2g) at the stress that can be developed, with a factor of 0.55.
    when: bond_limits_the_stress
    gives: phi_M_n_bond
    cases:
      - when: is_one_layer_in_a_rectangle
        value: 0.55 * A_f * min(f_fe, f_fr) * (d - beta_1 * c_bond / 2)
      - otherwise: 0.55 * section_moment(frp_section, c=c_bond, f_max=f_fe)
    examples:
      - {given: *layers, expect: 1341 kip-in} # 56.88 kip at 23.604 in. and 50.67 kip at 21.604 in.
      - {given: *short, expect: 135.4 kip-ft}

  - id: aci440.straight_development
    clause: "10.1"
    summary: A straight bar is embedded for its development length, and never for less than 20 diameters.
    when: type in members_in_bending and develops and not applies(is_flush)
    check: development.length
    title: Development of the tension bars
    demand: max(l_d, l_e_min)
    capacity: l_e
    remedy: Lengthen the embedment, use more and smaller bars, or hook the ends.
    examples:
      - {given: {<<: *example_10, embedment: 80 in}, expect: pass, source: Example 10}
      - {given: {<<: *example_10, l_d: 10 in, embedment: 19 in}, expect: {status: fail, ratio: 1.053}}
      - {given: *example_10, expect: {missing: [embedment]}}
      - {given: {type: footing, column_b: 12 in, overhang: 0 in}, expect: not_applicable}

  - id: aci440.bond_critical
    clause: "10.1.3"
    summary: Bars shorter than their development length will do if the strength that bond leaves still covers the factored moment.
    when: type in members_in_bending and develops and applies(embedment) and bond_limits_the_stress
    overrides: aci440.straight_development
    check: development.length
    title: Development of the tension bars
    demand: abs(M_u)
    capacity: phi_M_n_bond
    remedy: Lengthen the embedment, use more and smaller bars, or hook the ends.
    examples:
      - {given: *short, expect: pass}
      - {given: {<<: *short, M_u: -136 kip-ft}, expect: fail}

  - id: aci440.long_embedment
    clause: "10.1"
    summary: The development length is over 100 bar diameters, beyond the tests behind the equation, so the figure is extrapolated.
    when: type != "slab_on_ground" and l_d > 100 * d_b_bond
    advice: development.extrapolated
    title: Development length beyond the test data
    figures: [l_d]
    examples:
      - {given: {type: beam, l_d: 101 in, d_b: 1 in}, expect: applies}
      - {given: {type: beam, l_d: 100 in, d_b: 1 in}, expect: not_applicable}
