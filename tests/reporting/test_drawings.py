"""Sections are drawn where the design puts things, and a diagram tells which loads it holds."""

from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import frpcheck
from frpcheck.reporting.drawings.diagram import diagram_svg, is_inside
from frpcheck.reporting.drawings.section import section_svg
from frpcheck.reporting.drawings.section_layout import MOST_BARS_DRAWN, section_of
from frpcheck.reporting.wording import Wording

GLASS = {"f_c": "4000 psi", "fiber": "glass", "f_fu_star": "90 ksi", "E_f": "6500 ksi", "cover": "1.5 in"}


def member(**fields):
    return frpcheck.check({"format": 1, "defaults": GLASS, "members": [{"id": "M", **fields}]}).members[0]


def centers(**fields):
    section = section_of(fields["type"], member(**fields).values, 1)
    return sorted((round(bar.x, 3), round(bar.y, 3)) for group in section.groups for bar in group.bars)


def test_a_beams_layers_lie_inside_its_stirrups():
    bars = {"bars": "3 #8 + 2 #8", "top_bars": "2 #4", "stirrups": "#4 @ 6 in"}
    top, inner, outer = [(2.25, 2.25), (9.75, 2.25)], [(2.5, 15.5), (9.5, 15.5)], [(2.5, 17.5), (6, 17.5), (9.5, 17.5)]
    assert centers(type="beam", b="12 in", h="20 in", **bars) == sorted(top + inner + outer)


def test_a_columns_bars_go_round_it():
    found = centers(type="column", b="13 in", h="21 in", bars="8 #8", ties="#4 @ 6 in", bars_along_b=2)
    assert found == [(x, round(2.5 + 16 / 3 * row, 3)) for x in (2.5, 10.5) for row in range(4)]
    ring = centers(type="column", diameter="21 in", bars="6 #8", spiral="#4 @ 2 in")
    assert [abs(complex(x - 10.5, y - 10.5)) for x, y in ring] == pytest.approx([8] * 6, abs=0.01)


@pytest.mark.parametrize(
    ("fields", "levels"),
    [
        ({"bars": "#4 @ 9 in"}, {6.25}),
        ({"bars": "#4 @ 9 in EF"}, {1.75, 6.25}),
        ({"bars": "#4 @ 9 in", "d": "4 in"}, {4}),
    ],
)
def test_a_walls_curtains(fields, levels):
    found = centers(type="wall", h="8 in", **fields)
    assert {y for _, y in found} == levels
    assert sorted({x for x, _ in found})[:2] == [4.5, 13.5]


def test_the_drawing_is_dimensioned():
    svg = section_svg(member(type="beam", b="12 in", h="20 in", bars="3 #8", stirrups="#4 @ 6 in"), "US")
    words = {element.text for element in ElementTree.fromstring(svg).iter() if element.text}
    assert words == {"b = 12 in", "h = 20 in", "d = 17.5 in", "cover 1.5 in", "3 #8", "#4 @ 6 in"}


def test_there_is_no_drawing_without_an_outline():
    assert section_svg(member(type="beam", h="20 in"), "US") is None


@settings(max_examples=40, deadline=None, derandomize=True)
@given(
    st.sampled_from(["beam", "slab", "two_way_slab", "footing", "column", "wall", "slab_on_ground"]),
    st.sampled_from(["4 in", "20 in", "20 ft"]),
    st.sampled_from(["4 in", "12 in", "100 ft"]),
    st.sampled_from(["none", "#4", "1 #3", "3 #11", "190 #3", "#3 @ 1 in", "#5 @ 48 in", "2 #4 + 2 #4"]),
)
def test_any_member_that_is_checked_can_be_drawn(member_type, depth, width, bars):
    try:
        checked = member(type=member_type, h=depth, b=width, bars=bars)
    except frpcheck.InputError:
        return
    drawing = ElementTree.fromstring(section_svg(checked, "US"))
    assert max(map(float, drawing.get("viewBox").split())) < 400
    assert sum(element.tag.endswith("circle") for element in drawing) <= 2 * MOST_BARS_DRAWN


@pytest.mark.parametrize(
    ("point", "inside"), [((5, 5), True), ((15, 5), True), ((15.1, 5), False), ((1, 20.1), False), ((0, -0.1), False)]
)
def test_inside_a_diagram(point, inside):
    assert is_inside(point, [(10, 0), (20, 10), (5, 20)]) == inside


def test_a_diagram_plots_every_load_case(example):
    column = next(found for found in example.members if found.type == "column")
    drawing = ElementTree.fromstring(diagram_svg(column.diagrams[0], Wording(example)))
    assert drawing.get("aria-label").endswith("2 load cases, 0 outside the design strength")
    assert {"gravity", "wind"} <= {element.text for element in drawing}
