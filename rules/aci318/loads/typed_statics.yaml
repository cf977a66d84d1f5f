# yaml-language-server: $schema=../../schemas/rules.schema.json
# Typed effects are held to statics: they, the span, the supports and the loads must be able to be true together.
# The 1 % is for rounding. The checks under "doubts" rest on the figure in question, and are review with it.
quantities:
  M_u_sagging: {label: Greatest sagging factored moment, symbol: "M_u,max^+", dimension: moment, per_strip: true}
  M_u_hogging: {label: Greatest hogging factored moment, symbol: "M_u,max^−", dimension: moment, per_strip: true}
  V_u_peak: {label: Greatest factored shear along the member, symbol: "V_u,peak", dimension: force, per_strip: true}
  V_u_needed: {label: Least shear that the moments need, symbol: "V_u,M", dimension: force, per_strip: true}
  M_own_weight: {label: Least moment of the member's own weight, symbol: M_sw, dimension: moment, per_strip: true}
  would_crack: {label: The factored moment would crack this face at service, dimension: flag}
  bends_against_gravity: {label: The member is bent as if lifted, dimension: flag}
  w_u_parts: {label: Factored uniform load from the loads by kind, symbol: "w_u,Σ", dimension: line_load}
  a_load_cancels_<k>: {only: &steady [D, L, Lr, S, R, H, F], label: Some <kind label> cancels the rest, dimension: flag}
  gravity_pulls_here: {label: Gravity load pulls on this face, dimension: flag}
  M_u_analyzed: {label: Factored moment by analysis, symbol: "M_u,an", dimension: moment, per_strip: true}
  V_u_analyzed: {label: Factored shear by analysis, symbol: "V_u,an", dimension: force, per_strip: true}
  M_s_analyzed: {label: Service moment by analysis, symbol: "M_s,an", dimension: moment, per_strip: true}

conditions:
  moment_is_typed: given(M_u) or any(given(M_<k>))

coverage:
  - section: "6.6"
    title: Typed effects against statics
    rules: [aci318.distance_from_middle, aci318.distance_from_support, aci318.typed_stations,
      aci318.bends_against_gravity, aci318.opposing_loads,
            aci318.dead_cancels, aci318.live_cancels, aci318.roof_live_cancels, aci318.snow_cancels, aci318.rain_cancels, aci318.soil_cancels, aci318.fluid_cancels,
            aci318.faint_service, aci318.combined_uniform_load, aci318.factored_load_beside_analysis,
            aci318.sagging_moment, aci318.hogging_moment, aci318.peak_shear, aci318.shear_needed, aci318.shear_for_moment, aci318.own_weight_moment,
      aci318.own_weight, aci318.would_crack, aci318.gravity_face, aci318.service_on_each_face, aci318.analyzed_moment, aci318.analyzed_shear,
      aci318.analyzed_service_moment, aci318.beyond_the_analysis]

rules:
  - id: aci318.given_uniform_moment
    clause: Notes, Factored Loads
    standing: assumption
    note: &comparison No text asks for this comparison. It keeps one of the design's figures from hiding another.
    summary: Moments that the design gives are not less than its own uniform load causes, in the span or at a support.
    when: known(M_u_uniform) and (given(M_u) or applies(combines_moments))
    check: loads.uniform_moment
    title: Factored moment against the uniform load
    require: >-
      M_u_uniform >= 0 and max_over_cases(M_u) >= 0.99 * M_u_uniform or M_u_uniform < 0 and min_over_cases(M_u) <= 0.99 * M_u_uniform
    otherwise: review
    doubts: [flexure.strength]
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
    when: applies(w_dead) and not needs_analysis and (given(M_D) or given(M_L))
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

  - id: aci318.given_uniform_shear
    clause: Notes, Factored Loads
    standing: assumption
    note: *comparison
    summary: Shears that the design gives are not less than its own uniform load causes.
    when: (given(V_u) or applies(combines_shears)) and known(V_u_uniform)
    check: loads.uniform_shear
    title: Factored shear against the uniform load
    require: V_u_peak >= 0.99 * abs(V_u_uniform)
    otherwise: review
    doubts: [shear.strength]
    remedy: Correct the factored shear, or submit the analysis behind the lower one.
    examples:
      - {given: {type: beam, V_u_uniform: 100 kip, V_u: 99.5 kip}, expect: pass}
      - {given: {type: beam, V_u_uniform: 100 kip, V_u: 98 kip}, expect: review}

  - id: aci318.both_faces
    clause: "6.5"
    standing: assumption
    note: *comparison
    summary: >-
      A continuous span is submitted with both its sagging and its hogging moment, a simple span with sagging,
      and a cantilever, or a slab that bears on a column, with hogging.
    when: >-
      type in beams_and_suspended_slabs and (given(support) or given(V_punch) and V_punch > 0)
      and applies(M_u) and not applies(has_span_load) and not needs_analysis
    check: loads.sections
    title: Critical sections of the span
    require: >-
      (not given(support) or support == "cantilever" or M_u_sagging > 0)
      and (given(support) and support == "simple" and not (given(V_punch) and V_punch > 0) or M_u_hogging > 0)
    otherwise: review
    remedy: Add a load case for the missing section. A moment that pulls on the top bars is negative.
    examples:
      - {given: {type: beam, support: simple, M_u: 5 kip-ft}, expect: pass}
      - {given: {type: beam, support: simple, M_u: -5 kip-ft}, expect: review}
      - {given: {type: beam, support: cantilever, M_u: -5 kip-ft}, expect: pass}
      - {given: {type: beam, support: cantilever, M_u: 5 kip-ft}, expect: review}
      - {given: {type: beam, support: both_ends_continuous, M_u: 5 kip-ft}, expect: review}
      - {given: &plate {type: two_way_slab, V_punch: 44 kip, M_u: 5 kip-ft}, expect: review}
      - {given: {<<: *plate, support: simple}, expect: review}
      - {given: {<<: *plate, support: simple, V_punch: 0 kip}, expect: pass}
      - {given: {<<: *plate, M_u: -5 kip-ft}, expect: pass}
      - {given: {<<: *plate, V_punch: 0 kip}, expect: not_applicable}

  - id: aci318.sagging_moment
    clause: Notes, Factored Loads
    summary: The greatest moment of any case that pulls on the bottom.
    when: &typed type in beams_and_suspended_slabs and applies(M_u) and not needs_analysis and (moment_is_typed or not applies(has_span_load))
    gives: M_u_sagging
    value: max(max_over_cases(M_u), 0)
    examples:
      - {given: {type: beam, M_u: 5 kip-ft}, expect: 5 kip-ft}
      - {given: {type: beam, M_u: -5 kip-ft}, expect: 0 kip-ft}

  - id: aci318.hogging_moment
    clause: Notes, Factored Loads
    summary: The greatest moment of any case that pulls on the top.
    when: *typed
    gives: M_u_hogging
    value: max(-min_over_cases(M_u), 0)
    examples:
      - {given: {type: beam, M_u: -5 kip-ft}, expect: 5 kip-ft}
      - {given: {type: beam, M_u: 5 kip-ft}, expect: 0 kip-ft}

  - id: aci318.peak_shear
    clause: Notes, Factored Loads
    summary: The greatest shear of any case.
    when: type in members_in_bending and not needs_analysis
    gives: V_u_peak
    value: max(max_over_cases(V_u), -min_over_cases(V_u))
    examples:
      - {given: {type: beam, V_u: -5 kip}, expect: 5 kip}

  - id: aci318.shear_needed
    clause: "6.6"
    standing: assumption
    note: *comparison
    summary: >-
      No load makes a moment with less shear than one point load at the middle of a span or the tip of a cantilever.
      A moment beyond that of the uniform load given needs that much shear on top of the uniform load's.
    when: type in beams_and_one_way_slabs and given(span) and given(support) and known(M_u_sagging)
    gives: V_u_needed
    cases:
      - when: support == "simple" and known(V_u_uniform) and M_u_uniform > 0 and M_u > M_u_uniform
        value: V_u_uniform + 2 * (M_u - M_u_uniform) / span
      - when: support == "cantilever" and known(V_u_uniform) and M_u_uniform < 0 and M_u < M_u_uniform
        value: V_u_uniform + (M_u_uniform - M_u) / span
      - {when: support == "cantilever", value: "max(M_u_sagging, M_u_hogging) / span"}
      - otherwise: (M_u_sagging + max(M_u_sagging, M_u_hogging)) / span
    examples:
      - {given: &ten {type: beam, span: 10 ft, support: simple, M_u: 156 kip-ft}, expect: 31.2 kip}
      - {given: {<<: *ten, support: cantilever, M_u: -156 kip-ft}, expect: 15.6 kip}
      - {given: {<<: *ten, support: both_ends_continuous, M_u_sagging: 50 kip-ft, M_u_hogging: 100 kip-ft}, expect: 15 kip}
      - {given: &loaded {<<: *ten, w_u: 8 kip/ft, d: 1 ft}, expect: 43.2 kip}
      - {given: {<<: *loaded, M_u: 100 kip-ft}, expect: 20 kip}
      - {given: {<<: *loaded, w_u: 0 kip/ft}, expect: 31.2 kip}
      - {given: {<<: *loaded, support: cantilever, M_u: -500 kip-ft}, expect: 82 kip}
      - {given: {<<: *loaded, support: cantilever, M_u: -400 kip-ft}, expect: 40 kip}

  - id: aci318.shear_for_moment
    clause: "6.6"
    standing: assumption
    note: *comparison
    summary: The shear is at least what the member's own moments need.
    when: known(V_u_needed) and known(V_u_peak)
    check: loads.shear_for_moment
    title: Shear against the moments
    require: V_u_peak >= 0.99 * V_u_needed
    otherwise: review
    doubts: [shear.strength]
    remedy: Give the shear that goes with these moments, or the loads that cause them.
    examples:
      - {given: {<<: *ten, V_u: 30.89 kip}, expect: pass}
      - {given: {<<: *ten, V_u: 30.8 kip}, expect: review}
      - {given: *ten, expect: not_applicable}

  - id: aci318.own_weight_moment
    clause: "6.6"
    standing: assumption
    note: Four fifths allows for moments that are taken at the faces of the supports.
    summary: However its ends are held, a span's own weight gives sagging and hogging moments that add up to an eighth of it times the span.
    when: type in beams_and_suspended_slabs and not applies(w_dead) and known(M_sus)
    gives: M_own_weight
    cases:
      - {when: type == "two_way_slab" or not (given(span) and given(support)), value: M_noise}
      - {when: support == "cantilever", value: 0.8 * unit_weight * b_w * h * span^2 / 2}
      - otherwise: 0.8 * unit_weight * b_w * h * span^2 / 8
    examples:
      - {given: &heavy {type: beam, b: 12 in, h: 24 in, span: 20 ft, support: simple, M_sus: 11.9 kip-ft}, expect: 12 kip-ft}
      - {given: {<<: *heavy, support: cantilever}, expect: 48 kip-ft}
      - {given: {type: beam, M_sus: 0 kip-ft}, expect: 12 lb-in}

  - id: aci318.own_weight
    clause: "6.6"
    standing: assumption
    note: *comparison
    summary: A member that carries its own weight has a sustained moment of at least that weight's.
    when: known(M_own_weight)
    check: loads.own_weight
    title: Sustained moment against self-weight
    require: max(max_over_cases(M_sus), 0) - min(min_over_cases(M_sus), 0) >= 0.99 * M_own_weight
    otherwise: review
    doubts: [creep.sustained, deflection.long_term]
    remedy: Include the member's own weight in the dead and sustained moments.
    examples:
      - {given: *heavy, expect: pass}
      - {given: {<<: *heavy, M_sus: -11.9 kip-ft}, expect: pass}
      - {given: {<<: *heavy, M_sus: 11.8 kip-ft}, expect: review}
      - {given: {type: beam, M_sus: -0.5 lb-in, M_own_weight: 1 lb-in}, expect: review}

  - id: aci318.would_crack
    clause: "19.2.3.1"
    standing: by_reference
    note: The modulus of rupture is as ACI 440.1R Eq. (7.3.2.2d) has it. No gravity load has a factor under 1.2 where it governs.
    summary: A typed factored moment may be gravity load, and then its service moment is up to that over 1.2.
    when: type in members_in_bending and product != "steel" and given(M_u)
    gives: would_crack
    cases:
      - {when: applies(M_cr), value: abs(M_u) / 1.2 > M_cr}
      - otherwise: abs(M_u) / 1.2 > 7.5 * lambda_c * sqrt_psi(f_c) * b_w * h^2 / 6
    examples:
      - {given: &beam {type: beam, M_u: -12.01 kip-ft, M_cr: 10 kip-ft}, expect: true}
      - {given: {<<: *beam, M_u: 12 kip-ft}, expect: false}
      - {given: &flat {type: two_way_slab, f_c: 2500 psi, h: 10 in, M_u: 7.51 kip-ft}, expect: true}
      - {given: {<<: *flat, M_u: 7.5 kip-ft}, expect: false}

  - id: aci318.gravity_face
    clause: "6.6"
    standing: assumption
    note: *comparison
    summary: Gravity pulls on the bottom of a span, and on the top at a support that holds it against rotation.
    when: applies(would_crack)
    gives: gravity_pulls_here
    value: given(support) and (face == "bottom" and support != "cantilever" or face == "top" and support != "simple")
    examples:
      - {given: {<<: *beam, support: cantilever}, expect: true}
      - {given: {<<: *beam, support: simple}, expect: false}
      - {given: {<<: *beam, support: simple, face: bottom}, expect: true}

  - id: aci318.service_on_each_face
    clause: "6.6"
    standing: assumption
    note: *comparison
    summary: >-
      A face that a typed factored moment would crack has a service moment of that sign, and a sustained one if gravity pulls on it.
      A service moment typed as nil says that only wind or earthquake does.
    when: >-
      type in beams_and_suspended_slabs and not needs_analysis and at_strength and at_service and (known(M_s) or known(M_sus))
      and applies(would_crack) and would_crack and not (applies(has_wind) or applies(has_earthquake))
      and not (not gravity_pulls_here and (given(M_s) or given(M_sus)) and typed(M_s) == 0 and typed(M_sus) == 0)
    check: loads.service_face
    title: Service moment on each face
    require: >-
      (not known(M_s) or max(face_sign * max_over_cases(M_s), face_sign * min_over_cases(M_s)) > 0)
      and (not known(M_sus) or known(M_s) and not gravity_pulls_here
      or max(face_sign * max_over_cases(M_sus), face_sign * min_over_cases(M_sus)) > 0)
    otherwise: review
    doubts: [creep.sustained, creep.service, crack.spacing, crack.cover]
    remedy: Give the service and sustained moments of this face in its own load case, with the sign of its factored moment.
    examples:
      - {given: &hogging {<<: *beam, support: both_ends_continuous, face: top, M_s: -9 kip-ft, M_sus: -7 kip-ft}, expect: pass}
      - {given: {<<: *hogging, M_s: 9 kip-ft}, expect: review}
      - {given: {<<: *hogging, M_s: 0 kip-ft}, expect: review}
      - {given: {<<: *hogging, M_sus: 0 kip-ft}, expect: review}
      - {given: {<<: *hogging, M_sus: 7 kip-ft, support: simple}, expect: pass}
      - {given: {<<: *hogging, M_s: 0 kip-ft, M_sus: 0 kip-ft, support: simple}, expect: not_applicable}
      - {given: {<<: *hogging, M_s: 9 kip-ft, M_u: -12 kip-ft}, expect: not_applicable}

  - id: aci318.analyzed_moment
    clause: Notes, Factored Loads
    summary: Marks the factored moments that analysis gives, beside any that are typed.
    when: is_an_analyzed_section
    gives: M_u_analyzed
    value: M_u
    examples:
      - {given: &section {span_kind: span, purpose: shear, M_u: 9 kip-ft, M_s: 6 kip-ft, V_u: 2 kip}, expect: 9 kip-ft}

  - id: aci318.analyzed_shear
    clause: Notes, Factored Loads
    summary: Marks the factored shears that analysis gives.
    when: is_an_analyzed_section and applies(V_u)
    gives: V_u_analyzed
    value: V_u
    examples:
      - {given: *section, expect: 2 kip}

  - id: aci318.analyzed_service_moment
    clause: Notes, Factored Loads
    summary: Marks the service moments that analysis gives.
    when: is_an_analyzed_section
    gives: M_s_analyzed
    value: M_s
    examples:
      - {given: *section, expect: 6 kip-ft}

  - id: aci318.beyond_the_analysis
    clause: "6.6"
    standing: assumption
    note: A twentieth allows for rounding. A shear typed at the face of a support is over that at the critical section, and is allowed half as much again.
    summary: Effects that are typed beside the loads of an analyzed member are no more than those loads give, or some load has been left out.
    when: needs_analysis and not is_an_analyzed_section and (known(M_u) or known(M_s) or known(M_sus) or known(V_u))
    check: loads.analysis
    title: Typed effects against the analysis
    require: >-
      1.05 * min(min_over_cases(M_u_analyzed), 0) <= sum_known(M_u) <= 1.05 * max(max_over_cases(M_u_analyzed), 0)
      and 1.05 * min(min_over_cases(M_s_analyzed), 0) <= min(sum_known(M_s), sum_known(M_sus))
      and max(sum_known(M_s), sum_known(M_sus)) <= 1.05 * max(max_over_cases(M_s_analyzed), 0)
      and abs(sum_known(V_u)) <= 1.5 * max_over_cases(V_u_analyzed)
    otherwise: review
    remedy: Add the load that is missing, or put the designer's figures under claimed so that they are audited.
    examples:
      - given: &beside
          {type: beam, needs_analysis: true, M_u_analyzed: 100 kip-ft, M_s_analyzed: 60 kip-ft, V_u_analyzed: 20 kip, M_u: 105 kip-ft, M_s: 63 kip-ft, V_u: 30 kip}
        expect: pass
      - {given: {<<: *beside, M_u: 105.1 kip-ft}, expect: review}
      - {given: {<<: *beside, M_s: 63.1 kip-ft}, expect: review}
      - {given: {<<: *beside, V_u: -30.1 kip}, expect: review}
      - {given: {<<: *beside, M_u: -1 kip-ft}, expect: review}
      - {given: &hogs {<<: *beside, M_u_analyzed: -100 kip-ft, M_s_analyzed: -60 kip-ft, M_u: -105 kip-ft, M_s: -63 kip-ft}, expect: pass}
      - {given: {<<: *hogs, M_u: -105.1 kip-ft}, expect: review}
      - {given: {<<: *hogs, M_s: -63.1 kip-ft}, expect: review}

  - id: aci318.combined_uniform_load
    clause: Notes, Factored Loads
    summary: The factored uniform load of an analyzed member, where the design also types one.
    when: needs_analysis and not is_an_analyzed_section and has_a_factored_uniform_load
    gives: w_u_parts
    value: sum(gamma_<k> * w_<kind>)
    examples:
      - {given: {type: beam, needs_analysis: true, w_u: 2 kip/ft, w_D: 0, w_dead: 1 kip/ft, w_L: 0.5 kip/ft}, expect: 2 kip/ft}

  - id: aci318.factored_load_beside_analysis
    clause: "6.6"
    standing: assumption
    note: A twentieth allows for rounding.
    summary: The analysis needs loads by kind, to arrange the live load. A factored load typed beside them is no more than they give.
    when: applies(w_u_parts)
    check: loads.analysis_load
    title: Typed factored load against the loads by kind
    require: >-
      type == "beam" and min(min_over_cases(w_u_parts), 0) <= w_u / 1.05 <= max_over_cases(w_u_parts)
      or type == "slab" and min(min_over_cases(w_u_parts), 0) <= q_u * b_w / 1.05 <= max_over_cases(w_u_parts)
    otherwise: review
    remedy: Add the load that is missing, or remove the factored one.
    examples:
      - {given: {type: beam, w_u_parts: 2 kip/ft, w_u: 2.1 kip/ft}, expect: pass}
      - {given: {type: beam, w_u_parts: 2 kip/ft, w_u: 2.11 kip/ft}, expect: review}
      - {given: {type: slab, w_u_parts: 0.2 kip/ft, q_u: 210 psf}, expect: pass}
      - {given: {type: slab, w_u_parts: 0.2 kip/ft, q_u: 211 psf}, expect: review}
      - {given: {type: beam, w_u_parts: -2 kip/ft, w_u: -2.1 kip/ft}, expect: pass}
      - {given: {type: beam, w_u_parts: -2 kip/ft, w_u: -2.11 kip/ft}, expect: review}
      - {given: {type: slab, w_u_parts: -0.2 kip/ft, q_u: -210 psf}, expect: pass}
      - {given: {type: slab, w_u_parts: -0.2 kip/ft, q_u: -211 psf}, expect: review}
      - {given: {type: beam, w_u_parts: 2 kip/ft, w_u: 0}, expect: pass}
      - {given: {type: slab, w_u_parts: 2 kip/ft, q_u: 0}, expect: pass}

  - id: aci318.<kind>_cancels
    only: *steady
    clause: "5.3.2"
    standing: by_reference
    note: ACI 318 asks for the effect of a load not acting.
    summary: Some of the <kind label> lifts the member, and some presses it down.
    when: >-
      given(applied) and has_load(applied, "<k>") and known(w_<kind>)
      and (has_upward_load(applied, "<k>") or w_<kind> < 0) and (has_downward_load(applied, "<k>") or w_<kind> > 0)
    gives: a_load_cancels_<k>
    value: true
    examples:
      - {given: {type: beam, applied: <kind> -1 kip at 1 ft, w_<kind>: 1 lb/ft}, expect: true}
      - {given: {type: beam, applied: <kind> 1 kip at 1 ft, w_<kind>: -1 lb/ft}, expect: true}
      - {given: {type: beam, applied: <kind> -1 kip at 1 ft, w_<kind>: 0}, expect: not_applicable}
      - {given: {type: beam, applied: <kind> 1 kip at 1 ft, w_<kind>: 0}, expect: not_applicable}

  - id: aci318.opposing_loads
    clause: "5.3.2"
    standing: assumption
    note: Wind and earthquake are left out, since one gust or shock can push and lift at once.
    summary: Loads of one kind are added up, so one that lifts takes away from the rest. A person confirms that it is always there when they are.
    when: >-
      applies(a_load_cancels_D) or applies(a_load_cancels_L) or applies(a_load_cancels_Lr) or applies(a_load_cancels_S)
      or applies(a_load_cancels_R) or applies(a_load_cancels_H) or applies(a_load_cancels_F)
    check: loads.opposing
    title: Loads that cancel each other
    require: false
    otherwise: review
    remedy: Check the member without the lifting load, or show that it cannot be absent.
    examples:
      - {given: {a_load_cancels_L: true}, expect: review}

  - id: aci318.faint_service
    clause: "6.6"
    standing: assumption
    note: Gravity alone gives at most 1.6. The rest of the margin is for wind on a roof.
    summary: A simple span or a cantilever is no part of a frame, so a typed moment that gravity's sense gives cannot dwarf its service moment.
    when: >-
      type in beams_and_one_way_slabs and given(support) and given(M_u) and given(M_s) and not (given(series) or applies(has_wind) or applies(has_earthquake))
      and applies(would_crack) and would_crack
      and (support == "simple" and M_u > 2.5 * max_over_cases(M_s) or support == "cantilever" and -M_u > -2.5 * min_over_cases(M_s))
      and not bends_against_gravity
    check: loads.faint_service
    title: Service moment far under the factored moment
    require: false
    otherwise: review
    remedy: Correct M_s, or give the moments by kind so that wind or earthquake shows.
    examples:
      - {given: &faint {type: beam, support: simple, M_cr: 10 kip-ft, M_u: 101 kip-ft, M_s: 40 kip-ft}, expect: review}
      - {given: {<<: *faint, M_u: 100 kip-ft}, expect: not_applicable}
      - {given: {<<: *faint, support: cantilever, M_u: -101 kip-ft, M_s: -40 kip-ft}, expect: review}
      - {given: {<<: *faint, support: cantilever, M_u: -100 kip-ft, M_s: -40 kip-ft}, expect: not_applicable}

  - id: aci318.bends_against_gravity
    clause: "6.6"
    standing: assumption
    note: *comparison
    summary: A simple span that hogs, or a cantilever that sags, is being lifted.
    when: type in beams_and_one_way_slabs
    gives: bends_against_gravity
    value: given(support) and not needs_analysis and known(M_u) and (support == "simple" and M_u < -M_noise or support == "cantilever" and M_u > M_noise)
    examples:
      - {given: {type: beam, support: simple, M_u: -1 kip-ft}, expect: true}
      - {given: {type: beam, support: simple, M_u: 1 kip-ft}, expect: false}
      - {given: {type: beam, support: cantilever, M_u: 1 kip-ft}, expect: true}
