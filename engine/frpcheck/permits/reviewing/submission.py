"""A design with its decisions, checked so that a member with a faulty entry does not hold up the rest."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from frpcheck.api import evaluate_files
from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.evaluation.run import Evaluation
from frpcheck.permits.keeping.changes import Json
from frpcheck.permits.keeping.record import Permit
from frpcheck.reading.files.trees import FORMAT
from frpcheck.reading.text import one_line
from frpcheck.rulebook.book import Rulebook

DECISION_KINDS = ("rulings", "waivers")
UNREADABLE = "unreadable"
"""A member's key for a fault in the file that none of its fields can show, such as two rows that disagree."""


@dataclass(frozen=True, slots=True)
class Submission:
    """Some or all of the members, and every decision."""

    design: Json
    decisions: Mapping[str, list[Json]]
    others: frozenset[str]
    """Members that are not here, and that a decision may name."""
    basis: str | None = None
    strict: bool = False

    @property
    def ids(self) -> list[str]:
        return [one_line(member["id"]) for member in self.design["members"]]

    def without(self, ids: Collection[str]) -> "Submission":
        members = [member for member, name in zip(self.design["members"], self.ids, strict=True) if name not in ids]
        return replace(self, design={**self.design, "members": members}, others=self.others.union(ids))

    def narrowed_decisions(self) -> tuple[Json, list[int]]:
        """A decisions file for just these members, and for each decision read from it, its place among them all."""
        narrowed: Json = {"format": FORMAT, **{kind: [] for kind in DECISION_KINDS}}
        places = []
        everything = ((kind, decision) for kind in DECISION_KINDS for decision in self.decisions[kind])
        for place, (kind, decision) in enumerate(everything):
            if named := decision.get("members"):
                decision = {**decision, "members": [name for name in named if name not in self.others]}
            if not named or decision["members"]:
                narrowed[kind].append(decision)
                also = decision.get("also", [])
                places += [place] * (1 + (len(also) if isinstance(also, list) else 1))
        return narrowed, places

    def evaluate(self, book: Rulebook) -> Evaluation:
        decisions = self.narrowed_decisions()[0]
        return evaluate_files(self.design, decisions=decisions, rules=book, basis=self.basis, strict=self.strict)


def submission_of(permit: Permit) -> Submission:
    """The present cycle, as corrected. A decision outlasts a member that a resubmittal drops."""
    design, decided = permit.cycle.design, permit.decisions.values()
    members = list(design["members"].values())
    named = {name for decision in decided for name in decision.get("members", ())}
    return Submission(
        {"format": FORMAT, "project": permit.project, **design, "members": members},
        {kind: [each for each in decided if ("check" in each) == (kind == "waivers")] for kind in DECISION_KINDS},
        frozenset(named.difference(one_line(member["id"]) for member in members)),
        permit.options.get("basis"),
        permit.options.get("strict", False),
    )


class Attempt(NamedTuple):
    sound: Submission
    """The members that have no fault of their own."""
    evaluation: Evaluation | None
    """Of those, unless there is none or they are blocked."""
    faults: Mapping[str, Sequence[Problem]]
    """By member."""
    blocked: Sequence[Problem]
    """Faults in the shared values, the options or the decisions, which keep every member from being checked."""


def attempt(submission: Submission, book: Rulebook) -> Attempt:
    faults: dict[str, list[Problem]] = defaultdict(list)
    for name, fields in zip(submission.ids, submission.design["members"], strict=True):
        if UNREADABLE in fields:
            faults[name].append(Problem(Place("design"), str(fields[UNREADABLE]), name, UNREADABLE))
    while (sound := submission.without(faults)).ids:
        try:
            return Attempt(sound, sound.evaluate(book), faults, ())
        except InputError as error:
            ids = set(sound.ids)
            if general := [problem for problem in error.problems if problem.member not in ids]:
                return Attempt(sound, None, faults, general)
            for problem in error.problems:
                faults[problem.member or ""].append(problem)
    return Attempt(sound, None, faults, ())
