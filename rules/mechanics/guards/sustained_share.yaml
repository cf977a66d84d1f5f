# yaml-language-server: $schema=../../schemas/rules.schema.json
# A typed sustained moment against the share of live load that the design says is sustained.
rules:
  - id: mechanics.sustained_share
    clause: Statics
    standing: assumption
    note: Dead and live load are taken as bending the member the same way where its moment is greatest. 1 % is allowed for rounding.
    summary: Even with no dead load, the sustained moment is that share of the service moment.
    when: type in members_in_bending and given(M_s) and given(M_sus) and given(sustained_live)
    check: loads.sustained_share
    title: Sustained moment against the sustained share of live load
    require: max(max_over_cases(M_sus), -min_over_cases(M_sus)) >= 0.99 * sustained_live * abs(M_s)
    otherwise: review
    doubts: [creep.sustained, deflection.long_term]
    remedy: Correct the sustained moment, or the sustained fraction of live load.
    examples:
      - {given: &half {type: beam, sustained_live: 0.5, M_s: 200 lb-in, M_sus: 99 lb-in}, expect: pass}
      - {given: {<<: *half, M_sus: 98.9 lb-in}, expect: review}
      - {given: {<<: *half, M_s: -200 lb-in, M_sus: -99 lb-in}, expect: pass}
