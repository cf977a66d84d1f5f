# yaml-language-server: $schema=../../schemas/rules.schema.json
# Which load cases of a column or wall are factored and which are at service, and the bar stress at service.
quantities:
  has_a_factored_case: {label: Some load case has factored loads, dimension: flag}
  has_factored_loads: {label: "1 if this case has factored loads", symbol: i_u, dimension: count}
  has_service_loads: {label: "1 if this case has service moments", symbol: i_s, dimension: count}
  P_kern: {label: Axial force that keeps the whole section in compression, symbol: P_kern, dimension: force, per_strip: true}
  stays_compressed: {label: No bar is in tension under the factored loads, dimension: flag}
  P_service: {label: Axial force counted at service, symbol: P_s, dimension: force, per_strip: true}
  bend_sign: {label: Sign of the moment that the section is drawn for, symbol: i_M, dimension: count}
  P_lasting: {label: Axial force counted as sustained, symbol: "P_s,sus", dimension: force, per_strip: true}
  serves_first: {label: "1 if this case has a service moment across h", symbol: "i_s,x", dimension: count}
  serves_second: {label: "1 if this case has a service moment about the second axis", symbol: "i_s,y", dimension: count}
  pulls_first: {label: "1 if M_u puts bars in tension", symbol: "i_u,x", dimension: count}
  pulls_second: {label: "1 if the second moment puts bars in tension", symbol: "i_u,y", dimension: count}
  M_s_first: {label: Service moment on the section, symbol: "M_s,x", dimension: moment, per_strip: true}
  M_sus_first: {label: Sustained moment on the section, symbol: "M_sus,x", dimension: moment, per_strip: true}
  M_s_second: {label: Service moment about the second axis, symbol: "M_s,2", dimension: moment}
  M_sus_second: {label: Sustained moment about the second axis, symbol: "M_sus,2", dimension: moment}
  bars_per_face_service: {label: Bars in each face of width b under two service moments, symbol: "n_b,s", dimension: count}
  f_fs_dead: {label: Bar stress under dead load alone, symbol: "f_fs,D", dimension: stress}

conditions: # A moment counts where the case has it. If no case has, it is asked for where its factored moment pulls on bars.
  first_moment_counts: serves_first > 0 or max_over_cases(serves_first) == 0 and max_over_cases(pulls_first) > 0
  second_moment_counts: serves_second > 0 or max_over_cases(serves_second) == 0 and max_over_cases(pulls_second) > 0

