"""Whole interaction diagrams, from the design file on, against a fibre integration.

Run this file to print the agreement that docs/columns-and-walls.md reports.
"""

import pytest

from support.calculators import fibres
from support.manuals import COLUMN, ROUND, WALL, checked

EQ = {"E_f": 9427e3, "f_fu": 0.8 * 181_100}
SECTIONS = {
    "square column": (COLUMN, [fibres.tied(16, 16, 2.0625, 7, 5, 0.11)]),
    "oblong column": (
        {**COLUMN, "product": "4eq", "f_c": "6000 psi", "b": "14 in", "h": "24 in", "bars": "22 #3", "bars_along_b": 5},
        [fibres.tied(14, 24, 2.1, 5, 6, 0.16, f_c=6000, **EQ)],
    ),
    "round column": (ROUND, [fibres.circle(16, 2.0625, 19, 0.11, turn / 4) for turn in range(3)]),
    "round column of six bars": (
        {**ROUND, "product": "4eq", "diameter": "12 in", "bars": "6 #3", "ties": None, "spiral": "#3 @ 2 in"},
        [fibres.circle(12, 2.1, 6, 0.16, turn / 4, **EQ) for turn in range(3)],
    ),
    "wall of two curtains": (WALL, [fibres.rectangle(12, 8, [1.6875, 6.3125], 0.22, f_fu=0.85 * 17_100 / 0.11)]),
}


def differences(name):
    """Over the points at which the concrete crushes, against the weakest position of the cage."""
    fields, models = SECTIONS[name]
    found = []
    for moment, load in checked(fields).diagrams[0].curve[::2]:
        expected = [model.design_moment(load) for model in models]
        if None not in expected:
            found.append(moment / min(expected) - 1)
    return found


@pytest.mark.parametrize("name", SECTIONS)
def test_the_diagram_agrees_within_two_percent(name):
    found = differences(name)
    assert len(found) >= 30
    assert max(map(abs, found)) < 0.02


def test_the_diagram_runs_from_pure_tension_to_the_cap_and_shows_each_case():
    loads = [
        {"case": "gravity", "P_u": "300 kip", "M_u": "30 kip-ft"},
        {"case": "wind", "P_u": "90 kip", "M_u": "-70 kip-ft"},
    ]
    (diagram,) = checked(COLUMN, P_u=None, M_u=None, loads=loads).diagrams
    assert diagram.curve[0] == pytest.approx((0, -0.55 * 0.8 * 17_100 * 24), abs=1e-3)
    assert diagram.curve[-1][1] == pytest.approx(0.65 * 0.8 * 0.85 * 4000 * 256)
    assert diagram.points == [("gravity", 360e3, 300e3), ("wind", 840e3, 90e3)]


def test_the_other_axis_is_the_same_column_turned():
    wide = checked(COLUMN, b="24 in", bars="24 #3", bars_along_b=9, M_u_minor="1 kip-ft").diagrams[1]
    deep = checked(COLUMN, h="24 in", bars="24 #3", bars_along_b=5).diagrams[0]
    assert [moment for moment, _ in wide.curve] == pytest.approx([moment for moment, _ in deep.curve], abs=1)


if __name__ == "__main__":
    for section in SECTIONS:
        gaps = differences(section)
        print(f"{section}: {len(gaps)} points, from {min(gaps):+.4%} to {max(gaps):+.4%}")
