# The made-up members that `frpcheck init` writes. A pair is the US value and the SI value.
shared:
  product: generic
  fiber: glass
  f_fu_star: [100 ksi, 690 MPa]
  E_f: [7000 ksi, 48000 MPa]
  f_c: [5000 psi, 35 MPa]
  exposure: interior

# Further columns of the schedule template, which its example leaves blank.
usual:
  beam: [top_bars, span_lengths, M_u, V_u]
  slab: [top_bars, span_lengths, M_u, V_u]
  footing: [allowable_bearing]
  wall_footing: [allowable_bearing]
  wall: [backfill_height, equivalent_fluid_pressure, bar_face, embedment, P_D, P_L, sustained_live]
  column: [diameter]

# Fields that a table of forces fills in, and that no starter offers.
from_a_model: [series, frame_length, model_b, model_h, model_diameter, model_length,
               model_unexplained, model_load_factor, model_left_out, model_reach, model_unheld,
               model_f_c, model_lightweight, model_angle]

starters:
  beam:
    id: B1
    b: [16 in, 400 mm]
    h: [24 in, 600 mm]
    cover: [1.5 in, 40 mm]
    bars: ["5 #7", 5 No. 22]
    stirrups: ["#4 @ 6 in", No. 13 @ 150 mm]
    support: simple
    span: [20 ft, 6 m]
    w_D: [0.3 kip/ft, 4.5 kN/m]
    w_L: [0.5 kip/ft, 7 kN/m]
    sustained_live: "0.2"
    deflection_class: floor
  slab:
    id: S1
    h: [10 in, 250 mm]
    cover: [1 in, 25 mm]
    bars: ["#5 @ 5 in", No. 16 @ 125 mm]
    transverse_bars: ["#5 @ 8 in", No. 16 @ 200 mm]
    support: simple
    span: [12 ft, 3.6 m]
    q_D: [15 psf, 0.75 kPa]
    q_L: [50 psf, 2.4 kPa]
    sustained_live: "0.2"
    deflection_class: floor
  two_way_slab:
    id: P1
    h: [10 in, 250 mm]
    cover: [1 in, 25 mm]
    bars: ["#6 @ 5 in", No. 19 @ 125 mm]
    top_bars: ["#6 @ 5 in", No. 19 @ 125 mm]
    transverse_bars: ["#6 @ 5 in", No. 19 @ 125 mm]
    embedment: [60 in, 1500 mm]
    column_b: [20 in, 500 mm]
    column_h: [20 in, 500 mm]
    column_position: interior
    M_u: [-8 kip-ft/ft, -36 kN-m/m]
    V_u: [2 kip/ft, 30 kN/m]
    M_s: [-5.5 kip-ft/ft, -25 kN-m/m]
    M_sus: [-4 kip-ft/ft, -18 kN-m/m]
    V_punch: [60 kip, 265 kN]
  footing:
    id: F1
    exposure: earth
    b: [84 in, 2100 mm]
    length: [7 ft, 2.1 m]
    h: [24 in, 600 mm]
    cover: [3 in, 75 mm]
    bars: ["17 #6", 17 No. 19]
    transverse_bars: ["17 #6", 17 No. 19]
    column_b: [16 in, 400 mm]
    column_h: [16 in, 400 mm]
    P_D: [60 kip, 265 kN]
    P_L: [30 kip, 135 kN]
    sustained_live: "0.2"
  wall_footing:
    id: F2
    exposure: earth
    b: [60 in, 1500 mm]
    h: [12 in, 300 mm]
    wall_thickness: [12 in, 300 mm]
    cover: [3 in, 75 mm]
    bars: ["#5 @ 7 in", No. 16 @ 175 mm]
    longitudinal_bars: ["9 #5", 9 No. 16]
    P_D: [6 kip/ft, 85 kN/m]
    P_L: [3 kip/ft, 45 kN/m]
    sustained_live: "0.2"
  column:
    id: C1
    product: gatorbar
    b: [12 in, 300 mm]
    h: [12 in, 300 mm]
    height: [9 ft, 2.7 m]
    end_restraint: fixed
    cover: [1.5 in, 40 mm]
    bars: ["16 #3", 16 No. 10]
    ties: ["#3 @ 2 in", No. 10 @ 50 mm]
    P_u: [150 kip, 660 kN]
    M_u: [10 kip-ft, 14 kN-m]
    V_u: [2 kip, 9 kN]
  wall:
    id: W1
    product: gatorbar
    wall_type: bearing
    h: [8 in, 200 mm]
    length: [20 ft, 6 m]
    height: [10 ft, 3 m]
    end_restraint: pinned
    cover: [1.5 in, 40 mm]
    bars: ["#3 @ 3.5 in", No. 10 @ 90 mm]
    horizontal_bars: ["#3 @ 3.5 in", No. 10 @ 90 mm]
    P_u: [20 kip/ft, 290 kN/m]
    M_u: [1 kip-ft/ft, 4.5 kN-m/m]
    V_u: [0.4 kip/ft, 6 kN/m]
    V_u_in_plane: [0 kip, 0 kN]
  slab_on_ground:
    id: G1
    product: gatorbar
    h: [6 in, 150 mm]
    cover: [2 in, 50 mm]
    bars: ["#3 @ 12 in", No. 10 @ 300 mm]
    joint_spacing: [10 ft, 3 m]
