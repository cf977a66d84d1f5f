"""The pairs of rules that can give one member two answers, found with no design."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from frpcheck.basics.dimensions import SYSTEMS, System
from frpcheck.language.syntax import ALWAYS, Call, Logic, Name, Node, Not, OneOf, all_of
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.model import Form, Rule
from frpcheck.rulebook.possibility import Possibilities

_MOST_CASES_COMPARED = 400
"""Pairs of cases. Past this, two rules that are not the same throughout are taken to differ."""


class Overlap(NamedTuple):
    first: Rule
    second: Rule
    member_types: tuple[str, ...]
    """Those for which the two can differ."""


def condition_of(form: Form) -> Node:
    cases = tuple(branch.when for branch in form.branches)
    return all_of(form.when, Logic("or", cases)) if cases else form.when


def can_both_apply(first: Rule, second: Rule, possible: Possibilities) -> bool:
    conditions = {all_of(condition_of(first.forms[system]), condition_of(second.forms[system])) for system in SYSTEMS}
    return any(map(possible.can_hold, conditions))


def overlaps(book: Rulebook) -> dict[str, list[Overlap]]:
    """By quantity or check id. Each pair is in order of precedence."""
    possible, found = Possibilities(book.vocabulary.quantities), {}
    for node, rules in sorted(book.rules_of.items(), key=lambda item: item[0].lower()):
        if rules[0].kind in ("gives", "check") and (pairs := list(_overlaps_among(book, rules, possible))):
            found[node] = pairs
    return found


def _overlaps_among(book: Rulebook, rules: Sequence[Rule], possible: Possibilities) -> Iterator[Overlap]:
    packs = list(book.packs)
    readings = [rule for rule in rules if not (rule.is_default or rule.gives_nothing or rule.stands_beside)]
    readings.sort(key=lambda rule: (packs.index(rule.pack), not rule.governs_over))
    for first, second in combinations(readings, 2):
        declared = second.id in first.governs_over or first.id in second.governs_over
        one, other = book.packs[first.pack], book.packs[second.pack]
        if (one is other and not declared) or (other.kind == "mechanics" and one.shipped):
            continue
        if one.id in other.succeeds or other.id in one.succeeds or (one.succeeds and other.succeeds):
            continue
        if not (products := tuple(sorted(_products(book, first) & _products(book, second)))):
            continue
        # An amendment's override is still shown, as a conflict that it settles.
        exceptions = [
            rule
            for rule in readings
            if rule.pack in (first.pack, second.pack)
            and (book.packs[rule.pack].kind != "amendment" or first.pack == second.pack)
            and not {first.id, second.id}.isdisjoint(rule.overrides)
        ]
        disputes = {_dispute(first, second, exceptions, system) for system in SYSTEMS}
        dispute = all_of(OneOf(Name("product"), products), Logic("or", tuple(disputes)))
        if possible.can_hold(dispute) or (declared and first.pack == second.pack):
            types = book.vocabulary.quantities["type"].choices
            dispute = all_of(dispute, *(_implied(book, rule.forms["US"].when) for rule in (first, second)))
            concerned = (name for name in types if possible.can_hold(all_of(OneOf(Name("type"), (name,)), dispute)))
            yield Overlap(first, second, tuple(concerned))


def _implied(book: Rulebook, condition: Node) -> Node:
    """What must be true of a member if `applies(x)` is: the condition of one of the rules for x."""
    match condition:
        case Logic("and", parts):
            return all_of(*(_implied(book, part) for part in dict.fromkeys(parts)))
        case Call("applies", (Name(name),)) if not book.vocabulary.quantities[name].is_input:
            rules = [*book.rules_of.get(name, ()), *book.rules_of.get(f"splits:{name}", ())]
            return Logic("or", tuple(form.when for rule in rules for form in rule.forms.values()))
    return ALWAYS


def _products(book: Rulebook, rule: Rule) -> set[str]:
    """Those for which the rule can be a reading, under any `--basis`."""
    pack = book.packs[rule.pack]
    if rule.own_product and pack.product:
        return {pack.product}
    return set(book.vocabulary.quantities["product"].choices) - set(pack.not_for)


def _dispute(first: Rule, second: Rule, exceptions: Sequence[Rule], system: System) -> Node:
    """The condition under which both rules are readings and their formulas are not the same."""
    one, other = first.forms[system], second.forms[system]
    both = all_of(one.when, other.when, *(Not(condition_of(rule.forms[system])) for rule in exceptions))
    if first.kind == "check":
        alike = _test_of(first, one) == _test_of(second, other)
        return Logic("or", ()) if alike else both
    if len(one.branches) * len(other.branches) > _MOST_CASES_COMPARED:
        alike = [(case.when, case.value) for case in one.branches] == [(c.when, c.value) for c in other.branches]
        return Logic("or", ()) if alike else all_of(both, condition_of(one), condition_of(other))
    unlike = (all_of(mine, theirs) for mine, value in _cases(one) for theirs, rival in _cases(other) if value != rival)
    return all_of(both, Logic("or", tuple(unlike)))


def _test_of(rule: Rule, form: Form) -> tuple[object, ...]:
    return form.demand, form.capacity, form.require, form.review_if, rule.otherwise


def _cases(form: Form) -> Iterator[tuple[Node, object]]:
    """Each case's value, and the condition under which it is the one taken."""
    for index, branch in enumerate(form.branches):
        yield all_of(branch.when, *(Not(earlier.when) for earlier in form.branches[:index])), branch.value
