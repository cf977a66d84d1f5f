# yaml-language-server: $schema=../schemas/rules.schema.json
# Provisions that cannot be computed. They go on the checklist and leave the verdict alone.
rules:
  - id: gatorbar.placement
    clause: "3.0"
    summary: >-
      The bars are placed as ACI 440.5 directs and within CRSI tolerances, and are tied at every crossing. Placing stops if they float, settle or shift.
    own_product: true
    checklist: installation.placement
    examples:
      - {given: {type: beam}, expect: applies}

  - id: gatorbar.supports
    clause: "3.0"
    summary: >-
      Tie wire, chairs and clips are plastic, or coated, galvanized or stainless steel, unless the plans allow plain steel.
    own_product: true
    checklist: installation.supports
    examples:
      - {given: {type: beam}, expect: applies}

  - id: gatorbar.field_work
    clause: "3.0"
    summary: >-
      No bar is bent on site to less than a 2 ft radius. Bars are cut with a grinder or saw, and scratched or chipped ones are used only with the engineer's approval.
    own_product: true
    checklist: installation.field_work
    examples:
      - {given: {type: beam}, expect: applies}

  - id: gatorbar.storage
    clause: "3.0"
    summary: >-
      The bars are stored off the ground. They need no cover, and yellowing does not weaken them.
    own_product: true
    checklist: installation.storage
    examples:
      - {given: {type: beam}, expect: applies}

  - id: gatorbar.laps_only
    clause: "3.0"
    summary: >-
      Bars are joined by laps only, with the same cover as the bars. Mechanical splices are prohibited.
    own_product: true
    when: not given(splices)
    checklist: scope.mechanical_splices
    examples:
      - {given: {type: beam}, expect: applies}
      - {given: {splices: lap}, expect: not_applicable}

  - id: gatorbar.bundles
    clause: "4.3"
    summary: >-
      Any bundled bars, and bars in several layers, also meet the ACI 318 provisions for steel bars so placed.
    when: type in members_in_bending
    checklist: detailing.bundles
    examples:
      - {given: {type: beam}, expect: applies}
      - {given: {type: column}, expect: not_applicable}

  - id: gatorbar.embedments
    clause: "5.3.2.1"
    summary: >-
      The crack width suits the exposure. Embedded items meet ACI 318 section 20.7, with bars of at least 0.004 of the section across any pipes.
    when: type == "column"
    checklist: column.embedments
    examples:
      - {given: {type: column}, expect: applies}
      - {given: {type: wall}, expect: not_applicable}

  - id: gatorbar.no_redistribution
    clause: "5.3.4.1"
    summary: >-
      The column's moments come from an analysis with no redistribution for plastic hinges.
    when: type == "column"
    checklist: flexure.redistribution
    examples:
      - {given: {type: column}, expect: applies}
      - {given: {type: wall}, expect: not_applicable}

  - id: gatorbar.solid_in_torsion
    clause: "5.3.5.4"
    summary: >-
      The column is solid, since a hollow one may not be designed for torsion, and ties that carry torsion are closed.
    when: carries_torsion
    checklist: torsion.details
    examples:
      - {given: {type: column, T_u: 1 kip-ft}, expect: applies}
      - {given: {type: column}, expect: not_applicable}

  - id: gatorbar.tie_details
    clause: "5.3.8.5.1"
    summary: >-
      A tie corner of 135 degrees or less holds every corner bar and every other bar, with none 6 in. or more clear from a held one. Overlaps are staggered, and each leg has a hook at both ends, or a hook and a lap of 20 diameters.
    when: type == "column" and not is_spiral
    checklist: column.tie_details
    examples:
      - {given: {type: column}, expect: applies}
      - {given: {type: wall}, expect: not_applicable}

  - id: gatorbar.end_ties
    clause: "5.3.8.5.2"
    summary: >-
      In each story the first and last ties are within half a spacing of the floor below and of the lowest bars above, or within 3 in. of those where beams frame in on all sides.
    when: type == "column" and not is_spiral
    checklist: column.end_ties
    examples:
      - {given: {type: column}, expect: applies}
      - {given: {type: wall}, expect: not_applicable}

  - id: gatorbar.spiral_ends
    clause: "5.3.8.5.3"
    summary: >-
      The spiral runs from the floor to the lowest bars of the members above, or to where a capital is twice the column's width. Ties continue to the slab unless beams frame in on all sides.
    when: type == "column" and is_spiral
    checklist: column.spiral_ends
    examples:
      - {given: {type: column, is_spiral: true}, expect: applies}
      - {given: {type: column}, expect: not_applicable}

  - id: gatorbar.concentrated_item
    clause: "5.4.2.3"
    summary: >-
      Any concentrated load is spread over no more than its bearing and four wall thicknesses, nor past the next load or a vertical joint.
    when: type == "wall" and not given(P_u_concentrated)
    checklist: wall.concentrated_load
    examples:
      - {given: {type: wall}, expect: applies}
      - {given: {type: wall, P_u_concentrated: 1 kip}, expect: not_applicable}

  - id: gatorbar.wall_anchorage
    clause: "5.4.2.4"
    summary: >-
      The wall is anchored to the floors, roofs, columns, walls and footings that meet it.
    when: type == "wall"
    checklist: wall.anchorage
    examples:
      - {given: {type: wall}, expect: applies}
      - {given: {type: column}, expect: not_applicable}

  - id: gatorbar.mechanical_anchorage
    clause: "5.4.7.1"
    summary: >-
      Any mechanical anchor on a bar develops 1.25 f_fu and has the building official's approval.
    when: type == "wall"
    checklist: development.mechanical_anchors
    examples:
      - {given: {type: wall}, expect: applies}
      - {given: {type: column}, expect: not_applicable}
