# yaml-language-server: $schema=../schemas/rules.schema.json
# Steel: development, laps and hooks.
quantities:
  psi_t_steel: {label: Casting position factor, symbol: ψ_t, dimension: number}
  psi_e: {label: Coating factor, symbol: ψ_e, dimension: number}
  psi_g: {label: Grade factor, symbol: ψ_g, dimension: number}
  psi_steel: {label: Product of the bond factors, symbol: ψ, dimension: number}
  is_well_spaced: {label: Cover and spacing allow the shorter development length, dimension: flag}
  steel_hook_diameter: {label: Minimum inside diameter of a hook, symbol: D_hook, dimension: length}
  steel_hook_tail: {label: Minimum straight extension of a hook, symbol: "ℓ_ext,min", dimension: length}
  steel_stirrup_diameter: {label: Minimum inside diameter of a stirrup bend, symbol: D_v, dimension: length}
  steel_stirrup_tail: {label: Minimum extension of a 90-degree stirrup hook, symbol: "ℓ_ext,v", dimension: length}
  epoxy_coated: {label: The steel is epoxy-coated, dimension: flag, input: true, for: [beam, slab], help: Coating lengthens the development length of steel bars.}

rules:
  - id: aci318.casting_factor
    clause: Table 25.4.2.4
    summary: Bars with more than 12 in. of fresh concrete below them bond less well.
    when: product == "steel" and type in beams_and_one_way_slabs
    gives: psi_t_steel
    cases:
      - {when: {US: face == "top" and h - bar_cover - d_b > 12 in, SI: face == "top" and h - bar_cover - d_b > 300 mm}, value: 1.3}
      - otherwise: 1.0
    examples:
      - {given: &top {product: steel, f_y: 60 ksi, type: beam, face: top, h: 15.1 in, bar_cover: 2 in, d_b: 1 in}, expect: 1.3}
      - {given: {<<: *top, h: 15 in}, expect: 1.0}
      - {given: {<<: *top, h: 377 mm}, units: SI, expect: 1.3}
      - {given: {<<: *top, h: 376 mm}, units: SI, expect: 1.0}

  - id: aci318.coating_factor
    clause: Table 25.4.2.4
    summary: Epoxy coating weakens bond, the more so with little cover or spacing.
    when: product == "steel" and type in beams_and_one_way_slabs
    gives: psi_e
    cases:
      - {when: not (given(epoxy_coated) and epoxy_coated), value: 1.0}
      - {when: bar_cover < 3 * d_b_bond or s_clear < 6 * d_b_bond, value: 1.5}
      - otherwise: 1.2
    examples:
      - {given: *top, expect: 1.0}
      - {given: &coated {<<: *top, epoxy_coated: true, bar_cover: 3 in, s_clear: 6 in}, expect: 1.2}
      - {given: {<<: *coated, bar_cover: 2.9 in}, expect: 1.5}
      - {given: {<<: *coated, s_clear: 5.9 in}, expect: 1.5}

  - id: aci318.grade_factor
    clause: Table 25.4.2.5
    standing: by_reference
    note: The notes give the 2014 table. ACI 318-19 adds this factor.
    summary: Steel stronger than Grade 60 needs more than a proportionate length.
    when: product == "steel" and type in beams_and_one_way_slabs and f_y > 420 MPa
    gives: psi_g
    cases:
      - {when: f_y <= 80 ksi, value: 1.15}
      - otherwise: 1.3
    examples:
      - {given: *top, expect: not_applicable}
      - {given: {<<: *top, f_y: 65 ksi}, expect: 1.15}
      - {given: {<<: *top, f_y: 85 ksi}, expect: 1.3}

  - id: aci318.bond_factors
    clause: Table 25.4.2.4
    note: The notes print ψ_s, the size factor, in Table 25.4.2.2 and in the footnote. It is ψ_t, since the table's columns allow for size.
    summary: The casting and coating factors together need not exceed 1.7. Any lightweight concrete takes 0.75.
    when: product == "steel" and type in beams_and_one_way_slabs
    gives: psi_steel
    cases:
      - {when: lambda_c < 1, value: "min(psi_t_steel * psi_e, 1.7) / 0.75"}
      - otherwise: min(psi_t_steel * psi_e, 1.7)
    examples:
      - {given: {<<: *top, psi_t_steel: 1.3, psi_e: 1.2}, expect: 1.56}
      - {given: {<<: *top, psi_t_steel: 1.3, psi_e: 1.5}, expect: 1.7}
      - {given: {<<: *top, psi_t_steel: 1.3, psi_e: 1.5, concrete: sand_lightweight}, expect: 2.267}

  - id: aci318.well_spaced
    clause: Table 25.4.2.2
    standing: by_reference
    note: The table is in the notes. The code minimum of stirrups that it names is ACI 318's.
    summary: The shorter lengths need a diameter of cover, and two diameters of clear spacing or one with at least the minimum stirrups.
    when: product == "steel" and type in beams_and_one_way_slabs
    gives: is_well_spaced
    value: >-
      bar_cover >= d_b_bond and (type == "slab" or side_cover >= d_b_bond) and (s_clear >= 2 * d_b_bond or s_clear >= d_b_bond and has_spacing(shear_bars)
      and s_v <= d / 2 and A_fv >= A_v_min)
    examples:
      - given: &beam
          {product: steel, type: beam, f_y: 60 ksi, f_c: 3600 psi, b: 24 in, d: 22 in, d_b: 1 in, bar_cover: 2 in, side_cover: 2 in, s_clear: 2 in}
        expect: true
      - {given: {<<: *beam, s_clear: 1.9 in}, expect: false}
      - {given: {<<: *beam, side_cover: 0.9 in}, expect: false}
      - {given: &tied {<<: *beam, s_clear: 1.1 in, stirrups: "#3 @ 10.5 in"}, expect: true}
      - {given: {<<: *tied, f_c: 4700 psi}, expect: true}

  - id: aci318.development_length
    clause: Table 25.4.2.2
    standing: by_reference
    note: The table is in the notes. The limit of 100 psi on the root of f'c is not. The inch-pound form serves SI too.
    summary: The development length of a straight steel bar, by its size, cover and spacing, and never less than 12 in.
    when: product == "steel" and type in beams_and_one_way_slabs
    gives: l_d
    cases:
      - {when: is_well_spaced and d_b_bond <= 19.1 mm, value: "max(f_y * psi_steel / (25 * min(sqrt_psi(f_c), 100 psi)) * d_b_bond, 12 in)"}
      - {when: is_well_spaced, value: "max(f_y * psi_steel / (20 * min(sqrt_psi(f_c), 100 psi)) * d_b_bond, 12 in)"}
      - {when: d_b_bond <= 19.1 mm, value: "max(3 * f_y * psi_steel / (50 * min(sqrt_psi(f_c), 100 psi)) * d_b_bond, 12 in)"}
      - otherwise: max(3 * f_y * psi_steel / (40 * min(sqrt_psi(f_c), 100 psi)) * d_b_bond, 12 in)
    examples:
      - {given: &bond {<<: *beam, is_well_spaced: true, psi_steel: 1, d_b: 0.75 in}, expect: 30 in}
      - {given: {<<: *bond, f_c: 14400 psi}, expect: 18 in}
      - {given: {<<: *bond, d_b: 0.25 in}, expect: 12 in}
      - {given: {<<: *bond, d_b: 0.8 in}, expect: 40 in}
      - {given: {<<: *bond, d_b: 0.8 in, f_c: 14400 psi}, expect: 24 in}
      - {given: {<<: *bond, d_b: 0.8 in, f_y: 10 ksi}, expect: 12 in}
      - {given: &crowded {<<: *bond, is_well_spaced: false}, expect: 45 in}
      - {given: {<<: *crowded, f_c: 14400 psi}, expect: 27 in}
      - {given: {<<: *crowded, f_y: 10 ksi}, expect: 12 in}
      - {given: {<<: *crowded, d_b: 0.8 in}, expect: 60 in}
      - {given: {<<: *crowded, d_b: 0.8 in, f_c: 14400 psi}, expect: 36 in}
      - {given: {<<: *crowded, d_b: 0.8 in, f_y: 10 ksi}, expect: 12 in}

  - id: aci318.development
    clause: Table 25.4.2.2
    summary: The steel is embedded for its development length. A hook may shorten that, by an amount that the notes do not give.
    when: product == "steel" and type in beams_and_one_way_slabs and develops
    check: development.length
    title: Development of the tension bars
    demand: l_d
    capacity: l_e
    review_if: given(bar_end) and bar_end != "straight"
    remedy: Lengthen the embedment or use smaller bars. For hooked bars, submit their development length to ACI 318 25.4.3.
    examples:
      - {given: {<<: *bond, embedment: 30 in}, expect: pass}
      - {given: {<<: *bond, embedment: 29 in}, expect: fail}
      - {given: {<<: *bond, embedment: 29 in, bar_end: hook_90}, expect: review}

  - id: aci318.high_strength_development
    clause: Table 25.4.2.5
    standing: by_reference
    note: The notes give the 2014 table. ACI 318-19 adds the grade factor.
    summary: Steel above Grade 60 is also embedded for the longer length that the 2019 edition asks.
    when: applies(psi_g) and develops
    check: development.high_strength
    title: Development of high-strength steel
    demand: psi_g * l_d
    capacity: l_e
    otherwise: review
    remedy: Lengthen the embedment, unless the 2014 edition governs.
    examples:
      - {given: {<<: *top, f_y: 75 ksi, l_d: 40 in, embedment: 45 in}, expect: {status: review, ratio: 1.022}}

  - id: aci318.lap_length
    clause: 25.5.2.1
    standing: by_reference
    note: As ACI 440.1R 10.4 quotes it.
    summary: A Class B tension lap, which suits any splice, is 1.3 development lengths.
    when: product == "steel" and type in beams_and_one_way_slabs
    gives: l_st
    cases:
      - {when: applies(psi_g), value: 1.3 * psi_g * l_d}
      - otherwise: 1.3 * l_d
    examples:
      - {given: *bond, expect: 39 in}
      - {given: {<<: *top, f_y: 75 ksi, l_d: 40 in}, expect: 59.8 in}

  - id: aci318.lap
    clause: 25.5.2.1
    standing: by_reference
    note: As ACI 440.1R 10.4 quotes it.
    summary: The tension laps are of Class B. One development length may do where the bars are lightly stressed and few are spliced together.
    when: product == "steel" and type in beams_and_one_way_slabs and given(lap_length)
    check: splice.tension
    title: Tension lap splices
    demand: l_st
    capacity: lap_length
    review_if: lap_length >= l_d
    remedy: Lengthen the laps, or show that they qualify for Class A.
    examples:
      - {given: {<<: *bond, lap_length: 39 in}, expect: pass}
      - {given: {<<: *bond, lap_length: 30 in}, expect: review}
      - {given: {<<: *bond, lap_length: 29.5 in}, expect: fail}

  - id: aci318.large_bar_laps
    clause: 25.5.2.1
    standing: assumption
    note: No text at hand says how bars larger than No. 11 may be spliced.
    summary: A lap in the largest steel bars is for a person to accept.
    when: product == "steel" and type in beams_and_one_way_slabs and given(lap_length) and d_b_bond > 36 mm
    check: splice.large_bars
    title: Laps in bars larger than No. 11
    require: false
    otherwise: review
    remedy: Splice these bars mechanically, or show that ACI 318 allows the lap.
    examples:
      - {given: &large {product: steel, type: beam, lap_length: 150 in, d_b: 36.1 mm}, expect: review}
      - {given: {<<: *large, d_b: 36 mm}, expect: not_applicable}

  - id: aci318.lap_item
    clause: 25.5.2.1
    standing: by_reference
    note: As ACI 440.1R 10.4 quotes it.
    summary: Confirm that any lap in the tension steel is at least this long.
    when: product == "steel" and type in beams_and_one_way_slabs and not given(lap_length)
    checklist: splice.tension
    title: Tension lap splices
    figures: [l_st]
    examples:
      - {given: *bond, expect: applies}

  - id: aci318.hook_diameter
    clause: Table 25.3.1
    summary: A standard hook is bent to 6 diameters up to No. 8, 8 up to No. 11, and 10 beyond.
    when: product == "steel" and type in beams_and_one_way_slabs and given(bar_end) and bar_end != "straight"
    gives: steel_hook_diameter
    cases:
      - {when: d_b_bond <= 1 in, value: 6 * d_b_bond}
      - {when: d_b_bond <= 36 mm, value: 8 * d_b_bond}
      - otherwise: 10 * d_b_bond
    examples:
      - {given: &hook {<<: *beam, bar_end: hook_90}, expect: 6 in}
      - {given: {<<: *hook, d_b: 1.05 in}, expect: 8.4 in}
      - {given: {<<: *hook, d_b: 1.5 in}, expect: 15 in}

  - id: aci318.hook_extension
    clause: Table 25.3.1
    summary: A 90-degree hook extends 12 diameters, and a 180-degree hook 4 diameters or 2.5 in.
    when: applies(steel_hook_diameter)
    gives: steel_hook_tail
    table:
      by: [bar_end]
      rows:
        - [hook_90, 12 * d_b_bond]
        - [hook_180, "max(4 * d_b_bond, 2.5 in)"]
    examples:
      - {given: *hook, expect: 12 in}
      - {given: {<<: *hook, bar_end: hook_180}, expect: 4 in}
      - {given: {<<: *hook, bar_end: hook_180, d_b: 0.5 in}, expect: 2.5 in}

  - id: aci318.hook_tail
    clause: Table 25.3.1
    summary: The hooks have the standard extension.
    when: product == "steel" and given(hook_tail) and applies(steel_hook_tail)
    check: development.hook_tail
    title: Tail of hooks
    demand: steel_hook_tail
    capacity: hook_tail
    remedy: Lengthen the tails.
    examples:
      - {given: {<<: *hook, hook_tail: 12 in}, expect: pass}
      - {given: {<<: *hook, hook_tail: 11.9 in}, expect: fail}

  - id: aci318.hook_radius
    clause: Table 25.3.1
    summary: The hooks are not bent tighter than the standard diameter.
    when: product == "steel" and given(hook_radius) and applies(steel_hook_diameter)
    check: development.hook_radius
    title: Bend radius of hooks
    demand: steel_hook_diameter / 2
    capacity: hook_radius
    remedy: Bend the hooks to a larger radius.
    examples:
      - {given: {<<: *hook, hook_radius: 3 in}, expect: pass}
      - {given: {<<: *hook, hook_radius: 2.9 in}, expect: fail}

  - id: aci318.hook_item
    clause: Table 25.3.1
    summary: Confirm the bend diameter and the extension of the hooks.
    when: product == "steel" and applies(steel_hook_diameter) and not (given(hook_tail) and given(hook_radius))
    checklist: development.hooks
    title: Shape of hooks
    figures: [steel_hook_diameter, steel_hook_tail]
    examples:
      - {given: *hook, expect: applies}

  - id: aci318.stirrup_diameter
    clause: Table 25.3.2
    summary: A steel stirrup is bent to 4 diameters up to No. 5, and 6 beyond.
    when: product == "steel" and type in beams_and_one_way_slabs and not is_none(shear_bars)
    gives: steel_stirrup_diameter
    cases:
      - {when: d_v <= 16 mm, value: 4 * d_v}
      - otherwise: 6 * d_v
    examples:
      - {given: {<<: *tied, d_v: 0.625 in}, expect: 2.5 in}
      - {given: {<<: *tied, d_v: 17 mm}, expect: 102 mm}

  - id: aci318.stirrup_extension
    clause: Table 25.3.2
    summary: A 90-degree stirrup hook extends 6 diameters or 3 in. up to No. 5, and 12 diameters beyond. Fuller hooks need no more.
    when: applies(steel_stirrup_diameter)
    gives: steel_stirrup_tail
    cases:
      - {when: d_v <= 16 mm, value: "max(6 * d_v, 3 in)"}
      - otherwise: 12 * d_v
    examples:
      - {given: *tied, expect: 3 in}
      - {given: {<<: *tied, d_v: 0.625 in}, expect: 3.75 in}
      - {given: {<<: *tied, d_v: 17 mm}, expect: 204 mm}

  - id: aci318.stirrup_bend
    clause: Table 25.3.2
    summary: Steel stirrups are not bent tighter than the standard diameter.
    when: product == "steel" and given(stirrup_bend_ratio) and applies(steel_stirrup_diameter)
    check: shear.bend_radius
    title: Bend radius of stirrups
    demand: steel_stirrup_diameter
    capacity: 2 * stirrup_bend_ratio * d_v
    remedy: Bend the stirrups to a larger radius.
    examples:
      - {given: {<<: *tied, stirrup_bend_ratio: 2}, expect: pass}
      - {given: {<<: *tied, stirrup_bend_ratio: 1.9}, expect: fail}

  - id: aci318.stirrup_tail
    clause: Table 25.3.2
    summary: Steel stirrups have the extension of a 90-degree hook. A shorter one may do on a 135- or 180-degree hook.
    when: product == "steel" and given(stirrup_tail) and applies(steel_stirrup_tail)
    check: shear.tail
    title: Tail of stirrup hooks
    demand: steel_stirrup_tail
    capacity: stirrup_tail
    review_if: stirrup_tail >= max(4 * d_v, 2.5 in)
    remedy: Lengthen the tails, or show that the hooks turn far enough for the length given.
    examples:
      - {given: {<<: *tied, stirrup_tail: 3 in}, expect: pass}
      - {given: {<<: *tied, stirrup_tail: 2.5 in}, expect: review}
      - {given: {<<: *tied, stirrup_tail: 2.4 in}, expect: fail}
      - {given: {<<: *tied, stirrup_tail: 3 in, d_v: 0.75 in}, expect: review}

  - id: aci318.stirrup_item
    clause: Table 25.3.2
    summary: Confirm the bend diameter and the extension of the stirrup hooks.
    when: product == "steel" and applies(steel_stirrup_diameter)
    checklist: shear.hooks
    title: Hooks of stirrups and ties
    figures: [steel_stirrup_diameter, steel_stirrup_tail]
    examples:
      - {given: *tied, expect: applies}
