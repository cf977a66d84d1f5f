# yaml-language-server: $schema=../schemas/rules.schema.json
# Cover and spacing, which serve every product.
quantities:
  d_b_covered: {label: Diameter of the largest bars under the cover, symbol: "d_b,c", dimension: length}
  cover_main: {label: Minimum cover to the main bars, symbol: "cover_min,b", dimension: length}
  s_max_slab: {label: Greatest spacing of a slab's main bars, symbol: "s_max,slab", dimension: length}
  delta_max: {label: Deflection allowed, symbol: Δ_max, dimension: length}

rules:
  - id: aci318.covered_bars
    clause: Table 20.6.1.3.1
    summary: One cover serves the bars of both faces, unless the top has a cover of its own. A beam's inner layers lie under it at the sides.
    when: type != "slab_on_ground"
    gives: d_b_covered
    cases:
      - {when: type in members_in_bending and given(top_cover) and given(bars) and not is_none(bars), value: "bar_diameter(bars, bar_sizes)"}
      - {when: has_bars_in_compression and not given(top_cover), value: "max(d_b_bond, largest_diameter(compression_bars, bar_sizes))"}
      - {when: type in members_in_bending and given(top_bars) and not is_none(top_bars) and not given(top_cover), value: "max(d_b, bar_diameter(top_bars, bar_sizes))"}
      - {when: type == "beam" and not given(side_cover), value: d_b_bond}
      - otherwise: d_b
    examples:
      - {given: {type: slab, bars: "#5 @ 6 in", top_bars: "#8 @ 6 in"}, expect: 1 in}
      - {given: {type: beam, bars: "3 #5 + 2 #8"}, expect: 1 in}
      - {given: &heavier_top {type: beam, bars: "3 #5", top_bars: "3 #8"}, expect: 1 in}
      - {given: {<<: *heavier_top, top_cover: 2 in, face: top}, expect: 0.625 in}
      - {given: {type: slab, bars: "#4 @ 6 in"}, expect: 0.5 in}

  - id: aci318.main_bar_cover
    clause: Table 20.6.1.3.1
    note: The SI figures are ACI 318M's. The table has no row for an interior footing, which takes that for beams.
    summary: The cover of cast-in-place concrete depends on the exposure, the member and the size of the bar.
    when: type != "slab_on_ground"
    gives: cover_main
    cases:
      - {when: exposure == "earth", value: {US: 3 in, SI: 75 mm}}
      - {when: exposure == "exterior" and d_b_covered > 16 mm, value: {US: 2 in, SI: 50 mm}}
      - {when: 'exposure == "exterior" or type in ["beam", "column", "footing", "wall_footing"]', value: {US: 1.5 in, SI: 40 mm}}
      - {when: d_b_covered > 36 mm, value: {US: 1.5 in, SI: 40 mm}}
      - otherwise: {US: 0.75 in, SI: 20 mm}
    examples:
      - {given: {type: footing, exposure: earth}, expect: 3 in}
      - {given: {type: slab, exposure: exterior, d_b: 17 mm}, expect: 2 in}
      - {given: {type: slab, exposure: exterior, d_b: 0.625 in}, expect: 1.5 in}
      - {given: {type: beam, exposure: interior}, expect: 1.5 in}
      - {given: {type: slab, exposure: interior, d_b: 38 mm}, expect: 1.5 in}
      - {given: {type: wall, exposure: interior, d_b: 1.41 in}, expect: 0.75 in}
      - {given: {type: footing, exposure: earth}, units: SI, expect: 75 mm}
      - {given: {type: slab, exposure: exterior, d_b: 19.1 mm}, units: SI, expect: 50 mm}
      - {given: {type: beam, exposure: interior}, units: SI, expect: 40 mm}
      - {given: {type: slab, exposure: interior, d_b: 43 mm}, units: SI, expect: 40 mm}
      - {given: {type: slab, exposure: interior, d_b: 16 mm}, units: SI, expect: 20 mm}

  - id: aci318.minimum_cover
    clause: Table 20.6.1.3.1
    summary: Cover is measured to the outermost bar. In exposed concrete, small stirrups may be nearer the surface than large main bars.
    when: type != "slab_on_ground"
    gives: cover_min
    cases:
      - {when: exposure != "exterior", value: cover_main}
      - {when: d_v > 16 mm, value: {US: 2 in, SI: 50 mm}}
      - otherwise: {US: "max(1.5 in, cover_main - d_v)", SI: "max(40 mm, cover_main - d_v)"}
    examples:
      - {given: {type: beam, exposure: interior}, expect: 1.5 in}
      - {given: &exposed {type: beam, exposure: exterior, d_b: 1 in, d_v: 17 mm}, expect: 2 in}
      - {given: {<<: *exposed, d_v: 0.625 in}, expect: 1.5 in}
      - {given: {<<: *exposed, d_v: 0.375 in}, expect: 1.625 in}
      - {given: *exposed, units: SI, expect: 50 mm}
      - {given: {<<: *exposed, d_v: 12.7 mm}, units: SI, expect: 40 mm}

  - id: aci318.cover
    clause: "20.6.1"
    summary: The bars have at least the minimum cover.
    when: type != "slab_on_ground"
    check: detailing.cover
    title: Concrete cover
    demand: cover_min
    capacity: cover
    remedy: Increase the cover, and rework the effective depth.
    examples:
      - {given: {type: beam, exposure: interior, cover: 1.5 in}, expect: pass}
      - {given: {type: beam, exposure: interior, cover: 1.4 in}, expect: fail}

  - id: aci318.side_cover
    clause: "20.6.1"
    summary: The sides have the minimum cover too, outside any stirrups.
    when: type in ["beam", "footing", "wall_footing", "column"] and given(side_cover)
    check: detailing.side_cover
    title: Side cover
    demand: cover_min + d_v
    capacity: side_cover
    remedy: Move the outer bars in, or widen the member.
    examples:
      - {given: {type: beam, exposure: interior, stirrups: "#4", side_cover: 2 in}, expect: pass}
      - {given: {type: beam, exposure: interior, stirrups: "#4", side_cover: 1.9 in}, expect: fail}

  - id: aci318.clear_spacing_limit
    clause: "25.2.1"
    summary: Bars in a layer are at least 1 in., one diameter and four thirds of the aggregate apart.
    when: type in members_with_a_tension_face
    gives: s_clear_min
    value:
      US: max(1 in, largest_diameter(tension_bars, bar_sizes), 4 / 3 * aggregate_size)
      SI: max(25 mm, largest_diameter(tension_bars, bar_sizes), 4 / 3 * aggregate_size)
    examples:
      - {given: {type: beam, bars: "3 #5", aggregate_size: 0.5 in}, expect: 1 in}
      - {given: {type: beam, bars: "3 #10"}, expect: 1.27 in}
      - {given: {type: beam, bars: "3 #5", aggregate_size: 1.5 in}, expect: 2 in}
      - {given: {type: beam, bars: 3 No. 16, aggregate_size: 10 mm}, units: SI, expect: 25 mm}
      - {given: {type: beam, bars: 3 No. 16, aggregate_size: 30 mm}, units: SI, expect: 40 mm}

  - id: aci318.clear_spacing
    clause: "25.2.1"
    summary: The tension bars fit in the section, with room for the concrete to pass between them.
    when: type in members_with_a_tension_face and not is_none(tension_bars)
    check: detailing.clear_spacing
    title: Clear spacing of bars
    demand: s_clear_min
    capacity: s_clear
    remedy: Use fewer and larger bars, add a layer, or widen the member.
    examples:
      - {given: &tight {type: beam, b: 11 in, cover: 2 in, bars: "4 #8"}, expect: {status: pass, ratio: 1.0}}
      - {given: {<<: *tight, b: 10.9 in}, expect: fail}
      - {given: {<<: *tight, bars: "12 #8"}, expect: fail}

  - id: aci318.compression_bar_spacing
    clause: "25.2.1"
    summary: The bars of the other face fit too.
    when: type == "beam" and has_bars_in_compression and (has_count(compression_bars) or has_spacing(compression_bars))
    check: detailing.compression_bar_spacing
    title: Clear spacing of the bars in compression
    demand:
      US: max(1 in, largest_diameter(compression_bars, bar_sizes), 4 / 3 * aggregate_size)
      SI: max(25 mm, largest_diameter(compression_bars, bar_sizes), 4 / 3 * aggregate_size)
    capacity: clear_spacing_within(compression_bars, bar_sizes, bar_width)
    remedy: Use fewer and larger bars, add a layer, or widen the member.
    examples:
      - {given: &top {<<: *tight, top_bars: "5 #6", aggregate_size: 0.5 in}, expect: {status: fail, ratio: 1.231}}
      - {given: {<<: *top, top_bars: "3 #8", aggregate_size: 1.5 in}, expect: {status: pass, ratio: 1.0}}
      - {given: &metric {type: beam, bars: 2 No. 25, top_bars: 2 No. 25, bar_width: 100.8 mm, aggregate_size: 30 mm}, units: SI, expect: {ratio: 0.8}}
      - {given: {<<: *metric, top_bars: 2 No. 13, bar_width: 75.4 mm, aggregate_size: 10 mm}, units: SI, expect: {ratio: 0.5}}

  - id: aci318.transverse_bar_spacing
    clause: "25.2.1"
    summary: The transverse bars of a slab leave room for the concrete too.
    when: type in slabs and given(transverse_bars) and has_spacing(transverse_bars)
    check: detailing.transverse_bar_spacing
    title: Clear spacing of the transverse bars
    demand:
      US: max(1 in, largest_diameter(transverse_bars, bar_sizes), 4 / 3 * aggregate_size)
      SI: max(25 mm, largest_diameter(transverse_bars, bar_sizes), 4 / 3 * aggregate_size)
    capacity: least_clear_spacing(transverse_bars, bar_sizes, b_w)
    remedy: Use larger transverse bars at a wider spacing.
    examples:
      - {given: &across {type: slab, transverse_bars: "#4 @ 1.5 in", aggregate_size: 0.5 in}, expect: {status: pass, ratio: 1.0}}
      - {given: {<<: *across, aggregate_size: 0.9 in}, expect: {status: fail, ratio: 1.2}}
      - {given: {<<: *across, transverse_bars: No. 13 @ 62.7 mm}, units: SI, expect: {ratio: 0.5}}
      - {given: {<<: *across, transverse_bars: No. 13 @ 62.7 mm, aggregate_size: 30 mm}, units: SI, expect: {ratio: 0.8}}

  - id: aci318.stirrup_legs
    clause: "25.2.1"
    standing: assumption
    note: The clause spaces the bars of a layer. It is carried over to the legs of a stirrup.
    summary: The legs of a stirrup with more than two fit across the beam, 1 in. clear of each other.
    when: type == "beam" and not is_none(shear_bars) and n_legs > 2
    check: detailing.stirrup_legs
    title: Room for the legs of the stirrups
    demand: n_legs * d_v + (n_legs - 1) * 1 in
    capacity: b - 2 * cover
    remedy: Use fewer legs at a closer spacing, or widen the beam.
    examples:
      - {given: {<<: *tight, b: 7 in, stirrups: "3 #4 @ 6 in"}, expect: {status: fail, ratio: 1.167}}
      - {given: {<<: *tight, stirrups: "#4 @ 6 in"}, expect: not_applicable}

  - id: aci318.slab_spacing_limit
    clause: "7.7.2.3"
    standing: by_reference
    note: The notes use the 18 in. The three thicknesses and the SI figure are ACI 318's.
    summary: The main bars of a one-way slab are no further apart than three times its thickness or 18 in.
    when: type == "slab"
    gives: s_max_slab
    value: {US: "min(3 * h, 18 in)", SI: "min(3 * h, 450 mm)"}
    examples:
      - {given: {type: slab, h: 11 in}, expect: 18 in}
      - {given: {type: slab, h: 5 in}, expect: 15 in}
      - {given: {type: slab, h: 200 mm}, units: SI, expect: 450 mm}
      - {given: {type: slab, h: 120 mm}, units: SI, expect: 360 mm}

  - id: aci318.slab_spacing
    clause: "7.7.2.3"
    standing: by_reference
    note: The notes use the 18 in. The three thicknesses and the SI figure are ACI 318's.
    summary: The main bars of a one-way slab are within the spacing limit.
    when: type == "slab"
    check: detailing.slab_spacing
    title: Spacing of a slab's main bars
    demand: s_bar
    capacity: s_max_slab
    remedy: Close up the bars.
    examples:
      - {given: {type: slab, h: 11 in, bars: "#8 @ 18 in"}, expect: pass}
      - {given: {type: slab, h: 11 in, bars: "#8 @ 19 in"}, expect: fail}

  - id: aci318.deflection_limit
    clause: Table 24.2.2
    standing: by_reference
    note: As ACI 440.1R Example 6 quotes it from Table 9.5(b) of ACI 318-11.
    summary: The deflection allowed depends on what the member carries.
    when: type in beams_and_one_way_slabs and product != "steel"
    gives: delta_max
    table:
      by: [deflection_class]
      rows:
        - [roof, span / 180]
        - [floor, span / 360]
        - [attached, span / 240]
        - [sensitive, span / 480]
    examples:
      - {given: {type: beam, span: 25 ft, deflection_class: roof}, expect: 1.67 in, source: ACI 440.1R Example 6}
      - {given: {type: beam, span: 25 ft, deflection_class: floor}, expect: 0.833 in, source: ACI 440.1R Example 6}
      - {given: {type: beam, span: 25 ft, deflection_class: attached}, expect: 1.25 in, source: ACI 440.1R Example 6}
      - {given: {type: beam, span: 25 ft, deflection_class: sensitive}, expect: 0.625 in, source: ACI 440.1R Example 6}

  - id: aci318.placement_item
    clause: "25.2"
    summary: Confirm that the bars are held on chairs or bolsters at the cover shown, and that layers are at least 1 in. clear and directly above one another.
    when: type in members_in_bending
    checklist: detailing.placement
    title: Placement of bars
    examples:
      - {given: {type: beam}, expect: applies}
