# yaml-language-server: $schema=../../schemas/rules.schema.json
# Stirrup legs across a wide member, and skin bars down the sides of a deep one.
quantities:
  s_legs: {label: Spacing of stirrup legs across the width, symbol: s_w, dimension: length}
  s_max_legs: {label: Greatest spacing of stirrup legs across the width, symbol: "s_max,w", dimension: length}
  skin_bars: {label: Skin bars, dimension: callout, input: true, for: [beam], help: "On each side face of a beam deeper than 36 in., over the half in tension: #4 @ 6 in, or 3 #4 for that half of one face."}
  s_skin: {label: Spacing of the skin bars, symbol: s_sk, dimension: length}
  s_max_skin: {label: Greatest spacing of skin bars, symbol: "s_max,sk", dimension: length}
  h_without_skin: {label: Greatest depth without skin bars, symbol: h_sk, dimension: length}

rules:
  - id: aci318.leg_spacing
    clause: Table 9.7.6.2.2
    standing: by_reference
    note: The legs are taken as evenly spread, the outer ones around the corner bars.
    summary: The distance between the legs of a stirrup, across the member. A lone leg serves the whole width.
    when: type in beams_and_one_way_slabs and not is_none(shear_bars)
    gives: s_legs
    cases:
      - {when: type == "slab" or n_legs == 1, value: b_w / n_legs}
      - otherwise: max((bar_width + d_v) / (n_legs - 1), side_cover)
    examples:
      - {given: &wide {type: beam, b: 24 in, cover: 1.5 in, stirrups: "#4 @ 6 in"}, expect: 20.5 in}
      - {given: {<<: *wide, stirrup_legs: 3}, expect: 10.25 in}
      - {given: {<<: *wide, side_cover: 10 in}, expect: 10 in}
      - {given: {<<: *wide, stirrup_legs: 1}, expect: 24 in}
      - {given: {type: slab, stirrups: "2 #3 @ 4 in"}, expect: 6 in}

  - id: aci318.leg_spacing_limit
    clause: Table 9.7.6.2.2
    standing: by_reference
    note: Two summaries of ACI 318-19 agree on it. The inch-pound form serves SI too.
    summary: Legs are no further apart than d or 24 in., and half that where the stirrups must carry more than 4 √f'c b d.
    when: applies(s_legs) and at_shear
    gives: s_max_legs
    cases:
      - {when: V_f_required > 4 * sqrt_psi(f_c) * b_w * d, value: "min(d / 2, 12 in)"}
      - otherwise: min(d, 24 in)
    examples:
      - {given: &sheared {<<: *wide, f_c: 3600 psi, d: 20 in, V_f_required: 115.2 kip}, expect: 20 in}
      - {given: {<<: *sheared, V_f_required: 116 kip}, expect: 10 in}
      - {given: {<<: *sheared, d: 30 in}, expect: 24 in}
      - {given: {<<: *sheared, d: 30 in, V_f_required: 200 kip}, expect: 12 in}

  - id: aci318.legs_across
    clause: Table 9.7.6.2.2
    standing: by_reference
    note: The limit is for steel beams and is new in ACI 318-19, later than the edition that ACI 440.1R cites. Any other member past it is referred to a person.
    summary: Where stirrups are required, their legs are close enough to serve the whole width.
    when: applies(s_legs) and at_shear and needs_stirrups
    check: shear.leg_spacing
    title: Spacing of stirrup legs across the width
    at: x_shear
    demand: s_legs
    capacity: s_max_legs
    review_if: product != "steel" or type == "slab"
    remedy: "Add legs to each stirrup, as in 4 #4 @ 6 in."
    examples:
      - {given: &needed {<<: *sheared, needs_stirrups: true}, expect: review}
      - {given: {<<: *needed, d: 20.5 in}, expect: pass}
      - {given: {<<: *needed, product: steel}, expect: fail}
      - {given: {<<: *needed, needs_stirrups: false}, expect: not_applicable}

  - id: aci318.depth_without_skin
    clause: 9.7.2.3
    standing: by_reference
    note: Two summaries of ACI 318 agree on it. It is converted exactly for SI.
    summary: A beam deeper than 36 in. needs bars on its side faces.
    when: type == "beam"
    gives: h_without_skin
    value: 36 in
    examples:
      - {given: {type: beam}, expect: 36 in}

  - id: aci318.absent_skin_bars
    clause: 9.7.2.3
    standing: by_reference
    note: It is written for steel, and ACI 440.1R is silent. Only a steel beam that is said to have none fails.
    summary: A beam with no skin bars is shallow enough to do without them.
    when: type == "beam" and given(h) and h > h_without_skin and (not given(skin_bars) or is_none(skin_bars))
    check: crack.skin_bars
    title: Skin bars
    demand: h
    capacity: h_without_skin
    review_if: product != "steel" or not given(skin_bars)
    remedy: Show bars on both side faces over the half of the depth that is in tension, and give them as skin_bars.
    examples:
      - {given: &deep {type: beam, h: 36.5 in}, expect: review}
      - {given: {<<: *deep, product: steel}, expect: review}
      - {given: {<<: *deep, product: steel, skin_bars: none}, expect: fail}
      - {given: {<<: *deep, h: 36 in}, expect: not_applicable}

  - id: aci318.skin_spacing
    clause: 9.7.2.3
    standing: by_reference
    note: Counted bars are taken as evenly spread from the main bars to half the depth.
    summary: The spacing of the skin bars up one side face.
    when: type == "beam" and given(skin_bars) and not is_none(skin_bars)
    gives: s_skin
    cases:
      - {when: has_count(skin_bars) and has_spacing(skin_bars), value: "max(spacing(skin_bars), (h / 2 - d_c) / count(skin_bars))"}
      - {when: has_count(skin_bars), value: (h / 2 - d_c) / count(skin_bars)}
      - otherwise: spacing(skin_bars)
    examples:
      - {given: &skinned {type: beam, h: 48 in, d_c: 3 in, skin_bars: "#4 @ 6 in"}, expect: 6 in}
      - {given: {<<: *skinned, skin_bars: "3 #4"}, expect: 7 in}
      - {given: {<<: *skinned, skin_bars: "2 #4 @ 6 in"}, expect: 10.5 in}
      - {given: {<<: *skinned, skin_bars: "5 #4 @ 6 in"}, expect: 6 in}

  - id: aci318.skin_spacing_limit
    clause: 9.7.2.3, Table 24.3.2
    standing: by_reference
    note: For FRP bars the limit is that of ACI 440.1R Eq. (7.3.1a), which is derived from the one for steel.
    summary: Skin bars keep to the crack-control spacing of the main bars, worked with the side cover.
    when: applies(s_skin) and h > h_without_skin and applies(s_max_crack)
    gives: s_max_skin
    cases:
      - {when: product == "steel", value: "min(15 in * 40 ksi / f_s_service - 2.5 * side_cover, 12 in * 40 ksi / f_s_service)"}
      - otherwise: min(1.15 * E_f * crack_width / (f_fs * k_b) - 2.5 * side_cover, 0.92 * E_f * crack_width / (f_fs * k_b))
    examples:
      - {given: &steel {<<: *skinned, product: steel, f_y: 60 ksi, side_cover: 2 in}, expect: 10 in}
      - {given: {<<: *steel, side_cover: 1 in}, expect: 12 in}
      - {given: &glass {<<: *skinned, s_max_crack: 5 in, E_f: 6000 ksi, f_fs: 12 ksi, side_cover: 2 in}, expect: 6.5 in}
      - {given: {<<: *glass, side_cover: 0.5 in}, expect: 9.2 in}
      - {given: {<<: *glass, h: 36 in}, expect: not_applicable}

  - id: aci318.skin_bars
    clause: 9.7.2.3
    standing: by_reference
    note: The spacing for steel has one source, and nothing sends FRP bars to this clause.
    summary: The skin bars are close enough together to control cracks in the web.
    when: given(skin_bars) and not is_none(skin_bars) and applies(s_max_skin)
    check: crack.skin_bars
    title: Skin bars
    demand: s_skin
    capacity: s_max_skin
    otherwise: review
    remedy: Close up the skin bars.
    examples:
      - {given: *glass, expect: pass}
      - {given: {<<: *glass, skin_bars: "#4 @ 7 in"}, expect: review}

coverage:
  - {section: "Table 9.7.6.2.2", title: Spacing of stirrup legs across a member, rules: [aci318.leg_spacing, aci318.leg_spacing_limit, aci318.legs_across]}
  - section: "9.7.2.3"
    title: Skin bars
    rules: [aci318.depth_without_skin, aci318.absent_skin_bars, aci318.skin_spacing, aci318.skin_spacing_limit, aci318.skin_bars]
