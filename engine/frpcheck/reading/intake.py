"""The files and options of a run, gathered into one draft."""

import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, NamedTuple

from frpcheck.basics.dimensions import SYSTEMS, System
from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.document import parse_design, read_document, why_not_a_field
from frpcheck.reading.draft import Cell, Draft, MemberDraft
from frpcheck.reading.files import FileSource, Upload, decode, fingerprint, load, refusal
from frpcheck.reading.force_tables import read_force_tables
from frpcheck.reading.forces import JoinedForces, join_forces
from frpcheck.reading.glossary import Glossary, read_mapping, shipped_glossary
from frpcheck.reading.schedule import read_schedule
from frpcheck.reading.sections import expand_sections
from frpcheck.reading.sheets import Sheet, read_delimited
from frpcheck.reading.system import choose_system
from frpcheck.reading.text import is_blank, key_of, listed, one_line, quoted
from frpcheck.reading.trees import Tree
from frpcheck.reading.values import as_text, parse_value

DesignSource = FileSource | Mapping[str, Any]

_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_LOOKS_LIKE_A_DOCUMENT = re.compile(r"\A\s*[{\[]|^(?:members|format|defaults) *:", re.M)


class Intake(NamedTuple):
    draft: Draft
    system: System
    glossary: Glossary
    forces: JoinedForces | None


def take_in(
    source: DesignSource,
    vocabulary: Vocabulary,
    forces: FileSource | None,
    settings: Mapping[str, str] | None,
    units: System | None,
    mapping: FileSource | None,
) -> Intake:
    """Faults that leave something to read are in the draft's problems. Others raise InputError."""
    if units not in (None, *SYSTEMS):
        raise refusal("--units", f"{quoted(units)} is not a system of units. Type US or SI.")
    mapping_file = None if mapping is None else load(mapping)
    glossary = read_mapping(mapping_file, vocabulary) if mapping_file else shipped_glossary()
    settings = settings or {}
    if isinstance(source, Mapping):
        draft = read_document(Tree("design", source), vocabulary, glossary)
    else:
        draft = _read_file(load(source), vocabulary, glossary, forces is not None, "type" in settings)
    _apply_settings(settings, draft, vocabulary, glossary)
    system = choose_system(draft, units, vocabulary)
    type_of = _type_reader(draft, vocabulary, glossary)
    expand_sections(draft, system, type_of)
    joined = None
    if forces is not None:
        try:
            joined = _read_forces(load(forces), draft, vocabulary, glossary, system, type_of)
        except InputError as error:
            draft.problems += error.problems
    if mapping_file:
        draft.sources.append(fingerprint(mapping_file, "mapping"))
    return Intake(draft, system, glossary, joined)


def _read_file(file: Upload, vocabulary: Vocabulary, glossary: Glossary, has_forces: bool, has_type: bool) -> Draft:
    notices: list[str] = []
    text = None if file.data.startswith(_WORKBOOK_MARKS) else decode(file, notices)
    suffix = file.name.lower().rpartition(".")[2]
    if text is not None and (
        suffix in ("yaml", "yml", "json") or (suffix not in ("csv", "tsv") and _LOOKS_LIKE_A_DOCUMENT.search(text))
    ):
        draft = read_document(parse_design(text, file.name, vocabulary), vocabulary, glossary)
    else:
        sheets = _sheets(file, text, glossary, notices, lambda names: names)
        draft = read_schedule(file.name, sheets, vocabulary, glossary, has_forces=has_forces, has_type=has_type)
    draft.sources.append(fingerprint(file, "design"))
    draft.notices[:0] = notices
    return draft


def _sheets(
    file: Upload, text: str | None, glossary: Glossary, notices: list[str], choose: Callable[[list[str]], list[str]]
) -> list[Sheet]:
    if text is not None:
        if re.match(r"\s*<(?:\?xml|!doctype|html|table)", text, re.I):
            raise refusal(file.name, "this is a web page or XML. Open it in a spreadsheet, and save it as XLSX or CSV.")
        return [read_delimited(text, file.name)]
    from frpcheck.reading.workbooks import read_tabs

    tabs = read_tabs(file)
    aside = [tab.name for tab in tabs if tab.hidden or key_of(tab.name) in glossary.sheets]
    if aside:
        notices.append(f"Hidden or ignored sheets, which were not read: {listed(aside, 40)}.")
    chosen = choose([tab.name for tab in tabs if tab.name not in aside])
    return [tab.read() for tab in tabs if tab.name in chosen]


def _read_forces(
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

    text = None if file.data.startswith(_WORKBOOK_MARKS) else decode(file, draft.notices)
    tables = read_force_tables(_sheets(file, text, glossary, draft.notices, choose), vocabulary, system, draft)
    if not tables:
        raise refusal(
            file.name,
            "no frame forces were found. Export Element Forces for beams, columns or frames, "
            "with the headings Beam, Column or Frame, Output Case, Station, P, V2 and M3.",
        )
    draft.sources.append(fingerprint(file, "forces"))
    return join_forces(tables, draft, vocabulary, glossary, type_of)


def _apply_settings(settings: Mapping[str, str], draft: Draft, vocabulary: Vocabulary, glossary: Glossary) -> None:
    place, in_file = Place("--set"), draft.locate_default
    draft.locate_default = lambda name: place if name in settings else in_file(name)
    for name, raw in settings.items():
        try:
            if name not in vocabulary.inputs:
                raise ValueError("use --units." if name == "units" else why_not_a_field(name, vocabulary, glossary))
            text = as_text(raw).strip()
            if is_blank(text):
                raise ValueError(f"this has no value. Type it as {name}=VALUE.")
        except ValueError as error:
            draft.problems.append(Problem(place, str(error), field=one_line(str(name))))
            continue
        replaced = ", in place of the design's default" if name in draft.defaults else ""
        own = sum(name in member.own.cells for member in draft.members)
        kept = f" It did not change the {own:,} with a value of their own." if own else ""
        draft.notices.append(f"{name} was set to {quoted(text)} for members that lack it{replaced}.{kept}")
        draft.defaults[name] = text


def _type_reader(draft: Draft, vocabulary: Vocabulary, glossary: Glossary) -> Callable[[MemberDraft], str | None]:
    @cache
    def read(cell: Cell | None) -> str | None:
        try:
            return str(parse_value(cell, vocabulary.quantities["type"], vocabulary, "US", None, glossary=glossary))
        except ValueError:
            return None

    return lambda member: read(member.own.cells.get("type", draft.defaults.get("type")))
