"""The two manuals and ACI 440.1R-15 worked in plain Python, sharing nothing with the engine or the rules.

Members are mappings of numbers in lb, in. and psi. `use` replaces a governing reading by another
document's: it maps a quantity to a value, or to a function of the figures worked so far.
"""

from math import acos, cos, inf, pi, sin, sqrt

MPA = 145.0377377
BARS = {"4eq": (0.45, 0.16, 181_100, 9_427_000), "gatorbar": (0.375, 0.11, 17_100 / 0.11, 6_810_000)}
K_WALL = {"fixed": 0.8, "pinned": 1.0, "unbraced": 2.0}


class Working(dict):
    """The figures of one member, of which `figures` holds those that frpcheck names too, one for each direction."""

    def __init__(self, member, use):
        super().__init__(member)
        self.use, self.figures, self.statuses = use or {}, {}, {}

    __getattr__ = dict.__getitem__

    def put(self, name, value):
        other = self.use.get(name, value)
        self[name] = other(self) if callable(other) else other
        self.figures.setdefault(name, []).append(self[name])
        return self[name]

    def check(self, name, demand, capacity, excusable=False):
        self.statuses[name] = "pass" if demand <= capacity * (1 + 1e-9) else "review" if excusable else "fail"

    def root(self, us, si=None):
        """A coefficient times the root of f'c, in psi, by the form that the units select."""
        return si * sqrt(self.f_c / MPA) * MPA if self.si and si else us * sqrt(self.f_c)


def bisect(rising, low, high):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return low


def table_factor(w):
    return 0.8 if w.exposure == "interior" and w.get("wall_type") != "basement" else 0.7


def materials(w):
    w["d_b"], w["A_bar"], strength, w["E_f"] = BARS[w.product]
    table = table_factor(w)
    w.put("C_E", 0.85 if (w.manual, w.type) == ("gatorbar", "wall") else table)
    w.put("f_fu", w.C_E * w.put("f_fu_star", strength))
    w.put("epsilon_fu", w.f_fu / w.E_f)
    w.put("E_c", w.root(57_000, 4700))
    over = (w.f_c / MPA - 28) / 7 if w.si else (w.f_c - 4000) / 1000
    w.put("beta_1", min(0.85, max(0.65, 0.85 - 0.05 * over)))
    w["f_fb"] = 0.45 * w.f_fu


def cracked_k(w, ratio):
    rn = ratio * w.E_f / w.E_c
    return sqrt(2 * rn + rn**2) - rn


def one_layer(w, area, width, d):
    """Bar stress, nominal moment and the phi of Eq. (7.2.3)."""
    e = 0.003 * w.E_f
    ratio, balanced = area / (width * d), 0.85 * w.beta_1 * w.f_c / w.f_fu * e / (e + w.f_fu)
    w.put("rho_f", ratio)
    w.put("rho_fb", balanced)
    stress = min(w.f_fu, sqrt(e**2 / 4 + 0.85 * w.beta_1 * w.f_c * e / ratio) - e / 2)
    block = area * stress / (0.85 * w.f_c * width) if ratio > balanced else w.beta_1 * d * e / (e + w.f_fu)
    return stress, area * stress * (d - block / 2), min(0.65, max(0.55, 0.3 + 0.25 * ratio / balanced))


def strain_phi(w, strain):
    return min(0.65, max(0.55, 1.05 - 0.5 * strain / w.epsilon_fu))


def development(w, stress, c, top=False):
    bond = 13.6 + min(c / w.d_b, 3.5)
    if w.manual == "4eq" or w.type == "wall":
        length = w.d_b * (stress / w.root(1) - 340) * (1.3 if top else 1) / bond
        return max(length, 20 * w.d_b, 12) if w.manual == "gatorbar" else length
    return w.d_b * ((1.5 if top else 1) * stress / w.root(1, 0.083) - 340) / bond


