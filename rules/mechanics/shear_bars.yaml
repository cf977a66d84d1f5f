# yaml-language-server: $schema=../schemas/rules.schema.json
# Stirrups, ties and spirals, for every type of member.
quantities:
  shear_sizes: {label: Sizes of the shear bars, dimension: bar_sizes}
  bent_bar_sizes: {label: Sizes in which the product is sold bent, dimension: bar_sizes, property: true}
  n_legs: {label: Legs that cross a shear crack, symbol: n_v, dimension: count}

rules:
  - id: mechanics.no_stirrups
    clause: Geometry
    summary: A beam has no stirrups unless the design calls them out.
    when: type == "beam"
    gives: stirrups
    default: true
    value: none
    examples:
      - {given: {type: beam}, expect: none}

  - id: mechanics.shear_bars
    clause: Geometry
    summary: The bars that cross a shear crack are the stirrups, or the spiral or ties of a column. A slab's count only with their legs per strip.
    gives: shear_bars
    cases:
      - {when: type == "beam", value: stirrups}
      - {when: type == "slab" and given(stirrups) and (has_count(stirrups) or given(stirrup_legs)), value: stirrups}
      - {when: type == "column" and given(spiral) and not is_none(spiral), value: spiral}
      - {when: type == "column", value: ties}
      - {when: type == "wall" and given(ties), value: ties}
      - otherwise: none
    examples:
      - {given: {type: beam, stirrups: "#4 @ 6 in"}, expect: "#4 @ 6 in"}
      - {given: {type: slab, stirrups: "2 #3 @ 4 in"}, expect: "2 #3 @ 4 in"}
      - {given: {type: slab, stirrups: "#3 @ 4 in"}, expect: none}
      - {given: {type: column, spiral: "#3 @ 2 in"}, expect: "#3 @ 2 in"}
      - {given: {type: column, ties: "#3 @ 6 in"}, expect: "#3 @ 6 in"}
      - {given: {type: column}, expect: {missing: [ties]}}
      - {given: {type: wall, ties: "#3 @ 6 in"}, expect: "#3 @ 6 in"}
      - {given: {type: footing}, expect: none}

  - id: mechanics.uncounted_stirrups
    clause: Geometry
    summary: The slab's stirrups were left out, in its depth too, because the design does not say how many legs each strip has. Give stirrup_legs to count them.
    when: type == "slab" and given(stirrups) and not is_none(stirrups) and is_none(shear_bars)
    advice: shear.slab_stirrups
    title: Stirrups in a slab
    examples:
      - {given: {type: slab, stirrups: "#3 @ 4 in"}, expect: applies}
      - {given: {type: slab, stirrups: "#3 @ 4 in", stirrup_legs: 2}, expect: not_applicable}

  - id: mechanics.shear_sizes
    clause: Geometry
    summary: Shear bars come in the sizes of the product's bent bars or else of its straight ones, or in the standard sizes if they are another product's.
    when: not is_none(shear_bars)
    gives: shear_sizes
    cases:
      - {when: given(stirrup_fiber) or given(stirrup_f_fu_star) or given(stirrup_E_f), value: standard_sizes}
      - {when: applies(bent_bar_sizes), value: bent_bar_sizes}
      - {when: "in_sizes(shear_bars, bar_sizes)", value: bar_sizes}
      - otherwise: standard_sizes
    examples:
      - {given: {shear_bars: "#4", stirrup_fiber: glass}, expect: &standard {4: [0.5 in, 0.2 in2]}}
      - {given: {shear_bars: "#4"}, expect: *standard}
      - {given: {shear_bars: "#4", bent_bar_sizes: {4: [0.48 in, 0.18 in2]}}, expect: {4: [0.48 in, 0.18 in2]}}
      - {given: {shear_bars: "#12"}, expect: *standard}

  - id: mechanics.shear_bar_diameter
    clause: Geometry
    summary: The diameter of the shear bars, which lie outside the main bars.
    when: type != "slab_on_ground"
    gives: d_v
    cases:
      - {when: is_none(shear_bars), value: 0}
      - otherwise: bar_diameter(shear_bars, shear_sizes)
    examples:
      - {given: {type: beam}, expect: 0 in}
      - {given: {type: beam, stirrups: "#4"}, expect: 0.5 in}

  - id: mechanics.shear_bar_spacing
    clause: Geometry
    summary: The spacing of stirrups or ties, or the pitch of a spiral.
    when: not is_none(shear_bars)
    gives: s_v
    value: spacing(shear_bars)
    examples:
      - {given: {type: beam, stirrups: "#4 @ 6 in"}, expect: 6 in}
      - {given: {type: beam, stirrups: "#4"}, expect: {missing: [stirrups]}}

  - id: mechanics.two_legs
    clause: Geometry
    summary: A stirrup, tie or spiral has two legs unless the design says otherwise.
    when: not is_none(shear_bars) and not has_count(shear_bars)
    gives: stirrup_legs
    default: true
    value: 2
    examples:
      - {given: {shear_bars: "#4"}, expect: 2}

  - id: mechanics.legs
    clause: Geometry
    summary: The number of legs is the one in the callout, if it has one.
    when: not is_none(shear_bars)
    gives: n_legs
    cases:
      - {when: has_count(shear_bars) and given(stirrup_legs), value: "min(count(shear_bars), stirrup_legs)"}
      - {when: has_count(shear_bars), value: count(shear_bars)}
      - otherwise: stirrup_legs
    examples:
      - {given: {shear_bars: "4 #3 @ 6 in", stirrup_legs: 3}, expect: 3}
      - {given: {shear_bars: "4 #3 @ 6 in"}, expect: 4}
      - {given: {shear_bars: "#3 @ 6 in"}, expect: 2}

  - id: mechanics.shear_bar_area
    clause: Geometry
    summary: The area of all the legs in one set of shear bars.
    when: type != "slab_on_ground"
    gives: A_fv
    cases:
      - {when: is_none(shear_bars), value: 0}
      - otherwise: n_legs * bar_area(shear_bars, shear_sizes)
    examples:
      - {given: {type: beam}, expect: 0 in2}
      - {given: {type: beam, stirrups: "#4"}, expect: 0.40 in2, source: ACI 440.1R Example 8}
