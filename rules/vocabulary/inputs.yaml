# yaml-language-server: $schema=../schemas/rules.schema.json
# The fields that every document shares. A field that only one topic reads is declared beside its rules.
quantities:
  type:
    label: Member type
    dimension: choice
    input: true
    choices: [beam, slab, two_way_slab, footing, wall_footing, column, wall, slab_on_ground]
    help: A slab is one-way. Slabs, walls and wall footings are worked per strip, 12 in. or 1000 mm wide.
  product:
    label: Bar product
    dimension: choice
    input: true
    choices: [generic, steel]
    help: Selects the manual that governs. A generic bar, the default, needs its fiber, strength and modulus.
  exposure:
    label: Exposure
    dimension: choice
    input: true
    choices: [interior, exterior, earth]
    help: Earth means cast against it. Exterior and earth both count as exposed.

  f_c: {label: Concrete strength, symbol: "f'_c", dimension: concrete_stress, input: true, range: [1000 psi, 30000 psi], help: The specified compressive strength.}
  unit_weight: {label: Unit weight of concrete, symbol: w_c, dimension: unit_weight, input: true, range: [50 pcf, 300 pcf], help: Taken as 150 pcf if not given. Under 135 pcf the concrete is lightweight.}
  fiber: {label: Fiber, dimension: choice, input: true, property: true, choices: [glass, aramid, carbon, basalt], help: "Of a generic bar. A named product has its own. Basalt is worked as glass, and is for review."}
  f_fu_star: {label: Guaranteed tensile strength, symbol: "f_fu^*", dimension: stress, input: true, property: true, range: [20 ksi, 700 ksi], help: "The manufacturer's guaranteed value, before any reduction for exposure."}
  E_f: {label: Modulus of the FRP bar, symbol: E_f, dimension: stress, input: true, property: true, range: [2000 ksi, 100000 ksi], help: The manufacturer's mean value.}
  k_b: {label: Bond coefficient, symbol: k_b, dimension: number, input: true, property: true, range: [0.5, 3], help: From bond tests. Taken as 1.4 if not given.}
  f_y: {label: Yield strength of steel, symbol: f_y, dimension: stress, input: true, range: [25 ksi, 150 ksi], help: Only for steel bars.}

  b: {label: Width, symbol: b, dimension: length, input: true, range: [1 in, 200 ft], for: [beam, footings, column], help: "Of the web in a flanged beam. A footing is b by length, and a wall footing b wide."}
  h: {label: Depth or thickness, symbol: h, dimension: length, input: true, range: [1 in, 30 ft], help: "The whole depth, with any flange. In a column, the side along which M_u bends it."}
  diameter: {label: Diameter, symbol: D, dimension: length, input: true, range: [3 in, 30 ft], for: [column], help: "Of a round column, in place of b and h."}
  b_f: {label: Flange width, symbol: b_f, dimension: length, input: true, range: [1 in, 100 ft], for: [beam], help: "The whole width, with the web, reaching at most halfway to the next web."}
  h_f: {label: Flange thickness, symbol: h_f, dimension: length, input: true, range: [0.5 in, 10 ft], for: [beam], help: The flange lies at the top of the beam.}
  length: {label: Length in plan, symbol: ℓ_w, dimension: distance, input: true, range: [6 in, 2000 ft], for: [footing, wall], help: "Of a wall, or of a footing along its main bars."}
  height: {label: Unsupported height, symbol: ℓ_c, dimension: distance, input: true, range: [6 in, 300 ft], for: [column, wall], help: Between the floors or other supports that brace it.}
  cover: {label: Clear cover, symbol: cover, dimension: length, input: true, range: [0.1 in, 12 in], help: "To the outermost bar, which is the stirrup or tie if there is one."}
  side_cover: {label: Side cover, symbol: "c_c,side", dimension: length, input: true, range: [0.1 in, 24 in], help: Clear from the side face to the longitudinal bars.}

  bars: {label: Main bars, dimension: callout, input: true, in_zones: true, help: "Bottom bars, or the vertical bars of a column or wall: 3 #8, #5 @ 7 in, or 4 #8 + 4 #8 for layers, outermost first."}
  top_bars: {label: Top bars, dimension: callout, input: true, in_zones: true, for: [members_in_bending], help: They carry negative moment.}
  transverse_bars: {label: Transverse bars, dimension: callout, input: true, for: [slab, two_way_slab, footing, slab_on_ground], help: At right angles to the main bars. They are assumed only in a square footing.}
  horizontal_bars: {label: Horizontal bars, dimension: callout, input: true, for: [wall], help: "Size and spacing, such as #4 @ 12 in."}
  stirrups: {label: Stirrups, dimension: callout, input: true, in_zones: true, for: [beam, slab], help: "#4 @ 6 in, the size alone, or none."}
  ties: {label: Ties, dimension: callout, input: true, for: [column, wall], help: "Size and spacing, such as #3 @ 6 in."}
  spiral: {label: Spiral, dimension: callout, input: true, for: [column], help: Size and pitch.}
  stirrup_bend_ratio: {label: Bend radius over bar diameter, symbol: "(r_b/d_b)", dimension: number, input: true, range: [0, 200], help: Inside radius of the bends in stirrups and ties. Taken as 3 if not given.}
  d: {label: Effective depth, symbol: d, dimension: length, input: true, range: [0.5 in, 30 ft], help: Replaces the depth derived from cover and bars.}
  A_f: {label: Area of tension bars, symbol: A_f, dimension: area, input: true, per_strip: true, range: [0.001 in2, 1000 in2], help: "Replaces the area derived from the bars. With d, it may stand in for them."}
  embedment: {label: Embedment, symbol: ℓ_e, dimension: length, input: true, range: [0.5 in, 300 ft], help: Length of bar beyond the critical section.}
  crack_width: {label: Allowed crack width, symbol: w, dimension: length, input: true, range: [0.002 in, 0.1 in], help: Taken as 0.028 in. (0.7 mm) if not given.}

  M_u: {label: Factored moment, symbol: M_u, dimension: moment, input: true, load: true, for: [members_in_bending, columns_and_walls], per_strip: true, help: "Positive pulls on bars, negative on top_bars."}
  V_u: {label: Factored shear, symbol: V_u, dimension: force, input: true, load: true, for: [members_in_bending, columns_and_walls], per_strip: true, help: Its sign is immaterial. Out of plane in a wall.}
  P_u: {label: Factored axial force, symbol: P_u, dimension: force, input: true, load: true, for: [column, wall, footings], per_strip: true, help: Compression is positive. On a footing it is the load of the column or wall.}
  T_u: {label: Factored torsion, symbol: T_u, dimension: moment, input: true, load: true, for: [beam, column], help: About the member's own axis.}
  M_u_minor: {label: Factored moment about the other axis, symbol: "M_u,y", dimension: moment, input: true, load: true, for: [beam, column], help: "Bends across b, where M_u bends across h."}
  V_u_minor: {label: Factored shear along the other axis, symbol: "V_u,y", dimension: force, input: true, load: true, for: [beam, column], help: "Acts along b, where V_u acts along h."}
  V_punch: {label: Factored punching shear, symbol: "V_u,p", dimension: force, input: true, load: true, for: [two_way_slab, footing], help: On the whole critical perimeter. Type 0 for a slab that bears on no column.}
  V_u_in_plane: {label: Factored in-plane shear, symbol: "V_u,ip", dimension: force, input: true, load: true, for: [wall], help: "On the whole wall. A bearing wall is asked for it, as is one with a moment in its plane: type 0 if there is none."}
  M_u_in_plane: {label: Factored in-plane moment, symbol: "M_u,ip", dimension: moment, input: true, load: true, for: [wall], help: On the whole wall.}
  M_D: {label: Dead-load moment, symbol: M_D, dimension: moment, input: true, load: true, for: [members_in_bending, columns_and_walls], per_strip: true, help: "Unfactored, self-weight included."}
  M_L: {label: Live-load moment, symbol: M_L, dimension: moment, input: true, load: true, for: [members_in_bending, columns_and_walls], per_strip: true, help: Unfactored.}
  M_s: {label: Service moment, symbol: M_s, dimension: moment, input: true, load: true, for: [members_in_bending, columns_and_walls], per_strip: true, help: "Unfactored dead and live load, self-weight included."}
  M_sus: {label: Sustained moment, symbol: M_sus, dimension: moment, input: true, load: true, for: [members_in_bending, columns_and_walls], per_strip: true, help: Dead load and the sustained part of live load.}
  sustained_live: {label: Sustained fraction of live load, symbol: ψ_sus, dimension: number, input: true, range: [0, 1], help: "The share of live load that stays on for years, from 0 to 1."}
  w_D: {label: Superimposed dead line load, symbol: w_D, dimension: line_load, input: true, load: true, for: [beam], help: Self-weight is added to it.}
  w_L: {label: Live line load, symbol: w_L, dimension: line_load, input: true, load: true, for: [beam], help: Uniform over the span. Type 0 if there is none.}
  w_u: {label: Factored line load, symbol: w_u, dimension: line_load, input: true, load: true, for: [beam], help: Self-weight included.}
  q_D: {label: Superimposed dead area load, symbol: q_D, dimension: area_load, input: true, load: true, for: [slab, two_way_slab], help: Self-weight is added to it.}
  q_L: {label: Live area load, symbol: q_L, dimension: area_load, input: true, load: true, for: [slab, two_way_slab], help: Uniform over the span. Type 0 if there is none.}
  q_u: {label: Factored area load, symbol: q_u, dimension: area_load, input: true, load: true, for: [slabs_and_footings], help: Self-weight included. Under a footing it is the net soil pressure.}

  span: {label: Span, symbol: ℓ, dimension: distance, input: true, range: [6 in, 500 ft], for: [beam, slab, two_way_slab], help: Between the centers of the supports.}
  clear_span: {label: Clear span, symbol: ℓ_n, dimension: distance, input: true, range: [6 in, 500 ft], for: [beam, slab, two_way_slab], help: Between the faces of the supports.}
  support: {label: Support condition, dimension: choice, input: true, for: [beam, slab, two_way_slab], choices: [simple, one_end_continuous, both_ends_continuous, cantilever], help: How the ends of this span are held. Leave it out with span_lengths.}
  spans: {label: Number of spans, symbol: n_spans, dimension: count, input: true, range: [1, 1000], for: [beam, slab], help: In the continuous run that this span belongs to.}
  end_support: {label: Discontinuous end, dimension: choice, input: true, for: [beam, slab], choices: [integral, unrestrained], help: Whether the outer end of an end span is cast with its support.}
  span_lengths: {label: Span lengths, dimension: lengths, input: true, for: [beam, slab], help: "Between the centers of the supports, from the left: 18 ft + 22 ft + 18 ft. In place of span and support."}
  overhang_left: {label: Overhang at the left, symbol: a_L, dimension: distance, input: true, range: [0 in, 100 ft], for: [beam, slab], help: Beyond the center of the first support.}
  overhang_right: {label: Overhang at the right, symbol: a_R, dimension: distance, input: true, range: [0 in, 100 ft], for: [beam, slab], help: Beyond the center of the last support.}
  support_width: {label: Width of the supports, symbol: w_sup, dimension: length, input: true, range: [0 in, 20 ft], for: [beam, slab], help: "Along the span. If it is not given, supports have no width."}
  applied: {label: Point and partial loads, dimension: applied_loads, input: true, for: [beam, slab], help: "Each has a kind of load, and a force at a distance or a line load between two. Distances run from the left end, overhang included. Down is positive."}
  zones: {label: Zones of bars and stirrups, dimension: zones, input: true, for: [beam, slab], help: "Each runs between two distances from the left end, and has other bars, top_bars or stirrups than the rest of the member."}
  left_length: {label: Length of the left zone, symbol: ℓ_L, dimension: distance, input: true, range: [1 in, 500 ft], for: [beam, slab], help: "How far a schedule's left bars and stirrups run from the center of the left support."}
  right_length: {label: Length of the right zone, symbol: ℓ_R, dimension: distance, input: true, range: [1 in, 500 ft], for: [beam, slab], help: "How far a schedule's right bars and stirrups run from the center of the right support."}
  station: {label: Distance along the member, symbol: x, dimension: distance, input: true, per_case: true, range: [0 in, 5000 ft], help: "Where a load case's effects act, from the left end or from the base."}
  deflection_class:
    label: Deflection class
    dimension: choice
    input: true
    for: [beam, slab, two_way_slab]
    choices: [roof, floor, attached, sensitive]
    help: Roof and floor limit live-load deflection. Attached and sensitive limit what follows the fixing of nonstructural elements.
  column_b: {label: Column width, symbol: c_1, dimension: length, input: true, range: [1 in, 50 ft], for: [two_way_slab, footing], help: "Along b in a footing. In a slab, across the free edge and along any unbalanced moment."}
  column_h: {label: Column depth, symbol: c_2, dimension: length, input: true, range: [1 in, 50 ft], for: [two_way_slab, footing], help: Along the length in a footing.}
  column_diameter: {label: Column diameter, symbol: c_D, dimension: length, input: true, range: [1 in, 50 ft], for: [two_way_slab, footing], help: "Of a round column, in place of column_b and column_h."}
  column_position: {label: Column position, dimension: choice, input: true, for: [two_way_slab], choices: [interior, edge, corner], help: "At an edge or corner, punching is worked with the column flush and is at best for review."}
  wall_type: {label: Wall type, dimension: choice, input: true, for: [wall], choices: [bearing, nonbearing, basement, foundation, retaining], help: "It sets the minimum thickness, and how a wall that holds soil is supported."}
  end_restraint: {label: End restraint, dimension: choice, input: true, for: [column, wall], choices: [fixed, pinned, unbraced], help: "Fixed is braced, and held against rotation at one end or both. A basement or foundation wall is taken as pinned, and a retaining wall as unbraced."}
  joint_spacing: {label: Joint spacing, symbol: L, dimension: distance, input: true, range: [1 ft, 1000 ft], for: [slab_on_ground], help: "The greatest distance between joints, either way."}
  construction_type: {label: IBC construction type, dimension: choice, input: true, choices: [IA, IB, IIA, IIB, IIIA, IIIB, IV, VA, VB], help: Of the building. A product's evaluation report may limit it.}

  concrete: {label: Kind of concrete, dimension: choice, input: true, choices: [normalweight, sand_lightweight, all_lightweight], help: Lightweight concrete also needs its unit_weight.}
  aggregate_size: {label: Largest aggregate, symbol: d_agg, dimension: length, input: true, range: [0.1 in, 6 in], help: It sets the least clear spacing of bars.}
  stirrup_legs: {label: Legs in each set of shear bars, symbol: n_legs, dimension: count, input: true, range: [1, 100], help: "Or put the number in the callout: 4 #3 @ 6 in. In a slab, per strip."}
  stirrup_fiber: {label: Fiber of the shear bars, dimension: choice, input: true, choices: [glass, aramid, carbon, basalt, steel], help: "Only for stirrups or ties of another FRP than the main bars, with stirrup_f_fu_star and stirrup_E_f. Steel ones are referred for review."}
  stirrup_f_fu_star: {label: Guaranteed strength of the shear bars, symbol: "f_fu,v^*", dimension: stress, input: true, range: [20 ksi, 700 ksi], help: "Of the straight bar, for stirrups or ties of another FRP."}
  stirrup_E_f: {label: Modulus of stirrups of another FRP, symbol: "E_f,v", dimension: stress, input: true, range: [2000 ksi, 100000 ksi], help: Only for stirrups or ties of another FRP than the main bars.}
  bar_end: {label: End of the tension bars, dimension: choice, input: true, for: [members_in_bending, columns_and_walls], choices: [straight, hook_90, hook_180], help: "A hook counts only when it is given. Embedment then runs to the outside of the hook."}
  lap_length: {label: Lap splice length, symbol: ℓ_lap, dimension: length, input: true, range: [1 in, 50 ft], help: Of the tension laps in the main bars.}
  service_temperature: {label: Highest service temperature, symbol: T_s, dimension: temperature, input: true, range: [-100 degF, 1000 degF], help: It is compared with T_g.}
  T_g: {label: Glass transition temperature, symbol: T_g, dimension: temperature, input: true, property: true, range: [100 degF, 700 degF], help: Of the bar's resin.}
  M_fatigue: {label: Greatest moment of a fatigue cycle, symbol: M_fat, dimension: moment, input: true, load: true, per_strip: true, for: [members_in_bending], help: "Unfactored, and over and above the sustained moment. Negative where it pulls on the top."}
