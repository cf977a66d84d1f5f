# yaml-language-server: $schema=../schemas/rules.schema.json
# Conditions that several files use, by names that say what they mean.
conditions:
  layers_are_of_different_frp: applies(C_E_inner)
  inner_layers_have_their_own_strength: applies(f_fu_inner)
  needs_strain_compatibility: applies(bar_layout) # several layers, a flange, or steel
  is_one_layer_in_a_rectangle: not applies(bar_layout)
  has_a_flange: given(b_f) or given(h_f)
  has_bars_in_compression: applies(compression_bars)
  concrete_is_lightweight: applies(lambda_v)
  a_manual_covers_axial_load: applies(P_o)
  carries_torsion: applies(phi_T)
  bends_about_two_axes: applies(second_bending_ratio)
  bond_limits_the_stress: applies(f_fe)
