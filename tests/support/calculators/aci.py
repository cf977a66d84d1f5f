"""ACI 440.1R-15 and ACI 318 in plain Python, written from the texts and sharing nothing with the rules.

A member is a dict of numbers in lb, in. and psi, or N, mm and MPa. Bars are lists of layers, outermost first.
`expected` gives the values and statuses that the texts settle, and leaves out what they do not.
"""

from collections import namedtuple
from itertools import product
from math import inf, pi, sqrt
from types import SimpleNamespace

Layer = namedtuple("Layer", "size count spacing beside", defaults=(None, None, None))
"""`beside` is a layer of smaller counted bars that lie between these."""
US_BARS = {3: (0.375, 0.11), 4: (0.5, 0.2), 5: (0.625, 0.31), 6: (0.75, 0.44), 7: (0.875, 0.6), 8: (1, 0.79)}
US_BARS |= {9: (1.128, 1), 10: (1.27, 1.27)}
SI_BARS = {10: (9.5, 71), 13: (12.7, 129), 16: (15.9, 199), 19: (19.1, 284), 22: (22.2, 387), 25: (25.4, 510)}
SI_BARS |= {29: (28.7, 645), 32: (32.3, 819)}
EXPOSURE_FACTOR = {"glass": (0.8, 0.7), "aramid": (0.9, 0.8), "carbon": (1.0, 0.9)}
CREEP_FACTOR = {"glass": 0.2, "aramid": 0.3, "carbon": 0.55}
SPAN_OVER_DEFLECTION = {"roof": 180, "floor": 360, "attached": 240, "sensitive": 480}


class Member(SimpleNamespace):
    def __getattr__(self, absent):
        return None

    def form(self, us, si):
        return si if self.si else us

    def bar(self, layer):
        return self.form(US_BARS, SI_BARS)[layer.size]


def status(demand, capacity, otherwise="fail"):
    return "pass" if demand <= capacity * (1 + 1e-9) else otherwise


def root(function, low, high):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (low, middle) if function(middle) > 0 else (middle, high)
    return low


def materials(m):
    m.inch, m.root_f_c = m.form(1, 25.4), sqrt(m.f_c)
    m.weight = m.unit_weight or m.form(150 / 1728, 24e-6)
    m.beta_1 = min(0.85, max(0.65, 0.85 - 0.05 * m.form((m.f_c - 4000) / 1000, (m.f_c - 28) / 7)))
    m.E_c, m.E_s = m.form(57000, 4700) * m.root_f_c, m.form(29e6, 2e5)
    m.lightness, m.shear_lightness = (0.85, 0.8) if m.concrete else (1, 1)
    if m.concrete:
        m.E_c = m.form(33 * (m.weight * 1728) ** 1.5, 0.043 * (m.weight / 9.81e-9) ** 1.5) * m.root_f_c
    m.psi = m.form(1, 0.006894757293168361)
    m.root_psi = sqrt(m.f_c / m.psi) * m.psi
    if m.f_y:
        return {"beta_1": m.beta_1}
    c_e = EXPOSURE_FACTOR[m.fiber][m.exposure != "interior"]
    m.f_fu = c_e * m.f_fu_star
    m.rho_ts = min(0.0036, max(0.0014, 0.0018 * m.form(60000, 414) / m.f_fu * m.E_s / m.E_f))
    return {"C_E": c_e, "f_fu": m.f_fu}


def section(m, layers, width, top=False, under=0):
    s = SimpleNamespace(top=top, b=width, layers=[])
    s.d_v = m.bar(m.stirrups)[0] if m.stirrups else 0
    s.c_c = ((top and m.top_cover) or m.cover) + under + s.d_v
    edge = s.c_c
    for layer in layers:
        diameter, area = m.bar(layer)
        area *= layer.count or width / layer.spacing
        area += layer.beside.count * m.bar(layer.beside)[1] if layer.beside else 0
        s.layers.append((area, m.h - edge - diameter / 2))
        edge += diameter + m.form(1, 25)
    s.area, s.d_t, s.d_b = sum(area for area, _ in s.layers), s.layers[0][1], m.bar(layers[0])[0]
    s.d = sum(area * depth for area, depth in s.layers) / s.area
    s.side, outer = m.side_cover or m.cover + s.d_v, layers[0]
    across = [m.bar(part)[0] for part in (outer, outer.beside) if part for _ in range(part.count or 0)]
    s.spacing = outer.spacing or (width - 2 * s.side - s.d_b) / (len(across) - 1)
    s.clear = outer.spacing - s.d_b if outer.spacing else (width - 2 * s.side - sum(across)) / (len(across) - 1)
    s.flanges = flange_width(m) - width if m.b_f else 0
    s.overhang = 0 if top else s.flanges
    return s


