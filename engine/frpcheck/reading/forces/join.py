"""Force tables joined to the members of a draft, as a load case for each station and combination."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from frpcheck.basics.errors import Place, Problem
from frpcheck.basics.text import counted, listed
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.draft import JOINED, Draft, MemberDraft, Record
from frpcheck.reading.forces.analysis import Analysis
from frpcheck.reading.forces.case_kinds import SPARE, UNKNOWN, Case, CaseKinds
from frpcheck.reading.forces.definitions import FRAME, PIER, SPANDREL, Size
from frpcheck.reading.forces.effects import Effects, component_of
from frpcheck.reading.forces.exports import COMPONENTS, ForceTable
from frpcheck.reading.forces.frames import Frame, chooses_frames, match_frames
from frpcheck.reading.forces.gaps import REACH, frame_gaps
from frpcheck.reading.forces.spans import give_spans
from frpcheck.reading.forces.stations import Output, load_cases
from frpcheck.reading.forces.unheld import UnseenLoads
from frpcheck.reading.text import key_of, quoted
from frpcheck.reading.values.along import APPLIED
from frpcheck.reading.values.facts import Facts
from frpcheck.reading.values.glossary import FACTORED, IGNORE, SERVICE, SUSTAINED, case_kinds

_UNIFORM_LOADS = ("line_load", "area_load")
_ENVELOPE = re.compile(r"(.+) (Max|Min)", re.I)
"""Older versions put the step after the case's name."""
_ALONG = {"endi": 0, "iend": 0, "bottom": 0, "left": 0, "middle": 0.5, "endj": 1, "jend": 1, "top": 1, "right": 1}
"""Stations that are named, as shares of the length."""
_F_C = "model_f_c"
_OF_A_FRAME = ("frame_length", *(f"model_{name}" for name in Size._fields))


@dataclass(slots=True)
class JoinedForces:
    """Load cases as columns. Those of one member are adjacent, and in the order of the members."""

    members: list[int] = field(default_factory=list)
    cases: list[str] = field(default_factory=list)
    origins: list[tuple[ForceTable, int]] = field(default_factory=list)
    numbers: dict[str, NDArray[np.float64]] = field(default_factory=dict)

    def place(self, row: int, name: str) -> Place:
        table, index = self.origins[row]
        return table.table.place(index, table.at.get(component_of(name, table.family == PIER) or name))


def case_of(table: ForceTable, row: int, kinds: CaseKinds) -> Case:
    name, case_type, step_type, number = (table.words[key][row] for key in ("case", "case_type", "step_type", "step"))
    if not step_type and (envelope := _ENVELOPE.fullmatch(name)) and "case_type" not in table.at:
        name, step_type = envelope.groups()
    step = step_type.title() if step_type.lower() in ("max", "min") else f"step {number}" if number else step_type
    unsigned = "respspec" in key_of(case_type) or (not case_type and step == "Max")
    kind = kinds.kind_of(name, case_type)
    proves_strength = kind == FACTORED and not kinds.leaves_gravity_unfactored(name)
    return Case(name, kind, step, unsigned, proves_strength, kinds.can_be_added(key_of(case_type)))


def join_forces(analysis: Analysis, facts: Facts) -> JoinedForces:
    """Gives each member that has forces a JOINED case in the draft."""
    draft, vocabulary, joiner = facts.draft, facts.vocabulary, _Joiner(analysis, facts)
    for index, frames in sorted(match_frames(analysis, facts).items()):
        joiner.add(index, frames)
    joined = joiner.joined
    for name, values in joiner.effects.columns(joined.members, list(map(facts.type_of, draft.members))):
        if name in vocabulary.inputs:
            joined.numbers[name] = values
        elif (rows := np.flatnonzero(np.abs(values) > 0)).size:
            message = f"no rule takes this force from an unfactored case, as {name}. Export factored combinations."
            draft.problems.append(Problem(joined.place(int(rows[0]), name), message))
    _make_room(joined, draft, vocabulary, combines=any(load.name in joiner.kinds for load in joiner.loads))
    for number, name, value in joiner.unseen.measure():
        joiner.gaps[number][name] = value
    joined.numbers |= joiner.whereabouts()
    give_spans(joiner.spanning, facts)
    joiner.report()
    return joined


