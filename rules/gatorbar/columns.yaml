# yaml-language-server: $schema=../schemas/rules.schema.json
# Bar limits, ties, spirals and laps of columns.
quantities:
  lap_factor: {label: Reduction of a compression lap, symbol: ψ_lap, dimension: number}
  joint_ties: {label: Ties through the joint, dimension: callout, input: true, for: [column], help: "Within the depth of a beam or slab that frames in: #3 @ 4 in."}
  A_joint_min: {label: Minimum area of joint ties for each unit of spacing, symbol: "(A_fv/s)_joint", dimension: area_per_length}
  dowels: {label: Dowels into the foundation, dimension: callout, input: true, for: [column], help: "All the bars that cross the joint with the foundation: 16 #3."}
  A_dowel_min: {label: Minimum area of dowels, symbol: "A_f,dowel", dimension: area}
  dowel_lap: {label: Lap of the dowels, symbol: ℓ_dowel, dimension: length, input: true, range: [1 in, 30 ft], for: [column, wall], help: Where moment passes into the foundation.}
  dowel_lap_min: {label: Minimum lap of dowels, symbol: "ℓ_dowel,min", dimension: length}

rules:
  - id: gatorbar.column_least_ratio
    clause: 5.3.6.1
    summary: A column's longitudinal bars are at least 1 percent of its gross area.
    when: type == "column" and rho_l <= 0.08
    check: column.ratio
    title: Longitudinal bar ratio
    demand: 0.01
    capacity: rho_l
    remedy: Add longitudinal bars to reach 1 percent of the gross area.
    examples:
      - {given: {type: column, rho_l: 0.01}, expect: pass}
      - {given: {type: column, rho_l: 0.00999}, expect: fail}
      - {given: {type: column, rho_l: 0.08}, expect: pass}
      - {given: {type: column, rho_l: 0.0801}, expect: not_applicable}

  - id: gatorbar.column_greatest_ratio
    clause: 5.3.6.1
    summary: A column's longitudinal bars are at most 8 percent of its gross area.
    when: type == "column" and rho_l > 0.08
    check: column.ratio
    title: Longitudinal bar ratio
    demand: rho_l
    capacity: 0.08
    remedy: Use fewer bars or a larger column.
    examples:
      - {given: {type: column, rho_l: 0.0801}, expect: {status: fail, ratio: 1.001}}
      - {given: {type: column, rho_l: 0.08}, expect: not_applicable}

  - id: gatorbar.column_least_bars
    clause: 5.3.7.3
    summary: A column has at least four longitudinal bars in rectangular or circular ties, and six in a spiral.
    when: type == "column"
    gives: n_bars_min
    cases:
      - {when: given(spiral) and not is_none(spiral), value: 6}
      - otherwise: 4
    examples:
      - {given: {type: column, spiral: "#3 @ 2 in"}, expect: 6}
      - {given: {type: column, spiral: none}, expect: 4}

  - id: gatorbar.column_bar_count
    clause: 5.3.7.3
    summary: The column has at least the minimum number of longitudinal bars.
    when: type == "column"
    check: column.bar_count
    title: Number of longitudinal bars
    demand: n_bars_min
    capacity: n_bars
    remedy: Add longitudinal bars.
    examples:
      - {given: {type: column, bars: "4 #3"}, expect: pass}
      - {given: {type: column, bars: "5 #3", spiral: "#3 @ 2 in"}, expect: fail}

  - id: gatorbar.column_ties
    clause: 5.3.8.5.1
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

  - id: gatorbar.tie_size
    clause: 5.3.8.5.1
    summary: A tie is at least a No. 3 bar, which is 9.5 mm in its metric designation.
    when: type == "column" and not is_none(shear_bars)
    check: column.tie_size
    title: Size of the ties
    demand: 9.5 mm
    capacity: d_v
    remedy: Use ties of No. 3 or larger.
    examples:
      - {given: {type: column, ties: "#3 @ 6 in", d_v: 9.5 mm}, expect: pass}
      - {given: {type: column, ties: "#3 @ 6 in", d_v: 9.49 mm}, expect: fail}

  - id: gatorbar.tie_clearance
    clause: 5.3.8.5.1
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

  - id: gatorbar.spiral_pitch
    clause: 5.3.5.2, 5.3.8.5.1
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

  - id: gatorbar.spiral_volume
    clause: 5.3.5.2, 5.3.8.5.1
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

  - id: gatorbar.compression_lap_stress
    clause: 5.3.8.4.2
    summary: A compression lap is designed for a quarter of the bar's design tensile strength.
    when: type == "column"
    gives: f_lap
    value: 0.25 * f_fu
    examples:
      - {given: {type: column, f_fu: 120 ksi}, expect: 30 ksi}

  - id: gatorbar.compression_lap_basic
    clause: 5.3.8.4.2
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

  - id: gatorbar.compression_lap_factor
    clause: 5.3.8.4.2
    summary: A compression lap is shortened to 0.75 inside a conforming spiral, and to 0.83 inside ties of at least 0.0065 h s each way.
    when: type == "column"
    gives: lap_factor
    cases:
      - {when: is_spiral and rho_s >= 0.45 * ((diameter / (diameter - 2 * cover))^2 - 1) * f_c / f_fb, value: 0.75}
      - {when: "not is_spiral and has_spacing(shear_bars) and 2 * A_leg >= 0.0065 * max(b_w, h_section) * s_v", value: 0.83}
      - otherwise: 1
    examples:
      - {given: *confined, expect: 0.75}
      - {given: {<<: *confined, rho_s: 0.01999}, expect: 1}
      - {given: {type: column, b: 12 in, h: 16 in, ties: "#3 @ 2.115 in"}, expect: 0.83}
      - {given: {type: column, b: 16 in, h: 12 in, ties: "#3 @ 2.116 in"}, expect: 1}

  - id: gatorbar.compression_lap_length
    clause: 5.3.8.4.2
    summary: A compression lap is a third longer in concrete under 3000 psi, and at least 12 in. after any reduction.
    standing: by_reference
    note: *laps
    when: type == "column"
    gives: l_sc
    cases:
      - {when: f_c < 3000 psi, value: "max(4 / 3 * lap_factor * l_sc_basic, 12 in)"}
      - otherwise: max(lap_factor * l_sc_basic, 12 in)
    examples:
      - {given: &lapped {type: column, f_c: 3000 psi, l_sc_basic: 24 in, lap_factor: 0.75}, expect: 18 in}
      - {given: {<<: *lapped, f_c: 2999 psi}, expect: 24 in}
      - {given: {<<: *lapped, l_sc_basic: 12 in}, expect: 12 in}
      - {given: {<<: *lapped, l_sc_basic: 10 in, f_c: 2999 psi}, expect: 12 in}

  - id: gatorbar.compression_lap_item
    clause: 5.3.8.4.2
    summary: Bars that stay in compression may have a compression lap. Bars that any load case puts in tension need a tension lap.
    when: type == "column" and not given(compression_lap)
    checklist: column.compression_lap
    figures: [l_sc]
    examples:
      - {given: {type: column}, expect: applies}
      - {given: {type: column, compression_lap: 12 in}, expect: not_applicable}

  - id: gatorbar.compression_lap
    clause: 5.3.8.4.2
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

  - id: gatorbar.compression_lap_use
    clause: 5.3.8.4.2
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

  - id: gatorbar.joint_tie_area
    clause: 5.3.2.2
    summary: Ties through a joint with a beam or slab carry the greater of 0.75 √f'c and 50 psi over the column's width, in each direction.
    when: type == "column"
    gives: A_joint_min
    value: max(0.75 * sqrt_psi(f_c), 50 psi) * max(b_w, h_section) / f_fv
    examples:
      - {given: {type: column, f_c: 6400 psi, b: 10 in, h: 20 in, f_fv: 30 ksi}, expect: 0.04 in2/in}
      - {given: {type: column, f_c: 4000 psi, b: 30 in, h: 20 in, f_fv: 30 ksi}, expect: 0.05 in2/in}

  - id: gatorbar.joint_ties_item
    clause: 5.3.2.2
    summary: Ties continue through every joint with a beam or slab, with at least this area for each unit of their spacing.
    when: type == "column" and not given(joint_ties)
    checklist: column.joint_ties
    figures: [A_joint_min]
    examples:
      - {given: {type: column}, expect: applies}
      - {given: {type: column, joint_ties: "#3 @ 4 in"}, expect: not_applicable}

  - id: gatorbar.joint_ties
    clause: 5.3.2.2
    summary: The two legs of the ties through a joint have at least the minimum area.
    when: type == "column" and given(joint_ties) and not is_none(joint_ties)
    check: column.joint_ties
    title: Ties through the joint
    demand: A_joint_min * spacing(joint_ties)
    capacity: 2 * bar_area(joint_ties, shear_sizes)
    remedy: Place the ties closer together through the joint.
    examples:
      - {given: {type: column, ties: "#3 @ 4 in", joint_ties: "#3 @ 4 in", A_joint_min: 0.055 in2/in}, expect: {status: pass, ratio: 1}}
      - {given: {type: column, ties: "#3 @ 4 in", joint_ties: "#3 @ 4.1 in", A_joint_min: 0.055 in2/in}, expect: fail}

  - id: gatorbar.no_joint_ties
    clause: 5.3.2.2
    summary: A joint with a beam or slab is not left without ties.
    when: type == "column" and given(joint_ties) and is_none(joint_ties)
    check: column.joint_ties
    title: Ties through the joint
    require: false
    remedy: Continue the ties through the joint.
    examples:
      - {given: {type: column, joint_ties: none}, expect: fail}

  - id: gatorbar.dowel_area
    clause: 5.4.2.2
    summary: The bars that cross from a column or pedestal into its foundation are at least 1 percent of its gross area.
    when: type == "column"
    gives: A_dowel_min
    value: 0.01 * A_g
    examples:
      - {given: {type: column, A_g: 144 in2}, expect: 1.44 in2}

  - id: gatorbar.dowel_lap_length
    clause: 5.4.2.2
    summary: Where moment passes into a foundation, the dowels are lapped at least 60 bar diameters.
    when: type in columns_and_walls
    gives: dowel_lap_min
    value: 60 * d_b
    examples:
      - {given: {type: wall, d_b: 0.375 in}, expect: 22.5 in}

  - id: gatorbar.foundation_joint
    clause: 5.3.2.2, 5.4.2.2
    summary: >-
      Dowels tie the member to its foundation, with a longer lap where they carry moment.
      Any shear that GFRP bars are to carry across that joint is shown by test, since shear friction is unproven for them.
    when: type in columns_and_walls
    checklist: connection.foundation
    figures: [A_dowel_min, dowel_lap_min]
    examples:
      - {given: {type: wall}, expect: applies}
      - {given: {type: beam}, expect: not_applicable}

  - id: gatorbar.dowels
    clause: 5.4.2.2
    summary: A column's dowels have at least the minimum area.
    when: type == "column" and given(dowels)
    check: connection.dowel_area
    title: Dowels into the foundation
    demand: A_dowel_min
    capacity: total_area(dowels, bar_sizes, b_w)
    remedy: Add dowels.
    examples:
      - {given: {type: column, b: 12 in, h: 12 in, dowels: "14 #3"}, expect: pass}
      - {given: {type: column, b: 12 in, h: 12 in, dowels: "13 #3"}, expect: fail}

  - id: gatorbar.dowel_lap
    clause: 5.4.2.2
    summary: Dowels that carry moment are lapped at least the minimum length, and at least as long as any tension lap.
    when: type in columns_and_walls and given(dowel_lap) and at_strength
    check: connection.dowel_lap
    title: Lap of the dowels
    demand: max(dowel_lap_min, l_st)
    capacity: dowel_lap
    remedy: Lengthen the dowels.
    examples:
      - {given: {type: wall, d_b: 0.375 in, l_st: 20 in, dowel_lap: 22.5 in}, expect: pass}
      - {given: {type: wall, d_b: 0.375 in, l_st: 20 in, dowel_lap: 22.4 in}, expect: fail}
      - {given: {type: wall, d_b: 0.375 in, l_st: 30 in, dowel_lap: 22.5 in}, expect: fail}
