"""Small made-up exports of one beam."""

import frpcheck
from support.reading import column, table, upload

BEAM = "id,type,span (ft)\nB1,beam,20"
HEAD = "Beam,Output Case,Case Type,Station (ft),V2 (kip),M3 (kip-ft)\n"


def span(case, load, places=(0, 10, 20), sway=0):
    """A simple span of 20 ft, whose moment at the middle is 50 times the load."""
    kind = "Combination" if case[0] in "1CU" else "LinStatic"
    return "".join(f"B1,{case},{kind},{x},{load * (x - 10) + sway},{load * x * (20 - x) / 2}\n" for x in places)


def export(*cases, title="Element Forces - Beams"):
    return f"TABLE:  {title}\n{HEAD}{''.join(cases)}"


def patterns(**types):
    return "TABLE:  Load Pattern Definitions\nName,Type\n" + "".join(f"{name},{kind}\n" for name, kind in types.items())


def combinations(*lines):
    return "TABLE:  Load Combination Definitions\nName,Type,Load Name,SF\n" + "".join(f"{line}\n" for line in lines)


def measure(name, forces, **options):
    return column(table(BEAM, forces=forces, **options), name)[0]


GRAVITY = span("Dead", 0.7) + span("Live", 0.4)


def checked(forces, **fields):
    member = {
        "id": "B1", "type": "beam", "fiber": "glass", "f_fu_star": "100 ksi", "E_f": "6500 ksi", "f_c": "5000 psi",
        "exposure": "interior", "section": "14 x 26 in", "cover": "1.5 in", "bars": "5 #8", "stirrups": "#4 @ 6 in",
        "span": "20 ft", "support": "simple", "sustained_live": 0.2, "deflection_class": "floor", "embedment": "100 in",
    }  # fmt: skip
    return frpcheck.check({"members": [member | fields]}, forces=upload(forces, "forces.csv")).members[0]
