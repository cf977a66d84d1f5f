# yaml-language-server: $schema=../../schemas/rules.schema.json
# Typed effects are held to their own parts, so that no figure in a design can hide another. The 1 % is for rounding.
# The checks under "doubts" rest on the figure in question, and are review with it.
quantities:
  <X>_u_parts: {like: <X>_u, input: false, load: false, label: <Effect label> from the unfactored parts given, symbol: "<letter>_u,Σ<effect mark>"}
  <X>_u_implied: {like: <X>_u, input: false, load: false, label: Least factored <effect label> that the service loads imply, symbol: "<letter>_u,min<effect mark>"}
  <X>_u_greatest: {like: <X>_u, input: false, load: false, label: Greatest factored <effect label> of any case, symbol: "<letter>_u,max<effect mark>"}
  <X>_s_parts: {only: &stressed [moment, axial, minor_moment, in_plane_moment], like: <X>_u, input: false, load: false, label: Service <effect label> from the parts given, symbol: "<letter>_s,Σ<effect mark>"}
  <X>_sus_parts: {only: *stressed, like: <X>_u, input: false, load: false, label: Sustained <effect label> from the parts given, symbol: "<letter>_sus,Σ<effect mark>"}

conditions:
  has_a_factored_load: given(w_u) or given(q_u) or type == "footing" and given(P_u)
  has_a_typed_service_moment: given(M_s) or given(M_sus)

