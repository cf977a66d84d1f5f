# yaml-language-server: $schema=../schemas/rules.schema.json
# Service moments, for every type of member.
quantities:
  M_transient: {label: Moment of the live and roof loads, symbol: M_tr, dimension: moment, per_strip: true}
  M_a: {label: Service moment on this face, symbol: M_a, dimension: moment, per_strip: true}
  M_a_sus: {label: Sustained moment on this face, symbol: "M_s,sus", dimension: moment, per_strip: true}

rules:
  - id: mechanics.transient_moment
    clause: Statics
    summary: At service the live load acts in full, together with the roof load of the combination. Wind and earthquake are not service loads.
    when: applies(M_D) or applies(M_L)
    gives: M_transient
    cases:
      - {when: not applies(has_roof_load), value: M_L}
      - {when: 'loads_acting in ["D + L + Lr", "D + L + Lr + W"]', value: M_L + M_Lr}
      - {when: 'loads_acting in ["D + L + S", "D + L + S + W", "D + L + S + E"]', value: M_L + M_S}
      - {when: 'loads_acting in ["D + L + R", "D + L + R + W"]', value: M_L + M_R}
      - {when: 'loads_acting in ["D + Lr", "D + Lr + W"]', value: M_Lr}
      - {when: 'loads_acting in ["D + S", "D + S + W", "D + S + E"]', value: M_S}
      - {when: 'loads_acting in ["D + R", "D + R + W"]', value: M_R}
      - {when: applies(has_live), value: M_L}
      - otherwise: 0
    examples:
      - {given: {M_D: 1 kip-ft, M_L: 2 kip-ft}, expect: 2 kip-ft}
      - {given: {M_D: 1 kip-ft}, expect: {missing: [M_L]}}
      - {given: &all {M_D: 1 kip-ft, M_L: 2 kip-ft, M_Lr: 3 kip-ft, M_S: 4 kip-ft, M_R: 5 kip-ft, loads_acting: D + L + Lr}, expect: 5 kip-ft}
      - {given: {<<: *all, loads_acting: D + L + S}, expect: 6 kip-ft}
      - {given: {<<: *all, loads_acting: D + L + R}, expect: 7 kip-ft}
      - {given: {<<: *all, loads_acting: D + Lr}, expect: 3 kip-ft}
      - {given: {<<: *all, loads_acting: D + S}, expect: 4 kip-ft}
      - {given: {<<: *all, loads_acting: D + R}, expect: 5 kip-ft}
      - {given: {<<: *all, loads_acting: D}, expect: 2 kip-ft}
      - {given: {M_D: 1 kip-ft, M_S: 4 kip-ft, loads_acting: D}, expect: 0 kip-ft}

  - id: mechanics.service_moment
    clause: Statics
    summary: The service moment is that of the dead and transient loads, unfactored.
    when: applies(M_transient)
    gives: M_s
    value: M_D + M_transient
    examples:
      - {given: {M_D: 30.86 kip-ft, M_L: 23.44 kip-ft}, expect: 54.3 kip-ft, source: ACI 440.1R Example 6}

  - id: mechanics.sustained_moment
    clause: Statics
    summary: The sustained moment is that of the dead load and the lasting part of the transient loads.
    when: applies(M_transient)
    gives: M_sus
    cases:
      - {when: given(sustained_live) and sustained_live == 0 or M_transient == 0, value: M_D}
      - otherwise: M_D + sustained_live * M_transient
    examples:
      - {given: {M_D: 18 kip-ft, M_L: 0 kip-ft}, expect: 18 kip-ft}
      - {given: {M_D: 18 kip-ft, sustained_live: 0}, expect: 18 kip-ft}
      - {given: {M_D: 18 kip-ft, M_L: 18 kip-ft, sustained_live: 0.2}, expect: 21.6 kip-ft, source: ACI 440.1R Example 7}

  - id: mechanics.face_moment
    clause: Statics
    summary: The greatest service moment that pulls on this face, with the live load on or off.
    when: type in members_in_bending and at_service
    gives: M_a
    cases:
      - {when: given(M_sus) and applies(M_D), value: "max(face_sign * M_s, face_sign * M_sus, face_sign * M_D, 0)"}
      - {when: given(M_sus), value: "max(face_sign * M_s, face_sign * M_sus, 0)"}
      - {when: applies(M_D), value: "max(face_sign * M_s, face_sign * M_D, 0)"}
      - otherwise: max(face_sign * M_s, 0)
    examples:
      - {given: {type: beam, M_s: 5 kip-ft, M_sus: 4 kip-ft, M_D: 7 kip-ft}, expect: 7 kip-ft}
      - {given: {type: beam, face: top, M_s: 5 kip-ft, M_sus: 4 kip-ft, M_D: 3 kip-ft}, expect: 0 kip-ft}
      - {given: {type: beam, M_s: 5 kip-ft, M_sus: 6 kip-ft}, expect: 6 kip-ft}
      - {given: {type: beam, M_D: -5 kip-ft, M_L: 2 kip-ft}, expect: 5 kip-ft}
      - {given: {type: beam, M_s: -5 kip-ft}, expect: 5 kip-ft}
      - {given: {type: beam, face: top, M_s: 5 kip-ft, M_sus: 3 kip-ft}, expect: 0 kip-ft}
      - {given: {type: beam, face: top, M_D: 5 kip-ft, M_L: 3 kip-ft}, expect: 0 kip-ft}
      - {given: {type: beam, face: top, M_s: 5 kip-ft}, expect: 0 kip-ft}

  - id: mechanics.face_sustained_moment
    clause: Statics
    summary: The sustained moment that pulls on this face, which is never less than that of the dead load.
    when: type in members_in_bending and at_service
    gives: M_a_sus
    cases:
      - {when: applies(M_D), value: "max(face_sign * M_sus, face_sign * M_D, 0)"}
      - otherwise: max(face_sign * M_sus, 0)
    examples:
      - {given: {type: beam, M_D: 5 kip-ft, M_sus: 3 kip-ft}, expect: 5 kip-ft}
      - {given: {type: beam, M_sus: -3 kip-ft}, expect: 3 kip-ft}
      - {given: {type: beam, face: top, M_D: 5 kip-ft, M_sus: 6 kip-ft}, expect: 0 kip-ft}
      - {given: {type: beam, face: top, M_sus: 3 kip-ft}, expect: 0 kip-ft}
