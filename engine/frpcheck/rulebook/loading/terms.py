"""Compiles the families, conditions and sections that rule files name."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from frpcheck.basics.errors import Place, Problem, did_you_mean
from frpcheck.basics.vocabulary import Quantity
from frpcheck.language.functions import FUNCTIONS
from frpcheck.language.parser import RESERVED_NAMES, parse
from frpcheck.language.syntax import Call, FormulaError, Logic, Node, Not
from frpcheck.language.terms import Terms
from frpcheck.language.typecheck import TypeChecker
from frpcheck.rulebook.loading.files import RuleFile
from frpcheck.rulebook.model import TermSource


def compile_families(files: Sequence[RuleFile]) -> dict[str, tuple[str, ...]]:
    """Apart from the other terms, since quantities use them too. A second declaration is refused by `compile_terms`."""
    return {name: tuple(choices) for _, name, choices in reversed(list(_entries(files, "families")))}


def compile_terms(files: Sequence[RuleFile], quantities: Mapping[str, Quantity], problems: list[Problem]) -> Terms:
    types, families = TypeChecker(quantities), Terms(compile_families(files))
    choices = {choice for quantity in quantities.values() for choice in quantity.choices}
    parameters = {parameter for function in FUNCTIONS.values() for parameter in function.parameters}
    declared = {name: quantity.place for name, quantity in quantities.items()}

    @contextmanager
    def declaring(name: str, place: Place) -> Iterator[None]:
        try:
            yield
            if name in RESERVED_NAMES:
                raise FormulaError("this name is a unit or a reserved word. Choose another.")
            if declared.setdefault(name, place) is not place:
                raise FormulaError(f"this is already declared at {declared[name]}. Remove one.")
        except FormulaError as error:
            problems.append(Problem(place, str(error), field=name))

    for place, name, members in _entries(files, "families"):
        with declaring(name, place):
            for unknown in (member for member in members if member not in choices):
                raise FormulaError(f"{unknown} is not a choice of any quantity.{did_you_mean(unknown, choices)}")
    conditions: dict[str, Node] = {}
    for place, name, text in _entries(files, "conditions"):
        with declaring(name, place):
            types.require(condition := parse(str(text), families), "flag", name)
            if isinstance(condition, Not | Logic | Call):
                condition = replace(condition, meaning=name)
            conditions.setdefault(name, condition)
    sections: dict[str, dict[str, Node]] = {}
    for place, name, entry in _entries(files, "sections"):
        with declaring(name, place):
            arguments = {parameter: parse(str(text)) for parameter, text in entry.items()}
            for parameter, argument in arguments.items():
                if parameter not in parameters:
                    raise FormulaError(f"no solver takes {parameter}.{did_you_mean(parameter, parameters)}")
                types.kind(argument)
            sections.setdefault(name, arguments)
    return replace(families, conditions=conditions, sections=sections)


def term_sources(files: Sequence[RuleFile], terms: Terms) -> dict[str, TermSource]:
    kinds = {"families": terms.families, "conditions": terms.conditions, "sections": terms.sections}
    users = [entry.get("for") for _, _, entry in _entries(files, "quantities")]
    elsewhere = set(re.findall(r"\w+", repr([users, [file.tree.get("diagrams") for file in files]])))
    return {
        name: TermSource(place, text, name in elsewhere)
        for key, compiled in kinds.items()
        for place, name, text in _entries(files, key)
        if name in compiled
    }


def _entries(files: Sequence[RuleFile], key: str) -> Iterator[tuple[Place, str, Any]]:
    for file in files:
        for name, entry in file.tree.get(key, {}).items():
            yield file.place(key, name), name, entry
