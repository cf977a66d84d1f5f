"""The syntax tree of a formula. Trees compare equal when the formulas are the same.

The nodes have no slots, with which the cached rules take twice as long to load.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field


class FormulaError(Exception):
    """A formula that cannot be read, or makes no sense. The message includes the remedy."""


@dataclass(frozen=True)
class Number:
    value: float
    text: str = field(compare=False)
    unit: str | None = None
    """A key of FORMULA_UNITS."""


@dataclass(frozen=True)
class Text:
    value: str


@dataclass(frozen=True)
class Flag:
    value: bool


@dataclass(frozen=True)
class NoBars:
    pass


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Negate:
    operand: "Node"


@dataclass(frozen=True)
class Arithmetic:
    operator: str
    left: "Node"
    right: "Node"


@dataclass(frozen=True)
class Power:
    base: "Node"
    exponent: float
    written: "Node" = field(compare=False)


@dataclass(frozen=True)
class Compare:
    operator: str
    left: "Node"
    right: "Node"


@dataclass(frozen=True)
class OneOf:
    subject: "Node"
    options: tuple[str, ...]


@dataclass(frozen=True)
class Not:
    operand: "Node"
    meaning: str = field(compare=False, default="")
    """The name of the condition that this stands for, if it was written by one."""


@dataclass(frozen=True)
class Logic:
    operator: str
    parts: tuple["Node", ...]
    meaning: str = field(compare=False, default="")


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple["Node", ...]
    """In the order of the function's parameters, however they were written."""
    sections: tuple[str, ...] = field(compare=False, default=())
    """The named sections that it was passed, which print in place of the parameters that they fill."""
    filled: frozenset[str] = field(compare=False, default=frozenset())
    meaning: str = field(compare=False, default="")


Node = Number | Text | Flag | NoBars | Name | Negate | Arithmetic | Power | Compare | OneOf | Not | Logic | Call
ALWAYS = Flag(True)


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Negate(operand) | Not(operand) | Power(operand) | OneOf(operand):
            return (operand,)
        case Arithmetic(_, left, right) | Compare(_, left, right):
            return left, right
        case Logic(_, parts) | Call(_, parts):
            return parts
    return ()


def walk(node: Node) -> Iterator[Node]:
    yield node
    for child in children(node):
        yield from walk(child)


def names_in(*nodes: Node) -> tuple[str, ...]:
    """The quantities whose values are read, in order of appearance. `given(x)` and `typed(x)` read none."""
    names: dict[str, None] = {}
    pending = list(reversed(nodes))
    while pending:
        node = pending.pop()
        if isinstance(node, Name):
            names[node.name] = None
        elif not (isinstance(node, Call) and node.function in ("given", "typed")):
            pending += reversed(children(node))
    return tuple(names)


def all_of(*conditions: Node) -> Node:
    parts = tuple(condition for condition in conditions if condition != ALWAYS)
    return Logic("and", parts) if len(parts) > 1 else next(iter(parts), ALWAYS)
