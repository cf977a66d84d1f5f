# yaml-language-server: $schema=../schemas/rules.schema.json
# Columns and walls under axial force and moment.
rules:
  - id: gatorbar.squash_load
    clause: 5.3.5.2, 5.4.5.2
    summary: The axial strength without moment is that of the concrete over the gross area. The bars add nothing.
    when: &either type in columns_and_walls
    gives: P_o
    value: 0.85 * f_c * A_g
    examples:
      - {given: {type: column, f_c: 5000 psi, A_g: 144 in2}, expect: 612 kip}
      - {given: {type: beam}, expect: not_applicable}

  - id: gatorbar.stress_block
    clause: 5.3.5.2, 5.4.5.2
    summary: Crushing concrete carries a uniform 0.85 f'c over the depth of the stress block.
    standing: by_reference
    note: The manual leaves the section analysis to ACI 318.
    when: *either
    gives: f_block
    value: 0.85 * f_c
    examples:
      - {given: {type: wall, f_c: 4000 psi}, expect: 3400 psi}

  - id: gatorbar.nominal_axial_cap
    clause: 5.3.5.2, 5.4.4.2
    summary: Axial strength is held to 0.85 P_o with a spiral, and to 0.80 P_o otherwise.
    when: *either
    gives: P_n_max
    cases:
      - {when: type == "column" and is_spiral, value: 0.85 * P_o}
      - otherwise: 0.80 * P_o
    examples:
      - {given: {type: column, is_spiral: true, P_o: 384.5 kip}, expect: 326.8 kip}
      - {given: {type: wall, P_o: 100 kip}, expect: 80 kip}

  - id: gatorbar.axial_cap
    clause: 5.3.5.2, 5.4.4.2
    summary: The greatest axial strength is reduced by the factor for compression.
    when: *either
    gives: phi_P_n_max
    value: phi_c * P_n_max
    examples:
      - {given: {type: column, is_spiral: true, P_o: 384.5 kip}, expect: 212.4 kip}
      - {given: {type: column, P_o: 612 kip}, expect: 318.2 kip}

  - id: gatorbar.nominal_tensile_strength
    clause: 5.3.5.2, 5.4.5.2
    summary: In axial tension the bars alone carry the force, at their design strength.
    when: *either
    gives: P_nt_max
    value: f_fu * A_f_total
    examples:
      - {given: {type: column, f_fu: 100 ksi, A_f_total: 2 in2}, expect: 200 kip}

  - id: gatorbar.tensile_strength
    clause: 5.3.5.2, 5.4.5.2
    summary: The strength in axial tension is reduced by the factor for rupture.
    when: *either
    gives: phi_P_nt
    value: phi_t * P_nt_max
    examples:
      - {given: {type: column, f_fu: 100 ksi, A_f_total: 2 in2}, expect: 110 kip}

  - id: gatorbar.limited_bar_stress
    clause: 5.3.3.2
    summary: Under substantial compression the bars are used to no more than a strain of 0.01.
    when: *either
    gives: f_fd
    value: min(f_fu, 0.01 * E_f)
    examples:
      - {given: {type: column, f_fu: 120 ksi}, expect: 68.1 ksi}
      - {given: {type: column, f_fu: 60 ksi}, expect: 60 ksi}

  - id: gatorbar.strain_limit
    clause: 5.3.3.2
    summary: The lower limit on bar strain holds once P_u exceeds 0.10 f'c A_g. It is written for columns, and is applied to walls as well.
    when: *either
    gives: epsilon_max
    cases:
      - {when: P_u > 0.10 * f_c * A_g, value: f_fd / E_f}
      - otherwise: epsilon_fu
    examples:
      - {given: &strained {type: column, f_c: 4000 psi, A_g: 100 in2, f_fu: 120 ksi, epsilon_fu: 0.015, P_u: 40 kip}, expect: 0.015}
      - {given: {<<: *strained, P_u: 40.01 kip}, expect: 0.01}

  - id: gatorbar.phi_compression
    clause: 5.4.4.2
    summary: The strength reduction factor is 0.65 when compression controls, with ties or a spiral.
    when: *either
    gives: phi_c
    governs_over: gatorbar.phi_spiral
    value: 0.65
    examples:
      - {given: {type: column}, expect: 0.65}

  - id: gatorbar.phi_spiral
    clause: 5.4.5.1
    summary: The factor is that of ACI 318, which is 0.75 for a column with a spiral.
    standing: by_reference
    note: The manual points to ACI 318 section 21.2.
    when: type == "column" and is_spiral
    gives: phi_c
    value: 0.75
    examples:
      - {given: {type: column, is_spiral: true}, expect: 0.75}
      - {given: {type: column, is_spiral: false}, expect: not_applicable}

  - id: gatorbar.phi_tension
    clause: 5.4.4.2
    summary: The strength reduction factor is 0.55 when the bars rupture.
    when: *either
    gives: phi_t
    value: 0.55
    examples:
      - {given: {type: wall}, expect: 0.55}

  - id: gatorbar.compression_controlled_strain
    clause: 5.4.4.2
    summary: Compression controls until the outermost bars reach 0.8 of their rupture strain.
    when: *either
    gives: epsilon_compression
    value: 0.8 * epsilon_fu
    examples:
      - {given: {type: wall, epsilon_fu: 0.02}, expect: 0.016}

  - id: gatorbar.phi_by_strain
    clause: 5.4.4.2
    summary: The strength reduction factor falls from 0.65 to 0.55 as the outermost bars approach rupture.
    when: *either
    gives: phi
    cases:
      - {when: epsilon_ft <= epsilon_compression, value: phi_c}
      - {when: epsilon_ft < epsilon_fu, value: 1.05 - 0.5 * epsilon_ft / epsilon_fu}
      - otherwise: phi_t
    examples:
      - {given: {type: wall, epsilon_fu: 0.02, epsilon_ft: 0.016, phi_c: 0.75}, expect: 0.75}
      - {given: {type: wall, epsilon_fu: 0.02, epsilon_ft: 0.018}, expect: 0.60}
      - {given: {type: wall, epsilon_fu: 0.02, epsilon_ft: 0.02, phi_t: 0.5}, expect: 0.5}

  - id: gatorbar.simplified_method
    clause: 5.4.5.3
    summary: The simplified method applies to a compressed wall whose resultant lies in the middle third of its thickness.
    when: type == "wall"
    gives: is_simplified
    value: P_u > 0 and abs(M_u) <= P_u * h / 6
    examples:
      - {given: {type: wall, h: 6 in, P_u: 1 lb, M_u: -1 lb-in}, expect: true}
      - {given: {type: wall, h: 6 in, P_u: 1 lb, M_u: -1.001 lb-in}, expect: false}
      - {given: {type: wall, h: 6 in, P_u: 0 lb, M_u: 0 lb-in}, expect: false}

  - id: gatorbar.effective_length
    clause: 5.4.5.3
    summary: The effective length factor is 0.8 for a braced wall held against rotation at an end, 1.0 for one that is not, and 2.0 without bracing.
    when: type == "wall"
    gives: k_e
    table: &factors
      by: [end_restraint]
      rows:
        - [fixed, 0.8]
        - [pinned, 1.0]
        - [unbraced, 2.0]
    examples:
      - {given: {type: wall, end_restraint: fixed}, expect: 0.8}
      - {given: {type: wall, end_restraint: pinned}, expect: 1.0}
      - {given: {type: wall, end_restraint: unbraced}, expect: 2.0}

  - id: gatorbar.column_effective_length
    clause: 5.4.5.3
    summary: A column takes the effective length factors of a wall.
    standing: assumption
    note: The manual gives none for columns. An unbraced column with flexible ends can have a factor above 2.0.
    when: type == "column"
    gives: k_e
    table: *factors
    examples:
      - {given: {type: column, end_restraint: fixed}, expect: 0.8}
      - {given: {type: column, end_restraint: pinned}, expect: 1.0}
      - {given: {type: column, end_restraint: unbraced}, expect: 2.0}

  - id: gatorbar.simplified_strength
    clause: 5.4.5.3
    summary: The simplified axial strength allows for both eccentricity within the middle third and slenderness.
    when: type == "wall" and is_simplified
    gives: P_n_simplified
    value: 0.45 * f_c * A_g * (1 - (k_e * height / (32 * h))^2)
    examples:
      - {given: {type: wall, is_simplified: true, f_c: 4000 psi, h: 8 in, height: 12 ft, end_restraint: pinned}, expect: 118.1 kip}
      - {given: {type: wall, is_simplified: false}, expect: not_applicable}

  - id: gatorbar.design_axial_strength
    clause: 5.3.5.2, 5.4.4.2, 5.4.5.3
    summary: The axial strength is that of the bars in tension, the simplified value where that method applies and suffices, and otherwise the cap.
    when: *either
    gives: phi_P_n
    cases:
      - {when: P_u < 0, value: phi_P_nt}
      - {when: passes_by_the_simplified_method, value: phi_c * P_n_simplified}
      - otherwise: phi_P_n_max
    examples:
      - {given: &strengths {type: wall, phi_P_nt: 10 kip, phi_P_n_max: 170 kip, P_n_simplified: 100 kip, is_simplified: false, P_u: -1 lb}, expect: 10 kip}
      - {given: {<<: *strengths, P_u: 0 kip}, expect: 170 kip}
      - {given: {<<: *strengths, is_simplified: true, P_u: 65 kip}, expect: 65 kip}
      - {given: {<<: *strengths, is_simplified: true, P_u: 65.1 kip}, expect: 170 kip}

  - id: gatorbar.axial_strength
    clause: 5.3.5.1, 5.4.5.1
    summary: Design axial strength covers the factored force.
    when: type in columns_and_walls and at_strength
    check: axial.strength
    title: Axial strength
    demand: abs(P_u)
    capacity: phi_P_n
    remedy: For compression, enlarge the section or strengthen the concrete. For tension, add bars.
    examples:
      - {given: {type: column, P_u: -100 kip, phi_P_n: 100 kip}, expect: {status: pass, ratio: 1}}
      - {given: {type: wall, P_u: 100.1 kip, phi_P_n: 100 kip}, expect: fail}

  - id: gatorbar.column_flexure
    clause: 5.3.4.2, 5.3.5.1
    summary: In each load case, the design moment strength at that case's axial force covers its moment. Pure tension at its limit leaves none to check.
    when: type == "column" and at_strength and not (M_u_section == 0 and P_u < 0 and -P_u == phi_P_nt)
    check: flexure.strength
    title: &flexure Flexural strength under axial force
    demand: M_u_section
    capacity: phi_M_n
    remedy: Enlarge the column, strengthen the concrete or add bars, so that the load falls inside the interaction diagram.
    examples:
      - {given: {type: column, M_u: -50 kip-ft, phi_M_n: 50 kip-ft}, expect: pass}
      - {given: {type: column, M_u: -50.1 kip-ft, phi_M_n: 50 kip-ft}, expect: fail}
      - {given: {type: column, M_u: 0 kip-ft, P_u: -9 kip, phi_P_nt: 9 kip}, expect: not_applicable}

  - id: gatorbar.wall_flexure
    clause: 5.4.5.1
    summary: In each load case, the out-of-plane design moment strength at that case's axial force covers its moment. Pure tension at its limit leaves none to check.
    when: type == "wall" and at_strength and not (M_u_section == 0 and P_u < 0 and -P_u == phi_P_nt)
    check: flexure.strength
    title: *flexure
    demand: M_u_section
    capacity: phi_M_n
    remedy: Thicken the wall, add vertical bars, or place a curtain near the face in tension.
    examples:
      - {given: {type: wall, M_u: 5 kip-ft, phi_M_n: 5 kip-ft}, expect: pass}
      - {given: {type: wall, M_u: 5.01 kip-ft, phi_M_n: 5 kip-ft}, expect: fail}
      - {given: {type: wall, M_u: 0 kip-ft, P_u: -9 kip, phi_P_nt: 9 kip}, expect: not_applicable}

  - id: gatorbar.minor_flexure
    clause: 5.3.5.1
    summary: A rectangular column also carries its moment about the other axis.
    when: type == "column" and action == "along b" and applies(M_u_minor) and M_u_minor != 0
    check: flexure.minor_axis
    title: Flexural strength about the other axis
    demand: abs(M_u_minor)
    capacity: phi_M_n_minor
    remedy: Widen the column or add bars.
    examples:
      - {given: &minor {type: column, action: along b, M_u_minor: -1 lb-in, phi_M_n_minor: 1 lb-in}, expect: pass}
      - {given: {<<: *minor, M_u_minor: -1.01 lb-in}, expect: fail}
      - {given: {<<: *minor, M_u_minor: 0 lb-in}, expect: not_applicable}

  - id: gatorbar.in_plane_flexure
    clause: 5.4.5.2
    summary: A wall loaded in its own plane carries that moment together with its axial force.
    when: type == "wall" and action == "in plane" and (V_u_in_plane != 0 or (applies(M_u_in_plane) and M_u_in_plane != 0))
    check: flexure.in_plane
    title: In-plane flexural strength
    demand: abs(M_u_in_plane)
    capacity: phi_M_n_in_plane
    remedy: Lengthen the wall or add vertical bars.
    examples:
      - {given: {type: wall, action: in plane, M_u_in_plane: -90 kip-ft, phi_M_n_in_plane: 90 kip-ft}, expect: pass}
      - {given: {type: wall, action: in plane, M_u_in_plane: -91 kip-ft, phi_M_n_in_plane: 90 kip-ft}, expect: fail}
      - {given: {type: wall, action: in plane, V_u_in_plane: 1 lb}, expect: {missing: [M_u_in_plane]}}
      - {given: {type: wall, action: in plane, V_u_in_plane: 0 lb, M_u_in_plane: 1 lb-in, phi_M_n_in_plane: 1 lb-in}, expect: pass}
      - {given: {type: wall, action: in plane, V_u_in_plane: 0 lb, M_u_in_plane: 0 lb-in}, expect: not_applicable}
      - {given: {type: wall}, expect: not_applicable}

  - id: gatorbar.wall_end
    clause: 5.4.5.2, 5.4.5.3
    summary: In a slender wall, the strip at the end that in-plane moment presses on is within the simplified strength, or does not buckle with the low stiffness.
    standing: assumption
    note: The manual does not combine slenderness with in-plane moment.
    when: wall_bends_in_plane and action == "in plane" and buckles_across_h and P_u_end > 0
    check: axial.wall_end
    title: Compression at the end of the wall
    demand: P_u_end
    capacity: max(phi_c * sum(P_n_simplified), phi_K * P_c_low)
    otherwise: review
    remedy: Thicken or brace the end of the wall, or submit an analysis of its stability.
    examples:
      - given: &pressed {type: wall, action: in plane, M_u_in_plane: 1 kip-in, slenderness_h: 30, P_u_end: 65 kip, P_n_simplified: 100 kip, P_c_low: 40 kip}
        expect: {status: pass, ratio: 1}
      - {given: {<<: *pressed, P_u_end: 65.1 kip}, expect: review}
      - {given: {<<: *pressed, P_u_end: 1 lb, P_n_simplified: 0 lb, P_c_low: 2 lb}, expect: {status: pass, ratio: 0.6667}}
      - {given: {<<: *pressed, P_u_end: 0 lb}, expect: not_applicable}

  - id: gatorbar.slenderness_ratio
    clause: 5.4.4.1, 5.4.4.2
    summary: Slenderness is taken about the weaker axis, with a radius of gyration of a quarter of the diameter or 0.3 of the least side.
    standing: by_reference
    note: The radius of gyration is that of ACI 318 section 6.2.5.
    when: *either
    gives: slenderness
    cases:
      - {when: section_shape == "round", value: k_e * height / (0.25 * diameter)}
      - otherwise: k_e * height / (0.3 * h_least)
    examples:
      - {given: {type: column, diameter: 16 in, height: 10 ft, end_restraint: fixed}, expect: 24}
      - {given: {type: column, b: 10 in, h: 20 in, height: 10 ft, end_restraint: pinned}, expect: 40}

  - id: gatorbar.slenderness
    clause: 5.4.4.1, 5.4.4.2
    summary: >-
      A slender member carries its magnified moment within the limit on the magnifier, and does not buckle. It passes with the low stiffness,
      fails with the high one, and between them is for review. A wall may pass by the simplified method instead.
    standing: by_reference
    note: The magnifier is that of ACI 318 section 6.6.4. No document at hand gives a stiffness for FRP, so it is bracketed.
    when: applies(slender_ratio)
    check: axial.slenderness
    title: Slenderness
    demand: slender_ratio
    capacity: 1
    review_if: slender_ratio_high <= 1
    remedy: Make the member stockier or brace it, or submit moments about the weaker axis that include second-order effects and set second_order.
    examples:
      - {given: {slender_ratio: 1}, expect: pass}
      - {given: {slender_ratio: 1.001, slender_ratio_high: 1}, expect: review}
      - {given: {slender_ratio: 2, slender_ratio_high: 1.001}, expect: fail}
