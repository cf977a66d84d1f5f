"""Seeded, ordinary members for the plain calculator, and the same members as an engineer would type them."""

from support.calculators.aci import SI_BARS, US_BARS, Layer

INCH, POUND = 25.4, 4.4482216152605
UNITS = {
    "f_c f_fu_star E_f f_y q_D q_L q_u": ("psi", "MPa", POUND / INCH**2),
    "b h b_f h_f cover side_cover length span clear_span embedment crack_width joint_spacing": ("in", "mm", INCH),
    "column_b column_h column_diameter lap_length top_cover": ("in", "mm", INCH),
    "unit_weight": ("lb/in3", "N/mm3", POUND / INCH**3),
    "w_D w_L": ("lb/in", "N/mm", POUND / INCH),
    "M_u M_D M_L": ("lb-in", "N-mm", POUND * INCH),
    "V_u V_punch P_u P_D P_L": ("lb", "N", POUND),
}
UNIT_OF = {field: unit for fields, unit in UNITS.items() for field in fields.split()}
FIBERS = {"glass": (70, 160, 5500, 9000), "aramid": (150, 250, 9000, 14000), "carbon": (200, 350, 17000, 24000)}
METRIC_SIZE = dict(zip(US_BARS, SI_BARS, strict=True))


def beam(r):
    def bars():
        size = r.randint(4, 10)
        beside = Layer(r.randint(3, size - 1), r.randint(1, 2)) if r.random() < 0.2 else None
        return [Layer(size, r.randint(2, 6), beside=beside)] + [Layer(r.randint(4, size), 2)] * (r.random() < 0.25)

    m = {"b": r.uniform(10, 24), "h": r.uniform(14, 36), "bars": bars(), "top_bars": bars()}
    if r.random() < 0.8:
        m["stirrups"] = Layer(r.randint(3, 5), r.choice([None, None, 3]), r.uniform(3, 14))
        m |= {"stirrup_bend_ratio": r.uniform(3, 7)} if r.random() < 0.3 else {}
    if r.random() < 0.2:
        m |= {"b_f": m["b"] + r.uniform(4, 60), "h_f": r.uniform(2.5, 6)}
    return m | ({"side_cover": r.uniform(2.1, 3)} if r.random() < 0.2 else {})


def slab(r):
    m = {name: [Layer(r.randint(3, 8), spacing=r.uniform(3, 14))] for name in ("bars", "top_bars", "transverse_bars")}
    return m | {"h": r.uniform(6, 18)}


def column(r):
    side = r.uniform(12, 24)
    return r.choice([{"column_diameter": side}, {"column_b": side, "column_h": side * r.choice([1, 1, 1.3])}])


def footing(r):
    m = {"b": r.uniform(60, 120), "h": r.uniform(14, 30), "cover": 3, "exposure": "earth"} | column(r)
    m["length"] = m["b"] * r.choice([1, r.uniform(1, 1.5)])
    m |= {name: [Layer(r.randint(5, 9), r.randint(8, 22))] for name in ("bars", "transverse_bars")}
    load = r.uniform(30e3, 300e3)
    return m | r.choice([{"q_u": r.uniform(8, 40)}, {"P_u": load}, {"P_D": load / 2, "P_L": load / 4}])


def loads(r, m):
    width, sign = m.get("b", 12), r.choice([1, 1, -1])
    moment, force = sign * r.uniform(20, 300) * width * m["h"] ** 2, r.uniform(10, 400) * width * m["h"]
    style = r.choice(["factored", "service"] + ["span", "span"] * (m["type"] != "two_way_slab"))
    if style == "factored":
        return {"M_u": moment, "V_u": force}
    if style == "service":
        return {"M_D": moment / 2, "M_L": moment * r.uniform(0, 0.5), "V_u": force}
    support = r.choice(["simple", "simple", "cantilever", "one_end_continuous", "both_ends_continuous"])
    span = m["h"] * (r.uniform(8, 16) if "b" in m else r.uniform(12, 26)) / (2 if support == "cantilever" else 1)
    given = {"support": support, "span": span}
    given["deflection_class"] = r.choice(["roof", "floor", "attached", "sensitive"])
    if "continuous" in support:
        given |= {"clear_span": 0.94 * span, "spans": r.randint(2 if support == "one_end_continuous" else 3, 5)}
        given |= {"end_support": r.choice(["integral", "unrestrained"])} if support == "one_end_continuous" else {}
    if "b" in m:
        dead = r.uniform(10, 120)
        return given | {"w_D": dead, "w_L": dead * r.uniform(0, 2)}
    return given | {"q_D": r.uniform(0, 0.4), "q_L": r.uniform(0.1, 1.2)}


