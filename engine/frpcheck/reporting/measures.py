"""How a check's two figures are read: which is required, and whether they are for a strip.

Both are found from the formulas, so they hold for any pack's rules.
"""

import re
from collections.abc import Mapping

from frpcheck.language.functions import FUNCTIONS
from frpcheck.language.syntax import Arithmetic, Call, Name, Node, Number, Power, children, names_in, walk
from frpcheck.results.model import STRENGTHS, CheckWorking, Result, Value

PER_STRIP = (*STRENGTHS, "area")
"""The dimensions that are printed for each foot or metre."""
_LEAST, _GREATEST = re.compile("(^|_)(min|required)(_|$)"), re.compile("(^|_)(max|limit|allow[a-z]*)(_|$)")


def is_ceiling(working: CheckWorking, dimension: str, result: Result) -> bool:
    """Whether the capacity is a limit on what the design provides. Otherwise the demand is the least required."""
    if not (working.demand and working.capacity) or dimension in STRENGTHS:
        return False
    demand, capacity = working.demand.formula, working.capacity.formula
    if any(map(_GREATEST.search, names_in(capacity))) and not isinstance(demand, Number):
        return True
    if any(map(_LEAST.search, names_in(demand))) or dimension == "area":
        return False
    is_pressure = dimension == "area_load"
    if is_pressure or (dimension == "stress" and names_in(demand) and not _is_fact(capacity, working.values, result)):
        return True

    def describes_the_design(side: Node) -> tuple[bool, bool, bool, int]:
        numbers = sum(isinstance(node, Number) for node in walk(side))
        is_fact = _is_fact(side, working.values, result)
        return bool(names_in(side)), is_fact, is_fact and isinstance(side, Name), -numbers * is_fact

    return describes_the_design(demand) > describes_the_design(capacity)


def _is_fact(side: Node, values: Mapping[str, Value], result: Result) -> bool:
    """Whether it is made of the design's own figures and their geometry, with nothing from a document."""
    known = (values.get(name) for name in names_in(side))
    cites = (value.cite for value in known if value and value.source == "rule")
    return all(cite and result.documents[cite.document].kind == "mechanics" for cite in cites)


class StripPowers:
    """The power of the strip's width in a figure. A moment on the strip has 1, and one in a wall's plane has 0."""

    def __init__(self, values: Mapping[str, Value], result: Result) -> None:
        self.values, self.quantities = values, result.quantities
        self.known: dict[str, float] = {"strip_width": 1}

    def of(self, node: Node) -> float:
        match node:
            case Name(name):
                if name not in self.known:
                    self.known[name] = self._of_quantity(name)
                return self.known[name]
            case Arithmetic("*", left, right):
                return self.of(left) + self.of(right)
            case Arithmetic("/", left, right):
                return self.of(left) - self.of(right)
            case Power(base, exponent):
                return self.of(base) * exponent
            case Call("sqrt", (body,)):
                return self.of(body) / 2
            case Call(function, arguments) if function in FUNCTIONS:
                grows = FUNCTIONS[function].returns in (*PER_STRIP, "inertia", "line_load")
                return float(grows and any(self.of(argument) > 0 for argument in arguments))
        return max(map(self.of, children(node)), default=0)

    def _of_quantity(self, name: str) -> float:
        value = self.values.get(name)
        if value and value.equation and names_in(value.equation.formula):
            return self.of(value.equation.formula)  # a wall's shear strength is for the strip in one case only
        return self.quantities[name].per_strip
