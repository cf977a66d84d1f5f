"""One member's sheet: its inputs, drawings, checks and working."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from frpcheck.basics.figures import USUAL_DIGITS
from frpcheck.basics.text import listed
from frpcheck.language.layout import Letter, Symbol
from frpcheck.reporting.content.causes import decided_by, foreign_limit, limit_word
from frpcheck.reporting.content.citations import Citation, Citations
from frpcheck.reporting.content.coverage import Coverage
from frpcheck.reporting.content.steps import Calculation, Step, Worked
from frpcheck.reporting.drawings.diagram import diagram_svg
from frpcheck.reporting.drawings.member import drawings_of
from frpcheck.reporting.drawings.section import section_svg
from frpcheck.reporting.drawings.svg import size_of
from frpcheck.reporting.wording import GIVEN_DIGITS, URGENCY, CheckFigures, Wording, origin, spoken
from frpcheck.results.model import STRENGTHS, Check, CheckWorking, Member, Value, Verdict

_CONSISTENCY = "loads."
"""Begins the id of a check that the loads given agree with each other."""
_FLAT = 1.7
MOST_IDS_IN_A_TITLE = 4
LONGEST_INPUT_IN_A_COLUMN = 26


class Input(NamedTuple):
    anchor: str
    name: str
    label: str
    symbol: Symbol | None
    value: str
    replaces_rule: bool = False
    citation: Citation | None = None
    """For an assumption."""
    page: int | None = None
    """Of the submittal."""

    @property
    def is_long(self) -> bool:
        return len(self.value) > LONGEST_INPUT_IN_A_COLUMN


class LoadCases(NamedTuple):
    fields: list[Input]
    rows: list[tuple[str, list[str]]]
    left_out: int


@dataclass(frozen=True)
class CheckRow:
    id: str
    anchor: str
    check: Check
    citation: Citation
    figures: CheckFigures
    case: str
    """Empty when the member has only one, or the check is the same in all."""
    note: str
    summary: str
    conflicts: list[tuple[str, str]]
    """The quantity and title of each conflict that would change its status."""
    worked: Worked | None
    place: str
    """Its distance along the member."""
    limits: list[Citation]
    """Another document's provision that sets the limit."""
    limit_word: str

    @property
    def is_worked(self) -> bool:
        """Whether its working adds anything to its row in the table."""
        worked = self.worked
        has_figures = worked and (worked.steps or worked.sides or any(found.forms[1:] for found in worked.findings))
        return bool(has_figures or (worked and worked.findings and self.check.status != "pass"))

    @property
    def steps(self) -> list[Step]:
        """Those that have a line of their own."""
        steps = [step for step in self.worked.steps if not step.is_geometry] if self.worked else []
        return [step for step in steps if all(step is not said for _, said in self.statements)]

    @property
    def where(self) -> str:
        return ", ".join(
            filter(None, [self.case, f"at {self.place}" * bool(self.place and self.place not in self.case)])
        )

    @property
    def loading(self) -> str:
        """Its case without the name of the section, which its place in the table stands for."""
        return self.case.rpartition(": ")[2].replace(" with live load on ", ", L on ") if self.place else self.case

    @property
    def shown_case(self) -> str:
        """For the table of checks. The long name of a section's case is left to the working, if it has any."""
        return "" if self.place and (self.is_worked or self.check.status == "pass") else self.case

    @property
    def constants(self) -> list[Step]:
        """The steps that are a bare figure, which can share a line."""
        return [step for step in self.steps if step.is_bare and not step.is_repeat]

    @property
    def analyzed(self) -> list[Step]:
        """The results of the member's analysis, which can share a line too."""
        return [step for step in self.steps if step.is_analyzed and not step.is_repeat]

    @property
    def repeats(self) -> list[Step]:
        return [step for step in self.steps if step.is_repeat]

    @property
    def derivations(self) -> list[Step]:
        return [step for step in self.steps if not (step.is_bare or step.is_analyzed or step.is_repeat)]

    @cached_property
    def statements(self) -> list[tuple[str, Step]]:
        """What is required and what is provided. A detail's only step stands in for the side that names it."""
        if not self.worked:
            return []
        steps = [step for step in self.worked.steps if not step.is_geometry]
        is_simple = len(steps) == 1 and not (steps[0].table or steps[0].lines[1:] or self.check.dimension in STRENGTHS)
        by_symbol = {name.name: steps[0] for name in steps[0].names} if is_simple else {}
        return [
            (side.label, by_symbol.pop(side.symbol.name or "", side) if isinstance(side.symbol, Symbol) else side)
            for side in self.worked.sides
        ]


