"""A member's working. Each quantity is shown once, under the first check that needs it, and linked from then on."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from frpcheck.basics.figures import USUAL_DIGITS, format_figure
from frpcheck.language.functions import FUNCTIONS
from frpcheck.language.layout import Box, Figure, Operator, Row, Symbol, as_text, length_of
from frpcheck.language.syntax import Call, Name, names_in, walk
from frpcheck.language.typeset import LONGEST_UNNAMED_CALL, Equation
from frpcheck.reporting.content.citations import Citation, Citations
from frpcheck.reporting.content.grounds import Ground, Grounds, forms_of
from frpcheck.reporting.wording import digits_of, signed
from frpcheck.results.model import Check, CheckWorking, Member, Value

_LONGEST_LINE = 66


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
    grounds: Sequence[Ground] = ()
    citation: Citation | None = None
    also: str = ""
    table: Table | None = None

    @property
    def condition(self) -> list[Box]:
        """The grounds as one formula, if there are any."""
        parts = [part for ground in self.grounds for part in (Operator("and"), ground.forms[0])]
        return [Row(tuple(parts[1:]))] if parts else []


class Worked(NamedTuple):
    steps: list[Step]
    sides: list[Step]
    """The demand and the capacity."""
    findings: list[Ground]
    """For a check that is a condition, what decides it."""
    grounds: list[Ground]
    """Why it applies."""
    links: Mapping[str, str]
    also: str

    @property
    def requirement(self) -> list[Box]:
        return [form for finding in self.findings for form in finding.forms]


class Calculation:
    def __init__(self, citations: Citations, prefix: str, stated: Mapping[str, object]) -> None:
        """`stated` has the inputs and assumptions that the sheet lists, with each assumption's value."""
        self.citations, self.prefix, self.stated = citations, prefix, stated
        self.anchors: dict[tuple[object, ...], str] = {}
        self.times = Counter[str](stated.keys())

    def work(self, check: Check, working: CheckWorking, member: Member | None = None) -> Worked:
        return _CheckSteps(self, working.values).worked(check, working, member)


class _CheckSteps:
    """Walks back from a check, so that each quantity comes just before the first formula that needs it."""

    def __init__(self, calculation: Calculation, values: Mapping[str, Value]) -> None:
        self.calculation, self.values, self.words = calculation, values, calculation.citations.words
        self.grounds = Grounds(self.words, values)
        self.links: dict[str, str] = {}
        self.steps: list[Step] = []

    def worked(self, check: Check, working: CheckWorking, member: Member | None) -> Worked:
        figures, digits = self.words.figures(check, member), digits_of(check)
        named = (("Demand", working.demand, figures.demand), ("Capacity or limit", working.capacity, figures.capacity))
        findings = self.grounds.of_requirement(working.findings(), is_met=check.status == "pass")
        grounds = self.grounds.of(working.grounds())
        equations = (working.demand, working.capacity, None if findings else working.requirement)
        self.show([*names_in(*(found.formula for found in equations if found)), *_names([*findings, *grounds])])
        sides = [self.side(label, equation, result, digits) for label, equation, result in named if equation]
        return Worked(self.steps, sides, findings, grounds, self.links, ", ".join(map(self.words.cite, working.also)))

    def show(self, names: Iterable[str]) -> dict[str, str]:
        """Returns the anchor of each of them that is known."""
        known = [name for name in names if name in self.values]
        for name in known:
            if name not in self.links:
                self.links[name] = self.anchor_of(name, self.values[name])
        return {name: self.links[name] for name in known}

    def anchor_of(self, name: str, value: Value) -> str:
        sheet, is_numeric = self.calculation, isinstance(value.value, float)
        if name in sheet.stated and (value.source == "given" or sheet.stated[name] == value.value):
            return f"{sheet.prefix}-{name}"
        formula = value.equation.formula if value.equation else None
        if value.bars and isinstance(formula, Name) and formula.name in self.values:
            return self.show([formula.name])[formula.name]  # the same bars under another name
        is_bookkeeping = self.words.is_bookkeeping(value.rule)
        grounds = self.grounds.of(value.grounds())
        if is_bookkeeping and is_numeric:
            grounds = [ground for ground in grounds if len(ground.forms) == 1]
        links = self.show([*(names_in(formula) if formula and is_numeric else ()), *_names(grounds)])
        # Another load case shares a step only if everything that the step rests on is shared too.
        identity = name, value.value, value.rule, *links.values()
        if identity not in sheet.anchors:
            sheet.times[name] += 1
            sheet.anchors[identity] = f"{sheet.prefix}-{name}" + (f"-{sheet.times[name]}" * (sheet.times[name] > 1))
            self.steps.append(self.step(name, value, sheet.anchors[identity], links, grounds))
        return sheet.anchors[identity]

    def step(self, name: str, value: Value, anchor: str, links: Mapping[str, str], grounds: list[Ground]) -> Step:
        result, symbol = self.words.value(name, value.value), self.words.symbol(name)
        forms = forms_of(value.equation) if value.equation and symbol else []
        if forms and value.equation and _is_function(value.equation):
            forms = forms[-1:]  # its arguments are named or linked, so symbols would only repeat them
        return Step(
            label=self.words.label(name),
            result=result,
            links=links,
            anchor=anchor,
            symbol=symbol and replace(symbol, name=None),
            lines=_lines(forms, result),
            grounds=grounds,
            citation=self.calculation.citations.of(value.rule, value.cite) if value.rule and value.cite else None,
            also=", ".join(map(self.words.cite, value.also)),
            table=self.table(value),
        )

    def side(self, label: str, equation: Equation, result: str, digits: int) -> Step:
        forms = forms_of(equation.to_digits(digits) if digits > USUAL_DIGITS else equation)
        if isinstance(forms[0], Symbol) or (forms[1:] and length_of(forms[0]) < _LONGEST_LINE / 6):
            return Step(label, result, self.links, symbol=forms[0], lines=_lines(forms[1:], result))
        return Step(label, result, self.links, lines=_lines(forms, result))

    def table(self, value: Value) -> Table | None:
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


def _names(grounds: Iterable[Ground]) -> list[str]:
    return [name for ground in grounds for name in ground.names]


def _is_function(equation: Equation) -> bool:
    """Whether it is one function of bars, or has a solver's long list of arguments in it."""
    calls = [node for node in walk(equation.formula) if isinstance(node, Call) and node.function in FUNCTIONS]
    return any(call is equation.formula or len(call.arguments) > LONGEST_UNNAMED_CALL for call in calls)


def _lines(forms: list[Box], result: str) -> list[list[Box]]:
    forms = [form for form in forms if not _only_repeats(form, result)]
    if sum(map(length_of, forms)) + len(result) <= _LONGEST_LINE:
        return [forms] if forms else []
    return [[form] for form in forms]


def _only_repeats(form: Box, result: str) -> bool:
    if isinstance(form, Figure) and form.digits.replace(".", "", 1).isdecimal():
        digits = form.digits.rstrip("0").rstrip(".") if "." in form.digits else form.digits
        return digits == "0" or f"{digits} {form.unit}".strip() == result.replace(",", "")
    return as_text(form).strip("|") == result
