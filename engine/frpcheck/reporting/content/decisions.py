"""The reviewer's rulings and waivers, as they are printed."""

import datetime
from collections import defaultdict
from typing import NamedTuple

from frpcheck.reporting.wording import Wording, long_date
from frpcheck.results.model import Decision


class DecisionRow(NamedTuple):
    kind: str
    text: str
    by: str
    """With the date, if it has one."""
    reason: str
    members: list[str]


def decision_rows(words: Wording) -> list[DecisionRow]:
    """Waivers of several checks that were made as one are printed as one."""
    together: dict[object, list[Decision]] = defaultdict(list)
    for index, made in enumerate(words.result.decisions):
        key = made.by, made.reason, made.date, made.members
        stands_alone = made.kind == "ruling" or (made.up_to is not None and key in together)
        together[index if stands_alone else key].append(made)
    return [
        DecisionRow(
            kind=made.kind.capitalize(),
            text=words.decision(made, [other.subject for other in others]),
            by=f"{made.by}, {long_date(datetime.date.fromisoformat(made.date))}" if made.date else made.by,
            reason=made.reason,
            members=list(made.members),
        )
        for made, *others in together.values()
    ]