def flange_width(m):
    thicknesses, share = (6, 12) if m.flange == "one_side" else (16, 4)
    return max(m.b, min(m.b_f, m.b + thicknesses * m.h_f, (m.span or inf) / share))


def block(m, s, a):
    """Area of the compression zone down to `a`, and its moment about the compressed face."""
    flange = min(a, m.h_f or 0)
    return s.b * a + s.overhang * flange, (s.b * a**2 + s.overhang * flange**2) / 2


def crushing(m, s, stress, compressed=()):
    """`compressed` is the area and depth of any compression steel, which displaces concrete."""

    def forces(c):
        pushes = [(area * min(stress(0.003 * (depth - c) / c) + 0.85 * m.f_c, 0), depth) for area, depth in compressed]
        return [(area * stress(0.003 * (depth - c) / c), depth) for area, depth in s.layers] + pushes

    c = root(lambda c: 0.85 * m.f_c * block(m, s, m.beta_1 * c)[0] - sum(f for f, _ in forces(c)), 1e-6, s.d_t)
    return c, sum(f * depth for f, depth in forces(c)) - 0.85 * m.f_c * block(m, s, m.beta_1 * c)[1]


def at_bar_stress(m, s, stress):
    """Eq. (7.2.2g) and (7.2.2h), each layer stressed by its distance from the neutral axis."""
    c = 0.003 / (0.003 + stress / m.E_f) * s.d_t
    area, moment = block(m, s, m.beta_1 * c)
    forces = [(a * stress * (depth - c) / (s.d_t - c), depth) for a, depth in s.layers]
    ratio = sum(f for f, _ in forces) / (0.85 * m.f_c * area)
    return c, ratio, sum(f * (depth - moment / area) for f, depth in forces)


def frp_flexure(m, s, moment):
    c_b, ratio, m_n = at_bar_stress(m, s, m.f_fu)
    s.f_f = m.f_fu
    if ratio > 1:
        c, m_n = crushing(m, s, lambda strain: m.E_f * max(strain, 0))
        s.f_f = m.E_f * 0.003 * (s.d_t - c) / c
    phi = min(0.65, max(0.55, 0.3 + 0.25 * ratio))
    s.strength = phi * m_n
    values = {"d": s.d, "A_f": s.area, "f_f": s.f_f, "phi": phi, "M_n": m_n, "phi_M_n": s.strength}
    if len(s.layers) == 1 and not s.overhang:
        values |= {"rho_f": s.area / s.b / s.d, "rho_fb": s.area / s.b / s.d / ratio, "c_b": c_b}
    checks = {"flexure.strength": status(moment, s.strength), "flexure.minimum": "not_applicable"}
    if m.type != "beam":
        values |= {"A_f_min": m.rho_ts * s.b * m.h, "rho_ts": m.rho_ts}
        checks["flexure.minimum"] = status(values["A_f_min"], s.area)
    elif ratio <= 1:
        values["A_f_min"] = max(m.form(4.9, 0.41) * m.root_f_c, m.form(330, 2.3)) / m.f_fu * s.b * s.d
        checks["flexure.minimum"] = status(min(values["A_f_min"], 4 / 3 * s.area * moment / s.strength), s.area)
    return values, checks


def tied_steel(m, s):
    """The area and depth of the bars on the other face, if stirrups hold them."""
    if m.type != "beam" or not m.stirrups:
        return []
    layers = m.bars if s.top else m.top_bars
    thinnest = min(m.bar(layer.beside or layer)[0] for layer in layers)
    other = section(m, layers, s.b, not s.top)
    return [(other.area, m.h - other.d)] * (m.stirrups.spacing <= min(m.b, m.h, 16 * thinnest, 48 * s.d_v))


