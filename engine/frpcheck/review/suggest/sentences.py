"""A suggestion in words."""

from collections.abc import Iterator, Sequence

from frpcheck.basics.text import listed
from frpcheck.results.model import Member
from frpcheck.review.phrases import check_names
from frpcheck.review.suggest.model import Change, Suggestion
from frpcheck.review.suggest.zones import ZONES
from frpcheck.rulebook.book import Rulebook


def sentences(book: Rulebook, suggestion: Suggestion, old: Member, new: Member, depths: Sequence[str]) -> Iterator[str]:
    actions = [_action(book, change) for change in suggestion.changes]
    for verb in ("Change", "Add", "Remove"):
        if objects := [what for each, what in actions if each == verb]:
            yield f"{verb} {listed(objects)}."
    if suggestion.clears:
        yield f"This clears {check_names(book, old.checks, suggestion.clears)}."
    eased = [name for name in suggestion.remains if name in new.checks and new.checks[name].status != "fail"]
    if eased:
        yield f"It leaves {check_names(book, old.checks, eased)} open, though no longer failing."
    if suggestion.alternative:
        fields = (f"{each.field} {each.new}" if each.new else f"no {each.field}" for each in suggestion.alternative)
        yield f"Or use {listed(fields)}, with the rest as submitted."
    yield from what_remains(book, suggestion, old, eased)
    yield from _provisos(book, old, new, suggestion.changes, depths)


def what_remains(book: Rulebook, suggestion: Suggestion, old: Member, eased: Sequence[str] = ()) -> Iterator[str]:
    if unmended := [name for name in suggestion.remains if name not in (*suggestion.obstacles, *eased)]:
        yield f"No reinforcement or depth in the range searched clears {check_names(book, old.checks, unmended, 'or')}."
    by_obstacles: dict[tuple[str, ...], list[str]] = {}
    for name, obstacles in suggestion.obstacles.items():
        by_obstacles.setdefault(tuple(obstacles), []).append(name)
    for others, names in by_obstacles.items():
        cleared, cost = (check_names(book, old.checks, checks) for checks in (names, others))
        yield f"Nothing in the range searched clears {cleared} without falling short on {cost}."


def _action(book: Rulebook, change: Change) -> tuple[str, str]:
    label = book.title_of(change.field).lower()
    if change.new is None:
        return "Remove", f"the given {change.field} of {change.old}"
    if change.field == ZONES and change.old:
        entries = zip(change.old.split("; "), change.new.split("; "), strict=True)
        return "Change", listed(f"the zone “{old}” to “{new}”".replace("_", " ") for old, new in entries if old != new)
    if change.old in (None, "none"):
        return "Add", f"{label} {change.new}"
    return "Change", f"the {label} from {change.old} to {change.new}"


def _provisos(
    book: Rulebook, old: Member, new: Member, changes: Sequence[Change], depths: Sequence[str]
) -> Iterator[str]:
    """What the check of the changed member took as staying the same, and what it left open."""
    given = {name for fields in old.inputs.values() for name in fields}
    for depth in (change.field for change in changes if change.field in depths):
        quantities = book.vocabulary.quantities
        loads = sorted(name for name in given & book.downstream(depth) if quantities[name].is_load)
        if loads:
            yield f"The added weight is not in the given {listed(loads)}."
    if old.claims:
        yield "The submittal's own figures would have to be worked again."
    if lacking := sorted(
        {name for check in new.checks.values() if check.status == "incomplete" for name in check.missing}
    ):
        yield f"Some checks stay incomplete for want of {listed(lacking)}, and may ask for more."
    if referred := [name for name, check in new.checks.items() if check.status == "review"]:
        yield f"Still for review: {check_names(book, new.checks, referred)}."
