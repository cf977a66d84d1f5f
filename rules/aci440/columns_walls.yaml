# yaml-language-server: $schema=../schemas/rules.schema.json
# The guide has no chapter on columns or walls. These are its provisions that still bind those of a product with a manual.
quantities:
  s_max_ties: {label: Greatest spacing of ties, symbol: "s_max,tie", dimension: length}
  l_d_case: {label: Development length for this case, symbol: "ℓ_d,case", dimension: length}
  l_d_greatest: {label: Longest development length of any case, symbol: "ℓ_d,max", dimension: length}
  l_st_case: {label: Tension lap for this case, symbol: "ℓ_st,case", dimension: length}
  l_st_greatest: {label: Longest tension lap of any case, symbol: "ℓ_st,max", dimension: length}

rules:
  - id: aci440.columns_walls_uncovered
    clause: "1.2"
    summary: The guide does not cover columns or walls, so no document governs one with a generic bar.
    when: type in columns_and_walls and not a_manual_covers_axial_load
    check: scope.not_covered
    title: Column or wall that no document covers
    require: false
    otherwise: review
    remedy: Name the product, or check the member against a manufacturer's manual with --basis gatorbar or --basis 4eq.
    examples:
      - {given: {type: column}, expect: review}
      - {given: {type: wall}, product_basis: gatorbar, expect: not_applicable}
      - {given: {type: beam}, expect: not_applicable}

  - id: aci440.wall_ratio
    clause: Eq. (7.2.1a)
    summary: A wall in pure bending is a flexural member, whose ratio is that of the curtain in tension.
    when: &pure_bending type == "wall" and a_manual_covers_axial_load and P_u == 0
    gives: rho_f
    value: A_f / (b_w * d_t)
    examples:
      - {given: &wall {type: wall, product: gatorbar, P_u: 0 lb, A_f: 0.24 in2, d_t: 5 in}, expect: 0.004}
      - {given: {<<: *wall, P_u: 1 lb}, expect: not_applicable}

  - id: aci440.wall_balanced_ratio
    clause: Eq. (7.2.1b)
    summary: At the balanced ratio the bars rupture as the concrete crushes.
    when: *pure_bending
    gives: rho_fb
    value: 0.85 * beta_1 * (f_c / f_fu) * (E_f * epsilon_cu / (E_f * epsilon_cu + f_fu))
    examples:
      - {given: {<<: *wall, f_c: 4000 psi, f_fu: 80 ksi, E_f: 6000 ksi}, expect: 0.006635}
      - {given: {<<: *wall, P_u: 1 lb}, expect: not_applicable}

  - id: aci440.wall_balanced_depth
    clause: Eq. (7.2.2h)
    summary: The depth of the neutral axis when the concrete crushes just as the bars rupture.
    when: *pure_bending
    gives: c_b
    value: epsilon_cu / (epsilon_cu + epsilon_fu) * d_t
    examples:
      - {given: {<<: *wall, epsilon_fu: 0.012, d_t: 6 in}, expect: 1.2 in}

  - id: aci440.wall_block_depth
    clause: Eq. (7.2.2b)
    summary: The depth of the stress block that balances one curtain. When the bars rupture it is taken, on the safe side, as that at balance.
    when: type == "wall" and a_manual_covers_axial_load and P_u == 0 and curtains == 1
    gives: a
    cases:
      - {when: rho_f <= rho_fb, value: beta_1 * c_b, clause: "7.2.2"}
      - otherwise: A_f * f_f / (0.85 * f_c * b_w)
    examples:
      - {given: &block {<<: *wall, f_c: 4000 psi, rho_f: 0.003, rho_fb: 0.003, c_b: 1.2 in, A_f: 0.51 in2, f_f: 100 ksi}, expect: 1.02 in}
      - {given: {<<: *block, rho_f: 0.0031}, expect: 1.25 in}
      - {given: {<<: *block, curtains: 2}, expect: not_applicable}

  - id: aci440.wall_flexure_factor
    clause: Eq. (7.2.3)
    summary: In pure bending the strength reduction factor rises from 0.55 at the balanced ratio to 0.65 at 1.4 times it.
    when: *pure_bending
    gives: phi
    cases:
      - {when: rho_f <= rho_fb, value: 0.55}
      - {when: rho_f < 1.4 * rho_fb, value: 0.3 + 0.25 * rho_f / rho_fb}
      - otherwise: 0.65
    examples:
      - {given: {<<: *wall, rho_fb: 0.005}, expect: 0.55}
      - {given: {<<: *wall, rho_fb: 0.01, rho_f: 0.0135}, expect: 0.6375}
      - {given: {<<: *wall, rho_fb: 0.01, rho_f: 0.0143}, expect: 0.65}
      - {given: {<<: *wall, P_u: 1 lb}, expect: not_applicable}

  - id: aci440.column_wall_concrete_shear
    clause: Eq. (8.2a)
    summary: Concrete carries shear over the compressed area of the cracked section, in the direction checked.
    when: &either type in columns_and_walls
    gives: V_c
    overrides: aci440.concrete_shear
    cases:
      - when: concrete_is_lightweight
        value: {US: 5 * lambda_v * sqrt_psi(f_c) * b_shear * k * d_shear, SI: 2 / 5 * lambda_v * sqrt_MPa(f_c) * b_shear * k * d_shear}
      - otherwise: {US: 5 * sqrt_psi(f_c) * b_shear * k * d_shear, SI: 2 / 5 * sqrt_MPa(f_c) * b_shear * k * d_shear}
    examples:
      - {given: &web {type: column, ties: "#3 @ 5 in", f_c: 4900 psi, b_shear: 10 in, d_shear: 20 in, k: 0.1}, expect: 7 kip}
      - {given: {<<: *web, lambda_v: 0.8}, expect: 5.6 kip}
      - {given: &metric {type: column, ties: "#10 @ 100 mm", f_c: 25 MPa, b_shear: 300 mm, d_shear: 500 mm, k: 0.1}, units: SI, expect: 30 kN}
      - {given: {<<: *metric, lambda_v: 0.8}, units: SI, expect: 24 kN}

  - id: aci440.column_wall_bar_shear
    clause: Eq. (8.2c)
    summary: The bars that cross a crack at 45 degrees carry shear at their design stress.
    when: *either
    gives: V_f
    overrides: aci440.stirrup_shear
    cases:
      - {when: has_shear_bars, value: A_fv * f_fv * d_shear / s_v}
      - otherwise: 0
    examples:
      - {given: {<<: *web, has_shear_bars: true, f_fv: 25 ksi}, expect: 22 kip}
      - {given: {<<: *web, has_shear_bars: false}, expect: 0 kip}

  - id: aci440.column_required_shear
    clause: Eq. (8.2e)
    summary: The ties carry the shear that the concrete does not, in the direction checked.
    when: &tied type == "column" and not is_none(shear_bars)
    gives: V_f_required
    overrides: aci440.required_stirrup_shear
    value: max(V_u_section / phi_v - V_c, 0)
    examples:
      - {given: {<<: *web, V_u_section: 15 kip}, expect: 13 kip}
      - {given: {<<: *web, V_u_section: 1 kip}, expect: 0 kip}

  - id: aci440.column_wall_shear_ceiling
    clause: 8.2.3
    summary: The bars carry no more than 8 √f'c b d, beyond which the web cracks widely or crushes.
    when: *either
    gives: V_n_max
    overrides: aci440.shear_ceiling
    value: {US: V_c + 8 * sqrt_psi(f_c) * b_shear * d_shear, SI: V_c + 0.66 * sqrt_MPa(f_c) * b_shear * d_shear}
    examples:
      - {given: *web, expect: 119 kip}
      - {given: *metric, units: SI, expect: 525 kN}

  - id: aci440.column_minimum_ties
    clause: Eq. (8.2.2)
    summary: The minimum shear bars carry 50 psi over the width of the column.
    when: *tied
    gives: A_fv_min
    overrides: aci440.minimum_stirrup_area
    value: {US: 50 psi * b_shear * s_v / f_fv, SI: 0.35 MPa * b_shear * s_v / f_fv}
    examples:
      - {given: {<<: *web, f_fv: 25 ksi}, expect: 0.1 in2}
      - {given: {<<: *metric, f_fv: 175 MPa}, units: SI, expect: 60 mm2}

  - id: aci440.column_shear_spacing_limit
    clause: "8.3"
    summary: Shear bars are no further apart than d/2 or 24 in., and half that where they must carry more than 4 √f'c b d.
    when: *tied
    gives: s_max_stirrups
    overrides: aci440.stirrup_spacing_limit
    cases:
      - when: {US: V_f_required > 4 * sqrt_psi(f_c) * b_shear * d_shear, SI: V_f_required > 0.33 * sqrt_MPa(f_c) * b_shear * d_shear}
        value: {US: "min(d_shear / 4, 12 in)", SI: "min(d_shear / 4, 300 mm)"}
      - otherwise: {US: "min(d_shear / 2, 24 in)", SI: "min(d_shear / 2, 600 mm)"}
    examples:
      - {given: {<<: *web, V_f_required: 56 kip}, expect: 10 in}
      - {given: {<<: *web, V_f_required: 56.1 kip}, expect: 5 in}
      - {given: {<<: *web, V_f_required: 0 kip, d_shear: 60 in}, expect: 24 in}
      - {given: {<<: *web, V_f_required: 200 kip, d_shear: 60 in}, expect: 12 in}
      - {given: {<<: *metric, V_f_required: 247.5 kN}, units: SI, expect: 250 mm}
      - {given: {<<: *metric, V_f_required: 247.6 kN}, units: SI, expect: 125 mm}
      - {given: {<<: *metric, V_f_required: 0 kN, d_shear: 1500 mm}, units: SI, expect: 600 mm}
      - {given: {<<: *metric, V_f_required: 900 kN, d_shear: 1500 mm}, units: SI, expect: 300 mm}

  - id: aci440.wall_bend_ratio
    clause: "8.3"
    summary: The strength at a bend, which caps the stress in horizontal bars, is taken at the recommended radius of three diameters.
    when: type == "wall" and a_manual_covers_axial_load and is_none(shear_bars)
    gives: stirrup_bend_ratio
    default: true
    value: 3
    examples:
      - {given: *wall, expect: 3}

  - id: aci440.wall_bend_strength
    clause: Eq. (6.2.1)
    summary: A horizontal bar is weaker at a bend, the more so the tighter the bend.
    when: type == "wall"
    gives: f_fb
    overrides: aci440.bend_strength
    value: min((0.05 * stirrup_bend_ratio + 0.3) * f_fu, f_fu)
    examples:
      - {given: {<<: *wall, f_fu: 100 ksi}, expect: 45 ksi}
      - {given: {<<: *wall, f_fu: 100 ksi, stirrup_bend_ratio: 20}, expect: 100 ksi}

  - id: aci440.wall_shear_bar_stress
    clause: Eq. (8.2d)
    summary: Horizontal bars are used to a strain of 0.004, and to no more than their strength at a bend.
    when: type == "wall"
    gives: f_fv
    overrides: aci440.stirrup_stress
    value: min(0.004 * E_f, f_fb)
    examples:
      - {given: {<<: *wall, f_fb: 45 ksi}, expect: 27.24 ksi}
      - {given: {<<: *wall, f_fb: 25 ksi}, expect: 25 ksi}

  - id: aci440.tie_spacing_limit
    clause: 7.2.5.3
    summary: Ties round bars in compression are no further apart than the least side, 16 bar diameters or 48 tie diameters, whatever the shear.
    when: type in columns_and_walls and a_manual_covers_axial_load and not is_none(shear_bars)
    gives: s_max_ties
    value: min(h_least, 16 * smallest_diameter(bars, bar_sizes), 48 * d_v)
    examples:
      - {given: &cage {type: column, product: gatorbar, b: 12 in, h: 16 in, bars: "16 #3", ties: "#3 @ 6 in"}, expect: 6 in}
      - {given: {<<: *cage, b: 5 in}, expect: 5 in}
      - {given: {<<: *cage, d_v: 0.1 in}, expect: 4.8 in}

  - id: aci440.tie_spacing
    clause: 7.2.5.3
    summary: The ties are close enough to keep the bars from buckling.
    when: applies(s_max_ties)
    check: column.tie_spacing
    title: Spacing of ties
    demand: spacing(shear_bars)
    capacity: s_max_ties
    remedy: Place the ties closer together.
    examples:
      - {given: *cage, expect: pass}
      - {given: {<<: *cage, ties: "#3 @ 6.01 in"}, expect: fail}

  - id: aci440.column_wall_creep
    clause: 7.4.1
    summary: The bar stress under sustained load is within the creep rupture limit. A compressed member that exceeds it with no P_D to count is for review.
    when: type in columns_and_walls and a_manual_covers_axial_load and at_service
    check: creep.sustained
    title: Creep rupture
    demand: f_fs_sus
    capacity: f_creep_limit
    review_if: not given(P_D) and not given(P_sus) and min_over_cases(P_u) > 0
    remedy: Add bars or deepen the section. Giving P_D lets dead-load compression relieve the bars.
    examples:
      - {given: {<<: *wall, at_service: true, f_fs_sus: 20 ksi, f_creep_limit: 20 ksi}, expect: pass}
      - {given: {<<: *wall, at_service: true, f_fs_sus: 20.1 ksi, f_creep_limit: 20 ksi}, expect: fail}
      - {given: {<<: *wall, at_service: true, f_fs_sus: 20.1 ksi, f_creep_limit: 20 ksi, P_u: 1 lb}, expect: review}
      - {given: {<<: *wall, M_u: 1 kip-ft, h: 8 in}, expect: {missing: [M_sus]}}

  - id: aci440.second_axis_creep
    clause: 7.4.1
    summary: The in-plane moment is too small to crack the wall and has no service value, so none of it is counted as sustained. Confirm that it is from wind or earthquake.
    when: type == "wall" and bends_about_two_axes and not stays_compressed and max_over_cases(serves_second) + pulls_second == 0
    checklist: creep.second_axis
    figures: [f_creep_limit]
    examples:
      - {given: &racked {<<: *wall, second_bending_ratio: 0.5, stays_compressed: false, pulls_second: 0}, expect: applies}
      - {given: {<<: *racked, stays_compressed: true}, expect: not_applicable}
      - {given: {<<: *racked, M_s_in_plane: 0 kip-ft}, expect: not_applicable}

  - id: aci440.top_cast_panel
    clause: 10.1.1
    summary: The vertical bars of a panel cast flat are top bars if more than 12 in. of concrete can lie below them.
    when: type == "wall" and a_manual_covers_axial_load
    gives: is_top_cast
    value: {US: casting == "precast" and h - cover - d_b > 12 in, SI: casting == "precast" and h - cover - d_b > 300 mm}
    examples:
      - {given: &panel {type: wall, product: gatorbar, casting: precast, h: 14.51 in, cover: 2 in, d_b: 0.5 in}, expect: true}
      - {given: {<<: *panel, h: 14.5 in}, expect: false}
      - {given: {<<: *panel, casting: cast_in_place}, expect: false}
      - {given: {<<: *panel, h: 361 mm, cover: 50 mm, d_b: 10 mm}, units: SI, expect: true}
      - {given: {<<: *panel, h: 360 mm, cover: 50 mm, d_b: 10 mm}, units: SI, expect: false}

  - id: aci440.column_wall_stress_to_develop
    clause: "10.3"
    summary: The stress to be developed is that at nominal strength. With moments about two axes, it is the most that the bars may reach, and with none, that about the worse axis.
    when: type in columns_and_walls and a_manual_covers_axial_load
    gives: f_fr
    cases:
      - when: type == "column" and bends_about_two_axes and M_u == 0
        value: E_f * max(interaction_strain(turned_column, at_failure, P_u=P_u), 0)
      - {when: bends_about_two_axes, value: E_f * epsilon_max}
      - when: type == "column" and section_shape == "rectangular" and known(M_u) and M_u == 0
        value: max(f_f, E_f * interaction_strain(turned_column, at_failure, P_u=P_u))
      - otherwise: f_f
    examples:
      - {given: {<<: *wall, f_f: 50 ksi}, expect: 50 ksi}
      - {given: {<<: *wall, second_bending_ratio: 0.5, epsilon_max: 0.01}, expect: 68.1 ksi}
      - given: &turned {type: column, product: gatorbar, f_c: 4000 psi, exposure: interior, b: 16 in, h: 12 in, cover: 1.5 in, bars: "12 #3", ties: "#3 @ 6 in",
                        P_u: 150 kip, M_u: 0 kip-in, M_u_minor: 1 kip-in}
        expect: 20.57 ksi
      - {given: {<<: *turned, M_u_minor: 0 kip-in, f_f: 1 ksi}, expect: 20.57 ksi}
      - {given: {<<: *turned, P_u: 400 kip}, expect: 0 ksi}

  - id: aci440.column_wall_lap
    clause: "10.4"
    summary: A lap in the longitudinal bars is at least the tension lap length.
    when: type in columns_and_walls and a_manual_covers_axial_load and at_strength and given(lap_length)
    check: splice.tension
    title: Tension lap splice
    demand: l_st
    capacity: lap_length
    remedy: Lengthen the lap.
    examples:
      - {given: {<<: *wall, l_st: 40 in, lap_length: 40 in}, expect: pass}
      - {given: {<<: *wall, l_st: 40 in, lap_length: 39.9 in}, expect: fail}

  - id: aci440.column_wall_lap_item
    clause: "10.4"
    summary: Laps in longitudinal bars that can be in tension are at least this long.
    when: type in columns_and_walls and a_manual_covers_axial_load and not given(lap_length)
    checklist: splice.tension
    figures: [l_st_greatest]
    examples:
      - {given: *wall, expect: applies}
      - {given: {<<: *wall, lap_length: 30 in}, expect: not_applicable}

  - id: aci440.case_development_length
    clause: "10.1"
    summary: Each factored case asks for its development length, and never under 20 diameters.
    when: &factored type in columns_and_walls and a_manual_covers_axial_load and at_strength
    gives: l_d_case
    value: max(l_d, 20 * d_b)
    examples:
      - {given: {<<: *wall, l_d: 5 in, d_b: 0.5 in}, expect: 10 in}

  - id: aci440.greatest_development_length
    clause: "10.1"
    summary: The drawings need the longest development length of any load case.
    when: type in columns_and_walls and a_manual_covers_axial_load
    gives: l_d_greatest
    value: max_over_cases(l_d_case)
    examples:
      - {given: {<<: *wall, l_d: 30 in, d_b: 0.5 in}, expect: 30 in}

  - id: aci440.case_lap_length
    clause: "10.4"
    summary: The checklist gives the lap that every document accepts, which is never under 1.3 development lengths.
    when: *factored
    gives: l_st_case
    value: max(l_st, 1.3 * l_d_case)
    examples:
      - {given: {<<: *wall, l_d_case: 30 in, l_st: 30 in}, expect: 39 in}

  - id: aci440.greatest_lap_length
    clause: "10.4"
    summary: The drawings need the longest lap of any load case.
    when: type in columns_and_walls and a_manual_covers_axial_load
    gives: l_st_greatest
    value: max_over_cases(l_st_case)
    examples:
      - {given: {<<: *wall, l_st_case: 39 in}, expect: 39 in}

coverage:
  - section: Columns and walls
    title: Provisions of chapters 6 to 10 as they bind a product's columns and walls
    rules:
      - aci440.columns_walls_uncovered
      - aci440.wall_ratio
      - aci440.wall_balanced_ratio
      - aci440.wall_balanced_depth
      - aci440.wall_block_depth
      - aci440.wall_flexure_factor
      - aci440.column_wall_concrete_shear
      - aci440.column_wall_bar_shear
      - aci440.column_required_shear
      - aci440.column_wall_shear_ceiling
      - aci440.column_minimum_ties
      - aci440.column_shear_spacing_limit
      - aci440.wall_bend_ratio
      - aci440.wall_bend_strength
      - aci440.wall_shear_bar_stress
      - aci440.tie_spacing_limit
      - aci440.tie_spacing
      - aci440.column_wall_creep
      - aci440.second_axis_creep
      - aci440.top_cast_panel
      - aci440.column_wall_stress_to_develop
      - aci440.column_wall_lap
      - aci440.column_wall_lap_item
      - aci440.case_development_length
      - aci440.greatest_development_length
      - aci440.case_lap_length
      - aci440.greatest_lap_length
