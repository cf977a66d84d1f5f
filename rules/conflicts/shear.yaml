# yaml-language-server: $schema=../schemas/rules.schema.json
conflict_notes:
  - quantity: V_c
    title: Shear carried by the concrete of columns and walls
    says:
      gatorbar: For columns, and walls loaded along their length, uses ACI's formula with a minimum value and a reduction for size. Across a wall it points to ACI 318, which was written for steel bars.
      4eq: Points to ACI 318 for walls, in both directions.
      aci440: Scales the strength to the stiffness of the bars, with no minimum. That can be a fifth of the value for steel.
    why: FRP bars stretch more than steel, so cracks open wider and the concrete passes less shear across them. A shear failure is sudden.
    ask: Does the member carry its shear by ACI 440.1R? If it relies on the value for steel bars, what tests with this bar support that?

  - quantity: f_fv
    title: Stress allowed in ties and horizontal wall bars
    says:
      gatorbar: Lets them stretch 0.5 percent in columns and walls.
      4eq: Lets horizontal wall bars stretch 0.5 percent in section 4.6.2. Its list of symbols and its list of equations give 0.4 percent.
      aci440: Lets them stretch 0.4 percent. All three also stop at the bar's strength at a bend.
    why: The limit keeps shear cracks narrow enough for the concrete to go on carrying its share. The higher figure credits the same bars with a quarter more strength.
    ask: Does the member carry its shear with the bars held to 0.4 percent?

  - quantity: lambda_s
    title: Reduction of shear strength for size
    says:
      gatorbar: Prints the formula in two ways. The one for columns, in 5.3.5.3, puts the square root in another place and gives up to 41 percent more than the one for walls, in 5.4.5.4.
    why: Deep members with few shear bars fail at a lower stress than shallow ones. The difference vanishes once the minimum shear bars are provided.
    ask: Can the minimum shear bars be provided? If not, does the member work with the smaller of the two factors?

  - quantity: V_n_max
    title: Ceiling on the shear in a column or wall
    says:
      gatorbar: Limits the total shear stress in columns and walls to a fifth of the concrete's strength.
      4eq: Sets the same limit for walls.
      aci440: Limits the part that the bars carry. For ordinary concrete the total comes out 20 to 40 percent lower.
    why: Past the ceiling the concrete crushes or cracks widely between the bars, and adding bars does not help.
    ask: Is the shear above ACI's ceiling? If so, can the member be made thicker?

  - quantity: A_fv_min
    title: Minimum ties for shear in columns
    says:
      gatorbar: Raises the minimum with the concrete's strength, above about 4,400 psi.
      4eq: Does the same.
      aci440: Uses one minimum for all concrete.
    why: Stronger concrete releases more force when it cracks, and the ties must catch it. The minimum also depends on the stress allowed in the ties, on which the documents differ too.
    ask: Do the ties meet the larger of the minimums?

  - quantity: s_max_stirrups
    title: Spacing of ties that carry shear in columns
    says:
      gatorbar: Allows a quarter of the effective depth, up to 12 in.
      4eq: Gives that limit, and in the next sentence twice as much.
      aci440: Allows half the effective depth, up to 24 in.
    why: A shear crack that passes between two ties is held by neither. The tighter limit doubles the number of ties.
    ask: Which spacing was used, and can the ties be placed at the tighter one?

  - quantity: v_c_punch
    title: Punching of a column through a slab or footing
    says:
      gatorbar: Section 5.1.1 adopts ACI's formula. Section 5.3.5.3 gives another, with a minimum value and a reduction for depth.
      aci440: Scales the strength to the stiffness of the bars, with no minimum.
    why: In a lightly reinforced slab the minimum can double the strength on paper. Punching gives no warning and can bring down a floor.
    ask: Does the slab or footing work by ACI's formula, without the minimum value?
