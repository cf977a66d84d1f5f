"""The whole way from a run's files to a design: files, values, a design file or a schedule, force tables, columns.

Schedules and force tables are imported only when a run has one.
"""

import gc
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING, Any, NamedTuple

from frpcheck.basics.dimensions import SYSTEMS, System
from frpcheck.basics.errors import InputError, Problem
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.columns.build import build_design
from frpcheck.reading.columns.force_rows import with_force_rows
from frpcheck.reading.columns.system import choose_system
from frpcheck.reading.designs.design_file import parse_design, read_document
from frpcheck.reading.designs.settings import apply_settings
from frpcheck.reading.draft import Draft
from frpcheck.reading.files.source import FileSource, Upload, decode, fingerprint, load, refusal
from frpcheck.reading.files.trees import Tree
from frpcheck.reading.model import Design
from frpcheck.reading.text import quoted
from frpcheck.reading.values.facts import Facts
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


def read_design(
    source: DesignSource,
    vocabulary: Vocabulary,
    *,
    forces: FileSource | None = None,
    settings: Mapping[str, str] | None = None,
    units: System | None = None,
    mapping: FileSource | None = None,
    force_units: str | None = None,
) -> Design:
    """Raises InputError with every problem found."""
    with _collector_paused():
        draft, system, glossary, joined = take_in(source, vocabulary, forces, settings, units, mapping, force_units)
        design = build_design(draft, vocabulary, glossary, system)
        if draft.problems:
            raise in_file_order(draft.problems)
        design = with_force_rows(design, joined) if joined and joined.cases else design
        notices = list(dict.fromkeys(draft.notices))
        return replace(design, sources=draft.sources, notices=notices, coverage=draft.coverage)


def take_in(
    source: DesignSource,
    vocabulary: Vocabulary,
    forces: FileSource | None,
    settings: Mapping[str, str] | None,
    units: System | None,
    mapping: FileSource | None,
    force_units: str | None,
) -> Intake:
    """All but the last step. Faults that leave something to read are in the draft's problems. Others are raised."""
    if units not in (None, *SYSTEMS):
        raise refusal("--units", f"{quoted(units)} is not a system of units. Type US or SI.")
    if force_units and forces is None:
        raise refusal("--force-units", "there is no table of forces. Give one (--forces), or leave this out.")
    mapping_file = None if mapping is None else load(mapping)
    glossary = read_mapping(mapping_file, vocabulary) if mapping_file else shipped_glossary()
    if isinstance(source, Mapping):
        draft = read_document(Tree("design", source), vocabulary, glossary)
    else:
        draft = _read_file(load(source), vocabulary, glossary, forces is not None, (settings or {}).get("type"))
    apply_settings(settings or {}, draft, vocabulary, glossary)
    system = choose_system(draft, units, vocabulary)
    facts = Facts(draft, vocabulary, glossary, system)
    expand_sections(draft, system, facts.type_of)
    joined = None if forces is None else _read_forces(forces, force_units, facts)
    if mapping_file:
        draft.sources.append(fingerprint(mapping_file, "mapping"))
    return Intake(draft, system, glossary, joined)


def is_document(file: Upload, text: str) -> bool:
    """YAML or JSON, and not a schedule."""
    suffix = file.name.lower().rpartition(".")[2]
    return suffix in ("yaml", "yml", "json") or (
        suffix not in ("csv", "tsv") and bool(_LOOKS_LIKE_A_DOCUMENT.search(text))
    )


def _read_file(
    file: Upload, vocabulary: Vocabulary, glossary: Glossary, has_forces: bool, set_type: str | None
) -> Draft:
    notices: list[str] = []
    text = None if file.is_workbook else decode(file, notices)
    if text is not None and is_document(file, text):
        draft = read_document(parse_design(text, file.name, vocabulary), vocabulary, glossary)
    else:
        from frpcheck.reading.schedules.finding import schedule_sheets
        from frpcheck.reading.schedules.rows import read_schedule

        sheets = schedule_sheets(file, text, vocabulary, glossary, notices)
        draft = read_schedule(file.name, sheets, vocabulary, glossary, has_forces=has_forces, set_type=set_type)
    draft.sources.append(fingerprint(file, "design"))
    draft.notices[:0] = notices
    return draft


def _read_forces(source: FileSource, force_units: str | None, facts: Facts) -> "JoinedForces | None":
    from frpcheck.reading.forces.analysis import read_analysis
    from frpcheck.reading.forces.join import join_forces

    draft = facts.draft
    try:
        analysis = read_analysis(load(source), force_units, facts.vocabulary, facts.glossary, facts.system, draft)
    except InputError as error:
        draft.problems += error.problems
        return None
    return join_forces(analysis, facts)


def in_file_order(problems: list[Problem]) -> InputError:
    def part(problem: Problem) -> tuple[str, str]:
        return problem.place.file, (problem.place.cell or "").rpartition("!")[0]

    def position(problem: Problem) -> tuple[int, int, int, str]:
        cell = problem.place.cell or ""
        return order[part(problem)], problem.place.line or 0, len(cell), cell

    order = {key: index for index, key in enumerate(dict.fromkeys(map(part, problems)))}
    return InputError(sorted(problems, key=position))


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Reading makes many small objects and no garbage, and the collector would double its time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
