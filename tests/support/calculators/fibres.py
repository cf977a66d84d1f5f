"""Column sections integrated fibre by fibre and bar by bar. Nothing here comes from the engine."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

FIBRES = 4000
CRUSHING = 0.003


@dataclass
class Fibres:
    """Depths are from the compression face, in lb and in."""

    h: float
    widths: np.ndarray
    bar_depths: np.ndarray
    bar: float
    f_c: float = 4000
    E_f: float = 6810e3
    f_fu: float = 124_363.6

    @cached_property
    def depths(self):
        return (np.arange(FIBRES) + 0.5) * self.h / FIBRES

    @cached_property
    def areas(self):
        return self.widths * self.h / FIBRES

    @property
    def beta(self):
        return min(0.85, max(0.65, 0.85 - 0.05 * (self.f_c - 4000) / 1000))

    def resultants(self, concrete_stress, bar_strain):
        forces = np.concatenate([concrete_stress * self.areas, -self.bar * self.E_f * np.maximum(bar_strain, 0)])
        return forces.sum(), forces @ (self.h / 2 - np.concatenate([self.depths, self.bar_depths]))

    def crushing(self, c):
        """Nominal axial force, moment and the strain of the deepest bar."""
        inside = np.clip((self.beta * c - self.depths) * FIBRES / self.h + 0.5, 0, 1)
        strains = CRUSHING * (self.bar_depths - c) / c
        return *self.resultants(0.85 * self.f_c * inside, strains), strains.max()

    def phi(self, strain):
        return min(0.65, max(0.55, 1.05 - 0.5 * strain * self.E_f / self.f_fu))

    def design_moment(self, load):
        """None where the bars reach their strain limit before the concrete crushes."""

        def excess(c):
            axial, _, strain = self.crushing(c)
            return self.phi(strain) * axial - load

        c = bisect(excess, 1e-3, self.h / self.beta)
        _, moment, strain = self.crushing(c)
        limit = min(self.f_fu / self.E_f, 0.01 if load > 0.1 * self.f_c * self.areas.sum() else 1)
        return self.phi(strain) * moment if strain <= limit else None

    def rupture_moment(self, axial):
        """The nominal moment with the deepest bar at rupture, from a parabolic law for the concrete."""

        def state(top):
            def strain(depth):
                return top + (self.f_fu / self.E_f - top) * depth / self.bar_depths.max()

            squeeze = np.clip(-strain(self.depths) / 0.002, 0, 1)
            return self.resultants(0.9 * self.f_c * squeeze * (2 - squeeze), strain(self.bar_depths))

        return state(bisect(lambda top: axial - state(top)[0], -CRUSHING, self.f_fu / self.E_f))[1]

    def elastic(self, axial, moment, n_f):
        """The greatest bar stress and the compressed area, by cracking fibres until none changes."""
        arms = self.h / 2 - np.concatenate([self.depths, self.bar_depths])
        areas = np.concatenate([self.areas, np.full(self.bar_depths.size, n_f * self.bar)])
        is_concrete, active = np.arange(arms.size) < FIBRES, np.ones(arms.size)
        for _ in range(200):
            shape = np.array([np.ones(arms.size), arms])
            stress = np.linalg.solve((shape * areas * active) @ shape.T, [axial, moment]) @ shape
            active = np.where((stress > 0) == is_concrete, 1, 1e-10)
        return n_f * max(-stress[~is_concrete].min(), 0), self.areas[stress[is_concrete] > 0].sum()


def bisect(rising, low, high):
    for _ in range(32):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return low


def rectangle(b, h, bar_depths, bar, **materials):
    return Fibres(h, np.full(FIBRES, float(b)), np.array(bar_depths, float), bar, **materials)


def tied(b, h, edge, on_face, on_side, bar, **materials):
    """`on_side` counts the bars of one side between the corners."""
    sides = [edge + (h - 2 * edge) * (row + 1) / (on_side + 1) for row in range(on_side)]
    return rectangle(b, h, [edge, h - edge] * on_face + sides * 2, bar, **materials)


def circle(diameter, edge, count, bar, turn=0.0, **materials):
    """`turn` rotates the cage, in spaces between bars."""
    depths = (np.arange(FIBRES) + 0.5) * diameter / FIBRES
    bars = [diameter / 2 + (diameter / 2 - edge) * math.cos(2 * math.pi * (i + turn) / count) for i in range(count)]
    return Fibres(diameter, 2 * np.sqrt(depths * (diameter - depths)), np.array(bars), bar, **materials)
