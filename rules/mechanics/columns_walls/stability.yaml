# yaml-language-server: $schema=../../schemas/rules.schema.json
# Moments of inertia, which method a wall relies on, and whether analysis shows it to be strong and stable.
quantities:
  I_g_minor: {label: Gross moment of inertia about the other axis, symbol: "I_g,y", dimension: inertia}
  I_cr_minor: {label: Cracked moment of inertia about the other axis, symbol: "I_cr,y", dimension: inertia}
  outside_middle_third: {label: "1 if this case is outside the simplified method", symbol: i_gen, dimension: count}
  is_designed_simplified: {label: The wall is designed by the simplified method, dimension: flag}
  P_u_end: {label: Axial force on the strip at the end of the wall, symbol: "P_u,end", dimension: force, per_strip: true}
  is_strong_with_margin: {label: Strength and stability hold with a third to spare in bending, dimension: flag}
  is_sound_at_service: {label: Bar stress and cracking hold at service, dimension: flag}
  analysis_shortfall: {label: "1 if this case falls short of showing adequacy", symbol: i_short, dimension: count}

conditions:
  passes_by_the_simplified_method: type == "wall" and is_simplified and known(P_n_simplified) and P_buckling <= phi_c * P_n_simplified
  lateral_load_is_worked_here: >-
    type == "wall" and (has_backfill and fill_height > 0 or given(q_W) and q_W != 0) and not given(P_u_concentrated)
    and not (given(M_u) or given(M_s) or given(M_sus) or given(V_u) or any(given(M_<k>) or given(V_<k>)))
    and V_u_in_plane == 0 and not (applies(M_u_in_plane) and M_u_in_plane != 0)

