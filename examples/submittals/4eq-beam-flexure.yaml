# Example 5.1 of the 4EQ design manual, entered as a submittal. `claimed` holds the figures that the manual prints.
# The audit traces the overstated strength to one slip, in rho_f. The six bars also do not fit in the width.
format: 1
project: {name: "4EQ manual, Example 5.1: beam in flexure"}
units: US
members:
  - id: B1
    type: beam
    product: 4eq
    f_c: 4000 psi
    exposure: interior
    b: 10 in
    h: 16 in
    cover: 1.5 in
    bars: "6 #3"
    stirrups: "#3"
    M_u: 74.9 kip-ft    # the example has no load, so this is the strength that it claims
    claimed:
      C_E: 0.8
      f_fu: 144.9 ksi
      d: 13.83 in
      A_f: 0.96 in2
      rho_f: 0.0047
      rho_fb: 0.0033
      phi: 0.65
      f_f: 118.52 ksi
      a: 3.35 in
      M_n: 115.2 kip-ft
      phi_M_n: 74.9 kip-ft
