"""A rule laid out as an engineer reads it, for the terminal and the rule book alike."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from frpcheck.authoring.examples import spelled
from frpcheck.basics.bars import BarSizes
from frpcheck.basics.dimensions import SYSTEMS, System
from frpcheck.language.layout import Box, Operator, Row, Words, as_text
from frpcheck.language.syntax import ALWAYS, Compare, Flag, Name, Node
from frpcheck.language.typeset import Typesetter
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.loading.compile import as_list
from frpcheck.rulebook.model import STANDING_WORDS, Form, Rule

_BOUND_SIGNS = {"at_least": "≥", "at_most": "≤"}
_SIZE_HEADINGS = ("size", "diameter", "area", "strength", "modulus")
STANDINGS = {standing: words.capitalize() for standing, words in STANDING_WORDS.items()}


class Line(NamedTuple):
    lead: str
    formula: Box
    condition: Box | None = None
    clause: str = ""
    """Where a case cites one of its own."""
    system: str = ""
    """Empty where US and SI share the line."""


class Table(NamedTuple):
    head: Sequence[Box]
    rows: Sequence[Sequence[Box]]
    system: str = ""


class Wording(NamedTuple):
    lines: Sequence[Line]
    tables: Sequence[Table]


def wording_of(book: Rulebook, rule: Rule) -> Wording:
    typeset = Typesetter(book.vocabulary.quantities, "US").box
    us, si = (list(_lines(rule, rule.forms[system], typeset)) for system in SYSTEMS)
    lines = []
    for one, other in zip(us, si, strict=True):
        lines += [one] if one == other else [one._replace(system="US"), other._replace(system="SI")]
    if rule.along:
        lines.append(Line("Cut", Words(f"the member into sections, by its {rule.along}")))
    if rule.printed:
        lines.append(Line("Printed as", typeset(rule.printed)))
    tables = [table for system in SYSTEMS if (table := _table(rule, system, typeset))]
    if len(tables) == 2 and tables[0][:2] == tables[1][:2]:
        tables = [tables[0]._replace(system="")]
    for heading, facts in (("told", rule.forms["US"].facts), ("told at each section", rule.forms["US"].section_facts)):
        rows = [[Words(name.replace("_", " ")), typeset(formula)] for name, formula in facts]
        tables += [Table([Words(f"the engine is {heading}"), Words("as")], rows)] if rows else []
    return Wording(lines, tables)


def as_lines(wording: Wording) -> list[str]:
    """In plain text."""
    lines = []
    for lead, formula, condition, clause, system in wording.lines:
        parts = [lead, as_text(formula), f" {as_text(condition)}" if condition else "", clause and f" [{clause}]"]
        lines.append(" ".join(filter(None, [*parts, system and f" ({system})"])))
    for table in wording.tables:
        rows = [[as_text(cell) for cell in row] for row in (table.head, *table.rows)]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        drawn = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
        lines += [f"{drawn[0]}  ({table.system})" if table.system else drawn[0], *drawn[1:]]
    return lines


def _lines(rule: Rule, form: Form, typeset: Callable[[Node], Box]) -> Iterator[Line]:
    if any(each.when != ALWAYS for each in rule.forms.values()):
        yield Line("Refused when" if rule.kind == "refuses" else "When", typeset(form.when))
    if form.demand and form.capacity:
        yield Line("Require", typeset(Compare("<=", form.demand, form.capacity)))
    if form.require == Flag(False):
        yield Line("Status", Words(rule.otherwise))
    elif form.require:
        yield Line("Require", typeset(form.require))
    if form.review_if:
        yield Line("Review if", typeset(form.review_if))
    for index, branch in enumerate(() if "table" in rule.entry or rule.equations else form.branches):
        if isinstance(branch.value, BarSizes):
            continue
        sign = _BOUND_SIGNS[rule.bounds[index]] if rule.bounds else "="
        equation = Row((typeset(Name(rule.target)), Operator(sign), typeset(branch.value)))
        condition: Box | None = Row((Operator("if"), typeset(branch.when)))
        if branch.when == ALWAYS:
            condition = Words("otherwise") if "cases" in rule.entry and len(form.branches) > 1 else None
        lead = "A case with" if rule.kind == "splits" else "Assume" if rule.is_default else ""
        lead = "Take" if rule.bounds else lead
        yield Line(lead, equation, condition, "" if branch.clause == rule.clause else branch.clause)


def _needed(primary: Sequence[str], condition: Box | None) -> Box:
    parts: list[Box] = [Words(f"with {' or '.join(primary)}")] if primary else []
    parts += [Operator("if"), condition] if condition else []
    return Row(tuple(parts)) if parts else Words("always")


def _table(rule: Rule, system: System, typeset: Callable[[Node], Box]) -> Table | None:
    if sizes := rule.entry.get("sizes", {}).get(system):
        rows: list[list[Box]] = [[Words(f"No. {size}"), *map(Words, cells)] for size, cells in sizes.items()]
        if rule.entry["sizes"].get("any_diameter"):
            rows.append([Words("by diameter"), Words("as called out"), Words("of the circle")])
            rows[-1] += [Words("not listed")] * (len(rows[0]) - len(rows[-1]))
        return Table([Words(heading) for heading in _SIZE_HEADINGS[: len(rows[0])]], rows, system)
    if rule.equations:
        cells = [
            [
                Words(equation.number),
                Words(equation.text),
                _needed(equation.primary, None if branch.when == ALWAYS else typeset(branch.when)),
            ]
            for equation, branch in zip(rule.equations, rule.forms[system].branches, strict=True)
        ]
        return Table([Words(heading) for heading in ("no.", "equation", "needed")], cells, system)
    if "table" not in rule.entry:
        return None
    by, rows = rule.entry["table"]["by"], []
    for typed, branch in zip(rule.entry["table"]["rows"], rule.forms[system].branches, strict=True):
        assert not isinstance(branch.value, BarSizes)
        rows.append(
            [*(Words(" or ".join(map(spelled, as_list(key)))) for key in typed[: len(by)]), typeset(branch.value)]
        )
    return Table([typeset(Name(name)) for name in (*by, rule.target)], rows, system)
