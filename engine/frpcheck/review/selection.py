"""Members by their ids."""

from collections.abc import Iterable, Iterator

from frpcheck.basics.errors import InputError, Place, Problem, did_you_mean
from frpcheck.evaluation.group import Group
from frpcheck.evaluation.run import Evaluation

_MOST_IDS_LISTED = 8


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
