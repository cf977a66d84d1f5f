# yaml-language-server: $schema=../schemas/rules.schema.json
# Beams, slabs and footings follow ACI 440.1R. These rules are where the manual's reprint or its examples depart from it,
# and the steps of its shear example, so that a submittal that copies them can be audited.
quantities:
  A_fv_per_s: {label: Area of stirrups needed for each unit of spacing, symbol: "(A_fv/s)", dimension: area_per_length}
  s_required: {label: Stirrup spacing needed for strength, symbol: s_req, dimension: length}
  x_c: {label: Distance over which stirrups are needed for strength, symbol: x_c, dimension: distance}
  x_m: {label: Distance over which minimum stirrups are needed, symbol: x_m, dimension: distance}

rules:
  - id: 4eq.minimum_area
    clause: 4.4.1
    summary: A beam whose bars would rupture has the minimum area of ACI 440.1R Eq. (7.2.4), with its floor of 330 psi.
    when: &ruptures type == "beam" and not concrete_crushes
    gives: A_f_min
    governs_over: 4eq.minimum_area_reprinted
    value:
      US: max(4.9 * sqrt_psi(f_c), 330 psi) / f_fu * b_w * d
      SI: max(0.41 * sqrt_MPa(f_c), 2.3 MPa) / f_fu * b_w * d
    examples:
      - {given: &beam {type: beam, concrete_crushes: false, f_c: 3600 psi, f_fu: 100 ksi, b: 10 in, d: 20 in}, expect: 0.66 in2}
      - {given: {<<: *beam, f_c: 6400 psi}, expect: 0.784 in2}
      - {given: &metric {<<: *beam, f_c: 25 MPa, f_fu: 1000 MPa, b: 200 mm, d: 500 mm}, units: SI, expect: 230 mm2}
      - {given: {<<: *metric, f_c: 49 MPa}, units: SI, expect: 287 mm2}

  - id: 4eq.minimum_area_reprinted
    clause: "4.8"
    summary: The list of equations reprints that minimum with a floor of 300 psi.
    when: *ruptures
    gives: A_f_min
    value:
      US: max(4.9 * sqrt_psi(f_c), 300 psi) / f_fu * b_w * d
      SI: max(0.41 * sqrt_MPa(f_c), 300 psi) / f_fu * b_w * d
    examples:
      - {given: {type: beam, concrete_crushes: false, f_c: 36 MPa, f_fu: 1000 MPa, b_w: 300 mm, d: 500 mm}, units: SI, expect: 369 mm2}
      - {given: {type: beam, concrete_crushes: false, f_c: 20 MPa, f_fu: 1000 MPa, b_w: 300 mm, d: 500 mm}, units: SI, expect: 310.3 mm2}
      - {given: *beam, expect: 0.60 in2}
      - {given: {<<: *beam, f_c: 6400 psi}, expect: 0.784 in2}

  - id: 4eq.minimum_slab_area
    clause: Examples 5.3, 5.4
    summary: A slab or footing has at least the shrinkage ratio of its gross section.
    standing: misprint
    note: Example 5.4 writes b h and then puts in d, and section 4.7 defines the gross area as b d.
    printed: rho_ts * b_w * d
    when: &slabs type in slabs_and_footings
    gives: A_f_min
    value: rho_ts * b_w * h
    examples:
      - {given: {type: slab, rho_ts: 0.0036, h: 10 in}, expect: 0.432 in2, source: Example 5.3}

  - id: 4eq.gross_area
    clause: "4.7"
    summary: The gross area is taken on the full depth.
    standing: misprint
    note: The list of symbols defines it as b d.
    printed: b_w * d
    when: type in ["slab", "two_way_slab", "footing", "wall_footing", "wall"] or (type == "column" and not given(diameter))
    gives: A_g
    value: b_w * h
    examples:
      - {given: {type: column, b: 12 in, h: 16 in}, expect: 192 in2}
      - {given: {type: column, diameter: 12 in}, expect: not_applicable}

  - id: 4eq.shrinkage_ratio
    clause: 4.8, Example 5.3
    summary: The shrinkage ratio is that of steel, scaled for strength and stiffness and held between 0.0014 and 0.0036.
    standing: misprint
    note: Example 5.3 works out 0.0023 and then takes the upper bound.
    printed: 0.0036
    when: *slabs
    gives: rho_ts
    value:
      US: min(max(0.0018 * (60000 psi / f_fu) * (E_s / E_f), 0.0014), 0.0036)
      SI: min(max(0.0018 * (414 MPa / f_fu) * (E_s / E_f), 0.0014), 0.0036)
    examples:
      - {given: {type: slab, f_fu: 144.9 ksi}, expect: 0.002293}
      - {given: {type: slab, f_fu: 300 ksi}, expect: 0.0014}
      - {given: {type: slab, f_fu: 60 ksi}, expect: 0.0036}
      - {given: {type: slab, f_fu: 1000 MPa}, units: SI, expect: 0.002293}
      - {given: {type: slab, f_fu: 2000 MPa}, units: SI, expect: 0.0014}
      - {given: {type: slab, f_fu: 400 MPa}, units: SI, expect: 0.0036}

  - id: 4eq.transition_factor
    clause: 4.8, Example 5.3
    summary: Between the balanced ratio and 1.4 times it, a section is in transition and its factor lies between 0.55 and 0.65.
    standing: misprint
    note: Example 5.3 calls a section at 1.34 times the balanced ratio tension-controlled.
    printed: 0.55
    when: type in members_in_bending and rho_fb < rho_f < 1.4 * rho_fb
    gives: phi
    value: 0.3 + 0.25 * rho_f / rho_fb
    examples:
      - {given: {type: slab, rho_fb: 0.01, rho_f: 0.0139}, expect: 0.6475}
      - {given: {type: slab, rho_fb: 0.01, rho_f: 0.014}, expect: not_applicable}
      - {given: {type: slab, rho_fb: 0.01, rho_f: 0.01}, expect: not_applicable}

  - id: 4eq.required_stirrup_area
    clause: 4.8, Example 5.2
    summary: The stirrups needed for strength, as an area for each unit of spacing.
    when: type == "beam" and not is_none(shear_bars)
    gives: A_fv_per_s
    value: V_f_required / (f_fv * d)
    examples:
      - {given: &sheared {type: beam, stirrups: "#3 @ 6 in", V_u: 35.55 kip, V_c: 23.07 kip, f_fv: 37.7 ksi, d: 19.5 in}, expect: 0.0331 in2/in}

  - id: 4eq.required_stirrup_spacing
    clause: Example 5.2
    summary: The spacing at which the stirrups chosen give that area.
    when: applies(A_fv_per_s) and A_fv_per_s > 0
    gives: s_required
    value: A_fv / A_fv_per_s
    examples:
      - {given: *sheared, expect: 9.67 in}
      - {given: {<<: *sheared, V_u: 1 kip}, expect: not_applicable}

  - id: 4eq.strength_zone
    clause: Example 5.2
    summary: In a simple span under uniform load, stirrups are needed for strength as far as the shear exceeds φV_c.
    when: &simple type == "beam" and applies(w_u) and w_u > 0 and support == "simple"
    gives: x_c
    value: max(l_v / 2 - phi_V_c / w_u, 0)
    examples:
      - {given: &span {type: beam, support: simple, span: 18 ft, w_u: 4.82 kip/ft, phi_V_c: 17.3 kip}, expect: 5.41 ft}
      - {given: {<<: *span, w_u: 1 lb/ft}, expect: 0 ft}
      - {given: {<<: *span, w_u: 0 lb/ft}, expect: not_applicable}

  - id: 4eq.minimum_zone
    clause: Example 5.2
    summary: Minimum stirrups are needed as far as the shear exceeds half of φV_c.
    when: *simple
    gives: x_m
    value: max(l_v / 2 - phi_V_c / (2 * w_u), 0)
    examples:
      - {given: *span, expect: 7.20 ft, source: Example 5.2}
      - {given: {<<: *span, w_u: 1 lb/ft}, expect: 0 ft}
      - {given: {<<: *span, w_u: 0 lb/ft}, expect: not_applicable}