def flexural_member(w):
    beam = w.type == "beam"
    b = w.b if beam else w.strip
    edge = w.cover + (w.d_b if w.get("s_v") else 0) + w.d_b / 2
    d = w.put("d", w.h - edge)
    area = w.put("A_f", w.A_bar * (w.n if beam else b / w.s))
    spacing = (b - 2 * edge) / (w.n - 1) if beam else w.s
    moment, shear = abs(w.M_u) * (1 if beam else b), abs(w.V_u) * (1 if beam else b)
    for name, figure in zip(("f_f", "M_n", "phi"), one_layer(w, area, b, d), strict=True):
        w.put(name, figure)
    w.check("flexure.strength", moment, w.put("phi_M_n", w.phi * w.M_n))
    if not beam:
        steel = 414 * MPA * 200_000 * MPA if w.si else 60_000 * 29e6
        w.put("rho_ts", min(0.0036, max(0.0014, 0.0018 * steel / (w.f_fu * w.E_f))))
        w.check("flexure.minimum", w.put("A_f_min", w.rho_ts * b * w.h), area)
    elif w.rho_f <= w.rho_fb:
        w.put("A_f_min", max(w.root(4.9, 0.41), 2.3 * MPA if w.si else 330) * b * d / w.f_fu)
        w.check("flexure.minimum", min(w.A_f_min, 4 / 3 * area * moment / w.phi_M_n), area)
    else:
        w.check("flexure.minimum", 0, area)
    k = w.put("k", cracked_k(w, w.rho_f))
    w.put("V_c", w.root(5, 0.4) * b * k * d)
    steel = 0
    if w.get("s_v"):
        steel = w.put("V_f", 2 * w.A_bar * w.put("f_fv", min(0.004 * w.E_f, w.f_fb)) * d / w.s_v)
    w.check("shear.strength", shear, 0.75 * (w.V_c + steel))
    per_moment = (1 if beam else b) / (area * d * (1 - k / 3))
    w.check("creep.sustained", w.put("f_fs_sus", w.M_sus * per_moment), w.put("f_creep_limit", 0.3 * w.f_fu_star))
    w.check("creep.service", w.put("f_fs", w.M_s * per_moment), 0.3 * w.f_fu_star)
    w.put(
        "l_d",
        development(w, w.f_f, min(edge, spacing / 2), top=w.M_u < 0 and d - w.d_b / 2 > (300 / 25.4 if w.si else 12)),
    )


def compression_zone(w, a):
    """Area of the block of depth `a` and its lever about mid-depth."""
    if "diameter" not in w:
        a = min(a, w.h)
        return w.width * a, (w.h - a) / 2
    r = w.diameter / 2
    angle = acos(max(-1, 1 - a / r))
    area = r**2 * (angle - sin(angle) * cos(angle))
    return area, 2 / 3 * (r * sin(angle)) ** 3 / area


def crushing_moment(w, layers, depth, load):
    """Design moment at the design load `load`; None where the bars reach their strain limit first."""
    d = max(y for y, _ in layers)
    limit = min(w.epsilon_fu, 0.01) if load > 0.1 * w.f_c * w.A_g * (1 + 1e-9) else w.epsilon_fu

    def forces(c):
        area, lever = compression_zone(w, w.beta_1 * c)
        pulls = [(a * w.E_f * 0.003 * max(y - c, 0) / c, y - depth / 2) for y, a in layers]
        phi, push = strain_phi(w, 0.003 * (d - c) / c), 0.85 * w.f_c * area
        return phi * (push - sum(t for t, _ in pulls)), phi * (push * lever + sum(t * y for t, y in pulls))

    least = d * 0.003 / (0.003 + limit)
    if forces(least)[0] > load:
        return None
    return forces(bisect(lambda c: forces(c)[0] - load, least, 2 * depth))[1]


def bending_area(w, layers, depth):
    """The compressed area of the cracked elastic section in pure bending."""

    def first_moment(c):
        area, lever = compression_zone(w, c)
        return area * (c - depth / 2 + lever) - sum(w.E_f / w.E_c * a * max(y - c, 0) for y, a in layers)

    return compression_zone(w, bisect(first_moment, 1e-3, depth))[0]


def concrete_shear(w, b, d, k, by_manual):
    w["web"], w["aci_V_c"] = b * d, w.root(5, 0.4) * k * b * d
    return w.put("V_c", w.aci_V_c if by_manual is None else by_manual * w.root(1) * b * d)


def size_effect(w, d, has_minimum):
    forms = [1 if has_minimum else min(1, top / sqrt(1 + d / 10)) for top in (2, sqrt(2))]
    own, w["other_lambda_s"] = forms if w.type == "column" else forms[::-1]
    return w.put("lambda_s", own)


def shear_ceiling(w, by_manual=True):
    w["aci_V_n_max"] = w.V_c + w.root(8, 0.66) * w.web
    return w.put("V_n_max", 0.2 * w.f_c * w.web if by_manual else w.aci_V_n_max)


def cracked_rectangle(w, layers, depth, c):
    """Force and moment about mid-depth, for a unit stress at unit distance from a neutral axis at `c`."""
    pulls = [(w.E_f / w.E_c * a * max(y - c, 0), y - depth / 2) for y, a in layers]
    push = w.width * c**2 / 2
    return push - sum(t for t, _ in pulls), push * (depth / 2 - c / 3) + sum(t * y for t, y in pulls)


