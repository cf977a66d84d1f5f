"""Finds the members for which an outside pack's rule applies and yet could have no effect on the checks."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

import numpy as np
from numpy.typing import NDArray

from frpcheck.basics.text import listed
from frpcheck.evaluation.claims import AGREEMENT
from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.evaluation.facts.weighing import rows_weighed
from frpcheck.evaluation.outcome import Outcome, apply_rule, rows_of
from frpcheck.evaluation.table import Table
from frpcheck.language.columns import Column, Gap, Mask, both, either, settle, unknown, without
from frpcheck.language.interpret import at_most, interpret
from frpcheck.language.syntax import Node
from frpcheck.rulebook.model import Rule
from frpcheck.rulebook.outside.reach import Reach, is_a_requirement, is_aimed_in_vain, of_other_bars, reach_of

Members = NDArray[np.bool_]


def unheeded_rules(base: Evaluator, typed: Table, read: Mapping[str, Mask]) -> dict[int, str]:
    """A reason by member. `typed` is the table before any split, which may put in figures of its own."""
    said: dict[int, list[str]] = defaultdict(list)
    book, basis = base.book, base.basis
    for rule in _requirements(base):
        member_type = base.value_at("type", 0)
        cited = f"{book.packs[rule.pack].short_title} {rule.clause}"
        own = base.reading(rule)
        if own.covered is False or member_type is None:
            continue
        if is_aimed_in_vain(book, rule, basis.product, member_type, basis.chosen):
            unread = base.table.per_member(without(own.covered, own.undecided)) & ~_is_read(rule.target, base, read)
            for member in np.flatnonzero(unread).tolist():
                said[member].append(f"{cited} sets {rule.target} for this member, and no check of it reads that.")
        reach = reach_of(book, basis.product, member_type, basis.chosen)
        for member, names in _by_member(_typed_past(rule, own.covered, base, typed, read, reach)).items():
            said[member].append(f"{cited} sets {rule.target}, which could not be applied to the typed {listed(names)}.")
        for member, names in _by_member(_other_bars_past(rule, own.covered, base, read)).items():
            said[member].append(f"{cited} limits {rule.target}, and other bars are given more, in {listed(names)}.")
    return {member: " ".join(dict.fromkeys(sentences)) for member, sentences in said.items()}


def idle_rules(base: Evaluator, read: Mapping[str, Mask]) -> Iterator[tuple[Rule, Members]]:
    """Each rule, with the members to which it applies and whose checks make no use of what it gives."""
    for rule in (rule for rule in _requirements(base) if rule.kind == "gives"):
        own = base.reading(rule)
        if (members := base.table.per_member(without(own.covered, own.undecided))).any():
            yield rule, members & ~_is_read(rule.target, base, read)


def _requirements(base: Evaluator) -> list[Rule]:
    book = base.book
    if all(pack.shipped for pack in base.basis.packs):
        return []
    return [rule for rules in base.basis.candidates.values() for rule in rules if is_a_requirement(book, rule)]


def _is_read(name: str, base: Evaluator, read: Mapping[str, Mask]) -> Members:
    has_a_value = base.outcome(name).covered
    members = base.table.per_member(both(has_a_value, read.get(name, False)))
    if members.all():
        return members
    return np.array(members | base.table.per_member(both(has_a_value, rows_weighed(base, [name])[name])))


def _typed_past(
    rule: Rule, rows: Mask, base: Evaluator, typed: Table, read: Mapping[str, Mask], reach: Reach
) -> Iterator[tuple[str, Members]]:
    """The fields that stand in for a figure which the rule would have gone into."""
    if base.book.packs[rule.pack].succeeds:  # the chosen edition is the one that the designer worked to
        return
    table = base.table
    for name in sorted(reach.figures_from(rule.target) & typed.inputs.keys()):
        data, present = typed.inputs[name]
        is_load = base.book.vocabulary.quantities[name].is_load
        # Where the rule takes effect by another way, a load typed as zero only says that it does not act.
        is_nil = ~typed.per_member(both(present, settle(data != 0))) & table.per_member(read.get(rule.target, False))
        matters = ~is_nil if is_load else table.per_member(read.get(name, False))
        members = typed.per_member(present) & table.per_member(rows) & matters
        if members.any():
            yield name, members & ~_is_borne_out(name, rule.target, base)


def _is_borne_out(name: str, source: str, base: Evaluator) -> Members:
    """The rules work the figure out from `source` too. It is the typed one in some load case, and no more in any."""
    table, typed = base.table, base.outcome(name)
    worked = _worked_out(name, base)
    if (known := without(worked.covered, unknown(worked.gaps))) is False:
        return table.per_member(False)
    withheld = Column(base.outcome(source).data, {Gap("missing", source): True})
    rests_on_it = unknown(_worked_out(name, base.variation(pins={source: (True, withheld)})).gaps)
    with np.errstate(all="ignore"):
        slack = AGREEMENT * abs(worked.data)
        agrees = both(known, at_most(abs(typed.data - worked.data), slack))
        is_covered = both(known, at_most((worked.data - typed.data) * np.sign(worked.data), slack))
    is_matched: Members = table.per_member(both(agrees, rests_on_it))
    is_short: Members = table.per_member(without(typed.given, is_covered))
    return is_matched & ~is_short


def _worked_out(name: str, scope: Evaluator) -> Outcome:
    """What the rules would give where the design has typed it."""
    outcome, rows = Outcome(), scope.outcome(name).given
    with np.errstate(all="ignore"):
        for rule in scope.basis.candidates[name]:
            if not (rule.is_default or rule.bounds) and (left := without(rows, outcome.covered)) is not False:
                apply_rule(rule, scope, left, outcome)
    return scope.with_data(name, outcome)


def _other_bars_past(
    rule: Rule, rows: Mask, base: Evaluator, read: Mapping[str, Mask]
) -> Iterator[tuple[str, Members]]:
    """Stirrups and the like that count on more than the rule allows the main bars, where its pack is silent on them."""
    if not (rule.bounds or base.book.packs[rule.pack].kind == "amendment") or rule.bounds == ("at_least",):
        return
    for name in sorted(of_other_bars(rule.target)):
        other, limit = base.outcome(name), base.reading(rule, rows).column
        if rule.bounds:
            most = rule.forms[base.system].branches[rule.bounds.index("at_most")].value
            assert isinstance(most, Node)
            limit = interpret(most, base, rows)
        ruled = rows_of([part for part in other.taken if part.rule.pack == rule.pack and not part.rule.own_product])
        used = without(both(rows, read.get(name, False)), either(unknown(other.gaps), unknown(limit.gaps)))
        yield name, base.table.per_member(without(used, either(ruled, at_most(other.data, limit.data))))


def _by_member(found: Iterator[tuple[str, Members]]) -> dict[int, list[str]]:
    names = defaultdict(list)
    for name, members in found:
        for member in np.flatnonzero(members).tolist():
            names[member].append(name)
    return names
