# yaml-language-server: $schema=../../schemas/rules.schema.json
# The moment that a column or wall passes to its footing, or a column to a slab: factored, or by kind of load.
quantities:
  M_unbalanced: &moment
    {label: Factored unbalanced moment, symbol: M_sc, dimension: moment, input: true, load: true, for: [two_way_slab, footings], per_strip_in: [wall_footing],
     help: "The moment passed from the column or wall. It acts along a footing's length, across a wall footing, and along column_b in a slab."}
  M_unbalanced_<k>: {<<: *moment, label: Unbalanced moment from <kind label>, symbol: "M_sc,<k>", help: Unfactored. Type 0 where this load acts but causes none.}
  M_unbalanced_s: {<<: *moment, label: Service unbalanced moment, symbol: "M_sc,s", for: [footings], help: "Unfactored, beside a factored M_unbalanced."}
  M_unbalanced_sus: {<<: *moment, label: Sustained unbalanced moment, symbol: "M_sc,sus", for: [footings], help: "Unfactored, beside a factored M_unbalanced."}
  M_unbalanced_parts: {label: Unbalanced moment from the unfactored parts given, symbol: "M_sc,Σ", dimension: moment}
  M_unbalanced_size: {label: Size of the unbalanced moment, symbol: "M_sc,abs", dimension: moment}
  is_tilted: {label: A moment from the column or wall acts in some case, dimension: flag}

conditions:
  unbalanced_moment_is_given_by_kind: any(given(M_unbalanced_<k>))

