"""What a run's tables seem to hold, before any of it is refused: for an import step, or a mapping file to edit."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice

import yaml

from frpcheck.basics.dimensions import System
from frpcheck.basics.errors import InputError
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.draft import Draft
from frpcheck.reading.files.grids import Sheet, cell_text
from frpcheck.reading.files.source import FileSource, decode, load
from frpcheck.reading.forces.analysis import Analysis, read_analysis
from frpcheck.reading.forces.case_kinds import SPARE, CaseKinds
from frpcheck.reading.forces.exports import COMPONENTS, columns_of
from frpcheck.reading.forces.join import case_of
from frpcheck.reading.route import is_document
from frpcheck.reading.schedules.columns import headings_of
from frpcheck.reading.schedules.finding import is_export, likeliest_table, schedule_tables
from frpcheck.reading.schedules.lists import list_table
from frpcheck.reading.tables.headings import Headings, Meaning
from frpcheck.reading.tables.layout import Table
from frpcheck.reading.tables.sheets import sheets_of
from frpcheck.reading.text import one_line
from frpcheck.reading.values.glossary import FACTORED, IGNORE, Glossary, case_kinds, read_mapping, shipped_glossary

_CELLS_SHOWN = 5


@dataclass(frozen=True, slots=True)
class SurveyedColumn:
    heading: str
    meaning: str
    """As a mapping file spells it, where one can. Empty if the column is unread."""
    unit: str
    cells: Sequence[str]


@dataclass(frozen=True, slots=True)
class SurveyedTable:
    file: str
    sheet: str
    role: str
    """`design` or `forces`."""
    rows: int
    columns: Sequence[SurveyedColumn]


@dataclass(slots=True)
class Survey:
    tables: list[SurveyedTable] = field(default_factory=list)
    cases: dict[str, str | None] = field(default_factory=dict)
    """The kind of each case of the forces. None where the user must say."""


def survey(
    source: FileSource | None,
    vocabulary: Vocabulary,
    *,
    forces: FileSource | None = None,
    units: System | None = None,
    mapping: FileSource | None = None,
    force_units: str | None = None,
) -> Survey:
    """Raises InputError only for a file that cannot be opened. A YAML or JSON design has no tables."""
    glossary = shipped_glossary() if mapping is None else read_mapping(load(mapping), vocabulary)
    found, headings = Survey(), Headings(vocabulary, glossary)
    if source is not None:
        file = load(source)
        text = None if file.is_workbook else decode(file, [])
        for sheet in () if text is not None and is_document(file, text) else sheets_of(file, text, glossary, []):
            found.tables += _of_a_schedule(sheet, headings, vocabulary)
    if forces is not None:
        file = load(forces)
        with suppress(InputError):  # Reading will say why.
            analysis = read_analysis(file, force_units, vocabulary, glossary, units or "US", Draft(file.name))
            found.tables += _of_forces(analysis, glossary)
            found.cases = _cases(analysis, CaseKinds(vocabulary, glossary, analysis.model))
    return found


def mapping_to_edit(found: Survey, vocabulary: Vocabulary) -> str:
    """Each unknown word is given a question mark, which reading refuses, so that none is passed over by accident."""

    def line(word: str, note: str) -> str:
        quoted = yaml.safe_dump(word, default_style='"', allow_unicode=True, width=10_000).strip()
        return f'  {quoted}: "?"{f"   # {note}" if note else ""}'

    unknown = {
        column.heading: column
        for table in found.tables
        for column in table.columns
        if table.role == "design" and column.heading and column.cells and not column.meaning
    }
    lines = [
        "# Replace each ?, then run: frpcheck check SCHEDULE --mapping THIS_FILE",
        "# A heading is a field, `claimed NAME`, id, case, story, section or ignore.",
        "headings:",
        *(line(heading, ", ".join(cell[:30] for cell in column.cells[:3])) for heading, column in unknown.items()),
        f"# A case is one of: {', '.join(case_kinds(vocabulary))}.",
        "cases:",
        *(line(name, "") for name, kind in found.cases.items() if kind is None),
    ]
    return "\n".join(lines) + "\n"


def _of_a_schedule(sheet: Sheet, headings: Headings, vocabulary: Vocabulary) -> Iterator[SurveyedTable]:
    scratch = Draft(sheet.file)
    if is_export(sheet):
        return
    if found := list_table(sheet, headings, vocabulary, scratch):
        if found.table.rows:
            yield _surveyed(found.table, "design", {index: (key, unit) for key, (index, unit) in found.columns.items()})
        return
    for table in list(schedule_tables(sheet, headings, scratch, has_forces=True)) or likeliest_table(sheet):
        read = {
            index: (_spelled(heading.meaning), table.unit_of(index, heading.unit, [], headings.glossary))
            for index, heading in enumerate(headings_of(table, headings))
        }
        if table.rows:
            yield _surveyed(table, "design", read)


def _of_forces(analysis: Analysis, glossary: Glossary) -> Iterator[SurveyedTable]:
    for each in analysis.tables:
        in_headings = columns_of(each.table.headings)[1]
        read = {
            index: (COMPONENTS.get(name, name), each.table.unit_of(index, in_headings.get(name, ""), [], glossary))
            for name, index in each.at.items()
        }
        yield _surveyed(each.table, "forces", read)


def _cases(analysis: Analysis, kinds: CaseKinds) -> dict[str, str | None]:
    cases: dict[str, str | None] = {}
    for table in analysis.tables:
        rows = {key: row for row, key in enumerate(zip(table.words["case"], table.words["case_type"], strict=True))}
        cases |= {case.name: case.kind for case in (case_of(table, row, kinds) for row in rows.values()) if case.name}
    spare = IGNORE if FACTORED in cases.values() else None
    return {name: spare if kind == SPARE else kind for name, kind in cases.items()}


def _surveyed(table: Table, role: str, read: dict[int, tuple[str, str]]) -> SurveyedTable:
    columns = [
        SurveyedColumn(heading, *read.get(index, ("", "")), list(islice(filled, _CELLS_SHOWN)))
        for index, heading in enumerate(table.headings)
        for filled in [filter(None, (one_line(cell_text(cell)) for cell in table.columns[index]))]
    ]
    return SurveyedTable(table.sheet.file, table.sheet.name, role, len(table.rows), columns)


def _spelled(meaning: Meaning | None) -> str:
    if meaning is None or meaning.kind in ("computed", "ambiguous"):
        return ""
    words = ["claimed" * (meaning.kind == "claim"), meaning.name, meaning.part, meaning.place]
    return " ".join(filter(None, words))
