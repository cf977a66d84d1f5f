# yaml-language-server: $schema=../schemas/rules.schema.json
# Which of the seven strength combinations a member needs, and their factors.
quantities:
  combination:
    label: Load combination
    dimension: choice
    choices: [1.4D, 1.2D + 1.6L, 1.2D + 1.6L + 0.5Lr, 1.2D + 1.6L + 0.5S, 1.2D + 1.6L + 0.5R, 1.2D + 1.6Lr, 1.2D + 1.6Lr + 1.0L,
              1.2D + 1.6Lr + 0.5W, 1.2D + 1.6Lr - 0.5W, 1.2D + 1.6S, 1.2D + 1.6S + 1.0L, 1.2D + 1.6S + 0.5W, 1.2D + 1.6S - 0.5W,
              1.2D + 1.6R, 1.2D + 1.6R + 1.0L, 1.2D + 1.6R + 0.5W, 1.2D + 1.6R - 0.5W, 1.2D + 1.0W, 1.2D - 1.0W,
              1.2D + 1.0W + 0.5Lr, 1.2D - 1.0W + 0.5Lr, 1.2D + 1.0W + 0.5S, 1.2D - 1.0W + 0.5S, 1.2D + 1.0W + 0.5R,
              1.2D - 1.0W + 0.5R, 1.2D + 1.0W + 1.0L, 1.2D - 1.0W + 1.0L, 1.2D + 1.0W + 1.0L + 0.5Lr, 1.2D - 1.0W + 1.0L + 0.5Lr,
              1.2D + 1.0W + 1.0L + 0.5S, 1.2D - 1.0W + 1.0L + 0.5S, 1.2D + 1.0W + 1.0L + 0.5R, 1.2D - 1.0W + 1.0L + 0.5R,
              1.2D + 1.0E, 1.2D - 1.0E, 1.2D + 1.0E + 0.2S, 1.2D - 1.0E + 0.2S, 1.2D + 1.0E + 1.0L, 1.2D - 1.0E + 1.0L,
              1.2D + 1.0E + 1.0L + 0.2S, 1.2D - 1.0E + 1.0L + 0.2S, 0.9D + 1.0W, 0.9D - 1.0W, 0.9D + 1.0E, 0.9D - 1.0E]
  loads_acting:
    label: Loads in the combination
    dimension: choice
    choices: [D, D + L, D + L + Lr, D + L + S, D + L + R, D + Lr, D + Lr + W, D + S, D + S + W, D + R, D + R + W, D + W,
              D + L + W, D + L + Lr + W, D + L + S + W, D + L + R + W, D + E, D + S + E, D + L + E, D + L + S + E]
  gamma_D: {label: Factor on dead load, symbol: γ_D, dimension: number}
  gamma_L: {label: Factor on live load, symbol: γ_L, dimension: number}
  gamma_roof: {label: "Factor on roof live, snow or rain load", symbol: γ_r, dimension: number}
  gamma_lateral: {label: Factor on wind or earthquake load, symbol: γ_h, dimension: number}
  is_combined: {label: Unfactored loads are to be combined, dimension: flag}
  has_roof_load: {label: "Roof live, snow or rain load acts", dimension: flag}
  has_live: {label: Live load acts, dimension: flag}
  has_roof_live: {label: Roof live load acts, dimension: flag}
  has_snow: {label: Snow load acts, dimension: flag}
  has_rain: {label: Rain load acts, dimension: flag}
  has_wind: {label: Wind load acts, dimension: flag}
  has_earthquake: {label: Earthquake load acts, dimension: flag}
  may_relieve: {label: A variable load may relieve the member, dimension: flag}
  dead_may_govern: {label: Dead load alone may govern, dimension: flag}

