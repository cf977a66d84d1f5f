# yaml-language-server: $schema=../schemas/rules.schema.json
# Chapter 6
conditions:
  product_rates_its_stirrups: applies(stirrup_f_fu_star)
  product_gives_its_stirrups_a_modulus: applies(stirrup_E_f)

rules:
  - id: aci440.environmental_factor
    clause: Table 6.2
    summary: Long exposure weakens a bar, by an amount that depends on its fiber and on whether the concrete meets earth or weather.
    gives: C_E
    table:
      by: [fiber, exposure]
      rows:
        - [carbon, interior, 1.0]
        - [glass, interior, 0.8]
        - [aramid, interior, 0.9]
        - [carbon, [exterior, earth], 0.9]
        - [glass, [exterior, earth], 0.7]
        - [aramid, [exterior, earth], 0.8]
    examples:
      - {given: {fiber: carbon, exposure: interior}, expect: 1.0}
      - {given: {fiber: glass, exposure: interior}, expect: 0.8, source: Example 1}
      - {given: {fiber: aramid, exposure: interior}, expect: 0.9}
      - {given: {fiber: carbon, exposure: earth}, expect: 0.9}
      - {given: {fiber: glass, exposure: exterior}, expect: 0.7}
      - {given: {fiber: aramid, exposure: earth}, expect: 0.8}

  - id: aci440.design_strength
    clause: Eq. (6.2a)
    summary: The design tensile strength is the guaranteed strength reduced for exposure.
    gives: f_fu
    value: C_E * f_fu_star
    examples:
      - {given: {C_E: 0.8, f_fu_star: 80 ksi}, expect: 64 ksi, source: Example 1}

  - id: aci440.rupture_strain
    clause: Eq. (6.2b)
    summary: The bar is elastic to rupture, so its design rupture strain is the design strength over the modulus.
    note: The equation reduces the guaranteed strain by C_E. Every worked example takes f_fu / E_f, which is the same for a linear bar.
    gives: epsilon_fu
    value: f_fu / E_f
    examples:
      - {given: {f_fu: 72 ksi, E_f: 6000 ksi}, expect: 0.012, source: Example 2}

  - id: aci440.crushing_strain
    clause: "7.1.2"
    summary: Concrete crushes at a strain of 0.003.
    gives: epsilon_cu
    value: 0.003
    examples:
      - {expect: 0.003}

  - id: aci440.modular_ratio
    clause: "7.3.2.2"
    summary: The stiffness of the bar relative to the concrete.
    gives: n_f
    value: E_f / E_c
    examples:
      - {given: {E_f: 5800 ksi, f_c: 4000 psi}, expect: 1.609, source: Example 5}

  - id: aci440.other_stirrups
    clause: "8.2"
    summary: Shear bars are of the main bars' material unless the design gives them properties of their own, or they are of another fiber.
    when: not is_none(shear_bars)
    gives: has_other_stirrups
    value: applies(stirrup_fiber) or given(stirrup_f_fu_star) or given(stirrup_E_f)
    examples:
      - {given: {shear_bars: "#4"}, expect: false}
      - {given: {shear_bars: "#4", stirrup_E_f: 7000 ksi}, expect: true}

  - id: aci440.stirrup_environmental_factor
    clause: Table 6.2
    summary: Shear bars of another FRP take the reduction for their own fiber.
    when: not is_none(shear_bars) and has_other_stirrups
    gives: C_E_stirrups
    table:
      by: [stirrup_fiber, exposure]
      rows: &by_fiber
        - [carbon, interior, 1.0]
        - [glass, interior, 0.8]
        - [aramid, interior, 0.9]
        - [carbon, [exterior, earth], 0.9]
        - [glass, [exterior, earth], 0.7]
        - [aramid, [exterior, earth], 0.8]
    examples:
      - {given: {shear_bars: "#4", stirrup_fiber: carbon, exposure: interior}, expect: 1.0}
      - {given: {shear_bars: "#4", stirrup_fiber: glass, exposure: interior}, expect: 0.8}
      - {given: {shear_bars: "#4", stirrup_fiber: aramid, exposure: interior}, expect: 0.9}
      - {given: {shear_bars: "#4", stirrup_fiber: carbon, exposure: exterior}, expect: 0.9}
      - {given: {shear_bars: "#4", stirrup_fiber: glass, exposure: earth}, expect: 0.7}
      - {given: {shear_bars: "#4", stirrup_fiber: aramid, exposure: exterior}, expect: 0.8}

  - id: aci440.stirrup_strength
    clause: Eq. (6.2a)
    summary: The design strength of the straight part of a shear bar.
    when: not is_none(shear_bars)
    gives: f_fuv
    cases:
      - {when: has_other_stirrups, value: C_E_stirrups * stirrup_f_fu_star}
      - {when: product_rates_its_stirrups, value: C_E * stirrup_f_fu_star}
      - otherwise: f_fu
    examples:
      - {given: {shear_bars: "#4", has_other_stirrups: false, C_E: 0.8, stirrup_f_fu_star: 70 ksi}, expect: 56 ksi}
      - {given: {shear_bars: "#4", f_fu: 64 ksi}, expect: 64 ksi}
      - {given: {shear_bars: "#4", C_E_stirrups: 0.8, stirrup_f_fu_star: 100 ksi}, expect: 80 ksi, source: Example 8}

  - id: aci440.stirrup_modulus
    clause: "6.2"
    summary: The modulus of a shear bar is the manufacturer's mean value, with no reduction.
    when: not is_none(shear_bars)
    gives: E_fv
    cases:
      - {when: has_other_stirrups or product_gives_its_stirrups_a_modulus, value: stirrup_E_f}
      - otherwise: E_f
    examples:
      - {given: {shear_bars: "#4", E_f: 6000 ksi}, expect: 6000 ksi}
      - {given: {shear_bars: "#4", E_f: 6000 ksi, stirrup_E_f: 7000 ksi}, expect: 7000 ksi}
      - {given: {shear_bars: "#4", E_f: 6000 ksi, stirrup_fiber: carbon}, expect: {missing: [stirrup_E_f]}}

  - id: aci440.usual_bend_ratio
    clause: "8.3"
    summary: Shear bars are bent to the least recommended radius, three bar diameters, unless the design says otherwise.
    when: not is_none(shear_bars)
    gives: stirrup_bend_ratio
    default: true
    value: 3
    examples:
      - {given: {shear_bars: "#4"}, expect: 3}

  - id: aci440.bend_strength
    clause: Eq. (6.2.1)
    summary: A bar is weaker at a bend, the more so the tighter the bend.
    when: not is_none(shear_bars)
    gives: f_fb
    value: min((0.05 * stirrup_bend_ratio + 0.3) * f_fuv, f_fuv)
    examples:
      - {given: {shear_bars: "#4", f_fu: 80 ksi, stirrup_bend_ratio: 4}, expect: 40 ksi, source: Example 8}
      - {given: {shear_bars: "#4", f_fu: 80 ksi, stirrup_bend_ratio: 20}, expect: 80 ksi}

  - id: aci440.other_inner_layers
    clause: "7.2.5.1"
    summary: Inner layers are of the outermost layer's product unless the design gives them properties of their own.
    when: is_layered
    gives: has_other_inner_layers
    value: given(inner_fiber) or given(inner_f_fu_star) or given(inner_E_f)
    examples:
      - {given: {is_layered: true}, expect: false}
      - {given: {is_layered: true, inner_E_f: 7000 ksi}, expect: true}

  - id: aci440.inner_environmental_factor
    clause: Table 6.2
    summary: Inner layers of another FRP take the reduction for their own fiber.
    when: is_layered and has_other_inner_layers
    gives: C_E_inner
    table: {by: [inner_fiber, exposure], rows: *by_fiber}
    examples:
      - {given: {is_layered: true, inner_fiber: carbon, exposure: interior}, expect: 1.0}
      - {given: {is_layered: true, inner_fiber: glass, exposure: interior}, expect: 0.8}
      - {given: {is_layered: true, inner_fiber: aramid, exposure: interior}, expect: 0.9}
      - {given: {is_layered: true, inner_fiber: carbon, exposure: exterior}, expect: 0.9}
      - {given: {is_layered: true, inner_fiber: glass, exposure: earth}, expect: 0.7}
      - {given: {is_layered: true, inner_fiber: aramid, exposure: exterior}, expect: 0.8}

  - id: aci440.inner_factor_of_one_product
    clause: Table 6.2
    summary: Inner layers that are another size of the same product take the same reduction.
    when: is_layered and applies(inner_f_fu_star) and not has_other_inner_layers
    gives: C_E_inner
    value: C_E
    examples:
      - {given: {is_layered: true, C_E: 0.7, has_other_inner_layers: false, inner_f_fu_star: 100 ksi}, expect: 0.7}
      - {given: {is_layered: true, C_E: 0.7, inner_f_fu_star: 100 ksi}, expect: not_applicable}

  - id: aci440.inner_strength
    clause: Eq. (6.2a)
    summary: The design strength of inner layers of another FRP.
    when: layers_are_of_different_frp
    gives: f_fu_inner
    value: C_E_inner * inner_f_fu_star
    examples:
      - {given: {C_E_inner: 0.9, inner_f_fu_star: 200 ksi}, expect: 180 ksi}

  - id: aci440.temperature
    clause: "6.2"
    summary: FRP bars are not used where the service temperature is above the glass transition temperature of their resin.
    when: given(service_temperature)
    check: material.temperature
    title: Service temperature
    require: service_temperature <= T_g
    remedy: Use a bar whose resin has a higher glass transition temperature, or protect the member from the heat.
    examples:
      - {given: {service_temperature: 212 degF, T_g: 212 degF}, expect: pass}
      - {given: {service_temperature: 101 degC, T_g: 212 degF}, expect: fail}
      - {given: {service_temperature: 100 degF}, expect: {missing: [T_g]}}

  - id: aci440.temperature_item
    clause: "6.2"
    summary: Confirm that the service temperature stays at or below the resin's glass transition temperature. Fire resistance is a separate question.
    when: not given(service_temperature)
    checklist: material.temperature
    title: Service temperature
    figures: [T_g]
    examples:
      - {expect: applies}
      - {given: {service_temperature: 100 degF}, expect: not_applicable}

  - id: aci440.bar_properties_item
    clause: "6.2"
    summary: >-
      Confirm the guaranteed strength and the modulus against the manufacturer's test reports for each bar size used,
      and that the bars are deformed or coated for bond. Smooth bars and grids are not covered.
    when: product == "generic"
    checklist: material.test_reports
    title: Properties of a generic bar
    figures: [f_fu_star, E_f]
    examples:
      - {expect: applies}

