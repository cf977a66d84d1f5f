# yaml-language-server: $schema=../../schemas/rules.schema.json
# The load combinations, and the factored, service and sustained effects that they give.
# A rule with <k> or <X> in it stands for one rule for each kind of load, or each effect, in vocabulary/loads.yaml.
quantities:
  combination: {label: Load combination, dimension: text}
  service_combination: {label: Loads that count at service, dimension: text}
  sustained_combination: {label: Loads that are sustained in full, dimension: text}
  has_<kind>: {label: <Kind label> acts, dimension: flag}
  has_roof_load: {label: "Roof live, snow or rain load acts", dimension: flag}
  has_an_uncombined_load: {label: A load is in no combination, dimension: flag}
  live_loads: {label: Kinds of floor live load in this case, dimension: count}
  may_relieve: {label: A variable load may relieve the member, dimension: flag}
  dead_may_govern: {label: Dead load alone may govern, dimension: flag}
  gamma_<k>: {label: Factor on <kind label>, symbol: γ_<k>, dimension: number}
  gamma_s_<k>: {label: Service factor on <kind label>, symbol: "γ_s,<k>", dimension: number}
  gamma_sus_<k>: {label: Sustained part of <kind label>, symbol: ψ_<k>, dimension: number}
  combines_moments: {label: The factored moment is summed from its parts, dimension: flag}
  combines_shears: {label: The factored shear is summed from its parts, dimension: flag}

conditions:
  loads_are_given_by_kind: any(applies(has_<kind>)) or needs_analysis
  is_a_combination_of_the_model: given(series) and (given(M_u) or given(P_u) or given(V_u))
  has_typed_parts: any(given(<X>_D) or given(<X>_L))
  <kind>_is_asked_for: applies(combination) and factor(combination, "<k>") != 0
  <effect>_is_summed: any(applies(<X>_<k>))
  moment_is_summed: applies(combines_moments)
  shear_is_summed: applies(combines_shears)

