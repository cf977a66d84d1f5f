"""The frames of an analysis model, matched to the members of a design."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from frpcheck.basics.errors import Place, Problem, did_you_mean
from frpcheck.basics.text import counted, listed
from frpcheck.reading.draft import Draft, MemberDraft
from frpcheck.reading.forces.analysis import Analysis
from frpcheck.reading.forces.definitions import FRAME, PIER, SPANDREL, Concrete, FrameKey, Size
from frpcheck.reading.forces.exports import ForceTable
from frpcheck.reading.model import Coverage
from frpcheck.reading.text import quoted, tidy, wildcards
from frpcheck.reading.values.facts import Facts
from frpcheck.reading.values.glossary import model_figures

FRAMES, MODEL_SECTION = "frames", "model_section"
_TYPES = {PIER: ("wall", "column", None), SPANDREL: ("beam", None)}
"""The members that their ids alone can match: a slab named S1 is not the spandrel S1."""
_Value = TypeVar("_Value")


@dataclass(slots=True, eq=False)
class Frame:
    key: FrameKey
    rows: list[tuple[ForceTable, int]]
    section: str = ""
    size: Size = field(default_factory=Size)
    length: float = math.nan
    concrete: Concrete = field(default_factory=Concrete)
    angle: float | None = None
    design_rows: list[tuple[ForceTable, int]] = field(default_factory=list)
    """From the next best table. They count if the others hold no factored combination."""

    def place(self) -> Place:
        table, row = self.rows[0]
        return table.table.place(row, table.at.get("label"))


def frames_of(analysis: Analysis, draft: Draft) -> list[Frame]:
    """Those that have forces, each from the best table that holds it."""
    rows: dict[FrameKey, list[tuple[ForceTable, int]]] = defaultdict(list)
    best: dict[tuple[str, ...], int] = {}
    others: dict[tuple[str, ...], list[tuple[ForceTable, int]]] = defaultdict(list)
    for table in sorted(analysis.tables, key=lambda table: table.rank):
        found: dict[tuple[str, ...], list[tuple[ForceTable, int]]] = defaultdict(list)
        for row, key in enumerate(zip(*(table.words[name] for name in ("story", "label", "unique")), strict=True)):
            if key[1] or key[2]:
                found[key].append((table, row))
            elif table.words["case"][row]:
                message = "this row of forces names no frame. Fill in its label."
                draft.problems.append(Problem(table.table.place(row, table.at.get("label")), message))
        for key, own in found.items():
            whole = FrameKey(table.family, *key)
            is_best = best.setdefault((whole.family, whole.name), table.rank) == table.rank
            # A line of text under the table has no case, and is no frame.
            if is_best and any(table.words["case"][row] for _, row in own):
                rows[whole] += own
            elif not is_best:
                others[whole.family, whole.name] += own
    model = analysis.model
    sections, lengths = _by_name(model.assigned), _by_name(model.lengths)
    materials, angles = _by_name(model.frame_materials), _by_name(model.angles)
    frames = [Frame(key, own) for key, own in rows.items()]
    for frame in frames:
        table, row = frame.rows[0]
        rest = others[frame.key.family, frame.key.name]
        frame.design_rows = [each for each in rest if each[0].rank == rest[0][0].rank]
        frame.section = _found(sections, frame.key) or table.words["section"][row]
        frame.size = model.sizes.get(frame.key) or model.sections.get(frame.section, Size())
        frame.length = _found(lengths, frame.key) or _length_of(frame)
        material = _found(materials, frame.key) or model.section_materials.get(frame.section)
        frame.concrete = model.concretes.get(material, Concrete()) if material else Concrete()
        frame.angle = _found(angles, frame.key)
    return frames


def _by_name(values: Mapping[FrameKey, _Value]) -> dict[tuple[str, ...], _Value]:
    return {name: value for key, value in values.items() if value == value for name in _names(key)}


def _names(key: FrameKey) -> list[tuple[str, ...]]:
    return [(key.family, key.unique)] * bool(key.unique) + [(key.family, key.story, key.label)] * bool(key.label)


def _found(values: Mapping[tuple[str, ...], _Value], key: FrameKey) -> _Value | None:
    return next((values[name] for name in _names(key) if name in values), None)


def _length_of(frame: Frame) -> float:
    """Stations stop at the faces of the supports, which are taken as equally wide."""
    stations = {table.stations[row] for table, row in frame.rows if table.stations[row] >= 0}
    if len(stations) < 2 or min(stations) > model_figures().furthest_first_station * max(stations):
        return math.nan
    return float(max(stations) + min(stations))


def match_frames(analysis: Analysis, facts: Facts) -> dict[int, list[Frame]]:
    """By member index. The draft is told which frames are left over."""
    draft, frames = facts.draft, frames_of(analysis, facts.draft)
    chooser = _Chooser(frames, facts)
    matches = {index: chosen for index, member in enumerate(draft.members) if (chosen := chooser.frames(member))}
    # A mark that names its frames takes them from the mark of their whole section.
    named = {frame for index in matches if facts.has(draft.members[index], FRAMES) for frame in matches[index]}
    for index, chosen in matches.items():
        if not facts.has(draft.members[index], FRAMES):
            chosen[:] = [frame for frame in chosen if frame not in named]
    matches |= _by_id(frames, facts)
    covered = {frame for chosen in matches.values() for frame in chosen}
    unmatched = [frame for frame in frames if frame not in covered]
    if unmatched:
        rows = counted(sum(len(frame.rows) for frame in unmatched), "force row")
        names = listed([frame.key.name for frame in unmatched], 40)
        draft.notices.append(f"No member for {rows}, left unchecked: {names}.")
    with_forces = _by_name({frame.key: frame for frame in frames})
    if absent := [key.name for key in analysis.model.assigned if not _found(with_forces, key)]:
        draft.notices.append(f"No forces were exported for {counted(len(absent), 'frame')}: {listed(absent, 40)}.")
    draft.coverage = Coverage(len(frames) + len(absent), (*(frame.key.name for frame in unmatched), *absent))
    return {index: chosen for index, chosen in matches.items() if chosen}


def chooses_frames(member: MemberDraft, facts: Facts) -> bool:
    return facts.has(member, FRAMES) or facts.has(member, MODEL_SECTION)


class _Chooser:
    """Finds the frames that a member's `frames` and `model_section` name. A name that finds none is refused."""

    def __init__(self, frames: Sequence[Frame], facts: Facts) -> None:
        self.facts, self.order = facts, {frame: index for index, frame in enumerate(frames)}
        self.named: dict[str, dict[str, list[Frame]]] = {FRAMES: defaultdict(list), MODEL_SECTION: defaultdict(list)}
        for frame in frames:
            key = frame.key
            for name in {key.name, key.label, key.unique} - {""}:
                self.named[FRAMES][_loosely(name)].append(frame)
            if frame.section:
                self.named[MODEL_SECTION][_loosely(frame.section)].append(frame)

    def frames(self, member: MemberDraft) -> list[Frame]:
        fields = [name for name in self.named if self.facts.value(member, name)]
        found = [set(self.each(member, name)) for name in fields]
        chosen = set.intersection(*found) if found else set()
        if found and all(found) and not chosen:
            self.refuse(member, FRAMES, f"none of these frames has the {MODEL_SECTION}. Correct one, or remove it.")
        return sorted(chosen, key=self.order.__getitem__)

    def each(self, member: MemberDraft, name: str) -> Iterator[Frame]:
        known, typed = self.named[name], str(self.facts.value(member, name))
        for word in [typed] if _loosely(typed) in known else filter(str.strip, re.split("[,;]", typed)):
            key = _loosely(word)
            keys = [key] if key in known else list(filter(wildcards(key), known))
            # Without a slash, a pattern is one of labels: L* is not every frame of story L2.
            keys = [each for each in keys if name != FRAMES or ("/" in each) == ("/" in key)]
            if not known:
                self.refuse(member, name, "the forces name no sections. Export the frames' section assignments too.")
            elif not keys:
                hint = did_you_mean(key, list(known)[:2000])
                self.refuse(member, name, f"no frame with forces matches {quoted(word)}.{hint} Correct or remove it.")
            yield from (frame for each in keys for frame in known[each])

    def refuse(self, member: MemberDraft, name: str, message: str) -> None:
        locate = member.own.locate if name in member.own.cells else self.facts.draft.locate_default
        self.facts.draft.problems.append(Problem(locate(name), message, member.id, name))