@dataclass(frozen=True, slots=True)
class Sheet:
    id: str
    """Of every member that shares it, or of the first few."""
    members: list[str]
    anchor: str
    type: str
    verdict: Verdict
    rests_on_waivers: bool
    basis: str
    case: str
    """The worst load case, if it has several."""
    strip: str
    """The width on which a slab or wall is worked."""
    origin: str
    """What the places of its checks are measured from, if they have any."""
    cautions: list[str]
    """What was not checked of this member, and might be thought to be."""
    inputs: list[Input]
    assumptions: list[Input]
    cases: LoadCases | None
    section: str | None
    diagrams: list[tuple[str, str]]
    """Title and SVG."""
    drawings: list[tuple[str, str]]
    """Caption and SVG of those that take the width of the page."""
    checks: list[CheckRow]
    """The most pressing first."""
    working: list[CheckRow]
    """Those that are worked, in an order in which nothing is used before it is shown."""

    @property
    def has_flat_section(self) -> bool:
        """One too wide to be read beside the inputs."""
        width, height = size_of(self.section) if self.section else (0, 1)
        return width > _FLAT * height

    @property
    def geometry(self) -> list[Step]:
        return [step for row in self.working if row.worked for step in row.worked.steps if step.is_geometry]

    @property
    def preface(self) -> str:
        sentences = [
            f"Checked against {self.basis}.",
            self.strip and f"The working is for a strip {self.strip} wide.",
            self.origin and f"Places are measured from the {self.origin}.",
            self.members[1:] and f"The same inputs and results hold for {listed(self.members)}.",
        ]
        return " ".join(sentence for sentence in sentences if sentence)


def sheet_of(member: Member, citations: Citations, coverage: Coverage, cautions: list[str]) -> Sheet:
    words, anchor = citations.words, coverage.sheets[member.id]
    values, given, assumed, checks = member.values, member.inputs, member.assumptions, member.checks
    stated: dict[str, object] = {name: None for fields in given.values() for name in fields}
    assumed = {name: value for name, value in assumed.items() if name not in stated}
    stated |= {name: value.value for name, value in assumed.items()}

    workings = {name: member.working(name) for name in _to_work(member, checks, coverage, words)}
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
            case=words.case(name, check, member, _names_in(worked.get(name))),
            note=_note(member, name, check, words),
            summary=words.provision(check.rule).summary,
            conflicts=[(quantity, words.conflict_title(quantity)) for quantity in check.conflicts],
            worked=worked.get(name),
            place="" if check.status == "pass" and check.ratio is None else words.distance(check),
            limits=[citations.of(*source) for source in foreign_limit(member, name, check, words)[:1]],
            limit_word=limit_word(check),
        )
        for name, check in checks.items()
    }
    shared, inputs = _in_vocabulary_order(given[""], words), _Inputs(member, calculation)
    return Sheet(
        id=listed(coverage.sharing[anchor], MOST_IDS_IN_A_TITLE),
        members=coverage.sharing[anchor],
        anchor=anchor,
        type=spoken(member.type),
        verdict=member.verdict,
        rests_on_waivers=member.rests_on_waivers,
        basis=", then ".join(map(words.document, member.basis)),
        case=member.case if several_cases and any(row.shown_case == member.case for row in rows.values()) else "",
        strip=words.value("strip_width", values["strip_width"].value) if "strip_width" in values else "",
        cautions=cautions,
        inputs=[inputs.of(name, given[""][name], values.get(name)) for name in shared],
        assumptions=[inputs.of(name, value.value, value) for name, value in assumed.items()],
        cases=inputs.load_cases(given, checks, coverage.most_cases),
        section=section_svg(member, words.result.units, values),
        diagrams=[
            (diagram.title, diagram_svg(diagram, words, words.per(diagram.y, member, {})))
            for diagram in member.diagrams
        ],
        drawings=drawings_of(member, words),
        origin=origin(member) if any(check.at is not None for check in checks.values()) else "",
        checks=sorted(rows.values(), key=lambda row: _table_order(row.check)),
        working=[rows[name] for name in worked],
    )


def _names_in(worked: Worked | None) -> list[str]:
    return [step.names[0].name for step in (worked.steps if worked else ())]


def _is_by_assumption(check: Check, words: Wording) -> bool:
    """A condition that is met only as the documents are read here, which the sheet must say in words."""
    is_condition = check.status == "pass" and check.demand is None and not words.is_bookkeeping(check.rule)
    return is_condition and words.result.provisions[check.rule].standing == "assumption"


def _note(member: Member, name: str, check: Check, words: Wording) -> str:
    causes = decided_by(member, name, words, check) if check.status == "fail" and not check.reason else []
    if _is_by_assumption(check, words) and not name.startswith(_CONSISTENCY):
        return words.provision(check.rule).summary
    if check.status == "review" and not check.reason and (check.ratio or 1) < 1:
        return words.provision(check.rule).summary  # the figures are met, so only its words say why
    missing = f"Not given: {words.labels(check.missing)}." if check.missing else ""
    return " ".join(filter(None, [words.reason(check), *causes, missing]))