rules:
  - id: aci318.combinations
    clause: Notes, Factored Loads
    note: The notes list the seven equations without fluid and soil. Those terms are ACI 318 5.3.7 and 5.3.8, by reference. Soil that relieves is left out, since it can be dug away.
    summary: >-
      Strength is checked under each equation whose primary load acts, with wind and earthquake in both senses.
      Dead load is always asked for, and so is live load unless a roof load is given and no case has any. Any other load that is not given does not act.
    when: loads_are_given_by_kind and not is_a_combination_of_the_model
    splits: combination
    equations:
      - {number: 1, equation: 1.4 D + 1.4 F + 1.6 H, when: dead_may_govern}
      - {number: 2, equation: 1.2 D + 1.6 L + 0.5 (Lr or S or R) + 1.2 F + 1.6 H, primary: [L]}
      - {number: 3, equation: 1.2 D + 1.6 (Lr or S or R) + (1.0 L or 0.5 W) + 1.2 F + 1.6 H, primary: [Lr, S, R]}
      - {number: 4, equation: 1.2 D + 1.0 W + 1.0 L + 0.5 (Lr or S or R) + 1.2 F + 1.6 H, primary: [W]}
      - {number: 5, equation: 1.2 D + 1.0 E + 1.0 L + 0.2 S + 1.2 F + 1.6 H, primary: [E]}
      - {number: 6, equation: 0.9 D + 1.0 W + 1.6 H, primary: [W, H]}
      - {number: 7, equation: 0.9 D + 1.0 E + 0.9 F + 1.6 H, primary: [E]}
    with:
      <k>_acts: applies(has_<kind>)
      D_acts: true
      L_acts: max_over_cases(live_loads) > 0 or not applies(has_roof_load)
      may_relieve: may_relieve
    examples:
      - {given: {type: beam, M_D: 1 kip-ft}, expect: [1.4D, 1.2D + 1.6L]}
      - {given: {type: beam, M_D: 1 kip-ft, M_S: 1 kip-ft, live_loads: 1}, expect: [1.4D, 1.2D + 1.6L + 0.5S, 1.2D + 1.6S + 1.0L]}
      - {given: {type: beam, M_D: 1 kip-ft, M_S: 1 kip-ft}, expect: [1.4D, 1.2D + 1.6S]}
      - given: {type: beam, M_D: 1 kip-ft, M_L: 1 kip-ft, M_W: 1 kip-ft}
        expect: [1.4D, 1.2D + 1.6L, 1.2D + 1.0W + 1.0L, 1.2D - 1.0W + 1.0L, 0.9D + 1.0W, 0.9D - 1.0W]
      - given: {type: beam, M_D: 1 kip-ft, M_L: 1 kip-ft, M_S: 1 kip-ft, M_E: 1 kip-ft, M_F: 1 kip-ft, M_H: 1 kip-ft}
        expect: [1.4D + 1.4F + 1.6H, 1.2D + 1.6L + 0.5S + 1.2F + 1.6H, 1.2D + 1.6S + 1.0L + 1.2F + 1.6H,
                 1.2D + 1.0E + 1.0L + 0.2S + 1.2F + 1.6H, 1.2D - 1.0E + 1.0L + 0.2S + 1.2F + 1.6H, 0.9D + 1.6H,
                 0.9D + 1.0E + 0.9F + 1.6H, 0.9D - 1.0E + 0.9F + 1.6H]
      - given: {type: beam, M_D: 1 kip-ft, M_W: 1 kip-ft, M_F: 1 kip-ft, M_H: 1 kip-ft}
        expect: [1.4D + 1.4F + 1.6H, 1.2D + 1.6L + 1.2F + 1.6H, 1.2D + 1.0W + 1.0L + 1.2F + 1.6H, 1.2D - 1.0W + 1.0L + 1.2F + 1.6H,
                 0.9D + 1.0W + 1.6H, 0.9D - 1.0W + 1.6H]
      - given: {type: column, P_D: 1 kip, P_R: 1 kip, P_W: 1 kip}
        expect: [1.4D, 1.2D + 1.6R + 0.5W, 1.2D + 1.6R - 0.5W, 1.2D + 1.6R, 1.2D + 1.0W + 0.5R, 1.2D + 1.0W, 1.2D - 1.0W + 0.5R,
                 1.2D - 1.0W, 0.9D + 1.0W, 0.9D - 1.0W]

  - id: aci318.service_combination
    clause: "24.2"
    standing: by_reference
    note: The notes define the service loads and do not combine them. Soil and fluid count in full, as in IBC 1605.3.1.
    summary: At service, those of these loads that are in the case act unfactored. Wind and earthquake are not service loads.
    when: loads_are_given_by_kind
    gives: service_combination
    value: '"D + L + Lr + S + R + F + H"'
    examples:
      - {given: {has_dead: true}, expect: D + L + Lr + S + R + F + H}

  - id: aci318.sustained_combination
    clause: "24.2.4"
    standing: assumption
    note: ACI 440.1R 7.4.1 sustains dead load and part of the live load. Soil and fluid are taken as never leaving.
    summary: These loads are sustained in full, and any other service load by its sustained fraction.
    when: loads_are_given_by_kind
    gives: sustained_combination
    value: '"D + F + H"'
    examples:
      - {given: {has_dead: true}, expect: D + F + H}

  - id: aci318.has_<kind>
    clause: Notes, Factored Loads
    summary: <Kind label> acts if the design gives any load or effect of it. All its other effects on the member are then asked for.
    when: any(given(<X>_<k>)) or given(w_<k>) or given(q_<k>) or given(applied) and has_load(applied, "<k>")
    gives: has_<kind>
    value: true
    examples:
      - {given: {type: column, P_<k>: 5 kip}, expect: true}
      - {given: {type: beam, w_<k>: 1 kip/ft}, expect: true}
      - {given: {type: column, P_u: 5 kip}, expect: not_applicable}

  - id: aci318.has_roof_load
    clause: Notes, Factored Loads
    summary: Roof live, snow and rain load are alternatives, and each takes the place of floor live load on a roof.
    when: applies(has_roof_live) or applies(has_snow) or applies(has_rain)
    gives: has_roof_load
    value: true
    examples:
      - {given: {type: beam, M_S: 5 kip-ft}, expect: true}
      - {given: {type: beam, M_L: 5 kip-ft}, expect: not_applicable}

  - id: aci318.live_loads
    clause: Notes, Factored Loads
    summary: Each case is a whole loading, and cases are not added to each other. So live load that one case has is asked for in the others.
    when: loads_are_given_by_kind
    gives: live_loads
    cases:
      - {when: applies(has_live), value: 1}
      - otherwise: 0
    examples:
      - {given: {type: beam, M_L: 5 kip-ft}, expect: 1}
      - {given: {type: beam, M_S: 5 kip-ft}, expect: 0}

  - id: aci318.may_relieve
    clause: "5.3.2"
    standing: by_reference
    note: ACI 318 asks for the effect of a load not acting. The notes list only the full combinations.
    summary: >-
      A variable load is also left out in turn where it could help: on a column, wall or footing, whose strength depends on the axial force,
      along a member that is analyzed, and wherever its effect does not follow that of the dead load.
    when: loads_are_given_by_kind
    gives: may_relieve
    cases:
      - {when: type not in beams_and_suspended_slabs or needs_analysis, value: true}
      - {when: any(typed(w_<k>) < 0 or typed(q_<k>) < 0), value: true}
      - {when: any(typed(M_<k>) != 0 and typed(M_<k>) * typed(M_D) <= 0), value: true}
      - otherwise: any(typed(V_<k>) != 0 and typed(V_<k>) * typed(V_D) <= 0)
    examples:
      - {given: {type: column, P_D: 5 kip, P_W: 1 kip}, expect: true}
      - {given: {type: beam, w_D: 1 kip/ft, M_W: 1 kip-ft}, expect: true}
      - {given: {type: beam, w_<k>: 1 kip/ft}, expect: false}
      - {given: {type: beam, w_D: 1 kip/ft, w_H: -1 kip/ft}, expect: true}
      - {given: {type: slab, q_D: 1 psf, q_H: -1 psf}, expect: true}
      - {given: &alike {type: beam, M_<k>: 1 kip-ft, V_<k>: 1 kip}, expect: false}
      - {given: {<<: *alike, M_S: 0 kip-ft, V_S: 0 kip}, expect: false}
      - {given: {<<: *alike, M_S: -1 kip-ft}, expect: true}
      - {given: {<<: *alike, V_L: -1 kip}, expect: true}

  - id: aci318.dead_may_govern
    clause: Notes, Factored Loads
    summary: Under uniform dead and live load alone, the first equation is needed just when it gives the greater load.
    when: loads_are_given_by_kind
    gives: dead_may_govern
    cases:
      - when: >-
          applies(has_span_load) and applies(has_live) and not may_relieve and not has_typed_parts
          and not (applies(has_roof_load) or applies(has_fluid) or applies(has_soil))
        value: 1.4 * w_dead > 1.2 * w_dead + 1.6 * w_live
      - otherwise: true
    examples:
      - {given: {type: beam, w_D: 0 kip/ft, w_dead: 8 kip/ft, w_L: 0.98 kip/ft}, expect: true}
      - {given: {type: beam, w_D: 0 kip/ft, w_dead: 8 kip/ft, w_L: 1.02 kip/ft}, expect: false}
      - {given: {type: beam, M_D: 1 kip-ft, M_L: 9 kip-ft}, expect: true}

  - id: aci318.usual_combination
    clause: Notes, Factored Loads
    summary: Where a case has not been split into its combinations, dead and live load stand for them.
    when: loads_are_given_by_kind
    gives: combination
    value: '"1.2D + 1.6L"'
    examples:
      - {given: {type: beam, w_D: 1 kip/ft}, expect: 1.2D + 1.6L}

  - id: aci318.load_factors.gamma_<k>
    clause: Notes, Factored Loads
    summary: The factor on <kind label> in this combination.
    when: applies(has_<kind>) or <kind>_is_asked_for
    gives: gamma_<k>
    value: factor(combination, "<k>")
    examples:
      - {given: {has_<kind>: true, combination: 1.3<k>}, expect: 1.3}

  - id: aci318.uncombined_loads
    clause: Notes, Factored Loads
    summary: A kind of load that a pack adds may be in no equation.
    when: needs_analysis and not is_an_analyzed_section
    gives: has_an_uncombined_load
    value: any(applies(has_<kind>) and max_over_cases(gamma_<k>) == 0)
    examples:
      - {given: &placed {type: beam, needs_analysis: true, applied: snow 1 kip at 1 ft, combination: 1.2D + 1.6S}, expect: false}
      - {given: {<<: *placed, combination: 1.4D}, expect: true}

  - id: aci318.uncombined_load_check
    clause: Notes, Factored Loads
    summary: A load that no equation holds has been left out of the analysis.
    when: applies(has_an_uncombined_load) and has_an_uncombined_load
    check: scope.uncombined_loads
    title: Load that is in no combination
    require: false
    otherwise: review
    remedy: Add an equation that holds this kind of load to the pack that declares it.
    examples:
      - {given: {has_an_uncombined_load: true}, expect: review}
      - {given: {has_an_uncombined_load: false}, expect: not_applicable}

  - id: aci318.service_factors.gamma_s_<k>
    clause: "24.2"
    standing: by_reference
    note: The notes define the service loads and do not combine them.
    summary: <Kind label> counts at service in the cases whose combination holds it.
    when: applies(gamma_<k>) and gamma_<k> != 0
    gives: gamma_s_<k>
    value: factor(service_combination, "<k>")
    examples:
      - {given: {gamma_<k>: 1.6, service_combination: 0.7<k>}, expect: 0.7}
      - {given: {gamma_<k>: 0}, expect: not_applicable}

  - id: aci318.service_factors.gamma_s_L
    clause: "24.2"
    standing: by_reference
    note: The notes define the service loads and do not combine them.
    summary: Live load counts at service in the cases whose combination holds it, and in every case of a floor or footing that it cannot relieve.
    when: >-
      applies(gamma_L) and gamma_L != 0
      or loads_are_given_by_kind and not applies(has_roof_load) and (type == "footing" or not may_relieve)
    gives: gamma_s_L
    value: factor(service_combination, "L")
    examples:
      - {given: {gamma_L: 1.6, service_combination: 0.7L}, expect: 0.7}
      - {given: {type: beam, M_D: 1 kip-ft, combination: 1.4D}, expect: 1}
      - {given: {type: column, M_D: 1 kip-ft, M_L: 1 kip-ft, combination: 1.4D}, expect: not_applicable}

  - id: aci318.sustained_factors.gamma_sus_<k>
    clause: "24.2.4"
    standing: by_reference
    note: As ACI 440.1R Examples 6 and 7 take the sustained load.
    summary: The part of <kind label> that is sustained.
    when: applies(gamma_s_<k>) and gamma_s_<k> != 0
    gives: gamma_sus_<k>
    cases:
      - when: factor(sustained_combination, "<k>") != 0
        value: factor(sustained_combination, "<k>")
      - otherwise: sustained_live
    examples:
      - {given: {gamma_s_<k>: 1, sustained_combination: 0.5<k>}, expect: 0.5}
      - {given: {gamma_s_<k>: 1, sustained_combination: none, sustained_live: 0.2}, expect: 0.2}
      - {given: {gamma_s_<k>: 0}, expect: not_applicable}

  - id: aci318.combines_moments
    clause: Notes, Factored Loads
    summary: Unfactored moments give the factored one, except where it follows from a factored or a uniform load.
    when: not given(w_u) and not given(q_u) and (any(given(M_<k>)) or any(applies(M_<k>)) and not applies(M_u_uniform))
    gives: combines_moments
    value: true
    examples:
      - {given: {type: beam, M_D: 1 kip-ft}, expect: true}
      - {given: {type: beam, M_D: 1 kip-ft, w_u: 1 kip/ft}, expect: not_applicable}
      - {given: {type: beam, w_D: 1 kip/ft, support: simple}, expect: not_applicable}

  - id: aci318.combines_shears
    clause: Notes, Factored Loads
    summary: Unfactored shears give the factored one, except where it follows from a factored or a uniform load.
    when: not given(w_u) and not given(q_u) and any(applies(V_<k>))
    gives: combines_shears
    value: true
    examples:
      - {given: {type: beam, V_D: 1 kip}, expect: true}
      - {given: {type: slab, V_D: 1 kip, q_u: 1 psf}, expect: not_applicable}

  - id: aci318.factored_<effect>
    clause: Notes, Factored Loads
    summary: The factored <effect label> is the sum of each load's <effect label> times its factor.
    when: <effect>_is_summed
    gives: <X>_u
    value: sum(gamma_<k> * <X>_<k>)
    examples:
      - {given: {<X>_D: 10 <unit>, <X>_L: 5 <unit>}, expect: 20 <unit>}
      - {given: {<X>_D: 10 <unit>, <X>_W: 20 <unit>, <X>_H: 5 <unit>, combination: 0.9D - 1.0W + 1.6H}, expect: -3 <unit>}
      - {given: {<X>_D: 10 <unit>}, expect: {missing: [<X>_L]}}
