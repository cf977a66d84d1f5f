"""A schedule's left and right bars, turned into zones. The middle is the member's own field."""

from functools import partial

from frpcheck.basics.errors import Place
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.draft import UNDECIDED, Draft, Entry, Record
from frpcheck.reading.schedules.lists import Locate, add_entries
from frpcheck.reading.values.along import zone_fields

_SIDES = {"left": ("left",), "right": ("right",), "ends": ("left", "right")}


def end_cell(name: str, place: str) -> str:
    """The column's name in a record, until it becomes a zone."""
    return f"{name} {place}"


def gather_end_zones(draft: Draft, vocabulary: Vocabulary) -> None:
    ends = {end_cell(name, place): (name, sides) for name in zone_fields(vocabulary) for place, sides in _SIDES.items()}
    for member in draft.members:
        own = member.own
        if ends.keys().isdisjoint(own.cells.keys()):
            continue
        zones: list[tuple[Entry, Locate]] = [
            ({"part": side, name: own.cells[key]}, partial(_locate, own, key))
            for key, (name, sides) in ends.items()
            if own.cells.get(key, UNDECIDED) != UNDECIDED
            for side in sides
        ]
        # The middle's bars would stand in for an end that is undecided, so they are asked for too.
        undecided = {name: UNDECIDED for key, (name, _) in ends.items() if own.cells.get(key) == UNDECIDED}
        member.own = Record({key: cell for key, cell in own.cells.items() if key not in ends} | undecided, own.locate)
        if zones:
            add_entries(member, vocabulary.quantities["zones"], zones, draft, vocabulary)


def _locate(own: Record, column: str, key: str) -> Place:
    return own.locate(column)
