"""Load combinations: an equation as a code prints it, and the cases that it stands for.

A case is held as its name, such as `1.2D - 1.0W + 0.5S`, from which its factors are read back.
"""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from frpcheck.basics.errors import did_you_mean
from frpcheck.basics.vocabulary import LoadKind

MOST_TERMS = 8
_LOAD = re.compile(r"\s*(\d*\.?\d+)?\s*([A-Za-z]+)\s*")
_CHOICE = re.compile(r"\s*(\d*\.?\d+)?\s*\((.*)\)\s*")


class Load(NamedTuple):
    kind: str
    factor: str
    """As printed, so that 1.0 stays 1.0 in the name of a case."""


@dataclass(frozen=True, slots=True)
class LoadEquation:
    number: str
    text: str
    terms: tuple[tuple[Load, ...], ...]
    """Each term is its alternatives."""
    primary: tuple[str, ...] = ()
    """The equation is needed only with one of these loads, if it names any."""


def parse_equation(number: str, text: str, primary: Collection[str], kinds: Mapping[str, LoadKind]) -> LoadEquation:
    """Raises ValueError with a message that holds the remedy."""
    terms = tuple(tuple(_alternatives(term)) for term in text.split("+"))
    named = [load.kind for term in terms for load in term]
    for kind in (*named, *primary):
        if kind not in kinds:
            raise ValueError(
                f"{kind} is not a kind of load.{did_you_mean(kind, kinds) or ' Declare it in load_kinds.'}"
            )
    if len(set(named)) < len(named) or len(terms) > MOST_TERMS:
        raise ValueError(f"an equation names each load once, in at most {MOST_TERMS} terms. Make it two equations.")
    if not set(primary) <= set(named):
        raise ValueError("a primary load is not in the equation. Correct one or the other.")
    return LoadEquation(number, text, terms, tuple(primary))


def _alternatives(term: str) -> Iterator[Load]:
    choice = _CHOICE.fullmatch(term)
    for option in re.split(r"\bor\b", choice[2]) if choice else [term]:
        load = _LOAD.fullmatch(option)
        if not load or (choice and choice[1] and load[1]):
            raise ValueError(f"{term.strip()!r} cannot be read. Write terms such as 1.6 L or 0.5 (Lr or S or R).")
        yield Load(load[2], load[1] or (choice and choice[1]) or "1.0")


def cases_of(
    equation: LoadEquation, kinds: Mapping[str, LoadKind], acting: Collection[str], may_relieve: bool
) -> Iterator[str]:
    """Each alternative and direction of the loads that act. With `may_relieve`, variable loads are left out too."""
    choices: list[list[tuple[str, Load] | None]] = []
    for term in equation.terms:
        loads = [load for load in term if load.kind in acting]
        signed = [(sign, load) for load in loads for sign in ("+-" if kinds[load.kind].both_ways else "+")]
        is_optional = may_relieve and all(kinds[load.kind].is_variable for load in loads)
        choices.append([*signed, None] if is_optional or not signed else [*signed])
    for chosen in product(*choices):
        present = [each for each in chosen if each]
        if present and (not equation.primary or any(load.kind in equation.primary for _, load in present)):
            yield " ".join(f"{sign} {load.factor}{load.kind}" for sign, load in present).removeprefix("+ ")


@lru_cache(maxsize=4096)
def factors_in(case: str) -> Mapping[str, float]:
    """By kind. A load with no figure before it, as in `D + L`, has a factor of one."""
    terms = re.findall(r"(-?)\s*(\d*\.?\d+)?\s*([A-Za-z]+)", case)
    return {kind: float(sign + (factor or "1")) for sign, factor, kind in terms}
