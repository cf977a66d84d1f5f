# yaml-language-server: $schema=../schemas/rules.schema.json
# A spread footing under one concentric column, on uniform soil pressure.
quantities:
  column_side: {label: Side of the column along the bars, symbol: c_col, dimension: length}
  overhang: {label: Projection beyond the column face, symbol: ℓ_p, dimension: length}
  is_flush: {label: The footing does not project this way, dimension: flag}
  pressure_arm: {label: Moment at the column face per unit of column load, symbol: e_p, dimension: length}
  embedment_available: {label: Length of bar beyond the column face, symbol: "ℓ_e,max", dimension: length}

rules:
  - id: mechanics.footing_directions
    clause: Statics
    summary: A footing bends both ways.
    when: type == "footing"
    splits: direction
    into: {along length: true, along b: true}
    examples:
      - {given: {type: footing}, expect: [along length, along b]}

  - id: mechanics.column_side
    clause: Geometry
    summary: For moment and one-way shear, a round column is taken as a square of the same area.
    when: type == "footing"
    gives: column_side
    cases:
      - {when: given(column_diameter), value: column_diameter * sqrt(pi) / 2}
      - {when: direction == "along length", value: column_h}
      - otherwise: column_b
    examples:
      - {given: {type: footing, column_diameter: 20 in}, expect: 17.72 in}
      - {given: {type: footing, column_b: 12 in, column_h: 18 in, direction: along length}, expect: 18 in}
      - {given: {type: footing, column_b: 12 in, column_h: 18 in, direction: along b}, expect: 12 in}

  - id: mechanics.overhang
    clause: Geometry
    summary: The footing cantilevers from the face of the column.
    when: type == "footing"
    gives: overhang
    table:
      by: [direction]
      rows:
        - [along length, (length - column_side) / 2]
        - [along b, (b - column_side) / 2]
    examples:
      - {given: {type: footing, length: 8 ft, column_side: 12 in, direction: along length}, expect: 42 in}
      - {given: {type: footing, b: 5 ft, column_side: 12 in, direction: along b}, expect: 24 in}

  - id: mechanics.is_flush
    clause: Geometry
    summary: Under a wall as long as the footing, the bars along the wall carry no moment and have nothing to develop.
    when: type == "footing" and given(column_b) and overhang == 0 and not given(M_u) and not given(M_D)
    gives: is_flush
    value: true
    examples:
      - {given: {type: footing, column_b: 5 ft, b: 5 ft, direction: along b}, expect: true}
      - {given: {type: footing, column_b: 5 ft, overhang: 1 in}, expect: not_applicable}

  - id: mechanics.soil_pressure
    clause: Statics
    summary: The column load spreads evenly over the footing. The footing's own weight causes no bending.
    when: type == "footing" and applies(P_u)
    gives: q_u
    value: P_u / (b * length)
    examples:
      - {given: {type: footing, P_u: 100 kip, b: 5 ft, length: 8 ft}, expect: 2500 psf}

  - id: mechanics.footing_moment
    clause: Statics
    summary: The moment of the soil pressure about the face of the column.
    when: type == "footing" and applies(q_u)
    gives: M_u_uniform
    value: q_u * b_w * overhang^2 / 2
    examples:
      - {given: {type: footing, q_u: 2500 psf, b_w: 5 ft, overhang: 2 ft}, expect: 25 kip-ft}

  - id: mechanics.footing_shear
    clause: Statics
    summary: One-way shear is the soil pressure beyond the effective depth from the column face.
    when: type == "footing" and applies(q_u)
    gives: V_u_uniform
    value: q_u * b_w * max(overhang - d, 0)
    examples:
      - {given: {type: footing, q_u: 2500 psf, b_w: 5 ft, overhang: 2 ft, d: 12 in}, expect: 12.5 kip}
      - {given: {type: footing, q_u: 2500 psf, b_w: 5 ft, overhang: 2 ft, d: 30 in}, expect: 0 kip}

  - id: mechanics.pressure_arm
    clause: Statics
    summary: The moment at the column face for each unit of an unfactored column load.
    when: type == "footing" and given(P_D)
    gives: pressure_arm
    value: b_w * overhang^2 / (2 * b * length)
    examples:
      - {given: {type: footing, P_D: 1 kip, b: 5 ft, length: 5 ft, b_w: 5 ft, overhang: 2 ft}, expect: 4.8 in}

  - id: mechanics.footing_service_moments.M_<k>
    clause: Statics
    summary: The unfactored column load from <kind label> gives a moment at the column face.
    when: type == "footing" and given(P_D)
    gives: M_<k>
    value: P_<k> * pressure_arm
    examples:
      - {given: {type: footing, pressure_arm: 1 ft, P_D: 3 kip, P_<k>: 3 kip}, expect: 3 kip-ft}

  - id: mechanics.embedment_available
    clause: Geometry
    summary: A footing's bars run from the column face to the cover at the edge.
    when: type == "footing"
    gives: embedment_available
    value: overhang - side_cover
    examples:
      - {given: {type: footing, overhang: 24 in, cover: 3 in}, expect: 21 in}

  - id: mechanics.footing_embedment
    clause: Geometry
    summary: A footing's bars have all the embedment that there is room for.
    when: type == "footing"
    gives: embedment
    value: embedment_available
    examples:
      - {given: {type: footing, overhang: 24 in, cover: 3 in}, expect: 21 in}
