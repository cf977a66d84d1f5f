# yaml-language-server: $schema=../../schemas/rules.schema.json
# What makes a member a wall, the cover on each face of one that holds soil, and bearing on its top.
quantities:
  cover_soil: {label: Minimum cover on the soil face, symbol: "cover_min,soil", dimension: length}

rules:
  - id: aci318.wall_proportions
    clause: "2.3"
    standing: by_reference
    note: The definition is taken from two summaries that agree.
    summary: A piece no longer than three thicknesses is a column, and has a column's limits on bars and ties.
    when: type == "wall" and (given(length) or not given(wall_type) or wall_type in ["bearing", "nonbearing"])
    check: scope.wall_length
    title: Length of a wall against its thickness
    require: length > 3 * h
    otherwise: review
    remedy: Enter it as a column.
    examples:
      - {given: {type: wall, h: 8 in, length: 24.01 in}, expect: pass}
      - {given: {type: wall, h: 8 in, length: 24 in}, expect: review}
      - {given: {type: wall, h: 8 in, wall_type: basement}, expect: not_applicable}

  - id: aci318.soil_face_cover
    clause: Table 20.6.1.3.1
    note: The SI figures are ACI 318M's.
    summary: The soil face is exposed to earth, and needs most cover where it is cast against it.
    when: wall_holds_soil
    gives: cover_soil
    cases:
      - {when: exposure == "earth", value: {US: 3 in, SI: 75 mm}}
      - {when: d_b > 16 mm, value: {US: 2 in, SI: 50 mm}}
      - otherwise: {US: 1.5 in, SI: 40 mm}
    examples:
      - {given: &basement {type: wall, wall_type: basement, exposure: exterior, d_b: 16 mm}, expect: 1.5 in}
      - {given: {<<: *basement, d_b: 16.1 mm}, expect: 2 in}
      - {given: {<<: *basement, exposure: earth}, expect: 3 in}
      - {given: *basement, units: SI, expect: 40 mm}
      - {given: {<<: *basement, d_b: 16.1 mm}, units: SI, expect: 50 mm}
      - {given: {<<: *basement, exposure: earth}, units: SI, expect: 75 mm}

  - id: aci318.wall_face_cover
    clause: Table 20.6.1.3.1
    note: The SI figures are ACI 318M's.
    summary: In a wall that holds soil, cover follows the face that it is measured from.
    when: wall_holds_soil
    gives: cover_min
    overrides: aci318.minimum_cover
    cases:
      - {when: face_exposure != "interior", value: cover_soil}
      - {when: d_b > 36 mm, value: {US: 1.5 in, SI: 40 mm}}
      - otherwise: {US: 0.75 in, SI: 20 mm}
    examples:
      - {given: {<<: *basement, bar_face: soil, exposure: interior}, expect: 1.5 in}
      - {given: &dry {<<: *basement, bar_face: dry, d_b: 36 mm}, expect: 0.75 in}
      - {given: {<<: *dry, d_b: 36.1 mm}, expect: 1.5 in}
      - {given: *dry, units: SI, expect: 20 mm}
      - {given: {<<: *dry, d_b: 36.1 mm}, units: SI, expect: 40 mm}

  - id: aci318.soil_cover
    clause: "20.6.1"
    summary: Bars that are placed from the dry face still have their cover from the soil.
    when: wall_holds_soil and given(bar_face) and bar_face == "dry" and curtains == 1 and not is_none(bars)
    check: detailing.soil_cover
    title: Cover on the soil face
    demand: cover_soil
    capacity: h - d_edge - d_b / 2
    remedy: Move the bars toward the dry face, or thicken the wall.
    examples:
      - {given: &thin {type: wall, wall_type: basement, bar_face: dry, exposure: exterior, h: 6 in, cover: 4 in, bars: "#4 @ 6 in"}, expect: {status: pass, ratio: 1}}
      - {given: {<<: *thin, cover: 4.01 in}, expect: fail}
      - {given: {<<: *thin, curtains: 2}, expect: not_applicable}

  - id: aci318.wall_bearing
    clause: Table 22.8.3.2
    standing: by_reference
    note: The figures are from two summaries that agree. No manual sends bearing to ACI 318, so falling short is for review.
    summary: The concrete under a concentrated load bears it, over at most the wall's whole thickness.
    when: type == "wall" and given(P_u_concentrated) and P_u_concentrated > 0
    check: wall.bearing_strength
    title: Bearing under a concentrated load
    demand: P_u_concentrated
    capacity: 0.65 * 0.85 * f_c * bearing_width * h
    otherwise: review
    remedy: Widen the bearing, or show that the concrete under it is confined.
    examples:
      - {given: &seat {type: wall, f_c: 4000 psi, bearing_width: 10 in, h: 10 in, P_u_concentrated: 221 kip}, expect: {status: pass, ratio: 1}}
      - {given: {<<: *seat, P_u_concentrated: 221.1 kip}, expect: review}
      - {given: {<<: *seat, P_u_concentrated: 1 lb}, expect: pass}
      - {given: {<<: *seat, P_u_concentrated: 0 lb}, expect: not_applicable}

coverage:
  - {section: "2.3", title: What is a wall, rules: [aci318.wall_proportions]}
  - {section: "20.6.1, walls that hold soil", title: Cover by face, rules: [aci318.soil_face_cover, aci318.wall_face_cover, aci318.soil_cover]}
  - {section: "22.8, walls", title: Bearing on a wall, rules: [aci318.wall_bearing]}
