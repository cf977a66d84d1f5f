# yaml-language-server: $schema=../../schemas/rules.schema.json
# A top face with a cover of its own.
quantities:
  d_b_top: {label: Diameter of the outermost top bars, symbol: "d_b,top", dimension: length}
  top_cover_table: {label: Top cover that the table asks for, symbol: "cover_tab,top", dimension: length}
  top_cover_min: {label: Minimum top cover, symbol: "cover_min,top", dimension: length}

rules:
  - id: aci318.top_bar_diameter
    clause: Table 20.6.1.3.1
    summary: The size of the bars under the top cover, if there are any.
    when: type in members_in_bending and given(top_cover)
    gives: d_b_top
    cases:
      - {when: applies(top_bars) and not is_none(top_bars), value: "bar_diameter(top_bars, bar_sizes)"}
      - otherwise: 0
    examples:
      - {given: &slab {type: slab, exposure: interior, top_cover: 1 in, bars: "#5 @ 6 in", top_bars: "#6 @ 6 in"}, expect: 0.75 in}
      - {given: {<<: *slab, top_bars: none}, expect: 0 in}

  - id: aci318.top_cover_table
    clause: Table 20.6.1.3.1
    note: The SI figures are ACI 318M's.
    summary: A top face is never cast against the earth, so in the ground it takes the cover for exposed concrete.
    when: applies(d_b_top)
    gives: top_cover_table
    cases:
      - {when: exposure == "interior" and type in slabs and d_b_top <= 36 mm, value: {US: 0.75 in, SI: 20 mm}}
      - {when: 'exposure == "interior" or max(d_b_top, d_v) <= 16 mm', value: {US: 1.5 in, SI: 40 mm}}
      - {when: d_v > 16 mm, value: {US: 2 in, SI: 50 mm}}
      - otherwise: {US: "max(1.5 in, 2 in - d_v)", SI: "max(40 mm, 50 mm - d_v)"}
    examples:
      - {given: &sheltered {type: slab, exposure: interior, top_cover: 1 in, d_b_top: 36 mm}, expect: 0.75 in}
      - {given: {<<: *sheltered, d_b_top: 37 mm}, expect: 1.5 in}
      - {given: *sheltered, units: SI, expect: 20 mm}
      - {given: {<<: *sheltered, type: beam}, units: SI, expect: 40 mm}
      - {given: &buried {type: beam, exposure: earth, top_cover: 2 in, d_b_top: 17 mm}, expect: 2 in}
      - {given: {<<: *buried, d_b_top: 16 mm}, expect: 1.5 in}
      - {given: {<<: *buried, d_v: 16 mm}, expect: 1.5 in}
      - {given: {<<: *buried, d_v: 17 mm}, expect: 2 in}
      - {given: *buried, units: SI, expect: 50 mm}
      - {given: {<<: *buried, d_v: 16 mm}, units: SI, expect: 40 mm}
      - {given: {<<: *buried, d_v: 17 mm}, units: SI, expect: 50 mm}

  - id: aci318.minimum_top_cover
    clause: Table 20.6.1.3.1
    summary: Where another document asks for more cover than the table does, the top has that much too.
    when: applies(top_cover_table)
    gives: top_cover_min
    cases:
      - when:
          US: cover_min > cover_main or exposure == "exterior" and cover_min > max(1.5 in, cover_main - d_v)
          SI: cover_min > cover_main or exposure == "exterior" and cover_min > max(40 mm, cover_main - d_v)
        value: max(cover_min, top_cover_table)
      - otherwise: top_cover_table
    examples:
      - {given: *buried, expect: 2 in}
      - {given: {<<: *buried, cover_min: 3.5 in}, expect: 3.5 in}
      - {given: &exposed {<<: *buried, exposure: exterior, top_cover_table: 1 in, d_b: 1 in, d_v: 0.625 in}, expect: 1 in}
      - {given: {<<: *exposed, cover_min: 1.6 in}, expect: 1.6 in}
      - {given: *exposed, units: SI, expect: 1 in}
      - {given: {<<: *exposed, cover_min: 42 mm}, units: SI, expect: 42 mm}
      - {given: {<<: *buried, cover_min: 80 mm}, units: SI, expect: 80 mm}

  - id: aci318.top_cover
    clause: "20.6.1"
    summary: The top bars have at least the minimum cover.
    when: applies(top_cover_min)
    check: detailing.top_cover
    title: Top cover
    demand: top_cover_min
    capacity: top_cover
    remedy: Increase the top cover, and rework the effective depth.
    examples:
      - {given: *buried, expect: pass}
      - {given: {<<: *buried, top_cover: 1.9 in}, expect: fail}

coverage:
  - section: "20.6.1"
    title: Cover at the top
    rules: [aci318.top_bar_diameter, aci318.top_cover_table, aci318.minimum_top_cover, aci318.top_cover]
