"""Any accepted source as a plain design of typed text, for an editor, and that design as YAML."""

import math
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import yaml

from frpcheck.basics.dimensions import DIMENSIONS, System
from frpcheck.basics.errors import Problem
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.designs.sightings import typed_sighting
from frpcheck.reading.designs.starters import unit_to_type
from frpcheck.reading.draft import JOINED, Cell, Faulty, MemberDraft
from frpcheck.reading.files.source import FileSource
from frpcheck.reading.files.trees import FORMAT
from frpcheck.reading.forces.join import JoinedForces
from frpcheck.reading.route import DesignSource, in_file_order, take_in
from frpcheck.reading.values.along import LISTS, entries_in
from frpcheck.reading.values.cells import parse_value
from frpcheck.reading.values.facts import Facts
from frpcheck.reading.values.glossary import Glossary
from frpcheck.reading.values.sections import SECTION

_ONE_LINE = frozenset(["case", "load", "from", "part", "page"])
"""Keys of a load case, an applied load, a zone or a sighting, each of which is written on one line."""


def design_as_mapping(
    source: DesignSource,
    vocabulary: Vocabulary,
    *,
    forces: FileSource | None = None,
    settings: Mapping[str, str] | None = None,
    units: System | None = None,
    mapping: FileSource | None = None,
    force_units: str | None = None,
    notices: list[str] | None = None,
    held: list[Problem] | None = None,
) -> dict[str, Any]:
    """A format-1 mapping that reads back to the same design. What reading has to say is added to `notices`.

    A faulty value is kept as typed, to be refused when the mapping is read. A fault that the mapping could not show,
    such as an unread column of loads, raises InputError, unless it is one member's and `held` is there to take it.
    """
    draft, system, glossary, joined = take_in(source, vocabulary, forces, settings, units, mapping, force_units)
    problems = [problem for problem in draft.problems if problem.field != SECTION]
    if any(held is None or problem.member is None for problem in problems):
        raise in_file_order(problems)
    if held is not None:
        held += in_file_order(problems).problems
    if notices is not None:
        notices += dict.fromkeys(draft.notices)
    covers = draft.coverage
    force_cases = _force_cases(joined, Facts(draft, vocabulary, glossary, system)) if joined else {}

    def typed(cells: Mapping[str, Cell]) -> dict[str, Any]:
        return {name: _typed(name, cell, vocabulary, glossary) for name, cell in cells.items()}

    def entries(index: int, member: MemberDraft) -> dict[str, Any]:
        loads = [{"case": name, **typed(case.cells)} for name, case in member.cases.items() if name != JOINED]
        extras = {
            "loads": loads + force_cases.get(index, []),
            "claimed": member.claimed and typed(member.claimed.cells),
            "seen_on": {name: typed_sighting(each) for name, each in (member.seen_on or {}).items()},
        }
        return {"id": member.id, **typed(member.own.cells), **{key: value for key, value in extras.items() if value}}

    return {
        "format": FORMAT,
        "units": system,
        "project": draft.project,
        "defaults": typed(draft.defaults),
        **({"coverage": {"frames": covers.frames, "uncovered": list(covers.uncovered)}} if covers else {}),
        "members": [entries(index, member) for index, member in enumerate(draft.members)],
    }


def design_as_yaml(design: Mapping[str, Any]) -> str:
    """Quoted wherever any YAML reader would otherwise take text for a number or a comment."""
    filled = {key: value for key, value in design.items() if value not in (None, "", {})}
    return yaml.dump(filled, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=10_000)


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def represent_mapping(self, tag: str, mapping: Any, flow_style: bool | None = None) -> yaml.MappingNode:
        return super().represent_mapping(tag, mapping, "id" not in mapping and not _ONE_LINE.isdisjoint(mapping))


def _typed(name: str, cell: Cell, vocabulary: Vocabulary, glossary: Glossary) -> Any:
    if isinstance(cell, Faulty):
        return f"{cell.text} ?"  # Without its column, an ambiguous figure or a date might be read after all.
    quantity = vocabulary.quantities.get(name)
    try:
        if quantity and quantity.dimension in LISTS:
            entries = entries_in(cell, quantity.dimension, vocabulary)
            return [{key: _typed("", each, vocabulary, glossary) for key, each in entry.items()} for entry in entries]
        # Spelled out, since the user's mapping file does not travel with the design.
        if quantity and quantity.choices:
            return str(parse_value(cell, quantity, vocabulary, "US", None, glossary=glossary))
    except ValueError:
        pass
    return cell


def _force_cases(joined: JoinedForces, facts: Facts) -> dict[int, list[dict[str, str]]]:
    vocabulary, system, types = facts.vocabulary, facts.system, list(map(facts.type_of, facts.draft.members))
    cases = [{"case": name} for name in joined.cases]
    for name, values in joined.numbers.items():
        quantity = vocabulary.quantities[name]
        size = DIMENSIONS[quantity.dimension].shown[system].size
        units = {kind: unit_to_type(quantity, kind or "", system, vocabulary) for kind in set(types)}
        for case, member, value in zip(cases, joined.members, (values / size).tolist(), strict=True):
            if not math.isnan(value):
                case[name] = f"{value:.13g} {units[types[member]]}".rstrip()
    by_member: dict[int, list[dict[str, str]]] = defaultdict(list)
    for member, case in zip(joined.members, cases, strict=True):
        by_member[member].append(case)
    return by_member
