# yaml-language-server: $schema=../../../rules/schemas/rules.schema.json
# A field, a quantity and a check that no other document has.
quantities:
  days_in_sun:
    label: Days stored in sunlight
    symbol: t_sun
    dimension: count
    input: true
    range: [0, 3650]
    help: Uncovered, between delivery and casting.
  days_in_sun_max: {label: Most days in sunlight, symbol: "t_sun,max", dimension: count}

rules:
  - id: tidebar.sunlight_limit
    clause: 3.1
    summary: Bars may lie in the sun for 120 days, or 60 if they will be exposed in service.
    own_product: true
    gives: days_in_sun_max
    cases:
      - {when: exposure == "interior", value: 120}
      - otherwise: 60
    examples:
      - {given: {exposure: interior}, expect: 120}
      - {given: {exposure: earth}, expect: 60}

  - id: tidebar.sunlight
    clause: 3.2
    summary: Bars that have lain longer in the sun are tested before they are used.
    own_product: true
    check: storage.sunlight
    title: Storage in sunlight
    demand: days_in_sun
    capacity: days_in_sun_max
    otherwise: review
    remedy: Submit tensile tests of the stored bars.
    examples:
      - {given: {exposure: earth, days_in_sun: 60}, expect: pass}
      - {given: {exposure: earth, days_in_sun: 61}, expect: review}
      - {given: {exposure: earth}, expect: {missing: [days_in_sun]}}
