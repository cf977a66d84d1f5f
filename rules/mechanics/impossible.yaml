# yaml-language-server: $schema=../schemas/rules.schema.json
# Members that cannot exist. Bars that do not fit are a failed check instead.
rules:
  - id: mechanics.deep_d
    clause: Geometry
    summary: The effective depth is more than h less the cover.
    when: given(d) and given(h) and (d >= h or given(cover) and d > h - cover and not (given(top_cover) and d <= h - top_cover))
    refuses: d
    remedy: Correct d, h or cover.
    examples:
      - {given: {type: beam, h: 16 in, cover: 1.5 in, d: 14.6 in}, expect: applies}
      - {given: {type: beam, h: 16 in, d: 16 in}, expect: applies}
      - {given: {type: beam, h: 16 in, cover: 1.5 in, d: 14.5 in}, expect: not_applicable}
      - {given: {type: beam, h: 16 in, cover: 3 in, top_cover: 1.5 in, d: 14.5 in}, expect: not_applicable}
      - {given: {type: beam, h: 16 in, cover: 3 in, top_cover: 1.5 in, d: 14.6 in}, expect: applies}

  - id: mechanics.narrow_flange
    clause: Geometry
    summary: The flange is narrower than the web.
    when: given(b_f) and given(b) and b_f < b
    refuses: b_f
    remedy: Give b as the web and b_f as the whole width of the flange.
    examples:
      - {given: {b: 12 in, b_f: 11 in}, expect: applies}
      - {given: {b: 12 in, b_f: 12 in}, expect: not_applicable}

  - id: mechanics.thick_flange
    clause: Geometry
    summary: The flange is deeper than the beam.
    when: given(h_f) and given(h) and h_f > h
    refuses: h_f
    remedy: Give h as the whole depth, flange included.
    examples:
      - {given: {h: 12 in, h_f: 13 in}, expect: applies}
      - {given: {h: 12 in, h_f: 12 in}, expect: not_applicable}

  - id: mechanics.long_clear_span
    clause: Geometry
    summary: The clear span is longer than the span between centers.
    when: given(clear_span) and given(span) and clear_span > span
    refuses: clear_span
    remedy: Correct clear_span or span.
    examples:
      - {given: {span: 18 ft, clear_span: 19 ft}, expect: applies}
      - {given: {span: 18 ft, clear_span: 18 ft}, expect: not_applicable}

  - id: mechanics.few_spans
    clause: Geometry
    summary: There are too few spans for this one to be continuous as described.
    when: >-
      given(spans) and given(support)
      and (support == "one_end_continuous" and spans < 2 or support == "both_ends_continuous" and spans < 3)
    refuses: spans
    remedy: Correct spans or support.
    examples:
      - {given: {support: one_end_continuous, spans: 1}, expect: applies}
      - {given: {support: both_ends_continuous, spans: 2}, expect: applies}
      - {given: {support: one_end_continuous, spans: 2}, expect: not_applicable}
      - {given: {support: both_ends_continuous, spans: 3}, expect: not_applicable}

  - id: mechanics.wide_column
    clause: Geometry
    summary: The column is wider than its footing.
    when: type == "footing" and given(column_b) and given(b) and column_b > b
    refuses: column_b
    remedy: Correct column_b or b.
    examples:
      - {given: {type: footing, b: 2 ft, column_b: 25 in}, expect: applies}
      - {given: {type: footing, b: 2 ft, column_b: 24 in}, expect: not_applicable}

  - id: mechanics.long_column
    clause: Geometry
    summary: The column is longer than its footing.
    when: type == "footing" and given(column_h) and given(length) and column_h > length
    refuses: column_h
    remedy: Correct column_h or length.
    examples:
      - {given: {type: footing, length: 2 ft, column_h: 25 in}, expect: applies}
      - {given: {type: footing, length: 2 ft, column_h: 24 in}, expect: not_applicable}

  - id: mechanics.wide_round_column
    clause: Geometry
    summary: The column is wider than its footing.
    when: >-
      type == "footing" and given(column_diameter) and given(b) and given(length) and column_diameter > min(b, length)
    refuses: column_diameter
    remedy: Correct column_diameter, b or length.
    examples:
      - {given: {type: footing, b: 2 ft, length: 3 ft, column_diameter: 25 in}, expect: applies}
      - {given: {type: footing, b: 2 ft, length: 3 ft, column_diameter: 24 in}, expect: not_applicable}

  - id: mechanics.two_column_shapes
    clause: Geometry
    summary: The column is given as both round and rectangular.
    when: given(column_diameter) and (given(column_b) or given(column_h))
    refuses: column_diameter
    remedy: Keep column_diameter, or column_b and column_h.
    examples:
      - {given: {column_diameter: 12 in, column_b: 12 in}, expect: applies}
      - {given: {column_diameter: 12 in}, expect: not_applicable}

  - id: mechanics.light_normal_concrete
    clause: Geometry
    summary: Concrete this light is not normalweight.
    when: given(concrete) and concrete == "normalweight" and given(unit_weight) and unit_weight < 135 pcf
    refuses: unit_weight
    remedy: Correct unit_weight, or give concrete as sand_lightweight or all_lightweight.
    examples:
      - {given: {concrete: normalweight, unit_weight: 134 pcf}, expect: applies}
      - {given: {concrete: normalweight, unit_weight: 135 pcf}, expect: not_applicable}

  - id: mechanics.negative_line_load
    clause: Statics
    summary: A superimposed dead load is negative, which would cancel the member's own weight.
    when: given(w_D) and w_D < 0
    refuses: w_D
    remedy: Type 0 if there is none. Give uplift as a load case.
    examples:
      - {given: {w_D: -1 lb/ft}, expect: applies}
      - {given: {w_D: 0 lb/ft}, expect: not_applicable}

  - id: mechanics.negative_area_load
    clause: Statics
    summary: A superimposed dead load is negative, which would cancel the member's own weight.
    when: given(q_D) and q_D < 0
    refuses: q_D
    remedy: Type 0 if there is none. Give uplift as a load case.
    examples:
      - {given: {q_D: -1 psf}, expect: applies}
      - {given: {q_D: 0 psf}, expect: not_applicable}