def pressed_area(w, layers, depth):
    """The compressed area of a cracked elastic rectangle under its factored loads."""

    def turn(c):
        force, moment = cracked_rectangle(w, layers, depth, c)
        return force * abs(w.M_u) - moment * w.P_u

    return w.width * bisect(turn, 1e-3, depth)


def slenderness(w, layers, depth, load, moment):
    """The bracketed magnifier. No status is given where it needs a strength or a stiffness that is not worked here."""
    round_, length = "diameter" in w, K_WALL[w.end_restraint] * w.height
    if length / (depth * (0.25 if round_ else 0.3)) <= 22:
        return w.check("axial.slenderness", 0, 1)
    if round_ or "phi_M_n" not in w:
        return None
    gross, least = w.width * depth**3 / 12, max(abs(moment), load * ((15 / 25.4 if w.si else 0.6) + 0.03 * depth))

    def magnifier(inertia):
        share = load / (0.75 * pi**2 * w.E_c * inertia / length**2)
        return 1 / (1 - share) if share < 1 else inf

    low = 0.2 * gross
    if magnifier(low / 2) * least * depth / (2 * gross) - load / w.A_g > w.root(7.5, 0.62):
        low = min(low, cracked_rectangle(w, layers, depth, bending_area(w, layers, depth) / w.width)[1])
    passes, may_pass = (delta <= 1.4 and delta * least <= w.phi_M_n for delta in map(magnifier, (low / 2, gross)))
    if w.type == "column" and w.end_restraint == "unbraced":
        passes, may_pass = False, magnifier(gross) < inf and w.phi_M_n > 0
    return w.check("axial.slenderness", 0 if passes else 2, 1, excusable=may_pass)


def shear_is_doubted(w):
    """Whether the typed shear is less than the moment needs."""
    if w.type not in ("column", "wall") or (w.type == "column" and w.end_restraint == "fixed"):
        return False
    needed = (abs(w.M_u) - abs(w.P_u) * w.get("diameter", w.get("h")) / 2) / w.height
    if w.type == "wall":
        return w.V_u < 0.99 * needed * (2 if w.wall_type == "basement" else 1)
    return w.V_u < 0.99 * needed and needed > 0.75 * min(w.V_c + w.V_f, w.V_n_max)


def column(w):
    round_, spiral, gator = "diameter" in w, w.get("spiral"), w.manual == "gatorbar"
    depth = w.diameter if round_ else w.h
    b = w["width"] = w.diameter if round_ else w.b
    w.put("A_g", pi * depth**2 / 4 if round_ else b * depth)
    total, edge = w.n * w.A_bar, w.cover + 1.5 * w.d_b
    w.put("P_o", 0.85 * w.f_c * w.A_g)
    w.put("phi_P_n_max", 0.65 * (0.85 if spiral else 0.8) * w.P_o)
    w.put("f_fd", min(w.f_fu, 0.01 * w.E_f))
    w.check("axial.strength", abs(w.P_u), w.phi_P_n_max if w.P_u >= 0 else 0.55 * w.f_fu * total)
    if round_:
        layers = [(depth / 2 + (depth / 2 - edge) * cos(2 * pi * i / w.n), w.A_bar) for i in range(w.n)]
    else:
        gaps, cage = w.n // 4, depth - 2 * edge
        layers = [(edge + cage * i / gaps, w.A_bar * (2 if 0 < i < gaps else gaps + 1)) for i in range(gaps + 1)]
    # A sparse ring's strength depends on how it is turned.
    if not round_ or w.n >= 16:
        axial_flexure(w, layers, depth, w.P_u, w.M_u, w.phi_P_n_max)
    if w.P_u > 0:
        slenderness(w, layers, depth, w.P_u, w.M_u)
    w.check("column.ratio", max(0.01 * w.A_g / total, total / (0.08 * w.A_g)), 1, excusable=not gator)
    w.check("column.bar_count", 6 if spiral else 4, w.n, excusable=not gator)
    w.check("column.tie_spacing", w.s_v, min(16 * w.d_b, depth))
    d = w.put("d", 0.8 * depth if round_ else depth - edge)
    w.put("f_fv", min((0.005 if gator else 0.004) * w.E_f, w.f_fb))
    w.put("V_f", 2 * w.A_bar * w.f_fv * d / w.s_v)
    w.put("A_fv_min", max(w.root(0.75), 50) * b * w.s_v / w.f_fv)
    if w.P_u < 0 or (round_ and (w.n < 16 or w.P_u > 0)):
        return
    k = bending_area(w, layers, depth) / (b * d)
    pressed = min(pressed_area(w, layers, depth) / (b * d), 1) if w.P_u > 0 else k
    concrete = concrete_shear(
        w, b, d, k, max(5 * pressed, 0.8) * size_effect(w, d, w.A_fv_min <= 2 * w.A_bar) if gator else None
    )
    w.check("shear.strength", w.V_u, 0.75 * min(concrete + w.V_f, shear_ceiling(w, gator)))
    w["aci_s_max"] = min(d, 1200 / 25.4 if w.si else 48) / (
        4 if w.V_u / 0.75 - concrete > w.root(4, 0.33) * b * d else 2
    )
    w.put("s_max_stirrups", min(d / 4, 12))
    required = w.V_u > 0.5 * 0.75 * concrete
    w.check("shear.minimum", required * w.A_fv_min, 2 * w.A_bar)
    w.check("shear.spacing", required * w.s_v, w.s_max_stirrups)


