# yaml-language-server: $schema=../schemas/rules.schema.json
# Steel beams and one-way slabs in flexure.
quantities:
  epsilon_ty: {label: Yield strain, symbol: ε_ty, dimension: number}
  epsilon_t: {label: Net tensile strain, symbol: ε_t, dimension: number}
  rho_b: {label: Balanced ratio for steel, symbol: ρ_b, dimension: number}
  c_steel: {label: Depth of the neutral axis by strain compatibility, symbol: c_cu, dimension: length}
  A_s_required: {label: Area of steel that analysis requires, symbol: "A_s,req", dimension: area}
  A_s_min: {label: Minimum area of steel, symbol: "A_s,min", dimension: area, per_strip: true}

conditions:
  steel_yields_in_a_rectangle: not applies(c_steel)

sections:
  steel_section:
    {bars: bar_layout, sizes: bar_sizes, gap: layer_gap, area: A_s, d: d, b_w: b_w, b_c: b_c, h_c: h_c,
     beta_1: beta_1, epsilon_cu: epsilon_cu, E: E_s, E_inner: E_s, f_max: f_y}

rules:
  - id: aci318.yield_strain
    clause: Notes, Balance Condition
    summary: The strain at which the steel yields.
    when: product == "steel" and type in beams_and_one_way_slabs
    gives: epsilon_ty
    value: f_y / E_s
    examples:
      - given: &beam
          {product: steel, type: beam, f_y: 60 ksi, f_c: 6000 psi, b: 12 in, h: 23 in, cover: 1.5 in, stirrups: "#3", bars: "4 #6"}
        expect: 0.00207
        source: Rectangular beam analysis

  - id: aci318.balanced_ratio
    clause: Notes, Table A.8
    summary: The ratio at which the concrete of a rectangular section crushes just as the steel yields.
    when: product == "steel" and type in beams_and_one_way_slabs
    gives: rho_b
    value: 0.85 * beta_1 * f_c / f_y * epsilon_cu / (epsilon_cu + epsilon_ty)
    examples:
      - {given: *beam, expect: 0.0377, source: Table A.8}

  - id: aci318.compatible_depth
    clause: "22.2"
    standing: by_reference
    note: The notes work only steel that yields. Their last example takes it as yielding at a strain of 0.00168, where it has not.
    summary: With a flange, several layers or steel that does not yield, strain compatibility gives the neutral axis. So it does with compression steel.
    when: product == "steel" and type in beams_and_one_way_slabs and (is_flanged or is_layered or counts_compression_steel or A_s > rho_b * b_c * d)
    gives: c_steel
    cases:
      - when: counts_compression_steel
        value: doubly_reinforced_depth(steel_section, block_stress=0.85 * f_c, area_c=A_s_compression, d_c=d_compression)
      - otherwise: crushing_depth(steel_section, block_stress=0.85 * f_c)
    examples:
      - given: &heavy {product: steel, type: beam, f_y: 60 ksi, f_c: 3000 psi, b: 12 in, d: 18 in, A_s: 6 in2}
        expect: 11.46 in # the root of 26.01 c² = 522 (18 − c)
      - {given: &tee {<<: *heavy, d: 24 in, b_f: 30 in, h_f: 3 in}, expect: 8.547 in}
      - given: &doubly {<<: *heavy, A_s_compression: 1.5 in2, d_compression: 2.5 in}
        expect: 10.53 in # 26.01 c + 1.5 (60 − 2.55) = 360
      - {given: *beam, expect: not_applicable}

  - id: aci318.block_depth
    clause: Notes, Flexure Equations
    summary: The depth of the stress block that balances the steel.
    when: product == "steel" and type in beams_and_one_way_slabs
    gives: a
    cases:
      - {when: steel_yields_in_a_rectangle, value: A_s * f_y / (0.85 * f_c * b_c)}
      - otherwise: beta_1 * c_steel
    examples:
      - {given: *tee, expect: 7.265 in}
      - {given: *beam, expect: 1.725 in, source: Rectangular beam analysis}

  - id: aci318.neutral_axis
    clause: Notes, Flexure Equations
    summary: The depth of the neutral axis.
    when: product == "steel" and type in beams_and_one_way_slabs
    gives: c
    value: a / beta_1
    examples:
      - {given: *beam, expect: 2.3 in, source: Rectangular beam analysis}

  - id: aci318.tensile_strain
    clause: Notes, Flexure Equations
    summary: The strain in the outermost steel when the concrete crushes.
    when: product == "steel" and type in beams_and_one_way_slabs
    gives: epsilon_t
    value: (d_t - c) / c * epsilon_cu
    examples:
      - {given: *beam, expect: 0.02406, source: Rectangular beam analysis}

  - id: aci318.flexure_factor
    clause: Table 21.2.2
    standing: by_reference
    note: The notes give 0.65 to 0.90, tension-controlled from a strain of 0.005. ACI 318-19, which they cite, starts at the yield strain plus 0.003.
    summary: The strength reduction factor rises from 0.65 at yield to 0.90 once the strain is 0.003 beyond it.
    when: product == "steel" and type in beams_and_one_way_slabs
    gives: phi
    cases:
      - {when: epsilon_t <= epsilon_ty, value: 0.65}
      - {when: epsilon_t < epsilon_ty + 0.003, value: 0.65 + 0.25 * (epsilon_t - epsilon_ty) / 0.003}
      - otherwise: 0.90
    examples:
      - {given: {<<: *beam, epsilon_t: 0.00168}, expect: 0.65}
      - {given: {<<: *beam, epsilon_t: 0.0044, epsilon_ty: 0.002}, expect: 0.85}
      - {given: {<<: *beam, epsilon_t: 0.0052, epsilon_ty: 0.002}, expect: 0.90}

  - id: aci318.nominal_moment
    clause: Notes, Flexure Equations
    summary: The force in the steel times its lever arm.
    when: product == "steel" and type in beams_and_one_way_slabs
    gives: M_n
    cases:
      - {when: steel_yields_in_a_rectangle, value: A_s * f_y * (d - a / 2)}
      - when: counts_compression_steel
        value: doubly_reinforced_moment(steel_section, c=c_steel, block_stress=0.85 * f_c, area_c=A_s_compression, d_c=d_compression)
      - otherwise: section_moment(steel_section, c=c_steel)
    examples:
      - {given: *doubly, expect: 5039.40 kip-in, within: 0.002 %} # 273.825 kip at 13.5257 in. and 86.175 kip at 15.5 in.
      - given: {<<: *heavy, bars: "3 #9 + 3 #9"} # neither layer yields: 173.25 kip at 14.194 in. and 124.78 kip at 12.066 in.
        expect: 3964.75 kip-in
        within: 0.01 %
      - {given: *tee, expect: 7626 kip-in} # 137.7 kip at 22.5 in. and 222.3 kip at 20.368 in.
      - {given: {<<: *heavy, A_s: 3 in2}, expect: 2711 kip-in}
      - {given: *beam, expect: 2100 kip-in, source: Rectangular beam analysis}

  - id: aci318.design_moment
    clause: Table 21.2.1
    summary: The design flexural strength. A face with no bars has none.
    when: product == "steel" and type in beams_and_one_way_slabs
    gives: phi_M_n
    cases:
      - {when: has_tension_bars and is_none(tension_bars), value: 0}
      - otherwise: phi * M_n
    examples:
      - {given: {<<: *beam, bars: none}, expect: 0 kip-ft}
      - {given: *beam, expect: 157.5 kip-ft, source: Rectangular beam analysis}

  - id: aci318.flexural_strength
    clause: Notes, Flexure Equations
    summary: The design flexural strength covers the factored moment.
    when: product == "steel" and type in beams_and_one_way_slabs and at_strength
    check: flexure.strength
    title: Flexural strength
    demand: abs(M_u)
    capacity: phi_M_n
    remedy: Add tension steel on this face, or deepen the section.
    examples:
      - {given: {<<: *beam, M_u: 157 kip-ft}, expect: pass}
      - {given: {<<: *beam, M_u: 158 kip-ft}, expect: fail}

  - id: aci318.ductility
    clause: Notes, Failure Modes
    note: This is the notes' limit. ACI 318-19 itself asks that beams and slabs be tension-controlled, which is advised where they are not.
    summary: The steel is strained to at least 0.004 when the concrete crushes, so that failure gives warning.
    when: product == "steel" and type in beams_and_one_way_slabs and at_strength
    check: flexure.ductility
    title: Maximum reinforcement
    demand: 0.004
    capacity: epsilon_t
    remedy: Use less steel, a deeper section or stronger concrete.
    examples:
      - {given: {<<: *beam, epsilon_t: 0.004}, expect: pass}
      - {given: {<<: *beam, epsilon_t: 0.0039}, expect: fail}

  - id: aci318.transition_advice
    clause: "9.3.3.1"
    standing: by_reference
    note: The notes stop at a strain of 0.004.
    summary: The section meets the notes' strain limit but is not tension-controlled, which the 2019 edition of ACI 318 asks of beams and slabs.
    when: product == "steel" and type in beams_and_one_way_slabs and 0.004 <= epsilon_t < epsilon_ty + 0.003
    advice: flexure.transition
    title: Section in the transition zone
    figures: [epsilon_t]
    examples:
      - {given: {<<: *beam, epsilon_t: 0.004}, expect: applies}
      - {given: {<<: *beam, epsilon_t: 0.0039}, expect: not_applicable}
      - {given: {<<: *beam, epsilon_t: 0.0051}, expect: not_applicable}

  - id: aci318.minimum_beam_steel
    clause: Notes, Failure Modes
    note: The SI form is ACI 318M's.
    summary: A beam has enough steel not to fail as soon as it cracks.
    when: product == "steel" and type == "beam"
    gives: A_s_min
    value:
      US: max(3 * sqrt_psi(f_c), 200 psi) / f_y * b_w * d
      SI: max(0.25 * sqrt_MPa(f_c), 1.4 MPa) / f_y * b_w * d
    examples:
      - {given: *beam, expect: 0.964 in2, source: Rectangular beam analysis}
      - {given: {<<: *beam, f_c: 3000 psi}, expect: 0.83 in2, source: Rectangular beam analysis}
      - {given: &metric {product: steel, type: beam, f_y: 420 MPa, f_c: 25 MPa, b: 300 mm, d: 500 mm}, units: SI, expect: 500 mm2}
      - {given: {<<: *metric, f_c: 49 MPa}, units: SI, expect: 625 mm2}

  - id: aci318.minimum_slab_steel
    clause: Table 7.6.1.1
    note: The notes give the 2014 table. Where that asks for less than ACI 318-19, a separate check says so. In SI, Grade 60 and Grade 420 are alike.
    summary: A one-way slab has 0.0020 of its gross area in steel below 60 ksi, and from there 0.0018, falling with strength to 0.0014.
    when: product == "steel" and type == "slab"
    gives: A_s_min
    cases:
      - {when: {US: f_y < 60000 psi, SI: f_y < 413 MPa}, value: 0.0020 * A_g}
      - otherwise: {US: "max(0.0018 * 60000 psi / f_y, 0.0014) * A_g", SI: "max(0.0018 * 420 MPa / max(f_y, 420 MPa), 0.0014) * A_g"}
    examples:
      - {given: &slab {product: steel, type: slab, f_y: 60 ksi, h: 11 in}, expect: 0.2376 in2, source: Slab analysis}
      - {given: {<<: *slab, f_y: 100 ksi}, expect: 0.1848 in2, source: Slab analysis}
      - {given: {<<: *slab, f_y: 690 MPa, h: 200 mm}, units: SI, expect: 280 mm2}
      - {given: {<<: *slab, f_y: 59 ksi}, expect: 0.264 in2}
      - {given: {<<: *slab, f_y: 420 MPa, h: 200 mm}, units: SI, expect: 360 mm2}
      - {given: {<<: *slab, f_y: 400 MPa, h: 200 mm}, units: SI, expect: 400 mm2}
      - {given: {<<: *slab, h: 200 mm}, units: SI, expect: 360 mm2}

  - id: aci318.minimum_steel
    clause: Notes, Failure Modes
    summary: The tension steel is at least the minimum area.
    when: product == "steel" and type in beams_and_one_way_slabs and at_strength
    check: flexure.minimum
    title: Minimum flexural reinforcement
    demand: A_s_min
    capacity: A_s
    remedy: Add tension steel up to the minimum area.
    examples:
      - {given: *beam, expect: pass}
      - {given: {<<: *slab, bars: "#4 @ 10.5 in"}, expect: fail}

  - id: aci318.required_steel
    clause: Notes, Flexure Equations
    summary: The area at which a tension-controlled beam just carries its moment.
    when: product == "steel" and type == "beam" and at_strength and A_s < A_s_min
    gives: A_s_required
    value: 0.85 * f_c * b_c / f_y * (d - sqrt(max(d^2 - 2 * abs(M_u) / (0.90 * 0.85 * f_c * b_c), 0)))
    examples:
      - {given: {<<: *beam, bars: "2 #6", M_u: 157.5 kip-ft}, expect: 1.76 in2, within: 0.05 %, source: Rectangular beam analysis}
      - {given: {<<: *beam, bars: "2 #6", M_u: 2000 kip-ft}, expect: 21.165 in2} # no area is enough, so the block takes the whole depth
      - {given: *beam, expect: not_applicable}

  - id: aci318.minimum_exemption
    clause: 9.6.1.3
    standing: by_reference
    note: The notes omit it. Summaries of ACI 318 agree on it, and ACI 440.1R 7.2.4 prints it for FRP bars.
    summary: A beam may have less than the minimum area if every section has a third more than analysis requires.
    when: product == "steel" and applies(A_s_required)
    overrides: aci318.minimum_steel
    check: flexure.minimum
    title: Minimum flexural reinforcement
    demand: min(A_s_min, 4 / 3 * A_s_required)
    capacity: A_s
    remedy: Add tension steel up to the minimum area, or to a third more than the moment requires.
    examples:
      - {given: &sparse {<<: *beam, bars: "2 #6", A_s_required: 0.66 in2}, expect: {status: pass, ratio: 1.0}}
      - {given: {<<: *sparse, A_s_required: 0.8 in2}, expect: {status: fail, ratio: 1.095}}

  - id: aci318.high_strength_slab_steel
    clause: "7.6.1.1"
    standing: by_reference
    note: The notes give the 2014 table. ACI 318-19 no longer lowers the ratio for stronger steel.
    summary: With steel above Grade 60, a slab still has 0.0018 of its gross area each way under the 2019 edition.
    when: product == "steel" and type == "slab" and at_strength and f_y > 420 MPa
    check: flexure.high_strength_minimum
    title: Minimum area of high-strength steel
    demand: 0.0018 * A_g
    capacity: min(A_s, A_transverse)
    otherwise: review
    remedy: Add steel up to 0.0018 of the gross area, unless the 2014 edition governs.
    examples:
      - {given: {<<: *slab, f_y: 65 ksi, A_s: 0.23 in2, A_transverse: 0.3 in2}, expect: {status: review, ratio: 1.033}}
      - {given: *slab, expect: not_applicable}

  - id: aci318.shrinkage_steel
    clause: "24.4.3"
    standing: by_reference
    note: As Chapter 9 of ACI 440.1R quotes it.
    summary: A one-way slab has shrinkage and temperature steel across its span, at the same minimum ratio.
    when: product == "steel" and type == "slab"
    check: shrinkage.ratio
    title: Shrinkage and temperature reinforcement
    demand: A_s_min
    capacity: A_transverse
    remedy: Use larger transverse bars or close them up.
    examples:
      - {given: {<<: *slab, transverse_bars: "#4 @ 10 in"}, expect: pass}
      - {given: {<<: *slab, transverse_bars: "#4 @ 10.5 in"}, expect: fail}

  - id: aci318.shrinkage_steel_spacing
    clause: "24.4.3.3"
    standing: by_reference
    note: As Chapter 9 of ACI 440.1R quotes it, with ACI 318M's 450 mm.
    summary: Shrinkage and temperature steel is no further apart than five times the thickness or 18 in.
    when: product == "steel" and type == "slab" and applies(s_shrinkage)
    check: shrinkage.spacing
    title: Spacing of shrinkage and temperature bars
    demand: s_shrinkage
    capacity: {US: "min(5 * h, 18 in)", SI: "min(5 * h, 450 mm)"}
    remedy: Close up the transverse bars.
    examples:
      - {given: {<<: *slab, s_shrinkage: 18.5 in}, expect: fail}
      - {given: {<<: *slab, s_shrinkage: 15 in, h: 3 in}, expect: {status: pass, ratio: 1.0}}
      - {given: {<<: *slab, s_shrinkage: 460 mm}, units: SI, expect: fail}
      - {given: {<<: *slab, s_shrinkage: 400 mm, h: 80 mm}, units: SI, expect: {status: pass, ratio: 1.0}}
