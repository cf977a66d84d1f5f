# yaml-language-server: $schema=../../schemas/rules.schema.json
# The footing on its soil: bearing pressure, overturning and uplift.
quantities:
  allowable_bearing: {label: Allowable soil pressure, symbol: q_a, dimension: area_load, input: true, range: [100 psf, 500000 psf], for: [footings], help: From the soil report or the building code. It is compared with the service pressure.}
  net_bearing: {label: The allowable pressure is net, dimension: flag, input: true, for: [footings], help: True where it already allows for the weight of the footing.}
  P_soil: {label: Unfactored load on the soil, symbol: P_q, dimension: force, per_strip: true}
  M_soil: {label: Unfactored moment on the soil, symbol: M_q, dimension: moment, per_strip: true}
  q_service: {label: Greatest service pressure on the soil, symbol: "q_s,max", dimension: area_load}

conditions:
  wind_or_earthquake_is_in_the_case: applies(gamma_W) and gamma_W != 0 or applies(gamma_E) and gamma_E != 0
  bearing_is_net: given(net_bearing) and net_bearing
  is_a_calculated_footing: type in footings and not applies(is_prescriptive)

rules:
  - id: aci318.load_on_soil
    clause: "13.3.1"
    standing: assumption
    note: &lateral No text at hand combines wind or earthquake at service. They count as in the strength combination, which is on the safe side.
    summary: The soil carries the service loads, any wind or earthquake, and the footing's own weight.
    when: type in footings
    gives: P_soil
    cases:
      - {when: wind_or_earthquake_is_in_the_case, value: "P_s + sum(gamma_W * P_W, gamma_E * P_E) + W_footing"}
      - otherwise: P_s + W_footing
    examples:
      - {given: &pad {type: footing, b: 5 ft, length: 8 ft, h: 12 in, P_s: 74 kip}, expect: 80 kip}
      - {given: &windy {<<: *pad, P_W: 8 kip, P_E: 4 kip, combination: 1.2D + 0.5W + 1.0E}, expect: 88 kip}
      - {given: {<<: *windy, combination: 1.2D + 0.5W}, expect: 84 kip}
      - {given: {<<: *windy, combination: 1.2D + 1.0E}, expect: 84 kip}

  - id: aci318.moment_on_soil
    clause: "13.3.1"
    standing: assumption
    note: *lateral
    summary: The soil carries the service moment from the column or wall, and that of any wind or earthquake.
    when: applies(is_tilted)
    gives: M_soil
    cases:
      - when: wind_or_earthquake_is_in_the_case
        value: abs(M_unbalanced_s + sum(gamma_W * M_unbalanced_W, gamma_E * M_unbalanced_E))
      - otherwise: abs(M_unbalanced_s)
    examples:
      - {given: {<<: *pad, M_unbalanced_s: -40 kip-ft}, expect: 40 kip-ft}
      - {given: {<<: *windy, M_unbalanced_s: 40 kip-ft, M_unbalanced_W: 8 kip-ft, M_unbalanced_E: 4 kip-ft}, expect: 48 kip-ft}
      - {given: {<<: *pad, M_unbalanced: 40 kip-ft}, expect: {missing: [M_unbalanced_s]}}

  - id: aci318.service_pressure
    clause: "13.3.1"
    standing: assumption
    note: &statics No text at hand prints this. It is the statics of a rigid footing.
    summary: The pressure is linear and never pulls. A resultant outside the footing has none that balances it.
    when: type in footings
    gives: q_service
    cases:
      - {when: not applies(M_soil) or M_soil == 0, value: P_soil / plan_area}
      - {when: M_soil <= P_soil * plan_length / 6, value: (P_soil + 6 * M_soil / plan_length) / plan_area}
      - {when: M_soil < P_soil * plan_length / 2, value: 2 * P_soil / plan_area * plan_length / (3 * (plan_length / 2 - M_soil / P_soil))}
    examples:
      - {given: *pad, expect: 2000 psf}
      - {given: {<<: *pad, M_soil: 40 kip-ft}, expect: 2750 psf}
      - {given: {<<: *pad, M_soil: 98 kip-ft}, expect: 3837.5 psf, within: 0.01 %}
      - {given: {<<: *pad, M_soil: 160 kip-ft}, expect: 5333 psf}
      - {given: {<<: *pad, M_soil: 316 kip-ft}, expect: 213333 psf}
      - {given: {<<: *pad, M_soil: 320 kip-ft}, expect: not_applicable}

  - id: aci318.soil_pressure
    clause: "13.3.1"
    standing: assumption
    note: >-
      The limit is the design's own. It is for review where only the footing's weight, wind or earthquake exceeds it,
      since a soil report may allow for those, and in a prescriptive footing.
    summary: The service pressure, with the footing's own weight, is within the allowable soil pressure.
    when: type in footings and given(allowable_bearing) and not bearing_is_net and (applies(P_s) or not applies(is_prescriptive))
    check: footing.soil_pressure
    title: &title Pressure on the soil
    demand: q_service
    capacity: allowable_bearing
    review_if: wind_or_earthquake_is_in_the_case or applies(is_prescriptive) or q_service - unit_weight * h <= allowable_bearing
    remedy: "Enlarge the footing. If the allowable pressure already allows for the footing's weight, give net_bearing: yes."
    examples:
      - {given: &borne {<<: *pad, allowable_bearing: 2000 psf}, expect: pass}
      - {given: {<<: *pad, allowable_bearing: 1850 psf}, expect: review}
      - {given: {<<: *pad, allowable_bearing: 1840 psf}, expect: fail}
      - {given: {<<: *windy, allowable_bearing: 2000 psf}, expect: review}
      - {given: {type: footing, is_prescriptive: true, allowable_bearing: 2000 psf}, expect: not_applicable}

  - id: aci318.net_soil_pressure
    clause: "13.3.1"
    standing: assumption
    note: The limit is the design's own. It is for review under wind or earthquake, since a soil report may allow more, and in a prescriptive footing.
    summary: The service pressure, less the footing's own weight, is within the net allowable soil pressure.
    when: type in footings and given(allowable_bearing) and bearing_is_net and (applies(P_s) or not applies(is_prescriptive))
    check: footing.soil_pressure
    title: *title
    demand: q_service - unit_weight * h
    capacity: allowable_bearing
    review_if: wind_or_earthquake_is_in_the_case or applies(is_prescriptive)
    remedy: Enlarge the footing.
    examples:
      - {given: {<<: *pad, net_bearing: true, allowable_bearing: 1850 psf}, expect: pass}
      - {given: {<<: *pad, net_bearing: true, allowable_bearing: 1840 psf}, expect: fail}

  - id: aci318.service_load_on_soil
    clause: "13.3.1"
    standing: assumption
    note: No text asks for this comparison. No load has a factor over 1.6, and the 1 % is for rounding.
    summary: The soil pressure is worked from service loads that account for the factored load and moment that the design gives.
    when: is_a_calculated_footing and given(allowable_bearing) and known(P_soil) and (given(P_u) or given(q_u) or given(M_unbalanced))
    check: loads.soil
    title: Service loads on the soil against the factored ones
    require: >-
      (not known(q_u) or 0.99 * q_u * plan_area <= 1.6 * max_over_cases(P_soil))
      and (not given(M_unbalanced) or not known(M_soil) or 0.99 * abs(M_unbalanced) <= 1.6 * max_over_cases(M_soil))
    otherwise: review
    doubts: [footing.soil_pressure]
    remedy: Give the loads by kind, with any wind or earthquake, so that the soil pressure under them is checked.
    examples:
      - {given: {<<: *borne, P_u: 129 kip}, expect: pass}
      - {given: {<<: *borne, P_u: 130 kip}, expect: review}
      - {given: {<<: *borne, M_unbalanced: -16.1 kip-ft, M_unbalanced_s: 10 kip-ft}, expect: pass}
      - {given: {<<: *borne, M_unbalanced: 16.2 kip-ft, M_unbalanced_s: 10 kip-ft}, expect: review}

  - id: aci318.soil_pressure_item
    clause: "13.3.1"
    standing: assumption
    note: The design gives no allowable pressure.
    summary: Confirm that the soil can bear this service pressure, which includes the footing's own weight. Give allowable_bearing to have it checked.
    when: type in footings and not given(allowable_bearing)
    checklist: footing.soil_pressure
    title: *title
    figures: [q_service]
    examples:
      - {given: *pad, expect: applies}
      - {given: *borne, expect: not_applicable}

  - id: aci318.footing_balance
    clause: Statics
    standing: assumption
    note: *statics
    summary: The resultant of the factored loads lies within the footing. It is for review if that takes the footing's own weight.
    when: is_a_calculated_footing and takes_a_moment and applies(q_u)
    check: footing.overturning
    title: Resultant within the footing
    demand: abs(M_unbalanced)
    capacity: q_u * plan_area * plan_length / 2
    review_if: abs(M_unbalanced) <= (q_u * plan_area + 1.2 * W_footing) * plan_length / 2
    remedy: Lengthen the footing, or show what holds it down.
    examples:
      - {given: &tilted {<<: *pad, P_u: 100 kip, M_unbalanced: 400 kip-ft}, expect: pass}
      - {given: {<<: *tilted, M_unbalanced: 428.7 kip-ft}, expect: review}
      - {given: {<<: *tilted, M_unbalanced: -428.9 kip-ft}, expect: fail}

  - id: aci318.lifted_edge
    clause: Statics
    standing: assumption
    note: *statics
    summary: An edge that lifts hangs from the column or wall, so the top is in tension and needs bars.
    when: is_a_calculated_footing and applies(e_soil) and contact_length < plan_length
    check: footing.top_bars
    title: Top bars where an edge lifts
    require: not is_none(top_bars)
    otherwise: review
    remedy: Add top bars, or lengthen the footing until the resultant is in its middle third.
    examples:
      - {given: {<<: *tilted, top_bars: "6 #5"}, expect: pass}
      - {given: {<<: *tilted, top_bars: none}, expect: review}
      - {given: *tilted, expect: {missing: [top_bars]}}
      - {given: {<<: *tilted, M_unbalanced: 133 kip-ft}, expect: not_applicable}

  - id: aci318.eccentric_footing
    clause: "13.2.7"
    standing: assumption
    note: A footing's M_u is the moment at the column face. Typed beside a column load, it may instead be the column's own moment.
    summary: >-
      The soil on a footing is not known, so a person decides where an edge lifts, or where uplift exceeds 0.9 of the footing's own weight.
      So too where M_u is more than the column load causes.
    when: >-
      is_a_calculated_footing and (applies(q_u) and (q_u < 0 and -q_u > 0.9 * unit_weight * h or applies(e_soil) and contact_length < plan_length)
      or applies(P_u) and (given(M_u) or applies(combines_moments)) and abs(M_u) > 1.02 * max_over_cases(M_u_uniform))
    check: scope.eccentric_footing
    title: Footing under uplift or moment
    require: false
    otherwise: review
    remedy: Show what holds the footing down, and that its top bars carry the soil on it. Give a moment from the column as M_unbalanced.
    examples:
      - {given: {<<: *pad, q_u: -136 psf}, expect: review}
      - {given: {<<: *pad, q_u: -134 psf}, expect: not_applicable}
      - {given: *tilted, expect: review}
      - {given: {<<: *pad, P_u: 100 kip, M_u: 103 kip-ft, M_u_uniform: 100 kip-ft}, expect: review}
      - {given: {<<: *pad, P_u: 100 kip, M_u: 101 kip-ft, M_u_uniform: 100 kip-ft}, expect: not_applicable}

coverage:
  - section: "13.3.1, soil"
    title: A footing on its soil
    rules: [aci318.load_on_soil, aci318.moment_on_soil, aci318.service_pressure, aci318.soil_pressure, aci318.net_soil_pressure,
      aci318.service_load_on_soil, aci318.soil_pressure_item, aci318.footing_balance, aci318.lifted_edge, aci318.given_footing_service]
