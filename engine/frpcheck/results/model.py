"""The typed result. Numbers are unrounded, in lb, in. and psi, or N, mm and MPa."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, Protocol

from frpcheck.basics.dimensions import System
from frpcheck.basics.vocabulary import Quantity
from frpcheck.evaluation.elevation import Elevation
from frpcheck.language.functions import WorkingTable
from frpcheck.language.typeset import Equation
from frpcheck.reading.model import Coverage, Sighting, SourceFile
from frpcheck.rulebook.model import Standing

FORMAT = 1

Status = Literal["pass", "fail", "review", "incomplete", "waived", "not_applicable"]
Verdict = Literal["pass", "fail", "review", "incomplete"]
VERDICTS: tuple[Verdict, ...] = ("pass", "incomplete", "review", "fail")
"""From best to worst."""
STRENGTHS = ("moment", "force")
"""The dimensions in which a check is one of strength."""


class Cite(NamedTuple):
    document: str
    clause: str


class Fact(NamedTuple):
    """A part of a condition that has no `and`, `or` or `not` in it."""

    equation: Equation
    holds: bool


Facts = Callable[[], Sequence[Fact]]
"""Worked out only if they are printed."""


@dataclass(frozen=True, slots=True)
class Value:
    value: float | bool | str
    unit: str
    source: Literal["given", "assumed", "rule", "case"]
    """`case` is a choice that names the load case, such as the face in tension."""
    rule: str | None = None
    cite: Cite | None = None
    uses: tuple[str, ...] = ()
    also: tuple[Cite, ...] = ()
    """Other provisions in the basis that give the same value."""
    replaces_rule: bool = False
    """Given directly, though rules could have derived it."""
    equation: Equation | None = None
    condition: Equation | None = None
    """Why this case or table row was taken."""
    working: WorkingTable | None = None
    bars: Any = None
    """The Callout or BarSizes behind the text in `value`."""
    grounds: Facts = field(default=tuple, compare=False)
    """What decided that this rule and this case apply and, for a flag, which way it falls."""


class Check(NamedTuple):
    """A check in its own worst load case."""

    status: Status
    demand: float | None
    capacity: float | None
    ratio: float | None
    case: str
    cite: Cite
    missing: tuple[str, ...]
    rule: str
    title: str
    dimension: str
    """Of demand and capacity."""
    reason: str
    """Why it is `review` or `waived`, or fails though the governing reading passes. Otherwise empty."""
    conflicts: tuple[str, ...]
    """The quantities whose other readings would change this status."""
    at: float | None = None
    """Where it governs: the distance from the left end, or from the base of a wall."""
    follows: str | None = None
    """The check that puts its figures in doubt, where that alone keeps it from passing."""


class CheckColumn(NamedTuple):
    """One check for many members at once, for a job too large to go member by member."""

    id: str
    members: Sequence[int]
    """Places in `Result.members`."""
    fields: Mapping[str, Sequence[Any]]
    """Each field of `Check` in order, with an entry for each member. Some may be `not_applicable`."""

    def check(self, index: int) -> Check:
        return Check._make([entries[index] for entries in self.fields.values()])


@dataclass(frozen=True, slots=True)
class CheckWorking:
    demand: Equation | None
    capacity: Equation | None
    requirement: Equation | None
    """For a check that is a condition."""
    uses: tuple[str, ...]
    values: Mapping[str, Value]
    """Everything upstream in the check's own case, in dependency order."""
    also: tuple[Cite, ...] = ()
    grounds: Facts = field(default=tuple, compare=False)
    """What decided that it applies."""
    findings: Facts = field(default=tuple, compare=False)
    """What decided the requirement."""
    whole_case: Callable[[], Mapping[str, Value]] = field(default=dict, compare=False)
    """Everything computable in the check's own case, upstream or not."""


class Reading(NamedTuple):
    document: str
    clause: str
    value: float | bool | str | None
    """For a conflict on a check, its status under this reading. None when inputs are missing."""
    governs: bool
    binds: bool
    rule: str
    statuses: Mapping[str, Status]
    """The checks whose status this reading would change, and what to."""
    ratios: Mapping[str, float | None]
    """The ratios of those checks under this reading."""

    @property
    def cite(self) -> Cite:
        return Cite(self.document, self.clause)


class Conflict(NamedTuple):
    quantity: str
    """A quantity, or the id of a check."""
    binding: bool
    changes_verdict: bool
    checks: tuple[str, ...]
    readings: tuple[Reading, ...]
    case: str
    settled_by: Literal["ruling", "amendment"] | None
    only_together: bool
    """Some of `checks` change only when the other binding readings are taken together with this one."""


@dataclass(frozen=True, slots=True)
class Claim:
    quantity: str
    claimed: float
    computed: float | None
    status: Literal["agrees", "origin", "follows", "unchecked"]
    """`unchecked`: the figure cannot be computed for this member."""
    text: str
    """The figure as typed."""
    follows_from: tuple[str, ...] = ()
    matches: tuple["ClaimMatch", ...] = ()


@dataclass(frozen=True, slots=True)
class ClaimMatch:
    """A misprint or another reading that gives the claimed figure."""

    kind: Literal["misprint", "reading"]
    quantity: str
    rule: str
    cite: Cite


@dataclass(frozen=True, slots=True)
class Remark:
    """A checklist item or a piece of advice. Its text is the summary of its rule."""

    id: str
    rule: str
    cite: Cite
    figures: Mapping[str, float | bool | str]


@dataclass(frozen=True, slots=True)
class Diagram:
    """An interaction diagram: design strength, and the load cases against it."""

    title: str
    x: str
    y: str
    """The quantities on the axes."""
    curve: Sequence[tuple[float, float]]
    points: Sequence[tuple[str, float, float]]
    """Case, x and y."""


