# yaml-language-server: $schema=../../schemas/rules.schema.json
# The live-load deflection of floors that carry partitions, and crack control with steel bars.
quantities:
  f_s_service: {label: Steel stress at service, symbol: f_s, dimension: stress}

rules:
  - id: aci318.partitioned_floor
    clause: Table 24.2.2
    standing: assumption
    note: >-
      The table gives span/360 to floors with nothing attached. Adding partitions cannot excuse a floor from it.
      The class does not say whether the member is a floor or a roof, so one past the limit is referred to a person.
    summary: A floor that carries nonstructural elements still deflects no more than span/360 under live load.
    when: product != "steel" and type in beams_and_one_way_slabs and deflects and deflection_class in ["attached", "sensitive"]
    check: deflection.live
    title: Live-load deflection
    demand: delta_L
    capacity: span / 360
    otherwise: review
    remedy: Deepen the member, add bars, or shorten the span, unless it is a roof.
    examples:
      - {given: &floor {type: beam, deflects: true, deflection_class: attached, span: 30 ft, delta_L: 1 in}, expect: {status: pass, ratio: 1.0}}
      - {given: {<<: *floor, deflection_class: sensitive, delta_L: 1.01 in}, expect: review}
      - {given: {<<: *floor, deflection_class: roof}, expect: not_applicable}

  - id: aci318.steel_service_stress
    clause: 24.3.2.1
    standing: by_reference
    note: &one_source One summary of ACI 318-19 gives it. The inch-pound form serves SI too.
    summary: The stress in steel at service may be taken as two thirds of its yield strength.
    when: is_steel_in_bending
    gives: f_s_service
    value: 2 / 3 * f_y
    examples:
      - {given: &slab {product: steel, type: slab, f_y: 60 ksi, cover: 0.75 in, bars: "#5 @ 12 in"}, expect: 40 ksi}

  - id: aci318.crack_spacing_limit
    clause: Table 24.3.2
    standing: by_reference
    note: *one_source
    summary: The spacing of steel bars that keeps cracks fine.
    when: is_steel_in_bending and at_strength
    gives: s_max_crack
    value: min(15 in * 40 ksi / f_s_service - 2.5 * bar_cover, 12 in * 40 ksi / f_s_service)
    examples:
      - {given: *slab, expect: 12 in}
      - {given: {<<: *slab, cover: 2 in, f_y: 75 ksi}, expect: 7 in}

  - id: aci318.crack_spacing
    clause: Table 24.3.2
    standing: by_reference
    note: *one_source
    summary: The tension steel of a beam or one-way slab is close enough together to control cracking.
    when: is_steel_in_bending and at_strength and not is_none(tension_bars)
    check: crack.spacing
    title: Bar spacing for crack control
    demand: s_bar
    capacity: s_max_crack
    otherwise: review
    remedy: Use more and smaller bars, or show that their service stress is low enough for this spacing.
    examples:
      - {given: *slab, expect: pass}
      - {given: {<<: *slab, bars: "#5 @ 12.5 in"}, expect: review}

coverage:
  - {section: "Table 24.2.2", title: Live-load deflection of floors with partitions, rules: [aci318.partitioned_floor]}
  - {section: "24.3", title: Crack control with steel bars, rules: [aci318.steel_service_stress, aci318.crack_spacing_limit, aci318.crack_spacing]}
