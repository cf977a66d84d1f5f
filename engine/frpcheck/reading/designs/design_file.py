"""A YAML or JSON design, or the same as a Python mapping, read into a draft."""

from collections.abc import Mapping
from typing import Any

from frpcheck.basics.dimensions import SYSTEMS
from frpcheck.basics.errors import Place, did_you_mean
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.designs.sightings import read_sighting
from frpcheck.reading.draft import UNDECIDED, Cell, Draft, MemberDraft, Record
from frpcheck.reading.files.source import refusal
from frpcheck.reading.files.trees import Route, Tree, parse_tree, restore_hashes
from frpcheck.reading.model import Coverage, Sighting
from frpcheck.reading.text import is_blank, is_undecided, key_of, one_line, quoted
from frpcheck.reading.values.along import FORMS, ZONES
from frpcheck.reading.values.cells import as_cell, as_text, meant_field
from frpcheck.reading.values.glossary import Glossary
from frpcheck.reading.values.sections import SECTION

_SECTIONS = ("format", "project", "units", "defaults", "coverage", "members")
_OF_A_MEMBER = ("id", "loads", "claimed", "seen_on", "case", SECTION)
_DECISIONS = ("rulings", "waivers", "ruling", "waiver")
_NOT_HERE = "nothing in a design file can excuse a check. Put it in a separate decisions file (--decisions)."
_PROJECT_TEXT = ("name", "permit", "address")


def parse_design(text: str, file: str, vocabulary: Vocabulary) -> Tree:
    callouts = [name for name, quantity in vocabulary.inputs.items() if quantity.dimension in ("callout", ZONES)]
    return parse_tree(text, file, [*callouts, *_PROJECT_TEXT])


def read_document(tree: Tree, vocabulary: Vocabulary, glossary: Glossary) -> Draft:
    if not tree.root:
        raise refusal(tree.file, "the design is empty. Run frpcheck init for a file to start from.")
    if not isinstance(tree.root, Mapping):
        raise refusal(tree.file, "this is not a design. It needs `members:`, followed by a list of members.")
    tree.require_format()
    return _DocumentReader(tree, vocabulary, glossary).read()


def why_not_a_field(name: str, vocabulary: Vocabulary, glossary: Glossary) -> str:
    if name in _DECISIONS:
        return _NOT_HERE
    if name in vocabulary.quantities:
        remedy = "put it under `claimed` to have it audited" if vocabulary.quantities[name].is_numeric else "remove it"
        return f"the rules work this out, so it cannot be given. Instead, {remedy}."
    inputs = vocabulary.inputs
    alike = [known for known in inputs if key_of(known) == key_of(name)] or [glossary.headings.get(key_of(name), "")]
    hint = (
        f" Did you mean {alike[0]}?"
        if alike[0] in inputs
        else did_you_mean(name, [*inputs, "loads", "claimed", "seen_on"])
    )
    return f"there is no such field.{hint} Correct the name, or remove it."


