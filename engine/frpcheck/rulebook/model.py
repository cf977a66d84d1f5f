"""Packs and rules, as compiled from their files."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cache, cached_property
from pathlib import Path
from typing import Any, Literal

from frpcheck.basics.bars import BarSizes
from frpcheck.basics.combinations import LoadEquation
from frpcheck.basics.dimensions import SYSTEMS, System
from frpcheck.basics.errors import Place
from frpcheck.basics.yamltree import line_of
from frpcheck.language.syntax import ALWAYS, Name, Node, names_in

PackKind = Literal["amendment", "manual", "standard", "mechanics"]
RuleKind = Literal["gives", "check", "checklist", "advice", "splits", "refuses"]
Standing = Literal["text", "by_reference", "assumption", "misprint"]
STANDING_WORDS: Mapping[str, str] = {
    "text": "read from the text",
    "by_reference": "by reference",
    "assumption": "assumption",
    "misprint": "corrects a misprint",
}
RULE_KINDS: tuple[RuleKind, ...] = ("gives", "check", "checklist", "advice", "splits", "refuses")
BOUNDS = ("at_least", "at_most")
DEFAULT_PRODUCT = "generic"
EVERY_FIELD = "*"
EXAMPLE_TOLERANCE = 0.005


@dataclass(frozen=True)
class Pack:
    id: str
    title: str
    short_title: str
    edition: str
    kind: PackKind
    rank: float
    product: str | None
    not_for: tuple[str, ...]
    not_checked: tuple[str, ...]
    sha256: str
    folder: Path
    place: Place
    shipped: bool
    succeeds: tuple[str, ...] = ()
    """The earlier editions, the latest first."""
    effective: date | None = None
    now_checked: tuple[str, ...] = ()
    """Words that pick out the sentences of an earlier edition's `not_checked` that this one makes untrue."""

    @property
    def precedence(self) -> tuple[int, float]:
        return ("amendment", "manual", "standard", "mechanics").index(self.kind), self.rank

    def holds(self, place: Place) -> bool:
        return Path(place.file).is_relative_to(self.folder)


@dataclass(frozen=True)
class Branch:
    """One case or table row. A plain formula is a rule with one branch."""

    when: Node
    value: Node | BarSizes
    """For a split, the name of the case made."""
    clause: str
    line: int | None = field(compare=False, default=None)


@dataclass(frozen=True)
class Form:
    """A rule's formulas in one system of units."""

    when: Node = ALWAYS
    branches: tuple[Branch, ...] = ()
    demand: Node | None = None
    capacity: Node | None = None
    require: Node | None = None
    review_if: Node | None = None
    dimension: str = "number"
    """Of a check's demand and capacity."""
    facts: tuple[tuple[str, Node], ...] = ()
    """What a split tells the engine, by name."""
    section_facts: tuple[tuple[str, Node], ...] = ()
    """The same for each face of each stretch of a member. They are worked with the face given, so make no cycle."""

    @property
    def formulas(self) -> tuple[Node, ...]:
        parts = [self.when, self.demand, self.capacity, self.require, self.review_if]
        parts += [part for branch in self.branches for part in (branch.when, branch.value) if isinstance(part, Node)]
        parts += [formula for _, formula in self.facts]
        return tuple(part for part in parts if part is not None)


