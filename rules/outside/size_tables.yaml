# The rules that a manual has by listing strength and modulus in a table of sizes. Each cites that table.
# One is left out if the manual has a rule of its own for the quantity, or an earlier table here gives it.
bent_bar_sizes:
  - gives: stirrup_f_fu_star
    summary: A bent bar has the guaranteed strength listed for its size.
    when: not is_none(shear_bars) and (in_sizes(shear_bars, bent_bar_sizes) or not given(stirrup_f_fu_star))
    value: least_strength(shear_bars, bent_bar_sizes)
  - gives: stirrup_E_f
    summary: A bent bar has the modulus listed for its size.
    when: not is_none(shear_bars) and (in_sizes(shear_bars, bent_bar_sizes) or not given(stirrup_E_f))
    value: least_modulus(shear_bars, bent_bar_sizes)
  - gives: hooks_are_as_strong
    summary: A hooked bar is a bent bar, and has the strength and modulus listed for those.
    when: applies(hooked_bars) and in_sizes(hooked_bars, bent_bar_sizes)
    value: least_strength(hooked_bars, bent_bar_sizes) >= f_fu_star and least_modulus(hooked_bars, bent_bar_sizes) >= E_f

bar_sizes:
  - gives: f_fu_star
    summary: The outermost tension bars have the guaranteed strength listed for their size. A column or wall has that of its weakest.
    cases:
      - when: &two_ways type == "wall" and applies(horizontal_bars) and not is_none(horizontal_bars)
        value: min(least_strength(bars, bar_sizes), least_strength(horizontal_bars, bar_sizes))
      - {when: type in members_with_a_tension_face, value: "outer_strength(tension_bars, bar_sizes)"}
      - otherwise: least_strength(bars, bar_sizes)
  - gives: E_f
    summary: The outermost tension bars have the modulus listed for their size. A column or wall has that of its least stiff.
    cases:
      - when: *two_ways
        value: min(least_modulus(bars, bar_sizes), least_modulus(horizontal_bars, bar_sizes))
      - {when: type in members_with_a_tension_face, value: "outer_modulus(tension_bars, bar_sizes)"}
      - otherwise: least_modulus(bars, bar_sizes)

  - gives: inner_f_fu_star
    summary: Inner layers of another size have the guaranteed strength listed for it.
    when: &inner_layers_differ >-
      is_layered and in_sizes(tension_bars, bar_sizes)
      and (inner_strength(tension_bars, bar_sizes) != outer_strength(tension_bars, bar_sizes)
           or inner_modulus(tension_bars, bar_sizes) != outer_modulus(tension_bars, bar_sizes))
    value: inner_strength(tension_bars, bar_sizes)
  - gives: inner_E_f
    summary: Inner layers of another size have the modulus listed for it.
    when: *inner_layers_differ
    value: inner_modulus(tension_bars, bar_sizes)
  - gives: inner_fiber
    summary: Every size is of the same fiber.
    when: *inner_layers_differ
    value: fiber

  - gives: stirrup_f_fu_star
    summary: The straight part of a stirrup or tie has the guaranteed strength listed for its size.
    when: not is_none(shear_bars) and (in_sizes(shear_bars, bar_sizes) or not given(stirrup_f_fu_star))
    value: least_strength(shear_bars, bar_sizes)
  - gives: stirrup_E_f
    summary: A stirrup or tie has the modulus listed for its size.
    when: not is_none(shear_bars) and (in_sizes(shear_bars, bar_sizes) or not given(stirrup_E_f))
    value: least_modulus(shear_bars, bar_sizes)

  - gives: transverse_f_fu_star
    summary: Transverse bars have the guaranteed strength listed for their size.
    when: &across type == "slab" and applies(transverse_bars) and not is_none(transverse_bars)
    value: least_strength(transverse_bars, bar_sizes)
  - gives: transverse_E_f
    summary: Transverse bars have the modulus listed for their size.
    when: *across
    value: least_modulus(transverse_bars, bar_sizes)
