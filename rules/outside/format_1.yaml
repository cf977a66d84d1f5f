# The names that frpcheck had when format 1 was released. A pack written then may have taken any other for itself.
# These lists never change.
quantities: >-
  A_bars A_counted A_diagonal_min A_dowel_min A_f A_f_min A_f_required A_f_sh A_f_total A_f_ts A_face A_fl A_ft A_fv
  A_fv_min A_fv_per_s A_g A_joint_min A_leg A_o A_oh A_opening_min A_s A_s_min A_transverse C_E C_E_inner C_E_stirrups
  C_m C_over_d_b C_span C_support E_c E_f E_f_inner E_fv E_s I_cr I_e I_e_D I_e_section I_e_section_D I_e_support
  I_e_support_D I_g K_1 M_D M_D_in_plane M_D_minor M_E M_E_in_plane M_E_minor M_L M_L_in_plane M_L_minor M_Lr
  M_Lr_in_plane M_Lr_minor M_R M_R_in_plane M_R_minor M_S M_S_in_plane M_S_minor M_W M_W_in_plane M_W_minor M_a M_a_D
  M_a_sus M_cr M_fatigue M_n M_noise M_s M_sus M_transient M_u M_u_greatest M_u_implied M_u_in_plane M_u_minor
  M_u_section M_u_served M_u_span M_u_support M_u_uniform M_u_weak M_unbalanced P_D P_E P_L P_Lr P_R P_S P_W P_kern
  P_n_max P_n_simplified P_nt_max P_o P_service P_u P_u_concentrated T_D T_E T_L T_Lr T_R T_S T_W T_cr T_g T_n T_th
  T_u V_D V_D_in_plane V_D_minor V_E V_E_in_plane V_E_minor V_L V_L_in_plane V_L_minor V_Lr V_Lr_in_plane V_Lr_minor
  V_R V_R_in_plane V_R_minor V_S V_S_in_plane V_S_minor V_W V_W_in_plane V_W_minor V_c V_end V_excess V_f V_f_required
  V_n V_n_max V_punch V_punch_pressure V_u V_u_greatest V_u_in_plane V_u_minor V_u_section V_u_uniform a action
  aggregate_size alpha at_service at_shear at_strength b b_c b_cage b_e b_f b_o b_shear b_w bar_cover bar_end
  bar_layout bar_lines bar_rows bar_sizes bar_width bars bars_along_b bars_along_h bearing_width bend_sign
  bending_ratio beta beta_1 c c_b c_bond c_c c_crush c_steel casting clear_span column_b column_diameter column_h
  column_position column_side combination combines_moments combines_shears compression_bars compression_lap concrete
  concrete_crushes confined_support construction_type cover cover_main cover_min crack_length crack_width curtains
  cyclic_loading d d_b d_bars d_c d_c_max d_edge d_near d_punch d_shear d_t d_v dead_may_govern deflection_class
  deflects delta_D delta_L delta_creep delta_incr delta_max delta_sus delta_total diameter direction dowel_lap
  dowel_lap_min dowels embedment embedment_available end_restraint end_support epoxy_coated epsilon_compression
  epsilon_cu epsilon_ft epsilon_fu epsilon_limit epsilon_max epsilon_t epsilon_ty evaluated_sizes exposure f_block f_c
  f_creep_limit f_creep_limit_inner f_f f_fb f_fd f_fe f_fr f_fs f_fs_dead f_fs_fatigue f_fs_inner f_fs_sus f_fu
  f_fu_inner f_fu_star f_fuv f_fv f_lap f_service_limit f_y face face_sign factored_cases fiber fire_rated flange
  gamma gamma_D gamma_L gamma_lateral gamma_roof h h_c h_cage h_f h_least h_min h_recommended h_section h_table
  has_earthquake has_factored_loads has_live has_other_stirrups has_rain has_roof_live has_roof_load has_service_loads
  has_shear_bars has_snow has_span_load has_tension_bars has_wind height high_in_plane_shear hogs hook_radius
  hook_radius_min hook_tail hook_tail_min horizontal_bars horizontal_curtains inner_E_f inner_f_fu_star inner_fiber
  is_class_a is_combined is_flanged is_flush is_hooked is_layered is_reversed is_simplified is_spiral is_top_cast
  is_well_spaced joint_spacing joint_ties k k_b k_bending k_e k_punch l_a_min l_bhf l_d l_d_case l_d_greatest
  l_effective l_m l_sc l_sc_basic l_st l_st_case l_st_greatest l_v l_within_span lambda_c lambda_s lambda_v lap_factor
  lap_length laps_staggered layer_gap length load_spacing loads_acting location long_term_factor may_relieve
  mixed_with_steel n_bars n_bars_min n_f n_legs n_pairs needs_shear_bars needs_stirrups needs_torsion_bars
  opening_anchorage opening_bars opening_diagonals openings overhang p_cp p_h perimeter_inside phi phi_M_n
  phi_M_n_bond phi_M_n_in_plane phi_M_n_minor phi_M_n_reverse phi_P_n phi_P_n_max phi_P_nt phi_T phi_V_c phi_V_c_punch
  phi_V_n phi_c phi_t phi_v prescriptive pressure_arm prestressed product psi_e psi_g psi_steel psi_t psi_t_steel
  punches q_D q_L q_u redistribution rho_b rho_f rho_fb rho_l rho_l_min rho_punch rho_s rho_shear rho_t rho_t_min
  rho_t_required rho_ts s_bar s_clear s_clear_min s_max_compression_ties s_max_crack s_max_ground s_max_horizontal
  s_max_slab s_max_stirrups s_max_ties s_max_ts s_max_vertical s_required s_shrinkage s_v sags second_bending_ratio
  second_order section_shape service_sign service_temperature shear_bars shear_cases shear_sizes side_cover
  slenderness span span_over_depth spans spiral splice_strength spliced_fraction splices standard_sizes
  stays_compressed steel_hook_diameter steel_hook_tail steel_stirrup_diameter steel_stirrup_tail stirrup_E_f
  stirrup_angle stirrup_bend_ratio stirrup_f_fu_star stirrup_fiber stirrup_form stirrup_legs stirrup_tail
  stirrup_tail_min stirrups strip_width subgrade_friction support support_embedment sustained_live tension_bars ties
  top_bars transverse_bars type unit_weight v_c_punch w_D w_L w_dead w_live w_slab w_u wall_type x_c x_m y_t y_top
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
remarks: >-
  column.compression_lap column.effective_section column.embedments column.end_ties column.joint_ties
  column.spiral_ends column.tie_details connection.foundation creep.second_axis deflection.nearly_cracked
  deflection.recommended_thickness deflection.two_way deflection.uncracked_creep deflection.uniform_load
  detailing.bundles detailing.placement detailing.steel development.cutoffs development.extrapolated development.hooks
  development.length development.mechanical_anchors development.support fatigue.stress flexure.flange_width
  flexure.redistribution flexure.transition footing.bearing ground.recommended_spacing ground.thickness
  inspection.special installation.field_work installation.identification installation.placement installation.storage
  installation.supports installation.temperature loads.equal_spans loads.light_service loads.self_weight
  material.bend_test material.temperature material.test_reports punching.top_mat scope.cyclic_loading
  scope.fire_rating scope.mechanical_splices shear.hooks shear.slab_stirrups splice.tension submittal.documents
  torsion.details wall.anchorage wall.bearing wall.concentrated_load wall.curtain_placement wall.openings
  wall.other_provisions
reserved: >-
  False GPa MPa N True and deg degC degF else false ft if in in2 in4 inch kN kN_per_m3 kPa kip ksi lb m mm mm2 mm4 none
  not or pcf pi psf psi true
