# yaml-language-server: $schema=../schemas/rules.schema.json
# The design's loads against each other, so that no figure in it can hide another. The 1 % is for rounding.
quantities:
  M_u_implied: {label: Least factored moment that the service loads imply, symbol: "M_u,min", dimension: moment, per_strip: true}
  M_u_greatest: {label: Greatest factored moment of any case, symbol: "M_u,max", dimension: moment, per_strip: true}
  V_u_greatest: {label: Greatest factored shear of any case, symbol: "V_u,max", dimension: force, per_strip: true}

rules:
  - id: aci318.implied_moment
    clause: Notes, Factored Loads
    summary: The factored moment is at least that of the gravity combinations, and is never less than the service moment.
    when: >-
      (given(M_s) or given(M_sus) or applies(M_D)
      and (given(M_u) or given(w_u) or given(q_u) or type == "footing" and given(P_u) or not applies(M_u)))
      and type != "slab_on_ground"
    gives: M_u_implied
    cases:
      - {when: type in columns_and_walls and given(M_D) and given(M_L), value: "max(1.4 * abs(M_D), abs(1.2 * M_D + 1.6 * M_L))"}
      - {when: type in columns_and_walls and given(M_D), value: 1.4 * abs(M_D)}
      - {when: type in columns_and_walls and given(M_s), value: abs(M_s)}
      - {when: type in columns_and_walls, value: abs(M_sus)}
      - when: applies(M_D) and applies(M_L) and given(M_s)
        value: max(1.4 * face_sign * M_D, face_sign * (1.2 * M_D + 1.6 * M_L), face_sign * M_s)
      - {when: applies(M_D) and applies(M_L), value: "max(1.4 * face_sign * M_D, face_sign * (1.2 * M_D + 1.6 * M_L))"}
      - {when: applies(M_D) and given(M_s), value: "max(1.4 * face_sign * M_D, face_sign * M_s)"}
      - {when: applies(M_D), value: 1.4 * face_sign * M_D}
      - {when: given(M_s), value: face_sign * M_s}
      - otherwise: face_sign * M_sus
    examples:
      - {given: &column {type: column, M_u: 20 kip-ft, M_D: -10 kip-ft, M_L: -5 kip-ft}, expect: 20 kip-ft}
      - {given: {<<: *column, M_L: 0 kip-ft}, expect: 14 kip-ft}
      - {given: {type: wall, M_u: 20 kip-ft, M_D: 10 kip-ft}, expect: 14 kip-ft}
      - {given: {type: wall, M_u: 20 kip-ft, M_s: -10 kip-ft}, expect: 10 kip-ft}
      - {given: {type: wall, M_u: 20 kip-ft, M_sus: -8 kip-ft}, expect: 8 kip-ft}
      - {given: &beam {type: beam, M_u: 20 kip-ft, M_D: 10 kip-ft, M_L: 5 kip-ft}, expect: 20 kip-ft}
      - {given: {<<: *beam, M_L: 0 kip-ft}, expect: 14 kip-ft}
      - {given: {<<: *beam, M_s: 15 kip-ft}, expect: 20 kip-ft}
      - {given: {<<: *beam, M_s: 10 kip-ft, M_L: 0 kip-ft}, expect: 14 kip-ft}
      - {given: {type: beam, M_u: 20 kip-ft, M_D: 10 kip-ft, M_s: 12 kip-ft}, expect: 14 kip-ft}
      - {given: {type: beam, M_u: 20 kip-ft, M_D: 10 kip-ft}, expect: 14 kip-ft}
      - {given: {type: beam, M_u: -20 kip-ft, M_s: -12 kip-ft}, expect: 12 kip-ft}
      - {given: {type: footing, P_u: 20 kip, face: bottom, M_sus: 8 kip-ft}, expect: 8 kip-ft}
      - {given: {type: beam, P_u: 20 kip, M_D: 10 kip-ft, M_L: 5 kip-ft}, expect: not_applicable}

  - id: aci318.greatest_moment
    clause: Notes, Factored Loads
    summary: The greatest factored moment of any of the member's cases, on this face if it has faces.
    when: applies(M_u_implied) or applies(M_u_uniform) and (given(M_u) or applies(combines_moments))
    gives: M_u_greatest
    cases:
      - {when: type in columns_and_walls, value: "max(max_over_cases(M_u), -min_over_cases(M_u))"}
      - {when: face == "bottom", value: max_over_cases(M_u)}
      - otherwise: -min_over_cases(M_u)
    examples:
      - {given: {<<: *column, M_u: -20 kip-ft}, expect: 20 kip-ft}
      - {given: *beam, expect: 20 kip-ft}
      - {given: {<<: *beam, face: top}, expect: -20 kip-ft}

  - id: aci318.given_moment
    clause: Notes, Factored Loads
    standing: assumption
    note: &comparison No text asks for this comparison. It keeps one of the design's figures from hiding another.
    summary: A factored moment that the design gives is not less than its own service loads cause.
    when: applies(M_u_implied) and M_u_implied > 1 lb * 1 ft
    check: loads.moment
    title: Factored moment against the service loads
    require: M_u_greatest >= 0.99 * M_u_implied
    otherwise: review
    remedy: Correct the factored moment, or explain why it is less than the service loads give.
    examples:
      - {given: {<<: *beam, M_u: 19.85 kip-ft}, expect: pass}
      - {given: {<<: *beam, M_u: 19.7 kip-ft}, expect: review}
      - {given: {<<: *beam, M_u_implied: 12.5 lb-in}, expect: pass}
      - {given: {<<: *beam, M_u_implied: 12 lb-in}, expect: not_applicable}

  - id: aci318.given_service_moment
    clause: "24.2"
    standing: assumption
    note: *comparison
    summary: A service or sustained moment that the design gives is not less than its own dead and live loads cause.
    when: (given(M_s) or given(M_sus) and given(sustained_live)) and applies(M_D) and applies(M_L)
    check: loads.service
    title: Service moment against the dead and live loads
    require: >-
      (not given(M_s) or M_s * (M_D + M_L) >= 0.99 * (M_D + M_L)^2)
      and (not given(M_sus) or not given(sustained_live) or M_sus * (M_D + sustained_live * M_L) >= 0.99 * (M_D + sustained_live * M_L)^2)
    otherwise: review
    remedy: Correct the service moment, or explain why it is less than the dead and live loads give.
    examples:
      - {given: &service {<<: *beam, M_s: 14.9 kip-ft, M_sus: 10.95 kip-ft, sustained_live: 0.2}, expect: pass}
      - {given: {<<: *service, M_s: 14.8 kip-ft}, expect: review}
      - {given: {<<: *service, M_sus: 10.8 kip-ft}, expect: review}

  - id: aci318.light_service_moment
    clause: Notes, Factored Loads
    summary: >-
      The factored moment is more than 1.6 times the service moment, which gravity loads alone cannot cause.
      Unless the rest is wind or earthquake, the service moment is too low, and so are the stresses and deflections worked from it.
    when: type in beams_and_suspended_slabs and given(M_u) and applies(M_s) and 0.99 * abs(M_u) > 1.6 * abs(M_s)
    advice: loads.light_service
    title: Service moment small beside the factored moment
    figures: [M_u, M_s]
    examples:
      - {given: {type: beam, M_u: 163 kip-ft, M_s: 100 kip-ft}, expect: applies}
      - {given: {type: beam, M_u: 161 kip-ft, M_s: 100 kip-ft}, expect: not_applicable}

  - id: aci318.given_uniform_moment
    clause: Notes, Factored Loads
    standing: assumption
    note: *comparison
    summary: Moments that the design gives are not less than its own uniform load causes, in the span or at a support.
    when: applies(M_u_uniform) and (given(M_u) or applies(combines_moments))
    check: loads.uniform_moment
    title: Factored moment against the uniform load
    require: >-
      M_u_uniform >= 0 and max_over_cases(M_u) >= 0.99 * M_u_uniform or M_u_uniform < 0 and min_over_cases(M_u) <= 0.99 * M_u_uniform
    otherwise: review
    remedy: Give a factored moment for each critical section that covers the uniform load, or submit the analysis behind the lower one.
    examples:
      - {given: {M_u_uniform: 100 kip-ft, M_u: 99.5 kip-ft}, expect: pass}
      - {given: {M_u_uniform: 100 kip-ft, M_u: 98 kip-ft}, expect: review}
      - {given: {M_u_uniform: -100 kip-ft, M_u: -99.5 kip-ft}, expect: pass}
      - {given: {M_u_uniform: -100 kip-ft, M_u: 120 kip-ft}, expect: review}

  - id: aci318.given_dead_and_live
    clause: "24.2"
    standing: assumption
    note: *comparison
    summary: Dead and live moments that the design gives are not less than its own uniform loads cause.
    when: applies(w_dead) and (given(M_D) or given(M_L))
    check: loads.uniform_service
    title: Service moments against the uniform load
    require: >-
      C_m > 0 and max_over_cases(M_D) >= 0.99 * C_m * w_dead * l_m^2 and max_over_cases(M_L) >= 0.99 * C_m * w_live * l_m^2
      or C_m < 0 and min_over_cases(M_D) <= 0.99 * C_m * w_dead * l_m^2 and min_over_cases(M_L) <= 0.99 * C_m * w_live * l_m^2
    otherwise: review
    remedy: Give the moments or the uniform loads, not both, or submit the analysis behind the lower moments.
    examples:
      - given: &span {w_dead: 2 kip/ft, w_live: 1 kip/ft, l_m: 10 ft, C_m: 0.1, M_D: 19.9 kip-ft, M_L: 9.95 kip-ft}
        expect: pass
      - {given: {<<: *span, M_D: 19.7 kip-ft}, expect: review}
      - {given: {<<: *span, M_L: 9.8 kip-ft}, expect: review}
      - {given: {<<: *span, C_m: -0.1}, expect: review}
      - {given: {<<: *span, C_m: -0.1, M_D: -19.9 kip-ft, M_L: -9.95 kip-ft}, expect: pass}

  - id: aci318.given_footing_moments
    clause: "24.2"
    standing: assumption
    note: *comparison
    summary: Dead and live moments that the design gives for a footing are not less than its own column loads cause.
    when: type == "footing" and given(P_D) and (given(M_D) or given(M_L))
    check: loads.column_service
    title: Service moments against the column load
    require: M_D >= 0.99 * P_D * pressure_arm and (not given(P_L) or M_L >= 0.99 * P_L * pressure_arm)
    otherwise: review
    remedy: Leave the moments out so that they are worked from the column loads. A moment from the column itself needs a separate analysis.
    examples:
      - {given: &pad {type: footing, pressure_arm: 1 ft, P_D: 20 kip, P_L: 10 kip, M_D: 19.9 kip-ft, M_L: 9.95 kip-ft}, expect: pass}
      - {given: {<<: *pad, M_D: 19.7 kip-ft}, expect: review}
      - {given: {<<: *pad, M_L: 9.8 kip-ft}, expect: review}

  - id: aci318.greatest_shear
    clause: Notes, Factored Loads
    summary: The greatest factored shear of any of the member's cases.
    when: given(V_u) and given(V_D) or applies(V_u_uniform) and (given(V_u) or applies(combines_shears))
    gives: V_u_greatest
    value: max(max_over_cases(V_u), -min_over_cases(V_u))
    examples:
      - {given: &shear {type: beam, V_u: -19.85 kip, V_D: 10 kip, V_L: 5 kip}, expect: 19.85 kip}

  - id: aci318.given_shear
    clause: Notes, Factored Loads
    standing: assumption
    note: *comparison
    summary: A factored shear that the design gives is not less than its own dead and live loads cause.
    when: given(V_u) and given(V_D)
    check: loads.shear
    title: Factored shear against the service loads
    require: V_u_greatest >= 0.99 * 1.4 * abs(V_D) and (not given(V_L) or V_u_greatest >= 0.99 * abs(1.2 * V_D + 1.6 * V_L))
    otherwise: review
    remedy: Correct the factored shear, or explain why it is less than the service loads give.
    examples:
      - {given: *shear, expect: pass}
      - {given: {<<: *shear, V_u: 19.7 kip}, expect: review}
      - {given: {type: beam, V_u: 13.9 kip, V_D: 10 kip}, expect: pass}
      - {given: {type: beam, V_u: 13.8 kip, V_D: 10 kip}, expect: review}

  - id: aci318.given_uniform_shear
    clause: Notes, Factored Loads
    standing: assumption
    note: *comparison
    summary: Shears that the design gives are not less than its own uniform load causes.
    when: (given(V_u) or applies(combines_shears)) and applies(V_u_uniform)
    check: loads.uniform_shear
    title: Factored shear against the uniform load
    require: V_u_greatest >= 0.99 * abs(V_u_uniform)
    otherwise: review
    remedy: Correct the factored shear, or submit the analysis behind the lower one.
    examples:
      - {given: {V_u_uniform: 100 kip, V_u: 99.5 kip}, expect: pass}
      - {given: {V_u_uniform: 100 kip, V_u: 98 kip}, expect: review}

  - id: aci318.given_axial_force
    clause: Notes, Factored Loads
    standing: assumption
    note: *comparison
    summary: A factored axial force that the design gives is not less than its own dead and live loads cause.
    when: given(P_u) and given(P_D) and P_D > 0 and type in ["column", "wall", "footing"]
    check: loads.axial
    title: Factored axial force against the service loads
    require: max_over_cases(P_u) >= 0.99 * 1.4 * P_D and (not given(P_L) or max_over_cases(P_u) >= 0.99 * (1.2 * P_D + 1.6 * P_L))
    otherwise: review
    remedy: Correct the factored axial force, or explain why it is less than the service loads give.
    examples:
      - {given: {type: column, P_u: 19.85 kip, P_D: 10 kip, P_L: 5 kip}, expect: pass}
      - {given: {type: column, P_u: 19.7 kip, P_D: 10 kip, P_L: 5 kip}, expect: review}
      - {given: {type: footing, P_u: 13.9 kip, P_D: 10 kip}, expect: pass}
      - {given: {type: footing, P_u: 13.8 kip, P_D: 10 kip}, expect: review}

  - id: aci318.given_pressure
    clause: "13.3.1"
    standing: assumption
    note: *comparison
    summary: A soil pressure that the design gives carries its own column load.
    when: type == "footing" and given(q_u) and applies(P_u)
    check: loads.pressure
    title: Soil pressure against the column load
    require: q_u * b * length >= 0.99 * P_u
    otherwise: review
    remedy: Correct the soil pressure, or leave it out so that it is worked from the column load.
    examples:
      - {given: &footing {type: footing, b: 5 ft, length: 5 ft, q_u: 4000 psf, P_u: 100.5 kip}, expect: pass}
      - {given: {<<: *footing, P_u: 102 kip}, expect: review}

  - id: aci318.both_faces
    clause: "6.5"
    standing: assumption
    note: *comparison
    summary: A continuous span is submitted with both its sagging and its hogging moment, a cantilever with hogging and a simple span with sagging.
    when: type in beams_and_one_way_slabs and given(support) and applies(M_u) and not applies(has_span_load)
    check: loads.sections
    title: Critical sections of the span
    require: (support == "cantilever" or max_over_cases(M_u) > 0) and (support == "simple" or min_over_cases(M_u) < 0)
    otherwise: review
    remedy: Add a load case for the missing section. A moment that pulls on the top bars is negative.
    examples:
      - {given: {type: beam, support: simple, M_u: 5 kip-ft}, expect: pass}
      - {given: {type: beam, support: cantilever, M_u: -5 kip-ft}, expect: pass}
      - {given: {type: beam, support: cantilever, M_u: 5 kip-ft}, expect: review}
      - {given: {type: beam, support: both_ends_continuous, M_u: 5 kip-ft}, expect: review}

  - id: aci318.eccentric_footing
    clause: "13.2.7"
    standing: assumption
    note: A footing's M_u is the moment at the column face. Typed beside a column load, it may instead be the column's own moment.
    summary: A footing is checked for a concentric downward load only, not for uplift or for a moment from the column.
    when: >-
      type == "footing" and (applies(q_u) and q_u < 0 or applies(P_u) and (given(M_u) or applies(combines_moments))
      and abs(M_u) > 1.02 * max_over_cases(M_u_uniform))
    check: scope.eccentric_footing
    title: Footing under uplift or moment
    require: false
    otherwise: review
    remedy: Submit the soil pressures under the eccentric or upward load, with the moments and shears that they cause.
    examples:
      - {given: {<<: *footing, q_u: -100 psf}, expect: review}
      - {given: {<<: *footing, M_u: 103 kip-ft, M_u_uniform: 100 kip-ft}, expect: review}
      - {given: {<<: *footing, M_u: 101 kip-ft, M_u_uniform: 100 kip-ft}, expect: not_applicable}
