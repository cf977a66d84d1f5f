"""A beam's span, taken from its frames where the design gives none and their forces show each to be a whole span."""

from collections.abc import Mapping, Sequence

import numpy as np

from frpcheck.basics.dimensions import DIMENSIONS
from frpcheck.basics.text import listed
from frpcheck.reading.draft import Record
from frpcheck.reading.forces.exports import M3, V2
from frpcheck.reading.forces.frames import Frame
from frpcheck.reading.forces.stations import Output
from frpcheck.reading.values.facts import Facts
from frpcheck.reading.values.glossary import FACTORED, SERVICE, SUSTAINED, model_figures

_SPANS = ("span", "span_lengths", "clear_span", "overhang_left", "overhang_right")


def give_spans(ends: Mapping[int, Sequence[tuple[Frame, list[list[Output]]]]], facts: Facts) -> None:
    """`ends` holds each member's frames, with the rows at their first and last stations."""
    unit, given = DIMENSIONS["distance"].shown[facts.system], []
    for index, frames in ends.items():
        member = facts.draft.members[index]
        if facts.type_of(member) != "beam" or any(facts.has(member, name) for name in _SPANS):
            continue
        least, greatest = facts.vocabulary.quantities["span"].believable.get(facts.system, (0, np.inf))
        if all(least <= frame.length <= greatest and _is_a_span(frame, outputs) for frame, outputs in frames):
            span = f"{max(frame.length for frame, _ in frames) / unit.size:.10g} {unit.label}"
            member.own = Record({**member.own.cells, "span": span}, member.own.locate)
            given.append(member.id)
    if given:
        facts.draft.notices.append(f"The span was taken as the length of the longest frame: {listed(given, 40)}.")


def _is_a_span(frame: Frame, ends: list[list[Output]]) -> bool:
    """Under gravity it is held up at both ends, and hardly sags there, as a piece of a longer beam would."""
    if len(ends) < 2:
        return False
    kinds = ("dead",) if any(each.kind == "dead" for each in ends[0]) else (FACTORED, SERVICE, SUSTAINED)
    first, last = ({(each.case, each.step): each.forces for each in end if each.kind in kinds} for end in ends)
    peaks: dict[str, float] = {}
    for table, row in frame.rows:
        case = table.words["case"][row]
        peaks[case] = max(peaks.get(case, 0), table.forces[row, M3])
    share = model_figures().most_sag_at_a_support
    return any(
        first[key][V2] * last[key][V2] < 0 and max(first[key][M3], last[key][M3]) <= share * peaks.get(key[0], 0)
        for key in first.keys() & last.keys()
    )
