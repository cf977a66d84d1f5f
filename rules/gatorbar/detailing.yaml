# yaml-language-server: $schema=../schemas/rules.schema.json
# Cover, clear spacing, development and laps in columns and walls.
quantities:
  spliced_fraction: {label: Fraction of the bars lapped at one place, symbol: r_lap, dimension: number, input: true, range: [0, 1], for: [column, wall], help: "Within one lap length. Without it every lap is Class B."}
  laps_staggered: {label: Adjacent laps are staggered, dimension: flag, input: true, for: [column], help: By at least one development length.}
  is_class_a: {label: The laps are Class A, dimension: flag}

rules:
  - id: gatorbar.minimum_cover
    clause: 5.3.7.1, 5.4.7.1
    summary: Cover is 3 in. against the ground and 1.5 in. in the weather, for bars up to No. 5. Indoors it is 1.5 in. in a column and 3/4 in. in a wall.
    when: type in columns_and_walls
    gives: cover_min
    cases:
      - {when: wall_holds_soil and face_exposure == "interior", value: 0.75 in}
      - {when: exposure == "earth", value: 3 in}
      - {when: (exposure == "exterior" or wall_holds_soil) and d_b <= 16 mm, value: 1.5 in}
      - {when: exposure == "interior" and type == "column", value: 1.5 in}
      - {when: exposure == "interior" and not wall_holds_soil, value: 0.75 in}
    examples:
      - {given: {type: wall, exposure: earth}, expect: 3 in}
      - {given: {type: wall, wall_type: basement, bar_face: dry, exposure: earth}, expect: 0.75 in}
      - {given: {type: wall, wall_type: basement, bar_face: soil, exposure: interior, d_b: 16 mm}, expect: 1.5 in}
      - {given: {type: wall, exposure: exterior, d_b: 16 mm}, expect: 1.5 in}
      - {given: {type: wall, exposure: exterior, d_b: 16.1 mm}, expect: not_applicable}
      - {given: {type: column, exposure: interior}, expect: 1.5 in}
      - {given: {type: wall, exposure: interior}, expect: 0.75 in}

  - id: gatorbar.clear_spacing_limit
    clause: 5.3.7, 5.4.7
    summary: Column bars are at least 1.5 in. and 1.5 diameters apart in the clear, wall bars 1 in. and one diameter, and both 4/3 of the largest aggregate.
    standing: by_reference
    note: The manual leaves minimum spacing to ACI 318, section 25.2.
    when: type in columns_and_walls
    gives: s_clear_min
    cases:
      - {when: type == "column", value: "max(1.5 in, 1.5 * d_b, 4 / 3 * aggregate_size)"}
      - otherwise: max(1 in, d_b, 4 / 3 * aggregate_size)
    examples:
      - {given: {type: column, d_b: 0.5 in}, expect: 1.5 in}
      - {given: {type: column, d_b: 1.2 in}, expect: 1.8 in}
      - {given: {type: column, d_b: 0.5 in, aggregate_size: 1.5 in}, expect: 2 in}
      - {given: {type: wall, d_b: 0.5 in, aggregate_size: 0.5 in}, expect: 1 in}
      - {given: {type: wall, d_b: 0.5 in, aggregate_size: 1.5 in}, expect: 2 in}

  - id: gatorbar.clear_spacing
    clause: 5.3.7, 5.4.7
    summary: The bars of a column or wall leave room for the concrete to pass.
    standing: by_reference
    note: The limit is that of ACI 318, section 25.2.
    when: type in columns_and_walls and not is_none(bars)
    check: detailing.clear_spacing
    title: Clear spacing of bars
    demand: s_clear_min
    capacity: s_clear
    remedy: Use fewer bars or a larger section.
    examples:
      - {given: {type: column, bars: "8 #3", s_clear: 1.5 in}, expect: pass}
      - {given: {type: column, bars: "8 #3", s_clear: 1.49 in}, expect: fail}

  - id: gatorbar.casting_factor
    clause: 5.4.7.1
    summary: A bar with more than 12 in. of concrete cast below it needs 1.3 times the length.
    standing: by_reference
    note: The manual uses ψ_t and leaves its value to ACI 318, section 25.4.2.4.
    when: &developed type == "wall"
    gives: psi_t
    cases:
      - {when: applies(is_top_cast) and is_top_cast, value: 1.3}
      - otherwise: 1.0
    examples:
      - {given: {type: wall, is_top_cast: true}, expect: 1.3}
      - {given: {type: wall}, expect: 1.0}

  - id: gatorbar.development_length
    clause: 5.4.7.1
    summary: The development length is ACI's, with the casting factor on the whole of it, and at least 20 diameters and 12 in.
    when: *developed
    gives: l_d
    value:
      US: max(d_b_bond * (f_fr / sqrt_psi(f_c) - 340) * psi_t / (13.6 + C_over_d_b), 20 * d_b_bond, 12 in)
      SI: max(d_b_bond * (f_fr / (0.083 * sqrt_MPa(f_c)) - 340) * psi_t / (13.6 + C_over_d_b), 20 * d_b_bond, 12 in)
    examples:
      - {given: &bar {type: wall, d_b: 0.45 in, f_fr: 126.8 ksi, f_c: 3000 psi, C_over_d_b: 3.5}, expect: 51.975 in, within: 0.01 %}
      - {given: {<<: *bar, is_top_cast: true}, expect: 67.57 in}
      - {given: {<<: *bar, f_fr: 10 ksi}, expect: 12 in}
      - {given: &metric {<<: *bar, d_b: 10 mm, f_fr: 830 MPa, f_c: 25 MPa}, units: SI, expect: 970.76 mm, within: 0.01 %}
      - {given: {<<: *metric, f_fr: 10 MPa}, units: SI, expect: 304.8 mm}
      - {given: {<<: *bar, f_fr: 10 ksi, d_b: 1 in}, expect: 20 in}
      - {given: {<<: *metric, f_fr: 10 MPa, d_b: 20 mm}, units: SI, expect: 400 mm}

  - id: gatorbar.least_embedment
    clause: 5.4.7.1
    summary: Bars that stand on their bond strength, short of their development length, are still embedded 12 in.
    when: type == "wall" and given(embedment) and bond_limits_the_stress
    check: development.least
    title: Least embedment of a straight bar
    demand: 12 in
    capacity: embedment
    remedy: Lengthen the bars or dowels.
    examples:
      - {given: {type: wall, f_fe: 30 ksi, embedment: 12 in}, expect: pass}
      - {given: {type: wall, f_fe: 30 ksi, embedment: 11.99 in}, expect: fail}

  - id: gatorbar.lap_class
    clause: 5.3.8.4.2, 5.4.7.1
    summary: >-
      A lap is Class A only if no more than half the bars are spliced there. In a column the laps are also staggered and the bars at no more than 0.5 f_fu.
      In a wall the bars are twice what is required, taken here as a wall not in tension that uses half its moment strength or less.
    when: type in columns_and_walls
    gives: is_class_a
    cases:
      - {when: not given(spliced_fraction) or spliced_fraction > 0.5, value: false}
      - {when: type == "column", value: given(laps_staggered) and laps_staggered and f_fr <= 0.5 * f_fu, clause: 5.3.8.4.2}
      - {otherwise: P_u >= 0 and not bends_about_two_axes and 2 * M_u_section <= phi_M_n, clause: 5.4.7.1}
    examples:
      - {given: &staggered {type: column, spliced_fraction: 0.5, laps_staggered: true, f_fr: 60 ksi, f_fu: 120 ksi}, expect: true}
      - {given: {<<: *staggered, spliced_fraction: 0.501}, expect: false}
      - {given: {<<: *staggered, f_fr: 60.1 ksi}, expect: false}
      - {given: {<<: *staggered, laps_staggered: false}, expect: false}
      - {given: &spare {type: wall, spliced_fraction: 0.5, P_u: 0 lb, M_u: 2 kip-ft, phi_M_n: 4 kip-ft}, expect: true}
      - {given: {<<: *spare, M_u: 2.01 kip-ft}, expect: false}
      - {given: {<<: *spare, P_u: -1 lb}, expect: false}
      - {given: {type: wall}, expect: false}

  - id: gatorbar.lap_length
    clause: 5.3.8.4.2, 5.4.7.1
    summary: A Class A lap is one development length and a Class B lap 1.3, and neither is under 20 diameters or 12 in.
    when: type in columns_and_walls
    gives: l_st
    cases:
      - {when: is_class_a, value: "max(1.0 * l_d, 20 * d_b_bond, 12 in)"}
      - otherwise: max(1.3 * l_d, 20 * d_b_bond, 12 in)
    examples:
      - {given: &lap {type: wall, is_class_a: true, l_d: 40 in, d_b: 0.375 in}, expect: 40 in}
      - {given: {<<: *lap, l_d: 5 in}, expect: 12 in}
      - {given: {<<: *lap, l_d: 5 in, d_b: 1 in}, expect: 20 in}
      - {given: {<<: *lap, is_class_a: false}, expect: 52 in}
      - {given: {<<: *lap, is_class_a: false, l_d: 5 in}, expect: 12 in}
      - {given: {<<: *lap, is_class_a: false, l_d: 5 in, d_b: 1 in}, expect: 20 in}
