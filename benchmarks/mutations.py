"""Do the examples have teeth? Changes each constant and comparison of the rules in turn, and counts the changes caught.

    python benchmarks/mutations.py [NAME or FILE]... [--rules DIR]

A change is caught when one of the changed rule's own examples fails. docs/writing-rules.md gives the method.
"""

import argparse
import re
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import fields, replace
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

import yaml

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "engine"))

from frpcheck.authoring.examples import prepare, run_prepared
from frpcheck.authoring.selection import in_reading_order, select_rules
from frpcheck.authoring.terms import terms_used
from frpcheck.basics.bars import BarSizes
from frpcheck.basics.dimensions import SYSTEMS, Powers, System
from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.cli.printing import nearby
from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.language.dates import Date
from frpcheck.language.functions import FUNCTIONS
from frpcheck.language.layout import as_text
from frpcheck.language.syntax import (
    Arithmetic,
    Call,
    Compare,
    FormulaError,
    Name,
    Node,
    Not,
    Number,
    OneOf,
    Power,
    children,
)
from frpcheck.language.typecheck import TypeChecker
from frpcheck.language.typeset import Typesetter
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.load import load_rulebook
from frpcheck.rulebook.model import Branch, Example, Form, Rule
from frpcheck.rulebook.outside.size_tables import MADE_FROM

FACTOR = 1.1
REVERSED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "!=", "!=": "=="}
KINDS = ("constants", "bar table figures", "load factors", "comparisons", "tests of a choice", "conditions", "sections")
HARMLESS = Path(__file__).with_name("harmless_mutations.yaml")

Slot = tuple[str, int | None]
"""A formula's key in its form, or in the numbered branch or fact of it."""


class Change(NamedTuple):
    kind: str
    old: Node
    new: Node


class Mutant(NamedTuple):
    name: str
    """The rule's id, or the name of the condition or section."""
    kind: str
    place: Place
    describe: Callable[[], str]
    changed: Callable[[], Iterable[tuple[Rule, Rule]]]
    """Each rule that the change reaches, before and after. Built only as far as it takes to catch it."""
    systems: Sequence[System] = SYSTEMS
    shape: str = ""
    """The change without its names, which is the same in every copy of a template."""

    @property
    def change(self) -> str:
        return self.describe() + ("" if self.systems == SYSTEMS else f" ({self.systems[0]})")


def mutants(book: Rulebook, rule: Rule) -> Iterator[Mutant]:
    """A formula that is written once serves both systems of units, and is changed in both at once."""

    def mutant(kind: str, place: Place, describe: Any, build: Callable[[], Rule], *more: Any) -> Mutant:
        return Mutant(rule.id, kind, place, describe, lambda: [(rule, build())], *more)

    named = [book.terms.conditions[name] for name in terms_used(book, rule) if name in book.terms.conditions]
    for slot in _slots(rule):
        us, si = (_formula(rule.forms[system], slot) for system in SYSTEMS)
        for systems, formula in [(SYSTEMS, us)] if us == si else [(("US",), us), (("SI",), si)]:
            place = _place(rule, slot, systems[0])
            if isinstance(formula, BarSizes):
                for words, table in _sizes(formula):
                    build = partial(_rebuilt, rule, systems, slot, formula, formula, table)
                    yield mutant("bar table figures", place, partial(str, words), build, systems)
                continue
            is_count = slot[0] == "value" and book.vocabulary.quantities[rule.target].dimension == "count"
            if slot[0] in ("demand", "capacity"):
                is_count = rule.forms["US"].dimension == "count"
            for change in _changes(book, formula, is_count, named):
                build = partial(_rebuilt, rule, systems, slot, formula, change.old, change.new)
                yield mutant(change.kind, place, partial(_described, book, change), build, systems, _shape(change))
    for index, words, equations in _load_factors(rule):
        build = partial(replace, rule, equations=equations)
        yield mutant("load factors", rule.place_of("equations", index), partial(str, words), build)
    if rule.forms["US"].demand:
        forms = {name: replace(form, demand=form.capacity, capacity=form.demand) for name, form in rule.forms.items()}
        words, build = partial(str, "demand and capacity swapped"), partial(replace, rule, forms=forms)
        yield mutant("comparisons", rule.place_of("demand"), words, build, SYSTEMS, "swapped")


