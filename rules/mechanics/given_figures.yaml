# yaml-language-server: $schema=../schemas/rules.schema.json
# Figures typed in place of derived ones.
quantities:
  d_bars: {label: Greatest depth that the cover and bars allow, symbol: d_bars, dimension: length}

rules:
  - id: mechanics.depth_of_bars
    clause: Geometry
    summary: The depth at which the bars called out would lie, with the cover given.
    when: type in members_in_bending and given(d) and has_tension_bars and not is_none(tension_bars)
    gives: d_bars
    cases:
      - {when: is_layered, value: "h - face_cover - d_v - centroid_depth(tension_bars, bar_sizes, b_w, layer_gap)"}
      - otherwise: h - face_cover - d_v - d_b / 2
    examples:
      - {given: {type: beam, b: 12 in, h: 23 in, d: 19 in, cover: 2 in, bars: "4 #8 + 4 #8"}, expect: 19.5 in}
      - {given: &slab {type: slab, h: 4 in, d: 2.75 in, cover: 0.75 in, bars: "#8 @ 6 in"}, expect: 2.75 in}

  - id: mechanics.given_depth
    clause: Geometry
    summary: An effective depth that the design gives is not more than its own cover and bars allow, but for 1 % of rounding.
    when: applies(d_bars)
    check: section.given_depth
    title: Effective depth against the bars
    require: d <= 1.01 * d_bars
    otherwise: review
    remedy: Correct d, or leave it out so that it is worked from the cover and the bars.
    examples:
      - {given: {<<: *slab, d: 2.77 in}, expect: pass}
      - {given: {<<: *slab, d: 2.79 in}, expect: review}

  - id: mechanics.given_area
    clause: Geometry
    summary: An area that the design gives is not more than its own bars have, but for 1 % of rounding.
    when: >-
      type in members_with_a_tension_face
      and (given(A_f) or product == "steel" and given(A_s)) and (given(bars) or given(top_bars))
    check: section.given_area
    title: Area of bars against the callout
    require: (not given(A_f) or A_f <= 1.01 * A_bars) and (product != "steel" or not given(A_s) or A_s <= 1.01 * A_bars)
    otherwise: review
    remedy: Correct the area, or leave it out so that it is worked from the bars.
    examples:
      - {given: {type: beam, bars: "3 #8", A_f: 2.39 in2}, expect: pass}
      - {given: {type: beam, bars: "3 #8", A_f: 2.4 in2}, expect: review}
      - {given: {type: beam, bars: "3 #8", A_f: 2.37 in2, M_u: -5 kip-ft}, expect: {missing: [top_bars]}}
      - {given: {type: beam, product: steel, bars: "3 #8", A_s: 2.39 in2}, expect: pass}
      - {given: {type: beam, product: steel, bars: "3 #8", A_s: 2.4 in2}, expect: review}

  - id: mechanics.given_embedment
    clause: Geometry
    summary: An embedment that the design gives fits between the column face and the cover of the footing.
    when: type in footings and given(embedment) and overhang > 0
    check: section.given_embedment
    title: Embedment against the size of the footing
    require: embedment <= 1.01 * embedment_available
    otherwise: review
    remedy: Correct the embedment, or leave it out so that it is worked from the footing's size.
    examples:
      - {given: {type: footing, overhang: 24 in, cover: 3 in, embedment: 21.2 in}, expect: pass}
      - {given: {type: footing, overhang: 24 in, cover: 3 in, embedment: 21.3 in}, expect: review}

  - id: mechanics.light_dead_moment
    clause: Statics
    summary: The dead-load moment is less than the member's own weight causes at midspan. It must include that weight.
    when: >-
      type in beams_and_one_way_slabs and given(M_D) and given(span) and given(support) and support == "simple"
      and max_over_cases(M_D) < 0.99 * unit_weight * b_w * h * span^2 / 8
    advice: loads.self_weight
    title: Dead-load moment without self-weight
    figures: [M_D]
    examples:
      - {given: &light {type: beam, b: 16 in, h: 24 in, span: 20 ft, support: simple, M_D: 19.7 kip-ft}, expect: applies}
      - {given: {<<: *light, M_D: 19.9 kip-ft}, expect: not_applicable}
