# yaml-language-server: $schema=../schemas/rules.schema.json
# 8.4
quantities:
  punches: {label: Punching is checked, dimension: flag}
  perimeter_inside: {label: The critical perimeter lies within the footing, dimension: flag}
  rho_punch: {label: Reinforcement ratio for punching, symbol: "ρ_f,p", dimension: number}
  V_punch_pressure: {label: Punching shear from the soil pressure, symbol: "V_u,q", dimension: force}
  k_across: {label: Cracked neutral axis depth over d for the bars the other way, symbol: "k_p,t", dimension: number}
  rho_across: {label: Reinforcement ratio of the bars the other way, symbol: "ρ_f,t", dimension: number}

conditions:
  column_is_at_an_edge: type == "two_way_slab" and given(column_position) and column_position != "interior"

rules:
  - id: aci440.punching_depth
    clause: "8.4"
    standing: by_reference
    note: The guide says only d. ACI 318 takes the mean of the two directions. A mat in several layers is taken at its innermost, on the safe side.
    summary: Punching takes the mean depth of the two directions of bars, the top mat in a slab and the bottom mat in a footing.
    when: type in members_that_punch
    gives: d_punch
    cases:
      - {when: applies(d_bottom), value: d_bottom - mat_offset / 2}
      - {when: given(d) and applies(mat_offset), value: d - mat_offset / 2}
      - {when: given(d), value: d}
      - {when: type == "two_way_slab" and given(top_cover), value: "h - top_cover - stack_depth(top_bars, bar_sizes, 1 in)"}
      - {when: type == "two_way_slab", value: "h - cover - stack_depth(top_bars, bar_sizes, 1 in)"}
      - when: given(transverse_bars) and not is_none(transverse_bars)
        value: h - cover - (3 * stack_depth(bars, bar_sizes, 1 in) + bar_diameter(transverse_bars, bar_sizes)) / 4
      - otherwise: h - cover - stack_depth(bars, bar_sizes, 1 in)
    examples:
      - {given: {type: footing, d: 14 in}, expect: 14 in}
      - {given: {type: footing, d: 6 in, mat_offset: 2 in}, expect: 5 in}
      - {given: {type: footing, d_bottom: 6 in, mat_offset: 2 in}, expect: 5 in}
      - given: &example_11
          {type: two_way_slab, f_c: 4000 psi, E_f: 5800 ksi, h: 8 in, cover: 0.75 in, top_bars: "#6 @ 5.64 in",
           column_b: 18 in, column_h: 18 in, column_position: interior, V_punch: 53 kip}
        expect: 6.5 in
        source: Example 11
      - {given: {type: footing, h: 8 in, cover: 3 in, bars: "6 #8", transverse_bars: "6 #4"}, expect: 4.125 in}
      - {given: {type: two_way_slab, h: 8 in, cover: 1 in, top_bars: "#8 @ 6 in + #8 @ 6 in"}, expect: 4 in}
      - {given: {type: two_way_slab, h: 9 in, cover: 1 in, top_cover: 2 in, top_bars: "#8 @ 6 in + #8 @ 6 in"}, expect: 4 in}
      - {given: {type: footing, h: 10 in, cover: 3 in, bars: "6 #8 + 6 #8"}, expect: 4 in}
      - {given: {type: footing, h: 10 in, cover: 3 in, bars: "6 #8 + 6 #8", transverse_bars: "6 #8"}, expect: 4.5 in}
      - given: &footing
          {type: footing, f_c: 4000 psi, E_f: 5800 ksi, b: 5 ft, length: 5 ft, h: 16 in, cover: 3 in, bars: "6 #8",
           column_b: 12 in, column_h: 12 in, q_u: 3000 psf}
        expect: 12 in

  - id: aci440.perimeter_inside
    clause: "8.4"
    summary: A footing can be punched only if the critical perimeter falls within it. Otherwise one-way shear decides.
    when: type == "footing"
    gives: perimeter_inside
    cases:
      - {when: given(column_diameter), value: "column_diameter + d_punch < min(b, length)"}
      - otherwise: column_b + d_punch < b and column_h + d_punch < length
    examples:
      - {given: &round {type: footing, b: 5 ft, length: 5 ft, d: 12 in, column_diameter: 12 in, q_u: 3000 psf}, expect: true}
      - {given: *footing, expect: true}
      - {given: {<<: *footing, column_b: 5 ft}, expect: false}

  - id: aci440.punches
    clause: "8.4"
    summary: A slab or footing is checked for punching unless the design says that no column loads it.
    when: type in members_that_punch
    gives: punches
    cases:
      - {when: applies(bars_are_nominal), value: false}
      - {when: given(V_punch), value: V_punch != 0 or takes_a_moment}
      - otherwise: type == "two_way_slab" or perimeter_inside
    examples:
      - {given: {type: two_way_slab, V_punch: 0 kip}, expect: false}
      - {given: {type: two_way_slab, V_punch: 0 kip, M_unbalanced: 5 kip-ft}, expect: true}
      - {given: {type: footing, is_prescriptive: true}, expect: false}
      - {given: {type: two_way_slab}, expect: true}
      - {given: *footing, expect: true}

  - id: aci440.punching_perimeter
    clause: "8.4"
    summary: The critical perimeter lies half the effective depth from the column, and has its shape. It ends at a free edge.
    when: applies(punches) and punches
    gives: b_o
    cases:
      - {when: column_is_at_an_edge, value: n_along * b_along + n_across * b_across}
      - {when: given(column_diameter), value: pi * (column_diameter + d_punch)}
      - otherwise: 2 * (column_b + d_punch) + 2 * (column_h + d_punch)
    examples:
      - {given: {<<: *example_11, column_position: edge}, expect: 67 in}
      - {given: *round, expect: 75.4 in}
      - {given: *example_11, expect: 98 in, source: Example 11}

  - id: aci440.punching_pressure
    clause: "8.4"
    summary: A footing is punched by the soil pressure outside the critical perimeter.
    when: type == "footing" and applies(q_u) and perimeter_inside
    gives: V_punch_pressure
    cases:
      - {when: given(column_diameter), value: q_u * (b * length - pi / 4 * (column_diameter + d_punch)^2)}
      - otherwise: q_u * (b * length - (column_b + d_punch) * (column_h + d_punch))
    examples:
      - {given: *round, expect: 65.58 kip}
      - {given: *footing, expect: 63 kip}

  - id: aci440.footing_punching_shear
    clause: "8.4"
    summary: The soil pressure gives a footing's punching shear unless the design does.
    when: applies(V_punch_pressure)
    gives: V_punch
    value: V_punch_pressure
    examples:
      - {given: *footing, expect: 63 kip}

  - id: aci440.given_punching_shear
    clause: "8.4"
    standing: assumption
    note: No text asks for this comparison. It keeps one of the design's figures from hiding another.
    summary: A punching shear that the design gives is not less than its own soil pressure causes.
    when: type == "footing" and given(V_punch) and applies(V_punch_pressure)
    check: loads.punching
    title: Punching shear against the soil pressure
    require: abs(V_punch) >= 0.99 * V_punch_pressure
    otherwise: review
    remedy: Correct the punching shear, or explain why it is less than the soil pressure gives.
    examples:
      - {given: {<<: *footing, V_punch: 62.5 kip}, expect: pass}
      - {given: {<<: *footing, V_punch: 62 kip}, expect: review}
      - {given: {<<: *footing, V_punch: 0 kip}, expect: review}

  - id: aci440.punching_ratio
    clause: "8.4"
    summary: The stiffness that resists punching is that of the top bars of a slab, or the main bars of a footing.
    when: applies(punches) and punches
    gives: rho_punch
    cases:
      - when: type == "two_way_slab" and given(A_f) and (face == "top" or not applies(M_u) and not applies(top_bars))
        value: A_f / (b_w * d_punch)
      - {when: type == "two_way_slab", value: "spaced_area(top_bars, bar_sizes, b_w) / (b_w * d_punch)"}
      - {when: given(A_f), value: "A_f / (max(b, length) * d_punch)"}
      - {when: has_count(bars), value: "counted_area(bars, bar_sizes) / (b * d_punch)"}
      - otherwise: total_area(bars, bar_sizes, b) / (b * d_punch)
    examples:
      - {given: {type: two_way_slab, A_f: 0.936 in2, d: 6.5 in}, expect: 0.012}
      - {given: {<<: *example_11, A_f: 2 in2, M_u: 1 kip-ft}, expect: 0.012}
      - {given: *example_11, expect: 0.012, source: Example 11}
      - {given: {<<: *footing, A_f: 3.6 in2}, expect: 0.005}
      - {given: *footing, expect: 0.006583}
      - {given: {<<: *footing, bars: "#8 @ 10 in"}, expect: 0.006583}

  - id: aci440.punching_cracked_depth
    clause: Eq. (7.3.2.2b)
    summary: The depth of the elastic neutral axis around the column, as a fraction of the effective depth.
    when: applies(punches) and punches
    gives: k_punch
    value: sqrt(2 * rho_punch * n_f + (rho_punch * n_f)^2) - rho_punch * n_f
    examples:
      - {given: *example_11, expect: 0.1781}
      - {given: {punches: true, rho_punch: 0.05, n_f: 10}, expect: 0.618}

  - id: aci440.punching_stress
    clause: Eq. (8.4a)
    note: The lightweight factor of 8.2 is carried over to punching.
    summary: Concrete resists punching over the depth of the elastic compression zone.
    when: applies(punches) and punches
    gives: v_c_punch
    cases:
      - when: concrete_is_lightweight
        value: {US: 10 * lambda_v * sqrt_psi(f_c) * k_punch, SI: 4 / 5 * lambda_v * sqrt_MPa(f_c) * k_punch}
      - otherwise: {US: 10 * sqrt_psi(f_c) * k_punch, SI: 4 / 5 * sqrt_MPa(f_c) * k_punch}
    examples:
      - {given: *example_11, expect: 112.7 psi}
      - {given: {type: two_way_slab, f_c: 3600 psi, k_punch: 0.2, concrete: sand_lightweight}, expect: 96 psi}
      - {given: {type: two_way_slab, f_c: 25 MPa, k_punch: 0.2}, units: SI, expect: 0.8 MPa}
      - {given: {type: two_way_slab, f_c: 25 MPa, k_punch: 0.2, concrete: sand_lightweight}, units: SI, expect: 0.64 MPa}

  - id: aci440.design_punching
    clause: Eq. (8.4a)
    summary: The design punching strength of the concrete on the critical perimeter.
    when: applies(punches) and punches
    gives: phi_V_c_punch
    value: phi_v * v_c_punch * b_o * d_punch
    examples:
      - {given: *example_11, expect: 53.8 kip}

  - id: aci440.punching
    clause: "8.4"
    summary: The design punching strength covers the factored shear at an interior column.
    when: type in members_that_punch and at_strength and punches
    check: punching.strength
    title: Punching shear
    demand: abs(V_punch)
    capacity: phi_V_c_punch
    remedy: Thicken the slab or footing, enlarge the column, or add bars around it.
    examples:
      - {given: *example_11, expect: {status: pass, ratio: 0.985}}
      - {given: {<<: *example_11, V_punch: 55 kip}, expect: fail}

  - id: aci440.eccentric_punching
    clause: "8.4"
    standing: by_reference
    note: The stress is by ACI 318's eccentric shear, which is written for steel bars. The guide calls these connections unresearched.
    summary: >-
      The guide covers concentric punching at interior columns only. At an edge or corner, or with unbalanced moment,
      a stress over the concentric strength fails, and one under it is for a person to accept.
    when: >-
      type in members_that_punch and at_strength and punches and (takes_a_moment or type == "two_way_slab" and column_position != "interior")
    overrides: aci440.punching
    check: punching.strength
    title: Punching shear
    demand: v_u_punch * b_o * d_punch
    capacity: phi_V_c_punch
    at_best: review
    remedy: Justify the connection by tests or another method. If it is over the strength, thicken the member or enlarge the column.
    examples:
      - {given: {<<: *example_11, column_position: edge, V_punch: 30 kip}, expect: {status: review, ratio: 0.815}}
      - {given: {<<: *example_11, column_position: edge}, expect: fail}
      - {given: {<<: *example_11, V_punch: 40 kip, M_unbalanced: 5 kip-ft}, expect: review}
      - {given: {<<: *example_11, M_unbalanced: 5 kip-ft}, expect: fail}
      - {given: {type: two_way_slab, v_u_punch: 1 psi, b_o: 1 in, d_punch: 1 in, phi_V_c_punch: 1 lb}, expect: {missing: [column_position]}}
      - {given: *example_11, expect: not_applicable}

  - id: aci440.column_shape
    clause: "8.4"
    standing: assumption
    note: The guide leaves long columns to further research. ACI 318 starts to reduce punching strength at sides of two to one.
    summary: The punching equation is for square and round columns. It is extended to sides of up to two to one.
    when: applies(punches) and punches and not given(column_diameter) and column_b != column_h
    check: punching.column_shape
    title: Shape of the column
    demand: max(column_b, column_h)
    capacity: 2 * min(column_b, column_h)
    otherwise: review
    remedy: Justify the punching strength at this long column, allowing for shear concentrating at its ends.
    examples:
      - {given: {<<: *example_11, column_b: 36 in}, expect: pass}
      - {given: {<<: *example_11, column_b: 37 in}, expect: review}

  - id: aci440.punching_across
    clause: "8.4"
    standing: assumption
    note: The guide's example has equal bars both ways, and it does not say how to take unequal ones.
    summary: Where a footing's transverse bars are the lighter, punching should also hold on the mean of the two neutral axis depths.
    when: type == "footing" and applies(transverse_bars) and direction == "along b" and face == "bottom" and at_strength and punches and k < k_punch
    check: punching.both_ways
    title: Punching with lighter transverse bars
    demand: abs(V_punch)
    capacity: phi_V_c_punch * (k + k_punch) / (2 * k_punch)
    otherwise: review
    remedy: Add transverse bars or thicken the footing.
    examples:
      - given: {<<: *footing, transverse_bars: "4 #4", direction: along b, k: 0.1, k_punch: 0.2, phi_V_c_punch: 80 kip, V_punch: 63 kip}
        expect: {status: review, ratio: 1.05}

  - id: aci440.ratio_across
    clause: "8.4"
    standing: assumption
    note: &unequal The guide's example has equal bars both ways, and it does not say how to take unequal ones.
    summary: A slab's transverse bars are taken as those that cross its top bars at the column, unless the top bars run each way.
    when: type == "two_way_slab" and given(transverse_bars) and punches and not (applies(top_bars) and each_way(top_bars))
    gives: rho_across
    cases:
      - {when: is_none(transverse_bars), value: 0}
      - otherwise: spaced_area(transverse_bars, bar_sizes, b_w) / (b_w * d_punch)
    examples:
      - {given: &lighter {<<: *example_11, transverse_bars: "#4 @ 6 in"}, expect: 0.005128}
      - {given: {<<: *lighter, transverse_bars: none}, expect: 0}
      - {given: {<<: *lighter, top_bars: "#6 @ 6 in EW"}, expect: not_applicable}

  - id: aci440.cracked_depth_across
    clause: Eq. (7.3.2.2b)
    summary: The depth of the elastic neutral axis for the bars the other way, as a fraction of the effective depth.
    when: applies(rho_across)
    gives: k_across
    value: sqrt(2 * rho_across * n_f + (rho_across * n_f)^2) - rho_across * n_f
    examples:
      - {given: {rho_across: 0.05, n_f: 10}, expect: 0.618}

  - id: aci440.slab_punching_across
    clause: "8.4"
    standing: assumption
    note: *unequal
    summary: Where a slab's transverse bars are the lighter, punching should also hold on the mean of the two neutral axis depths.
    when: type == "two_way_slab" and at_strength and applies(k_across) and k_across < k_punch
    check: punching.both_ways
    title: Punching with lighter transverse bars
    demand: abs(V_punch)
    capacity: phi_V_c_punch * (k_across + k_punch) / (2 * k_punch)
    otherwise: review
    remedy: Add top bars the other way at the column, or thicken the slab. Call the top bars out as EW if they run each way.
    examples:
      - {given: &mat {<<: *lighter, k_across: 0.1, k_punch: 0.2, phi_V_c_punch: 80 kip, V_punch: 63 kip}, expect: {status: review, ratio: 1.05}}
      - {given: {<<: *mat, k_across: 0.2}, expect: not_applicable}

  - id: aci440.top_mat_item
    clause: "8.4"
    summary: Punching was worked from the top bars given. Confirm that the top bars at the column are at least as heavy the other way.
    when: type == "two_way_slab" and punches
    checklist: punching.top_mat
    title: Top bars at the column
    examples:
      - {given: {type: two_way_slab, V_punch: 50 kip}, expect: applies}
      - {given: {type: two_way_slab, V_punch: 0 kip}, expect: not_applicable}

coverage:
  - {section: "8.4, slabs", title: Unequal bars at a column, rules: [aci440.ratio_across, aci440.cracked_depth_across, aci440.slab_punching_across]}
