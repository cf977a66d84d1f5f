# yaml-language-server: $schema=../schemas/rules.schema.json
# 7.3.1 and 7.4: the cracked section, crack control, creep rupture and fatigue.
quantities:
  beta: {label: Strain at the face over strain in the bars, symbol: β, dimension: number}
  c_c: {label: Clear cover to the tension bars for crack control, symbol: c_c, dimension: length}
  s_max_crack: {label: Greatest bar spacing for crack control, symbol: "s_max,cr", dimension: length}
  d_c_max: {label: Greatest cover to the center of the bar, symbol: "d_c,max", dimension: length}
  crack_length: {label: "E_f w / (f_fs k_b) within the guide's own limits", symbol: ℓ_cr, dimension: length}
  M_a_fatigue: {label: Greatest fatigue moment of any case on this face, symbol: "M_a,fat", dimension: moment, per_strip: true}
  f_fs_fatigue: {label: Bar stress under sustained and cyclic load, symbol: "f_fs,fat", dimension: stress}
  f_fs_inner: {label: Sustained and cyclic stress in inner layers of another FRP, symbol: "f_fs,2", dimension: stress}
  f_creep_limit_inner: {label: Creep rupture stress limit of the inner layers, symbol: "f_creep,2", dimension: stress}

rules:
  - id: aci440.cracked_depth
    clause: Eq. (7.3.2.2b)
    summary: The depth of the elastic neutral axis of the cracked section, as a fraction of the effective depth.
    when: type in members_in_bending
    gives: k
    cases:
      - {when: is_one_layer_in_a_rectangle, value: sqrt(2 * rho_f * n_f + (rho_f * n_f)^2) - rho_f * n_f}
      - {otherwise: cracked_depth(frp_section) / d, clause: "7.3.2.2"}
    examples:
      - given: &example_8 {type: beam, f_c: 4000 psi, E_f: 6000 ksi, b: 12 in, h: 23 in, cover: 2 in, bars: "4 #8 + 4 #8"}
        expect: 0.258
        source: Example 8
      - given: &example_5
          {type: beam, f_c: 4000 psi, E_f: 5800 ksi, b: 16 in, h: 24 in, cover: 2 in, side_cover: 2.5 in, bars: "4 #7", M_s: 90 kip-ft}
        expect: 0.139
        source: Example 5
      - {given: {type: slab, rho_f: 0.05, n_f: 10}, expect: 0.618}

  - id: aci440.cracked_inertia
    clause: Eq. (7.3.2.2a)
    summary: The moment of inertia of the cracked section, with the bars transformed into concrete.
    when: type in members_in_bending
    gives: I_cr
    cases:
      - {when: is_one_layer_in_a_rectangle, value: b_c * d^3 / 3 * k^3 + n_f * A_f * d^2 * (1 - k)^2}
      - otherwise: cracked_inertia(frp_section, c=k * d)
        clause: "7.3.2.2"
    examples:
      - {given: *example_8, expect: 2722 in4} # 2711 for the bars at their centroid, and 10.5 for their spread
      - {given: *example_5, expect: 1474 in4, source: Example 5}

  - id: aci440.service_stress
    clause: Eq. (7.4.1)
    summary: The elastic stress in the outermost bars under the full service moment.
    when: type in members_in_bending and at_service
    gives: f_fs
    cases:
      - {when: is_layered, value: M_a * n_f * (d_t - k * d) / I_cr}
      - otherwise: M_a * n_f * d * (1 - k) / I_cr
    examples:
      - {given: {<<: *example_8, M_s: 100 kip-ft}, expect: 11.35 ksi}
      - {given: *example_5, expect: 21.9 ksi, source: Example 5}

  - id: aci440.sustained_stress
    clause: Eq. (7.4.1)
    summary: The elastic stress in the outermost bars under the dead load and the sustained part of the live load.
    when: type in members_in_bending and at_service
    gives: f_fs_sus
    cases:
      - {when: is_layered, value: M_a_sus * n_f * (d_t - k * d) / I_cr}
      - otherwise: M_a_sus * n_f * d * (1 - k) / I_cr
    examples:
      - {given: {<<: *example_8, M_sus: 100 kip-ft}, expect: 11.35 ksi}
      - given: &example_7 {type: beam, f_c: 4000 psi, E_f: 6000 ksi, b: 10 in, d: 12.5 in, bars: "3 #8", M_sus: 21.6 kip-ft}
        expect: 9.45 ksi
        source: Example 7

  - id: aci440.usual_bond_coefficient
    clause: "7.3.1"
    summary: Without test data the bond coefficient is 1.4. That does not cover smooth bars or grids.
    when: type in beams_and_one_way_slabs
    gives: k_b
    default: true
    value: 1.4
    examples:
      - {given: {type: beam}, expect: 1.4}

  - id: aci440.usual_crack_width
    clause: "7.3.1"
    summary: The allowed crack width is the widest that the guide calls generally acceptable, unless the design sets its own.
    when: type in beams_and_one_way_slabs
    gives: crack_width
    default: true
    value: {US: 0.028 in, SI: 0.7 mm}
    examples:
      - {given: {type: beam}, expect: 0.028 in}
      - {given: {type: slab}, units: SI, expect: 0.7 mm}

  - id: aci440.strain_gradient
    clause: "7.3.1"
    summary: A crack is wider at the face than at the bars, in proportion to the distance from the neutral axis.
    when: type in beams_and_one_way_slabs
    gives: beta
    value: (h - k * d) / (d_t - k * d)
    examples:
      - {given: *example_5, expect: 1.13, source: Example 5}

  - id: aci440.crack_cover
    clause: "7.3.1"
    summary: The clear cover from the tension face to the outermost tension bars.
    when: type in beams_and_one_way_slabs
    gives: c_c
    value: d_c - d_b / 2
    examples:
      - {given: *example_5, expect: 2 in, source: Example 5}

  - id: aci440.crack_spacing_limit
    clause: Eq. (7.3.1a)
    summary: The bar spacing that keeps cracks within the allowed width.
    note: The text at hand has f_fb for the stress. Example 5 shows that it is the service stress.
    when: type in beams_and_one_way_slabs and at_service and M_a > 0
    gives: s_max_crack
    value: min(1.15 * E_f * crack_width / (f_fs * k_b) - 2.5 * c_c, 0.92 * E_f * crack_width / (f_fs * k_b))
    examples:
      - {given: {<<: *example_5, f_fs: 21.9 ksi}, expect: 1.09 in, source: Example 5}
      - {given: {<<: *example_5, f_fs: 4 ksi}, expect: 26.68 in}
      - {given: {<<: *example_5, M_s: 0 kip-ft}, expect: not_applicable}

  - id: aci440.crack_cover_limit
    clause: Eq. (7.3.1b)
    summary: The spacing limit holds only while the bars are this close to the face.
    note: The text at hand has f_h for the stress. Example 5 shows that it is the service stress.
    when: type in beams_and_one_way_slabs and at_service and M_a > 0
    gives: d_c_max
    value: E_f * crack_width / (2 * f_fs * beta * k_b)
    examples:
      - {given: *example_5, expect: 2.34 in, source: Example 5}

  - id: aci440.crack_spacing
    clause: Eq. (7.3.1a)
    summary: The tension bars of a beam or one-way slab are close enough together to control cracking.
    when: applies(s_max_crack)
    check: crack.spacing
    title: Bar spacing for crack control
    demand: s_bar
    capacity: s_max_crack
    remedy: Use more and smaller bars, or add bars to lower their service stress.
    examples:
      - {given: *example_5, expect: fail, source: Example 5}
      - {given: &five_bars {<<: *example_5, bars: "5 #7"}, expect: pass, source: Example 5}

  - id: aci440.crack_depth
    clause: Eq. (7.3.1b)
    summary: The tension bars are close enough to the face to control cracking.
    when: applies(d_c_max)
    check: crack.cover
    title: Cover for crack control
    demand: d_c
    capacity: d_c_max
    remedy: Add bars to lower their service stress, or reduce the cover toward its minimum.
    examples:
      - {given: *example_5, expect: fail, source: Example 5}
      - {given: *five_bars, expect: pass, source: Example 5}

  - id: aci440.crack_length
    clause: "7.3.1"
    summary: The term of both crack limits, with the width no more than the guide accepts and the bond no better than it assumes.
    when:
      US: applies(s_max_crack) and (crack_width > 0.028 in or given(k_b) and k_b < 1.4)
      SI: applies(s_max_crack) and (crack_width > 0.7 mm or given(k_b) and k_b < 1.4)
    gives: crack_length
    value:
      US: E_f * min(crack_width, 0.028 in) / (f_fs * max(k_b, 1.4))
      SI: E_f * min(crack_width, 0.7 mm) / (f_fs * max(k_b, 1.4))
    examples:
      - {given: {<<: *example_5, f_fs: 20 ksi, crack_width: 0.03 in}, expect: 5.8 in}
      - {given: {<<: *example_5, f_fs: 20 ksi, k_b: 1.3}, expect: 5.8 in}
      - {given: {<<: *example_5, k_b: 1.4}, expect: not_applicable}
      - {given: &metric {type: beam, s_max_crack: 1 mm, E_f: 50 GPa, f_fs: 100 MPa, crack_width: 0.75 mm}, units: SI, expect: 250 mm}
      - {given: {<<: *metric, crack_width: 0.7 mm, k_b: 1.3}, units: SI, expect: 250 mm}
      - {given: {<<: *metric, crack_width: 0.7 mm, k_b: 1.4}, units: SI, expect: not_applicable}

  - id: aci440.crack_allowances
    clause: "7.3.1"
    summary: Crack control that rests on cracks wider than 0.028 in., or on a bond coefficient under 1.4, needs the reviewer's consent or test data.
    when: applies(crack_length)
    check: crack.allowances
    title: Crack width and bond coefficient relied on
    require: s_bar <= min(1.15 * crack_length - 2.5 * c_c, 0.92 * crack_length) and d_c <= crack_length / (2 * beta)
    otherwise: review
    remedy: Submit the bond tests or justify the wider cracks, or meet the limits with 0.028 in. and a bond coefficient of 1.4.
    examples:
      - {given: &relied {crack_length: 10 in, c_c: 2 in, s_bar: 6.5 in, d_c: 5 in, beta: 1}, expect: pass}
      - {given: {<<: *relied, s_bar: 6.6 in}, expect: review}
      - {given: {<<: *relied, d_c: 5.1 in}, expect: review}
      - {given: {<<: *relied, c_c: 0.5 in, s_bar: 9.3 in}, expect: review}

  - id: aci440.creep_limit
    clause: Table 7.4.1
    summary: The stress that a bar can sustain without creep rupture, by fiber.
    when: type != "slab_on_ground"
    gives: f_creep_limit
    table:
      by: [fiber]
      rows:
        - [glass, 0.20 * f_fu]
        - [aramid, 0.30 * f_fu]
        - [carbon, 0.55 * f_fu]
    examples:
      - {given: {type: beam, fiber: glass, f_fu: 64 ksi}, expect: 12.8 ksi, source: Example 7}
      - {given: {type: wall, fiber: aramid, f_fu: 100 ksi}, expect: 30 ksi}
      - {given: {type: slab, fiber: carbon, f_fu: 100 ksi}, expect: 55 ksi}

  - id: aci440.creep
    clause: "7.4.1"
    summary: The bar stress under sustained load stays within the creep rupture limit.
    when: type in members_in_bending and at_service and M_a_sus > 0
    check: creep.sustained
    title: Creep rupture
    demand: f_fs_sus
    capacity: f_creep_limit
    remedy: Add bars or deepen the section to lower the sustained stress.
    examples:
      - {given: {<<: *example_7, f_creep_limit: 12.8 ksi}, expect: {status: pass, ratio: 0.738}, source: Example 7}
      - {given: {<<: *example_7, f_creep_limit: 9.4 ksi}, expect: fail}

  - id: aci440.face_fatigue_moment
    clause: "7.4.2"
    summary: The greatest fatigue moment of any case that pulls on this face.
    when: type in beams_and_one_way_slabs and at_service
    gives: M_a_fatigue
    value: max(face_sign * max_over_cases(M_fatigue), face_sign * min_over_cases(M_fatigue), 0)
    examples:
      - {given: &cycled {type: beam, at_service: true, face: top, M_fatigue: -9 kip-ft}, expect: 9 kip-ft}
      - {given: {<<: *cycled, face: bottom}, expect: 0 kip-ft}

  - id: aci440.fatigue_stress
    clause: "7.4.2"
    summary: >-
      The elastic stress under the sustained loads and the peak of a fatigue cycle.
      In an analyzed member the cycle is added to the sustained moment of each section on its face, and is also taken alone.
    when: type in members_in_bending and (given(M_fatigue) or is_an_analyzed_section and known(M_a_fatigue) and M_a_fatigue > 0)
    gives: f_fs_fatigue
    cases:
      - {when: is_an_analyzed_section, value: (M_a_sus + M_a_fatigue) * n_f * (d_t - k * d) / I_cr}
      - {when: not at_service, value: "max(face_sign * M_fatigue, 0) * n_f * (d_t - k * d) / I_cr"}
      - otherwise: max(face_sign * M_sus + face_sign * M_fatigue, M_a_sus) * n_f * (d_t - k * d) / I_cr
    examples:
      - {given: {<<: *example_7, M_fatigue: 10.8 kip-ft}, expect: 14.18 ksi}
      - given: &analyzed {type: beam, span_kind: span, M_a_sus: 60 kip-in, M_a_fatigue: 40 kip-in, n_f: 2, d: 20 in, d_t: 21 in, k: 0.2, I_cr: 1000 in4}
        expect: 3.4 ksi
      - {given: {<<: *analyzed, M_a_fatigue: 0 kip-in}, expect: not_applicable}
      - given: &alone {type: beam, at_service: false, face: top, M_fatigue: -40 kip-in, n_f: 2, d: 20 in, d_t: 21 in, k: 0.2, I_cr: 1000 in4}
        expect: 1.36 ksi
      - {given: {<<: *alone, face: bottom}, expect: 0 ksi}

  - id: aci440.fatigue
    clause: "7.4.2"
    summary: Under fatigue the bar stress stays within the same limit as for creep rupture.
    note: An analysis does not say which zone the cycle acts in, so there an excess is for review.
    when: applies(f_fs_fatigue)
    check: fatigue.stress
    title: Fatigue
    demand: f_fs_fatigue
    capacity: f_creep_limit
    review_if: is_an_analyzed_section and given(zones)
    remedy: Add bars or deepen the section to lower the stress under repeated load.
    examples:
      - {given: {f_fs_fatigue: 12.8 ksi, f_creep_limit: 12.8 ksi}, expect: pass}
      - {given: &over {f_fs_fatigue: 12.9 ksi, f_creep_limit: 12.8 ksi}, expect: fail}
      - {given: {<<: *over, span_kind: span}, expect: fail}
      - {given: {<<: *over, span_kind: span, zones: "bars 5 #8 from 0 ft to 9 ft"}, expect: review}

  - id: aci440.fatigue_on_both_faces
    clause: "7.4.2"
    standing: assumption
    note: The guide does not say where the cycle is taken.
    summary: A load that comes and goes strains every face that the service loads pull on, so each has a fatigue moment.
    when: known(M_a_fatigue) and M_a > 0 and (max_over_cases(M_fatigue) > 0 or min_over_cases(M_fatigue) < 0)
    check: fatigue.faces
    title: Fatigue moment on each face
    require: M_a_fatigue > 0
    otherwise: review
    remedy: Give M_fatigue for each face in a load case of its own, positive for a span and negative for a support or cantilever.
    examples:
      - {given: {<<: *cycled, M_a: 1 kip-ft}, expect: pass}
      - {given: {<<: *cycled, M_a: 1 kip-ft, face: bottom}, expect: review}
      - {given: {<<: *cycled, M_a: 1 kip-ft, M_fatigue: 9 kip-ft}, expect: review}
      - {given: {<<: *cycled, M_a: 0 kip-ft, face: bottom}, expect: not_applicable}
      - {given: {<<: *cycled, M_a: 1 kip-ft, M_fatigue: 0 kip-ft}, expect: not_applicable}

  - id: aci440.fatigue_item
    clause: "7.4.2"
    summary: Confirm that the member is not under fatigue loading. If it is, the design gives M_fatigue and the stress is held to this limit.
    when: type in members_in_bending and not given(M_fatigue) and (not needs_analysis or at_service and is_an_analyzed_section and not known(M_a_fatigue))
    checklist: fatigue.stress
    title: Fatigue
    figures: [f_creep_limit]
    examples:
      - {given: {type: beam}, expect: applies}

  - id: aci440.inner_creep_limit
    clause: Table 7.4.1
    summary: Inner layers of another FRP have the limit of their own fiber.
    when: inner_layers_have_their_own_strength
    gives: f_creep_limit_inner
    table:
      by: [inner_fiber]
      rows:
        - [glass, 0.20 * f_fu_inner]
        - [aramid, 0.30 * f_fu_inner]
        - [carbon, 0.55 * f_fu_inner]
    examples:
      - {given: {inner_fiber: glass, f_fu_inner: 100 ksi}, expect: 20 ksi}
      - {given: {inner_fiber: aramid, f_fu_inner: 100 ksi}, expect: 30 ksi}
      - {given: {inner_fiber: carbon, f_fu_inner: 100 ksi}, expect: 55 ksi}

  - id: aci440.inner_stress
    clause: "7.2.5.1"
    standing: assumption
    note: The inner layers are given the strain of the outermost, which is on the safe side.
    summary: The stress in inner layers of another FRP under sustained and cyclic load.
    when: inner_layers_have_their_own_strength and at_service
    gives: f_fs_inner
    cases:
      - {when: applies(f_fs_fatigue), value: f_fs_fatigue * inner_E_f / E_f}
      - otherwise: f_fs_sus * inner_E_f / E_f
    examples:
      - {given: &mixed {f_fu_inner: 100 ksi, at_service: true, E_f: 6000 ksi, inner_E_f: 18000 ksi, f_fs_sus: 10 ksi, type: beam}, expect: 30 ksi}
      - {given: {<<: *mixed, f_fs_fatigue: 12 ksi}, expect: 36 ksi}

  - id: aci440.inner_creep
    clause: "7.4.1"
    summary: Inner layers of another FRP stay within their own creep rupture limit.
    when: applies(f_fs_inner)
    check: creep.inner_layers
    title: Creep rupture of the inner layers
    demand: f_fs_inner
    capacity: f_creep_limit_inner
    remedy: Add bars or deepen the section to lower the sustained stress.
    examples:
      - {given: {<<: *mixed, inner_fiber: aramid}, expect: pass}
      - {given: {<<: *mixed, inner_fiber: glass}, expect: fail}
