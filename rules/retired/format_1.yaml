# yaml-language-server: $schema=../schemas/rules.schema.json
# Names of format 1 that the shipped rules no longer use. They are kept because stored packs and claims may name them,
# and are worked out only then. A rule here for a living quantity is loaded only if a pack gives the old name that it uses.
renamed:
  aci318.given_axial_force: aci318.given_axial

quantities:
  is_combined: {label: Unfactored loads are to be combined, dimension: flag}
  loads_acting:
    label: Loads in the combination
    dimension: choice
    choices: [D, D + L + Lr + W, D + L + S + W, D + L + R + W, D + L + S + E, D + L + Lr, D + L + S, D + L + R, D + Lr + W, D + S + W, D + R + W, D + L + W, D + S + E, D + L + E, D + L, D + Lr, D + S, D + R, D + W, D + E]
  gamma_roof: {label: "Factor on roof live, snow or rain load", symbol: γ_r, dimension: number}
  gamma_lateral: {label: Factor on wind or earthquake load, symbol: γ_h, dimension: number}
  M_transient: {label: Moment of the live and roof loads, symbol: M_tr, dimension: moment, per_strip: true}

rules:
  - id: aci318.is_combined
    clause: Notes, Factored Loads
    summary: Unfactored loads are combined.
    when: loads_are_given_by_kind
    gives: is_combined
    value: true
    examples:
      - {given: {M_D: 5 kip-ft}, expect: true}

  - id: aci318.loads_acting
    clause: Notes, Factored Loads
    summary: The loads that the combination holds, but for soil and fluid.
    when: applies(combination)
    gives: loads_acting
    cases:
      - {when: live_is_asked_for and roof_live_is_asked_for and wind_is_asked_for, value: D + L + Lr + W}
      - {when: live_is_asked_for and snow_is_asked_for and wind_is_asked_for, value: D + L + S + W}
      - {when: live_is_asked_for and rain_is_asked_for and wind_is_asked_for, value: D + L + R + W}
      - {when: live_is_asked_for and snow_is_asked_for and earthquake_is_asked_for, value: D + L + S + E}
      - {when: live_is_asked_for and roof_live_is_asked_for, value: D + L + Lr}
      - {when: live_is_asked_for and snow_is_asked_for, value: D + L + S}
      - {when: live_is_asked_for and rain_is_asked_for, value: D + L + R}
      - {when: roof_live_is_asked_for and wind_is_asked_for, value: D + Lr + W}
      - {when: snow_is_asked_for and wind_is_asked_for, value: D + S + W}
      - {when: rain_is_asked_for and wind_is_asked_for, value: D + R + W}
      - {when: live_is_asked_for and wind_is_asked_for, value: D + L + W}
      - {when: snow_is_asked_for and earthquake_is_asked_for, value: D + S + E}
      - {when: live_is_asked_for and earthquake_is_asked_for, value: D + L + E}
      - {when: live_is_asked_for, value: D + L}
      - {when: roof_live_is_asked_for, value: D + Lr}
      - {when: snow_is_asked_for, value: D + S}
      - {when: rain_is_asked_for, value: D + R}
      - {when: wind_is_asked_for, value: D + W}
      - {when: earthquake_is_asked_for, value: D + E}
      - otherwise: D
    examples:
      - {given: {combination: D + L + Lr + W}, expect: D + L + Lr + W}
      - {given: {combination: D + L + S + W}, expect: D + L + S + W}
      - {given: {combination: D + L + R + W}, expect: D + L + R + W}
      - {given: {combination: D + L + S + E}, expect: D + L + S + E}
      - {given: {combination: D + L + Lr}, expect: D + L + Lr}
      - {given: {combination: D + L + S}, expect: D + L + S}
      - {given: {combination: D + L + R}, expect: D + L + R}
      - {given: {combination: D + Lr + W}, expect: D + Lr + W}
      - {given: {combination: D + S + W}, expect: D + S + W}
      - {given: {combination: D + R + W}, expect: D + R + W}
      - {given: {combination: D + L + W}, expect: D + L + W}
      - {given: {combination: D + S + E}, expect: D + S + E}
      - {given: {combination: D + L + E}, expect: D + L + E}
      - {given: {combination: D + L}, expect: D + L}
      - {given: {combination: D + Lr}, expect: D + Lr}
      - {given: {combination: D + S}, expect: D + S}
      - {given: {combination: D + R}, expect: D + R}
      - {given: {combination: D + W}, expect: D + W}
      - {given: {combination: D + E}, expect: D + E}
      - {given: {combination: D}, expect: D}

  - id: aci318.load_factors.gamma_roof
    clause: Notes, Factored Loads
    summary: The factor on whichever roof load the combination holds.
    when: applies(combination)
    gives: gamma_roof
    value: factor(combination, "Lr") + factor(combination, "S") + factor(combination, "R")
    examples:
      - {given: {combination: 1.2D + 1.6L + 0.5S}, expect: 0.5}

  - id: aci318.load_factors.gamma_lateral
    clause: Notes, Factored Loads
    summary: The factor on whichever of wind and earthquake the combination holds.
    when: applies(combination)
    gives: gamma_lateral
    value: factor(combination, "W") + factor(combination, "E")
    examples:
      - {given: {combination: 0.9D - 1.0W}, expect: -1}

  - id: mechanics.transient_moment
    clause: Statics
    summary: The service moment of the live and roof loads.
    when: applies(M_D) or applies(M_L)
    gives: M_transient
    value: sum(gamma_s_L * M_L, gamma_s_Lr * M_Lr, gamma_s_S * M_S, gamma_s_R * M_R)
    examples:
      - {given: {M_D: 1 kip-ft, M_L: 2 kip-ft, M_S: 4 kip-ft, combination: 1.2D + 1.6L + 0.5S}, expect: 6 kip-ft}

  - id: aci318.amended_roof_factor.gamma_<k>
    only: [Lr, S, R]
    clause: Notes, Factored Loads
    summary: The factor on <kind label> is the one that a pack gives for any roof load.
    when: <kind>_is_asked_for
    overrides: aci318.load_factors.gamma_<k>
    gives: gamma_<k>
    value: gamma_roof
    examples:
      - {given: {combination: 1.6<k>, gamma_roof: 1.7}, expect: 1.7}

  - id: aci318.amended_lateral_factor.gamma_<k>
    only: [W, E]
    clause: Notes, Factored Loads
    summary: The factor on <kind label> is the one that a pack gives for wind or earthquake.
    when: <kind>_is_asked_for
    overrides: aci318.load_factors.gamma_<k>
    gives: gamma_<k>
    value: gamma_lateral
    examples:
      - {given: {combination: 1.0<k>, gamma_lateral: 1.3}, expect: 1.3}

  - id: mechanics.amended_service_moment
    clause: Statics
    summary: The service moment is that of the permanent loads and the transient moment that a pack gives.
    when: applies(M_transient)
    overrides: mechanics.service_moment
    gives: M_s
    value: M_D + M_transient + sum(gamma_s_H * M_H, gamma_s_F * M_F)
    examples:
      - {given: {M_D: 1 kip-ft, M_transient: 2 kip-ft}, expect: 3 kip-ft}

  - id: mechanics.amended_sustained_moment
    clause: Statics
    summary: The sustained moment takes the lasting part of the transient moment that a pack gives.
    when: applies(M_transient)
    overrides: mechanics.sustained_moment
    gives: M_sus
    value: M_D + sum(M_transient * sustained_live, gamma_s_H * M_H, gamma_s_F * M_F)
    examples:
      - {given: {M_D: 1 kip-ft, M_transient: 2 kip-ft, sustained_live: 0.5}, expect: 2 kip-ft}
