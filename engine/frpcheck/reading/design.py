"""Any accepted source, read into a design."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from frpcheck.basics.dimensions import System
from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.columns import build_design
from frpcheck.reading.document import parse_design, read_document, why_not_a_field
from frpcheck.reading.files import FileSource, decode, fingerprint, load
from frpcheck.reading.glossary import read_mapping, shipped_glossary
from frpcheck.reading.model import Design
from frpcheck.reading.trees import Tree

DesignSource = FileSource | Mapping[str, Any]


def read_design(
    source: DesignSource,
    vocabulary: Vocabulary,
    *,
    forces: FileSource | None = None,
    settings: Mapping[str, str] | None = None,
    units: System | None = None,
    mapping: FileSource | None = None,
) -> Design:
    """Raises InputError with every problem found."""
    glossary = shipped_glossary() if mapping is None else read_mapping(load(mapping), vocabulary)
    if isinstance(source, Mapping):
        draft = read_document(Tree("design", source), vocabulary, glossary)
    else:
        file, notices = load(source), list[str]()
        draft = read_document(parse_design(decode(file, notices), file.name, vocabulary), vocabulary, glossary)
        draft.sources.append(fingerprint(file, "design"))
        draft.notices += notices
    for name, text in (settings or {}).items():
        if name in vocabulary.inputs:
            draft.defaults[name], draft.default_places[name] = text, Place("--set")
        else:
            draft.problems.append(Problem(Place("--set"), why_not_a_field(name, vocabulary, glossary), field=name))
    if forces is not None:
        draft.problems.append(Problem(Place("--forces"), "force tables are not read yet. Type the loads."))
    design = build_design(draft, vocabulary, glossary, draft.units or units or "US")
    if draft.problems:
        raise InputError(sorted(draft.problems, key=lambda problem: problem.place.line or 0))
    return replace(design, sources=draft.sources, notices=draft.notices)
