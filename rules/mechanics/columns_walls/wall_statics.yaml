# yaml-language-server: $schema=../../schemas/rules.schema.json
# From soil, surcharge, wind and an eccentric load to a wall's moments and shears, at each height that may govern.
# In the solver a positive pressure comes from the soil side, and a positive moment pulls on the dry face.
quantities:
  backfill_height: {label: Height of the backfill, symbol: h_soil, dimension: distance, input: true, range: [0 in, 300 ft], for: [wall], help: "Of the unbalanced soil, from the base of the wall."}
  equivalent_fluid_pressure: {label: Equivalent fluid pressure of the soil, symbol: γ_eq, dimension: unit_weight, input: true, range: [10 pcf, 300 pcf], for: [wall], help: "The lateral pressure for each unit of depth, in pcf or psf/ft, with any water."}
  surcharge_pressure: {label: Lateral pressure from surcharge, symbol: q_sur, dimension: area_load, input: true, load: true, for: [wall], help: "Uniform over the height of the backfill, and a live load. Give the pressure on the wall, not the load on the ground."}
  eccentricity: {label: Eccentricity of the axial load, symbol: e, dimension: length, input: true, range: [0 in, 10 ft], for: [columns_and_walls], help: "From the center, at the top; in a column, along h. It is tried toward each face. Type 0 for a centered load."}

  has_backfill: {label: The soil's pressure is worked out, dimension: flag}
  is_analyzed: {label: The wall is worked from its loads, dimension: flag}
  is_cantilever: {label: The wall stands free, dimension: flag}
  wall_section: {label: Section checked, dimension: choice, choices: [span, base, top, fixed base, fixed top]}
  load_offset: {label: Side of the eccentric load, dimension: choice, choices: [load outward, load inward]}
  wall_support: {label: Supports in the analysis, dimension: choice, choices: [pinned, cantilever, fixed_base, fixed_top]}
  wall_sign: {label: "1 if the bars are at the dry face, or -1", symbol: σ, dimension: count}
  fill_height: {label: Height over which soil presses, symbol: h_fill, dimension: distance}
  e_top: {label: Eccentricity in this case, symbol: e_top, dimension: length}
  soil_gradient_u: {label: Factored soil load for each unit of depth, symbol: "g_u,H", dimension: area_load}
  surcharge_u: {label: Factored surcharge on the strip, symbol: "w_u,L", dimension: line_load}
  wind_u: {label: Factored wind on the strip, symbol: "w_u,W", dimension: line_load}
  M_top_u: {label: Factored moment at the top, symbol: "M_u,top", dimension: moment, per_strip: true}
  x_peak: {label: Height of the greatest span moment, symbol: x_peak, dimension: distance}
  x_support: {label: Distance from a support to the section for shear, symbol: x_v, dimension: length}
  x_wall: {label: Height of the section checked, symbol: x_w, dimension: distance}
  e_section: {label: Moment here for each unit of axial load, symbol: e_x, dimension: length}
  shear_per_axial: {label: Shear here for each unit of axial load, symbol: v_x, dimension: number}
  M_pressure_<k>: {only: &worked [D, L, Lr, S, R, W, H], label: Moment from <kind label> on the wall's face, symbol: "M_p,<k>", dimension: moment, per_strip: true}
  V_pressure_<k>: {only: *worked, label: Shear from <kind label> on the wall's face, symbol: "V_p,<k>", dimension: force, per_strip: true}
  M_u_worked: {label: Factored moment that the wall's loads cause, symbol: "M_u,w", dimension: moment, per_strip: true}
  V_u_worked: {label: Factored shear that the wall's loads cause, symbol: "V_u,w", dimension: force, per_strip: true}

conditions: # given(type) lets the examples of other rules leave the type out
  wall_is_analyzed: given(type) and type == "wall" and is_analyzed
  wall_has_backfill: given(type) and type == "wall" and has_backfill
  has_a_typed_moment: given(M_u) or given(M_s) or given(M_sus) or any(given(M_<k>))
  has_a_typed_shear: given(V_u) or any(given(V_<k>))
  load_is_eccentric: given(eccentricity) and eccentricity > 0

sections:
  unloaded_wall: {support: wall_support, at: x_wall, height: height, fill: fill_height, gradient: 0, below: 0, above: 0, top_moment: 0}
  factored_wall: {height: height, fill: fill_height, gradient: soil_gradient_u, below: surcharge_u, above: wind_u, top_moment: M_top_u}

rules:
  - id: mechanics.has_backfill
    clause: Statics
    summary: >-
      The soil's pressure is worked out where the design gives a backfill or a surcharge, or a pressure for a wall in the ground.
      A basement or retaining wall with no effects of its own is asked for it.
    when: type == "wall"
    gives: has_backfill
    value: >-
      given(backfill_height) and (backfill_height > 0 or given(wall_type) and wall_type in ["basement", "retaining"]) or given(surcharge_pressure)
      or given(equivalent_fluid_pressure) and not given(backfill_height) and wall_type not in ["bearing", "nonbearing"]
      or given(wall_type) and wall_type in ["basement", "retaining"] and not (has_a_typed_moment or has_a_typed_shear)
      and (not given(P_u) or given(q_W) or given(eccentricity))
    examples:
      - {given: {type: wall, backfill_height: 6 ft}, expect: true}
      - {given: {type: wall, wall_type: retaining}, expect: true}
      - {given: {type: wall, wall_type: retaining, M_u: 1 kip-ft}, expect: false}
      - {given: {type: wall, wall_type: bearing}, expect: false}
      - {given: {type: wall, wall_type: basement, P_u: 1 kip, eccentricity: 1 in}, expect: true}
      - {given: {type: wall, wall_type: foundation, equivalent_fluid_pressure: 45 pcf}, expect: true}
      - {given: {type: wall, wall_type: bearing, equivalent_fluid_pressure: 45 pcf}, expect: false}
      - {given: {type: wall, wall_type: foundation, backfill_height: 0 ft, equivalent_fluid_pressure: 45 pcf}, expect: false}
      - {given: {type: wall, wall_type: basement, backfill_height: 0 ft, M_u: 1 kip-ft}, expect: true}

  - id: mechanics.wall_is_analyzed
    clause: Statics
    summary: A wall is worked from its loads if it has soil, a height of backfill even of 0, a wind pressure or an eccentric load.
    when: type == "wall"
    gives: is_analyzed
    value: has_backfill or given(backfill_height) or given(q_W) or given(eccentricity)
    examples:
      - {given: {type: wall, q_W: 20 psf}, expect: true}
      - {given: {type: wall, backfill_height: 0 ft}, expect: true}
      - {given: {type: wall, M_u: 1 kip-ft}, expect: false}

  - id: mechanics.backfill_acts
    clause: Statics
    summary: Backfill is soil load.
    when: wall_has_backfill
    gives: has_soil
    value: true
    examples:
      - {given: {type: wall, backfill_height: 6 ft}, expect: true}

  - id: mechanics.surcharge_acts
    clause: Statics
    summary: A surcharge is live load.
    when: type == "wall" and given(surcharge_pressure)
    gives: has_live
    value: true
    examples:
      - {given: {type: wall, surcharge_pressure: 50 psf}, expect: true}

  - id: mechanics.usual_wall_supports
    clause: Default
    summary: A retaining wall stands free. A basement or foundation wall is pinned at its top and bottom.
    when: type == "wall" and given(wall_type)
    gives: end_restraint
    default: true
    table:
      by: [wall_type]
      rows:
        - [retaining, unbraced]
        - [[basement, foundation], pinned]
    examples:
      - {given: {type: wall, wall_type: retaining}, expect: unbraced}
      - {given: {type: wall, wall_type: foundation}, expect: pinned}
      - {given: {type: wall, wall_type: bearing}, expect: not_applicable}

  - id: mechanics.wall_is_cantilever
    clause: Statics
    summary: A retaining wall is always a cantilever, as is any other wall without bracing.
    when: type == "wall"
    gives: is_cantilever
    value: given(wall_type) and wall_type == "retaining" or end_restraint == "unbraced"
    examples:
      - {given: {type: wall, wall_type: retaining, end_restraint: pinned}, expect: true}
      - {given: {type: wall, wall_type: basement}, expect: false}

  - id: mechanics.wall_sections
    clause: Statics
    summary: >-
      A braced wall is checked as pinned, at its greatest moment and near each end. One with fixed ends is also checked with each end fixed alone,
      which is worse there than both. A cantilever is checked at its base.
    when: wall_is_analyzed
    splits: wall_section
    into:
      span: not is_cantilever
      base: true
      top: not is_cantilever or load_is_eccentric
      fixed base: not is_cantilever and end_restraint == "fixed"
      fixed top: not is_cantilever and end_restraint == "fixed"
    examples:
      - {given: &basement {type: wall, wall_type: basement}, expect: [span, base, top]}
      - {given: {<<: *basement, end_restraint: fixed}, expect: [span, base, top, fixed base, fixed top]}
      - {given: &stem {type: wall, wall_type: retaining, eccentricity: 0 in}, expect: [base]}
      - {given: {<<: *stem, eccentricity: 0.1 in}, expect: [base, top]}

  - id: mechanics.main_wall_section
    clause: Statics
    summary: Where a case has not been split, the section of greatest moment stands for the wall.
    when: wall_is_analyzed
    gives: wall_section
    cases:
      - {when: is_cantilever, value: base}
      - otherwise: '"span"'
    examples:
      - {given: *basement, expect: span}
      - {given: *stem, expect: base}

  - id: mechanics.load_offsets
    clause: Statics
    summary: An eccentric load is tried toward each face.
    when: type == "wall" and load_is_eccentric
    splits: load_offset
    into: {load outward: true, load inward: true}
    examples:
      - {given: {type: wall, eccentricity: 0.1 in}, expect: [load outward, load inward]}

  - id: mechanics.top_eccentricity
    clause: Statics
    summary: A load toward the soil side bends the wall as the soil bends its span.
    when: type == "wall" and given(eccentricity)
    gives: e_top
    cases:
      - {when: applies(load_offset) and load_offset == "load inward", value: -eccentricity}
      - otherwise: eccentricity
    examples:
      - {given: {type: wall, eccentricity: 2 in, load_offset: load inward}, expect: -2 in}
      - {given: {type: wall, eccentricity: 2 in}, expect: 2 in}

  - id: mechanics.wall_support
    clause: Statics
    summary: The supports under which this section is worked.
    when: wall_is_analyzed
    gives: wall_support
    cases:
      - {when: is_cantilever, value: cantilever}
      - {when: wall_section == "fixed base", value: fixed_base}
      - {when: wall_section == "fixed top", value: fixed_top}
      - otherwise: pinned
    examples:
      - {given: *stem, expect: cantilever}
      - {given: {<<: *basement, wall_section: fixed base}, expect: fixed_base}
      - {given: {<<: *basement, wall_section: fixed top}, expect: fixed_top}
      - {given: *basement, expect: pinned}

  - id: mechanics.wall_sign
    clause: Statics
    summary: A positive moment pulls on the bars. With two curtains it is the one that the soil causes in a span, or at the base of a cantilever.
    when: wall_is_analyzed
    gives: wall_sign
    cases:
      - {when: curtains == 2 and is_cantilever, value: -1}
      - {when: curtains == 1 and has_backfill and bar_face == "soil", value: -1}
      - otherwise: 1
    examples:
      - {given: {<<: *stem, curtains: 2}, expect: -1}
      - {given: {<<: *basement, bar_face: soil}, expect: -1}
      - {given: {<<: *basement, bar_face: dry}, expect: 1}
      - {given: *basement, expect: {missing: [bar_face]}}

  - id: mechanics.fill_height
    clause: Statics
    summary: Soil and surcharge press below the top of the backfill, and wind above it.
    when: wall_is_analyzed
    gives: fill_height
    cases:
      - {when: has_backfill, value: backfill_height}
      - otherwise: 0
    examples:
      - {given: {type: wall, backfill_height: 6 ft}, expect: 6 ft}
      - {given: {type: wall, q_W: 20 psf}, expect: 0 ft}

  - id: mechanics.factored_soil
    clause: Statics
    summary: The soil's pressure grows with depth, as that of a fluid.
    when: wall_is_analyzed
    gives: soil_gradient_u
    cases:
      - {when: has_backfill, value: gamma_H * equivalent_fluid_pressure * strip_width}
      - otherwise: 0
    examples:
      - {given: {<<: *basement, equivalent_fluid_pressure: 45 pcf, gamma_H: 1.6}, expect: 72 psf}
      - {given: {type: wall, q_W: 20 psf}, expect: 0 psf}

  - id: mechanics.factored_surcharge
    clause: Statics
    summary: A surcharge takes the factor for live load.
    when: wall_is_analyzed
    gives: surcharge_u
    cases:
      - {when: given(surcharge_pressure), value: gamma_L * surcharge_pressure * strip_width}
      - otherwise: 0
    examples:
      - {given: {type: wall, surcharge_pressure: 100 psf}, expect: 160 plf}
      - {given: *basement, expect: 0 plf}

  - id: mechanics.factored_wind
    clause: Statics
    summary: Wind presses or pulls, as the sign of its factor says.
    when: wall_is_analyzed
    gives: wind_u
    cases:
      - {when: given(q_W), value: gamma_W * q_W * strip_width}
      - otherwise: 0
    examples:
      - {given: {type: wall, q_W: 20 psf, gamma_W: -0.5}, expect: -10 plf}
      - {given: *basement, expect: 0 plf}

  - id: mechanics.top_moment
    clause: Statics
    summary: The axial load times its eccentricity is a moment at the top.
    when: wall_is_analyzed
    gives: M_top_u
    value: sum(e_top * P_u)
    examples:
      - {given: {type: wall, eccentricity: 2 in, P_u: 3 kip}, expect: 6 kip-in}
      - {given: *basement, expect: 0 kip-in}

  - id: mechanics.wall_peak
    clause: Statics
    summary: The moment in a pinned wall is greatest where its shear is nil.
    when: wall_is_analyzed and not is_cantilever
    gives: x_peak
    value: wall_peak(factored_wall, support="pinned")
    examples: # a triangle over the whole height peaks at 1 - 1/√3 of it
      - {given: &full {<<: *basement, height: 10 ft, backfill_height: 10 ft, equivalent_fluid_pressure: 60 pcf, gamma_H: 1, bar_face: dry}, expect: 4.2265 ft}

  - id: mechanics.wall_shear_distance
    clause: Statics
    summary: Shear at a pinned end is taken an effective depth from it, and within the quarter of the height next to it.
    when: wall_is_analyzed and not is_cantilever
    gives: x_support
    cases:
      - when: curtains == 2 or wall_sign * wall_moment(factored_wall, support="pinned", at=x_peak) >= 0
        value: min(h - cover - largest_diameter(bars, bar_sizes) / 2, height / 4)
      - otherwise: min(cover + largest_diameter(bars, bar_sizes) / 2, height / 4)
    examples:
      - {given: &barred {<<: *full, h: 8 in, cover: 1 in, bars: "#4 @ 12 in"}, expect: 6.75 in}
      - {given: {<<: *barred, gamma_H: 0}, expect: 6.75 in}
      - {given: {<<: *barred, bar_face: soil}, expect: 1.25 in}
      - {given: {<<: *barred, curtains: 2, wall_sign: -1}, expect: 6.75 in}
      - {given: {<<: *barred, curtains: 2, wall_sign: 1}, expect: 6.75 in}
      - {given: {<<: *barred, bar_face: soil, curtains: 2, height: 2 ft}, expect: 6 in}
      - {given: {<<: *barred, bar_face: soil, cover: 6 in, height: 2 ft}, expect: 6 in}
      - {given: {<<: *barred, bar_face: soil, curtains: 2, h: 2.5 in}, expect: 1.25 in}

  - id: mechanics.wall_section_height
    clause: Statics
    summary: The height of the section above the base. An end that carries a moment is checked at the support.
    when: wall_is_analyzed
    gives: x_wall
    cases:
      - {when: wall_section == "span", value: x_peak}
      - {when: wall_section == "base" and not is_cantilever, value: x_support}
      - {when: wall_section == "top" and not load_is_eccentric, value: height - x_support}
      - {when: 'wall_section in ["top", "fixed top"]', value: height}
      - otherwise: 0
    examples:
      - {given: *barred, expect: 4.2265 ft}
      - {given: {<<: *barred, wall_section: base}, expect: 6.75 in}
      - {given: {<<: *barred, wall_section: top}, expect: 113.25 in}
      - {given: {<<: *barred, wall_section: top, eccentricity: 1 in}, expect: 10 ft}
      - {given: *stem, expect: 0 ft}

  - id: mechanics.wall_station
    clause: Statics
    summary: A wall's stations are measured from its base.
    when: wall_is_analyzed
    gives: station
    overrides: mechanics.moment_station
    value: x_wall
    examples:
      - {given: {<<: *basement, x_wall: 3 ft}, expect: 3 ft}

  - id: mechanics.soil_pressure_moment
    clause: Statics
    summary: The moment from a triangle of pressure below the top of the backfill.
    when: wall_has_backfill
    gives: M_pressure_H
    value: wall_sign * wall_moment(unloaded_wall, gradient=equivalent_fluid_pressure * strip_width)
    examples: # w h³ / (9√3) in the span, w h³ / 15 at a fixed base and 7 w h³ / 120 at a fixed top
      - {given: *full, expect: 3.849 kip-ft}
      - {given: {<<: *full, wall_section: fixed base}, expect: -4 kip-ft}
      - {given: {<<: *full, wall_section: fixed top}, expect: -3.5 kip-ft}
      - {given: &free {<<: *full, wall_type: retaining, backfill_height: 6 ft, bar_face: soil}, expect: 2.16 kip-ft}

  - id: mechanics.soil_pressure_shear
    clause: Statics
    summary: The shear from the same triangle.
    when: wall_has_backfill
    gives: V_pressure_H
    value: wall_shear(unloaded_wall, gradient=equivalent_fluid_pressure * strip_width)
    examples:
      - {given: {<<: *full, x_wall: 0 ft}, expect: 2 kip}
      - {given: *free, expect: 1.08 kip}

  - id: mechanics.surcharge_moment
    clause: Statics
    summary: The moment from a uniform pressure over the backfill.
    when: &surcharged type == "wall" and given(surcharge_pressure)
    gives: M_pressure_L
    overrides: mechanics.no_pressure_moment_L
    value: wall_sign * wall_moment(unloaded_wall, below=surcharge_pressure * strip_width)
    examples:
      - {given: {<<: *free, surcharge_pressure: 100 psf}, expect: 1.8 kip-ft}

  - id: mechanics.surcharge_shear
    clause: Statics
    summary: The shear from a uniform pressure over the backfill.
    when: *surcharged
    gives: V_pressure_L
    overrides: mechanics.no_pressure_shear_L
    value: wall_shear(unloaded_wall, below=surcharge_pressure * strip_width)
    examples:
      - {given: {<<: *free, surcharge_pressure: 100 psf}, expect: 0.6 kip}

  - id: mechanics.wind_pressure_moment
    clause: Statics
    summary: The moment from a uniform pressure above the backfill.
    when: &windy type == "wall" and given(q_W)
    gives: M_pressure_W
    value: wall_sign * wall_moment(unloaded_wall, above=q_W * strip_width)
    examples:
      - {given: {<<: *free, q_W: 20 psf}, expect: 0.64 kip-ft}
      - {given: {<<: *free, q_W: 0.02 psf}, expect: 0.64 lb-ft}

  - id: mechanics.wind_pressure_shear
    clause: Statics
    summary: The shear from a uniform pressure above the backfill.
    when: *windy
    gives: V_pressure_W
    value: wall_shear(unloaded_wall, above=q_W * strip_width)
    examples:
      - {given: {<<: *free, q_W: 20 psf}, expect: 80 lb}

  - id: mechanics.no_pressure_moment_<k>
    only: &gravity [D, L, Lr, S, R]
    clause: Statics
    summary: <Kind label> bends a wall only by its eccentricity.
    when: &weighed wall_is_analyzed and applies(gamma_<k>)
    gives: M_pressure_<k>
    value: 0
    examples:
      - {given: {<<: *basement, gamma_<k>: 1}, expect: 0 kip-ft}

  - id: mechanics.no_pressure_shear_<k>
    only: *gravity
    clause: Statics
    summary: <Kind label> shears a wall only by its eccentricity.
    when: *weighed
    gives: V_pressure_<k>
    value: 0
    examples:
      - {given: {<<: *basement, gamma_<k>: 1}, expect: 0 kip}

  - id: mechanics.section_eccentricity
    clause: Statics
    summary: The moment of an eccentric load falls off toward a pinned base, and stays whole down a cantilever.
    when: &offset type == "wall" and given(eccentricity)
    gives: e_section
    value: wall_sign * wall_moment(unloaded_wall, top_moment=e_top * 1 lb) / (1 lb)
    examples:
      - {given: &ledger {<<: *full, eccentricity: 2 in, x_wall: 4 ft}, expect: 0.8 in}
      - {given: {<<: *free, eccentricity: 2 in}, expect: -2 in}

  - id: mechanics.eccentric_shear
    clause: Statics
    summary: The supports resist the moment of an eccentric load with a pair of forces.
    when: *offset
    gives: shear_per_axial
    value: wall_shear(unloaded_wall, top_moment=e_top * 1 lb) / (1 lb)
    examples:
      - {given: *ledger, expect: 0.016667}

  - id: mechanics.wall_moment_<k>
    only: *worked
    clause: Statics
    summary: The moment from <kind label> is that of its pressure and of its eccentric axial force.
    when: type == "wall" and applies(M_pressure_<k>)
    gives: M_<k>
    value: sum(M_pressure_<k>, e_section * P_<k>)
    examples:
      - {given: {type: wall, M_pressure_<k>: 5 kip-in, e_section: 2 in, P_<k>: 3 kip}, expect: 11 kip-in}

  - id: mechanics.wall_shear_<k>
    only: *worked
    clause: Statics
    summary: The shear from <kind label> is that of its pressure and of its eccentric axial force.
    when: type == "wall" and applies(V_pressure_<k>)
    gives: V_<k>
    overrides: mechanics.analyzed_shear.V_<k>
    value: sum(V_pressure_<k>, shear_per_axial * P_<k>)
    examples:
      - {given: {type: wall, V_pressure_<k>: 5 kip, shear_per_axial: 0.1, P_<k>: 3 kip}, expect: 5.3 kip}

  - id: mechanics.soil_axial_force
    clause: Statics
    summary: Soil presses on a wall and does not load it axially.
    when: wall_has_backfill
    gives: P_H
    value: 0
    examples:
      - {given: *basement, expect: 0 kip}

  - id: mechanics.soil_in_plane_<effect>
    only: [in_plane_moment, in_plane_shear]
    clause: Statics
    summary: Soil on a wall's face causes no <effect label>.
    when: wall_has_backfill and any(given(<X>_<k>))
    gives: <X>_H
    value: 0
    examples:
      - {given: {<<: *basement, <X>_W: 1 <unit>}, expect: 0 <unit>}
      - {given: *basement, expect: not_applicable}

  - id: mechanics.wind_axial_force
    clause: Default
    summary: Wind on a wall's face causes no axial force. Uplift from a roof is given as P_W.
    when: *windy
    gives: P_W
    default: true
    value: 0
    examples:
      - {given: {type: wall, q_W: 20 psf}, expect: 0 kip}

  - id: mechanics.worked_moment
    clause: Statics
    summary: The factored moment of all the wall's pressures and its eccentric load.
    when: wall_is_analyzed
    gives: M_u_worked
    value: wall_sign * wall_moment(factored_wall, support=wall_support, at=x_wall)
    examples:
      - {given: {<<: *free, gamma_H: 1.6}, expect: 3.456 kip-ft}
      - {given: {<<: *free, soil_gradient_u: 0 psf, surcharge_u: 100 plf, wind_u: 50 plf, M_top_u: -1 kip-ft}, expect: 4.4 kip-ft}

  - id: mechanics.worked_shear
    clause: Statics
    summary: The factored shear of all the wall's pressures and its eccentric load.
    when: wall_is_analyzed
    gives: V_u_worked
    value: wall_shear(factored_wall, support=wall_support, at=x_wall)
    examples:
      - {given: {<<: *free, gamma_H: 1.6}, expect: 1.728 kip}

  - id: mechanics.eccentric_factored_moment
    clause: Statics
    summary: With only a factored axial load, the moment is that of its eccentricity.
    when: &factored_only wall_is_analyzed and not loads_are_given_by_kind
    gives: M_u
    overrides: mechanics.factored_moment
    value: M_u_worked
    examples:
      - {given: &seated {type: wall, end_restraint: pinned, height: 10 ft, eccentricity: 2 in, P_u: 6 kip, wall_section: top}, expect: 12 kip-in}

  - id: mechanics.eccentric_factored_shear
    clause: Statics
    summary: With only a factored axial load, the shear is that of its eccentricity.
    when: *factored_only
    gives: V_u
    overrides: mechanics.factored_shear
    value: V_u_worked
    examples:
      - {given: *seated, expect: 0.1 kip}

  - id: mechanics.no_in_plane_shear
    clause: Default
    summary: A basement, foundation, retaining or nonbearing wall that is given no load in its own plane has none.
    when: >-
      type == "wall" and given(wall_type) and wall_type != "bearing"
      and not (applies(M_u_in_plane) and (not given(M_u_in_plane) or M_u_in_plane != 0))
    gives: V_u_in_plane
    default: true
    value: 0
    examples:
      - {given: {<<: *basement, M_u_in_plane: 0 lb-in}, expect: 0 kip}
      - {given: {<<: *basement, M_u_in_plane: 1 lb-in}, expect: not_applicable}
      - {given: {type: wall, wall_type: bearing}, expect: not_applicable}