class _Joiner:
    def __init__(self, analysis: Analysis, facts: Facts) -> None:
        self.facts, self.draft, self.joined = facts, facts.draft, JoinedForces()
        self.case_kinds = CaseKinds(facts.vocabulary, facts.glossary, analysis.model)
        self.loads = list(facts.vocabulary.load_kinds.values())
        self.known: dict[tuple[str, str, str, str], Case] = {}
        self.kinds: dict[str, dict[str, None]] = defaultdict(dict)
        """The names of the cases of each kind."""
        self.effects = Effects(facts.vocabulary, facts.system)
        self.frames: list[Frame] = []
        self.gaps: list[dict[str, float]] = []
        """Of each of the frames."""
        self.unseen = UnseenLoads(self.case_kinds)
        self.positions: list[tuple[int, float, int]] = []
        """Each row's index into the frames, its station and its series."""
        self.spanning: dict[int, list[tuple[Frame, list[list[Output]]]]] = defaultdict(list)
        """By member, its frames with the rows at their two ends."""

    def add(self, index: int, frames: list[Frame]) -> None:
        member, joined = self.draft.members[index], self.joined
        taken = Counter([*member.cases, "1"])
        series: dict[tuple[int, str], int] = {}
        is_beam, reach = self.facts.type_of(member) == "beam", 0.0
        for frame in frames:
            prefix = f"{frame.key.name}: " if len(frames) > 1 or chooses_frames(member, self.facts) else ""
            self.frames.append(frame)
            self.gaps.append({})
            number = len(self.frames) - 1
            try:
                wall_length = self.wall_length(member, frame)
                cases = self.cases_of(frame)
                stations = list(self.stations(frame, cases, member.id))
                for where, station, outputs in stations:
                    for case in load_cases(outputs, self.loads, is_beam):
                        name = f"{prefix}{case.name}{where}"
                        taken[name] += 1
                        self.effects.add(case.forces, wall_length)
                        self.positions.append(
                            (number, station, series.setdefault((number, case.name), len(series) + 1))
                        )
                        joined.members.append(index)
                        joined.cases.append(name if taken[name] == 1 else f"{name} ({taken[name]})")
                        joined.origins.append(frame.rows[case.row])
                along = [outputs for _, _, outputs in stations]
                self.gaps[-1] = frame_gaps(along, is_beam, self.case_kinds) | self.as_modeled(frame, is_beam)
                self.unseen.add(number, frame, cases, is_beam)
                reach += stations[-1][1] - stations[0][1] if stations else 0
                along = [outputs for outputs in along if any(each.kind == "dead" for each in outputs)] or along
                self.spanning[index].append((frame, along[:1] + along[1:][-1:]))
            except ValueError as error:
                self.draft.problems.append(Problem(frame.place(), str(error), member.id))
        span = self.facts.value(member, "span")
        if is_beam and isinstance(span, float) and 0 < reach < span:
            for gaps in self.gaps[-len(frames) :]:
                gaps[REACH] = reach

    def cases_of(self, frame: Frame) -> list[Case]:
        """That of each row. A frame with no factored combination takes on the rows of its design."""
        cases = [self.case(table, row) for table, row in frame.rows]
        if frame.design_rows and not any(case.proves_strength for case in cases):
            names = {case.name for case in cases}
            more = [(table, row) for table, row in frame.design_rows if table.words["case"][row] not in names]
            frame.rows, frame.design_rows = frame.rows + more, []
            cases += [self.case(table, row) for table, row in more]
        return cases

    def case(self, table: ForceTable, row: int) -> Case:
        words = table.words
        key = words["case"][row], words["case_type"][row], words["step_type"][row], words["step"][row]
        return self.known.get(key) or self.known.setdefault(key, case_of(table, row, self.case_kinds))

    def as_modeled(self, frame: Frame, is_beam: bool) -> dict[str, float]:
        """A column's section turns with its axes, so its angle changes nothing."""
        least, greatest = self.facts.vocabulary.quantities["f_c"].believable[self.facts.system]
        facts = {
            _F_C: frame.concrete.f_c if least <= frame.concrete.f_c <= greatest else 0,
            "model_lightweight": float(frame.concrete.is_lightweight),
            "model_angle": frame.angle if is_beam else 0,
        }
        return {name: value for name, value in facts.items() if value}

    def wall_length(self, member: MemberDraft, frame: Frame) -> float:
        """The length that a pier's forces are spread over. NaN for a member that takes them whole."""
        kind = self.facts.type_of(member)
        if kind not in self.facts.vocabulary.strip_types:
            return math.nan
        if kind != "wall" or frame.key.family != PIER:
            raise ValueError(f"a {kind} takes loads per unit width, not a frame's. Rename it, or make it a beam.")
        length = self.facts.value(member, "length") or frame.size.length
        if not isinstance(length, float) or not length > 0:
            raise ValueError("a pier's forces are spread over the wall's length in plan. Give the wall its `length`.")
        return length

    def stations(self, frame: Frame, of_rows: list[Case], member: str) -> Iterator[tuple[str, float, list[Output]]]:
        """In order. A station comes twice where a force jumps, and each side is a station of its own."""
        stations: dict[str, dict[tuple[str, str], list[Output]]] = defaultdict(dict)
        distances: dict[str, float] = {}
        seen: dict[Case, tuple[ForceTable, int]] = {}
        for position, ((table, row), case) in enumerate(zip(frame.rows, of_rows, strict=True)):
            seen.setdefault(case, (table, row))
            if case.kind is None or case.kind in (IGNORE, SPARE):
                continue
            if row in table.faults:
                self.draft.problems += [replace(problem, member=member) for problem in table.faults[row]]
            station = table.words["station"][row]
            where = f" at {station} {table.station_unit}".rstrip() if station else ""
            if where not in distances:
                share = _ALONG.get(key_of(station))
                distances[where] = float(table.stations[row]) if share is None else share and share * frame.length
            output = Output(case.name, case.kind, case.step, case.unsigned, table.forces[row].tolist(), position)
            stations[where].setdefault((case.name, case.step), []).append(output)
        self.note(seen)
        added = {case.name for case in seen if case.kind in self.case_kinds.loads}
        is_placed = all(distance >= 0 for distance in distances.values())
        for where in sorted(stations, key=distances.__getitem__) if is_placed else stations:
            cases = stations[where]
            if added and (absent := sorted(added - {case for case, _ in cases})) and len(absent) < len(added):
                raise ValueError(f"case {quoted(absent[0])} has no row{where}, as others have. Export every station.")
            for side in range(max(map(len, cases.values()))):
                outputs = [
                    sides[min(side, len(sides) - 1)]
                    for sides in cases.values()
                    if side < len(sides) or sides[0].kind != FACTORED
                ]
                yield where, distances[where] if is_placed else math.nan, outputs

    def note(self, seen: dict[Case, tuple[ForceTable, int]]) -> None:
        """The cases of one frame."""
        has_combinations = any(case.proves_strength for case in seen)
        doubtful = [] if has_combinations else [SPARE, UNKNOWN]
        if not has_combinations and not any(case.kind == "dead" for case in seen):
            doubtful.append(FACTORED)
        for case, (table, row) in seen.items():
            kind = "" if case.kind is None or case.kind in doubtful else case.kind
            if not kind and case.name not in self.kinds[kind]:
                message = (
                    f"the kind of case {quoted(case.name)} cannot be told. In a mapping file (--mapping), "
                    f"under `cases:`, say which it is: {', '.join(case_kinds(self.facts.vocabulary))}."
                )
                self.draft.problems.append(Problem(table.table.place(row, table.at["case"]), message))
            self.kinds[kind][case.name] = None

    def whereabouts(self) -> dict[str, NDArray[np.float64]]:
        if not self.positions:
            return {}
        numbers, stations, series = np.array(self.positions, dtype=np.float64).T
        facts = np.array([(frame.length, *frame.size) for frame in self.frames])[numbers.astype(np.int64)]
        columns = dict(zip(_OF_A_FRAME, np.where(facts > 0, facts, np.nan).T.copy(), strict=True))
        for name in sorted({name for gaps in self.gaps for name in gaps}):
            columns[name] = np.array([gaps.get(name, np.nan) for gaps in self.gaps])[numbers.astype(np.int64)]
        columns |= {"station": stations, "series": series}
        return {name: values for name, values in columns.items() if not np.isnan(values).all()}

    def report(self) -> None:
        meanings = {
            FACTORED: "Force cases taken as factored",
            SERVICE: "Force cases taken as service combinations",
            SUSTAINED: "Force cases taken as sustained combinations",
            IGNORE: "Force cases that were not taken as loads",
            SPARE: "Force cases that count only as far as the combinations hold them",
            UNKNOWN: (
                "Force cases of unknown kind, which count in strength as far as the combinations hold them, "
                "and at service are tried as dead and as live load unless a mapping file says what they are"
            ),
            **{load.name: f"Force cases taken as unfactored {load.label}" for load in self.loads},
        }
        notices = self.draft.notices
        for kind, meaning in meanings.items():
            if self.kinds.get(kind):
                notices.append(f"{meaning}: {listed(list(self.kinds[kind]), 40)}.")
        notices += [*self.unseen.notices(), *self.limits()]
        if any(frame.design_rows for frame in self.frames):
            notices.append("Design forces and envelopes were not read for frames whose combinations were.")
        if spandrels := [frame.key.name for frame in self.frames if frame.key.family == SPANDREL]:
            notices.append(f"Spandrels have forces at their ends only, and were checked there: {listed(spandrels, 8)}.")
        with_forces = set(self.joined.members)
        if without := [member.id for index, member in enumerate(self.draft.members) if index not in with_forces]:
            notices.append(f"No force rows for {counted(len(without), 'member')}: {listed(without, 40)}.")

    def limits(self) -> Iterator[str]:
        """What the export does not say, and so could not be compared with the design."""
        frames = [frame for frame in self.frames if frame.key.family == FRAME]
        lacking = {
            "sections": any(all(map(math.isnan, frame.size)) for frame in self.frames),
            "concrete strengths": any(_F_C not in gaps for gaps in self.gaps),
            "local axes": frames and not self.case_kinds.model.angles,
        }
        if names := [name for name, lacks in lacking.items() if lacks]:
            axes = " Local axis 2 was taken to point up in a beam, and to lie along h in a column." * bool(frames)
            yield f"Not in the export for every frame, and so not compared with the design: {', '.join(names)}.{axes}"


def _make_room(joined: JoinedForces, draft: Draft, vocabulary: Vocabulary, *, combines: bool) -> None:
    """Loads typed on a member that the forces would hide, or be hidden by, become a case of their own."""
    inputs = vocabulary.inputs
    uniform = {name for name in inputs if inputs[name].is_load and inputs[name].dimension in _UNIFORM_LOADS}
    factored = [*COMPONENTS.values(), *(name for name in sorted(uniform) if name.endswith("_u"))]
    uniform |= {name for name in inputs if inputs[name].dimension == APPLIED}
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
