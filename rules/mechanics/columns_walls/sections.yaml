# yaml-language-server: $schema=../../schemas/rules.schema.json
# The sections that rules pass to the solvers by name. docs/columns-and-walls.md explains each argument.
sections:
  column_section: # as M_u bends a column or a strip of wall
    {shape: section_shape, b: b_w, h: h_section, d: d_t, d_near: d_near, area: A_counted, face_area: A_face, rows: bar_rows, n_f: n_f}
  turned_column: # as M_u_minor bends a rectangular column
    {shape: section_shape, b: h, h: b, d: (b + b_cage) / 2, d_near: (b - b_cage) / 2,
     area: A_counted, face_area: A_f * bars_along_h / n_bars, rows: n_pairs - bars_along_h + 2, n_f: n_f}
  wall_in_plan: # the whole wall, bent in its plane
    {shape: section_shape, b: h, h: length, d: length - length / (2 * bar_lines), d_near: length / (2 * bar_lines),
     area: rho_l * h * length, face_area: rho_l * h * length / bar_lines, rows: bar_lines, n_f: n_f}
  column_cage: # a rectangular column, bent about both axes
    {b: b, h: h, d: d_t, d_near: d_near, b_cage: b_cage, area: A_counted, count: 2 * n_pairs, n_f: n_f}
  wall_cage: # the whole wall, bent in and out of its plane. One curtain is two halves at the same depth
    {b: length, h: h, d: d_t, d_near: d_near, b_cage: length - length / bar_lines,
     area: rho_l * h * length, count: 2 * bar_lines, per_face: bar_lines, n_f: n_f}
  at_failure:
    {block_stress: f_block, beta_1: beta_1, epsilon_cu: epsilon_cu, E_f: E_f, epsilon_max: epsilon_max,
     phi_c: phi_c, epsilon_c: epsilon_compression, phi_t: phi_t, epsilon_t: epsilon_fu}
