# The field checklist, by who acts and when. An item is the id after `checklist:` in a rule, or a pattern with *.
# Ids in one list share a box to tick. An id that is not here goes last in the first stage.
stages:
  - title: In the calculations
    who: Plan reviewer
    items:
      - submittal.*
      - scope.*
      - material.temperature
      - loads.*
      - flexure.*
      - column.effective_section
      - deflection.*
      - creep.*
      - fatigue.*
      - footing.*
      - ground.*
      - wall.stability
      - wall.concentrated_load
      - wall.other_provisions

  - title: On the drawings
    who: Plan reviewer
    items:
      - inspection.*
      - [development.length, development.cutoffs, development.support]
      - [splice.tension, column.compression_lap, scope.mechanical_splices]
      - [development.hooks, shear.hooks]
      - development.*
      - splice.*
      - shear.*
      - [column.tie_details, torsion.details]
      - [column.end_ties, column.joint_ties, column.spiral_ends]
      - column.*
      - [connection.foundation, wall.anchorage]
      - connection.*
      - punching.*
      - wall.*
      - detailing.*

  - title: At delivery
    who: Inspector
    items:
      - installation.identification
      - [material.test_reports, material.bend_test]
      - material.*
      - installation.storage
      - delivery.*

  - title: Before the pour
    who: Inspector
    items:
      - [detailing.placement, installation.placement]
      - wall.curtain_placement
      - installation.*

# By type of member, the items that are also printed on its sheet and under what was not checked.
not_checked:
  wall: [wall.stability]
