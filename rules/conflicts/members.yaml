# yaml-language-server: $schema=../schemas/rules.schema.json
conflict_notes:
  - quantity: s_max_vertical
    title: Spacing of vertical bars in walls
    says:
      gatorbar: Allows three times the wall's thickness, up to 12 in.
      4eq: Allows three times the wall's thickness, up to 18 in., which is the limit for steel.
    why: Wider spacing means wider cracks. Each limit belongs to its own product, so a wall drawn for one bar may not comply if the other is supplied.
    ask: Which product will be installed? If substitution is allowed, are the bars at 12 in. or closer?

  - quantity: s_max_horizontal
    title: Spacing of horizontal bars in walls
    says:
      gatorbar: Allows three times the wall's thickness, up to 12 in.
      4eq: Gives no limit, which leaves ACI 318's of three times the thickness, up to 18 in.
    why: Horizontal bars hold shrinkage cracks closed and carry shear along the wall. A wall drawn for one product may not comply with the other.
    ask: Which product will be installed? If substitution is allowed, are the bars at 12 in. or closer?

  - quantity: wall.precast_spacing
    title: Spacing of bars in precast walls
    says:
      gatorbar: Limits spacing in cast-in-place walls only, to 12 in. A precast wall within that limit is accepted.
      4eq: Does the same, at 18 in.
    why: Neither manual says how far apart the bars of a precast or tilt-up panel may be, and their limits for other walls differ.
    ask: Which product will be installed, and what spacing does ACI 318 allow for this panel?

  - quantity: h_min
    title: Minimum thickness of walls
    says:
      gatorbar: Applies its minimum for bearing walls only to those designed by the simplified method, and its 7.5 in. for basement and foundation walls always.
      4eq: Has the same table with the footnote on the other row, so the bearing minimum always applies and the 7.5 in. only with the simplified method.
    why: A thin wall can be acceptable under one manual and need a stability analysis under the other.
    ask: Was the wall designed by the simplified method? If it is thinner than the table, where is the analysis of its strength and stability?

  - quantity: wall.ties
    title: Ties round heavy vertical bars in walls
    says:
      gatorbar: Requires ties once the vertical bars exceed one percent of the wall's area.
      4eq: Follows ACI 318, which may require them only where the bars are also needed in compression. Their lack is referred for review.
    why: Bars that are not held can buckle outward and split the wall's face.
    ask: Can the vertical bars be kept to one percent, or tied?

  - quantity: phi
    title: Safety factor for bending in walls
    says:
      gatorbar: Chooses the factor, from 0.55 to 0.65, by how near the bars are to breaking.
      4eq: Gives no factor for walls. The same choice by strain is assumed.
      aci440: Chooses between the same two values by the amount of reinforcement.
    why: The two agree for light and for heavy reinforcement. In between, the design strengths differ by up to about 3 percent.
    ask: Does the wall still carry its moment with the lower factor?

  - quantity: phi_c
    title: Safety factor for columns with spirals
    says:
      gatorbar: Its own table in 5.4.4.2 gives 0.65. Section 5.4.5.1 points to ACI 318, which gives 0.75 with a spiral.
      4eq: Gives no factor for columns. 0.65 is assumed.
    why: The higher factor rewards the toughness of a steel spiral, and adds 15 percent to the column's strength on paper. The manual offers no evidence that a glass spiral earns it.
    ask: Which factor did the design use, and does the column work at 0.65?

  - quantity: column.ratio
    title: Amount of longitudinal bars in columns
    says:
      gatorbar: Requires from 1 to 8 percent of the column's area.
      4eq: Sets no limit of its own. A column outside the same range, which comes from ACI 318, is referred for review.
    why: The bars give a column strength against bending that the design did not foresee, and too many leave no room for the concrete.
    ask: Can the bars be brought within the range? If not, what justifies the departure?

  - quantity: column.bar_count
    title: Number of longitudinal bars in columns
    says:
      gatorbar: Requires four bars inside ties and six inside a spiral.
      4eq: Sets no limit of its own. A column with fewer, which ACI 318 would not allow, is referred for review.
    why: With too few bars, a column's strength depends on which way it happens to bend.
    ask: Can bars be added?

  - quantity: l_sc
    title: Length of compression laps in columns
    says:
      gatorbar: Shortens the lap by 17 percent inside close ties and by 25 percent inside a spiral, but never below 12 in.
      4eq: Says that two reductions are allowed and then leaves them out.
    why: For either product's own bar the 12 in. minimum governs in ordinary concrete, so the difference arises only with larger bars or weak concrete.
    ask: Does the lap rely on a reduction, and do the ties or the spiral run along the whole of it?

  - quantity: cover_min
    title: Concrete cover in metric designs
    says:
      gatorbar: Gives cover for columns and walls in inches only, which convert to 76.2, 38.1 and 19.1 mm.
      aci318: Rounds the same covers to 75, 40 and 20 mm, and asks for more over bars or ties larger than No. 5 in the weather.
    why: The differences are 2 mm or less for either product's bars, which is within the tolerance of placing them. They matter only to the letter of the documents.
    ask: Can the drawings call for the larger of the two covers?

  - quantity: A_f_min
    title: Minimum bars in 4EQ beams
    says:
      4eq: Section 4.4.1 adopts ACI's minimum. Section 4.8 reprints it with 300 in place of 330.
      aci440: Uses 330.
    why: The minimum keeps a beam from breaking as soon as it cracks. The reprint allows up to 9 percent less, in concrete under about 4,500 psi.
    ask: Does the beam meet the minimum as ACI prints it?

  - quantity: l_d
    title: Length needed to anchor a bar
    says:
      gatorbar: In walls, adds 30 percent for bars with deep concrete cast below them, and never allows under 20 bar diameters or 12 in.
      4eq: Adds the same 30 percent. Its printed formula also multiplies by the bar diameter twice, which more than halves the length. That misprint is not followed.
      aci440: Adds somewhat more than 50 percent for such bars. Its formula has no least length, though it advises 20 bar diameters.
    why: Water and air collect under bars near the top of a pour and weaken their grip. Where bars are lightly stressed, only the least length differs. A bar that is too short pulls out before it reaches its strength.
    ask: Which formula gave the lengths on the drawings, and is there room for the longer one?

  - quantity: l_st
    title: Length of lap splices in columns and walls
    says:
      gatorbar: Allows a lap of one anchorage length where the bars are lightly stressed and no more than half are spliced at one place. No lap is under 12 in.
      aci440: Asks for 1.3 anchorage lengths in every lap, which for lightly stressed bars can be under 12 in.
    why: Few laps of FRP bars have been tested, and a lap that is too short splits the concrete suddenly.
    ask: Can every lap be made 1.3 times the anchorage length, and at least 12 in.?

  - quantity: footing.prescriptive
    title: GatorBar in place of steel in light-frame footings
    says:
      gatorbar: Section 5.1.1 requires every footing to be designed to ACI 440.1R. Section 5.6 lets No. 3 GatorBar replace No. 4 steel in prescriptive footings, with no calculation.
    why: The No. 3 bar is stronger than the steel it replaces but only about an eighth as stiff, so cracks open much wider. The manual says that little data lies behind the swap.
    ask: Is this a prescriptive footing for light-frame construction, and does the department accept the swap? If not, where are the calculations?

  - quantity: s_max_ground
    title: Spacing of bars in slabs on the ground
    says:
      gatorbar: Adopts ACI's formula, which gives 19.9 in. for No. 3 bars in a 6 in. slab with joints 10 ft apart. It then recommends up to 24 in. from field experience.
    why: The bars keep shrinkage cracks tight. The recommendation takes no account of the distance between joints, so only the formula is checked.
    ask: Does the spacing meet the formula? If not, can the joints be closer, or will the owner accept wider cracks?
