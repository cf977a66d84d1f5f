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

  - id: tidebar.sizes
    clause: Table 1
    summary: TideBar comes in No. 4 and No. 5. The smaller bar is the stronger.
    gives: bar_sizes
    sizes:                      # designation: [diameter, area, guaranteed strength, modulus]
      US:
        4: [0.5 in, 0.20 in2, 140 ksi, 8200 ksi]
        5: [0.625 in, 0.31 in2, 130 ksi, 8000 ksi]
      SI:
        13: [12.7 mm, 129 mm2, 965 MPa, 56.5 GPa]
        16: [15.9 mm, 199 mm2, 896 MPa, 55.2 GPa]
    examples:
      - {expect: {4: [12.7 mm, 129 mm2, 965 MPa, 56.5 GPa], 5: [15.9 mm, 199.5 mm2, 896 MPa, 55.2 GPa]}}
      - {units: SI, expect: {13: [0.5 in, 0.20 in2, 140 ksi, 8200 ksi], 16: [0.625 in, 0.309 in2, 130 ksi, 8000 ksi]}}

  - id: tidebar.bent_sizes
    clause: Table 2
    summary: Stirrups and ties are made in No. 4 only, by another process that leaves them weaker.
    gives: bent_bar_sizes
    sizes:
      US: {4: [0.5 in, 0.20 in2, 110 ksi, 7000 ksi]}
      SI: {13: [12.7 mm, 129 mm2, 758 MPa, 48.3 GPa]}
    examples:
      - {expect: {4: [12.7 mm, 129 mm2, 758 MPa, 48.3 GPa]}}
      - {units: SI, expect: {13: [0.5 in, 0.20 in2, 110 ksi, 7000 ksi]}}

coverage:
  - {section: "1", title: About the company, informative: It sets no limit.}
  - {section: "2", title: The bar, rules: [tidebar.fiber, tidebar.sizes, tidebar.bent_sizes]}
  - {section: "3", title: Storage, rules: [tidebar.sunlight_limit, tidebar.sunlight]}