rules:
  - id: aci318.parts_of_<effect>
    clause: Notes, Factored Loads
    summary: Where the factored <effect label> is given or follows from a factored load, its unfactored parts are combined too, as far as they are given.
    when: any(applies(<X>_<k>)) and (given(<X>_u) or has_a_factored_load and applies(<X>_u)) and not is_a_combination_of_the_model
    gives: <X>_u_parts
    value: sum_known(gamma_<k> * <X>_<k>)
    examples:
      - {given: {<X>_u: 1 <unit>, <X>_D: 10 <unit>, <X>_S: 10 <unit>, combination: 1.2D + 1.6S + 1.0L}, expect: 28 <unit>}
      - {given: {type: beam, <X>_D: 10 <unit>}, expect: not_applicable}
      - {given: {type: beam, P_u: 9 kip, M_D: 10 kip-ft, M_L: 0 kip-ft}, expect: not_applicable}

  - id: aci318.implied_<effect>
    only: [shear, torsion, minor_shear, in_plane_shear]
    clause: Notes, Factored Loads
    summary: The factored <effect label> is at least that of its parts.
    when: applies(<X>_u_parts)
    gives: <X>_u_implied
    value: abs(<X>_u_parts)
    examples:
      - {given: {<X>_u_parts: -20 <unit>}, expect: 20 <unit>}

  - id: aci318.implied_<effect>
    only: [axial, minor_moment, in_plane_moment]
    clause: Notes, Factored Loads
    summary: The factored <effect label> is at least that of its parts, and is never less than at service.
    when: applies(<X>_u_parts) or given(<X>_s) or given(<X>_sus)
    gives: <X>_u_implied
    value: max(abs(sum_known(<X>_u_parts)), abs(sum_known(<X>_s)), abs(sum_known(<X>_sus)))
    examples:
      - {given: {<X>_u_parts: -20 <unit>}, expect: 20 <unit>}
      - {given: {<X>_s: 9 <unit>, <X>_sus: 8 <unit>}, expect: 9 <unit>}
      - {given: {<X>_sus: -8 <unit>}, expect: 8 <unit>}

  - id: aci318.implied_moment
    clause: Notes, Factored Loads
    summary: The factored moment is at least that of its parts, and is never less than the service moment.
    when: type != "slab_on_ground" and (applies(M_u_parts) or has_a_typed_service_moment)
    gives: M_u_implied
    cases:
      - when: type in members_in_bending
        value: max(sum_known(M_u_parts * face_sign), sum_known(M_s * face_sign), sum_known(M_sus * face_sign))
      - otherwise: max(abs(sum_known(M_u_parts)), abs(sum_known(M_s)), abs(sum_known(M_sus)))
    examples:
      - {given: {type: column, M_u: 20 kip-ft, M_D: -10 kip-ft, M_L: -5 kip-ft}, expect: 20 kip-ft}
      - {given: {type: wall, M_u: 20 kip-ft, M_s: -10 kip-ft}, expect: 10 kip-ft}
      - {given: {type: wall, M_u: 20 kip-ft, M_sus: -8 kip-ft}, expect: 8 kip-ft}
      - {given: &beam {type: beam, M_u: 20 kip-ft, M_D: 10 kip-ft, M_L: 5 kip-ft}, expect: 20 kip-ft}
      - {given: {type: beam, M_u: -20 kip-ft, M_s: -12 kip-ft}, expect: 12 kip-ft}
      - {given: {type: footing, P_u: 20 kip, face: bottom, M_sus: 8 kip-ft}, expect: 8 kip-ft}
      - {given: {type: beam, P_u: 20 kip, M_D: 10 kip-ft, M_L: 5 kip-ft}, expect: not_applicable}

  - id: aci318.greatest_<effect>
    clause: Notes, Factored Loads
    summary: The greatest factored <effect label> of any of the member's cases.
    when: applies(<X>_u_implied)
    gives: <X>_u_greatest
    value: max(max_over_cases(<X>_u), -min_over_cases(<X>_u))
    examples:
      - {given: {<X>_u: -20 <unit>, <X>_D: 1 <unit>}, expect: 20 <unit>}

  - id: aci318.greatest_moment
    clause: Notes, Factored Loads
    summary: The greatest factored moment of any of the member's cases, on this face if it has faces.
    when: applies(M_u_implied)
    gives: M_u_greatest
    cases:
      - {when: type not in members_in_bending, value: "max(max_over_cases(M_u), -min_over_cases(M_u))"}
      - {when: face == "bottom", value: max_over_cases(M_u)}
      - otherwise: -min_over_cases(M_u)
    examples:
      - {given: {<<: *beam, type: column, M_u: -20 kip-ft}, expect: 20 kip-ft}
      - {given: *beam, expect: 20 kip-ft}
      - {given: {<<: *beam, face: top}, expect: -20 kip-ft}

  - id: aci318.greatest_axial
    clause: Notes, Factored Loads
    summary: The greatest factored compression of any of the member's cases, or tension where the parts pull.
    when: applies(P_u_implied)
    gives: P_u_greatest
    cases:
      - {when: 'sum_known(P_u_parts, P_s, P_sus) >= 0', value: max_over_cases(P_u)}
      - otherwise: -min_over_cases(P_u)
    examples:
      - {given: {P_u: 20 kip, P_D: 1 kip}, expect: 20 kip}
      - {given: {P_u: 20 kip, P_D: -1 kip}, expect: -20 kip}

  - id: aci318.given_<effect>
    clause: Notes, Factored Loads
    standing: assumption
    note: &comparison No text asks for this comparison. It keeps one of the design's figures from hiding another.
    summary: A factored <effect label> that the design gives is not less than its own service loads cause.
    when: applies(<X>_u_implied) and <X>_u_implied > <nil>
    check: loads.<effect>
    title: Factored <effect label> against the service loads
    require: <X>_u_greatest >= 0.99 * <X>_u_implied
    otherwise: review
    doubts: [<resting check>]
    remedy: Correct the factored <effect label>, or explain why it is less than the service loads give.
    examples:
      - {given: {<X>_u_greatest: 19.85 <unit>, <X>_u_implied: 20 <unit>}, expect: pass}
      - {given: {<X>_u_greatest: 19.7 <unit>, <X>_u_implied: 20 <unit>}, expect: review}
      - {given: {<X>_u_greatest: 0 <unit>, <X>_u_implied: 0.001 <unit>}, expect: not_applicable}
      - {given: {<X>_u_greatest: 0 <unit>, <X>_u_implied: 0.00104 <unit>}, expect: review}

  - id: aci318.given_service_<effect>
    only: *stressed
    clause: "24.2"
    standing: assumption
    note: *comparison
    summary: A service or sustained <effect label> that the design gives is not less than its own parts.
    when: (given(<X>_s) or given(<X>_sus)) and any(applies(<X>_<k>))
    check: <service check>
    title: Service <effect label> against its parts
    require: >-
      (not given(<X>_s) or <X>_s * <X>_s_parts >= 0.99 * <X>_s_parts^2)
      and (not given(<X>_sus) or <X>_sus * <X>_sus_parts >= 0.99 * <X>_sus_parts^2)
    otherwise: review
    doubts: [creep.sustained, creep.service, crack.spacing, crack.cover]
    remedy: Correct the service <effect label>, or explain why it is less than its parts give.
    examples:
      - {given: &parts {<X>_D: 10 <unit>, <X>_L: 5 <unit>, <X>_s: 14.9 <unit>, <X>_sus: 10.95 <unit>, sustained_live: 0.2}, expect: pass}
      - {given: {<<: *parts, <X>_s: 14.8 <unit>}, expect: review}
      - {given: {<<: *parts, <X>_sus: 10.8 <unit>}, expect: review}

  - id: aci318.parts_of_service_<effect>
    only: *stressed
    clause: "24.2"
    standing: assumption
    note: *comparison
    summary: The service <effect label> of the parts that are given.
    when: given(<X>_s) and any(applies(<X>_<k>))
    gives: <X>_s_parts
    value: sum_known(gamma_s_<k> * <X>_<k>)
    examples:
      - {given: *parts, expect: 15 <unit>}

  - id: aci318.parts_of_sustained_<effect>
    only: *stressed
    clause: "24.2"
    standing: assumption
    note: *comparison
    summary: The sustained <effect label> of the parts that are given.
    when: given(<X>_sus) and any(applies(<X>_<k>))
    gives: <X>_sus_parts
    value: sum_known(gamma_sus_<k> * <X>_<k>)
    examples:
      - {given: *parts, expect: 11 <unit>}

  - id: aci318.light_service_moment
    clause: Notes, Factored Loads
    summary: >-
      The factored moment is more than 1.6 times the service moment, which gravity loads alone cannot cause.
      Unless the rest is wind or earthquake, the service moment is too low, and so are the stresses and deflections worked from it.
    when: type in beams_and_suspended_slabs and given(M_u) and applies(M_s) and 0.99 * abs(M_u) > 1.6 * abs(M_s)
    advice: loads.light_service
    title: Service moment small beside the factored moment
    figures: [M_u, M_s]
    examples:
      - {given: {type: beam, M_u: 163 kip-ft, M_s: 100 kip-ft}, expect: applies}
      - {given: {type: beam, M_u: 161 kip-ft, M_s: 100 kip-ft}, expect: not_applicable}
