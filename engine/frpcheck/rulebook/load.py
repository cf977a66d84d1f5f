"""Loads the shipped packs and any outside ones into a rulebook."""

import hashlib
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path

from frpcheck import solvers as solvers  # registers the functions that rules call
from frpcheck.basics.bars import BarSizes
from frpcheck.basics.data import data_folder
from frpcheck.basics.dimensions import SYSTEMS
from frpcheck.basics.errors import InputError, Problem
from frpcheck.basics.vocabulary import Quantity, Vocabulary
from frpcheck.language.parser import parse
from frpcheck.language.syntax import FormulaError
from frpcheck.language.typecheck import TypeChecker
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.compile import RuleCompiler, formula_text
from frpcheck.rulebook.consistency import inconsistencies
from frpcheck.rulebook.files import PackFiles, RuleFile, pack_folders, read_folder
from frpcheck.rulebook.model import Agreement, ConflictNote, CoverageEntry, DiagramSpec, Pack, Rule
from frpcheck.rulebook.quantities import compile_quantities, figure

SHARED_FOLDERS = ("vocabulary", "conflicts")
DEFAULT_RANK = 100


def load_rulebook(outside: Iterable[str | os.PathLike[str]] = ()) -> Rulebook:
    """Raises InputError with every fault found: a broken pack never yields a rulebook."""
    folders = {found.resolve(): found for folder in outside for found in pack_folders(Path(folder))}
    return _load(data_folder("rules"), list(folders.values())) if folders else _shipped()


@cache
def _shipped() -> Rulebook:
    return _load(data_folder("rules"), [])


def _load(root: Path, outside: Sequence[Path]) -> Rulebook:
    problems: list[Problem] = []
    shipped = [*(root / name for name in SHARED_FOLDERS), *pack_folders(root)]
    sources = [read_folder(folder, True, problems) for folder in shipped]
    sources += [read_folder(folder, False, problems) for folder in outside]
    return build_rulebook(sources, problems)


def build_rulebook(sources: Sequence[PackFiles], problems: list[Problem]) -> Rulebook:
    """Compiles files that have been read. `problems` holds those found in reading them."""
    files = [file for source in sources for file in source.files]
    owned = list(_packs(sources, problems))
    products = sorted(pack.product for pack, _ in owned if pack.product)
    quantities = compile_quantities(files, products, problems)
    if any(source.shipped and Path(problem.place.file).is_relative_to(source.folder)
           for source in sources if source.head is None for problem in problems):  # fmt: skip
        raise InputError(problems)  # with the vocabulary broken, every rule would be reported too
    rules = _rules(owned, quantities, problems)
    book = Rulebook(
        packs={pack.id: pack for pack, _ in sorted(owned, key=lambda item: (item[0].precedence, item[0].id))},
        vocabulary=_vocabulary(files, quantities, rules.values()),
        rules=rules,
        coverage=[entry for pack, source in owned for file in source.files for entry in _coverage(pack, file)],
        conflict_notes=_conflict_notes(files),
        agreements={
            entry["quantity"]: Agreement(entry["quantity"], entry["reason"], file.place("agreements", index))
            for file in files
            for index, entry in enumerate(file.tree.get("agreements", ()))
        },
        diagrams=list(_diagrams(files, quantities, problems)),
    )
    problems += inconsistencies(book)
    if problems:
        raise InputError(sorted(problems, key=lambda problem: (problem.place.file, problem.place.line or 0)))
    return book


