"""Compiles what rule files say of typed facts: which need no check, and which hold in only some load cases."""

from collections.abc import Iterator, Mapping, Sequence

from frpcheck.basics.errors import Problem
from frpcheck.basics.vocabulary import Quantity
from frpcheck.language.parser import parse
from frpcheck.language.syntax import ALWAYS, FormulaError
from frpcheck.language.terms import Terms
from frpcheck.language.typecheck import TypeChecker
from frpcheck.rulebook.loading.files import PackFiles, entries_under
from frpcheck.rulebook.model import EVERY_FIELD, Handover, Harmless


def compile_harmless(
    sources: Sequence[PackFiles], quantities: Mapping[str, Quantity], terms: Terms, problems: list[Problem]
) -> dict[str, list[Harmless]]:
    types, declared = TypeChecker(quantities), dict[str, list[Harmless]]()
    for source in sources:
        own = {file.name for file in source.files}
        for entry, place in entries_under("harmless", source.files):
            try:
                when = parse(str(entry["when"]), terms) if "when" in entry else ALWAYS
                types.require(when, "flag", "when")
                if "fields" not in entry and not source.shipped:
                    raise FormulaError("name the pack's own fields that this is about. Add fields.")
                for quantity in map(types.quantity, entry.get("fields", ())):
                    if not quantity.is_input or quantity.is_load:
                        raise FormulaError(f"{quantity.name} is a load, or is not an input. Remove it.")
                    if not source.shipped and quantity.place.file not in own:
                        raise FormulaError(f"a pack speaks only for its own fields. Remove {quantity.name}.")
                harmless = Harmless(when, str(entry["reason"]), str(entry.get("unless_own", "")))
                for name in entry.get("fields", [EVERY_FIELD]):
                    declared.setdefault(name, []).append(harmless)
            except FormulaError as error:
                problems.append(Problem(place, str(error), field="harmless"))
    return declared


def compile_handovers(
    sources: Sequence[PackFiles], quantities: Mapping[str, Quantity], terms: Terms, problems: list[Problem]
) -> Iterator[Handover]:
    types = TypeChecker(quantities)
    for source in sources:
        for entry, place in entries_under("handovers", source.files):
            try:
                if not source.shipped:
                    raise FormulaError("only frpcheck's own files have this. Remove it.")
                types.require(when := parse(entry["when"], terms), "flag", "when")
                yield Handover(types.quantity(entry["field"]).name, types.quantity(entry["to"]).name, when)
            except FormulaError as error:
                problems.append(Problem(place, str(error), field="handovers"))
