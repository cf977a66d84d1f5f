"""Whether two rules can apply to one member, decided from their conditions alone.

Choices, flags and each comparison are treated as free, so the answer errs towards "they can".
"""

from collections.abc import Hashable, Iterator, Mapping

from frpcheck.basics.dimensions import SYSTEMS
from frpcheck.basics.vocabulary import Quantity
from frpcheck.language.syntax import Compare, Flag, Logic, Name, Node, Not, OneOf, all_of
from frpcheck.rulebook.model import Form, Rule

_MOST_STEPS = 20_000
_ORDERINGS = {"<": "<", "<=": "<=", ">": ">", ">=": ">=", "==": "=", "!=": "<>"}
_MIRRORED = str.maketrans("<>", "><")


def condition_of(form: Form) -> Node:
    cases = tuple(branch.when for branch in form.branches)
    return all_of(form.when, Logic("or", cases)) if cases else form.when


def can_both_apply(first: Rule, second: Rule, quantities: Mapping[str, Quantity]) -> bool:
    conditions = {all_of(condition_of(first.forms[system]), condition_of(second.forms[system])) for system in SYSTEMS}
    return any(is_possible(condition, quantities) for condition in conditions)


def is_possible(condition: Node, quantities: Mapping[str, Quantity]) -> bool:
    pending: list[dict[Hashable, object]] = [{}]
    for _ in range(_MOST_STEPS):
        if not pending:
            return False
        assumed = pending.pop()
        open_questions: list[tuple[Hashable, Iterator[object]]] = []
        truth = _truth(condition, assumed, quantities, open_questions)
        if truth:
            return True
        if truth is None:
            key, answers = open_questions[0]
            pending += [{**assumed, key: answer} for answer in answers]
    return True


def _truth(
    node: Node,
    assumed: Mapping[Hashable, object],
    quantities: Mapping[str, Quantity],
    open_questions: list[tuple[Hashable, Iterator[object]]],
) -> bool | None:
    key: Hashable
    answers: tuple[object, ...]
    accepted: tuple[object, ...]
    match node:
        case Flag(value):
            return value
        case Not(operand):
            truth = _truth(operand, assumed, quantities, open_questions)
            return truth if truth is None else not truth
        case Logic(operator, parts):
            deciding, asked = operator == "or", len(open_questions)
            truths = [_truth(part, assumed, quantities, open_questions) for part in parts]
            if deciding in truths:
                del open_questions[asked:]
                return deciding
            return None if None in truths else not deciding
        case OneOf(Name(name), options) if quantities[name].choices:
            key, answers, accepted = name, quantities[name].choices, options
        case Compare(operator, left, right):
            in_order = repr(left) <= repr(right)
            key, answers = ((left, right) if in_order else (right, left)), ("<", "=", ">")
            accepted = tuple(_ORDERINGS[operator] if in_order else _ORDERINGS[operator].translate(_MIRRORED))
        case _:
            key, answers, accepted = node, (True, False), (True,)
    if key in assumed:
        return assumed[key] in accepted
    open_questions.append((key, iter(answers)))
    return None
