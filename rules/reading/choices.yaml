# Other words for each choice. Letter case, spaces and punctuation never count.
choices:
  type:
    beam: [beams, girder, joist, lintel, grade beam, T-beam, bm]
    slab: [slabs, one-way slab, one-way, 1-way slab]
    two_way_slab: [two-way slabs, two-way, 2-way slab, flat plate, flat slab]
    footing: [footings, spread footing, isolated footing, pad footing, ftg]
    wall_footing: [wall footings, strip footing, continuous footing, footer]
    column: [columns, col]
    wall: [walls]
    slab_on_ground: [slab on grade, slabs on ground, slabs on grade, SOG, ground slab]
  product:
    gatorbar: [gator]
    4eq: [4EQ bar, 4EQ structural bar]
  fiber:
    glass: [GFRP, fiberglass, fibreglass, glass fiber, glass fibre, E-glass, E-CR glass]
    aramid: [AFRP, aramid fiber, aramid fibre]
    basalt: [BFRP, basalt fiber, basalt fibre]
    carbon: [CFRP, carbon fiber, carbon fibre]
  exposure:
    interior: [int, internal, inside, indoor, indoors, not exposed]
    exterior: [ext, external, outside, outdoor, outdoors, weather, exposed to weather]
    earth: [cast against earth, against earth, soil, ground]
  support:
    simple: [simply supported, simple span, SS, pinned-pinned]
    one_end_continuous: [continuous one end, end span]
    both_ends_continuous: [continuous both ends, interior span]
    cantilever: [cant, cantilevered]
  wall_type:
    bearing: [load-bearing]
    nonbearing: [non-load-bearing, partition]
  construction_type:
    IA: [Type IA, 1A]
    IB: [Type IB, 1B]
    IIA: [Type IIA, 2A]
    IIB: [Type IIB, 2B]
    IIIA: [Type IIIA, 3A]
    IIIB: [Type IIIB, 3B]
    IV: [Type IV, IV-HT, IV-A, IV-B, IV-C]
    VA: [Type VA, 5A]
    VB: [Type VB, 5B]
