"""The simple facts that decide a condition, without the logic that joins them or the parts that did not matter."""

from collections.abc import Iterator

import numpy as np

from frpcheck.language.columns import at, gaps_at
from frpcheck.language.interpret import Scope, interpret
from frpcheck.language.syntax import Flag, Logic, Node, Not


def deciding_facts(condition: Node, row: Scope) -> Iterator[tuple[Node, bool]]:
    """Each with whether it holds. There are none for what is unknown."""
    match condition:
        case Flag():
            return
        case Not(operand):
            yield from deciding_facts(operand, row)
        case Logic(operator, parts):
            # One true part decides an `or`, and one false part an `and`. Otherwise it takes them all.
            deciding = next((part for part in parts if _truth(part, row) is (operator == "or")), None)
            for part in [deciding] if deciding else parts:
                yield from deciding_facts(part, row)
        case _:
            if (truth := _truth(condition, row)) is not None:
                yield condition, truth


def _truth(condition: Node, row: Scope) -> bool | None:
    with np.errstate(all="ignore"):
        data, gaps = interpret(condition, row)
    return None if gaps_at(gaps, 0) else bool(at(data, 0))