def steel_flexure(m, s, moment):
    def stress(strain):
        return max(-m.f_y, min(m.f_y, m.E_s * strain))

    c, m_n = crushing(m, s, stress)
    if 0.003 * (s.d_t - c) / c < m.f_y / m.E_s + 0.003 or moment > 0.9 * m_n:
        c, m_n = crushing(m, s, stress, tied_steel(m, s))
    strain = 0.003 * (s.d_t - c) / c
    phi = min(0.9, max(0.65, 0.65 + 0.25 * (strain - m.f_y / m.E_s) / 0.003))
    grade = m.f_y / m.form(60000, 420)
    least = (0.002 if grade < 1 else max(0.0018 / grade, 0.0014)) * s.b * m.h
    if m.type == "beam":
        least = max(m.form(3, 0.25) * m.root_f_c, m.form(200, 1.4)) / m.f_y * s.b * s.d
    values = {"d": s.d, "c": c, "a": m.beta_1 * c, "epsilon_t": strain, "phi": phi, "M_n": m_n, "A_s_min": least}
    if m.type == "beam":
        width = s.b + s.overhang
        needed = root(lambda area: 0.9 * area * m.f_y * (s.d - area * m.f_y / 1.7 / m.f_c / width) - moment, 0, least)
        least = min(least, 4 / 3 * needed)
    checks = {"flexure.strength": status(moment, phi * m_n), "flexure.minimum": status(least, s.area)}
    reach = m.inch * 40000 * m.psi / (2 / 3 * m.f_y)
    checks["crack.spacing"] = status(s.spacing, min(15 * reach - 2.5 * s.c_c, 12 * reach), "review")
    return values, checks | {"flexure.ductility": status(0.004, strain), "creep.sustained": "not_applicable"}


def elastic(m, s):
    n = m.E_f / m.E_c

    def unbalance(x):
        area, moment = block(m, s, x)
        return area * x - moment - n * s.area * (s.d - x)

    s.kd = root(unbalance, 0, s.d)
    s.I_cr = ((s.b + s.overhang) * s.kd**3 - s.overhang * max(s.kd - (m.h_f or 0), 0) ** 3) / 3
    s.I_cr += n * sum(area * (depth - s.kd) ** 2 for area, depth in s.layers)
    s.stress_per_moment = n * (s.d_t - s.kd) / s.I_cr
    flange, thickness = s.flanges, m.h_f or 0
    area = s.b * m.h + flange * thickness
    centroid = (s.b * m.h**2 + flange * thickness**2) / 2 / area
    s.I_g = (s.b * m.h**3 + flange * thickness**3) / 3 - area * centroid**2
    s.M_cr = m.form(7.5, 0.62) * m.lightness * m.root_f_c * s.I_g / (centroid if s.top else m.h - centroid)
    gross = {"I_g": s.I_g, "M_cr": s.M_cr} if m.type in ("beam", "slab") else {}
    return {"k": s.kd / s.d, "I_cr": s.I_cr} | gross, {}


def service(m, s, full, sustained):
    f_fs, f_sus = full * s.stress_per_moment, sustained * s.stress_per_moment
    limit = CREEP_FACTOR[m.fiber] * m.f_fu
    values = {"f_fs_sus": f_sus, "f_creep_limit": limit}
    checks = {"creep.sustained": status(f_sus, limit)}
    if m.type in ("beam", "slab"):
        reach = m.E_f * (m.crack_width or m.form(0.028, 0.7)) / (f_fs * (m.k_b or 1.4))
        beta = (m.h - s.kd) / (s.d_t - s.kd)
        values |= {"f_fs": f_fs, "beta": beta, "d_c_max": reach / 2 / beta, "s_bar": s.spacing}
        values["s_max_crack"] = min(1.15 * reach - 2.5 * s.c_c, 0.92 * reach)
        checks["crack.cover"] = status(m.h - s.d_t, values["d_c_max"])
        checks["crack.spacing"] = status(s.spacing, values["s_max_crack"])
    return values, checks


def effective_inertia(s, moment):
    if moment <= s.M_cr:
        return s.I_g
    r = s.M_cr / moment
    return min(s.I_g, s.I_cr / (1 - (1.72 - 0.72 * r) * r**2 * (1 - s.I_cr / s.I_g)))


def deflection(m, s, dead, full, sustained):
    shape = (5 / 48 if m.support == "simple" else 1 / 4) * m.span**2 / m.E_c
    i_e = effective_inertia(s, full)
    on_dead, on_full, on_sus = shape * dead / effective_inertia(s, dead), shape * full / i_e, shape * sustained / i_e
    values = {"I_e": i_e, "delta_D": on_dead, "delta_L": on_full - on_dead, "delta_sus": on_sus}
    values["delta_incr"] = 0.6 * 2 * on_sus + on_full - on_sus
    limit = m.span / SPAN_OVER_DEFLECTION[m.deflection_class]
    if m.deflection_class in ("roof", "floor"):
        return values, {"deflection.live": status(values["delta_L"], limit)}
    live = status(values["delta_L"], m.span / 360, "review")
    return values, {"deflection.long_term": status(values["delta_incr"], limit), "deflection.live": live}


