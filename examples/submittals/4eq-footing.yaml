# Example 5.4 of the 4EQ design manual, entered as a submittal. `claimed` holds the figures that the manual prints.
# The audit knows two misprints: d_b twice in l_d, and the minimum area taken on d. On h, the fifteen bars fall short.
format: 1
project: {name: "4EQ manual, Example 5.4: square footing"}
units: US
members:
  - id: F1
    type: footing
    product: 4eq
    f_c: 3000 psi
    exposure: earth
    b: 5 ft
    length: 5 ft
    h: 18 in
    cover: 3 in
    d: 14.78 in         # the example uses the depth of the lower layer both ways
    column_b: 12 in
    column_h: 12 in
    bars: "15 #3"
    q_u: 2.5 ksf
    claimed:
      C_E: 0.7
      f_fu: 126.8 ksi
      M_u: 25 kip-ft
      c_b: 2.69 in
      rho_ts: 0.0026
      A_f_min: 2.3 in2
      A_f: 2.4 in2
      l_d: 23.4 in
      embedment: 24 in
