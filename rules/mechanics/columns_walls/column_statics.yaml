# yaml-language-server: $schema=../../schemas/rules.schema.json
# A column whose only moment is that of its eccentric load. It is checked at the top, where that moment is whole.
conditions:
  column_is_loaded_at_an_offset: given(eccentricity) and type == "column"

rules:
  - id: mechanics.column_moment_<k>
    only: &gravity [D, L, Lr, S, R]
    clause: Statics
    summary: The moment from <kind label> is its axial force times the eccentricity.
    when: &acting column_is_loaded_at_an_offset and applies(gamma_<k>)
    gives: M_<k>
    value: eccentricity * P_<k>
    examples:
      - {given: &post {type: column, eccentricity: 2 in, P_<k>: 3 kip, height: 10 ft, end_restraint: pinned}, expect: 6 kip-in}

  - id: mechanics.column_shear_<k>
    only: *gravity
    clause: Statics
    summary: Bracing resists the moment from <kind label> with a pair of forces, half as great again if the base is fixed.
    when: *acting
    gives: V_<k>
    overrides: mechanics.analyzed_shear.V_<k>
    table:
      by: [end_restraint]
      rows:
        - [pinned, eccentricity * P_<k> / height]
        - [fixed, 1.5 * eccentricity * P_<k> / height]
        - [unbraced, 0]
    examples:
      - {given: *post, expect: 50 lb}
      - {given: {<<: *post, end_restraint: fixed}, expect: 75 lb}
      - {given: {<<: *post, end_restraint: unbraced}, expect: 0 lb}

  - id: mechanics.typed_column_moment
    clause: Statics
    summary: Moments that the design gives a column are not less than its eccentric load causes.
    standing: assumption
    note: No text asks for this comparison. It keeps one of the design's figures from hiding another.
    when: column_is_loaded_at_an_offset and has_a_typed_moment and at_strength
    check: loads.eccentric_moment
    title: Moment against the eccentric load
    require: abs(M_u) >= 0.99 * eccentricity * abs(P_u)
    otherwise: review
    doubts: [flexure.strength, flexure.biaxial, axial.slenderness, creep.sustained, creep.service]
    remedy: Include the eccentric load in the moments, or leave them out and give the axial load by kind.
    examples:
      - {given: &claimed {type: column, eccentricity: 2 in, P_u: -50 kip, M_u: -99 kip-in}, expect: pass}
      - {given: {<<: *claimed, M_u: 98.9 kip-in}, expect: review}
