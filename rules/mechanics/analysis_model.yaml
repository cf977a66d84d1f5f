# yaml-language-server: $schema=../schemas/rules.schema.json
# A member against the frames of the analysis model whose forces it is checked for.
quantities:
  frames: {label: Frames of the model, dimension: text, input: true, for: [beam, column, wall], help: "The labels that this mark covers, with * for any text: Roof/B1, L2/B1*."}
  model_section: {label: Section in the model, dimension: text, input: true, for: [beam, column], help: This mark covers every frame of that section.}
  series: {label: Series of force rows, symbol: n_series, dimension: count, input: true, per_case: true, range: [1, 100000000], help: The same for the rows of one frame under one combination.}
  frame_length: {label: Length of the frame, symbol: "ℓ_model", dimension: distance, input: true, per_case: true, help: From joint to joint in the model.}
  model_b: {label: Width in the model, symbol: b_model, dimension: length, input: true, per_case: true, help: Of the section that was analyzed.}
  model_h: {label: Depth in the model, symbol: h_model, dimension: length, input: true, per_case: true, help: "Of the section that was analyzed, or a pier's thickness."}
  model_diameter: {label: Diameter in the model, symbol: D_model, dimension: length, input: true, per_case: true, help: Of the section that was analyzed.}
  model_length: {label: Length of the pier in the model, symbol: "ℓ_w,model", dimension: distance, input: true, per_case: true, help: In plan.}
  model_unexplained: {label: Combination over what its unfactored cases make, symbol: r_model, dimension: number, input: true, per_case: true, help: "The greatest for the frame, where it is over 1."}
  model_load_factor: {label: Factored over service load in the model, symbol: "γ_model", dimension: number, input: true, per_case: true, help: "Of the frame's greatest moment, or axial force, with any cases of unknown kind."}
  model_left_out: {label: Load patterns left out of the forces, symbol: n_out, dimension: count, input: true, per_case: true, help: Those that the model defines and no exported case of the frame holds.}
  model_reach: {label: Length that the stations cover, symbol: "ℓ_stations", dimension: distance, input: true, per_case: true, help: "Over all the member's frames, where it is less than the span."}
  model_unheld: {label: Share of load that no combination holds, symbol: r_unheld, dimension: number, input: true, per_case: true, help: "What such cases would add to the frame's greatest factored force, as a share of it, up to 1."}
  model_f_c: {label: Concrete strength in the model, symbol: "f'_c,model", dimension: concrete_stress, input: true, per_case: true, help: Of the frame's material.}
  model_lightweight: {label: The model's concrete is lightweight (1) or not (0), symbol: n_light, dimension: count, input: true, per_case: true, range: [0, 1], help: Of the frame's material.}
  model_angle: {label: Turn of a beam's local axes, symbol: "θ_model", dimension: angle, input: true, per_case: true, help: "Of axis 2 from upward, either way. Advanced axes may point anywhere, and count as 180°."}
  model_cases: {label: This case comes from the model (1) or not (0), symbol: n_model, dimension: count}

rules:
  - id: mechanics.model_section
    clause: Analysis
    summary: The section is the one that was analyzed, but for 1 % of rounding. Another would draw other forces and weigh more or less.
    when: given(model_h) or given(model_diameter)
    check: model.section
    title: Section against the analysis model
    require: >-
      (not given(model_b) or not given(diameter) and abs(b - model_b) <= 0.01 * model_b)
      and (not given(model_h) or not given(diameter) and abs(h - model_h) <= 0.01 * model_h)
      and (not given(model_diameter) or given(diameter) and abs(diameter - model_diameter) <= 0.01 * model_diameter)
      and (not given(model_length) or type != "wall" or abs(length - model_length) <= 0.01 * model_length)
    otherwise: review
    remedy: Analyze the section that is scheduled, or correct the schedule.
    examples:
      - {given: &analyzed {type: beam, b: 10.09 in, h: 19.81 in, model_b: 10 in, model_h: 20 in}, expect: pass}
      - {given: {<<: *analyzed, b: 10.102 in}, expect: review}
      - {given: {<<: *analyzed, h: 19.796 in}, expect: review}
      - {given: {type: column, diameter: 20.19 in, model_diameter: 20 in}, expect: pass}
      - {given: {type: column, diameter: 20.204 in, model_diameter: 20 in}, expect: review}
      - {given: {type: column, b: 20 in, h: 20 in, model_diameter: 20 in}, expect: review}
      - {given: {type: column, diameter: 20 in, model_b: 20 in, model_h: 20 in}, expect: review}
      - {given: &pier {type: wall, h: 8 in, length: 10.09 ft, model_h: 8 in, model_length: 10 ft}, expect: pass}
      - {given: {<<: *pier, length: 10.102 ft}, expect: review}
      - {given: {type: beam, b: 10 in, h: 20 in}, expect: not_applicable}

  - id: mechanics.model_span
    clause: Analysis
    summary: A single span is not shorter than its frame in the model, but for 5 % in where the supports are taken.
    when: type == "beam" and given(frame_length) and given(span) and not given(overhang_left) and not given(overhang_right)
    check: model.span
    title: Span against the analysis model
    require: frame_length <= 1.05 * span
    otherwise: review
    remedy: Correct the span, or give the longer frames a mark of their own.
    examples:
      - {given: {type: beam, span: 20 ft, frame_length: 21 ft}, expect: pass}
      - {given: {type: beam, span: 20 ft, frame_length: 21.05 ft}, expect: review}
      - {given: {type: beam, span: 20 ft, overhang_left: 5 ft, frame_length: 25 ft}, expect: not_applicable}
      - {given: {type: beam, span: 20 ft, overhang_right: 5 ft, frame_length: 25 ft}, expect: not_applicable}
      - {given: {type: column, frame_length: 25 ft}, expect: not_applicable}

  - id: mechanics.model_concrete
    clause: Analysis
    note: Concrete weaker or lighter than the model's is checked as it is scheduled, and needs no review.
    summary: >-
      The design takes credit for no better concrete than the model has. It is no stronger, but for 2 % of rounding between units,
      and it is lightweight if the model's is.
    when: given(model_f_c) or given(model_lightweight)
    check: model.concrete
    title: Concrete against the analysis model
    require: >-
      (not given(model_f_c) or f_c <= 1.02 * model_f_c)
      and (not given(model_lightweight) or model_lightweight == 0 or lambda_c < 1)
    otherwise: review
    doubts: [flexure.strength, shear.strength, axial.strength]
    remedy: Find out which concrete is to be placed, and correct the schedule or the model.
    examples:
      - {given: {f_c: 4080 psi, model_f_c: 4000 psi}, expect: pass}
      - {given: {f_c: 4082 psi, model_f_c: 4000 psi}, expect: review}
      - {given: {f_c: 3000 psi, model_f_c: 4000 psi}, expect: pass}
      - {given: {model_lightweight: 1, lambda_c: 0.999}, expect: pass}
      - {given: {model_lightweight: 1, lambda_c: 1}, expect: review}
      - {given: {model_lightweight: 0, lambda_c: 1}, expect: pass}
      - {given: {f_c: 4000 psi}, expect: not_applicable}

  - id: mechanics.model_axes
    clause: Analysis
    summary: A beam's forces are read with local axis 2 pointing up. Turned by half a right angle or more, its top and bottom are other faces.
    when: given(model_angle)
    check: model.axes
    title: Local axes of the beam in the model
    require: model_angle < 45 deg
    otherwise: review
    doubts: [flexure.strength, shear.strength]
    remedy: Give the beam its default local axes in the model, with a section of the depth that is built, and export it again.
    examples:
      - {given: {model_angle: 44.99 deg}, expect: pass}
      - {given: {model_angle: 45 deg}, expect: review}
      - {given: {type: beam}, expect: not_applicable}

  - id: mechanics.model_service_loads
    clause: Analysis
    summary: Service loads are made of the unfactored cases, which must account for the gravity load in the combinations, to within 5 %.
    when: given(model_unexplained)
    check: model.service_loads
    title: Combinations against the unfactored cases
    require: model_unexplained <= 1.05
    otherwise: review
    doubts: [creep.sustained, creep.service, crack.spacing, crack.cover, deflection.live, deflection.long_term]
    remedy: Export every gravity load case, or say in a mapping file which case is a weight.
    examples:
      - {given: {model_unexplained: 1.05}, expect: pass}
      - {given: {model_unexplained: 1.052}, expect: review}
      - {given: {type: beam}, expect: not_applicable}

  - id: mechanics.model_factored_loads
    clause: Analysis
    summary: The greatest factored combination must exceed the service load by more than rounding. If not, it lacks a load or its factors.
    when: given(model_load_factor)
    check: model.factored_loads
    title: Combinations against the service load
    require: model_load_factor >= 1.02
    otherwise: review
    doubts: [flexure.strength, shear.strength, axial.strength]
    remedy: Export combinations that factor every load, or say in a mapping file what each case is.
    examples:
      - {given: {model_load_factor: 1.02}, expect: pass}
      - {given: {model_load_factor: 1.018}, expect: review}
      - {given: {type: beam}, expect: not_applicable}

  - id: mechanics.model_unheld_loads
    clause: Analysis
    summary: A case of unknown kind counts in strength only through the combinations. One that none of them holds may add no more than 1 %.
    when: given(model_unheld)
    check: model.unheld_loads
    title: Load cases that no combination holds
    require: model_unheld <= 0.01
    otherwise: review
    doubts: [flexure.strength, shear.strength, axial.strength]
    remedy: Export combinations that hold the case, or say in a mapping file what kind of load it is, or that it is to be ignored.
    examples:
      - {given: {model_unheld: 0.01}, expect: pass}
      - {given: {model_unheld: 0.01002}, expect: review}
      - {given: {type: beam}, expect: not_applicable}

  - id: mechanics.model_patterns
    clause: Analysis
    summary: The forces must hold every load that the model defines, in strength and at service.
    when: given(model_left_out)
    check: model.patterns
    title: Load patterns of the model that the forces leave out
    require: false
    otherwise: review
    doubts: [flexure.strength, shear.strength, axial.strength, creep.sustained, creep.service, crack.spacing, crack.cover, deflection.live, deflection.long_term]
    remedy: Export the cases and combinations that hold them, or ignore in a mapping file any that does not act.
    examples:
      - {given: {model_left_out: 1}, expect: review}
      - {given: {type: beam}, expect: not_applicable}

  - id: mechanics.model_stations
    clause: Analysis
    summary: The stations must cover at least half the span. Fewer may miss its greatest moment.
    when: given(model_reach) and given(span)
    check: model.stations
    title: Stations against the span
    require: model_reach >= 0.5 * span
    otherwise: review
    doubts: [flexure.strength]
    remedy: Export every station, and name under frames each piece of a beam that was drawn in several.
    examples:
      - {given: {type: beam, span: 20 ft, model_reach: 10 ft}, expect: pass}
      - {given: {type: beam, span: 20 ft, model_reach: 9.95 ft}, expect: review}
      - {given: {type: beam, span: 20 ft}, expect: not_applicable}
      - {given: {type: beam, model_reach: 5 ft}, expect: not_applicable}

  - id: mechanics.model_cases
    clause: Analysis
    summary: Marks the load cases that come from the model.
    when: given(frames) or given(model_section)
    gives: model_cases
    cases:
      - {when: given(series), value: 1}
      - otherwise: 0
    examples:
      - {given: {frames: B1, series: 3}, expect: 1}
      - {given: {model_section: B14X24}, expect: 0}

  - id: mechanics.model_forces
    clause: Analysis
    summary: A mark that stands for frames of a model is checked under their forces.
    when: applies(model_cases)
    check: model.forces
    title: Forces of the frames that the mark covers
    require: max_over_cases(model_cases) == 1
    otherwise: review
    remedy: Check the schedule together with the model's forces, or remove the frames and section that it names.
    examples:
      - {given: {frames: B1, series: 3}, expect: pass}
      - {given: {frames: B1}, expect: review}
      - {given: {type: beam}, expect: not_applicable}
