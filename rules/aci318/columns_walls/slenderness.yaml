# yaml-language-server: $schema=../../schemas/rules.schema.json
# Which columns and walls are slender, and what the magnifiers of the two axes come to together.
quantities:
  P_buckling: {label: Axial force that may buckle the member, symbol: "P_u,b", dimension: force, per_strip: true}
  slenderness_limit: {label: Slenderness that may be ignored, symbol: "(kℓ/r)_max", dimension: number}
  slenderness_h: {label: Slenderness across h where it counts, symbol: "(kℓ/r)_x", dimension: number}
  slenderness_b: {label: Slenderness across b where it counts, symbol: "(kℓ/r)_y", dimension: number}
  is_second_order: {label: The moments need no magnifying, dimension: flag}
  beta_dns: {label: Sustained share of the factored axial force, symbol: β_dns, dimension: number}
  phi_K: {label: Stiffness reduction factor, symbol: φ_K, dimension: number}
  delta_max_slender: {label: Greatest magnifier, symbol: δ_max, dimension: number}
  slender_low_both: {label: Share used about both axes with the low stiffness, symbol: "r_low,xy", dimension: number}
  slender_high_both: {label: Share used about both axes with the high stiffness, symbol: "r_high,xy", dimension: number}
  slender_general: {label: Share used by the general method with the low stiffness, symbol: r_gen, dimension: number}
  slender_ratio: {label: Share used with slenderness, symbol: r_slender, dimension: number}
  slender_ratio_high: {label: Share used with slenderness at best, symbol: "r_slender,high", dimension: number}

conditions:
  buckles_across_h: applies(slenderness_h)
  buckles_across_b: applies(slenderness_b)
  may_buckle: applies(slenderness_h) or applies(slenderness_b)
  column_sways: type == "column" and end_restraint == "unbraced"

