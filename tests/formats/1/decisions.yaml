format: 1
rulings:
  - {quantity: C_E, use: aci440, clause: Table 6.2, members: [B1], by: Building department, reason: The table applies.}
waivers:
  - {check: development.length, members: [B1], by: Building department, reason: Shown on the drawings.}
