# yaml-language-server: $schema=../schemas/rules.schema.json
# What lies outside the guide.
quantities:
  mud_slab: {label: The footing is cast on a mud slab, dimension: flag, input: true, for: [footings], help: "True where it is not cast against the ground, so that exterior cover will do."}
  prestressed: {label: The member is prestressed, dimension: flag, input: true, help: No document here covers prestressing.}
  mixed_with_steel: {label: Steel bars act with the FRP, dimension: flag, input: true, help: "True if the member also relies on steel bars or stirrups, which the guide does not cover."}

rules:
  - id: aci440.prestressing
    clause: "1.2"
    summary: The guide is for nonprestressed bars. FRP tendons come under ACI 440.4R.
    when: given(prestressed) and prestressed
    check: scope.prestressing
    title: Prestressed member
    require: false
    otherwise: review
    remedy: Submit a design to ACI 440.4R.
    examples:
      - {given: {prestressed: true}, expect: review}
      - {given: {prestressed: false}, expect: not_applicable}

  - id: aci440.mixed_steel
    clause: "1.2"
    summary: The guide does not address FRP and steel bars acting together.
    when: given(mixed_with_steel) and mixed_with_steel
    check: scope.mixed_steel
    title: Steel mixed with FRP
    require: false
    otherwise: review
    remedy: Justify the member by other means, or show that it stands on its FRP bars alone.
    examples:
      - {given: {mixed_with_steel: true}, expect: review}
      - {given: {mixed_with_steel: false}, expect: not_applicable}

  - id: aci440.deep_beam
    clause: "7.1.2"
    standing: by_reference
    note: The guide assumes that plane sections stay plane. ACI 318 ends that at a clear span of four depths.
    summary: The equations do not hold for a deep beam, whose clear span is four depths or less, or two in a cantilever.
    when: >-
      type == "beam" and not (is_an_analyzed_section and span_kind == "overhang")
      and (given(clear_span) and clear_span <= 4 * h or given(span) and span <= 4 * h)
      and (support != "cantilever" or given(clear_span) and clear_span <= 2 * h or given(span) and span <= 2 * h)
    check: scope.deep_beam
    title: Deep beam
    require: false
    otherwise: review
    remedy: Justify the member as a deep beam, for instance with a strut-and-tie model.
    examples:
      - {given: {type: beam, support: simple, h: 2 ft, span: 8 ft}, expect: review}
      - {given: {type: beam, support: simple, h: 2 ft, span: 8.2 ft, clear_span: 8.1 ft}, expect: not_applicable}
      - {given: {type: beam, support: cantilever, h: 2 ft, span: 4 ft}, expect: review}
      - {given: {type: beam, support: cantilever, h: 2 ft, span: 4 ft, span_kind: overhang}, expect: not_applicable}
      - {given: {type: beam, support: cantilever, h: 2 ft, span: 4.2 ft, clear_span: 4.1 ft}, expect: not_applicable}

  - id: aci440.footing_exposure
    clause: Table 6.2
    standing: assumption
    note: The table does not name footings.
    summary: A footing bears on the ground, so the interior factor, or less cover than concrete cast against it has, needs a reason.
    when: >-
      type in footings and not applies(is_prescriptive)
      and (exposure == "interior" or exposure == "exterior" and cover < 75 mm and not (given(mud_slab) and mud_slab))
    check: scope.footing_exposure
    title: Exposure of a footing
    require: false
    otherwise: review
    remedy: Give the exposure as earth. If the footing is not cast against the ground, give it as exterior, with mud_slab.
    examples:
      - {given: {type: footing, exposure: interior}, expect: review}
      - {given: {type: footing, exposure: earth}, expect: not_applicable}
      - {given: {type: footing, exposure: exterior, cover: 74.5 mm}, expect: review}
      - {given: {type: footing, exposure: exterior, cover: 75 mm}, expect: not_applicable}
      - {given: {type: footing, exposure: exterior, cover: 2 in, mud_slab: true}, expect: not_applicable}

  - id: aci440.footing_item
    clause: "6.1"
    summary: >-
      Confirm what is not checked here for a footing: sliding, settlement and frost depth, the dowels into the column or wall,
      and that the column or wall stands on its center.
    when: type in footings
    checklist: footing.bearing
    title: Sliding, settlement and dowels of a footing
    examples:
      - {given: {type: footing}, expect: applies}