def term_mutants(book: Rulebook, name: str, users: Sequence[Rule]) -> Iterator[Mutant]:
    """A condition or a section is written once, so it is changed in all its rules at once, and any may catch that."""
    place = book.term_sources[name].place

    def reaching(rewrite: Callable[[Node], Node | None]) -> Iterator[tuple[Rule, Rule]]:
        for rule in users:
            forms = {system: _rewritten(form, rewrite) for system, form in rule.forms.items()}
            if forms != rule.forms:
                yield rule, replace(rule, forms=forms)

    if condition := book.terms.conditions.get(name):
        changes = list(_changes(book, condition, False, ()))
        changes += [] if changes else [Change("conditions", condition, Not(condition))]
        for change in changes:
            rewrite = partial(_in_place_of, condition, _substituted(condition, change.old, change.new))
            yield Mutant(
                name,
                "conditions",
                place,
                partial(_described, book, change),
                partial(reaching, rewrite),
                SYSTEMS,
                _shape(change),
            )
    for parameter, argument in book.terms.sections.get(name, {}).items():
        changes = list(_changes(book, argument, False, ()))
        if isinstance(TypeChecker(book.vocabulary.quantities).kind(argument), Powers) and not changes:
            changes.append(Change("sections", argument, Arithmetic("*", Number(FACTOR, f"{FACTOR:g}"), argument)))
        for change in changes:
            rewrite = partial(_passed, name, parameter, _substituted(argument, change.old, change.new))
            yield Mutant(
                name, "sections", place, partial(_described, book, change, f"{parameter}: "), partial(reaching, rewrite)
            )


def _in_place_of(condition: Node, changed: Node, node: Node) -> Node | None:
    return changed if node == condition else None


def _passed(section: str, parameter: str, changed: Node, node: Node) -> Node | None:
    if not (isinstance(node, Call) and section in node.sections and parameter in node.filled):
        return None
    at = list(FUNCTIONS[node.function].parameters).index(parameter)
    return replace(node, arguments=(*node.arguments[:at], changed, *node.arguments[at + 1 :]))


def _slots(rule: Rule) -> Iterator[Slot]:
    form = rule.forms["US"]
    yield from ((key, None) for key in ("when", "demand", "capacity", "require", "review_if") if getattr(form, key))
    yield from ((key, index) for key in ("facts", "section_facts") for index in range(len(getattr(form, key))))
    for index in range(len(form.branches)):
        if "table" not in rule.entry:  # a table's keys are not written as comparisons
            yield "when", index
        yield "value", index


def _formula(form: Form, slot: Slot) -> Any:
    key, index = slot
    if key.endswith("facts"):
        return getattr(form, key)[index][1]
    return getattr(form if index is None else form.branches[index], key)


def _rebuilt(rule: Rule, systems: Sequence[System], slot: Slot, formula: Any, old: Any, new: Any) -> Rule:
    changed = _substituted(formula, old, new)
    return replace(rule, forms={**rule.forms, **{each: _with(rule.forms[each], slot, changed) for each in systems}})


def _with(form: Form, slot: Slot, formula: Any) -> Form:
    key, index = slot
    if index is None:
        return replace(form, **{key: formula})
    if key.endswith("facts"):
        facts = getattr(form, key)
        return replace(form, **{key: _but(facts, index, (facts[index][0], formula))})
    return replace(form, branches=_but(form.branches, index, replace(form.branches[index], **{key: formula})))


def _but(items: tuple[Any, ...], index: int, item: Any) -> tuple[Any, ...]:
    return (*items[:index], item, *items[index + 1 :])


def _place(rule: Rule, slot: Slot, system: System) -> Place:
    key, index = slot
    if key.endswith("facts"):
        return rule.place_of(
            "with" if key == "facts" else "at_each_section", getattr(rule.forms[system], key)[index][0]
        )
    if index is None or "value" in rule.entry:
        return rule.place_of(key, system)
    if key == "when" and "cases" in rule.entry:
        return rule.place_of("cases", index, "when", system)
    return Place(rule.place.file, rule.forms[system].branches[index].line)


def _sizes(table: BarSizes) -> Iterator[tuple[str, BarSizes]]:
    for index, size in enumerate(table.sizes):
        for part in (field.name for field in fields(size)[1:]):
            sizes = _but(table.sizes, index, replace(size, **{part: getattr(size, part) * FACTOR}))
            yield f"{part} of size {size.designation:g} raised", replace(table, sizes=sizes)


