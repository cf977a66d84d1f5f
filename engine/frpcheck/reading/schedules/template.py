"""The workbook that `frpcheck init` writes, and its example rows when they come back."""

import io
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from frpcheck.basics.dimensions import DIMENSIONS, SYSTEMS, System
from frpcheck.basics.text import listed
from frpcheck.basics.vocabulary import Quantity, Vocabulary
from frpcheck.reading.designs.starters import (
    choices_of,
    described,
    is_from_a_model,
    starter_fields,
    unit_to_type,
    usual_fields,
)
from frpcheck.reading.draft import Draft, MemberDraft
from frpcheck.reading.tables.headings import Headings, Meaning
from frpcheck.reading.values.along import LISTS, ZONES, figure_keys, keys_of
from frpcheck.reading.values.cells import parse_value
from frpcheck.reading.values.glossary import shipped_glossary
from frpcheck.reading.values.numbers import NumberReader

Rows = Sequence[Mapping[str, str]]

_EXAMPLE = "example-"
_REFERENCE = "More fields"
_ROWS = 5000
_LONGEST_LIST, _LONGEST_TITLE, _LONGEST_PROMPT = 255, 32, 255
"""Excel's limits on data validation."""
_MARK = "Mark"
_MARK_PROMPT = "The member's name. A gray example row is not checked unless you change it, or it is all there is."
_BESIDES_FIELDS = {
    "case": "For several load cases, repeat the mark on further rows and name each case here.",
    "story": "Where marks repeat from story to story.",
    "claimed phi_M_n": "The submittal's own figure, to be audited. Any figure of the report may follow `claimed`.",
}
_ENTRY_PROMPTS = {
    "id": "The member, as it is named on its own sheet. Repeat it for each further row.",
    "force": "A point load with its unit, such as 8 kip or 35 kN. On a slab, per unit width. It needs `at`.",
    "line": "A line load with its unit, such as 0.4 kip/ft or 6 kN/m. On a slab, an area load.",
}


def starter_workbook(vocabulary: Vocabulary, types: Sequence[str], system: System) -> bytes:
    """A sheet for each type, with its usual columns and an example."""
    template = _Template(vocabulary, system)
    for kind in types:
        example = starter_fields(kind, system, vocabulary)
        template.add_members(kind, usual_fields(kind, vocabulary), [{**example, "id": _EXAMPLE + example["id"]}])
    return template.finish(types, with_loads=True)


def model_workbook(vocabulary: Vocabulary, members: Rows, system: System) -> bytes:
    """For members whose loads come from an analysis model."""
    template = _Template(vocabulary, system)
    types = list(dict.fromkeys(member["type"] for member in members))
    for kind in types:
        rows = [member for member in members if member["type"] == kind]
        given = (name for row in rows for name in row if name != "type")
        usual = [name for name in usual_fields(kind, vocabulary) if name in vocabulary.quantities]
        names = [*given, *(name for name in usual if not vocabulary.quantities[name].is_load)]
        template.add_members(kind, list(dict.fromkeys(names)), rows)
    return template.finish(types, with_loads=False)


