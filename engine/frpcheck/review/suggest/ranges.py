"""What the search may vary, read from rules/review/ranges.yaml."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from frpcheck.basics.data import data_folder
from frpcheck.basics.dimensions import SYSTEMS, System
from frpcheck.basics.yamltree import read_yaml
from frpcheck.rulebook.loading.quantities import figure


@dataclass(frozen=True, eq=False)
class Kind:
    """The range of one kind of callout. The data file says what each part means."""

    diameter: tuple[float, float]
    spacings: Sequence[float]
    least_count: int
    count_step: int
    clear: float | None
    """None for a kind that is never counted."""
    layers: int
    layer_premium: float
    filled: float
    may_double: bool
    counted: bool
    legs: bool
    leads: bool
    across: Mapping[str, float]
    not_through: frozenset[str]


@dataclass(frozen=True, eq=False)
class Ranges:
    depths: Sequence[str]
    depth_step: float
    depth_steps: int
    depth_factor: float
    diameters: Sequence[float]
    callouts: Mapping[str, Mapping[str, Kind]]
    may_add: Mapping[str, Sequence[str]]
    areas: Sequence[str]
    areas_stand_for: Sequence[str]
    areas_follow: str
    moved: Mapping[str, float]
    stand_ins: Mapping[str, float]
    live_loads: Mapping[str, str]
    flexure: str
    strength: Sequence[str]


@cache
def load_ranges(system: System) -> Ranges:
    path = data_folder("rules") / "review" / "ranges.yaml"
    tree = read_yaml(path.read_text(encoding="utf-8"), str(path), [])
    kinds = {name: _kind(entry, system) for name, entry in tree["kinds"].items()}
    return Ranges(
        depths=tree["depth"]["fields"],
        depth_step=_length(tree["depth"]["step"], system),
        depth_steps=int(tree["depth"]["steps"]),
        depth_factor=float(tree["depth"]["most"]),
        diameters=[float(diameter) for diameter in tree["diameters"]],
        callouts={
            member_type: {name: kinds[kind] for name, kind in fields.items()}
            for member_type, fields in tree["callouts"].items()
        },
        may_add=tree["may_add"],
        areas=tree["areas"]["fields"],
        areas_stand_for=tree["areas"]["stand_for"],
        areas_follow=tree["areas"]["follow"],
        moved={name: _length(pair, system) for name, pair in tree["moved"].items()},
        stand_ins={name: _length(pair, system) for name, pair in tree["stand_ins"].items()},
        live_loads=tree["live_load"]["fields"],
        flexure=tree["live_load"]["flexure"],
        strength=tree["live_load"]["strength"],
    )


def _length(pair: Sequence[str], system: System) -> float:
    return figure(pair[SYSTEMS.index(system)], "length", system)


def _kind(entry: Mapping[str, Any], system: System) -> Kind:
    least, greatest = (_length(pair, system) for pair in entry["diameter"])
    start, end, step = (_length(entry["spacing"][key], system) for key in ("from", "to", "step"))
    count = entry.get("count", {})
    return Kind(
        diameter=(least, greatest),
        spacings=[start + index * step for index in range(round((end - start) / step) + 1)],
        least_count=int(count.get("from", 1)),
        count_step=int(count.get("step", 1)),
        clear=_length(count["clear"], system) if count else None,
        layers=int(entry["layers"]),
        layer_premium=float(entry.get("layer_premium", 0)),
        filled=float(entry.get("filled", 0)),
        may_double=entry.get("may_double", False),
        counted=entry.get("counted", False),
        legs=entry.get("legs", False),
        leads=entry.get("leads", False),
        across={name: float(factor) for name, factor in entry["across"].items()},
        not_through=frozenset(entry.get("not_through", ())),
    )
