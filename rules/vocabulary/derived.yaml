# yaml-language-server: $schema=../schemas/rules.schema.json
# Computed quantities that several documents give or use.
quantities:
  face: {label: Face in tension, dimension: choice, choices: [bottom, top]}
  direction: {label: Direction of a footing's bars, dimension: choice, choices: [along length, along b]}
  strip_width: {label: Strip width, symbol: b_strip, dimension: length}
  b_w: {label: Width of the section checked, symbol: b_w, dimension: length}
  A_g: {label: Gross area, symbol: A_g, dimension: area}
  bar_sizes: {label: Bar sizes, dimension: bar_sizes, property: true}
  standard_sizes: {label: Standard bar sizes, dimension: bar_sizes}
  tension_bars: {label: Bars in tension, dimension: callout}
  shear_bars: {label: "Stirrups, ties or spiral", dimension: callout}
  d_b: {label: Bar diameter, symbol: d_b, dimension: length}
  d_v: {label: Diameter of stirrups or ties, symbol: d_v, dimension: length}
  d_c: {label: Cover to the center of the bar, symbol: d_c, dimension: length}
  s_bar: {label: Spacing of the bars, symbol: s_bar, dimension: length}
  s_clear: {label: Clear spacing of the bars, symbol: s_clear, dimension: length}

  E_c: {label: Modulus of concrete, symbol: E_c, dimension: stress}
  beta_1: {label: Stress block factor, symbol: β_1, dimension: number}
  epsilon_cu: {label: Crushing strain of concrete, symbol: ε_cu, dimension: number}
  C_E: {label: Environmental reduction factor, symbol: C_E, dimension: number}
  f_fu: {label: Design tensile strength, symbol: f_fu, dimension: stress}
  epsilon_fu: {label: Design rupture strain, symbol: ε_fu, dimension: number}
  f_fb: {label: Strength at a bend, symbol: f_fb, dimension: stress}

  rho_f: {label: Reinforcement ratio, symbol: ρ_f, dimension: number}
  rho_fb: {label: Balanced reinforcement ratio, symbol: ρ_fb, dimension: number}
  f_f: {label: Bar stress at nominal strength, symbol: f_f, dimension: stress}
  a: {label: Depth of the stress block, symbol: a, dimension: length}
  c: {label: Depth of the neutral axis, symbol: c, dimension: length}
  c_b: {label: Depth of the neutral axis at balance, symbol: c_b, dimension: length}
  phi: {label: Strength reduction factor for flexure, symbol: φ, dimension: number}
  M_n: {label: Nominal flexural strength, symbol: M_n, dimension: moment, per_strip: true}
  phi_M_n: {label: Design flexural strength, symbol: φ M_n, dimension: moment, per_strip: true}
  A_f_min: {label: Minimum area of FRP bars, symbol: "A_f,min", dimension: area, per_strip: true}
  rho_ts: {label: Shrinkage and temperature ratio, symbol: "ρ_f,ts", dimension: number}
  h_min: {label: Minimum thickness, symbol: h_min, dimension: length}
  cover_min: {label: Minimum cover, symbol: cover_min, dimension: length}

  n_f: {label: Modular ratio, symbol: n_f, dimension: number}
  k: {label: Cracked neutral axis depth over d, symbol: k, dimension: number}
  I_cr: {label: Cracked moment of inertia, symbol: I_cr, dimension: inertia, per_strip: true}
  f_fs: {label: Bar stress at service, symbol: f_fs, dimension: stress}
  f_fs_sus: {label: Bar stress under sustained load, symbol: "f_fs,sus", dimension: stress}
  f_creep_limit: {label: Creep rupture stress limit, symbol: f_creep, dimension: stress}

  phi_v: {label: Strength reduction factor for shear, symbol: φ_v, dimension: number}
  V_c: {label: Shear strength of the concrete, symbol: V_c, dimension: force, per_strip: true}
  phi_V_c: {label: Design shear strength of the concrete, symbol: φ V_c, dimension: force, per_strip: true}
  V_f: {label: Shear strength of the stirrups, symbol: V_f, dimension: force, per_strip: true}
  phi_V_n: {label: Design shear strength, symbol: φ V_n, dimension: force, per_strip: true}
  V_n_max: {label: Ceiling on nominal shear strength, symbol: "V_n,max", dimension: force, per_strip: true}
  f_fv: {label: Design stress in shear bars, symbol: f_fv, dimension: stress}
  A_fv: {label: Area of one set of shear bars, symbol: A_fv, dimension: area}
  A_fv_min: {label: Minimum area of shear bars, symbol: "A_fv,min", dimension: area}
  s_v: {label: Spacing of shear bars, symbol: s, dimension: length}
  s_max_stirrups: {label: Greatest spacing of shear bars, symbol: s_max, dimension: length}
  b_o: {label: Punching perimeter, symbol: b_o, dimension: length}
  v_c_punch: {label: Punching shear stress of the concrete, symbol: v_c, dimension: concrete_stress}
  phi_V_c_punch: {label: Design punching strength, symbol: "φ V_c,p", dimension: force}

  is_top_cast: {label: Top-cast bars, dimension: flag}
  C_over_d_b: {label: Cover or spacing term for bond, symbol: "(C/d_b)", dimension: number}
  f_fr: {label: Bar stress to be developed, symbol: f_fr, dimension: stress}
  l_d: {label: Development length, symbol: ℓ_d, dimension: length}
  l_st: {label: Tension lap length, symbol: ℓ_st, dimension: length}
  A_f_sh: {label: Shrinkage bars for a slab on ground, symbol: "A_f,sh", dimension: area, per_strip: true}

  E_fv: {label: Modulus of the shear bars, symbol: E_fv, dimension: stress}
  f_fuv: {label: Design tensile strength of the shear bars, symbol: "f_fu,v", dimension: stress}
  has_other_stirrups: {label: Shear bars are of another FRP, dimension: flag}
  V_f_required: {label: Shear that the stirrups must carry, symbol: "V_f,req", dimension: force, per_strip: true}
  d_punch: {label: Mean effective depth for punching, symbol: d_p, dimension: length}
  k_punch: {label: Cracked neutral axis depth over d for punching, symbol: k_p, dimension: number}
  lambda_c: {label: Lightweight concrete factor, symbol: λ, dimension: number}
  alpha: {label: Bar location factor, symbol: α, dimension: number}
  s_clear_min: {label: Minimum clear spacing, symbol: "s_clear,min", dimension: length}
  at_strength: {label: Strength is checked in this case, dimension: flag}
  at_service: {label: Service behavior is checked in this case, dimension: flag}