rules:
  - id: mechanics.column_wall_inertia
    clause: Geometry
    summary: The moment of inertia of the uncracked concrete, without the bars.
    when: type in columns_and_walls and buckles_across_h
    gives: I_g
    cases:
      - {when: section_shape == "round", value: pi * diameter^4 / 64}
      - otherwise: b_w * h^3 / 12
    examples:
      - {given: {type: column, slenderness_h: 30, diameter: 10 in}, expect: 490.87 in4}
      - {given: &wall {type: wall, product: gatorbar, slenderness_h: 30, h: 8 in, d_t: 6 in, A_f: 0.5 in2, n_f: 2}, expect: 512 in4}

  - id: mechanics.column_minor_inertia
    clause: Geometry
    summary: The same across b.
    when: buckles_across_b
    gives: I_g_minor
    value: h * b^3 / 12
    examples:
      - {given: &column {type: column, slenderness_b: 30, b: 8 in, h: 12 in, b_cage: 4 in, bars: "4 #4", A_f: 1 in2, bars_along_h: 2, n_f: 2}, expect: 512 in4}

  - id: mechanics.column_wall_cracked_inertia
    clause: Cracked section
    summary: The moment of inertia of the cracked section in pure bending, which is less than under compression.
    when: type in columns_and_walls and buckles_across_h
    gives: I_cr
    value: elastic_inertia(column_section)
    examples: # kd = 0.92013 in., so 12 (kd)³ / 3 + (6 - kd)²
      - {given: *wall, expect: 28.921 in4}

  - id: mechanics.column_minor_cracked_inertia
    clause: Cracked section
    summary: The same across b.
    when: buckles_across_b
    gives: I_cr_minor
    value: elastic_inertia(turned_column)
    examples: # c = 1 in., so 12 / 3 + 5² + 1²
      - {given: *column, expect: 30 in4}

  - id: mechanics.outside_middle_third
    clause: Statics
    summary: Marks the factored cases that the simplified method cannot serve.
    when: &walls type == "wall" and a_manual_covers_axial_load and at_strength
    gives: outside_middle_third
    cases:
      - {when: is_simplified, value: 0}
      - otherwise: 1
    examples:
      - {given: &simple {type: wall, product: gatorbar, is_simplified: true}, expect: 0}
      - {given: {<<: *simple, is_simplified: false}, expect: 1}

  - id: mechanics.designed_simplified
    clause: Statics
    summary: A wall is designed by the simplified method if that serves all its cases, or if this case has not been shown to pass without it.
    when: type == "wall" and a_manual_covers_axial_load
    gives: is_designed_simplified
    value: >-
      is_simplified and (max_over_cases(outside_middle_third) == 0
      or may_buckle and not (known(slender_general) and slender_general <= 1))
    examples:
      - {given: *simple, expect: true}
      - {given: &mixed {<<: *simple, outside_middle_third: 1, slenderness_h: 30, slender_general: 1}, expect: false}
      - {given: {<<: *mixed, slender_general: 1.001}, expect: true}

  - id: mechanics.wall_end_force
    clause: Statics
    summary: In-plane moment presses hardest on the end of a wall. The force on that strip is that of the uncracked wall.
    when: wall_bends_in_plane
    gives: P_u_end
    value: P_u + 6 * abs(M_u_in_plane) * b_w / length^2
    examples:
      - {given: {type: wall, P_u: 55 kip, M_u_in_plane: -2000 kip-in, length: 10 ft}, expect: 65 kip}

  - id: mechanics.strong_with_margin
    clause: Statics
    summary: Every check of strength and stability passes in this case, and the moment strength is a third over the magnified moment.
    standing: assumption
    note: &adequate The manuals do not say what shows adequate strength. The third is the margin for which ACI 440.1R 7.2.4 lifts a beam's minimum.
    when: lateral_load_is_worked_here and a_manual_covers_axial_load and at_strength
    gives: is_strong_with_margin
    value: >-
      4 / 3 * max(1, sum(delta_low)) * M_u_section <= phi_M_n and abs(P_u) <= phi_P_n and V_u_section <= phi_V_n
      and sum(slender_ratio) <= 1 and M_u_section + sum(phi_M_n_reverse) >= 0
    examples:
      - given: &strong
          {type: wall, product: gatorbar, wall_type: basement, backfill_height: 1 in, M_u_section: 3 kip-in, phi_M_n: 4 kip-in, P_u: -2 kip, phi_P_n: 2 kip,
           V_u_section: 1 kip, phi_V_n: 1 kip, slender_ratio: 1, delta_low: 0, phi_M_n_reverse: -3 kip-in}
        expect: true
      - {given: {<<: *strong, M_u_section: 3.001 kip-in}, expect: false}
      - {given: {<<: *strong, delta_low: 1.001}, expect: false}
      - {given: {<<: *strong, P_u: -2.001 kip}, expect: false}
      - {given: {<<: *strong, V_u_section: 1.001 kip}, expect: false}
      - {given: {<<: *strong, slender_ratio: 1.001}, expect: false}
      - {given: {<<: *strong, phi_M_n_reverse: -3.001 kip-in}, expect: false}
      - {given: {<<: *strong, backfill_height: 0 in}, expect: not_applicable}
      - {given: {<<: *strong, V_u_in_plane: 1 lb}, expect: not_applicable}
      - {given: {<<: *strong, backfill_height: 0 in, q_W: 1 psf}, expect: true}

  - id: mechanics.sound_at_service
    clause: Statics
    summary: Every check at service passes in this case.
    standing: assumption
    note: *adequate
    when: lateral_load_is_worked_here and a_manual_covers_axial_load and at_service
    gives: is_sound_at_service
    value: >-
      f_fs_sus <= f_creep_limit and (not applies(f_service_limit) or f_fs <= f_service_limit)
      and (not wall_cracking_counts or s_bar <= s_max_crack and h - d_tension <= d_c_max)
    examples:
      - given: &sound
          {type: wall, product: gatorbar, wall_type: basement, backfill_height: 6 ft, at_service: true, f_fs_sus: 20 ksi, f_creep_limit: 20 ksi,
           f_fs: 30 ksi, f_service_limit: 30 ksi, h: 8 in, d_tension: 6 in, d_c_max: 2 in, s_bar: 6 in, s_max_crack: 6 in}
        expect: true
      - {given: {<<: *sound, f_fs_sus: 20.01 ksi}, expect: false}
      - {given: {<<: *sound, f_fs: 30.01 ksi}, expect: false}
      - {given: {<<: *sound, s_bar: 6.01 in}, expect: false}
      - {given: {<<: *sound, d_c_max: 1.99 in}, expect: false}

  - id: mechanics.analysis_shortfall
    clause: Statics
    summary: Marks the cases that do not show the wall to be adequate, and those whose lateral load was not worked here.
    when: type == "wall" and a_manual_covers_axial_load
    gives: analysis_shortfall
    cases:
      - {when: lateral_load_is_worked_here and is_strong_with_margin and (not at_service or is_sound_at_service), value: 0}
      - otherwise: 1
    examples:
      - {given: {<<: *sound, is_strong_with_margin: true}, expect: 0}
      - {given: {<<: *sound, is_strong_with_margin: true, s_bar: 7 in}, expect: 1}
      - {given: {<<: *sound, is_strong_with_margin: false}, expect: 1}
      - {given: *simple, expect: 1}
