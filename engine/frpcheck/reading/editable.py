"""Any accepted source as a plain design of typed text, for an editor, and that design as YAML."""

import math
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import yaml

from frpcheck.basics.dimensions import DIMENSIONS, System
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.design import in_file_order
from frpcheck.reading.designs.sightings import typed_sighting
from frpcheck.reading.draft import JOINED, Cell, Faulty, MemberDraft
from frpcheck.reading.files.source import FileSource
from frpcheck.reading.files.trees import FORMAT
from frpcheck.reading.forces.join import JoinedForces
from frpcheck.reading.intake import DesignSource, take_in
from frpcheck.reading.values.along import LISTS, entries_in
from frpcheck.reading.values.cells import parse_value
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
    notices: list[str] | None = None,
) -> dict[str, Any]:
    """A format-1 mapping that reads back to the same design. What reading has to say is added to `notices`.

    A faulty value is kept as typed, to be refused when the mapping is read. A fault that the mapping could not show,
    such as an unread column of loads, raises InputError.
    """
    draft, system, glossary, joined = take_in(source, vocabulary, forces, settings, units, mapping)
    if problems := [problem for problem in draft.problems if problem.field != SECTION]:
        raise in_file_order(problems)
    if notices is not None:
        notices += dict.fromkeys(draft.notices)
    force_cases = _force_cases(joined, vocabulary, system) if joined else {}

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


def _force_cases(joined: JoinedForces, vocabulary: Vocabulary, system: System) -> dict[int, list[dict[str, str]]]:
    cases = [{"case": name} for name in joined.cases]
    for name, values in joined.numbers.items():
        unit = DIMENSIONS[vocabulary.quantities[name].dimension].shown[system]
        for case, value in zip(cases, (values / unit.size).tolist(), strict=True):
            if not math.isnan(value):
                case[name] = f"{value:.13g} {unit.label}"
    by_member: dict[int, list[dict[str, str]]] = defaultdict(list)
    for member, case in zip(joined.members, cases, strict=True):
        by_member[member].append(case)
    return by_member
