# yaml-language-server: $schema=../schemas/rules.schema.json
# Which face is in tension, and which checks a load case takes part in.
quantities:
  sags: {label: A moment pulls on the bottom, dimension: flag}
  hogs: {label: A moment pulls on the top, dimension: flag}
  face_sign: {label: Sign of a moment that pulls on this face, symbol: σ, dimension: count}
  service_sign: {label: Sign of the face that a service case checks, symbol: σ_s, dimension: count}
  M_u_served: {label: Factored moment that has service moments beside it, symbol: "M_u,s", dimension: moment, per_strip: true}
  factored_cases: {label: This case has a factored moment (1) or not (0), symbol: n_M, dimension: count}
  shear_cases: {label: This case gives a factored shear (1) or not (0), symbol: n_V, dimension: count}
  service_cases: {label: This case has a service moment (1) or not (0), symbol: n_s, dimension: count}
  at_shear: {label: Shear is checked in this case, dimension: flag}
  M_noise: {label: Moment taken as nil, symbol: M_nil, dimension: moment}

rules:
  - id: mechanics.negligible_moment
    clause: Statics
    summary: Analysis programs print a tiny moment at a pinned end. Its sign does not call for bars on the other face.
    when: type in members_in_bending
    gives: M_noise
    value: 1 lb * 1 ft
    examples:
      - {given: {type: beam}, expect: 12 lb-in}

  - id: mechanics.sags
    clause: Statics
    summary: The bottom is in tension if the factored moment or any service moment is positive.
    when: type in members_in_bending
    gives: sags
    value: >-
      applies(M_u) and M_u > M_noise or applies(M_s) and M_s > M_noise or applies(M_D) and M_D > M_noise
      or given(M_sus) and M_sus > M_noise or given(M_fatigue) and M_fatigue > M_noise
    examples:
      - {given: &hogging {type: beam, M_u: -9 kip-ft, M_s: -6 kip-ft, M_D: -4 kip-ft, M_sus: -5 kip-ft, M_fatigue: -1 kip-ft}, expect: false}
      - {given: {<<: *hogging, M_s: 1 kip-ft}, expect: true}

  - id: mechanics.hogs
    clause: Statics
    summary: The top is in tension if the factored moment or any service moment is negative.
    when: type in members_in_bending
    gives: hogs
    value: >-
      applies(M_u) and M_u < -M_noise or applies(M_s) and M_s < -M_noise or applies(M_D) and M_D < -M_noise
      or given(M_sus) and M_sus < -M_noise or given(M_fatigue) and M_fatigue < -M_noise
    examples:
      - {given: &sagging {type: beam, M_u: 9 kip-ft, M_s: 6 kip-ft, M_D: 4 kip-ft, M_sus: 5 kip-ft, M_fatigue: 1 kip-ft}, expect: false}
      - {given: {<<: *sagging, M_u: -1 kip-ft}, expect: true}

  - id: mechanics.faces
    clause: Statics
    summary: Each face that some moment pulls on is checked with its own bars.
    when: type in members_in_bending and not (applies(purpose) and purpose != "any")
    splits: face
    into: {bottom: sags, top: hogs}
    examples:
      - {given: *sagging, expect: [bottom]}
      - {given: {<<: *sagging, purpose: any}, expect: [bottom]}
      - {given: {<<: *sagging, M_u: -1 kip-ft}, expect: [bottom, top]}

  - id: mechanics.likely_face
    clause: Statics
    summary: Where the moments are nil or not all known, the face follows those that are given, and then the bars that are.
    when: type in members_in_bending
    gives: face
    cases:
      - {when: given(M_u) and M_u > M_noise, value: '"bottom"'}
      - {when: given(M_u) and M_u < -M_noise, value: '"top"'}
      - {when: given(M_sus) and M_sus > M_noise or given(M_s) and M_s > M_noise or given(M_D) and M_D > M_noise, value: '"bottom"'}
      - {when: given(M_sus) and M_sus < -M_noise or given(M_s) and M_s < -M_noise or given(M_D) and M_D < -M_noise, value: '"top"'}
      - {when: given(support) and applies(location) and location == "support", value: '"top"'}
      - {when: given(top_bars) and not is_none(top_bars) and (not given(bars) or is_none(bars)), value: '"top"'}
      - otherwise: '"bottom"'
    examples:
      - {given: *sagging, expect: bottom}
      - {given: *hogging, expect: top}
      - {given: {type: beam, top_bars: "2 #5", M_sus: 1 kip-ft}, expect: bottom}
      - {given: {type: beam, M_sus: -1 kip-ft, M_s: -1 kip-ft, M_D: -1 kip-ft}, expect: top}
      - {given: {type: beam, M_sus: -1 kip-ft}, expect: top}
      - {given: {type: beam, M_s: -1 kip-ft}, expect: top}
      - {given: {type: beam, M_D: -1 kip-ft}, expect: top}
      - {given: {type: beam, support: cantilever, w_D: 1 kip/ft}, expect: top}
      - {given: {type: beam, M_u: 0 kip-ft, top_bars: "2 #5"}, expect: top}
      - {given: {type: beam, M_u: 0 kip-ft, top_bars: "2 #5", bars: "3 #8"}, expect: bottom}

  - id: mechanics.face_sign
    clause: Statics
    summary: Positive moment pulls on the bottom.
    when: type in members_in_bending
    gives: face_sign
    table: {by: [face], rows: [[bottom, 1], [top, -1]]}
    examples:
      - {given: *sagging, expect: 1}
      - {given: *hogging, expect: -1}

  - id: mechanics.factored_cases
    clause: Statics
    summary: Marks the load cases that have a factored moment.
    when: type in members_in_bending
    gives: factored_cases
    cases:
      - {when: applies(M_u), value: 1}
      - otherwise: 0
    examples:
      - {given: *sagging, expect: 1}
      - {given: {type: beam}, expect: 0}

  - id: mechanics.at_strength
    clause: Statics
    summary: >-
      Strength is checked on the face that the factored moment pulls on.
      A case with service moments alone needs no factored loads if another case has them.
    when: type in members_in_bending
    gives: at_strength
    cases:
      - {when: applies(purpose), value: 'purpose in ["peak", "zone", "any"]'}
      - {when: needs_analysis and not applies(M_u), value: false}
      - {when: not (given(M_s) or given(M_sus) or given(M_fatigue) or applies(M_D)), value: true}
      - {when: applies(M_u), value: face_sign * M_u >= -M_noise}
      - otherwise: applies(V_u) or given(V_punch) or max_over_cases(factored_cases) == 0
    examples:
      - {given: {type: beam}, expect: true}
      - {given: {<<: *sagging, face: top}, expect: false}
      - {given: {<<: *sagging, face: bottom}, expect: true}
      - {given: {type: beam, M_s: 5 kip-ft}, expect: true}
      - {given: {type: beam, M_s: 5 kip-ft, factored_cases: 1}, expect: false}
      - {given: {type: beam, purpose: peak}, expect: true}
      - {given: {type: beam, purpose: shear}, expect: false}
      - {given: {type: beam, needs_analysis: true}, expect: false}

  - id: mechanics.shear_cases
    clause: Statics
    summary: Marks the load cases that give a factored shear.
    when: type in members_in_bending
    gives: shear_cases
    cases:
      - {when: given(V_u), value: 1}
      - otherwise: 0
    examples:
      - {given: {type: beam, V_u: 1 kip}, expect: 1}
      - {given: {type: beam}, expect: 0}

  - id: mechanics.at_shear
    clause: Statics
    summary: Shear goes with strength. A case of dead and live moments alone needs no shear if another case gives the factored shear.
    when: type in members_in_bending
    gives: at_shear
    cases:
      - {when: applies(purpose), value: 'purpose in ["shear", "any"]'}
      - {when: needs_analysis, value: applies(V_u)}
      - otherwise: >-
          at_strength and (applies(V_u) or given(M_u) or not given(M_D) or applies(has_roof_load) or applies(has_wind)
          or applies(has_earthquake) or applies(has_soil) or applies(has_fluid) or max_over_cases(shear_cases) == 0)
    examples:
      - {given: &unfactored {type: beam, M_D: 5 kip-ft, M_L: 2 kip-ft}, expect: true}
      - {given: {<<: *unfactored, shear_cases: 1}, expect: false}
      - {given: {type: beam, purpose: shear}, expect: true}
      - {given: {type: beam, needs_analysis: true}, expect: false}

  - id: mechanics.service_cases
    clause: Statics
    summary: Marks the load cases that have a service or sustained moment.
    when: type in members_in_bending
    gives: service_cases
    cases:
      - {when: applies(M_s) or applies(M_sus), value: 1}
      - otherwise: 0
    examples:
      - {given: *sagging, expect: 1}
      - {given: {type: beam}, expect: 0}

  - id: mechanics.service_sign
    clause: Statics
    summary: Marks the load cases that are service cases, with no factored moment given, by the face that they check.
    when: type in members_in_bending
    gives: service_sign
    cases:
      - {when: (applies(M_s) or applies(M_sus)) and not given(M_u), value: face_sign}
      - otherwise: 0
    examples:
      - {given: {type: beam, M_s: -5 kip-ft}, expect: -1}
      - {given: *hogging, expect: 0}

  - id: mechanics.served_moment
    clause: Statics
    summary: Marks the factored moments that come with their own service moments.
    when: type in members_in_bending
    gives: M_u_served
    cases:
      - {when: (applies(M_s) or applies(M_sus)) and given(M_u), value: M_u}
      - otherwise: 0
    examples:
      - {given: *hogging, expect: -9 kip-ft}
      - {given: {type: beam, M_u: 9 kip-ft}, expect: 0 kip-ft}

  - id: mechanics.at_service
    clause: Statics
    summary: >-
      A case with factored loads alone needs no service moments if the same face has them in a service case,
      or beside a factored moment at least as great, or if the member has them elsewhere and this load would not crack it.
    when: type in members_in_bending
    gives: at_service
    cases:
      - {when: applies(purpose), value: 'purpose in ["service", "any"]'}
      - {when: applies(M_s) or applies(M_sus) or given(M_fatigue) and not needs_analysis, value: true}
      - {when: needs_analysis or not given(M_u), value: not needs_analysis}
      - when: applies(would_crack) and not would_crack and max_over_cases(service_cases) > 0
        value: false
      - {when: face == "bottom", value: max_over_cases(service_sign) < 1 and M_u > max_over_cases(M_u_served)}
      - otherwise: min_over_cases(service_sign) > -1 and M_u < min_over_cases(M_u_served)
    examples:
      - {given: *sagging, expect: true}
      - {given: {type: beam, M_u: 9 kip-ft}, expect: true}
      - {given: {type: beam, M_u: 9 kip-ft, service_sign: 1}, expect: false}
      - {given: {type: beam, M_u: 9 kip-ft, M_u_served: 9 kip-ft}, expect: false}
      - {given: {type: beam, M_u: -9 kip-ft}, expect: true}
      - {given: {type: beam, M_u: -9 kip-ft, service_sign: -1}, expect: false}
      - {given: {type: beam, purpose: service}, expect: true}
      - {given: {type: beam, needs_analysis: true}, expect: false}
      - {given: &slight {type: beam, M_u: -4 kip-ft, would_crack: false, service_cases: 1}, expect: false}
      - {given: {<<: *slight, service_cases: 0}, expect: true}
