# yaml-language-server: $schema=../schemas/rules.schema.json
# Shear in columns and walls.
rules:
  - id: gatorbar.in_plane_depth
    clause: 5.4.5.4
    summary: For in-plane shear the effective depth is 0.8 of the wall's length.
    when: type == "wall" and action == "in plane"
    gives: d_shear
    value: 0.8 * length
    examples:
      - {given: {type: wall, action: in plane, length: 10 ft}, expect: 96 in}
      - {given: {type: wall}, expect: not_applicable}

  - id: gatorbar.round_depth
    clause: 5.3.5.3
    summary: For shear, the effective depth of a round column is 0.8 of its diameter.
    when: type == "column" and section_shape == "round"
    gives: d
    value: 0.8 * diameter
    examples:
      - {given: {type: column, diameter: 20 in}, expect: 16 in}

  - id: gatorbar.round_shear_depth
    clause: 5.3.5.3
    summary: A depth that the design gives for a round column counts in shear up to 0.8 of the diameter.
    when: type == "column" and section_shape == "round"
    gives: d_shear
    value: min(d, 0.8 * diameter)
    examples:
      - {given: {type: column, diameter: 20 in, d: 18 in}, expect: 16 in}
      - {given: {type: column, diameter: 20 in, d: 15 in}, expect: 15 in}

  - id: gatorbar.column_size_effect
    clause: 5.3.5.3
    summary: A column without the minimum shear bars loses concrete shear strength as it gets deeper.
    when: type == "column"
    gives: lambda_s
    governs_over: gatorbar.wall_size_effect_in_columns
    cases:
      - {when: &minimum has_shear_bars and A_fv >= A_fv_min, value: 1.0}
      - otherwise: min(2 / sqrt(1 + d_shear / (10 in)), 1.0)
    examples:
      - {given: &deep {type: column, ties: "#3 @ 12 in", A_fv_min: 0.2201 in2, d_shear: 80 in}, expect: 0.6667}
      - {given: {<<: *deep, A_fv_min: 0.22 in2}, expect: 1.0}
      - {given: {<<: *deep, d_shear: 20 in}, expect: 1.0}

  - id: gatorbar.wall_size_effect_in_columns
    clause: 5.4.5.4
    summary: The wall chapter prints the size effect with the 2 under the root, which is smaller.
    when: type == "column"
    gives: lambda_s
    cases:
      - {when: *minimum, value: 1.0}
      - otherwise: min(sqrt(2 / (1 + d_shear / (10 in))), 1.0)
    examples:
      - {given: *deep, expect: 0.4714}
      - {given: {<<: *deep, A_fv_min: 0.22 in2}, expect: 1.0}
      - {given: {<<: *deep, d_shear: 8 in}, expect: 1.0}

  - id: gatorbar.wall_size_effect
    clause: 5.4.5.4
    summary: A wall without the minimum horizontal bars for shear loses in-plane concrete strength as it gets longer.
    when: type == "wall"
    gives: lambda_s
    governs_over: gatorbar.column_size_effect_in_walls
    cases:
      - {when: &enough not is_none(horizontal_bars) and A_fv >= A_fv_min, value: 1.0}
      - otherwise: min(sqrt(2 / (1 + 0.8 * length / (10 in))), 1.0)
    examples:
      - {given: &long {type: wall, horizontal_bars: "#3 @ 12 in", A_fv_min: 0.1101 in2, length: 100 in}, expect: 0.4714}
      - {given: {<<: *long, A_fv_min: 0.11 in2}, expect: 1.0}
      - {given: {<<: *long, length: 10 in}, expect: 1.0}

  - id: gatorbar.column_size_effect_in_walls
    clause: 5.3.5.3
    summary: The column chapter prints the size effect with the 2 outside the root, which is larger.
    when: type == "wall"
    gives: lambda_s
    cases:
      - {when: *enough, value: 1.0}
      - otherwise: min(2 / sqrt(1 + 0.8 * length / (10 in)), 1.0)
    examples:
      - {given: *long, expect: 0.6667}
      - {given: {<<: *long, A_fv_min: 0.11 in2}, expect: 1.0}
      - {given: {<<: *long, length: 10 in}, expect: 1.0}

  - id: gatorbar.concrete_shear
    clause: 5.3.5.3, 5.4.5.4
    summary: Concrete carries shear over its compressed area, which axial compression enlarges, with a floor of 0.8 √f'c b d that is lost under axial tension.
    when: type == "column" or (type == "wall" and action == "in plane")
    gives: V_c
    cases:
      - {when: P_u < 0, value: "5 * min(k, 1) * lambda_s * sqrt_psi(f_c) * b_shear * d_shear"}
      - otherwise: max(5 * min(k_compressed, 1), 0.8) * lambda_s * sqrt_psi(f_c) * b_shear * d_shear
    examples:
      - {given: &web {type: column, P_u: 0 lb, k: 0.1, lambda_s: 0.5, f_c: 4900 psi, b_shear: 10 in, d_shear: 20 in}, expect: 5.6 kip}
      - {given: {<<: *web, k: 0.2, type: wall, action: in plane}, expect: 7 kip}
      - {given: {<<: *web, k_compressed: 1.2}, expect: 35 kip}
      - {given: {<<: *web, P_u: -1 lb}, expect: 3.5 kip}
      - {given: {<<: *web, P_u: -1 lb, k: 1.2}, expect: 35 kip}
      - {given: {<<: *web, type: wall}, expect: not_applicable}

  - id: gatorbar.wall_concrete_shear
    clause: 5.4.5.5
    summary: The concrete's out-of-plane shear strength in a wall is that of ACI 318, reduced under axial tension.
    standing: by_reference
    note: The manual says only ACI 318, whose 2014 edition gives 2 √f'c b d for steel bars.
    when: type == "wall" and action == "out of plane"
    gives: V_c
    cases:
      - {when: P_u < 0, value: "2 * max(1 + P_u / (500 psi * A_g), 0) * lambda_c * root_f_c * b_shear * d_shear"}
      - otherwise: 2 * lambda_c * root_f_c * b_shear * d_shear
    examples:
      - {given: &strip {type: wall, P_u: 0 lb, A_g: 100 in2, f_c: 4900 psi, b_shear: 12 in, d_shear: 5 in}, expect: 8.4 kip}
      - {given: {<<: *strip, P_u: -25 kip}, expect: 4.2 kip}
      - {given: {<<: *strip, P_u: -60 kip}, expect: 0 kip}
      - {given: {<<: *strip, action: in plane}, expect: not_applicable}
      - {given: {<<: *strip, f_c: 14400 psi}, expect: 12 kip}

  - id: gatorbar.column_shear_bar_stress
    clause: 5.3.5.3
    summary: Ties and spirals are used to a strain of 0.005, and to no more than their strength at a bend.
    when: type == "column" and not is_none(shear_bars)
    gives: f_fv
    value: min(0.005 * E_fv, f_fb)
    examples:
      - {given: &hooped {type: column, ties: "#3 @ 5 in", f_fb: 50 ksi}, expect: 34.05 ksi}
      - {given: {<<: *hooped, f_fb: 30 ksi}, expect: 30 ksi}

  - id: gatorbar.wall_shear_bar_stress
    clause: 5.4.5.4
    summary: Horizontal bars are used to a strain of 0.005, and to no more than their strength at a bend.
    standing: misprint
    note: The sentence breaks off after 0.005 E_f. The column chapter completes it with f_fb.
    printed: 0.005 * E_f
    when: type == "wall"
    gives: f_fv
    value: min(0.005 * E_f, f_fb)
    examples:
      - {given: {type: wall, f_fb: 50 ksi}, expect: 34.05 ksi}
      - {given: {type: wall, f_fb: 30 ksi}, expect: 30 ksi}

  - id: gatorbar.bar_shear
    clause: 5.3.5.3, 5.4.5.4
    summary: The bars that cross a crack at 45 degrees carry shear at their design stress.
    when: &either type in columns_and_walls
    gives: V_f
    cases:
      - {when: has_shear_bars, value: A_fv * f_fv * d_shear / s_v}
      - otherwise: 0
    examples:
      - {given: {type: column, has_shear_bars: true, A_fv: 0.22 in2, f_fv: 30 ksi, d_shear: 10 in, s_v: 2 in}, expect: 33 kip}
      - {given: {type: wall}, expect: 0 kip}

  - id: gatorbar.shear_ceiling
    clause: 5.3.5.3, 5.4.5.4
    summary: However many bars there are, nominal shear strength is no more than 0.2 f'c b d.
    when: *either
    gives: V_n_max
    value: 0.2 * f_c * b_shear * d_shear
    examples:
      - {given: {type: wall, f_c: 4000 psi, b_shear: 8 in, d_shear: 100 in}, expect: 640 kip}

  - id: gatorbar.section_size
    clause: 5.3.5.3, 5.4.5.4
    summary: The section is large enough that the shear it must carry stays under the ceiling.
    when: (type == "column" or (type == "wall" and action == "in plane")) and at_strength and V_u_section > 0
    check: shear.limit
    title: Ceiling on shear
    demand: V_u_section / phi_v
    capacity: V_n_max
    remedy: Enlarge the section or strengthen the concrete. More bars will not help.
    examples:
      - {given: {type: column, V_u: 0.75 lb, V_n_max: 1 lb}, expect: {status: pass, ratio: 1}}
      - {given: {type: wall, action: in plane, V_u_in_plane: 76 kip, V_n_max: 100 kip}, expect: fail}
      - {given: {type: column, V_u: 0 lb}, expect: not_applicable}

  - id: gatorbar.column_shear
    clause: 5.3.5.1
    summary: Design shear strength covers the factored shear along each side of a column.
    when: type == "column" and at_strength and not (P_u < 0 and V_u_section == 0)
    check: shear.strength
    title: Shear strength
    demand: V_u_section
    capacity: phi_V_n
    remedy: Place the ties or the turns of the spiral closer together, or enlarge the column.
    examples:
      - {given: &column {type: column, P_u: -1 lb, V_u: -10 kip, phi_V_n: 10 kip}, expect: pass}
      - {given: {<<: *column, V_u: 10.1 kip}, expect: fail}
      - {given: {<<: *column, V_u: 0 kip, P_u: 0 lb}, expect: pass}
      - {given: {<<: *column, V_u: 0 kip}, expect: not_applicable}

  - id: gatorbar.wall_shear
    clause: 5.4.5.1, 5.4.5.5
    summary: The concrete alone carries the shear across a wall.
    when: type == "wall" and action == "out of plane" and at_strength and not (P_u < 0 and V_u_section == 0)
    check: shear.strength
    title: Out-of-plane shear strength
    demand: V_u_section
    capacity: phi_V_n
    remedy: Thicken the wall, or add vertical bars near the face in tension.
    examples:
      - {given: &wall {type: wall, P_u: -1 lb, V_u: -2 kip, phi_V_n: 2 kip}, expect: pass}
      - {given: {<<: *wall, V_u: 2.1 kip}, expect: fail}
      - {given: {<<: *wall, V_u: 0 kip, P_u: 0 lb}, expect: pass}
      - {given: {<<: *wall, V_u: 0 kip}, expect: not_applicable}

  - id: gatorbar.in_plane_shear
    clause: 5.4.5.4
    summary: The concrete and the horizontal bars together carry the shear in a wall's plane.
    when: type == "wall" and at_strength and V_u_in_plane != 0 and (action == "in plane" or not applies(V_u_in_plane))
    check: shear.in_plane
    title: In-plane shear strength
    demand: abs(V_u_in_plane)
    capacity: phi_V_n
    remedy: Add horizontal bars, or make the wall longer or thicker.
    examples:
      - {given: &shear_wall {type: wall, action: in plane, V_u_in_plane: -90 kip, phi_V_n: 90 kip}, expect: pass}
      - {given: {<<: *shear_wall, V_u_in_plane: 91 kip}, expect: fail}
      - {given: {<<: *shear_wall, V_u_in_plane: 0 kip}, expect: not_applicable}
      - {given: {<<: *shear_wall, action: out of plane}, expect: not_applicable}
      - {given: {type: wall}, expect: {missing: [V_u_in_plane]}}

  - id: gatorbar.minimum_shear_area
    clause: 5.3.6.2, 5.4.5.4
    summary: The minimum shear bars carry the greater of 0.75 √f'c and 50 psi over the width of the section.
    when: (type == "wall" and not is_none(horizontal_bars)) or (type == "column" and has_shear_bars)
    gives: A_fv_min
    cases:
      - {when: type == "wall", value: "max(0.75 * sqrt_psi(f_c), 50 psi) * h * s_v / f_fv"}
      - otherwise: max(0.75 * sqrt_psi(f_c), 50 psi) * b_shear * s_v / f_fv
    examples:
      - {given: &least {type: column, ties: "#3 @ 5 in", horizontal_bars: "#3 @ 5 in", f_c: 6400 psi, b_shear: 20 in, h: 10 in, s_v: 5 in, f_fv: 30 ksi}, expect: 0.2 in2}
      - {given: {<<: *least, f_c: 4000 psi}, expect: 0.16667 in2}
      - {given: {<<: *least, type: wall}, expect: 0.1 in2}
      - {given: {<<: *least, type: wall, f_c: 4000 psi}, expect: 0.08333 in2}

  - id: gatorbar.column_minimum_shear_bars
    clause: 5.3.6.2
    summary: A column has at least the minimum shear bars wherever its shear exceeds half the design strength of the concrete.
    when: &required type == "column" and at_strength and V_u_section > 0 and V_u_section > 0.5 * phi_V_c and has_shear_bars
    check: shear.minimum
    title: Minimum shear bars
    demand: A_fv_min
    capacity: A_fv
    remedy: Place the ties closer together, or add legs.
    examples:
      - {given: &tied {type: column, V_u: 5.01 kip, phi_V_c: 10 kip, ties: "#3 @ 3 in", A_fv: 0.22 in2, A_fv_min: 0.22 in2}, expect: pass}
      - {given: {<<: *tied, A_fv_min: 0.221 in2}, expect: fail}
      - {given: {<<: *tied, V_u: 5 kip}, expect: not_applicable}

  - id: gatorbar.column_shear_spacing_limit
    clause: 5.3.8.5.4
    summary: Shear bars in a column are no further apart than d/4 or 12 in.
    when: type == "column"
    gives: s_max_stirrups
    value: min(d_shear / 4, 12 in)
    examples:
      - {given: {type: column, d_shear: 20 in}, expect: 5 in}
      - {given: {type: column, d_shear: 60 in}, expect: 12 in}

  - id: gatorbar.column_shear_spacing
    clause: 5.3.8.5.4
    summary: Where a column needs shear bars, they are within the greatest spacing.
    when: *required
    check: shear.spacing
    title: Spacing of shear bars
    demand: s_v
    capacity: s_max_stirrups
    remedy: Place the ties or the turns of the spiral closer together.
    examples:
      - {given: {<<: *tied, d_shear: 12 in}, expect: pass}
      - {given: {<<: *tied, d_shear: 11.9 in}, expect: fail}
      - {given: {<<: *tied, V_u: 5 kip}, expect: not_applicable}
