# yaml-language-server: $schema=../schemas/rules.schema.json
quantities:
  E_s: {label: Modulus of steel, symbol: E_s, dimension: stress}

rules:
  - id: aci318.standard_sizes
    clause: Notes, Table A.2
    summary: Nominal diameters and areas of standard bars, by inch-pound or metric designation.
    note: The notes list No. 3 to No. 18. No. 2, which is made in FRP, and the metric designations follow ACI 440.6 and ASTM A615M.
    gives: standard_sizes
    sizes:
      US:
        {2: [0.25 in, 0.05 in2], 3: [0.375 in, 0.11 in2], 4: [0.5 in, 0.20 in2], 5: [0.625 in, 0.31 in2], 6: [0.75 in, 0.44 in2],
         7: [0.875 in, 0.60 in2], 8: [1.0 in, 0.79 in2], 9: [1.128 in, 1.00 in2], 10: [1.27 in, 1.27 in2], 11: [1.41 in, 1.56 in2],
         14: [1.693 in, 2.25 in2], 18: [2.257 in, 4.00 in2]}
      SI:
        {6: [6.4 mm, 32 mm2], 10: [9.5 mm, 71 mm2], 13: [12.7 mm, 129 mm2], 16: [15.9 mm, 199 mm2], 19: [19.1 mm, 284 mm2],
         22: [22.2 mm, 387 mm2], 25: [25.4 mm, 510 mm2], 29: [28.7 mm, 645 mm2], 32: [32.3 mm, 819 mm2], 36: [35.8 mm, 1006 mm2],
         43: [43.0 mm, 1452 mm2], 57: [57.3 mm, 2581 mm2]}
      any_diameter: true
    examples:
      - within: 1 %
        expect: # the metric columns of the same table
          {2: [6.35 mm, 32 mm2], 3: [9.52 mm, 71 mm2], 4: [12.7 mm, 129 mm2], 5: [15.88 mm, 200 mm2], 6: [19.05 mm, 284 mm2],
           7: [22.22 mm, 387 mm2], 8: [25.4 mm, 510 mm2], 9: [28.65 mm, 645 mm2], 10: [32.26 mm, 819 mm2], 11: [35.81 mm, 1006 mm2],
           14: [43 mm, 1452 mm2], 18: [57.33 mm, 2581 mm2]}
      - units: SI
        within: 1 %
        expect:
          {6: [0.25 in, 0.05 in2], 10: [0.375 in, 0.11 in2], 13: [0.5 in, 0.20 in2], 16: [0.625 in, 0.31 in2], 19: [0.75 in, 0.44 in2],
           22: [0.875 in, 0.60 in2], 25: [1.0 in, 0.79 in2], 29: [1.128 in, 1.00 in2], 32: [1.27 in, 1.27 in2], 36: [1.41 in, 1.56 in2],
           43: [1.693 in, 2.25 in2], 57: [2.257 in, 4.00 in2]}

  - id: aci318.bar_sizes
    clause: Notes, Table A.2
    summary: Steel and generic bars come in the standard sizes. A named product has its manual's table.
    when: product in ["generic", "steel"]
    gives: bar_sizes
    value: standard_sizes
    examples:
      - {given: {product: generic}, expect: {8: [1 in, 0.79 in2]}}

  - id: aci318.usual_bar_sizes
    clause: Notes, Table A.2
    summary: A product whose manual has no table of sizes is taken to come in the standard sizes.
    when: product not in ["generic", "steel"]
    gives: bar_sizes
    default: true
    value: standard_sizes
    examples:
      - {given: {product: gatorbar}, expect: {8: [1 in, 0.79 in2]}}
      - {given: {product: generic}, expect: not_applicable}

  - id: aci318.normal_weight
    clause: Notes, Slab Analysis
    summary: Concrete that is not called lightweight weighs 150 pcf.
    when: not given(concrete) or concrete == "normalweight"
    gives: unit_weight
    default: true
    value: {US: 150 pcf, SI: 24 kN_per_m3}
    examples:
      - {expect: 150 pcf}
      - {units: SI, expect: 24 kN/m3}
      - {given: {concrete: sand_lightweight}, expect: not_applicable}

  - id: aci318.lightweight_factor
    clause: Table 25.4.2.4
    standing: by_reference
    note: The notes give 0.75 and 1.0. The 0.85 for sand-lightweight concrete and the 135 pcf boundary are ACI 318's.
    summary: Lightweight concrete is weaker in tension. Concrete under 135 pcf is all-lightweight unless the design says sand-lightweight.
    gives: lambda_c
    cases:
      - {when: given(concrete) and concrete == "sand_lightweight", value: 0.85}
      - {when: given(concrete) and concrete == "all_lightweight", value: 0.75}
      - {when: unit_weight < 135 pcf, value: 0.75}
      - otherwise: 1.0
    examples:
      - {given: {concrete: sand_lightweight}, expect: 0.85}
      - {given: {concrete: all_lightweight}, expect: 0.75}
      - {given: {unit_weight: 134 pcf}, expect: 0.75}
      - {given: {unit_weight: 135 pcf}, expect: 1.0}

  - id: aci318.concrete_modulus
    clause: "19.2.2.1"
    standing: by_reference
    note: The guide's examples use the inch-pound form for normalweight concrete. The SI form and those for lightweight concrete are ACI 318's.
    summary: The modulus of concrete grows with the root of its strength, and for lightweight concrete with its weight.
    gives: E_c
    cases:
      - when: lambda_c < 1
        value:
          US: 33 * (unit_weight / (1 pcf))^1.5 * sqrt_psi(f_c)
          SI: 0.043 * (unit_weight / (0.00981 kN_per_m3))^1.5 * sqrt_MPa(f_c)
      - otherwise: {US: 57000 * sqrt_psi(f_c), SI: 4700 * sqrt_MPa(f_c)}
    examples:
      - {given: {f_c: 4000 psi}, expect: 3605 ksi, source: ACI 440.1R Example 5}
      - {given: {f_c: 25 MPa}, units: SI, expect: 23500 MPa}
      - {given: {f_c: 3600 psi, unit_weight: 100 pcf}, expect: 1980 ksi}
      - {given: {f_c: 25 MPa, unit_weight: 15.696 kN/m3}, units: SI, expect: 13760 MPa}

  - id: aci318.stress_block_factor
    clause: Notes, Stress Block
    summary: The stress block is 0.85 of the compression zone up to 4000 psi, and 0.05 less for each further 1000 psi, down to 0.65.
    note: The SI form is ACI 318M's.
    gives: beta_1
    value:
      US: max(0.65, min(0.85, 0.85 - 0.05 * (f_c - 4000 psi) / (1000 psi)))
      SI: max(0.65, min(0.85, 0.85 - 0.05 * (f_c - 28 MPa) / (7 MPa)))
    examples:
      - {given: {f_c: 3000 psi}, expect: 0.85}
      - {given: {f_c: 6000 psi}, expect: 0.75}
      - {given: {f_c: 9000 psi}, expect: 0.65}
      - {given: {f_c: 21 MPa}, units: SI, expect: 0.85}
      - {given: {f_c: 42 MPa}, units: SI, expect: 0.75}
      - {given: {f_c: 70 MPa}, units: SI, expect: 0.65}

  - id: aci318.crushing_strain
    clause: Notes, Strength Measurement
    summary: Concrete crushes at a strain of 0.003.
    gives: epsilon_cu
    value: 0.003
    examples:
      - {expect: 0.003}

  - id: aci318.steel_modulus
    clause: Notes, Balance Condition
    summary: The modulus of reinforcing steel. The shrinkage ratio for FRP bars uses it too.
    when: product == "steel" or type in slabs_and_footings
    gives: E_s
    value: {US: 29000 ksi, SI: 200000 MPa}
    examples:
      - {given: {type: slab}, expect: 29000 ksi}
      - {given: {type: beam, product: steel}, units: SI, expect: 200 GPa}

  - id: aci318.aggregate
    clause: "25.2.1"
    summary: The largest aggregate is 3/4 in. unless the design says otherwise.
    gives: aggregate_size
    default: true
    value: {US: 0.75 in, SI: 19 mm}
    examples:
      - {expect: 0.75 in}
      - {units: SI, expect: 19 mm}
