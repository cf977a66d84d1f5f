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
    embedment: 72 in

  - id: B2                       # fails, and the submittal's own figures hide it
    type: beam
    fiber: glass
    f_fu_star: 90 ksi
    E_f: 6500 ksi
    b: 12 in
    h: 20 in
    cover: 1.5 in
    bars: 3 #8
    stirrups: "#4 @ 6 in"
    span: 22 ft
    support: simple
    w_D: 0.7 kip/ft
    w_L: 0.8 kip/ft
    sustained_live: 0.2
    deflection_class: floor
    embedment: 72 in

  - id: W1                       # passes only with the GatorBar manual's C_E of 0.85
    type: wall
    product: gatorbar
    exposure: exterior
    wall_type: nonbearing
    h: 8 in
    height: 10 ft
    length: 20 ft
    d: 4 in
    bars: "#3 @ 3.5 in"
    horizontal_bars: "#3 @ 3.5 in"
    M_u: 3.6 kip-ft/ft

  - id: W2                       # 16 in. suits the 4EQ manual, and would not suit GatorBar's
    type: wall
    product: 4eq
    wall_type: nonbearing
    h: 6 in
    height: 10 ft
    length: 20 ft
    d: 3 in
    bars: "#3 @ 16 in"
    horizontal_bars: "#3 @ 16 in"
    M_u: 0.8 kip-ft/ft
