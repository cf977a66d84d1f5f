# yaml-language-server: $schema=../../schemas/rules.schema.json
# A column is sheared along each side, and a wall across and along its plane. Each direction is a load case of its own.
quantities:
  action: {label: Direction of the shear checked, dimension: choice, choices: [along h, along b, out of plane, in plane]}
  V_u_section: {label: Factored shear in the direction checked, symbol: "V_u,sec", dimension: force}
  b_shear: {label: Width resisting shear, symbol: "b_w,v", dimension: length}
  d_shear: {label: Depth resisting shear, symbol: "d_w,v", dimension: length}
  rho_shear: {label: Ratio of the bars in tension under shear, symbol: "ρ_f,v", dimension: number}
  k_bending: {label: Cracked neutral axis depth over d in pure bending, symbol: k_0, dimension: number}
  k_compressed: {label: Cracked neutral axis depth over d with axial compression, symbol: k_N, dimension: number}
  V_n: {label: Nominal shear strength, symbol: V_n, dimension: force, per_strip: true}
  A_leg: {label: Area of one leg of a tie or spiral, symbol: A_leg, dimension: area}
  has_shear_bars: {label: Bars cross the shear crack, dimension: flag}
  V_excess: {label: In-plane shear beyond what the concrete carries, symbol: "V_u,ex", dimension: force}
  needs_shear_bars: {label: In-plane shear exceeds what the concrete carries, dimension: flag}
  rho_t_required: {label: Horizontal ratio needed for strength, symbol: "ρ_t,req", dimension: number}