def axial_flexure(w, layers, depth, load, moment, cap):
    capacity = 0 if load > cap else crushing_moment(w, layers, depth, load)
    if capacity is not None:
        w.check("flexure.strength", abs(moment), w.put("phi_M_n", capacity))


def wall(w):
    gator, b = w.manual == "gatorbar", w.strip
    w["width"] = b
    w.put("A_g", b * w.h)
    area, load, moment = w.A_bar * b / w.s, w.P_u * b, w.M_u * b
    total, d = area * w.curtains, w.h - w.cover - w.d_b / 2
    simplified = load > 0 and abs(moment) <= load * w.h / 6
    bears = w.wall_type == "bearing" or load > 1.4 * (24 / 271.4471 if w.si else 150 / 1728) * w.A_g * w.height
    bearing, basement = bears * max(5.5, w.height / 24), 7.5 * (w.wall_type == "basement")
    rows = [
        max(4, w.height / 30, kept, simplified * noted) for noted, kept in ((bearing, basement), (basement, bearing))
    ]
    own, w["other_h_min"] = rows if gator else rows[::-1]
    w.check("wall.thickness", w.put("h_min", own), w.h, excusable=True)
    w.put("P_o", 0.85 * w.f_c * w.A_g)
    if simplified:
        slender = K_WALL[w.end_restraint] * w.height / (32 * w.h)
        simplified = load <= 0.65 * w.put("P_n_simplified", 0.45 * w.f_c * w.A_g * (1 - slender**2))
    w.check("axial.strength", abs(load), 0.52 * w.P_o if load >= 0 else 0.55 * w.f_fu * total)
    layers = [(d, area), (w.h - d, area)] if w.curtains == 2 else [(d if moment >= 0 else w.h - d, area)]
    d = layers[0][0]
    if load == 0 and w.curtains == 1:
        stress, nominal, w["aci_phi"] = one_layer(w, area, b, d)
        w.put("phi_M_n", w.put("phi", strain_phi(w, stress / w.E_f)) * w.put("M_n", nominal))
        w.check("flexure.strength", abs(moment), w.phi_M_n)
        w.put("l_d", development(w, stress, min(w.h - d, d, w.s / 2)))
    elif load:
        axial_flexure(w, layers, w.h, load, moment, 0.52 * w.P_o)
    if load > 0 and simplified:
        w.check("axial.slenderness", 0, 1)
    elif load > 0:
        slenderness(w, layers, w.h, load, moment)
    w.check("wall.curtains", 2 if w.h > 10 and w.wall_type != "basement" else 1, w.curtains)
    w.check("wall.ties", total, 0.01 * w.A_g, excusable=not gator)
    if load >= 0:
        concrete = concrete_shear(w, b, d, cracked_k(w, area / (b * d)), 2)
        w.check("shear.strength", w.V_u * b, 0.75 * min(concrete, shear_ceiling(w)))
        wall_in_plane(w, gator, total / w.A_g)


