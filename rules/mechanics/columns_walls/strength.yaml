# yaml-language-server: $schema=../../schemas/rules.schema.json
# Strain compatibility under axial force. The manuals supply every limit; docs/columns-and-walls.md gives the method.
quantities:
  P_o: {label: Nominal axial strength without moment, symbol: P_o, dimension: force, per_strip: true}
  phi_P_n_max: {label: Greatest design axial strength, symbol: "φ P_n,max", dimension: force, per_strip: true}
  phi_P_nt: {label: Design strength in axial tension, symbol: φ P_nt, dimension: force, per_strip: true}
  f_block: {label: Stress in the concrete block, symbol: f_block, dimension: concrete_stress}
  epsilon_max: {label: Greatest usable bar strain, symbol: ε_max, dimension: number}
  phi_c: {label: Strength reduction factor when compression controls, symbol: φ_c, dimension: number}
  phi_t: {label: Strength reduction factor when tension controls, symbol: φ_t, dimension: number}
  epsilon_compression: {label: Bar strain up to which compression controls, symbol: "ε_ft,c", dimension: number}
  epsilon_ft: {label: Strain in the deepest bar at nominal strength, symbol: ε_ft, dimension: number}
  phi_M_n_minor: {label: Design flexural strength about the other axis, symbol: "φ M_n,y", dimension: moment}
  phi_M_n_reverse: {label: Design flexural strength in the opposite direction, symbol: "φ M_n,rev", dimension: moment, per_strip: true}
  phi_M_n_in_plane: {label: Design in-plane flexural strength, symbol: "φ M_n,ip", dimension: moment}
  bar_lines: {label: Vertical bars along one curtain, symbol: n_lines, dimension: count}
  M_u_section: {label: Factored moment on the section, symbol: "M_u,sec", dimension: moment, per_strip: true}
  M_u_weak: {label: Factored moment about the weaker axis, symbol: "M_u,weak", dimension: moment, per_strip: true}
  bending_ratio: {label: Share of the flexural strength used by M_u, symbol: r_x, dimension: number}
  second_bending_ratio: {label: Share used about the second axis, symbol: r_y, dimension: number}
  bars_per_face: {label: Bars in each face of width b under two moments, symbol: "n_b,xy", dimension: count}
  biaxial_ratio: {label: Share of the strength used by both moments, symbol: r_xy, dimension: number}

conditions:
  wall_bends_in_plane: type == "wall" and applies(M_u_in_plane) and M_u_in_plane != 0

