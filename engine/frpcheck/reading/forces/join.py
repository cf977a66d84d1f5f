"""Force tables joined to the members of a draft, as a load case for each station and combination."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache

import numpy as np
from numpy.typing import NDArray

from frpcheck.basics.errors import Place, Problem
from frpcheck.basics.text import counted, listed
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.draft import JOINED, Draft, MemberDraft, Record
from frpcheck.reading.forces.case_kinds import FACTORED, SERVICE, kind_of_case
from frpcheck.reading.forces.exports import COMPONENTS, M3, V2, ForceTable, P
from frpcheck.reading.forces.frames import Frame, match_frames
from frpcheck.reading.forces.stations import Forces, Output, load_cases
from frpcheck.reading.text import key_of, quoted
from frpcheck.reading.values.glossary import CASE_KINDS, IGNORE, UNFACTORED, Glossary

_FACTORED_FIELDS = tuple(COMPONENTS.values())
_UNIFORM_LOADS = ("line_load", "area_load")
_ENVELOPE = re.compile(r"(.+) (Max|Min)", re.I)
"""Older versions put the step after the case's name."""


@dataclass(slots=True)
class JoinedForces:
    """Load cases as columns. Those of one member are adjacent, and in the order of the members."""

    members: list[int] = field(default_factory=list)
    cases: list[str] = field(default_factory=list)
    origins: list[tuple[ForceTable, int]] = field(default_factory=list)
    numbers: dict[str, NDArray[np.float64]] = field(default_factory=dict)

    def place(self, row: int, name: str) -> Place:
        table, index = self.origins[row]
        component = next((each for each in COMPONENTS if name in _fields_of(each).values()), "")
        return table.table.place(index, table.at.get(component))


@cache
def _fields_of(component: str) -> dict[str, str]:
    """By kind of case: M3 is M_u when factored and M_D when dead."""
    subscripts = {FACTORED: "u", SERVICE: "s", **UNFACTORED}
    return {kind: COMPONENTS[component].replace("_u", f"_{subscript}") for kind, subscript in subscripts.items()}


def join_forces(
    tables: Sequence[ForceTable],
    draft: Draft,
    vocabulary: Vocabulary,
    glossary: Glossary,
    type_of: Callable[[MemberDraft], str | None],
) -> JoinedForces:
    """Gives each member that has forces a JOINED case in the draft."""
    joiner = _Joiner(draft, glossary)
    for index, frames in sorted(match_frames(tables, draft).items()):
        member = draft.members[index]
        if type_of(member) in vocabulary.strip_types:
            message = f"a {type_of(member)} takes loads per unit width, not a frame's. Rename it, or make it a beam."
            draft.problems.append(Problem(frames[0].place(), message, member.id))
        else:
            joiner.add(index, frames)
    joined = joiner.joined
    is_beam = np.array([type_of(member) == "beam" for member in draft.members])
    for name, values in joiner.columns(is_beam):
        if name in vocabulary.inputs:
            joined.numbers[name] = values
        elif (rows := np.flatnonzero(np.abs(values) > 0)).size:
            message = f"no rule takes this force from an unfactored case, as {name}. Export factored combinations."
            draft.problems.append(Problem(joined.place(int(rows[0]), name), message))
    _make_room(joined, draft, vocabulary, combines=bool(joiner.kinds.keys() & UNFACTORED.keys()))
    joiner.report()
    return joined


