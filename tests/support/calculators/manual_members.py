"""Seeded members of both products, as numbers for the calculator and as typed fields for frpcheck."""

from random import Random

from support.calculators.manuals import calculate

LENGTHS = ("b", "h", "diameter", "cover", "length", "height", "joint_spacing")
WORDS = ("type", "product", "exposure", "wall_type", "end_restraint")


def random_member(seed, si):
    pick = Random(seed)
    choose, between = pick.choice, pick.uniform
    m = {
        "si": si,
        "type": choose(["beam", "slab", "column", "column", "wall", "wall", "wall", "slab_on_ground"]),
        "product": choose(["4eq", "gatorbar"]),
        "exposure": choose(["interior", "exterior"]),
        "f_c": choose([3000, 4000, 5000, 6500, 9000]),
        "cover": choose([1.5, 2]),
    }
    if m["type"] == "slab_on_ground":
        return m | {
            "h": choose([4, 6, 8]),
            "s": between(8, 36),
            "joint_spacing": between(90, 240),
            "unit_weight": 145 / 1728,
        }
    if m["type"] in ("beam", "slab"):
        if m["type"] == "beam":
            m |= {"b": between(10, 18), "h": between(12, 26), "n": pick.randint(2, 8), "s_v": choose([0, 4, 7])}
        else:
            m |= {"h": between(5, 18), "s": between(2, 12)}
        width = 1 if m["type"] == "beam" else 1000 / 25.4 if si else 12
        bare = calculate(m | dict.fromkeys(("M_u", "V_u", "M_s", "M_sus"), 1))
        moment = choose([1, 1, -1]) * between(0.3, 1.2) * bare.phi_M_n / width
        return m | {
            "M_u": moment,
            "V_u": between(0.2, 2) * bare.V_c / width,
            "M_s": 0.7 * abs(moment),
            "M_sus": between(0.2, 0.7) * abs(moment),
        }
    m |= {"end_restraint": choose(["fixed", "pinned", "unbraced"]), "height": between(40, 170)}
    share = choose([0, 0, between(-0.04, 0), between(0.08, 0.12), between(0, 0.5)])
    if m["type"] == "column":
        side = between(10, 24)
        m |= choose([{"b": side, "h": side}, {"diameter": side, "spiral": choose([True, False])}])
        m |= {"n": 4 * pick.randint(1, 7), "s_v": between(2, 9)}
        return m | {
            "P_u": share * m["f_c"] * side**2,
            "M_u": between(-0.07, 0.07) * m["f_c"] * side**3,
            "V_u": between(0, 200) * side**2,
        }
    h, length = choose([4, 5, 6, 8, 10, 12]), between(30, 300)
    m |= {"h": h, "length": length, "wall_type": choose(["bearing", "nonbearing", "basement"])}
    m |= {"s": between(2.5, 20), "s_h": between(2.5, 20), "curtains": choose([1, 2]) if h > 6 else 1}
    moment = choose([1, 1, -1]) * choose([between(0, 0.02), between(0, 0.07)]) * m["f_c"] * h**2
    shear = choose([0, between(0, 60), between(0, 300)]) * h * length
    return m | {"P_u": share * m["f_c"] * h, "M_u": moment, "V_u": between(0, 80) * h, "V_u_in_plane": shear}


def typed(m):
    size, per = "No. 10" if m["si"] else "#3", "" if m["type"] in ("beam", "column") else "/in"
    fields = {name: m[name] for name in WORDS if name in m} | {name: f"{m[name]} in" for name in LENGTHS if name in m}
    fields["f_c"] = f"{m['f_c']} psi"
    faces = " EF" if m.get("curtains") == 2 else ""
    hogging = m["type"] in ("beam", "slab") and m["M_u"] < 0
    fields["top_bars" if hogging else "bars"] = f"{m['n']} {size}" if "n" in m else f"{size} @ {m['s']} in{faces}"
    if "s_h" in m:
        fields |= {"horizontal_bars": f"{size} @ {m['s_h']} in{faces}", "V_u_in_plane": f"{m['V_u_in_plane']} lb"}
    if m.get("s_v"):
        fields["stirrups" if m["type"] == "beam" else "spiral" if m.get("spiral") else "ties"] = (
            f"{size} @ {m['s_v']} in"
        )
    if "unit_weight" in m:
        fields["unit_weight"] = f"{m['unit_weight'] * 1728} pcf"
    fields |= {name: f"{m[name]} lb{per}" for name in ("P_u", "V_u") if name in m}
    fields |= {name: f"{m[name]} lb-in{per}" for name in ("M_u",) if name in m}
    return fields | {name: f"{-m[name] if hogging else m[name]} lb-in{per}" for name in ("M_s", "M_sus") if name in m}