class _DocumentReader:
    def __init__(self, tree: Tree, vocabulary: Vocabulary, glossary: Glossary) -> None:
        self.tree, self.vocabulary, self.glossary = tree, vocabulary, glossary
        self.inputs = vocabulary.inputs
        self.draft = Draft(tree.file, problems=tree.problems)
        self.as_typed = {name: typed for typed, name in vocabulary.namesakes.items()}
        self.unknown: dict[str, str] = {}
        self.cells: dict[str, str | None] = {}

    def read(self) -> Draft:
        root, draft = self.tree.root, self.draft
        for key in root:
            if key in _DECISIONS:
                self.tree.fault((key,), _NOT_HERE, field=key)
            elif key in self.inputs:
                self.tree.fault((key,), "a field cannot stand here. Indent it under defaults or a member.", field=key)
            else:
                self.tree.refuse_unknown({key: None}, (), _SECTIONS)
        if (units := root.get("units")) is not None:
            draft.units = next((system for system in SYSTEMS if system == str(units).strip().upper()), None)
            if draft.units is None:
                self.tree.fault(("units",), f"{quoted(units)} is not a system of units. Type US or SI.", field="units")
        self.read_project(root.get("project"))
        draft.defaults = self.fields(self.mapping(root.get("defaults"), ("defaults",)), ("defaults",), None)
        draft.locate_default = lambda name: self.tree.place(("defaults", name))
        if root.get("coverage") is not None:
            self.read_coverage(self.mapping(root["coverage"], ("coverage",)))
        members = root.get("members")
        if isinstance(members, list | tuple) and members:
            self.read_members(members)
        else:
            message = "the design needs a list of members. Start each with `- id: B1` on a line under `members:`."
            self.tree.fault(("members",), message, field="members")
        return draft

    def read_project(self, project: Any) -> None:
        entries = {"name": project} if isinstance(project, str) else self.mapping(project, ("project",))
        for key, raw in entries.items():
            if text := self.name(raw, ("project", key)):
                self.draft.project[one_line(str(key))] = text

    def read_coverage(self, entries: Mapping[Any, Any]) -> None:
        """A design that was saved with its forces in it still says which frames it leaves out."""
        self.tree.refuse_unknown(entries, ("coverage",), ("frames", "uncovered"))
        count, names = str(entries.get("frames")), entries.get("uncovered") or []
        if count.isdecimal() and len(count) < 10 and isinstance(names, list | tuple) and len(names) <= int(count):
            self.draft.coverage = Coverage(int(count), tuple(self.name(name, ("coverage",)) for name in names))
        else:
            message = "this needs a count and a list. Type it as {frames: 6, uncovered: [L2/B3]}, or remove it."
            self.tree.fault(("coverage",), message, field="coverage")

    def read_members(self, members: list[Any] | tuple[Any, ...]) -> None:
        seen: dict[str, int] = {}
        for index, entries in enumerate(members):
            route = ("members", index)
            if not isinstance(entries, Mapping):
                self.tree.fault(route, "a member must be a mapping of fields. Start it with `- id: B1`.")
                continue
            name = self.name(entries.get("id"), (*route, "id"))
            if not name:
                name = f"number {index + 1}"
                self.tree.fault(route, "every member needs an id. Add one, such as `id: B1`.", name, "id")
            elif seen.setdefault(name, index) != index:
                line = self.tree.place(("members", seen[name], "id")).line
                first = f"on line {line}" if line else f"that of member number {seen[name] + 1}"
                message = f"this duplicate id is also {first}. Rename one, or list the cases under `loads`."
                self.tree.fault((*route, "id"), message, name, "id")
            self.draft.members.append(self.member(name, entries, route))

    def member(self, name: str, entries: Mapping[Any, Any], route: Route) -> MemberDraft:
        cells = self.fields(entries, route, name, _OF_A_MEMBER)
        if SECTION in entries and (section := self.cell(entries[SECTION], route, name, SECTION)):
            cells[SECTION] = section
        member = MemberDraft(name, self.record(cells, route))
        loads = entries.get("loads")
        case = self.name(entries.get("case"), (*route, "case"))
        if isinstance(loads, Mapping):
            self.add_case(member, loads, (*route, "loads"))
        elif isinstance(loads, list | tuple):
            for index, each in enumerate(loads):
                self.add_case(member, self.mapping(each, (*route, "loads", index), name), (*route, "loads", index))
        elif loads is not None:
            message = "this must be a list of cases. Type it as [{case: gravity, M_u: 20 kip-ft}]."
            self.tree.fault((*route, "loads"), message, name, "loads")
        if case and member.cases:
            self.tree.fault((*route, "case"), "with `loads`, each case has its own name. Remove this.", name, "case")
        elif case:
            member.cases[case] = self.record({}, route)
        if entries.get("claimed") is not None:
            member.claimed = self.claims(entries["claimed"], (*route, "claimed"), name)
        if entries.get("seen_on") is not None:
            member.seen_on = self.sightings(entries["seen_on"], (*route, "seen_on"), name)
        return member

    def sightings(self, entries: Any, route: Route, member: str) -> dict[str, Sighting]:
        sightings, known = {}, self.vocabulary.quantities
        for name, raw in self.mapping(entries, route, member).items():
            try:
                if name not in known:
                    raise ValueError(f"the rules give no such figure.{did_you_mean(str(name), known)} Correct it.")
                sightings[self.vocabulary.namesakes.get(name, name)] = read_sighting(raw)
            except ValueError as error:
                self.tree.fault((*route, name), str(error), member, f"seen_on {one_line(str(name))[:60]}")
        return sightings

    def add_case(self, member: MemberDraft, entries: Mapping[Any, Any], route: Route) -> None:
        name = self.name(entries.get("case"), (*route, "case")) or str(len(member.cases) + 1)
        cells = self.fields(entries, route, member.id, ("case",))
        for field in [field for field in cells if not self.inputs[field].per_case]:
            del cells[field]
            message = "a case holds only loads. Move this to the member, or make a second member."
            self.tree.fault((*route, field), message, member.id, field)
        if name in member.cases:
            self.tree.fault(route, f"two cases are named {quoted(name)}. Rename one.", member.id, "case")
        member.cases[name] = self.record(cells, route)

    def claims(self, claimed: Any, route: Route, member: str) -> Record:
        cells: dict[str, Cell] = {}
        for name, raw in self.mapping(claimed, route, member).items():
            quantity = self.vocabulary.quantities.get(self.vocabulary.namesakes.get(name, name))
            if quantity is None or not quantity.is_numeric:
                figures = [each for each, known in self.vocabulary.quantities.items() if known.is_numeric]
                message = f"the rules give no such figure.{did_you_mean(str(name), figures)} Correct or remove it."
                self.tree.fault((*route, name), message, member, f"claimed {one_line(str(name))}")
            elif (text := self.cell(raw, route, member, name)) is not None:
                cells[quantity.name] = text
        return self.record(cells, route)

    def fields(
        self, entries: Mapping[Any, Any], route: Route, member: str | None, besides: tuple[str, ...] = ()
    ) -> dict[str, Cell]:
        cells: dict[str, Cell] = {}
        for name, raw in entries.items():
            if (field := meant_field(name, self.vocabulary)) in self.inputs:
                if (text := self.cell(raw, route, member, name)) is not None:
                    cells[field] = text
                elif member and isinstance(raw, str) and is_undecided(raw):
                    cells[field] = UNDECIDED
            elif name not in besides:
                self.tree.fault((*route, name), self.why_unknown(str(name), entries), member, one_line(str(name))[:60])
        return cells

    def why_unknown(self, name: str, entries: Mapping[Any, Any]) -> str:
        if name[:1].isdigit() and entries.get(name) is None:
            return "within braces a comma ends the value. Quote the value before this, or remove its comma."
        if name in _OF_A_MEMBER:
            return "this belongs to one member. Move it there."
        if name not in self.unknown:
            self.unknown[name] = why_not_a_field(name, self.vocabulary, self.glossary)
        return self.unknown[name]

    def cell(self, raw: Any, route: Route, member: str | None, name: str) -> str | None:
        try:
            if isinstance(raw, list | tuple | Mapping) and name in self.inputs and self.inputs[name].dimension in FORMS:
                return self.listed(raw, (*route, name), name) or None
            text = "" if raw is None else as_text(raw)
        except ValueError as error:
            self.tree.fault((*route, name), str(error), member, name)
            return None
        if text not in self.cells:
            self.cells[text] = None if is_blank(text) else restore_hashes(text).strip()
        return self.cells[text]

    def listed(self, raw: Any, route: Route, name: str) -> str:
        def locate(index: int, key: str) -> Place:
            return self.tree.place((*route, key) if isinstance(raw, Mapping) else (*route, index, key))

        return as_cell(raw, self.inputs[name], locate, lambda value: restore_hashes(as_text(value)).strip())

    def name(self, raw: Any, route: Route) -> str:
        try:
            return "" if raw is None else one_line(restore_hashes(as_text(raw)))
        except ValueError:
            self.tree.fault(route, "this must be plain text. Put it in quotes.", field=str(route[-1]))
            return "?"

    def mapping(self, entries: Any, route: Route, member: str | None = None) -> Mapping[Any, Any]:
        if entries is None or isinstance(entries, Mapping):
            return entries or {}
        section = next(step for step in reversed(route) if isinstance(step, str))
        self.tree.fault(route, "this must be a mapping. Type each entry as `name: value`.", member, section)
        return {}

    def record(self, cells: dict[str, Cell], route: Route) -> Record:
        return Record(cells, lambda name: self.tree.place((*route, self.as_typed.get(name, name))))