def _packs(sources: Sequence[PackFiles], problems: list[Problem]) -> Iterator[tuple[Pack, PackFiles]]:
    shared = "".join(source.sha256 for source in sources if source.head is None and source.shipped)
    taken = {"id": {"generic", "steel"}, "product": {"generic", "steel"}}
    for source in sources:
        if source.head is None:
            continue
        head, is_mechanics = source.head.tree, source.head.tree["kind"] == "mechanics"
        names = {"id": head["id"], "product": head.get("product", head["id"]) if head["kind"] == "manual" else None}
        faults = [(key, f"{name} is taken. Choose another.") for key, name in names.items() if name in taken[key]]
        if is_mechanics and not source.shipped:
            faults.append(("kind", "use standard, manual or amendment."))
        if faults:
            problems += [Problem(source.head.place(key), message, field=key) for key, message in faults]
            continue
        for key, name in names.items():
            taken[key].update([name] if name else [])
        pack = Pack(
            id=head["id"],
            title=head["title"],
            short_title=head.get("short_title", head["title"] if len(head["title"]) <= 30 else head["id"]),
            edition=head["edition"],
            kind=head["kind"],
            rank=float(head.get("rank", DEFAULT_RANK)),
            product=names["product"],
            not_for=tuple(head.get("not_for", ())),
            not_checked=tuple(head.get("not_checked", ())),
            # The vocabulary and the conflict notes shape every result, so they are hashed with mechanics.
            sha256=hashlib.sha256((source.sha256 + shared).encode()).hexdigest() if is_mechanics else source.sha256,
            folder=source.folder,
            place=source.head.place(),
            shipped=source.shipped,
        )
        yield pack, source


def _rules(
    owned: Sequence[tuple[Pack, PackFiles]], quantities: Mapping[str, Quantity], problems: list[Problem]
) -> dict[str, Rule]:
    rules: dict[str, Rule] = {}
    for pack, source in owned:
        for file in source.files:
            for entry in file.tree.get("rules", ()):
                compiler = RuleCompiler(entry, file.name, pack, quantities)
                for rule in compiler.rules():
                    if rules.setdefault(rule.id, rule) is not rule:
                        compiler.refuse(f"this id is also used at {rules[rule.id].place}. Rename one.", "id")
                problems += compiler.problems
    return rules


def _vocabulary(files: Sequence[RuleFile], quantities: Mapping[str, Quantity], rules: Iterable[Rule]) -> Vocabulary:
    strip = next(file.tree["strip"] for file in files if "strip" in file.tree)
    branches = [branch for rule in rules for form in rule.forms.values() for branch in form.branches]
    tables = [branch.value for branch in branches if isinstance(branch.value, BarSizes)]
    return Vocabulary(
        quantities=quantities,
        strip_types=tuple(strip["types"]),
        strip_width={system: figure(strip["width"][system], "length", system) for system in SYSTEMS},
        bar_designations={
            system: frozenset(size.designation for table in tables if table.system == system for size in table.sizes)
            for system in SYSTEMS
        },
    )


def _coverage(pack: Pack, file: RuleFile) -> Iterator[CoverageEntry]:
    for index, entry in enumerate(file.tree.get("coverage", ())):
        details = {**entry, "rules": tuple(entry.get("rules", ()))}
        yield CoverageEntry(pack=pack.id, place=file.place("coverage", index), **details)


def _conflict_notes(files: Sequence[RuleFile]) -> dict[str, ConflictNote]:
    """A later note on the same quantity, from an outside pack, adds what its document says."""
    notes: dict[str, ConflictNote] = {}
    for file in files:
        for index, entry in enumerate(file.tree.get("conflict_notes", ())):
            note = ConflictNote(place=file.place("conflict_notes", index), **entry)
            first = notes.setdefault(note.quantity, note)
            says = {**note.says, **first.says}
            notes[note.quantity] = ConflictNote(first.quantity, first.title, says, first.why, first.ask, first.place)
    return notes


def _diagrams(
    files: Sequence[RuleFile], quantities: Mapping[str, Quantity], problems: list[Problem]
) -> Iterator[DiagramSpec]:
    types = TypeChecker(quantities)
    for file in files:
        for index, entry in enumerate(file.tree.get("diagrams", ())):
            try:
                when, start, end, demand = (
                    parse(formula_text(entry[key], "US")) for key in ("when", "from", "to", "demand")
                )
                types.require(when, "flag", "when")
                for node, axis in ((start, "sweep"), (end, "sweep"), (demand, "strength")):
                    types.powers(node)
                    types.require_value_of(node, types.quantity(entry[axis]))
                yield DiagramSpec(entry["title"], when, entry["sweep"], start, end, entry["strength"], demand)
            except FormulaError as error:
                problems.append(Problem(file.place("diagrams", index), str(error)))
