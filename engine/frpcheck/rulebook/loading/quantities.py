"""Compiles the quantities that rule files declare."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from frpcheck.basics.dimensions import DIMENSIONS, FORMULA_UNITS, SYSTEMS, System
from frpcheck.basics.errors import Place, Problem, did_you_mean
from frpcheck.basics.vocabulary import Quantity
from frpcheck.language.parser import RESERVED_NAMES, parse
from frpcheck.language.syntax import FormulaError, Negate, Number
from frpcheck.language.typecheck import TypeChecker, kind_named
from frpcheck.rulebook.loading.files import RuleFile
from frpcheck.rulebook.loading.terms import compile_families

_DESIGN_KEYS = ("id", "case", "loads", "claimed")
_LARGEST = 1e18


def figure(text: Any, dimension: str, system: System) -> float:
    """A constant such as `12 in`, in base units."""
    node, sign = parse(str(text)), 1
    if isinstance(node, Negate):
        node, sign = node.operand, -1
    if type(node) is not Number:
        raise FormulaError(f"{text} is not a figure. Write a number and its unit, as in 12 in.")
    TypeChecker({}).require(node, kind_named(dimension), "the figure")
    size = FORMULA_UNITS[node.unit].figure_in(sign * node.value, system) if node.unit else sign * node.value
    if abs(size) > _LARGEST:
        raise FormulaError(f"{text} is too large a figure. Correct it.")
    return size


def compile_quantities(
    files: Sequence[RuleFile], products: Iterable[str], problems: list[Problem]
) -> dict[str, Quantity]:
    quantities: dict[str, Quantity] = {}
    families = compile_families(files)
    for file in files:
        for name, entry in file.tree.get("quantities", {}).items():
            place = file.place("quantities", name)
            if name == "product" and name not in quantities:
                entry = {**entry, "choices": [*entry["choices"], *products]}
            if "for" in entry:
                entry = {**entry, "for": [each for named in entry["for"] for each in families.get(named, [named])]}
            try:
                if name in quantities:
                    raise FormulaError(f"this is already declared at {quantities[name].place}. Remove one.")
                quantities[name] = _quantity(name, entry, place)
            except FormulaError as error:
                problems.append(Problem(place, str(error), field=name))
    types = quantities["type"].choices if "type" in quantities else ()
    for quantity in quantities.values():
        for unknown in sorted(set(quantity.member_types) - set(types))[:3]:
            message = f"{unknown} is not a member type.{did_you_mean(unknown, types)}"
            problems.append(Problem(quantity.place, message, field=quantity.name))
    return quantities


def _quantity(name: str, entry: Mapping[str, Any], place: Place) -> Quantity:
    if "dimension" not in entry:
        raise FormulaError(f"{entry['like']} is not a shipped quantity. Correct like, or give a dimension.")
    dimension = entry["dimension"]
    if name in RESERVED_NAMES or name in _DESIGN_KEYS:
        raise FormulaError("this name is a unit or a reserved word. Choose another.")
    if (dimension == "choice") != ("choices" in entry):
        raise FormulaError("choices goes with dimension: choice. Give both or neither.")
    if dimension not in DIMENSIONS and ("range" in entry or entry.get("load") or entry.get("per_strip")):
        raise FormulaError("only a number can have a range, be a load or be per strip. Remove that key.")
    if dimension == "bar_sizes" and entry.get("input"):
        raise FormulaError("a design cannot give a table of bar sizes. Remove input.")
    believable = {}
    for system in SYSTEMS if "range" in entry else ():
        least, greatest = (figure(limit, dimension, system) for limit in entry["range"])
        if least > greatest:
            raise FormulaError("a range runs from least to greatest. Swap its ends.")
        believable[system] = least, greatest
    return Quantity(
        name=name,
        label=entry.get("label", name),
        symbol=entry.get("symbol", name),
        dimension=dimension,
        place=place,
        help=entry.get("help", ""),
        choices=tuple(dict.fromkeys(entry.get("choices", ()))),
        is_input=entry.get("input", False),
        is_load=entry.get("load", False),
        is_property=entry.get("property", False),
        per_strip=entry.get("per_strip", False),
        per_strip_in=tuple(entry.get("per_strip_in", ())),
        per_case=entry.get("per_case", entry.get("load", False)),
        in_zones=entry.get("in_zones", False),
        member_types=tuple(entry.get("for", ())),
        believable=believable,
        typed_as=entry.get("typed_as", ""),
    )
