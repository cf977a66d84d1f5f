# yaml-language-server: $schema=../schemas/rules.schema.json
# Each factored effect from its unfactored parts. The effects of one load case share a combination, so they act together.
quantities:
  combines_moments: {label: Unfactored moments are given, dimension: flag}
  combines_shears: {label: Unfactored shears are given, dimension: flag}

rules:
  - id: aci318.combines_moments
    clause: Notes, Factored Loads
    summary: Unfactored moments give the factored value, unless the design gives a factored uniform load.
    when: >-
      (given(M_D) or given(M_L) or given(M_Lr) or given(M_S) or given(M_R) or given(M_W) or given(M_E))
      and applies(is_combined) and not given(w_u) and not given(q_u)
    gives: combines_moments
    value: true
    examples:
      - {given: {type: beam, M_D: 1 kip-ft}, expect: true}
      - {given: {type: beam, M_D: 1 kip-ft, w_u: 1 kip/ft}, expect: not_applicable}

  - id: aci318.combines_shears
    clause: Notes, Factored Loads
    summary: Unfactored shears give the factored value, unless the design gives a factored uniform load.
    when: >-
      (given(V_D) or given(V_L) or given(V_Lr) or given(V_S) or given(V_R) or given(V_W) or given(V_E))
      and applies(is_combined) and not given(w_u) and not given(q_u)
    gives: combines_shears
    value: true
    examples:
      - {given: {type: beam, V_D: 1 kip}, expect: true}
      - {given: {type: beam, V_D: 1 kip, w_u: 1 kip/ft}, expect: not_applicable}

  - id: aci318.factored_moment
    clause: Notes, Factored Loads
    summary: The factored moment is the sum of each acting load's moment times its factor.
    when: applies(combines_moments)
    gives: M_u
    table:
      by: [loads_acting]
      rows:
        - [D, gamma_D * M_D]
        - [D + L, gamma_D * M_D + gamma_L * M_L]
        - [D + L + Lr, gamma_D * M_D + gamma_L * M_L + gamma_roof * M_Lr]
        - [D + L + S, gamma_D * M_D + gamma_L * M_L + gamma_roof * M_S]
        - [D + L + R, gamma_D * M_D + gamma_L * M_L + gamma_roof * M_R]
        - [D + Lr, gamma_D * M_D + gamma_roof * M_Lr]
        - [D + Lr + W, gamma_D * M_D + gamma_roof * M_Lr + gamma_lateral * M_W]
        - [D + S, gamma_D * M_D + gamma_roof * M_S]
        - [D + S + W, gamma_D * M_D + gamma_roof * M_S + gamma_lateral * M_W]
        - [D + R, gamma_D * M_D + gamma_roof * M_R]
        - [D + R + W, gamma_D * M_D + gamma_roof * M_R + gamma_lateral * M_W]
        - [D + W, gamma_D * M_D + gamma_lateral * M_W]
        - [D + L + W, gamma_D * M_D + gamma_L * M_L + gamma_lateral * M_W]
        - [D + L + Lr + W, gamma_D * M_D + gamma_L * M_L + gamma_roof * M_Lr + gamma_lateral * M_W]
        - [D + L + S + W, gamma_D * M_D + gamma_L * M_L + gamma_roof * M_S + gamma_lateral * M_W]
        - [D + L + R + W, gamma_D * M_D + gamma_L * M_L + gamma_roof * M_R + gamma_lateral * M_W]
        - [D + E, gamma_D * M_D + gamma_lateral * M_E]
        - [D + S + E, gamma_D * M_D + gamma_roof * M_S + gamma_lateral * M_E]
        - [D + L + E, gamma_D * M_D + gamma_L * M_L + gamma_lateral * M_E]
        - [D + L + S + E, gamma_D * M_D + gamma_L * M_L + gamma_roof * M_S + gamma_lateral * M_E]
    examples:
      - given: &moment
          {loads_acting: D, gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 0.5, gamma_lateral: -1.0,
           M_D: 10 kip-ft, M_L: 20 kip-ft, M_Lr: 30 kip-ft, M_S: 40 kip-ft, M_R: 50 kip-ft, M_W: 60 kip-ft, M_E: 70 kip-ft}
        expect: 12 kip-ft
      - {given: {<<: *moment, loads_acting: D + L}, expect: 32 kip-ft}
      - {given: {<<: *moment, loads_acting: D + L + Lr}, expect: 47 kip-ft}
      - {given: {<<: *moment, loads_acting: D + L + S}, expect: 52 kip-ft}
      - {given: {<<: *moment, loads_acting: D + L + R}, expect: 57 kip-ft}
      - {given: {<<: *moment, loads_acting: D + Lr}, expect: 27 kip-ft}
      - {given: {<<: *moment, loads_acting: D + Lr + W}, expect: -33 kip-ft}
      - {given: {<<: *moment, loads_acting: D + S}, expect: 32 kip-ft}
      - {given: {<<: *moment, loads_acting: D + S + W}, expect: -28 kip-ft}
      - {given: {<<: *moment, loads_acting: D + R}, expect: 37 kip-ft}
      - {given: {<<: *moment, loads_acting: D + R + W}, expect: -23 kip-ft}
      - {given: {<<: *moment, loads_acting: D + W}, expect: -48 kip-ft}
      - {given: {<<: *moment, loads_acting: D + L + W}, expect: -28 kip-ft}
      - {given: {<<: *moment, loads_acting: D + L + Lr + W}, expect: -13 kip-ft}
      - {given: {<<: *moment, loads_acting: D + L + S + W}, expect: -8 kip-ft}
      - {given: {<<: *moment, loads_acting: D + L + R + W}, expect: -3 kip-ft}
      - {given: {<<: *moment, loads_acting: D + E}, expect: -58 kip-ft}
      - {given: {<<: *moment, loads_acting: D + S + E}, expect: -38 kip-ft}
      - {given: {<<: *moment, loads_acting: D + L + E}, expect: -38 kip-ft}
      - {given: {<<: *moment, loads_acting: D + L + S + E}, expect: -18 kip-ft}
      - {given: {M_D: 10 kip-ft}, expect: {missing: [M_L]}}

  - id: aci318.factored_shear
    clause: Notes, Factored Loads
    summary: The factored shear is the sum of each acting load's shear times its factor.
    when: applies(combines_shears)
    gives: V_u
    table:
      by: [loads_acting]
      rows:
        - [D, gamma_D * V_D]
        - [D + L, gamma_D * V_D + gamma_L * V_L]
        - [D + L + Lr, gamma_D * V_D + gamma_L * V_L + gamma_roof * V_Lr]
        - [D + L + S, gamma_D * V_D + gamma_L * V_L + gamma_roof * V_S]
        - [D + L + R, gamma_D * V_D + gamma_L * V_L + gamma_roof * V_R]
        - [D + Lr, gamma_D * V_D + gamma_roof * V_Lr]
        - [D + Lr + W, gamma_D * V_D + gamma_roof * V_Lr + gamma_lateral * V_W]
        - [D + S, gamma_D * V_D + gamma_roof * V_S]
        - [D + S + W, gamma_D * V_D + gamma_roof * V_S + gamma_lateral * V_W]
        - [D + R, gamma_D * V_D + gamma_roof * V_R]
        - [D + R + W, gamma_D * V_D + gamma_roof * V_R + gamma_lateral * V_W]
        - [D + W, gamma_D * V_D + gamma_lateral * V_W]
        - [D + L + W, gamma_D * V_D + gamma_L * V_L + gamma_lateral * V_W]
        - [D + L + Lr + W, gamma_D * V_D + gamma_L * V_L + gamma_roof * V_Lr + gamma_lateral * V_W]
        - [D + L + S + W, gamma_D * V_D + gamma_L * V_L + gamma_roof * V_S + gamma_lateral * V_W]
        - [D + L + R + W, gamma_D * V_D + gamma_L * V_L + gamma_roof * V_R + gamma_lateral * V_W]
        - [D + E, gamma_D * V_D + gamma_lateral * V_E]
        - [D + S + E, gamma_D * V_D + gamma_roof * V_S + gamma_lateral * V_E]
        - [D + L + E, gamma_D * V_D + gamma_L * V_L + gamma_lateral * V_E]
        - [D + L + S + E, gamma_D * V_D + gamma_L * V_L + gamma_roof * V_S + gamma_lateral * V_E]
    examples:
      - given: &shear
          {loads_acting: D, gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 0.5, gamma_lateral: -1.0,
           V_D: 10 kip, V_L: 20 kip, V_Lr: 30 kip, V_S: 40 kip, V_R: 50 kip, V_W: 60 kip, V_E: 70 kip}
        expect: 12 kip
      - {given: {<<: *shear, loads_acting: D + L}, expect: 32 kip}
      - {given: {<<: *shear, loads_acting: D + L + Lr}, expect: 47 kip}
      - {given: {<<: *shear, loads_acting: D + L + S}, expect: 52 kip}
      - {given: {<<: *shear, loads_acting: D + L + R}, expect: 57 kip}
      - {given: {<<: *shear, loads_acting: D + Lr}, expect: 27 kip}
      - {given: {<<: *shear, loads_acting: D + Lr + W}, expect: -33 kip}
      - {given: {<<: *shear, loads_acting: D + S}, expect: 32 kip}
      - {given: {<<: *shear, loads_acting: D + S + W}, expect: -28 kip}
      - {given: {<<: *shear, loads_acting: D + R}, expect: 37 kip}
      - {given: {<<: *shear, loads_acting: D + R + W}, expect: -23 kip}
      - {given: {<<: *shear, loads_acting: D + W}, expect: -48 kip}
      - {given: {<<: *shear, loads_acting: D + L + W}, expect: -28 kip}
      - {given: {<<: *shear, loads_acting: D + L + Lr + W}, expect: -13 kip}
      - {given: {<<: *shear, loads_acting: D + L + S + W}, expect: -8 kip}
      - {given: {<<: *shear, loads_acting: D + L + R + W}, expect: -3 kip}
      - {given: {<<: *shear, loads_acting: D + E}, expect: -58 kip}
      - {given: {<<: *shear, loads_acting: D + S + E}, expect: -38 kip}
      - {given: {<<: *shear, loads_acting: D + L + E}, expect: -38 kip}
      - {given: {<<: *shear, loads_acting: D + L + S + E}, expect: -18 kip}
      - {given: {V_D: 10 kip}, expect: {missing: [V_L]}}

  - id: aci318.factored_axial
    clause: Notes, Factored Loads
    summary: The factored axial force is the sum of each acting load's axial force times its factor.
    when: >-
      applies(is_combined) and (given(P_D) or given(P_L) or given(P_Lr) or given(P_S) or given(P_R) or given(P_W) or
      given(P_E))
    gives: P_u
    table:
      by: [loads_acting]
      rows:
        - [D, gamma_D * P_D]
        - [D + L, gamma_D * P_D + gamma_L * P_L]
        - [D + L + Lr, gamma_D * P_D + gamma_L * P_L + gamma_roof * P_Lr]
        - [D + L + S, gamma_D * P_D + gamma_L * P_L + gamma_roof * P_S]
        - [D + L + R, gamma_D * P_D + gamma_L * P_L + gamma_roof * P_R]
        - [D + Lr, gamma_D * P_D + gamma_roof * P_Lr]
        - [D + Lr + W, gamma_D * P_D + gamma_roof * P_Lr + gamma_lateral * P_W]
        - [D + S, gamma_D * P_D + gamma_roof * P_S]
        - [D + S + W, gamma_D * P_D + gamma_roof * P_S + gamma_lateral * P_W]
        - [D + R, gamma_D * P_D + gamma_roof * P_R]
        - [D + R + W, gamma_D * P_D + gamma_roof * P_R + gamma_lateral * P_W]
        - [D + W, gamma_D * P_D + gamma_lateral * P_W]
        - [D + L + W, gamma_D * P_D + gamma_L * P_L + gamma_lateral * P_W]
        - [D + L + Lr + W, gamma_D * P_D + gamma_L * P_L + gamma_roof * P_Lr + gamma_lateral * P_W]
        - [D + L + S + W, gamma_D * P_D + gamma_L * P_L + gamma_roof * P_S + gamma_lateral * P_W]
        - [D + L + R + W, gamma_D * P_D + gamma_L * P_L + gamma_roof * P_R + gamma_lateral * P_W]
        - [D + E, gamma_D * P_D + gamma_lateral * P_E]
        - [D + S + E, gamma_D * P_D + gamma_roof * P_S + gamma_lateral * P_E]
        - [D + L + E, gamma_D * P_D + gamma_L * P_L + gamma_lateral * P_E]
        - [D + L + S + E, gamma_D * P_D + gamma_L * P_L + gamma_roof * P_S + gamma_lateral * P_E]
    examples:
      - given: &axial
          {loads_acting: D, gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 0.5, gamma_lateral: -1.0,
           P_D: 10 kip, P_L: 20 kip, P_Lr: 30 kip, P_S: 40 kip, P_R: 50 kip, P_W: 60 kip, P_E: 70 kip}
        expect: 12 kip
      - {given: {<<: *axial, loads_acting: D + L}, expect: 32 kip}
      - {given: {<<: *axial, loads_acting: D + L + Lr}, expect: 47 kip}
      - {given: {<<: *axial, loads_acting: D + L + S}, expect: 52 kip}
      - {given: {<<: *axial, loads_acting: D + L + R}, expect: 57 kip}
      - {given: {<<: *axial, loads_acting: D + Lr}, expect: 27 kip}
      - {given: {<<: *axial, loads_acting: D + Lr + W}, expect: -33 kip}
      - {given: {<<: *axial, loads_acting: D + S}, expect: 32 kip}
      - {given: {<<: *axial, loads_acting: D + S + W}, expect: -28 kip}
      - {given: {<<: *axial, loads_acting: D + R}, expect: 37 kip}
      - {given: {<<: *axial, loads_acting: D + R + W}, expect: -23 kip}
      - {given: {<<: *axial, loads_acting: D + W}, expect: -48 kip}
      - {given: {<<: *axial, loads_acting: D + L + W}, expect: -28 kip}
      - {given: {<<: *axial, loads_acting: D + L + Lr + W}, expect: -13 kip}
      - {given: {<<: *axial, loads_acting: D + L + S + W}, expect: -8 kip}
      - {given: {<<: *axial, loads_acting: D + L + R + W}, expect: -3 kip}
      - {given: {<<: *axial, loads_acting: D + E}, expect: -58 kip}
      - {given: {<<: *axial, loads_acting: D + S + E}, expect: -38 kip}
      - {given: {<<: *axial, loads_acting: D + L + E}, expect: -38 kip}
      - {given: {<<: *axial, loads_acting: D + L + S + E}, expect: -18 kip}
      - {given: {P_D: 10 kip}, expect: {missing: [P_L]}}

  - id: aci318.factored_torsion
    clause: Notes, Factored Loads
    summary: The factored torsion is the sum of each acting load's torsion times its factor.
    when: >-
      applies(is_combined) and (given(T_D) or given(T_L) or given(T_Lr) or given(T_S) or given(T_R) or given(T_W) or
      given(T_E))
    gives: T_u
    table:
      by: [loads_acting]
      rows:
        - [D, gamma_D * T_D]
        - [D + L, gamma_D * T_D + gamma_L * T_L]
        - [D + L + Lr, gamma_D * T_D + gamma_L * T_L + gamma_roof * T_Lr]
        - [D + L + S, gamma_D * T_D + gamma_L * T_L + gamma_roof * T_S]
        - [D + L + R, gamma_D * T_D + gamma_L * T_L + gamma_roof * T_R]
        - [D + Lr, gamma_D * T_D + gamma_roof * T_Lr]
        - [D + Lr + W, gamma_D * T_D + gamma_roof * T_Lr + gamma_lateral * T_W]
        - [D + S, gamma_D * T_D + gamma_roof * T_S]
        - [D + S + W, gamma_D * T_D + gamma_roof * T_S + gamma_lateral * T_W]
        - [D + R, gamma_D * T_D + gamma_roof * T_R]
        - [D + R + W, gamma_D * T_D + gamma_roof * T_R + gamma_lateral * T_W]
        - [D + W, gamma_D * T_D + gamma_lateral * T_W]
        - [D + L + W, gamma_D * T_D + gamma_L * T_L + gamma_lateral * T_W]
        - [D + L + Lr + W, gamma_D * T_D + gamma_L * T_L + gamma_roof * T_Lr + gamma_lateral * T_W]
        - [D + L + S + W, gamma_D * T_D + gamma_L * T_L + gamma_roof * T_S + gamma_lateral * T_W]
        - [D + L + R + W, gamma_D * T_D + gamma_L * T_L + gamma_roof * T_R + gamma_lateral * T_W]
        - [D + E, gamma_D * T_D + gamma_lateral * T_E]
        - [D + S + E, gamma_D * T_D + gamma_roof * T_S + gamma_lateral * T_E]
        - [D + L + E, gamma_D * T_D + gamma_L * T_L + gamma_lateral * T_E]
        - [D + L + S + E, gamma_D * T_D + gamma_L * T_L + gamma_roof * T_S + gamma_lateral * T_E]
    examples:
      - given: &torsion
          {loads_acting: D, gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 0.5, gamma_lateral: -1.0,
           T_D: 10 kip-ft, T_L: 20 kip-ft, T_Lr: 30 kip-ft, T_S: 40 kip-ft, T_R: 50 kip-ft, T_W: 60 kip-ft, T_E: 70 kip-ft}
        expect: 12 kip-ft
      - {given: {<<: *torsion, loads_acting: D + L}, expect: 32 kip-ft}
      - {given: {<<: *torsion, loads_acting: D + L + Lr}, expect: 47 kip-ft}
      - {given: {<<: *torsion, loads_acting: D + L + S}, expect: 52 kip-ft}
      - {given: {<<: *torsion, loads_acting: D + L + R}, expect: 57 kip-ft}
      - {given: {<<: *torsion, loads_acting: D + Lr}, expect: 27 kip-ft}
      - {given: {<<: *torsion, loads_acting: D + Lr + W}, expect: -33 kip-ft}
      - {given: {<<: *torsion, loads_acting: D + S}, expect: 32 kip-ft}
      - {given: {<<: *torsion, loads_acting: D + S + W}, expect: -28 kip-ft}
      - {given: {<<: *torsion, loads_acting: D + R}, expect: 37 kip-ft}
      - {given: {<<: *torsion, loads_acting: D + R + W}, expect: -23 kip-ft}
      - {given: {<<: *torsion, loads_acting: D + W}, expect: -48 kip-ft}
      - {given: {<<: *torsion, loads_acting: D + L + W}, expect: -28 kip-ft}
      - {given: {<<: *torsion, loads_acting: D + L + Lr + W}, expect: -13 kip-ft}
      - {given: {<<: *torsion, loads_acting: D + L + S + W}, expect: -8 kip-ft}
      - {given: {<<: *torsion, loads_acting: D + L + R + W}, expect: -3 kip-ft}
      - {given: {<<: *torsion, loads_acting: D + E}, expect: -58 kip-ft}
      - {given: {<<: *torsion, loads_acting: D + S + E}, expect: -38 kip-ft}
      - {given: {<<: *torsion, loads_acting: D + L + E}, expect: -38 kip-ft}
      - {given: {<<: *torsion, loads_acting: D + L + S + E}, expect: -18 kip-ft}
      - {given: {T_D: 10 kip-ft}, expect: {missing: [T_L]}}

  - id: aci318.factored_minor_moment
    clause: Notes, Factored Loads
    summary: The factored moment about the other axis is the sum of each acting load's moment about the other axis times its factor.
    when: >-
      applies(is_combined) and (given(M_D_minor) or given(M_L_minor) or given(M_Lr_minor) or given(M_S_minor) or
      given(M_R_minor) or given(M_W_minor) or given(M_E_minor))
    gives: M_u_minor
    table:
      by: [loads_acting]
      rows:
        - [D, gamma_D * M_D_minor]
        - [D + L, gamma_D * M_D_minor + gamma_L * M_L_minor]
        - [D + L + Lr, gamma_D * M_D_minor + gamma_L * M_L_minor + gamma_roof * M_Lr_minor]
        - [D + L + S, gamma_D * M_D_minor + gamma_L * M_L_minor + gamma_roof * M_S_minor]
        - [D + L + R, gamma_D * M_D_minor + gamma_L * M_L_minor + gamma_roof * M_R_minor]
        - [D + Lr, gamma_D * M_D_minor + gamma_roof * M_Lr_minor]
        - [D + Lr + W, gamma_D * M_D_minor + gamma_roof * M_Lr_minor + gamma_lateral * M_W_minor]
        - [D + S, gamma_D * M_D_minor + gamma_roof * M_S_minor]
        - [D + S + W, gamma_D * M_D_minor + gamma_roof * M_S_minor + gamma_lateral * M_W_minor]
        - [D + R, gamma_D * M_D_minor + gamma_roof * M_R_minor]
        - [D + R + W, gamma_D * M_D_minor + gamma_roof * M_R_minor + gamma_lateral * M_W_minor]
        - [D + W, gamma_D * M_D_minor + gamma_lateral * M_W_minor]
        - [D + L + W, gamma_D * M_D_minor + gamma_L * M_L_minor + gamma_lateral * M_W_minor]
        - [D + L + Lr + W, gamma_D * M_D_minor + gamma_L * M_L_minor + gamma_roof * M_Lr_minor + gamma_lateral * M_W_minor]
        - [D + L + S + W, gamma_D * M_D_minor + gamma_L * M_L_minor + gamma_roof * M_S_minor + gamma_lateral * M_W_minor]
        - [D + L + R + W, gamma_D * M_D_minor + gamma_L * M_L_minor + gamma_roof * M_R_minor + gamma_lateral * M_W_minor]
        - [D + E, gamma_D * M_D_minor + gamma_lateral * M_E_minor]
        - [D + S + E, gamma_D * M_D_minor + gamma_roof * M_S_minor + gamma_lateral * M_E_minor]
        - [D + L + E, gamma_D * M_D_minor + gamma_L * M_L_minor + gamma_lateral * M_E_minor]
        - [D + L + S + E, gamma_D * M_D_minor + gamma_L * M_L_minor + gamma_roof * M_S_minor + gamma_lateral * M_E_minor]
    examples:
      - given: &minor_moment
          {loads_acting: D, gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 0.5, gamma_lateral: -1.0,
           M_D_minor: 10 kip-ft, M_L_minor: 20 kip-ft, M_Lr_minor: 30 kip-ft, M_S_minor: 40 kip-ft, M_R_minor: 50 kip-ft,
           M_W_minor: 60 kip-ft, M_E_minor: 70 kip-ft}
        expect: 12 kip-ft
      - {given: {<<: *minor_moment, loads_acting: D + L}, expect: 32 kip-ft}
      - {given: {<<: *minor_moment, loads_acting: D + L + Lr}, expect: 47 kip-ft}
      - {given: {<<: *minor_moment, loads_acting: D + L + S}, expect: 52 kip-ft}
      - {given: {<<: *minor_moment, loads_acting: D + L + R}, expect: 57 kip-ft}
      - {given: {<<: *minor_moment, loads_acting: D + Lr}, expect: 27 kip-ft}
      - {given: {<<: *minor_moment, loads_acting: D + Lr + W}, expect: -33 kip-ft}
      - {given: {<<: *minor_moment, loads_acting: D + S}, expect: 32 kip-ft}
      - {given: {<<: *minor_moment, loads_acting: D + S + W}, expect: -28 kip-ft}
      - {given: {<<: *minor_moment, loads_acting: D + R}, expect: 37 kip-ft}
      - {given: {<<: *minor_moment, loads_acting: D + R + W}, expect: -23 kip-ft}
      - {given: {<<: *minor_moment, loads_acting: D + W}, expect: -48 kip-ft}
      - {given: {<<: *minor_moment, loads_acting: D + L + W}, expect: -28 kip-ft}
      - {given: {<<: *minor_moment, loads_acting: D + L + Lr + W}, expect: -13 kip-ft}
      - {given: {<<: *minor_moment, loads_acting: D + L + S + W}, expect: -8 kip-ft}
      - {given: {<<: *minor_moment, loads_acting: D + L + R + W}, expect: -3 kip-ft}
      - {given: {<<: *minor_moment, loads_acting: D + E}, expect: -58 kip-ft}
      - {given: {<<: *minor_moment, loads_acting: D + S + E}, expect: -38 kip-ft}
      - {given: {<<: *minor_moment, loads_acting: D + L + E}, expect: -38 kip-ft}
      - {given: {<<: *minor_moment, loads_acting: D + L + S + E}, expect: -18 kip-ft}
      - {given: {M_D_minor: 10 kip-ft}, expect: {missing: [M_L_minor]}}

  - id: aci318.factored_minor_shear
    clause: Notes, Factored Loads
    summary: The factored shear along the other axis is the sum of each acting load's shear along the other axis times its factor.
    when: >-
      applies(is_combined) and (given(V_D_minor) or given(V_L_minor) or given(V_Lr_minor) or given(V_S_minor) or
      given(V_R_minor) or given(V_W_minor) or given(V_E_minor))
    gives: V_u_minor
    table:
      by: [loads_acting]
      rows:
        - [D, gamma_D * V_D_minor]
        - [D + L, gamma_D * V_D_minor + gamma_L * V_L_minor]
        - [D + L + Lr, gamma_D * V_D_minor + gamma_L * V_L_minor + gamma_roof * V_Lr_minor]
        - [D + L + S, gamma_D * V_D_minor + gamma_L * V_L_minor + gamma_roof * V_S_minor]
        - [D + L + R, gamma_D * V_D_minor + gamma_L * V_L_minor + gamma_roof * V_R_minor]
        - [D + Lr, gamma_D * V_D_minor + gamma_roof * V_Lr_minor]
        - [D + Lr + W, gamma_D * V_D_minor + gamma_roof * V_Lr_minor + gamma_lateral * V_W_minor]
        - [D + S, gamma_D * V_D_minor + gamma_roof * V_S_minor]
        - [D + S + W, gamma_D * V_D_minor + gamma_roof * V_S_minor + gamma_lateral * V_W_minor]
        - [D + R, gamma_D * V_D_minor + gamma_roof * V_R_minor]
        - [D + R + W, gamma_D * V_D_minor + gamma_roof * V_R_minor + gamma_lateral * V_W_minor]
        - [D + W, gamma_D * V_D_minor + gamma_lateral * V_W_minor]
        - [D + L + W, gamma_D * V_D_minor + gamma_L * V_L_minor + gamma_lateral * V_W_minor]
        - [D + L + Lr + W, gamma_D * V_D_minor + gamma_L * V_L_minor + gamma_roof * V_Lr_minor + gamma_lateral * V_W_minor]
        - [D + L + S + W, gamma_D * V_D_minor + gamma_L * V_L_minor + gamma_roof * V_S_minor + gamma_lateral * V_W_minor]
        - [D + L + R + W, gamma_D * V_D_minor + gamma_L * V_L_minor + gamma_roof * V_R_minor + gamma_lateral * V_W_minor]
        - [D + E, gamma_D * V_D_minor + gamma_lateral * V_E_minor]
        - [D + S + E, gamma_D * V_D_minor + gamma_roof * V_S_minor + gamma_lateral * V_E_minor]
        - [D + L + E, gamma_D * V_D_minor + gamma_L * V_L_minor + gamma_lateral * V_E_minor]
        - [D + L + S + E, gamma_D * V_D_minor + gamma_L * V_L_minor + gamma_roof * V_S_minor + gamma_lateral * V_E_minor]
    examples:
      - given: &minor_shear
          {loads_acting: D, gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 0.5, gamma_lateral: -1.0,
           V_D_minor: 10 kip, V_L_minor: 20 kip, V_Lr_minor: 30 kip, V_S_minor: 40 kip, V_R_minor: 50 kip, V_W_minor: 60 kip,
           V_E_minor: 70 kip}
        expect: 12 kip
      - {given: {<<: *minor_shear, loads_acting: D + L}, expect: 32 kip}
      - {given: {<<: *minor_shear, loads_acting: D + L + Lr}, expect: 47 kip}
      - {given: {<<: *minor_shear, loads_acting: D + L + S}, expect: 52 kip}
      - {given: {<<: *minor_shear, loads_acting: D + L + R}, expect: 57 kip}
      - {given: {<<: *minor_shear, loads_acting: D + Lr}, expect: 27 kip}
      - {given: {<<: *minor_shear, loads_acting: D + Lr + W}, expect: -33 kip}
      - {given: {<<: *minor_shear, loads_acting: D + S}, expect: 32 kip}
      - {given: {<<: *minor_shear, loads_acting: D + S + W}, expect: -28 kip}
      - {given: {<<: *minor_shear, loads_acting: D + R}, expect: 37 kip}
      - {given: {<<: *minor_shear, loads_acting: D + R + W}, expect: -23 kip}
      - {given: {<<: *minor_shear, loads_acting: D + W}, expect: -48 kip}
      - {given: {<<: *minor_shear, loads_acting: D + L + W}, expect: -28 kip}
      - {given: {<<: *minor_shear, loads_acting: D + L + Lr + W}, expect: -13 kip}
      - {given: {<<: *minor_shear, loads_acting: D + L + S + W}, expect: -8 kip}
      - {given: {<<: *minor_shear, loads_acting: D + L + R + W}, expect: -3 kip}
      - {given: {<<: *minor_shear, loads_acting: D + E}, expect: -58 kip}
      - {given: {<<: *minor_shear, loads_acting: D + S + E}, expect: -38 kip}
      - {given: {<<: *minor_shear, loads_acting: D + L + E}, expect: -38 kip}
      - {given: {<<: *minor_shear, loads_acting: D + L + S + E}, expect: -18 kip}
      - {given: {V_D_minor: 10 kip}, expect: {missing: [V_L_minor]}}

  - id: aci318.factored_in_plane_moment
    clause: Notes, Factored Loads
    summary: The factored in-plane moment is the sum of each acting load's in-plane moment times its factor.
    when: >-
      applies(is_combined) and (given(M_D_in_plane) or given(M_L_in_plane) or given(M_Lr_in_plane) or given(M_S_in_plane) or
      given(M_R_in_plane) or given(M_W_in_plane) or given(M_E_in_plane))
    gives: M_u_in_plane
    table:
      by: [loads_acting]
      rows:
        - [D, gamma_D * M_D_in_plane]
        - [D + L, gamma_D * M_D_in_plane + gamma_L * M_L_in_plane]
        - [D + L + Lr, gamma_D * M_D_in_plane + gamma_L * M_L_in_plane + gamma_roof * M_Lr_in_plane]
        - [D + L + S, gamma_D * M_D_in_plane + gamma_L * M_L_in_plane + gamma_roof * M_S_in_plane]
        - [D + L + R, gamma_D * M_D_in_plane + gamma_L * M_L_in_plane + gamma_roof * M_R_in_plane]
        - [D + Lr, gamma_D * M_D_in_plane + gamma_roof * M_Lr_in_plane]
        - [D + Lr + W, gamma_D * M_D_in_plane + gamma_roof * M_Lr_in_plane + gamma_lateral * M_W_in_plane]
        - [D + S, gamma_D * M_D_in_plane + gamma_roof * M_S_in_plane]
        - [D + S + W, gamma_D * M_D_in_plane + gamma_roof * M_S_in_plane + gamma_lateral * M_W_in_plane]
        - [D + R, gamma_D * M_D_in_plane + gamma_roof * M_R_in_plane]
        - [D + R + W, gamma_D * M_D_in_plane + gamma_roof * M_R_in_plane + gamma_lateral * M_W_in_plane]
        - [D + W, gamma_D * M_D_in_plane + gamma_lateral * M_W_in_plane]
        - [D + L + W, gamma_D * M_D_in_plane + gamma_L * M_L_in_plane + gamma_lateral * M_W_in_plane]
        - [D + L + Lr + W, gamma_D * M_D_in_plane + gamma_L * M_L_in_plane + gamma_roof * M_Lr_in_plane + gamma_lateral * M_W_in_plane]
        - [D + L + S + W, gamma_D * M_D_in_plane + gamma_L * M_L_in_plane + gamma_roof * M_S_in_plane + gamma_lateral * M_W_in_plane]
        - [D + L + R + W, gamma_D * M_D_in_plane + gamma_L * M_L_in_plane + gamma_roof * M_R_in_plane + gamma_lateral * M_W_in_plane]
        - [D + E, gamma_D * M_D_in_plane + gamma_lateral * M_E_in_plane]
        - [D + S + E, gamma_D * M_D_in_plane + gamma_roof * M_S_in_plane + gamma_lateral * M_E_in_plane]
        - [D + L + E, gamma_D * M_D_in_plane + gamma_L * M_L_in_plane + gamma_lateral * M_E_in_plane]
        - [D + L + S + E, gamma_D * M_D_in_plane + gamma_L * M_L_in_plane + gamma_roof * M_S_in_plane + gamma_lateral * M_E_in_plane]
    examples:
      - given: &in_plane_moment
          {loads_acting: D, gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 0.5, gamma_lateral: -1.0,
           M_D_in_plane: 10 kip-ft, M_L_in_plane: 20 kip-ft, M_Lr_in_plane: 30 kip-ft, M_S_in_plane: 40 kip-ft,
           M_R_in_plane: 50 kip-ft, M_W_in_plane: 60 kip-ft, M_E_in_plane: 70 kip-ft}
        expect: 12 kip-ft
      - {given: {<<: *in_plane_moment, loads_acting: D + L}, expect: 32 kip-ft}
      - {given: {<<: *in_plane_moment, loads_acting: D + L + Lr}, expect: 47 kip-ft}
      - {given: {<<: *in_plane_moment, loads_acting: D + L + S}, expect: 52 kip-ft}
      - {given: {<<: *in_plane_moment, loads_acting: D + L + R}, expect: 57 kip-ft}
      - {given: {<<: *in_plane_moment, loads_acting: D + Lr}, expect: 27 kip-ft}
      - {given: {<<: *in_plane_moment, loads_acting: D + Lr + W}, expect: -33 kip-ft}
      - {given: {<<: *in_plane_moment, loads_acting: D + S}, expect: 32 kip-ft}
      - {given: {<<: *in_plane_moment, loads_acting: D + S + W}, expect: -28 kip-ft}
      - {given: {<<: *in_plane_moment, loads_acting: D + R}, expect: 37 kip-ft}
      - {given: {<<: *in_plane_moment, loads_acting: D + R + W}, expect: -23 kip-ft}
      - {given: {<<: *in_plane_moment, loads_acting: D + W}, expect: -48 kip-ft}
      - {given: {<<: *in_plane_moment, loads_acting: D + L + W}, expect: -28 kip-ft}
      - {given: {<<: *in_plane_moment, loads_acting: D + L + Lr + W}, expect: -13 kip-ft}
      - {given: {<<: *in_plane_moment, loads_acting: D + L + S + W}, expect: -8 kip-ft}
      - {given: {<<: *in_plane_moment, loads_acting: D + L + R + W}, expect: -3 kip-ft}
      - {given: {<<: *in_plane_moment, loads_acting: D + E}, expect: -58 kip-ft}
      - {given: {<<: *in_plane_moment, loads_acting: D + S + E}, expect: -38 kip-ft}
      - {given: {<<: *in_plane_moment, loads_acting: D + L + E}, expect: -38 kip-ft}
      - {given: {<<: *in_plane_moment, loads_acting: D + L + S + E}, expect: -18 kip-ft}
      - {given: {M_D_in_plane: 10 kip-ft}, expect: {missing: [M_L_in_plane]}}

  - id: aci318.factored_in_plane_shear
    clause: Notes, Factored Loads
    summary: The factored in-plane shear is the sum of each acting load's in-plane shear times its factor.
    when: >-
      applies(is_combined) and (given(V_D_in_plane) or given(V_L_in_plane) or given(V_Lr_in_plane) or given(V_S_in_plane) or
      given(V_R_in_plane) or given(V_W_in_plane) or given(V_E_in_plane))
    gives: V_u_in_plane
    table:
      by: [loads_acting]
      rows:
        - [D, gamma_D * V_D_in_plane]
        - [D + L, gamma_D * V_D_in_plane + gamma_L * V_L_in_plane]
        - [D + L + Lr, gamma_D * V_D_in_plane + gamma_L * V_L_in_plane + gamma_roof * V_Lr_in_plane]
        - [D + L + S, gamma_D * V_D_in_plane + gamma_L * V_L_in_plane + gamma_roof * V_S_in_plane]
        - [D + L + R, gamma_D * V_D_in_plane + gamma_L * V_L_in_plane + gamma_roof * V_R_in_plane]
        - [D + Lr, gamma_D * V_D_in_plane + gamma_roof * V_Lr_in_plane]
        - [D + Lr + W, gamma_D * V_D_in_plane + gamma_roof * V_Lr_in_plane + gamma_lateral * V_W_in_plane]
        - [D + S, gamma_D * V_D_in_plane + gamma_roof * V_S_in_plane]
        - [D + S + W, gamma_D * V_D_in_plane + gamma_roof * V_S_in_plane + gamma_lateral * V_W_in_plane]
        - [D + R, gamma_D * V_D_in_plane + gamma_roof * V_R_in_plane]
        - [D + R + W, gamma_D * V_D_in_plane + gamma_roof * V_R_in_plane + gamma_lateral * V_W_in_plane]
        - [D + W, gamma_D * V_D_in_plane + gamma_lateral * V_W_in_plane]
        - [D + L + W, gamma_D * V_D_in_plane + gamma_L * V_L_in_plane + gamma_lateral * V_W_in_plane]
        - [D + L + Lr + W, gamma_D * V_D_in_plane + gamma_L * V_L_in_plane + gamma_roof * V_Lr_in_plane + gamma_lateral * V_W_in_plane]
        - [D + L + S + W, gamma_D * V_D_in_plane + gamma_L * V_L_in_plane + gamma_roof * V_S_in_plane + gamma_lateral * V_W_in_plane]
        - [D + L + R + W, gamma_D * V_D_in_plane + gamma_L * V_L_in_plane + gamma_roof * V_R_in_plane + gamma_lateral * V_W_in_plane]
        - [D + E, gamma_D * V_D_in_plane + gamma_lateral * V_E_in_plane]
        - [D + S + E, gamma_D * V_D_in_plane + gamma_roof * V_S_in_plane + gamma_lateral * V_E_in_plane]
        - [D + L + E, gamma_D * V_D_in_plane + gamma_L * V_L_in_plane + gamma_lateral * V_E_in_plane]
        - [D + L + S + E, gamma_D * V_D_in_plane + gamma_L * V_L_in_plane + gamma_roof * V_S_in_plane + gamma_lateral * V_E_in_plane]
    examples:
      - given: &in_plane_shear
          {loads_acting: D, gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 0.5, gamma_lateral: -1.0,
           V_D_in_plane: 10 kip, V_L_in_plane: 20 kip, V_Lr_in_plane: 30 kip, V_S_in_plane: 40 kip, V_R_in_plane: 50 kip,
           V_W_in_plane: 60 kip, V_E_in_plane: 70 kip}
        expect: 12 kip
      - {given: {<<: *in_plane_shear, loads_acting: D + L}, expect: 32 kip}
      - {given: {<<: *in_plane_shear, loads_acting: D + L + Lr}, expect: 47 kip}
      - {given: {<<: *in_plane_shear, loads_acting: D + L + S}, expect: 52 kip}
      - {given: {<<: *in_plane_shear, loads_acting: D + L + R}, expect: 57 kip}
      - {given: {<<: *in_plane_shear, loads_acting: D + Lr}, expect: 27 kip}
      - {given: {<<: *in_plane_shear, loads_acting: D + Lr + W}, expect: -33 kip}
      - {given: {<<: *in_plane_shear, loads_acting: D + S}, expect: 32 kip}
      - {given: {<<: *in_plane_shear, loads_acting: D + S + W}, expect: -28 kip}
      - {given: {<<: *in_plane_shear, loads_acting: D + R}, expect: 37 kip}
      - {given: {<<: *in_plane_shear, loads_acting: D + R + W}, expect: -23 kip}
      - {given: {<<: *in_plane_shear, loads_acting: D + W}, expect: -48 kip}
      - {given: {<<: *in_plane_shear, loads_acting: D + L + W}, expect: -28 kip}
      - {given: {<<: *in_plane_shear, loads_acting: D + L + Lr + W}, expect: -13 kip}
      - {given: {<<: *in_plane_shear, loads_acting: D + L + S + W}, expect: -8 kip}
      - {given: {<<: *in_plane_shear, loads_acting: D + L + R + W}, expect: -3 kip}
      - {given: {<<: *in_plane_shear, loads_acting: D + E}, expect: -58 kip}
      - {given: {<<: *in_plane_shear, loads_acting: D + S + E}, expect: -38 kip}
      - {given: {<<: *in_plane_shear, loads_acting: D + L + E}, expect: -38 kip}
      - {given: {<<: *in_plane_shear, loads_acting: D + L + S + E}, expect: -18 kip}
      - {given: {V_D_in_plane: 10 kip}, expect: {missing: [V_L_in_plane]}}
