"""Ordinary members that pass, for tests to vary."""

import frpcheck

GLASS = {"fiber": "glass", "f_c": "4000 psi", "f_fu_star": "80 ksi", "E_f": "6000 ksi", "exposure": "interior"}
SECTION = GLASS | {"type": "beam", "b": "16 in", "h": "24 in", "cover": "1.5 in", "bars": "5 #7"}
SECTION |= {"stirrups": "#4 @ 6 in", "embedment": "60 in", "support": "simple", "span": "20 ft"}
SECTION |= {"sustained_live": 0.2, "deflection_class": "floor"}
BEAM = SECTION | {"w_D": "300 lb/ft", "w_L": "500 lb/ft"}
EFFECTS = SECTION | {"M_D": "30 kip-ft", "M_L": "20 kip-ft", "V_D": "6 kip", "V_L": "4 kip"}
SLAB = GLASS | {"type": "slab", "h": "8 in", "cover": "0.75 in", "bars": "#5 @ 5 in", "top_bars": "#5 @ 5 in"}
SLAB |= {"transverse_bars": "#4 @ 6 in", "support": "one_end_continuous", "span": "14 ft", "embedment": "40 in"}
SLAB |= {"q_D": "15 psf", "q_L": "50 psf", "sustained_live": 0.2, "deflection_class": "attached"}
FOOTING = GLASS | {"type": "footing", "exposure": "earth", "b": "6 ft", "length": "6 ft", "h": "20 in", "cover": "3 in"}
FOOTING |= {"column_b": "16 in", "column_h": "16 in", "bars": "12 #6"}
FOOTING |= {"P_D": "50 kip", "P_L": "30 kip", "sustained_live": 0.2}
PLATE = GLASS | {"type": "two_way_slab", "h": "10 in", "cover": "0.75 in", "top_bars": "#6 @ 5 in"}
PLATE |= {"column_b": "18 in", "column_h": "18 in", "column_position": "interior", "embedment": "50 in"}
PLATE |= {"V_punch": "55 kip", "M_u": "-10 kip-ft/ft", "M_sus": "-5 kip-ft/ft"}
GROUND = GLASS | {"type": "slab_on_ground", "h": "6 in", "bars": "#4 @ 12 in", "joint_spacing": "15 ft"}


def result_of(members, units="US"):
    """A field set to None is left out."""
    records = [{name: value for name, value in member.items() if value is not None} for member in members]
    records = [{"id": f"M{number}", **record} for number, record in enumerate(records)]
    return frpcheck.check({"format": 1, "units": units, "members": records})


def check_all(members, units="US"):
    return list(result_of(members, units).members)


def check(member, units="US", **changes):
    return check_all([member | changes], units)[0]


def status(member, check_id):
    return member.checks[check_id].status if check_id in member.checks else "not_applicable"


def not_passing(member):
    return {name: each.status for name, each in member.checks.items() if each.status not in ("pass", "not_applicable")}
