"""Whether a condition can hold for some member, decided from its wording alone.

Choices, flags and comparisons are free, except that comparisons of one thing with figures must agree with each other.
So the answer errs towards "it can".
"""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from itertools import pairwise

from frpcheck.basics.dimensions import FORMULA_UNITS
from frpcheck.basics.vocabulary import Quantity
from frpcheck.language.syntax import Compare, Flag, Logic, Name, Node, Not, Number, OneOf, walk

MOST_STEPS = 3_000_000
"""For all the questions put to one Possibilities: a few seconds."""

_SIGNS = {"<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1), "==": (0,), "!=": (-1, 1)}

_Test = tuple[int, frozenset[object]]
"""A question, by number, and the answers that make the test true."""
_Tree = bool | _Test | tuple[bool, list["_Tree"]]
"""A list of parts comes with the truth that decides it: True for `or`, False for `and`."""


class Possibilities:
    def __init__(self, quantities: Mapping[str, Quantity]) -> None:
        self.quantities, self.steps_left = quantities, MOST_STEPS

    @property
    def exhausted(self) -> bool:
        return self.steps_left <= 0

    def can_hold(self, condition: Node) -> bool:
        if self.exhausted:
            return True
        questions = _Questions(condition, self.quantities)
        pending = [questions.tree(condition, True)]
        self.steps_left -= 10 * questions.parts
        while pending and not self.exhausted:
            tree = pending.pop()
            if tree is True:
                return True
            if tree is not False:
                question = _first_question(tree)
                pending += [self._answered(tree, question, answer) for answer in questions.answers[question]]
        return bool(pending)

    def _answered(self, tree: _Tree, question: int, answer: object) -> _Tree:
        self.steps_left -= 1
        if isinstance(tree, bool):
            return tree
        head, rest = tree
        if isinstance(rest, list):
            return _joined(bool(head), [self._answered(part, question, answer) for part in rest])
        return answer in rest if head == question else tree


class _Questions:
    """Turns a condition into tests on numbered questions, each with a short list of possible answers."""

    def __init__(self, condition: Node, quantities: Mapping[str, Quantity]) -> None:
        self.quantities, self.parts = quantities, 0
        self.numbers: dict[Hashable, int] = {}
        self.answers: list[Sequence[object]] = []
        self.limits: dict[Node, set[float]] = defaultdict(set)
        for node in walk(condition):
            self.parts += 1
            if isinstance(node, Compare):
                for subject, limit in ((node.left, node.right), (node.right, node.left)):
                    if isinstance(limit, Number):
                        self.limits[subject].add(_size(limit))

    def tree(self, node: Node, wanted: bool) -> _Tree:
        match node:
            case Flag(value):
                return value == wanted
            case Not(operand):
                return self.tree(operand, not wanted)
            case Logic(operator, parts):
                return _joined((operator == "or") == wanted, [self.tree(part, wanted) for part in parts])
        key, answers, accepted = self._question(node)
        if key not in self.numbers:
            self.numbers[key] = len(self.answers)
            self.answers.append(answers)
        return self.numbers[key], frozenset(accepted) if wanted else frozenset(answers).difference(accepted)

    def _question(self, node: Node) -> tuple[Hashable, Sequence[object], Sequence[object]]:
        match node:
            case OneOf(Name(name), options) if self.quantities[name].choices:
                return name, self.quantities[name].choices, options
            case Compare(operator, subject, Number() as limit):
                return self._against_figure(subject, _size(limit), _SIGNS[operator])
            case Compare(operator, Number() as limit, subject):
                return self._against_figure(subject, _size(limit), [-sign for sign in _SIGNS[operator]])
            case Compare(operator, left, right) if (right, left) in self.numbers:
                return (right, left), (-1, 0, 1), [-sign for sign in _SIGNS[operator]]
            case Compare(operator, left, right):
                return (left, right), (-1, 0, 1), _SIGNS[operator]
        return node, (True, False), (True,)

    def _against_figure(
        self, subject: Node, limit: float, signs: Sequence[int]
    ) -> tuple[Hashable, Sequence[object], Sequence[object]]:
        limits = sorted(self.limits[subject])
        samples = [float("-inf"), *limits, *(low / 2 + high / 2 for low, high in pairwise(limits)), float("inf")]
        self.parts += len(limits)
        return (subject,), samples, [sample for sample in samples if (sample > limit) - (sample < limit) in signs]


def _size(figure: Number) -> float:
    """Rounded, so that 1 ft and 304.8 mm are one limit."""
    return float(f"{figure.value * (FORMULA_UNITS[figure.unit].size_in('US') if figure.unit else 1):.9g}")


def _joined(deciding: bool, parts: list[_Tree]) -> _Tree:
    if any(part is deciding for part in parts):
        return deciding
    parts = [part for part in parts if not isinstance(part, bool)]
    return (deciding, parts) if len(parts) > 1 else parts[0] if parts else not deciding


def _first_question(tree: _Tree) -> int:
    assert not isinstance(tree, bool)
    head, rest = tree
    return _first_question(rest[0]) if isinstance(rest, list) else head
