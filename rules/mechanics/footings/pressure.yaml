# yaml-language-server: $schema=../../schemas/rules.schema.json
# The soil pressure under a rigid footing, which is linear and never pulls, and the moments and shears that it causes.
quantities:
  e_soil: {label: Eccentricity of the factored load, symbol: e, dimension: length}
  contact_length: {label: Length in contact with the soil, symbol: L_c, dimension: distance}
  q_u_max: {label: Greatest factored soil pressure, symbol: "q_u,max", dimension: area_load}
  q_u_min: {label: Least factored soil pressure, symbol: "q_u,min", dimension: area_load}
  q_slope: {label: Fall of the soil pressure along the footing, symbol: "q'", dimension: unit_weight}
  pressure_arm: {label: Moment at the column face per unit of column load, symbol: e_p, dimension: length}
  moment_share: {label: Moment at the column face per unit of column moment, symbol: m_p, dimension: number}
  M_s_soil: {label: Service moment from the soil pressure, symbol: "M_s,q", dimension: moment, per_strip: true}
  M_sus_soil: {label: Sustained moment from the soil pressure, symbol: "M_sus,q", dimension: moment, per_strip: true}

conditions:
  takes_a_moment: applies(M_unbalanced) and M_unbalanced != 0
  moment_bends_these_bars: applies(M_unbalanced) and (type == "wall_footing" or type == "footing" and direction == "along length")
  pressure_varies_along_the_bars: applies(e_soil) and (type == "wall_footing" or direction == "along length")

