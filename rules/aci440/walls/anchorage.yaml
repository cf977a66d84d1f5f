# yaml-language-server: $schema=../../schemas/rules.schema.json
# 10.1 and 10.2 for the bars or dowels of a column or wall, straight or hooked.
conditions:
  anchorage_is_checked: >-
    type in columns_and_walls and (given(embedment) or type == "wall" and holds_soil
    and (given(wall_type) and wall_type == "retaining" or given(end_restraint) and end_restraint == "unbraced"))

rules:
  - id: aci440.hooked_dowels
    clause: "10.2"
    summary: The bars or dowels of a column or wall are straight unless the design gives them hooks.
    when: type in columns_and_walls
    gives: is_hooked
    value: given(bar_end) and bar_end != "straight"
    examples:
      - {given: {type: wall, bar_end: hook_90}, expect: true}
      - {given: {type: wall, bar_end: straight}, expect: false}

  - id: aci440.column_wall_development
    clause: "10.1"
    summary: The longitudinal bars are embedded their development length, and at least 20 diameters. A wall that holds soil as a cantilever hangs on them, and is asked for it.
    when: anchorage_is_checked and a_manual_covers_axial_load and at_strength
    check: development.length
    title: &title Development length
    demand: max(l_d, 20 * d_b)
    capacity: embedment
    remedy: &longer Lengthen the bars or dowels beyond the critical section, or hook them.
    examples:
      - {given: &wall {type: wall, product: gatorbar, P_u: 0 lb, l_d: 30 in, d_b: 0.5 in, embedment: 29.9 in}, expect: fail}
      - {given: {<<: *wall, l_d: 5 in, embedment: 10 in}, expect: {status: pass, ratio: 1}}
      - {given: {type: wall, product: gatorbar, wall_type: retaining, P_u: 0 lb, l_d: 30 in, d_b: 0.5 in}, expect: {missing: [embedment]}}

  - id: aci440.hooked_dowel_development
    clause: "10.2"
    summary: A hooked bar or dowel is embedded the development length of its hook, where that is the shorter.
    when: anchorage_is_checked and a_manual_covers_axial_load and at_strength and is_hooked and l_bhf < max(l_d, 20 * d_b) and not (given(embedment) and bond_limits_the_stress)
    check: development.length
    overrides: aci440.column_wall_development
    title: *title
    demand: l_bhf
    capacity: embedment
    remedy: Deepen the footing or use smaller bars.
    examples:
      - {given: &hooked {<<: *wall, type: column, bar_end: hook_90, l_bhf: 29.9 in}, expect: {status: pass, ratio: 1}}
      - {given: {<<: *hooked, embedment: 29.8 in}, expect: fail}
      - {given: {<<: *hooked, l_bhf: 30 in}, expect: not_applicable}
      - {given: {<<: *hooked, l_d: 5 in, l_bhf: 9.99 in}, expect: pass}
      - {given: {<<: *hooked, l_d: 5 in, l_bhf: 10 in}, expect: not_applicable}

  - id: aci440.wall_developable_stress
    clause: Eq. (10.1c)
    summary: The stress that a straight embedment can develop in a wall bent out of its plane, where that is less than the section needs and no hook makes it up.
    when: >-
      type == "wall" and a_manual_covers_axial_load and given(embedment) and at_strength and 20 * d_b <= embedment < l_d
      and not (is_hooked and l_bhf <= embedment) and P_u >= 0 and not bends_about_two_axes and not (given(d) and is_reversed)
    gives: f_fe
    value:
      US: min(sqrt_psi(f_c) / alpha * (13.6 * embedment / d_b + C_over_d_b * embedment / d_b + 340), f_fu)
      SI: min(0.083 * sqrt_MPa(f_c) / alpha * (13.6 * embedment / d_b + C_over_d_b * embedment / d_b + 340), f_fu)
    examples:
      - {given: &short {<<: *wall, embedment: 10 in, f_c: 4900 psi, f_fu: 100 ksi, alpha: 1.4, C_over_d_b: 2.4}, expect: 33 ksi}
      - {given: {<<: *short, f_c: 25 MPa, alpha: 0.83}, units: SI, expect: 330 MPa}
      - {given: {<<: *short, embedment: 9.99 in}, expect: not_applicable}
      - {given: {<<: *short, embedment: 30 in}, expect: not_applicable}
      - {given: {<<: *short, P_u: -1 lb}, expect: not_applicable}
      - {given: {<<: *short, bar_end: hook_90, l_bhf: 10 in}, expect: not_applicable}
      - {given: {<<: *short, bar_end: hook_90, l_bhf: 10.1 in}, expect: 33 ksi}

  - id: aci440.wall_bond_critical
    clause: "10.1.3"
    summary: Bars shorter than their development length will do if the strength that bond leaves, without the help of axial force, still covers the magnified moment.
    when: type == "wall" and given(embedment) and bond_limits_the_stress
    check: development.length
    overrides: aci440.column_wall_development
    title: *title
    demand: max(1, sum(delta_low)) * abs(M_u)
    capacity: phi_M_n_bond
    remedy: *longer
    examples:
      - {given: &bond {type: wall, embedment: 10 in, f_fe: 30 ksi, phi_M_n_bond: 5 kip-ft, M_u: -5 kip-ft}, expect: {status: pass, ratio: 1}}
      - {given: {<<: *bond, delta_low: 1.01}, expect: fail}

  - id: aci440.column_wall_development_item
    clause: "10.1"
    summary: >-
      Longitudinal bars reach their development length, and at least 20 diameters, beyond every critical section.
      Horizontal bars with more than 12 in. of concrete cast below them need more.
    when: type in columns_and_walls and a_manual_covers_axial_load and not anchorage_is_checked
    checklist: development.length
    figures: [l_d_greatest]
    examples:
      - {given: {type: wall, product: gatorbar}, expect: applies}
      - {given: *wall, expect: not_applicable}
      - {given: {type: wall, product: gatorbar, wall_type: basement, end_restraint: unbraced}, expect: not_applicable}

coverage:
  - section: "10.1, 10.2, columns and walls"
    title: Anchorage of a product's columns and walls
    rules: [aci440.hooked_dowels, aci440.column_wall_development, aci440.hooked_dowel_development, aci440.wall_developable_stress, aci440.wall_bond_critical,
      aci440.column_wall_development_item]
