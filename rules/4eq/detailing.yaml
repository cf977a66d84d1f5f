# yaml-language-server: $schema=../schemas/rules.schema.json
# Clear spacing in columns and walls, and development.
rules:

  - id: 4eq.clear_spacing_limit
    clause: 4.5.3, 4.6.2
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

  - id: 4eq.clear_spacing
    clause: 4.5.3, 4.6.2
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

  - id: 4eq.casting_factor
    clause: "4.8"
    summary: A bar with more than 12 in. of concrete cast below it needs 1.3 times the length.
    standing: by_reference
    note: The manual uses ψ_t and leaves its value to ACI 318, section 25.4.2.4.
    when: &developed type != "slab_on_ground"
    gives: psi_t
    cases:
      - {when: applies(is_top_cast) and is_top_cast, value: 1.3}
      - otherwise: 1.0
    examples:
      - {given: {type: wall, is_top_cast: true}, expect: 1.3}
      - {given: {type: wall}, expect: 1.0}

  - id: 4eq.development_length
    clause: "4.8"
    summary: The development length is ACI's, with the casting factor on the whole of it.
    standing: misprint
    note: The manual multiplies by d_b twice, here and in Example 5.4, which cuts the length to 45 percent.
    printed: d_b * (f_fr / sqrt(f_c) - 340) * psi_t / (13.6 + C_over_d_b) * d_b
    when: *developed
    gives: l_d
    value:
      US: max(d_b_bond * (f_fr / sqrt_psi(f_c) - 340) * psi_t / (13.6 + C_over_d_b), 0)
      SI: max(d_b_bond * (f_fr / (0.083 * sqrt_MPa(f_c)) - 340) * psi_t / (13.6 + C_over_d_b), 0)
    examples:
      - {given: &bar {type: wall, d_b: 0.45 in, f_fr: 126.8 ksi, f_c: 3000 psi, C_over_d_b: 3.5}, expect: 51.975 in, within: 0.01 %}
      - {given: {<<: *bar, is_top_cast: true}, expect: 67.57 in}
      - {given: {<<: *bar, f_fr: 10 ksi}, expect: 0 in}
      - {given: &metric {<<: *bar, d_b: 10 mm, f_fr: 830 MPa, f_c: 25 MPa}, units: SI, expect: 970.76 mm, within: 0.01 %}
      - {given: {<<: *metric, f_fr: 10 MPa}, units: SI, expect: 0 mm}
