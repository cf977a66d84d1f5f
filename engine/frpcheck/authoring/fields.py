"""The fields that a design may give, as the vocabulary declares them."""

from typing import NamedTuple

from frpcheck.basics.dimensions import DIMENSIONS, SYSTEMS
from frpcheck.basics.figures import format_figure
from frpcheck.basics.vocabulary import Quantity
from frpcheck.language.layout import as_text
from frpcheck.language.syntax import Node
from frpcheck.language.typeset import Typesetter
from frpcheck.rulebook.book import Rulebook

_TYPED_AS = {
    "flag": "yes or no",
    "text": "text",
    "date": "date",
    "callout": "bar callout",
    "count": "whole number",
    "number": "number",
}


class Field(NamedTuple):
    name: str
    group: str
    label: str
    help: str
    typed_as: str
    choices: tuple[str, ...]
    believable: str
    member_types: tuple[str, ...]
    absent: str
    """What is used when the design does not give it."""


def fields_of(book: Rulebook) -> list[Field]:
    fields = [_field(book, quantity) for quantity in book.vocabulary.inputs.values()]
    groups = ("Choices", "Bars", "Loads", "Materials", "Dimensions", "Other figures", "Yes or no")
    return sorted(fields, key=lambda field: (groups.index(field.group), field.name.lower(), field.name))


def _field(book: Rulebook, quantity: Quantity) -> Field:
    limits = [format_figure(limit, quantity.dimension, "US") for limit in quantity.believable.get("US", ())]
    return Field(
        name=quantity.name,
        group=_group(quantity),
        label=quantity.label,
        help=quantity.help,
        typed_as=_typed_as(quantity),
        choices=quantity.choices,
        believable=" to ".join(limits),
        member_types=quantity.member_types,
        absent=_absent(book, quantity),
    )


def _group(quantity: Quantity) -> str:
    if quantity.is_load:
        return "Loads"
    if quantity.is_property or quantity.dimension in ("stress", "concrete_stress", "unit_weight"):
        return "Materials"
    if quantity.dimension in ("length", "distance", "area"):
        return "Dimensions"
    return {"choice": "Choices", "callout": "Bars", "flag": "Yes or no"}.get(quantity.dimension, "Other figures")


def _typed_as(quantity: Quantity) -> str:
    if quantity.dimension in _TYPED_AS or not quantity.is_numeric:
        return _TYPED_AS.get(quantity.dimension, "")
    units = ", ".join(DIMENSIONS[quantity.dimension].shown[system].label for system in SYSTEMS)
    if quantity.per_strip_in and not quantity.per_strip:
        return f"{units}; per unit length in a {' or '.join(quantity.per_strip_in).replace('_', ' ')}"
    return f"{units}; per unit width in a strip" if quantity.per_strip else units


def _absent(book: Rulebook, quantity: Quantity) -> str:
    rules = book.rules_of.get(quantity.name, ())
    typesetter = Typesetter(book.vocabulary.quantities, "US")
    assumed = dict.fromkeys(
        as_text(typesetter.box(branch.value))
        for rule in rules
        if rule.is_default
        for branch in rule.forms["US"].branches
        if isinstance(branch.value, Node)
    )
    derived = "the product's" if quantity.is_property else "derived where it can be"
    parts = [derived] * any(not rule.is_default for rule in rules)
    return "; ".join([*parts, *([f"assumed: {' or '.join(assumed)}"] if assumed else [])])
