"""Compiles the files of several packs into one rulebook, finding every fault that it can."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from frpcheck.basics.bars import BarSizes
from frpcheck.basics.dimensions import SYSTEMS
from frpcheck.basics.errors import Place, Problem
from frpcheck.basics.vocabulary import LoadKind, Quantity, Vocabulary
from frpcheck.language.terms import Terms
from frpcheck.rulebook.book import Draft, Rulebook
from frpcheck.rulebook.facts import compile_handovers, compile_harmless
from frpcheck.rulebook.loading.compile import RuleCompiler
from frpcheck.rulebook.loading.consistency import cycles, inconsistencies
from frpcheck.rulebook.loading.files import PackFiles, RuleFile
from frpcheck.rulebook.loading.limits import MAX_PROBLEMS, excesses
from frpcheck.rulebook.loading.notes import (
    compile_agreements,
    compile_conflict_notes,
    compile_coverage,
    compile_diagrams,
    compile_outside_notes,
)
from frpcheck.rulebook.loading.packs import compile_packs
from frpcheck.rulebook.loading.quantities import compile_quantities, figure
from frpcheck.rulebook.loading.retired import owned_entries, reconnected, retired_files, retired_names
from frpcheck.rulebook.loading.templates import load_kinds, written_out
from frpcheck.rulebook.loading.terms import compile_terms, term_sources
from frpcheck.rulebook.loading.trust import oversized_sections, trespasses
from frpcheck.rulebook.model import Pack, Rule
from frpcheck.rulebook.outside.namesakes import with_namesakes_renamed
from frpcheck.rulebook.outside.ranges import unbelievable_figures
from frpcheck.rulebook.outside.roles import with_roles
from frpcheck.rulebook.outside.size_tables import with_size_rules


def assembled(sources: Sequence[PackFiles], problems: list[Problem]) -> Draft:
    # Sorted so that the order of --rules never matters.
    sources = sorted(sources, key=lambda source: source.head.tree["id"] if source.head and not source.shipped else "")
    # Once before templates are written out, since that multiplies the work, and once after.
    if oversized := list(oversized_sections(sources)):
        return Draft(None, _in_order([*problems, *oversized]))
    kinds = load_kinds([file for source in sources for file in source.files], problems)
    sources, namesakes = with_namesakes_renamed(written_out(sources, kinds))
    sources = with_size_rules(sources, problems)
    files, retired = [file for source in sources for file in source.files], retired_files(sources)
    problems += (oversized := list(oversized_sections(sources)))
    if oversized or not all(source.is_whole for source in sources if source.shipped):
        return Draft(None, _in_order(problems))
    owned = list(compile_packs(sources, problems))
    quantities = compile_quantities(files, sorted(pack.product for pack, _ in owned if pack.product), problems)
    left_out = [entry for file in files for entry in file.dropped]
    left_out += [
        item for file in files for item in file.tree.get("quantities", {}).items() if item[0] not in quantities
    ]
    terms = compile_terms(files, quantities, problems)
    rules = _rules(owned, retired, quantities, terms, kinds, problems, left_out)
    rules = reconnected(rules, retired, {pack.id for pack, _ in owned if pack.shipped})
    book = Rulebook(
        packs={pack.id: pack for pack, _ in sorted(owned, key=lambda item: (item[0].precedence, item[0].id))},
        vocabulary=replace(
            _vocabulary(files, quantities, kinds, rules.values()),
            namesakes={old: new for old, new in namesakes.items() if new in quantities},
        ),
        rules=rules,
        coverage=[entry for pack, source in owned for file in source.files for entry in compile_coverage(pack, file)],
        conflict_notes=compile_conflict_notes(sources, problems),
        agreements=compile_agreements(files),
        harmless=compile_harmless(sources, quantities, terms, problems),
        handovers=list(compile_handovers(sources, quantities, terms, problems)),
        diagrams=list(compile_diagrams(files, quantities, terms, problems)),
        terms=terms,
        term_sources=term_sources(files, terms),
        outside_notes=compile_outside_notes(sources),
        retired=retired_names(retired),
    )
    book = with_roles(book)
    problems += [*trespasses(book, sources), *inconsistencies(book), *(list(cycles(book)) or excesses(book))]
    problems += unbelievable_figures(book, in_bounds=True)
    if not problems:
        return Draft(book, ())
    # A name whose own entry is at fault is reported there, and not wherever it is used.
    excused = {name for name, _ in left_out if isinstance(name, str)}
    problems = [problem for problem in problems if _unknown_name(problem) not in excused] or problems
    is_whole = all(source.is_whole for source in sources) and len(owned) == sum(bool(s.head) for s in sources)
    mentioned = frozenset(re.findall(r"[\w.-]+", repr(left_out)) + re.findall(r"\w+", repr(left_out)))
    return Draft(book if is_whole and len(problems) <= MAX_PROBLEMS else None, _in_order(problems), mentioned)


def _unknown_name(problem: Problem) -> str | None:
    name, _, rest = problem.message.partition(" ")
    return name if rest.startswith(("is not a known quantity", "is not another rule")) else None


def _in_order(problems: Iterable[Problem]) -> list[Problem]:
    return sorted(dict.fromkeys(problems), key=lambda problem: (problem.place.file, problem.place.line or 0))


def _rules(
    owned: Sequence[tuple[Pack, PackFiles]],
    retired: Sequence[RuleFile],
    quantities: Mapping[str, Quantity],
    terms: Terms,
    kinds: Mapping[str, LoadKind],
    problems: list[Problem],
    left_out: list[tuple[Any, Any]],
) -> dict[str, Rule]:
    rules: dict[str, Rule] = {}
    ids = {pack.id for pack, _ in owned}
    files = [(pack, file) for pack, source in owned for file in source.files]
    entries = [(pack, file, index) for pack, file in files for index in range(len(file.tree.get("rules", ())))]
    entries[:0] = owned_entries(retired, {pack.id: pack for pack, _ in owned})
    places: dict[str, Place] = {}
    for pack, file, index in entries:
        entry = file.tree["rules"][index]
        if len(problems) > MAX_PROBLEMS:
            break
        compiler = RuleCompiler(entry, file.name, pack, quantities, terms, kinds)
        compiled = file.compiled.get(index) or compiler.rules()
        if pack.shipped:
            file.compiled[index] = compiled
        if not entry["id"].startswith(f"{pack.id}.") and (pack.shipped or entry["id"].partition(".")[0] in ids):
            compiler.refuse(f"a rule's id starts with its own pack's. Write {pack.id}.name.", "id")
        for name in dict.fromkeys([entry["id"], *(rule.id for rule in compiled)]):
            if name in places:
                compiler.refuse(f"this id is also used at {places[name]}. Rename one.", "id")
            places.setdefault(name, compiler.place())
        problems += compiler.problems
        if compiler.problems:
            left_out.append((entry["id"], entry))
        else:
            rules.update((rule.id, rule) for rule in compiled)
    return rules


def _vocabulary(
    files: Sequence[RuleFile], quantities: Mapping[str, Quantity], kinds: Mapping[str, LoadKind], rules: Iterable[Rule]
) -> Vocabulary:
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
        load_kinds=kinds,
    )
