# yaml-language-server: $schema=../../schemas/rules.schema.json
# What a wall's type, soil and faces imply, and the facts that cannot be true together.
quantities:
  bar_face: {label: Face that the bars are at, dimension: choice, input: true, for: [wall], choices: [dry, soil], help: "For one curtain in a wall that holds soil. Cover is measured from this face."}
  unsupported_length: {label: Distance between cross walls, symbol: ℓ_u, dimension: distance, input: true, range: [6 in, 2000 ft], for: [wall], help: "Where cross walls or pilasters are closer together than the wall is high, this sets its least thickness."}
  holds_soil: {label: The wall holds soil, dimension: flag}
  face_exposure: {label: Exposure of the face that cover is measured from, dimension: choice, choices: [interior, exterior, earth]}
  l_unsupported: {label: Lesser of unsupported height and length, symbol: ℓ_min, dimension: distance}
  carries_load: {label: The wall carries more than its own weight, dimension: flag}

conditions:
  wall_holds_soil: given(type) and type == "wall" and holds_soil

rules:
  - id: mechanics.holds_soil
    clause: Statics
    summary: A basement or retaining wall holds soil, and so does any wall with a soil load, or with bars at a soil face.
    when: type == "wall"
    gives: holds_soil
    value: applies(has_soil) or given(bar_face) and bar_face == "soil" or given(wall_type) and wall_type in ["basement", "retaining"]
    examples:
      - {given: {type: wall, wall_type: bearing, M_H: 1 kip-ft}, expect: true}
      - {given: &typed {type: wall, wall_type: retaining, M_u: 1 lb-in}, expect: true}
      - {given: {type: wall, wall_type: foundation}, expect: false}
      - {given: {type: wall, wall_type: bearing, bar_face: soil}, expect: true}

  - id: mechanics.face_exposure
    clause: Geometry
    summary: A basement's dry face is sheltered, any other dry face has the wall's exposure, and the soil face is exposed. Two curtains share one cover, so the soil face decides.
    when: wall_holds_soil
    gives: face_exposure
    cases:
      - {when: given(bar_face) and bar_face == "dry" and curtains == 1 and wall_type == "basement", value: interior}
      - {when: exposure == "earth", value: earth}
      - {when: exposure == "exterior" or curtains == 2 or given(bar_face) and bar_face == "soil", value: exterior}
      - otherwise: interior
    examples:
      - {given: {type: wall, wall_type: basement, bar_face: dry}, expect: interior}
      - {given: {type: wall, wall_type: basement, bar_face: dry, curtains: 2, exposure: interior}, expect: exterior}
      - {given: {<<: *typed, bar_face: dry, exposure: exterior}, expect: exterior}
      - {given: {<<: *typed, bar_face: soil, exposure: earth}, expect: earth}
      - {given: {<<: *typed, bar_face: soil, exposure: interior}, expect: exterior}
      - {given: {<<: *typed, bar_face: dry, exposure: interior}, expect: interior}

  - id: mechanics.soil_is_not_interior
    clause: Scope
    summary: A wall that holds soil is never interior. Its bars are reduced as for exposure.
    when: wall_holds_soil and exposure == "interior"
    check: wall.exposure
    title: Exposure of a wall that holds soil
    require: false
    otherwise: review
    doubts: [detailing.cover]
    remedy: Give the exposure as exterior, or earth if the wall is cast against it, and say which face the bars are at.
    examples:
      - {given: {<<: *typed, exposure: interior}, expect: review}
      - {given: {<<: *typed, exposure: exterior}, expect: not_applicable}

  - id: mechanics.retaining_wall_supports
    clause: Statics
    summary: A retaining wall is a cantilever, and nothing braces its top.
    when: type == "wall" and given(wall_type) and wall_type == "retaining" and given(end_restraint)
    check: wall.supports
    title: Supports of a retaining wall
    require: end_restraint == "unbraced"
    otherwise: review
    doubts: [axial.slenderness]
    remedy: Leave end_restraint out, or enter a wall that a floor holds at its top as a basement wall.
    examples:
      - {given: {<<: *typed, end_restraint: unbraced}, expect: pass}
      - {given: {<<: *typed, end_restraint: fixed}, expect: review}

  - id: mechanics.backfill_within_wall
    clause: Statics
    summary: The backfill is no higher than the wall. The push of any soil above it is not counted.
    when: type == "wall" and given(backfill_height) and backfill_height > height
    check: wall.backfill
    title: Backfill above the top of the wall
    require: false
    otherwise: review
    doubts: [flexure.strength, shear.strength]
    remedy: Correct the height of the wall or of the backfill, or show what holds the soil above the wall.
    examples:
      - {given: {type: wall, height: 8 ft, backfill_height: 8.01 ft}, expect: review}
      - {given: {type: wall, height: 8 ft, backfill_height: 8 ft}, expect: not_applicable}

  - id: mechanics.light_soil
    clause: Scope
    summary: Soil that presses with less than 30 pcf, or a surcharge that pulls, needs a geotechnical report behind it.
    standing: assumption
    note: No text at hand gives a least pressure. This is about that of drained, clean gravel.
    when: wall_has_backfill and (equivalent_fluid_pressure < 30 pcf or given(surcharge_pressure) and surcharge_pressure < 0)
    check: wall.soil_pressure
    title: Soil pressure relied on
    require: false
    otherwise: review
    doubts: [wall.vertical_ratio, wall.horizontal_ratio]
    remedy: Submit the geotechnical report that gives this pressure, or correct it.
    examples:
      - {given: &backfilled {type: wall, backfill_height: 6 ft, equivalent_fluid_pressure: 30 pcf, surcharge_pressure: 0 psf}, expect: not_applicable}
      - {given: {<<: *backfilled, equivalent_fluid_pressure: 29.9 pcf}, expect: review}
      - {given: {<<: *backfilled, surcharge_pressure: -1 psf}, expect: review}

  - id: mechanics.tension_face_has_the_bars
    clause: Statics
    summary: Soil pulls on the dry face of a span and on the soil face of a cantilever. With one curtain at the other face, the moment that the design gives is negative.
    when: wall_holds_soil and not has_backfill and (given(bar_face) or given(M_H)) and curtains == 1
    check: wall.bar_face
    title: Face of the bars against the sign of the moment
    require: is_cantilever and bar_face == "soil" or not is_cantilever and bar_face == "dry" or min_over_cases(M_u) < 0
    otherwise: review
    doubts: [flexure.strength, shear.strength, creep.sustained, creep.service]
    remedy: Move the bars to the face in tension, or give the soil's moment as negative.
    examples:
      - {given: {<<: *typed, bar_face: soil}, expect: pass}
      - {given: {<<: *typed, bar_face: dry, M_u: 0 lb-in}, expect: review}
      - {given: {<<: *typed, bar_face: dry, M_u: -1 lb-in}, expect: pass}
      - {given: {<<: *typed, wall_type: basement, bar_face: soil}, expect: review}
      - {given: {<<: *typed, M_H: 1 lb-in}, expect: {missing: [bar_face]}}

  - id: mechanics.wall_stability_item
    clause: Scope
    summary: Sliding, overturning and global stability are not checked, nor the drainage behind the wall and the connections that hold it. Confirm them separately.
    when: type == "wall" and (holds_soil or given(end_restraint) and is_cantilever)
    checklist: wall.stability
    title: Sliding, overturning and global stability
    examples:
      - {given: *typed, expect: applies}
      - {given: {type: wall, end_restraint: unbraced}, expect: applies}
      - {given: {type: wall, end_restraint: pinned}, expect: not_applicable}

  - id: mechanics.unsupported_length
    clause: Geometry
    summary: The length in plan says nothing of support, so the height stands unless the design gives the distance between cross walls.
    when: type == "wall"
    gives: l_unsupported
    cases:
      - {when: given(unsupported_length), value: "min(unsupported_length, height)"}
      - otherwise: height
    examples:
      - {given: {type: wall, height: 12 ft, unsupported_length: 8 ft}, expect: 8 ft}
      - {given: {type: wall, height: 12 ft, length: 8 ft}, expect: 12 ft}

  - id: mechanics.wall_carries_load
    clause: Statics
    summary: A wall bears load, whatever it is called, if some case puts more than 1.4 times its own weight on it.
    standing: assumption
    note: Neither manual says what makes a wall bearing.
    when: type == "wall"
    gives: carries_load
    value: max_over_cases(P_u) > 0 and max_over_cases(P_u) > 1.4 * unit_weight * A_g * height
    examples:
      - {given: &light {type: wall, h: 8 in, height: 10 ft, P_u: 1400 lb}, expect: false}
      - {given: {<<: *light, P_u: 1401 lb}, expect: true}
      - {given: {type: wall, P_u: 0 lb}, expect: false}