def legs_across(m, s, needed, otherwise):
    widest = min(s.d, 24 * m.inch) / (2 if needed > 4 * m.root_psi * s.b * s.d else 1)
    return status((s.b - 2 * s.side + s.d_v) / ((m.stirrups.count or 2) - 1), widest, otherwise)


def steel_shear(m, s, force):
    web, capped = s.b * s.d, m.lightness * min(m.root_psi, 100 * m.psi)
    by_ratio = 8 * (s.area / web) ** (1 / 3)
    v_c = min(by_ratio * min(1, sqrt(2 / (1 + s.d / m.inch / 10))), 5) * capped * web
    cast_with_slab = m.h_f and m.h <= min(24 * m.inch, max(2.5 * m.h_f, s.b / 2))
    excused = m.type == "slab" or m.h <= 10 * m.inch or cast_with_slab
    unaided = 0.75 * (v_c if excused else min(v_c, capped * web))
    if not m.stirrups:
        minimum = {"shear.minimum": status(force, unaided)} if m.type == "beam" else {}
        return {"V_c": v_c}, {"shear.strength": status(force, 0.75 * v_c)} | minimum
    f_yt, spacing = min(m.f_y, m.form(60000, 420)), m.stirrups.spacing
    area = (m.stirrups.count or 2) * m.bar(m.stirrups)[1]
    least = max(0.75 * m.root_psi, 50 * m.psi) * s.b * spacing / f_yt
    if area >= least:
        v_c = min(max(2, by_ratio), 5) * m.lightness * m.root_psi * web
    strength, needed = 0.75 * (v_c + area * f_yt * s.d / spacing), force / 0.75 - v_c
    checks = {"shear.strength": status(force, strength), "shear.limit": status(needed, 8 * m.root_psi * web)}
    widest = min(s.d / 2, 24 * m.inch) / (2 if needed > 4 * m.root_psi * web else 1)
    details = {"shear.minimum": status(least, area), "shear.spacing": status(spacing, widest)}
    details["shear.leg_spacing"] = legs_across(m, s, needed, "fail")
    checks |= details if force > unaided else dict.fromkeys(details, "not_applicable")
    return {"V_c": v_c, "phi_V_n": strength}, checks


def shear(m, s, force):
    web, v_c = s.b * s.d, m.form(5, 0.4) * m.shear_lightness * m.root_f_c * s.b * s.kd
    values, needed = {"V_u": force, "phi_V_c": 0.75 * v_c}, force / 0.75 - v_c
    needs_minimum = m.type == "beam" and force > 0.75 * v_c / 2
    if not m.stirrups:
        minimum = "fail" if needs_minimum else "not_applicable"
        return values, {"shear.strength": status(force, 0.75 * v_c), "shear.minimum": minimum}
    f_fb = min(1, 0.05 * (m.stirrup_bend_ratio or 3) + 0.3) * m.f_fu
    f_fv, area, spacing = min(0.004 * m.E_f, f_fb), (m.stirrups.count or 2) * m.bar(m.stirrups)[1], m.stirrups.spacing
    widest = min(s.d / 2, m.form(24, 600)) / (2 if needed > m.form(4, 0.33) * m.root_f_c * web else 1)
    checks = {"shear.strength": status(force, 0.75 * (v_c + area * f_fv * s.d / spacing))}
    checks["shear.limit"] = status(needed, m.form(8, 0.66) * m.root_f_c * web)
    checks["shear.spacing"] = status(spacing, widest) if needs_minimum or spacing <= widest else "not_applicable"
    least = m.form(50, 0.35) * s.b * spacing / f_fv
    checks["shear.minimum"] = status(least, area) if needs_minimum else "not_applicable"
    checks["shear.leg_spacing"] = legs_across(m, s, needed, "review") if needs_minimum else "not_applicable"
    return values | {"f_fb": f_fb, "f_fv": f_fv, "s_max_stirrups": widest}, checks


