"""A member's working. Each quantity is shown once, under the first check that needs it, and linked from then on."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from frpcheck.basics.figures import USUAL_DIGITS, format_figure
from frpcheck.language.layout import Box, Figure, Operator, Row, Symbol, as_text, length_of
from frpcheck.language.syntax import names_in
from frpcheck.language.typeset import Equation
from frpcheck.reporting.content.citations import Citation, Citations
from frpcheck.reporting.content.formulas import ELASTIC_ANALYSIS, WithoutCalls, as_magnitude, basis_of_call, passed_on
from frpcheck.reporting.content.grounds import Ground, Grounds, forms_of
from frpcheck.reporting.wording import digits_of, signed
from frpcheck.results.model import Check, CheckWorking, Member, Value

_LONGEST_LINE = 66
_NOISE = 1e-7
"""Of the greatest figure in its column: what a solver leaves of a sum that is nil."""
_GEOMETRY = "Geometry"


@dataclass(slots=True)
class Naming:
    name: str
    label: str
    symbol: Box | None
    is_used: bool = False


class Table(NamedTuple):
    headings: list[str]
    rows: list[list[str]]


@dataclass(frozen=True, slots=True)
class Step:
    result: str
    links: Mapping[str, str]
    """The anchor of each quantity that it uses."""
    names: list[Naming]
    """Its own, then each other under which a later formula uses its value."""
    anchor: str = ""
    forms: Sequence[Box] = ()
    """The formula in symbols, and in figures."""
    basis: Box | None = None
    """The bars that it is for, or what a solver worked it from."""
    grounds: Sequence[Ground] = ()
    citation: Citation | None = None
    also: str = ""
    table: Table | None = None
    is_geometry: bool = False
    """It rests on nothing but the inputs and other geometry."""
    is_repeat: bool = False
    """An earlier step has the same formula, with the figures of another section or load case."""

    @property
    def is_bare(self) -> bool:
        """No other figure has a part in it."""
        return not (self.forms or self.basis or self.table or any(ground.forms[1:] for ground in self.grounds))

    @property
    def is_analyzed(self) -> bool:
        return bool(self.basis and not self.forms and as_text(self.basis).startswith(f"by {ELASTIC_ANALYSIS}"))

    @property
    def _used(self) -> list[Naming]:
        return [naming for naming in self.names if naming.is_used] or self.names[:1]

    @property
    def label(self) -> str:
        return self._used[0].label

    @property
    def symbol(self) -> Box | None:
        """Each that it goes by, as `b = b_w`."""
        symbols = {as_text(naming.symbol): naming.symbol for naming in self._used if naming.symbol}
        parts = [part for symbol in symbols.values() for part in (Operator("="), symbol)][1:]
        return Row(tuple(parts)) if parts[1:] else next(iter(parts), None)

    @property
    def lines(self) -> list[Sequence[Box]]:
        """The forms, on one line if they fit."""
        if sum(map(length_of, self.forms)) + len(self.result) <= _LONGEST_LINE:
            return [self.forms] if self.forms else []
        return [[form] for form in self.forms]

    @property
    def condition(self) -> list[Box]:
        """The grounds as one formula, if there are any."""
        parts = [part for ground in self.grounds for part in (Operator("and"), ground.forms[0])]
        return [Row(tuple(parts[1:]))] if parts else []


class Worked(NamedTuple):
    steps: list[Step]
    sides: list[Step]
    """What is required, and what is provided."""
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
        self.names: dict[str, list[Naming]] = defaultdict(list)
        """By anchor, the quantities that have its value."""
        self.methods: set[object] = set()
        self.geometry = {f"{prefix}-{name}" for name in stated}
        """The anchors of the inputs and the geometry."""

    def work(self, check: Check, working: CheckWorking, member: Member | None = None) -> Worked:
        return _CheckSteps(self, working.values, check.at).worked(check, working, member)

    def naming(self, anchor: str, name: str) -> Naming:
        if not (found := next((each for each in self.names[anchor] if each.name == name), None)):
            symbol = self.citations.words.symbol(name)
            found = Naming(name, self.citations.words.label(name), symbol and replace(symbol, name=None))
            self.names[anchor].append(found)
        return found


class _CheckSteps:
    """Walks back from a check, so that each quantity comes just before the first formula that needs it."""

    def __init__(self, calculation: Calculation, values: Mapping[str, Value], at: float | None) -> None:
        self.at = at
        self.calculation, self.values, self.words = calculation, values, calculation.citations.words
        self.grounds = Grounds(self.words, values)
        self.links: dict[str, str] = {}
        self.placed: dict[str, str | None] = {}
        self.steps: list[Step] = []
        self.said: set[str] = set()

    def worked(self, check: Check, working: CheckWorking, member: Member | None) -> Worked:
        figures, digits = self.words.figures(check, member), digits_of(check)
        findings = self.grounds.of_requirement(working.findings(), is_met=check.status == "pass")
        grounds = [] if check.status == "pass" else self.grounds.of(working.grounds())
        equations = (working.demand, working.capacity, None if findings else working.requirement)
        self.show([*names_in(*(found.formula for found in equations if found)), *_names([*findings, *grounds])])
        named = [("Required", working.demand, figures.demand), ("Provided", working.capacity, figures.capacity)]
        if self.words.measure(check, member).is_ceiling:
            named = [("Required at most", *named[1][1:]), ("Provided", *named[0][1:])]
        sides = [self.side(label, equation, result, digits) for label, equation, result in named if equation]
        also = ", ".join(map(self.words.cite, working.also))
        return Worked(self.steps, sides, findings, self.unsaid(grounds), self.links, also)

    def show(self, names: Iterable[str]) -> dict[str, str]:
        """For names that a formula prints. Returns the anchor of each that has one."""
        links = {name: anchor for name in names if (anchor := self.place(name))}
        for name, anchor in links.items():
            self.calculation.naming(anchor, name).is_used = True
        self.links.update(links)
        return links

    def place(self, name: str) -> str | None:
        if name not in self.placed:
            self.placed[name] = self.anchor_of(name, self.values[name]) if name in self.values else None
        return self.placed[name]

    def anchor_of(self, name: str, value: Value) -> str | None:
        """None for what needs no step: a table of sizes, or a flag or a choice, which is given as a ground."""
        sheet, is_numeric = self.calculation, isinstance(value.value, float)
        if name in sheet.stated and (value.source == "given" or sheet.stated[name] == value.value):
            return f"{sheet.prefix}-{name}"
        if name == "station" and value.value == self.at and sheet.times[name]:
            return None  # the place, which the check's heading gives
        is_bookkeeping = self.words.is_bookkeeping(value.rule)
        grounds = self.grounds.of(value.grounds())
        if is_bookkeeping and is_numeric:
            grounds = [ground for ground in grounds if len(ground.forms) == 1]
        is_judged = any(ground.forms[1:] for ground in grounds) or self.is_marked(value)
        if not is_judged and (source := passed_on(value, self.values, is_bookkeeping=is_bookkeeping)):
            return self.place(source)
        if not is_numeric:
            return None
        value = as_magnitude(value, self.values) if is_bookkeeping else value
        formula = value.equation.formula if value.equation else None
        identity = name, f"{value.value:.9g}", None if is_bookkeeping else value.cite
        if identity not in sheet.anchors:
            links = self.show([*(names_in(formula) if formula else ()), *_names(grounds)])
            sheet.times[name] += 1
            anchor = f"{sheet.prefix}-{name}" + (f"-{sheet.times[name]}" * (sheet.times[name] > 1))
            sheet.anchors[identity] = anchor
            is_first_of_geometry = value.cite and value.cite.clause == _GEOMETRY and sheet.times[name] == 1
            if is_first_of_geometry and not value.working and sheet.geometry.issuperset(links.values()):
                sheet.geometry.add(anchor)
            sheet.naming(anchor, name)
            self.steps.append(self.step(name, value, anchor, links, grounds))
        return sheet.anchors[identity]

    def is_marked(self, value: Value) -> bool:
        """Whether the reader should know of its rule, however little it does."""
        if not (value.rule and value.cite and isinstance(value.value, float)):
            return False
        result = self.words.result
        is_doubtful = result.provisions[value.rule].standing in ("assumption", "misprint")
        return is_doubtful or result.documents[value.cite.document].outside

    def unsaid(self, grounds: list[Ground]) -> list[Ground]:
        """Each is given once in a check."""
        fresh = [ground for ground in grounds if as_text(ground.forms[0]) not in self.said]
        self.said.update(as_text(ground.forms[0]) for ground in fresh)
        return fresh

    def step(self, name: str, value: Value, anchor: str, links: Mapping[str, str], grounds: list[Ground]) -> Step:
        result, sheet = self.words.value(name, value.value), self.calculation
        forms, basis = self.forms(value.equation, result)
        method = name, value.cite, as_text(forms[0]) if forms else basis is None
        is_repeat = method in sheet.methods and not value.working and bool(forms or basis or not value.rule)
        sheet.methods.add(method)
        fresh = self.unsaid(grounds)
        return Step(
            result=result,
            links=links,
            names=sheet.names[anchor],
            anchor=anchor,
            forms=forms,
            basis=basis,
            grounds=fresh if forms or basis else grounds,  # a figure from a table has nothing else to explain it
            citation=sheet.citations.of_step(value.rule, value.cite) if value.rule and value.cite else None,
            also=", ".join(map(self.words.cite, value.also)),
            table=self.table(value),
            is_geometry=anchor in sheet.geometry,
            is_repeat=is_repeat,
        )

    def forms(self, equation: Equation | None, result: str) -> tuple[list[Box], Box | None]:
        if equation is None:
            return [], None
        if basis := basis_of_call(equation, self.values):
            return [], basis if as_text(basis) else None
        plain = WithoutCalls(equation)
        return [form for form in forms_of(plain.equation) if not _only_repeats(form, result)], plain.basis(self.values)

    def side(self, label: str, equation: Equation, result: str, digits: int) -> Step:
        shown = equation.to_digits(digits) if digits > USUAL_DIGITS else equation
        forms, basis = self.forms(shown, result.removesuffix("/ft").removesuffix("/m"))
        is_short = bool(forms) and (isinstance(forms[0], Symbol) or length_of(forms[0]) < _LONGEST_LINE / 6)
        symbol = forms.pop(0) if is_short and names_in(equation.formula) else None
        return Step(result, self.links, [Naming("", label, symbol)], forms=forms, basis=basis)

    def table(self, value: Value) -> Table | None:
        if not value.working:
            return None
        columns, units = value.working.columns, self.words.result.units
        cells = zip(*value.working.rows, strict=True)
        nils = [_NOISE * max((abs(cell) for cell in its if not isinstance(cell, str)), default=0) for its in cells]
        rows = [
            [
                cell if isinstance(cell, str) else signed(format_figure(cell * (abs(cell) > nil), dimension, units))
                for cell, (_, dimension), nil in zip(row, columns, nils, strict=True)
            ]
            for row in value.working.rows
        ]
        return Table([heading for heading, _ in columns], rows)


def _names(grounds: Iterable[Ground]) -> list[str]:
    return [name for ground in grounds for name in ground.names]


def _only_repeats(form: Box, result: str) -> bool:
    if isinstance(form, Figure) and form.digits.replace(".", "", 1).isdecimal():
        digits = form.digits.rstrip("0").rstrip(".") if "." in form.digits else form.digits
        return digits == "0" or f"{digits} {form.unit}".strip() == result.replace(",", "")
    return as_text(form).strip("|") == result or as_text(form) == f"|−{result}|"
