"""The columns of a schedule: what each holds, and which cannot be left unread."""

import json
import re
from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from frpcheck.basics.errors import Place, Problem, did_you_mean
from frpcheck.basics.text import listed
from frpcheck.reading.draft import Draft, Faulty
from frpcheck.reading.files.grids import SheetCell, cell_text, column_letters
from frpcheck.reading.tables.headings import Heading, Headings, Meaning, is_load_unit, is_size_unit
from frpcheck.reading.tables.layout import Table, texts
from frpcheck.reading.text import is_blank, is_undecided, key_of, quoted, tidy
from frpcheck.reading.values.callouts import is_a_callout
from frpcheck.reading.values.figures import Figure, read_figure
from frpcheck.reading.values.glossary import IGNORE
from frpcheck.reading.values.sections import SECTION, is_a_size, size_in_name
from frpcheck.reading.values.units import parse_unit

ID = Meaning("role", "id")
_IGNORED = Meaning("role", IGNORE)
_TYPE, _SECTION, _SIZE_NAME = Meaning("field", "type"), Meaning("role", SECTION), Meaning("role", SECTION, "name")
_CELLS_JUDGED = 200
_NOTHING = ("no", "n", "none", "0", "false")
_WITH_A_UNIT = re.compile(r"\d[ -]?([a-z][a-z/·-]+|k\b)", re.I)
_OWN_CASE = "each on a further row with the same id and a `case` of its own"
_MAP_IT = "or say what it is in a mapping file (--mapping), which can also ignore it"


class Column(NamedTuple):
    position: int
    meaning: Meaning
    unit: str


def meanings_in(row: Sequence[str], headings: Headings) -> list[Meaning]:
    found = (headings.read(text, True).meaning for text in row if text)
    return [meaning for meaning in found if meaning and meaning.kind != "computed"]


def is_header(row: Sequence[str], headings: Headings) -> bool:
    """More than a line of a title block that happens to say Name and Type."""
    meanings = meanings_in(row, headings)
    return ID in meanings and (len(set(meanings)) >= 4 or 2 * len(meanings) > max(sum(map(bool, row)), 2))


def read_columns(table: Table, headings: Headings, draft: Draft) -> list[Column]:
    """The columns to read. The others become notices or problems."""
    read = headings_of(table, headings)
    ids = [index for index, heading in enumerate(read) if heading.meaning == ID]
    chosen_id = min(ids, key=lambda index: headings.rank(read[index]), default=None)
    columns: dict[Meaning, Column] = {}
    unread: list[str] = []
    unknown: list[str] = []
    for index, heading in enumerate(read):
        meaning, typed = heading.meaning, table.headings[index]
        filled = (cell for cell in dict.fromkeys(table.columns[index]) if not is_blank(cell_text(cell)))
        cells = list(islice(filled, _CELLS_JUDGED))
        is_awaited = meaning and not cells and any(map(is_undecided, map(cell_text, table.columns[index])))
        if not cells and index != chosen_id and not is_awaited:
            unread += [quoted(typed)] if typed and meaning is None else []
            continue
        unit = table.unit_of(index, heading.unit, draft.problems, headings.glossary)
        fault = _fault(heading._replace(unit=unit), cells, read, headings)
        if not fault and meaning in columns and meaning != ID:
            other = quoted(table.headings[columns[meaning].position])
            fault = f"this and the column {other} both give {meaning.name}. Remove one, {_MAP_IT}."
        if fault:
            unknown += [typed] * (meaning is None)
            draft.problems.append(Problem(table.sheet.place(table.header, index), fault, field=typed or None))
        elif meaning is None or meaning == _IGNORED or (meaning == ID and index != chosen_id):
            unread.append(quoted(typed) if typed else f"column {column_letters(index)}")
            if meaning is None and (remarks := _loads_in_words(table, index)):
                draft.notices.append(
                    f"Remarks in {table.sheet.title} that give a load, which was not checked: {remarks}."
                )
            for name in _only_in_materials(heading, cells, read, headings) if meaning is None else ():
                said = listed([quoted(cell_text(cell)) for cell in cells], 8)
                draft.notices.append(f"Materials in {table.sheet.title} that were not read as {name}: {said}.")
        else:
            columns[meaning] = Column(index, meaning, unit)
    if len(unknown) > 1:
        draft.problems.append(Problem(Place(table.sheet.file), to_be_mapped(unknown, table)))
    if unread:
        draft.notices.append(f"Unread columns in {table.sheet.title}: {listed(unread, 60)}.")
    return list(columns.values())


