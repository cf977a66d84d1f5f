"""Finds the rules that a person means by a name."""

import re
from collections.abc import Sequence

from frpcheck.authoring.terms import terms_used
from frpcheck.basics.errors import InputError, Place, Problem, did_you_mean
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.model import Rule

_CLAUSE_NUMBER = re.compile(r"(?<![\w.])(?:[a-z][.-]?)?\d+(?:\.\d+)*[a-z]?")


def in_reading_order(book: Rulebook) -> list[Rule]:
    packs = list(book.packs)
    return sorted(book.rules.values(), key=lambda rule: (packs.index(rule.pack), rule.place.file, rule.place.line))


def select_rules(book: Rulebook, names: Sequence[str]) -> list[Rule]:
    """By rule id, quantity, check id, pack, clause, or a name that they use. No names select every rule."""
    rules = in_reading_order(book)
    if not names:
        return rules
    return list(dict.fromkeys(rule for name in names for rule in _named(book, rules, name)))


def clauses_of(rule: Rule) -> list[str]:
    cases = (branch.clause for form in rule.forms.values() for branch in form.branches)
    return list(dict.fromkeys((rule.clause, *cases)))


def _named(book: Rulebook, rules: list[Rule], name: str) -> list[Rule]:
    name = book.vocabulary.namesakes.get(name, name)
    if name in book.term_sources:
        return [rule for rule in rules if name in terms_used(book, rule)]
    found = [rule for rule in rules if name in (rule.id, rule.entry["id"], rule.target, rule.pack)]
    found = found or _citing(rules, name)
    if found or name in book.vocabulary.quantities or name in book.packs:
        return found
    known = [
        *book.packs,
        *book.rules,
        *book.vocabulary.quantities,
        *book.term_sources,
        *(rule.target for rule in rules),
    ]
    hint = did_you_mean(name, known) or " See them all with: frpcheck rules list"
    raise InputError(Problem(Place(name), f"no rule, quantity, check, pack or clause has this name.{hint}"))


def _citing(rules: list[Rule], name: str) -> list[Rule]:
    """`7.2.2` finds Eq. (7.2.2a) and 7.2.2.1, but not 7.2.20. `aci440 7.2.2` keeps to one pack."""
    pack, _, rest = name.replace(":", " ").strip().partition(" ")
    if rest and (own := [rule for rule in rules if rule.pack == pack]):
        rules, name = own, rest
    wanted = name.strip().lower()
    if exact := [rule for rule in rules if not wanted[:1].isdigit() and wanted in map(str.lower, clauses_of(rule))]:
        return exact
    numbers = _CLAUSE_NUMBER.findall(wanted)
    if len(numbers) != 1:
        return [rule for rule in rules if wanted in map(str.lower, clauses_of(rule))]
    within = re.compile(re.escape(numbers[0]) + r"(?!\d)")
    return [
        rule for rule in rules if any(map(within.match, _CLAUSE_NUMBER.findall(" ".join(clauses_of(rule)).lower())))
    ]
