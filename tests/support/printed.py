"""Reads a printed equation as a person would, knowing nothing of the tree that it came from."""

import json
import math
import re
from xml.etree import ElementTree

import typst

US_UNITS = {
    **{"in": 1, "ft": 12, "in²": 1, "in³": 1, "in⁴": 1, "in²/in": 1, "lb": 1, "kip": 1000, "kip-ft": 12000},
    **{"psi": 1, "ksi": 1000, "kip/ft": 1000 / 12, "psf": 1 / 144, "pcf": 1 / 1728},
}
SI_UNITS = {
    **{"mm": 1, "m": 1000, "mm²": 1, "mm³": 1, "mm⁴": 1, "mm²/mm": 1, "N": 1, "kN": 1000, "kN-m": 1e6},
    **{"MPa": 1, "GPa": 1000, "kN/m": 1, "kPa": 1e-3, "kN/m³": 1e-6},
}
_INCH, _POUND = 25.4, 4.4482216152605
_SI_PER_US = {
    **dict.fromkeys(["in", "ft", "in²/in", "mm", "m", "mm²/mm"], _INCH),
    **{"in²": _INCH**2, "mm²": _INCH**2, "in³": _INCH**3, "mm³": _INCH**3, "in⁴": _INCH**4, "mm⁴": _INCH**4},
    **dict.fromkeys(["lb", "kip", "N", "kN"], _POUND),
    **dict.fromkeys(["kip-ft", "kN-m"], _POUND * _INCH),
    **dict.fromkeys(["psi", "ksi", "psf", "MPa", "GPa", "kPa"], _POUND / _INCH**2),
    **dict.fromkeys(["kip/ft", "kN/m"], _POUND / _INCH),
    **dict.fromkeys(["pcf", "kN/m³"], _POUND / _INCH**3),
}
_EITHER = {"deg": 1, "°F": 1, "°C": 1}
UNITS = {
    "US": {**US_UNITS, **{name: size / _SI_PER_US[name] for name, size in SI_UNITS.items()}, **_EITHER},
    "SI": {**SI_UNITS, **{name: size * _SI_PER_US[name] for name, size in US_UNITS.items()}, **_EITHER},
}
_UNIT = "|".join(map(re.escape, sorted(UNITS["US"], key=len, reverse=True)))
_TOKEN = re.compile(rf"\d+(?:,\d\d\d)*(?:\.\d*)?(?:e[-+]?\d+)?|(?:{_UNIT})(?![a-z])|[A-Za-z_]+|\S")
_FUNCTIONS = {"min": min, "max": max, "floor": math.floor, "ceil": math.ceil} | {
    name: lambda angle, name=name: getattr(math, name)(math.radians(angle)) for name in ("sin", "cos", "tan")
}


def _compare(sign, left, right):
    same = math.isclose(left, right, rel_tol=1e-9)
    less = left < right and not same
    return {"<": less, "≤": less or same, ">": not (less or same), "≥": not less, "=": same, "≠": not same}[sign]


class Reader:
    """School precedence: powers, then products from the left, then signs and sums, comparisons, not, and, or."""

    def __init__(self, line, system, symbols=None):
        self.tokens, self.units, self.symbols = [*_TOKEN.findall(line), ""], UNITS[system], symbols or {}
        self.system = system

    def value(self):
        value = self.either()
        assert self.tokens == [""], self.tokens
        return value

    def take(self, *wanted):
        return self.tokens.pop(0) if self.tokens[0] in wanted else None

    def either(self):
        value = self.both()
        while self.take("or"):
            value |= self.both()
        return value

    def both(self):
        value = self.negation()
        while self.take("and"):
            value &= self.negation()
        return value

    def negation(self):
        if self.take("not"):
            return not self.negation()
        value = self.sum()
        sign = self.take("<", "≤", ">", "≥", "=", "≠")
        return _compare(sign, value, self.sum()) if sign else value

    def sum(self):
        value = -self.product() if self.take("−") else self.product()
        while sign := self.take("+", "−"):
            value = value + self.product() if sign == "+" else value - self.product()
        return value

    def product(self):
        value = self.power()
        while sign := self.take("×", "·", "/"):
            value = value / self.power() if sign == "/" else value * self.power()
        return value

    def power(self):
        value = self.atom()
        unit = self.take(*self.units)
        if self.take("^"):
            assert not unit, "a power on a figure with a unit would be read as a power of the unit"
            return math.pow(value, self.power())
        if (unit, self.system) in (("°C", "US"), ("°F", "SI")):
            return value * 1.8 + 32 if unit == "°C" else (value - 32) / 1.8
        return value * self.units[unit] if unit else value

    def atom(self):
        token = self.tokens.pop(0)
        if token in ("(", "|"):
            value = self.either()
            assert self.take(")" if token == "(" else "|")
            return value if token == "(" else abs(value)
        if token == "√":
            return math.sqrt(self.atom())
        if token in _FUNCTIONS:
            assert self.take("(")
            arguments = [self.either()]
            while self.take(","):
                arguments.append(self.either())
            assert self.take(")")
            return _FUNCTIONS[token](*arguments)
        known = {"π": math.pi, "yes": True, "no": False, **self.symbols}
        return known[token] if token in known else float(token.replace(",", ""))


def line_from_mathml(markup):
    """Only what can be seen groups anything: a fraction's bar, a root's, and being raised. A row does not."""

    def line(element):
        parts = [line(child) for child in element]
        match element.tag:
            case "mfrac":
                return f" (({parts[0]}) / ({parts[1]})) "
            case "msqrt":
                return f" √({''.join(parts)}) "
            case "msup":
                return f"{parts[0]}^({parts[1]})"
            case "msub":
                return f"{parts[0]}_{parts[1]}"
            case "mo":
                return f" {element.text} "
        return (element.text or "") + "".join(parts)

    return line(ElementTree.fromstring(f"<p>{markup}</p>"))


def lines_from_typst(formulas):
    """typst itself parses each formula, given as its pieces."""

    def line(node):
        match node["func"]:
            case "frac":
                return f" (({line(node['num'])}) / ({line(node['denom'])})) "
            case "root":
                return f" √({line(node['radicand'])}) "
            case "attach":
                below = f"_{line(node['br'])}" if "br" in node else ""
                return line(node["base"]) + below + (f"^({line(node['tr'])})" if "tr" in node else "")
            case "sequence":
                return "".join(map(line, node["children"]))
            case "styled":
                return line(node["child"])
            case "primes":
                return "′" * node["count"]
            case "space" | "h":
                return " "
            case "text" | "symbol":
                return node["text"].replace("⋅", "·")
        return line(node["body"])

    source = "(" + "".join(f"({','.join(pieces)},)," for pieces in formulas) + ")"
    parsed = json.loads(typst.Compiler(b"", font_paths=_FONTS).eval(source))
    return [" ".join(map(line, pieces)) for pieces in parsed]


_FONTS = typst.Fonts(include_system_fonts=False)
