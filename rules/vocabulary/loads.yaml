# yaml-language-server: $schema=../schemas/rules.schema.json
# The kinds of load and the effects of a load, each listed once. Fields such as M_D, V_H, w_S and q_W follow from them:
# <k> stands for each kind's symbol and <X> for each effect's letter.
load_kinds:
  D: {name: dead, label: dead load}
  L: {name: live, label: live load, variable: true, by_span: true}
  Lr: {name: roof_live, label: roof live load, variable: true, by_span: true}
  S: {name: snow, label: snow, variable: true}
  R: {name: rain, label: rain, variable: true}
  W: {name: wind, label: wind, variable: true, both_ways: true}
  E: {name: earthquake, label: earthquake, variable: true, both_ways: true}
  H: {name: soil, label: soil pressure, variable: true}
  F: {name: fluid, label: fluid pressure, variable: true}

effects: # Any other key is a placeholder too: the unit of examples, a figure taken as nil, and the ids of checks.
  moment: {letter: M, label: moment, unit: kip-ft, nil: 1 lb * 1 ft, resting check: flexure.strength, service check: loads.service}
  shear: {letter: V, label: shear, unit: kip, nil: 1 lb, resting check: shear.strength}
  axial: {letter: P, label: axial force, unit: kip, nil: 1 lb, resting check: axial.strength, service check: loads.service_axial}
  torsion: {letter: T, label: torsion, unit: kip-ft, nil: 1 lb * 1 ft, resting check: torsion.strength}
  minor_moment:
    {letter: M, suffix: _minor, mark: ",y", label: moment about the other axis, unit: kip-ft, nil: 1 lb * 1 ft,
     resting check: flexure.biaxial, service check: loads.service_minor}
  minor_shear: {letter: V, suffix: _minor, mark: ",y", label: shear along the other axis, unit: kip, nil: 1 lb, resting check: shear.strength}
  in_plane_moment:
    {letter: M, suffix: _in_plane, mark: ",ip", label: in-plane moment, unit: kip-ft, nil: 1 lb * 1 ft,
     resting check: flexure.in_plane, service check: loads.service_in_plane}
  in_plane_shear: {letter: V, suffix: _in_plane, mark: ",ip", label: in-plane shear, unit: kip, nil: 1 lb, resting check: shear.in_plane}

quantities:
  <X>_<k>:
    like: <X>_u
    label: <Effect label> from <kind label>
    symbol: <letter>_<k><effect mark>
    help: Unfactored, and signed like <X>_u. Type 0 where this load acts but causes none.
  <X>_s:
    only: &stressing [moment, axial, minor_moment, in_plane_moment]
    like: <X>_u
    label: Service <effect label>
    symbol: <letter>_s<effect mark>
    help: Unfactored, under all the service loads, self-weight included.
  <X>_sus:
    only: *stressing
    like: <X>_u
    label: Sustained <effect label>
    symbol: <letter>_sus<effect mark>
    help: Unfactored, under the permanent loads and the sustained part of the others.
  w_<k>: {like: w_L, label: Line load from <kind label>, symbol: w_<k>, help: "Uniform over the whole member, and unfactored. Down is positive."}
  q_<k>: {like: q_L, label: Area load from <kind label>, symbol: q_<k>, help: "Uniform over the whole member, and unfactored. Down is positive."}
  q_W: {like: q_L, label: Wind pressure, symbol: q_W, for: [slab, two_way_slab, wall], help: "Uniform and unfactored, and taken both ways. On a wall it acts above the backfill."}
