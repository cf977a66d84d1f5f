# yaml-language-server: $schema=../../schemas/rules.schema.json
# Loads that beams, slabs and footings are not checked for, each against the most that may be ignored.
quantities:
  torsion_share: {label: Torsion over its threshold, symbol: r_T, dimension: number}
  axial_share: {label: Axial force over its threshold, symbol: r_P, dimension: number}
  sideways_moment_share: {label: Sideways moment over its threshold, symbol: "r_M,y", dimension: number}
  sideways_shear_share: {label: Sideways shear over its threshold, symbol: "r_V,y", dimension: number}

conditions:
  has_side_forces: >-
    type in members_in_bending
    and (applies(T_u) or applies(M_u_minor) or applies(V_u_minor) or type in beams_and_suspended_slabs and applies(P_u))

rules:
  - id: mechanics.torsion_share
    clause: Scope
    summary: Torsion over the most that may be ignored.
    when: has_side_forces
    gives: torsion_share
    cases:
      - {when: not applies(T_u), value: 0}
      - {when: type in beams_and_one_way_slabs, value: abs(T_u) / T_negligible}
      - otherwise: abs(T_u) / M_noise
    examples:
      - {given: {type: beam, T_u: -1 kip-ft, T_negligible: 4 kip-ft}, expect: 0.25}
      - {given: {type: two_way_slab, T_u: 2 lb-ft}, expect: 2}
      - {given: {type: beam, P_u: 1 kip}, expect: 0}

  - id: mechanics.axial_share
    clause: Scope
    summary: Axial force over the most that may be ignored. A footing's is its column load.
    when: has_side_forces
    gives: axial_share
    cases:
      - {when: type not in beams_and_suspended_slabs or not applies(P_u), value: 0}
      - {when: type in beams_and_one_way_slabs, value: abs(P_u) / P_negligible}
      - otherwise: abs(P_u) / (1 lb)
    examples:
      - {given: {type: beam, P_u: -1 kip, P_negligible: 4 kip}, expect: 0.25}
      - {given: {type: two_way_slab, P_u: 2 lb}, expect: 2}
      - {given: {type: footing, P_u: 9 kip, T_u: 1 lb-ft}, expect: 0}

  - id: mechanics.sideways_moment_share
    clause: Scope
    summary: Sideways moment over the most that may be ignored.
    when: has_side_forces
    gives: sideways_moment_share
    cases:
      - {when: not applies(M_u_minor), value: 0}
      - {when: type in beams_and_one_way_slabs, value: abs(M_u_minor) / M_minor_negligible}
      - otherwise: abs(M_u_minor) / M_noise
    examples:
      - {given: {type: beam, M_u_minor: -1 kip-ft, M_minor_negligible: 4 kip-ft}, expect: 0.25}
      - {given: {type: two_way_slab, M_u_minor: 2 lb-ft}, expect: 2}
      - {given: {type: beam, P_u: 1 kip}, expect: 0}

  - id: mechanics.sideways_shear_share
    clause: Scope
    summary: Sideways shear over the most that may be ignored.
    when: has_side_forces
    gives: sideways_shear_share
    cases:
      - {when: not applies(V_u_minor), value: 0}
      - {when: type in beams_and_one_way_slabs, value: abs(V_u_minor) / V_minor_negligible}
      - otherwise: abs(V_u_minor) / (1 lb)
    examples:
      - {given: {type: beam, V_u_minor: -1 kip, V_minor_negligible: 4 kip}, expect: 0.25}
      - {given: {type: two_way_slab, V_u_minor: 2 lb}, expect: 2}
      - {given: {type: beam, P_u: 1 kip}, expect: 0}

  - id: mechanics.other_forces
    clause: Scope
    summary: >-
      Beams, slabs and footings are checked for bending about one axis and for shear. Torsion, axial force and sideways loading
      are each small enough to ignore: by the section's own measure in a beam or one-way slab, and otherwise nil but for rounding.
    when: has_side_forces
    check: scope.other_forces
    title: Torsion, axial force or sideways bending
    demand: max(torsion_share, axial_share, sideways_moment_share, sideways_shear_share)
    capacity: 1
    otherwise: review
    remedy: Show separately that the member carries these forces together with its bending and shear.
    examples:
      - {given: &beam {type: beam, b: 12 in, h: 24 in, f_c: 4900 psi, T_u: 60 kip-in}, expect: {status: pass, ratio: 0.992}}
      - {given: {<<: *beam, T_u: 61 kip-in}, expect: review}
      - {given: {<<: *beam, P_u: 142 kip}, expect: review}
      - {given: {<<: *beam, M_u_minor: 31 kip-in}, expect: review}
      - {given: {<<: *beam, V_u_minor: 1.7 kip}, expect: review}
      - {given: {type: footing, V_u_minor: 1.05 lb}, expect: review}
      - {given: {type: footing, P_u: 10 kip}, expect: not_applicable}
