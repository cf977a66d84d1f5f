"""A submittal as it arrives: its files, and the design that was read from them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from frpcheck.basics.dimensions import System
from frpcheck.basics.errors import Problem
from frpcheck.basics.text import listed
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.permits.keeping.changes import Change, Json
from frpcheck.permits.keeping.record import Permit
from frpcheck.permits.reviewing.submission import UNREADABLE
from frpcheck.reading.designs.decisions import as_entry, read_decisions
from frpcheck.reading.editable import design_as_mapping
from frpcheck.reading.files.source import Upload, refusal
from frpcheck.reporting.office.responses import read_responses


@dataclass(frozen=True, slots=True)
class Arrival:
    design: Json
    files: Mapping[str, Upload] = field(default_factory=dict)
    """By role."""
    notices: Sequence[str] = ()
    decisions: Sequence[Json] = ()
    is_typed: bool = False
    """It came on paper or as a PDF, and the reviewer enters it."""


def blank_design(units: System | None) -> Json:
    return {"units": units or "US", "project": {}, "defaults": {}, "members": []}


def read_arrival(
    files: Mapping[str, Upload],
    vocabulary: Vocabulary,
    units: System | None = None,
    design: Mapping[str, Any] | None = None,
) -> Arrival:
    """`design` stands in where no file is one. A fault in one member is kept with it, and any other raises."""
    notices: list[str] = []
    held: list[Problem] = []
    source = files.get("design") or design
    read = blank_design(units)
    if source:
        forces, mapping = files.get("forces"), files.get("mapping")
        read = design_as_mapping(
            source, vocabulary, forces=forces, mapping=mapping, units=units, notices=notices, held=held
        )
    members = {member["id"]: member for member in read["members"]}
    for problem in held:
        member = members[problem.member]
        where = ", ".join(filter(None, [str(problem.place), problem.field]))
        member[UNREADABLE] = f"{member.get(UNREADABLE, '')} In {where}: {problem.message}".strip()
    return Arrival(read, files, notices, decisions_in(files.get("decisions"), notices), is_typed="design" not in files)


def copy_to_type_over(permit: Permit, files: Mapping[str, Upload]) -> Arrival:
    """For a resubmittal on paper or as a PDF. Where a figure was seen is true of the last submittal only."""
    design = permit.cycle.design
    members = [
        {name: each for name, each in fields.items() if name != "seen_on"} for fields in design["members"].values()
    ]
    notices: list[str] = []
    decisions = decisions_in(files.get("decisions"), notices)
    return Arrival({**design, "project": {}, "members": members}, files, notices, decisions, True)


def decisions_in(file: Upload | None, notices: list[str]) -> list[Json]:
    decided = read_decisions(file, notices) if file else None
    return [*map(as_entry, decided.rulings), *map(as_entry, decided.waivers)] if decided else []


def responses_in(file: Upload, permit: Permit) -> list[Change]:
    answers = read_responses(file.data, file.name)
    own = permit.project.get("permit")
    if own and answers.permit and answers.permit != own:
        raise refusal(
            file.name, f"these are the responses for permit {answers.permit}, and this is {own}. Open that one."
        )
    keys = {item["number"]: key for key, item in permit.items.items() if "number" in item}
    if strays := [str(number) for number in answers.by_number if number not in keys]:
        raise refusal(file.name, f"this permit has no item {listed(strays, 6, 'or')}. Check that this is its letter.")
    if not any(answers.by_number.values()):
        raise refusal(file.name, "the column for responses is empty. Ask the designer for the copy that was filled in.")
    return [Change(("items", keys[number], "response"), text) for number, text in answers.by_number.items() if text]
