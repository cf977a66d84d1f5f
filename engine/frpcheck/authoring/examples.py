"""Runs the examples that rules carry."""

import math
from collections.abc import Mapping
from dataclasses import astuple, replace
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from frpcheck.basics.bars import BarSize, BarSizes
from frpcheck.basics.combinations import cases_of
from frpcheck.basics.errors import did_you_mean
from frpcheck.basics.figures import format_figure
from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.evaluation.outcome import UNDECIDED, Outcome, tightened
from frpcheck.evaluation.splits import cases_made, split_cases
from frpcheck.evaluation.status import STATUS_NAMES, status_of
from frpcheck.evaluation.table import single_case
from frpcheck.language.bar_ratings import RatedSize
from frpcheck.language.columns import at
from frpcheck.language.syntax import Call, FormulaError, Text, walk
from frpcheck.reading.values.cells import parse_value
from frpcheck.rulebook.basis import Basis
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.loading.compile import as_list
from frpcheck.rulebook.loading.quantities import figure
from frpcheck.rulebook.model import DEFAULT_PRODUCT, Example, Rule

_SIZE_COLUMNS = ("length", "area", "stress", "stress")


class ExampleRun(NamedTuple):
    passed: bool
    expected: str
    got: str
    branches: tuple[int, ...] = ()
    """The cases, table rows, bar sizes or split cases that it reaches. Any other rule has the one branch 0."""


def run_example(book: Rulebook, rule: Rule, example: Example) -> ExampleRun:
    try:
        return run_prepared(rule, example, prepare(book, rule, example))
    except (ValueError, FormulaError) as error:
        return ExampleRun(False, spelled(example.expect), f"an example that cannot be read: {error}")


def run_prepared(rule: Rule, example: Example, evaluator: Evaluator) -> ExampleRun:
    """A rule that rests on statics is met if any section of the member gives what is expected."""
    form = rule.forms[evaluator.system]
    calls = (node.function for formula in form.formulas for node in walk(formula) if isinstance(node, Call))
    if not rule.along and "by_statics" not in calls:
        return _run_case(rule, example, evaluator)
    sections = _cut_into_sections(evaluator).evaluate(rule.uses)
    if rule.along:
        made = list(dict.fromkeys(sections.value_at(rule.target, row) for row in range(sections.size)))
        return ExampleRun(made == example.expect, spelled(example.expect), spelled(made), (0,))
    runs = [_run_case(rule, example, sections.restricted_to(row)) for row in range(sections.size)]
    return next((run for run in runs if run.passed), runs[0]._replace(got=" or ".join({run.got: None for run in runs})))


@lru_cache(maxsize=64)
def _cut_into_sections(whole: Evaluator) -> Evaluator:
    return Evaluator(split_cases(whole.table, whole.basis, {}), whole.basis)


def _run_case(rule: Rule, example: Example, evaluator: Evaluator) -> ExampleRun:
    expect, outcome = example.expect, _bounded(rule, evaluator) if rule.bounds else evaluator.reading(rule)
    branches = tuple(part.branch for part in outcome.taken if part.branch != UNDECIDED)
    if rule.kind == "splits" and branches:
        made = list(cases_made(rule, evaluator, True))
        return ExampleRun(made == expect, spelled(expect), spelled(made), _branches_making(rule, evaluator, made))
    if branches and not outcome.gaps and isinstance(sizes := _value_of(rule, evaluator, outcome), BarSizes):
        run = _compare_sizes(example, sizes)
        return run if "sizes" in rule.entry else run._replace(branches=branches)
    passed, got = _compare(rule, example, evaluator, outcome)
    return ExampleRun(passed, spelled(expect), got, branches)


def _bounded(rule: Rule, evaluator: Evaluator) -> Outcome:
    """What the other rules give, moved by this bound. Where the example leaves that open, the bound itself."""
    alone = evaluator.reading(rule)
    with np.errstate(all="ignore"):
        before = evaluator.governing(rule.target)
        if alone.covered is False or alone.gaps or before.gaps:
            return alone
        after = tightened(rule, evaluator, True, before)
    return replace(after, taken=[part for part in after.taken if part.rule is rule])


@lru_cache(maxsize=64)
def _basis(book: Rulebook, product: str, chosen: str | None) -> Basis:
    return Basis(book, product, chosen)


def prepare(book: Rulebook, rule: Rule, example: Example) -> Evaluator:
    """Everything that the rule uses, worked out for the example. Raises ValueError if it cannot be read."""
    if example.product_basis and example.product_basis not in book.packs:
        raise ValueError(f"there is no pack {example.product_basis}.{did_you_mean(example.product_basis, book.packs)}")
    given = {"product": book.packs[rule.pack].product or DEFAULT_PRODUCT, **example.given}
    values = {name: _parsed(book, example, name, raw) for name, raw in given.items()}
    table = single_case(values, example.units)
    edition = rule.pack if book.packs[rule.pack].succeeds else None
    evaluator = Evaluator(table, _basis(book, str(values["product"]), example.product_basis or edition))
    # Set as outcomes, so that a given property of the bar stands even where a manual would outrank a design file.
    evaluator.outcomes.update(
        (name, Outcome(evaluator.as_typed(name).data, given=True, covered=True)) for name in table.inputs
    )
    needed, pending = set[str](), list(rule.uses)
    while pending:
        if (name := pending.pop()) not in needed and name not in values:
            needed.add(name)
            pending += evaluator.basis.uses.get(name, ())
    with np.errstate(all="ignore"):
        for name in book.in_order(needed):
            evaluator.outcome(name)
    return evaluator


