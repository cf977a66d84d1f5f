# yaml-language-server: $schema=../schemas/rules.schema.json
# 10.2
quantities:
  l_bhf: {label: Development length of a hooked bar, symbol: ℓ_bhf, dimension: length}
  hook_tail_min: {label: Minimum tail of a hook, symbol: "ℓ_ext,min", dimension: length}
  hook_radius_min: {label: Minimum inside radius of a hook, symbol: "r_b,min", dimension: length}
  hook_tail: {label: Tail of the hooks, symbol: ℓ_ext, dimension: length, input: true, range: [0.1 in, 20 ft], for: [members_in_bending, columns_and_walls], help: The straight length beyond the bend of the main bars.}
  hook_radius: {label: Inside radius of the hooks, symbol: r_b, dimension: length, input: true, range: [0.05 in, 10 ft], for: [members_in_bending, columns_and_walls], help: Of the main bars.}
  straight_suffices: {label: The bars are developed without their hooks, dimension: flag}

rules:
  - id: aci440.hook_length
    clause: Eq. (10.2b)
    summary: The development length of a bar with a 90-degree hook, never less than 12 diameters or 9 in.
    when: applies(is_hooked) and is_hooked
    gives: l_bhf
    cases:
      - when: {US: f_fu <= 75000 psi, SI: f_fu <= 520 MPa}
        value:
          US: max(2000 psi * d_b_bond / sqrt_psi(f_c), 12 * d_b_bond, 9 in)
          SI: max(165 MPa * d_b_bond / sqrt_MPa(f_c), 12 * d_b_bond, 230 mm)
      - when: {US: f_fu < 150000 psi, SI: f_fu < 1040 MPa}
        value:
          US: max(f_fu / 37.5 * d_b_bond / sqrt_psi(f_c), 12 * d_b_bond, 9 in)
          SI: max(f_fu / 3.1 * d_b_bond / sqrt_MPa(f_c), 12 * d_b_bond, 230 mm)
      - otherwise:
          US: max(4000 psi * d_b_bond / sqrt_psi(f_c), 12 * d_b_bond, 9 in)
          SI: max(330 MPa * d_b_bond / sqrt_MPa(f_c), 12 * d_b_bond, 230 mm)
    examples: # only concrete far stronger than any made lets the 12 diameters govern
      - {given: &hook {is_hooked: true, f_fu: 70 ksi, f_c: 6400 psi, d_b: 1 in}, expect: 25 in}
      - {given: {<<: *hook, d_b: 0.25 in}, expect: 9 in}
      - {given: {<<: *hook, f_c: 160 ksi}, expect: 12 in}
      - {given: {<<: *hook, f_fu: 81 ksi}, expect: 27 in}
      - {given: {<<: *hook, f_fu: 81 ksi, d_b: 0.25 in}, expect: 9 in}
      - {given: {<<: *hook, f_fu: 81 ksi, f_c: 160 ksi}, expect: 12 in}
      - {given: {<<: *hook, f_fu: 160 ksi}, expect: 50 in}
      - {given: {<<: *hook, f_fu: 160 ksi, d_b: 0.15 in}, expect: 9 in}
      - {given: {<<: *hook, f_fu: 160 ksi, f_c: 160 ksi}, expect: 12 in}
      - {given: &metric_hook {is_hooked: true, f_fu: 520 MPa, f_c: 25 MPa, d_b: 20 mm}, units: SI, expect: 660 mm}
      - {given: {<<: *metric_hook, d_b: 6 mm}, units: SI, expect: 230 mm}
      - {given: {<<: *metric_hook, f_c: 900 MPa}, units: SI, expect: 240 mm}
      - {given: {<<: *metric_hook, f_fu: 558 MPa}, units: SI, expect: 720 mm}
      - {given: {<<: *metric_hook, f_fu: 558 MPa, d_b: 6 mm}, units: SI, expect: 230 mm}
      - {given: {<<: *metric_hook, f_fu: 558 MPa, f_c: 900 MPa}, units: SI, expect: 240 mm}
      - {given: {<<: *metric_hook, f_fu: 1040 MPa}, units: SI, expect: 1320 mm}
      - {given: {<<: *metric_hook, f_fu: 1040 MPa, d_b: 3 mm}, units: SI, expect: 230 mm}
      - {given: {<<: *metric_hook, f_fu: 1040 MPa, f_c: 900 MPa}, units: SI, expect: 240 mm}

  - id: aci440.straight_suffices
    clause: "10.1"
    summary: A hook takes nothing from the bond of the straight bar that leads to it.
    when: type in members_in_bending and is_hooked
    gives: straight_suffices
    value: l_e >= max(l_d, l_e_min) or bond_limits_the_stress and abs(M_u) <= phi_M_n_bond
    examples:
      - {given: &long {type: beam, bar_end: hook_90, d_b: 1 in, l_d: 25 in, embedment: 25 in}, expect: true}
      - {given: {<<: *long, l_d: 10 in, embedment: 19.9 in}, expect: false}
      - {given: {<<: *long, embedment: 22 in, phi_M_n_bond: 50 kip-ft, M_u: -50 kip-ft}, expect: true}
      - {given: {<<: *long, embedment: 22 in, phi_M_n_bond: 50 kip-ft, M_u: 51 kip-ft}, expect: false}

  - id: aci440.hooked_development
    clause: "10.2"
    summary: A hooked bar is embedded for the development length of its hook, unless it is developed as a straight bar.
    when: type in members_in_bending and develops and is_hooked and not applies(is_flush) and (l_bhf <= l_e or not straight_suffices)
    overrides: [aci440.bond_critical, aci440.straight_development]
    check: development.length
    title: Development of the tension bars
    demand: l_bhf
    capacity: l_e
    remedy: Lengthen the embedment or use smaller bars.
    examples:
      - {given: &hooked {type: beam, f_c: 4000 psi, f_fu: 64 ksi, bars: "4 #8", bar_end: hook_90, embedment: 31.7 in}, expect: pass}
      - {given: {<<: *hooked, embedment: 31.5 in, straight_suffices: false}, expect: fail}
      - {given: {<<: *hooked, embedment: 31.5 in, straight_suffices: true}, expect: not_applicable}
      - {given: {<<: *hooked, l_bhf: 30 in, embedment: 30 in, straight_suffices: true}, expect: pass}

  - id: aci440.hooks_at_cutoffs
    clause: "10.2"
    standing: assumption
    note: A design has one bar_end for all its bars.
    summary: Hooks are taken to be at the ends of the member. Bars that need one where their zone ends are for review.
    when: >-
      type in beams_and_one_way_slabs and is_hooked and develops and known(l_to_cutoff) and l_to_cutoff < max(l_d, l_e_min)
      and not straight_suffices
    check: development.hooked_cutoff
    title: Hooks relied on at a cut-off
    demand: max(l_d, l_e_min)
    capacity: l_to_cutoff
    otherwise: review
    remedy: Lengthen the zone, or show on the drawings that its bars are hooked where it ends.
    examples:
      - given: &cut {type: beam, bar_end: hook_90, develops: true, d_b: 1 in, l_d: 40 in, l_to_cutoff: 32 in, straight_suffices: false}
        expect: {status: review, ratio: 1.25}
      - {given: {<<: *cut, l_to_cutoff: 40 in}, expect: not_applicable}
      - {given: {<<: *cut, l_d: 10 in, l_to_cutoff: 16 in}, expect: {status: review, ratio: 1.25}}
      - {given: {<<: *cut, straight_suffices: true}, expect: not_applicable}

  - id: aci440.hook_scope
    clause: "10.2"
    summary: The guide gives a development length for 90-degree hooks only, and only for one type of bar at a time.
    when: given(bar_end) and (bar_end == "hook_180" or bar_end == "hook_90" and layers_are_of_different_frp)
    check: scope.hooks
    title: Hooks that the guide does not cover
    require: false
    otherwise: review
    remedy: Use 90-degree hooks on one type of bar, or submit test data for the anchorage.
    examples:
      - {given: {type: beam, bar_end: hook_180}, expect: review}
      - {given: {type: beam, bar_end: hook_90, C_E_inner: 1}, expect: review}
      - {given: *hooked, expect: not_applicable}

  - id: aci440.hook_tail_length
    clause: "10.2"
    summary: A hook has a tail of at least 12 bar diameters.
    when: applies(is_hooked) and is_hooked
    gives: hook_tail_min
    value: 12 * d_b_bond
    examples:
      - {given: *hook, expect: 12 in}

  - id: aci440.hook_bend
    clause: "10.2"
    summary: A hook is bent to a radius of at least three bar diameters.
    when: applies(is_hooked) and is_hooked
    gives: hook_radius_min
    value: 3 * d_b_bond
    examples:
      - {given: *hook, expect: 3 in}

  - id: aci440.hook_tail
    clause: "10.2"
    summary: The tails of the hooks are long enough.
    when: given(hook_tail) and applies(hook_tail_min)
    check: development.hook_tail
    title: Tail of hooks
    demand: hook_tail_min
    capacity: hook_tail
    remedy: Lengthen the tails.
    examples:
      - {given: {<<: *hook, hook_tail: 12 in}, expect: pass}
      - {given: {<<: *hook, hook_tail: 11.9 in}, expect: fail}

  - id: aci440.hook_radius
    clause: "10.2"
    summary: The hooks are not bent too tightly.
    when: given(hook_radius) and applies(hook_radius_min)
    check: development.hook_radius
    title: Bend radius of hooks
    demand: hook_radius_min
    capacity: hook_radius
    remedy: Order the hooks with a larger radius.
    examples:
      - {given: {<<: *hook, hook_radius: 3 in}, expect: pass}
      - {given: {<<: *hook, hook_radius: 2.9 in}, expect: fail}

  - id: aci440.hook_item
    clause: "10.2"
    summary: Confirm the tail and the bend radius of the hooks.
    when: applies(hook_tail_min) and not (given(hook_tail) and given(hook_radius))
    checklist: development.hooks
    title: Shape of hooks
    figures: [hook_tail_min, hook_radius_min]
    examples:
      - {given: *hook, expect: applies}

coverage:
  - {section: "10.1, 10.2", title: Hooked bars that are developed when straight, rules: [aci440.straight_suffices]}
