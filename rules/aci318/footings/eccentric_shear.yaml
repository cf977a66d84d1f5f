# yaml-language-server: $schema=../../schemas/rules.schema.json
# 8.4.2.2, 8.4.4.2 and 22.6.4: the punching stress at an edge or corner column, or under unbalanced moment.
quantities:
  c_along: {label: Side of the column along the moment, symbol: "c_∥", dimension: length}
  c_across: {label: Side of the column across the moment, symbol: "c_⊥", dimension: length}
  b_along: {label: Side of the critical section along the moment, symbol: b_1, dimension: length}
  b_across: {label: Side of the critical section across the moment, symbol: b_2, dimension: length}
  n_along: {label: Sides of the critical section along the moment, symbol: n_1, dimension: count}
  n_across: {label: Sides of the critical section across the moment, symbol: n_2, dimension: count}
  c_inner: {label: Distance from the centroid of the critical section to its inner side, symbol: c_AB, dimension: length}
  J_c: {label: Polar property of the critical section, symbol: J_c, dimension: inertia}
  gamma_v: {label: Part of the unbalanced moment that shear carries, symbol: γ_v, dimension: number}
  v_u_punch: {label: Greatest factored punching stress, symbol: v_u, dimension: concrete_stress}

rules:
  - id: aci318.column_along
    clause: "22.6.4.1"
    standing: by_reference
    note: &second_hand ACI 318 is not at hand. Two summaries of it agree on this.
    summary: The moment acts along column_b in a slab and along the length of a footing. A round column is a square of the same area.
    when: &eccentric type in members_that_punch and (takes_a_moment or column_is_at_an_edge)
    gives: c_along
    cases:
      - {when: given(column_diameter), value: column_diameter * sqrt(pi) / 2}
      - {when: type == "footing", value: column_h}
      - otherwise: column_b
    examples:
      - {given: &round {type: footing, M_unbalanced: 1 kip-ft, column_diameter: 20 in}, expect: 17.72 in}
      - {given: &pad {type: footing, M_unbalanced: 1 kip-ft, column_b: 16 in, column_h: 20 in}, expect: 20 in}
      - given: &inner {type: two_way_slab, column_position: interior, column_b: 16 in, column_h: 20 in, d: 8 in, V_punch: 40 kip, M_unbalanced: 30 kip-ft}
        expect: 16 in

  - id: aci318.column_across
    clause: "22.6.4.1"
    standing: by_reference
    note: *second_hand
    summary: The column's other side.
    when: *eccentric
    gives: c_across
    cases:
      - {when: given(column_diameter), value: c_along}
      - {when: type == "footing", value: column_b}
      - otherwise: column_h
    examples:
      - {given: *round, expect: 17.72 in}
      - {given: *pad, expect: 16 in}
      - {given: *inner, expect: 20 in}

  - id: aci318.sides_along
    clause: "22.6.4.1"
    standing: by_reference
    note: *second_hand
    summary: The critical section has two sides along the moment, or one at a corner.
    when: *eccentric
    gives: n_along
    cases:
      - {when: column_is_at_an_edge and column_position == "corner", value: 1}
      - otherwise: 2
    examples:
      - {given: &corner {<<: *inner, column_position: corner}, expect: 1}
      - {given: &edge {<<: *inner, column_position: edge}, expect: 2}

  - id: aci318.sides_across
    clause: "22.6.4.1"
    standing: by_reference
    note: *second_hand
    summary: The critical section has two sides across the moment, or one at an edge or corner.
    when: *eccentric
    gives: n_across
    cases:
      - {when: column_is_at_an_edge, value: 1}
      - otherwise: 2
    examples:
      - {given: *edge, expect: 1}
      - {given: *inner, expect: 2}

  - id: aci318.section_along
    clause: "22.6.4.1"
    standing: by_reference
    note: &flush ACI 318 is not at hand, and two summaries of it agree. The column is taken as flush with a free edge.
    summary: The critical section reaches half the effective depth beyond each face of the column that is not at a free edge.
    when: *eccentric
    gives: b_along
    value: c_along + n_across * d_punch / 2
    examples:
      - {given: *inner, expect: 24 in}
      - {given: *edge, expect: 20 in}

  - id: aci318.section_across
    clause: "22.6.4.1"
    standing: by_reference
    note: *flush
    summary: The critical section's other side.
    when: *eccentric
    gives: b_across
    value: c_across + n_along * d_punch / 2
    examples:
      - {given: *edge, expect: 28 in}
      - {given: *corner, expect: 24 in}

  - id: aci318.section_centroid
    clause: "8.4.4.2"
    standing: by_reference
    note: *second_hand
    summary: The centroid of the sides of the critical section.
    when: &turned type in members_that_punch and takes_a_moment
    gives: c_inner
    cases:
      - {when: column_is_at_an_edge, value: n_along * b_along^2 / (2 * (n_along * b_along + b_across))}
      - otherwise: b_along / 2
    examples:
      - {given: *inner, expect: 12 in}
      - {given: *edge, expect: 5.882 in}
      - {given: *corner, expect: 4.545 in}

  - id: aci318.polar_property
    clause: R8.4.4.2
    standing: by_reference
    note: ACI 318 is not at hand. Two summaries agree on an interior column, and one gives the method for an edge or corner.
    summary: Each side along the moment adds its own inertia, and every side adds its area times the square of its offset.
    when: *turned
    gives: J_c
    value: >-
      n_along * (d_punch * b_along^3 / 12 + b_along * d_punch^3 / 12 + b_along * d_punch * (b_along / 2 - c_inner)^2)
      + n_across * b_across * d_punch * c_inner^2
    examples:
      - {given: *inner, expect: 84992 in4} # d b1³/6 + b1 d³/6 + d b2 b1²/2
      - {given: *edge, expect: 25550 in4}
      - {given: *corner, expect: 14914 in4}

  - id: aci318.shear_share
    clause: "8.4.2.2"
    standing: by_reference
    note: *second_hand
    summary: What flexure does not carry of the unbalanced moment passes by eccentric shear.
    when: *turned
    gives: gamma_v
    value: 1 - 1 / (1 + 2 / 3 * sqrt(b_along / b_across))
    examples:
      - {given: *inner, expect: 0.3817}

  - id: aci318.punching_stress
    clause: "8.4.4.2"
    standing: by_reference
    note: ACI 318 is not at hand, and two summaries of it agree. At an edge the moment is taken in the sense that gravity gives it.
    summary: The direct stress and that of the moment add at the inner side. At a free edge they oppose, and the moment's may be the greater.
    when: *eccentric
    gives: v_u_punch
    cases:
      - when: takes_a_moment
        value: >-
          max(abs(V_punch) / (b_o * d_punch) + gamma_v * abs(M_unbalanced) * c_inner / J_c,
          gamma_v * abs(M_unbalanced) * (b_along - c_inner) / J_c - abs(V_punch) / (b_o * d_punch))
      - otherwise: abs(V_punch) / (b_o * d_punch)
    examples:
      - {given: *inner, expect: 67.48 psi}
      - {given: *edge, expect: 103.4 psi}
      - {given: {<<: *edge, V_punch: 5 kip}, expect: 62.5 psi}
      - {given: {<<: *edge, M_unbalanced: 0 kip-ft}, expect: 73.53 psi}

coverage:
  - section: "8.4.4.2, 22.6.4"
    title: Eccentric punching shear
    rules: [aci318.column_along, aci318.column_across, aci318.sides_along, aci318.sides_across, aci318.section_along, aci318.section_across,
      aci318.section_centroid, aci318.polar_property, aci318.shear_share, aci318.punching_stress]
