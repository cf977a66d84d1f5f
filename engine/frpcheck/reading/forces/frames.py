"""The frames of an analysis model, matched to the members of a design."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from frpcheck.basics.errors import Place, Problem
from frpcheck.basics.text import counted, listed
from frpcheck.reading.draft import Draft
from frpcheck.reading.forces.exports import ForceTable
from frpcheck.reading.text import tidy


class Frame(NamedTuple):
    story: str
    label: str
    unique: str
    rows: list[tuple[ForceTable, int]]

    @property
    def name(self) -> str:
        return "/".join(filter(None, (self.story, self.label or self.unique)))

    def place(self) -> Place:
        table, row = self.rows[0]
        return table.table.place(row, table.at.get("label"))


def match_frames(tables: Sequence[ForceTable], draft: Draft) -> dict[int, list[Frame]]:
    """By member index. A member that names no story takes its label's frames from every story that no other names."""
    frames = _frames(tables, draft)
    by_id: dict[str, list[int]] = defaultdict(list)
    by_story: dict[tuple[str, str], list[int]] = defaultdict(list)
    for index, member in enumerate(draft.members):
        by_id[_loosely(member.id)].append(index)
        for story, label in [(member.story, member.label)] if member.story else _cuts(member.id):
            by_story[_loosely(story), _loosely(label)].append(index)
    placed = [by_story.get((_loosely(frame.story), _loosely(frame.label)), []) for frame in frames]
    on_own_story = {index for indexes in placed for index in indexes}
    matches: dict[int, list[Frame]] = defaultdict(list)
    unmatched: list[Frame] = []
    for frame, indexes in zip(frames, placed, strict=True):
        indexes = indexes or [index for index in by_id.get(_loosely(frame.label), ()) if index not in on_own_story]
        indexes = [*indexes, *by_id.get(_loosely(frame.unique), ())]
        for index in dict.fromkeys(indexes):
            matches[index].append(frame)
        unmatched += [] if indexes else [frame]
    if unmatched:
        rows = counted(sum(len(frame.rows) for frame in unmatched), "force row")
        draft.notices.append(f"No member for {rows}, left unchecked: {listed([each.name for each in unmatched], 40)}.")
    if shared := [draft.members[index].id for index in sorted(matches) if len(matches[index]) > 1]:
        draft.notices.append(f"Checked against every frame of their label, on any story: {listed(shared, 40)}.")
    return matches


def _frames(tables: Sequence[ForceTable], draft: Draft) -> list[Frame]:
    rows: dict[tuple[str, str, str], list[tuple[ForceTable, int]]] = defaultdict(list)
    for table in tables:
        for row, key in enumerate(zip(*(table.words[name] for name in ("story", "label", "unique")), strict=True)):
            if key[1] or key[2]:
                rows[key[0], key[1], key[2]].append((table, row))
            elif table.words["case"][row]:
                message = "this row of forces names no frame. Fill in its label."
                draft.problems.append(Problem(table.table.place(row, table.at.get("label")), message))
    # A line of text under the table has no case, and is no frame.
    return [Frame(*key, found) for key, found in rows.items() if any(table.words["case"][row] for table, row in found)]


def _cuts(name: str) -> list[tuple[str, str]]:
    """`Level 2/B3` or `B3@Level 2`, as story and label."""
    halves = [(name[: cut.start()], name[cut.end() :]) for cut in re.finditer(r"\s*[/:@ _-]\s*", name[:100])]
    return halves + [(story, label) for label, story in halves]


def _loosely(name: str) -> str:
    return tidy(name).casefold().replace(" ", "")