rules:
  - id: aci318.is_combined
    clause: Notes, Factored Loads
    summary: Unfactored effects are combined wherever the design does not give the factored effect itself.
    when: >-
      (given(M_D) or given(M_L) or given(M_Lr) or given(M_S) or given(M_R) or given(M_W) or given(M_E))
      and not given(M_u)
      or (given(V_D) or given(V_L) or given(V_Lr) or given(V_S) or given(V_R) or given(V_W) or given(V_E))
      and not given(V_u)
      or (given(P_D) or given(P_L) or given(P_Lr) or given(P_S) or given(P_R) or given(P_W) or given(P_E))
      and not given(P_u)
      or (given(T_D) or given(T_L) or given(T_Lr) or given(T_S) or given(T_R) or given(T_W) or given(T_E))
      and not given(T_u)
      or (given(M_D_minor) or given(M_L_minor) or given(M_Lr_minor) or given(M_S_minor) or given(M_R_minor) or given(M_W_minor) or given(M_E_minor))
      and not given(M_u_minor)
      or (given(V_D_minor) or given(V_L_minor) or given(V_Lr_minor) or given(V_S_minor) or given(V_R_minor) or given(V_W_minor) or given(V_E_minor))
      and not given(V_u_minor)
      or (given(M_D_in_plane) or given(M_L_in_plane) or given(M_Lr_in_plane) or given(M_S_in_plane) or given(M_R_in_plane) or given(M_W_in_plane) or given(M_E_in_plane))
      and not given(M_u_in_plane)
      or (given(V_D_in_plane) or given(V_L_in_plane) or given(V_Lr_in_plane) or given(V_S_in_plane) or given(V_R_in_plane) or given(V_W_in_plane) or given(V_E_in_plane))
      and not given(V_u_in_plane)
      or type == "beam" and (given(w_D) or given(w_L)) and not given(w_u)
      or type == "slab" and (given(q_D) or given(q_L)) and not given(q_u)
    gives: is_combined
    value: true
    examples:
      - {given: {type: beam, M_D: 5 kip-ft}, expect: true}
      - {given: {type: beam, M_D: 5 kip-ft, M_u: 9 kip-ft}, expect: not_applicable}
      - {given: {type: beam, w_L: 1 kip/ft}, expect: true}
      - {given: {type: slab, q_L: 50 psf}, expect: true}
      - {given: {type: beam, w_L: 1 kip/ft, w_u: 2 kip/ft}, expect: not_applicable}

  - id: aci318.has_live
    clause: Notes, Factored Loads
    summary: Live load acts if the design gives any effect of it. All its other effects on the member are then asked for.
    when: >-
      applies(is_combined) and (given(M_L) or given(V_L) or given(P_L) or given(T_L) or given(M_L_minor) or given(V_L_minor) or
      given(M_L_in_plane) or given(V_L_in_plane) or given(w_L) or given(q_L))
    gives: has_live
    value: true
    examples:
      - {given: {type: column, P_L: 5 kip}, expect: true}
      - {given: {type: column, P_D: 5 kip}, expect: not_applicable}

  - id: aci318.has_roof_live
    clause: Notes, Factored Loads
    summary: Roof live load acts if the design gives any effect of it. All its other effects on the member are then asked for.
    when: >-
      applies(is_combined) and (given(M_Lr) or given(V_Lr) or given(P_Lr) or given(T_Lr) or given(M_Lr_minor) or
      given(V_Lr_minor) or given(M_Lr_in_plane) or given(V_Lr_in_plane))
    gives: has_roof_live
    value: true
    examples:
      - {given: {type: column, P_Lr: 5 kip}, expect: true}
      - {given: {type: column, P_D: 5 kip}, expect: not_applicable}

  - id: aci318.has_snow
    clause: Notes, Factored Loads
    summary: Snow load acts if the design gives any effect of it. All its other effects on the member are then asked for.
    when: >-
      applies(is_combined) and (given(M_S) or given(V_S) or given(P_S) or given(T_S) or given(M_S_minor) or given(V_S_minor) or
      given(M_S_in_plane) or given(V_S_in_plane))
    gives: has_snow
    value: true
    examples:
      - {given: {type: column, P_S: 5 kip}, expect: true}
      - {given: {type: column, P_D: 5 kip}, expect: not_applicable}

  - id: aci318.has_rain
    clause: Notes, Factored Loads
    summary: Rain load acts if the design gives any effect of it. All its other effects on the member are then asked for.
    when: >-
      applies(is_combined) and (given(M_R) or given(V_R) or given(P_R) or given(T_R) or given(M_R_minor) or given(V_R_minor) or
      given(M_R_in_plane) or given(V_R_in_plane))
    gives: has_rain
    value: true
    examples:
      - {given: {type: column, P_R: 5 kip}, expect: true}
      - {given: {type: column, P_D: 5 kip}, expect: not_applicable}

  - id: aci318.has_wind
    clause: Notes, Factored Loads
    summary: Wind load acts if the design gives any effect of it. All its other effects on the member are then asked for.
    when: >-
      applies(is_combined) and (given(M_W) or given(V_W) or given(P_W) or given(T_W) or given(M_W_minor) or given(V_W_minor) or
      given(M_W_in_plane) or given(V_W_in_plane))
    gives: has_wind
    value: true
    examples:
      - {given: {type: column, P_W: 5 kip}, expect: true}
      - {given: {type: column, P_D: 5 kip}, expect: not_applicable}

  - id: aci318.has_earthquake
    clause: Notes, Factored Loads
    summary: Earthquake load acts if the design gives any effect of it. All its other effects on the member are then asked for.
    when: >-
      applies(is_combined) and (given(M_E) or given(V_E) or given(P_E) or given(T_E) or given(M_E_minor) or given(V_E_minor) or
      given(M_E_in_plane) or given(V_E_in_plane))
    gives: has_earthquake
    value: true
    examples:
      - {given: {type: column, P_E: 5 kip}, expect: true}
      - {given: {type: column, P_D: 5 kip}, expect: not_applicable}

  - id: aci318.has_roof_load
    clause: Notes, Factored Loads
    summary: Roof live, snow and rain load are alternatives, and each takes the place of floor live load on a roof.
    when: applies(has_roof_live) or applies(has_snow) or applies(has_rain)
    gives: has_roof_load
    value: true
    examples:
      - {given: {type: beam, M_S: 5 kip-ft}, expect: true}
      - {given: {type: beam, M_L: 5 kip-ft}, expect: not_applicable}

  - id: aci318.may_relieve
    clause: "5.3.2"
    standing: by_reference
    note: ACI 318 asks for the effect of a load not acting. The notes list only the full combinations.
    summary: >-
      A variable load is also left out in turn where it could help: on a column or wall, whose strength depends on the axial force,
      and wherever its effect does not follow that of the dead load.
    when: applies(is_combined) and (applies(has_roof_load) or applies(has_wind) or applies(has_earthquake))
    gives: may_relieve
    cases:
      - {when: type not in beams_and_suspended_slabs, value: true}
      - {when: not given(M_D) and not given(V_D), value: true}
      - otherwise: >-
          given(M_L) and given(M_D) and M_L * M_D <= 0 and M_L != 0
          or given(M_Lr) and given(M_D) and M_Lr * M_D <= 0 and M_Lr != 0
          or given(M_S) and given(M_D) and M_S * M_D <= 0 and M_S != 0
          or given(M_R) and given(M_D) and M_R * M_D <= 0 and M_R != 0
          or given(V_L) and given(V_D) and V_L * V_D <= 0 and V_L != 0
          or given(V_Lr) and given(V_D) and V_Lr * V_D <= 0 and V_Lr != 0
          or given(V_S) and given(V_D) and V_S * V_D <= 0 and V_S != 0
          or given(V_R) and given(V_D) and V_R * V_D <= 0 and V_R != 0
    examples:
      - {given: {type: column, P_D: 5 kip, P_W: 1 kip}, expect: true}
      - {given: {type: beam, w_D: 1 kip/ft, M_W: 1 kip-ft}, expect: true}
      - {given: {type: beam, M_D: 5 kip-ft, M_L: 1 kip-ft}, expect: not_applicable}
      - given: &alike {type: beam, M_D: 1 kip-ft, M_L: 1 kip-ft, M_Lr: 1 kip-ft, M_S: 1 kip-ft, M_R: 1 kip-ft, V_D: 1 kip, V_L: 1 kip,
          V_Lr: 1 kip, V_S: 1 kip, V_R: 1 kip}
        expect: false
      - {given: {<<: *alike, M_L: -1 kip-ft}, expect: true}
      - {given: {<<: *alike, M_Lr: -1 kip-ft}, expect: true}
      - {given: {<<: *alike, M_S: -1 kip-ft}, expect: true}
      - {given: {<<: *alike, M_R: -1 kip-ft}, expect: true}
      - {given: {<<: *alike, V_L: -1 kip}, expect: true}
      - {given: {<<: *alike, V_Lr: -1 kip}, expect: true}
      - {given: {<<: *alike, V_S: -1 kip}, expect: true}
      - {given: {<<: *alike, V_R: -1 kip}, expect: true}

  - id: aci318.dead_may_govern
    clause: Notes, Factored Loads
    summary: Under uniform load alone, the combination with dead load only is needed just when it gives the greater load.
    when: applies(is_combined)
    gives: dead_may_govern
    cases:
      - when: >-
          type in beams_and_one_way_slabs and (given(w_D) or given(q_D)) and (given(w_L) or given(q_L))
          and not (given(M_D) or given(M_L) or given(V_D) or given(V_L) or applies(has_roof_load))
        value: 1.4 * w_dead > 1.2 * w_dead + 1.6 * w_live
      - otherwise: true
    examples:
      - {given: {type: beam, w_D: 0 kip/ft, w_dead: 8 kip/ft, w_L: 0.98 kip/ft}, expect: true}
      - {given: {type: beam, w_D: 0 kip/ft, w_dead: 8 kip/ft, w_L: 1.02 kip/ft}, expect: false}
      - {given: {type: beam, M_D: 1 kip-ft, M_L: 9 kip-ft}, expect: true}

  - id: aci318.combinations
    clause: Notes, Factored Loads
    summary: >-
      Strength is checked under each of the seven combinations that the given loads make distinct, with wind and earthquake in both senses.
      Live load is always asked for unless a roof load is given. Any other load of which no effect is given is taken as not acting.
    when: applies(is_combined)
    splits: combination
    into:
      1.4D: dead_may_govern
      1.2D + 1.6L: not applies(has_roof_load) or applies(has_live) and may_relieve
      1.2D + 1.6L + 0.5Lr: applies(has_roof_live) and applies(has_live)
      1.2D + 1.6L + 0.5S: applies(has_snow) and applies(has_live)
      1.2D + 1.6L + 0.5R: applies(has_rain) and applies(has_live)
      1.2D + 1.6Lr: applies(has_roof_live) and (not applies(has_live) or may_relieve)
      1.2D + 1.6Lr + 1.0L: applies(has_roof_live) and applies(has_live)
      1.2D + 1.6Lr + 0.5W: applies(has_roof_live) and applies(has_wind)
      1.2D + 1.6Lr - 0.5W: applies(has_roof_live) and applies(has_wind)
      1.2D + 1.6S: applies(has_snow) and (not applies(has_live) or may_relieve)
      1.2D + 1.6S + 1.0L: applies(has_snow) and applies(has_live)
      1.2D + 1.6S + 0.5W: applies(has_snow) and applies(has_wind)
      1.2D + 1.6S - 0.5W: applies(has_snow) and applies(has_wind)
      1.2D + 1.6R: applies(has_rain) and (not applies(has_live) or may_relieve)
      1.2D + 1.6R + 1.0L: applies(has_rain) and applies(has_live)
      1.2D + 1.6R + 0.5W: applies(has_rain) and applies(has_wind)
      1.2D + 1.6R - 0.5W: applies(has_rain) and applies(has_wind)
      1.2D + 1.0W: applies(has_wind) and (not applies(has_live) or may_relieve) and (not applies(has_roof_load) or may_relieve)
      1.2D - 1.0W: applies(has_wind) and (not applies(has_live) or may_relieve) and (not applies(has_roof_load) or may_relieve)
      1.2D + 1.0W + 0.5Lr: applies(has_wind) and (not applies(has_live) or may_relieve) and applies(has_roof_live)
      1.2D - 1.0W + 0.5Lr: applies(has_wind) and (not applies(has_live) or may_relieve) and applies(has_roof_live)
      1.2D + 1.0W + 0.5S: applies(has_wind) and (not applies(has_live) or may_relieve) and applies(has_snow)
      1.2D - 1.0W + 0.5S: applies(has_wind) and (not applies(has_live) or may_relieve) and applies(has_snow)
      1.2D + 1.0W + 0.5R: applies(has_wind) and (not applies(has_live) or may_relieve) and applies(has_rain)
      1.2D - 1.0W + 0.5R: applies(has_wind) and (not applies(has_live) or may_relieve) and applies(has_rain)
      1.2D + 1.0W + 1.0L: applies(has_wind) and applies(has_live) and (not applies(has_roof_load) or may_relieve)
      1.2D - 1.0W + 1.0L: applies(has_wind) and applies(has_live) and (not applies(has_roof_load) or may_relieve)
      1.2D + 1.0W + 1.0L + 0.5Lr: applies(has_wind) and applies(has_live) and applies(has_roof_live)
      1.2D - 1.0W + 1.0L + 0.5Lr: applies(has_wind) and applies(has_live) and applies(has_roof_live)
      1.2D + 1.0W + 1.0L + 0.5S: applies(has_wind) and applies(has_live) and applies(has_snow)
      1.2D - 1.0W + 1.0L + 0.5S: applies(has_wind) and applies(has_live) and applies(has_snow)
      1.2D + 1.0W + 1.0L + 0.5R: applies(has_wind) and applies(has_live) and applies(has_rain)
      1.2D - 1.0W + 1.0L + 0.5R: applies(has_wind) and applies(has_live) and applies(has_rain)
      1.2D + 1.0E: applies(has_earthquake) and (not applies(has_live) or may_relieve) and (not applies(has_snow) or may_relieve)
      1.2D - 1.0E: applies(has_earthquake) and (not applies(has_live) or may_relieve) and (not applies(has_snow) or may_relieve)
      1.2D + 1.0E + 0.2S: applies(has_earthquake) and (not applies(has_live) or may_relieve) and applies(has_snow)
      1.2D - 1.0E + 0.2S: applies(has_earthquake) and (not applies(has_live) or may_relieve) and applies(has_snow)
      1.2D + 1.0E + 1.0L: applies(has_earthquake) and applies(has_live) and (not applies(has_snow) or may_relieve)
      1.2D - 1.0E + 1.0L: applies(has_earthquake) and applies(has_live) and (not applies(has_snow) or may_relieve)
      1.2D + 1.0E + 1.0L + 0.2S: applies(has_earthquake) and applies(has_live) and applies(has_snow)
      1.2D - 1.0E + 1.0L + 0.2S: applies(has_earthquake) and applies(has_live) and applies(has_snow)
      0.9D + 1.0W: applies(has_wind)
      0.9D - 1.0W: applies(has_wind)
      0.9D + 1.0E: applies(has_earthquake)
      0.9D - 1.0E: applies(has_earthquake)
    examples:
      - given: {type: beam, M_D: 1 kip-ft}
        expect: [1.4D, 1.2D + 1.6L]
      - given: {type: beam, M_D: 1 kip-ft, M_S: 1 kip-ft}
        expect: [1.4D, 1.2D + 1.6S]
      - given: {type: beam, M_D: 1 kip-ft, M_L: 1 kip-ft, M_W: 1 kip-ft}
        expect: [1.4D, 1.2D + 1.6L, 1.2D + 1.0W + 1.0L, 1.2D - 1.0W + 1.0L, 0.9D + 1.0W, 0.9D - 1.0W]
      - given: {type: beam, M_D: 1 kip-ft, M_L: 1 kip-ft, M_S: 1 kip-ft, M_E: 1 kip-ft}
        expect: [1.4D, 1.2D + 1.6L + 0.5S, 1.2D + 1.6S + 1.0L, 1.2D + 1.0E + 1.0L + 0.2S, 1.2D - 1.0E + 1.0L + 0.2S, 0.9D + 1.0E,
                 0.9D - 1.0E]
      - given: {type: column, P_D: 1 kip, P_L: 1 kip, P_Lr: 1 kip, P_S: 1 kip, P_R: 1 kip, P_W: 1 kip, P_E: 1 kip}
        expect: [1.4D, 1.2D + 1.6L, 1.2D + 1.6L + 0.5Lr, 1.2D + 1.6L + 0.5S, 1.2D + 1.6L + 0.5R, 1.2D + 1.6Lr,
                 1.2D + 1.6Lr + 1.0L, 1.2D + 1.6Lr + 0.5W, 1.2D + 1.6Lr - 0.5W, 1.2D + 1.6S, 1.2D + 1.6S + 1.0L,
                 1.2D + 1.6S + 0.5W, 1.2D + 1.6S - 0.5W, 1.2D + 1.6R, 1.2D + 1.6R + 1.0L, 1.2D + 1.6R + 0.5W, 1.2D + 1.6R - 0.5W,
                 1.2D + 1.0W, 1.2D - 1.0W, 1.2D + 1.0W + 0.5Lr, 1.2D - 1.0W + 0.5Lr, 1.2D + 1.0W + 0.5S, 1.2D - 1.0W + 0.5S,
                 1.2D + 1.0W + 0.5R, 1.2D - 1.0W + 0.5R, 1.2D + 1.0W + 1.0L, 1.2D - 1.0W + 1.0L, 1.2D + 1.0W + 1.0L + 0.5Lr,
                 1.2D - 1.0W + 1.0L + 0.5Lr, 1.2D + 1.0W + 1.0L + 0.5S, 1.2D - 1.0W + 1.0L + 0.5S, 1.2D + 1.0W + 1.0L + 0.5R,
                 1.2D - 1.0W + 1.0L + 0.5R, 1.2D + 1.0E, 1.2D - 1.0E, 1.2D + 1.0E + 0.2S, 1.2D - 1.0E + 0.2S, 1.2D + 1.0E + 1.0L,
                 1.2D - 1.0E + 1.0L, 1.2D + 1.0E + 1.0L + 0.2S, 1.2D - 1.0E + 1.0L + 0.2S, 0.9D + 1.0W, 0.9D - 1.0W, 0.9D + 1.0E,
                 0.9D - 1.0E]

  - id: aci318.usual_combination
    clause: Notes, Factored Loads
    summary: Until the design gives enough to choose the combinations, dead and live load stand for them.
    when: applies(is_combined)
    gives: combination
    value: '"1.2D + 1.6L"'
    examples:
      - {given: {type: beam, w_D: 1 kip/ft}, expect: 1.2D + 1.6L}

  - id: aci318.load_factors
    clause: Notes, Factored Loads
    summary: The factors of each strength combination.
    when: applies(is_combined)
    gives: [gamma_D, gamma_L, gamma_roof, gamma_lateral]
    table:
      by: [combination]
      rows:
        - [1.4D, 1.4, 0, 0, 0]
        - [1.2D + 1.6L, 1.2, 1.6, 0, 0]
        - [1.2D + 1.6L + 0.5Lr, 1.2, 1.6, 0.5, 0]
        - [1.2D + 1.6L + 0.5S, 1.2, 1.6, 0.5, 0]
        - [1.2D + 1.6L + 0.5R, 1.2, 1.6, 0.5, 0]
        - [1.2D + 1.6Lr, 1.2, 0, 1.6, 0]
        - [1.2D + 1.6Lr + 1.0L, 1.2, 1.0, 1.6, 0]
        - [1.2D + 1.6Lr + 0.5W, 1.2, 0, 1.6, 0.5]
        - [1.2D + 1.6Lr - 0.5W, 1.2, 0, 1.6, -0.5]
        - [1.2D + 1.6S, 1.2, 0, 1.6, 0]
        - [1.2D + 1.6S + 1.0L, 1.2, 1.0, 1.6, 0]
        - [1.2D + 1.6S + 0.5W, 1.2, 0, 1.6, 0.5]
        - [1.2D + 1.6S - 0.5W, 1.2, 0, 1.6, -0.5]
        - [1.2D + 1.6R, 1.2, 0, 1.6, 0]
        - [1.2D + 1.6R + 1.0L, 1.2, 1.0, 1.6, 0]
        - [1.2D + 1.6R + 0.5W, 1.2, 0, 1.6, 0.5]
        - [1.2D + 1.6R - 0.5W, 1.2, 0, 1.6, -0.5]
        - [1.2D + 1.0W, 1.2, 0, 0, 1.0]
        - [1.2D - 1.0W, 1.2, 0, 0, -1.0]
        - [1.2D + 1.0W + 0.5Lr, 1.2, 0, 0.5, 1.0]
        - [1.2D - 1.0W + 0.5Lr, 1.2, 0, 0.5, -1.0]
        - [1.2D + 1.0W + 0.5S, 1.2, 0, 0.5, 1.0]
        - [1.2D - 1.0W + 0.5S, 1.2, 0, 0.5, -1.0]
        - [1.2D + 1.0W + 0.5R, 1.2, 0, 0.5, 1.0]
        - [1.2D - 1.0W + 0.5R, 1.2, 0, 0.5, -1.0]
        - [1.2D + 1.0W + 1.0L, 1.2, 1.0, 0, 1.0]
        - [1.2D - 1.0W + 1.0L, 1.2, 1.0, 0, -1.0]
        - [1.2D + 1.0W + 1.0L + 0.5Lr, 1.2, 1.0, 0.5, 1.0]
        - [1.2D - 1.0W + 1.0L + 0.5Lr, 1.2, 1.0, 0.5, -1.0]
        - [1.2D + 1.0W + 1.0L + 0.5S, 1.2, 1.0, 0.5, 1.0]
        - [1.2D - 1.0W + 1.0L + 0.5S, 1.2, 1.0, 0.5, -1.0]
        - [1.2D + 1.0W + 1.0L + 0.5R, 1.2, 1.0, 0.5, 1.0]
        - [1.2D - 1.0W + 1.0L + 0.5R, 1.2, 1.0, 0.5, -1.0]
        - [1.2D + 1.0E, 1.2, 0, 0, 1.0]
        - [1.2D - 1.0E, 1.2, 0, 0, -1.0]
        - [1.2D + 1.0E + 0.2S, 1.2, 0, 0.2, 1.0]
        - [1.2D - 1.0E + 0.2S, 1.2, 0, 0.2, -1.0]
        - [1.2D + 1.0E + 1.0L, 1.2, 1.0, 0, 1.0]
        - [1.2D - 1.0E + 1.0L, 1.2, 1.0, 0, -1.0]
        - [1.2D + 1.0E + 1.0L + 0.2S, 1.2, 1.0, 0.2, 1.0]
        - [1.2D - 1.0E + 1.0L + 0.2S, 1.2, 1.0, 0.2, -1.0]
        - [0.9D + 1.0W, 0.9, 0, 0, 1.0]
        - [0.9D - 1.0W, 0.9, 0, 0, -1.0]
        - [0.9D + 1.0E, 0.9, 0, 0, 1.0]
        - [0.9D - 1.0E, 0.9, 0, 0, -1.0]
    examples:
      - {given: {is_combined: true, combination: 1.4D}, expect: {gamma_D: 1.4, gamma_L: 0, gamma_roof: 0, gamma_lateral: 0}}
      - {given: {is_combined: true, combination: 1.2D + 1.6L}, expect: {gamma_D: 1.2, gamma_L: 1.6, gamma_roof: 0, gamma_lateral: 0}}
      - {given: {is_combined: true, combination: 1.2D + 1.6L + 0.5Lr}, expect: {gamma_D: 1.2, gamma_L: 1.6, gamma_roof: 0.5, gamma_lateral: 0}}
      - {given: {is_combined: true, combination: 1.2D + 1.6L + 0.5S}, expect: {gamma_D: 1.2, gamma_L: 1.6, gamma_roof: 0.5, gamma_lateral: 0}}
      - {given: {is_combined: true, combination: 1.2D + 1.6L + 0.5R}, expect: {gamma_D: 1.2, gamma_L: 1.6, gamma_roof: 0.5, gamma_lateral: 0}}
      - {given: {is_combined: true, combination: 1.2D + 1.6Lr}, expect: {gamma_D: 1.2, gamma_L: 0, gamma_roof: 1.6, gamma_lateral: 0}}
      - {given: {is_combined: true, combination: 1.2D + 1.6Lr + 1.0L}, expect: {gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 1.6, gamma_lateral: 0}}
      - {given: {is_combined: true, combination: 1.2D + 1.6Lr + 0.5W}, expect: {gamma_D: 1.2, gamma_L: 0, gamma_roof: 1.6, gamma_lateral: 0.5}}
      - {given: {is_combined: true, combination: 1.2D + 1.6Lr - 0.5W}, expect: {gamma_D: 1.2, gamma_L: 0, gamma_roof: 1.6, gamma_lateral: -0.5}}
      - {given: {is_combined: true, combination: 1.2D + 1.6S}, expect: {gamma_D: 1.2, gamma_L: 0, gamma_roof: 1.6, gamma_lateral: 0}}
      - {given: {is_combined: true, combination: 1.2D + 1.6S + 1.0L}, expect: {gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 1.6, gamma_lateral: 0}}
      - {given: {is_combined: true, combination: 1.2D + 1.6S + 0.5W}, expect: {gamma_D: 1.2, gamma_L: 0, gamma_roof: 1.6, gamma_lateral: 0.5}}
      - {given: {is_combined: true, combination: 1.2D + 1.6S - 0.5W}, expect: {gamma_D: 1.2, gamma_L: 0, gamma_roof: 1.6, gamma_lateral: -0.5}}
      - {given: {is_combined: true, combination: 1.2D + 1.6R}, expect: {gamma_D: 1.2, gamma_L: 0, gamma_roof: 1.6, gamma_lateral: 0}}
      - {given: {is_combined: true, combination: 1.2D + 1.6R + 1.0L}, expect: {gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 1.6, gamma_lateral: 0}}
      - {given: {is_combined: true, combination: 1.2D + 1.6R + 0.5W}, expect: {gamma_D: 1.2, gamma_L: 0, gamma_roof: 1.6, gamma_lateral: 0.5}}
      - {given: {is_combined: true, combination: 1.2D + 1.6R - 0.5W}, expect: {gamma_D: 1.2, gamma_L: 0, gamma_roof: 1.6, gamma_lateral: -0.5}}
      - {given: {is_combined: true, combination: 1.2D + 1.0W}, expect: {gamma_D: 1.2, gamma_L: 0, gamma_roof: 0, gamma_lateral: 1.0}}
      - {given: {is_combined: true, combination: 1.2D - 1.0W}, expect: {gamma_D: 1.2, gamma_L: 0, gamma_roof: 0, gamma_lateral: -1.0}}
      - {given: {is_combined: true, combination: 1.2D + 1.0W + 0.5Lr}, expect: {gamma_D: 1.2, gamma_L: 0, gamma_roof: 0.5, gamma_lateral: 1.0}}
      - {given: {is_combined: true, combination: 1.2D - 1.0W + 0.5Lr}, expect: {gamma_D: 1.2, gamma_L: 0, gamma_roof: 0.5, gamma_lateral: -1.0}}
      - {given: {is_combined: true, combination: 1.2D + 1.0W + 0.5S}, expect: {gamma_D: 1.2, gamma_L: 0, gamma_roof: 0.5, gamma_lateral: 1.0}}
      - {given: {is_combined: true, combination: 1.2D - 1.0W + 0.5S}, expect: {gamma_D: 1.2, gamma_L: 0, gamma_roof: 0.5, gamma_lateral: -1.0}}
      - {given: {is_combined: true, combination: 1.2D + 1.0W + 0.5R}, expect: {gamma_D: 1.2, gamma_L: 0, gamma_roof: 0.5, gamma_lateral: 1.0}}
      - {given: {is_combined: true, combination: 1.2D - 1.0W + 0.5R}, expect: {gamma_D: 1.2, gamma_L: 0, gamma_roof: 0.5, gamma_lateral: -1.0}}
      - {given: {is_combined: true, combination: 1.2D + 1.0W + 1.0L}, expect: {gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 0, gamma_lateral: 1.0}}
      - {given: {is_combined: true, combination: 1.2D - 1.0W + 1.0L}, expect: {gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 0, gamma_lateral: -1.0}}
      - {given: {is_combined: true, combination: 1.2D + 1.0W + 1.0L + 0.5Lr}, expect: {gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 0.5, gamma_lateral: 1.0}}
      - {given: {is_combined: true, combination: 1.2D - 1.0W + 1.0L + 0.5Lr}, expect: {gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 0.5, gamma_lateral: -1.0}}
      - {given: {is_combined: true, combination: 1.2D + 1.0W + 1.0L + 0.5S}, expect: {gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 0.5, gamma_lateral: 1.0}}
      - {given: {is_combined: true, combination: 1.2D - 1.0W + 1.0L + 0.5S}, expect: {gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 0.5, gamma_lateral: -1.0}}
      - {given: {is_combined: true, combination: 1.2D + 1.0W + 1.0L + 0.5R}, expect: {gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 0.5, gamma_lateral: 1.0}}
      - {given: {is_combined: true, combination: 1.2D - 1.0W + 1.0L + 0.5R}, expect: {gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 0.5, gamma_lateral: -1.0}}
      - {given: {is_combined: true, combination: 1.2D + 1.0E}, expect: {gamma_D: 1.2, gamma_L: 0, gamma_roof: 0, gamma_lateral: 1.0}}
      - {given: {is_combined: true, combination: 1.2D - 1.0E}, expect: {gamma_D: 1.2, gamma_L: 0, gamma_roof: 0, gamma_lateral: -1.0}}
      - {given: {is_combined: true, combination: 1.2D + 1.0E + 0.2S}, expect: {gamma_D: 1.2, gamma_L: 0, gamma_roof: 0.2, gamma_lateral: 1.0}}
      - {given: {is_combined: true, combination: 1.2D - 1.0E + 0.2S}, expect: {gamma_D: 1.2, gamma_L: 0, gamma_roof: 0.2, gamma_lateral: -1.0}}
      - {given: {is_combined: true, combination: 1.2D + 1.0E + 1.0L}, expect: {gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 0, gamma_lateral: 1.0}}
      - {given: {is_combined: true, combination: 1.2D - 1.0E + 1.0L}, expect: {gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 0, gamma_lateral: -1.0}}
      - {given: {is_combined: true, combination: 1.2D + 1.0E + 1.0L + 0.2S}, expect: {gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 0.2, gamma_lateral: 1.0}}
      - {given: {is_combined: true, combination: 1.2D - 1.0E + 1.0L + 0.2S}, expect: {gamma_D: 1.2, gamma_L: 1.0, gamma_roof: 0.2, gamma_lateral: -1.0}}
      - {given: {is_combined: true, combination: 0.9D + 1.0W}, expect: {gamma_D: 0.9, gamma_L: 0, gamma_roof: 0, gamma_lateral: 1.0}}
      - {given: {is_combined: true, combination: 0.9D - 1.0W}, expect: {gamma_D: 0.9, gamma_L: 0, gamma_roof: 0, gamma_lateral: -1.0}}
      - {given: {is_combined: true, combination: 0.9D + 1.0E}, expect: {gamma_D: 0.9, gamma_L: 0, gamma_roof: 0, gamma_lateral: 1.0}}
      - {given: {is_combined: true, combination: 0.9D - 1.0E}, expect: {gamma_D: 0.9, gamma_L: 0, gamma_roof: 0, gamma_lateral: -1.0}}

  - id: aci318.loads_acting
    clause: Notes, Factored Loads
    summary: The loads that each combination holds. Only their effects are needed for it.
    when: applies(is_combined)
    gives: loads_acting
    table:
      by: [combination]
      rows:
        - [[1.4D], '"D"']
        - [[1.2D + 1.6L], '"D + L"']
        - [[1.2D + 1.6L + 0.5Lr, 1.2D + 1.6Lr + 1.0L], '"D + L + Lr"']
        - [[1.2D + 1.6L + 0.5S, 1.2D + 1.6S + 1.0L], '"D + L + S"']
        - [[1.2D + 1.6L + 0.5R, 1.2D + 1.6R + 1.0L], '"D + L + R"']
        - [[1.2D + 1.6Lr], '"D + Lr"']
        - [[1.2D + 1.6Lr + 0.5W, 1.2D + 1.6Lr - 0.5W, 1.2D + 1.0W + 0.5Lr, 1.2D - 1.0W + 0.5Lr], '"D + Lr + W"']
        - [[1.2D + 1.6S], '"D + S"']
        - [[1.2D + 1.6S + 0.5W, 1.2D + 1.6S - 0.5W, 1.2D + 1.0W + 0.5S, 1.2D - 1.0W + 0.5S], '"D + S + W"']
        - [[1.2D + 1.6R], '"D + R"']
        - [[1.2D + 1.6R + 0.5W, 1.2D + 1.6R - 0.5W, 1.2D + 1.0W + 0.5R, 1.2D - 1.0W + 0.5R], '"D + R + W"']
        - [[1.2D + 1.0W, 1.2D - 1.0W, 0.9D + 1.0W, 0.9D - 1.0W], '"D + W"']
        - [[1.2D + 1.0W + 1.0L, 1.2D - 1.0W + 1.0L], '"D + L + W"']
        - [[1.2D + 1.0W + 1.0L + 0.5Lr, 1.2D - 1.0W + 1.0L + 0.5Lr], '"D + L + Lr + W"']
        - [[1.2D + 1.0W + 1.0L + 0.5S, 1.2D - 1.0W + 1.0L + 0.5S], '"D + L + S + W"']
        - [[1.2D + 1.0W + 1.0L + 0.5R, 1.2D - 1.0W + 1.0L + 0.5R], '"D + L + R + W"']
        - [[1.2D + 1.0E, 1.2D - 1.0E, 0.9D + 1.0E, 0.9D - 1.0E], '"D + E"']
        - [[1.2D + 1.0E + 0.2S, 1.2D - 1.0E + 0.2S], '"D + S + E"']
        - [[1.2D + 1.0E + 1.0L, 1.2D - 1.0E + 1.0L], '"D + L + E"']
        - [[1.2D + 1.0E + 1.0L + 0.2S, 1.2D - 1.0E + 1.0L + 0.2S], '"D + L + S + E"']
    examples:
      - {given: {is_combined: true, combination: 1.4D}, expect: D}
      - {given: {is_combined: true, combination: 1.2D + 1.6L}, expect: D + L}
      - {given: {is_combined: true, combination: 1.2D + 1.6L + 0.5Lr}, expect: D + L + Lr}
      - {given: {is_combined: true, combination: 1.2D + 1.6L + 0.5S}, expect: D + L + S}
      - {given: {is_combined: true, combination: 1.2D + 1.6L + 0.5R}, expect: D + L + R}
      - {given: {is_combined: true, combination: 1.2D + 1.6Lr}, expect: D + Lr}
      - {given: {is_combined: true, combination: 1.2D + 1.6Lr + 0.5W}, expect: D + Lr + W}
      - {given: {is_combined: true, combination: 1.2D + 1.6S}, expect: D + S}
      - {given: {is_combined: true, combination: 1.2D + 1.6S + 0.5W}, expect: D + S + W}
      - {given: {is_combined: true, combination: 1.2D + 1.6R}, expect: D + R}
      - {given: {is_combined: true, combination: 1.2D + 1.6R + 0.5W}, expect: D + R + W}
      - {given: {is_combined: true, combination: 1.2D + 1.0W}, expect: D + W}
      - {given: {is_combined: true, combination: 1.2D + 1.0W + 1.0L}, expect: D + L + W}
      - {given: {is_combined: true, combination: 1.2D + 1.0W + 1.0L + 0.5Lr}, expect: D + L + Lr + W}
      - {given: {is_combined: true, combination: 1.2D + 1.0W + 1.0L + 0.5S}, expect: D + L + S + W}
      - {given: {is_combined: true, combination: 1.2D + 1.0W + 1.0L + 0.5R}, expect: D + L + R + W}
      - {given: {is_combined: true, combination: 1.2D + 1.0E}, expect: D + E}
      - {given: {is_combined: true, combination: 1.2D + 1.0E + 0.2S}, expect: D + S + E}
      - {given: {is_combined: true, combination: 1.2D + 1.0E + 1.0L}, expect: D + L + E}
      - {given: {is_combined: true, combination: 1.2D + 1.0E + 1.0L + 0.2S}, expect: D + L + S + E}
