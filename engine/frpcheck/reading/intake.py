"""The files and options of a run, gathered into one draft."""

import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import TYPE_CHECKING, Any, NamedTuple

from frpcheck.basics.dimensions import SYSTEMS, System
from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.columns.system import choose_system
from frpcheck.reading.designs.design_file import parse_design, read_document, why_not_a_field
from frpcheck.reading.draft import Cell, Draft, Listed, MemberDraft
from frpcheck.reading.files.source import FileSource, Upload, decode, fingerprint, load, refusal
from frpcheck.reading.files.trees import Tree
from frpcheck.reading.text import is_blank, one_line, quoted
from frpcheck.reading.values.cells import as_cell, parse_value
from frpcheck.reading.values.glossary import Glossary, read_mapping, shipped_glossary
from frpcheck.reading.values.sections import expand_sections

if TYPE_CHECKING:
    from frpcheck.reading.forces.join import JoinedForces

DesignSource = FileSource | Mapping[str, Any]

_LOOKS_LIKE_A_DOCUMENT = re.compile(r"\A\s*[{\[]|^(?:members|format|defaults) *:", re.M)


class Intake(NamedTuple):
    draft: Draft
    system: System
    glossary: Glossary
    forces: "JoinedForces | None"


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
        from frpcheck.reading.tabular import read_forces

        try:
            joined = read_forces(load(forces), draft, vocabulary, glossary, system, type_of)
        except InputError as error:
            draft.problems += error.problems
    if mapping_file:
        draft.sources.append(fingerprint(mapping_file, "mapping"))
    return Intake(draft, system, glossary, joined)


def _read_file(file: Upload, vocabulary: Vocabulary, glossary: Glossary, has_forces: bool, has_type: bool) -> Draft:
    notices: list[str] = []
    text = None if file.is_workbook else decode(file, notices)
    suffix = file.name.lower().rpartition(".")[2]
    if text is not None and (
        suffix in ("yaml", "yml", "json") or (suffix not in ("csv", "tsv") and _LOOKS_LIKE_A_DOCUMENT.search(text))
    ):
        draft = read_document(parse_design(text, file.name, vocabulary), vocabulary, glossary)
    else:
        from frpcheck.reading.schedules.rows import read_schedule
        from frpcheck.reading.tabular import sheets_of

        sheets = sheets_of(file, text, glossary, notices, lambda names: names)
        draft = read_schedule(file.name, sheets, vocabulary, glossary, has_forces=has_forces, has_type=has_type)
    draft.sources.append(fingerprint(file, "design"))
    draft.notices[:0] = notices
    return draft


def _apply_settings(settings: Mapping[str, str], draft: Draft, vocabulary: Vocabulary, glossary: Glossary) -> None:
    place, in_file = Place("--set"), draft.locate_default
    draft.locate_default = lambda name: place if name in settings else in_file(name)
    for name, raw in settings.items():
        try:
            if name not in vocabulary.inputs:
                raise ValueError("use --units." if name == "units" else why_not_a_field(name, vocabulary, glossary))
            text = as_cell(raw, vocabulary.quantities[name])
            if is_blank(text):
                raise ValueError(f"this has no value. Type it as {name}=VALUE.")
        except ValueError as error:
            draft.problems.append(Problem(place, str(error), field=one_line(str(name))))
            continue
        replaced = ", in place of the design's default" if name in draft.defaults else ""
        own = sum(name in member.own.cells for member in draft.members)
        kept = f" It did not change the {own:,} with a value of their own." if own else ""
        draft.notices.append(f"{name} was set to {quoted(text)} for members that lack it{replaced}.{kept}")
        draft.defaults[name] = text if isinstance(text, Listed) else text.strip()


def _type_reader(draft: Draft, vocabulary: Vocabulary, glossary: Glossary) -> Callable[[MemberDraft], str | None]:
    @cache
    def read(cell: Cell | None) -> str | None:
        try:
            return str(parse_value(cell, vocabulary.quantities["type"], vocabulary, "US", None, glossary=glossary))
        except ValueError:
            return None

    return lambda member: read(member.own.cells.get("type", draft.defaults.get("type")))