def _only_in_materials(heading: Heading, cells: list[SheetCell], read: list[Heading], headings: Headings) -> list[str]:
    """The fields that a column of materials speaks of, and that have no column of their own."""
    given = {other.meaning.name for other in read if other.meaning}
    return [name for name in headings.facts_in_materials(heading, list(map(cell_text, cells))) if name not in given]


def _loads_in_words(table: Table, index: int) -> str:
    rows = {cell_text(cell): row for row, cell in zip(table.rows[::-1], table.columns[index][::-1], strict=True)}
    found = sorted((row, text) for text, row in rows.items() if any(map(is_load_unit, _WITH_A_UNIT.findall(text))))
    return listed([f"{quoted(text)} in row {row + 1}" for row, text in found], 8) if found else ""


def to_be_mapped(unknown: Sequence[str], table: Table) -> str:
    entries = ", ".join(f"{json.dumps(heading, ensure_ascii=False)}: FIELD" for heading in unknown[:60] if heading)
    return (
        f"To say what each is, write a mapping file of `headings: {{{entries}}}`, "
        f'or have one written to edit: frpcheck init mapping.yaml --mapping-for "{table.sheet.file}".'
    )


def headings_of(table: Table, headings: Headings) -> list[Heading]:
    """Each heading, with the group name above it where the two together mean something: Top over Bars."""
    words = "".join(headings.read(text, True).words for text in table.headings)
    cased = words not in (words.upper(), words.lower(), words.title())
    above = texts(table.sheet.rows[table.header - 1]) if table.header else []
    has_groups = sum(map(bool, above)) > 1 or not (above or [""])[0]
    read: list[Heading] = []
    group = ""
    for index, text in enumerate(table.headings):
        over = above[index] if has_groups and index < len(above) else ""
        group = over or group
        heading = headings.read(text or over, cased)
        if text and group and group != text and heading.meaning != ID:
            joined = _joined(group, text, cased, headings)
            if joined.meaning or key_of(group) in ("claimed", "submitted"):
                heading = joined
            elif heading.meaning is None or key_of(text) in headings.glossary.places:
                heading = _under(headings.read(group, cased), heading, headings)
        elif read and not text and not over and _is_a_load(read[-1], headings):
            heading = read[-1]._replace(meaning=None)  # A heading merged across stands in its first column only.
        read.append(heading)
    for index, heading in enumerate(read):
        # A building model's Type is the name of a size.
        if heading.meaning == _TYPE and _names_sizes(table.columns[index]):
            read[index] = heading._replace(
                meaning=_IGNORED if any(each.meaning == _SECTION for each in read) else _SIZE_NAME
            )
    return read


def _joined(group: str, text: str, cased: bool, headings: Headings) -> Heading:
    """The unit may stand with the group, as in Mu (kip-ft) over Left."""
    joined, above = headings.read(f"{group} {text}", cased), headings.read(group, cased)
    if joined.meaning or not above.unit or key_of(text) not in headings.glossary.moment_places:
        return joined
    return headings.read(f"{above.words} {text}", cased)._replace(unit=above.unit)


def _is_a_load(heading: Heading, headings: Headings) -> bool:
    return headings.is_load(heading.meaning) if heading.meaning else headings.looks_like_a_load(heading)


def _under(group: Heading, heading: Heading, headings: Headings) -> Heading:
    """Left under Mu is a load, though it does not look like one, and Span under Mu is no span."""
    is_open = heading.meaning is None
    if (group.meaning or is_open) and _is_a_load(group, headings):
        return Heading(None, heading.unit or group.unit, f"{group.words} {heading.words}")
    return heading._replace(unit=heading.unit or group.unit) if is_open else heading


