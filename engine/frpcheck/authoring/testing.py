"""Runs a pack's examples, and finds the branches that none of them reaches."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from frpcheck.authoring.examples import ExampleRun, run_example
from frpcheck.basics.bars import BarSizes
from frpcheck.basics.dimensions import SYSTEMS, System
from frpcheck.basics.errors import Place, Problem
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.load import load_rulebook
from frpcheck.rulebook.model import Example, Form, Rule
from frpcheck.rulebook.outside.size_tables import MADE_FROM


class RuleTest(NamedTuple):
    rule: Rule
    runs: Sequence[tuple[Example, ExampleRun]]

    @property
    def failures(self) -> list[Problem]:
        return [
            Problem(example.place, f"expected {run.expected}, got {run.got}", field=self.rule.id)
            for example, run in self.runs
            if not run.passed
        ]

    @property
    def unreached(self) -> list[Problem]:
        """A branch whose US and SI forms differ must be reached in both."""
        if MADE_FROM in self.rule.entry:
            return []
        reached = {(example.units, branch) for example, run in self.runs for branch in run.branches}
        parts = {system: list(_branches(self.rule, system)) for system in SYSTEMS}
        found = []
        for system, other in (SYSTEMS, SYSTEMS[::-1]):
            for index, (name, place, content) in enumerate(parts[system]):
                shared = index < len(parts[other]) and parts[other][index].content == content
                if (system, index) not in reached and not (shared and (other, index) in reached):
                    message = f"no example reaches {name}{'' if shared else f' in {system} units'}. Add one."
                    found.append(Problem(place, message, field=self.rule.id))
        return list(dict.fromkeys(found))


def try_rule(book: Rulebook, rule: Rule) -> RuleTest:
    """A shipped rule's examples run without the outside packs, which may rightly change what they use."""
    return _try_shipped(rule.id) if book.packs[rule.pack].shipped else _try(book, rule)


@cache
def _try_shipped(name: str) -> RuleTest:
    return _try(load_rulebook(), load_rulebook().rules[name])


def _try(book: Rulebook, rule: Rule) -> RuleTest:
    return RuleTest(rule, [(example, run_example(book, rule, example)) for example in rule.examples])


class _Branch(NamedTuple):
    name: str
    place: Place
    content: object


def _branches(rule: Rule, system: System) -> Iterator[_Branch]:
    form: Form = rule.forms[system]
    if not form.branches and not rule.built_in:
        yield _Branch("this rule", rule.place, form)
    noun = "row" if "table" in rule.entry else "equation" if rule.equations else "case"
    for number, branch in enumerate(form.branches, 1):
        if isinstance(branch.value, BarSizes):
            for size, typed in zip(branch.value.sizes, rule.entry["sizes"].get(system, ()), strict=True):
                yield _Branch(f"size {typed}", rule.place_of("sizes", system, typed), (system, size))
        else:
            name = "this rule" if "value" in rule.entry else f"{noun} {number}"
            name = f"a value that {rule.bounds[number - 1]} moves" if rule.bounds else name
            yield _Branch(name, Place(rule.place.file, branch.line), (form.when, branch))
