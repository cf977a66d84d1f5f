# yaml-language-server: $schema=../schemas/rules.schema.json
# Provisions that cannot be computed. They go on the checklist and leave the verdict alone.
rules:
  - id: 4eq.construction_documents
    clause: "3.1"
    summary: >-
      The permit application has complete plans and calculations that show compliance with ESR-4664, sealed where the law requires it.
    own_product: true
    checklist: submittal.documents
    examples:
      - {given: {type: beam}, expect: applies}

  - id: 4eq.special_inspection
    clause: "3.1"
    summary: >-
      The special inspections that IBC Table 1705.3 requires for steel bars are specified for these bars too.
    own_product: true
    checklist: inspection.special
    examples:
      - {given: {type: beam}, expect: applies}

  - id: 4eq.fire_item
    clause: "3.1, 4.6.2"
    summary: >-
      The member needs no fire-resistance rating, which the evaluation report does not give. The design of a wall considers the effects of fire.
    own_product: true
    when: not given(fire_rated)
    checklist: scope.fire_rating
    examples:
      - {given: {type: beam}, expect: applies}
      - {given: {fire_rated: false}, expect: not_applicable}

  - id: 4eq.cyclic_item
    clause: "4.6.2"
    summary: >-
      The bars do not carry cyclic load, such as that of earthquakes or machinery, which is outside the manual.
    own_product: true
    when: not given(cyclic_loading)
    checklist: scope.cyclic_loading
    examples:
      - {given: {type: beam}, expect: applies}
      - {given: {cyclic_loading: false}, expect: not_applicable}

  - id: 4eq.installation_temperature
    clause: "3.2"
    summary: >-
      The bars are installed at an air temperature from 55 to 100 °F (13 to 38 °C).
    own_product: true
    checklist: installation.temperature
    examples:
      - {given: {type: beam}, expect: applies}

  - id: 4eq.storage
    clause: "3.2"
    summary: >-
      The bars are stored off the ground, near where they will be placed, and under an opaque cover if outdoors.
    own_product: true
    checklist: installation.storage
    examples:
      - {given: {type: beam}, expect: applies}

  - id: 4eq.identification
    clause: "3.3"
    summary: >-
      Before they are placed, the bars are seen to carry a label with the manufacturer's name and address, the product name and ESR-4664.
    own_product: true
    checklist: installation.identification
    examples:
      - {given: {type: beam}, expect: applies}

  - id: 4eq.bundles
    clause: "3.1, 4.3"
    summary: >-
      Any bundled bars, and bars in several layers, also meet the ACI 318 provisions for steel bars so placed.
    when: type in members_in_bending
    checklist: detailing.bundles
    examples:
      - {given: {type: beam}, expect: applies}
      - {given: {type: column}, expect: not_applicable}

  - id: 4eq.tested_bend
    clause: "4.1"
    summary: >-
      The strength used for a bend is no more than the mean strength of tested bends.
    own_product: true
    when: not is_none(shear_bars)
    checklist: material.bend_test
    examples:
      - {given: {type: beam, stirrups: "#3 @ 6 in"}, expect: applies}
      - {given: {type: beam}, expect: not_applicable}

  - id: 4eq.effective_section
    clause: "4.5.1"
    summary: >-
      A column cast with a wall is entered no larger than 1.5 in. beyond its ties, and one with interlocking spirals no larger than the minimum cover beyond them. The frame is analyzed with the real section.
    when: type == "column"
    checklist: column.effective_section
    examples:
      - {given: {type: column}, expect: applies}
      - {given: {type: wall}, expect: not_applicable}

  - id: 4eq.tie_details
    clause: "4.5.3"
    summary: >-
      Ties, crossties and spirals are arranged and anchored as ACI 318 requires, and open stirrups have tails of 12 diameters.
    when: type == "column"
    checklist: column.tie_details
    examples:
      - {given: {type: column}, expect: applies}
      - {given: {type: wall}, expect: not_applicable}

  - id: 4eq.wall_details
    clause: "4.6.2"
    summary: >-
      The wall meets the provisions of ACI 318 that the manual does not modify, such as those for two curtains, ties, concentrated loads and anchorage to floors and roofs.
    when: type == "wall"
    checklist: wall.other_provisions
    examples:
      - {given: {type: wall}, expect: applies}
      - {given: {type: column}, expect: not_applicable}
