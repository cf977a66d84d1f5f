"""Which way a quantity pushes the checks, where the formulas alone can tell."""

from frpcheck.language.syntax import Arithmetic, Call, Name, Node, Number, children, names_in
from frpcheck.rulebook.book import Rulebook

_UNKNOWN = frozenset({-1, 1})
_FARTHEST = 4
"""Steps from a limit to its check. Anything further off feeds too much to be called a limit."""


def only_loosens(book: Rulebook, name: str, rising: bool) -> bool:
    return {-1 if rising else 1} in (_sides_taken(book, name), _pushes(book, name, _FARTHEST))


def _sides_taken(book: Rulebook, name: str) -> set[int]:
    """A figure that stands alone as the demand of checks, or as their capacity, is a limit whatever else reads it."""
    if book.vocabulary.quantities[name].is_input:
        return set()
    forms = [
        form for node in book.used_by[name] for rule in book.rules_of.get(node, ()) for form in rule.forms.values()
    ]
    sides = [(form.demand, form.capacity) for form in forms if form.demand and form.capacity]
    if not any(Name(name) in pair for pair in sides):
        return set()
    return {slope for pair in sides for slope in _slopes(Arithmetic("-", *pair), name)}


def _pushes(book: Rulebook, name: str, steps: int) -> frozenset[int]:
    """Holds 1 if more of it can make a check harder to pass, and -1 if easier."""
    found: set[int] = set()
    for node in book.used_by[name]:
        for rule in book.rules_of.get(node, ()):
            for form in set(rule.forms.values()) if name in rule.uses and rule.kind != "checklist" else ():
                conditions = [form.when, form.require, form.review_if, *(branch.when for branch in form.branches)]
                if not steps or any(_tests(condition, name) for condition in filter(None, conditions)):
                    return _UNKNOWN
                if form.demand and form.capacity:
                    found |= _slopes(Arithmetic("-", form.demand, form.capacity), name)
                values = (branch.value for branch in form.branches if isinstance(branch.value, Node))
                if slopes := {slope for value in values for slope in _slopes(value, name)}:
                    found |= {slope * push for push in _pushes(book, node, steps - 1) for slope in slopes}
                if found == _UNKNOWN:
                    return _UNKNOWN
    return frozenset(found)


def _tests(condition: Node, name: str) -> bool:
    """Whether its size matters, and not just that it has one."""
    if isinstance(condition, Call) and condition.function in ("given", "applies", "known"):
        return False
    return condition == Name(name) or any(_tests(child, name) for child in children(condition))


def _slopes(formula: Node, name: str) -> frozenset[int]:
    if name not in names_in(formula):
        return frozenset()
    match formula:
        case Name():
            return frozenset({1})
        case Arithmetic("+" | "-" as sign, left, right):
            return _slopes(left, name) | {slope if sign == "+" else -slope for slope in _slopes(right, name)}
        case Arithmetic("*", Number(), scaled) | Arithmetic("*" | "/", scaled, Number()):
            return _slopes(scaled, name)
        case Call("min" | "max", arguments):
            return frozenset().union(*(_slopes(argument, name) for argument in arguments))
    return _UNKNOWN
