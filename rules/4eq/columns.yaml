# yaml-language-server: $schema=../schemas/rules.schema.json
# Bar limits, ties, spirals and laps of columns.
rules:
  - id: 4eq.column_ratio
    clause: 3.1, 4.5
    summary: A column whose longitudinal bars are under 1 percent or over 8 percent of its gross area is for review.
    standing: by_reference
    note: &silent The manual sets no limit, and requires design to the IBC, which adopts this one from ACI 318.
    when: type == "column"
    check: column.ratio
    title: Longitudinal bar ratio
    require: 0.01 <= rho_l <= 0.08
    otherwise: review
    remedy: Keep the longitudinal bars between 1 and 8 percent of the gross area, or justify the departure.
    examples:
      - {given: {type: column, rho_l: 0.01}, expect: pass}
      - {given: {type: column, rho_l: 0.00999}, expect: review}
      - {given: {type: column, rho_l: 0.08}, expect: pass}
      - {given: {type: column, rho_l: 0.0801}, expect: review}

  - id: 4eq.column_least_bars
    clause: 3.1, 4.5
    summary: A column has at least four longitudinal bars in rectangular or circular ties, and six in a spiral.
    standing: by_reference
    note: *silent
    when: type == "column"
    gives: n_bars_min
    cases:
      - {when: given(spiral) and not is_none(spiral), value: 6}
      - otherwise: 4
    examples:
      - {given: {type: column, spiral: "#3 @ 2 in"}, expect: 6}
      - {given: {type: column, spiral: none}, expect: 4}

  - id: 4eq.column_bar_count
    clause: 3.1, 4.5
    summary: The column has at least the minimum number of longitudinal bars.
    standing: by_reference
    note: *silent
    when: type == "column"
    check: column.bar_count
    title: Number of longitudinal bars
    demand: n_bars_min
    capacity: n_bars
    otherwise: review
    remedy: Add longitudinal bars.
    examples:
      - {given: {type: column, bars: "4 #3"}, expect: pass}
      - {given: {type: column, bars: "5 #3", spiral: "#3 @ 2 in"}, expect: review}

  - id: 4eq.column_ties
    clause: 4.5.3
    summary: The longitudinal bars of a column are held by ties or a spiral.
    when: type == "column"
    check: column.ties
    title: Ties or spiral
    require: (given(spiral) and not is_none(spiral)) or not is_none(ties)
    remedy: Enclose the bars in ties or a spiral.
    examples:
      - {given: {type: column, ties: "#3 @ 6 in"}, expect: pass}
      - {given: {type: column, spiral: "#3 @ 2 in"}, expect: pass}
      - {given: {type: column, ties: none, spiral: none}, expect: fail}
      - {given: {type: column}, expect: {missing: [ties]}}

  - id: 4eq.tie_clearance
    clause: 4.5.3
    summary: Ties and crossties leave a clear gap of 4/3 of the largest aggregate.
    standing: by_reference
    note: The manual adopts the minimum spacing of ACI 318, section 25.7.2.
    when: type == "column" and not is_none(shear_bars)
    check: column.tie_clearance
    title: Clear spacing of ties
    demand: 4 / 3 * aggregate_size
    capacity: s_v - d_v
    remedy: Space the ties further apart, or use smaller aggregate.
    examples:
      - {given: {type: column, ties: "#3 @ 1.5 in", d_v: 0.5 in}, expect: {status: pass, ratio: 1}}
      - {given: {type: column, ties: "#3 @ 1.49 in", d_v: 0.5 in}, expect: fail}

  - id: 4eq.spiral_pitch
    clause: 4.5.3
    summary: The turns of a spiral are between 1 in. and 3 in. apart in the clear.
    standing: by_reference
    note: The manual requires spirals that conform to ACI 318, whose section 25.7.3 sets this limit.
    when: type == "column" and is_spiral
    check: column.spiral_pitch
    title: Pitch of the spiral
    require: 1 in <= spacing(spiral) - d_v <= 3 in
    remedy: Change the pitch so that the clear distance between turns is from 1 in. to 3 in.
    examples:
      - {given: &spiral {type: column, is_spiral: true, d_v: 0.5 in, spiral: "#3 @ 1.5 in"}, expect: pass}
      - {given: {<<: *spiral, spiral: "#3 @ 1.499 in"}, expect: fail}
      - {given: {<<: *spiral, spiral: "#3 @ 3.5 in"}, expect: pass}
      - {given: {<<: *spiral, spiral: "#3 @ 3.501 in"}, expect: fail}

  - id: 4eq.spiral_volume
    clause: 4.5.3
    summary: A column that relies on its spiral for strength beyond that of a tied one has enough spiral to confine its core.
    standing: by_reference
    note: The ratio is that of ACI 318 section 25.7.3, written for steel. The strength at a bend stands in for the yield strength, so falling short is for review.
    when: type == "column" and is_spiral and P_u > phi_c * 0.80 * P_o and at_strength
    check: column.spiral_ratio
    title: Volume of the spiral
    demand: 0.45 * ((diameter / (diameter - 2 * cover))^2 - 1) * f_c / f_fb
    capacity: rho_s
    otherwise: review
    remedy: Tighten the pitch, or keep the load within the strength of a tied column.
    examples:
      - given: &confined {type: column, is_spiral: true, P_o: 100 kip, P_u: 52.01 kip, diameter: 12 in, cover: 1.5 in, f_c: 4000 psi, f_fb: 70 ksi, rho_s: 0.02}
        expect: {status: pass, ratio: 1}
      - {given: {<<: *confined, rho_s: 0.0199}, expect: review}
      - {given: {<<: *confined, P_u: 52 kip}, expect: not_applicable}

  - id: 4eq.compression_lap_stress
    clause: 4.5.3
    summary: A compression lap is designed for a quarter of the bar's design tensile strength.
    standing: misprint
    note: The manual prints f_r and f_tu for the bar stress and f_fu.
    when: type == "column"
    gives: f_lap
    value: 0.25 * f_fu
    examples:
      - {given: {type: column, f_fu: 120 ksi}, expect: 30 ksi}

  - id: 4eq.compression_lap_basic
    clause: 4.5.3
    summary: The basic compression lap is 0.0005 f d_b, more above 60 ksi, and never under 12 in.
    standing: by_reference
    note: &laps The length is that of ACI 318 section 25.5.5, with the manual's bar stress for the yield strength.
    when: type == "column"
    gives: l_sc_basic
    value: max(0.0005 * f_lap / (1 psi) * d_b, (0.0009 * f_lap / (1 psi) - 24) * d_b, 12 in)
    examples:
      - {given: {type: column, f_lap: 30 ksi, d_b: 1 in}, expect: 15 in}
      - {given: {type: column, f_lap: 70 ksi, d_b: 1 in}, expect: 39 in}
      - {given: {type: column, f_lap: 30 ksi, d_b: 0.375 in}, expect: 12 in}

  - id: 4eq.compression_lap_length
    clause: 4.5.3
    summary: A compression lap is a third longer in concrete under 3000 psi. The manual mentions two reductions but does not print them, so none is taken.
    standing: by_reference
    note: *laps
    when: type == "column"
    gives: l_sc
    cases:
      - {when: f_c < 3000 psi, value: 4 / 3 * l_sc_basic}
      - otherwise: l_sc_basic
    examples:
      - {given: &lapped {type: column, f_c: 3000 psi, l_sc_basic: 24 in}, expect: 24 in}
      - {given: {<<: *lapped, f_c: 2999 psi}, expect: 32 in}

  - id: 4eq.compression_lap_item
    clause: 4.5.3
    summary: Bars that stay in compression may have a compression lap. Bars that any load case puts in tension need a tension lap.
    when: type == "column" and not given(compression_lap)
    checklist: column.compression_lap
    figures: [l_sc]
    examples:
      - {given: {type: column}, expect: applies}
      - {given: {type: column, compression_lap: 12 in}, expect: not_applicable}

  - id: 4eq.compression_lap
    clause: 4.5.3
    summary: A compression lap is at least the required length.
    when: type == "column" and given(compression_lap)
    check: column.compression_lap
    title: Compression lap splice
    demand: l_sc
    capacity: compression_lap
    remedy: Lengthen the lap.
    examples:
      - {given: {type: column, l_sc: 12 in, compression_lap: 12 in}, expect: pass}
      - {given: {type: column, l_sc: 12 in, compression_lap: 11.9 in}, expect: fail}

  - id: 4eq.compression_lap_use
    clause: 4.5.3
    summary: A compression lap serves only where no factored load puts a bar in tension. The resultant must stay inside the kern, or the lap must be as long as a tension lap.
    when: type == "column" and given(compression_lap) and at_strength
    check: column.lap_in_tension
    title: Compression lap in bars that take tension
    require: stays_compressed or compression_lap >= l_st
    remedy: Use a tension lap.
    examples:
      - {given: {type: column, stays_compressed: true, compression_lap: 12 in, l_st: 30 in}, expect: pass}
      - {given: {type: column, stays_compressed: false, compression_lap: 30 in, l_st: 30 in}, expect: pass}
      - {given: {type: column, stays_compressed: false, compression_lap: 29.9 in, l_st: 30 in}, expect: fail}
