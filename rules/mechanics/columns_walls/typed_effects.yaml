# yaml-language-server: $schema=../../schemas/rules.schema.json
# Typed effects on a column or wall are held to statics: they, its supports and its loads must be able to be true together.
# The 1 % is for rounding. The checks under "doubts" rest on the figure in question, and are review with it.
quantities:
  M_u_most: {label: Greatest factored moment of any case, symbol: "M_u,most", dimension: moment, per_strip: true}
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
    summary: A factored moment of unknown origin that would crack the member, even over 1.2, has a service moment that pulls on the same bars.
    standing: assumption
    note: *comparison
    when: >-
      type in columns_and_walls and a_manual_covers_axial_load and given(M_u) and not loads_are_given_by_kind and max_over_cases(has_service_loads) > 0
      and (type == "column" and P_kern - P_u > 1.2 * f_crack * A_g or type == "wall" and 6 * abs(M_u) / h - P_u > 1.2 * f_crack * A_g)
    check: loads.nil_service
    title: Service moment beside a moment that cracks
    require: >-
      type == "wall" and curtains == 1 and (M_u > 0 and max_over_cases(M_s) > 0 or M_u < 0 and min_over_cases(M_s) < 0)
      or (type == "column" or curtains == 2) and (max_over_cases(M_s_first) > 0 or min_over_cases(M_s_first) < 0 or max_over_cases(M_s_second) > 0)
    otherwise: review
    doubts: [creep.sustained, creep.service]
    remedy: Give the service moment. If the moment is from wind or earthquake, give it as M_W or M_E.
    examples:
      - {given: &cracked {type: wall, product: gatorbar, h: 6 in, A_g: 100 in2, f_crack: 500 psi, P_u: 10 kip, M_u: 70.1 kip-in, M_s: 0 lb-in}, expect: review}
      - {given: {<<: *cracked, M_u: 70 kip-in}, expect: not_applicable}
      - {given: {<<: *cracked, M_s: 1 lb-in}, expect: pass}
      - {given: {<<: *cracked, M_s: -1 lb-in}, expect: review}
      - {given: {<<: *cracked, M_u: -70.1 kip-in}, expect: review}
      - {given: {<<: *cracked, M_u: -70.1 kip-in, M_s: -1 lb-in}, expect: pass}
      - {given: {<<: *cracked, M_s: -1 lb-in, curtains: 2}, expect: pass}
      - {given: {<<: *cracked, type: column}, expect: review}
      - {given: {<<: *cracked, type: column, M_s: 1 lb-in}, expect: pass}
      - {given: {<<: *cracked, type: column, M_s_minor: 1 lb-in}, expect: pass}
      - {given: {<<: *cracked, type: column, M_u: 70 kip-in}, expect: not_applicable}
