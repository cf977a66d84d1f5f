"""Dimensions, the units that results are held in, and the units that engineers read."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

System = Literal["US", "SI"]
SYSTEMS: tuple[System, ...] = ("US", "SI")

MM_PER_INCH = 25.4
NEWTONS_PER_POUND = 4.4482216152605
RELATIVE_TOLERANCE = 1e-9
"""Figures this close are equal, so that a value at its limit passes in any units."""


class Powers(NamedTuple):
    """Exponents of the base dimensions."""

    force: float = 0
    length: float = 0
    angle: float = 0
    temperature: float = 0

    def times(self, other: "Powers") -> "Powers":
        return Powers(*(round(mine + theirs, 9) for mine, theirs in zip(self, other, strict=True)))

    def raised(self, power: float) -> "Powers":
        return Powers(*(round(mine * power, 9) for mine in self))

    @property
    def si_per_us(self) -> float:
        return float(NEWTONS_PER_POUND**self.force * MM_PER_INCH**self.length)


@dataclass(frozen=True, slots=True)
class Unit:
    """A unit, sized in the base units of its own system: lb and in., or N and mm."""

    label: str
    system: System
    size: float
    powers: Powers

    def size_in(self, system: System) -> float:
        if system == self.system:
            return self.size
        return self.size * self.powers.si_per_us if system == "SI" else self.size / self.powers.si_per_us

    def figure_in(self, figure: float, system: System) -> float:
        """A figure of this unit in base units. Temperature scales differ in their zero as well as their step."""
        if self.powers.temperature and system != self.system:
            return (figure - 32) / 1.8 if system == "SI" else figure * 1.8 + 32
        return figure * self.size_in(system)


@dataclass(frozen=True, slots=True)
class Dimension:
    name: str
    powers: Powers
    base: dict[System, str]
    """The unit of numbers in a result."""
    shown: dict[System, Unit]
    """The unit of numbers in a report."""


def _dimension(name: str, powers: Powers, us: tuple[str, str, float], si: tuple[str, str, float]) -> Dimension:
    shown: dict[System, Unit] = {"US": Unit(us[1], "US", us[2], powers), "SI": Unit(si[1], "SI", si[2], powers)}
    return Dimension(name, powers, {"US": us[0], "SI": si[0]}, shown)


DIMENSIONS = {
    dimension.name: dimension
    for dimension in (
        _dimension("number", Powers(), ("", "", 1), ("", "", 1)),
        _dimension("count", Powers(), ("", "", 1), ("", "", 1)),
        _dimension("length", Powers(0, 1), ("in", "in", 1), ("mm", "mm", 1)),
        _dimension("distance", Powers(0, 1), ("in", "ft", 12), ("mm", "m", 1e3)),
        _dimension("area", Powers(0, 2), ("in2", "in²", 1), ("mm2", "mm²", 1)),
        _dimension("volume", Powers(0, 3), ("in3", "in³", 1), ("mm3", "mm³", 1)),
        _dimension("inertia", Powers(0, 4), ("in4", "in⁴", 1), ("mm4", "mm⁴", 1)),
        _dimension("force", Powers(1, 0), ("lb", "kip", 1e3), ("N", "kN", 1e3)),
        _dimension("moment", Powers(1, 1), ("lb-in", "kip-ft", 12e3), ("N-mm", "kN-m", 1e6)),
        _dimension("stress", Powers(1, -2), ("psi", "ksi", 1e3), ("MPa", "MPa", 1)),
        _dimension("concrete_stress", Powers(1, -2), ("psi", "psi", 1), ("MPa", "MPa", 1)),
        _dimension("line_load", Powers(1, -1), ("lb/in", "kip/ft", 1e3 / 12), ("N/mm", "kN/m", 1)),
        _dimension("area_load", Powers(1, -2), ("psi", "psf", 1 / 144), ("MPa", "kPa", 1e-3)),
        _dimension("unit_weight", Powers(1, -3), ("lb/in3", "pcf", 1 / 1728), ("N/mm3", "kN/m³", 1e-6)),
        _dimension("area_per_length", Powers(0, 1), ("in2/in", "in²/in", 1), ("mm2/mm", "mm²/mm", 1)),
        _dimension("angle", Powers(angle=1), ("deg", "deg", 1), ("deg", "deg", 1)),
        _dimension("temperature", Powers(temperature=1), ("degF", "°F", 1), ("degC", "°C", 1)),
    )
}


def _shown(dimension: str, system: System) -> Unit:
    return DIMENSIONS[dimension].shown[system]


FORMULA_UNITS = {
    "in": _shown("length", "US"),
    "inch": _shown("length", "US"),
    "ft": _shown("distance", "US"),
    "mm": _shown("length", "SI"),
    "m": _shown("distance", "SI"),
    "in2": _shown("area", "US"),
    "mm2": _shown("area", "SI"),
    "in4": _shown("inertia", "US"),
    "mm4": _shown("inertia", "SI"),
    "lb": Unit("lb", "US", 1, Powers(1)),
    "kip": _shown("force", "US"),
    "N": Unit("N", "SI", 1, Powers(1)),
    "kN": _shown("force", "SI"),
    "psi": _shown("concrete_stress", "US"),
    "ksi": _shown("stress", "US"),
    "MPa": _shown("stress", "SI"),
    "GPa": Unit("GPa", "SI", 1e3, Powers(1, -2)),
    "psf": _shown("area_load", "US"),
    "kPa": _shown("area_load", "SI"),
    "pcf": _shown("unit_weight", "US"),
    "kN_per_m3": _shown("unit_weight", "SI"),
    "deg": _shown("angle", "US"),
    "degF": _shown("temperature", "US"),
    "degC": _shown("temperature", "SI"),
}


def dimension_with(powers: Powers) -> Dimension | None:
    """The most ordinary dimension with these powers."""
    return next((dimension for dimension in DIMENSIONS.values() if dimension.powers == powers), None)