rules:
  - id: aci318.buckling_force
    clause: "6.6.4.5.2"
    standing: assumption
    note: P_D may or may not hold the wall's own weight, so that is never counted where it helps.
    summary: A wall that is worked from its loads also carries half of its own weight toward buckling.
    when: &governed type in columns_and_walls and a_manual_covers_axial_load
    gives: P_buckling
    cases:
      - {when: wall_is_analyzed and loads_are_given_by_kind, value: P_u + gamma_D * unit_weight * A_g * height / 2}
      - otherwise: P_u
    examples:
      - {given: {type: wall, product: gatorbar, q_W: 20 psf, h: 8 in, height: 10 ft, P_u: 1 kip}, expect: 1.6 kip}
      - {given: &column {type: column, product: gatorbar, b: 10 in, h: 10 in, P_u: 1 lb, k_e: 1, height: 66.1 in}, expect: 1 lb}

  - id: aci318.slenderness_limit
    clause: "6.2.5.1"
    standing: by_reference
    note: &deferred GatorBar 5.4.4.2 and 4EQ 4.6.2 send slenderness to ACI 318, whose figures are taken from two summaries that agree.
    summary: Slenderness up to 22 may be ignored. A braced member may have more only in double curvature, which a design does not state.
    when: *governed
    gives: slenderness_limit
    value: 22
    examples:
      - {given: *column, expect: 22}

  - id: aci318.slender_across_h
    clause: "6.2.5.2"
    standing: by_reference
    note: *deferred
    summary: Past the limit, a member that is compressed or bent in its plane is slender. Its radius of gyration is a quarter of its diameter, or 0.3 h.
    when: >-
      type in columns_and_walls and a_manual_covers_axial_load and at_strength and (P_buckling > 0 or wall_bends_in_plane)
    gives: slenderness_h
    cases:
      - {when: section_shape == "round" and k_e * height / (0.25 * diameter) > slenderness_limit, value: k_e * height / (0.25 * diameter)}
      - {when: section_shape == "rectangular" and k_e * height / (0.3 * h) > slenderness_limit, value: k_e * height / (0.3 * h)}
    examples:
      - {given: *column, expect: 22.03}
      - {given: {<<: *column, height: 66 in}, expect: not_applicable}
      - {given: {<<: *column, P_u: 0 lb}, expect: not_applicable}
      - {given: {<<: *column, diameter: 12 in}, expect: 22.03}
      - {given: {<<: *column, diameter: 12 in, height: 66 in}, expect: not_applicable}

  - id: aci318.slender_across_b
    clause: "6.2.5.2"
    standing: by_reference
    note: *deferred
    summary: A rectangular column is also slender across b past the same limit.
    when: >-
      type == "column" and a_manual_covers_axial_load and section_shape == "rectangular" and at_strength and P_u > 0
      and k_e * height / (0.3 * b) > slenderness_limit
    gives: slenderness_b
    value: k_e * height / (0.3 * b)
    examples:
      - {given: *column, expect: 22.03}
      - {given: {<<: *column, height: 66 in}, expect: not_applicable}
      - {given: {<<: *column, P_u: 0 lb}, expect: not_applicable}

  - id: aci318.second_order_moments
    clause: "6.7"
    standing: by_reference
    note: *deferred
    summary: Moments that the design says are of second order need no magnifier, provided that it gives one about the weaker axis and none is worked here.
    when: *governed
    gives: is_second_order
    value: given(second_order) and second_order and (given(M_u) or not (wall_is_analyzed or column_is_loaded_at_an_offset)) and max_over_cases(M_u_weak) > 0
    examples:
      - {given: {<<: *column, second_order: true, M_u: -1 lb-in}, expect: true}
      - {given: {<<: *column, second_order: true, M_u: 0 lb-in}, expect: false}
      - {given: {<<: *column, second_order: true, M_u: 1 lb-in, h: 24 in}, expect: false}
      - {given: {type: wall, product: gatorbar, second_order: true, q_W: 20 psf}, expect: false}
      - {given: {<<: *column, second_order: true, eccentricity: 1 in, P_D: 1 kip, P_L: 0 kip}, expect: false}

  - id: aci318.sustained_share
    clause: "6.6.4.4.4"
    standing: by_reference
    note: *deferred
    summary: The share of the factored axial force that is sustained. Where the loads do not say, it is all of it.
    when: may_buckle
    gives: beta_dns
    cases:
      - when: not given(P_u) and not given(P_sus) and known(P_sus) and P_u > 0
        value: min(max((sum(gamma_sus_<k> * gamma_<k> * P_<k>) + P_buckling - P_u) / P_buckling, 0), 1)
      - otherwise: 1
    examples:
      - {given: &by_kind {slenderness_h: 30, P_D: 10 kip, P_L: 5 kip, sustained_live: 0.25, P_buckling: 20 kip}, expect: 0.7}
      - {given: {<<: *by_kind, P_buckling: 30 kip}, expect: 0.8}
      - {given: {<<: *by_kind, P_L: -5 kip, P_buckling: 4 kip}, expect: 1}
      - {given: {<<: *by_kind, P_D: -4 kip, P_buckling: 3.2 kip}, expect: 0}
      - {given: {<<: *by_kind, P_D: 0 lb, P_L: 0 lb}, expect: 1}
      - {given: {<<: *by_kind, P_D: 0 lb, P_L: 0.5 lb, P_buckling: 0.8 lb}, expect: 0.25}
      - {given: *column, expect: 1}

  - id: aci318.stiffness_factor
    clause: "6.6.4.5.2"
    standing: by_reference
    note: *deferred
    summary: Three quarters of the buckling load is relied on.
    when: may_buckle
    gives: phi_K
    value: 0.75
    examples:
      - {given: *column, expect: 0.75}

  - id: aci318.greatest_magnifier
    clause: "6.2.5.3"
    standing: by_reference
    note: *deferred
    summary: Second-order effects add no more than 40 percent to a moment. This is a limit on the member, and no cap on the magnifier.
    when: may_buckle
    gives: delta_max_slender
    value: 1.4
    examples:
      - {given: *column, expect: 1.4}

  - id: aci318.low_stiffness_both_axes
    clause: "6.6.4.5.1"
    standing: by_reference
    note: *deferred
    summary: Two moments are magnified each on its own, and then carried together. If they pass with both at the greater magnifier, that suffices.
    when: may_buckle and applies(biaxial_ratio) and P_buckling > 0 and max(sum(slender_low), sum(slender_low_minor)) <= 1
    gives: slender_low_both
    cases:
      - when: max(1, sum(delta_low), sum(delta_low_minor)) * biaxial_ratio <= 1
        value: max(1, sum(delta_low), sum(delta_low_minor)) * biaxial_ratio
      - when: type == "wall"
        value: inclined_ratio(wall_cage, at_failure, P_u=P_u * length / b_w, M=max(1, sum(delta_low)) * M_u_section * length / b_w, M_across=M_u_in_plane)
      - otherwise: >-
          inclined_ratio(column_cage, at_failure, per_face=bars_per_face, P_u=P_u,
          M=max(1, sum(delta_low)) * M_u_section, M_across=max(1, sum(delta_low_minor)) * M_u_minor)
    examples: # from a grid of fibres
      - given: &both
          {type: column, product: gatorbar, f_c: 4000 psi, exposure: interior, b: 12 in, h: 16 in, cover: 1.5 in, bars: "12 #3", bars_along_b: 3, ties: "#3 @ 6 in",
           P_u: 150 kip, M_u: 400 kip-in, M_u_minor: 300 kip-in, slenderness_h: 30, slenderness_b: 30, slender_low: 1, slender_low_minor: 1,
           delta_low: 1.2, delta_low_minor: 1.1, delta_high: 1.2, delta_high_minor: 1.1, biaxial_ratio: 0.834}
        expect: 0.8477
      - {given: {<<: *both, delta_low: 1.25, biaxial_ratio: 0.8}, expect: 1}
      - {given: &unmagnified {<<: *both, delta_low: 0, delta_low_minor: 0, delta_high: 0, delta_high_minor: 0, biaxial_ratio: 1.001}, expect: 0.7366}
      - {given: {<<: *unmagnified, biaxial_ratio: 1}, expect: 1}
      - {given: {<<: *both, slender_low: 1.001}, expect: not_applicable}
      - {given: {<<: *both, P_buckling: 0 lb}, expect: not_applicable}
      - given: &shear_wall
          {type: wall, product: gatorbar, f_c: 4000 psi, exposure: interior, h: 8 in, length: 10 ft, cover: 1.5 in, bars: "#3 @ 6 in", P_u: 30 kip, M_u: 40 kip-in,
           M_u_in_plane: 9000 kip-in, slenderness_h: 30, slender_low: 1, delta_low: 1.2, delta_high: 1.2, biaxial_ratio: 1.001}
        expect: 0.6268
      - {given: {<<: *shear_wall, delta_low: 0}, expect: 0.5913}

  - id: aci318.high_stiffness_both_axes
    clause: "6.6.4.5.1"
    standing: by_reference
    note: *deferred
    summary: The two moments together, each magnified with the high stiffness.
    when: may_buckle and applies(biaxial_ratio) and slender_ratio > 1 and not column_sways and max(sum(slender_high), sum(slender_high_minor)) <= 1
    gives: slender_high_both
    cases:
      - when: type == "wall"
        value: inclined_ratio(wall_cage, at_failure, P_u=P_u * length / b_w, M=max(1, sum(delta_high)) * M_u_section * length / b_w, M_across=M_u_in_plane)
      - otherwise: >-
          inclined_ratio(column_cage, at_failure, per_face=bars_per_face, P_u=P_u,
          M=max(1, sum(delta_high)) * M_u_section, M_across=max(1, sum(delta_high_minor)) * M_u_minor)
    examples:
      - {given: {<<: [*both, &open {slender_ratio: 1.001, slender_high: 1, slender_high_minor: 1, end_restraint: pinned}]}, expect: 0.8477}
      - {given: {<<: [*unmagnified, *open]}, expect: 0.7366}
      - {given: {<<: [*shear_wall, *open]}, expect: 0.6268}
      - {given: {<<: [*shear_wall, *open], delta_high: 0}, expect: 0.5913}
      - {given: {<<: [*both, *open], slender_ratio: 1}, expect: not_applicable}
      - {given: {<<: [*both, *open], slender_high: 1.001}, expect: not_applicable}

  - id: aci318.general_method
    clause: "6.6.4"
    standing: by_reference
    note: *deferred
    summary: >-
      The worst of the two axes, alone and together, with the low stiffness. A column that sways is magnified with its whole story,
      which cannot be done here, so it stays over the limit of slenderness until its moments are of second order.
    when: may_buckle and P_buckling > 0
    gives: slender_general
    cases:
      - {when: P_u > phi_P_n_max, value: P_u / phi_P_n_max}
      - {when: column_sways and not is_second_order, value: slenderness / slenderness_limit}
      - otherwise: max(sum(slender_low), sum(slender_low_minor), sum(slender_low_both))
    examples:
      - {given: &worst {<<: *column, end_restraint: pinned, phi_P_n_max: 1 lb, slender_low: 0.5, slender_low_minor: 0.6, slender_low_both: 0.7}, expect: 0.7}
      - {given: {<<: *worst, P_u: 1.001 lb}, expect: 1.001}
      - {given: {<<: *worst, end_restraint: unbraced, slenderness: 44}, expect: 2}
      - {given: {<<: *worst, P_buckling: 0 lb, slenderness_h: 30}, expect: not_applicable}

  - id: aci318.slender_ratio
    clause: "6.2.5"
    standing: by_reference
    note: *deferred
    summary: A stocky member needs nothing more. A slender wall may pass by the simplified method, and any slender member by the general one.
    when: type in columns_and_walls and a_manual_covers_axial_load and at_strength and P_buckling > 0
    gives: slender_ratio
    cases:
      - {when: not may_buckle, value: slenderness / slenderness_limit}
      - {when: passes_by_the_simplified_method, value: P_buckling / (phi_c * P_n_simplified)}
      - otherwise: slender_general
    examples:
      - {given: {<<: *column, height: 33 in}, expect: 0.5}
      - {given: &simple {<<: *column, type: wall, P_u: 65 kip, is_simplified: true, P_n_simplified: 100 kip, slender_general: 3}, expect: 1}
      - {given: {<<: *simple, P_u: 65.1 kip}, expect: 3}
      - {given: {<<: *column, P_u: 0 lb}, expect: not_applicable}

  - id: aci318.slender_ratio_at_best
    clause: "6.6.4"
    standing: assumption
    note: No text at hand gives a stiffness for FRP, so it is bracketed. Passing with the low one is a pass, and failing with the high one a failure.
    summary: The worst of the two axes, alone and together, with the high stiffness.
    when: applies(slender_ratio) and slender_ratio > 1
    gives: slender_ratio_high
    value: max(P_u / phi_P_n_max, sum(slender_high), sum(slender_high_minor), sum(slender_high_both))
    examples:
      - {given: &best {slender_ratio: 1.001, P_u: 1 kip, phi_P_n_max: 2 kip, slender_high: 0.6}, expect: 0.6}
      - {given: {<<: *best, P_u: 3 kip}, expect: 1.5}
      - {given: {<<: *best, slender_ratio: 1}, expect: not_applicable}

coverage:
  - section: "6.2.5, 6.6.4"
    title: Slenderness of a product's columns and walls
    rules: [aci318.buckling_force, aci318.slenderness_limit, aci318.slender_across_h, aci318.slender_across_b, aci318.second_order_moments,
      aci318.sustained_share, aci318.stiffness_factor, aci318.greatest_magnifier, aci318.low_stiffness_both_axes, aci318.high_stiffness_both_axes,
      aci318.general_method, aci318.slender_ratio, aci318.slender_ratio_at_best]
  - section: "6.6.4.6"
    title: Magnifier for a story that sways
    not_covered: It needs every column of the story. A slender column that sways is for review until its moments are of second order.
