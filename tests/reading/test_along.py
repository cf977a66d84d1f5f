import json
import math

import jsonschema
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from frpcheck.basics.spans import AppliedLoad
from frpcheck.reading.designs.schema import design_schema
from frpcheck.reading.editable import design_as_mapping, design_as_yaml
from support.reading import VOCABULARY, column, read, refusal, rows, table, upload, value, workbook

DESIGN = """\
members:
  - id: B4
    type: beam
    span_lengths: 18 ft + 22 ft + 18 ft
    overhang_right: 6 ft
    applied:
      - {load: live, force: 8 kip, at: 7 ft}
      - {load: dead, line: 0.4 kip/ft, from: 0 ft, to: 8 ft}
    zones:
      - {from: 12 ft, to: 25 ft, top_bars: 5 #8, stirrups: #4 @ 5 in}
      - from: 25 ft
        to: 64 ft
        top_bars: 3 #8
"""
APPLIED = "live 8 kip at 7 ft; dead 0.4 kip/ft from 0 ft to 8 ft"
ZONES = "top_bars 5 #8 from 12 ft to 25 ft; stirrups #4 @ 5 in from 12 ft to 25 ft; top_bars 3 #8 from 25 ft to 64 ft"
SHEETS = {
    "Beams": [["Mark", "Span lengths (ft)", "overhang_right (ft)"], ["B4", "18 + 22 + 18", 6]],
    "applied": [
        ["Mark", "Load", "Force (kip)", "At (ft)", "Line (klf)", "From (ft)", "To (ft)", "Notes"],
        ["B4", "Live", 8, 7, None, None, None, "hoist"],
        ["B4", "dead", None, None, 0.4, 0, 8],
    ],
    "zones": [
        ["id", "from", "to", "Top bars", "Stirrups"],
        [None, "ft", "ft", None, "in"],
        ["B4", 12, 25, "5-#8", "#4@5"],
        ["B4", 25, 64, "3-#8"],
    ],
}


def test_lists_are_read_in_base_units():
    design = read(DESIGN)
    (spans,), (applied,), (zones,) = (design.coded[name].items for name in ("span_lengths", "applied", "zones"))
    assert spans.lengths == (216, 264, 216)
    assert applied.loads == (
        AppliedLoad("L", 84, 84, force=8000),
        AppliedLoad("D", 0, 96, line=pytest.approx(400 / 12)),
    )
    assert [(zone.field, zone.start, zone.end) for zone in zones.zones] == [
        ("top_bars", 144, 300),
        ("stirrups", 144, 300),
        ("top_bars", 300, 768),
    ]
    assert (str(applied), str(zones)) == (APPLIED, ZONES)


def test_every_form_gives_the_same_member():
    expected = rows(read(DESIGN))
    cells = f"id,type,span_lengths,overhang_right,applied,zones\nB4,beam,18 ft + 22 ft + 18 ft,6 ft,{APPLIED},{ZONES}\n"
    bare = "members:\n- id: B4\n  type: beam\n  span_lengths: [18 ft, 22 ft, 18 ft]\n  overhang_right: 6 ft\n"
    assert rows(read(bare, settings={"applied": APPLIED, "zones": ZONES})) == expected
    assert rows(read(f"{bare}  applied: {APPLIED}\n  zones: {ZONES}\n")) == expected
    for source in (upload(DESIGN, "d.yaml"), upload(cells, "s.csv"), upload(workbook(SHEETS), "s.xlsx")):
        edited = design_as_mapping(source, VOCABULARY)
        assert edited["members"][0]["applied"][0]["force"] == "8 kip"
        jsonschema.validate(yaml.safe_load(design_as_yaml(edited)), design_schema(VOCABULARY))
        for again in (read(source.data, source.name), read(design_as_yaml(edited)), read(json.dumps(edited), "d.json")):
            assert rows(again) == expected


def test_a_slab_takes_its_loads_for_the_strip():
    point, spread = value("live 2 kN/m at 1 m; snow 3 kPa", "applied", "US", "slab").loads
    assert point.force == pytest.approx(2 * 224.809 * 0.3048, rel=1e-5)
    assert (spread.line, spread.start, spread.end) == (pytest.approx(3 * 20.8854 / 12, rel=1e-5), 0, math.inf)