rules:
  - id: mechanics.column_wall_actions
    clause: Statics
    summary: A second direction is checked wherever the design has a force or a moment in it, or the unfactored loads that make one.
    when: &governed type in columns_and_walls and a_manual_covers_axial_load
    splits: action
    into:
      along h: type == "column"
      along b: >-
        type == "column" and not given(diameter) and (
        (applies(V_u_minor) and (not given(V_u_minor) or V_u_minor != 0))
        or (applies(M_u_minor) and (not given(M_u_minor) or M_u_minor != 0)))
      out of plane: type == "wall"
      in plane: >-
        type == "wall" and (
        (given(V_u_in_plane) and V_u_in_plane != 0) or (not given(V_u_in_plane) and in_plane_shear_is_summed)
        or (applies(M_u_in_plane) and (not given(M_u_in_plane) or M_u_in_plane != 0)))
    examples:
      - {given: &column {type: column, product: gatorbar, V_u_minor: 0 lb, M_u_minor: 0 lb-in}, expect: [along h]}
      - {given: {<<: *column, V_u_minor: 1 lb}, expect: [along h, along b]}
      - {given: {<<: *column, M_u_minor: 1 lb-in}, expect: [along h, along b]}
      - {given: {type: column, product: gatorbar, V_L_minor: 1 kip}, expect: [along h, along b]}
      - {given: {<<: *column, M_u_minor: 1 lb-in, diameter: 12 in}, expect: [along h]}
      - {given: &wall {type: wall, product: gatorbar, V_u_in_plane: 0 lb, M_u_in_plane: 0 lb-in}, expect: [out of plane]}
      - {given: {<<: *wall, V_u_in_plane: 1 lb}, expect: [out of plane, in plane]}
      - {given: {<<: *wall, M_u_in_plane: 1 lb-in}, expect: [out of plane, in plane]}

  - id: mechanics.first_action
    clause: Statics
    summary: V_u acts along h in a column and across a wall.
    when: *governed
    gives: action
    table:
      by: [type]
      rows:
        - [column, '"along h"']
        - [wall, '"out of plane"']
    examples:
      - {given: *column, expect: along h}
      - {given: *wall, expect: out of plane}

  - id: mechanics.column_wall_other_forces
    clause: Scope
    summary: Torsion and concentrated loads are checked only where the manual provides for them, and neither a wall nor a column for the other's second direction.
    when: >-
      type in columns_and_walls and a_manual_covers_axial_load and (
      (applies(T_u) and T_u != 0 and not carries_torsion)
      or (given(P_u_concentrated) and P_u_concentrated != 0 and not applies(l_effective))
      or (type == "wall" and ((applies(M_u_minor) and M_u_minor != 0) or (applies(V_u_minor) and V_u_minor != 0)))
      or (type == "column" and ((applies(M_u_in_plane) and M_u_in_plane != 0) or (applies(V_u_in_plane) and V_u_in_plane != 0))))
    check: scope.other_forces
    title: Forces that the documents do not cover
    require: false
    otherwise: review
    remedy: Show separately that the member carries this force together with its other loads.
    examples:
      - {given: {type: column, product: 4eq, T_u: 1 lb-in}, expect: review}
      - {given: {type: wall, product: 4eq, P_u_concentrated: 1 lb}, expect: review}
      - {given: {<<: *wall, M_u_minor: 1 lb-in}, expect: review}
      - {given: {<<: *wall, V_u_minor: 1 lb}, expect: review}
      - {given: {<<: *column, M_u_in_plane: 1 lb-in}, expect: review}
      - {given: {<<: *column, V_u_in_plane: 1 lb}, expect: review}
      - {given: {<<: *column, T_u: 1 lb-in, V_u_in_plane: 0 lb, M_u_in_plane: 0 lb-in}, expect: not_applicable}
      - {given: {<<: *wall, T_u: 0 lb-in, P_u_concentrated: 0 lb, M_u_minor: 0 lb-in, V_u_minor: 0 lb}, expect: not_applicable}

  - id: mechanics.section_shear
    clause: Statics
    summary: The size of the shear in the direction checked. A round column takes the resultant of its two shears.
    when: *governed
    gives: V_u_section
    cases:
      - {when: action == "in plane", value: abs(V_u_in_plane)}
      - {when: action == "along b", value: abs(V_u_minor)}
      - {when: section_shape == "round" and applies(V_u_minor), value: sqrt(V_u^2 + V_u_minor^2)}
      - otherwise: abs(V_u)
    examples:
      - {given: {<<: *wall, action: in plane, V_u_in_plane: -9 kip}, expect: 9 kip}
      - {given: {<<: *column, action: along b, V_u_minor: -4 kip}, expect: 4 kip}
      - {given: {<<: *column, diameter: 12 in, V_u: 3 kip, V_u_minor: 4 kip}, expect: 5 kip}
      - {given: {<<: *column, V_u: -3 kip, V_u_minor: 4 kip}, expect: 3 kip}

  - id: mechanics.shear_width
    clause: Geometry
    summary: The width that resists shear is measured at right angles to it.
    when: *governed
    gives: b_shear
    cases:
      - {when: 'action in ["in plane", "along b"]', value: h}
      - otherwise: b_w
    examples:
      - {given: {<<: *wall, action: in plane, h: 8 in}, expect: 8 in}
      - {given: {<<: *wall, h: 8 in}, expect: 12 in}

  - id: mechanics.shear_depth
    clause: Geometry
    summary: >-
      The depth that resists shear runs to the farthest bars, unless the manual gives another.
      At the top of a wall, an eccentric load whose tension is under half of that which cracks it does not turn one curtain over.
    when: type in columns_and_walls and a_manual_covers_axial_load and action != "in plane" and section_shape == "rectangular"
    gives: d_shear
    cases:
      - {when: action == "along b", value: (b + b_cage) / 2}
      - when: wall_is_analyzed and load_is_eccentric and wall_section == "top" and P_u >= 0 and 6 * abs(M_u) / h - P_u <= 0.5 * f_crack * A_g
        value: max(d_t, h - d_t)
      - otherwise: d_t
    examples:
      - {given: {<<: *column, action: along b, b: 12 in, b_cage: 8 in}, expect: 10 in}
      - {given: {<<: *column, diameter: 20 in}, expect: not_applicable}
      - {given: {<<: *wall, d_t: 2 in}, expect: 2 in}
      - {given: {<<: *wall, action: in plane}, expect: not_applicable}
      - {given: &ledger {<<: *wall, eccentricity: 1 in, wall_section: top, h: 6 in, d_t: 2 in, A_g: 100 in2, f_crack: 500 psi, P_u: 5 kip, M_u: -30 kip-in}, expect: 4 in}
      - {given: {<<: *ledger, M_u: -30.1 kip-in}, expect: 2 in}
      - {given: {<<: *ledger, P_u: 0 lb, M_u: -1 kip-in}, expect: 4 in}
      - {given: {<<: *ledger, P_u: -1 lb, M_u: -1 kip-in}, expect: 2 in}

  - id: mechanics.wall_tension_ratio
    clause: Geometry
    summary: Across a wall one curtain is in tension, and along it half of the vertical bars.
    when: type == "wall" and a_manual_covers_axial_load
    gives: rho_shear
    cases:
      - {when: action == "in plane", value: rho_l * length / (2 * d_shear)}
      - otherwise: A_f / (b_w * d_shear)
    examples:
      - {given: {<<: *wall, action: in plane, rho_l: 0.004, length: 10 ft}, expect: 0.0025}
      - {given: {<<: *wall, A_f: 0.24 in2, d_t: 5 in}, expect: 0.004}

  - id: mechanics.column_wall_neutral_axis
    clause: Cracked section
    summary: >-
      The compressed area of the cracked section over b d. Axial compression would enlarge it, and is counted apart where a manual allows.
      Axial tension is counted together with the moment in the direction checked, and without a moment leaves none.
    when: *governed
    gives: k
    cases:
      - when: P_u < 0 and action == "in plane" and applies(M_u_in_plane)
        value: min(elastic_compression_area(wall_in_plan, P=P_u * length / b_w, M=abs(M_u_in_plane)) / (b_shear * d_shear), k_bending)
      - when: P_u < 0 and action == "along b" and applies(M_u_minor)
        value: min(elastic_compression_area(turned_column, P=P_u, M=abs(M_u_minor)) / (b_shear * d_shear), k_bending)
      - {when: 'P_u < 0 and action in ["in plane", "along b"]', value: 0}
      - when: P_u < 0
        value: min(elastic_compression_area(column_section, P=P_u, M=M_u_section) / (b_shear * d_shear), k_bending)
      - otherwise: k_bending
    examples:
      - {given: {type: wall, product: gatorbar, action: in plane, P_u: -1 lb}, expect: 0}
      - {given: {<<: *wall, action: in plane, P_u: 0 lb, k_bending: 0.1}, expect: 0.1}
      - given: &pulled {type: column, product: gatorbar, f_c: 4000 psi, b: 12 in, h: 16 in, cover: 1.5 in, bars: "12 #3", ties: "#3 @ 6 in", P_u: -5 kip, M_u: 100 kip-in}
        expect: 0.0938
      - {given: {<<: *pulled, h: 12 in, action: along b, M_u_minor: -100 kip-in}, expect: 0.1186}
      - given: &lifted {type: wall, product: gatorbar, action: in plane, f_c: 4000 psi, h: 8 in, length: 10 ft, bars: "#3 @ 12 in", P_u: -1 kip, M_u_in_plane: 100 kip-ft}
        expect: 0.04177
      - {given: {<<: *lifted, length: 2 ft, M_u_in_plane: 12 kip-in}, expect: 0.02295}
      - {given: &light {<<: *pulled, h: 12 in, bars: "8 #3", action: along b, M_u_minor: 16 kip-in}, expect: 0.04376, within: 0.1 %}
      - {given: {<<: *pulled, P_u: -1 lb, M_u: 0 lb-in}, expect: 0}
      - {given: {<<: *pulled, P_u: 0 lb, M_u: 0 lb-in}, expect: 0.1168}

  - id: mechanics.column_wall_bending_axis
    clause: Cracked section
    summary: The compressed area of the cracked section in pure bending, over b d. In a column each row of bars counts at its own depth.
    when: *governed
    gives: k_bending
    cases:
      - {when: type == "wall", value: sqrt(2 * rho_shear * n_f + (rho_shear * n_f)^2) - rho_shear * n_f}
      - {when: action == "along b", value: "elastic_compression_area(turned_column, P=0, M=0) / (b_shear * d_shear)"}
      - otherwise: elastic_compression_area(column_section, P=0, M=0) / (b_shear * d_shear)
    examples:
      - {given: {<<: *wall, rho_shear: 0.027, n_f: 2.615}, expect: 0.3117}
      - {given: {<<: *pulled, action: along b}, expect: 0.1229}
      - {given: *pulled, expect: 0.1168}
      - {given: *light, expect: 0.11655, within: 0.02 %}
      # Twelve rows 2 in. apart, of which nine are in tension: 6 c² = 4.4 (144 − 9 c), over d = 24 in.
      - given: {<<: *pulled, h: 26 in, d_edge: 2 in, bars: "24 #3", bars_along_b: 2, A_f: 2.64 in2, n_f: 20}
        expect: 0.31221
        within: 0.002 %

  - id: mechanics.compressed_neutral_axis
    clause: Cracked section
    summary: >-
      The compressed area of the cracked section over b d, under the factored compression and moment.
      A moment about the other axis is added in the direction checked, as the one that gives the same stress at the edge.
    when: a_manual_covers_axial_load and (type == "column" or type == "wall" and action == "in plane")
    gives: k_compressed
    cases:
      - when: P_u <= 0 or not known(P_kern) or action == "in plane" and not applies(M_u_in_plane) or action == "along b" and not applies(M_u_minor)
        value: k
      - {when: section_shape == "round", value: "elastic_compression_area(column_section, P=P_u, M=M_u_section) / (b_shear * d_shear)"}
      - {when: stays_compressed, value: 1}
      - when: action == "in plane"
        value: elastic_compression_area(wall_in_plan, P=P_u * length / b_w, M=P_kern * length^2 / (6 * b_w)) / (b_shear * d_shear)
      - {when: action == "along b", value: "elastic_compression_area(turned_column, P=P_u, M=P_kern * b / 6) / (b_shear * d_shear)"}
      - otherwise: elastic_compression_area(column_section, P=P_u, M=P_kern * h / 6) / (b_shear * d_shear)
    examples: # with next to no bars, the compressed depth is three times the distance from the load to the face
      - {given: &pressed {<<: *pulled, A_f: 0.001 in2, d_edge: 2 in, P_u: 100 kip, M_u: 400 kip-in}, expect: 0.8571}
      - {given: {<<: *pressed, P_u: 1 lb, M_u: 1 lb-in}, expect: 1}
      - {given: {<<: *pressed, P_u: 0 lb, M_u: 0 lb-in, k: 0.1}, expect: 0.1}
      - {given: {<<: *pressed, action: along b, M_u: 200 kip-in, M_u_minor: 150 kip-in}, expect: 0.9}
      - {given: {<<: *pressed, action: along b, k: 0.1}, expect: 0.1}
      # With the axis 5 in. deep and 0.1 ksi an inch, 20 kip on the concrete and 1 kip in the bars make 19 kip and 90.67 kip-in.
      - given: {<<: *pressed, action: along b, bars: "4 #3", A_f: 2 in2, b_cage: 8 in, n_f: 2, P_u: 19 kip, M_u_minor: 1 kip-in, P_kern: 45.333 kip}
        expect: 0.5
      - {given: {<<: *lifted, rho_l: 0.000001, P_u: 10 kip, M_u: 0 kip-in, M_u_in_plane: 4000 kip-in}, expect: 0.625}
      - {given: {<<: *pressed, diameter: 16 in, M_u: 471.24 kip-in}, expect: 0.4909} # half a circle, at e = 3π D / 32

  - id: mechanics.crossing_bars
    clause: Geometry
    summary: Ties or a spiral carry shear in a column, and the horizontal bars carry it in a wall's plane. Nothing but concrete carries it across a wall.
    when: *governed
    gives: has_shear_bars
    cases:
      - {when: type == "column", value: not is_none(shear_bars)}
      - otherwise: action == "in plane" and not is_none(horizontal_bars)
    examples:
      - {given: *pulled, expect: true}
      - {given: {<<: *column, ties: none}, expect: false}
      - {given: {<<: *wall, horizontal_bars: "#3 @ 6 in", action: in plane}, expect: true}
      - {given: {<<: *wall, horizontal_bars: "#3 @ 6 in"}, expect: false}

  - id: mechanics.leg_area
    clause: Geometry
    summary: One leg of a tie or spiral is one bar.
    when: type == "column" and not is_none(shear_bars)
    gives: A_leg
    value: bar_area(shear_bars, shear_sizes)
    examples:
      - {given: {type: column, ties: "4 #4 @ 6 in"}, expect: 0.20 in2}

  - id: mechanics.outer_legs
    clause: Geometry
    summary: A count of legs is of those along h. Along b, and in a hoop or spiral, only the two outer legs are sure to cross a crack.
    when: type == "column" and not is_none(shear_bars) and (given(diameter) or (applies(action) and action == "along b"))
    gives: A_fv
    overrides: mechanics.shear_bar_area
    value: min(n_legs, 2) * A_leg
    examples:
      - {given: {<<: *column, action: along b, ties: "4 #3 @ 6 in"}, expect: 0.22 in2}
      - {given: {<<: *column, ties: "4 #3 @ 6 in"}, expect: not_applicable}

  - id: mechanics.horizontal_bar_area
    clause: Geometry
    summary: The shear bars of a wall are its horizontal bars, one from each curtain.
    when: type == "wall"
    gives: A_fv
    overrides: mechanics.shear_bar_area
    cases:
      - {when: is_none(horizontal_bars), value: 0}
      - otherwise: horizontal_curtains * bar_area(horizontal_bars, bar_sizes)
    examples:
      - {given: {type: wall, horizontal_bars: none}, expect: 0 in2}
      - {given: {type: wall, horizontal_bars: "#3 @ 6 in EF"}, expect: 0.22 in2}

  - id: mechanics.horizontal_bar_spacing
    clause: Geometry
    summary: The spacing of a wall's shear bars is that of its horizontal bars.
    when: type == "wall"
    gives: s_v
    overrides: mechanics.shear_bar_spacing
    value: spacing(horizontal_bars)
    examples:
      - {given: {type: wall, horizontal_bars: "#3 @ 6 in", ties: "#3 @ 4 in"}, expect: 6 in}

  - id: mechanics.column_wall_nominal_shear
    clause: Statics
    summary: The concrete and the bars carry shear together, up to the ceiling on their sum.
    when: *governed
    gives: V_n
    value: min(V_c + V_f, V_n_max)
    examples:
      - {given: {<<: *column, V_c: 10 kip, V_f: 30 kip, V_n_max: 50 kip}, expect: 40 kip}
      - {given: {<<: *column, V_c: 10 kip, V_f: 30 kip, V_n_max: 20 kip}, expect: 20 kip}

  - id: mechanics.column_wall_design_shear
    clause: Statics
    summary: The nominal shear strength is reduced by the factor for shear.
    when: *governed
    gives: phi_V_n
    value: phi_v * V_n
    examples:
      - {given: {<<: *column, V_n: 40 kip}, expect: 30 kip}

  - id: mechanics.wall_excess_shear
    clause: Statics
    summary: The in-plane shear of a load case that the concrete alone does not carry.
    when: type == "wall" and a_manual_covers_axial_load and at_strength
    gives: V_excess
    cases:
      - {when: V_u_in_plane == 0 or (applies(V_u_in_plane) and action != "in plane"), value: 0}
      - {when: abs(V_u_in_plane) > phi_V_c, value: abs(V_u_in_plane) - phi_V_c}
      - otherwise: 0
    examples:
      - {given: &sheared {type: wall, product: gatorbar, action: in plane, V_u_in_plane: -11 kip, phi_V_c: 10 kip}, expect: 1 kip}
      - {given: {<<: *sheared, V_u_in_plane: 10 kip}, expect: 0 kip}
      - {given: {<<: *sheared, action: out of plane}, expect: 0 kip}

  - id: mechanics.wall_needs_shear_bars
    clause: Statics
    summary: A wall needs bars for in-plane shear if the concrete alone does not carry it in every load case.
    when: type == "wall" and a_manual_covers_axial_load
    gives: needs_shear_bars
    value: max_over_cases(V_excess) > 0
    examples:
      - {given: *sheared, expect: true}
      - {given: {<<: *sheared, V_u_in_plane: 10 kip}, expect: false}

  - id: mechanics.required_horizontal_ratio
    clause: Statics
    summary: The horizontal bars needed to carry the in-plane shear that the concrete does not.
    when: type == "wall" and a_manual_covers_axial_load and action == "in plane"
    gives: rho_t_required
    value: max(V_u_section / phi_v - V_c, 0) / (f_fv * h * d_shear)
    examples:
      - {given: &loaded {<<: *sheared, V_u_in_plane: 90 kip, V_c: 20 kip, f_fv: 25 ksi, h: 8 in, d_shear: 100 in}, expect: 0.005}
      - {given: {<<: *loaded, V_c: 200 kip}, expect: 0}
