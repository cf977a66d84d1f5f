# Example 5.2 of the 4EQ design manual, entered as a submittal. `claimed` holds the figures that the manual prints.
# The audit finds slips in A_fv_per_s and x_c, and knows f_fb for the misprint of section 4.1.
format: 1
project: {name: "4EQ manual, Example 5.2: beam in shear"}
units: US
members:
  - id: B2
    type: beam
    product: 4eq
    f_c: 4000 psi
    exposure: interior
    b: 12 in
    h: 23 in            # the example gives only d; h and cover are chosen to suit it
    cover: 1.5 in
    d: 19.5 in
    A_f: 6.318 in2      # its ratio of 0.0270
    stirrups: "#3 @ 6 in"
    stirrup_bend_ratio: 3
    support: simple
    span: 18 ft
    w_u: 4.82 kip/ft
    claimed:
      f_fu: 144.9 ksi
      V_u: 35.55 kip
      E_c: 3605 ksi
      n_f: 2.62
      k: 0.3117
      phi_V_c: 17.3 kip
      x_c: 5.51 ft
      x_m: 7.20 ft
      f_fb: 81.5 ksi    # step 5 works out 65.2 ksi, and then compares f_fv with this
      f_fv: 37.7 ksi
      A_fv_per_s: 0.0496 in2/in
      s_required: 6.5 in
      s_max_stirrups: 9.75 in
