quantities:
  town_width: {label: Least width, dimension: length}

rules:
  - id: town.least_width
    clause: 7.10
    summary: The least width depends on the exposure.
    when: type == "beam"
    gives: town_width
    table:
      by: [exposure]
      rows:
        - [interior, {US: 8 in, SI: 200 mm}]
        - [[exterior, earth], "max(h / 2, 10 * inch)"]
    examples:
      - {given: {type: beam, exposure: interior}, expect: 8 in}

  - id: town.width
    clause: 7.11
    summary: A beam is at least that wide.
    when: type == "beam"
    check: town.width
    demand: town_width
    capacity: b
    examples:
      - {given: {type: beam, exposure: interior, b: 7 in}, expect: fail}
