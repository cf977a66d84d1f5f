checks: >-
  audit.claims axial.slenderness axial.strength axial.wall_end column.bar_count column.compression_lap
  column.joint_ties column.lap_in_tension column.layout column.ratio column.spiral_pitch column.spiral_ratio
  column.tie_clearance column.tie_size column.tie_spacing column.ties connection.dowel_area connection.dowel_lap
  crack.allowances crack.cover crack.spacing creep.inner_layers creep.service creep.sustained deflection.duration
  deflection.live deflection.long_term deflection.thickness detailing.cage_fit detailing.clear_spacing
  detailing.compression_bar_spacing detailing.compression_ties detailing.cover detailing.far_cover
  detailing.side_cover detailing.slab_spacing detailing.stirrup_legs detailing.transverse_bar_spacing
  development.high_strength development.hook_radius development.hook_tail development.length development.support
  fatigue.stress flexure.biaxial flexure.ductility flexure.eccentric_tension flexure.high_strength_minimum
  flexure.in_plane flexure.minimum flexure.minor_axis flexure.redistribution flexure.strength footing.prescriptive
  ground.friction ground.shrinkage ground.transverse loads.axial loads.coefficients loads.column_service loads.moment
  loads.pressure loads.punching loads.sections loads.service loads.shear loads.uniform_moment loads.uniform_service
  loads.uniform_shear material.temperature punching.both_ways punching.column_shape punching.strength scope.bar_size
  scope.bent_bars scope.construction_type scope.cyclic_loading scope.deep_beam scope.eccentric_footing scope.fiber
  scope.fire_rating scope.footing_exposure scope.hooks scope.lightweight scope.mechanical_splices scope.mixed_steel
  scope.no_checks scope.not_covered scope.other_forces scope.prestressing scope.product_properties scope.unread_loads
  section.given_area section.given_depth section.given_embedment shear.bend_radius shear.in_plane shear.inclination
  shear.limit shear.minimum shear.spacing shear.strength shear.tail shrinkage.ratio shrinkage.spacing splice.tension
  torsion.minimum torsion.section torsion.spacing torsion.strength wall.bearing_thickness wall.concentrated_load
  wall.curtain_depth wall.curtains wall.horizontal_ratio wall.horizontal_spacing wall.layout wall.opening_anchorage
  wall.opening_bar_size wall.opening_bars wall.opening_diagonals wall.outer_curtain wall.precast_spacing
  wall.thickness wall.ties wall.vertical_ratio wall.vertical_spacing
inputs: >-
  A_f A_s E_f M_D M_D_in_plane M_D_minor M_E M_E_in_plane M_E_minor M_L M_L_in_plane M_L_minor M_Lr M_Lr_in_plane
  M_Lr_minor M_R M_R_in_plane M_R_minor M_S M_S_in_plane M_S_minor M_W M_W_in_plane M_W_minor M_fatigue M_s M_sus M_u
  M_u_in_plane M_u_minor M_unbalanced P_D P_E P_L P_Lr P_R P_S P_W P_u P_u_concentrated T_D T_E T_L T_Lr T_R T_S T_W
  T_g T_u V_D V_D_in_plane V_D_minor V_E V_E_in_plane V_E_minor V_L V_L_in_plane V_L_minor V_Lr V_Lr_in_plane
  V_Lr_minor V_R V_R_in_plane V_R_minor V_S V_S_in_plane V_S_minor V_W V_W_in_plane V_W_minor V_punch V_u V_u_in_plane
  V_u_minor aggregate_size b b_f bar_end bars bars_along_b bearing_width casting clear_span column_b column_diameter
  column_h column_position compression_lap concrete confined_support construction_type cover crack_width curtains
  cyclic_loading d deflection_class diameter dowel_lap dowels embedment end_restraint end_support epoxy_coated
  exposure f_c f_fu_star f_y fiber fire_rated flange h h_f height hook_radius hook_tail horizontal_bars inner_E_f
  inner_f_fu_star inner_fiber joint_spacing joint_ties k_b lap_length laps_staggered length load_spacing
  long_term_factor mixed_with_steel opening_anchorage opening_bars opening_diagonals openings prescriptive prestressed
  product q_D q_L q_u redistribution second_order service_temperature side_cover span spans spiral splice_strength
  spliced_fraction splices stirrup_E_f stirrup_angle stirrup_bend_ratio stirrup_f_fu_star stirrup_fiber stirrup_form
  stirrup_legs stirrup_tail stirrups subgrade_friction support support_embedment sustained_live ties top_bars
  transverse_bars type unit_weight w_D w_L w_u wall_type