def _names_sizes(cells: Sequence[SheetCell]) -> bool:
    names = [text for text in map(cell_text, set(cells)) if not is_blank(text)]
    return 2 * sum(is_a_size(size_in_name(name)) for name in names) > len(names)


def _fault(heading: Heading, cells: list[SheetCell], read: list[Heading], headings: Headings) -> str:
    meaning = heading.meaning
    if meaning is None and heading.words.lower().startswith("claimed"):
        known = [f"claimed {name}" for name, quantity in headings.quantities.items() if quantity.is_numeric]
        return f"the rules give no such figure.{did_you_mean(heading.words, known)} Correct the heading, {_MAP_IT}."
    if meaning is None:
        figures = [figure for figure in map(_figure, cells) if figure]
        if any(is_load_unit(figure.unit) for figure in figures) or (figures and headings.looks_like_a_load(heading)):
            loads = [name for name, quantity in headings.quantities.items() if quantity.is_load and quantity.is_input]
            if re.match(r"-m|m.*(?:-\)?$|neg)|neg.*m|hogging", heading.words.lower()):
                remedy = f"Head one column Mu-, or type hogging moments as negative, {_OWN_CASE}."
                return f"this column looks like a load. {remedy}"
            if not headings.glossary.moment_places.keys().isdisjoint(map(key_of, heading.words.split())):
                remedy = f"Give the greatest in one column, or give the loads with their `station`, {_OWN_CASE}."
                return f"this column looks like a load at one place along the member. {remedy}"
            hint = did_you_mean(heading.words, loads)
            return f"this column looks like a load, and would go unchecked.{hint} Rename it, {_MAP_IT}."
        words = [cell_text(cell) for cell in cells]
        is_size = any(is_size_unit(figure.unit) for figure in figures) or any(map(is_a_size, words))
        if any(map(is_a_callout, words)) or is_size or (figures and headings.looks_like_a_size(heading)):
            hint = did_you_mean(heading.words, [name for name, each in headings.quantities.items() if each.is_input])
            return f"this column holds bars or dimensions, and would go unread.{hint} Rename it, {_MAP_IT}."
        if headings.looks_like_a_property(heading) and not all(key_of(word) in _NOTHING for word in words):
            hint = did_you_mean(heading.words, [name for name, each in headings.quantities.items() if each.is_input])
            return f"this column bears on the checks, and would go unread.{hint} Rename it, {_MAP_IT}."
        for name in _only_in_materials(heading, cells, read, headings):
            if name in headings.glossary.assumed_material_facts:
                return f"these materials bear on the checks, and would go unread. Add a column {name}, {_MAP_IT}."
        return ""
    if meaning.kind == "computed":
        return (
            f"the rules work out {meaning.name}, so it cannot be given. "
            f"Head the column `claimed {meaning.name}` to have it audited, {_MAP_IT}."
        )
    if meaning.kind == "ambiguous":
        return f"this could be {meaning.name}. Type the heading just so, {_MAP_IT}."
    depth_known = any(other.meaning and other.meaning.name in ("h", "section") for other in read)
    if heading.words == "D" and not depth_known and "d" not in headings.glossary.own_headings:
        return "D could be the overall depth, the effective depth or a diameter. Head it h, d or diameter."
    is_numeric = meaning.kind in ("field", "claim") and headings.quantities[meaning.name].is_numeric
    if is_numeric and heading.unit and parse_unit(heading.unit) is None:
        return f"{quoted(heading.unit)} is not a known unit. Correct the heading, {_MAP_IT}."
    return ""


def _figure(cell: SheetCell) -> Figure | None:
    if isinstance(cell, Faulty):
        return Figure(0, "", 0)
    try:
        read = read_figure(tidy(cell_text(cell)))
    except ValueError:
        return None
    figure = read if isinstance(read, Figure) else read["."]
    return figure if not figure.unit or parse_unit(figure.unit) or re.match(r"[/,]", figure.unit) else None