def wall_in_plane(w, gator, vertical):
    d, shear = 0.8 * w.length, abs(w.V_u_in_plane)
    horizontal = w.A_bar * w.curtains / (w.s_h * w.h)
    w.put("f_fv", min(0.005 * w.E_f, w.f_fb))
    k, factor = cracked_k(w, vertical * w.length / 2 / d), 2
    if gator:
        factor = max(5 * k, 0.8) * size_effect(w, d, horizontal >= max(w.root(0.75), 50) / w.f_fv)
    heavy = needed = 0
    if shear:
        concrete = concrete_shear(w, w.h, d, k, factor)
        w.check("shear.in_plane", shear, 0.75 * min(concrete + horizontal * w.h * w.f_fv * d, shear_ceiling(w)))
        heavy, needed = shear >= 0.5 * 0.75 * concrete, max(0, shear / 0.75 - concrete) / (w.f_fv * w.h * d)
    w.check("wall.horizontal_ratio", 0.0055 if heavy else 0.0036, horizontal, excusable=not heavy)
    for_shear = min(0.0055, needed)
    w.check("wall.vertical_ratio", max(0.0036, for_shear), vertical, excusable=vertical >= for_shear)
    for name, spacing, parts in (("vertical", w.s, 3), ("horizontal", w.s_h, 5)):
        limits = [min(3 * w.h, most, w.length / parts if needed else most) for most in (12, 18)]
        own, w[f"other_s_max_{name}"] = limits if gator else limits[::-1]
        w.check(f"wall.{name}_spacing", spacing, w.put(f"s_max_{name}", own))


def flatwork(w):
    area = w.put("A_f_sh", 1.5 * w.joint_spacing * w.unit_weight * w.h * w.strip / (2 * 0.0012 * w.E_f))
    w.check("ground.shrinkage", area, w.A_bar * w.strip / w.s)


def calculate(member, use=None):
    w = Working(member, use)
    w["strip"] = 1000 / 25.4 if w.si else 12
    w.setdefault("manual", w.product)
    materials(w)
    {"column": column, "wall": wall, "slab_on_ground": flatwork}.get(w.type, flexural_member)(w)
    return w


def other_readings(w):
    """By quantity: the other reading as a function of the working, and the document through which it binds, if any."""
    gator, wall_, column_ = w.manual == "gatorbar", w.type == "wall", w.type == "column"
    table = table_factor(w)
    readings = {
        "f_fu_star": w.product == "4eq" and (lambda w: 18_100 / 0.16, "4eq"),
        "C_E": wall_ and ((lambda w: table, "aci440") if gator else (lambda w: 0.85, None)),
        "f_creep_limit": (lambda w: 0.2 * w.f_fu, "aci440"),
        "f_fv": (wall_ or (column_ and gator)) and (lambda w: min(0.004 * w.E_f, w.f_fb), "aci440"),
        "V_c": (wall_ or (column_ and gator)) and (lambda w: w.aci_V_c, "aci440"),
        "V_n_max": (wall_ or (column_ and gator)) and (lambda w: w.aci_V_n_max, "aci440"),
        "lambda_s": (lambda w: w.other_lambda_s, "gatorbar"),
        "A_fv_min": (lambda w: (0.35 * MPA if w.si else 50) * w.width * w.s_v / w.f_fv, "aci440"),
        "s_max_stirrups": (lambda w: w.aci_s_max, "aci440"),
        "phi": wall_ and (lambda w: w.aci_phi, "aci440"),
        "h_min": (lambda w: w.other_h_min, None),
        "s_max_vertical": (lambda w: w.other_s_max_vertical, None),
        "s_max_horizontal": (lambda w: w.other_s_max_horizontal, None),
    }
    return {name: reading for name, reading in readings.items() if reading and name in w.figures}


def judge(member, ruled=()):
    """The governing working, each check's status, and the working under each other reading alone.

    `ruled` names the quantities for which a ruling chooses ACI 440.1R.
    """
    readings = other_readings(calculate(member))
    chosen = {name: readings.pop(name)[0] for name in ruled if name in readings and readings[name][1]}
    governing = calculate(member, chosen)
    alone = {name: calculate(member, chosen | {name: value}) for name, (value, _) in readings.items()}
    tried = [alone[name] for name, (_, document) in readings.items() if document]
    for documents in (["aci440"], ["aci440", "4eq", "gatorbar"]):
        tried.append(
            calculate(member, chosen | {name: value for name, (value, by) in readings.items() if by in documents})
        )
    statuses = dict(governing.statuses)
    for check, status in governing.statuses.items():
        others = {other.statuses.get(check, "unknown") for other in tried}
        if status == "pass" and others & {"fail", "review"}:
            statuses[check] = "review"
        elif status == "pass" and "unknown" in others:
            del statuses[check]
    if statuses.get("shear.strength") == "pass" and shear_is_doubted(governing):
        statuses["shear.strength"] = "review"
    if statuses.get("flexure.strength") == "pass" and "height" in member:
        from_shear = member["V_u"] * member["height"]
        if from_shear * governing.strip ** (member["type"] == "wall") > governing.phi_M_n:
            statuses["flexure.strength"] = "pass" if abs(member["M_u"]) >= from_shear / 6 else "review"
    return governing, statuses, {name: (alone[name], bool(readings[name][1])) for name in readings}
