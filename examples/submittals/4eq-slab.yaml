# Example 5.3 of the 4EQ design manual, entered as a submittal. `claimed` holds the figures that the manual prints.
# The audit finds the shrinkage ratio taken at its upper bound, and a section in transition called tension-controlled.
format: 1
project: {name: "4EQ manual, Example 5.3: one-way slab"}
units: US
defaults:
  type: slab
  product: 4eq
  f_c: 4000 psi
  unit_weight: 145 pcf
  exposure: interior
  cover: 0.75 in
  bars: "#3 @ 4 in"
  top_bars: "#3 @ 4 in"
  transverse_bars: "#3 @ 6 in"
  support: one_end_continuous
  end_support: integral
  spans: 3
  span: 15 ft
  clear_span: 14 ft
  q_D: 0 psf
  q_L: 50 psf
members:
  - id: S10             # the first trial
    h: 10 in
    claimed:
      f_fu: 144.9 ksi
      h_recommended: 10.6 in
      M_u: 4.41 kip-ft/ft
      d: 9.03 in
      c_b: 1.48 in
      rho_ts: 0.0036
      A_f_min: 0.43 in2/ft
      A_f: 0.48 in2/ft
      rho_f: 0.0044
      rho_fb: 0.0033
      phi: 0.55
  - id: S6              # the redesign
    h: 6 in
    claimed:
      M_u: 3.30 kip-ft/ft
      A_f: 0.48 in2/ft
      rho_ts: 0.0036
      A_f_ts: 0.26 in2/ft
