# yaml-language-server: $schema=../schemas/rules.schema.json
# Every section, table and numbered equation of the manual.
coverage:
  - section: "1.0"
    title: Introduction
    informative: States the purpose of the manual and lists its sources.
  - section: "2.1"
    title: Description of the bar
    rules: [gatorbar.bar_sizes, gatorbar.evaluated_sizes, gatorbar.fiber, gatorbar.glass_only, gatorbar.bar_size]
  - section: "2.2"
    title: Tested properties
    rules: [gatorbar.modulus, gatorbar.guaranteed_strength, gatorbar.bond_coefficient, gatorbar.glass_transition, gatorbar.bent_bars]
  - section: "3.0"
    title: Installation
    rules: [gatorbar.placement, gatorbar.supports, gatorbar.field_work, gatorbar.storage, gatorbar.laps_only, gatorbar.mechanical_splices,
      gatorbar.bent_bars]
  - section: "4.1"
    title: Creep rupture and fatigue
    rules: [gatorbar.creep_limit, gatorbar.service_limit, gatorbar.service_stress]
  - section: "4.2"
    title: Shape of the section
    informative: Allows any shape. Rectangles, flanged beams and round columns can be entered.
  - section: "4.3"
    title: Layers and bundles
    rules: [gatorbar.bundles, aci440.nominal_moment]
  - section: "5.0"
    title: Uses of the bar
    informative: Lists the members that the manual covers, with solid bars that are not prestressed.
  - section: "5.1.1"
    title: Flexure and shear follow ACI 440.1R
    rules: [gatorbar.punching_stress, gatorbar.designed_footing, gatorbar.bent_bars_used, aci440.flexural_strength, aci440.shear_strength]
  - section: "5.1.2"
    title: ACI's examples
    informative: Points to the examples of ACI 440.1R.
  - section: "5.2"
    title: Notation
    rules: [gatorbar.outside_perimeter, gatorbar.tie_core]
  - section: "5.3.1"
    title: Scope of the column chapter
    informative: Covers columns and pedestals that are not prestressed.
  - section: "5.3.2.1"
    title: Materials and embedments
    rules: [gatorbar.embedments]
  - section: "5.3.2.2"
    title: Joints and connections
    rules: [gatorbar.joint_tie_area, gatorbar.joint_ties_item, gatorbar.joint_ties, gatorbar.no_joint_ties, gatorbar.foundation_joint]
  - section: "5.3.3.2"
    title: Strain limit
    rules: [gatorbar.limited_bar_stress, gatorbar.strain_limit]
  - section: "5.3.4.1"
    title: No redistribution
    rules: [gatorbar.no_redistribution]
  - section: "5.3.4.2"
    title: Axial force and moment together
    rules: [gatorbar.column_flexure]
  - section: "5.3.5.1"
    title: Design strength
    rules: [gatorbar.axial_strength, gatorbar.column_flexure, gatorbar.minor_flexure, gatorbar.column_shear, gatorbar.torsion]
  - section: "5.3.5.2"
    title: Axial force and moment
    rules: [gatorbar.squash_load, gatorbar.stress_block, gatorbar.axial_cap, gatorbar.nominal_axial_cap, gatorbar.nominal_tensile_strength, gatorbar.tensile_strength, gatorbar.design_axial_strength,
      gatorbar.spiral_pitch, gatorbar.spiral_volume]
  - section: "5.3.5.3"
    title: Shear
    rules: [gatorbar.round_depth, gatorbar.round_shear_depth, gatorbar.column_size_effect, gatorbar.column_size_effect_in_walls, gatorbar.concrete_shear,
      gatorbar.column_shear_bar_stress, gatorbar.bar_shear, gatorbar.shear_ceiling, gatorbar.section_size,
      gatorbar.punching_stress_with_floor]
  - section: "5.3.5.3, axial compression"
    title: Shear strength gained from axial compression
    rules: [gatorbar.concrete_shear]
  - section: "5.3.5.3, composite members"
    title: Shear in composite members
    not_covered: A member of two pours cannot be entered.
  - section: "5.3.5.4"
    title: Torsion
    rules: [gatorbar.phi_torsion, gatorbar.threshold_torsion, gatorbar.cracking_torsion, gatorbar.torsion_matters,
      gatorbar.torsion_below_threshold, gatorbar.tie_perimeter, gatorbar.shear_flow_area, gatorbar.torsion_tie_area,
      gatorbar.torsion_longitudinal_area, gatorbar.torsional_strength, gatorbar.torsion, gatorbar.torsion_section,
      gatorbar.torsion_tie_spacing, gatorbar.torsion_minimum_ties, gatorbar.solid_in_torsion]
  - section: "5.3.6.1"
    title: Longitudinal bar ratio
    rules: [gatorbar.column_least_ratio, gatorbar.column_greatest_ratio]
  - section: "5.3.6.2"
    title: Minimum shear bars
    rules: [gatorbar.minimum_shear_area, gatorbar.column_minimum_shear_bars]
  - section: "5.3.7.1"
    title: Cover and clear spacing in columns
    rules: [gatorbar.minimum_cover, gatorbar.clear_spacing_limit, gatorbar.clear_spacing]
  - section: "5.3.7.3"
    title: Number of longitudinal bars
    rules: [gatorbar.column_least_bars, gatorbar.column_bar_count]
  - section: "5.3.7.3 (a)"
    title: Three bars in triangular ties
    not_covered: A triangular column or tie cannot be entered, so four bars are asked for.
  - section: "5.3.8.4.2"
    title: Lap splices
    rules: [gatorbar.compression_lap_stress, gatorbar.compression_lap_basic, gatorbar.compression_lap_factor,
      gatorbar.compression_lap_length, gatorbar.compression_lap_item, gatorbar.compression_lap, gatorbar.compression_lap_use,
      gatorbar.lap_class, gatorbar.lap_length]
  - section: "5.3.8.5.1"
    title: Ties and spirals
    rules: [gatorbar.column_ties, gatorbar.tie_size, gatorbar.tie_clearance, gatorbar.tie_details, gatorbar.bent_bars_used]
  - section: "5.3.8.5.2"
    title: Ties at the ends of a story
    rules: [gatorbar.end_ties]
  - section: "5.3.8.5.3"
    title: Ends of a spiral
    rules: [gatorbar.spiral_ends]
  - section: "5.3.8.5.4"
    title: Spacing of shear bars
    rules: [gatorbar.column_shear_spacing_limit, gatorbar.column_shear_spacing]
  - section: "5.4.1"
    title: Scope of the wall chapter
    rules: [gatorbar.wall_environmental_factor]
  - section: "5.4.2.1"
    title: Materials
    informative: Points back to the tested properties.
  - section: "5.4.2.2"
    title: Connection to the foundation
    rules: [gatorbar.foundation_joint, gatorbar.dowel_area, gatorbar.dowels, gatorbar.dowel_lap_length, gatorbar.dowel_lap]
  - section: "5.4.2.3"
    title: Concentrated loads
    rules: [gatorbar.effective_wall_length, gatorbar.moment_under_concentrated_load,
      gatorbar.concentrated_load, gatorbar.eccentric_concentrated_load, gatorbar.concentrated_item]
  - section: "5.4.2.4"
    title: Intersecting elements
    rules: [gatorbar.wall_anchorage]
  - section: "5.4.3.1"
    title: Minimum thickness
    rules: [gatorbar.wall_minimum_thickness, gatorbar.wall_thickness, gatorbar.wall_thickness_table,
      gatorbar.nonbearing_thickness, gatorbar.bearing_thickness, gatorbar.basement_thickness, gatorbar.thin_loaded_wall, gatorbar.loaded_nonbearing_wall]
  - section: "5.4.4.1"
    title: Required strength
    rules: [gatorbar.slenderness_ratio, gatorbar.slenderness]
  - section: "5.4.4.2"
    title: Axial force and moment, and strength reduction factors
    rules: [gatorbar.axial_cap, gatorbar.phi_compression, gatorbar.phi_tension, gatorbar.compression_controlled_strain,
      gatorbar.phi_by_strain, gatorbar.slenderness]
  - section: "5.4.4.2, magnified moments"
    title: Magnification of moments
    rules: [gatorbar.slenderness]
  - section: "5.4.4.3"
    title: Factored shear
    rules: [gatorbar.wall_shear, gatorbar.in_plane_shear]
  - section: "5.4.5.1"
    title: Design strength
    rules: [gatorbar.axial_strength, gatorbar.wall_flexure, gatorbar.wall_shear, gatorbar.phi_spiral]
  - section: "5.4.5.2"
    title: Axial load with in-plane or out-of-plane flexure
    rules: [gatorbar.squash_load, gatorbar.tensile_strength, gatorbar.wall_flexure, gatorbar.in_plane_flexure, gatorbar.wall_end]
  - section: "5.4.5.3"
    title: Simplified method
    rules: [gatorbar.simplified_method, gatorbar.effective_length, gatorbar.column_effective_length, gatorbar.simplified_strength, gatorbar.design_axial_strength]
  - section: "5.4.5.4"
    title: In-plane shear
    rules: [gatorbar.in_plane_depth, gatorbar.wall_size_effect, gatorbar.wall_size_effect_in_columns, gatorbar.concrete_shear,
      gatorbar.wall_shear_bar_stress, gatorbar.bar_shear, gatorbar.shear_ceiling, gatorbar.section_size, gatorbar.in_plane_shear]
  - section: "5.4.5.5"
    title: Out-of-plane shear
    rules: [gatorbar.wall_concrete_shear, gatorbar.wall_shear]
  - section: "5.4.6"
    title: Minimum ratios
    rules: [gatorbar.high_in_plane_shear, gatorbar.wall_minimum_vertical, gatorbar.wall_minimum_horizontal, gatorbar.wall_vertical_ratio,
      gatorbar.wall_vertical_exception, gatorbar.wall_horizontal_exception,
      gatorbar.wall_horizontal_ratio]
  - section: "5.4.7.1"
    title: Cover, development and splices in walls
    rules: [gatorbar.minimum_cover, gatorbar.casting_factor, gatorbar.development_length, gatorbar.least_embedment, gatorbar.lap_class, gatorbar.lap_length,
      gatorbar.wall_mechanical_splices, gatorbar.mechanical_anchorage]
  - section: "5.4.7.2"
    title: Vertical spacing and curtains
    rules: [gatorbar.wall_spacing, gatorbar.wall_vertical_spacing, gatorbar.precast_spacing, gatorbar.wall_curtains, gatorbar.curtain_depth, gatorbar.outer_curtain,
      gatorbar.curtain_placement]
  - section: "5.4.7.3"
    title: Horizontal spacing
    rules: [gatorbar.wall_horizontal_limit, gatorbar.wall_horizontal_spacing]
  - section: "5.4.7.4"
    title: Ties in walls
    rules: [gatorbar.wall_ties]
  - section: "5.4.7.5"
    title: Openings
    rules: [gatorbar.opening_area, gatorbar.opening_diagonal_area, gatorbar.opening_details, gatorbar.opening_bars,
      gatorbar.opening_diagonals, gatorbar.opening_bar_size, gatorbar.opening_anchorage]
  - section: "5.5"
    title: Flatwork
    rules: [gatorbar.ground_spacing, gatorbar.recommended_ground_spacing, gatorbar.ground_advice, aci440.subgrade_drag, aci440.ground_bars]
  - section: "5.6"
    title: Light-frame footings
    rules: [gatorbar.prescriptive_footing, gatorbar.designed_footing]