rules:
  - id: mechanics.soil_pressure
    clause: Statics
    summary: The mean pressure is the load over the area. The footing's own weight causes no bending.
    when: type in footings and applies(P_u)
    gives: q_u
    value: P_u / plan_area
    examples:
      - {given: {type: footing, P_u: 100 kip, b: 5 ft, length: 8 ft}, expect: 2500 psf}
      - {given: {type: wall_footing, P_u: 12 kip/ft, b: 4 ft}, expect: 3000 psf}

  - id: mechanics.soil_eccentricity
    clause: Statics
    summary: A moment moves the resultant of the soil pressure off the center.
    when: type in footings and takes_a_moment and applies(q_u) and q_u > 0
    gives: e_soil
    value: abs(M_unbalanced) / (q_u * plan_area)
    examples:
      - given: &tilted {type: footing, direction: along length, b: 8 ft, length: 8 ft, column_h: 18 in, d: 21 in, P_u: 200 kip, M_unbalanced: -100 kip-ft}
        expect: 6 in
      - {given: {<<: *tilted, P_u: 0 kip}, expect: not_applicable}
      - {given: &level {<<: *tilted, M_unbalanced: 0 kip-ft}, expect: not_applicable}

  - id: mechanics.contact_length
    clause: Statics
    summary: Once the resultant leaves the middle third, the far edge lifts and the pressure is a triangle.
    when: type in footings and applies(q_u)
    gives: contact_length
    cases:
      - {when: applies(e_soil), value: "min(max(3 * (plan_length / 2 - e_soil), 0), plan_length)"}
      - otherwise: plan_length
    examples:
      - {given: *tilted, expect: 8 ft}
      - {given: &lifted {<<: *tilted, M_unbalanced: 400 kip-ft}, expect: 6 ft}
      - {given: &toppled {<<: *tilted, M_unbalanced: 900 kip-ft}, expect: 0 ft}
      - {given: *level, expect: 8 ft}

  - id: mechanics.greatest_pressure
    clause: Statics
    summary: The pressure at the edge toward which the moment leans.
    when: type in footings and applies(q_u) and contact_length > 0
    gives: q_u_max
    cases:
      - {when: not applies(e_soil), value: q_u}
      - {when: contact_length == plan_length, value: q_u * (1 + 6 * e_soil / plan_length)}
      - otherwise: 2 * q_u * plan_length / contact_length
    examples:
      - {given: *level, expect: 3125 psf}
      - {given: *tilted, expect: 4297 psf}
      - {given: *lifted, expect: 8333 psf}
      - {given: *toppled, expect: not_applicable}

  - id: mechanics.least_pressure
    clause: Statics
    summary: The pressure at the other edge, which is nil if it lifts.
    when: applies(q_u_max)
    gives: q_u_min
    cases:
      - {when: contact_length == plan_length, value: 2 * q_u - q_u_max}
      - otherwise: 0
    examples:
      - {given: *tilted, expect: 1953 psf}
      - {given: *lifted, expect: 0 psf}

  - id: mechanics.pressure_slope
    clause: Statics
    summary: The pressure falls evenly over the length in contact.
    when: applies(e_soil) and applies(q_u_max)
    gives: q_slope
    value: (q_u_max - q_u_min) / contact_length
    examples:
      - {given: *tilted, expect: 293 pcf}

  - id: mechanics.footing_moment
    clause: Statics
    summary: The moment of the soil pressure about the face of the column or wall, on the more heavily pressed side.
    when: type in footings and applies(q_u)
    gives: M_u_uniform
    cases:
      - {when: not pressure_varies_along_the_bars, value: q_u * b_w * overhang^2 / 2}
      - {when: contact_length > overhang, value: b_w * overhang^2 * (q_u_max / 2 - q_slope * overhang / 6)}
      - otherwise: q_u * plan_area * (e_soil - column_side / 2)
    examples:
      - {given: {type: footing, q_u: 2500 psf, b_w: 5 ft, overhang: 2 ft}, expect: 25 kip-ft}
      - {given: {<<: *tilted, direction: along b, column_b: 18 in}, expect: 132 kip-ft}
      - {given: *tilted, expect: 168.1 kip-ft}
      - {given: *lifted, expect: 288.5 kip-ft}
      - {given: &tipping {<<: *tilted, M_unbalanced: 720 kip-ft}, expect: 570 kip-ft}

  - id: mechanics.footing_shear
    clause: Statics
    summary: One-way shear is the soil pressure on the part of the footing beyond the critical section.
    when: type in footings and applies(q_u)
    gives: V_u_uniform
    cases:
      - {when: not pressure_varies_along_the_bars, value: q_u * b_w * shear_overhang}
      - {when: contact_length > shear_overhang, value: b_w * shear_overhang * (q_u_max - q_slope * shear_overhang / 2)}
      - otherwise: q_u * plan_area
    examples:
      - {given: {type: footing, q_u: 2500 psf, b_w: 5 ft, overhang: 2 ft, d: 12 in}, expect: 12.5 kip}
      - {given: *tilted, expect: 48.93 kip}
      - {given: *lifted, expect: 87.5 kip}
      - {given: *tipping, expect: 200 kip}

  - id: mechanics.pressure_arm
    clause: Statics
    summary: The moment at the column face for each unit of an unfactored column load.
    when: type in footings and (given(P_D) or given(P_s) or given(P_sus))
    gives: pressure_arm
    value: b_w * overhang^2 / (2 * plan_area)
    examples:
      - {given: {type: footing, P_D: 1 kip, b: 5 ft, length: 5 ft, b_w: 5 ft, overhang: 2 ft}, expect: 4.8 in}

  - id: mechanics.moment_share
    clause: Statics
    summary: The part of a column's moment that reaches its face while the whole footing bears.
    when: type in footings and moment_bends_these_bars
    gives: moment_share
    value: overhang^2 * (3 * plan_length - 2 * overhang) / plan_length^3
    examples:
      - {given: *tilted, expect: 0.361}
      - {given: {<<: *tilted, direction: along b}, expect: not_applicable}
      - {given: {type: wall_footing, b: 4 ft, wall_thickness: 2 ft, M_unbalanced: 1 kip-ft/ft}, expect: 0.1563}

  - id: mechanics.footing_service_moments.M_<k>
    clause: Statics
    summary: The unfactored column load from <kind label> gives a moment at the column face.
    when: type in footings and given(P_D)
    gives: M_<k>
    value: P_<k> * pressure_arm
    examples:
      - {given: {type: footing, pressure_arm: 1 ft, P_D: 3 kip, P_<k>: 3 kip}, expect: 3 kip-ft}

  - id: mechanics.soil_service_moment
    clause: Statics
    summary: The moment at the face under service loads. Any column moment past that which lifts an edge is taken, on the safe side, to reach the face whole.
    when: type in footings and applies(P_s) and (given(P_s) or applies(moment_share))
    gives: M_s_soil
    cases:
      - when: applies(moment_share) and applies(is_tilted)
        value: >-
          P_s * pressure_arm + moment_share * abs(M_unbalanced_s) + (1 - moment_share) * max(abs(M_unbalanced_s) - P_s * plan_length / 6, 0)
      - otherwise: P_s * pressure_arm
    examples:
      - {given: {<<: *tilted, P_s: 100 kip, M_unbalanced_s: 50 kip-ft}, expect: 84.07 kip-ft}
      - {given: {<<: *tilted, P_s: 100 kip, M_unbalanced_s: -200 kip-ft}, expect: 180.8 kip-ft}
      - {given: {<<: *tilted, P_s: 100 kip}, expect: {missing: [M_unbalanced_s]}}
      - {given: {<<: *tilted, P_s: 0 kip, M_unbalanced_s: 0 kip-ft}, expect: 0 kip-ft}
      - {given: {<<: *level, P_s: 100 kip}, expect: 66.02 kip-ft}

  - id: mechanics.soil_sustained_moment
    clause: Statics
    summary: The moment at the face under sustained loads, worked in the same way.
    when: type in footings and applies(P_sus) and (given(P_sus) or applies(moment_share))
    gives: M_sus_soil
    cases:
      - when: applies(moment_share) and applies(is_tilted)
        value: >-
          P_sus * pressure_arm + moment_share * abs(M_unbalanced_sus)
          + (1 - moment_share) * max(abs(M_unbalanced_sus) - P_sus * plan_length / 6, 0)
      - otherwise: P_sus * pressure_arm
    examples:
      - {given: {<<: *tilted, P_sus: 100 kip, M_unbalanced_sus: 50 kip-ft}, expect: 84.07 kip-ft}
      - {given: {<<: *tilted, P_sus: 100 kip, M_unbalanced_sus: -200 kip-ft}, expect: 180.8 kip-ft}
      - {given: {<<: *tilted, P_sus: 0 kip, M_unbalanced_sus: 0 kip-ft}, expect: 0 kip-ft}
      - {given: {<<: *level, P_sus: 100 kip}, expect: 66.02 kip-ft}

  - id: mechanics.footing_service_moment
    clause: Statics
    summary: The soil pressure gives the service moment, unless the unfactored moments at the face come to more.
    when: applies(M_s_soil)
    overrides: mechanics.service_moment
    gives: M_s
    cases:
      - {when: any(given(M_<k>)), value: "max(M_s_soil, sum(gamma_s_<k> * M_<k>))"}
      - otherwise: M_s_soil
    examples:
      - {given: {M_s_soil: 5 kip-ft, M_D: 4 kip-ft, M_L: 2 kip-ft}, expect: 6 kip-ft}
      - {given: {M_s_soil: 5 kip-ft}, expect: 5 kip-ft}

  - id: mechanics.footing_sustained_moment
    clause: Statics
    summary: The soil pressure gives the sustained moment, unless the unfactored moments at the face come to more.
    when: applies(M_sus_soil)
    overrides: mechanics.sustained_moment
    gives: M_sus
    cases:
      - {when: any(given(M_<k>)), value: "max(M_sus_soil, sum(gamma_sus_<k> * M_<k>))"}
      - otherwise: M_sus_soil
    examples:
      - {given: {M_sus_soil: 5 kip-ft, M_D: 6 kip-ft, M_L: 0 kip-ft}, expect: 6 kip-ft}
      - {given: {M_sus_soil: 5 kip-ft}, expect: 5 kip-ft}