class _Joiner:
    def __init__(self, draft: Draft, glossary: Glossary) -> None:
        self.draft, self.glossary, self.joined = draft, glossary, JoinedForces()
        self.known: dict[tuple[str, str, str, str], tuple[str, str | None, str, bool]] = {}
        self.kinds: dict[str, dict[str, None]] = defaultdict(dict)
        """The names of the cases of each kind."""
        self.rows: dict[str, list[int]] = defaultdict(list)
        self.forces: dict[str, list[Forces]] = defaultdict(list)

    def add(self, index: int, frames: list[Frame]) -> None:
        member, joined = self.draft.members[index], self.joined
        taken = Counter([*member.cases, "1"])
        for frame in frames:
            prefix = f"{frame.name}: " if len(frames) > 1 else ""
            try:
                for where, outputs in self.stations(frame):
                    for case in load_cases(outputs):
                        name = f"{prefix}{case.name}{where}"
                        taken[name] += 1
                        for kind, forces in case.forces.items():
                            self.rows[kind].append(len(joined.cases))
                            self.forces[kind].append(forces)
                        joined.members.append(index)
                        joined.cases.append(name if taken[name] == 1 else f"{name} ({taken[name]})")
                        joined.origins.append(frame.rows[case.row])
            except ValueError as error:
                self.draft.problems.append(Problem(frame.place(), str(error), member.id))

    def stations(self, frame: Frame) -> Iterator[tuple[str, list[Output]]]:
        """A station comes twice where a force jumps, and each side is a station of its own."""
        stations: dict[str, dict[tuple[str, str], list[Output]]] = defaultdict(dict)
        added: set[str] = set()
        for position, (table, row) in enumerate(frame.rows):
            words = table.words
            key = words["case"][row], words["case_type"][row], words["step_type"][row], words["step"][row]
            case, kind, step, unsigned = self.known.get(key) or self.classify(key, table, row)
            if kind is None or kind == IGNORE:
                continue
            if row in table.faults:
                self.draft.problems += table.faults[row]
            if kind in UNFACTORED:
                added.add(case)
            station = words["station"][row]
            where = f" at {station} {table.station_unit}".rstrip() if station else ""
            output = Output(case, kind, step, unsigned, table.forces[row].tolist(), position)
            stations[where].setdefault((case, step), []).append(output)
        for where, cases in stations.items():
            if added and (absent := sorted(added - {case for case, _ in cases})) and len(absent) < len(added):
                raise ValueError(f"case {quoted(absent[0])} has no row{where}, as others have. Export every station.")
            for side in range(max(map(len, cases.values()))):
                yield (
                    where,
                    [
                        sides[min(side, len(sides) - 1)]
                        for sides in cases.values()
                        if side < len(sides) or sides[0].kind != FACTORED
                    ],
                )

    def classify(
        self, key: tuple[str, str, str, str], table: ForceTable, row: int
    ) -> tuple[str, str | None, str, bool]:
        case, case_type, step_type, number = key
        if not step_type and (envelope := _ENVELOPE.fullmatch(case)) and "case_type" not in table.at:
            case, step_type = envelope.groups()
        step = step_type.title() if step_type.lower() in ("max", "min") else f"step {number}" if number else step_type
        kind = kind_of_case(case, case_type, self.glossary)
        if kind is None and case not in self.kinds[""]:
            message = (
                f"the kind of case {quoted(case)} cannot be told from its name. In a mapping file (--mapping), "
                f"under `cases:`, say which it is: {', '.join(CASE_KINDS)}."
            )
            self.draft.problems.append(Problem(table.table.place(row, table.at["case"]), message))
        self.kinds[kind or ""][case] = None
        unsigned = "respspec" in key_of(case_type) or (not case_type and step == "Max")
        self.known[key] = case, kind, step, unsigned
        return self.known[key]

    def columns(self, is_beam: NDArray[np.bool_]) -> Iterator[tuple[str, NDArray[np.float64]]]:
        """A force that is zero all along a member is left out, unless its checks need to know that."""
        members = np.array(self.joined.members, dtype=np.int64)
        forces = {kind: np.array(values) for kind, values in self.forces.items()}
        for position, component in enumerate(COMPONENTS):
            wanted = ~is_beam if position == P else np.full(len(is_beam), position in (V2, M3))
            for kind, rows in self.rows.items():
                wanted[members[rows][np.abs(forces[kind][:, position]) > 0]] = True
            for kind, rows in self.rows.items():
                values = np.full(len(members), np.nan)
                values[rows] = forces[kind][:, position]
                values[~wanted[members]] = np.nan
                if not np.isnan(values).all():
                    yield _fields_of(component)[kind], values

    def report(self) -> None:
        meanings = {
            FACTORED: "Force cases taken as factored",
            SERVICE: "Force cases taken as service combinations, of which only M3 is used, as M_s",
            IGNORE: "Force cases that were not taken as loads",
            **{kind: f"Force cases taken as unfactored {kind.replace('_', ' ')} load" for kind in UNFACTORED},
        }
        for kind, meaning in meanings.items():
            if self.kinds.get(kind):
                self.draft.notices.append(f"{meaning}: {listed(list(self.kinds[kind]), 40)}.")
        with_forces = set(self.joined.members)
        if without := [member.id for index, member in enumerate(self.draft.members) if index not in with_forces]:
            self.draft.notices.append(f"No force rows for {counted(len(without), 'member')}: {listed(without, 40)}.")


def _make_room(joined: JoinedForces, draft: Draft, vocabulary: Vocabulary, *, combines: bool) -> None:
    """Loads typed on a member that the forces would hide, or be hidden by, become a case of their own."""
    inputs = vocabulary.inputs
    uniform = {name for name in inputs if inputs[name].is_load and inputs[name].dimension in _UNIFORM_LOADS}
    factored = [*_FACTORED_FIELDS, *(name for name in sorted(uniform) if name.endswith("_u"))]
    displaced = {*factored, *joined.numbers}
    for index in dict.fromkeys(joined.members):
        member = draft.members[index]
        own = member.own
        moved = {name: cell for name, cell in own.cells.items() if name in displaced}
        if moved or not uniform.isdisjoint(own.cells):
            member.own = Record({name: cell for name, cell in own.cells.items() if name not in moved}, own.locate)
            cases = member.cases or {"1": Record({}, own.locate)}
            member.cases = {name: _with_loads(case, Record(moved, own.locate)) for name, case in cases.items()}
        member.cases[JOINED] = Record({}, own.locate)
    for name in factored if combines else ():
        if name in draft.defaults:
            message = "as a default, this would replace the combination of the unfactored forces. Type it on members."
            draft.problems.append(Problem(draft.locate_default(name), message, field=name))


def _with_loads(case: Record, loads: Record) -> Record:
    return Record(loads.cells | case.cells, lambda name: (case if name in case.cells else loads).locate(name))
