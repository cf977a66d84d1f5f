# A made-up clinic. Its members pass, fail, lack information and meet documents that disagree.
#   frpcheck check examples/building.yaml -o report.pdf -o report.html
format: 1
project: {name: Harbor Street Clinic, permit: B-1042, address: 12 Harbor Street}
units: US
defaults: {f_c: 4000 psi, exposure: interior, construction_type: VB}

members:
  - id: B1                       # passes
    type: beam
    fiber: glass
    f_fu_star: 90 ksi
    E_f: 6500 ksi
    b: 14 in
    h: 24 in
    cover: 1.5 in
    bars: 4 #8
    stirrups: "#4 @ 6 in"
    span: 18 ft
    support: simple
    w_D: 0.6 kip/ft
    w_L: 0.8 kip/ft
    sustained_live: 0.2
    deflection_class: floor

  - id: B2                       # fails: the submittal overstates d, and the error carries into its strength
    type: beam
    fiber: glass
    f_fu_star: 90 ksi
    E_f: 6500 ksi
    b: 16 in
    h: 20 in
    cover: 1.5 in
    bars: 5 #8
    stirrups: "#4 @ 4 in"
    span: 14 ft
    support: simple
    w_D: 0.9 kip/ft
    w_L: 4.1 kip/ft
    sustained_live: 0.2
    deflection_class: roof
    claimed: {d: 19.5 in, rho_f: 0.0127, f_fu: 72 ksi, M_n: 330 kip-ft, phi_M_n: 215 kip-ft}

  - id: B3                       # passes: three spans under a post and a wall, with more bars over the supports
    type: beam
    fiber: glass
    f_fu_star: 90 ksi
    E_f: 6500 ksi
    b: 16 in
    h: 24 in
    cover: 1.5 in
    span_lengths: 18 ft + 22 ft + 18 ft
    support_width: 16 in
    w_D: 0.6 kip/ft
    w_L: 0.9 kip/ft
    applied:
      - {load: live, force: 4 kip, at: 7 ft}
      - {load: dead, line: 0.3 kip/ft, from: 40 ft, to: 58 ft}
    bars: 4 #8
    top_bars: "2 #8"
    stirrups: "#4 @ 10 in"
    zones:
      - {from: 11 ft, to: 25 ft, top_bars: "5 #8", stirrups: "#4 @ 6 in"}
      - {from: 33 ft, to: 47 ft, top_bars: "5 #8", stirrups: "#4 @ 6 in"}
    sustained_live: 0.2
    deflection_class: floor

  - id: S1                       # passes, checked over the span and at the support
    type: slab
    fiber: glass
    f_fu_star: 90 ksi
    E_f: 6500 ksi
    h: 8 in
    cover: 0.75 in
    bars: "#5 @ 6 in"
    top_bars: "#5 @ 6 in"
    transverse_bars: "#4 @ 6 in"
    span: 12 ft
    support: both_ends_continuous
    q_D: 20 psf
    q_L: 50 psf
    sustained_live: 0.2
    deflection_class: floor

  - id: F1                       # lacks information
    type: footing
    fiber: glass
    f_fu_star: 90 ksi
    E_f: 6500 ksi
    exposure: earth
    b: 7 ft
    length: 7 ft
    h: 22 in
    cover: 3 in
    bars: "#7 @ 6 in each way"
    column_b: 16 in
    column_h: 16 in
    P_u: 140 kip

  - id: C1                       # a GatorBar column, with ties of another FRP
    type: column
    product: gatorbar
    b: 16 in
    h: 16 in
    height: 9 ft
    end_restraint: fixed
    cover: 1.5 in
    bars: 24 #3
    ties: "#3 @ 3 in"
    stirrup_fiber: glass
    stirrup_f_fu_star: 110 ksi
    stirrup_E_f: 6500 ksi
    M_s: 20 kip-ft
    M_sus: 12 kip-ft
    loads:
      - {case: gravity, P_u: 300 kip, M_u: 30 kip-ft, V_u: 4 kip}
      - {case: wind, P_u: 160 kip, M_u: 60 kip-ft, V_u: 9 kip}

  - id: W1                       # passes only with the GatorBar manual's C_E of 0.85
    type: wall
    product: gatorbar
    exposure: exterior
    wall_type: nonbearing
    h: 8 in
    height: 10 ft
    length: 20 ft
    cover: 1.5 in
    bars: "#3 @ 7.5 in EF"
    horizontal_bars: "#3 @ 7.5 in EF"
    P_u: 0 kip/ft
    M_u: 5.8 kip-ft/ft
    M_s: 3.5 kip-ft/ft
    M_sus: 0 kip-ft/ft
    V_u: 1.2 kip/ft
    V_u_in_plane: 0 kip

  - id: W2                       # 16 in. suits the 4EQ manual, and would not suit GatorBar's
    type: wall
    product: 4eq
    wall_type: nonbearing
    h: 8 in
    height: 10 ft
    length: 20 ft
    cover: 1.5 in
    bars: "#3 @ 16 in"
    horizontal_bars: "#3 @ 5 in"
    P_u: 0 kip/ft
    M_u: 1 kip-ft/ft
    M_s: 0.6 kip-ft/ft
    M_sus: 0 kip-ft/ft
    V_u: 0.3 kip/ft
    V_u_in_plane: 0 kip