def _table_order(check: Check) -> tuple[int, bool, float]:
    return URGENCY[check.status], check.dimension not in STRENGTHS, -(check.ratio or 0)


def _to_work(member: Member, checks: Mapping[str, Check], coverage: Coverage, words: Wording) -> list[str]:
    if member.id not in coverage.worked:
        return []

    def is_wanted(name: str, check: Check) -> bool:
        """That the inputs are possible and agree with each other needs no working, so long as they do."""
        is_guard = check.ratio is None and (words.is_bookkeeping(check.rule) or name.startswith(_CONSISTENCY))
        is_guard = is_guard or _is_by_assumption(check, words)
        return check.status != "pass" or name == member.governing or (coverage.every_check and not is_guard)

    return [name for name, check in checks.items() if is_wanted(name, check)]


def _in_working_order(checks: Mapping[str, Check], workings: Mapping[str, CheckWorking]) -> list[str]:
    """By topic, as a calculation is laid out: strength first, and the simple before what builds on it."""
    topics: dict[str, list[str]] = {}
    for name in workings:
        topics.setdefault(name.partition(".")[0], []).append(name)

    def rank(name: str) -> tuple[bool, int, int]:
        kinds, size = [*STRENGTHS, checks[name].dimension], len(workings[name].values)
        return not name.endswith(".strength"), kinds.index(checks[name].dimension) if size else len(kinds), size

    # Within a topic the check that needs the most is the main one, and the others reuse its steps.
    ranks = {name: rank(name) for name in workings}
    ordered = [sorted(names, key=lambda name: (*ranks[name][:2], -ranks[name][2])) for names in topics.values()]
    return [name for names in sorted(ordered, key=lambda names: ranks[names[0]]) for name in names]


def _in_vocabulary_order(names: Mapping[str, object], words: Wording) -> list[str]:
    quantities = words.result.quantities
    return sorted((name for name in quantities if name in names), key=lambda name: quantities[name].is_load)


class _Inputs:
    """Made after the working, so that each has every symbol under which the working uses it."""

    def __init__(self, member: Member, calculation: Calculation) -> None:
        self.calculation, self.citations, self.words = calculation, calculation.citations, calculation.citations.words
        self.member, self.seen = member, self.words.result.seen_on.get(member.id, {})

    def of(self, name: str, figure: float | bool | str, value: Value | None) -> Input:
        words, entry = self.words, self._field(name)._replace(value=self._shown(name, figure))
        if value and value.rule and value.cite and value.source == "assumed":
            shown = self._shown(name, figure, USUAL_DIGITS)
            return entry._replace(value=shown, citation=self.citations.of(value.rule, value.cite))
        if value and value.source == "rule" and words.value(name, value.value) != words.value(name, figure):
            return entry._replace(value=f"{entry.value}, not used")
        return entry._replace(replaces_rule=bool(value and value.replaces_rule))

    def load_cases(
        self, given: Mapping[str, Mapping[str, float | bool | str]], checks: Mapping[str, Check], most: int | None
    ) -> LoadCases | None:
        cases = {case: fields for case, fields in given.items() if case}
        if not cases:
            return None
        names = _in_vocabulary_order({name: None for fields in cases.values() for name in fields}, self.words)
        kept: Sequence[str] = list(cases)
        if most and len(cases) > most:
            worst = {check.case for check in checks.values()}
            kept = [case for case in cases if any(name == case or name.startswith(f"{case}, ") for name in worst)]
            kept = kept or list(cases)[:1]
        rows = [
            (case, [self._shown(name, cases[case][name]) if name in cases[case] else "" for name in names])
            for case in kept
        ]
        return LoadCases([self._field(name) for name in names], rows, len(cases) - len(kept))

    def _shown(self, name: str, figure: float | bool | str, digits: int = GIVEN_DIGITS) -> str:
        per = self.words.per(name, self.member, {}) if isinstance(figure, float) else ""
        return self.words.value(name, figure, digits) + per

    def _field(self, name: str) -> Input:
        anchor = f"{self.calculation.prefix}-{name}"
        others = (naming.name for naming in self.calculation.names[anchor] if naming.is_used)
        symbols = dict.fromkeys(symbol.letters for symbol in map(self.words.symbol, (name, *others)) if symbol)
        letters = [letter for symbol in symbols for letter in (Letter(" = "), *symbol)][1:]
        page = self.seen[name].page if name in self.seen else None
        return Input(
            anchor, name, self.words.label(name), Symbol(tuple(letters), name) if letters else None, "", page=page
        )
