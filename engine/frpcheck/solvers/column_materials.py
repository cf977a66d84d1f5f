"""How concrete and bars behave at nominal strength. Every limit is an argument, which the rules supply."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from frpcheck.language.functions import Floats
from frpcheck.solvers.column_sections import Columns

MATERIALS = {
    "block_stress": "stress",
    "beta_1": "number",
    "epsilon_cu": "number",
    "E_f": "stress",
    "epsilon_max": "number",
}
REDUCTION = {"phi_c": "number", "epsilon_c": "number", "phi_t": "number", "epsilon_t": "number"}


class Plane(NamedTuple):
    face: Floats
    """The compressive strain at the face."""
    curvature: Floats
    stress: Floats
    """In the stress block. Short of crushing it is in proportion to the strain, which is less than concrete gives."""

    @property
    def c(self) -> Floats:
        return self.face / self.curvature

    def tension_at(self, depth: Floats) -> Floats:
        return self.curvature * depth - self.face


@dataclass(frozen=True, slots=True)
class Materials(Columns):
    block_stress: Floats
    beta_1: Floats
    epsilon_cu: Floats
    E_f: Floats
    epsilon_max: Floats

    def plane(self, stage: Floats, d: Floats) -> Plane:
        """A strain plane at failure, with the deepest bar at `d`. The axial force rises with the stage.

        Up to 1 that bar is at its limit, and the stage is the strain at the face over the crushing strain.
        From 1 the face crushes, and the stage is the depth of the neutral axis over its depth at balance.
        """
        face = self.epsilon_cu * np.minimum(stage, 1)
        curvature = np.maximum(face + self.epsilon_max, 1e-12 * self.epsilon_max) / (d * np.maximum(stage, 1))
        return Plane(face, curvature, self.block_stress * np.clip(stage, 0, 1))

    def stages(self, d: Floats, h: Floats) -> tuple[Floats, Floats]:
        """The stages of even tension, and of a stress block over the whole depth."""
        limit = self.epsilon_max / self.epsilon_cu
        return -limit, h * (1 + limit) / (self.beta_1 * d)


@dataclass(frozen=True, slots=True)
class Reduction(Columns):
    """The factor is `phi_c` up to a bar strain of `epsilon_c`, `phi_t` from `epsilon_t`, and linear between."""

    phi_c: Floats
    epsilon_c: Floats
    phi_t: Floats
    epsilon_t: Floats

    def at(self, strain: Floats) -> Floats:
        share = np.clip((strain - self.epsilon_c) / (self.epsilon_t - self.epsilon_c), 0, 1)
        return self.phi_c + share * (self.phi_t - self.phi_c)
