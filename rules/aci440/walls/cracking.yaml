# yaml-language-server: $schema=../../schemas/rules.schema.json
# 7.3.1 as it bears on walls. The manuals are silent on cracking, so falling short is for review.
quantities:
  f_crack: {label: Tension that cracks the concrete, symbol: f_r, dimension: concrete_stress}
  d_tension: {label: Depth to the bars that the service moment pulls on, symbol: d_s, dimension: length}

conditions:
  wall_cracking_counts: type == "wall" and applies(d_tension)

rules:
  - id: aci440.column_wall_cracking_stress
    clause: Eq. (7.3.2.2d)
    summary: Concrete cracks at its modulus of rupture.
    when: type in columns_and_walls
    gives: f_crack
    value: {US: 7.5 * lambda_c * sqrt_psi(f_c), SI: 0.62 * lambda_c * sqrt_MPa(f_c)}
    examples:
      - {given: {type: wall, f_c: 4900 psi, lambda_c: 0.8}, expect: 420 psi}
      - {given: {type: wall, f_c: 25 MPa, lambda_c: 0.8}, units: SI, expect: 2.48 MPa}

  - id: aci440.cracked_wall_depth
    clause: "7.3.1"
    standing: assumption
    note: &silent The guide controls cracks in beams and one-way slabs, and the manuals are silent for walls.
    summary: Cracks are controlled where the service moment cracks a wall, or the design sets a crack width.
    when: >-
      type == "wall" and a_manual_covers_axial_load and at_service and known(f_fs) and f_fs > 0 and action == "out of plane"
      and (given(crack_width) or 6 * abs(M_s_first) / h - P_service > f_crack * A_g)
    gives: d_tension
    cases:
      - {when: M_s_first < 0, value: h - d_near}
      - otherwise: d_t
    examples:
      - given: &cracked {type: wall, product: gatorbar, at_service: true, f_fs: 1 psi, h: 6 in, d_t: 4 in, A_g: 100 in2, f_crack: 500 psi, P_service: 10 kip, M_s_first: 60.1 kip-in}
        expect: 4 in
      - {given: {<<: *cracked, M_s_first: 60 kip-in}, expect: not_applicable}
      - {given: {<<: *cracked, M_s_first: 0 kip-in, crack_width: 0.02 in}, expect: 4 in}
      - {given: {<<: *cracked, M_s_first: -1 lb-in, crack_width: 0.02 in}, expect: 2 in}
      - {given: {<<: *cracked, f_fs: 0 psi}, expect: not_applicable}

  - id: aci440.wall_bond_coefficient
    clause: "7.3.1"
    summary: Without test data the bond coefficient is 1.4.
    when: wall_cracking_counts
    gives: k_b
    default: true
    value: 1.4
    examples:
      - {given: &wall {type: wall, h: 10 in, d_tension: 8 in, d_b: 0.5 in, k_bending: 0.25, E_f: 7000 ksi, f_fs: 20 ksi, at_service: true}, expect: 1.4}

  - id: aci440.wall_crack_width
    clause: "7.3.1"
    summary: The allowed crack width is the widest that the guide calls generally acceptable, unless the design sets its own.
    when: wall_cracking_counts
    gives: crack_width
    default: true
    value: {US: 0.028 in, SI: 0.7 mm}
    examples:
      - {given: *wall, expect: 0.028 in}
      - {given: *wall, units: SI, expect: 0.7 mm}

  - id: aci440.wall_strain_gradient
    clause: "7.3.1"
    summary: A crack is wider at the face than at the bars, in proportion to the distance from the neutral axis.
    when: wall_cracking_counts
    gives: beta
    value: (h - k_bending * d_tension) / (d_tension - k_bending * d_tension)
    examples:
      - {given: *wall, expect: 1.3333}

  - id: aci440.wall_crack_cover
    clause: "7.3.1"
    summary: The clear cover from the face in tension to the bars.
    when: wall_cracking_counts
    gives: c_c
    value: h - d_tension - d_b / 2
    examples:
      - {given: *wall, expect: 1.75 in}

  - id: aci440.wall_crack_spacing_limit
    clause: Eq. (7.3.1a)
    summary: The bar spacing that keeps cracks within the allowed width.
    when: wall_cracking_counts
    gives: s_max_crack
    value: min(1.15 * E_f * crack_width / (f_fs * k_b) - 2.5 * c_c, 0.92 * E_f * crack_width / (f_fs * k_b))
    examples:
      - {given: *wall, expect: 3.675 in}
      - {given: {<<: *wall, f_fs: 5 ksi}, expect: 25.76 in}

  - id: aci440.wall_crack_cover_limit
    clause: Eq. (7.3.1b)
    summary: The spacing limit holds only while the bars are this close to the face.
    when: wall_cracking_counts
    gives: d_c_max
    value: E_f * crack_width / (2 * f_fs * beta * k_b)
    examples:
      - {given: *wall, expect: 2.625 in}

  - id: aci440.wall_crack_spacing
    clause: Eq. (7.3.1a)
    standing: assumption
    note: *silent
    summary: The vertical bars are close enough together to control cracking.
    when: wall_cracking_counts
    check: crack.spacing
    overrides: aci440.crack_spacing
    title: Bar spacing for crack control
    demand: s_bar
    capacity: s_max_crack
    otherwise: review
    remedy: Add bars or thicken the wall, or have the wider cracks accepted.
    examples:
      - {given: {<<: *wall, s_bar: 3.675 in}, expect: pass}
      - {given: {<<: *wall, s_bar: 3.68 in}, expect: review}

  - id: aci440.wall_crack_depth
    clause: Eq. (7.3.1b)
    standing: assumption
    note: *silent
    summary: The vertical bars are close enough to the face in tension to control cracking.
    when: wall_cracking_counts
    check: crack.cover
    overrides: aci440.crack_depth
    title: Cover for crack control
    demand: h - d_tension
    capacity: d_c_max
    otherwise: review
    remedy: Add bars or move them toward the face in tension, or have the wider cracks accepted.
    examples:
      - {given: {<<: *wall, d_c_max: 2 in}, expect: {status: pass, ratio: 1}}
      - {given: {<<: *wall, d_c_max: 1.99 in}, expect: review}

coverage:
  - section: "7.3.1, walls"
    title: Crack control as it bears on a product's walls
    rules: [aci440.column_wall_cracking_stress, aci440.cracked_wall_depth, aci440.wall_bond_coefficient, aci440.wall_crack_width, aci440.wall_strain_gradient,
      aci440.wall_crack_cover, aci440.wall_crack_spacing_limit, aci440.wall_crack_cover_limit, aci440.wall_crack_spacing, aci440.wall_crack_depth]
