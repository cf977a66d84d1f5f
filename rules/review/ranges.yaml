# What `frpcheck suggest` may vary, and how far. Nothing here is a requirement: the rules judge every candidate.
# A pair is the US value and the SI value. Bar sizes come from the product's own table.
depth:
  fields: [h, diameter]
  step: [1 in, 25 mm]
  steps: 36                    # the most that are added
  most: 3                      # times the depth submitted

# For members whose bars are called out by diameter, as 3T16, where the product allows it. In mm.
diameters: [10, 12, 16, 20, 25, 32]

# A kind is counted or spaced as the designer called it out. Where the callout does not say, it is `counted` or not.
# `across` is the width that the bars are laid over, or the girth that a hoop goes round: the sum of those of the
# lengths that the member has, each times its factor. It limits the count, and weighs one callout against another.
kinds:
  main: &main
    diameter: [[0.37 in, 9.5 mm], [1.42 in, 36 mm]]
    spacing: {from: [2 in, 50 mm], to: [36 in, 900 mm], step: [1 in, 25 mm]}
    count: {from: 2, step: 1, clear: [1 in, 25 mm]}
    layers: 1
    across: {strip_width: 1}
  beam:
    <<: *main
    counted: true
    across: {b: 1, cover: -2}
    layers: 3                  # all alike
    filled: 0.5                # a layer is added only to one that has this share of the bars that would fit
    layer_premium: 0.2         # each further layer counts as this much more bar, so none is added to save a sliver
  wall: {<<: *main, may_double: true, layer_premium: 0.2}     # one curtain may become two
  footing: {<<: *main, counted: true, across: {b: 1}}
  footing_transverse: {<<: *main, counted: true, across: {length: 1}}
  column: {<<: *main, counted: true, count: {from: 4, step: 2, clear: [1 in, 25 mm]}, across: &girth {b: 2, h: 2, diameter: 3.14}}
  hoop: &hoop
    diameter: [[0.37 in, 9.5 mm], [0.76 in, 20 mm]]
    spacing: {from: [2 in, 50 mm], to: [24 in, 600 mm], step: [1 in, 25 mm]}
    layers: 1
    across: *girth
    legs: true                 # a count in the callout is of legs, and is kept
    leads: true                # tried before the main bars, for a failure that both bear on
    not_through: [d_v]         # never made thinner just to move the main bars
  spiral: {<<: *hoop, spacing: {from: [1 in, 25 mm], to: [4 in, 100 mm], step: [1 in, 25 mm]}}

# By member type, each field and its kind. Only the callouts that the design gives are varied, and those in `may_add`.
callouts:
  beam: {bars: beam, top_bars: beam, stirrups: hoop}
  slab: {bars: main, top_bars: main, transverse_bars: main, stirrups: hoop}
  two_way_slab: {bars: main, top_bars: main, transverse_bars: main}
  footing: {bars: footing, top_bars: footing, transverse_bars: footing_transverse}
  wall_footing: {bars: main, top_bars: main, longitudinal_bars: footing}
  column: {bars: column, ties: hoop, spiral: spiral}
  wall: {bars: wall, horizontal_bars: wall, ties: hoop}
  slab_on_ground: {bars: main, transverse_bars: main}
may_add:
  beam: [stirrups]

# Figures that a design may give in place of derived ones, and that would hide a change if they stayed as typed.
areas:                         # removed once the area that is derived changes
  fields: [A_f, A_s]
  follow: A_bars
  stand_for: [bars, top_bars]  # which may be added, where the design gives an area alone
moved:                         # by as much as the value derived for it moves, rounded down to this
  d: [0.01 in, 0.1 mm]

# Where the design is silent: only to find that movement, and the counts worth trying. No check sees it.
stand_ins:
  cover: [1.5 in, 40 mm]

live_load:
  # Each with its dead load. Those that a member gives are scaled together, and the first of them is reported.
  fields: {w_L: w_D, q_L: q_D, P_L: P_D, M_L: M_D, V_L: V_D, T_L: T_D, M_L_minor: M_D_minor, V_L_minor: V_D_minor,
           M_L_in_plane: M_D_in_plane, V_L_in_plane: V_D_in_plane}
  flexure: flexure.strength
  strength: [flexure.strength, axial.strength]     # no figure is given unless one of these depends on the load
