"""A member's working. Each quantity is shown once, under the first check that needs it, and linked from then on."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from frpcheck.basics.figures import USUAL_DIGITS, format_figure
from frpcheck.language.layout import Box, Figure, Symbol, Words, as_text, length_of
from frpcheck.language.typeset import Equation
from frpcheck.reporting.citations import Citation, Citations
from frpcheck.reporting.wording import digits_of, signed
from frpcheck.results.model import Check, CheckWorking, Value

_LONGEST_LINE = 62


class Table(NamedTuple):
    headings: list[str]
    rows: list[list[str]]


@dataclass(frozen=True, slots=True)
class Step:
    label: str
    result: str
    links: Mapping[str, str]
    """The anchor of each quantity that it uses."""
    anchor: str = ""
    symbol: Box | None = None
    lines: Sequence[Sequence[Box]] = ()
    """The formula in symbols and in figures, on one line if they fit."""
    condition: Sequence[Box] = ()
    """Why this case was taken, in symbols and in figures."""
    citation: Citation | None = None
    also: str = ""
    table: Table | None = None


class Worked(NamedTuple):
    steps: list[Step]
    sides: list[Step]
    """The demand and the capacity."""
    requirement: list[Box]
    links: Mapping[str, str]
    also: str


class Calculation:
    def __init__(self, citations: Citations, prefix: str, stated: Mapping[str, object]) -> None:
        """`stated` has the inputs and assumptions that the sheet lists, with each assumption's value."""
        self.citations, self.words, self.prefix, self.stated = citations, citations.words, prefix, stated
        self._anchors: dict[tuple[object, ...], str] = {}
        self._times = Counter[str](stated.keys())

    def work(self, check: Check, working: CheckWorking) -> Worked:
        links: dict[str, str] = {}
        steps = []
        digits = digits_of(check)
        for name, value in working.values.items():
            if name in self.stated and (value.source == "given" or self.stated[name] == value.value):
                links[name] = f"{self.prefix}-{name}"
                continue
            # Another load case shares a step only if everything that the step rests on is shared too.
            identity = name, value.value, value.rule, *map(links.get, value.uses)
            if identity not in self._anchors:
                self._times[name] += 1
                repeat = f"-{self._times[name]}" if self._times[name] > 1 else ""
                self._anchors[identity] = f"{self.prefix}-{name}{repeat}"
                steps.append(self._step(name, value, self._anchors[identity], links))
            links[name] = self._anchors[identity]
        figures = self.words.figures(check)
        sides = [
            self._side(label, equation, result, links, digits)
            for label, equation, result in (
                ("Demand", working.demand, figures.demand),
                ("Capacity or limit", working.capacity, figures.capacity),
            )
            if equation
        ]
        also = ", ".join(map(self.words.cite, working.also))
        return Worked(steps, sides, _forms(working.requirement), links, also)

    def _step(self, name: str, value: Value, anchor: str, links: Mapping[str, str]) -> Step:
        result, symbol = self.words.value(name, value.value), self.words.symbol(name)
        return Step(
            label=self.words.label(name),
            result=result,
            links={used: links[used] for used in value.uses if used in links},
            anchor=anchor,
            symbol=symbol and replace(symbol, name=None),
            lines=_lines(_forms(value.equation), result),
            condition=_forms(value.condition),
            citation=self.citations.of(value.rule, value.cite) if value.rule and value.cite else None,
            also=", ".join(map(self.words.cite, value.also)),
            table=self._table(value),
        )

    def _side(self, label: str, equation: Equation, result: str, links: Mapping[str, str], digits: int) -> Step:
        forms = _forms(equation.to_digits(digits) if digits > USUAL_DIGITS else equation)
        if isinstance(forms[0], Symbol) or length_of(forms[0]) < _LONGEST_LINE / 6:
            is_constant = isinstance(forms[0], Figure)
            return Step(label, result, links, symbol=None if is_constant else forms[0], lines=_lines(forms[1:], result))
        return Step(label, result, links, lines=_lines(forms, result))

    def _table(self, value: Value) -> Table | None:
        if not value.working:
            return None
        columns, units = value.working.columns, self.words.result.units
        rows = [
            [
                cell if isinstance(cell, str) else signed(format_figure(cell, dimension, units))
                for cell, (_, dimension) in zip(row, columns, strict=True)
            ]
            for row in value.working.rows
        ]
        return Table([heading for heading, _ in columns], rows)


def _forms(equation: Equation | None) -> list[Box]:
    if equation is None:
        return []
    symbolic, substituted = equation.symbolic, equation.substituted
    return [symbolic, substituted] if substituted and as_text(substituted) != as_text(symbolic) else [symbolic]


def _lines(forms: list[Box], result: str) -> list[list[Box]]:
    forms = [form for form in forms if not _only_repeats(form, result)]
    if sum(map(length_of, forms)) + len(result) <= _LONGEST_LINE:
        return [forms] if forms else []
    return [[form] for form in forms]


def _only_repeats(form: Box, result: str) -> bool:
    if isinstance(form, Figure) and form.digits.replace(".", "", 1).isdecimal():
        digits = form.digits.rstrip("0").rstrip(".") if "." in form.digits else form.digits
        return f"{digits} {form.unit}".strip() == result.replace(",", "")
    return as_text(form).strip("|") == result and not (isinstance(form, Words) and form.name)
