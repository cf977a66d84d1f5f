# yaml-language-server: $schema=../../schemas/rules.schema.json
# The fields and quantities of columns and walls that both manuals use.
quantities:
  second_order: {label: Moments include second-order effects, dimension: flag, input: true, for: [column, wall], help: True where the factored moments were magnified for slenderness or come from a second-order analysis.}
  casting: {label: How the wall is cast, dimension: choice, input: true, for: [wall], choices: [cast_in_place, precast], help: Tilt-up walls are precast.}
  openings: {label: The wall has openings, dimension: flag, input: true, for: [wall], help: "Windows, doors and others of that size. False takes their bars off the checklist."}
  opening_bars: {label: Bars round each opening, dimension: callout, input: true, for: [wall], help: "The extra bars along each side of an opening, all curtains together: 6 #3."}
  opening_diagonals: {label: Diagonal bars at each corner of an opening, dimension: callout, input: true, for: [wall], help: "All curtains together: 3 #3."}
  opening_anchorage: {label: Anchorage of diagonal bars, symbol: ℓ_diag, dimension: length, input: true, range: [1 in, 30 ft], for: [wall], help: From the corner of the opening to the nearer end of the bar.}
  compression_lap: {label: Compression lap length, symbol: "ℓ_lap,c", dimension: length, input: true, range: [1 in, 30 ft], for: [column], help: Of longitudinal bars that are in compression in every load case.}

  f_fd: {label: Bar stress limit under axial compression, symbol: f_fd, dimension: stress}
  is_spiral: {label: Confined by a spiral, dimension: flag}
  is_simplified: {label: The simplified wall method applies, dimension: flag}
  h_nonbearing: {label: Thickness in the row for nonbearing walls, symbol: h_nonbearing, dimension: length}
  h_bearing: {label: Thickness in the row for bearing walls, symbol: h_bearing, dimension: length}
  h_basement: {label: Thickness in the row for basement and foundation walls, symbol: h_basement, dimension: length}
  h_table: {label: Greatest thickness in the rows that describe the wall, symbol: h_table, dimension: length}
  P_n_max: {label: Greatest nominal axial strength, symbol: "P_n,max", dimension: force, per_strip: true}
  P_nt_max: {label: Nominal strength in axial tension, symbol: "P_nt,max", dimension: force, per_strip: true}
  k_e: {label: Effective length factor, symbol: k_e, dimension: number}
  P_n_simplified: {label: Nominal axial strength by the simplified method, symbol: P_n, dimension: force, per_strip: true}
  phi_P_n: {label: Design axial strength, symbol: φ P_n, dimension: force, per_strip: true}
  slenderness: {label: Slenderness ratio, symbol: "(kℓ/r)", dimension: number}
  rho_s: {label: Volume of spiral over volume of core, symbol: ρ_s, dimension: number}
  n_bars_min: {label: Minimum number of longitudinal bars, symbol: n_min, dimension: count}
  l_sc_basic: {label: Basic compression lap length, symbol: "ℓ_sc,0", dimension: length}
  psi_t: {label: Factor for bars cast near the top, symbol: ψ_t, dimension: number}
  l_sc: {label: Compression lap length required, symbol: ℓ_sc, dimension: length}
  f_lap: {label: Bar stress for a compression lap, symbol: "f_f,c", dimension: stress}
  lambda_s: {label: Size effect factor, symbol: λ_s, dimension: number}
  s_max_vertical: {label: Greatest spacing of vertical bars, symbol: "s_max,v", dimension: length}
  s_max_horizontal: {label: Greatest spacing of horizontal bars, symbol: "s_max,h", dimension: length}
  high_in_plane_shear: {label: In-plane shear calls for the higher ratios, dimension: flag}
  rho_l_min: {label: Minimum vertical ratio, symbol: "ρ_ℓ,min", dimension: number}
  rho_t_min: {label: Minimum horizontal ratio, symbol: "ρ_t,min", dimension: number}
  A_opening_min: {label: Area of the bars asked for round an opening, symbol: "A_f,open", dimension: area}
  A_diagonal_min: {label: Area of the diagonal bars asked for at each corner, symbol: "A_f,diag", dimension: area}
  f_service_limit: {label: Limit on bar stress at service, symbol: f_service, dimension: stress}

rules:
  - id: mechanics.cast_in_place
    clause: Default
    summary: A wall is cast in place.
    when: type == "wall"
    gives: casting
    default: true
    value: '"cast_in_place"'
    examples:
      - {given: {type: wall}, expect: cast_in_place}

  - id: mechanics.spiral_column
    clause: Geometry
    summary: A spiral confines a round column only.
    when: type == "column"
    gives: is_spiral
    value: section_shape == "round" and given(spiral) and not is_none(spiral)
    examples:
      - {given: {type: column, diameter: 12 in, spiral: "#3 @ 2 in"}, expect: true}
      - {given: {type: column, diameter: 12 in, spiral: none}, expect: false}
      - {given: {type: column, spiral: "#3 @ 2 in"}, expect: false}

  - id: mechanics.spiral_ratio
    clause: Geometry
    summary: The volume of one turn of the spiral over that of the core it encloses, measured to the outside of the spiral.
    when: type == "column" and is_spiral
    gives: rho_s
    value: 4 * A_leg * (diameter - 2 * cover - d_v) / ((diameter - 2 * cover)^2 * spacing(spiral))
    examples:
      - {given: {type: column, diameter: 12 in, cover: 1.5 in, spiral: "#3 @ 2 in"}, expect: 0.023426}
