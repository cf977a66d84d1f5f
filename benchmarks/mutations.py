"""Do the examples have teeth? Changes each constant and comparison of the rules in turn, and counts the changes caught.

    python benchmarks/mutations.py [NAME]... [--rules DIR]

A change is caught when one of the changed rule's own examples fails. docs/writing-rules.md gives the method.
"""

import argparse
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import fields, replace
from pathlib import Path
from typing import Any, NamedTuple

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "engine"))

from frpcheck.authoring.examples import prepare, run_example, run_prepared
from frpcheck.authoring.selection import select_rules
from frpcheck.basics.bars import BarSizes
from frpcheck.basics.dimensions import SYSTEMS, System
from frpcheck.basics.errors import InputError, Place
from frpcheck.cli.printing import nearby
from frpcheck.language.functions import FUNCTIONS
from frpcheck.language.layout import as_text
from frpcheck.language.syntax import Arithmetic, Call, Compare, Name, Node, Not, Number, OneOf, Power, children, walk
from frpcheck.language.typeset import Typesetter
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.load import load_rulebook
from frpcheck.rulebook.model import Form, Rule

FACTOR = 1.1
TARGET = 0.95
REVERSED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "!=", "!=": "=="}
KINDS = ("constants", "bar table figures", "comparisons", "tests of a choice")

Slot = tuple[str, int | None]
"""A formula's key in its form, or in the numbered branch of it."""


class Mutant(NamedTuple):
    rule: Rule
    kind: str
    change: str
    place: Place


def mutants(book: Rulebook, rule: Rule) -> Iterator[Mutant]:
    """A formula that is written once serves both systems of units, and is changed in both at once."""
    for slot in _slots(rule):
        us, si = (_formula(rule.forms[system], slot) for system in SYSTEMS)
        for systems, formula in [(SYSTEMS, us)] if us == si else [(("US",), us), (("SI",), si)]:
            is_count = slot[0] == "value" and book.vocabulary.quantities[rule.target].dimension == "count"
            if slot[0] in ("demand", "capacity"):
                is_count = rule.forms["US"].dimension == "count"
            changes = _sizes(formula) if isinstance(formula, BarSizes) else _changes(book, formula, is_count)
            for kind, change, changed in changes:
                forms = {**rule.forms, **{system: _with(rule.forms[system], slot, changed) for system in systems}}
                form = "" if systems == SYSTEMS else f" ({systems[0]})"
                yield Mutant(replace(rule, forms=forms), kind, change + form, _place(rule, slot, systems[0]))
    if rule.forms["US"].demand:
        forms = {name: replace(form, demand=form.capacity, capacity=form.demand) for name, form in rule.forms.items()}
        yield Mutant(replace(rule, forms=forms), "comparisons", "demand and capacity swapped", rule.place_of("demand"))


def _slots(rule: Rule) -> Iterator[Slot]:
    form = rule.forms["US"]
    yield from ((key, None) for key in ("when", "demand", "capacity", "require", "review_if") if getattr(form, key))
    for index in range(len(form.branches)):
        if "table" not in rule.entry:  # a table's keys are not written as comparisons
            yield "when", index
        yield "value", index


def _formula(form: Form, slot: Slot) -> Any:
    key, index = slot
    return getattr(form if index is None else form.branches[index], key)


def _with(form: Form, slot: Slot, formula: Any) -> Form:
    key, index = slot
    if index is None:
        return replace(form, **{key: formula})
    changed = replace(form.branches[index], **{key: formula})
    return replace(form, branches=(*form.branches[:index], changed, *form.branches[index + 1 :]))


def _place(rule: Rule, slot: Slot, system: System) -> Place:
    key, index = slot
    if index is None or "value" in rule.entry:
        return rule.place_of(key, system)
    if key == "when" and "cases" in rule.entry:
        return rule.place_of("cases", index, "when", system)
    return Place(rule.place.file, rule.forms[system].branches[index].line)


def _sizes(table: BarSizes) -> Iterator[tuple[str, str, BarSizes]]:
    for index, size in enumerate(table.sizes):
        for part in ("diameter", "area"):
            sizes = list(table.sizes)
            sizes[index] = replace(size, **{part: getattr(size, part) * FACTOR})
            yield "bar table figures", f"{part} of size {size.designation:g} raised", replace(table, sizes=tuple(sizes))