rules:
  - id: mechanics.section_moment
    clause: Statics
    summary: A round column takes the resultant of its two moments. Other sections take each moment about its own axis.
    when: &governed type in columns_and_walls and a_manual_covers_axial_load
    gives: M_u_section
    cases:
      - {when: section_shape == "round" and applies(M_u_minor), value: sqrt(M_u^2 + M_u_minor^2)}
      - otherwise: abs(M_u)
    examples:
      - {given: {type: column, product: gatorbar, diameter: 16 in, M_u: 30 kip-ft, M_u_minor: -40 kip-ft}, expect: 50 kip-ft}
      - {given: {type: column, product: gatorbar, M_u: -30 kip-ft, M_u_minor: 40 kip-ft}, expect: 30 kip-ft}
      - {given: {type: column}, expect: not_applicable}

  - id: mechanics.weak_axis_moment
    clause: Statics
    summary: A member buckles across its least dimension. Where a column's b is less than its h, that is the direction of M_u_minor.
    when: type in columns_and_walls and a_manual_covers_axial_load and given(second_order) and applies(M_u)
    gives: M_u_weak
    cases:
      - {when: type == "wall" or section_shape == "round" or b > h, value: M_u_section}
      - {when: b == h, value: "max(M_u_section, abs(sum(M_u_minor)))"}
      - otherwise: abs(sum(M_u_minor))
    examples:
      - {given: &slender {type: column, product: gatorbar, second_order: true, b: 12 in, h: 12 in, M_u: -5 kip-in}, expect: 5 kip-in}
      - {given: {<<: *slender, h: 13 in, M_u_minor: -2 kip-in}, expect: 2 kip-in}
      - {given: {<<: *slender, M_u_minor: 7 kip-in}, expect: 7 kip-in}
      - {given: {<<: *slender, M_u_minor: 7 kip-in, b: 13 in}, expect: 5 kip-in}
      - {given: {<<: *slender, h: 13 in}, expect: 0 kip-in}

  - id: mechanics.column_wall_strain
    clause: Strain compatibility
    summary: The strain in the deepest bar at the point of the design diagram that carries P_u.
    when: *governed
    gives: epsilon_ft
    value: interaction_strain(column_section, at_failure, P_u=P_u)
    examples:
      - given: &column {type: column, product: gatorbar, f_c: 4000 psi, exposure: interior, b: 12 in, h: 16 in, cover: 1.5 in, bars: "12 #3", ties: "#3 @ 6 in", P_u: 150 kip}
        expect: 0.003021
      - given: &wall {type: wall, product: gatorbar, f_c: 4000 psi, exposure: exterior, h: 8 in, cover: 1.5 in, bars: "#3 @ 12 in", P_u: 0 kip}
        expect: 0.019403
      # Half way between the two strains φ is 0.60 and the axis is 1.5 in. deep: 0.60 (52.02 − 6.742) kip.
      - given: {<<: *wall, cover: 1.8125 in, A_f: 0.11 in2, f_block: 3400 psi, phi_c: 0.65, phi_t: 0.55,
                epsilon_compression: 0.008, epsilon_fu: 0.01, epsilon_max: 0.01, P_u: 27.167 kip}
        expect: 0.009

  - id: mechanics.column_wall_moment
    clause: Strain compatibility
    summary: The nominal moment strength that goes with the nominal axial force P_u/φ. Bars in compression count as concrete.
    when: *governed
    gives: M_n
    value: interaction_moment(column_section, at_failure, P_n=P_u / phi)
    examples:
      - {given: *column, expect: 1263.9 kip-in}
      - {given: *wall, expect: 86.53 kip-in}
      - {given: {<<: *wall, M_u: -1 kip-ft}, expect: 16.22 kip-in}

  - id: mechanics.column_wall_design_moment
    clause: Statics
    summary: The design diagram is cut off at the greatest axial strength, so no moment can be carried above it.
    when: *governed
    gives: phi_M_n
    cases:
      - {when: P_u > phi_P_n_max, value: 0}
      - otherwise: phi * M_n
    examples:
      - {given: {<<: *column, phi_P_n_max: 150 kip}, expect: 821.6 kip-in}
      - {given: {<<: *column, phi_P_n_max: 149.9 kip}, expect: 0 kip-in}

  - id: mechanics.column_wall_bar_stress
    clause: Strain compatibility
    summary: The bars are elastic in tension, and their compression is not counted.
    when: *governed
    gives: f_f
    value: E_f * max(epsilon_ft, 0)
    examples:
      - {given: {<<: *column, epsilon_ft: 0.002}, expect: 13.62 ksi}
      - {given: {<<: *column, epsilon_ft: -0.001}, expect: 0 ksi}

  - id: mechanics.column_minor_moment
    clause: Strain compatibility
    summary: The design moment strength of a rectangular column bent across b, at the same axial force.
    when: type == "column" and a_manual_covers_axial_load and section_shape == "rectangular" and (applies(M_u_minor) or applies(V_u_minor) or buckles_across_b)
    gives: phi_M_n_minor
    value: interaction_design_moment(turned_column, at_failure, P_u=P_u)
    examples:
      - {given: {<<: *column, M_u_minor: 1 kip-ft}, expect: 615.114 kip-in, within: 0.005 %}
      - {given: {<<: *column, height: 5 ft, end_restraint: pinned}, expect: not_applicable}

  - id: mechanics.wall_reverse_moment
    clause: Strain compatibility
    summary: The strength of a single curtain in tension, bent against M_u. It is negative where the pull cannot be carried without some moment.
    when: type == "wall" and a_manual_covers_axial_load and curtains == 1 and applies(P_u) and P_u < 0
    gives: phi_M_n_reverse
    value: interaction_design_moment(column_section, at_failure, P_u=P_u, d=h - d_t, d_near=h - d_t)
    examples:
      - {given: {<<: *wall, P_u: -5 kip}, expect: -6.797 kip-in}
      - {given: {<<: *wall, P_u: -1 lb}, expect: 10.54 kip-in}
      - {given: *wall, expect: not_applicable}
      - {given: {<<: *wall, P_u: -5 kip, curtains: 2}, expect: not_applicable}

  - id: mechanics.eccentric_tension
    clause: Statics
    summary: Tension at mid-thickness is eccentric to a single curtain, so the load must also lie inside the other side of the diagram.
    when: applies(phi_M_n_reverse) and at_strength
    check: flexure.eccentric_tension
    title: Tension on a single curtain of bars
    require: abs(M_u) + phi_M_n_reverse >= 0
    remedy: Center the curtain in the wall, add bars, or use two curtains.
    examples:
      - {given: {type: wall, phi_M_n_reverse: -5 kip-in, M_u: -5 kip-in}, expect: pass}
      - {given: {type: wall, phi_M_n_reverse: -5 kip-in, M_u: 4.999 kip-in}, expect: fail}

  - id: mechanics.wall_bar_lines
    clause: Geometry
    summary: The vertical bars are spread evenly along the wall, each in the middle of its own share of the length.
    when: type == "wall" and a_manual_covers_axial_load and (applies(M_u_in_plane) or applies(M_s_in_plane) or applies(M_sus_in_plane))
    gives: bar_lines
    value: max(floor(length / s_bar), 2)
    examples:
      - {given: &shear_wall {<<: *wall, length: 10 ft, bars: "#3 @ 6 in", M_u_in_plane: 1 kip-ft, P_u: 30 kip}, expect: 20}
      - {given: {<<: *shear_wall, length: 10 in}, expect: 2}

  - id: mechanics.wall_in_plane_moment
    clause: Strain compatibility
    summary: The design in-plane moment strength of the whole wall, with P_u acting on every strip of its length.
    when: type == "wall" and a_manual_covers_axial_load and applies(M_u_in_plane)
    gives: phi_M_n_in_plane
    value: interaction_design_moment(wall_in_plan, at_failure, P_u=P_u * length / b_w)
    examples:
      - {given: *shear_wall, expect: 18856.98 kip-in, within: 0.002 %}

  - id: mechanics.second_bending_ratio
    clause: Statics
    summary: The share of the strength used by a column's second moment, or by a wall's in-plane moment.
    when: type in columns_and_walls
    gives: second_bending_ratio
    cases:
      - {when: applies(M_u_minor) and applies(phi_M_n_minor) and M_u_minor != 0 and phi_M_n_minor > 0, value: abs(M_u_minor) / phi_M_n_minor}
      - {when: applies(phi_M_n_in_plane) and M_u_in_plane != 0 and phi_M_n_in_plane > 0, value: abs(M_u_in_plane) / phi_M_n_in_plane}
    examples:
      - {given: {type: column, M_u_minor: -1 lb-in, phi_M_n_minor: 1 lb-in}, expect: 1}
      - {given: {type: column, M_u_minor: 0 lb-in, phi_M_n_minor: 1 lb-in}, expect: not_applicable}
      - {given: {type: column, M_u_minor: 1 lb-in, phi_M_n_minor: 0 lb-in}, expect: not_applicable}
      - {given: {type: wall, M_u_in_plane: -0.25 lb-in, phi_M_n_in_plane: 1 lb-in}, expect: 0.25}
      - {given: {type: wall, M_u_in_plane: 0 lb-in, phi_M_n_in_plane: 1 lb-in}, expect: not_applicable}
      - {given: {type: wall, M_u_in_plane: 1 lb-in, phi_M_n_in_plane: 0 lb-in}, expect: not_applicable}

  - id: mechanics.bending_ratio
    clause: Statics
    summary: The share of the design moment strength that M_u uses.
    when: type in columns_and_walls and a_manual_covers_axial_load and phi_M_n > 0
    gives: bending_ratio
    value: M_u_section / phi_M_n
    examples:
      - {given: {<<: *column, M_u: -0.25 lb-in, phi_M_n: 1 lb-in}, expect: 0.25}
      - {given: {<<: *column, M_u: 1 lb-in, phi_M_n: 0 lb-in}, expect: not_applicable}

  - id: mechanics.biaxial_layout
    clause: Geometry
    summary: Where the design does not place the bars, they are placed against the moment that is the greater for its side.
    when: type == "column" and bends_about_two_axes
    gives: bars_per_face
    cases:
      - {when: M_u_section / h >= abs(M_u_minor) / b, value: bars_along_b}
      - otherwise: n_pairs - bars_along_h + 2
    examples:
      - given: &unplaced {type: column, second_bending_ratio: 0.5, b: 10 in, h: 20 in, M_u_section: 2 kip-in, M_u_minor: -1 kip-in, n_pairs: 6, bars_along_b: 3, bars_along_h: 4}
        expect: 3
      - {given: {<<: *unplaced, M_u_minor: -1.001 kip-in}, expect: 4}

  - id: mechanics.biaxial_ratio
    clause: Strain compatibility
    summary: >-
      The two moments over the design strength in their direction, at the same axial force, with the neutral axis inclined to suit.
      One curtain that is off center inclines it under in-plane moment alone.
    when: bends_about_two_axes and applies(bending_ratio) and (M_u != 0 or type == "wall" and curtains == 1) and P_u > -phi_P_nt
    gives: biaxial_ratio
    cases:
      - when: type == "wall"
        value: inclined_ratio(wall_cage, at_failure, P_u=P_u * length / b_w, M=M_u_section * length / b_w, M_across=M_u_in_plane)
      - otherwise: inclined_ratio(column_cage, at_failure, per_face=bars_per_face, P_u=P_u, M=M_u_section, M_across=M_u_minor)
    examples: # from a grid of fibres
      - {given: &both {<<: *column, bars_along_b: 3, M_u: 400 kip-in, M_u_minor: -300 kip-in}, expect: 0.7366, within: 0.1 %}
      - {given: {<<: *shear_wall, M_u: 40 kip-in, M_u_in_plane: 9000 kip-in}, expect: 0.5913, within: 0.1 %}
      - {given: {<<: *both, M_u: 0 lb-in}, expect: not_applicable}
      - {given: {<<: *shear_wall, M_u: 0 lb-in, curtains: 2}, expect: not_applicable}
      - {given: {<<: *both, P_u: -1 kip, phi_P_nt: 1 kip}, expect: not_applicable}

  - id: mechanics.biaxial_bending
    clause: Strain compatibility
    summary: Moments about two axes are within the strength about the inclined axis.
    when: applies(biaxial_ratio)
    check: flexure.biaxial
    title: Bending about both axes
    demand: biaxial_ratio
    capacity: 1
    remedy: Enlarge the section or add bars.
    examples:
      - {given: {biaxial_ratio: 1}, expect: {status: pass, ratio: 1}}
      - {given: {biaxial_ratio: 1.001}, expect: fail}

diagrams:
  - {title: Interaction diagram, when: *governed, sweep: P_u, from: -phi_P_nt, to: phi_P_n_max, strength: phi_M_n, demand: M_u_section}
  - {title: Interaction diagram about the other axis, when: applies(M_u_minor) and applies(phi_M_n_minor), sweep: P_u, from: -phi_P_nt, to: phi_P_n_max, strength: phi_M_n_minor, demand: abs(M_u_minor)}
  - {title: In-plane interaction diagram, when: applies(phi_M_n_in_plane), sweep: P_u, from: -phi_P_nt, to: phi_P_n_max, strength: phi_M_n_in_plane, demand: abs(M_u_in_plane)}
