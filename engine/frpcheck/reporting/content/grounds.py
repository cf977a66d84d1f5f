"""Why a rule or one of its cases was taken, put as an engineer would write it in the margin."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from frpcheck.language.layout import Box, Operator, Row, Words, as_text
from frpcheck.language.syntax import Call, Compare, Name, Node, Number, OneOf, names_in
from frpcheck.language.typeset import Equation
from frpcheck.reporting.content.formulas import WithoutCalls
from frpcheck.reporting.plain import in_sentence
from frpcheck.reporting.wording import Wording
from frpcheck.results.model import Fact, Value

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_ABOUT_BARS = {
    "is_none": ("not provided", "provided"),
    "in_sizes": ("are among the", "are not among the"),
    "each_face": ("are at each face", "are not at each face"),
    "each_way": ("run each way", "run one way"),
}
"""Where the answer is yes, and where it is no."""


class Ground(NamedTuple):
    forms: list[Box]
    """In symbols and then, for a comparison, in figures."""
    names: tuple[str, ...]


class Grounds:
    def __init__(self, words: Wording, values: Mapping[str, Value]) -> None:
        self.words, self.values, self.quantities = words, values, words.result.quantities

    def of(self, facts: Iterable[Fact]) -> list[Ground]:
        return self._distinct(self._notable(facts))

    def _notable(self, facts: Iterable[Fact]) -> Iterator[Fact]:
        """A document's finding comes with the comparisons that decided it."""
        for fact in facts:
            if self._is_notable(fact.equation.formula):
                yield fact
                name = self._subject(fact.equation.formula)
                behind = self._notable(self.values[name].grounds()) if name else ()
                yield from (each for each in behind if not self._subject(each.equation.formula))

    def of_requirement(self, facts: Sequence[Fact], *, is_met: bool) -> list[Ground]:
        """Where it is met, the things that the member does not have go without saying."""
        present = [fact for fact in facts if fact.holds or not _asks_if_present(fact.equation.formula)]
        return self._distinct(present if is_met and present else facts)

    def _distinct(self, facts: Iterable[Fact]) -> list[Ground]:
        return list({as_text(ground.forms[0]): ground for ground in map(self._ground, facts)}.values())

    def _is_notable(self, fact: Node) -> bool:
        """A comparison of figures, a choice that the design made, or something that a document finds true."""
        name = self._subject(fact)
        if name is None:
            return isinstance(fact, Compare) and self._compares_figures(fact)
        if name not in self.values or name == "type":
            return False
        value = self.values[name]
        if value.source == "given":
            return name != "product"
        return value.value is True and not self.words.is_bookkeeping(value.rule)

    def _subject(self, fact: Node) -> str | None:
        """The choice or flag that it tests."""
        match fact:
            case Name(name) | OneOf(Name(name)) | Compare(_, Name(name)) if not self.quantities[name].is_numeric:
                return name
        return None

    def _compares_figures(self, fact: Compare) -> bool:
        """That a figure is there at all, or over zero, goes without saying."""
        if fact.right == Number(0, "0"):
            return False
        names = names_in(fact)
        return any(self.quantities[name].is_numeric and self.quantities[name].dimension != "count" for name in names)

    def _ground(self, fact: Fact) -> Ground:
        formula, name = fact.equation.formula, self._subject(fact.equation.formula)
        if name and name in self.values:
            label, value = in_sentence(self.words.label(name)), self.words.value(name, self.values[name].value)
            if self.quantities[name].dimension != "flag":
                return Ground([Words(f"{label} is {value}", name)], (name,))
            is_statement = self.values[name].value and not self.quantities[name].is_input
            return Ground([Words(label if is_statement else f"{label}: {value}", name)], (name,))
        if isinstance(formula, Compare):
            stated = formula if fact.holds else replace(formula, operator=_OPPOSITES[formula.operator])
            return Ground(forms_of(WithoutCalls(replace(fact.equation, formula=stated)).equation), names_in(formula))
        answer = Row((forms_of(fact.equation)[-1], Words(":"), Words(" yes" if fact.holds else " no")))
        if isinstance(formula, Call) and _asks_if_present(formula):
            verb = "is" if fact.holds else "is not"
            subject = Equation(formula.arguments[0], fact.equation.typesetter).symbolic
            answer = Row((subject, Operator(verb), Words("given" if formula.function == "given" else "present")))
            return Ground([answer], ())
        if isinstance(formula, Call) and formula.function in _ABOUT_BARS:
            bars, *others = (Equation(each, fact.equation.typesetter).symbolic for each in formula.arguments)
            phrase = _ABOUT_BARS[formula.function][not fact.holds]
            answer = Row((bars, Operator(phrase), *others))
        return Ground([answer], names_in(formula))


def _asks_if_present(formula: Node) -> bool:
    return isinstance(formula, Call) and formula.function in ("given", "applies", "known")


def forms_of(equation: Equation) -> list[Box]:
    """In symbols, and then in figures if that adds anything."""
    symbolic, substituted = equation.symbolic, equation.substituted
    return [symbolic, substituted] if substituted and as_text(substituted) != as_text(symbolic) else [symbolic]
