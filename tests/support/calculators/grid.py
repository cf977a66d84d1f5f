"""A section as a grid of fibres and a list of bars, bent about any axis. Nothing here comes from the engine.

Crushing concrete has the code's stress block. Where a bar reaches its limit first, the concrete follows a parabola.
Places are from the center, in inches: y toward the face that positive M_u stretches, and x across it.
"""

from dataclasses import dataclass
from math import atan2, cos, hypot, pi, sin

import numpy as np

CRUSHING, PEAK = 0.003, 0.002


def root(rising, low, high):
    """By false position, halving the end that stays."""
    at_low, at_high, stayed = rising(low), rising(high), 0
    for _ in range(60):
        middle = (low * at_high - high * at_low) / (at_high - at_low)
        if abs(at_middle := rising(middle)) < 1e-6:
            break
        if at_middle < 0:
            low, at_low, at_high, stayed = middle, at_middle, at_high / (2 if stayed > 0 else 1), 1
        else:
            high, at_high, at_low, stayed = middle, at_middle, at_low / (2 if stayed < 0 else 1), -1
    return middle


@dataclass
class Grid:
    b: float
    h: float
    bars: list
    bar: float
    f_c: float
    E_f: float
    f_fu: float
    is_round: bool = False
    cells: int = 90

    def __post_init__(self):
        # Cells are finest at the faces, where a shallow compression zone lies.
        edges = -np.cos(np.linspace(0, pi, self.cells + 1)) / 2
        middles, sizes = (edges[1:] + edges[:-1]) / 2, np.diff(edges)
        x, y = (each.ravel() for each in np.meshgrid(self.b * middles, self.h * middles))
        self.sizes = np.array([each.ravel() for each in np.meshgrid(self.b * sizes, self.h * sizes)])
        self.places, self.areas, self.bar_places = np.array([x, y]), self.sizes.prod(axis=0), np.array(self.bars).T
        if self.is_round:
            self.areas = self.areas * np.clip((self.h / 2 - np.hypot(x, y)) / self.sizes.max(axis=0) + 0.5, 0, 1)
        self.gross = self.b * self.h * (pi / 4 if self.is_round else 1)

    def at_failure(self, load, angle):
        """The design moments (of x, of y) and whether a bar ends it, with tension toward this angle from x."""
        toward = np.array([cos(angle) / self.b, sin(angle) / self.h])
        toward /= hypot(*toward)
        reach = self.h / 2 if self.is_round else abs(toward) @ [self.b, self.h] / 2
        depths, bar_depths = reach + toward @ self.places, reach + toward @ self.bar_places
        thickness, deepest = abs(toward) @ self.sizes, bar_depths.max()
        beta = min(0.85, max(0.65, 0.85 - 0.05 * (self.f_c - 4000) / 1000))
        limit = min(self.f_fu / self.E_f, 0.01 if load > 0.1 * self.f_c * self.gross else 1)

        def forces(stress, top, bottom):
            pushes = stress * self.areas
            pulls = self.bar * self.E_f * np.maximum(-top + (top + bottom) * bar_depths / deepest, 0)
            phi = min(0.65, max(0.55, 1.05 - 0.5 * bottom * self.E_f / self.f_fu))
            excess = (phi * (pushes.sum() - pulls.sum()) - load) / (self.f_c * self.gross)
            return excess, phi * (self.bar_places @ pulls - self.places @ pushes)

        def crushed(c):
            inside = np.clip((beta * c - depths) / thickness + 0.5, 0, 1)
            return forces(0.85 * self.f_c * inside, CRUSHING, CRUSHING * (deepest - c) / c)

        def ruptured(top):
            squeeze = np.clip((top - (top + limit) * depths / deepest) / PEAK, 0, 1)
            return forces(0.85 * self.f_c * squeeze * (2 - squeeze), top, limit)

        balanced = deepest * CRUSHING / (CRUSHING + limit)
        if crushed(balanced)[0] <= 0:
            return crushed(root(lambda c: crushed(c)[0], balanced, 2 * reach / beta))[1], False
        # The two laws differ a little at balance, so the parabola may need a little more than the crushing strain.
        return ruptured(root(lambda top: ruptured(top)[0], -limit, 3 * CRUSHING))[1], True

    def strength(self, load, about_y, about_x):
        """The factor by which the two moments may grow together, and whether a bar ends it."""
        aim = atan2(about_y / self.h, about_x / self.b)

        def turn(angle):
            moments = self.at_failure(load, angle)[0]
            return atan2(moments[1] / self.h, abs(moments[0]) / self.b) - aim

        angle = aim if self.is_round or not about_x else root(turn, -pi / 2, pi / 2)
        moments, ruptures = self.at_failure(load, angle)
        return moments @ [about_x, about_y] / (about_x**2 + about_y**2), ruptures

    def bar_stress(self, axial, about_y, about_x, n_f):
        """The greatest elastic tension in a bar, by cracking fibres until none changes."""
        shape = np.vstack([np.ones(self.areas.size + len(self.bars)), np.hstack([self.places, self.bar_places])])
        areas = np.append(self.areas, np.full(len(self.bars), n_f * self.bar))
        is_bar, active = np.arange(areas.size) >= self.areas.size, np.ones(areas.size)
        for _ in range(40):
            tension = np.linalg.solve((shape * areas * active) @ shape.T, [-axial, about_x, about_y]) @ shape
            active = np.where((tension > 0) == is_bar, 1, 1e-10)
        return n_f * max(tension[is_bar].max(), 0)


def round_the_sides(b, h, edge, on_face, on_side):
    """`on_side` counts the bars of one side between the corners."""
    across, down = (
        np.linspace(edge - b / 2, b / 2 - edge, on_face),
        np.linspace(edge - h / 2, h / 2 - edge, on_side + 2),
    )
    return [(x, y) for x in across for y in down[[0, -1]]] + [(x, y) for x in across[[0, -1]] for y in down[1:-1]]


def in_a_ring(diameter, edge, count, turn):
    angles = [2 * pi * (bar + turn) / count for bar in range(count)]
    return [((diameter / 2 - edge) * sin(angle), (diameter / 2 - edge) * cos(angle)) for angle in angles]


def in_curtains(length, count, levels):
    return [((bar + 0.5) * length / count - length / 2, y) for bar in range(count) for y in levels]