class _Template:
    def __init__(self, vocabulary: Vocabulary, system: System) -> None:
        import xlsxwriter

        self.vocabulary, self.system, self.stream = vocabulary, system, io.BytesIO()
        self.book = xlsxwriter.Workbook(self.stream, {"in_memory": True})
        self.headings = Headings(vocabulary, shipped_glossary())
        self.heading = self.book.add_format({"bold": True, "bg_color": "#DDE5EE", "text_wrap": True, "valign": "top"})
        self.units = self.book.add_format({"italic": True, "bg_color": "#EEF2F6", "bottom": 1})
        self.text = self.book.add_format({"num_format": "@"})  # Or Excel would make a date of 1-2 and a number of 007.
        self.example = self.book.add_format({"italic": True, "font_color": "#6B7280"})

    def add_members(self, kind: str, names: Sequence[str], rows: Rows) -> None:
        sheet = self.book.add_worksheet(kind[:31])
        for column, name in enumerate(names):
            quantity = self.vocabulary.quantities.get(name)
            numeric = quantity if quantity and quantity.is_numeric else None
            width = min(max(11, *(len(row.get(name, "")) for row in rows)), 40) + 3
            sheet.set_column(column, column, width, None if numeric else self.text)
            sheet.write_string(0, column, self.plain(quantity) if quantity else _MARK, self.heading)
            sheet.write_string(1, column, self.unit(quantity, kind) if quantity else "", self.units)
            sheet.data_validation(2, column, _ROWS, column, _validation(quantity))
            for index, row in enumerate(rows, 2):
                style = self.example if row["id"].startswith(_EXAMPLE) else None
                if name in row and numeric:
                    # Per strip is per foot or per meter, as the row of units has it.
                    number = NumberReader(numeric, self.vocabulary, self.system, kind).measure(row[name])[0]
                    size = DIMENSIONS[numeric.dimension].shown[self.system].size
                    sheet.write_number(index, column, round(number / size, 9), style)
                elif name in row:
                    sheet.write_string(index, column, row[name], style)
        sheet.set_row(0, 48)
        sheet.freeze_panes(2, 1)

    def plain(self, quantity: Quantity) -> str:
        """Its label, with the name that messages and reports use."""
        heading = quantity.label if quantity.label.lower() == quantity.name else f"{quantity.label} ({quantity.name})"
        return (
            heading if self.headings.read(heading, True).meaning == Meaning("field", quantity.name) else quantity.name
        )

    def unit(self, quantity: Quantity, kind: str) -> str:
        return unit_to_type(quantity, kind, self.system, self.vocabulary)

    def finish(self, types: Sequence[str], *, with_loads: bool) -> bytes:
        fields = [each for each in self.vocabulary.inputs.values() if any(map(each.concerns, types))]
        for quantity in fields:
            if quantity.dimension in LISTS and (with_loads or quantity.dimension == ZONES):
                self.add_list(quantity)
        self.add_reference([each for each in fields if each.dimension not in LISTS and not is_from_a_model(each)])
        self.book.close()
        return self.stream.getvalue()

    def add_list(self, quantity: Quantity) -> None:
        sheet, figures = self.book.add_worksheet(quantity.name), figure_keys()
        keys = ["id", *(key for key in keys_of(quantity.dimension, self.vocabulary) if key != "part")]
        for column, key in enumerate(keys):
            # A slab's loads have other units than a beam's, so those go in the cell.
            is_distance = key in figures and figures[key].dimension == "distance"
            sheet.set_column(column, column, 16, None if is_distance else self.text)
            heading = f"{key} ({self.unit(figures[key], '')})" if is_distance else _MARK if key == "id" else key
            sheet.write_string(0, column, heading, self.heading)
            kinds = [kind.name for kind in self.vocabulary.load_kinds.values()] if key == "load" else []
            sheet.data_validation(1, column, _ROWS, column, _prompt(key, _ENTRY_PROMPTS.get(key, quantity.help), kinds))
        sheet.freeze_panes(1, 1)

    def add_reference(self, fields: Sequence[Quantity]) -> None:
        sheet = self.book.add_worksheet(_REFERENCE)
        sheet.write_string(0, 0, "To use a field, give it a column on the member's sheet, with its unit beneath.")
        sheet.write_row(1, 0, ["Heading", "Unit", "On a slab or wall", "For", "Meaning"], self.heading)
        for index, (heading, meaning) in enumerate(_BESIDES_FIELDS.items(), 2):
            sheet.write_row(index, 0, [heading, "", "", "all", meaning])
        for index, quantity in enumerate(sorted(fields, key=lambda each: each.is_load), 2 + len(_BESIDES_FIELDS)):
            per_strip = self.unit(quantity, self.vocabulary.strip_types[0]) * quantity.per_strip
            kinds = ", ".join(quantity.member_types) or "all"
            for column, text in enumerate(
                [quantity.name, self.unit(quantity, ""), per_strip, kinds, described(quantity)]
            ):
                sheet.write_string(index, column, text)
        for column, width in enumerate((26, 10, 17, 44, 120)):
            sheet.set_column(column, column, width)
        sheet.freeze_panes(2, 1)


def _validation(quantity: Quantity | None) -> dict[str, Any]:
    if quantity is None:
        return _prompt(_MARK, _MARK_PROMPT, ())
    return _prompt(quantity.label, f"{quantity.label}. {quantity.help}", choices_of(quantity))


def _prompt(title: str, message: str, choices: Sequence[str]) -> dict[str, Any]:
    prompt = {"validate": "any", "input_title": title[:_LONGEST_TITLE], "input_message": message[:_LONGEST_PROMPT]}
    if choices and len(",".join(choices)) <= _LONGEST_LIST:
        return {**prompt, "validate": "list", "source": list(choices)}
    return prompt


def set_examples_aside(draft: Draft, vocabulary: Vocabulary) -> None:
    """One that was changed may be a real member, and is kept."""
    examples = [member for member in draft.members if member.id.startswith(_EXAMPLE)]
    untouched = [member.id for member in examples if any(_is_untouched(member, vocabulary))]
    if untouched and len(untouched) < len(draft.members):
        draft.members = [member for member in draft.members if member.id not in untouched]
        draft.notices.append(f"The template's example rows were left out: {listed(untouched, 12)}.")
        examples = [member for member in examples if member.id not in untouched]
    if examples:
        names = listed([member.id for member in examples], 12)
        draft.notices.append(f"Checked as members, though they are the template's made-up examples: {names}.")


def _is_untouched(member: MemberDraft, vocabulary: Vocabulary) -> Iterator[bool]:
    """For each system of units."""
    cells, kind = member.own.cells, str(member.own.cells.get("type"))

    def agrees(name: str, text: str, system: System) -> bool:
        try:
            one, other = (
                parse_value(each, vocabulary.quantities[name], vocabulary, system, kind) for each in (cells[name], text)
            )
        except ValueError:
            return False
        return (
            math.isclose(one, other, rel_tol=1e-6)
            if isinstance(one, float) and isinstance(other, float)
            else one == other
        )

    for system in SYSTEMS if not member.cases and not member.claimed else ():
        example = {name: text for name, text in starter_fields(kind, system, vocabulary).items() if name != "id"}
        yield example.keys() == cells.keys() and all(agrees(name, text, system) for name, text in example.items())
