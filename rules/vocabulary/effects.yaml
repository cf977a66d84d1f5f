# yaml-language-server: $schema=../schemas/rules.schema.json
# Unfactored load effects, by kind of load. Each has the sign and the axis of its factored namesake.
quantities:
  M_Lr: &moment
    {label: Roof live-load moment, symbol: M_Lr, dimension: moment, input: true, load: true, per_strip: true, for: [members_in_bending, columns_and_walls],
     help: "Unfactored, and signed like M_u. Type 0 where this load acts but causes none."}
  M_S: {<<: *moment, label: Snow-load moment, symbol: M_S}
  M_R: {<<: *moment, label: Rain-load moment, symbol: M_R}
  M_W: {<<: *moment, label: Wind-load moment, symbol: M_W}
  M_E: {<<: *moment, label: Earthquake moment, symbol: M_E}

  V_D: &shear
    {label: Dead-load shear, symbol: V_D, dimension: force, input: true, load: true, per_strip: true, for: [members_in_bending, columns_and_walls],
     help: "Unfactored, and signed like V_u. Type 0 where this load acts but causes none."}
  V_L: {<<: *shear, label: Live-load shear, symbol: V_L}
  V_Lr: {<<: *shear, label: Roof live-load shear, symbol: V_Lr}
  V_S: {<<: *shear, label: Snow-load shear, symbol: V_S}
  V_R: {<<: *shear, label: Rain-load shear, symbol: V_R}
  V_W: {<<: *shear, label: Wind-load shear, symbol: V_W}
  V_E: {<<: *shear, label: Earthquake shear, symbol: V_E}

  P_D: &axial
    {label: Dead-load axial force, symbol: P_D, dimension: force, input: true, load: true, per_strip: true, for: [column, wall, footing],
     help: "Unfactored, and signed like P_u. Type 0 where this load acts but causes none."}
  P_L: {<<: *axial, label: Live-load axial force, symbol: P_L}
  P_Lr: {<<: *axial, label: Roof live-load axial force, symbol: P_Lr}
  P_S: {<<: *axial, label: Snow-load axial force, symbol: P_S}
  P_R: {<<: *axial, label: Rain-load axial force, symbol: P_R}
  P_W: {<<: *axial, label: Wind-load axial force, symbol: P_W}
  P_E: {<<: *axial, label: Earthquake axial force, symbol: P_E}

  T_D: &torsion
    {label: Dead-load torsion, symbol: T_D, dimension: moment, input: true, load: true, for: [beam, column],
     help: "Unfactored, and signed like T_u. Type 0 where this load acts but causes none."}
  T_L: {<<: *torsion, label: Live-load torsion, symbol: T_L}
  T_Lr: {<<: *torsion, label: Roof live-load torsion, symbol: T_Lr}
  T_S: {<<: *torsion, label: Snow-load torsion, symbol: T_S}
  T_R: {<<: *torsion, label: Rain-load torsion, symbol: T_R}
  T_W: {<<: *torsion, label: Wind-load torsion, symbol: T_W}
  T_E: {<<: *torsion, label: Earthquake torsion, symbol: T_E}

  M_D_minor: &minor_moment
    {label: Dead-load moment about the other axis, symbol: "M_D,y", dimension: moment, input: true, load: true, for: [beam, column],
     help: "Unfactored, and signed like M_u_minor. Type 0 where this load acts but causes none."}
  M_L_minor: {<<: *minor_moment, label: Live-load moment about the other axis, symbol: "M_L,y"}
  M_Lr_minor: {<<: *minor_moment, label: Roof live-load moment about the other axis, symbol: "M_Lr,y"}
  M_S_minor: {<<: *minor_moment, label: Snow-load moment about the other axis, symbol: "M_S,y"}
  M_R_minor: {<<: *minor_moment, label: Rain-load moment about the other axis, symbol: "M_R,y"}
  M_W_minor: {<<: *minor_moment, label: Wind-load moment about the other axis, symbol: "M_W,y"}
  M_E_minor: {<<: *minor_moment, label: Earthquake moment about the other axis, symbol: "M_E,y"}

  V_D_minor: &minor_shear
    {label: Dead-load shear along the other axis, symbol: "V_D,y", dimension: force, input: true, load: true, for: [beam, column],
     help: "Unfactored, and signed like V_u_minor. Type 0 where this load acts but causes none."}
  V_L_minor: {<<: *minor_shear, label: Live-load shear along the other axis, symbol: "V_L,y"}
  V_Lr_minor: {<<: *minor_shear, label: Roof live-load shear along the other axis, symbol: "V_Lr,y"}
  V_S_minor: {<<: *minor_shear, label: Snow-load shear along the other axis, symbol: "V_S,y"}
  V_R_minor: {<<: *minor_shear, label: Rain-load shear along the other axis, symbol: "V_R,y"}
  V_W_minor: {<<: *minor_shear, label: Wind-load shear along the other axis, symbol: "V_W,y"}
  V_E_minor: {<<: *minor_shear, label: Earthquake shear along the other axis, symbol: "V_E,y"}

  M_D_in_plane: &in_plane_moment
    {label: Dead-load in-plane moment, symbol: "M_D,ip", dimension: moment, input: true, load: true, for: [wall],
     help: "Unfactored, and signed like M_u_in_plane. Type 0 where this load acts but causes none."}
  M_L_in_plane: {<<: *in_plane_moment, label: Live-load in-plane moment, symbol: "M_L,ip"}
  M_Lr_in_plane: {<<: *in_plane_moment, label: Roof live-load in-plane moment, symbol: "M_Lr,ip"}
  M_S_in_plane: {<<: *in_plane_moment, label: Snow-load in-plane moment, symbol: "M_S,ip"}
  M_R_in_plane: {<<: *in_plane_moment, label: Rain-load in-plane moment, symbol: "M_R,ip"}
  M_W_in_plane: {<<: *in_plane_moment, label: Wind-load in-plane moment, symbol: "M_W,ip"}
  M_E_in_plane: {<<: *in_plane_moment, label: Earthquake in-plane moment, symbol: "M_E,ip"}

  V_D_in_plane: &in_plane_shear
    {label: Dead-load in-plane shear, symbol: "V_D,ip", dimension: force, input: true, load: true, for: [wall],
     help: "Unfactored, and signed like V_u_in_plane. Type 0 where this load acts but causes none."}
  V_L_in_plane: {<<: *in_plane_shear, label: Live-load in-plane shear, symbol: "V_L,ip"}
  V_Lr_in_plane: {<<: *in_plane_shear, label: Roof live-load in-plane shear, symbol: "V_Lr,ip"}
  V_S_in_plane: {<<: *in_plane_shear, label: Snow-load in-plane shear, symbol: "V_S,ip"}
  V_R_in_plane: {<<: *in_plane_shear, label: Rain-load in-plane shear, symbol: "V_R,ip"}
  V_W_in_plane: {<<: *in_plane_shear, label: Wind-load in-plane shear, symbol: "V_W,ip"}
  V_E_in_plane: {<<: *in_plane_shear, label: Earthquake in-plane shear, symbol: "V_E,ip"}
