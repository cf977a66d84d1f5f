# yaml-language-server: $schema=../../../rules/schemas/rules.schema.json
# The bar's own properties. Whatever the manual does not say comes from ACI 440.1R and ACI 318.
rules:
  - id: tidebar.fiber
    clause: 2.1
    summary: TideBar is made of glass fiber.
    gives: fiber
    value: glass
    examples:
      - {expect: glass}

  - id: tidebar.strength
    clause: Table 2
    summary: The guaranteed tensile strength is 130 ksi.
    gives: f_fu_star
    value: 130 ksi
    examples:
      - {expect: 130 ksi}

  - id: tidebar.modulus
    clause: Table 2
    summary: The modulus of elasticity is 8000 ksi.
    gives: E_f
    value: 8000 ksi
    examples:
      - {expect: 8000 ksi}

  - id: tidebar.sizes
    clause: Table 1
    summary: TideBar comes in No. 4 and No. 5.
    gives: bar_sizes
    sizes:
      US: {4: [0.5 in, 0.20 in2], 5: [0.625 in, 0.31 in2]}
      SI: {13: [12.7 mm, 129 mm2], 16: [15.9 mm, 199 mm2]}
    examples:
      - {expect: {4: [0.5 in, 0.20 in2], 5: [0.625 in, 0.31 in2]}}
      - {units: SI, expect: {13: [12.7 mm, 129 mm2], 16: [15.9 mm, 199 mm2]}}

coverage:
  - {section: "1", title: About the company, informative: It sets no limit.}
  - {section: "2", title: The bar, rules: [tidebar.fiber, tidebar.sizes, tidebar.strength, tidebar.modulus]}
  - {section: "3", title: Storage, rules: [tidebar.sunlight_limit, tidebar.sunlight]}
