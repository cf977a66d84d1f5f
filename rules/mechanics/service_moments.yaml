# yaml-language-server: $schema=../schemas/rules.schema.json
# Service and sustained effects, for every type of member.
quantities:
  M_a: {label: Service moment on this face, symbol: M_a, dimension: moment, per_strip: true}
  M_a_sus: {label: Sustained moment on this face, symbol: "M_s,sus", dimension: moment, per_strip: true}

rules:
  - id: mechanics.service_<effect>
    only: &stressing [moment, axial, minor_moment, in_plane_moment]
    clause: Statics
    summary: The service <effect label> is that of the service loads in this case, unfactored.
    when: any(applies(<X>_<k>))
    gives: <X>_s
    value: sum(gamma_s_<k> * <X>_<k>)
    examples:
      - {given: {<X>_D: 30.86 <unit>, <X>_L: 23.44 <unit>}, expect: 54.3 <unit>, source: ACI 440.1R Example 6}
      - {given: &all {<X>_<k>: 10 <unit>, combination: 1.2D + 1.0W + 0.5S + 1.6H}, expect: 30 <unit>}

  - id: mechanics.sustained_<effect>
    only: *stressing
    clause: Statics
    summary: The sustained <effect label> is that of the permanent loads and the lasting part of the others.
    when: any(applies(<X>_<k>))
    gives: <X>_sus
    value: sum(gamma_sus_<k> * <X>_<k>)
    examples:
      - {given: {<X>_D: 18 <unit>, <X>_L: 0 <unit>}, expect: 18 <unit>}
      - {given: {<X>_D: 18 <unit>, sustained_live: 0}, expect: 18 <unit>}
      - {given: {<X>_D: 18 <unit>, <X>_L: 18 <unit>, sustained_live: 0.2}, expect: 21.6 <unit>, source: ACI 440.1R Example 7}
      - {given: {<<: *all, sustained_live: 0.2}, expect: 22 <unit>}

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
