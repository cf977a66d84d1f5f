# yaml-language-server: $schema=../schemas/rules.schema.json
# Fire, cyclic load and basalt: facts that the guide gives no method for, or asks more of.
quantities:
  fire_rated: {label: A fire-resistance rating is required, dimension: flag, input: true, help: "True where the building code requires a rating of this member. If it is a default, type no on those that need none, such as footings."}
  cyclic_loading: {label: The bars carry cyclic load, dimension: flag, input: true, help: "True under machinery, traffic or other load repeated often enough for fatigue. M_fatigue is then asked for. Earthquakes go by seismic_design_category."}
  fatigue_cases: {label: This case has a fatigue moment (1) or not (0), symbol: n_fat, dimension: count}

conditions:
  carries_cyclic_load: given(cyclic_loading) and cyclic_loading

rules:
  - id: aci440.fire_rating
    clause: "4.4"
    summary: The guide describes how FRP bars behave in fire, and gives no method for a rating.
    when: given(fire_rated)
    check: scope.fire_rating
    title: Fire-resistance rating
    require: not fire_rated
    otherwise: review
    remedy: >-
      Submit a fire test of the assembly, or a rational design for fire that allows for the loss of bond.
      If the building code asks no rating of this member, give its fire_rated as no.
    examples:
      - {given: {fire_rated: true}, expect: review}
      - {given: {fire_rated: false}, expect: pass}

  - id: aci440.fatigue_cases
    clause: "7.4.2"
    summary: Marks the load cases that give a fatigue moment.
    when: type in members_in_bending and carries_cyclic_load
    gives: fatigue_cases
    cases:
      - {when: given(M_fatigue) and M_fatigue != 0, value: 1}
      - otherwise: 0
    examples:
      - {given: {type: beam, cyclic_loading: true, M_fatigue: 5 kip-ft}, expect: 1}
      - {given: &cyclic {type: beam, cyclic_loading: true}, expect: 0}

  - id: aci440.fatigue_moment
    clause: "7.4.2"
    summary: A member under cyclic load gives the greatest moment of a cycle, so that the stress in its bars can be limited.
    when: type in members_in_bending and carries_cyclic_load and max_over_cases(fatigue_cases) == 0
    overrides: aci440.fatigue
    check: fatigue.stress
    require: M_fatigue != 0
    otherwise: review
    remedy: Give M_fatigue, the moment of one cycle over and above the sustained moment.
    examples:
      - {given: *cyclic, expect: {missing: [M_fatigue]}}
      - {given: {<<: *cyclic, M_fatigue: 0 kip-ft}, expect: review}
      - {given: {<<: *cyclic, M_fatigue: 5 kip-ft}, expect: not_applicable}

  - id: aci440.cyclic_scope
    clause: "7.4.2"
    summary: The guide works fatigue stress for members in bending only, not for a column, a wall or a slab on ground.
    when: type not in members_in_bending and carries_cyclic_load
    check: scope.cyclic_loading
    title: Cyclic load
    require: false
    otherwise: review
    remedy: Show that the stress in the bars under sustained and cyclic load is within the limit for creep rupture.
    examples:
      - {given: {type: wall, cyclic_loading: true}, expect: review}
      - {given: *cyclic, expect: not_applicable}

  - id: aci440.basalt
    clause: "1.2"
    standing: assumption
    note: &basalt None of the documents covers basalt fiber. It is worked as glass, for information only.
    summary: The guide covers glass, aramid and carbon fibers. Basalt bars are for a person to accept.
    when: >-
      known(fiber) and fiber == "basalt" or given(stirrup_fiber) and not is_none(shear_bars) and stirrup_fiber == "basalt"
      or given(inner_fiber) and is_layered and inner_fiber == "basalt"
    check: scope.basalt
    title: Basalt bars
    require: false
    otherwise: review
    remedy: Submit an evaluation report for the bar, with its reduction for exposure and its limit for creep rupture.
    examples:
      - {given: {fiber: basalt}, expect: review}
      - {given: {type: beam, fiber: glass, stirrups: "#4", stirrup_fiber: basalt}, expect: review}
      - {given: {fiber: glass, is_layered: true, inner_fiber: basalt}, expect: review}
      - {given: {fiber: glass}, expect: not_applicable}

  - id: aci440.basalt_factor
    clause: Table 6.2
    standing: assumption
    note: *basalt
    summary: A basalt bar takes the reduction for glass.
    gives: C_E
    table: {by: [fiber, exposure], rows: &as_glass [[basalt, interior, 0.8], [basalt, [exterior, earth], 0.7]]}
    examples:
      - {given: {fiber: basalt, exposure: interior}, expect: 0.8}
      - {given: {fiber: basalt, exposure: earth}, expect: 0.7}

  - id: aci440.basalt_stirrup_factor
    clause: Table 6.2
    standing: assumption
    note: *basalt
    summary: Basalt shear bars take the reduction for glass.
    when: not is_none(shear_bars) and has_other_stirrups
    gives: C_E_stirrups
    table: {by: [stirrup_fiber, exposure], rows: *as_glass}
    examples:
      - {given: {shear_bars: "#4", stirrup_fiber: basalt, exposure: interior}, expect: 0.8}
      - {given: {shear_bars: "#4", stirrup_fiber: basalt, exposure: earth}, expect: 0.7}

  - id: aci440.basalt_inner_factor
    clause: Table 6.2
    standing: assumption
    note: *basalt
    summary: Inner layers of basalt take the reduction for glass.
    when: is_layered and has_other_inner_layers
    gives: C_E_inner
    table: {by: [inner_fiber, exposure], rows: *as_glass}
    examples:
      - {given: {is_layered: true, inner_fiber: basalt, exposure: interior}, expect: 0.8}
      - {given: {is_layered: true, inner_fiber: basalt, exposure: earth}, expect: 0.7}

  - id: aci440.basalt_creep_limit
    clause: Table 7.4.1
    standing: assumption
    note: *basalt
    summary: A basalt bar takes the limit on sustained stress for glass.
    when: type != "slab_on_ground" and fiber == "basalt"
    gives: f_creep_limit
    value: 0.20 * f_fu
    examples:
      - {given: {type: beam, fiber: basalt, f_fu: 80 ksi}, expect: 16 ksi}

  - id: aci440.basalt_inner_creep_limit
    clause: Table 7.4.1
    standing: assumption
    note: *basalt
    summary: Inner layers of basalt take the limit on sustained stress for glass.
    when: inner_layers_have_their_own_strength and inner_fiber == "basalt"
    gives: f_creep_limit_inner
    value: 0.20 * f_fu_inner
    examples:
      - {given: {inner_fiber: basalt, f_fu_inner: 80 ksi}, expect: 16 ksi}

  - id: aci440.two_way_deflection
    clause: "7.3.2"
    summary: The guide works deflection for one-way members only, so a limit that the design sets on a two-way slab is for a person to check.
    when: type == "two_way_slab" and given(deflection_class) and (given(span) or given(clear_span))
    check: deflection.two_way
    title: Deflection of a two-way slab
    require: false
    otherwise: review
    remedy: Submit the slab's deflections, worked with the cracked stiffness. If it spans one way, give its type as slab.
    examples:
      - {given: {type: two_way_slab, deflection_class: floor, span: 20 ft}, expect: review}
      - {given: {type: two_way_slab, span: 20 ft}, expect: not_applicable}

coverage:
  - {section: "4.4", title: Fire, rules: [aci440.fire_rating]}
  - {section: "7.4.2, scope", title: Members under cyclic load, rules: [aci440.fatigue_cases, aci440.fatigue_moment, aci440.cyclic_scope]}
  - {section: "7.3.2, scope", title: Deflection of two-way slabs, rules: [aci440.two_way_deflection]}
  - section: "1.2, fibers"
    title: Basalt, which the guide does not cover
    rules: [aci440.basalt, aci440.basalt_factor, aci440.basalt_stirrup_factor, aci440.basalt_inner_factor, aci440.basalt_creep_limit,
      aci440.basalt_inner_creep_limit]
