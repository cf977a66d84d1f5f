"""Holds outside rules that shape the analysis to the rules that they displace.

Other readings are tried on the load cases and effects already made, so they cannot see what such a rule did to those.
The design is evaluated again without it instead.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence

import numpy as np

from frpcheck.evaluation.group import Group
from frpcheck.evaluation.outcome import Taken
from frpcheck.evaluation.status import FAIL, REVIEW
from frpcheck.language.columns import both
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.model import Rule


def hold_to_displaced_rules(groups: Sequence[Group], without: Callable[[frozenset[str]], Iterable[Group]]) -> None:
    """What fails without a manual's or a standard's rule is for review. What fails without a bound still fails."""
    book = groups[0].book
    shaping = _shaping_rules(book)
    parts = [(group, part) for group in groups for part in _displacing(group, shaping)]
    for is_firm in sorted({_is_firm(book, part.rule) for _, part in parts}):
        own = [(group, part) for group, part in parts if _is_firm(book, part.rule) == is_firm]
        failures = {
            (check, group.members[at])
            for group in without(frozenset(part.rule.id for _, part in own))
            for check, judged in group.checks.items()
            for at in np.flatnonzero(judged.status == FAIL).tolist()
        }
        status = FAIL if is_firm else REVIEW
        for group, (rule, _, rows) in own if failures else ():
            reason = f"It fails without {book.packs[rule.pack].short_title} {rule.clause}, which cannot excuse that."
            for check, judged in group.checks.items():
                for at in np.flatnonzero(group.table.per_member(rows) & (judged.status < status)).tolist():
                    if (check, group.members[at]) in failures:
                        judged.status[at], judged.reasons[at] = status, reason


def _shaping_rules(book: Rulebook) -> set[Rule]:
    outside = [rule for rule in book.rules.values() if not book.packs[rule.pack].shipped]
    splits = book.nodes_of_kind("splits") if outside else ()
    analyses = [node for node in splits if any(rule.along or rule.equations for rule in book.rules_of[node])]
    reach = {*splits, *(name for node in analyses for name in book.upstream(node))}
    return {rule for rule in outside if rule.node in reach and not rule.is_default}


def _is_firm(book: Rulebook, rule: Rule) -> bool:
    return bool(rule.bounds) or book.packs[rule.pack].kind == "amendment"


def _displacing(group: Group, rules: set[Rule]) -> Iterator[Taken]:
    """Where these rules govern in place of something that still binds."""
    base, packs = group.base, group.book.packs
    for node in sorted({rule.node for rule in rules}):
        chosen = [rule for rule, _ in base.preferred.get(node, ())]
        for part in (part for part in base.outcome(node).taken if part.rule in rules and part.rule not in chosen):
            pack = packs[part.rule.pack]
            rivals = [rule for rule in group.basis.candidates[node] if rule.pack not in (pack.id, *pack.succeeds)]
            if pack.kind == "amendment" and not part.rule.bounds:
                part = part._replace(rows=both(part.rows, base.given(node)))
            elif not part.rule.bounds and all(rival.is_default for rival in rivals):
                continue
            if part.rows is not False:
                yield part