def _load_factors(rule: Rule) -> Iterator[tuple[int, str, tuple[Any, ...]]]:
    """A factor before a bracket is written once, for all the loads in it."""
    for index, equation in enumerate(rule.equations):
        for at, term in enumerate(equation.terms):
            for factor in dict.fromkeys(load.factor for load in term):
                raised = f"{float(factor) * FACTOR:g}"
                loads = tuple(load._replace(factor=raised) if load.factor == factor else load for load in term)
                kinds = " or ".join(load.kind for load in term if load.factor == factor)
                changed = replace(equation, terms=_but(equation.terms, at, loads))
                yield index, f"{factor} {kinds}  ->  {raised} {kinds}", _but(rule.equations, index, changed)


def _changes(book: Rulebook, formula: Node, is_count: bool, named: Sequence[Node]) -> Iterator[Change]:
    # The middle of a chained comparison is in the tree twice, but was written once.
    nodes = list({id(node): node for node in _written_here(formula, named)}.values())
    compared = [node for node in nodes if isinstance(node, Compare)]
    sign_tests = {id(side) for node in compared for side in children(node) if side == Number(0, "0", _unit(side))}
    counts = [side for node in compared if _counts(book, node) for side in children(node)] + [formula] * is_count
    whole = {id(term) for side in counts for term in _terms(side)}
    for node in nodes:
        match node:
            case Date(value, text):
                yield Change("constants", node, Date(value + 1, f"the day after {text}"))
            case Number(value, text, unit) if text != "π" and (id(node) not in sign_tests or id(node) in whole):
                raised = value + 1 if id(node) in whole or not value else value * FACTOR
                yield Change("constants", node, Number(raised, f"{raised:g}", unit))
            case Power(base, exponent):
                yield Change("constants", node, Power(base, exponent * FACTOR, Number(0, f"{exponent * FACTOR:g}")))
            case Compare(operator, left, right):
                yield Change("comparisons", node, Compare(REVERSED[operator], left, right))
            case OneOf():
                yield Change("tests of a choice", node, Not(node))


def _written_here(node: Node, named: Sequence[Node]) -> Iterator[Node]:
    """Without what named conditions and sections bring."""
    if node in named:
        return
    yield node
    parts: Iterable[Node] = children(node)
    if isinstance(node, Call) and node.filled:
        parts = (
            part for key, part in zip(FUNCTIONS[node.function].parameters, parts, strict=True) if key not in node.filled
        )
    for part in parts:
        yield from _written_here(part, named)


def _described(book: Rulebook, change: Change, lead: str = "") -> str:
    before, after = (as_text(Typesetter(book.vocabulary.quantities, "US").box(side)) for side in change[1:])
    return f"{lead}{before}  ->  {after}"


def _shape(change: Change) -> str:
    return re.sub(r"name='\w+'", "", repr(change.new))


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


def _substituted(tree: Any, old: Any, new: Any) -> Any:
    return new if tree is old else _rewritten(tree, lambda node: new if node is old else None)


def _rewritten(tree: Any, rewrite: Callable[[Node], Node | None]) -> Any:
    """A formula, or a form with all its formulas."""
    if isinstance(tree, tuple):
        return tuple(_rewritten(item, rewrite) for item in tree)
    if isinstance(tree, Node) and (changed := rewrite(tree)):
        return changed
    if not isinstance(tree, Form | Branch | Node) or (isinstance(tree, Node) and not children(tree)):
        return tree
    return replace(tree, **{field.name: _rewritten(getattr(tree, field.name), rewrite) for field in fields(tree)})


class Examples:
    """Each example is worked out up to its rule once, and only if it is needed."""

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.ready: dict[tuple[Rule, int], Evaluator | None] = {}
        self.order: dict[Rule, list[int]] = {}

    def catch(self, mutant: Mutant) -> bool:
        return any(self._fail(rule, changed, mutant.systems) for rule, changed in mutant.changed())

    def _fail(self, rule: Rule, changed: Rule, systems: Sequence[System]) -> bool:
        order = self.order.setdefault(rule, list(range(len(rule.examples))))
        for index in order:
            example = rule.examples[index]
            evaluator = self._prepared(rule, index, example) if example.units in systems else None
            if evaluator and not run_prepared(changed, example, _under(evaluator, rule, changed)).passed:
                # The next change is close by, and likely to be caught by the same example.
                order.insert(0, order.pop(order.index(index)))
                return True
        return False

    def _prepared(self, rule: Rule, index: int, example: Example) -> Evaluator | None:
        """None for an example that fails already, and so catches nothing."""
        if (rule, index) not in self.ready:
            try:
                evaluator = prepare(self.book, rule, example)
                self.ready[rule, index] = evaluator if run_prepared(rule, example, evaluator).passed else None
            except (ValueError, FormulaError):
                self.ready[rule, index] = None
        return self.ready[rule, index]