def development(m, s, moment, embedment):
    alpha = 1.5 if s.top and s.d_t - s.d_b / 2 > m.form(12, 300) else 1
    side = s.side + s.d_b / 2 if m.type in ("beam", "footing") else inf
    bond = 13.6 + min(min(m.h - s.d_t, side, s.spacing / 2) / s.d_b, 3.5)
    unit = m.form(1, 0.083) * m.root_f_c
    l_d = (alpha * s.f_f / unit - 340) / bond * s.d_b
    f_fe = min(m.f_fu, unit / alpha * (bond * embedment / s.d_b + 340))
    enough = embedment >= l_d or 0.55 * at_bar_stress(m, s, f_fe)[2] >= moment
    checks = {"development.length": "pass" if enough and embedment >= 20 * s.d_b else "fail"}
    if m.bar_end and checks["development.length"] == "fail":
        factor = m.form(min(max(m.f_fu / 37.5, 2000), 4000), m.f_fu / 3.1)
        if m.si and not 520 < m.f_fu < 1040:
            factor = 165 if m.f_fu <= 520 else 330
        checks["development.length"] = status(max(factor * s.d_b / m.root_f_c, 12 * s.d_b, m.form(9, 230)), embedment)
    if m.lap_length:
        checks["splice.tension"] = status(1.3 * max(l_d, 20 * s.d_b), m.lap_length)
    return {"l_d": l_d}, checks


def placing(m, s):
    outermost = s.d_b
    if m.top_cover:
        outermost = m.bar(m.bars[0])[0]
    elif m.type == "beam":
        outermost = max(m.bar(layers[0])[0] for layers in (m.bars, m.top_bars))
    cover = {"earth": m.form(3, 75), "interior": m.form(1.5, 40) if m.type == "beam" else m.form(0.75, 20)}
    cover["exterior"] = m.form(2, 50) if outermost > 0.7 * m.inch else m.form(1.5, 40)
    checks = {"detailing.clear_spacing": status(max(m.form(1, 4 / 3 * 19), s.d_b), s.clear)}
    if not (m.stirrups and m.exposure == "exterior"):
        checks["detailing.cover"] = status(cover[m.exposure], m.cover)
    return {}, checks


def perimeter(m, d):
    """Length of the punching perimeter, and the area inside it."""
    if m.column_diameter:
        return pi * (m.column_diameter + d), pi / 4 * (m.column_diameter + d) ** 2
    return 2 * (m.column_b + m.column_h + 2 * d), (m.column_b + d) * (m.column_h + d)


def punching(m, bars, width, across, pressure=None):
    """At the mean depth of `bars` and of those that lie `across` them."""
    s = section(m, bars, width)
    d = s.d - (s.d_b + m.bar(across[0])[0]) / 4
    (b_o, inside), stiffness = perimeter(m, d), s.area / width / d * m.E_f / m.E_c
    k = sqrt(2 * stiffness + stiffness**2) - stiffness
    strength = 0.75 * m.form(10, 0.8) * m.shear_lightness * m.root_f_c * b_o * k * d
    force = m.V_punch or pressure * (m.b * m.length - inside)
    return {"b_o": b_o, "phi_V_c_punch": strength}, {"punching.strength": status(force, strength)}


def factored(dead, live):
    return max(1.4 * dead, 1.2 * dead + 1.6 * live)


def combinations(effects):
    """Every value of the seven combinations, each variable load acting or not, wind and earthquake either way."""
    dead = effects["D"]
    roofs = [0] + [effects.get(load, 0) for load in ("Lr", "S", "R")]
    winds, quakes = ([sense * effects.get(load, 0) for sense in (1, 0, -1)] for load in "WE")
    for live, roof, snow, wind, quake in product([0, effects["L"]], roofs, [0, effects.get("S", 0)], winds, quakes):
        yield from (1.4 * dead, 1.2 * dead + 1.6 * live + 0.5 * roof, 1.2 * dead + 1.6 * roof + live)
        yield from (1.2 * dead + 1.6 * roof + 0.5 * wind, 1.2 * dead + wind + live + 0.5 * roof)
        yield 1.2 * dead + quake + live + 0.2 * snow
        yield from (0.9 * dead + lateral for lateral in (wind, quake) if lateral)


def span_faces(m, width):
    """For each face in tension: is it the top, its moment per unit load, and how far away shear is nil."""
    clear = m.clear_span or m.span
    if m.support == "simple":
        return [(False, m.span**2 / 8, m.span / 2)]
    if m.support == "cantilever":
        return [(True, m.span**2 / 2, m.span)]
    if m.support == "both_ends_continuous":
        return [(False, clear**2 / 16, clear / 2), (True, clear**2 / 11, clear / 2)]
    sagging, hogging = 14 if m.end_support == "integral" else 11, 10 if m.spans > 2 else 9
    return [(False, clear**2 / sagging, clear / 2), (True, clear**2 / hogging, 1.15 * clear / 2)]


