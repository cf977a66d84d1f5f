"""Files to start from: the made-up members, and a commented YAML design of them."""

from collections.abc import Iterator, Sequence
from typing import Any

from frpcheck.basics.dimensions import DIMENSIONS, SYSTEMS, System
from frpcheck.basics.vocabulary import Quantity, Vocabulary
from frpcheck.reading.files.trees import FORMAT, shipped_tree
from frpcheck.reading.values.along import FORMS

_COMMENT_COLUMN = 36


def starter_yaml(vocabulary: Vocabulary, types: Sequence[str], system: System, schema: str | None = None) -> str:
    lines = [f"# yaml-language-server: $schema={schema}"] if schema else []
    lines += [
        "# A made-up design to edit. Check it with: frpcheck check FILE",
        "# Type every figure with its unit. A field left out makes the checks that need it incomplete.",
        f"format: {FORMAT}",
        "project:",
        "  name: My project",
        "  permit:",
        "  designer:",
        _commented(f"units: {system}", "US or SI: selects the equations and the bar designations"),
        _commented("defaults:", "fields for every member that does not give its own"),
        "members:",
    ]
    for kind in types:
        example = starter_fields(kind, system, vocabulary)
        lines.append(f"  - id: {example.pop('id')}")
        for name, text in example.items():
            # Quoted, so that other YAML readers keep the bar size too.
            typed = f'"{text}"' if "#" in text else text
            lines.append(_commented(f"    {name}: {typed}", described(vocabulary.quantities[name])))
        moment = unit_to_type(vocabulary.quantities["M_u"], kind, system, vocabulary)
        lines += [
            "    # Several load cases, and the submittal's own figures to be audited:",
            f"    # loads: [{{case: gravity, M_u: 20 {moment}}}, {{case: uplift, M_u: -4 {moment}}}]",
            f"    # claimed: {{phi_M_n: 75 {moment}}}",
            f"    # Other fields of a {kind}:",
        ]
        for quantity in _others(example, kind, vocabulary):
            unit = unit_to_type(quantity, kind, system, vocabulary)
            form = f" {FORMS[quantity.dimension][system]}" if quantity.dimension in FORMS and kind == "beam" else ""
            lines.append(_commented(f"    # {quantity.name}:{form}", described(quantity, unit)))
    return "\n".join(lines) + "\n"


def _starters() -> Any:
    return shipped_tree("reading", "starters.yaml")


def usual_fields(kind: str, vocabulary: Vocabulary) -> list[str]:
    """A schedule's columns, in the order of a drawing: the mark, sizes and bars, loads, and materials."""
    example = [name for name in starter_fields(kind, "US", vocabulary) if name not in ("id", "type")]
    fields = [vocabulary.quantities[name] for name in dict.fromkeys([*example, *_starters()["usual"].get(kind, ())])]

    def rank(quantity: Quantity) -> int:
        if quantity.name in _starters()["shared"]:
            return 4
        return (
            2
            if quantity.is_load
            else {"length": 0, "callout": 1, "distance": 1, "lengths": 1}.get(quantity.dimension, 3)
        )

    return ["id", *(quantity.name for quantity in sorted(fields, key=rank))]


def is_from_a_model(quantity: Quantity) -> bool:
    """A table of forces fills it in, and nobody types it."""
    return quantity.name in _starters()["from_a_model"]


def starter_fields(kind: str, system: System, vocabulary: Vocabulary) -> dict[str, str]:
    data = _starters()
    own = data["starters"].get(kind, {})
    # A manual states the properties of its own bar.
    shared = {
        name: value
        for name, value in data["shared"].items()
        if "product" not in own or not vocabulary.quantities[name].is_property
    }
    fields = {"id": kind, "type": kind, **shared, **own}
    return {name: value[SYSTEMS.index(system)] if isinstance(value, list) else value for name, value in fields.items()}


def _others(example: dict[str, str], kind: str, vocabulary: Vocabulary) -> Iterator[Quantity]:
    """Loads last."""
    for quantity in sorted(vocabulary.inputs.values(), key=lambda quantity: quantity.is_load):
        if quantity.name not in example and quantity.concerns(kind) and not is_from_a_model(quantity):
            yield quantity


def unit_to_type(quantity: Quantity, kind: str, system: System, vocabulary: Vocabulary) -> str:
    if not quantity.is_numeric:
        return ""
    per_width = quantity.per_strip and kind in vocabulary.strip_types
    per_width |= kind in quantity.per_strip_in
    return DIMENSIONS[quantity.dimension].shown[system].label + ("/ft" if system == "US" else "/m") * per_width


def choices_of(quantity: Quantity) -> tuple[str, ...]:
    return ("yes", "no") if quantity.dimension == "flag" else quantity.choices


def described(quantity: Quantity, unit: str = "") -> str:
    choices = f": {', '.join(choices_of(quantity))}" if choices_of(quantity) else ""
    return " ".join(f"{quantity.label}{f' ({unit})' if unit else ''}{choices}. {quantity.help}".split())


def _commented(line: str, comment: str) -> str:
    return f"{line:<{_COMMENT_COLUMN}}  # {comment}"
