"""A wall's statics against a stiffness analysis of short elements."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from frpcheck.solvers.wall_statics import wall_moment, wall_peak, wall_shear

HEIGHT, PIECES = 100.0, 40
LEVELS = np.linspace(0, HEIGHT, PIECES + 1)
HELD = {"pinned": [0, -2], "fixed_base": [0, 1, -2], "fixed_top": [0, -2, -1], "cantilever": [0, 1]}
seeded = settings(max_examples=25, derandomize=True, deadline=None)
pressures = st.fixed_dictionaries(
    {
        "fill": st.sampled_from(LEVELS.tolist()),
        "gradient": st.integers(0, 9),
        "below": st.integers(0, 200),
        "above": st.integers(-200, 200),
        "top_moment": st.integers(-200_000, 200_000),
    }
)


def by_elements(support, fill, gradient, below, above, top_moment):
    """The moment and shear at the foot of each element. Cubic elements are exact at their ends."""
    s = HEIGHT / PIECES
    pattern = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    element = pattern * np.outer([1, s, 1, s], [1, s, 1, s]) / s**3
    stiffness, load, carried = np.zeros((2 * PIECES + 2,) * 2), np.zeros(2 * PIECES + 2), []
    for piece, foot in enumerate(LEVELS[:-1]):
        p, q = (gradient * (fill - x) + below if foot < fill else above for x in (foot, foot + s))
        carried.append(s / 60 * np.array([21 * p + 9 * q, s * (3 * p + 2 * q), 9 * p + 21 * q, -s * (2 * p + 3 * q)]))
        stiffness[2 * piece : 2 * piece + 4, 2 * piece : 2 * piece + 4] += element
        load[2 * piece : 2 * piece + 4] += carried[-1]
    load[-1] -= top_moment
    free, moved = np.delete(np.arange(load.size), HELD[support]), np.zeros(load.size)
    moved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], load[free])
    ends = np.array([element @ moved[2 * piece : 2 * piece + 4] - carried[piece] for piece in range(PIECES)])
    return ends[:, 1], -ends[:, 0]


@seeded
@given(st.sampled_from(list(HELD)), pressures)
def test_moment_and_shear_are_those_of_the_elements(support, loads):
    moments, shears = by_elements(support, **loads)
    assert wall_moment(support, LEVELS[:-1], height=HEIGHT, **loads) == pytest.approx(moments, abs=0.5)
    assert wall_shear(support, LEVELS[:-1], height=HEIGHT, **loads) == pytest.approx(shears, abs=0.05)


@seeded
@given(pressures)
def test_no_moment_exceeds_those_at_the_peak_and_the_top(loads):
    arrays = {name: np.array([float(figure)]) for name, figure in {**loads, "height": HEIGHT}.items()}
    checked = wall_moment("pinned", np.append(wall_peak("pinned", **arrays), HEIGHT), height=HEIGHT, **loads)
    assert abs(by_elements("pinned", **loads)[0]).max() <= abs(checked).max() + 0.5
