"""How much the outside packs of one run may hold, so that none can hang the engine or exhaust its memory.

Each limit is several times what the largest shipped pack needs. docs/language.md states them.
"""

import math
import re
from collections.abc import Iterator
from typing import Any

from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.basics.yamltree import line_of
from frpcheck.language.syntax import Call, walk
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.model import Rule

MAX_PACKS = 20
MAX_FOLDER_ENTRIES = 2_000
MAX_BYTES = 2_000_000
MAX_VALUES = 100_000
MAX_TEXT = 5_000
MAX_RULES = 1_500
MAX_QUANTITIES = 1_000
MAX_DIAGRAMS = 10
MAX_LOAD_KINDS = 6
MAX_RULES_OF_A_NODE = 40
MAX_CHAIN = 100
MAX_SPLIT = 16
MAX_WORK = 3_000_000
MAX_EXAMPLE_WORK = 20_000_000
MAX_PROBLEMS = 200
"""Loading stops looking for more past this."""

_SOLVER_ARGUMENTS = 5
_SOLVER_WORK = 1_000
"""A function of that many arguments is a solver, and counts as this many operators."""

_REPEATS = {re.compile(r"<(k|[kK]ind( label)?)>"): 15, re.compile(r"<(X|[eE]ffect( \w+)?|unit)>"): 8}
"""The most times that a placeholder has its template written out."""


class Allowance:
    """What is left for files not yet read. An alias or a template counts as everything that it stands for."""

    def __init__(self) -> None:
        self.bytes, self.characters, self.values = MAX_BYTES, MAX_BYTES, MAX_VALUES

    @property
    def spent(self) -> bool:
        return min(self.bytes, self.characters, self.values) < 0

    def take_file(self, name: str, size: int) -> None:
        self.bytes -= size
        if self.spent:
            raise InputError(Problem(Place(name), f"outside packs hold at most {MAX_BYTES:,} bytes. Load less."))

    def take_tree(self, name: str, tree: Any) -> None:
        pending = [(tree, 1, frozenset[int]())]
        while pending:
            value, line, repeats = pending.pop()
            repeats |= _repeats(value.get("id") if isinstance(value, dict) else value)
            self.values -= math.prod(repeats)
            if isinstance(value, dict):
                for key in value:
                    pending += [
                        (part, line_of(value, [key]) or line, repeats | _repeats(key)) for part in (key, value[key])
                    ]
            elif isinstance(value, list):
                pending += [(item, line_of(value, [index]) or line, repeats) for index, item in enumerate(value)]
            elif isinstance(value, str):
                self.characters -= len(value) * math.prod(repeats)
                if len(value) > MAX_TEXT:
                    raise InputError(Problem(Place(name, line), f"this is over {MAX_TEXT:,} characters. Shorten it."))
            if self.spent:
                message = f"outside packs hold at most {MAX_VALUES:,} values and {MAX_BYTES:,} characters. Load less."
                raise InputError(Problem(Place(name, line), message))


def _repeats(text: Any) -> frozenset[int]:
    has_any = isinstance(text, str) and "<" in text
    return frozenset(times for placeholder, times in _REPEATS.items() if has_any and placeholder.search(text))


def excesses(book: Rulebook) -> Iterator[Problem]:
    """What only the compiled rules show. The graph must be free of cycles."""
    outside = [rule for rule in book.rules.values() if not book.packs[rule.pack].shipped]
    if outside:
        yield from _long_chain(book, outside)
        yield from _many_cases(outside)
        yield from _much_work(book, outside)


def _long_chain(book: Rulebook, outside: list[Rule]) -> Iterator[Problem]:
    import networkx as nx  # which a run with the cached rules never loads

    chain = nx.dag_longest_path(book.graph)
    if len(chain) > MAX_CHAIN:
        links = set(chain)
        rule = next((rule for rule in outside if rule.node in links), outside[0])
        message = f"{chain[-1]} rests on a chain of more than {MAX_CHAIN} quantities. Merge some of the steps."
        yield Problem(rule.place, message, field=rule.id)


def _many_cases(outside: list[Rule]) -> Iterator[Problem]:
    most: dict[str, int] = {}
    for rule in (rule for rule in outside if rule.kind == "splits"):
        most[rule.target] = max(most.get(rule.target, 1), len(rule.forms["US"].branches))
        made = 1
        for cases in most.values():
            made *= cases
        if made > MAX_SPLIT:
            message = f"the splits together could make more than {MAX_SPLIT} load cases of one. Use fewer."
            yield Problem(rule.place, message, field=rule.id)
            return


def _much_work(book: Rulebook, outside: list[Rule]) -> Iterator[Problem]:
    """Every rule is evaluated once, and again for each other reading of anything upstream of it."""
    added = {rule.node for rule in outside}
    # The shipped rules are not counted, or a stored pack would be refused once they had grown.
    sizes = {rule: _work_of(rule) for rule in outside}
    of_node = {node: sum(sizes.get(rule, 0) for rule in book.rules_of[node]) for node in added}
    readings = {node: min(len(book.rules_of[node]) - 1, sum(r in sizes for r in book.rules_of[node])) for node in added}
    work = sum(
        of_node[node] * (1 + sum(readings.get(name, 0) for name in (node, *book.upstream(node)))) for node in added
    )
    if work > MAX_WORK:
        rule = max(outside, key=sizes.__getitem__)
        message = f"the outside packs take over {MAX_WORK:,} operations to try every reading. Simplify them."
        yield Problem(rule.place, message, field=rule.id)
    examples = {
        rule: len(rule.examples) * sum(of_node[name] for name in added & {rule.node, *book.upstream(rule.node)})
        for rule in outside
        if rule.examples
    }
    if sum(examples.values()) > MAX_EXAMPLE_WORK:
        rule = max(examples, key=examples.__getitem__)
        message = f"the outside packs' examples take over {MAX_EXAMPLE_WORK:,} operations. Keep fewer."
        yield Problem(rule.place, message, field=rule.id)


def _work_of(rule: Rule) -> int:
    return max(
        sum(
            _SOLVER_WORK if isinstance(node, Call) and len(node.arguments) >= _SOLVER_ARGUMENTS else 1
            for formula in form.formulas
            for node in walk(formula)
        )
        for form in rule.forms.values()
    )
