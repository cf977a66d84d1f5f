# yaml-language-server: $schema=../schemas/rules.schema.json
# Where the documents disagree about the bar itself. These notes only explain: the engine finds each conflict from the rules.
conflict_notes:
  - quantity: C_E
    title: Allowance for aging of the bars in walls
    says:
      gatorbar: Lets a wall count on 85 percent of the bar's guaranteed strength, indoors or out. Its other members use ACI's figures.
      aci440: Counts on 80 percent for glass bars indoors, and 70 percent where the concrete meets earth or weather.
      4eq: Uses ACI's figures for every member.
    why: Glass bars weaken over the years in damp concrete. The higher figure makes a lightly reinforced exterior wall about a fifth stronger on paper, with no change to the wall.
    ask: Which figure did the design use? If it needs 85 percent, does the current evaluation report support that for this exposure?

  - quantity: f_fu_star
    title: Guaranteed strength of the 4EQ bar
    says:
      4eq: Table 1 states 181.1 ksi. Section 4.1 defines the strength as the guaranteed load over the bar's area, and the same table's 18.1 kips on 0.160 square inches is 113.1 ksi.
    why: The stated strength is 60 percent more than the manual's own guaranteed load supports. Bending strength, minimum bars and the long-term stress limit all rest on it.
    ask: Can the manufacturer's test certificate show that one bar carries 29 kips, as 181.1 ksi implies? If not, does the design work at 113.1 ksi?

  - quantity: f_creep_limit
    title: Stress that a bar may carry permanently
    says:
      gatorbar: Allows 30 percent of the guaranteed strength.
      4eq: Allows 30 percent of the guaranteed strength.
      aci440: Allows glass bars 20 percent of the strength left after aging, which is about half as much.
    why: A glass bar held at high stress for years can break without warning, well below its tested strength.
    ask: What is the bar stress under permanent load? If it is above ACI's limit, are there long-term tests of this bar that support the manual's?

  - quantity: scope.mechanical_splices
    title: Couplers between GatorBar bars
    says:
      gatorbar: Section 3.0 prohibits mechanical splices. Section 5.4.7.1 allows them in walls if they develop 125 percent of the bar's design strength and cannot corrode.
    why: A coupler grips the soft surface of the bar and can crush it or slip before the bar reaches its strength.
    ask: Can the bars be lapped instead? If not, is there a test report for this coupler on this bar, and the manufacturer's written consent?

  - quantity: scope.bent_bars
    title: Stirrups and ties bent from the product
    says:
      4eq: Sections 4.4.2, 4.5.1 and 4.6.2 put stirrups, ties and other bent bars outside the manual. Its list of uses in section 4 and its Example 5.2 use them.
      gatorbar: Section 3.0 allows no field bend tighter than a 2 ft radius and section 2.2 gives no strength at a bend, yet section 5.3.8.5 requires ties in columns.
    why: These bars cannot be bent once cured, and a factory bend is much weaker than the straight bar. Neither manual reports a test of one.
    ask: Who makes the stirrups or ties, and what evaluation report or test gives their strength at the bend?
