# yaml-language-server: $schema=../../schemas/rules.schema.json
# Typed effects on a column or wall are held to statics: they, its supports and its loads must be able to be true together.
# The 1 % is for rounding. The checks under "doubts" rest on the figure in question, and are review with it.
quantities:
  M_u_most: {label: Greatest factored moment of any case, symbol: "M_u,most", dimension: moment, per_strip: true}
  M_u_beside_shear: {label: Greatest factored moment in the direction of this shear, symbol: "M_u,v", dimension: moment}
  phi_M_n_beside_shear: {label: Design flexural strength in the direction of this shear, symbol: "φ M_n,v", dimension: moment}
  V_u_statics: {label: Least shear that the loads or the moment imply, symbol: "V_u,stat", dimension: force, per_strip: true}

conditions:
  has_wind_or_earthquake: applies(has_wind) or applies(has_earthquake)

rules:
  - id: mechanics.greatest_wall_moment
    clause: Statics
    summary: The greatest factored moment of any case. Against one curtain's worked moment, only those of the same sign count.
    when: type == "wall"
    gives: M_u_most
    cases:
      - {when: not is_analyzed or curtains == 2, value: "max(max_over_cases(M_u), -min_over_cases(M_u))"}
      - {when: M_u_worked >= 0, value: max_over_cases(M_u)}
      - otherwise: -min_over_cases(M_u)
    examples:
      - {given: {type: wall, M_u: -5 kip-ft}, expect: 5 kip-ft}
      - {given: &worked {type: wall, is_analyzed: true, M_u: 5 kip-ft, M_u_worked: 0 kip-ft}, expect: 5 kip-ft}
      - {given: {<<: *worked, M_u_worked: -1 lb-in}, expect: -5 kip-ft}
      - {given: {<<: *worked, M_u_worked: -1 lb-in, curtains: 2}, expect: 5 kip-ft}

  - id: mechanics.typed_wall_moment
    clause: Statics
    summary: Moments that the design gives are not less than its own soil, wind and eccentric load cause, nor of the other sign.
    standing: assumption
    note: &comparison No text asks for this comparison. It keeps one of the design's figures from hiding another.
    when: wall_is_analyzed and has_a_typed_moment and M_u_worked != 0
    check: loads.wall_moment
    title: Moments against the loads on the wall
    require: >-
      M_u_most >= 0.99 * abs(M_u_worked)
      and not (given(M_H) and has_backfill and abs(M_H) < 0.99 * abs(M_pressure_H))
      and not (given(M_L) and given(surcharge_pressure) and abs(M_L) < 0.99 * abs(M_pressure_L))
    otherwise: review
    doubts: &bending [flexure.strength, axial.slenderness, creep.sustained, creep.service, crack.spacing, crack.cover]
    remedy: Leave the moments out, so that they are worked from the loads, or submit the analysis behind them.
    examples:
      - {given: &claimed {<<: *worked, M_u: 99 kip-ft, M_u_worked: 100 kip-ft}, expect: pass}
      - {given: {<<: *claimed, M_u: 98.9 kip-ft}, expect: review}
      - {given: {<<: *claimed, M_u_worked: -100 kip-ft}, expect: review}
      - {given: &soil {<<: *claimed, has_backfill: true, M_H: 99 kip-ft, M_pressure_H: 100 kip-ft}, expect: pass}
      - {given: {<<: *soil, M_H: 98.9 kip-ft}, expect: review}
      - {given: &surcharge {<<: *claimed, surcharge_pressure: 1 psf, M_L: 99 kip-ft, M_pressure_L: 100 kip-ft}, expect: pass}
      - {given: {<<: *surcharge, M_L: 98.9 kip-ft}, expect: review}
      - {given: *worked, expect: not_applicable}

  - id: mechanics.typed_wall_axial_force
    clause: Statics
    summary: Compression adds to a wall's moment strength, so one factored axial force cannot stand for every combination of its soil and wind.
    standing: assumption
    note: *comparison
    when: type == "wall" and (has_backfill or given(q_W)) and given(P_u) and not given(M_u) and P_u > 0
    check: loads.wall_axial
    title: Factored axial force beside unfactored pressures
    require: false
    otherwise: review
    doubts: [flexure.strength]
    remedy: Give the axial load by kind, as P_D, P_L and the like, in place of P_u.
    examples:
      - {given: {type: wall, q_W: 20 psf, P_u: 1 lb}, expect: review}
      - {given: {type: wall, q_W: 20 psf, P_u: 0 lb}, expect: not_applicable}

  - id: mechanics.needed_shear
    clause: Statics
    summary: >-
      Beyond what the axial force can cause from within the section, a moment comes from a lateral load no further off than the height.
      Soil acts within half of it. A column with fixed ends can take moments from its frame with no shear.
    when: >-
      type in columns_and_walls and a_manual_covers_axial_load and has_a_typed_shear
      and (wall_is_analyzed or given(height) and known(M_u) and known(P_u) and (type == "wall" or given(end_restraint) and end_restraint != "fixed"))
    gives: V_u_statics
    cases:
      - {when: wall_is_analyzed, value: abs(V_u_worked)}
      - {when: wall_holds_soil and not has_wind_or_earthquake, value: 2 * (M_u_section - abs(P_u) * h / 2) / height}
      - {when: type == "column" and action == "along b" and known(M_u_minor), value: (abs(M_u_minor) - abs(P_u) * b / 2) / height}
      - otherwise: (M_u_section - abs(P_u) * h_section / 2) / height
    examples:
      - {given: &wall {type: wall, product: gatorbar, h: 12 in, height: 10 ft, V_u: 1 kip, M_u: -11 kip-ft, P_u: 2 kip}, expect: 1 kip}
      - {given: {<<: *wall, wall_type: retaining}, expect: 2 kip}
      - {given: {<<: *wall, is_analyzed: true, V_u_worked: -3 kip}, expect: 3 kip}
      - {given: &column {<<: *wall, type: column, end_restraint: pinned, action: along b, b: 24 in, M_u_minor: 32 kip-ft}, expect: 3 kip}
      - {given: {<<: *column, end_restraint: fixed}, expect: not_applicable}

  - id: mechanics.typed_wall_shear
    clause: Statics
    summary: The shear that the design gives a wall is at least what its loads cause, or what its moment needs.
    standing: assumption
    note: *comparison
    when: type == "wall" and applies(V_u_statics) and V_u_statics > 0
    check: loads.shear_for_moment
    title: &shear Shear against the moment and the loads
    require: max(max_over_cases(V_u), -min_over_cases(V_u)) >= 0.99 * V_u_statics
    otherwise: review
    doubts: [shear.strength]
    remedy: &more_shear Give the shear at the support, or submit the analysis behind the lower one.
    examples:
      - {given: {type: wall, V_u: -0.99 lb, V_u_statics: 1 lb}, expect: pass}
      - {given: {type: wall, V_u: 0.989 lb, V_u_statics: 1 lb}, expect: review}
      - {given: {type: wall, V_u: 0 lb, V_u_statics: 0 lb}, expect: not_applicable}

  - id: mechanics.typed_column_shear
    clause: Statics
    summary: A bracket can bend a column with little shear, so its shear is questioned only where that which its moment needs would exceed its strength.
    standing: assumption
    note: *comparison
    when: type == "column" and applies(V_u_statics) and known(phi_V_n) and V_u_statics > phi_V_n
    check: loads.shear_for_moment
    title: *shear
    require: V_u_section >= 0.99 * V_u_statics
    otherwise: review
    doubts: [shear.strength]
    remedy: *more_shear
    examples:
      - {given: &weak {type: column, V_u_section: 99 kip, V_u_statics: 100 kip, phi_V_n: 99.9 kip}, expect: pass}
      - {given: {<<: *weak, V_u_section: 98.9 kip}, expect: review}
      - {given: {<<: *weak, phi_V_n: 100 kip}, expect: not_applicable}

  - id: mechanics.moment_beside_shear
    clause: Statics
    summary: The greatest factored moment of any case, in the direction of the shear that is checked.
    when: >-
      type in columns_and_walls and a_manual_covers_axial_load and given(height) and known(V_u_section) and V_u_section > 0
      and (action == "in plane" and known(M_u_in_plane) or action != "in plane" and has_a_typed_moment and not wall_is_analyzed and known(M_u))
    gives: M_u_beside_shear
    cases:
      - {when: action == "in plane", value: "max(max_over_cases(M_u_in_plane), -min_over_cases(M_u_in_plane))"}
      - {when: action == "along b" and applies(M_u_minor), value: "max(max_over_cases(M_u_minor), -min_over_cases(M_u_minor))"}
      - {when: action == "along b", value: 0}
      - otherwise: max(max_over_cases(M_u), -min_over_cases(M_u), M_u_section)
    examples:
      - {given: &sheared {type: column, product: gatorbar, height: 10 ft, V_u_section: 1 lb, M_u: -5 kip-ft}, expect: 5 kip-ft}
      - {given: {<<: *sheared, action: along b}, expect: 0 kip-ft}
      - {given: {<<: *sheared, action: along b, M_u_minor: -3 kip-ft}, expect: 3 kip-ft}
      - {given: {<<: *sheared, type: wall, action: in plane, M_u_in_plane: -7 kip-ft}, expect: 7 kip-ft}
      - {given: {<<: *sheared, V_u_section: 0 lb}, expect: not_applicable}

  - id: mechanics.strength_beside_shear
    clause: Statics
    summary: The design moment strength in the same direction.
    when: applies(M_u_beside_shear)
    gives: phi_M_n_beside_shear
    cases:
      - {when: action == "in plane", value: phi_M_n_in_plane}
      - {when: action == "along b", value: phi_M_n_minor}
      - otherwise: phi_M_n
    examples:
      - {given: &strengths {type: column, product: gatorbar, M_u_beside_shear: 0 kip-ft, phi_M_n: 1 kip-ft, phi_M_n_minor: 2 kip-ft, phi_M_n_in_plane: 3 kip-ft}, expect: 1 kip-ft}
      - {given: {<<: *strengths, action: along b}, expect: 2 kip-ft}
      - {given: {<<: *strengths, action: in plane}, expect: 3 kip-ft}

  - id: mechanics.typed_moment_for_shear
    clause: Statics
    summary: >-
      A shear causes a moment of at least a sixth of itself times the height, as under a uniform load with both ends fixed.
      That is asked where the shear over the whole height would exceed the strength, and of a wall that has no moment in its plane at all.
    standing: assumption
    note: *comparison
    when: >-
      applies(M_u_beside_shear) and (known(phi_M_n_beside_shear) and V_u_section * height > phi_M_n_beside_shear
      or action == "in plane" and M_u_beside_shear == 0)
    check: loads.moment_for_shear
    title: Moment against the shear
    require: M_u_beside_shear >= V_u_section * height / 6
    otherwise: review
    doubts: [flexure.strength, flexure.minor_axis, flexure.in_plane]
    remedy: Give the moment at the end of the member, or submit the analysis behind the lower one.
    examples:
      - {given: &pushed {type: column, product: gatorbar, height: 6 ft, V_u_section: 10 kip, M_u_beside_shear: 10 kip-ft, phi_M_n: 59.9 kip-ft}, expect: pass}
      - {given: {<<: *pushed, M_u_beside_shear: 9.99 kip-ft}, expect: review}
      - {given: {<<: *pushed, M_u_beside_shear: 0 kip-ft, phi_M_n: 60 kip-ft}, expect: not_applicable}
      - {given: {<<: *pushed, action: in plane, M_u_beside_shear: 0 kip-ft, phi_M_n_in_plane: 60 kip-ft}, expect: review}

  - id: mechanics.dowels_in_tension
    clause: Statics
    summary: Where a factored load puts a column's bars in tension, dowels of less area than those bars need an analysis of the joint.
    standing: assumption
    note: The section is checked with all its bars, and only the dowels cross into the foundation.
    when: type == "column" and a_manual_covers_axial_load and given(dowels) and at_strength and not stays_compressed
    check: connection.dowels_in_tension
    title: Dowels under bars in tension
    demand: A_f
    capacity: total_area(dowels, bar_sizes, b_w)
    otherwise: review
    remedy: Give each bar a dowel, or submit an analysis of the section through the joint.
    examples:
      - {given: &doweled {type: column, product: 4eq, b: 12 in, bars: "12 #3", dowels: "12 #3", stays_compressed: false}, expect: {status: pass, ratio: 1}}
      - {given: {<<: *doweled, dowels: none}, expect: review}
      - {given: {<<: *doweled, stays_compressed: true}, expect: not_applicable}

  - id: mechanics.soil_is_sustained
    clause: Statics
    summary: >-
      A wall that holds soil has a moment, and soil never leaves. Unless wind or earthquake is given, the sustained moment is at least a quarter
      of the factored one. Live load does not stand in for the soil.
    standing: assumption
    note: Soil alone gives a sustained moment of 0.625 of the factored one. A quarter leaves room for a heavy surcharge.
    when: wall_holds_soil and not has_backfill
    check: loads.soil
    title: Soil as a sustained load
    require: >-
      M_u_most > 0
      and not (given(M_L) and not given(M_H) and M_L != 0 and abs(M_L) > abs(typed(M_D)) and sustained_live < 1)
      and (max_over_cases(has_service_loads) == 0 or max(max_over_cases(M_sus), -min_over_cases(M_sus)) >= 0.25 * M_u_most
      or has_wind_or_earthquake and given(M_H) and M_H != 0)
    otherwise: review
    doubts: *bending
    remedy: Give the backfill and its pressure, or give the soil's moment as M_H, or include all of it in M_sus.
    examples:
      - {given: &held {type: wall, wall_type: retaining, M_u: 8 kip-ft, M_sus: -2 kip-ft}, expect: pass}
      - {given: {<<: *held, M_sus: 1.99 kip-ft}, expect: review}
      - {given: {type: wall, wall_type: basement, M_u: 0 lb-in}, expect: review}
      - {given: {type: wall, wall_type: basement, M_u: 1 lb-in}, expect: pass}
      - {given: &live {<<: *held, M_D: 0 kip-ft, M_L: 5 kip-ft, sustained_live: 0.99}, expect: review}
      - {given: {<<: *live, sustained_live: 1}, expect: pass}
      - {given: {<<: *live, M_D: 5 kip-ft}, expect: pass}
      - {given: &windy {<<: *held, M_sus: 1 kip-ft, M_H: 1 lb-in, M_W: 6 kip-ft}, expect: pass}
      - {given: {<<: *windy, M_H: 0 lb-in}, expect: review}

  - id: mechanics.cracking_moment_has_service
    clause: Statics
    summary: A factored moment of unknown origin that would crack the member, even over 1.2, is no more than 2.5 times a service moment that pulls on the same bars.
    standing: assumption
    note: *comparison
    when: >-
      type in columns_and_walls and a_manual_covers_axial_load and given(M_u) and not loads_are_given_by_kind and max_over_cases(has_service_loads) > 0
      and (type == "column" and P_kern - P_u > 1.2 * f_crack * A_g or type == "wall" and 6 * abs(M_u) / h - P_u > 1.2 * f_crack * A_g)
    check: loads.nil_service
    title: Service moment beside a moment that cracks
    require: >-
      type == "wall" and curtains == 1 and (M_u > 0 and 2.5 * max_over_cases(M_s) >= M_u or M_u < 0 and 2.5 * min_over_cases(M_s) <= M_u)
      or (type == "column" or curtains == 2) and 2.5 * max(max_over_cases(M_s_first), -min_over_cases(M_s_first), 0) >= abs(M_u)
      and (type == "wall" or 2.5 * max_over_cases(M_s_second) >= abs(sum(M_u_minor)))
    otherwise: review
    doubts: [creep.sustained, creep.service]
    remedy: Give the service moment. If the moment is from wind or earthquake, give it as M_W or M_E.
    examples:
      - {given: &cracked {type: wall, product: gatorbar, h: 6 in, A_g: 100 in2, f_crack: 500 psi, P_u: 10 kip, M_u: 70.1 kip-in, M_s: 0 lb-in}, expect: review}
      - {given: {<<: *cracked, M_u: 70 kip-in}, expect: not_applicable}
      - {given: {<<: *cracked, type: column, b: 12 in, P_kern: 70.1 kip, M_u: 1 lb-in}, expect: review}
      - {given: {<<: *cracked, type: column, b: 12 in, P_kern: 70 kip, M_u: 1 lb-in}, expect: not_applicable}
      - {given: {<<: *cracked, M_u: 100 kip-in, M_s: 40 kip-in}, expect: pass}
      - {given: {<<: *cracked, M_u: 100 kip-in, M_s: 39.9 kip-in}, expect: review}
      - {given: {<<: *cracked, M_s: -40 kip-in}, expect: review}
      - {given: {<<: *cracked, M_u: -100 kip-in, M_s: -40 kip-in}, expect: pass}
      - {given: {<<: *cracked, M_u: -100 kip-in, M_s: -39.9 kip-in}, expect: review}
      - {given: {<<: *cracked, M_u: 100 kip-in, M_s: -40 kip-in, curtains: 2}, expect: pass}
      - {given: &post {<<: *cracked, type: column, b: 6 in, M_u: 100 kip-in, M_s: 39.9 kip-in}, expect: review}
      - {given: {<<: *post, M_s: 40 kip-in, M_u_minor: -10 kip-in, M_s_minor: 4 kip-in}, expect: pass}
      - {given: {<<: *post, M_s: 40 kip-in, M_u_minor: -10 kip-in, M_s_minor: 3.99 kip-in}, expect: review}
      - {given: {<<: *post, M_u: 70 kip-in}, expect: not_applicable}
