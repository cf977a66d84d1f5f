"""An analysis program's export, read whole: which of its tables hold forces, and what the others define."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from frpcheck.basics.dimensions import System
from frpcheck.basics.text import listed
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.draft import Draft
from frpcheck.reading.files.grids import Sheet
from frpcheck.reading.files.source import Upload, decode, fingerprint, refusal
from frpcheck.reading.forces.definitions import Definitions, program_units, read_definitions
from frpcheck.reading.forces.envelopes import FLEXURE, SHEAR, read_envelopes
from frpcheck.reading.forces.exports import ForceTable, TableReader, is_force_header
from frpcheck.reading.forces.parts import Part, parts_of, units_by_dimension
from frpcheck.reading.tables.sheets import sheets_of
from frpcheck.reading.text import key_of
from frpcheck.reading.values.glossary import Glossary

_NO_FRAMES = (
    r"^(assembled|element)?joint|^element(forces|stresses|strains|deformations).*(link|area|shell|tendon)|^hinge"
    r"|^(area|link)(assign|object|force|load)|^objectsandelements|^modal|^storyforces|^sectioncut|^basereactions"
)
"""Titles of tables that may have a frame's headings, or many rows, and hold no frame's forces."""


class Analysis(NamedTuple):
    tables: list[ForceTable]
    model: Definitions
    system: System
    """That of the units in which its forces are given."""


def read_analysis(
    file: Upload, force_units: str | None, vocabulary: Vocabulary, glossary: Glossary, system: System, draft: Draft
) -> Analysis:
    """Faults in its cells, and what was not read, are added to the draft."""
    unread: list[str] = []

    def choose(names: list[str]) -> list[str]:
        keys = {name: key_of(name) for name in names}
        skipped = [name for name, key in keys.items() if re.search(_NO_FRAMES, key)]
        unread.extend(name for name in skipped if "force" in keys[name])
        return [name for name in names if name not in skipped]

    text = None if file.is_workbook else decode(file, draft.notices)
    parts = list(parts_of(sheets_of(file, text, glossary, draft.notices, choose, holds_forces)))
    units = units_by_dimension(program_units(parts) or force_units or glossary.force_units)
    reader = TableReader(vocabulary, glossary, system, units, draft.problems)
    tables = list(read_envelopes(parts, reader, draft.notices))
    for part in parts:
        if (header := _force_header(part)) is not None:
            tables += reader.tables_in(part, header)
        elif part.is_about("force|envelope|env(aci|$)") and not (tables and part.is_about(f"{FLEXURE}|{SHEAR}")):
            unread.append(part.title)
    if unread:
        draft.notices.append(f"Tables that are not frame forces, and were not read: {listed(unread, 40)}.")
    if not tables:
        raise refusal(
            file.name,
            "no frame forces were found. Export Element Forces for beams, columns or frames, "
            "with the headings Beam, Column or Frame, Output Case, Station, P, V2 and M3.",
        )
    draft.sources.append(fingerprint(file, "forces"))
    return Analysis(tables, read_definitions(parts, units, system), "SI" if reader.systems == {"SI"} else "US")


def holds_forces(sheet: Sheet) -> bool:
    parts: Sequence[Part] = list(parts_of([sheet]))
    return any(_force_header(part) is not None or part.is_about(f"{FLEXURE}|{SHEAR}") for part in parts)


def _force_header(part: Part) -> int | None:
    return None if part.is_about(_NO_FRAMES) else part.header(is_force_header)
