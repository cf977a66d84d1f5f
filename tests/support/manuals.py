"""Ordinary members of the two manuals' products, which tests vary one field at a time."""

import frpcheck

OTHER_TIES = {"stirrup_fiber": "glass", "stirrup_f_fu_star": "110 ksi", "stirrup_E_f": "6810 ksi"}
_COMMON = {"product": "gatorbar", "construction_type": "VB", "f_c": "4000 psi", "exposure": "interior"}
WALL = {
    **_COMMON,
    **{"type": "wall", "wall_type": "bearing", "h": "8 in", "length": "20 ft", "height": "12 ft", "cover": "1.5 in"},
    **{"end_restraint": "pinned", "bars": "#3 @ 6 in EF", "horizontal_bars": "#3 @ 6 in EF"},
    **{"P_u": "30 kip/ft", "M_u": "2 kip-ft/ft", "V_u": "0.5 kip/ft", "V_u_in_plane": "0 kip"},
}
COLUMN = {
    **_COMMON,
    **OTHER_TIES,
    **{"type": "column", "b": "16 in", "h": "16 in", "height": "8 ft", "end_restraint": "pinned", "cover": "1.5 in"},
    **{"bars": "24 #3", "ties": "#3 @ 3 in", "P_u": "300 kip", "M_u": "30 kip-ft", "V_u": "3 kip"},
}
ROUND = {**COLUMN, "b": None, "h": None, "diameter": "16 in", "height": "7 ft", "bars": "19 #3"}
BEAM = {**_COMMON, "type": "beam", "b": "12 in", "h": "20 in", "cover": "1.5 in", "bars": "3 #3", "M_u": "20 kip-ft"}
SLAB = {**_COMMON, "type": "slab", "h": "6 in", "cover": "0.75 in", "bars": "#3 @ 4 in", "M_u": "2 kip-ft/ft"}
FOOTING = {
    **_COMMON,
    **{"type": "footing", "exposure": "earth", "b": "5 ft", "length": "5 ft", "h": "18 in", "cover": "3 in"},
    **{"column_b": "12 in", "column_h": "12 in", "bars": "24 #3", "q_u": "2.5 ksf"},
}


def checked(member, *, units="US", rulings=(), options=None, **changes):
    """A field set to None is left out."""
    fields = {name: value for name, value in {**member, **changes}.items() if value is not None}
    design = {"format": 1, "units": units, "members": [{"id": "M", **fields}]}
    signed = [{**ruling, "by": "Building department", "reason": "A test."} for ruling in rulings]
    decisions = {"format": 1, "rulings": signed} if signed else None
    return frpcheck.check(design, decisions=decisions, **(options or {})).members[0]


def status(member, check):
    return member.checks[check].status if check in member.checks else "not_applicable"


def value(member, name):
    return member.values[name].value