quantities:
  C_E_stirrups: {label: Environmental factor of the shear bars, symbol: "C_E,v", dimension: number}
  has_other_inner_layers: {label: Inner layers are of another product, dimension: flag}
  transverse_f_fu_star: {label: Guaranteed strength of the transverse bars, symbol: "f_fu,t^*", dimension: stress, property: true}
  transverse_E_f: {label: Modulus of the transverse bars, symbol: "E_f,t", dimension: stress, property: true}
  C_E_inner: {label: Environmental factor of the inner layers, symbol: "C_E,2", dimension: number}
  f_fu_inner: {label: Design tensile strength of the inner layers, symbol: "f_fu,2", dimension: stress}
  inner_fiber: {label: Fiber of the inner layers, dimension: choice, input: true, for: [beam, slab], choices: [glass, aramid, carbon, basalt], help: "Only where the layers after the outermost are of another FRP, with inner_f_fu_star and inner_E_f."}
  inner_f_fu_star: {label: Guaranteed strength of the inner layers, symbol: "f_fu,2^*", dimension: stress, input: true, for: [beam, slab], range: [20 ksi, 700 ksi], help: Only where the layers after the outermost are of another FRP.}
  inner_E_f: {label: Modulus of inner layers of another FRP, symbol: "E_f,2", dimension: stress, input: true, for: [beam, slab], range: [2000 ksi, 100000 ksi], help: Only where the layers after the outermost are of another FRP.}
