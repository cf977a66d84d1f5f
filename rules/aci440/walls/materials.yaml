# yaml-language-server: $schema=../../schemas/rules.schema.json
# Chapter 6 for the bars of a wall that holds soil, and for steel ties round FRP bars.
conditions:
  ties_are_steel: given(stirrup_fiber) and stirrup_fiber == "steel" and not is_none(shear_bars)

rules:
  - id: aci440.soil_face_factor
    clause: Table 6.2
    summary: The wetter face decides, so a wall that holds soil is exposed even if it is called interior.
    when: wall_holds_soil and exposure == "interior"
    gives: C_E
    overrides: aci440.environmental_factor
    table: {by: [fiber], rows: [[carbon, 0.9], [glass, 0.7], [aramid, 0.8]]}
    examples:
      - {given: &wet {type: wall, wall_type: basement, exposure: interior, fiber: glass}, expect: 0.7}
      - {given: {<<: *wet, fiber: carbon}, expect: 0.9}
      - {given: {<<: *wet, fiber: aramid}, expect: 0.8}
      - {given: {<<: *wet, wall_type: bearing}, expect: not_applicable}

  - id: aci440.steel_ties
    clause: "1.2"
    summary: The guide does not address FRP and steel acting together. Steel ties or stirrups are worked, for information, as if they were of the main bars' FRP.
    when: ties_are_steel
    check: scope.steel_ties
    title: Steel ties or stirrups round FRP bars
    require: false
    otherwise: review
    remedy: Show that the steel ties meet ACI 318 and are protected from corrosion, or use FRP ties.
    examples:
      - {given: &steel {type: column, ties: "#3 @ 6 in", stirrup_fiber: steel, f_fu: 80 ksi, E_f: 6000 ksi}, expect: review}
      - {given: {<<: *steel, stirrup_fiber: glass}, expect: not_applicable}

  - id: aci440.steel_tie_strength
    clause: "1.2"
    standing: assumption
    note: &stand_in No document gives the strength of steel ties round FRP bars. The member is for review in any case.
    summary: Steel ties are given the strength of the main bars.
    when: ties_are_steel
    gives: f_fuv
    overrides: aci440.stirrup_strength
    value: f_fu
    examples:
      - {given: *steel, expect: 80 ksi}

  - id: aci440.steel_tie_modulus
    clause: "1.2"
    standing: assumption
    note: *stand_in
    summary: Steel ties are given the modulus of the main bars.
    when: ties_are_steel
    gives: E_fv
    overrides: aci440.stirrup_modulus
    value: E_f
    examples:
      - {given: *steel, expect: 6000 ksi}

coverage:
  - {section: "Table 6.2, walls that hold soil", title: Exposure of the wetter face, rules: [aci440.soil_face_factor]}
  - {section: "1.2, steel ties", title: Steel ties round FRP bars, rules: [aci440.steel_ties, aci440.steel_tie_strength, aci440.steel_tie_modulus]}
