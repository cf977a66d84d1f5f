# yaml-language-server: $schema=../schemas/rules.schema.json
# Moments and shears of beams and one-way slabs under uniform load.
quantities:
  location: {label: Section checked, dimension: choice, choices: [span, support]}
  has_span_load: {label: The member is given a uniform load, dimension: flag}
  w_dead: {label: Dead load with self-weight, symbol: "w_D,tot", dimension: line_load}
  w_<kind>: {label: <Kind label> on the width checked, symbol: "w_<k>,tot", dimension: line_load}
  x_shear: {label: Distance to the critical section for shear, symbol: x_v, dimension: distance}
  d_relieved: {label: Length beside a support that is not checked for shear, symbol: "d_v,crit", dimension: length}
  l_m: {label: Span for moment, symbol: ℓ_m, dimension: distance}
  l_v: {label: Span for shear, symbol: ℓ_v, dimension: distance}
  C_span: {label: Coefficient for moment in the span, symbol: "C_+", dimension: number}
  C_support: {label: Coefficient for moment at the support, symbol: "C_−", dimension: number}
  C_m: {label: Moment coefficient at the section checked, symbol: C_m, dimension: number}
  M_u_span: {label: Factored moment in the span, symbol: "M_u^+", dimension: moment, per_strip: true}
  M_u_support: {label: Factored moment at the support, symbol: "M_u^−", dimension: moment, per_strip: true}
  M_u_uniform: {label: Factored moment from the uniform load, symbol: "M_u,w", dimension: moment, per_strip: true}
  V_u_uniform: {label: Factored shear from the uniform load, symbol: "V_u,w", dimension: force, per_strip: true}


conditions:
  has_uniform_loads_by_kind: type == "beam" and any(given(w_<k>)) or type == "slab" and any(given(q_<k>))
  <kind>_is_only_applied: given(applied) and has_load(applied, "<k>") and not (given(w_<k>) or given(q_<k>))
  hangs_from_its_supports: given(confined_support) and not confined_support
  has_a_factored_uniform_load: type == "beam" and given(w_u) or type == "slab" and given(q_u)

