"""Seeded columns and walls, as typed fields for frpcheck and as grids of fibres, and the ratio of their strengths."""

from math import cos, sin
from random import Random
from typing import NamedTuple

import frpcheck
from support.calculators.grid import Grid, in_a_ring, in_curtains, round_the_sides

KINDS = ("column, one axis", "column, two axes", "round column", "wall, across", "wall, in plane", "wall, both ways")
# Diameter, area, guaranteed strength and modulus. The generic bar is checked by the GatorBar manual.
BARS = {
    "gatorbar": (0.375, 0.11, 17_100 / 0.11, 6810e3),
    "4eq": (0.45, 0.16, 181_100, 9427e3),
    "generic": (0.625, 0.31, 95_000, 6500e3),
}
BENDING = ("flexure.strength", "flexure.minor_axis", "flexure.in_plane", "flexure.biaxial")


class Seeded(NamedTuple):
    kind: str
    fields: dict
    grids: list
    loads: tuple


def seeded(seed):
    pick, kind = Random(seed), KINDS[seed % len(KINDS)]
    product, f_c = pick.choice(list(BARS)), pick.choice([3000, 4000, 5000, 7000])
    d_b, bar, strength, modulus = BARS[product]
    size, is_wall = "#5" if product == "generic" else "#3", kind.startswith("wall")
    fields = {"id": f"M{seed}", "product": product, "f_c": f"{f_c} psi", "exposure": "exterior", "cover": "1.5 in"}
    if product == "generic":
        fields |= {"fiber": "glass", "f_fu_star": f"{strength} psi", "E_f": f"{modulus} psi"}
    f_fu = strength * (0.85 if is_wall and product != "4eq" else 0.7)
    if is_wall:
        h, spacing, count, edge = (
            pick.choice([6, 8, 10, 12]),
            pick.choice([4, 6, 12]),
            pick.randint(8, 40),
            1.5 + d_b / 2,
        )
        b, curtains = spacing * count, pick.choice([1, 2])
        layouts = [in_curtains(b, count, [h / 2 - edge, edge - h / 2][:curtains])]
        fields |= {"type": "wall", "h": f"{h} in", "length": f"{b} in", "curtains": curtains}
        fields["bars"] = f"{size} @ {spacing} in"
    else:
        b, h, edge = pick.randint(10, 30), pick.randint(10, 30), 1.5 + 1.5 * d_b
        fields |= {"type": "column", "ties": f"{size} @ 4 in"}
        if kind == "round column":
            b, count = h, pick.randint(6, 24)
            layouts = [in_a_ring(h, edge, count, turn) for turn in (0, 0.5)]
            fields["diameter"] = f"{h} in"
        else:
            on_face = pick.randint(2, 7)
            layouts = [round_the_sides(b, h, edge, on_face, pick.randint(0, 6))]
            fields |= {"b": f"{b} in", "h": f"{h} in", "bars_along_b": on_face}
        fields["bars"] = f"{len(layouts[0])} {size}"
    grids = [Grid(b, h, bars, bar, f_c, modulus, f_fu, kind == "round column") for bars in layouts]
    # One curtain cannot carry a pull without a moment, so no ratio of moments means anything there.
    pull = 0 if is_wall and curtains == 1 else -0.55 * f_fu * bar * len(layouts[0])
    squash = f_c * grids[0].gross
    load = pick.choice([0, pick.uniform(0, 0.6) * pull, pick.uniform(0, 0.06) * squash, pick.uniform(0, 0.42) * squash])
    angle = pick.uniform(0.1, 1.47) if kind.endswith(("two axes", "both ways")) else None
    major, minor = (sin(angle), cos(angle)) if angle else (0, 1) if kind == "wall, in plane" else (1, 0)
    major, minor = 0.01 * squash * h * major, 0.01 * squash * b * minor
    per, width = ("/in", b) if is_wall else ("", 1)
    fields |= {"P_u": f"{load / width} lb{per}", "M_u": f"{major / width} lb-in{per}"}
    if minor:
        fields["M_u_in_plane" if is_wall else "M_u_minor"] = f"{minor} lb-in"
    return Seeded(kind, fields, grids, (load, major, minor))


def compared(seeds):
    """For each member: its kind, whether a bar ends it, and frpcheck's strength over that of the fibres."""
    members, found = [seeded(seed) for seed in seeds], {}
    for basis, products in (("gatorbar", ("gatorbar", "generic")), ("4eq", ("4eq",))):
        if some := [member.fields for member in members if member.fields["product"] in products]:
            found |= {each.id: each for each in frpcheck.check({"format": 1, "members": some}, basis=basis).members}
    for member in members:
        checks = found[member.fields["id"]].checks
        used = max(checks[name].ratio for name in BENDING if name in checks)
        factor, ruptures = min(grid.strength(*member.loads) for grid in member.grids)
        yield member.kind, ruptures, 1 / used / factor