def flexural_faces(m):
    width = m.b or m.form(12, 1000)
    if m.w_D is not None or m.q_D is not None:
        dead, live = (m.w_D, m.w_L) if m.b else (m.q_D * width, m.q_L * width)
        dead += m.weight * (width * m.h + ((m.b_f - width) * m.h_f if m.b_f else 0))
        load = factored(dead, live)
        actions = [(top, load * arm, dead * arm, live * arm, reach) for top, arm, reach in span_faces(m, width)]
    else:
        moment = abs(m.M_u) if m.M_u else factored(abs(m.M_D), abs(m.M_L))
        actions = [((m.M_u or m.M_D) < 0, moment, abs(m.M_D or 0), abs(m.M_L or 0), None)]
    for top, moment, dead_moment, live_moment, reach in actions:
        s = section(m, m.top_bars if top else m.bars, width, top)
        parts = [placing(m, s), (steel_flexure if m.f_y else frp_flexure)(m, s, moment)]
        parts.append(({"M_u": -moment if top else moment}, {}))
        force = m.V_u or load * (reach - s.d)
        if not top and (m.support == "both_ends_continuous" or m.end_support == "integral"):
            force = min(force, sqrt(2 * moment * load))  # these bars serve only to the point of inflection
        if m.f_y:
            parts.append(steel_shear(m, s, force))
        else:
            parts += [elastic(m, s), development(m, s, moment, m.embedment)]
            full, sustained = dead_moment + live_moment, dead_moment + m.sustained_live * live_moment
            if full:
                parts.append(service(m, s, full, sustained))
            if full and m.support in ("simple", "cantilever"):
                parts.append(deflection(m, s, dead_moment, full, sustained))
            parts.append(shear(m, s, force))
            if m.V_punch:
                parts.append(punching(m, m.top_bars, width, m.top_bars))
            if m.type == "slab":
                bars = m.transverse_bars[0]
                ratio = status(m.rho_ts, m.bar(bars)[1] / bars.spacing / m.h)
                spacing = status(bars.spacing, min(3 * m.h, m.form(12, 300)))
                parts.append(({}, {"shrinkage.ratio": ratio, "shrinkage.spacing": spacing}))
        yield parts


def footing_faces(m):
    pressure = m.q_u or (m.P_u or factored(m.P_D, m.P_L)) / m.b / m.length
    square = m.column_diameter and m.column_diameter * sqrt(pi) / 2
    ways = [(m.bars, m.b, m.length, m.column_h, 0)]
    ways.append((m.transverse_bars, m.length, m.b, m.column_b, m.bar(m.bars[0])[0]))
    for bars, width, length, column, under in ways:
        s, arm = section(m, bars, width, under=under), (length - (column or square)) / 2
        moment = pressure * width * arm**2 / 2
        parts = [frp_flexure(m, s, moment), elastic(m, s), development(m, s, moment, arm - m.cover)]
        parts += [shear(m, s, pressure * width * max(arm - s.d, 0)), placing(m, s)]
        parts.append(punching(m, m.bars, m.b, m.transverse_bars, pressure))
        yield [*parts, ({"M_u": moment, "embedment": arm - m.cover}, {})]


def ground_faces(m):
    strip = m.form(12, 1000)
    needed = 1.5 * m.joint_spacing * m.weight * m.h * strip / (2 * 0.0012 * m.E_f)
    checks = {"ground.shrinkage": status(needed, m.bar(m.bars[0])[1] * strip / m.bars[0].spacing)}
    yield [({"A_f_sh": needed}, checks | {"shrinkage.spacing": "not_applicable"})]


def expected(fields, si):
    """The values of each face or direction, and the worst status of each check over them."""
    m = Member(**fields, si=si)
    common, faces, statuses = materials(m), [], {}
    for parts in {"footing": footing_faces, "slab_on_ground": ground_faces}.get(m.type, flexural_faces)(m):
        faces.append({} if m.type == "slab_on_ground" else dict(common))
        for values, checks in parts:
            faces[-1] |= values
            for check, outcome in checks.items():
                outcomes = (outcome, statuses.get(check, outcome))
                statuses[check] = max(outcomes, key=["not_applicable", "pass", "review", "fail"].index)
    return faces, statuses