def draw(r, si, steel=False):
    kind = r.choice(["beam"] * 5 + ["slab"] * 3 + ["two_way_slab", "footing", "slab_on_ground"] * (not steel))
    m = {"type": kind, "f_c": r.uniform(3000, 9000), "exposure": r.choice(["interior", "interior", "exterior"])}
    m["cover"] = r.uniform(1.4, 2.2) if kind == "beam" else r.uniform(0.7, 2.1)
    if kind in ("beam", "slab") and r.random() < 0.25:
        m["top_cover"] = r.uniform(0.7, 2.2)
    if steel:
        m |= {"product": "steel", "f_y": r.choice([40e3, 61e3, 75e3])}
    else:
        m["fiber"] = r.choice(["glass", "glass", "aramid", "carbon"])
        limits = FIBERS[m["fiber"]]
        m |= {"f_fu_star": 1e3 * r.uniform(*limits[:2]), "E_f": 1e3 * r.uniform(*limits[2:])}
    if kind == "slab_on_ground":
        m |= {"h": r.uniform(4, 8), "joint_spacing": r.uniform(96, 400)}
        m["bars"] = [Layer(r.randint(3, 5), spacing=r.uniform(8, 30))]
    elif kind == "footing":
        m |= footing(r)
    else:
        m |= beam(r) if kind == "beam" else slab(r)
        m |= loads(r, m) | {"sustained_live": r.uniform(0, 0.6), "embedment": r.uniform(12, 90)}
        m |= {"crack_width": r.uniform(0.016, 0.028)} if r.random() < 0.2 else {}
        m |= {"bar_end": "hook_90"} if r.random() < 0.15 else {}
        m |= {"lap_length": r.uniform(30, 120)} if r.random() < 0.3 else {}
        m |= {"flange": "one_side"} if "b_f" in m and "span" in m and r.random() < 0.4 else {}
    if r.random() < 0.1:
        m |= {"concrete": "sand_lightweight", "unit_weight": r.uniform(105, 125) / 1728}
    if kind == "two_way_slab":
        m |= column(r) | {"column_position": "interior", "V_punch": r.uniform(300, 1200) * m["h"] ** 2}
    return {field: metric(field, value) for field, value in m.items()} if si else m


def metric(field, value):
    if isinstance(value, list):
        return [metric(field, layer) for layer in value]
    if isinstance(value, Layer):
        beside = value.beside and metric(field, value.beside)
        return Layer(METRIC_SIZE[value.size], value.count, value.spacing and value.spacing * INCH, beside)
    return value * UNIT_OF[field][2] if field in UNIT_OF else value


def typed(member, si):
    def text(field, value):
        if isinstance(value, list):
            return " + ".join(text(field, layer) for layer in value)
        if isinstance(value, Layer):
            spacing = f" @ {value.spacing} {'mm' if si else 'in'}" if value.spacing else ""
            beside = f" & {text(field, value.beside)}" if value.beside else ""
            return f"{value.count or ''} No. {value.size}{spacing}{beside}".strip()
        if field not in UNIT_OF:
            return value
        per_strip = "slab" in member["type"] and field in ("M_u", "M_D", "M_L", "V_u")
        return f"{value} {UNIT_OF[field][si]}" + (("/m" if si else "/ft") if per_strip else "")

    return {field: text(field, value) for field, value in member.items()}
