# yaml-language-server: $schema=../schemas/rules.schema.json
# Every numbered section, equation and table of the design chapters, and how it is handled.
coverage:
  - {section: "1.2", title: Scope, rules: [aci440.prestressing, aci440.mixed_steel]}
  - section: "Chapters 2 to 5"
    title: "Notation, background, material characteristics and durability"
    informative: They define terms and review research. What a design must meet is in Chapter 6.
  - {section: "6.1", title: Design philosophy, rules: [aci318.combinations, aci440.footing_item]}
  - section: "6.2"
    title: Design material properties
    rules: [aci440.stirrup_modulus, aci440.temperature, aci440.temperature_item, aci440.bar_properties_item]
  - {section: "Eq. (6.2a)", title: Design tensile strength, rules: [aci440.design_strength, aci440.stirrup_strength, aci440.inner_strength, aci440.inner_factor_of_one_product]}
  - {section: "Eq. (6.2b)", title: Design rupture strain, rules: [aci440.rupture_strain]}
  - section: "Table 6.2"
    title: Environmental reduction factor
    rules: [aci440.environmental_factor, aci440.stirrup_environmental_factor, aci440.inner_environmental_factor, aci440.footing_exposure]
  - {section: "6.2.1", title: Tensile strength at bends, rules: [aci440.bend_strength]}
  - {section: "Eq. (6.2.1)", title: Strength of a bend, rules: [aci440.bend_strength]}
  - section: "7.1"
    title: General considerations for flexure
    informative: "Says that the theory extends to other shapes, layers and mixed bars, which 7.2.5.1 then treats."
  - {section: "7.1.1", title: Flexural design philosophy, informative: Accepts both failure modes and sets no limit.}
  - {section: "7.1.2", title: Assumptions, rules: [aci440.crushing_strain, aci440.deep_beam]}
  - {section: "7.2", title: Flexural strength, rules: [aci440.design_moment, aci440.neutral_axis]}
  - {section: "Eq. (7.2)", title: Strength requirement, rules: [aci440.flexural_strength]}
  - {section: "7.2.1", title: Strength limit states, rules: [aci440.failure_mode]}
  - {section: "Eq. (7.2.1a)", title: Reinforcement ratio, rules: [aci440.reinforcement_ratio]}
  - {section: "Eq. (7.2.1b)", title: Balanced ratio, rules: [aci440.balanced_ratio]}
  - {section: "Table 7.2.1", title: Typical balanced ratios, informative: Illustrates Eq. (7.2.1b).}
  - {section: "7.2.2", title: Nominal flexural strength, rules: [aci440.nominal_moment]}
  - {section: "Eq. (7.2.2a)", title: Moment when the concrete crushes, rules: [aci440.nominal_moment]}
  - {section: "Eq. (7.2.2b)", title: Depth of the stress block, rules: [aci440.block_depth]}
  - {section: "Eq. (7.2.2c)", title: Bar stress from compatibility, rules: [aci440.bar_stress]}
  - {section: "Eq. (7.2.2d)", title: Bar stress when the concrete crushes, rules: [aci440.bar_stress]}
  - {section: "Eq. (7.2.2e)", title: Moment in terms of the ratio, informative: Restates Eq. (7.2.2a).}
  - section: "Eq. (7.2.2f)"
    title: Moment when the bars rupture
    informative: Needs a stress block that the guide does not give. Eq. (7.2.2g) is its lower bound.
  - {section: "Eq. (7.2.2g)", title: Lower bound when the bars rupture, rules: [aci440.nominal_moment]}
  - {section: "Eq. (7.2.2h)", title: Neutral axis at balance, rules: [aci440.balanced_depth]}
  - {section: "7.2.3", title: Strength reduction factor for flexure, rules: [aci440.flexure_factor]}
  - {section: "Eq. (7.2.3)", title: Strength reduction factor, rules: [aci440.flexure_factor]}
  - {section: "7.2.4", title: Minimum reinforcement, rules: [aci440.minimum_reinforcement, aci440.required_area, aci440.minimum_exemption]}
  - {section: "Eq. (7.2.4)", title: Minimum area, rules: [aci440.minimum_area]}
  - {section: "7.2.5", title: Special considerations, informative: A heading for the three sections that follow.}
  - section: "7.2.5.1"
    title: Several layers and mixed types of bar
    rules: [aci440.other_inner_layers, aci440.inner_modulus, aci440.limiting_strain, aci440.crushing_depth, aci440.inner_stress]
  - {section: "7.2.5.2", title: Moment redistribution, rules: [aci440.redistribution, aci440.redistribution_item]}
  - section: "7.2.5.3"
    title: Compression reinforcement
    rules: [aci440.compression_tie_spacing, aci440.compression_ties, aci440.untied_compression_bars]
  - {section: "7.3", title: Serviceability, rules: [aci440.two_way_service]}
  - section: "7.3.1"
    title: Cracking
    rules: [aci440.usual_bond_coefficient, aci440.usual_crack_width, aci440.strain_gradient, aci440.crack_cover,
      aci440.service_stress, aci440.crack_length, aci440.crack_allowances]
  - {section: "Eq. (7.3.1a)", title: Bar spacing for crack control, rules: [aci440.crack_spacing_limit, aci440.crack_spacing]}
  - {section: "Eq. (7.3.1b)", title: Cover for crack control, rules: [aci440.crack_cover_limit, aci440.crack_depth]}
  - section: "7.3.2"
    title: Deflections
    rules: [aci440.live_deflection_check, aci440.long_term_deflection_check, aci318.deflection_limit]
  - {section: "7.3.2.1", title: Recommended thickness, rules: [aci440.thickness_advice, aci440.deflects]}
  - {section: "Table 7.3.2.1", title: Recommended minimum thickness, rules: [aci440.recommended_thickness]}
  - {section: "Eq. (7.3.2.1)", title: "Span-to-depth ratio behind the table, with its support factors", rules: [aci440.support_factor]}
  - section: "7.3.2.2"
    title: Effective moment of inertia
    rules: [aci440.modular_ratio, aci440.stiffness_factor, aci440.dead_face_moment, aci440.support_inertia,
      aci440.dead_support_inertia, aci440.sagging_inertia, aci440.dead_sagging_inertia, aci440.inner_span_inertia,
      aci440.dead_inner_span_inertia, aci440.effective_inertia, aci440.dead_effective_inertia, aci440.nearly_cracked]
  - {section: "Eq. (7.3.2.2a)", title: Cracked moment of inertia, rules: [aci440.cracked_inertia]}
  - {section: "Eq. (7.3.2.2b)", title: Elastic neutral axis, rules: [aci440.cracked_depth, aci440.punching_cracked_depth]}
  - {section: "Eq. (7.3.2.2c)", title: Effective moment of inertia, rules: [aci440.section_inertia, aci440.dead_section_inertia]}
  - {section: "Eq. (7.3.2.2d)", title: Cracking moment, rules: [aci440.cracking_moment]}
  - section: "7.3.2.3"
    title: Calculation of deflection
    rules: [aci440.end_moment, aci440.fixity, aci440.gross_deflection,
      aci440.dead_deflection, aci440.total_deflection, aci440.live_deflection, aci440.sustained_deflection,
      aci440.incremental_deflection, aci440.usual_long_term_factor, aci440.load_duration, aci440.uncracked_creep,
      aci440.load_shape_item]
  - {section: "Eq. (7.3.2.3a)", title: Long-term deflection with steel, informative: "The form for steel, which Eq. (7.3.2.3c) replaces."}
  - section: "Eq. (7.3.2.3b)"
    title: Long-term multiplier with steel
    informative: "Reduces to the time factor, since FRP in compression is ignored."
  - {section: "Eq. (7.3.2.3c)", title: Long-term deflection, rules: [aci440.creep_deflection]}
  - {section: "7.4", title: Creep rupture and fatigue, rules: [aci440.creep, aci440.fatigue]}
  - {section: "7.4.1", title: Creep rupture stress limits, rules: [aci440.creep, aci440.inner_creep]}
  - {section: "Eq. (7.4.1)", title: Bar stress under sustained load, rules: [aci440.sustained_stress]}
  - {section: "Table 7.4.1", title: Creep rupture stress limits, rules: [aci440.creep_limit, aci440.inner_creep_limit]}
  - section: "7.4.2"
    title: Fatigue stress limits
    rules: [aci440.face_fatigue_moment, aci440.fatigue_stress, aci440.fatigue, aci440.fatigue_on_both_faces, aci440.fatigue_item]
  - {section: "8.1", title: General considerations for shear, informative: Lists how FRP differs from steel and sets no limit.}
  - {section: "8.1.1", title: Shear design philosophy, rules: [aci440.shear_factor, aci440.design_concrete_shear, aci440.shear_strength]}
  - section: "8.2"
    title: Shear strength
    rules: [aci440.design_shear, aci440.other_stirrups, aci440.lightweight_shear_factor, aci440.lightweight_scope]
  - {section: "Eq. (8.2a)", title: Shear strength of the concrete, rules: [aci440.concrete_shear]}
  - {section: "Eq. (8.2b)", title: "The same, compared with steel", informative: Restates Eq. (8.2a).}
  - {section: "Eq. (8.2c)", title: Vertical stirrups, rules: [aci440.stirrup_shear]}
  - {section: "Eq. (8.2d)", title: Stress in stirrups, rules: [aci440.stirrup_stress]}
  - {section: "Eq. (8.2e)", title: Stirrups required, rules: [aci440.required_stirrup_shear]}
  - {section: "Eq. (8.2f)", title: Inclined stirrups, rules: [aci440.stirrup_shear, aci440.stirrup_inclination]}
  - {section: "Eq. (8.2g)", title: Rectangular spirals, rules: [aci440.stirrup_shear]}
  - {section: "8.2.1", title: Limit on the strain of stirrups, rules: [aci440.stirrup_stress]}
  - {section: "8.2.2", title: Minimum shear reinforcement, rules: [aci440.needs_stirrups, aci440.minimum_stirrups, aci440.absent_stirrups]}
  - {section: "Eq. (8.2.2)", title: Minimum area of stirrups, rules: [aci440.minimum_stirrup_area]}
  - {section: "8.2.3", title: Crushing of the web, rules: [aci440.shear_ceiling, aci440.shear_limit]}
  - section: "8.3"
    title: Detailing of stirrups
    rules: [aci440.stirrup_spacing_limit, aci440.stirrup_spacing, aci440.usual_bend_ratio, aci440.stirrup_bend,
      aci440.stirrup_tail_length, aci440.stirrup_tail, aci440.stirrup_item]
  - section: "8.4"
    title: Two-way shear
    rules: [aci440.punching_depth, aci440.perimeter_inside, aci440.punches, aci440.punching_perimeter, aci440.punching_pressure,
      aci440.footing_punching_shear, aci440.given_punching_shear, aci440.punching_ratio, aci440.punching, aci440.eccentric_punching,
      aci440.column_shape, aci440.punching_across, aci440.top_mat_item]
  - {section: "Eq. (8.4a)", title: Punching strength, rules: [aci440.punching_stress, aci440.design_punching]}
  - {section: "Eq. (8.4b)", title: "The same, compared with steel", informative: Restates Eq. (8.4a).}
  - section: "9.1"
    title: Shrinkage and temperature reinforcement
    rules: [aci440.shrinkage_area, aci440.shrinkage_bars, aci440.shrinkage_spacing_limit, aci440.shrinkage_spacing]
  - {section: "Eq. (9.1)", title: Minimum ratio, rules: [aci440.shrinkage_ratio, aci440.minimum_slab_area]}
  - {section: "10.1", title: Development of a straight bar, rules: [aci440.bond_cover, aci440.straight_development, aci440.long_embedment]}
  - {section: "Eq. (10.1a)", title: Equilibrium of a bar, informative: A step toward Eq. (10.1c).}
  - {section: "Eq. (10.1b)", title: Average bond stress, informative: The fit to tests behind Eq. (10.1c).}
  - {section: "Eq. (10.1c)", title: Stress that can be developed, rules: [aci440.least_embedment, aci440.developable_stress]}
  - {section: "10.1.1", title: Bar location factor, rules: [aci440.top_cast, aci440.location_factor]}
  - {section: "10.1.2", title: Material factor, informative: "It is 1.0 for glass, aramid and carbon alike."}
  - {section: "10.1.3", title: Strength of a section limited by bond, rules: [aci440.bond_depth, aci440.bond_moment, aci440.bond_critical]}
  - section: "10.2"
    title: Development of a bent bar
    rules: [aci440.is_hooked, aci440.hooked_development, aci440.hooks_at_cutoffs, aci440.hook_scope, aci440.hook_tail_length, aci440.hook_bend,
      aci440.hook_tail, aci440.hook_radius, aci440.hook_item]
  - section: "Eq. (10.2a)"
    title: Hook length as first proposed
    informative: "A research proposal, with its 0.7 for cover. The guide recommends Eq. (10.2b) instead."
  - {section: "Eq. (10.2b)", title: Development length of a hook, rules: [aci440.hook_length]}
  - section: "10.3"
    title: Development of positive-moment bars
    rules: [aci440.stress_to_develop, aci440.end_shear, aci440.anchorage_item, aci440.cutoff_item]
  - {section: "Eq. (10.3a)", title: Development length, rules: [aci440.development_length]}
  - section: "Eq. (10.3b)"
    title: Anchorage at supports and points of inflection
    rules: [aci440.support_anchorage, aci440.support_embedment_needed, aci440.positive_anchorage, aci440.inflection_anchorage]
  - {section: "10.4", title: Tension lap splices, rules: [aci440.lap_length, aci440.lap, aci440.lap_item]}
  - {section: "Chapter 11", title: Design examples, informative: They add no provision. Their figures are among the rules' examples.}
  - {section: "A.1", title: Plain concrete slabs on ground, rules: [aci440.plain_ground_slab]}
  - section: "A.2"
    title: Slabs on ground with shrinkage bars
    rules: [aci440.usual_friction, aci440.slab_weight, aci440.ground_friction, aci440.ground_bar_position, aci440.ground_item]
  - {section: "Eq. (A.2a)", title: Subgrade drag with steel, informative: "The form for steel, which Eq. (A.2b) replaces."}
  - {section: "Eq. (A.2b)", title: Subgrade drag, rules: [aci440.subgrade_drag, aci440.ground_bars, aci440.ground_transverse_bars]}
