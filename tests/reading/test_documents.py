import json

import jsonschema
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from frpcheck.basics.data import data_folder
from frpcheck.basics.errors import InputError, Place
from frpcheck.reading.designs.decisions import read_decisions
from frpcheck.reading.designs.schema import design_schema
from frpcheck.reading.route import read_design
from support.reading import KIP_FT, VOCABULARY, column, read, refusal, refusals, rows, upload

TYPED = """\
format: 1
project: {name: Façade #2, permit: 007}
defaults:
  f_c: 5,000 psi
  b: 14 in
members:
  - id: NO
    type: Beam
    bars: 4 #7   # was 3 #8
    stirrups: #3 @ 5" o.c.
    top_bars:
      #5
    M_D: 10 kip-ft
    loads: [{case: down, M_u: 20 kip-ft}, {M_u: -4 kip-ft, M_D: 0}]
  - {id: 2.10, type: slab, bars: #4 @ 8 in, h: 8 in, f_c: 4 ksi}  #1 of 2
"""


def member(**fields):
    return {"members": [{"id": "B1", "type": "beam", **fields}]}


def test_yaml_as_engineers_type_it():
    design = read(TYPED)
    beam = {"type": "beam", "f_c": 5000, "b": 14, "bars": "4 #7", "stirrups": "#3 @ 5 in", "top_bars": "#5"}
    assert rows(design) == {
        ("NO", "down"): {**beam, "M_u": 20 * KIP_FT, "M_D": 10 * KIP_FT},
        ("NO", "2"): {**beam, "M_u": -4 * KIP_FT, "M_D": 0},
        ("2.10", "1"): {"type": "slab", "f_c": 4000, "h": 8, "bars": "#4 @ 8 in"},
    }
    assert design.project == {"name": "Façade #2", "permit": "007"}
    assert design.from_defaults["f_c"].tolist() == [True, True, False]
    assert [design.locate(0, name).line for name in ("f_c", "bars", "M_u")] == [4, 9, 14]
    assert not design.notices


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_encodings_and_line_ends(encoding, line_end):
    design = read(TYPED.replace("\n", line_end).encode(encoding))
    assert rows(design) == rows(read(TYPED))
    assert design.project["name"] == "Façade #2"
    assert bool(design.notices) == (encoding == "cp1252")


def test_json_keeps_ids_as_typed_and_names_lines():
    text = '// a comment\n{"members": [\n{"id": 1.10,\n "h": "%s"}]}'
    assert rows(read(text % "9 in", "d.json")) == {("1.10", "1"): {"h": 9}}
    assert refusal(text % "9", "d.json").startswith("d.json:4: member 1.10: h: '9' has no unit")


def test_every_fault_of_a_file_is_reported_at_once_in_order():
    text = """\
colour: red
defaults: {f_c: 4}
members:
  - id: B1
    b: -3 in
    h: 4 psi
    covr: 1 in
    cover: .nan
    cover: 1 in
    phi: 0.9
    loads: [{h: 3 in}]
    claimed: {phi_Mn: 3 kip-ft, M_n: 3}
  - id: B1
waivers: []
"""
    expected = [
        (1, "not a key"),
        (2, "f_c: '4' has no unit"),
        (5, "believable"),
        (6, "not a length"),
        (7, "Did you mean cover"),
        (8, "not a number"),
        (9, "also on line 8"),
        (10, "`claimed`"),
        (11, "only loads"),
        (12, "Did you mean phi_M_n"),
        (12, "has no unit"),
        (13, "duplicate id is also on line 4"),
        (14, "--decisions"),
    ]
    for found, (line, says) in zip(refusals(text), expected, strict=True):
        assert found.startswith(f"design.yaml:{line}: ") and says in found


