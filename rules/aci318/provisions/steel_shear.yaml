# yaml-language-server: $schema=../../schemas/rules.schema.json
# Steel beams and one-way slabs in shear. The inch-pound forms serve SI too.
quantities:
  f_yt: {label: Yield strength of steel stirrups, symbol: f_yt, dimension: stress, input: true, range: [25 ksi, 150 ksi], for: [beam, slab], help: Only where the stirrups are of another grade than the main bars.}
  f_yt_design: {label: Design stress in steel stirrups, symbol: "f_yt,d", dimension: stress}
  rho_w: {label: Ratio of tension steel in the web, symbol: ρ_w, dimension: number}
  size_factor: {label: Size effect factor, symbol: λ_s, dimension: number}
  A_v_min: {label: Minimum area of steel stirrups, symbol: "A_v,min", dimension: area}
  V_c_plain: {label: Shear strength of the concrete without stirrups, symbol: "V_c,0", dimension: force, per_strip: true}
  V_stirrups: {label: Shear strength of steel stirrups, symbol: V_s, dimension: force, per_strip: true}
  V_u_plain: {label: Greatest factored shear without stirrups, symbol: "V_u,0", dimension: force, per_strip: true}
  is_shallow: {label: The member is excused from minimum stirrups, dimension: flag}

conditions:
  is_steel_in_bending: product == "steel" and type in beams_and_one_way_slabs
  has_steel_stirrups: product == "steel" and type in beams_and_one_way_slabs and not is_none(shear_bars)

