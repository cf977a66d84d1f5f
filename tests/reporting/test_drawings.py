"""Drawings put things where the design does, and show the loads and effects that were checked."""

from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import frpcheck
from frpcheck.reporting.drawings.diagram import diagram_svg, is_inside
from frpcheck.reporting.drawings.member import drawings_of
from frpcheck.reporting.drawings.section import section_svg
from frpcheck.reporting.drawings.section_layout import MOST_BARS_DRAWN, section_of
from frpcheck.reporting.drawings.svg import ALARM
from frpcheck.reporting.options import Detail, ReportOptions
from frpcheck.reporting.render import render
from frpcheck.reporting.wording import Wording
from support.reports import GLASS_BEAM, shipped_check, text_of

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


TWO_SPANS = {**GLASS_BEAM, "span_lengths": "20 ft + 20 ft", "top_bars": "4 #8", "w_D": "0.65 kip/ft", "w_L": "0 kip/ft"}
TWO_SPANS = {name: value for name, value in TWO_SPANS.items() if name not in ("span", "support", "embedment")}
BASEMENT = {"type": "wall", "wall_type": "basement", "product": "gatorbar", "exposure": "exterior", "h": "8 in"}
BASEMENT |= {"height": "9 ft", "length": "30 ft", "backfill_height": "9 ft", "equivalent_fluid_pressure": "50 pcf"}
BASEMENT |= {"bars": "#3 @ 6 in", "horizontal_bars": "#3 @ 9 in", "P_D": "1 kip/ft", "P_L": "0 kip/ft"}


def drawn(fields, **options):
    result = shipped_check(fields, **options)
    ((_, svg),) = drawings_of(result.members[0], Wording(result))
    return ElementTree.fromstring(svg)


def texts(drawing):
    return [element.text for element in drawing if element.text]


def test_an_elevation_has_the_loads_the_bars_and_the_peaks():
    drawing = drawn({**TWO_SPANS, "zones": [{"from": "15 ft", "to": "25 ft", "top_bars": "5 #8"}]})
    # With self-weight, D is 1 kip/ft. Under 1.4D the support has wL²/8 and each span 9wL²/128.
    assert {"D 1 kip/ft", "20 ft", "4 #8", "5 #8", "−70 kip-ft", "39.4 kip-ft"} <= set(texts(drawing))
    assert ALARM not in {element.get("fill") for element in drawing}


def test_only_the_length_that_is_overstressed_is_red():
    drawing = drawn({**TWO_SPANS, "top_bars": "2 #4"})
    (red,) = (element for element in drawing if element.get("fill") == ALARM and "260," in element.get("points"))
    xs = [float(point.partition(",")[0]) for point in red.get("points").split()]
    assert 200 < min(xs) < 260 < max(xs) < 320  # about the middle support, in a drawing 520 wide


def test_a_crowded_elevation_keeps_its_size():
    applied = [{"load": "live", "force": "1 kip", "at": f"{at} ft"} for at in range(1, 99)]
    applied += [{"load": "dead", "line": "0.1 kip/ft", "from": f"{at} ft", "to": "99 ft"} for at in range(9)]
    drawing = drawn({**TWO_SPANS, "span_lengths": " + ".join(["10 ft"] * 10), "applied": applied})
    assert float(drawing.get("height").removesuffix("pt")) < 320
    assert 3 < texts(drawing).count("L 1 kip") < 20


@pytest.mark.parametrize("face", ["dry", "soil"])
def test_a_wall_shows_its_pressure_its_moment_and_the_face_that_its_bars_are_at(face):
    drawing = drawn({**BASEMENT, "bar_face": face})
    # 1.6 × 50 pcf × 9 ft at the base. The greatest moment is qL²/(9√3), at 0.423 L.
    assert {"720 psf", "3.74 kip-ft/ft", "at 3.8 ft", f"at the {face} face"} <= set(texts(drawing))
    bar = next(element for element in drawing if element.get("stroke-width") == "1.4")
    assert (float(bar.get("points").partition(",")[0]) < 7) == (face == "soil")  # the soil is at the left


@pytest.mark.parametrize(
    ("moment", "wanted"), [(0, {"2000 psf"}), (36, {"3000 psf", "1000 psf"}), (108, {"5333 psf", "lifts"})]
)
def test_a_footing_shows_its_pressure(moment, wanted):
    footing = {"type": "footing", "b": "6 ft", "length": "6 ft", "h": "18 in", "column_b": "12 in", "column_h": "12 in"}
    loads = {"P_u": "72 kip", "M_unbalanced": f"{moment} kip-ft"}
    assert wanted <= set(texts(drawn({**GLASS, **footing, **loads, "bars": "#6 @ 6 in each way"})))


def test_a_member_with_typed_moments_has_nothing_to_draw_along_it():
    result = shipped_check({**GLASS, "type": "beam", "b": "9 in", "h": "9 in", "M_u": "9 kip-ft"})
    assert drawings_of(result.members[0], Wording(result)) == []


@pytest.mark.parametrize("name", ["text", "html", "csv", "xlsx"])
def test_every_format_says_where_a_check_governs(name):
    text = text_of(name, render(shipped_check({**TWO_SPANS, "top_bars": "2 #4"}), name, ReportOptions(Detail.CHECKS)))
    assert (",20,ft," if name == "csv" else "20 ft from the left end") in " ".join(text.split())
