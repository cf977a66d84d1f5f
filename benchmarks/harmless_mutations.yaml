# Changes that no example can catch, because they change no value. By rule: the change as mutations.py prints it, and why.
frp_section:
  "f_max: max(E_f, E_f,in) · ε_lim  ->  1.1 · max(E_f, E_f,in) · ε_lim": >-
    The neutral axis is never above its balanced depth where the section's own f_max is used, so no layer is strained
    past ε_lim and the cap is never passed.
mechanics.column_wall_bending_axis:
  "0  ->  1": With no axial force, the neutral axis of a cracked section is the same under any moment.