def _parsed(book: Rulebook, example: Example, name: str, raw: Any) -> Any:
    quantities = book.vocabulary.quantities
    if name not in quantities:
        raise ValueError(f"{name} is not a known quantity.{did_you_mean(name, quantities)}")
    try:
        if quantities[name].dimension == "bar_sizes" and isinstance(raw, Mapping):
            rows = [(figure(number, "number", example.units), *_figures(row, example)) for number, row in raw.items()]
            return BarSizes(example.units, tuple(RatedSize(*row) if len(row) > 3 else BarSize(*row) for row in rows))
        member_type = example.given.get("type")
        return parse_value(raw, quantities[name], book.vocabulary, example.units, member_type, check_range=False)
    except ValueError as error:
        raise ValueError(f"{name}: {error}") from None


def _branches_making(rule: Rule, evaluator: Evaluator, made: list[str]) -> tuple[int, ...]:
    kinds = evaluator.book.vocabulary.load_kinds
    names = [{case.value.value} for case in rule.forms[evaluator.system].branches if isinstance(case.value, Text)]
    names = [set(cases_of(equation, kinds, kinds, may_relieve=True)) for equation in rule.equations] or names
    return tuple(index for index, cases in enumerate(names) if not cases.isdisjoint(made))


def _value_of(rule: Rule, evaluator: Evaluator, outcome: Outcome) -> Any:
    return evaluator.plain(rule.target, at(outcome.data, 0)) if rule.kind == "gives" else None


def _compare_sizes(example: Example, table: BarSizes) -> ExampleRun:
    if not isinstance(example.expect, Mapping):
        return ExampleRun(str(table) == example.expect, spelled(example.expect), str(table))
    rows = {f"{size.designation:g}": index for index, size in enumerate(table.sizes)}
    passed, got = bool(example.expect), dict[str, object]()
    for designation, wanted in example.expect.items():
        figures = _figures(wanted, example)
        if designation not in rows:
            passed, got[designation] = False, "not in the table"
            continue
        size = table.sizes[rows[designation]]
        found = astuple(size)[1 : len(figures) + 1]
        got[designation] = [format_figure(*pair, example.units) for pair in zip(found, _SIZE_COLUMNS, strict=False)]
        passed &= len(found) == len(figures) and bool(np.allclose(found, figures, example.tolerance, 0))
    reached = tuple(rows[designation] for designation in example.expect if designation in rows)
    return ExampleRun(passed, spelled(example.expect), spelled(got), reached)


def _figures(row: Any, example: Example) -> list[float]:
    if not isinstance(row, list) or len(row) not in (2, 4):
        raise ValueError("write bar sizes as {designation: [diameter, area]}, with or without strength and modulus.")
    return [figure(text, dimension, example.units) for text, dimension in zip(row, _SIZE_COLUMNS, strict=False)]


def _compare(rule: Rule, example: Example, evaluator: Evaluator, outcome: Outcome) -> tuple[bool, str]:
    expect, tolerance = example.expect, example.tolerance
    missing = sorted(gap.subject for gap in outcome.gaps if gap.kind == "missing")
    troubles = "; ".join(f"{gap.kind.replace('_', ' ')}: {gap.subject}" for gap in outcome.gaps)
    if outcome.covered is False:
        return expect == "not_applicable", "not_applicable"
    if isinstance(expect, Mapping) and "missing" in expect:
        lacking = all(name in missing for name in as_list(expect["missing"]))
        return bool(missing) and lacking, troubles or "nothing missing"
    if rule.kind == "check":
        return _compare_check(expect, outcome, tolerance, troubles)
    if outcome.gaps:
        return False, troubles
    if rule.kind != "gives":
        return expect == "applies", "applies"
    quantity = evaluator.book.vocabulary.quantities[rule.target]
    got = _value_of(rule, evaluator, outcome)
    if not quantity.is_numeric:
        return spelled(got) == spelled(expect), spelled(got)
    shown = format_figure(got, quantity.dimension, example.units, 5)
    if expect == "not_applicable":
        return False, shown
    wanted = _parsed(evaluator.book, example, rule.target, expect)
    return math.isclose(got, wanted, rel_tol=tolerance, abs_tol=1e-12), shown


def _compare_check(expect: Any, outcome: Outcome, tolerance: float, troubles: str) -> tuple[bool, str]:
    status, ratio = STATUS_NAMES[at(status_of(outcome.column), 0)], float(at(outcome.ratio, 0))
    wanted = expect if isinstance(expect, Mapping) else {"status": expect}
    if not wanted or not wanted.keys() <= {"status", "ratio"}:
        raise ValueError("a check's expect is a status, or has the keys status and ratio, or missing.")
    passed = wanted.get("status", status) == status
    if "ratio" in wanted:
        passed = passed and math.isclose(ratio, float(str(wanted["ratio"])), rel_tol=tolerance)
    details = troubles or (f"ratio {ratio:.4f}" if math.isfinite(ratio) else "")
    return passed, f"{status} ({details})" if details else status


def spelled(value: Any) -> str:
    if isinstance(value, Mapping):
        return ", ".join(f"{key} {spelled(item)}" for key, item in value.items())
    if isinstance(value, list):
        return f"[{', '.join(map(spelled, value))}]"
    return str(value).lower() if isinstance(value, bool) else str(value)
