# yaml-language-server: $schema=../schemas/rules.schema.json
# The bar, and what its evaluation report covers.
quantities:
  evaluated_sizes: {label: Sizes that the evaluation report covers, dimension: bar_sizes, property: true}
  splices: {label: Kind of splice, dimension: choice, input: true, choices: [lap, mechanical], help: Mechanical means couplers.}
  splice_strength: {label: Bar stress that a coupler develops, symbol: f_splice, dimension: stress, input: true, range: [10 ksi, 900 ksi], for: [wall], help: From the coupler's test report.}

rules:
  - id: gatorbar.bar_sizes
    clause: "2.1"
    summary: The bar is sold as No. 3 and No. 4. The manual gives their diameters, and the areas are the standard ones.
    gives: bar_sizes
    sizes:
      US: {3: [0.375 in, 0.11 in2], 4: [0.5 in, 0.20 in2]}
      SI: {10: [9.525 mm, 70.9676 mm2], 13: [12.7 mm, 129.032 mm2]}
    examples:
      - {given: {}, expect: {3: [9.525 mm, 71 mm2], 4: [12.7 mm, 129 mm2]}}
      - {given: {}, units: SI, expect: {10: [0.375 in, 0.11 in2], 13: [0.5 in, 0.20 in2]}}

  - id: gatorbar.evaluated_sizes
    clause: "2.1"
    summary: The evaluation report covers the No. 3 bar only.
    gives: evaluated_sizes
    sizes:
      US: {3: [0.375 in, 0.11 in2]}
      SI: {10: [9.525 mm, 70.9676 mm2]}
    examples:
      - {given: {}, expect: {3: [9.525 mm, 71 mm2]}}
      - {given: {}, units: SI, expect: {10: [0.375 in, 0.11 in2]}}

  - id: gatorbar.fiber
    clause: "2.1"
    summary: The bar is of glass fiber.
    gives: fiber
    value: '"glass"'
    examples:
      - {given: {}, expect: glass}

  - id: gatorbar.modulus
    clause: "2.2"
    summary: The tensile modulus is 6,810 ksi.
    gives: E_f
    value: 6810 ksi
    examples:
      - {given: {}, expect: 6810 ksi, within: 0.001 %}

  - id: gatorbar.guaranteed_strength
    clause: "2.2"
    summary: The No. 3 bar is guaranteed to 17.1 kips on its 0.11 in². No strength is given for the No. 4.
    when: (not given(bars) or in_sizes(bars, evaluated_sizes)) and (not given(top_bars) or in_sizes(top_bars, evaluated_sizes))
    gives: f_fu_star
    value: 17.1 kip / (0.11 in2)
    examples:
      - {given: {type: beam, bars: "4 #3"}, expect: 155.45 ksi, within: 0.01 %}
      - {given: {type: beam, bars: "4 #3 + 2 #4"}, expect: not_applicable}
      - {given: {type: beam, bars: "4 #3", top_bars: "2 #4"}, expect: not_applicable}

  - id: gatorbar.bond_coefficient
    clause: "2.2"
    summary: The bond coefficient is 1.4.
    gives: k_b
    value: 1.4
    examples:
      - {given: {}, expect: 1.4}

  - id: gatorbar.glass_transition
    clause: "2.2"
    summary: The resin's mean glass transition temperature is 117 °C.
    gives: T_g
    value: 117 degC
    examples:
      - {given: {}, expect: 117 degC, within: 0.01 %}
      - {given: {}, units: SI, expect: 117 degC, within: 0.01 %}

  - id: gatorbar.wall_environmental_factor
    clause: 5.4.1
    summary: In walls the environmental reduction factor may be 0.85, exposed or not.
    when: type == "wall" and fiber == "glass"
    gives: C_E
    value: 0.85
    examples:
      - {given: {type: wall, exposure: earth}, expect: 0.85}
      - {given: {type: column}, expect: not_applicable}

  - id: gatorbar.creep_limit
    clause: "4.1"
    summary: Against creep rupture and fatigue, bar stress is held to 30 percent of the guaranteed strength.
    when: type != "slab_on_ground"
    gives: f_creep_limit
    value: 0.30 * f_fu_star
    examples:
      - {given: {type: slab}, expect: 46.64 ksi}

  - id: gatorbar.service_limit
    clause: "4.1"
    summary: The manual sets its 30 percent on stress at service, so it also holds under full service load.
    when: type != "slab_on_ground"
    gives: f_service_limit
    value: 0.30 * f_fu_star
    examples:
      - {given: {type: slab}, expect: 46.64 ksi}

  - id: gatorbar.service_stress
    clause: "4.1"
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

  - id: gatorbar.glass_only
    clause: "2.1"
    summary: The manual is written for glass bars.
    when: fiber != "glass"
    check: scope.fiber
    title: Fiber that the manual covers
    require: false
    otherwise: review
    remedy: Show that the manual's provisions hold for this fiber.
    examples:
      - {given: {product: generic, fiber: carbon}, product_basis: gatorbar, expect: review}
      - {given: {}, expect: not_applicable}

  - id: gatorbar.bar_size
    clause: "2.1"
    summary: Every bar of this product is a No. 3, the only size that its evaluation report covers.
    own_product: true
    check: scope.bar_size
    title: Bar sizes in the evaluation report
    require: >-
      (((given(top_bars) or given(longitudinal_bars)) and not given(bars)) or in_sizes(bars, evaluated_sizes))
      and (not given(top_bars) or in_sizes(top_bars, evaluated_sizes))
      and (not given(transverse_bars) or in_sizes(transverse_bars, evaluated_sizes))
      and (not given(longitudinal_bars) or in_sizes(longitudinal_bars, evaluated_sizes))
      and (not given(horizontal_bars) or in_sizes(horizontal_bars, evaluated_sizes))
      and (not given(opening_bars) or in_sizes(opening_bars, evaluated_sizes))
      and (not given(opening_diagonals) or in_sizes(opening_diagonals, evaluated_sizes))
      and (not given(dowels) or in_sizes(dowels, evaluated_sizes))
      and (not given(joint_ties) or has_other_stirrups or in_sizes(joint_ties, evaluated_sizes))
      and (is_none(shear_bars) or has_other_stirrups or in_sizes(shear_bars, evaluated_sizes))
    otherwise: review
    remedy: Use No. 3 bars, or submit test data for this size and give its f_fu_star.
    examples:
      - {given: &beam {type: beam, bars: "4 #3"}, expect: pass}
      - {given: {<<: *beam, bars: "4 #3 + 2 #4"}, expect: review}
      - {given: {<<: *beam, top_bars: "2 #4"}, expect: review}
      - {given: {<<: *beam, stirrups: "#4 @ 6 in"}, expect: review}
      - {given: {<<: *beam, stirrups: "#4 @ 6 in", stirrup_E_f: 6500 ksi}, expect: pass}
      - {given: {type: slab, bars: "#3 @ 6 in", transverse_bars: "#4 @ 6 in"}, expect: review}
      - {given: {type: wall, bars: "#3 @ 6 in", horizontal_bars: "#4 @ 6 in"}, expect: review}
      - {given: {type: beam, A_f: 1 in2}, expect: {missing: [bars]}}

  - id: gatorbar.bent_bars
    clause: 2.2, 3.0
    summary: >-
      No field bend may be tighter than a 2 ft radius, and no strength is given for a bend.
      Bent bars are for review, unless they are stirrups or ties of another product, given with their own properties.
    own_product: true
    when: not is_none(shear_bars) or (given(bar_end) and bar_end != "straight")
    check: scope.bent_bars
    title: &bent Bent bars and the evaluation report
    governs_over: gatorbar.bent_bars_used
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

  - id: gatorbar.bent_bars_used
    clause: 5.1.1, 5.3.8.5
    summary: The manual uses the bar as shear reinforcement and requires ties in columns. They are bent to at least three diameters.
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

  - id: gatorbar.mechanical_splices
    clause: "3.0"
    summary: Bars are joined by laps only. Mechanical splices are prohibited.
    own_product: true
    when: given(splices)
    check: scope.mechanical_splices
    title: Mechanical splices
    governs_over: gatorbar.wall_mechanical_splices
    require: splices == "lap"
    remedy: Lap the bars.
    examples:
      - {given: {type: wall, splices: mechanical}, expect: fail}
      - {given: {type: wall, splices: lap}, expect: pass}

  - id: gatorbar.wall_mechanical_splices
    clause: 5.4.7.1
    summary: A mechanical splice in a wall develops at least 1.25 times the bar's design strength, and has no part that can corrode.
    standing: misprint
    note: The manual prints f_tu for f_fu.
    own_product: true
    when: type == "wall" and given(splices) and splices == "mechanical"
    check: scope.mechanical_splices
    title: Mechanical splices
    demand: 1.25 * f_fu
    capacity: splice_strength
    remedy: Use a stronger coupler, or lap the bars.
    examples:
      - {given: {type: wall, splices: mechanical, f_fu: 120 ksi, splice_strength: 150 ksi}, expect: {status: pass, ratio: 1}}
      - {given: {type: wall, splices: mechanical, f_fu: 120 ksi, splice_strength: 149 ksi}, expect: fail}
      - {given: {type: column, splices: mechanical}, expect: not_applicable}
