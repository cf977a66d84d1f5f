# yaml-language-server: $schema=../../schemas/rules.schema.json
# Which load cases of a column or wall are factored and which are at service, and the bar stress at service.
quantities:
  has_factored_loads: {label: "1 if this case has factored loads", symbol: i_u, dimension: count}
  has_service_loads: {label: "1 if this case has service moments", symbol: i_s, dimension: count}
  P_kern: {label: Axial force that keeps the whole section in compression, symbol: P_kern, dimension: force, per_strip: true}
  stays_compressed: {label: No bar is in tension under the factored loads, dimension: flag}
  P_service: {label: Axial force counted at service, symbol: P_s, dimension: force, per_strip: true}
  bend_sign: {label: Sign of the moment that the section is drawn for, symbol: i_M, dimension: count}
  f_fs_dead: {label: Bar stress under dead load alone, symbol: "f_fs,D", dimension: stress}

rules:
  - id: mechanics.column_wall_factored_case
    clause: Statics
    summary: A case is factored if it has any factored load.
    when: &either type in columns_and_walls
    gives: has_factored_loads
    cases:
      - when: >-
          applies(P_u) or applies(M_u) or applies(V_u) or applies(T_u) or applies(M_u_minor) or applies(V_u_minor)
          or applies(M_u_in_plane) or applies(V_u_in_plane) or given(P_u_concentrated)
        value: 1
      - otherwise: 0
    examples:
      - {given: {type: column, V_u: 1 kip}, expect: 1}
      - {given: {type: column, M_s: 1 kip-ft}, expect: 0}

  - id: mechanics.column_wall_service_case
    clause: Statics
    summary: A case is at service if it has a service or sustained moment.
    when: *either
    gives: has_service_loads
    cases:
      - {when: applies(M_s) or applies(M_sus), value: 1}
      - otherwise: 0
    examples:
      - {given: {type: column, M_sus: 1 kip-ft}, expect: 1}
      - {given: {type: column, M_u: 1 kip-ft}, expect: 0}

  - id: mechanics.column_wall_at_strength
    clause: Statics
    summary: Strength is checked in every case but those that hold only service moments. A member with no factored case is asked for one.
    when: *either
    gives: at_strength
    value: has_factored_loads > 0 or has_service_loads == 0 or max_over_cases(has_factored_loads) == 0
    examples:
      - {given: {type: column, M_s: 1 kip-ft}, expect: true}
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
      Dead load and any tension from the other service loads act at service. Where the dead load is not given, compression is left out, which overstates the bar stress,
      and a member that some factored case puts in tension is asked for it.
    when: &served type in columns_and_walls and a_manual_covers_axial_load and at_service
    gives: P_service
    cases:
      - {when: given(P_D) and known(P_s), value: "min(P_D, P_s)"}
      - {when: given(P_D) or min_over_cases(P_u) < 0, value: P_D}
      - otherwise: 0
    examples:
      - {given: &served_column {<<: *column, M_s: 1 kip-in, P_u: 0 lb}, expect: 0 kip}
      - {given: {<<: *served_column, P_D: 10 kip, P_L: 5 kip}, expect: 10 kip}
      - {given: {<<: *served_column, P_D: 10 kip, P_L: -15 kip}, expect: -5 kip}
      - {given: {<<: *served_column, P_D: 10 kip}, expect: 10 kip}
      - {given: {<<: *served_column, P_u: -1 lb}, expect: {missing: [P_D]}}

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

  - id: mechanics.column_wall_dead_stress
    clause: Cracked section
    summary: Where live load works against dead load, dead load alone may stress the bars more.
    when: type in columns_and_walls and a_manual_covers_axial_load and given(M_D) and M_D * (M_s - M_D) < 0
    gives: f_fs_dead
    value: >-
      elastic_bar_stress(P=P_service, M=bend_sign * M_D, shape=section_shape, b=b_w, h=h_section, d=d_t, d_near=d_near,
      area=A_counted, face_area=A_face, rows=bar_rows, n_f=n_f)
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
      - when: applies(f_fs_dead)
        value: >-
          max(f_fs_dead, elastic_bar_stress(P=P_service, M=bend_sign * M_s, shape=section_shape, b=b_w, h=h_section, d=d_t, d_near=d_near,
          area=A_counted, face_area=A_face, rows=bar_rows, n_f=n_f))
      - otherwise: >-
          elastic_bar_stress(P=P_service, M=bend_sign * M_s, shape=section_shape, b=b_w, h=h_section, d=d_t, d_near=d_near,
          area=A_counted, face_area=A_face, rows=bar_rows, n_f=n_f)
    examples:
      - {given: *wall, expect: 67.65 ksi}
      - {given: {<<: *wall, M_u: 20 kip-in}, expect: 67.65 ksi}
      - {given: {<<: *wall, M_s: 12 kip-in, P_service: -1 kip}, expect: 23.31 ksi}
      - {given: {<<: *wall, M_D: 12 kip-in, M_s: 1 kip-in}, expect: 17.70 ksi}
      - {given: {<<: *wall, M_D: 12 kip-in}, expect: 67.65 ksi}

  - id: mechanics.column_wall_sustained_stress
    clause: Cracked section
    summary: The greatest bar stress under sustained load, on the cracked elastic section.
    when: *served
    gives: f_fs_sus
    cases:
      - when: applies(f_fs_dead)
        value: >-
          max(f_fs_dead, elastic_bar_stress(P=P_service, M=bend_sign * M_sus, shape=section_shape, b=b_w, h=h_section, d=d_t, d_near=d_near,
          area=A_counted, face_area=A_face, rows=bar_rows, n_f=n_f))
      - otherwise: >-
          elastic_bar_stress(P=P_service, M=bend_sign * M_sus, shape=section_shape, b=b_w, h=h_section, d=d_t, d_near=d_near,
          area=A_counted, face_area=A_face, rows=bar_rows, n_f=n_f)
    examples:
      - {given: {<<: *wall, M_sus: 12 kip-in}, expect: 17.70 ksi}
      - {given: {<<: *wall, M_D: 12 kip-in, M_s: 1 kip-in, M_sus: 6 kip-in}, expect: 17.70 ksi}
      - {given: {<<: *wall, M_D: 12 kip-in, M_sus: -12 kip-in}, expect: 67.65 ksi}
