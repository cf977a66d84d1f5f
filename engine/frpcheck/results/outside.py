"""Says what each outside pack did, so that none can change a result unseen."""

from collections.abc import Iterable, Iterator

from frpcheck.evaluation.run import Evaluation
from frpcheck.rulebook.model import Pack


def outside_notices(evaluation: Evaluation) -> Iterator[str]:
    """A pack can reach a shipped check only through what it decides, so that is listed in full."""
    for pack in evaluation.book.packs.values():
        if not pack.shipped:
            name = pack.id if pack.short_title == pack.id else f"{pack.short_title} ({pack.id})"
            yield f"{name} is an outside {pack.kind}, not part of frpcheck. {_effect(evaluation, pack)}"


def _effect(evaluation: Evaluation, pack: Pack) -> str:
    book = evaluation.book
    governed = {
        part.rule
        for group in evaluation.groups
        for outcome in group.base.outcomes.values()
        for part in outcome.taken
        if part.rule.pack == pack.id and part.rule.kind in ("gives", "check", "splits")
    }
    added = {
        rule
        for rule in governed
        if rule.kind == "check" and all(other.pack == pack.id for other in book.rules_of[rule.node])
    }
    given = (*evaluation.design.numbers, *evaluation.design.coded)
    clauses = [
        _clause("decides", (rule.target for rule in governed - added)),
        _clause("adds the checks", (rule.target for rule in added)),
        _clause("brings the fields", (name for name in given if pack.holds(book.vocabulary.quantities[name].place))),
    ]
    said = "; ".join(filter(None, clauses))
    return f"In this design it {said}." if said else "It governs nothing in this design."


def _clause(verb: str, names: Iterable[str]) -> str:
    listed = ", ".join(sorted(set(names)))
    return listed and f"{verb} {listed}"
