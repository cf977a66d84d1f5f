"""Compiles what rule files hold besides rules: coverage lists, conflict notes, agreements and diagrams."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from frpcheck.basics.errors import Problem
from frpcheck.basics.vocabulary import Quantity
from frpcheck.language.parser import parse
from frpcheck.language.syntax import FormulaError
from frpcheck.language.terms import Terms
from frpcheck.language.typecheck import TypeChecker
from frpcheck.rulebook.loading.compile import formula_text
from frpcheck.rulebook.loading.files import PackFiles, RuleFile, entries_under
from frpcheck.rulebook.model import Agreement, ConflictNote, CoverageEntry, DiagramSpec, Pack


def compile_coverage(pack: Pack, file: RuleFile) -> Iterator[CoverageEntry]:
    for entry, place in entries_under("coverage", [file]):
        details = {**entry, "rules": tuple(entry.get("rules", ()))}
        yield CoverageEntry(pack=pack.id, place=place, **details)


def compile_conflict_notes(sources: Sequence[PackFiles], problems: list[Problem]) -> dict[str, ConflictNote]:
    """A later pack's note on the same quantity only adds what further documents say."""
    notes: dict[str, ConflictNote] = {}
    for source in sources:
        own: dict[str, ConflictNote] = {}
        for file in source.files:
            for index, entry in enumerate(file.tree.get("conflict_notes", ())):
                said_at = {name: file.place("conflict_notes", index, "says", name) for name in entry["says"]}
                note = ConflictNote(place=file.place("conflict_notes", index), said_at=said_at, **entry)
                if (twin := own.setdefault(note.quantity, note)) is not note and not source.shipped:
                    message = f"this pack has another note on this, at {twin.place}. Merge them."
                    problems.append(Problem(note.place, message, field=note.quantity))
                first = notes.setdefault(note.quantity, note)
                added = {name: text for name, text in note.says.items() if name not in first.says}
                notes[note.quantity] = replace(
                    first, says={**first.says, **added}, said_at={**said_at, **first.said_at}
                )
    return notes


def compile_outside_notes(sources: Sequence[PackFiles]) -> dict[str, list[ConflictNote]]:
    notes: dict[str, list[ConflictNote]] = {}
    for source in (source for source in sources if not source.shipped):
        for node, note in compile_conflict_notes([source], []).items():
            notes.setdefault(node, []).append(note)
    return notes


def compile_agreements(files: Sequence[RuleFile]) -> dict[str, Agreement]:
    agreements: dict[str, Agreement] = {}
    for entry, place in entries_under("agreements", files):
        first = agreements.get(entry["quantity"]) or Agreement(entry["quantity"], entry["reason"], place)
        agreements[first.quantity] = replace(first, stated_at=(*first.stated_at, place))
    return agreements


def compile_diagrams(
    files: Sequence[RuleFile], quantities: Mapping[str, Quantity], terms: Terms, problems: list[Problem]
) -> Iterator[DiagramSpec]:
    types = TypeChecker(quantities)
    for entry, place in entries_under("diagrams", files):
        try:
            when, start, end, demand = (
                parse(formula_text(entry[key], "US"), terms) for key in ("when", "from", "to", "demand")
            )
            types.require(when, "flag", "when")
            for node, axis in ((start, "sweep"), (end, "sweep"), (demand, "strength")):
                types.powers(node)
                types.require_value_of(node, types.quantity(entry[axis]))
            yield DiagramSpec(entry["title"], when, entry["sweep"], start, end, entry["strength"], demand)
        except FormulaError as error:
            problems.append(Problem(place, str(error)))
