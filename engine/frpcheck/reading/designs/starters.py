"""Files to start from: a commented YAML design, or a workbook with a sheet for each type of member."""

import io
from collections.abc import Iterator, Sequence
from typing import Any

from frpcheck.basics.data import data_folder
from frpcheck.basics.dimensions import DIMENSIONS, SYSTEMS, System
from frpcheck.basics.vocabulary import Quantity, Vocabulary
from frpcheck.reading.files.trees import FORMAT, parse_tree
from frpcheck.reading.values.along import FORMS, LISTS, figure_keys, keys_of
from frpcheck.reading.values.numbers import NumberReader

_COMMENT_COLUMN = 36
_TEMPLATE_ROWS = 5000
_LONGEST_LIST, _LONGEST_TITLE, _LONGEST_PROMPT = 255, 32, 255
"""Excel's limits on data validation."""
_ROLE_PROMPTS = {
    "id": "The member's name. Type over the example, or delete its row.",
    "case": "For several load cases, repeat the id on further rows and name each case here.",
}
_ENTRY_PROMPTS = {
    "id": "The member, as it is named on its own sheet. Repeat it for each further row.",
    "force": "A point load with its unit, such as 8 kip or 35 kN. On a slab, per unit width. It needs `at`.",
    "line": "A line load with its unit, such as 0.4 kip/ft or 6 kN/m. On a slab, an area load.",
}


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
            lines.append(_commented(f"    {name}: {typed}", _described(vocabulary.quantities[name])))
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
            lines.append(_commented(f"    # {quantity.name}:{form}", _described(quantity, unit)))
    return "\n".join(lines) + "\n"


def starter_workbook(vocabulary: Vocabulary, types: Sequence[str], system: System) -> bytes:
    import xlsxwriter

    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        for kind in types:
            _add_sheet(book, kind, system, vocabulary)
        for quantity in vocabulary.inputs.values():
            if quantity.dimension in LISTS and any(map(quantity.concerns, types)):
                _add_list(book, quantity, system, vocabulary)
    return stream.getvalue()


def _add_sheet(book: Any, kind: str, system: System, vocabulary: Vocabulary) -> None:
    sheet, example = book.add_worksheet(kind[:31]), starter_fields(kind, system, vocabulary)
    heading = book.add_format({"bold": True, "bg_color": "#DDE5EE"})
    units = book.add_format({"italic": True, "bg_color": "#EEF2F6", "bottom": 1})
    as_text = book.add_format({"num_format": "@"})  # Or Excel would make a date of 1-2 and a number of 007.
    others = [each.name for each in _others(example, kind, vocabulary) if each.dimension not in LISTS]
    names = list(dict.fromkeys([*_ROLE_PROMPTS, *example, *others]))
    for column, name in enumerate(names):
        quantity = vocabulary.quantities.get(name)
        is_numeric = quantity is not None and quantity.is_numeric
        width = max(len(name), len(example.get(name, "")), 9) + 3
        sheet.set_column(column, column, width, None if is_numeric else as_text)
        sheet.write_string(0, column, name, heading)
        sheet.write_string(1, column, unit_to_type(quantity, kind, system, vocabulary) if quantity else "", units)
        sheet.data_validation(2, column, _TEMPLATE_ROWS, column, _validation(name, quantity))
        if name in example and quantity and is_numeric:
            # Per strip is per foot or per meter, as the row of units has it.
            number = NumberReader(quantity, vocabulary, system, kind).read(example[name])
            sheet.write_number(2, column, round(number / DIMENSIONS[quantity.dimension].shown[system].size, 9))
        elif name in example:
            sheet.write_string(2, column, f"example-{example[name]}" if name == "id" else example[name], as_text)
    sheet.freeze_panes(2, 1)


def _add_list(book: Any, quantity: Quantity, system: System, vocabulary: Vocabulary) -> None:
    sheet, figures = book.add_worksheet(quantity.name), figure_keys()
    keys = ["id", *(key for key in keys_of(quantity.dimension, vocabulary) if key != "part")]
    for column, key in enumerate(keys):
        # A slab's loads have other units than a beam's, so those go in the cell.
        is_distance = key in figures and figures[key].dimension == "distance"
        sheet.set_column(column, column, 16, None if is_distance else book.add_format({"num_format": "@"}))
        heading = f"{key} ({DIMENSIONS['distance'].shown[system].label})" if is_distance else key
        sheet.write_string(0, column, heading, book.add_format({"bold": True, "bg_color": "#DDE5EE"}))
        prompt = _ENTRY_PROMPTS.get(key, quantity.help)[:_LONGEST_PROMPT]
        validation: dict[str, Any] = {"validate": "any", "input_title": key, "input_message": prompt}
        if key == "load":
            validation |= {"validate": "list", "source": [kind.name for kind in vocabulary.load_kinds.values()]}
        sheet.data_validation(1, column, _TEMPLATE_ROWS, column, validation)
    sheet.freeze_panes(1, 1)


def _validation(name: str, quantity: Quantity | None) -> dict[str, Any]:
    title, prompt = (quantity.label, f"{quantity.label}. {quantity.help}") if quantity else (name, _ROLE_PROMPTS[name])
    validation = {"validate": "any", "input_title": title[:_LONGEST_TITLE], "input_message": prompt[:_LONGEST_PROMPT]}
    choices = _choices(quantity) if quantity else ()
    if choices and len(",".join(choices)) <= _LONGEST_LIST:
        return {**validation, "validate": "list", "source": list(choices)}
    return validation


def starter_fields(kind: str, system: System, vocabulary: Vocabulary) -> dict[str, str]:
    path = data_folder("rules") / "reading" / "starters.yaml"
    data = parse_tree(path.read_text(encoding="utf-8"), str(path)).root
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
        if quantity.name not in example and quantity.concerns(kind):
            yield quantity


def unit_to_type(quantity: Quantity, kind: str, system: System, vocabulary: Vocabulary) -> str:
    if not quantity.is_numeric:
        return ""
    per_width = quantity.per_strip and kind in vocabulary.strip_types
    return DIMENSIONS[quantity.dimension].shown[system].label + ("/ft" if system == "US" else "/m") * per_width


def _choices(quantity: Quantity) -> tuple[str, ...]:
    return ("yes", "no") if quantity.dimension == "flag" else quantity.choices


def _described(quantity: Quantity, unit: str = "") -> str:
    choices = f": {', '.join(_choices(quantity))}" if _choices(quantity) else ""
    return " ".join(f"{quantity.label}{f' ({unit})' if unit else ''}{choices}. {quantity.help}".split())


def _commented(line: str, comment: str) -> str:
    return f"{line:<{_COMMENT_COLUMN}}  # {comment}"