rules:
  - id: mechanics.column_wall_factored_case
    clause: Statics
    summary: A case is factored if it has any factored load.
    when: &either type in columns_and_walls
    gives: has_factored_loads
    cases:
      - when: >-
          applies(P_u) or applies(M_u) or applies(V_u) or applies(T_u) or applies(M_u_minor) or applies(V_u_minor)
          or applies(M_u_in_plane) or given(V_u_in_plane) or in_plane_shear_is_summed or given(P_u_concentrated)
        value: 1
      - otherwise: 0
    examples:
      - {given: {type: column, V_u: 1 kip}, expect: 1}
      - {given: {type: column, M_s: 1 kip-ft}, expect: 0}

  - id: mechanics.column_wall_service_case
    clause: Statics
    summary: A case is at service if it has a service or sustained moment, or gives such an axial force.
    when: *either
    gives: has_service_loads
    cases:
      - {when: serves_first + serves_second > 0 or given(P_s) or given(P_sus), value: 1}
      - otherwise: 0
    examples:
      - {given: {type: column, M_sus: 1 kip-ft}, expect: 1}
      - {given: {type: column, M_u: 1 kip-ft}, expect: 0}

  - id: mechanics.serves_first
    clause: Statics
    summary: Marks the cases that have a service or sustained moment across h.
    when: *either
    gives: serves_first
    cases:
      - {when: applies(M_s) or applies(M_sus), value: 1}
      - otherwise: 0
    examples:
      - {given: {type: column, M_sus: 1 kip-ft}, expect: 1}
      - {given: {type: column, M_s_minor: 1 kip-ft}, expect: 0}

  - id: mechanics.serves_second
    clause: Statics
    summary: Marks the cases that have one about a column's other axis, or in a wall's plane.
    when: *either
    gives: serves_second
    cases:
      - when: type == "column" and (applies(M_s_minor) or applies(M_sus_minor)) or type == "wall" and (applies(M_s_in_plane) or applies(M_sus_in_plane))
        value: 1
      - otherwise: 0
    examples:
      - {given: {type: wall, M_s_in_plane: 1 kip-ft}, expect: 1}
      - {given: {type: column, M_s: 1 kip-ft}, expect: 0}
      - {given: {type: column, M_sus_minor: 1 kip-ft}, expect: 1}

  - id: mechanics.column_wall_any_factored_case
    clause: Statics
    summary: Marks a member with factored loads in any of its cases.
    when: *either
    gives: has_a_factored_case
    value: max_over_cases(has_factored_loads) > 0
    examples:
      - {given: {type: column, P_u: 1 kip}, expect: true}
      - {given: {type: column, M_s: 1 kip-ft}, expect: false}

  - id: mechanics.column_wall_at_strength
    clause: Statics
    summary: Strength is checked in every case but those that hold only service moments. A member with no factored case is asked for one.
    when: *either
    gives: at_strength
    value: has_factored_loads > 0 or has_service_loads == 0 or not has_a_factored_case
    examples:
      - {given: {type: column, M_s: 1 kip-ft}, expect: true}
      - {given: {type: column, M_s: 1 kip-ft, has_a_factored_case: true}, expect: false}
      - {given: {type: column, has_a_factored_case: true}, expect: true}
      - {given: {type: column, P_u: 1 kip, M_s: 1 kip-ft}, expect: true}

  - id: mechanics.kern_force
    clause: Statics
    summary: The least compression under which the factored moments put no part of the uncracked section in tension.
    when: &governed type in columns_and_walls and a_manual_covers_axial_load
    gives: P_kern
    cases:
      - {when: section_shape == "round", value: 8 * M_u_section / diameter}
      - {when: type == "column" and applies(M_u_minor), value: 6 * M_u_section / h + 6 * abs(M_u_minor) / b}
      - {when: type == "wall" and applies(M_u_in_plane), value: 6 * M_u_section / h + 6 * abs(M_u_in_plane) * b_w / length^2}
      - otherwise: 6 * M_u_section / h
    examples:
      - {given: {type: column, product: gatorbar, diameter: 16 in, M_u: 20 kip-in}, expect: 10 kip}
      - {given: &column {type: column, product: gatorbar, b: 6 in, h: 12 in, M_u: 20 kip-in}, expect: 10 kip}
      - {given: {<<: *column, M_u_minor: -10 kip-in}, expect: 20 kip}
      - {given: {type: wall, product: gatorbar, h: 12 in, length: 10 ft, M_u: 20 kip-in, M_u_in_plane: 2000 kip-in}, expect: 20 kip}

  - id: mechanics.stays_compressed
    clause: Statics
    summary: No bar is in tension while the resultant is inside the kern.
    when: *governed
    gives: stays_compressed
    value: P_u >= P_kern
    examples:
      - {given: {<<: *column, P_u: 10 kip}, expect: true}
      - {given: {<<: *column, P_u: 9.99 kip}, expect: false}

  - id: mechanics.pulls_first
    clause: Statics
    summary: Marks the factored cases whose moment across h has a part in putting bars in tension.
    when: *governed
    gives: pulls_first
    cases:
      - {when: at_strength and M_u != 0 and not stays_compressed, value: 1}
      - otherwise: 0
    examples:
      - {given: {<<: *column, P_u: 9 kip}, expect: 1}
      - {given: {<<: *column, P_u: -1 kip, M_u: 0 kip-in}, expect: 0}

  - id: mechanics.pulls_second
    clause: Statics
    summary: The same for the second moment. That in a wall's plane is mostly wind, so it counts only if, over 1.2, it would crack the wall's end.
    when: *governed
    gives: pulls_second
    cases:
      - {when: type == "column" and applies(M_u_minor) and M_u_minor != 0 and not stays_compressed, value: 1}
      - {when: wall_bends_in_plane and 6 * abs(M_u_in_plane) * b_w / length^2 - P_u > 1.2 * f_crack * A_g, value: 1}
      - otherwise: 0
    examples:
      - {given: {<<: *column, P_u: 9 kip, M_u_minor: 1 lb-in}, expect: 1}
      - {given: {<<: *column, P_u: 9 kip, M_u_minor: 0 lb-in}, expect: 0}
      - {given: &racked {type: wall, product: gatorbar, A_g: 100 in2, length: 10 ft, f_crack: 500 psi, P_u: 10 kip, M_u_in_plane: -14000 kip-in}, expect: 0}
      - {given: {<<: *racked, M_u_in_plane: -14010 kip-in}, expect: 1}

  - id: mechanics.column_wall_at_service
    clause: Statics
    summary: Bar stress is checked in each case that has service moments. A member with none is asked for them if a factored load puts its bars in tension.
    when: *governed
    gives: at_service
    value: has_service_loads > 0 or (max_over_cases(has_service_loads) == 0 and not stays_compressed)
    examples:
      - {given: {<<: *column, P_u: 10 kip, M_s: 1 kip-in}, expect: true}
      - {given: {<<: *column, P_u: 10 kip}, expect: false}
      - {given: {<<: *column, P_u: 9 kip}, expect: true}

  - id: mechanics.service_axial_force
    clause: Statics
    summary: >-
      Dead load and any tension from the other service loads act at service. Where neither the dead nor the sustained load is given, compression is left out, which overstates the bar stress,
      and a member that some factored case puts in tension is asked for it.
    when: &served type in columns_and_walls and a_manual_covers_axial_load and at_service
    gives: P_service
    cases:
      - {when: given(P_D) and known(P_s), value: "min(P_D, P_s)"}
      - {when: given(P_D), value: P_D}
      - {when: given(P_s), value: "min(P_s, sum(P_sus))"}
      - {when: min_over_cases(P_u) < 0, value: P_D}
      - otherwise: 0
    examples:
      - {given: &served_column {<<: *column, M_s: 1 kip-in, P_u: 0 lb}, expect: 0 kip}
      - {given: {<<: *served_column, P_D: 10 kip, P_L: 5 kip}, expect: 10 kip}
      - {given: {<<: *served_column, P_D: 10 kip, P_L: -15 kip}, expect: -5 kip}
      - {given: {<<: *served_column, P_D: 10 kip}, expect: 10 kip}
      - {given: {<<: *served_column, P_s: 10 kip, P_sus: 6 kip}, expect: 6 kip}
      - {given: {<<: *served_column, P_s: 10 kip}, expect: 0 kip}
      - {given: {<<: *served_column, P_u: -1 lb}, expect: {missing: [P_D]}}

  - id: mechanics.sustained_axial_force
    clause: Statics
    summary: Only tension that lasts adds to the sustained stress, and only compression that is sure to stay relieves it.
    when: *served
    gives: P_lasting
    cases:
      - {when: given(P_D) and known(P_sus), value: "min(P_D, P_sus)"}
      - {when: given(P_sus), value: P_sus}
      - otherwise: P_service
    examples:
      - {given: {<<: *served_column, P_D: 10 kip, P_L: -15 kip, sustained_live: 0.2}, expect: 7 kip}
      - {given: {<<: *served_column, P_sus: 6 kip}, expect: 6 kip}
      - {given: {<<: *served_column, P_D: 10 kip, P_L: -15 kip}, expect: -5 kip}

  - id: mechanics.bend_sign
    clause: Statics
    summary: A wall with one curtain is turned over when its factored moment is negative, and its service moments are turned with it.
    when: *served
    gives: bend_sign
    cases:
      - {when: type == "wall" and is_reversed, value: -1}
      - otherwise: 1
    examples:
      - {given: &wall {type: wall, product: gatorbar, f_c: 4000 psi, h: 8 in, cover: 1.5 in, bars: "#3 @ 12 in", P_u: 0 lb, M_u: -20 kip-in, M_s: -12 kip-in}, expect: -1}
      - {given: *served_column, expect: 1}

  - id: mechanics.first_service_moment
    clause: Statics
    summary: The service moment across h, turned with the section.
    when: *served
    gives: M_s_first
    cases:
      - {when: first_moment_counts, value: bend_sign * M_s}
      - otherwise: 0
    examples:
      - {given: {<<: *wall, M_s: -5 kip-in}, expect: 5 kip-in}
      - {given: {<<: *column, P_u: 0 kip}, expect: {missing: [M_s]}}
      - {given: {<<: *column, P_u: 10 kip, M_s_minor: 1 kip-in}, expect: 0 kip-in}

  - id: mechanics.second_service_moment
    clause: Statics
    summary: The size of the service moment about a column's other axis, or in a wall's plane.
    when: *served
    gives: M_s_second
    cases:
      - {when: not second_moment_counts, value: 0}
      - {when: type == "wall", value: abs(M_s_in_plane)}
      - otherwise: abs(M_s_minor)
    examples:
      - {given: *wall, expect: 0 kip-in}
      - {given: {<<: *wall, M_s_in_plane: -5 kip-in}, expect: 5 kip-in}
      - {given: {<<: *served_column, M_s_minor: -5 kip-in}, expect: 5 kip-in}
      - {given: {<<: *served_column, M_u_minor: 5 kip-in}, expect: {missing: [M_s_minor]}}

  - id: mechanics.first_sustained_moment
    clause: Statics
    summary: The sustained moment across h, turned with the section.
    when: *served
    gives: M_sus_first
    cases:
      - {when: first_moment_counts, value: bend_sign * M_sus}
      - otherwise: 0
    examples:
      - {given: {<<: *wall, M_sus: -5 kip-in}, expect: 5 kip-in}
      - {given: {<<: *column, P_u: 0 kip}, expect: {missing: [M_sus]}}
      - {given: {<<: *column, P_u: 10 kip, M_s_minor: 1 kip-in}, expect: 0 kip-in}

  - id: mechanics.second_sustained_moment
    clause: Statics
    summary: The size of the sustained moment about a column's other axis, or in a wall's plane.
    when: *served
    gives: M_sus_second
    cases:
      - {when: not second_moment_counts, value: 0}
      - {when: type == "wall", value: abs(M_sus_in_plane)}
      - otherwise: abs(M_sus_minor)
    examples:
      - {given: *wall, expect: 0 kip-in}
      - {given: {<<: *wall, M_sus_in_plane: -5 kip-in}, expect: 5 kip-in}
      - {given: {<<: *served_column, M_sus_minor: -5 kip-in}, expect: 5 kip-in}
      - {given: {<<: *served_column, M_u_minor: 5 kip-in}, expect: {missing: [M_sus_minor]}}

  - id: mechanics.service_layout
    clause: Geometry
    summary: Where the design does not place the bars, they are placed against the service moment that is the greater for its side.
    when: type == "column" and a_manual_covers_axial_load and at_service and section_shape == "rectangular" and second_moment_counts
    gives: bars_per_face_service
    cases:
      - {when: abs(M_s_first) / h >= M_s_second / b, value: bars_along_b}
      - otherwise: n_pairs - bars_along_h + 2
    examples:
      - {given: &unplaced {<<: *column, M_s: -2 kip-in, M_s_minor: 1 kip-in, n_pairs: 6, bars_along_b: 3, bars_along_h: 4}, expect: 3}
      - {given: {<<: *unplaced, M_s_minor: 1.001 kip-in}, expect: 4}

  - id: mechanics.column_wall_dead_stress
    clause: Cracked section
    summary: Where live load works against dead load, dead load alone may stress the bars more.
    when: type in columns_and_walls and a_manual_covers_axial_load and given(M_D) and M_D * (M_s - M_D) < 0
    gives: f_fs_dead
    value: elastic_bar_stress(column_section, P=P_service, M=bend_sign * M_D)
    examples:
      - {given: {<<: *wall, M_D: 12 kip-in, M_s: 1 kip-in}, expect: 17.70 ksi}
      - {given: {<<: *wall, M_D: 1 lb-in, M_s: 0.5 lb-in}, expect: 1.475 psi}
      - {given: {<<: *wall, M_D: 12 kip-in, M_s: 12 kip-in}, expect: not_applicable}

  - id: mechanics.column_wall_service_stress
    clause: Cracked section
    summary: The greatest bar stress under full service load, on the cracked elastic section.
    when: *served
    gives: f_fs
    cases:
      - when: M_s_second == 0
        value: max(elastic_bar_stress(column_section, P=P_service, M=M_s_first), sum(f_fs_dead))
      - when: section_shape == "round"
        value: max(elastic_bar_stress(column_section, P=P_service, M=sqrt(M_s_first^2 + M_s_second^2)), sum(f_fs_dead))
      - when: type == "wall"
        value: max(inclined_bar_stress(wall_cage, P=P_service * length / b_w, M=M_s_first * length / b_w, M_across=M_s_second), sum(f_fs_dead))
      - otherwise: max(inclined_bar_stress(column_cage, per_face=bars_per_face_service, P=P_service, M=M_s_first, M_across=M_s_second), sum(f_fs_dead))
    examples:
      - {given: *wall, expect: 67.65 ksi}
      - {given: {<<: *wall, M_u: 20 kip-in}, expect: 67.65 ksi}
      - {given: {<<: *wall, M_s: 12 kip-in, P_service: -1 kip}, expect: 23.31 ksi}
      - {given: {<<: *wall, M_D: 12 kip-in, M_s: 1 kip-in}, expect: 17.70 ksi}
      - {given: {<<: *wall, M_D: 12 kip-in}, expect: 67.65 ksi}
      - given: &cage {type: column, product: gatorbar, f_c: 4000 psi, b: 12 in, h: 16 in, cover: 1.5 in, bars: "12 #3", bars_along_b: 3, ties: "#3 @ 6 in", P_u: 0 lb,
                  M_s: 200 kip-in, M_s_minor: 100 kip-in, M_sus: 200 kip-in, M_sus_minor: 100 kip-in}
        expect: 31.96 ksi # this and the next two are from a grid of fibres
      - {given: {<<: *cage, diameter: 16 in, M_s: 160 kip-in, M_s_minor: 120 kip-in}, expect: 30.30 ksi}
      - {given: {<<: *wall, length: 10 ft, bars: "#3 @ 6 in", M_u: 1 kip-in, M_s: 10 kip-in, M_s_in_plane: 1000 kip-in}, expect: 10.95 ksi}

  - id: mechanics.column_wall_sustained_stress
    clause: Cracked section
    summary: The greatest bar stress under sustained load, on the cracked elastic section.
    when: *served
    gives: f_fs_sus
    cases:
      - when: M_sus_second == 0
        value: max(elastic_bar_stress(column_section, P=P_lasting, M=M_sus_first), sum(f_fs_dead))
      - when: section_shape == "round"
        value: max(elastic_bar_stress(column_section, P=P_lasting, M=sqrt(M_sus_first^2 + M_sus_second^2)), sum(f_fs_dead))
      - when: type == "wall"
        value: max(inclined_bar_stress(wall_cage, P=P_lasting * length / b_w, M=M_sus_first * length / b_w, M_across=M_sus_second), sum(f_fs_dead))
      - otherwise: max(inclined_bar_stress(column_cage, per_face=bars_per_face_service, P=P_lasting, M=M_sus_first, M_across=M_sus_second), sum(f_fs_dead))
    examples:
      - {given: {<<: *wall, M_sus: 12 kip-in}, expect: 17.70 ksi}
      - {given: {<<: *wall, M_D: 12 kip-in, M_s: 1 kip-in, M_sus: 6 kip-in}, expect: 17.70 ksi}
      - {given: {<<: *wall, M_D: 12 kip-in, M_sus: -12 kip-in}, expect: 67.65 ksi}
      - given: *cage
        expect: 31.96 ksi # this and the next two are from a grid of fibres
      - {given: {<<: *cage, diameter: 16 in, M_sus: 160 kip-in, M_sus_minor: 120 kip-in}, expect: 30.30 ksi}
      - {given: {<<: *wall, length: 10 ft, bars: "#3 @ 6 in", M_u: 1 kip-in, M_sus: 10 kip-in, M_sus_in_plane: 1000 kip-in}, expect: 10.95 ksi}
