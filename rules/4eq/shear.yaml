# yaml-language-server: $schema=../schemas/rules.schema.json
# Shear in columns and walls.
rules:
  - id: 4eq.in_plane_depth
    clause: 4.6.2
    summary: For in-plane shear the effective depth is 0.8 of the wall's length.
    standing: by_reference
    note: The manual leaves the depth to ACI 318.
    when: type == "wall" and action == "in plane"
    gives: d_shear
    value: 0.8 * length
    examples:
      - {given: {type: wall, action: in plane, length: 10 ft}, expect: 96 in}
      - {given: {type: wall}, expect: not_applicable}

  - id: 4eq.round_depth
    clause: 4.5.3
    summary: For shear, the effective depth of a round column is 0.8 of its diameter.
    standing: by_reference
    note: The manual gives no depth for a round section, which leaves that of ACI 318.
    when: type == "column" and section_shape == "round"
    gives: d
    value: 0.8 * diameter
    examples:
      - {given: {type: column, diameter: 20 in}, expect: 16 in}

  - id: 4eq.round_shear_depth
    clause: 4.5.3
    summary: A depth that the design gives for a round column counts in shear up to 0.8 of the diameter.
    standing: by_reference
    note: The limit is that of ACI 318.
    when: type == "column" and section_shape == "round"
    gives: d_shear
    value: min(d, 0.8 * diameter)
    examples:
      - {given: {type: column, diameter: 20 in, d: 18 in}, expect: 16 in}
      - {given: {type: column, diameter: 20 in, d: 15 in}, expect: 15 in}

  - id: 4eq.wall_concrete_shear
    clause: 4.6.2
    summary: The concrete's shear strength in a wall is that of ACI 318, reduced under axial tension.
    standing: by_reference
    note: The manual says only ACI 318, whose 2014 edition gives 2 √f'c b d for steel bars.
    when: type == "wall"
    gives: V_c
    cases:
      - {when: P_u < 0, value: "2 * max(1 + P_u / (500 psi * A_g), 0) * lambda_c * root_f_c * b_shear * d_shear"}
      - otherwise: 2 * lambda_c * root_f_c * b_shear * d_shear
    examples:
      - {given: &strip {type: wall, P_u: 0 lb, A_g: 100 in2, f_c: 4900 psi, b_shear: 12 in, d_shear: 5 in}, expect: 8.4 kip}
      - {given: {<<: *strip, P_u: -25 kip}, expect: 4.2 kip}
      - {given: {<<: *strip, P_u: -60 kip}, expect: 0 kip}
      - {given: {<<: *strip, action: in plane}, expect: 8.4 kip}
      - {given: {<<: *strip, f_c: 14400 psi}, expect: 12 kip}

  - id: 4eq.wall_shear_bar_stress
    clause: 4.6.2
    summary: Horizontal bars are used to a strain of 0.005, and to no more than their strength at a bend.
    standing: misprint
    note: The manual prints f_fu where it means f_fv.
    when: type == "wall"
    gives: f_fv
    governs_over: 4eq.listed_shear_bar_stress
    value: min(0.005 * E_f, f_fb)
    examples:
      - {given: {type: wall, f_fb: 50 ksi}, expect: 47.135 ksi}
      - {given: {type: wall, f_fb: 30 ksi}, expect: 30 ksi}

  - id: 4eq.listed_shear_bar_stress
    clause: 4.7, 4.8
    summary: The lists of symbols and equations hold shear bars to a strain of 0.004.
    when: type == "wall"
    gives: f_fv
    value: min(0.004 * E_f, f_fb)
    examples:
      - {given: {type: wall, f_fb: 50 ksi}, expect: 37.7 ksi, source: Example 5.2}
      - {given: {type: wall, f_fb: 30 ksi}, expect: 30 ksi}

  - id: 4eq.bar_shear
    clause: Eq. (A-8)
    summary: The bars that cross a crack at 45 degrees carry shear at their design stress.
    when: &either type in columns_and_walls
    gives: V_f
    cases:
      - {when: has_shear_bars, value: A_fv * f_fv * d_shear / s_v}
      - otherwise: 0
    examples:
      - {given: {type: column, has_shear_bars: true, A_fv: 0.22 in2, f_fv: 30 ksi, d_shear: 10 in, s_v: 2 in}, expect: 33 kip}
      - {given: {type: wall}, expect: 0 kip}

  - id: 4eq.shear_ceiling
    clause: 4.6.2
    summary: However many bars there are, nominal shear strength is no more than 0.2 f'c b d.
    when: type == "wall"
    gives: V_n_max
    value: 0.2 * f_c * b_shear * d_shear
    examples:
      - {given: {type: wall, f_c: 4000 psi, b_shear: 8 in, d_shear: 100 in}, expect: 640 kip}

  - id: 4eq.section_size
    clause: 4.5.1, 4.6.2
    summary: The section is large enough that the shear it must carry stays under the ceiling. For a column the manual leaves that ceiling to ACI 440.1R.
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

  - id: 4eq.column_shear
    clause: 4.5.3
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

  - id: 4eq.wall_shear
    clause: 4.6.2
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

  - id: 4eq.in_plane_shear
    clause: 4.6.2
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

  - id: 4eq.minimum_shear_area
    clause: Eq. (A-5), (A-6)
    summary: The minimum shear bars carry the greater of 0.75 √f'c and 50 psi over the width of the section.
    when: type == "column" and has_shear_bars
    gives: A_fv_min
    value: max(0.75 * sqrt_psi(f_c), 50 psi) * b_shear * s_v / f_fv
    examples:
      - {given: &least {type: column, ties: "#3 @ 5 in", horizontal_bars: "#3 @ 5 in", f_c: 6400 psi, b_shear: 20 in, h: 10 in, s_v: 5 in, f_fv: 30 ksi}, expect: 0.2 in2}
      - {given: {<<: *least, f_c: 4000 psi}, expect: 0.16667 in2}

  - id: 4eq.column_minimum_shear_bars
    clause: 4.5.3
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

  - id: 4eq.column_shear_spacing_limit
    clause: 4.5.3
    summary: Shear bars in a column are no further apart than d/4 or 12 in.
    when: type == "column"
    gives: s_max_stirrups
    governs_over: 4eq.column_stirrup_spacing_limit
    value: min(d_shear / 4, 12 in)
    examples:
      - {given: {type: column, d_shear: 20 in}, expect: 5 in}
      - {given: {type: column, d_shear: 60 in}, expect: 12 in}

  - id: 4eq.column_stirrup_spacing_limit
    clause: 4.5.3, next sentence
    summary: The sentence that follows allows stirrups up to d/2 or 24 in. apart.
    when: type == "column"
    gives: s_max_stirrups
    value: min(d_shear / 2, 24 in)
    examples:
      - {given: {type: column, d_shear: 20 in}, expect: 10 in}
      - {given: {type: column, d_shear: 60 in}, expect: 24 in}

  - id: 4eq.column_shear_spacing
    clause: 4.5.3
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
