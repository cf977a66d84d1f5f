# A reviewer's decisions on building.yaml.
#   frpcheck check examples/building.yaml --decisions examples/decisions.yaml -o report.pdf
format: 1
rulings:
  - {quantity: C_E, use: aci440, by: Building department, reason: Table 6.2 applies to every member.}
waivers:
  - {check: wall.vertical_ratio, members: [W2], by: Building department, reason: The analysis on sheet S-4 shows adequate strength.}
