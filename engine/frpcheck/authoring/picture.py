"""Lays a dependency graph out in rows, inputs at the top, and draws it as SVG.

All the edges that leave a quantity share one line for as long as they run together, which keeps a large graph legible.
"""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import fmean
from typing import NamedTuple

import networkx as nx

from frpcheck.authoring.dependencies import FILLS, Dependencies, Vertex
from frpcheck.authoring.templates import render

_BOX_HEIGHT, _ROW_PITCH, _MARGIN, _TOP = 52, 104, 24, 84
_NAME_LETTER, _LABEL_LETTER, _LABEL_WIDTH = 7.9, 5.9, 22
"""Widths of a letter in pixels, on the generous side, and of a label in letters."""
_GAP, _LEAST_WIDTH, _SWEEPS, _LINE_WEIGHT = 10, 620, 12, 6
_GATHERING = 0.96
"""Draws everything a little towards the middle, so that branches which share nothing do not drift apart."""


@dataclass(eq=False)
class _Slot:
    """A box, or the place where a quantity's line passes through a row."""

    node: str
    row: int
    width: float = 0
    x: float = 0
    above: list["_Slot"] = field(default_factory=list)
    below: list["_Slot"] = field(default_factory=list)


class Shape(NamedTuple):
    vertex: Vertex
    label: Sequence[str]
    x: float
    y: float
    width: float
    paths: Sequence[tuple[str, bool]]
    """Those that leave it, and whether each ends at a box."""


def as_svg(found: Dependencies) -> str:
    labels = {
        node: textwrap.wrap(vertex.label, _LABEL_WIDTH, max_lines=2, placeholder="…")
        for node, vertex in found.vertices.items()
    }
    widths = {
        node: 16 + max([_NAME_LETTER * len(vertex.name), *(_LABEL_LETTER * len(line) for line in labels[node])])
        for node, vertex in found.vertices.items()
    }
    rows = _rows(found.graph, widths)
    _untangle(rows)
    width = _straighten(rows)
    paths: dict[str, list[tuple[str, bool]]] = {node: [] for node in found.vertices}
    for slot in (slot for row in rows for slot in row):
        paths[slot.node] += [(_path(slot, lower), bool(lower.width)) for lower in slot.below]
    shapes = [
        Shape(found.vertices[slot.node], labels[slot.node], slot.x, _top_of(slot), slot.width, paths[slot.node])
        for row in rows
        for slot in row
        if slot.width
    ]
    height = _TOP + _ROW_PITCH * (len(rows) - 1) + _BOX_HEIGHT + _MARGIN
    return render(
        "graph.svg", title=found.title, shapes=shapes, width=round(width), height=height, box=_BOX_HEIGHT, fills=FILLS
    )


def _rows(graph: "nx.DiGraph[str]", widths: dict[str, float]) -> list[list[_Slot]]:
    """Each box as low as it can go, so that an input sits just above its first use."""
    generations = list(nx.topological_generations(graph.reverse(copy=False)))[::-1]
    rows = [[_Slot(node, row, widths[node]) for node in sorted(nodes)] for row, nodes in enumerate(generations)]
    boxes = {slot.node: slot for row in rows for slot in row}
    for node, box in boxes.items():
        line = [box]
        for user in (boxes[name] for name in sorted(graph.successors(node))):
            while line[-1].row < user.row - 1:
                line.append(_Slot(node, line[-1].row + 1))
                rows[line[-1].row].append(line[-1])
                _link(line[-2], line[-1])
            _link(line[user.row - 1 - box.row], user)
    return rows


def _link(upper: _Slot, lower: _Slot) -> None:
    upper.below.append(lower)
    lower.above.append(upper)


def _untangle(rows: list[list[_Slot]]) -> None:
    """Orders each row by where its neighbours are, sweeping up and down."""
    for row in rows:
        _number(row)
    for sweep in range(2 * _SWEEPS + 1):
        for row in rows if sweep % 2 else rows[::-1]:
            row.sort(key=lambda slot: _mean_x((slot.above if sweep % 2 else slot.below) or [slot]))
            _number(row)


def _number(row: list[_Slot]) -> None:
    for position, slot in enumerate(row):
        slot.x = (position + 0.5) / len(row)


def _mean_x(slots: Sequence[_Slot]) -> float:
    return fmean(slot.x for slot in slots)


def _straighten(rows: list[list[_Slot]]) -> float:
    """Moves everything towards its neighbours, and returns the width of the picture."""
    for sweep in range(3 * _SWEEPS):
        for row in rows if sweep % 2 else rows[::-1]:
            _spread(row, [_GATHERING * _pull_on(slot) for slot in row])
    slots = [slot for row in rows for slot in row]
    left, right = min(s.x - s.width / 2 for s in slots), max(s.x + s.width / 2 for s in slots)
    width = max(right - left + 2 * _MARGIN, _LEAST_WIDTH)
    for slot in slots:
        slot.x += (width - left - right) / 2
    return width


def _pull_on(slot: _Slot) -> float:
    """A passing line follows itself above all, so that it runs straight."""
    neighbours = [*slot.above, *slot.below] or [slot]
    return fmean(
        [other.x for other in neighbours], [1 if other.width or slot.width else _LINE_WEIGHT for other in neighbours]
    )


def _spread(row: list[_Slot], wanted: list[float]) -> None:
    """As near the wanted places as order and widths allow: neighbours that would collide move as one block."""
    offsets, edge = [], 0.0
    for slot in row:
        offsets.append(edge + slot.width / 2)
        edge += slot.width + _GAP
    blocks: list[tuple[float, int, int]] = []
    for slot, place, offset in zip(row, wanted, offsets, strict=True):
        weight = 1 if slot.width else _LINE_WEIGHT
        total, count = weight * (place - offset), 1
        while blocks and blocks[-1][0] / blocks[-1][1] > total / weight:
            earlier = blocks.pop()
            total, weight, count = total + earlier[0], weight + earlier[1], count + earlier[2]
        blocks.append((total, weight, count))
    shifts = [total / weight for total, weight, count in blocks for _ in range(count)]
    for slot, shift, offset in zip(row, shifts, offsets, strict=True):
        slot.x = shift + offset


def _top_of(slot: _Slot) -> float:
    return _TOP + _ROW_PITCH * slot.row


def _path(upper: _Slot, lower: _Slot) -> str:
    start, end = _top_of(upper) + _BOX_HEIGHT, _top_of(lower)
    arrivals = sorted(lower.above, key=lambda slot: slot.x)
    x = lower.x + 0.8 * lower.width * ((arrivals.index(upper) + 0.5) / len(arrivals) - 0.5)
    middle, tail = (start + end) / 2, end if lower.width else end + _BOX_HEIGHT
    return f"M{upper.x:.0f} {start}C{upper.x:.0f} {middle:.0f} {x:.0f} {middle - 6:.0f} {x:.0f} {end - 6}V{tail}"
