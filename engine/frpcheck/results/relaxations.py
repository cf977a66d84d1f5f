"""The failures that outside packs turn into passes, found by checking the design again without them."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence

import numpy as np

from frpcheck.basics.text import listed
from frpcheck.evaluation.group import Group
from frpcheck.evaluation.outcome import Taken
from frpcheck.evaluation.run import Evaluation, groups_without
from frpcheck.evaluation.status import FAIL, NOT_APPLICABLE
from frpcheck.results.checks import STATUSES
from frpcheck.results.model import Relaxation, Status
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.model import Rule

_MOST_NAMES = 8
_BECOMES = {"review": "a matter for review", "incomplete": "a check that lacks information", "waived": "a waived check"}


def relaxations_in(evaluation: Evaluation) -> list[Relaxation]:
    """Each pack is left out in turn, and then all of them, since two may relax the same check."""
    book, chosen, rulings = evaluation.book, evaluation.groups[0].basis.chosen, evaluation.decisions.rulings
    suspects: dict[str, set[Rule]] = defaultdict(set)
    able = _may_relax(book)
    for rule in {part.rule for group in evaluation.groups for part in _parts(group, able)}:
        suspects[rule.pack].update(other for other in able if other.pack == rule.pack)
    trials = [suspects[pack] for pack in sorted(suspects)]
    trials += [set(able)] if trials and len({rule.pack for rule in able}) > 1 else []
    blamed: dict[tuple[str, int], tuple[Status, tuple[Rule, ...]]] = {}
    for rules in trials:
        failures: dict[str, set[int]] = defaultdict(set)
        for group in groups_without(evaluation.design, book, chosen, rulings, frozenset(rule.id for rule in rules)):
            for check, judged in group.checks.items():
                failures[check].update(group.members[at] for at in np.flatnonzero(judged.status == FAIL).tolist())
        for group in evaluation.groups:
            for check, members in failures.items():
                for member, status, causes in _cleared(group, check, members, rules) if members else ():
                    blamed.setdefault((check, member), (status, causes))
    alike = defaultdict(list)
    for (check, member), (status, causes) in sorted(blamed.items(), key=lambda item: item[0]):
        alike[check, status, causes].append(evaluation.design.ids[member])
    found = [_relaxation(book, *key, members) for key, members in alike.items()]
    return sorted(found, key=lambda relaxation: (relaxation.declared, relaxation.status in _BECOMES))


def _may_relax(book: Rulebook) -> list[Rule]:
    """An amendment settles its conflicts, and load cases have no other readings. All else still binds."""
    rules = (rule for rule in book.rules.values() if not (book.packs[rule.pack].shipped or rule.tightens))
    kinds = {True: ("gives", "check", "splits"), False: ("splits",)}
    rules = (rule for rule in rules if not book.packs[rule.pack].succeeds)
    rules = (rule for rule in rules if rule.kind in kinds[book.packs[rule.pack].kind == "amendment"])
    shared = {rule: (rule.node, *book.downstream(rule.node)) for rule in rules}
    return [
        rule
        for rule, nodes in shared.items()
        if any(other.pack != rule.pack for node in nodes for other in book.rules_of.get(node, ()))
    ]


def _parts(group: Group, rules: Collection[Rule]) -> Iterator[Taken]:
    for node in {rule.node for rule in rules}:
        outcome = group.base.outcome(node)
        yield from (part for part in (outcome.untightened or outcome).taken if part.rule in rules)


def _cleared(
    group: Group, check: str, failed: set[int], rules: Collection[Rule]
) -> Iterator[tuple[int, Status, tuple[Rule, ...]]]:
    """The members that no longer fail, each with its status and the rules that did it."""
    judged, reach = group.checks.get(check), {check, *group.book.upstream(check)}
    near = [rule for rule in rules if rule.node in reach] or rules
    governs = [(part.rule, group.table.per_member(part.rows)) for part in _parts(group, near)]
    for at, member in enumerate(group.members):
        if member in failed and (status := judged.status[at] if judged else NOT_APPLICABLE) != FAIL:
            causes = sorted({rule for rule, members in governs if members[at]} or near, key=lambda rule: rule.id)
            # Where the reading that one of them set aside would fail by itself, the others had no part in it.
            proven = {
                shift.reading.rule.node for shift in (judged.shifts if judged else ()) if shift.status[at] == FAIL
            }
            yield member, STATUSES[status], tuple([rule for rule in causes if rule.node in proven] or causes)


def _relaxation(book: Rulebook, check: str, status: Status, rules: Sequence[Rule], members: list[str]) -> Relaxation:
    cites = list(dict.fromkeys(f"{book.packs[rule.pack].short_title} {rule.clause}" for rule in rules))
    is_declared = all(rule.overrides for rule in rules)
    sentence = (
        f"{listed(cites)} turn{'s' * (len(cites) == 1)} a failure into {_BECOMES.get(status, 'a pass')}: "
        f"{book.title_of(check)}, in {listed(members, _MOST_NAMES)}."
    )
    sentence += "" if is_declared else " The pack does not say that it means to set another rule aside."
    return Relaxation(check, status, tuple(rule.id for rule in rules), tuple(members), is_declared, sentence)
