"""One member's sheet: its inputs, drawings, checks and working."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from frpcheck.language.layout import Symbol
from frpcheck.reporting.content.citations import Citation, Citations
from frpcheck.reporting.content.coverage import Coverage
from frpcheck.reporting.content.steps import Calculation, Worked
from frpcheck.reporting.drawings.diagram import diagram_svg
from frpcheck.reporting.drawings.section import section_svg
from frpcheck.reporting.wording import GIVEN_DIGITS, URGENCY, CheckFigures, Wording, spoken
from frpcheck.results.model import STRENGTHS, Check, CheckWorking, Member, Value, Verdict


class Input(NamedTuple):
    anchor: str
    name: str
    label: str
    symbol: Symbol | None
    value: str
    replaces_rule: bool = False
    citation: Citation | None = None
    """For an assumption."""


class LoadCases(NamedTuple):
    fields: list[Input]
    rows: list[tuple[str, list[str]]]
    left_out: int


@dataclass(frozen=True, slots=True)
class CheckRow:
    id: str
    anchor: str
    check: Check
    citation: Citation
    figures: CheckFigures
    case: str
    """Empty when the member has only one."""
    note: str
    summary: str
    conflicts: list[tuple[str, str]]
    """The quantity and title of each conflict that would change its status."""
    worked: Worked | None


@dataclass(frozen=True, slots=True)
class Sheet:
    id: str
    anchor: str
    type: str
    verdict: Verdict
    rests_on_waivers: bool
    basis: str
    case: str
    """The worst load case, if it has several."""
    strip: str
    """The width on which a slab or wall is worked."""
    inputs: list[Input]
    assumptions: list[Input]
    cases: LoadCases | None
    section: str | None
    diagrams: list[tuple[str, str]]
    """Title and SVG."""
    checks: list[CheckRow]
    """The most pressing first."""
    working: list[CheckRow]
    """Those that are worked, in an order in which nothing is used before it is shown."""


def sheet_of(member: Member, citations: Citations, coverage: Coverage) -> Sheet:
    words, anchor = citations.words, coverage.sheets[member.id]
    values, given, assumed, checks = member.values, member.inputs, member.assumptions, member.checks
    stated: dict[str, object] = {name: None for fields in given.values() for name in fields}
    assumed = {name: value for name, value in assumed.items() if name not in stated}
    stated |= {name: value.value for name, value in assumed.items()}

    workings = {name: member.working(name) for name in _to_work(member, checks, coverage)}
    calculation = Calculation(citations, anchor, stated)
    worked = {
        name: calculation.work(checks[name], workings[name], member) for name in _in_working_order(checks, workings)
    }
    several_cases = len(member.cases) > 1
    rows = {
        name: CheckRow(
            id=name,
            anchor=f"{anchor}-check-{name}",
            check=check,
            citation=citations.of(check.rule, check.cite),
            figures=words.figures(check, member),
            case=check.case if several_cases else "",
            note=_note(check, words),
            summary=words.provision(check.rule).summary,
            conflicts=[(quantity, words.conflict_title(quantity)) for quantity in check.conflicts],
            worked=worked.get(name),
        )
        for name, check in checks.items()
    }
    shared = _in_vocabulary_order(given[""], words)
    return Sheet(
        id=member.id,
        anchor=anchor,
        type=spoken(member.type),
        verdict=member.verdict,
        rests_on_waivers=member.rests_on_waivers,
        basis=", then ".join(map(words.document, member.basis)),
        case=member.case if several_cases else "",
        strip=words.value("strip_width", values["strip_width"].value) if "strip_width" in values else "",
        inputs=[_input(anchor, name, given[""][name], values.get(name), citations) for name in shared],
        assumptions=[_input(anchor, name, value.value, value, citations) for name, value in assumed.items()],
        cases=_load_cases(anchor, given, checks, citations, coverage.most_rows),
        section=section_svg(member, words.result.units, values),
        diagrams=[(diagram.title, diagram_svg(diagram, words)) for diagram in member.diagrams],
        checks=sorted(rows.values(), key=lambda row: _table_order(row.check)),
        working=[rows[name] for name in worked],
    )


def _note(check: Check, words: Wording) -> str:
    return f"{words.reason(check)} {f'Not given: {words.labels(check.missing)}.' if check.missing else ''}".strip()


def _table_order(check: Check) -> tuple[int, bool, float]:
    return URGENCY[check.status], check.dimension not in STRENGTHS, -(check.ratio or 0)


def _to_work(member: Member, checks: Mapping[str, Check], coverage: Coverage) -> list[str]:
    if member.id not in coverage.worked:
        return []
    wanted = coverage.every_check
    return [name for name, check in checks.items() if wanted or check.status != "pass" or name == member.governing]


def _in_working_order(checks: Mapping[str, Check], workings: Mapping[str, CheckWorking]) -> list[str]:
    """By topic, as a calculation is laid out: strength first, and the simple before what builds on it."""
    topics: dict[str, list[str]] = {}
    for name in workings:
        topics.setdefault(name.partition(".")[0], []).append(name)

    def rank(name: str) -> tuple[int, int]:
        kinds = [*STRENGTHS, checks[name].dimension]
        return kinds.index(checks[name].dimension) if workings[name].values else len(kinds), len(workings[name].values)

    # Within a topic the check that needs the most is the main one, and the others reuse its steps.
    ordered = [sorted(names, key=lambda name: (rank(name)[0], -rank(name)[1])) for names in topics.values()]
    return [name for names in sorted(ordered, key=lambda names: rank(names[0])) for name in names]


def _in_vocabulary_order(names: Mapping[str, object], words: Wording) -> list[str]:
    quantities = words.result.quantities
    return sorted((name for name in quantities if name in names), key=lambda name: quantities[name].is_load)


def _input(prefix: str, name: str, figure: float | bool | str, value: Value | None, citations: Citations) -> Input:
    words = citations.words
    shown = words.value(name, figure, GIVEN_DIGITS)
    entry = Input(f"{prefix}-{name}", name, words.label(name), words.symbol(name), shown)
    if value and value.rule and value.cite and value.source == "assumed":
        return entry._replace(citation=citations.of(value.rule, value.cite))
    if value and value.source == "rule" and words.value(name, value.value) != words.value(name, figure):
        return entry._replace(value=f"{shown}, not used")
    return entry._replace(replaces_rule=bool(value and value.replaces_rule))


def _load_cases(
    prefix: str,
    given: Mapping[str, Mapping[str, float | bool | str]],
    checks: Mapping[str, Check],
    citations: Citations,
    most: int | None,
) -> LoadCases | None:
    words, cases = citations.words, {case: fields for case, fields in given.items() if case}
    if not cases:
        return None
    names = _in_vocabulary_order({name: None for fields in cases.values() for name in fields}, words)
    kept: Sequence[str] = list(cases)
    if most and len(cases) > most:
        worst = {check.case for check in checks.values()}
        kept = [case for case in cases if any(name == case or name.startswith(f"{case}, ") for name in worst)]
    rows = [
        (case, [words.value(name, cases[case][name], GIVEN_DIGITS) if name in cases[case] else "" for name in names])
        for case in kept
    ]
    fields = [Input(f"{prefix}-{name}", name, words.label(name), words.symbol(name), "") for name in names]
    return LoadCases(fields, rows, len(cases) - len(kept))
