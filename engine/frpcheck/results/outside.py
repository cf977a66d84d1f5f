"""Says what each outside pack did, so that none can change a result unseen."""

from collections.abc import Iterable, Iterator
from itertools import compress

from frpcheck.basics.text import listed
from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.evaluation.outside.application import application_date
from frpcheck.evaluation.outside.unheeded import idle_rules
from frpcheck.evaluation.run import Evaluation
from frpcheck.evaluation.usage import names_read
from frpcheck.language.columns import both
from frpcheck.results.model import Explanation
from frpcheck.rulebook.model import Pack, Rule


def outside_notices(evaluation: Evaluation) -> Iterator[str]:
    """A pack can reach a shipped check only through what it decides, so that is listed in full."""
    book, idle = evaluation.book, _idle_members(evaluation)
    for pack in (pack for pack in book.packs.values() if not pack.shipped):
        name = pack.id if pack.short_title == pack.id else f"{pack.short_title} ({pack.id})"
        governed = _governed(evaluation, pack)
        said = [f"{name} is an outside {pack.kind}, not part of frpcheck.", *_in_force(evaluation, pack)]
        yield " ".join([*said, _effect(evaluation, pack, governed)])
        if pack.succeeds:
            yield _edition(evaluation, pack)
        for rule in (rule for rule in book.rules.values() if rule.pack == pack.id):
            if rule.gives_nothing:
                yield f"{pack.short_title} {rule.clause} gives nothing and was not checked: {rule.gives_nothing}"
            elif rule.stands_beside and _stands_beside_another(evaluation, rule):
                yield (
                    f"{pack.short_title} {rule.clause} shares the id {rule.target} with one of frpcheck's checks and "
                    "does not replace it. Both bind, and the worse is shown."
                )
            if members := idle.get(rule):
                which = listed((evaluation.design.ids[member] for member in sorted(members)), 8)
                yield f"{pack.short_title} {rule.clause} has no effect on {which}, where no check reads {rule.target}."
        for old, new in book.vocabulary.namesakes.items():
            if pack.holds(book.vocabulary.quantities[new].place):
                yield f"frpcheck now has a {old} of its own, so that of {pack.short_title} is shown as {new}."


def _idle_members(evaluation: Evaluation) -> dict[Rule, list[int]]:
    idle: dict[Rule, list[int]] = {}
    for group in evaluation.groups:
        for rule, members in idle_rules(group.base, group.read):
            idle.setdefault(rule, []).extend(compress(group.members, members))
    return idle


def _governed(evaluation: Evaluation, pack: Pack) -> set[Rule]:
    return {
        part.rule
        for group in evaluation.groups
        for outcome in group.base.outcomes.values()
        for part in outcome.taken
        if part.rule.pack == pack.id and part.rule.kind in ("gives", "check", "splits")
    }


def _stands_beside_another(evaluation: Evaluation, rule: Rule) -> bool:
    rivals = (group.basis.candidates.get(rule.node, ()) for group in evaluation.groups)
    return any(rule in rules and any(other.pack != rule.pack for other in rules) for rules in rivals)


def _effect(evaluation: Evaluation, pack: Pack, governed: set[Rule]) -> str:
    book = evaluation.book
    added = {
        rule
        for rule in governed
        if rule.kind == "check" and all(other.pack == pack.id for other in book.rules_of[rule.node])
    }
    given = (*evaluation.design.numbers, *evaluation.design.coded)
    clauses = [
        _clause("decides", (rule.target for rule in governed - added if not rule.bounds)),
        _clause("tightens", (rule.target for rule in governed if rule.bounds)),
        _clause("adds the checks", (rule.target for rule in added)),
        _clause("brings the fields", (name for name in given if pack.holds(book.vocabulary.quantities[name].place))),
    ]
    said = "; ".join(filter(None, clauses))
    return f"In this design it {said}." if said else "It governs nothing in this design."


def _clause(verb: str, names: Iterable[str]) -> str:
    joined = ", ".join(sorted(set(names)))
    return joined and f"{verb} {joined}"


def _in_force(evaluation: Evaluation, pack: Pack) -> Iterator[str]:
    if not pack.effective:
        return
    day = application_date(evaluation.design)
    if not day:
        yield f"It takes effect on {pack.effective}, and is applied since the design gives no application_date."
    elif pack.effective <= day:
        yield f"It took effect on {pack.effective}, and the design dates its application {day}."
    else:
        yield (
            f"It takes effect on {pack.effective} and is NOT applied, "
            f"since the design dates its application {day}. Confirm that date."
        )


def _edition(evaluation: Evaluation, pack: Pack) -> str:
    packs = evaluation.book.packs
    older = packs[pack.succeeds[0]].short_title
    groups = [group for group in evaluation.groups if pack in group.basis.packs]
    if not groups:
        is_chosen = evaluation.groups[0].basis.chosen == pack.id
        how = "" if is_chosen else f" To check against it, choose it as the basis: --basis {pack.id}."
        return f"{pack.short_title} is a later edition of {older}, and was not used.{how}"
    sources: dict[str, set[str]] = {}
    for group in groups:
        authors = {node: {part.rule.pack for part in outcome.taken} for node, outcome in group.base.outcomes.items()}
        for check in group.checks:
            sources.setdefault(check, set()).update(*(authors[node] for node in worked_from(group.base, check)))
    earlier = set(pack.succeeds)
    kinds = {
        f"From {pack.short_title}": [c for c, found in sources.items() if pack.id in found and not found & earlier],
        "From both": [check for check, found in sources.items() if pack.id in found and found & earlier],
        f"From {older}": [check for check, found in sources.items() if pack.id not in found and found & earlier],
    }
    lists = (f"{kind}: {', '.join(sorted(checks))}." for kind, checks in kinds.items() if checks)
    return " ".join([f"{pack.short_title} replaces {older} where it has a rule, and {older} fills its gaps.", *lists])


def worked_from(base: Evaluator, node: str) -> set[str]:
    """The node, and whatever the rules and cases that were taken read on the way to it."""
    found, pending = {node}, [node]
    while pending:
        for rule, branch, _ in base.outcome(pending.pop()).taken:
            pending += (new := set(names_read(rule, branch, base.system)) & base.outcomes.keys() - found)
            found |= new
    return found


def not_checked(evaluation: Evaluation, applied: set[str]) -> Iterator[str]:
    packs = evaluation.book.packs.values()
    for pack in packs:
        if pack.id in applied or (pack.kind == "standard" and not pack.succeeds):
            later = (other for other in packs if other.id in applied and pack.id in other.succeeds)
            done = [words.casefold() for other in later for words in other.now_checked]
            yield from (text for text in pack.not_checked if not any(words in text.casefold() for words in done))


def explanations_of(evaluation: Evaluation) -> dict[str, Explanation]:
    """A conflict in which an outside pack has a part is explained in that pack's words."""
    book = evaluation.book
    parties: dict[str, set[Rule]] = {node: set() for node in book.conflict_notes}
    for group in evaluation.groups:
        for node, contest in group.contests.items():
            for reading in contest.readings:
                if reading.differs is not False:
                    governing = (
                        p.rule for p in group.base.outcome(node).taken if both(p.rows, reading.differs) is not False
                    )
                    parties.setdefault(node, set()).update([reading.rule, *governing])
    notes = {node: book.note_on(node, rules) for node, rules in parties.items()}
    return {node: Explanation(note.title, note.says, note.why, note.ask) for node, note in notes.items() if note}