def _under(evaluator: Evaluator, rule: Rule, changed: Rule) -> Evaluator:
    """A split is found through the basis, so the changed one is put there."""
    if rule.kind != "splits":
        return evaluator
    basis, candidates = replace(evaluator.basis), evaluator.basis.candidates
    rules = [changed if other is rule else other for other in candidates.get(rule.node, ())]
    vars(basis).update(vars(evaluator.basis), candidates={**candidates, rule.node: rules})
    other = Evaluator(evaluator.table, basis)
    other.outcomes.update(evaluator.outcomes)
    return other


@cache
def _has_templates(file: str) -> bool:
    return bool(re.search(rb"<(k|X|kind)>", Path(file).read_bytes()))


def trials(book: Rulebook, rules: Sequence[Rule], terms: Iterable[str] = ()) -> list[tuple[Mutant, bool]]:
    """Each change, and whether it is caught. One that a template repeats counts once, and any copy may catch it."""
    examples, found = Examples(book), dict[object, tuple[Mutant, bool]]()
    users = cache(lambda: [(rule, terms_used(book, rule)) for rule in in_reading_order(book)])
    made = [mutant for rule in rules if MADE_FROM not in rule.entry for mutant in mutants(book, rule)]
    for name in terms:
        made += term_mutants(book, name, [rule for rule, used in users() if name in used])
    for number, mutant in enumerate(made):
        is_copy = mutant.shape and _has_templates(mutant.place.file)
        key = (mutant.place, mutant.systems, mutant.shape) if is_copy else number
        first, is_caught = found.get(key, (mutant, False))
        found[key] = first, is_caught or examples.catch(mutant)
    return list(found.values())


def chosen(book: Rulebook, names: Sequence[str]) -> tuple[list[Rule], list[str]]:
    """The rules, and the conditions and sections. A file, a folder or a pack brings all that is written in it."""
    terms = [name for name in book.term_sources if name not in book.terms.families]
    if not names:
        return in_reading_order(book), terms
    paths = [book.packs[name].folder if name in book.packs else Path(name) for name in names]
    paths = [path.resolve() for path in paths if path.exists()]
    others = [name for name in names if name not in terms and name not in book.packs and not Path(name).exists()]

    @cache
    def is_named(file: str) -> bool:
        return any(Path(file).resolve().is_relative_to(path) for path in paths)

    rules = [rule for rule in in_reading_order(book) if is_named(rule.place.file)]
    rules += select_rules(book, others) if others else []
    terms = [name for name in terms if name in names or is_named(book.term_sources[name].place.file)]
    if not rules and not terms:
        raise InputError(Problem(Place(names[0]), "no loaded rule is written here. Name an outside pack with --rules."))
    return list(dict.fromkeys(rules)), terms


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("names", nargs="*", metavar="NAME", help="only these files, folders, packs, rules or names")
    parser.add_argument("--rules", action="append", default=[], metavar="DIR", help="an outside pack")
    options = parser.parse_args(arguments)
    book, harmless = load_rulebook(options.rules), yaml.safe_load(HARMLESS.read_text("utf-8")) or {}
    made, caught, excused = Counter[str](), Counter[str](), 0
    for mutant, is_caught in trials(book, *chosen(book, options.names)):
        if not is_caught and mutant.change in harmless.get(mutant.name, ()):
            excused += 1
            continue
        made.update((mutant.kind, "all"))
        caught.update((mutant.kind, "all") if is_caught else ())
        if not is_caught:
            print(f"{nearby(mutant.place)}: {mutant.name}: survives: {mutant.change}")
    for heading in (heading for heading in (*KINDS, "all") if made[heading]):
        print(f"{heading:<20}{caught[heading]:>6} of {made[heading]:>5}{caught[heading] / made[heading]:>8.1%}")
    print(f"{excused} more change no value, and are listed in {HARMLESS.name}.")
    return int(caught["all"] < made["all"])


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8")
    try:
        sys.exit(main())
    except InputError as error:
        print(error, file=sys.stderr)
        sys.exit(2)
