# yaml-language-server: $schema=../../schemas/rules.schema.json
# FRP is bent at the factory, so a product with a table of bent bars has hooks only as that table lists them.
quantities:
  hooked_bars: {label: Main bars that are bent into hooks, dimension: callout}
  hooks_are_as_strong: {label: The bent bars have the strength and modulus that the checks use, dimension: flag, property: true}

rules:
  - id: mechanics.hooked_bars
    clause: Geometry
    summary: The hooks are on the tension bars, or on the vertical bars of a column or wall.
    when: given(bar_end) and bar_end != "straight" and type != "slab_on_ground"
    gives: hooked_bars
    cases:
      - {when: type in members_with_a_tension_face, value: tension_bars}
      - otherwise: bars
    examples:
      - {given: {type: beam, bar_end: hook_90, bars: "2 #4", tension_bars: "4 #8"}, expect: "4 #8"}
      - {given: {type: column, bar_end: hook_180, bars: "4 #6"}, expect: "4 #6"}
      - {given: {type: column, bar_end: straight, bars: "4 #6"}, expect: not_applicable}

  - id: mechanics.hooks_as_sold
    clause: Scope
    summary: Hooked bars are of a size that the product is sold bent in, and are then as strong and stiff as the checks take them to be.
    when: applies(bent_bar_sizes) and applies(hooked_bars) and not is_none(hooked_bars)
    check: scope.bent_bars
    title: Hooked bars as the product is sold
    require: in_sizes(hooked_bars, bent_bar_sizes) and (not applies(hooks_are_as_strong) or hooks_are_as_strong)
    otherwise: review
    doubts: [development.length]
    remedy: Use straight bars or a size that is sold bent, or show that the member is adequate with the bent bars' own strength and modulus.
    examples:
      - {given: {type: beam, bar_end: hook_90, bars: "4 #8"}, expect: not_applicable}
      - {given: &sold {hooked_bars: "4 #4", bent_bar_sizes: {4: [0.5 in, 0.2 in2]}}, expect: pass}
      - {given: {<<: *sold, hooked_bars: "4 #8"}, expect: review}
      - {given: {<<: *sold, hooks_are_as_strong: true}, expect: pass}
      - {given: {<<: *sold, hooks_are_as_strong: false}, expect: review}
