format: 1
project: {name: Stored design, permit: B-1}
units: US
defaults: {f_c: 4000 psi, exposure: interior}
members:
  - id: B1
    type: beam
    fiber: glass
    f_fu_star: 80 ksi
    E_f: 6000 ksi
    b: 10 in
    h: 16 in
    cover: 1.5 in
    bars: 3 #8
    stirrups: "#4"
    loads: [{case: gravity, M_u: 70 kip-ft}, {case: light, M_u: 20 kip-ft}]
    claimed: {phi_M_n: 70.5 kip-ft}
