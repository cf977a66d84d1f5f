# yaml-language-server: $schema=../schemas/rules.schema.json
# 8.1 to 8.3. The quantities serve columns and walls too; the checks here are for the other types.
quantities:
  lambda_v: {label: Lightweight factor for shear, symbol: λ_v, dimension: number}
  needs_stirrups: {label: Stirrups are required, dimension: flag}
  stirrup_tail_min: {label: Minimum tail of a stirrup hook, symbol: "ℓ_thf,min", dimension: length}
  stirrup_angle: {label: Angle of the stirrups to the axis, symbol: θ, dimension: angle, input: true, range: [1 deg, 90 deg], for: [beam, slab], help: "For inclined stirrups, leaning so as to cross the cracks, or a spiral."}
  stirrup_form: {label: Form of the stirrups, dimension: choice, input: true, for: [beam], choices: [separate, spiral], help: "A continuous rectangular spiral needs stirrup_angle, and its spacing is the pitch."}
  stirrup_tail: {label: Tail of the stirrup hooks, symbol: ℓ_thf, dimension: length, input: true, range: [0.1 in, 10 ft], for: [beam, slab, column, wall], help: The straight length beyond the bend.}

rules:
  - id: aci440.shear_factor
    clause: "8.1.1"
    summary: Shear takes the strength reduction factor of ACI 318.
    when: type != "slab_on_ground"
    gives: phi_v
    value: 0.75
    examples:
      - {given: {type: beam}, expect: 0.75}

  - id: aci440.lightweight_shear_factor
    clause: "8.2"
    standing: by_reference
    note: The 0.8 is the guide's. The factor for other lightweight concrete is ACI 318's.
    summary: Sand-lightweight concrete carries 0.8 of the shear, and lighter concrete less.
    when: type != "slab_on_ground" and lambda_c < 1
    gives: lambda_v
    value: min(0.80, lambda_c)
    examples:
      - {given: {type: beam, concrete: sand_lightweight}, expect: 0.80}
      - {given: {type: beam, concrete: all_lightweight}, expect: 0.75}
      - {given: {type: beam}, expect: not_applicable}

  - id: aci440.lightweight_scope
    clause: "8.2"
    summary: The guide's only evidence on shear in lightweight concrete is for sand-lightweight concrete with glass bars.
    when: concrete_is_lightweight
    check: scope.lightweight
    title: Shear in lightweight concrete
    require: given(concrete) and concrete == "sand_lightweight" and fiber == "glass"
    otherwise: review
    remedy: Give concrete as sand_lightweight if it is. Otherwise support the shear strength with tests or a refined analysis.
    examples:
      - {given: {type: beam, concrete: sand_lightweight, fiber: glass}, expect: pass}
      - {given: {type: beam, concrete: sand_lightweight, fiber: carbon}, expect: review}
      - {given: {type: beam, unit_weight: 110 pcf, fiber: glass}, expect: review}

  - id: aci440.concrete_shear
    clause: Eq. (8.2a)
    summary: Concrete carries shear over the depth of the elastic compression zone.
    when: type != "slab_on_ground"
    gives: V_c
    cases:
      - when: concrete_is_lightweight
        value: {US: 5 * lambda_v * sqrt_psi(f_c) * b_w * k * d, SI: 2 / 5 * lambda_v * sqrt_MPa(f_c) * b_w * k * d}
      - otherwise: {US: 5 * sqrt_psi(f_c) * b_w * k * d, SI: 2 / 5 * sqrt_MPa(f_c) * b_w * k * d}
    examples:
      - given: &example_8 {type: beam, f_c: 4000 psi, b: 12 in, d: 19.5 in, k: 0.258, f_fv: 24 ksi, stirrups: "#4 @ 6 in", V_u: 35.55 kip}
        expect: 19.09 kip
        source: Example 8
      - {given: {<<: *example_8, concrete: sand_lightweight}, expect: 15.27 kip}
      - {given: &metric {type: beam, f_c: 25 MPa, b: 300 mm, d: 500 mm, k: 0.2, f_fv: 200 MPa, stirrups: No. 10 @ 200 mm}, units: SI, expect: 60 kN}
      - {given: {<<: *metric, concrete: sand_lightweight}, units: SI, expect: 48 kN}

  - id: aci440.design_concrete_shear
    clause: "8.1.1"
    summary: The design shear strength of the concrete alone.
    when: type != "slab_on_ground"
    gives: phi_V_c
    value: phi_v * V_c
    examples:
      - {given: *example_8, expect: 14.32 kip, source: Example 8}

  - id: aci440.stirrup_stress
    clause: Eq. (8.2d)
    summary: Shear bars work at a strain of no more than 0.004, and at no more than the strength of their bends.
    when: not is_none(shear_bars)
    gives: f_fv
    value: min(0.004 * E_fv, f_fb)
    examples:
      - {given: {shear_bars: "#4", E_f: 6000 ksi, f_fb: 40 ksi}, expect: 24 ksi, source: Example 8}
      - {given: {shear_bars: "#4", E_f: 12000 ksi, f_fb: 40 ksi}, expect: 40 ksi}

  - id: aci440.stirrup_shear
    clause: Eq. (8.2c)
    summary: The shear carried by the stirrups that a crack crosses, whether vertical, inclined or a continuous spiral.
    when: type in members_with_stirrups and not is_none(shear_bars)
    gives: V_f
    cases:
      - {when: given(stirrup_form) and stirrup_form == "spiral", value: A_fv * f_fv * d / s_v * sin(stirrup_angle), clause: Eq. (8.2g)}
      - {when: given(stirrup_angle), value: A_fv * f_fv * d / s_v * (sin(stirrup_angle) + cos(stirrup_angle)), clause: Eq. (8.2f)}
      - otherwise: A_fv * f_fv * d / s_v
    examples:
      - {given: {<<: *example_8, stirrup_form: spiral, stirrup_angle: 60 deg}, expect: 27.02 kip}
      - {given: {<<: *example_8, stirrup_angle: 45 deg}, expect: 44.12 kip}
      - {given: *example_8, expect: 31.2 kip}

  - id: aci440.design_shear
    clause: "8.2"
    summary: The concrete and the stirrups carry shear together.
    when: type in members_in_bending
    gives: phi_V_n
    cases:
      - {when: applies(V_f), value: phi_v * (V_c + V_f)}
      - otherwise: phi_V_c
    examples:
      - {given: *example_8, expect: 37.72 kip}
      - {given: &plain {<<: *example_8, stirrups: none}, expect: 14.32 kip}

  - id: aci440.shear_strength
    clause: "8.1.1"
    summary: The design shear strength covers the factored shear. A two-way slab is checked for it where it is given, or where no column punches.
    when: >-
      (type in ["beam", "slab", "footing", "wall_footing"] or type == "two_way_slab" and (applies(V_u) or given(V_punch) and V_punch == 0))
      and at_shear
    check: shear.strength
    at: x_shear
    title: Shear strength
    demand: abs(V_u)
    capacity: phi_V_n
    remedy: Deepen the section or add tension bars. In a beam, stirrups may be added or closed up instead.
    examples:
      - {given: *example_8, expect: {status: pass, ratio: 0.9425}, source: Example 8}
      - {given: {<<: *example_8, stirrups: "#4 @ 7 in", V_u: -35.55 kip}, expect: fail}
      - {given: {type: two_way_slab, V_punch: 50 kip}, expect: not_applicable}
      - {given: {type: two_way_slab, V_punch: 0 kip}, expect: {missing: [V_u]}}

  - id: aci440.required_stirrup_shear
    clause: Eq. (8.2e)
    summary: The part of the shear that the concrete cannot carry.
    when: type in members_with_stirrups and not is_none(shear_bars)
    gives: V_f_required
    value: max(abs(V_u) / phi_v - V_c, 0)
    examples:
      - {given: *example_8, expect: 28.31 kip, source: Example 8}
      - {given: {<<: *example_8, V_u: 5 kip}, expect: 0 kip}

  - id: aci440.shear_ceiling
    clause: "8.2.3"
    summary: However many stirrups there are, they may be relied on for no more than 8 √f'c b d, lest the web crush.
    note: The limit is applied to the stirrups' share, as Example 8 does. The SI form is ACI 318M's.
    when: type in ["beam", "column", "wall"] or type == "slab" and not is_none(shear_bars)
    gives: V_n_max
    value: {US: V_c + 8 * sqrt_psi(f_c) * b_w * d, SI: V_c + 0.66 * sqrt_MPa(f_c) * b_w * d}
    examples:
      - {given: *example_8, expect: 137.5 kip}
      - {given: {<<: *metric, type: slab, b_w: 300 mm, stirrup_legs: 2}, units: SI, expect: 555 kN}

  - id: aci440.shear_limit
    clause: "8.2.3"
    summary: The shear strength required is within the ceiling on the section.
    when: type in beams_and_one_way_slabs and at_shear and applies(V_n_max)
    check: shear.limit
    at: x_shear
    title: Ceiling on shear
    demand: abs(V_u) / phi_v
    capacity: V_n_max
    remedy: Enlarge the section or use stronger concrete. More stirrups will not help.
    examples:
      - {given: {<<: *example_8, V_u: 103 kip}, expect: pass}
      - {given: {<<: *example_8, V_u: 103.5 kip}, expect: fail}

  - id: aci440.needs_stirrups
    clause: "8.2.2"
    summary: A beam needs stirrups above half the concrete's design strength. A slab needs them only where the concrete is not enough.
    note: The guide takes the threshold from ACI 318, which exempts slabs and footings.
    when: type in beams_and_one_way_slabs and at_shear
    gives: needs_stirrups
    cases:
      - {when: type == "beam", value: abs(V_u) > phi_V_c / 2}
      - otherwise: not is_none(shear_bars) and abs(V_u) > phi_V_c
    examples:
      - {given: {type: beam, phi_V_c: 14 kip, V_u: 7 kip}, expect: false}
      - {given: {type: beam, phi_V_c: 14 kip, V_u: -7.1 kip}, expect: true}
      - {given: {type: slab, phi_V_c: 14 kip, V_u: 14 kip, stirrups: "2 #3 @ 4 in"}, expect: false}
      - {given: {type: slab, phi_V_c: 14 kip, V_u: 14.1 kip, stirrups: "2 #3 @ 4 in"}, expect: true}

  - id: aci440.minimum_stirrup_area
    clause: Eq. (8.2.2)
    summary: Enough shear bars that the member does not fail as soon as a diagonal crack forms.
    when: type in members_with_stirrups and not is_none(shear_bars)
    gives: A_fv_min
    value: {US: 50 psi * b_w * s_v / f_fv, SI: 0.35 MPa * b_w * s_v / f_fv}
    examples:
      - {given: {<<: *example_8, stirrups: "#4 @ 16 in"}, expect: 0.40 in2, source: Example 8}
      - {given: *metric, units: SI, expect: 105 mm2}

  - id: aci440.minimum_stirrups
    clause: "8.2.2"
    summary: Where stirrups are required, they are at least the minimum area.
    when: applies(needs_stirrups) and needs_stirrups and not is_none(shear_bars)
    check: shear.minimum
    at: x_shear
    title: Minimum stirrups
    demand: A_fv_min
    capacity: A_fv
    remedy: Use larger stirrups or close them up.
    examples:
      - {given: {<<: *example_8, stirrups: "#4 @ 16 in"}, expect: pass, source: Example 8}
      - {given: {<<: *example_8, stirrups: "#4 @ 16.5 in"}, expect: fail}
      - {given: {<<: *example_8, V_u: 7 kip}, expect: not_applicable}

  - id: aci440.absent_stirrups
    clause: "8.2.2"
    summary: A beam may go without stirrups only up to half the concrete's design shear strength.
    when: type == "beam" and applies(needs_stirrups) and needs_stirrups and is_none(shear_bars)
    check: shear.minimum
    at: x_shear
    title: Minimum stirrups
    demand: abs(V_u)
    capacity: phi_V_c / 2
    remedy: Provide at least the minimum stirrups, or enlarge the section.
    examples:
      - {given: {<<: *plain, V_u: 7.2 kip}, expect: {status: fail, ratio: 1.006}}
      - {given: {<<: *plain, V_u: 7.1 kip}, expect: not_applicable}

  - id: aci440.stirrup_spacing_limit
    clause: "8.3"
    summary: Every shear crack crosses a stirrup. The limit is halved where the stirrups must carry more than 4 √f'c b d.
    note: The halving is ACI 318's, as Example 8 applies it. Its SI form is ACI 318M's.
    when: type in members_with_stirrups and not is_none(shear_bars)
    gives: s_max_stirrups
    cases:
      - when: {US: V_f_required > 4 * sqrt_psi(f_c) * b_w * d, SI: V_f_required > 0.33 * sqrt_MPa(f_c) * b_w * d}
        value: {US: "min(d / 4, 12 in)", SI: "min(d / 4, 300 mm)"}
      - otherwise: {US: "min(d / 2, 24 in)", SI: "min(d / 2, 600 mm)"}
    examples:
      - {given: {<<: *example_8, V_f_required: 59 kip}, expect: 9.75 in, source: Example 8}
      - {given: {<<: *example_8, V_f_required: 60 kip}, expect: 4.875 in}
      - {given: {<<: *example_8, d: 60 in, V_f_required: 60 kip}, expect: 24 in}
      - {given: {<<: *example_8, d: 60 in, V_f_required: 200 kip}, expect: 12 in}
      - {given: {<<: *metric, V_f_required: 245 kN}, units: SI, expect: 250 mm}
      - {given: {<<: *metric, V_f_required: 250 kN}, units: SI, expect: 125 mm}
      - {given: {<<: *metric, d: 1500 mm, V_f_required: 250 kN}, units: SI, expect: 600 mm}
      - {given: {<<: *metric, d: 1500 mm, V_f_required: 800 kN}, units: SI, expect: 300 mm}

  - id: aci440.stirrup_spacing
    clause: "8.3"
    summary: Stirrups are within the spacing limit. Those that the shear does not call for may be further apart.
    when: applies(needs_stirrups) and not is_none(shear_bars) and (needs_stirrups or s_v <= s_max_stirrups)
    check: shear.spacing
    at: x_shear
    title: Stirrup spacing
    demand: s_v
    capacity: s_max_stirrups
    remedy: Close up the stirrups.
    examples:
      - {given: {<<: *example_8, stirrups: "#4 @ 9.75 in"}, expect: pass, source: Example 8}
      - {given: {<<: *example_8, stirrups: "#4 @ 10 in"}, expect: fail}
      - {given: {<<: *example_8, stirrups: "#4 @ 10 in", V_u: 5 kip}, expect: not_applicable}

  - id: aci440.stirrup_inclination
    clause: Eq. (8.2f)
    standing: by_reference
    note: The guide adopts the ACI 318 method, which counts stirrups at 45 degrees or steeper.
    summary: Inclined stirrups make at least 45 degrees with the axis of the member. They lean for gravity, so shear that may reverse finds them along its cracks.
    when: given(stirrup_angle) and not is_none(shear_bars)
    check: shear.inclination
    title: Inclination of stirrups
    require: stirrup_angle >= 90 deg or stirrup_angle >= 45 deg and not (applies(has_wind) or applies(has_earthquake) or bends_against_gravity)
    otherwise: review
    remedy: Steepen the stirrups to 45 degrees or more, and set them square where the shear can reverse.
    examples:
      - {given: {<<: *example_8, stirrup_angle: 89 deg, has_wind: true}, expect: review}
      - {given: {<<: *example_8, stirrup_angle: 90 deg, has_wind: true}, expect: pass}
      - {given: {<<: *example_8, stirrup_angle: 45 deg, bends_against_gravity: true}, expect: review}
      - {given: {<<: *example_8, stirrup_angle: 45 deg}, expect: pass}
      - {given: {<<: *example_8, stirrup_angle: 44 deg}, expect: review}

  - id: aci440.stirrup_bend
    clause: "8.3"
    summary: Stirrups and ties are bent to a radius of at least three bar diameters.
    when: not is_none(shear_bars)
    check: shear.bend_radius
    title: Bend radius of stirrups
    demand: 3
    capacity: stirrup_bend_ratio
    remedy: Order the stirrups with an inside radius of at least three bar diameters.
    examples:
      - {given: *example_8, expect: pass}
      - {given: {<<: *example_8, stirrup_bend_ratio: 2.9}, expect: fail}

  - id: aci440.stirrup_tail_length
    clause: "8.3"
    summary: A stirrup's hook has a tail of 12 bar diameters.
    when: not is_none(shear_bars)
    gives: stirrup_tail_min
    value: 12 * d_v
    examples:
      - {given: *example_8, expect: 6 in}

  - id: aci440.stirrup_tail
    clause: "8.3"
    summary: The tails of the stirrups are long enough to anchor their legs.
    when: given(stirrup_tail) and applies(stirrup_tail_min)
    check: shear.tail
    title: Tail of stirrup hooks
    demand: stirrup_tail_min
    capacity: stirrup_tail
    remedy: Lengthen the tails to 12 bar diameters.
    examples:
      - {given: {<<: *example_8, stirrup_tail: 6 in}, expect: pass}
      - {given: {<<: *example_8, stirrup_tail: 5.9 in}, expect: fail}

  - id: aci440.stirrup_item
    clause: "8.3"
    summary: Confirm that stirrups and ties are closed with 90-degree hooks whose tails are at least this long.
    when: applies(stirrup_tail_min)
    checklist: shear.hooks
    title: Hooks of stirrups and ties
    figures: [stirrup_tail_min]
    examples:
      - {given: *example_8, expect: applies}