rules:
  - id: mechanics.has_span_load
    clause: Statics
    summary: A beam takes line loads and a one-way slab area loads, over the whole span.
    when: (has_uniform_loads_by_kind or has_a_factored_uniform_load) and not needs_analysis
    gives: has_span_load
    value: true
    examples:
      - {given: {type: beam, w_u: 1 kip/ft}, expect: true}
      - {given: {type: slab, q_L: 50 psf}, expect: true}
      - {given: {type: slab, q_u: 50 psf}, expect: true}

  - id: mechanics.locations
    clause: Statics
    summary: A uniformly loaded member is checked in the span and at each support that holds it against rotation.
    when: applies(has_span_load)
    splits: location
    into: {span: support != "cantilever", support: support != "simple"}
    examples:
      - {given: {has_span_load: true, support: simple}, expect: [span]}
      - {given: {has_span_load: true, support: one_end_continuous}, expect: [span, support]}

  - id: mechanics.main_location
    clause: Statics
    summary: The greatest moment of a cantilever is at its support.
    when: applies(has_span_load)
    gives: location
    cases:
      - {when: support == "cantilever", value: '"support"'}
      - otherwise: '"span"'
    examples:
      - {given: {has_span_load: true, support: cantilever}, expect: support}
      - {given: {has_span_load: true, support: simple}, expect: span}

  - id: mechanics.dead_load
    clause: Statics
    summary: The member's own weight, with any flange, is added to the dead load given.
    when: has_uniform_loads_by_kind or needs_analysis
    gives: w_dead
    cases:
      - {when: dead_is_only_applied, value: unit_weight * A_g}
      - {when: type == "beam", value: w_D + unit_weight * A_g}
      - otherwise: q_D * b_w + unit_weight * A_g
    examples:
      - {given: {type: beam, b: 12 in, h: 22 in, w_D: 120 lb/ft}, expect: 395 lb/ft, source: ACI 440.1R Example 6}
      - {given: {type: slab, h: 8 in, q_D: 20 psf}, expect: 120 lb/ft}
      - {given: {type: slab, h: 8 in, q_L: 20 psf, applied: dead 1 kip/ft at 7 ft}, expect: 100 lb/ft}
      - {given: {type: slab, h: 8 in, q_L: 20 psf}, expect: {missing: [q_D]}}

  - id: mechanics.<kind>_load
    clause: Statics
    summary: The uniform <kind label> on the width checked.
    when: applies(w_dead)
    gives: w_<kind>
    cases:
      - {when: <kind>_is_only_applied, value: 0}
      - {when: type == "beam", value: w_<k>}
      - otherwise: q_<k> * b_w
    examples:
      - {given: {type: beam, w_<k>: 300 lb/ft}, expect: 300 lb/ft}
      - {given: {type: slab, q_<k>: 50 psf}, expect: 50 lb/ft}
      - {given: {type: beam, w_D: 0, applied: <kind> 8 kip at 7 ft}, expect: 0 lb/ft}

  - id: mechanics.factored_line_load
    clause: Statics
    summary: The factored load along the span.
    when: applies(has_span_load)
    gives: w_u
    cases:
      - {when: type == "slab" and given(q_u), value: q_u * b_w}
      - otherwise: sum(gamma_<k> * w_<kind>)
    examples:
      - {given: {type: slab, q_u: 260 psf}, expect: 260 lb/ft}
      - {given: {type: slab, h: 12 in, q_D: 0 psf, combination: 1.4D}, expect: 210 lb/ft}
      - {given: {type: slab, h: 12 in, q_D: 0 psf, q_L: 50 psf}, expect: 260 lb/ft, source: ACI 440.1R Example 4}

  - id: mechanics.moment_span
    clause: Statics
    summary: Moment coefficients of continuous spans act on the clear span. Other moments take the span between centers.
    when: applies(has_span_load)
    gives: l_m
    cases:
      - {when: given(clear_span) and support in continuous_supports, value: clear_span}
      - otherwise: span
    examples:
      - {given: &spans {has_span_load: true, span: 19 ft, clear_span: 18 ft, support: one_end_continuous}, expect: 18 ft}
      - {given: {<<: *spans, support: simple}, expect: 19 ft}

  - id: mechanics.shear_span
    clause: Statics
    summary: Shear is measured from the face of the support, or from its center if its width is not given.
    when: applies(has_span_load)
    gives: l_v
    cases:
      - {when: given(clear_span), value: clear_span}
      - {when: given(support_width) and support == "cantilever", value: span - support_face}
      - {when: given(support_width), value: span - support_width}
      - otherwise: span
    examples:
      - {given: *spans, expect: 18 ft}
      - {given: {has_span_load: true, span: 19 ft}, expect: 19 ft}
      - {given: &wide {type: beam, has_span_load: true, span: 19 ft, support_width: 2 ft, support: simple}, expect: 17 ft}
      - {given: {<<: *wide, support: cantilever}, expect: 18 ft}

  - id: mechanics.simple_span
    clause: Statics
    summary: The midspan moment of a simple span.
    when: applies(has_span_load) and support == "simple"
    gives: C_span
    value: 1 / 8
    examples:
      - {given: {has_span_load: true, support: simple}, expect: 0.125}

  - id: mechanics.cantilever
    clause: Statics
    summary: The support moment of a cantilever.
    when: applies(has_span_load) and support == "cantilever"
    gives: C_support
    value: 1 / 2
    examples:
      - {given: {has_span_load: true, support: cantilever}, expect: 0.5}

  - id: mechanics.moment_coefficient
    clause: Statics
    summary: Moment is positive in the span and negative at a support.
    when: applies(has_span_load)
    gives: C_m
    table: {by: [location], rows: [[span, C_span], [support, -C_support]]}
    examples:
      - {given: {has_span_load: true, support: simple}, expect: 0.125}
      - {given: {has_span_load: true, support: cantilever}, expect: -0.5}

  - id: mechanics.span_moment
    clause: Statics
    summary: The greatest factored moment in the span.
    when: applies(w_u) and applies(C_span)
    gives: M_u_span
    value: C_span * w_u * l_m^2
    examples:
      - {given: {w_u: 260 lb/ft, C_span: 0.07143, l_m: 18 ft}, expect: 6.02 kip-ft, source: ACI 440.1R Example 4}

  - id: mechanics.support_moment
    clause: Statics
    summary: The size of the greatest factored moment at a support.
    when: applies(w_u) and applies(C_support)
    gives: M_u_support
    value: C_support * w_u * l_m^2
    examples:
      - {given: {w_u: 260 lb/ft, C_support: 0.1, l_m: 18 ft}, expect: 8.42 kip-ft, source: ACI 440.1R Example 4}

  - id: mechanics.uniform_moment
    clause: Statics
    summary: The factored moment that the uniform load causes at the section checked.
    when: type in beams_and_one_way_slabs and applies(has_span_load) and applies(w_u)
    gives: M_u_uniform
    table: {by: [location], rows: [[span, M_u_span], [support, -M_u_support]]}
    examples:
      - {given: {type: beam, w_u: 2 kip/ft, span: 10 ft, support: simple}, expect: 25 kip-ft}
      - {given: {type: beam, w_u: 2 kip/ft, span: 10 ft, support: cantilever}, expect: -100 kip-ft}

  - id: mechanics.factored_moment
    clause: Statics
    summary: The uniform load gives the factored moment unless the design gives moments.
    when: applies(M_u_uniform) and not applies(combines_moments)
    gives: M_u
    value: M_u_uniform
    examples:
      - {given: {type: beam, w_u: 2 kip/ft, span: 10 ft, support: simple}, expect: 25 kip-ft}

  - id: mechanics.<kind>_moment
    clause: Statics
    summary: The moment of the <kind label> at the section checked.
    when: type in beams_and_one_way_slabs and applies(has_span_load) and applies(w_dead)
    gives: M_<k>
    value: C_m * w_<kind> * l_m^2
    examples:
      - {given: {type: beam, w_D: 0 lb/ft, w_<kind>: 395 lb/ft, C_m: 0.125, l_m: 25 ft}, expect: 30.86 kip-ft, source: ACI 440.1R Example 6}

  - id: mechanics.shear_relief
    clause: Statics
    summary: Load within the effective depth of a support goes straight into it, unless the member hangs from the support or is lifted off it.
    when: applies(has_span_load)
    gives: d_relieved
    cases:
      - {when: hangs_from_its_supports or w_u < 0, value: 0}
      - otherwise: d
    examples:
      - {given: &relieved {type: beam, w_u: 0 kip/ft, d: 20 in}, expect: 20 in}
      - {given: {<<: *relieved, confined_support: false}, expect: 0 in}
      - {given: {<<: *relieved, w_u: -1 kip/ft}, expect: 0 in}

  - id: mechanics.moment_station
    clause: Statics
    summary: The moment of a uniform load is greatest at the middle of a simple span, and at the support of a cantilever.
    when: applies(has_span_load)
    gives: station
    table: {by: [support], rows: [[simple, span / 2], [cantilever, 0]]}
    examples:
      - {given: {has_span_load: true, span: 19 ft, support: simple}, expect: 9.5 ft}
      - {given: {has_span_load: true, support: cantilever}, expect: 0 ft}

  - id: mechanics.shear_station
    clause: Statics
    summary: The shear of a uniform load is checked beside the support. Any other shear is checked where it acts.
    when: applies(station)
    gives: x_shear
    cases:
      - {when: applies(has_span_load) and not given(station), value: support_face + d_relieved}
      - otherwise: station
    examples:
      - {given: {<<: *relieved, span: 19 ft, support: simple, support_width: 8 in}, expect: 24 in}
      - {given: {station: 3 ft}, expect: 3 ft}

  - id: mechanics.uniform_shear
    clause: Statics
    summary: The shear of a simple span or a cantilever, at the effective depth from the support.
    when: type in beams_and_one_way_slabs and applies(has_span_load) and applies(w_u) and support in ["simple", "cantilever"]
    gives: V_u_uniform
    cases:
      - {when: support == "simple", value: "w_u * max(l_v / 2 - d_relieved, 0)"}
      - otherwise: w_u * max(l_v - d_relieved, 0)
    examples:
      - {given: &loaded {type: beam, w_u: 4.82 kip/ft, span: 18 ft, d: 19.5 in, support: simple}, expect: 35.55 kip, source: ACI 440.1R Example 8}
      - {given: {<<: *loaded, support: cantilever}, expect: 78.93 kip}
      - {given: {<<: *loaded, span: 1 ft}, expect: 0 kip}
      - {given: {<<: *loaded, span: 1 ft, support: cantilever}, expect: 0 kip}

  - id: mechanics.factored_shear
    clause: Statics
    summary: The uniform load gives the factored shear unless the design gives shears.
    when: applies(V_u_uniform) and not applies(combines_shears)
    gives: V_u
    value: V_u_uniform
    examples:
      - {given: *loaded, expect: 35.55 kip}
