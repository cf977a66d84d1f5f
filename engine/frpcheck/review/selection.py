"""Members by their ids."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import TypeVar

from frpcheck.basics.errors import InputError, Place, Problem, did_you_mean
from frpcheck.evaluation.group import Group
from frpcheck.evaluation.run import Evaluation
from frpcheck.reading.model import Decisions, Ruling, Waiver

_MOST_IDS_LISTED = 8
_Decision = TypeVar("_Decision", Ruling, Waiver)


def members_by_group(evaluation: Evaluation, ids: Iterable[str] | None) -> Iterator[tuple[Group, list[int]]]:
    """Each group that has some of them, with their numbers in it. None means every member."""
    known = evaluation.design.ids
    wanted = set(known) if ids is None else {ids} if isinstance(ids, str) else set(ids)
    if unknown := sorted(wanted.difference(known)):
        place = Place(evaluation.design.locate(0, "id").file)
        listed = f" It has {', '.join(known[:_MOST_IDS_LISTED])}{', …' if len(known) > _MOST_IDS_LISTED else '.'}"
        raise InputError(
            Problem(place, f"the design has no member {name}.{did_you_mean(name, known) or listed}") for name in unknown
        )
    for group in evaluation.groups:
        if members := [member for member, place in enumerate(group.members) if known[place] in wanted]:
            yield group, members


def decisions_about(decisions: Decisions, ids: Iterable[str]) -> Decisions:
    """As they bear on these members alone."""
    kept = set(ids)
    return replace(decisions, rulings=_about(decisions.rulings, kept), waivers=_about(decisions.waivers, kept))


def _about(decisions: Sequence[_Decision], ids: set[str]) -> tuple[_Decision, ...]:
    narrowed = (
        replace(decision, members=tuple(filter(ids.__contains__, decision.members))) if decision.members else decision
        for decision in decisions
    )
    return tuple(decision for decision in narrowed if decision.members != ())
