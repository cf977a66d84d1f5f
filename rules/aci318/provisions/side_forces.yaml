# yaml-language-server: $schema=../../schemas/rules.schema.json
# How small torsion, axial force and sideways loading must be for a beam or one-way slab to be checked in plain bending.
quantities:
  f_rupture: {label: Modulus of rupture, symbol: f_r, dimension: concrete_stress}
  T_negligible: {label: Torsion that may be ignored, symbol: φ T_th, dimension: moment}
  M_spare: {label: Flexural strength to spare, symbol: M_spare, dimension: moment, per_strip: true}
  M_spare_least: {label: Least flexural strength to spare along the member, symbol: "M_spare,min", dimension: moment, per_strip: true}
  P_negligible: {label: Axial force that may be ignored, symbol: P_th, dimension: force, per_strip: true}
  M_minor_negligible: {label: Sideways moment that may be ignored, symbol: "M_th,y", dimension: moment}
  V_minor_negligible: {label: Sideways shear that may be ignored, symbol: "V_th,y", dimension: force}

rules:
  - id: aci318.modulus_of_rupture
    clause: "19.2.3.1"
    standing: by_reference
    note: As ACI 440.1R Eq. (7.3.2.2d) quotes it. The inch-pound form serves SI too.
    summary: The tensile stress at which concrete cracks in bending.
    when: type in beams_and_one_way_slabs and (applies(P_u) or applies(M_u_minor))
    gives: f_rupture
    value: 7.5 * lambda_c * sqrt_psi(f_c)
    examples:
      - {given: {type: beam, f_c: 6400 psi, P_u: 1 kip}, expect: 600 psi}
      - {given: {type: slab, f_c: 6400 psi, M_u_minor: 1 kip-ft, concrete: all_lightweight}, expect: 450 psi}

  - id: aci318.threshold_torsion
    clause: 9.5.4.1, 22.7.4.1
    standing: by_reference
    note: >-
      GatorBar 5.3.5.4 prints it for columns. It is a quarter of the torque that cracks the concrete, so it holds whatever the bars.
      Flanges and axial compression would raise it, and are left out.
    summary: Torsion may be ignored under 0.75 of the threshold of the solid web. Axial tension lowers that threshold.
    when: type in beams_and_one_way_slabs and applies(T_u)
    gives: T_negligible
    cases:
      - when: applies(P_u) and P_u < 0
        value: 0.75 * lambda_c * root_f_c * (b_w * h)^2 / (2 * (b_w + h)) * sqrt(max(1 + P_u / (4 * b_w * h * lambda_c * root_f_c), 0))
      - otherwise: 0.75 * lambda_c * root_f_c * (b_w * h)^2 / (2 * (b_w + h))
    examples:
      - {given: &twisted {type: beam, b: 12 in, h: 24 in, f_c: 4900 psi, T_u: 1 kip-ft}, expect: 60.48 kip-in}
      - {given: {<<: *twisted, P_u: 50 kip}, expect: 60.48 kip-in}
      - {given: {<<: *twisted, P_u: -60.48 kip}, expect: 30.24 kip-in}
      - {given: {<<: *twisted, P_u: -90 kip}, expect: 0 kip-in}

  - id: aci318.spare_strength
    clause: "9.5.2.1"
    standing: assumption
    note: It serves the threshold of axial tension.
    summary: What a section of an analyzed member has left once it carries its moment.
    when: needs_analysis and at_strength and abs(M_u) < phi_M_n
    gives: M_spare
    value: phi_M_n - abs(M_u)
    examples:
      - {given: &spare {type: beam, needs_analysis: true, phi_M_n: 900 kip-in, M_u: -880 kip-in}, expect: 20 kip-in}
      - {given: {<<: *spare, M_u: 900 kip-in}, expect: not_applicable}

  - id: aci318.least_spare_strength
    clause: "9.5.2.1"
    standing: assumption
    note: It serves the threshold of axial tension.
    summary: An axial force that is typed beside the loads acts at every section.
    when: needs_analysis and applies(P_u)
    gives: M_spare_least
    value: min_over_cases(M_spare)
    examples:
      - {given: {<<: *spare, P_u: -1 kip}, expect: 20 kip-in}

  - id: aci318.threshold_axial_force
    clause: "9.5.2.1"
    standing: assumption
    note: >-
      The figure for compression is ACI 318's, by reference, and is taken on the web alone. No text gives one for tension, which the bars
      must carry once the section cracks. A twentieth of the cracking force is used, taken as a further moment at half the depth.
    summary: >-
      Compression under 0.10 f'c A_g may be ignored. So may tension that is far from cracking the section,
      if the bars have that much flexural strength to spare.
    when: type in beams_and_one_way_slabs and applies(P_u)
    gives: P_negligible
    cases:
      - {when: P_u >= 0, value: 0.10 * f_c * b_w * h}
      - {when: known(M_spare_least), value: "min(0.05 * f_rupture * b_w * h, M_spare_least / (h / 2))"}
      - {when: at_strength and abs(M_u) < phi_M_n, value: "min(0.05 * f_rupture * b_w * h, (phi_M_n - abs(M_u)) / (h / 2))"}
      - otherwise: 0.05 * f_rupture * b_w * h
    examples:
      - {given: &pushed {type: beam, b: 10 in, h: 20 in, f_c: 6400 psi, P_u: 1 kip}, expect: 128 kip}
      - {given: &pulled {<<: *pushed, P_u: -1 kip, phi_M_n: 900 kip-in, M_u: 100 kip-in}, expect: 6 kip}
      - {given: {<<: *pulled, M_u: -880 kip-in}, expect: 2 kip}
      - {given: {<<: *pulled, M_u: 910 kip-in}, expect: 6 kip}
      - {given: {<<: *pulled, M_spare_least: 30 kip-in}, expect: 3 kip}
      - {given: {<<: *pulled, M_spare_least: 90 kip-in}, expect: 6 kip}

  - id: aci318.threshold_sideways_moment
    clause: "9.5.2.1"
    standing: assumption
    note: No text says when sideways bending may be ignored. A tenth of the moment that would crack the web is used.
    summary: Sideways bending may be ignored when it is far from cracking the section.
    when: type in beams_and_one_way_slabs and applies(M_u_minor)
    gives: M_minor_negligible
    value: 0.10 * f_rupture * h * b_w^2 / 6
    examples:
      - {given: {type: beam, b: 10 in, h: 24 in, f_c: 6400 psi, M_u_minor: 1 kip-ft}, expect: 24 kip-in}

  - id: aci318.threshold_sideways_shear
    clause: "14.5.5.1"
    standing: assumption
    note: No text says when sideways shear may be ignored. A tenth of ACI 318's design strength of plain concrete is used, which owes nothing to the bars.
    summary: Sideways shear may be ignored when it is far below what the web would carry with no bars at all.
    when: type in beams_and_one_way_slabs and applies(V_u_minor)
    gives: V_minor_negligible
    value: 0.10 * 0.60 * 4 / 3 * lambda_c * root_f_c * b_w * h
    examples:
      - {given: {type: beam, b: 10 in, h: 20 in, f_c: 6400 psi, V_u_minor: 1 kip}, expect: 1.28 kip}

coverage:
  - section: "9.5.2.1, 9.5.4.1, 22.7.4"
    title: Axial force and torsion that may be ignored
    rules: [aci318.threshold_torsion, aci318.spare_strength, aci318.least_spare_strength, aci318.threshold_axial_force,
      aci318.threshold_sideways_moment, aci318.threshold_sideways_shear]
  - {section: "19.2.3", title: Modulus of rupture, rules: [aci318.modulus_of_rupture]}
