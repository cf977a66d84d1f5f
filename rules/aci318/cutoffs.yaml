# yaml-language-server: $schema=../schemas/rules.schema.json
# Where bars may be cut off. ACI 440.1R 10.3 sends FRP bars to the same provisions, as ACI 318-11 12.10 and 12.11.
quantities:
  l_extension: {label: Extension past the point where bars are no longer needed, symbol: ℓ_ext, dimension: length}
  concrete_alone_suffices: {label: The concrete carries this moment uncracked, dimension: flag}

coverage:
  - {section: "9.7.3", title: Cutting off bars, rules: [aci318.extension, aci318.cutoff, aci318.bars_into_supports, aci318.zone_item, aci318.uncracked_end]}

rules:
  - id: aci318.extension
    clause: "9.7.3.3"
    standing: by_reference
    note: &deferred ACI 440.1R 10.3 defers to this clause, and two summaries of it agree.
    summary: A bar runs on past the point where it is no longer needed by the effective depth or 12 diameters, whichever is more.
    when: type in beams_and_one_way_slabs and given(zones)
    gives: l_extension
    value: max(d, 12 * d_b_bond)
    examples:
      - {given: &zoned {type: beam, zones: "bars 5 #8 from 0 ft to 9 ft", d: 20 in, d_b: 1 in}, expect: 20 in}
      - {given: {<<: *zoned, d: 10 in}, expect: 12 in}

  - id: aci318.cutoff
    clause: "9.7.3.3"
    standing: by_reference
    note: *deferred
    summary: The bars that go on past a cut-off carry the moment by themselves for that extension back from it.
    when: applies(purpose) and purpose == "cut-off" and applies(M_u) and face_sign * M_u > M_noise
    check: development.cutoff
    title: Extension of bars that are cut off
    demand: abs(M_u)
    capacity: phi_M_n
    remedy: Lengthen the zone, or carry more bars on past it.
    examples:
      - {given: &cut {type: beam, purpose: cut-off, face: top, M_u: -50 kip-ft, phi_M_n: 50 kip-ft}, expect: pass}
      - {given: {<<: *cut, M_u: -50.1 kip-ft}, expect: fail}
      - {given: {<<: *cut, M_u: -12 lb-in}, expect: not_applicable}
      - {given: {<<: *cut, purpose: peak}, expect: not_applicable}

  - id: aci318.bars_into_supports
    clause: "9.7.3.8"
    standing: by_reference
    note: *deferred
    summary: A third of the bottom bars in a span run into a simple support, and a quarter into any other.
    when: applies(A_simple_end) and purpose in ["peak", "zone"]
    check: development.into_support
    title: Bottom bars carried into the supports
    demand: A_bars / 3
    capacity: min(A_simple_end, 4 / 3 * A_continuous_end)
    remedy: Carry more of the bottom bars through to the supports.
    examples:
      - {given: &ends {purpose: peak, A_bars: 3 in2, A_simple_end: 1 in2, A_continuous_end: 0.75 in2}, expect: {status: pass, ratio: 1}}
      - {given: {<<: *ends, A_simple_end: 0.99 in2}, expect: fail}
      - {given: {<<: *ends, A_continuous_end: 0.745 in2}, expect: fail}

  - id: aci318.zone_item
    clause: "9.7.3.8"
    standing: by_reference
    note: Nothing sends FRP bars to the provision for top bars, and the drawings alone show laps.
    summary: >-
      Bars were taken as running on through any zone that has at least their area. Confirm that they do, or are lapped where the size changes,
      and that a third of the top bars at each support run past the point of inflection by this extension or a sixteenth of the clear span.
    when: applies(l_extension)
    checklist: development.zones
    title: Bars at the ends of zones
    figures: [l_extension]
    examples:
      - {given: *zoned, expect: applies}

  - id: aci318.uncracked_end
    clause: "14.5.2.1"
    standing: assumption
    note: No text excuses development. Without this, the slight moment of a short overhang, or of a short end span, would fail any bar.
    summary: Bars that end too near a peak to be developed are not needed there if the section carries that moment as plain concrete.
    when: >-
      type in beams_and_one_way_slabs and applies(embedment_available) and not is_a_cantilever and known(M_u) and known(l_d)
      and embedment_available < max(l_d, sum_known(l_e_min)) and abs(M_u) <= 0.60 * 5 * lambda_c * sqrt_psi(f_c) * I_g / y_t
    gives: concrete_alone_suffices
    value: true
    examples: # 0.6 × 5 × 50 psi × 1152 in³ is 14.4 kip-ft
      - given: &stub
          {type: beam, support: simple, f_c: 2500 psi, b: 12 in, h: 24 in, embedment_available: 10 in, l_d: 30 in, M_u: 14.4 kip-ft}
        expect: true
      - {given: {<<: *stub, M_u: 14.42 kip-ft}, expect: not_applicable}
      - {given: {<<: *stub, embedment_available: 30 in}, expect: not_applicable}
      - {given: {<<: *stub, support: cantilever}, expect: not_applicable}
