"""The register of functions on bars and sections that formulas may call."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]


@dataclass(frozen=True, slots=True)
class WorkingTable:
    """A solver's working for one member. Cells are text, or numbers in base units."""

    columns: Sequence[tuple[str, str]]
    """Each column's heading and dimension."""
    rows: Sequence[Sequence[float | str]]


class MissingPartError(Exception):
    """A callout lacks the count or spacing that a function needs, so its field is reported as missing."""

    def __init__(self, field: str) -> None:
        self.field = field


class NoAnswerError(Exception):
    """A function has no answer for these bars. The message, a clause in lower case, goes into the report."""


@dataclass(frozen=True, slots=True)
class Function:
    name: str
    parameters: Mapping[str, str]
    """Each parameter's dimension, in order."""
    returns: str
    compute: Callable[..., Any]
    working: Callable[..., WorkingTable] | None = None


FUNCTIONS: dict[str, Function] = {}
_Compute = TypeVar("_Compute", bound=Callable[..., Any])
_Working = TypeVar("_Working", bound=Callable[..., WorkingTable])


def formula_function(returns: str, /, **parameters: str) -> Callable[[_Compute], _Compute]:
    """Lets formulas call the decorated function by its name.

    It is called by keyword, once for each distinct set of callouts, sizes and choices, which arrive as plain objects.
    Numbers and flags arrive as 1-D arrays of one length with nothing missing. NaN in the answer means there is none.
    """

    def register(compute: _Compute) -> _Compute:
        FUNCTIONS[compute.__name__] = Function(compute.__name__, parameters, returns, compute)
        return compute

    return register


def working_of(compute: Callable[..., Any]) -> Callable[[_Working], _Working]:
    """Registers how a solver shows its working. It gets the solver's arguments, as arrays of length 1."""

    def register(working: _Working) -> _Working:
        FUNCTIONS[compute.__name__] = replace(FUNCTIONS[compute.__name__], working=working)
        return working

    return register
