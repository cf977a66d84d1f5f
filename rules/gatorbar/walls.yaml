# yaml-language-server: $schema=../schemas/rules.schema.json
# Thickness, bar ratios, spacing and details of walls.
quantities:
  P_u_concentrated: {label: Factored concentrated load, symbol: "P_u,c", dimension: force, input: true, load: true, for: [wall], help: "One beam or post bearing on the wall, over and above P_u. Give its eccentricity, or include that in M_u."}
  bearing_width: {label: Width of the bearing, symbol: b_brg, dimension: length, input: true, range: [1 in, 50 ft], for: [wall], help: "Along the wall, under a concentrated load."}
  load_spacing: {label: Spacing of concentrated loads, symbol: s_load, dimension: distance, input: true, range: [1 in, 2000 ft], for: [wall], help: "Between centers. For a lone load, the length between vertical joints."}
  M_u_seat: {label: Factored moment under a concentrated load, symbol: "M_u,c", dimension: moment, per_strip: true}
  l_effective: {label: Length of wall under a concentrated load, symbol: ℓ_eff, dimension: length}

rules:
  - id: gatorbar.nonbearing_thickness
    clause: 5.4.3.1
    summary: The row for a wall that bears nothing, which no wall may fall short of, is 4 in. and 1/30 of the lesser of its unsupported length and height.
    when: type == "wall"
    gives: h_nonbearing
    value: max(4 in, l_unsupported / 30)
    examples:
      - {given: {type: wall, height: 12 ft}, expect: 4.8 in}
      - {given: {type: wall, height: 8 ft}, expect: 4 in}

  - id: gatorbar.bearing_thickness
    clause: 5.4.3.1
    summary: The row for a wall that bears load is 5.5 in. and 1/24 of the lesser of its unsupported length and height.
    when: type == "wall" and (wall_type == "bearing" or carries_load)
    gives: h_bearing
    value: max(5.5 in, l_unsupported / 24)
    examples:
      - {given: {type: wall, wall_type: bearing, height: 12 ft}, expect: 6 in}
      - {given: {type: wall, wall_type: basement, carries_load: true, height: 8 ft}, expect: 5.5 in}
      - {given: {type: wall, wall_type: basement, carries_load: false}, expect: not_applicable}

  - id: gatorbar.basement_thickness
    clause: 5.4.3.1
    summary: The row for a basement or foundation wall, and so for any braced wall that holds soil, is 7.5 in.
    when: type == "wall" and (wall_type in ["basement", "foundation"] or holds_soil and not is_cantilever)
    gives: h_basement
    value: 7.5 in
    examples:
      - {given: {type: wall, wall_type: foundation}, expect: 7.5 in}
      - {given: {type: wall, wall_type: bearing, backfill_height: 4 ft, end_restraint: pinned}, expect: 7.5 in}
      - {given: {type: wall, wall_type: retaining}, expect: not_applicable}

  - id: gatorbar.wall_thickness_table
    clause: 5.4.3.1
    summary: A wall is held to every row of the table that describes it, whatever it is called.
    when: type == "wall"
    gives: h_table
    value: max(h_nonbearing, sum(h_bearing), sum(h_basement))
    examples:
      - {given: &bearing {type: wall, wall_type: bearing, is_simplified: true, height: 12 ft}, expect: 6 in}
      - {given: &basement {<<: *bearing, wall_type: basement, height: 20 ft, carries_load: true}, expect: 10 in}
      - {given: {<<: *basement, carries_load: false}, expect: 8 in}
      - {given: {<<: *basement, height: 8 ft}, expect: 7.5 in}

  - id: gatorbar.wall_minimum_thickness
    clause: 5.4.3.1
    summary: The minimum is the thickness in the table, but its bearing row holds only for walls designed by the simplified method.
    when: type == "wall"
    gives: h_min
    cases:
      - {when: is_designed_simplified, value: h_table}
      - otherwise: max(h_nonbearing, sum(h_basement))
    examples:
      - {given: *bearing, expect: 6 in}
      - {given: {<<: *bearing, is_simplified: false}, expect: 4.8 in}
      - {given: {<<: *basement, height: 8 ft}, expect: 7.5 in}
      - {given: {<<: *basement, height: 8 ft, is_simplified: false}, expect: 7.5 in}

  - id: gatorbar.wall_thickness
    clause: 5.4.3.1
    summary: A wall is at least as thick as the table asks, unless analysis shows that a thinner one is strong and stable enough.
    when: type == "wall" and at_strength
    check: wall.thickness
    title: Wall thickness
    demand: h_min
    capacity: h
    otherwise: review
    remedy: Thicken the wall, or submit an analysis of its strength and stability.
    examples:
      - {given: {type: wall, h: 6 in, h_min: 6 in}, expect: pass}
      - {given: {type: wall, h: 5.99 in, h_min: 6 in}, expect: review}

  - id: gatorbar.thin_loaded_wall
    clause: 5.4.3.1
    summary: A wall that is called nonbearing, and carries more than its own factored weight, is for review if it is thinner than a bearing wall may be.
    standing: assumption
    note: The manual does not say what makes a wall bearing. The line is drawn at 1.4 times the weight of its unsupported height.
    when: type == "wall" and wall_type in ["nonbearing", "retaining"] and at_strength and carries_load and h < h_bearing
    check: wall.bearing_thickness
    title: Thickness of a nonbearing wall that carries load
    require: false
    otherwise: review
    remedy: Enter it as a bearing wall, or show that the load is the wall's own weight.
    examples:
      - {given: &loaded {type: wall, wall_type: nonbearing, h: 5.49 in, length: 20 ft, height: 10 ft, unit_weight: 150 pcf, P_u: 961 lb}, expect: review}
      - {given: {<<: *loaded, P_u: 960 lb}, expect: not_applicable}
      - {given: {<<: *loaded, P_u: 5 kip, h: 5.5 in}, expect: not_applicable}
      - {given: {<<: *loaded, P_u: 5 kip, h: 5.99 in, height: 12 ft}, expect: review}
      - {given: {<<: *loaded, P_u: 5 kip, h: 6 in, height: 12 ft}, expect: not_applicable}

  - id: gatorbar.loaded_nonbearing_wall
    clause: 5.4.3.1
    summary: This wall is called nonbearing and yet is in compression. If that is more than its own weight, the limits for a bearing wall apply.
    when: type == "wall" and wall_type == "nonbearing" and P_u > 0
    advice: wall.bearing
    figures: [P_u]
    examples:
      - {given: {type: wall, wall_type: nonbearing, P_u: 1 lb}, expect: applies}
      - {given: {type: wall, wall_type: nonbearing, P_u: 0 lb}, expect: not_applicable}

  - id: gatorbar.high_in_plane_shear
    clause: 5.4.6
    summary: The higher minimum ratios apply once in-plane shear reaches half the design strength of the concrete.
    when: type == "wall"
    gives: high_in_plane_shear
    cases:
      - {when: V_u_in_plane == 0 or (applies(V_u_in_plane) and action != "in plane"), value: false}
      - otherwise: abs(V_u_in_plane) >= 0.5 * phi_V_c
    examples:
      - {given: &sheared {type: wall, action: in plane, V_u_in_plane: -1 lb, phi_V_c: 2 lb}, expect: true}
      - {given: {<<: *sheared, phi_V_c: 2.002 lb}, expect: false}
      - {given: {<<: *sheared, V_u_in_plane: 0 lb, phi_V_c: 0 lb}, expect: false}
      - {given: {<<: *sheared, action: out of plane}, expect: false}
      - {given: {type: wall}, expect: {missing: [V_u_in_plane]}}

  - id: gatorbar.wall_minimum_vertical
    clause: 5.4.6
    summary: The vertical ratio is at least 0.0036. Under high in-plane shear it rises to 0.0055, but not above the horizontal ratio needed for strength.
    standing: misprint
    note: The manual prints ρ_e for the vertical ratio.
    when: type == "wall"
    gives: rho_l_min
    cases:
      - {when: high_in_plane_shear, value: "max(0.0036, min(0.0055, rho_t_required))"}
      - otherwise: 0.0036
    examples:
      - {given: {type: wall, high_in_plane_shear: true, rho_t_required: 0.007}, expect: 0.0055}
      - {given: {type: wall, high_in_plane_shear: true, rho_t_required: 0.004}, expect: 0.004}
      - {given: {type: wall, high_in_plane_shear: true, rho_t_required: 0.001}, expect: 0.0036}
      - {given: {type: wall, high_in_plane_shear: false}, expect: 0.0036}

  - id: gatorbar.wall_minimum_horizontal
    clause: 5.4.6
    summary: The horizontal ratio is at least 0.0036, or 0.0055 under high in-plane shear.
    when: type == "wall"
    gives: rho_t_min
    cases:
      - {when: high_in_plane_shear, value: 0.0055}
      - otherwise: 0.0036
    examples:
      - {given: {type: wall, high_in_plane_shear: true}, expect: 0.0055}
      - {given: {type: wall, high_in_plane_shear: false}, expect: 0.0036}

  - id: gatorbar.wall_vertical_ratio
    clause: 5.4.6
    summary: The vertical bars meet the minimum ratio. Analysis may excuse the basic 0.0036, but not what high in-plane shear calls for.
    when: type == "wall" and at_strength
    check: wall.vertical_ratio
    title: Minimum vertical bars
    demand: rho_l_min
    capacity: rho_l
    review_if: not high_in_plane_shear or rho_l >= min(rho_l_min, rho_t_required)
    remedy: Add vertical bars. Under low in-plane shear, an analysis of strength and stability may be submitted instead.
    examples:
      - {given: {type: wall, high_in_plane_shear: false, rho_l: 0.0036}, expect: pass}
      - {given: {type: wall, high_in_plane_shear: false, rho_l: 0.00359}, expect: review}
      - {given: {type: wall, high_in_plane_shear: true, rho_l: 0.002, rho_t_required: 0.002}, expect: review}
      - {given: {type: wall, high_in_plane_shear: true, rho_l: 0.00199, rho_t_required: 0.002}, expect: fail}

  - id: gatorbar.wall_vertical_exception
    clause: 5.4.6
    summary: >-
      The vertical bars are under the minimum ratio, which the manual excuses where analysis shows strength and stability. The lateral load was worked here,
      so they pass by that exception if every check of strength, stability and service does, with a third to spare in bending.
    standing: assumption
    note: The manual does not say what analysis suffices.
    when: lateral_load_is_worked_here and at_strength and 0 < rho_l < rho_l_min
    check: wall.vertical_ratio
    overrides: gatorbar.wall_vertical_ratio
    title: Minimum vertical bars
    require: max_over_cases(analysis_shortfall) == 0
    otherwise: review
    remedy: Add vertical bars, or submit an analysis of strength and stability for the building official to accept.
    examples:
      - {given: &few_vertical {type: wall, wall_type: basement, backfill_height: 6 ft, rho_l: 0.00359, analysis_shortfall: 0}, expect: pass}
      - {given: {<<: *few_vertical, analysis_shortfall: 1}, expect: review}
      - {given: {<<: *few_vertical, rho_l: 0.0036}, expect: not_applicable}
      - {given: {<<: *few_vertical, rho_l: 0}, expect: not_applicable}
      - {given: {<<: *few_vertical, M_u: 1 kip-ft}, expect: not_applicable}

  - id: gatorbar.wall_horizontal_ratio
    clause: 5.4.6
    summary: The horizontal bars meet the minimum ratio. Analysis may excuse the basic 0.0036, but not what high in-plane shear calls for.
    when: type == "wall" and at_strength
    check: wall.horizontal_ratio
    title: Minimum horizontal bars
    demand: rho_t_min
    capacity: rho_t
    review_if: not high_in_plane_shear
    remedy: Add horizontal bars. Under low in-plane shear, an analysis of strength and stability may be submitted instead.
    examples:
      - {given: {type: wall, high_in_plane_shear: true, rho_t: 0.0055}, expect: pass}
      - {given: {type: wall, high_in_plane_shear: true, rho_t: 0.00549}, expect: fail}
      - {given: {type: wall, high_in_plane_shear: false, rho_t: 0.00359}, expect: review}

  - id: gatorbar.wall_horizontal_exception
    clause: 5.4.6
    summary: >-
      The horizontal bars are under the minimum ratio, which the manual excuses where analysis shows strength and stability. The lateral load was worked here,
      so they pass by that exception if every check of strength, stability and service does, with a third to spare in bending.
    standing: assumption
    note: The manual does not say what analysis suffices.
    when: lateral_load_is_worked_here and at_strength and 0 < rho_t < rho_t_min
    check: wall.horizontal_ratio
    overrides: gatorbar.wall_horizontal_ratio
    title: Minimum horizontal bars
    require: max_over_cases(analysis_shortfall) == 0
    otherwise: review
    remedy: Add horizontal bars, or submit an analysis of strength and stability for the building official to accept.
    examples:
      - {given: &few_horizontal {type: wall, wall_type: basement, backfill_height: 6 ft, rho_t: 0.00359, analysis_shortfall: 0}, expect: pass}
      - {given: {<<: *few_horizontal, analysis_shortfall: 1}, expect: review}
      - {given: {<<: *few_horizontal, rho_t: 0.0036}, expect: not_applicable}
      - {given: {<<: *few_horizontal, rho_t: 0}, expect: not_applicable}
      - {given: {<<: *few_horizontal, M_u: 1 kip-ft}, expect: not_applicable}

  - id: gatorbar.wall_spacing
    clause: 5.4.7.2
    summary: Vertical bars in a cast-in-place wall are no further apart than 3h or 12 in., nor than a third of the wall's length where in-plane shear needs bars.
    when: &in_place type == "wall" and casting == "cast_in_place"
    gives: s_max_vertical
    cases:
      - {when: "needs_shear_bars and length / 3 < min(3 * h, 12 in)", value: length / 3}
      - otherwise: min(3 * h, 12 in)
    examples:
      - {given: {type: wall, h: 8 in, length: 20 ft}, expect: 12 in}
      - {given: {type: wall, h: 3.5 in, needs_shear_bars: false}, expect: 10.5 in}
      - {given: {type: wall, h: 8 in, length: 35.7 in, needs_shear_bars: true}, expect: 11.9 in}
      - {given: {type: wall, h: 8 in, length: 36.3 in, needs_shear_bars: true}, expect: 12 in}
      - {given: {type: wall, h: 3 in, length: 26.7 in, needs_shear_bars: true}, expect: 8.9 in}
      - {given: {type: wall, h: 3 in, length: 27.3 in, needs_shear_bars: true}, expect: 9 in}
      - {given: {type: wall, h: 200 mm, length: 6 m}, units: SI, expect: 304.8 mm, within: 0.001 %}

  - id: gatorbar.wall_horizontal_limit
    clause: 5.4.7.3
    summary: Horizontal bars in a cast-in-place wall are no further apart than 3h or 12 in., nor than a fifth of the wall's length where in-plane shear needs bars.
    when: *in_place
    gives: s_max_horizontal
    cases:
      - {when: "needs_shear_bars and length / 5 < min(3 * h, 12 in)", value: length / 5}
      - otherwise: min(3 * h, 12 in)
    examples:
      - {given: {type: wall, h: 8 in, length: 20 ft}, expect: 12 in}
      - {given: {type: wall, h: 3.5 in, needs_shear_bars: false}, expect: 10.5 in}
      - {given: {type: wall, h: 8 in, length: 59.5 in, needs_shear_bars: true}, expect: 11.9 in}
      - {given: {type: wall, h: 8 in, length: 60.5 in, needs_shear_bars: true}, expect: 12 in}
      - {given: {type: wall, h: 3 in, length: 44.5 in, needs_shear_bars: true}, expect: 8.9 in}
      - {given: {type: wall, h: 3 in, length: 45.5 in, needs_shear_bars: true}, expect: 9 in}

  - id: gatorbar.wall_vertical_spacing
    clause: 5.4.7.2
    summary: The vertical bars are within the greatest spacing.
    # Where there is in-plane shear, the spacing is reported in that direction, whose V_c decides the limit.
    when: &spaced >-
      type == "wall" and casting == "cast_in_place" and at_strength
      and (not applies(V_u_in_plane) or V_u_in_plane == 0 or action == "in plane")
    check: wall.vertical_spacing
    title: Spacing of vertical bars
    demand: s_bar
    capacity: s_max_vertical
    remedy: Place the vertical bars closer together.
    examples:
      - {given: &sheared_wall {type: wall, s_bar: 6 in, horizontal_bars: "#3 @ 6 in", s_max_vertical: 6 in, s_max_horizontal: 6 in, V_u_in_plane: 1 lb, action: in plane}, expect: pass}
      - {given: {<<: *sheared_wall, action: out of plane}, expect: not_applicable}
      - {given: {<<: *sheared_wall, action: out of plane, V_u_in_plane: 0 lb}, expect: pass}
      - {given: {type: wall, bars: "#3 @ 12 in", s_max_vertical: 12 in}, expect: pass}
      - {given: {type: wall, bars: "#3 @ 12.01 in", s_max_vertical: 12 in}, expect: fail}

  - id: gatorbar.wall_horizontal_spacing
    clause: 5.4.7.3
    summary: The horizontal bars are within the greatest spacing.
    when: *spaced
    check: wall.horizontal_spacing
    title: Spacing of horizontal bars
    demand: spacing(horizontal_bars)
    capacity: s_max_horizontal
    remedy: Place the horizontal bars closer together.
    examples:
      - {given: *sheared_wall, expect: pass}
      - {given: {<<: *sheared_wall, action: out of plane}, expect: not_applicable}
      - {given: {<<: *sheared_wall, action: out of plane, V_u_in_plane: 0 lb}, expect: pass}
      - {given: {type: wall, horizontal_bars: "#3 @ 304.8 mm", s_max_horizontal: 12 in}, expect: pass}
      - {given: {type: wall, horizontal_bars: "#3 @ 305 mm", s_max_horizontal: 12 in}, expect: fail}

  - id: gatorbar.precast_spacing
    clause: 5.4.7.2, 5.4.7.3
    summary: The manual limits spacing in cast-in-place walls only. A precast wall that keeps to those limits is accepted, and any other is for review.
    standing: assumption
    note: The limits of ACI 318 for precast walls are not at hand.
    when: type == "wall" and casting == "precast" and at_strength
    check: wall.precast_spacing
    title: Spacing of bars in a precast wall
    require: >-
      max(s_bar, spacing(horizontal_bars)) <= min(3 * h, 12 in)
      and (not needs_shear_bars or (s_bar <= length / 3 and spacing(horizontal_bars) <= length / 5))
    otherwise: review
    remedy: Place the bars closer together, or show that the spacing meets ACI 318 for precast walls.
    examples:
      - {given: &panel {type: wall, casting: precast, h: 8 in, s_bar: 12 in, horizontal_bars: "#3 @ 6 in", needs_shear_bars: false}, expect: pass}
      - {given: {<<: *panel, s_bar: 12.01 in}, expect: review}
      - {given: {<<: *panel, h: 3 in, s_bar: 9 in}, expect: pass}
      - {given: {<<: *panel, h: 3 in, s_bar: 9.01 in}, expect: review}
      - {given: &pier {<<: *panel, needs_shear_bars: true, length: 30 in, s_bar: 10 in}, expect: pass}
      - {given: {<<: *pier, s_bar: 10.01 in}, expect: review}
      - {given: {<<: *pier, horizontal_bars: "#3 @ 6.01 in"}, expect: review}

  - id: gatorbar.wall_curtains
    clause: 5.4.7.2
    summary: A wall thicker than 10 in. has two curtains in each direction, unless it is a basement wall or a cantilever retaining wall.
    when: &thick type == "wall" and h > 10 in and wall_type not in ["basement", "retaining"]
    check: wall.curtains
    title: Two curtains in a thick wall
    require: curtains == 2 and horizontal_curtains == 2
    remedy: Place vertical and horizontal bars near both faces.
    examples:
      - {given: &thick_wall {type: wall, wall_type: bearing, h: 10.01 in, bars: "#3 @ 6 in EF", horizontal_bars: "#3 @ 6 in EF"}, expect: pass}
      - {given: {<<: *thick_wall, bars: "#3 @ 6 in"}, expect: fail}
      - {given: {<<: *thick_wall, horizontal_bars: "#3 @ 6 in"}, expect: fail}
      - {given: {<<: *thick_wall, h: 10 in}, expect: not_applicable}
      - {given: {<<: *thick_wall, wall_type: basement}, expect: not_applicable}

  - id: gatorbar.curtain_depth
    clause: 5.4.7.2
    summary: Each of the two curtains of a thick wall lies within a third of the thickness from its face.
    when: type == "wall" and h > 10 in and wall_type not in ["basement", "retaining"] and curtains == 2
    check: wall.curtain_depth
    title: Position of the curtains
    demand: d_near
    capacity: h / 3
    remedy: Move the curtains toward the faces.
    examples:
      - {given: {<<: *thick_wall, h: 10.02 in, d_near: 3.34 in}, expect: {status: pass, ratio: 1}}
      - {given: {<<: *thick_wall, h: 12 in, d_near: 4.01 in}, expect: fail}
      - {given: {<<: *thick_wall, h: 10 in}, expect: not_applicable}
      - {given: {<<: *thick_wall, curtains: 1}, expect: not_applicable}

  - id: gatorbar.outer_curtain
    clause: 5.4.7.2
    summary: In a thick wall that is exposed, the outer curtain is at least 2 in. from the outside face. The design gives one cover for both faces, so less is for review.
    when: type == "wall" and h > 10 in and wall_type not in ["basement", "retaining"] and curtains == 2 and exposure != "interior"
    check: wall.outer_curtain
    title: Depth of the outer curtain
    demand: 2 in
    capacity: cover + d_v
    otherwise: review
    remedy: Increase the cover, or show that the outer curtain is 2 in. from its face and enter that cover.
    examples:
      - {given: &exposed {<<: *thick_wall, h: 10.02 in, exposure: exterior, cover: 2 in}, expect: {status: pass, ratio: 1}}
      - {given: {<<: *exposed, cover: 1.99 in}, expect: review}
      - {given: {<<: *exposed, exposure: interior}, expect: not_applicable}
      - {given: {<<: *exposed, h: 10 in}, expect: not_applicable}
      - {given: {<<: *exposed, curtains: 1}, expect: not_applicable}

  - id: gatorbar.curtain_placement
    clause: 5.4.7.2
    summary: The outer curtain holds half to two thirds of the bars required and is at least 2 in. from the outside face. The inner one is at least 3/4 in. from the inside face.
    when: *thick
    checklist: wall.curtain_placement
    figures: [cover]
    examples:
      - {given: *thick_wall, expect: applies}
      - {given: {<<: *thick_wall, h: 10 in}, expect: not_applicable}

  - id: gatorbar.wall_ties
    clause: 5.4.7.4
    summary: Vertical bars of more than 0.01 A_g are held by ties. None is needed for axial strength, to which the bars add nothing.
    when: type == "wall" and rho_l > 0.01
    check: wall.ties
    title: Ties for heavy vertical bars
    require: given(ties) and not is_none(ties)
    remedy: Add ties, or bring the vertical bars down to one percent of the gross area.
    examples:
      - {given: {type: wall, rho_l: 0.01001, ties: "#3 @ 6 in"}, expect: pass}
      - {given: {type: wall, rho_l: 0.01001, ties: none}, expect: fail}
      - {given: {type: wall, rho_l: 0.01001}, expect: fail}
      - {given: {type: wall, rho_l: 0.01}, expect: not_applicable}

  - id: gatorbar.effective_wall_length
    clause: 5.4.2.3
    summary: A concentrated load spreads over its bearing and four wall thicknesses, but no further than the next load or the wall's length.
    when: type == "wall" and given(P_u_concentrated) and P_u_concentrated > 0
    gives: l_effective
    value: min(load_spacing, bearing_width + 4 * h, length)
    examples:
      - {given: &beam_seat {type: wall, P_u_concentrated: 1 lb, h: 8 in, bearing_width: 8 in, load_spacing: 8 ft, length: 20 ft}, expect: 40 in}
      - {given: {<<: *beam_seat, load_spacing: 2 ft}, expect: 24 in}
      - {given: {<<: *beam_seat, length: 3 ft}, expect: 36 in}
      - {given: {<<: *beam_seat, P_u_concentrated: 0 lb}, expect: not_applicable}

  - id: gatorbar.moment_under_concentrated_load
    clause: 5.4.2.3
    summary: A concentrated load has the same eccentricity as the rest of the axial load.
    when: applies(l_effective)
    gives: M_u_seat
    cases:
      - {when: given(eccentricity), value: abs(M_u) + eccentricity * P_u_concentrated * b_w / l_effective}
      - otherwise: abs(M_u)
    examples:
      - {given: {<<: *beam_seat, M_u: -1 kip-in}, expect: 1 kip-in}
      - {given: {<<: *beam_seat, M_u: -1 kip-in, P_u_concentrated: 10 kip, eccentricity: 2 in}, expect: 7 kip-in}

  - id: gatorbar.concentrated_load
    clause: 5.4.2.3
    summary: The wall under a concentrated load carries it, with P_u, by the simplified method.
    when: type == "wall" and applies(l_effective) and M_u_seat <= (P_u + P_u_concentrated * b_w / l_effective) * h / 6 and at_strength
    check: wall.concentrated_load
    title: Wall under a concentrated load
    demand: P_u + P_u_concentrated * b_w / l_effective
    capacity: phi_c * 0.45 * f_c * A_g * (1 - (k_e * height / (32 * h))^2)
    remedy: Widen the bearing, thicken the wall, or carry the load on a pilaster.
    examples:
      - {given: &seat {<<: *beam_seat, f_c: 4000 psi, height: 12 ft, end_restraint: pinned, P_u: 15 kip, P_u_concentrated: 200 kip, M_u: 100 kip-in}, expect: {status: pass, ratio: 0.9768}}
      - {given: {<<: *seat, P_u: 17 kip}, expect: fail}
      - {given: {<<: *seat, M_u: 100.1 kip-in}, expect: not_applicable}

  - id: gatorbar.eccentric_concentrated_load
    clause: 5.4.2.3
    summary: A concentrated load whose resultant is outside the middle third needs a section analysis of the wall beneath it.
    when: type == "wall" and applies(l_effective) and M_u_seat > (P_u + P_u_concentrated * b_w / l_effective) * h / 6 and at_strength
    check: wall.concentrated_load
    title: Wall under a concentrated load
    require: false
    otherwise: review
    remedy: Enter the length of wall under the load as a member of its own, with the load spread into P_u.
    examples:
      - {given: {<<: *seat, M_u: 100.1 kip-in}, expect: review}
      - {given: *seat, expect: not_applicable}

  - id: gatorbar.opening_area
    clause: 5.4.7.5
    summary: An opening has two extra No. 5 bars round it for each curtain, which is 0.62 in² a curtain.
    when: &may_have_openings type == "wall" and (not given(openings) or openings or given(opening_bars) or given(opening_diagonals))
    gives: A_opening_min
    value: 2 * curtains * 0.31 in2
    examples:
      - {given: {type: wall}, expect: 0.62 in2}
      - {given: {type: wall, curtains: 2, openings: true}, expect: 1.24 in2}
      - {given: {type: wall, openings: false}, expect: not_applicable}

  - id: gatorbar.opening_diagonal_area
    clause: 5.4.7.5
    summary: Each corner of an opening has one diagonal No. 5 bar for each curtain.
    when: *may_have_openings
    gives: A_diagonal_min
    value: curtains * 0.31 in2
    examples:
      - {given: {type: wall, curtains: 2}, expect: 0.62 in2}
      - {given: {type: wall, openings: false}, expect: not_applicable}

  - id: gatorbar.opening_details
    clause: 5.4.7.5
    summary: >-
      Windows, doors and like openings have extra No. 5 bars round them, anchored to develop f_fu at the corners,
      and diagonal No. 5 bars that reach 24 in. each way from every corner.
    when: *may_have_openings
    checklist: wall.openings
    figures: [A_opening_min, A_diagonal_min]
    examples:
      - {given: {type: wall}, expect: applies}
      - {given: {type: wall, openings: false}, expect: not_applicable}

  - id: gatorbar.opening_bars
    clause: 5.4.7.5
    summary: The bars round an opening have at least the area of the No. 5 bars asked for.
    when: &has_openings type == "wall" and ((given(openings) and openings) or given(opening_bars) or given(opening_diagonals))
    check: wall.opening_bars
    title: Bars round openings
    demand: A_opening_min
    capacity: total_area(opening_bars, bar_sizes, b_w)
    otherwise: review
    remedy: Add bars round the openings to make up the area.
    examples:
      - {given: {type: wall, opening_bars: "6 #3"}, expect: {status: pass, ratio: 0.939}}
      - {given: {type: wall, opening_bars: "5 #3"}, expect: review}
      - {given: {type: wall, openings: true}, expect: {missing: [opening_bars]}}
      - {given: {type: wall}, expect: not_applicable}

  - id: gatorbar.opening_diagonals
    clause: 5.4.7.5
    summary: The diagonal bars at each corner have at least the area of the No. 5 bars asked for.
    when: *has_openings
    check: wall.opening_diagonals
    title: Diagonal bars at openings
    demand: A_diagonal_min
    capacity: total_area(opening_diagonals, bar_sizes, b_w)
    otherwise: review
    remedy: Add diagonal bars at each corner to make up the area.
    examples:
      - {given: {type: wall, opening_diagonals: "3 #3"}, expect: pass}
      - {given: {type: wall, opening_diagonals: "2 #3"}, expect: review}

  - id: gatorbar.opening_bar_size
    clause: 5.4.7.5
    summary: The bars at openings are No. 5, a size in which the manual's own bar is not made. Smaller bars of equal area are for review.
    when: *has_openings
    check: wall.opening_bar_size
    title: Size of the bars at openings
    require: smallest_diameter(opening_bars, bar_sizes) >= 0.625 in and smallest_diameter(opening_diagonals, bar_sizes) >= 0.625 in
    otherwise: review
    remedy: Ask the building official to accept smaller bars of the same total area.
    examples:
      - {given: {type: wall, opening_bars: "6 #3"}, expect: review}
      - {given: &fives {type: wall, product: generic, opening_bars: "2 #5", opening_diagonals: "1 #5"}, product_basis: gatorbar, expect: pass}
      - {given: {<<: *fives, opening_bars: 2T15}, product_basis: gatorbar, expect: review}
      - {given: {<<: *fives, opening_diagonals: 2T15}, product_basis: gatorbar, expect: review}

  - id: gatorbar.opening_anchorage
    clause: 5.4.7.5
    summary: A diagonal bar reaches at least 24 in. each way from the corner.
    when: type == "wall" and given(opening_anchorage)
    check: wall.opening_anchorage
    title: Anchorage of diagonal bars
    demand: 24 in
    capacity: opening_anchorage
    remedy: Lengthen the diagonal bars.
    examples:
      - {given: {type: wall, opening_anchorage: 24 in}, expect: pass}
      - {given: {type: wall, opening_anchorage: 23.9 in}, expect: fail}
