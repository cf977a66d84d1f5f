# yaml-language-server: $schema=../../schemas/rules.schema.json
# Moments that are typed at stations must include the places where a span's moment is greatest.
quantities:
  x_off_middle: {label: Distance of this moment from the middle of the span, symbol: x_mid, dimension: distance}
  x_off_support: {label: Distance of this moment from the face of a support, symbol: x_sup, dimension: distance}

conditions:
  has_a_typed_moment_in_a_span: >-
    type in beams_and_one_way_slabs and applies(M_u) and given(span) and given(support)
    and not (needs_analysis or applies(has_span_load) or given(series) or applies(interpolated) and interpolated == 1)

rules:
  - id: aci318.distance_from_middle
    clause: "6.6"
    standing: assumption
    note: &unplaced A moment with no station is taken as the greatest of its sign.
    summary: How far a typed moment is from the middle of the span.
    when: has_a_typed_moment_in_a_span
    gives: x_off_middle
    cases:
      - {when: given(station), value: abs(station - span / 2)}
      - otherwise: 0
    examples:
      - {given: &typed {type: beam, span: 20 ft, support: simple, M_u: 50 kip-ft}, expect: 0 ft}
      - {given: {<<: *typed, station: 2 ft}, expect: 8 ft}

  - id: aci318.distance_from_support
    clause: "6.6"
    standing: assumption
    note: *unplaced
    summary: How far a typed moment is from the nearer support. A cantilever's is at its left.
    when: has_a_typed_moment_in_a_span
    gives: x_off_support
    cases:
      - {when: not given(station), value: 0}
      - {when: support == "cantilever", value: station - support_face}
      - otherwise: min(station, span - station) - support_face
    examples:
      - {given: *typed, expect: 0 ft}
      - {given: &far {<<: *typed, station: 17 ft, support_width: 2 ft}, expect: 2 ft}
      - {given: {<<: *far, support: cantilever}, expect: 16 ft}

  - id: aci318.typed_stations
    clause: "6.6"
    standing: assumption
    note: No text says where. A fifth of the span takes in loads at its third points, and a twentieth allows for supports of no stated width.
    summary: Moments are given near the middle of a span, and at a support that holds it against rotation.
    when: has_a_typed_moment_in_a_span and given(station)
    check: loads.stations
    title: Stations of the typed moments
    require: >-
      (support == "cantilever" or min_over_cases(x_off_middle) <= span / 5)
      and (support == "simple" or min_over_cases(x_off_support) <= span / 20)
    otherwise: review
    doubts: [flexure.strength]
    remedy: Add a load case at the station where the moment is greatest.
    examples:
      - {given: {<<: *typed, station: 6 ft}, expect: pass}
      - {given: {<<: *typed, station: 5.99 ft}, expect: review}
      - {given: &root {<<: *typed, support: cantilever, station: 1 ft}, expect: pass}
      - {given: {<<: *root, station: 1.001 ft}, expect: review}
      - {given: {<<: *typed, support: one_end_continuous, station: 10 ft}, expect: review}
      - {given: *typed, expect: not_applicable}
      - {given: {<<: *root, interpolated: 1}, expect: not_applicable}
