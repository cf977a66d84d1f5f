# yaml-language-server: $schema=../schemas/rules.schema.json
# A fact typed on a member is read by a check, or is declared harmless here, or refers the member (scope.unread_facts).
# An entry counts only where no check reads the field. A flag that is no is harmless, and so are bars that are none unless they are named here.
# With unless_own, only a shared default is harmless: typed on the member, the fact contradicts the rest, and no other entry excuses it.
harmless:
  # Members that are referred as a whole
  - when: applies(is_prescriptive)
    reason: The footing is referred as one that no calculation covers.
  - when: product == "steel" and type not in beams_and_one_way_slabs or type in columns_and_walls and not a_manual_covers_axial_load
    reason: The member is referred as one that no document covers.

  # Records
  - fields: [type, product, application_date, frames, model_section, series, station, frame_length, model_b, model_h, model_diameter, model_length]
    reason: These choose the rules, or say where the forces came from.
  - fields: [left_length, right_length]
    when: type in beams_and_one_way_slabs
    reason: They only place the zones, whose bars are checked.
  - fields: [construction_type]
    reason: Only an evaluation report limits it. A rating that it calls for is given as fire_rated.
  - fields: [prescriptive]
    reason: Without a manual that accepts a prescriptive design, the member is calculated like any other.

  # Materials
  - fields: [fiber, f_fu_star, E_f, T_g, k_b, inner_fiber, inner_f_fu_star, inner_E_f]
    when: product == "steel"
    reason: It is meant for the members with FRP bars.
    unless_own: Its product is steel, so every bar was taken as steel. If any is FRP, give the product, which may be generic.
  - fields: [f_y, f_yt, epoxy_coated]
    when: product != "steel"
    reason: It is meant for the members with steel bars.
    unless_own: >-
      Its product is not steel, so every bar and stirrup was taken as FRP. If they are steel, give the product as steel,
      and if only some are, give mixed_with_steel or stirrup_fiber.
  - fields: [fiber, f_fu_star, E_f, T_g, k_b]
    reason: A property of the bar matters only through the checks that use it.
  - fields: [inner_fiber, inner_f_fu_star, inner_E_f]
    when: not is_layered and (not given(bars) or layers(bars) <= 1 or type in members_in_bending)
    reason: No inner layer is in tension.
  - fields: [inner_fiber, inner_f_fu_star, inner_E_f]
    when: >-
      product != "steel" and not given(zones) and not (given(bars) and layers(bars) > 1) and not (given(top_bars) and layers(top_bars) > 1)
    reason: It is meant for the members with layers.
    unless_own: "Its bars were taken as one layer. Call out each layer, as in 4 #8 + 4 #8."
  - fields: [exposure, f_c, concrete, h, embedment, bar_end, hook_tail, hook_radius, top_bars]
    when: type == "slab_on_ground"
    reason: Its bars only hold shrinkage cracks closed, at a strain that these do not change. Its thickness is on the checklist.
  - fields: [side_cover]
    when: type == "slab_on_ground" and side_cover >= 19 mm
    reason: It is at least the least cover of any slab.
  - fields: [d]
    when: type == "slab_on_ground" and d <= h / 2
    reason: It puts the bars in the upper half, where they belong.
  - fields: [aggregate_size]
    when: type == "slab_on_ground" or is_plain
    reason: There are no bars for it to pass between.
  - fields: [casting]
    when: type != "wall" and type != "slab_on_ground" or casting == "cast_in_place"
    reason: The member is held to the limits for concrete cast in place, which are the stricter.

  # Loads and service
  - fields: [sustained_live]
    reason: No variable load is given by kind, so the sustained effects are the design's own.
  - fields: [crack_width]
    when: crack_width >= 0.7 mm
    reason: It is no tighter than the width that the guide accepts, and the guide asks for no calculation of it in this member.
  - fields: [crack_width]
    when: product != "steel" and type != "slab_on_ground" and not is_plain and (not at_service or f_fs <= 0)
    reason: Service loads put no tension in the bars.
  - fields: [long_term_factor]
    when: long_term_factor <= 2.0 or product != "steel" and type in beams_and_one_way_slabs
    reason: No limit on long-term deflection applies, or the factor is no more than the usual one.
  - fields: [second_order, net_bearing, mud_slab, spliced_fraction, laps_staggered, confined_support, unsupported_length]
    reason: They can only ease a check, and no credit is taken.
  - fields: [redistribution]
    when: product == "steel" and type in beams_and_one_way_slabs and not has_a_typed_moment
    reason: The moments are worked here from the loads, and none is redistributed.
  - fields: [seismic_design_category]
    when: product == "steel" and (seismic_design_category == "A" or not applies(has_earthquake))
    reason: Steel bars are allowed in every category, and this member resists no earthquake or needs no special details.

  # Spans and supports
  - fields: [span, clear_span, support, spans, support_width]
    when: type in beams_and_suspended_slabs
    reason: The effects are the design's own, and are held to statics where it can bound them.
  - fields: [spans]
    when: >-
      type in beams_and_suspended_slabs and given(support)
      and (support == "simple" and spans > 1 or support == "one_end_continuous" and spans < 2 or support == "both_ends_continuous" and spans < 3)
    reason: It is meant for the members of another run.
    unless_own: A run of that many spans has no span with this support. Correct one or the other.
  - fields: [end_support]
    when: end_support == "unrestrained" or type in beams_and_suspended_slabs and applies(top_bars) and not is_none(top_bars)
    reason: The end is free to turn, as is assumed, or it has top bars and their anchorage is on the checklist.
  - {fields: [eccentricity], when: eccentricity == 0, reason: A central load is what is assumed.}
  - {fields: [overhang_left], when: overhang_left == 0, reason: There is no overhang.}
  - {fields: [overhang_right], when: overhang_right == 0, reason: There is no overhang.}
  - fields: [support]
    when: type in columns_and_walls and support == "simple"
    reason: A column or wall is held as its end_restraint says.
  - fields: [end_restraint]
    when: end_restraint == "pinned" and type in beams_and_suspended_slabs and given(support) and support == "simple"
    reason: It says the same as the support.
  - fields: [support_embedment]
    when: type in beams_and_one_way_slabs
    reason: No moment that is given pulls on the bottom bars.
  - fields: [length]
    reason: The member is worked by its span, its height or a unit strip, and those are asked for by name.
  - fields: [length]
    when: >-
      type == "beam" and given(span) and given(support) and support == "simple"
      and length > span + typed(overhang_left) + typed(overhang_right) + max(4 ft, typed(support_width))
    reason: It is meant for the footings and walls.
    unless_own: The beam is longer than its span and supports account for. Correct the span, or give the overhangs.
  - fields: [height]
    when: type not in columns_and_walls
    reason: The member's depth is h, and its level changes no check.
  - fields: [height]
    when: type not in columns_and_walls and given(h) and height < h
    reason: It is meant for the columns and walls.
    unless_own: Its depth was taken as h, which is more.
  - fields: [height, end_restraint]
    when: type in columns_and_walls and max_over_cases(P_u) <= 0
    reason: Nothing compresses the member, so it cannot buckle.
  - fields: [joint_spacing, subgrade_friction]
    reason: Only a slab on ground is reinforced by its joints. Other members have the full shrinkage ratio.
  - fields: [column_b, column_h, column_diameter]
    when: type in beams_and_one_way_slabs
    reason: A beam or one-way slab is checked to the centers of its supports unless it gives their width.
  - fields: [column_b, column_h, column_diameter, column_position]
    when: type == "two_way_slab" and given(V_punch) and V_punch == 0
    reason: The design says that this strip bears on no column, and it is checked for one-way shear.
    unless_own: A V_punch of 0 says that it bears on no column, so punching was not checked. If it bears on one, give the shear.
  - fields: [column_position]
    when: column_position == "interior" or type in ["beam", "column"]
    reason: The column is concentric, as is assumed, or its place shows in the moments given.
  - fields: [wall_type]
    when: wall_type in ["bearing", "nonbearing"] or type == "wall_footing" and wall_type != "retaining"
    reason: It names the wall above, which is a member of its own and passes down only its loads.
  - fields: [wall_thickness, wall_material]
    when: type in beams_and_suspended_slabs
    reason: A wall on a beam or slab counts by its load.
  - fields: [wall_thickness]
    when: type == "wall" and given(h) and wall_thickness == h
    reason: It says the same as h.
  - fields: [allowable_bearing]
    when: type in slabs or type in columns_and_walls
    reason: The soil bears the footing, which is a member of its own. The loads on a slab on ground are on the checklist.
  - fields: [equivalent_fluid_pressure]
    when: type == "wall" and given(backfill_height) and backfill_height == 0
    reason: There is no backfill to press on the wall.
  - fields: [bar_face]
    when: type == "wall" and not holds_soil
    reason: Both faces are dry.
  - fields: [bearing_width, load_spacing]
    when: type == "wall"
    reason: They only spread a concentrated load, which is referred if no check reads it.

  # Sections and bars
  - fields: [b_f, h_f, flange]
    when: type == "beam"
    reason: No strength or stiffness is taken from the flange.
  - fields: [bars, top_bars]
    when: type in members_in_bending
    reason: No moment that is given pulls on these bars, and no strength is taken from them.
  - {fields: [top_bars], when: is_none(top_bars), reason: There are none.}
  - {fields: [ties], when: is_none(ties), reason: There are none.}
  - {fields: [skin_bars], when: is_none(skin_bars), reason: There are none.}
  - {fields: [dowels], when: type not in columns_and_walls and is_none(dowels), reason: There are none.}
  - {fields: [joint_ties], when: type != "column" and is_none(joint_ties), reason: There are none.}
  - fields: [skin_bars]
    when: type == "beam"
    reason: The beam is too shallow to need them, and no strength is taken from them.
  - fields: [band_bars]
    when: type == "footing"
    reason: The footing is square, or does not project that way.
  - fields: [curtains]
    when: curtains == 1
    reason: One curtain is what is assumed.
  - fields: [bars_along_b]
    when: type == "column"
    reason: No check depends on where the bars lie.
  - fields: [dowels, dowel_lap]
    when: type in footings
    reason: They are checked with the column or wall. The footing's bearing takes no help from them.
  - fields: [dowels, dowel_lap]
    when: type == "wall" and end_restraint == "pinned" and not (applies(M_u_in_plane) and M_u_in_plane != 0) and min_over_cases(P_u) >= 0
    reason: The wall is taken as free to turn at its base, so its dowels carry no moment or tension.
  - fields: [dowels]
    when: type == "wall" and has_spacing(dowels) and spaced_area(dowels, bar_sizes, b_w) >= spaced_area(bars, bar_sizes, b_w)
    reason: They match the wall's own bars, whose strength and anchorage are checked.
  - fields: [dowels]
    when: type == "column" and has_count(dowels) and counted_area(dowels, bar_sizes) >= counted_area(bars, bar_sizes)
    reason: They match the column's own bars, whose strength is checked.
  - fields: [dowel_lap]
    when: type in columns_and_walls and dowel_lap >= l_st
    reason: It is a full tension lap.
  - fields: [joint_ties]
    when: type == "column" and spaced_area(joint_ties, shear_sizes, s_v) >= bar_area(shear_bars, shear_sizes)
    reason: They are no lighter than the column's own ties, which are checked.
  - fields: [side_cover]
    when: known(cover_min) and side_cover >= cover_min
    reason: It is at least the cover that the faces need.
  - fields: [d, A_f, embedment, bar_end, hook_tail, hook_radius]
    when: is_plain
    reason: No strength is taken from the bars of a plain footing.
  - fields: [embedment, bar_end]
    when: type in members_in_bending
    reason: There is nothing to develop, as where a footing does not project or the concrete alone carries the moment.
  - fields: [ties]
    when: type == "column" and given(spiral) and not is_none(spiral)
    reason: The spiral is checked, and no strength is taken from ties beside it.
  - fields: [bar_end]
    when: bar_end == "straight"
    reason: Straight bars are what is assumed.
  - fields: [hook_tail, hook_radius]
    when: type != "slab_on_ground" and not is_plain and (not given(bar_end) or bar_end == "straight")
    reason: It is meant for the members with hooks.
    unless_own: Its bars were taken as straight. If they are hooked, give bar_end, and the hooks are checked.
  - fields: [stirrup_legs, stirrup_bend_ratio, stirrup_fiber, stirrup_f_fu_star, stirrup_E_f, stirrup_angle, stirrup_form, stirrup_tail, f_yt]
    when: not known(shear_bars) or is_none(shear_bars)
    reason: No strength is taken from stirrups or ties.
  - fields: [stirrup_bend_ratio]
    when: product == "steel"
    reason: A steel bar keeps its strength at a bend.
  - {fields: [stirrup_form], when: stirrup_form == "separate", reason: Separate stirrups are what is assumed.}
  - {fields: [stirrup_angle], when: stirrup_angle == 90 deg, reason: Square stirrups are what is assumed.}
  - fields: [splices]
    when: splices == "lap"
    reason: Laps are what is assumed, and their length is checked or on the checklist.
  - fields: [splice_strength]
    when: not given(splices) or splices == "lap"
    reason: It is meant for the members with couplers.
    unless_own: Its bars were taken as lapped. If they have couplers, give splices.
  - fields: [lap_length]
    when: (type == "slab_on_ground" or is_plain) and lap_length >= 1.3 * 20 * d_b
    reason: These bars are not developed for strength, and the lap is at least the shortest that ACI 440.1R 10.4 gives.
