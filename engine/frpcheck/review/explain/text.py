"""A derivation as lines for a terminal."""

from collections.abc import Iterator, Sequence

from frpcheck.basics.figures import format_figure
from frpcheck.basics.text import aligned, listed, wrapped
from frpcheck.review.explain.steps import Alternative, Citation, Formula, Step
from frpcheck.review.explain.tree import Derivation
from frpcheck.rulebook.model import STANDING_WORDS

_LEADS = {
    "value": "=",
    "demand": "demand:",
    "capacity": "capacity:",
    "requirement": "requires:",
    "because": "since",
    "undecided": "cannot tell whether",
    "not_met": "not so:",
    "excused": "review, not fail, since",
}
_MOST_CASES = 8


def derivation_lines(derivation: Derivation, width: int) -> Iterator[str]:
    cases, tree = derivation.cases, derivation.tree
    yield f"Member {derivation.member}" + (f", load case {derivation.case}" if len(cases) > 1 else "")
    if derivation.strip:
        strip = format_figure(derivation.strip, "length", derivation.units)
        yield f"Forces, moments and areas are for a strip {strip} wide."
    if others := [case for case in cases if case != derivation.case]:
        more = f"; and {len(others) - _MOST_CASES:,} more" if len(others) > _MOST_CASES else ""
        yield from wrapped(f"Others, for --case: {'; '.join(others[:_MOST_CASES])}{more}", width)
    if derivation.status and (derivation.status != tree.value or derivation.reason):
        status = derivation.status.replace("_", " ")
        yield from wrapped(f"Status of {tree.name} for the member: {status}. {derivation.reason}", width)
    yield ""
    yield from _step_lines(tree, "", "", width, is_root=True)
    if derivation.missing:
        yield ""
        yield "Missing inputs"
        for lack in derivation.missing:
            case = f" (load case {lack.case})" if lack.case != derivation.case else ""
            yield from wrapped(f"{lack.field}: {' → '.join(lack.path)}{case}", width, "  ")


def _step_lines(step: Step, first: str, indent: str, width: int, is_root: bool = False) -> Iterator[str]:
    is_figure = step.symbol and step.value is not None
    source = {"given": "given", "case": "this load case", "assumed": "assumed"}.get(step.source)
    label = step.label if step.symbol in ("", step.name) else f"{step.label}, {step.symbol}"
    origin = ", ".join(filter(None, [source, step.cite.text if step.cite else None]))
    head = f"{step.name}{' =' if is_figure else ':'} {step.text}  ({label})" + (f"  [{origin}]" if origin else "")
    inner = indent + ("│  " if step.children else "   ")
    yield from wrapped(head, width, first, inner + "  ")
    for line in _details(step, is_root):
        margin = " " * (len(line) - len(line.lstrip()))
        yield from wrapped(line.lstrip(), width, inner + margin, inner + margin + "    ")
    yield from aligned(step.table, inner)
    for child in step.children:
        is_last = child is step.children[-1]
        yield from _step_lines(
            child, indent + ("└─ " if is_last else "├─ "), indent + ("   " if is_last else "│  "), width
        )


def _details(step: Step, is_root: bool) -> Iterator[str]:
    if step.cite and is_root:
        yield step.cite.summary
    yield from _formula_lines(step.formulas)
    yield from _standing(step.cite)
    yield from step.remarks
    for passed in step.passed_over:
        if passed.in_basis:
            yield f"{passed.cite.text} does not apply:"
            yield from (f"  {line}" for line in _formula_lines(passed.conditions))
        else:
            yield f"{passed.cite.text} is not in this member's basis."
    for reading in step.readings:
        yield _alternative(reading)
        yield from (f"  {line}" for line in _formula_lines(reading.formulas))


def _formula_lines(formulas: Sequence[Formula]) -> Iterator[str]:
    for formula in formulas:
        lead = _LEADS[formula.role]
        if formula.role == "value":
            yield from (f"= {form}" for form in (formula.symbols, formula.numbers) if form)
        elif formula.result:
            forms = dict.fromkeys(filter(None, (formula.symbols, formula.numbers, formula.result)))
            yield f"{lead} {' = '.join(forms)}"
        else:
            yield f"{lead} {formula.symbols}" + (f"  ({formula.numbers})" if formula.numbers else "")


def _standing(cite: Citation | None) -> Iterator[str]:
    if cite and cite.standing != "text":
        yield f"{STANDING_WORDS[cite.standing].capitalize()}: {cite.note}"


def _alternative(reading: Alternative) -> str:
    force = (
        f"set aside by {reading.settled_by}" if reading.settled_by else "binds" if reading.binds else "does not bind"
    )
    effects = [f"{check} {status.replace('_', ' ')}" for check, status in reading.statuses.items()]
    return f"Other reading ({force}): {reading.text} by {reading.cite.text}" + (
        f", which would make {listed(effects)}." if effects else "."
    )
