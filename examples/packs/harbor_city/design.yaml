# A made-up design. Both walls rest on GatorBar's C_E of 0.85, so a reviewer must decide. The city's 0.75 decides for them.
format: 1
project: {name: Pier Street annex}
units: US
defaults:
  type: wall
  wall_type: nonbearing
  product: gatorbar
  f_c: 4500 psi
  exposure: exterior
  h: 8 in
  height: 10 ft
  length: 20 ft
  end_restraint: pinned
  cover: 2 in
  d: 5.8 in
  bars: "#3 @ 3.5 in"
  horizontal_bars: "#3 @ 3.5 in"
  M_s: 6.5 kip-ft/ft
  M_sus: 0 kip-ft/ft
  P_u: 0 kip/ft
  V_u: 0.4 kip/ft
  V_u_in_plane: 0 kip
members:
  - {id: W1, M_u: 10.4 kip-ft/ft}
  - {id: W2, M_u: 10.8 kip-ft/ft}