@pytest.mark.parametrize("typed", ["3 x 18 ft", "18+18+18 ft", "18', 18'-0\", 216 in", "2 @ 18 ft + 18 ft"])
def test_spans_as_they_are_typed(typed):
    assert str(value(typed, "span_lengths")) == "18 ft + 18 ft + 18 ft"


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.floats(1, 90), st.sampled_from(["ft", "m"]), st.sampled_from(["US", "SI"]))
def test_what_is_printed_reads_back_the_same(size, unit, system):
    typed = {
        "span_lengths": f"{size} {unit} + 20'-4\"",
        "applied": f"roof live {-size} kip at {size} {unit}; wind {size} kN/m from {size} {unit}",
        "zones": f"bars none from 0 to {size} {unit}; left stirrups T10 at 6 in",
    }
    for name, text in typed.items():
        first = value(text, name, system)
        assert value(str(first), name, system) == first


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("at: 7 ft", "at: 64.1 ft", "7: member B4: applied: entry 1, at: 64.1 ft is off the member, which is 64 ft"),
        ("at: 7 ft", "at: -1 ft", "7: member B4: applied: entry 1, at: '-1 ft' is off"),
        ("to: 64 ft", "to: 65 ft", "12: member B4: zones: entry 2, to: 65 ft is off"),
        ("to: 8 ft", "to: 0 ft", "8: member B4: applied: entry 2, to: '0 ft' is not beyond"),
        ("from: 25 ft", "from: 24 ft", "13: member B4: zones: entry 2, top_bars: this overlaps"),
        ("type: beam", "type: beam\n    span: 20 ft", "4: member B4: span: span_lengths gives the spans too"),
        ("22 ft", "49 x 22 ft", "4: member B4: span_lengths: there are more than 50"),
        ("22 ft", "22 kip", "4: member B4: span_lengths: '22 kip' is a force"),
        ("load: live", "load: liev", "7: member B4: applied: entry 1, load: 'liev' is no kind of load. Did you mean"),
        ("force: 8 kip", "froce: 8 kip", "7: member B4: applied: entry 1, froce: this is not a key"),
        ("force: 8 kip", "force: 8", "7: member B4: applied: entry 1, force: '8' has no unit"),
        ("0.4 kip/ft", "40 psf", "8: member B4: applied: entry 2, line: '40 psf' is a stress"),
        (", at: 7 ft", "", "7: member B4: applied: entry 1: a load is a `force` with `at`"),
        ("top_bars: 3 #8", "ties: 3 #8", "13: member B4: zones: entry 2, ties: this is not a key"),
    ],
)
def test_a_fault_names_its_line(old, new, said):
    assert refusal(DESIGN.replace(old, new), "d.yaml").startswith(f"d.yaml:{said}")


def test_the_limits_are_inclusive():
    assert len(value("50 x 10 ft", "span_lengths").lengths) == 50
    assert len(value("dead 1 kip at 1 ft;" * 500, "applied").loads) == 500
    with pytest.raises(ValueError, match="501 applied loads"):
        value("dead 1 kip at 1 ft;" * 501, "applied")
    assert column(table("id,span,applied\nB1,20'-8\",dead 1 kip at 20.67 ft\n"), "span") == [248]


@pytest.mark.parametrize(
    ("sheet", "row", "said"),
    [
        ("applied", ["B4", "snow", 1, 70], "applied!D4: member B4: applied: entry 3, at: 70 ft is off"),
        ("applied", ["B5", "snow", 1, 7], "applied!A4: id: no member is 'B5'"),
        ("applied", ["B4", "snow", 1, 7, None, None, None, None, 3], "applied!I1: this column would go unread"),
        ("zones", ["B4", 20, 22, None, "#4@3"], "zones!E5: member B4: zones: entry 3, stirrups: this overlaps"),
    ],
)
def test_a_fault_names_its_cell(sheet, row, said):
    assert said in refusal(workbook({**SHEETS, sheet: [*SHEETS[sheet], row]}), "s.xlsx")


def test_a_default_span_gives_way_to_the_members_own_spans():
    design = table("id,span_lengths\nB1,9 ft + 9 ft\nB2,\n", settings={"span": "20 ft", "support": "simple"})
    assert (column(design, "span"), column(design, "support")) == ([None, 240], [None, "simple"])


def test_an_applied_load_is_never_dropped():
    assert "would go unchecked" in refusal("id,type,applied\nC1,column,dead 1 kip at 1 ft\n")


def test_a_case_has_a_station():
    design = table("id,case,station (ft),M_u (kip-ft)\nB1,a,0,-3\nB1,b,9,5\n")
    assert column(design, "station") == [0, 108]
