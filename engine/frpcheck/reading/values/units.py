"""Units as engineers spell them. A general library would read `lb` as a mass, `k` as a constant and `Nm` as a yarn."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from frpcheck.basics.dimensions import MM_PER_INCH, NEWTONS_PER_POUND, Powers, System

_INCH, _POUND, _KILOGRAM = Fraction(str(MM_PER_INCH)), Fraction(str(NEWTONS_PER_POUND)), Fraction("9.80665")
_FOOT, _KIP, _METER = 12 * _INCH, 1000 * _POUND, Fraction(1000)
LENGTH, _FORCE, _STRESS = Powers(0, 1), Powers(1), Powers(1, -2)
_LINE, _WEIGHT = Powers(1, -1), Powers(1, -3)


@dataclass(frozen=True, slots=True)
class TypedUnit:
    size: Fraction
    """In N, mm and degrees."""
    powers: Powers
    system: System | None
    """None when it belongs to neither system, or mixes them."""
    per_length: bool = False
    """Written over a length, as kip-ft/ft is, though the lengths cancel."""

    def size_in(self, system: System) -> Fraction:
        if system == "SI":
            return self.size
        return self.size / (_POUND ** int(self.powers.force) * _INCH ** int(self.powers.length))


_DEFINITIONS: tuple[tuple[str, Fraction, Powers, System | None], ...] = (
    ("in ins inch inches", _INCH, LENGTH, "US"),
    ("ft foot feet", _FOOT, LENGTH, "US"),
    ("yd yard yards", 3 * _FOOT, LENGTH, "US"),
    ("mm millimeter millimeters millimetre millimetres", Fraction(1), LENGTH, "SI"),
    ("cm centimeter centimeters centimetre centimetres", Fraction(10), LENGTH, "SI"),
    ("m meter meters metre metres", _METER, LENGTH, "SI"),
    ("lb lbs lbf pound pounds", _POUND, _FORCE, "US"),
    ("k kip kips kipf", _KIP, _FORCE, "US"),
    ("n newton newtons", Fraction(1), _FORCE, "SI"),
    ("dan", Fraction(10), _FORCE, "SI"),
    ("kn kilonewton kilonewtons", Fraction(10**3), _FORCE, "SI"),
    ("mn", Fraction(10**6), _FORCE, "SI"),
    ("kg kgf", _KILOGRAM, _FORCE, "SI"),
    ("t tf tonf tonne tonnes", 1000 * _KILOGRAM, _FORCE, "SI"),
    ("psi", _POUND / _INCH**2, _STRESS, "US"),
    ("ksi", _KIP / _INCH**2, _STRESS, "US"),
    ("msi", 1000 * _KIP / _INCH**2, _STRESS, "US"),
    ("psf", _POUND / _FOOT**2, _STRESS, "US"),
    ("ksf", _KIP / _FOOT**2, _STRESS, "US"),
    ("pa", Fraction(1, 10**6), _STRESS, "SI"),
    ("kpa", Fraction(1, 10**3), _STRESS, "SI"),
    ("mpa", Fraction(1), _STRESS, "SI"),
    ("gpa", Fraction(10**3), _STRESS, "SI"),
    ("plf", _POUND / _FOOT, _LINE, "US"),
    ("klf", _KIP / _FOOT, _LINE, "US"),
    ("pcf", _POUND / _FOOT**3, _WEIGHT, "US"),
    ("kcf", _KIP / _FOOT**3, _WEIGHT, "US"),
    ("pci", _POUND / _INCH**3, _WEIGHT, "US"),
    ("deg degree degrees °", Fraction(1), Powers(angle=1), None),
    ("rad radian radians", Fraction(180 / math.pi), Powers(angle=1), None),
    ("% percent", Fraction(1, 100), Powers(), None),
)
_NAMED = {
    name: TypedUnit(size, powers, system, powers == _LINE)
    for names, size, powers, system in _DEFINITIONS
    for name in names.split()
}
_SIGNS = str.maketrans({"²": "2", "³": "3", "⁴": "4", "^": "", "º": "°", "'": " ft", '"': " in"})
_SEPARATORS = re.compile(r"[\s·⋅•∙*×._()-]+")
_FACTOR = re.compile(r"([a-z°%]+)([234]?)")
_TEMPERATURE = re.compile(r"(?:°|deg(?:rees?)?\.?)?\s*(f|c|fahrenheit|celsius)")
_LONGEST = 40


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> TypedUnit | None:
    """None if the text is no unit. A temperature's scale is told by its system."""
    if len(text) > _LONGEST:
        return None
    spelled = text.lower().replace("**", "").translate(_SIGNS).strip()
    if scale := _TEMPERATURE.fullmatch(spelled):
        return TypedUnit(Fraction(1), Powers(temperature=1), "US" if scale[1][0] == "f" else "SI")
    spelled = re.sub(r"\b(?:sq|square)\b\.?\s*([a-z]+)|\bsq(in|ft|mm|m)\b", r"\1\g<2>2", spelled)
    spelled = re.sub(r"\b(?:cu|cubic)\b\.?\s*([a-z]+)", r"\g<1>3", spelled)
    size, powers, systems, per_length = Fraction(1), Powers(), set(), False
    for position, part in enumerate(re.split(r"/|\bper\b", spelled)):
        factors = _factors(part)
        if not factors:
            return None
        for unit, power in factors:
            exponent = -power if position else power
            size, powers = size * unit.size**exponent, powers.times(unit.powers.raised(exponent))
            systems.add(unit.system)
            per_length |= unit.per_length or (unit.powers == LENGTH and exponent == -1)
    return TypedUnit(size, powers, systems.pop() if len(systems) == 1 else None, per_length)


def _factors(text: str) -> list[tuple[TypedUnit, int]]:
    factors: list[tuple[TypedUnit, int]] = []
    for word in filter(None, _SEPARATORS.split(text)):
        match = _FACTOR.fullmatch(word)
        units = _units_in(match[1]) if match else []
        if not match or not units:
            return []
        factors += [(unit, 1) for unit in units[:-1]] + [(units[-1], int(match[2] or 1))]
    return factors


def _units_in(word: str) -> list[TypedUnit]:
    """One unit, or a force and a length run together, as in kNm and ftkips."""
    if word in _NAMED:
        return [_NAMED[word]]
    for cut in range(1, len(word)):
        left, right = _NAMED.get(word[:cut]), _NAMED.get(word[cut:])
        if left and right and {left.powers, right.powers} == {_FORCE, LENGTH} and left.system == right.system:
            return [left, right]
    return []