rules:
  - id: aci318.unbalanced_<kind>
    clause: Notes, Factored Loads
    summary: <Kind label> acts if the design gives an unbalanced moment from it.
    when: given(M_unbalanced_<k>)
    overrides: aci318.has_<kind>
    gives: has_<kind>
    value: true
    examples:
      - {given: {type: footing, M_unbalanced_<k>: 5 kip-ft}, expect: true}

  - id: aci318.factored_unbalanced_moment
    clause: Notes, Factored Loads
    summary: The factored unbalanced moment is the sum of each load's times its factor.
    when: unbalanced_moment_is_given_by_kind
    gives: M_unbalanced
    value: sum(gamma_<k> * M_unbalanced_<k>)
    examples:
      - {given: &parts {type: footing, M_unbalanced_D: 10 kip-ft, M_unbalanced_L: 5 kip-ft, sustained_live: 0.2}, expect: 20 kip-ft}
      - {given: {type: footing, M_unbalanced_D: 10 kip-ft}, expect: {missing: [M_unbalanced_L]}}

  - id: aci318.service_unbalanced_moment
    clause: "24.2"
    standing: by_reference
    note: &service The notes define the service loads and do not combine them.
    summary: The service unbalanced moment is that of the service loads in this case, unfactored.
    when: type in footings and unbalanced_moment_is_given_by_kind
    gives: M_unbalanced_s
    value: sum(gamma_s_<k> * M_unbalanced_<k>)
    examples:
      - {given: *parts, expect: 15 kip-ft}

  - id: aci318.sustained_unbalanced_moment
    clause: "24.2.4"
    standing: by_reference
    note: *service
    summary: The sustained unbalanced moment is that of the permanent loads and the lasting part of the others.
    when: type in footings and unbalanced_moment_is_given_by_kind
    gives: M_unbalanced_sus
    value: sum(gamma_sus_<k> * M_unbalanced_<k>)
    examples:
      - {given: *parts, expect: 11 kip-ft}

  - id: aci318.unbalanced_size
    clause: Notes, Factored Loads
    summary: The member is the same on both sides of the column, so the moment's sign is immaterial.
    when: applies(M_unbalanced)
    gives: M_unbalanced_size
    value: abs(M_unbalanced)
    examples:
      - {given: {M_unbalanced: -5 kip-ft}, expect: 5 kip-ft}

  - id: aci318.is_tilted
    clause: Notes, Factored Loads
    summary: Where a footing takes a moment, its service and sustained parts are asked for. They are never guessed from the factored one.
    when: type in footings and (takes_a_moment or unbalanced_moment_is_given_by_kind or given(M_unbalanced_s) or given(M_unbalanced_sus))
    gives: is_tilted
    value: true
    examples:
      - {given: {type: footing, M_unbalanced: 5 kip-ft}, expect: true}
      - {given: {type: footing, M_unbalanced: 0 kip-ft}, expect: not_applicable}

  - id: aci318.parts_of_unbalanced_moment
    clause: Notes, Factored Loads
    summary: The factored unbalanced moment is at least that of its parts, and is never less than at service.
    when: (given(M_unbalanced) and unbalanced_moment_is_given_by_kind) or given(M_unbalanced_s) or given(M_unbalanced_sus)
    gives: M_unbalanced_parts
    value: max(abs(sum_known(gamma_<k> * M_unbalanced_<k>)), abs(sum_known(M_unbalanced_s)), abs(sum_known(M_unbalanced_sus)))
    examples:
      - {given: {<<: *parts, M_unbalanced: 1 kip-ft}, expect: 20 kip-ft}
      - {given: {type: footing, M_unbalanced_s: -7 kip-ft}, expect: 7 kip-ft}
      - {given: {type: footing, M_unbalanced_sus: -6 kip-ft}, expect: 6 kip-ft}
      - {given: *parts, expect: not_applicable}

  - id: aci318.given_unbalanced_moment
    clause: Notes, Factored Loads
    standing: assumption
    note: &comparison No text asks for this comparison. It keeps one of the design's figures from hiding another.
    summary: A factored unbalanced moment that the design gives is not less than its own service loads cause.
    when: applies(M_unbalanced_parts)
    check: loads.unbalanced_moment
    title: Unbalanced moment against the service loads
    require: known(M_unbalanced) and max_over_cases(M_unbalanced_size) >= 0.99 * M_unbalanced_parts or not known(M_unbalanced) and M_unbalanced_parts == 0
    otherwise: review
    doubts: [flexure.strength, shear.strength]
    remedy: Give a factored M_unbalanced that covers the service loads, or give the moment by kind of load alone.
    examples:
      - {given: {M_unbalanced: -19.85 kip-ft, M_unbalanced_parts: 20 kip-ft}, expect: pass}
      - {given: {M_unbalanced: 19.7 kip-ft, M_unbalanced_parts: 20 kip-ft}, expect: review}
      - {given: {M_unbalanced_parts: 20 kip-ft}, expect: review}
      - {given: {M_unbalanced_parts: 0 kip-ft}, expect: pass}

  - id: aci318.given_service_unbalanced_moment
    clause: "24.2"
    standing: assumption
    note: *comparison
    summary: A service or sustained unbalanced moment that the design gives is not less than its own parts.
    when: unbalanced_moment_is_given_by_kind and (given(M_unbalanced_s) or given(M_unbalanced_sus))
    check: loads.service_unbalanced
    title: Service unbalanced moment against its parts
    require: >-
      abs(M_unbalanced_s) >= 0.99 * abs(sum_known(gamma_s_<k> * M_unbalanced_<k>))
      and abs(M_unbalanced_sus) >= 0.99 * abs(sum_known(gamma_sus_<k> * M_unbalanced_<k>))
    otherwise: review
    doubts: [creep.sustained, creep.service, footing.soil_pressure]
    remedy: Leave the service and sustained moments out, so that they are worked from their parts.
    examples:
      - {given: &both {<<: *parts, M_unbalanced_s: 14.9 kip-ft, M_unbalanced_sus: 10.95 kip-ft}, expect: pass}
      - {given: {<<: *both, M_unbalanced_s: 14.8 kip-ft}, expect: review}
      - {given: {<<: *both, M_unbalanced_sus: 10.8 kip-ft}, expect: review}

coverage:
  - section: "8.4.2.2"
    title: Moment passed from a column
    rules: [aci318.unbalanced_<kind>, aci318.factored_unbalanced_moment, aci318.service_unbalanced_moment, aci318.sustained_unbalanced_moment,
      aci318.unbalanced_size, aci318.is_tilted, aci318.parts_of_unbalanced_moment, aci318.given_unbalanced_moment, aci318.given_service_unbalanced_moment]
