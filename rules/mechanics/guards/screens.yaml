# yaml-language-server: $schema=../../schemas/rules.schema.json
# Screens that no document at hand prints. They are second-hand, so they never fail a member.
quantities:
  seismic_design_category: {label: Seismic design category, dimension: choice, input: true, choices: [A, B, C, D, E, F], help: "Of the building, from its design criteria."}
  f_fu_specified: {label: Least guaranteed strength in ASTM D7957, symbol: "f_fu,ASTM^*", dimension: stress}

conditions:
  is_a_generic_glass_bar: product == "generic" and given(fiber) and fiber == "glass"

rules:
  - id: mechanics.seismic_category
    clause: Earthquakes
    standing: assumption
    note: &seismic No document at hand says this. Two secondary sources report it of ACI CODE-440.11-22, which is not checked.
    summary: >-
      FRP bars may be used in any member in seismic design category A, outside the seismic system in B and C, and not at all in D to F.
    when: product != "steel" and given(seismic_design_category)
    check: scope.seismic
    title: Seismic design category
    require: seismic_design_category == "A" or seismic_design_category in ["B", "C"] and not applies(has_earthquake)
    otherwise: review
    remedy: Reinforce the member with steel, or show under what provision FRP bars are allowed in it.
    examples:
      - {given: {seismic_design_category: A, M_E: 5 kip-ft}, expect: pass}
      - {given: {seismic_design_category: C}, expect: pass}
      - {given: {seismic_design_category: B, M_E: 5 kip-ft}, expect: review}
      - {given: {seismic_design_category: D}, expect: review}
      - {given: {product: steel, seismic_design_category: D}, expect: not_applicable}

  - id: mechanics.seismic_item
    clause: Earthquakes
    standing: assumption
    note: *seismic
    summary: The member carries an earthquake effect. Confirm that the building is in seismic design category A, or give seismic_design_category.
    when: product != "steel" and applies(has_earthquake) and not given(seismic_design_category)
    checklist: scope.seismic
    title: Seismic design category
    examples:
      - {given: {M_E: 5 kip-ft}, expect: applies}
      - {given: {M_E: 5 kip-ft, seismic_design_category: A}, expect: not_applicable}

  - id: mechanics.steel_in_earthquakes
    clause: Earthquakes
    standing: assumption
    note: The notes on ACI 318 do not cover its chapter on earthquakes.
    summary: A member with steel bars that resists earthquakes in category B to F has details that are not checked here.
    when: product == "steel" and given(seismic_design_category) and seismic_design_category != "A" and applies(has_earthquake)
    check: scope.seismic
    title: Seismic design category
    require: false
    otherwise: review
    remedy: Show that the member has the details that ACI 318 asks of its seismic system.
    examples:
      - {given: {product: steel, seismic_design_category: B, M_E: 5 kip-ft}, expect: review}
      - {given: {product: steel, seismic_design_category: A, M_E: 5 kip-ft}, expect: not_applicable}

  - id: mechanics.steel_seismic_item
    clause: Earthquakes
    standing: assumption
    note: The notes on ACI 318 do not cover its chapter on earthquakes.
    summary: Confirm the details that ACI 318 asks in this category of members outside the seismic system.
    when: product == "steel" and given(seismic_design_category) and seismic_design_category in ["D", "E", "F"]
    checklist: detailing.seismic
    title: Seismic details
    examples:
      - {given: {product: steel, seismic_design_category: D}, expect: applies}
      - {given: {product: steel, seismic_design_category: C}, expect: not_applicable}

  - id: mechanics.steel_in_fire
    clause: Fire
    standing: assumption
    note: The building code's tables for fire are not at hand.
    summary: The rating of a member with steel bars depends on its thickness and cover, which are not checked for it here.
    when: product == "steel" and given(fire_rated)
    check: scope.fire_rating
    title: Fire-resistance rating
    require: not fire_rated
    otherwise: review
    remedy: Show that the member has the thickness and cover that the building code asks for its rating.
    examples:
      - {given: {product: steel, fire_rated: true}, expect: review}
      - {given: {product: steel, fire_rated: false}, expect: pass}
      - {given: {fire_rated: true}, expect: not_applicable}

  - id: mechanics.steel_in_heat
    clause: Heat
    standing: assumption
    note: The notes on ACI 318 give no limit. This one is chosen to lie above what weather causes.
    summary: The strengths of steel and concrete are those at ordinary temperatures, taken as up to 150 °F.
    when: product == "steel" and given(service_temperature)
    check: scope.temperature
    title: Service temperature
    require: {US: service_temperature <= 150 degF, SI: service_temperature <= 66 degC}
    otherwise: review
    remedy: Show that the member is adequate with the strengths and the movement at that temperature.
    examples:
      - {given: {product: steel, service_temperature: 150 degF}, expect: pass}
      - {given: {product: steel, service_temperature: 151 degF}, expect: review}
      - {given: {product: steel, service_temperature: 66 degC}, units: SI, expect: pass}
      - {given: {product: steel, service_temperature: 66.5 degC}, units: SI, expect: review}
      - {given: {service_temperature: 151 degF}, expect: not_applicable}

  - id: mechanics.ground_cover
    clause: Slabs on ground
    standing: assumption
    note: &ground No document at hand sets the cover of a slab on ground. This is the least that ACI 318 allows in any slab.
    summary: The bars of a slab on ground have at least 3/4 in. of cover, from whichever face it is measured.
    when: type == "slab_on_ground" and given(cover)
    check: ground.cover
    title: Cover in a slab on ground
    demand: &least_cover {US: 0.75 in, SI: 19 mm}
    capacity: cover
    otherwise: review
    remedy: Set the bars deeper in the slab.
    examples:
      - {given: {type: slab_on_ground, cover: 0.75 in}, expect: pass}
      - {given: {type: slab_on_ground, cover: 0.745 in}, expect: review}
      - {given: {type: slab_on_ground, cover: 19 mm}, units: SI, expect: pass}
      - {given: {type: slab_on_ground, cover: 18.9 mm}, units: SI, expect: review}

  - id: mechanics.ground_top_cover
    clause: Slabs on ground
    standing: assumption
    note: *ground
    summary: The bars of a slab on ground lie at least 3/4 in. below its top.
    when: type == "slab_on_ground" and given(top_cover)
    check: ground.top_cover
    title: Top cover in a slab on ground
    demand: *least_cover
    capacity: top_cover
    otherwise: review
    remedy: Lower the bars.
    examples:
      - {given: {type: slab_on_ground, top_cover: 0.75 in}, expect: pass}
      - {given: {type: slab_on_ground, top_cover: 0.745 in}, expect: review}
      - {given: {type: slab_on_ground, top_cover: 19 mm}, units: SI, expect: pass}
      - {given: {type: slab_on_ground, top_cover: 18.9 mm}, units: SI, expect: review}

  - id: mechanics.specified_strength
    clause: ASTM D7957
    standing: assumption
    note: &astm The standard is not at hand. The modulus is from its public scope, and the forces from one secondary table.
    summary: The least guaranteed force of a glass bar of No. 2 to No. 10, over its area. A bar between two sizes takes the larger.
    when: is_a_generic_glass_bar and known(d_b) and d_b > 0
    gives: f_fu_specified
    cases:
      - {when: d_b <= 6.4 mm, value: 6.1 kip / (0.05 in2)}
      - {when: d_b <= 0.375 in, value: 13.2 kip / (0.11 in2)}
      - {when: d_b <= 0.5 in, value: 21.6 kip / (0.20 in2)}
      - {when: d_b <= 15.9 mm, value: 29.1 kip / (0.31 in2)}
      - {when: d_b <= 19.1 mm, value: 40.9 kip / (0.44 in2)}
      - {when: d_b <= 0.875 in, value: 54.1 kip / (0.60 in2)}
      - {when: d_b <= 1 in, value: 66.8 kip / (0.79 in2)}
      - {when: d_b <= 28.7 mm, value: 82.0 kip / (1.00 in2)}
      - {when: d_b <= 32.3 mm, value: 98.2 kip / (1.27 in2)}
    examples:
      - {given: &glass {fiber: glass, d_b: 6.4 mm}, expect: 122 ksi}
      - {given: {<<: *glass, d_b: 6.45 mm}, expect: 120 ksi}
      - {given: {<<: *glass, d_b: 0.375 in}, expect: 120 ksi}
      - {given: {<<: *glass, d_b: 0.378 in}, expect: 108 ksi}
      - {given: {<<: *glass, d_b: 0.5 in}, expect: 108 ksi}
      - {given: {<<: *glass, d_b: 0.504 in}, expect: 93.87 ksi}
      - {given: {<<: *glass, d_b: 15.9 mm}, expect: 93.87 ksi}
      - {given: {<<: *glass, d_b: 16 mm}, expect: 92.95 ksi}
      - {given: {<<: *glass, d_b: 19.1 mm}, expect: 92.95 ksi}
      - {given: {<<: *glass, d_b: 19.2 mm}, expect: 90.17 ksi}
      - {given: {<<: *glass, d_b: 0.875 in}, expect: 90.17 ksi}
      - {given: {<<: *glass, d_b: 0.88 in}, expect: 84.56 ksi}
      - {given: {<<: *glass, d_b: 1 in}, expect: 84.56 ksi}
      - {given: {<<: *glass, d_b: 1.005 in}, expect: 82 ksi}
      - {given: {<<: *glass, d_b: 28.7 mm}, expect: 82 ksi}
      - {given: {<<: *glass, d_b: 28.9 mm}, expect: 77.32 ksi}
      - {given: {<<: *glass, d_b: 32.3 mm}, expect: 77.32 ksi}
      - {given: {<<: *glass, d_b: 32.5 mm}, expect: not_applicable}
      - {given: {<<: *glass, d_b: 0 in}, expect: not_applicable}

  - id: mechanics.weak_glass_bar
    clause: ASTM D7957
    standing: assumption
    note: *astm
    summary: The bar's guaranteed strength is less than ASTM D7957 asks of a glass bar of its size. The checks use the strength given.
    when: applies(f_fu_specified) and given(f_fu_star) and f_fu_star < f_fu_specified
    advice: material.specified_strength
    title: Bar weaker than ASTM D7957
    figures: [f_fu_star, f_fu_specified]
    examples:
      - {given: {fiber: glass, d_b: 0.5 in, f_fu_star: 107.5 ksi}, expect: applies}
      - {given: {fiber: glass, d_b: 0.5 in, f_fu_star: 108 ksi}, expect: not_applicable}

  - id: mechanics.soft_glass_bar
    clause: ASTM D7957
    standing: assumption
    note: *astm
    summary: The bar's modulus is less than the 6,500 ksi that ASTM D7957 asks of a glass bar. The checks use the modulus given.
    when: {US: is_a_generic_glass_bar and given(E_f) and E_f < 6500 ksi, SI: is_a_generic_glass_bar and given(E_f) and E_f < 44800 MPa}
    advice: material.specified_modulus
    title: Bar less stiff than ASTM D7957
    figures: [E_f]
    examples:
      - {given: {fiber: glass, E_f: 6490 ksi}, expect: applies}
      - {given: {fiber: glass, E_f: 6500 ksi}, expect: not_applicable}
      - {given: {fiber: glass, E_f: 44700 MPa}, units: SI, expect: applies}
      - {given: {fiber: glass, E_f: 44800 MPa}, units: SI, expect: not_applicable}
