"""The six forces of each kind of case, as the fields that the rules read."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from frpcheck.basics.dimensions import System
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.forces.exports import COMPONENTS, M2, M3, V2, V3, P, T
from frpcheck.reading.forces.stations import Forces
from frpcheck.reading.values.glossary import FACTORED, SERVICE, SUSTAINED

_ON_A_WALL = {"p": "P_u", "v2": "V_u_in_plane", "v3": "V_u", "m2": "M_u", "m3": "M_u_in_plane"}
"""A pier's axis 2 lies along the wall."""


def component_of(name: str, is_wall: bool) -> str | None:
    factored = re.sub(r"^([A-Z])_[^_]+", r"\1_u", name)
    return next((each for each, field in (_ON_A_WALL if is_wall else COMPONENTS).items() if field == factored), None)


class Effects:
    def __init__(self, vocabulary: Vocabulary, system: System) -> None:
        self.inputs, self.strip = vocabulary.inputs, vocabulary.strip_width[system]
        loads = {kind.name: kind.symbol for kind in vocabulary.load_kinds.values()}
        self.subscripts = {FACTORED: "u", SERVICE: "s", SUSTAINED: "sus", **loads}
        self.rows: dict[str, list[int]] = defaultdict(list)
        self.forces: dict[str, list[Forces]] = defaultdict(list)
        self.wall_lengths: list[float] = []

    def add(self, by_kind: Mapping[str, Forces], wall_length: float) -> None:
        for kind, forces in by_kind.items():
            self.rows[kind].append(len(self.wall_lengths))
            self.forces[kind].append(forces)
        self.wall_lengths.append(wall_length)

    def columns(self, owners: Sequence[int], types: Sequence[str | None]) -> Iterator[tuple[str, NDArray[np.float64]]]:
        """A force that is zero all along a member is left out, unless its checks need to know that."""
        members, lengths = np.array(owners, dtype=np.int64), np.array(self.wall_lengths)
        is_wall, is_beam = ~np.isnan(lengths), np.array([kind == "beam" for kind in types])
        rows_of = {kind: np.array(rows, dtype=np.int64) for kind, rows in self.rows.items()}
        forces = {kind: self.on_strips(np.array(self.forces[kind]), lengths[rows]) for kind, rows in rows_of.items()}
        columns: dict[str, NDArray[np.float64]] = defaultdict(lambda: np.full(len(members), np.nan))
        for position, component in enumerate(COMPONENTS):
            wanted = ~is_beam if position == P else np.full(len(types), position in (V2, M3))
            wanted[members[is_wall]] = True
            for kind, rows in rows_of.items():
                wanted[members[rows][np.abs(forces[kind][:, position]) > 0]] = True
            for kind, rows in rows_of.items():
                for fields, taken in ((COMPONENTS, ~is_wall[rows]), (_ON_A_WALL, is_wall[rows])):
                    if name := fields.get(component, "").replace("_u", f"_{self.subscripts[kind]}"):
                        taken &= (wanted & self.takes(name, kind, types))[members[rows]]
                        columns[name][rows[taken]] = forces[kind][taken, position]
        return ((name, values) for name, values in columns.items() if not np.isnan(values).all())

    def takes(self, name: str, kind: str, types: Sequence[str | None]) -> NDArray[np.bool_]:
        """No force is dropped, but one at service that no check needs."""
        if kind not in (SERVICE, SUSTAINED):
            return np.ones(len(types), dtype=np.bool_)
        quantity = self.inputs.get(name)
        return np.array([bool(quantity and quantity.is_load and quantity.concerns(each)) for each in types])

    def on_strips(self, forces: NDArray[np.float64], lengths: NDArray[np.float64]) -> NDArray[np.float64]:
        """A pier's twist is a shear across the wall that varies along it, and is taken where it is greatest."""
        walls = ~np.isnan(lengths)
        whole, length = forces[walls], lengths[walls]
        whole[:, V3] += np.copysign(6 * np.nan_to_num(whole[:, T]) / length, whole[:, V3])
        whole[:, [P, V3, M2]] *= self.strip / length[:, None]
        forces[walls] = whole
        return forces
