# A house's foundations, with only what its drawings and design criteria give. Every moment and shear is worked out.
format: 1
project: {name: House with a basement}
units: US
defaults: {product: gatorbar, construction_type: VB, f_c: 3000 psi, exposure: exterior, sustained_live: 0.2, equivalent_fluid_pressure: 45 pcf}

members:
  - id: W1                      # the basement wall, held by the slab and the first floor
    type: wall
    wall_type: basement
    h: 8 in
    height: 8 ft
    length: 40 ft
    backfill_height: 6.5 ft
    bars: "#3 @ 12 in"
    horizontal_bars: "#3 @ 12 in"
    bar_face: dry               # the soil bends it inward, so the bars are at the inside face
    cover: 1 in
    P_D: 1.8 kip/ft
    P_L: 0.6 kip/ft

  - id: W2                      # a retaining wall beside the driveway
    type: wall
    wall_type: retaining
    h: 8 in
    height: 4 ft
    length: 24 ft
    backfill_height: 4 ft
    surcharge_pressure: 40 psf
    bars: "#3 @ 12 in"
    horizontal_bars: "#3 @ 12 in"
    bar_face: soil
    cover: 2 in
    embedment: 14 in            # of the dowels, straight into the footing
    P_D: 0.4 kip/ft             # its own weight
    P_L: 0 kip/ft

  - id: F1                      # the strip footing under W1, plain across its width
    type: wall_footing
    exposure: earth
    b: 24 in
    h: 10 in
    wall_thickness: 8 in
    cover: 3 in
    bars: none
    longitudinal_bars: "3 #3"
    P_D: 2.6 kip/ft
    P_L: 0.6 kip/ft
    allowable_bearing: 2000 psf

  - id: C1                      # a porch column, loaded on its center, with ties of another maker
    type: column
    b: 12 in
    h: 12 in
    height: 9 ft
    end_restraint: pinned
    cover: 1.5 in
    bars: "16 #3"
    ties: "#3 @ 6 in"
    stirrup_fiber: glass
    stirrup_f_fu_star: 100 ksi
    stirrup_E_f: 6500 ksi
    eccentricity: 0 in
    P_D: 4 kip
    P_L: 5 kip

  - id: F2                      # the pad under C1
    type: footing
    exposure: earth
    b: 36 in
    length: 36 in
    h: 10 in
    cover: 3 in
    column_b: 12 in
    column_h: 12 in
    bars: "#3 @ 3 in EW"
    P_D: 5 kip
    P_L: 5 kip
    allowable_bearing: 2000 psf

  - id: S1                      # the basement floor
    type: slab_on_ground
    h: 4 in
    bars: "#3 @ 24 in EW"
    joint_spacing: 10 ft
