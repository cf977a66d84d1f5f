# yaml-language-server: $schema=../../schemas/rules.schema.json
# Chapter 13 and 22.8. They are written for steel bars and no FRP document cites them, so falling short is for review.
quantities:
  wall_material: {label: Wall above the footing, dimension: choice, input: true, for: [wall_footing], choices: [concrete, masonry], help: Taken as concrete if not given. Under masonry the footing bends further in.}
  band_bars: {label: Short bars in the central band, symbol: n_band, dimension: count, input: true, range: [1, 1000], for: [footing], help: "In an oblong footing, how many lie in a band as wide as the short side. Otherwise they are taken as evenly spaced."}
  shear_overhang: {label: Projection beyond the section for shear, symbol: "ℓ_p,v", dimension: length}
  beta_plan: {label: Long side of the footing over its short side, symbol: β_f, dimension: number}
  A_loaded: {label: Area on which the column or wall stands, symbol: A_1, dimension: area, per_strip: true}
  bearing_spread: {label: Gain in bearing from the concrete around, symbol: k_B, dimension: number}

rules:
  - id: aci318.concrete_wall_above
    clause: "13.2.7"
    standing: by_reference
    note: &second_hand ACI 318 is not at hand. Two summaries of it agree on this.
    summary: The wall on a footing is of concrete unless the design says masonry.
    when: type == "wall_footing"
    gives: wall_material
    default: true
    value: '"concrete"'
    examples:
      - {given: {type: wall_footing}, expect: concrete}

  - id: aci318.wall_footing_section
    clause: "13.2.7"
    standing: by_reference
    note: *second_hand
    summary: A footing bends about the face of a concrete wall, and midway between the face and the center of a masonry one.
    when: type == "wall_footing"
    gives: column_side
    table: {by: [wall_material], rows: [[concrete, wall_thickness], [masonry, wall_thickness / 2]]}
    examples:
      - {given: {type: wall_footing, wall_thickness: 8 in}, expect: 8 in}
      - {given: {type: wall_footing, wall_thickness: 8 in, wall_material: masonry}, expect: 4 in}

  - id: aci318.footing_shear_section
    clause: "13.2.7"
    standing: by_reference
    note: *second_hand
    summary: One-way shear is critical at the effective depth from the section for moment, and in plain concrete at the thickness that counts.
    when: type in footings
    gives: shear_overhang
    cases:
      - {when: is_plain, value: "max(overhang - h_plain, 0)", clause: 14.5.5.1}
      - otherwise: max(overhang - d, 0)
    examples:
      - {given: {type: footing, overhang: 24 in, d: 10 in}, expect: 14 in}
      - {given: {type: footing, overhang: 24 in, d: 30 in}, expect: 0 in}
      - {given: {type: wall_footing, bars: none, overhang: 24 in, h: 12 in}, expect: 14 in}
      - {given: {type: wall_footing, bars: none, overhang: 8 in, h: 12 in}, expect: 0 in}

  - id: aci318.footing_depth
    clause: "13.3.1.2"
    standing: by_reference
    note: *second_hand
    summary: The bottom bars of a reinforced footing lie at least 6 in. deep.
    when: type in footings and at_strength and face == "bottom" and not applies(is_flush)
    check: footing.depth
    title: Least depth of a footing
    demand: {US: 6 in, SI: 150 mm}
    capacity: d
    otherwise: review
    remedy: Thicken the footing. One under a wall may instead work as plain concrete, with bars given as none.
    examples:
      - {given: {type: footing, d: 6 in}, expect: pass}
      - {given: {type: footing, d: 5.95 in}, expect: review}
      - {given: {type: footing, d: 150 mm}, units: SI, expect: pass}
      - {given: {type: footing, d: 149 mm}, units: SI, expect: review}

  - id: aci318.footing_shape
    clause: "13.3.3.3"
    standing: by_reference
    note: *second_hand
    summary: The short bars of an oblong footing work hardest near the column.
    when: >-
      type == "footing" and at_strength and face == "bottom" and not applies(is_flush)
      and (direction == "along b" and b < length or direction == "along length" and length < b)
    gives: beta_plan
    value: max(b, length) / min(b, length)
    examples:
      - {given: &oblong {type: footing, direction: along b, b: 6 ft, length: 9 ft}, expect: 1.5}
      - {given: {<<: *oblong, direction: along length, b: 18 ft}, expect: 2}
      - {given: {<<: *oblong, direction: along length}, expect: not_applicable}
      - {given: {<<: *oblong, b: 9 ft}, expect: not_applicable}
      - {given: {<<: *oblong, direction: along length, b: 9 ft}, expect: not_applicable}

  - id: aci318.even_short_bars
    clause: "13.3.3.3"
    standing: by_reference
    note: ACI 318 is not at hand, and two summaries of it agree. Strength is taken in proportion to the area of the bars.
    summary: Short bars that are evenly spaced have 2β / (β + 1) times the area that the moment needs, so that enough lie near the column.
    when: applies(beta_plan)
    check: footing.band
    title: &band Short bars near the column
    demand: 2 * beta_plan / (beta_plan + 1) * abs(M_u)
    capacity: phi_M_n
    otherwise: review
    remedy: Add short bars, or gather them in a central band as wide as the short side and give their number as band_bars.
    examples:
      - {given: &even {<<: *oblong, M_u: 100 kip-ft, phi_M_n: 120 kip-ft}, expect: {status: pass, ratio: 1}}
      - {given: {<<: *even, M_u: 101 kip-ft}, expect: review}

  - id: aci318.banded_short_bars
    clause: "13.3.3.3"
    standing: by_reference
    note: ACI 318 is not at hand, and two summaries of it agree. Strength is taken in proportion to the area of the bars.
    summary: Of the short bars that the moment needs, 2 / (β + 1) lie in a central band as wide as the short side.
    when: applies(beta_plan) and given(band_bars)
    overrides: aci318.even_short_bars
    check: footing.band
    title: *band
    demand: 2 / (beta_plan + 1) * A_f * abs(M_u) / phi_M_n
    capacity: min(band_bars * bar_area(tension_bars, bar_sizes), A_f)
    otherwise: review
    remedy: Move more of the short bars into the central band.
    examples:
      - {given: &banded {<<: *even, M_u: 120 kip-ft, transverse_bars: "10 #6", band_bars: 8}, expect: {status: pass, ratio: 1}}
      - {given: {<<: *banded, band_bars: 7}, expect: review}
      - {given: {<<: *banded, band_bars: 20}, expect: {status: pass, ratio: 0.8}}

  - id: aci318.loaded_area
    clause: Table 22.8.3.2
    standing: by_reference
    note: *second_hand
    summary: The area on which the column or wall bears.
    when: type in footings
    gives: A_loaded
    cases:
      - {when: type == "wall_footing", value: wall_thickness * b_w}
      - {when: given(column_diameter), value: pi / 4 * column_diameter^2}
      - otherwise: column_b * column_h
    examples:
      - {given: &strip {type: wall_footing, wall_thickness: 8 in}, expect: 96 in2}
      - {given: &round {type: footing, b: 4 ft, length: 4 ft, h: 2 ft, column_diameter: 10 in}, expect: 78.54 in2}
      - {given: &pad {type: footing, b: 4 ft, length: 4 ft, h: 2 ft, column_b: 10 in, column_h: 12 in}, expect: 120 in2}

  - id: aci318.bearing_spread
    clause: Table 22.8.3.2
    standing: by_reference
    note: *second_hand
    summary: Concrete that is wider all round raises the bearing strength by the root of the ratio of areas, spreading at two to one, up to twice.
    when: type in footings
    gives: bearing_spread
    cases:
      - {when: type == "wall_footing", value: 1}
      - {when: given(column_diameter), value: "min(min(b, length, column_diameter + 4 * h) / column_diameter, 2)"}
      - otherwise: min(b / column_b, length / column_h, 1 + 4 * h / max(column_b, column_h), 2)
    examples:
      - {given: *strip, expect: 1}
      - {given: *round, expect: 2}
      - {given: {<<: *round, column_diameter: 30 in}, expect: 1.6}
      - {given: {<<: *round, column_diameter: 30 in, h: 3 in}, expect: 1.4}
      - {given: *pad, expect: 2}
      - {given: {<<: *pad, column_b: 30 in}, expect: 1.6}
      - {given: {<<: *pad, column_h: 32 in}, expect: 1.5}
      - {given: {<<: *pad, column_h: 30 in, h: 3 in}, expect: 1.4}

  - id: aci318.concrete_bearing
    clause: Table 22.8.3.2
    standing: by_reference
    note: *second_hand
    summary: The footing's concrete bears the column or wall, with no help from dowels.
    when: is_a_calculated_footing and applies(q_u) and q_u > 0
    check: footing.concrete_bearing
    title: Bearing on the footing
    demand: q_u * plan_area
    capacity: 0.65 * 0.85 * f_c * A_loaded * bearing_spread
    otherwise: review
    remedy: Enlarge the column or its pedestal, or raise the strength of the footing's concrete.
    examples:
      - {given: {<<: *pad, f_c: 4000 psi, P_u: 530 kip}, expect: pass}
      - {given: {<<: *pad, f_c: 4000 psi, P_u: 531 kip}, expect: review}
      - {given: {<<: *pad, f_c: 4000 psi, P_u: 0 kip}, expect: not_applicable}

  - id: aci318.longitudinal_bar_spacing
    clause: "25.2.1"
    summary: The bars along a wall footing fit between the side covers, with room for the concrete.
    when: has_bars_along_the_wall and not applies(is_prescriptive)
    check: detailing.transverse_bar_spacing
    demand:
      US: max(1 in, largest_diameter(longitudinal_bars, bar_sizes), 4 / 3 * aggregate_size)
      SI: max(25 mm, largest_diameter(longitudinal_bars, bar_sizes), 4 / 3 * aggregate_size)
    capacity: clear_spacing_within(longitudinal_bars, bar_sizes, b - 2 * side_cover)
    remedy: Use fewer and larger bars, or widen the footing.
    examples:
      - {given: &tight {<<: *strip, b: 13 in, cover: 3 in, longitudinal_bars: "5 #4", aggregate_size: 0.5 in}, expect: {status: pass, ratio: 0.889}}
      - {given: {<<: *tight, aggregate_size: 1 in}, expect: {status: fail, ratio: 1.185}}
      - {given: {<<: *tight, b: 330 mm, cover: 75 mm, longitudinal_bars: 5 No. 13}, units: SI, expect: {status: pass, ratio: 0.858}}
      - {given: {<<: *tight, b: 330 mm, cover: 75 mm, longitudinal_bars: 5 No. 13, aggregate_size: 24 mm}, units: SI, expect: {status: fail, ratio: 1.099}}

coverage:
  - section: "13.2.7, 13.3.1.2, 13.3.3.3"
    title: Critical sections, depth and bars of a footing
    rules: [aci318.concrete_wall_above, aci318.wall_footing_section, aci318.footing_shear_section, aci318.footing_depth, aci318.footing_shape,
      aci318.even_short_bars, aci318.banded_short_bars, aci318.longitudinal_bar_spacing]
  - {section: "22.8", title: Bearing, rules: [aci318.loaded_area, aci318.bearing_spread, aci318.concrete_bearing]}
