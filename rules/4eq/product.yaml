# yaml-language-server: $schema=../schemas/rules.schema.json
# The bar, and what its evaluation report covers.
rules:
  - id: 4eq.bar_sizes
    clause: Table 1
    summary: The bar comes in one size, a No. 3 that is larger than the standard one.
    gives: bar_sizes
    sizes:
      US: {3: [0.45 in, 0.160 in2]}
      SI: {10: [11.43 mm, 103.2256 mm2]}
    examples:
      - {given: {}, expect: {3: [11.43 mm, 103.2 mm2]}}
      - {given: {}, units: SI, expect: {10: [0.45 in, 0.160 in2]}}

  - id: 4eq.fiber
    clause: "2.1"
    summary: The bar is of glass fiber.
    gives: fiber
    value: '"glass"'
    examples:
      - {given: {}, expect: glass}

  - id: 4eq.modulus
    clause: "4.1"
    summary: The tensile modulus is 9,427 ksi.
    gives: E_f
    value: 9427 ksi
    examples:
      - {given: {}, expect: 9427 ksi, within: 0.001 %}

  - id: 4eq.guaranteed_strength
    clause: Table 1
    summary: The table states a tensile strength of 181.1 ksi.
    gives: f_fu_star
    governs_over: 4eq.strength_from_load
    value: 181.1 ksi
    examples:
      - {given: {}, expect: 181.1 ksi, within: 0.01 %}

  - id: 4eq.strength_from_load
    clause: "4.1"
    summary: The strength is defined as the guaranteed load over the nominal area, which Table 1 gives as 18.1 kips and 0.160 in².
    gives: f_fu_star
    value: 18.1 kip / (0.160 in2)
    examples:
      - {given: {}, expect: 113.125 ksi, within: 0.01 %}

  - id: 4eq.environmental_factor
    clause: "4.1"
    summary: The environmental reduction factor is 0.7 in concrete exposed to earth or weather, and 0.8 otherwise.
    gives: C_E
    table:
      by: [fiber, exposure]
      rows:
        - [glass, interior, 0.8]
        - [glass, [exterior, earth], 0.7]
    examples:
      - {given: {exposure: interior}, expect: 0.8, source: Example 5.1}
      - {given: {exposure: earth}, expect: 0.7, source: Example 5.4}

  - id: 4eq.rupture_strain
    clause: Eq. (A-2)
    summary: The design rupture strain is the design strength over the modulus, as the manual's examples have it.
    standing: misprint
    note: Section 4.1 rounds the guaranteed strain down to 0.019, which is 1 percent under 181.1 ksi over the modulus.
    printed: C_E * 0.019
    own_product: true
    gives: epsilon_fu
    value: f_fu / E_f
    examples:
      - {given: {exposure: interior}, expect: 0.01537, source: Example 5.3}

  - id: 4eq.bend_strength
    clause: Eq. (A-3)
    summary: A bar is weaker at a bend, the more so the tighter the bend.
    standing: misprint
    note: Section 4.1 works the equation to 81.5 ksi from the guaranteed strength, leaving out C_E. Example 5.2 has it right, at 65.2 ksi.
    printed: (0.05 * stirrup_bend_ratio + 0.3) * f_fu_star
    when: type != "wall" and not is_none(shear_bars)
    gives: f_fb
    value: min((0.05 * stirrup_bend_ratio + 0.3) * f_fuv, f_fuv)
    examples:
      - {given: &stirrups {type: beam, exposure: interior, stirrups: "#3 @ 6 in"}, expect: 65.2 ksi, source: Example 5.2}
      - {given: {<<: *stirrups, stirrup_bend_ratio: 20}, expect: 144.9 ksi}

  - id: 4eq.creep_limit
    clause: "4.2"
    summary: Against creep rupture and fatigue, bar stress is held to 30 percent of the guaranteed strength.
    when: type != "slab_on_ground"
    gives: f_creep_limit
    value: 0.30 * f_fu_star
    examples:
      - {given: {type: slab}, expect: 54.33 ksi}

  - id: 4eq.service_limit
    clause: "4.2"
    summary: The manual sets its 30 percent on stress at service, so it also holds under full service load.
    when: type != "slab_on_ground"
    gives: f_service_limit
    value: 0.30 * f_fu_star
    examples:
      - {given: {type: slab}, expect: 54.33 ksi}

  - id: 4eq.service_stress
    clause: "4.2"
    summary: The bar stress under full service load is within the limit. A compressed column or wall that exceeds it with no P_D to count is for review.
    when: type != "slab_on_ground" and at_service and (type in columns_and_walls or M_a > 0)
    check: creep.service
    title: Bar stress at service
    demand: f_fs
    capacity: f_service_limit
    review_if: type in columns_and_walls and not given(P_D) and min_over_cases(P_u) > 0
    remedy: Add bars or deepen the section. In a column or wall, giving P_D lets dead-load compression relieve the bars.
    examples:
      - {given: &served {type: slab, at_service: true, M_a: 1 lb-in, f_fs: 45 ksi, f_service_limit: 45 ksi}, expect: pass}
      - {given: {<<: *served, f_fs: 45.1 ksi}, expect: fail}
      - {given: {<<: *served, type: wall, f_fs: 45.1 ksi, P_u: 0 lb}, expect: fail}
      - {given: {<<: *served, type: wall, f_fs: 45.1 ksi, P_u: 1 lb}, expect: review}
      - {given: {<<: *served, M_a: 0 lb-in}, expect: not_applicable}

  - id: 4eq.glass_only
    clause: "2.1"
    summary: The manual is written for glass bars.
    when: fiber != "glass"
    check: scope.fiber
    title: Fiber that the manual covers
    require: false
    otherwise: review
    remedy: Show that the manual's provisions hold for this fiber.
    examples:
      - {given: {product: generic, fiber: carbon}, product_basis: 4eq, expect: review}
      - {given: {}, expect: not_applicable}

  - id: 4eq.bar_size
    clause: Table 1
    summary: Every bar of this product is a No. 3, the only size that its evaluation report covers.
    own_product: true
    check: scope.bar_size
    title: Bar sizes in the evaluation report
    require: >-
      (not given(bars) or in_sizes(bars, bar_sizes))
      and (not given(top_bars) or in_sizes(top_bars, bar_sizes))
      and (not given(transverse_bars) or in_sizes(transverse_bars, bar_sizes))
      and (not given(longitudinal_bars) or in_sizes(longitudinal_bars, bar_sizes))
      and (not given(horizontal_bars) or in_sizes(horizontal_bars, bar_sizes))
      and (not given(opening_bars) or in_sizes(opening_bars, bar_sizes))
      and (not given(opening_diagonals) or in_sizes(opening_diagonals, bar_sizes))
      and (not given(dowels) or in_sizes(dowels, bar_sizes))
      and (not given(joint_ties) or has_other_stirrups or in_sizes(joint_ties, bar_sizes))
      and (is_none(shear_bars) or has_other_stirrups or in_sizes(shear_bars, bar_sizes))
    otherwise: review
    remedy: Use No. 3 bars, or name the product that comes in this size.
    examples:
      - {given: &beam {type: beam, bars: "4 #3"}, expect: pass}
      - {given: {<<: *beam, bars: "4 #3 + 2 #4"}, expect: review}
      - {given: {<<: *beam, top_bars: "2 #4"}, expect: review}
      - {given: {<<: *beam, stirrups: "#4 @ 6 in"}, expect: review}
      - {given: {<<: *beam, stirrups: "#4 @ 6 in", stirrup_E_f: 6500 ksi}, expect: pass}
      - {given: {type: slab, bars: "#3 @ 6 in", transverse_bars: "#4 @ 6 in"}, expect: review}
      - {given: {type: wall, bars: "#3 @ 6 in", horizontal_bars: "#4 @ 6 in"}, expect: review}
      - {given: {type: beam, A_f: 1 in2}, expect: pass}

  - id: 4eq.bent_bars
    clause: 4.4.2, 4.5.1, 4.6.2
    summary: >-
      Stirrups, ties and other bent shapes are outside the manual.
      Bent bars are for review, unless they are stirrups or ties of another product, given with their own properties.
    own_product: true
    when: not is_none(shear_bars) or (given(bar_end) and bar_end != "straight")
    check: scope.bent_bars
    title: &bent Bent bars and the evaluation report
    governs_over: 4eq.bent_bars_used
    require: >-
      (given(stirrup_f_fu_star) and given(stirrup_E_f) or given(stirrup_fiber) and stirrup_fiber == "steel")
      and not (given(bar_end) and bar_end != "straight")
    otherwise: review
    remedy: Submit test data for the bent bars, or use another product's and give stirrup_fiber, stirrup_f_fu_star and stirrup_E_f.
    examples:
      - {given: {type: column, ties: "#3 @ 6 in", stirrup_fiber: steel}, expect: pass}
      - {given: &bent_beam {type: beam, stirrups: "#3 @ 6 in"}, expect: review}
      - {given: {<<: *bent_beam, stirrup_E_f: 6500 ksi}, expect: review}
      - {given: &others {<<: *bent_beam, stirrup_E_f: 6500 ksi, stirrup_f_fu_star: 100 ksi}, expect: pass}
      - {given: {<<: *others, bar_end: hook_90}, expect: review}
      - {given: {type: beam, bar_end: hook_90}, expect: review}
      - {given: {type: beam, bar_end: straight}, expect: not_applicable}

  - id: 4eq.bent_bars_used
    clause: 4, Example 5.2
    summary: The manual lists shear reinforcement among the bar's uses, and designs stirrups of it. They are bent to at least three diameters.
    own_product: true
    when: not is_none(shear_bars) and not has_other_stirrups and not (given(bar_end) and bar_end != "straight")
    check: scope.bent_bars
    title: *bent
    require: stirrup_bend_ratio >= 3
    otherwise: review
    remedy: Bend the bars to a radius of at least three diameters.
    examples:
      - {given: *bent_beam, expect: pass}
      - {given: {<<: *bent_beam, stirrup_bend_ratio: 2.99}, expect: review}
      - {given: {<<: *bent_beam, bar_end: hook_90}, expect: not_applicable}
      - {given: *others, expect: not_applicable}

  - id: 4eq.mechanical_splices
    clause: "4.5.3"
    summary: The manual provides for lap splices only.
    standing: assumption
    note: It neither allows nor prohibits couplers, and no other document at hand covers them.
    own_product: true
    when: given(splices)
    check: scope.mechanical_splices
    title: Mechanical splices
    require: splices == "lap"
    otherwise: review
    remedy: Lap the bars, or submit a test report for the coupler on this bar.
    examples:
      - {given: {type: wall, splices: mechanical}, expect: review}
      - {given: {type: wall, splices: lap}, expect: pass}

  - id: 4eq.construction_type
    clause: "3.1"
    summary: The bar is limited to buildings of Type VB construction.
    own_product: true
    check: scope.construction_type
    title: Type of construction
    require: construction_type == "VB"
    remedy: Use reinforcement that is approved for this type of construction.
    examples:
      - {given: {construction_type: VB}, expect: pass}
      - {given: {construction_type: VA}, expect: fail}
      - {given: {}, expect: {missing: [construction_type]}}

  - id: 4eq.fire_rating
    clause: 3.1, 4.6.2
    summary: Fire-resistance ratings are outside the evaluation report.
    own_product: true
    when: given(fire_rated)
    check: scope.fire_rating
    title: Fire-resistance rating
    require: not fire_rated
    otherwise: review
    remedy: Submit a fire test of the assembly, or use reinforcement that has a rating.
    examples:
      - {given: {fire_rated: true}, expect: review}
      - {given: {fire_rated: false}, expect: pass}

  - id: 4eq.cyclic_loading
    clause: 4.6.2
    summary: Bars that carry cyclic load, which includes earthquakes and fatigue, are outside the manual.
    own_product: true
    when: (given(cyclic_loading) and cyclic_loading) or (given(M_fatigue) and M_fatigue != 0) or applies(has_earthquake)
    check: scope.cyclic_loading
    title: Cyclic loading
    require: false
    otherwise: review
    remedy: Submit test data for the bar under cyclic load, or carry that load by other means.
    examples:
      - {given: {type: wall, cyclic_loading: true}, expect: review}
      - {given: {type: beam, M_fatigue: 1 lb-in}, expect: review}
      - {given: {type: beam, has_earthquake: true}, expect: review}
      - {given: {type: beam, M_fatigue: 0 lb-in, cyclic_loading: false}, expect: not_applicable}