def _by_id(frames: Sequence[Frame], facts: Facts) -> dict[int, list[Frame]]:
    """A member that names no story takes its label's frames from every story that no other names."""
    members = facts.draft.members
    by_id: dict[str, list[int]] = defaultdict(list)
    by_story: dict[tuple[str, str], list[int]] = defaultdict(list)
    for index, member in enumerate(members):
        if not chooses_frames(member, facts):
            by_id[_loosely(member.id)].append(index)
            for story, label in [(member.story, member.label)] if member.story else _cuts(member.id):
                by_story[_loosely(story), _loosely(label)].append(index)
    placed = [by_story.get((_loosely(frame.key.story), _loosely(frame.key.label)), []) for frame in frames]
    on_own_story = {index for indexes in placed for index in indexes}
    matches: dict[int, list[Frame]] = defaultdict(list)
    for frame, indexes in zip(frames, placed, strict=True):
        key = frame.key
        indexes = indexes or [index for index in by_id.get(_loosely(key.label), ()) if index not in on_own_story]
        for index in dict.fromkeys([*indexes, *by_id.get(_loosely(key.unique), ())]):
            if key.family == FRAME or facts.type_of(members[index]) in _TYPES[key.family]:
                matches[index].append(frame)
    if shared := [members[index].id for index in sorted(matches) if len(matches[index]) > 1]:
        facts.draft.notices.append(f"Checked against every frame of their label, on any story: {listed(shared, 40)}.")
    return matches


def _cuts(name: str) -> Iterator[tuple[str, str]]:
    """`Level 2/B3` or `B3@L2`, as story and label. A story that is a word may stand last, since no label is one."""
    for cut in re.finditer(r"\s*[/:@ _-]\s*", name[:100]):
        before, after = name[: cut.start()], name[cut.end() :]
        if "@" not in cut[0]:
            yield before, after
        if "@" in cut[0] or after[:3].isalpha():
            yield after, before


def _loosely(name: str) -> str:
    return tidy(name).casefold().replace(" ", "")
