# yaml-language-server: $schema=../schemas/rules.schema.json
# Figures typed per unit width are multiplied by this width as the design is read.
strip:
  types: [slab, two_way_slab, wall, wall_footing, slab_on_ground]
  width: &width {US: 12 in, SI: 1000 mm}

rules:
  - id: mechanics.strip_width
    clause: Unit strip
    summary: Slabs, walls and wall footings are worked on a strip of unit width.
    when: type in ["slab", "two_way_slab", "wall", "wall_footing", "slab_on_ground"]
    gives: strip_width
    value: *width
    examples:
      - {given: {type: slab}, expect: 12 in}
      - {given: {type: wall}, units: SI, expect: 1000 mm}
      - {given: {type: beam}, expect: not_applicable}
