# yaml-language-server: $schema=../../schemas/rules.schema.json
# Concrete that is weaker than ACI 318 allows, or stronger than its shear equations may count.
quantities:
  f_c_min: {label: Least concrete strength, symbol: "f'_c,min", dimension: concrete_stress}
  root_f_c: {label: "Root of the concrete strength, as shear and torsion may take it", symbol: "f_c,root", dimension: concrete_stress}
  V_u_capped: {label: Greatest factored shear with the root of f'c capped, symbol: "V_u,cap", dimension: force, per_strip: true}

rules:
  - id: aci318.least_concrete_strength
    clause: Table 19.2.1.1
    standing: by_reference
    note: Two summaries of ACI 318 agree on it. The SI figure is ACI 318M's.
    summary: Structural concrete has a specified strength of at least 2500 psi.
    gives: f_c_min
    value: {US: 2500 psi, SI: 17 MPa}
    examples:
      - {expect: 2500 psi}
      - {units: SI, expect: 17 MPa}

  - id: aci318.concrete_strength
    clause: Table 19.2.1.1
    standing: by_reference
    note: No FRP document sets a least strength or cites this one, so an FRP member that falls short is referred to a person.
    summary: The concrete is not weaker than structural concrete may be.
    when: given(f_c)
    check: material.concrete_strength
    title: Least concrete strength
    require: f_c >= f_c_min
    review_if: product != "steel" or type == "slab_on_ground"
    remedy: Specify stronger concrete.
    examples:
      - {given: {type: beam, f_c: 2500 psi}, expect: pass}
      - {given: {type: column, f_c: 2490 psi}, expect: review}
      - {given: {type: beam, product: steel, f_c: 2490 psi}, expect: fail}

  - id: aci318.capped_root
    clause: 22.5.3.1, 22.6.3, 22.7.2
    standing: by_reference
    note: Two summaries of ACI 318 agree on it. The inch-pound form serves SI too.
    summary: In shear and torsion the root of f'c counts for no more than 100 psi.
    gives: root_f_c
    value: min(sqrt_psi(f_c), 100 psi)
    examples:
      - {given: {f_c: 4900 psi}, expect: 70 psi}
      - {given: {f_c: 14400 psi}, expect: 100 psi}

  - id: aci318.capped_shear
    clause: 22.5.3.1, 22.5.3.2
    standing: by_reference
    note: &for_steel The cap is written for steel bars. ACI 440.1R scales the same equation, and does not mention it.
    summary: >-
      Above 10,000 psi, concrete adds no more shear strength unless it is in a beam with the minimum stirrups.
      A beam with fewer may carry half of that strength.
    when: >-
      product != "steel" and type in members_in_bending and given(f_c) and f_c > 10000 psi and at_shear and applies(V_u)
      and (type != "beam" or is_none(shear_bars) or A_fv < A_fv_min)
    gives: V_u_capped
    cases:
      - {when: type == "beam", value: phi_V_c * root_f_c / sqrt_psi(f_c) / 2}
      - otherwise: phi_V_n - phi_V_c * (1 - root_f_c / sqrt_psi(f_c))
    examples:
      - {given: &strong {type: beam, f_c: 15625 psi, phi_V_c: 10 kip, V_u: 4 kip}, expect: 4 kip}
      - {given: {<<: *strong, type: slab, phi_V_n: 13 kip}, expect: 11 kip}
      - {given: {<<: *strong, f_c: 10201 psi, stirrups: "#3 @ 6 in", A_fv_min: 0.23 in2}, expect: 4.95 kip}
      - {given: {<<: *strong, stirrups: "#3 @ 6 in", A_fv_min: 0.22 in2}, expect: not_applicable}
      - {given: {<<: *strong, f_c: 10000 psi}, expect: not_applicable}

  - id: aci318.capped_shear_strength
    clause: 22.5.3.1
    standing: by_reference
    note: *for_steel
    summary: The member carries its shear with the root of f'c held to 100 psi.
    when: applies(V_u_capped)
    check: shear.strong_concrete
    title: Shear in concrete above 10,000 psi
    at: x_shear
    demand: abs(V_u)
    capacity: V_u_capped
    otherwise: review
    doubts: [shear.strength]
    remedy: Deepen the section, give a beam the minimum stirrups, or support the higher strength with tests.
    examples:
      - {given: *strong, expect: pass}
      - {given: {<<: *strong, V_u: -4.1 kip}, expect: review}

  - id: aci318.capped_punching_strength
    clause: 22.6.3.1
    standing: by_reference
    note: *for_steel
    summary: The member resists punching with the root of f'c held to 100 psi.
    when: product != "steel" and type in members_that_punch and given(f_c) and f_c > 10000 psi and at_strength and punches
    check: punching.strong_concrete
    title: Punching in concrete above 10,000 psi
    demand: abs(V_punch)
    capacity: phi_V_c_punch * root_f_c / sqrt_psi(f_c)
    otherwise: review
    doubts: [punching.strength]
    remedy: Thicken the member, enlarge the column, or support the higher strength with tests.
    examples:
      - {given: &plate {type: two_way_slab, f_c: 15625 psi, phi_V_c_punch: 100 kip, V_punch: 80 kip}, expect: pass}
      - {given: {<<: *plate, f_c: 10201 psi, V_punch: 99.5 kip}, expect: review}
      - {given: {<<: *plate, f_c: 10000 psi}, expect: not_applicable}

coverage:
  - {section: "Table 19.2.1.1", title: Least concrete strength, rules: [aci318.least_concrete_strength, aci318.concrete_strength]}
  - section: "22.5.3, 22.6.3, 22.7.2"
    title: Limit on the root of the concrete strength
    rules: [aci318.capped_root, aci318.capped_shear, aci318.capped_shear_strength, aci318.capped_punching_strength]
