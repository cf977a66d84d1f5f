# yaml-language-server: $schema=../schemas/rules.schema.json
# Every section, table and numbered equation of the manual.
coverage:
  - section: "1"
    title: Introduction
    informative: States the purpose of the manual and names its holders.
  - section: "2.1"
    title: Description of the bar
    rules: [4eq.fiber, 4eq.glass_only]
  - section: "2.2"
    title: Tested properties
    informative: Introduces Table 1, whose values carry no safety factor.
  - section: "Table 1"
    title: Size and strength
    rules: [4eq.bar_sizes, 4eq.guaranteed_strength, 4eq.bar_size]
  - section: "3.1"
    title: Installation, fire and inspection
    rules: [4eq.construction_type, 4eq.fire_rating, 4eq.fire_item, 4eq.construction_documents, 4eq.special_inspection, 4eq.bundles,
      4eq.column_ratio, 4eq.column_least_bars, 4eq.column_bar_count]
  - section: "3.2"
    title: Temperature and storage
    rules: [4eq.installation_temperature, 4eq.storage]
  - section: "3.3"
    title: Identification
    rules: [4eq.identification]
  - section: "4"
    title: Uses of the bar
    rules: [4eq.bent_bars_used]
  - section: "4.1"
    title: Design properties
    rules: [4eq.strength_from_load, 4eq.environmental_factor, 4eq.modulus, 4eq.tested_bend, 4eq.strain_limit]
  - section: "Eq. (A-1)"
    title: Design tensile strength
    rules: [4eq.environmental_factor, aci440.design_strength]
  - section: "Eq. (A-2)"
    title: Design rupture strain
    rules: [4eq.rupture_strain, aci440.rupture_strain]
  - section: "Eq. (A-3)"
    title: Strength at a bend
    rules: [4eq.bend_strength]
  - section: "4.2"
    title: Creep rupture and fatigue
    rules: [4eq.creep_limit, 4eq.service_limit, 4eq.service_stress]
  - section: "4.3"
    title: Layers and bundles
    rules: [4eq.bundles, aci440.nominal_moment]
  - section: "4.4.1"
    title: Flexure follows ACI 440.1R
    rules: [4eq.minimum_area, aci440.flexural_strength]
  - section: "4.4.2"
    title: Shear reinforcement
    rules: [4eq.bent_bars, aci440.shear_strength]
  - section: "4.4.3"
    title: ACI's examples
    informative: Points to the examples of ACI 440.1R.
  - section: "4.5"
    title: Scope of the column chapter
    rules: [4eq.column_ratio, 4eq.column_least_bars, 4eq.column_bar_count]
  - section: "4.5.1"
    title: Effective section of a column
    rules: [4eq.effective_section, 4eq.bent_bars]
  - section: "4.5.1, other shapes"
    title: Octagonal and other columns
    not_covered: Only rectangles and circles can be entered. Enter the inscribed circle, as the manual allows.
  - section: "4.5.2"
    title: Strain limit
    rules: [4eq.strain_limit]
  - section: "Eq. (A-4)"
    title: Bar stress at the strain limit
    rules: [4eq.limited_bar_stress]
  - section: "4.5.3"
    title: Strength and details of columns
    rules: [4eq.squash_load, 4eq.stress_block, 4eq.axial_cap, 4eq.nominal_axial_cap, 4eq.nominal_tensile_strength, 4eq.tensile_strength, 4eq.phi_compression, 4eq.phi_tension,
      4eq.compression_controlled_strain, 4eq.phi_by_strain, 4eq.design_axial_strength, 4eq.axial_strength, 4eq.column_flexure,
      4eq.minor_flexure, 4eq.slenderness_ratio, 4eq.slenderness, 4eq.round_depth, 4eq.round_shear_depth, 4eq.column_shear, 4eq.section_size,
      4eq.column_minimum_shear_bars, 4eq.column_shear_spacing_limit, 4eq.column_stirrup_spacing_limit, 4eq.column_shear_spacing,
      4eq.column_ties, 4eq.tie_clearance, 4eq.tie_details, 4eq.spiral_pitch, 4eq.spiral_volume, 4eq.clear_spacing_limit, 4eq.clear_spacing,
      4eq.compression_lap_stress, 4eq.compression_lap_basic, 4eq.compression_lap_length, 4eq.compression_lap_item, 4eq.compression_lap,
      4eq.compression_lap_use, 4eq.mechanical_splices]
  - section: "4.5.3, lap reductions"
    title: Reductions of a compression lap
    not_covered: The manual refers to items (a) and (b) and does not print them.
  - section: "Eq. (A-5)"
    title: Minimum shear bars, by concrete strength
    rules: [4eq.minimum_shear_area]
  - section: "Eq. (A-6)"
    title: Minimum shear bars, floor
    rules: [4eq.minimum_shear_area]
  - section: "4.6"
    title: Scope of the wall chapter
    informative: Covers cast-in-place, precast and tilt-up walls that are not prestressed.
  - section: "4.6.1"
    title: Minimum thickness
    rules: [4eq.wall_thickness, 4eq.wall_thickness_table,
      4eq.nonbearing_thickness, 4eq.bearing_thickness, 4eq.basement_thickness, 4eq.thin_loaded_wall, 4eq.loaded_nonbearing_wall]
  - section: "Table 4.6.1"
    title: Minimum thickness by type of wall
    rules: [4eq.wall_minimum_thickness]
  - section: "4.6.2"
    title: Strength and details of walls
    rules: [4eq.simplified_method, 4eq.effective_length, 4eq.wall_flexure, 4eq.in_plane_flexure, 4eq.wall_end, 4eq.in_plane_depth,
      4eq.wall_concrete_shear, 4eq.wall_shear_bar_stress, 4eq.shear_ceiling, 4eq.wall_shear, 4eq.in_plane_shear, 4eq.high_in_plane_shear,
      4eq.wall_minimum_vertical, 4eq.wall_minimum_horizontal, 4eq.wall_vertical_ratio,
      4eq.wall_vertical_exception, 4eq.wall_horizontal_exception, 4eq.wall_curtains, 4eq.wall_ties, 4eq.soil_face_factor, 4eq.wall_horizontal_ratio, 4eq.wall_spacing,
      4eq.wall_horizontal_limit, 4eq.wall_vertical_spacing, 4eq.wall_horizontal_spacing, 4eq.precast_spacing, 4eq.opening_area,
      4eq.opening_diagonal_area, 4eq.opening_details, 4eq.opening_bars, 4eq.opening_diagonals, 4eq.opening_bar_size, 4eq.opening_anchorage,
      4eq.cyclic_loading, 4eq.cyclic_item, 4eq.wall_details]
  - section: "Eq. (A-7)"
    title: Simplified axial strength
    rules: [4eq.simplified_strength]
  - section: "Eq. (A-8)"
    title: Shear carried by horizontal bars
    rules: [4eq.bar_shear]
  - section: "4.7"
    title: Notation
    rules: [4eq.gross_area, 4eq.listed_shear_bar_stress]
  - section: "4.8"
    title: Equations that depart from ACI 440.1R
    rules: [4eq.minimum_area_reprinted, 4eq.casting_factor, 4eq.development_length, 4eq.shrinkage_ratio, 4eq.transition_factor,
      4eq.required_stirrup_area, 4eq.listed_shear_bar_stress]
  - section: "4.8, other equations"
    title: Equations reprinted from ACI 440.1R
    informative: They are checked as ACI's rules and under ACI's numbers, since the manual reuses (7.2.1a) to (7.2.1h) and swaps (7.4.1) with (7.3.2.3a).
  - section: "5.1"
    title: Example, beam in flexure
    informative: Shipped as a submittal. Its ratio of 0.0047 is a slip for 0.00694, and its six bars do not fit.
  - section: "5.2"
    title: Example, beam in shear
    rules: [4eq.required_stirrup_area, 4eq.required_stirrup_spacing, 4eq.strength_zone, 4eq.minimum_zone]
  - section: "5.3"
    title: Example, one-way slab
    rules: [4eq.shrinkage_ratio, 4eq.transition_factor, 4eq.minimum_slab_area]
  - section: "5.4"
    title: Example, footing
    rules: [4eq.minimum_slab_area, 4eq.development_length]
