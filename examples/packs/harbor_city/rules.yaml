# yaml-language-server: $schema=../../../rules/schemas/rules.schema.json
rules:
  # A bound tightens the other documents' limit. Where theirs is already stricter, as against earth, theirs stands.
  - id: harbor_city.cover
    clause: 19.3
    summary: Bars in the salt air have at least 2 in. of cover.
    when: exposure != "interior"
    gives: cover_min
    at_least: {US: 2 in, SI: 50 mm}
    examples:
      - {given: {type: wall, exposure: exterior, bars: "#4 @ 12 in"}, expect: 2 in}
      - {given: {type: wall, exposure: exterior, bars: No. 13 @ 300 mm}, units: SI, expect: 50 mm}
      - {given: {type: footing, exposure: earth}, expect: 3 in}
      - {given: {type: wall, exposure: interior}, expect: not_applicable}

  # GatorBar and ACI 440.1R disagree on this factor. An amendment governs over both, which settles the conflict.
  - id: harbor_city.wall_factor
    clause: 19.1
    summary: Glass bars in walls keep 80 % of their guaranteed strength indoors, and 75 % where exposed.
    when: type == "wall"
    gives: C_E
    overrides: [gatorbar.wall_environmental_factor, 4eq.environmental_factor, aci440.environmental_factor]
    table:
      by: [fiber, exposure]
      rows:
        - [glass, interior, 0.80]
        - [glass, [exterior, earth], 0.75]
    examples:
      - {given: {type: wall, fiber: glass, exposure: interior}, expect: 0.80}
      - {given: {type: wall, fiber: glass, exposure: earth}, expect: 0.75}
      - {given: {type: beam, fiber: glass, exposure: earth}, expect: not_applicable}

  - id: harbor_city.concrete_strength
    clause: 19.2
    summary: Concrete in the salt air has a strength of at least 4500 psi.
    when: exposure == "exterior"
    check: durability.concrete_strength
    title: Strength of exposed concrete
    demand: {US: 4500 psi, SI: 31 MPa}
    capacity: f_c
    remedy: Specify stronger concrete.
    examples:
      - {given: {exposure: exterior, f_c: 4500 psi}, expect: pass}
      - {given: {exposure: exterior, f_c: 4000 psi}, expect: {status: fail, ratio: 1.125}}
      - {given: {exposure: exterior, f_c: 31 MPa}, units: SI, expect: pass}
      - {given: {exposure: interior, f_c: 3000 psi}, expect: not_applicable}