class Member(Protocol):
    """One member's result. Everything past the verdict is built when asked for, so keep what you use twice."""

    @property
    def id(self) -> str: ...
    @property
    def type(self) -> str | None: ...
    @property
    def product(self) -> str: ...
    @property
    def basis(self) -> tuple[str, ...]: ...
    @property
    def verdict(self) -> Verdict: ...
    @property
    def rests_on_waivers(self) -> bool: ...
    @property
    def case(self) -> str:
        """The worst load case."""

    @property
    def cases(self) -> Sequence[str]: ...
    @property
    def inputs(self) -> Mapping[str, Mapping[str, float | bool | str]]:
        """What the design gives, by the name of each of its own load cases. Under "" is what they all share."""

    @property
    def governing(self) -> str | None:
        """The check with the worst status and, among those, the highest ratio.

        A waived check ranks last, and so does a detail that just meets its limit, as cover usually does.
        """

    @property
    def ratio(self) -> float | None:
        """That of the governing check."""

    @property
    def contested(self) -> Sequence[str]:
        """The quantities whose other readings would change a status. Far quicker than `conflicts`."""

    @property
    def checks(self) -> Mapping[str, Check]:
        """Those that apply or may apply. Any other is `not_applicable`."""

    @property
    def values(self) -> Mapping[str, Value]:
        """Everything computable in the worst load case, in dependency order."""

    @property
    def assumptions(self) -> Mapping[str, Value]:
        """The values assumed in the design's silence that some check used."""

    @property
    def conflicts(self) -> Sequence[Conflict]: ...
    @property
    def claims(self) -> Sequence[Claim]: ...
    @property
    def checklist(self) -> Sequence[Remark]: ...
    @property
    def advice(self) -> Sequence[Remark]: ...
    @property
    def diagrams(self) -> Sequence[Diagram]: ...
    @property
    def elevation(self) -> Elevation | None:
        """A beam or one-way slab along its length, where its loads or a table of stations give that."""

    def working(self, check: str) -> CheckWorking: ...
    def status_alone(self, check: str) -> Status:
        """Under the governing reading, before other readings, waivers and strictness are considered."""


@dataclass(frozen=True, slots=True)
class Document:
    id: str
    title: str
    short_title: str
    edition: str
    kind: str
    sha256: str
    applied: bool
    """In some member's basis."""
    outside: bool = False
    """Loaded with `--rules`, and not part of frpcheck."""


@dataclass(frozen=True, slots=True)
class Provision:
    """What a report says about a rule."""

    cite: Cite
    summary: str
    standing: Standing
    note: str
    remedy: str
    printed: str
    """A misprint's printed form."""


@dataclass(frozen=True, slots=True)
class Explanation:
    """A conflict in plain words."""

    title: str
    says: Mapping[str, str]
    why: str
    ask: str


@dataclass(frozen=True, slots=True)
class Decision:
    """A ruling or a waiver, and the members on which it took effect."""

    kind: Literal["ruling", "waiver"]
    subject: str
    """The quantity ruled on, or the check waived."""
    by: str
    reason: str
    members: tuple[str, ...]
    use: str | None = None
    clause: str | None = None
    date: str | None = None
    """As 2026-03-31."""
    up_to: float | Mapping[str, float] | None = None
    """The ratio that a waiver excused, or each member's."""


@dataclass(frozen=True, slots=True)
class Relaxation:
    """A check that fails without an outside pack's rules, and not with them."""

    check: str
    status: Status
    """What it is now."""
    rules: tuple[str, ...]
    members: tuple[str, ...]
    declared: bool
    """Each of the rules names what it sets aside, in `overrides`."""
    sentence: str
    """All of this in words, with the first few members."""


@dataclass(frozen=True, slots=True)
class Result:
    units: System
    verdict: Verdict
    members: Sequence[Member]
    version: str
    strict: bool = False
    rests_on_waivers: bool = False
    project: Mapping[str, str] = field(default_factory=dict)
    documents: Mapping[str, Document] = field(default_factory=dict)
    sources: Sequence[SourceFile] = ()
    decisions: Sequence[Decision] = ()
    relaxations: Sequence[Relaxation] = ()
    namesakes: Mapping[str, str] = field(default_factory=dict)
    """By a name that a stored pack chose and frpcheck has since taken, what the pack's quantity is now called."""
    notices: Sequence[str] = ()
    not_checked: Sequence[str] = ()
    quantities: Mapping[str, Quantity] = field(default_factory=dict)
    provisions: Mapping[str, Provision] = field(default_factory=dict)
    """By rule id."""
    explanations: Mapping[str, Explanation] = field(default_factory=dict)
    """By the quantity in conflict."""
    titles: Mapping[str, str] = field(default_factory=dict)
    """By check id."""
    strip_types: Sequence[str] = ()
    """The types of member that are worked on a strip of `strip_width`."""
    strip_width: float = 0
    check_columns: Callable[[], Iterable[Sequence[CheckColumn]]] = field(default=tuple, compare=False, repr=False)
    """Every member's checks, in blocks of columns that share their members."""
    format: int = FORMAT
    coverage: Coverage | None = None
    """Of the frames in a force table."""
    seen_on: Mapping[str, Mapping[str, Sighting]] = field(default_factory=dict)
    """By member and quantity, where the submittal prints a figure."""
    unchecked: Sequence[str] = ()
    """The ids of members that were submitted and could not be read."""

    @property
    def exit_code(self) -> int:
        return exit_code_of(self.verdict)


def exit_code_of(verdict: str) -> int:
    return {"pass": 0, "fail": 1}.get(verdict, 3)
