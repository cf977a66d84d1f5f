"""Schedules and force tables, from the file to its sheets. Imported only when a run has one."""

import re
from collections.abc import Callable

from frpcheck.basics.dimensions import System
from frpcheck.basics.text import listed
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.draft import Draft, MemberDraft
from frpcheck.reading.files.grids import Sheet, read_delimited
from frpcheck.reading.files.source import Upload, decode, fingerprint, refusal
from frpcheck.reading.forces.exports import read_force_tables
from frpcheck.reading.forces.join import JoinedForces, join_forces
from frpcheck.reading.text import key_of, signed_key
from frpcheck.reading.values.glossary import Glossary


def sheets_of(
    file: Upload, text: str | None, glossary: Glossary, notices: list[str], choose: Callable[[list[str]], list[str]]
) -> list[Sheet]:
    if text is not None:
        if re.match(r"\s*<(?:\?xml|!doctype|html|table)", text, re.I):
            raise refusal(file.name, "this is a web page or XML. Open it in a spreadsheet, and save it as XLSX or CSV.")
        return [read_delimited(text, file.name)]
    from frpcheck.reading.files.workbooks import read_tabs

    tabs = read_tabs(file)
    aside = [tab.name for tab in tabs if tab.hidden or signed_key(tab.name) in glossary.sheets]
    if aside:
        notices.append(f"Hidden or ignored sheets, which were not read: {listed(aside, 40)}.")
    chosen = choose([tab.name for tab in tabs if tab.name not in aside])
    return [tab.read() for tab in tabs if tab.name in chosen]


def read_forces(
    file: Upload,
    draft: Draft,
    vocabulary: Vocabulary,
    glossary: Glossary,
    system: System,
    type_of: Callable[[MemberDraft], str | None],
) -> JoinedForces:
    def choose(names: list[str]) -> list[str]:
        """A full export repeats the forces under other titles, such as Design Forces."""
        titled = [name for name in names if key_of(name).startswith("elementforces")]
        others = [name for name in names if name not in titled and "force" in name.lower()]
        if titled and others:
            draft.notices.append(f"Sheets of forces other than Element Forces, not read: {listed(others, 40)}.")
        return titled or names

    text = None if file.is_workbook else decode(file, draft.notices)
    tables = read_force_tables(sheets_of(file, text, glossary, draft.notices, choose), vocabulary, system, draft)
    if not tables:
        raise refusal(
            file.name,
            "no frame forces were found. Export Element Forces for beams, columns or frames, "
            "with the headings Beam, Column or Frame, Output Case, Station, P, V2 and M3.",
        )
    draft.sources.append(fingerprint(file, "forces"))
    return join_forces(tables, draft, vocabulary, glossary, type_of)