@pytest.mark.parametrize(
    ("text", "name", "says"),
    [
        ("", "d.yaml", "is empty"),
        ("- id: B1", "d.yaml", "not a design"),
        ("format: 1\nmembers: []", "d.yaml", "list of members"),
        ("format: 2\nmembers: [{id: B1, novelty: 1}]", "d.yaml", "format '2' is unknown"),
        ("units: metric\nmembers: [{id: B1}]", "d.yaml", "US or SI"),
        ("members: [{type: beam}]", "d.yaml", "needs an id"),
        ("members:\n\t- id: B1", "d.yaml", "with a tab"),
        ("members: [{id: B1, loads: [{case: a}, {case: a}]}]", "d.yaml", "two cases"),
        ("members: [{id: B1, Width: 3 in}]", "d.yaml", "Did you mean b?"),
        ('{"members": [{"id": "B1", "id": "B2"}]}', "d.json", "also on line"),
        ('{"members": [{"id": "B1"}', "d.json", "not valid JSON"),
        pytest.param("[" * 100_000, "d.json", "nesting", id="deep"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x01\x02", "d.png", "not text"),
    ],
)
def test_unusable_documents(text, name, says):
    assert says in refusal(text, name)


def test_a_comma_inside_braces_is_explained():
    assert any("a comma ends the value" in each for each in refusals("members: [{id: B1, f_c: 4,000 psi}]"))


def test_aliases_cannot_expand_without_limit():
    lines = ["a0: &a0 [x, x, x, x, x, x, x, x]"] + [f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]" for n in range(1, 12)]
    assert "aliases expand" in refusal("\n".join(lines), "d.yaml")


@pytest.mark.parametrize(("name", "says"), [("absent.yaml", "no such file"), (".", "folder")])
def test_paths_that_cannot_be_read(tmp_path, name, says):
    with pytest.raises(InputError, match=says):
        read_design(tmp_path / name, VOCABULARY)


def test_a_field_that_does_not_concern_the_member_is_dropped_with_a_notice():
    design = read(member(horizontal_bars="#4 @ 12 in", V_punch="5 kip"))
    assert rows(design)["B1", "1"] == {"type": "beam", "V_punch": 5000}
    assert design.notices == ["horizontal_bars does not concern a beam and was not read: B1."]


def test_the_width_of_a_strip():
    assert column(read(member(type="slab", b="1 ft")), "b") == [None]
    assert "strip 12 in wide" in refusal(member(type="slab", b="48 in"))
    assert "taken as that of a 12 in strip: B1" in read(member(type="wall", M_u="3 kip-ft")).notices[0]


def test_a_zero_does_not_let_later_figures_through():
    loads = [{"M_u": "0 kN-m"}, {"M_u": "5 kN-m"}]
    assert "over what width" in refusal({"units": "US", **member(type="slab", loads=loads)})


def test_claims_keep_the_rounding_of_their_digits():
    (strength, ratio) = read(member(claimed={"phi_M_n": "74.9 kip-ft", "rho_f": 0.0047})).claims[0]
    assert (strength.value, strength.rounding) == pytest.approx((74.9 * KIP_FT, 0.05 * KIP_FT))
    assert (ratio.value, ratio.rounding, ratio.text) == (0.0047, 0.00005, "0.0047")


def test_settings_fill_gaps_only():
    design = {"defaults": {"h": "9 in"}, **member(b="10 in")}
    assert rows(read(design, settings={"b": "20 in", "h": "30 in"}))["B1", "1"] == {"type": "beam", "b": 10, "h": 30}
    assert refusal(design, settings={"b": "20"}).startswith("--set: b: '20' has no unit")
    assert "Did you mean f_c" in refusal(design, settings={"fc": "4 ksi"})


@pytest.mark.parametrize(
    ("design", "option", "expected"),
    [
        ({"units": "US", **member(h="500 mm")}, "SI", "US"),
        (member(h="20 in"), "SI", "SI"),
        (member(h="20 in", bars="3 #10"), None, "US"),
        (member(h="500 mm", f_c="30 MPa", bars="3 No. 10"), None, "SI"),
        (member(h="500 mm", f_c="30 MPa", bars="3 #8"), None, "US"),
        (member(h="500 mm", f_c="4 ksi"), None, "US"),
    ],
)
def test_the_system_of_units(design, option, expected):
    assert read(design, units=option).units == expected


def test_a_bar_that_exists_in_both_systems_is_not_guessed():
    assert "No. 10 is a different bar" in refusal(member(h="500 mm", f_c="4 ksi", bars="3 No. 10"))


KEYS = st.sampled_from(["members", "id", "loads", "case", "claimed", "defaults", "project", "units", "h", "section", 1])
TREES = st.recursive(
    st.none() | st.booleans() | st.floats() | st.sampled_from(["B1", "3 in", "", "3 x 4"]),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=4),
)


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.dictionaries(KEYS, TREES, max_size=3))
def test_any_shape_is_read_or_refused(tree):
    for design in (tree, {"members": [{"id": "B1", **tree}]}):
        try:
            assert len(read(design).ids) >= 1
        except InputError as error:
            assert error.problems


@pytest.mark.parametrize(
    ("design", "valid"),
    [
        (member(h="9 in", sustained_live=0.2, loads=[{"case": "a", "M_u": "1 k-ft"}], claimed={"phi": 0.6}), True),
        (member(h=9), False),
        (member(depth="9 in"), False),
        (member(phi=0.6), False),
        (member(loads=[{"h": "9 in"}]), False),
        ({**member(), "waivers": []}, False),
        ({"members": []}, False),
    ],
)
def test_the_schema_and_the_reader_agree(design, valid):
    assert jsonschema.Draft202012Validator(design_schema(VOCABULARY)).is_valid(design) == valid
    assert read(design).ids if valid else refusals(design)


def test_decisions():
    text = """\
format: 1
rulings:
  - {quantity: C_E, use: aci440, clause: 7.10, by: City, reason: See RFI #12}
waivers:
  - {check: development.length, members: [1.10, NO], by: City, reason: On S-3.}
"""
    decisions = read_decisions(upload(text, "folder/d.yaml"))
    (ruling,), (waiver,) = decisions.rulings, decisions.waivers
    assert (ruling.clause, ruling.reason, ruling.members) == ("7.10", "See RFI #12", None)
    assert (waiver.members, waiver.place) == (("1.10", "NO"), Place("folder/d.yaml", 5))
    assert decisions.source.name == "d.yaml"


@pytest.mark.parametrize(
    ("change", "says"),
    [
        ({"members": []}, "names no member"),
        ({"members": None}, "names no member"),
        ({"member": "B1"}, "Did you mean members"),
        ({"reason": ""}, "Say why"),
    ],
)
def test_decisions_refused_by_reader_and_schema(change, says):
    schema = json.loads((data_folder("rules") / "schemas" / "decisions.schema.json").read_text(encoding="utf-8"))
    waiver = {"check": "shear.strength", "by": "City", "reason": "Shown."}
    jsonschema.validate({"waivers": [waiver]}, schema)
    assert not jsonschema.Draft202012Validator(schema).is_valid({"waivers": [waiver | change]})
    with pytest.raises(InputError, match=says):
        read_decisions({"waivers": [waiver | change]})


def test_a_missing_type_is_no_fault_even_with_loads_per_unit_width():
    assert column(read({"members": [{"id": "S1", "M_u": "3 kip-ft/ft"}]}), "M_u") == [3 * KIP_FT]
