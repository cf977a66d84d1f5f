"""How a rule stands to the others: what it uses, what uses it, and who else speaks of the same thing."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cached_property

from frpcheck.authoring.selection import in_reading_order
from frpcheck.language.syntax import Name, walk
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.model import Rule
from frpcheck.rulebook.overlap import overlaps


def citation(book: Rulebook, rule: Rule) -> str:
    return f"{book.packs[rule.pack].short_title} {rule.clause}"


def names_read(rule: Rule) -> tuple[str, ...]:
    """`uses`, and the fields that it only asks whether the design gives."""
    formulas = (formula for form in rule.forms.values() for formula in form.formulas)
    asked = (node.name for formula in formulas for node in walk(formula) if isinstance(node, Name))
    return tuple(dict.fromkeys((*rule.uses, *asked)))


class Links:
    def __init__(self, book: Rulebook) -> None:
        self.book, self.overlaps = book, overlaps(book)

    @cached_property
    def readers(self) -> Mapping[str, Sequence[Rule]]:
        """By quantity."""
        readers = defaultdict(list)
        for rule in in_reading_order(self.book):
            for name in names_read(rule):
                readers[name].append(rule)
        return dict(readers)

    def used_by(self, name: str) -> list[str]:
        """The quantities, checks and remarks that are worked out from it."""
        return sorted({rule.target for rule in self.readers.get(name, ())} - {name}, key=str.lower)

    def peers(self, rule: Rule) -> list[tuple[Rule, str]]:
        """The other rules for the same thing, each with how it stands to this one. Those that can differ come first."""
        pairs = [{first, second} for first, second, _ in self.overlaps.get(rule.node, ())]
        others = [other for other in self.book.rules_of[rule.node] if other is not rule]
        found = [(other, self._standing(rule, other, {rule, other} in pairs)) for other in others]
        return sorted(found, key=lambda peer: {rule, peer[0]} not in pairs)

    def _standing(self, rule: Rule, other: Rule, overlap: bool) -> str:
        if other.id in rule.overrides:
            return "set aside by this rule"
        if rule.id in other.overrides:
            return "an exception to this rule"
        if other.gives_nothing:
            return "gives nothing"
        if rule.tightens or other.tightens:
            return "both bind"
        if other.pack in self.book.packs[rule.pack].succeeds:
            return "replaced by this edition"
        if other.is_default:
            return "the default"
        if not overlap:
            return "never in conflict"
        if other.id in rule.governs_over:
            return "can differ, and this rule governs"
        if rule.id in other.governs_over:
            return "can differ, and governs"
        agreed = rule.node in self.book.agreements and rule.node not in self.book.conflict_notes
        are_shipped = self.book.packs[rule.pack].shipped and self.book.packs[other.pack].shipped
        return "worded differently, and agrees" if agreed and are_shipped else "can differ"