rules:
  - id: aci318.shear_factor
    clause: Table 21.2.1
    summary: The strength reduction factor for shear.
    when: is_steel_in_bending
    gives: phi_v
    value: 0.75
    examples:
      - given: &plain {product: steel, type: beam, f_y: 60 ksi, f_c: 3600 psi, b: 10 in, h: 25 in, d: 22 in, A_s: 1.76 in2}
        expect: 0.75

  - id: aci318.web_ratio
    clause: Table 22.5.5.1
    standing: by_reference
    note: &summaries The notes do not cover shear. Summaries of ACI 318-19 agree on this.
    summary: The area of the tension steel over that of the web.
    when: is_steel_in_bending
    gives: rho_w
    value: A_s / (b_w * d)
    examples:
      - {given: *plain, expect: 0.008}

  - id: aci318.size_effect
    clause: 22.5.5.1.3
    standing: by_reference
    note: *summaries
    summary: Without stirrups, a deeper member carries less shear for its size.
    when: is_steel_in_bending
    gives: size_factor
    value: min(sqrt(2 / (1 + d / (10 in))), 1)
    examples:
      - {given: *plain, expect: 0.7906}
      - {given: {<<: *plain, d: 6 in}, expect: 1}

  - id: aci318.plain_concrete_shear
    clause: Table 22.5.5.1
    standing: by_reference
    note: The notes do not cover shear. Summaries of ACI 318-19 agree on this. Axial force is left out, since more than a little of it is referred to a person.
    summary: With less than the minimum stirrups, the concrete's strength depends on the tension steel and on the depth.
    when: is_steel_in_bending
    gives: V_c_plain
    value: min(8 * size_factor * rho_w^(1 / 3), 5) * lambda_c * root_f_c * b_w * d
    examples:
      - {given: *plain, expect: 16.70 kip}
      - {given: {<<: *plain, rho_w: 0.6}, expect: 66 kip}

  - id: aci318.stirrup_stress
    clause: 22.5.8.5.3
    standing: by_reference
    note: *summaries
    summary: Steel stirrups work at their yield strength, but at no more than 60 ksi.
    when: has_steel_stirrups
    gives: f_yt_design
    cases:
      - {when: given(f_yt), value: {US: "min(f_yt, 60 ksi)", SI: "min(f_yt, 420 MPa)"}}
      - otherwise: {US: "min(f_y, 60 ksi)", SI: "min(f_y, 420 MPa)"}
    examples:
      - {given: &tied {<<: *plain, stirrups: "#3 @ 10 in"}, expect: 60 ksi}
      - {given: {<<: *tied, f_y: 80 ksi}, expect: 60 ksi}
      - {given: {<<: *tied, f_yt: 40 ksi}, expect: 40 ksi}
      - {given: {<<: *tied, f_yt: 80 ksi}, expect: 60 ksi}
      - {given: &metric {<<: *plain, f_y: 500 MPa, stirrups: No. 10 @ 200 mm}, units: SI, expect: 420 MPa}
      - {given: {<<: *metric, f_yt: 500 MPa}, units: SI, expect: 420 MPa}

  - id: aci318.minimum_stirrup_area
    clause: Table 9.6.3.4
    standing: by_reference
    note: *summaries
    summary: Enough stirrups that the member does not fail as soon as a diagonal crack forms.
    when: has_steel_stirrups
    gives: A_v_min
    value: max(0.75 * sqrt_psi(f_c), 50 psi) * b_w * s_v / f_yt_design
    examples:
      - {given: *tied, expect: 0.08333 in2}
      - {given: {<<: *tied, f_c: 6400 psi}, expect: 0.1 in2}

  - id: aci318.concrete_shear
    clause: Table 22.5.5.1
    standing: by_reference
    note: *summaries
    summary: With the minimum stirrups there is no size effect, and the greater of two expressions may be used. A beam is then free of the cap on the root of f'c.
    when: is_steel_in_bending
    gives: V_c
    cases:
      - {when: is_none(shear_bars) or A_fv < A_v_min, value: V_c_plain}
      - {when: type == "beam", value: "min(max(2, 8 * rho_w^(1 / 3)), 5) * lambda_c * sqrt_psi(f_c) * b_w * d"}
      - otherwise: min(max(2, 8 * rho_w^(1 / 3)), 5) * lambda_c * root_f_c * b_w * d
    examples:
      - {given: *plain, expect: 16.70 kip}
      - {given: {<<: *tied, A_fv: 0.08 in2}, expect: 16.70 kip}
      - {given: *tied, expect: 26.4 kip}
      - {given: {<<: *tied, rho_w: 0.027, f_c: 14400 psi}, expect: 63.36 kip}
      - {given: {<<: *tied, rho_w: 0.6}, expect: 66 kip}
      - {given: &slab {<<: *tied, type: slab, stirrup_legs: 2, f_c: 14400 psi, rho_w: 0.008}, expect: 52.8 kip}
      - {given: {<<: *slab, rho_w: 0.027}, expect: 63.36 kip}
      - {given: {<<: *slab, rho_w: 0.6}, expect: 132 kip}

  - id: aci318.stirrup_shear
    clause: 22.5.8.5.3
    standing: by_reference
    note: The notes do not cover shear. Summaries of ACI 318-19 agree on this. Inclined stirrups, which would carry more, count as upright.
    summary: The shear carried by the stirrups that a crack crosses.
    when: has_steel_stirrups
    gives: V_stirrups
    value: A_fv * f_yt_design * d / s_v
    examples:
      - {given: *tied, expect: 29.04 kip}

  - id: aci318.design_concrete_shear
    clause: Table 21.2.1
    summary: The design shear strength of the concrete alone.
    when: is_steel_in_bending
    gives: phi_V_c
    value: phi_v * V_c
    examples:
      - {given: *tied, expect: 19.8 kip}

  - id: aci318.design_shear
    clause: 22.5.1.1
    standing: by_reference
    note: As ACI 440.1R 8.2 quotes it.
    summary: The concrete and the stirrups carry shear together.
    when: is_steel_in_bending
    gives: phi_V_n
    cases:
      - {when: has_steel_stirrups, value: phi_v * (V_c + V_stirrups)}
      - otherwise: phi_V_c
    examples:
      - {given: *tied, expect: 41.58 kip}
      - {given: *plain, expect: 12.52 kip}

  - id: aci318.steel_shear
    clause: 9.5.1.1, 22.5
    standing: by_reference
    note: *summaries
    summary: The design shear strength covers the factored shear.
    when: is_steel_in_bending and at_shear
    check: shear.strength
    title: Shear strength
    at: x_shear
    demand: abs(V_u)
    capacity: phi_V_n
    remedy: Deepen the section. In a beam, stirrups may be added or closed up instead.
    examples:
      - {given: {<<: *tied, V_u: 41.5 kip}, expect: pass}
      - {given: {<<: *tied, V_u: -41.7 kip}, expect: fail}
      - {given: {type: beam}, expect: not_applicable}

  - id: aci318.shear_ceiling
    clause: 22.5.1.2
    standing: by_reference
    note: *summaries
    summary: However many stirrups there are, they may be relied on for no more than 8 √f'c b d, lest the web crush.
    when: has_steel_stirrups
    gives: V_n_max
    value: V_c + 8 * sqrt_psi(f_c) * b_w * d
    examples:
      - {given: *tied, expect: 132 kip}

  - id: aci318.shear_limit
    clause: 22.5.1.2
    standing: by_reference
    note: *summaries
    summary: The shear strength required is within the ceiling on the section.
    when: has_steel_stirrups and at_shear
    check: shear.limit
    title: Ceiling on shear
    at: x_shear
    demand: abs(V_u) / phi_v
    capacity: V_n_max
    remedy: Enlarge the section or use stronger concrete. More stirrups will not help.
    examples:
      - {given: {<<: *tied, V_u: 99 kip}, expect: pass}
      - {given: {<<: *tied, V_u: -99.5 kip}, expect: fail}

  - id: aci318.shallow_member
    clause: Table 9.6.3.1
    standing: by_reference
    note: The notes do not cover shear. Summaries of ACI 318-19 agree on this. Its exemption for joist construction is not taken, since no field describes one.
    summary: A slab, a beam no deeper than 10 in., and a wide or shallow beam cast with a slab need stirrups only where the concrete is not enough.
    when: is_steel_in_bending
    gives: is_shallow
    value: type == "slab" or h <= 10 in or has_a_flange and h <= 24 in and h <= max(2.5 * h_f, 0.5 * b_w)
    examples:
      - {given: *slab, expect: true}
      - {given: &joist {product: steel, type: beam, b: 30 in, h: 10 in}, expect: true}
      - {given: {<<: *joist, h: 10.5 in}, expect: false}
      - {given: &band {<<: *joist, h: 15 in, b_f: 90 in, h_f: 4 in}, expect: true}
      - {given: {<<: *band, h: 15.5 in}, expect: false}
      - {given: {<<: *band, h: 24 in, h_f: 9.6 in}, expect: true}
      - {given: {<<: *band, h: 24 in, h_f: 9.5 in}, expect: false}
      - {given: {<<: *band, h: 24.5 in, b: 60 in}, expect: false}

  - id: aci318.shear_without_stirrups
    clause: 9.6.3.1
    standing: by_reference
    note: *summaries
    summary: A member needs stirrups where the concrete is not enough, and a beam that is not shallow needs them above φ λ √f'c b d too.
    when: is_steel_in_bending
    gives: V_u_plain
    cases:
      - {when: is_shallow, value: phi_v * V_c_plain}
      - otherwise: phi_v * min(V_c_plain, lambda_c * root_f_c * b_w * d)
    examples:
      - {given: {<<: *plain, is_shallow: true}, expect: 12.52 kip}
      - {given: *plain, expect: 9.9 kip}
      - {given: {<<: *plain, V_c_plain: 12 kip}, expect: 9 kip}

  - id: aci318.needs_stirrups
    clause: 9.6.3.1
    standing: by_reference
    note: *summaries
    summary: Whether the shear is more than the member may carry without stirrups.
    when: is_steel_in_bending and at_shear
    gives: needs_stirrups
    value: abs(V_u) > V_u_plain
    examples:
      - {given: {<<: *plain, V_u: 9.9 kip}, expect: false}
      - {given: {<<: *plain, V_u: -10 kip}, expect: true}

  - id: aci318.minimum_stirrups
    clause: 9.6.3.4
    standing: by_reference
    note: *summaries
    summary: Where stirrups are required, they are at least the minimum area.
    when: has_steel_stirrups and at_shear and needs_stirrups
    check: shear.minimum
    title: Minimum stirrups
    at: x_shear
    demand: A_v_min
    capacity: A_fv
    remedy: Use larger stirrups or close them up.
    examples:
      - {given: &loaded {<<: *tied, V_u: 10 kip}, expect: pass}
      - {given: {<<: *loaded, A_fv: 0.08 in2}, expect: fail}
      - {given: {<<: *tied, V_u: 9 kip}, expect: not_applicable}

  - id: aci318.absent_stirrups
    clause: 9.6.3.1
    standing: by_reference
    note: *summaries
    summary: A beam without stirrups carries no more shear than it may.
    when: product == "steel" and type == "beam" and is_none(shear_bars) and at_shear
    check: shear.minimum
    title: Minimum stirrups
    at: x_shear
    demand: abs(V_u)
    capacity: V_u_plain
    remedy: Provide at least the minimum stirrups, or enlarge the section.
    examples:
      - {given: {<<: *plain, V_u: 9.9 kip}, expect: pass}
      - {given: {<<: *plain, V_u: -10 kip}, expect: fail}

  - id: aci318.required_stirrup_shear
    clause: 22.5.8.1
    standing: by_reference
    note: As ACI 440.1R Example 8 works it.
    summary: The part of the shear that the concrete cannot carry.
    when: has_steel_stirrups and at_shear
    gives: V_f_required
    value: max(abs(V_u) / phi_v - V_c, 0)
    examples:
      - {given: {<<: *tied, V_u: -30 kip}, expect: 13.6 kip}
      - {given: *loaded, expect: 0 kip}

  - id: aci318.stirrup_spacing_limit
    clause: Table 9.7.6.2.2
    standing: by_reference
    note: *summaries
    summary: Every shear crack crosses a stirrup. The limit is halved where the stirrups must carry more than 4 √f'c b d.
    when: has_steel_stirrups and at_shear
    gives: s_max_stirrups
    cases:
      - {when: V_f_required > 4 * sqrt_psi(f_c) * b_w * d, value: "min(d / 4, 12 in)"}
      - otherwise: min(d / 2, 24 in)
    examples:
      - {given: {<<: *tied, V_f_required: 52.8 kip}, expect: 11 in}
      - {given: {<<: *tied, V_f_required: 53 kip}, expect: 5.5 in}
      - {given: &deep {<<: *tied, h: 64 in, d: 60 in, V_f_required: 53 kip}, expect: 24 in}
      - {given: {<<: *deep, V_f_required: 200 kip}, expect: 12 in}

  - id: aci318.stirrup_spacing
    clause: Table 9.7.6.2.2
    standing: by_reference
    note: *summaries
    summary: Stirrups that are required are within the spacing limit.
    when: has_steel_stirrups and at_shear and needs_stirrups
    check: shear.spacing
    title: Stirrup spacing
    at: x_shear
    demand: s_v
    capacity: s_max_stirrups
    remedy: Close up the stirrups.
    examples:
      - {given: {<<: *loaded, stirrups: "#3 @ 11 in"}, expect: pass}
      - {given: {<<: *loaded, stirrups: "#3 @ 11.5 in"}, expect: fail}
      - {given: {<<: *tied, stirrups: "#3 @ 11.5 in", V_u: 9 kip}, expect: not_applicable}

  - id: aci318.stirrup_inclination
    clause: 22.5.8.5
    standing: by_reference
    note: The summaries at hand give upright stirrups only. From 45 degrees, separate stirrups carry at least as much.
    summary: Inclined steel stirrups are separate ones, at 45 degrees or more to the axis of the member.
    when: has_steel_stirrups and (given(stirrup_angle) or given(stirrup_form))
    check: shear.inclination
    title: Inclination of stirrups
    require: (not given(stirrup_angle) or stirrup_angle >= 45 deg) and (not given(stirrup_form) or stirrup_form == "separate")
    otherwise: review
    remedy: Use separate stirrups at 45 degrees or more, or submit their strength.
    examples:
      - {given: {<<: *tied, stirrup_angle: 45 deg, stirrup_form: separate}, expect: pass}
      - {given: {<<: *tied, stirrup_angle: 44 deg}, expect: review}
      - {given: {<<: *tied, stirrup_form: spiral}, expect: review}

coverage:
  - section: "9.6.3"
    title: Minimum steel stirrups
    rules: [aci318.shallow_member, aci318.shear_without_stirrups, aci318.needs_stirrups, aci318.minimum_stirrup_area, aci318.minimum_stirrups,
      aci318.absent_stirrups]
  - {section: "9.7.6.2", title: Spacing of steel stirrups along a member, rules: [aci318.required_stirrup_shear, aci318.stirrup_spacing_limit, aci318.stirrup_spacing]}
  - section: "22.5"
    title: Shear strength with steel bars
    rules: [aci318.shear_factor, aci318.web_ratio, aci318.size_effect, aci318.plain_concrete_shear, aci318.concrete_shear, aci318.stirrup_stress,
      aci318.stirrup_shear, aci318.design_concrete_shear, aci318.design_shear, aci318.steel_shear, aci318.shear_ceiling, aci318.shear_limit,
      aci318.stirrup_inclination]