@dataclass(frozen=True)
class Example:
    given: Mapping[str, Any]
    expect: Any
    place: Place
    units: System = "US"
    within: str | None = None
    source: str = ""
    product_basis: str | None = None

    @property
    def tolerance(self) -> float:
        return float(self.within.partition("%")[0]) / 100 if self.within else EXAMPLE_TOLERANCE


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    pack: str
    clause: str
    summary: str
    kind: RuleKind
    target: str
    """The quantity, check id, checklist id or field that the rule is about."""
    forms: Mapping[System, Form]
    place: Place
    title: str = ""
    otherwise: Literal["fail", "review"] = "fail"
    at_best: Literal["pass", "review"] = "pass"
    built_in: str | None = None
    """A check that the engine decides itself."""
    remedy: str = ""
    figures: tuple[str, ...] = ()
    equations: tuple[LoadEquation, ...] = ()
    """Of a split into load combinations, one for each branch."""
    along: Literal["statics", "zones"] | None = None
    """How a split cuts a member into sections."""
    at: str = "station"
    """The distance along the member at which a check is made."""
    doubts: tuple[str, ...] = ()
    """The checks that cannot pass while this one is open, since they rest on the figure that it questions."""
    standing: Standing = "text"
    note: str = ""
    printed: Node | None = None
    overrides: tuple[str, ...] = ()
    governs_over: tuple[str, ...] = ()
    is_default: bool = False
    own_product: bool = False
    bounds: tuple[str, ...] = ()
    """`at_least` or `at_most`, for each of its branches."""
    stands_beside: Literal["", "borrowed", "namesake"] = ""
    """Why a check binds as well as the others of its id: it tests something else, or it had the id first."""
    binds_if_typed: bool = False
    """It is still a reading where the design types the field that it gives."""
    gives_nothing: str = ""
    """Why it is never applied, and what to write instead."""
    examples: tuple[Example, ...] = ()
    entry: Any = None
    """The mapping that it was compiled from, with its line numbers."""

    def place_of(self, *path: str | int) -> Place:
        return Place(self.place.file, line_of(self.entry, path) or self.place.line)

    @cached_property
    def uses(self) -> tuple[str, ...]:
        formulas = [formula for form in self.forms.values() for formula in form.formulas]
        return tuple(dict.fromkeys((*names_in(*formulas), *self.figures)))

    @cached_property
    def tightens(self) -> bool:
        """It is applied on top of whatever governs, and so replaces nothing."""
        return bool(self.bounds or self.stands_beside)

    @property
    def node(self) -> str:
        """Its place in the graph. Rules of one node are readings of one thing."""
        if self.kind in ("gives", "check"):
            return self.target
        return f"{self.kind}:{self.id if self.kind == 'refuses' else self.target}"


@cache
def as_typed(name: str) -> Rule:
    """Stands for the design's own value in a conflict."""
    clause = "the design as typed"
    form = Form(branches=(Branch(ALWAYS, Name(name), clause),))
    summary = "The value that the design gives."
    forms = dict.fromkeys(SYSTEMS, form)
    return Rule("mechanics.as_typed", "mechanics", clause, summary, "gives", name, forms, Place(""), entry={})


@dataclass(frozen=True)
class TermSource:
    """Where a family, a condition or a section is declared, and how it is written."""

    place: Place
    text: Any
    is_used_elsewhere: bool
    """In a quantity's `for`, or a diagram."""


@dataclass(frozen=True)
class CoverageEntry:
    pack: str
    section: str
    title: str
    place: Place
    rules: tuple[str, ...] = ()
    informative: str = ""
    not_covered: str = ""


@dataclass(frozen=True)
class ConflictNote:
    quantity: str
    title: str
    says: Mapping[str, str]
    why: str
    ask: str
    place: Place
    said_at: Mapping[str, Place] = field(default_factory=dict)


@dataclass(frozen=True)
class Agreement:
    quantity: str
    reason: str
    place: Place
    stated_at: tuple[Place, ...] = ()
    """Each pack that states it vouches for its own rules."""


@dataclass(frozen=True)
class Harmless:
    """Where a typed fact cannot matter, and so no check need read it."""

    when: Node
    reason: str
    unless_own: str = ""
    """If there is one, only a shared default is harmless, and a member that types the fact itself is told this."""


@dataclass(frozen=True)
class Handover:
    """In some load cases a typed field is really another quantity, and rules give the field from that."""

    field: str
    to: str
    when: Node


@dataclass(frozen=True)
class DiagramSpec:
    """A curve of `strength` as `sweep` runs between two limits, with each load case plotted at `demand`."""

    title: str
    when: Node
    sweep: str
    start: Node
    end: Node
    strength: str
    demand: Node
