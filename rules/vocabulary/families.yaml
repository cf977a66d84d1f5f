# yaml-language-server: $schema=../schemas/rules.schema.json
# Groups of choices that rules treat alike.
families:
  members_in_bending: [beam, slab, two_way_slab, footing, wall_footing]
  members_with_a_tension_face: [beam, slab, two_way_slab, footing, wall_footing, slab_on_ground]
  beams_and_one_way_slabs: [beam, slab]
  beams_and_suspended_slabs: [beam, slab, two_way_slab]
  beams_and_footings: [beam, footing]
  slabs: [slab, two_way_slab, slab_on_ground]
  slabs_and_footings: [slab, two_way_slab, footing, wall_footing]
  footings: [footing, wall_footing]
  members_that_punch: [two_way_slab, footing]
  members_with_stirrups: [beam, slab, column]
  columns_and_walls: [column, wall]
  continuous_supports: [one_end_continuous, both_ends_continuous]
