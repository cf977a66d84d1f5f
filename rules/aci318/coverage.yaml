# yaml-language-server: $schema=../schemas/rules.schema.json
# The topics of the lecture notes and the clauses that the other documents cite, under their ACI 318 numbers.
# Most numbers are not printed in the notes and serve only to find the topic. A rule cites what the notes do print.
coverage:
  - {section: "5.3.1", title: Kinds of load, rules: [aci318.has_<kind>, aci318.has_roof_load, aci318.combines_moments, aci318.combines_shears]}
  - section: "Table 5.3.1, 5.3.7, 5.3.8"
    title: Load combinations
    rules: [aci318.combinations, aci318.usual_combination, aci318.dead_may_govern, aci318.load_factors.gamma_<k>, aci318.factored_<effect>,
      aci318.parts_of_<effect>, aci318.implied_<effect>, aci318.greatest_<effect>, aci318.given_<effect>, aci318.given_uniform_moment,
      aci318.given_uniform_shear, aci318.light_service_moment]
  - {section: "5.3.2", title: Loads not acting, rules: [aci318.may_relieve, aci318.live_loads, aci318.uncombined_loads, aci318.uncombined_load_check]}
  - {section: "6.3.2.1", title: Effective flange width, rules: [aci318.usual_flange, aci318.flange_width, aci318.flange_item]}
  - section: "6.5"
    title: Approximate analysis of continuous spans
    rules: [aci318.span_coefficient, aci318.support_coefficient, aci318.continuous_shear, aci318.coefficient_limits,
      aci318.coefficient_item, aci318.both_faces]
  - section: "Table 7.3.1.1"
    title: Minimum thickness of one-way slabs
    rules: [aci318.span_over_depth, aci318.minimum_depth, aci318.depth]
  - {section: "Table 7.6.1.1", title: Minimum steel in one-way slabs, rules: [aci318.minimum_slab_steel, aci318.high_strength_slab_steel]}
  - {section: "7.7.2.3", title: Spacing of a slab's main bars, rules: [aci318.slab_spacing_limit, aci318.slab_spacing]}
  - section: "Table 9.3.1.1"
    title: Minimum depth of beams
    rules: [aci318.span_over_depth, aci318.minimum_depth, aci318.depth, aci318.steel_deflection]
  - {section: "9.3.3.1", title: Strain limit, rules: [aci318.ductility, aci318.transition_advice]}
  - {section: "9.5.1.1", title: Flexural strength, rules: [aci318.flexural_strength]}
  - {section: "9.6.1", title: Minimum steel in beams, rules: [aci318.minimum_beam_steel, aci318.minimum_steel, aci318.required_steel, aci318.minimum_exemption]}
  - section: "Chapters 8, 10, 11 and 13"
    title: "Two-way slabs, columns, walls and foundations with steel bars"
    rules: [aci318.steel_scope]
  - {section: "13.2.7, 13.3.1", title: Loads on a footing, rules: [aci318.given_pressure, aci318.eccentric_footing]}
  - {section: "19.2", title: Properties of concrete, rules: [aci318.normal_weight, aci318.lightweight_factor, aci318.concrete_modulus]}
  - section: "Table A.1"
    title: "Modulus of concrete, from a textbook"
    informative: "Within 1 % of the equation of 19.2.2.1, which is used."
  - {section: "20.2.2.2", title: Modulus of steel, rules: [aci318.steel_modulus]}
  - {section: "Table 20.6.1.3.1", title: Cover, rules: [aci318.covered_bars, aci318.main_bar_cover, aci318.minimum_cover, aci318.cover, aci318.side_cover]}
  - {section: "Table 21.2.1", title: Strength reduction factors, rules: [aci318.design_moment]}
  - {section: "Table 21.2.2", title: Strength reduction factor for moment, rules: [aci318.yield_strain, aci318.flexure_factor]}
  - section: "22.2"
    title: Stress block and strain compatibility
    rules: [aci318.crushing_strain, aci318.stress_block_factor, aci318.compatible_depth, aci318.block_depth, aci318.neutral_axis,
      aci318.tensile_strain]
  - {section: "Table A.8", title: "Balanced ratio, from a textbook", rules: [aci318.balanced_ratio]}
  - {section: "22.3", title: Nominal flexural strength, rules: [aci318.nominal_moment]}
  - {section: "22.7, 22.8", title: Torsion and bearing, not_covered: The notes give their strength reduction factors and no equations.}
  - section: "24.2"
    title: Service loads and deflection
    rules: [aci318.deflection_limit, aci318.service_combination, aci318.sustained_combination, aci318.service_factors.gamma_s_<k>,
      aci318.sustained_factors.gamma_sus_<k>, aci318.given_dead_and_live, aci318.given_footing_moments,
      aci318.given_service_moment, aci318.given_service_axial, aci318.given_service_minor_moment, aci318.given_service_in_plane_moment,
      aci318.parts_of_service_moment, aci318.parts_of_service_axial, aci318.parts_of_service_minor_moment, aci318.parts_of_service_in_plane_moment,
      aci318.parts_of_sustained_moment, aci318.parts_of_sustained_axial, aci318.parts_of_sustained_minor_moment, aci318.parts_of_sustained_in_plane_moment]
  - {section: "25.5", title: Laps and other details of steel bars, rules: [aci318.lap_length, aci318.lap, aci318.lap_item, aci318.large_bar_laps, aci318.steel_item]}
  - {section: "24.4.3", title: Shrinkage and temperature steel, rules: [aci318.shrinkage_steel, aci318.shrinkage_steel_spacing]}
  - section: "25.2"
    title: Placement and clear spacing
    rules: [aci318.aggregate, aci318.clear_spacing_limit, aci318.clear_spacing, aci318.compression_bar_spacing,
      aci318.transverse_bar_spacing, aci318.stirrup_legs, aci318.placement_item]
  - section: "Table 25.3.1"
    title: Standard hooks
    rules: [aci318.hook_diameter, aci318.hook_extension, aci318.hook_tail, aci318.hook_radius, aci318.hook_item]
  - section: "Table 25.3.2"
    title: Stirrup and tie hooks
    rules: [aci318.stirrup_diameter, aci318.stirrup_extension, aci318.stirrup_bend, aci318.stirrup_tail, aci318.stirrup_item]
  - {section: "Table 25.4.2.2", title: Development length, rules: [aci318.well_spaced, aci318.development_length, aci318.development]}
  - section: "Table 25.4.2.4"
    title: Factors on development length
    rules: [aci318.casting_factor, aci318.coating_factor, aci318.grade_factor,
      aci318.high_strength_development, aci318.bond_factors]
  - {section: "25.4.3", title: Development length of hooks, not_covered: The notes give the shape of a hook but not its development length.}
  - {section: "Table A.2", title: "Standard bars, from a textbook", rules: [aci318.standard_sizes, aci318.bar_sizes, aci318.usual_bar_sizes]}
  - {section: "Table A.4", title: "Areas of groups of bars, from a textbook", informative: Multiples of Table A.2.}
  - {section: "Design methods", title: Choosing a section and its bars, informative: Ways to arrive at a design. They set no limit.}
  - {section: "Other materials", title: "Ferrocement, fibers, shotcrete and textiles", informative: A survey with no provisions.}