def _changes(book: Rulebook, formula: Node, is_count: bool) -> Iterator[tuple[str, str, Node]]:
    typesetter = Typesetter(book.vocabulary.quantities, "US")
    # The middle of a chained comparison is in the tree twice, but was written once.
    nodes = list({id(node): node for node in walk(formula)}.values())
    compared = [node for node in nodes if isinstance(node, Compare)]
    sign_tests = {id(side) for node in compared for side in children(node) if side == Number(0, "0", _unit(side))}
    counts = [side for node in compared if _counts(book, node) for side in children(node)] + [formula] * is_count
    whole = {id(term) for side in counts for term in _terms(side)}
    for node in nodes:
        match node:
            case Number(value, text, unit) if text != "π" and (id(node) not in sign_tests or id(node) in whole):
                raised = value + 1 if id(node) in whole or not value else value * FACTOR
                kind, changed = "constants", Number(raised, f"{raised:g}", unit)
            case Power(base, exponent):
                kind, changed = "constants", Power(base, exponent * FACTOR, Number(0, f"{exponent * FACTOR:g}"))
            case Compare(operator, left, right):
                kind, changed = "comparisons", Compare(REVERSED[operator], left, right)
            case OneOf():
                kind, changed = "tests of a choice", Not(node)
            case _:
                continue
        before, after = (as_text(typesetter.box(side)) for side in (node, changed))
        yield kind, f"{before}  ->  {after}", _substituted(formula, node, changed)


def _unit(node: Node) -> str | None:
    return node.unit if isinstance(node, Number) else None


def _counts(book: Rulebook, comparison: Compare) -> bool:
    for side in children(comparison):
        if isinstance(side, Name) and book.vocabulary.quantities[side.name].dimension == "count":
            return True
        if isinstance(side, Call) and side.function in FUNCTIONS and FUNCTIONS[side.function].returns == "count":
            return True
    return False


def _terms(node: Node) -> Iterator[Node]:
    """The parts of a count that are themselves counts."""
    yield node
    is_sum = isinstance(node, Arithmetic) and node.operator in "+-"
    if is_sum or (isinstance(node, Call) and node.function in ("min", "max")):
        for child in children(node):
            yield from _terms(child)


def _substituted(tree: Any, old: Node, new: Node) -> Any:
    if tree is old:
        return new
    if isinstance(tree, tuple):
        return tuple(_substituted(item, old, new) for item in tree)
    if not isinstance(tree, Node):
        return tree
    return replace(tree, **{field.name: _substituted(getattr(tree, field.name), old, new) for field in fields(tree)})


def trials(book: Rulebook, rule: Rule) -> Iterator[tuple[Mutant, bool]]:
    """Each change, and whether it is caught. An example that fails already catches nothing."""
    sound = [example for example in rule.examples if run_example(book, rule, example).passed]
    prepared = [(example, prepare(book, rule, example)) for example in sound]
    for mutant in mutants(book, rule):
        yield mutant, not all(run_prepared(mutant.rule, *example).passed for example in prepared)


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("names", nargs="*", metavar="NAME", help="only these packs, rules or quantities")
    parser.add_argument("--rules", action="append", default=[], metavar="DIR", help="an outside pack")
    chosen = parser.parse_args(arguments)
    book = load_rulebook(chosen.rules)
    made, caught = Counter[str](), Counter[str]()
    for rule in select_rules(book, chosen.names):
        for mutant, is_caught in trials(book, rule):
            for heading in (mutant.kind, rule.pack, "all"):
                made[heading] += 1
                caught[heading] += is_caught
            if not is_caught:
                print(f"{nearby(mutant.place)}: {rule.id}: survives: {mutant.change}")
    for heading in (*book.packs, *KINDS, "all"):
        if made[heading]:
            print(f"{heading:<20}{caught[heading]:>6} of {made[heading]:>5}{caught[heading] / made[heading]:>8.1%}")
    return int(caught["all"] < TARGET * made["all"])


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8")
    try:
        sys.exit(main())
    except InputError as error:
        print(error, file=sys.stderr)
        sys.exit(2)
