# yaml-language-server: $schema=../schemas/rules.schema.json
# Steel: the depth that excuses a deflection calculation, and what the notes do not cover.
quantities:
  span_over_depth: {label: Greatest ratio of span to depth, symbol: "(ℓ/h)", dimension: number}

rules:
  - id: aci318.span_over_depth
    clause: Table 9.3.1.1
    summary: A beam, or by Table 7.3.1.1 a slab, this deep needs no deflection calculation.
    when: product == "steel" and type in beams_and_one_way_slabs
    gives: span_over_depth
    table:
      by: [type, support]
      rows:
        - [slab, simple, 20]
        - [slab, one_end_continuous, 24]
        - [slab, both_ends_continuous, 28]
        - [slab, cantilever, 10]
        - [beam, simple, 16]
        - [beam, one_end_continuous, 18.5]
        - [beam, both_ends_continuous, 21]
        - [beam, cantilever, 8]
    examples:
      - {given: &slab {product: steel, type: slab, support: simple, span: 18 ft, f_y: 60 ksi}, expect: 20}
      - {given: {<<: *slab, support: one_end_continuous}, expect: 24}
      - {given: {<<: *slab, support: both_ends_continuous}, expect: 28}
      - {given: {<<: *slab, support: cantilever}, expect: 10}
      - {given: {<<: *slab, type: beam}, expect: 16}
      - {given: {<<: *slab, type: beam, support: one_end_continuous}, expect: 18.5}
      - {given: {<<: *slab, type: beam, support: both_ends_continuous}, expect: 21}
      - {given: {<<: *slab, type: beam, support: cantilever}, expect: 8}

  - id: aci318.minimum_depth
    clause: Table 9.3.1.1
    standing: by_reference
    note: The table is for 60 ksi steel in normalweight concrete. Its footnote points to ACI 318 for the adjustments used here.
    summary: The least depth, adjusted for the grade of steel and for lightweight concrete.
    when: product == "steel" and type in beams_and_one_way_slabs
    gives: h_min
    cases:
      - when: lambda_c < 1
        value: span / span_over_depth * (0.4 + f_y / (100 ksi)) * max(1.65 - 0.005 * unit_weight / (1 pcf), 1.09)
      - otherwise: {US: span / span_over_depth * (0.4 + f_y / (100 ksi)), SI: span / span_over_depth * (0.4 + f_y / (700 MPa))}
    examples:
      - {given: *slab, expect: 10.8 in, source: Slab design}
      - {given: {<<: *slab, span: 4 m, f_y: 420 MPa}, units: SI, expect: 200 mm}
      - {given: {<<: *slab, unit_weight: 100 pcf}, expect: 12.42 in}
      - {given: {<<: *slab, unit_weight: 120 pcf}, expect: 11.77 in}

  - id: aci318.depth
    clause: Table 9.3.1.1
    summary: A member shallower than the table needs its deflection computed, which the notes do not cover.
    when: product == "steel" and type in beams_and_one_way_slabs
    check: deflection.thickness
    title: Minimum depth
    demand: h_min
    capacity: h
    otherwise: review
    remedy: Deepen the member, or submit a deflection calculation.
    examples:
      - {given: {<<: *slab, h: 11 in}, expect: pass, source: Slab design}
      - {given: {<<: *slab, h: 10.5 in}, expect: review}

  - id: aci318.steel_item
    clause: Scope
    summary: >-
      Confirm what the notes do not cover for steel: bar cutoffs and bars for structural integrity. The bars are taken as uncoated
      unless the design gives epoxy_coated, and the member as carrying nothing that deflection would damage unless it gives deflection_class.
    when: product == "steel" and type in beams_and_one_way_slabs
    checklist: detailing.steel
    title: Details of steel not checked
    examples:
      - {given: *slab, expect: applies}

  - id: aci318.steel_scope
    clause: Scope
    summary: "Not covered: for steel, the notes on ACI 318 treat only nonprestressed beams and one-way slabs, with no FRP bars."
    when: >-
      product == "steel" and (type not in beams_and_one_way_slabs or given(prestressed) and prestressed
      or given(mixed_with_steel) and mixed_with_steel or given(stirrup_fiber) or given(stirrup_f_fu_star) or given(stirrup_E_f))
    check: scope.not_covered
    title: Member that no document covers
    require: false
    otherwise: review
    remedy: Check this member to ACI 318 by other means.
    examples:
      - {given: {product: steel, type: column}, expect: review}
      - {given: {<<: *slab, prestressed: true}, expect: review}
      - {given: {<<: *slab, stirrup_fiber: glass}, expect: review}
      - {given: *slab, expect: not_applicable}

  - id: aci318.steel_deflection
    clause: "9.3.1.1"
    standing: by_reference
    note: The notes give the table without this condition of ACI 318.
    summary: "Not covered: the depth table does not serve a member that carries elements likely to be damaged by deflection."
    when: product == "steel" and type in beams_and_one_way_slabs and given(deflection_class) and deflection_class == "sensitive"
    check: deflection.long_term
    title: Long-term deflection
    require: false
    otherwise: review
    remedy: Submit a deflection calculation to ACI 318 24.2.
    examples:
      - {given: {<<: *slab, deflection_class: sensitive}, expect: review}
      - {given: {<<: *slab, deflection_class: floor}, expect: not_applicable}

  - id: aci318.deep_steel_beam
    clause: "9.9.1.1"
    standing: by_reference
    note: The notes assume that plane sections stay plane. ACI 318 ends that at a clear span of four depths.
    summary: "Not covered: the equations do not hold for a deep beam, whose clear span is four depths or less, or two in a cantilever."
    when: >-
      product == "steel" and type == "beam" and not (is_an_analyzed_section and span_kind == "overhang")
      and (given(clear_span) and clear_span <= 4 * h or given(span) and span <= 4 * h)
      and (support != "cantilever" or given(clear_span) and clear_span <= 2 * h or given(span) and span <= 2 * h)
    check: scope.deep_beam
    title: Deep beam
    require: false
    otherwise: review
    remedy: Justify the member as a deep beam, for instance with a strut-and-tie model.
    examples:
      - {given: &deep {product: steel, type: beam, support: simple, h: 2 ft, span: 8 ft}, expect: review}
      - {given: {<<: *deep, span_kind: overhang}, expect: not_applicable}
      - {given: {<<: *deep, span: 9 ft, clear_span: 8 ft}, expect: review}
      - {given: {<<: *deep, span: 8.2 ft, clear_span: 8.1 ft}, expect: not_applicable}
      - {given: {<<: *deep, support: cantilever, span: 4 ft}, expect: review}
      - {given: {<<: *deep, support: cantilever, span: 5 ft, clear_span: 4 ft}, expect: review}
      - {given: {<<: *deep, support: cantilever, span: 4.2 ft, clear_span: 4.1 ft}, expect: not_applicable}

  - id: aci318.strongest_steel
    clause: Table 7.6.1.1
    standing: assumption
    note: The notes work no steel stronger than 100 ksi, and give no limit.
    summary: "Not covered: steel stronger than any that the notes treat."
    when: product == "steel" and given(f_y) and f_y > 690 MPa
    check: scope.steel_grade
    title: Grade of steel
    require: false
    otherwise: review
    remedy: Design with a yield strength of no more than 100 ksi, or justify the member by other means.
    examples:
      - {given: {<<: *slab, f_y: 101 ksi}, expect: review}
      - {given: {<<: *slab, f_y: 100 ksi}, expect: not_applicable}

coverage:
  - {section: "9.9, 20.2.2.4", title: Deep beams and the strongest steel, rules: [aci318.deep_steel_beam, aci318.strongest_steel]}
