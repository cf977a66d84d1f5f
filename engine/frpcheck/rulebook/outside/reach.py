"""Where an outside pack's rule can reach, as far as the formulas alone can tell."""

from collections.abc import Iterator, Mapping
from functools import lru_cache

from frpcheck.language.syntax import Call, Flag, Logic, Name, Node, Not, OneOf, names_in
from frpcheck.rulebook.basis import Basis
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.model import DEFAULT_PRODUCT, Rule
from frpcheck.rulebook.outside.lists import name_lists

STATION = "station"
_GEOMETRY = ("length", "distance", "area", "bar_sizes")
Truth = bool | None
"""None where it depends on more than the member's type and product."""


def is_a_requirement(book: Rulebook, rule: Rule) -> bool:
    """An outside rule for one of frpcheck's own quantities, whose author expects the shipped checks to heed it."""
    if book.packs[rule.pack].shipped or rule.is_default or rule.own_product or rule.gives_nothing:
        return False
    if rule.kind != "gives":
        return bool(rule.equations)
    place = book.vocabulary.quantities[rule.target].place
    return not any(pack.holds(place) for pack in book.packs.values() if not pack.shipped)


def of_other_bars(name: str) -> frozenset[str]:
    """The quantities that say the same of stirrups, inner layers and transverse bars."""
    return name_lists("other_bars").get(name, frozenset())


class Reach:
    """The rules of a basis that can apply to members of one type."""

    def __init__(self, basis: Basis, member_type: str) -> None:
        self.book, self.identity = basis.book, {"type": member_type, "product": basis.product}
        self.rules: dict[str, list[Rule]] = {}
        self.needs: dict[str, set[str]] = {}
        for node in self.book.in_order(basis.candidates):
            self.rules[node] = [rule for rule in basis.candidates[node] if self.can_apply(rule)]
            self.needs[node] = {name for rule in self.rules[node] for name in self._read_by(rule)}
        ends = ("check", "splits", "checklist", "advice")
        self.read = {node for node, rules in self.rules.items() if rules and rules[0].kind in ends}
        for node in reversed(self.rules):
            if node in self.read:
                self.read |= self.needs[node]

    def can_apply(self, rule: Rule) -> bool:
        return any(self.truth(form.when) is not False for form in rule.forms.values())

    def can_have(self, name: str) -> bool:
        quantity = self.book.vocabulary.quantities[name]
        if quantity.is_input and (quantity.is_load or quantity.concerns(self.identity["type"])):
            return True
        return f"splits:{name}" in self.book.rules_of or any(not rule.bounds for rule in self.rules.get(name, ()))

    def heeds(self, rule: Rule) -> bool:
        return rule.target in self.read and self.can_have(rule.target)

    def truth(self, condition: Node, **identity: str) -> Truth:
        match condition:
            case Flag(value):
                return value
            case OneOf(Name("type" | "product" as name), options):
                return identity.get(name, self.identity[name]) in options
            case Call("applies" | "known", (Name(name),)) if not (identity or self.can_have(name)):
                return False
            case Not(operand):
                return None if (inner := self.truth(operand, **identity)) is None else not inner
            case Logic(operator, parts):
                truths, decisive = {self.truth(part, **identity) for part in parts}, operator == "or"
                return decisive if decisive in truths else None if None in truths else not decisive
        return None

    def _read_by(self, rule: Rule) -> Iterator[str]:
        yield from rule.figures
        for form in rule.forms.values():
            parts = (form.when, form.demand, form.capacity, form.require, form.review_if)
            yield from names_in(*filter(None, parts), *(fact for _, fact in (*form.facts, *form.section_facts)))
            yield from (name for branch in form.branches for name in names_in(branch.when))
        yield from self.worked_from(rule)

    def worked_from(self, rule: Rule) -> Iterator[str]:
        """The names in its values, which leaves out those that only choose among its cases."""
        for form in rule.forms.values():
            for branch in form.branches:
                if (truth := self.truth(branch.when)) is not False and isinstance(branch.value, Node):
                    yield from names_in(branch.value)
                if truth:
                    break

    def figures_from(self, name: str) -> set[str]:
        """The figures that would be worked out from it, and not just be taken at another section."""
        quantities, reached = self.book.vocabulary.quantities, {name}
        placing = (branch.value for rule in self.rules.get(STATION, ()) for branch in rule.forms["US"].branches)
        places = {STATION, *(value.name for value in placing if isinstance(value, Name))}
        for node in self.book.in_order(self.book.downstream(name) & quantities.keys() - places):
            is_a_figure = quantities[node].is_numeric and quantities[node].dimension != "count"
            if is_a_figure and any(reached.intersection(self.worked_from(rule)) for rule in self.rules.get(node, ())):
                reached.add(node)
        # What the drawings show, such as an embedment, may be estimated from the loads but does not rest on them.
        is_geometry = quantities[name].dimension in _GEOMETRY
        return {node for node in reached - {name} if is_geometry or quantities[node].dimension not in _GEOMETRY}


@lru_cache(maxsize=256)
def reach_of(book: Rulebook, product: str, member_type: str, chosen: str | None = None) -> Reach:
    return Reach(Basis(book, product, chosen), member_type)


def is_aimed_in_vain(book: Rulebook, rule: Rule, product: str, member_type: str, chosen: str | None = None) -> bool:
    """Its `when` picks out this type or product, and no check of such a member can heed it.

    A rule that is written for every member is like a shared default: it was meant for those that have a use for it.
    """
    own = reach_of(book, product, member_type, chosen)
    if rule.kind != "gives" or own.heeds(rule):
        return False
    choices: Mapping[str, tuple[str, ...]] = {name: book.vocabulary.quantities[name].choices for name in own.identity}
    when = rule.forms["US"].when
    by_type, by_product = (any(own.truth(when, **{name: c}) is False for c in choices[name]) for name in own.identity)
    if by_type and by_product:
        return True
    if by_type:
        return not reach_of(book, DEFAULT_PRODUCT, member_type, chosen).heeds(rule)
    return by_product and not any(reach_of(book, product, other, chosen).heeds(rule) for other in choices["type"])
