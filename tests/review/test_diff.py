import json
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import frpcheck
from frpcheck import InputError
from frpcheck.reading.files.source import Upload
from frpcheck.results.as_json import to_json
from frpcheck.results.build import build_result
from frpcheck.review.diff.compare import compare
from frpcheck.review.diff.input_changes import load_facts
from frpcheck.review.diff.snapshot import snapshot_of, stored_snapshot
from frpcheck.review.diff.text import comparison_lines
from frpcheck.rulebook.load import load_rulebook
from support.review import beams, evaluated

WEAK, SOUND = {"M_u": "100 kip-ft"}, {"M_u": "100 kip-ft", "bars": "5 #5"}
DOUBTED = {"M_u": "40 kip-ft", "product": "maker", "exposure": "exterior"}
WAIVER = {"waivers": [{"check": "flexure.strength", "by": "Department", "reason": "Load tested."}]}


def side(book, *members, units="US", **options):
    return snapshot_of(build_result(evaluated(book, beams(*members, units=units), **options)), "design")


def inputs_changed(book, old, new):
    members = compare(side(book, old), side(book, new), book).members
    return [(each.field, each.case, each.text, each.notice) for member in members for each in member.inputs]


@pytest.mark.parametrize(
    ("old", "new", "decisions", "change"),
    [
        (WEAK, SOUND, None, "cleared"),
        (WEAK, {**WEAK, "bars": "3 #5"}, None, "open"),
        (WEAK, DOUBTED, None, "open"),
        ({}, {}, None, "open"),
        (SOUND, WEAK, None, "broken"),
        (SOUND, {}, None, "broken"),
        (DOUBTED, WEAK, None, "broken"),
        ({}, WEAK, None, "broken"),
        (WEAK, {**WEAK, "h": None}, None, "unproven"),
        (DOUBTED, {}, None, "unproven"),
        (WEAK, DOUBTED, WAIVER, "unproven"),
        (SOUND, DOUBTED, WAIVER, "dropped"),
    ],
)
def test_only_a_pass_is_cleared(book, old, new, decisions, change):
    (member,) = compare(side(book, old), side(book, new, decisions=decisions), book).members
    assert {check.check: check.change for check in member.checks}["flexure.strength"] == change


def test_a_failure_that_stopped_applying_is_not_cleared(book):
    (member,) = compare(side(book, {**SOUND, "V_u": "50 kip"}), side(book, SOUND), book).members
    assert [(check.check, check.change, check.new) for check in member.checks] == [
        ("shear.strength", "unproven", "not_applicable")
    ]
    assert member.inputs[0].notice == "load removed"


@pytest.mark.parametrize(
    ("moment", "notice"),
    [("40 kip-ft", "load fell"), ("-200 kip-ft", "load reversed"), ("101 kip-ft", None), (None, "load removed")],
)
def test_loads_that_deserve_notice(book, moment, notice):
    assert [change[3] for change in inputs_changed(book, WEAK, {"M_u": moment})] == [notice]


def test_a_correction_cleared_by_a_lower_load_says_so(book):
    text = "\n".join(comparison_lines(compare(side(book, WEAK), side(book, {"M_u": "40 kip-ft"}), book), 200))
    assert "M1: M_u 100 kip-ft → 40 kip-ft  [LOAD FELL]" in text
    assert "fail 2.22 → pass 0.89, with less M_u" in text


def test_a_small_change_shows_its_digits_and_retyping_is_no_change(book):
    assert inputs_changed(book, {}, {"h": "20.0001 in"}) == [("h", None, "20 in → 20.0001 in", None)]
    assert inputs_changed(book, {"stirrups": "#3 @ 6 in"}, {"h": "508 mm", "stirrups": "No. 3 at 152.4 mm"}) == []


def test_load_cases_are_matched_by_name_and_then_by_their_loads(book):
    def cases(**moments):
        return {"loads": [{"case": name, "M_u": f"{moment} kip-ft"} for name, moment in moments.items()]}

    assert inputs_changed(book, cases(a=10, b=20), cases(x=20, y=10)) == []
    assert inputs_changed(book, cases(a=10, b=20), {**cases(a=10, b=15), "h": "22 in"}) == [
        ("M_u", "b", "20 kip-ft → 15 kip-ft", "load fell"),
        ("h", None, "20 in → 22 in", None),
    ]
    removed = [("M_u", "b", "20 kip-ft → not given", "load removed")]
    assert inputs_changed(book, cases(a=10, b=20), cases(a=10)) == removed
    assert inputs_changed(book, cases(a=10), cases(a=10, b=20)) == [("M_u", "b", "not given → 20 kip-ft", None)]
    assert any(change[3] for change in inputs_changed(book, cases(a=10, b=20, c=30), cases(a=5)))


def test_the_sides_may_be_in_different_units(book):
    slab = {"type": "slab", "b": None, "M_u": "10 kip-ft/ft", "bars": "#5 @ 8 in"}
    us = side(book, {**WEAK, "stirrups": "#3 @ 6 in"}, slab)
    metric = {"b": "305 mm", "bars": "2 No. 16", "stirrups": "No. 10 @ 152.4 mm", "M_u": "135.6 kN-m"}
    si = side(book, metric, {**slab, "M_u": "44.48 kN-m/m", "bars": "No. 25 @ 203.2 mm"}, units="SI")
    for old, new in ((us, si), (si, us)):
        comparison = compare(old, new, book)
        assert [(member.id, each.field) for member in comparison.members for each in member.inputs] == [("M2", "bars")]
        assert "converted" in comparison.notes[0]


def test_members_that_disappeared_are_new_or_were_renamed(book):
    old, new = side(book, SOUND, WEAK, {**WEAK, "h": "9 in"}), side(book, SOUND, {**WEAK, "id": "M2A"})
    comparison = compare(old, new, book)
    assert [(member.id, member.old, member.new, member.same_as) for member in comparison.members] == [
        ("M2A", None, "fail", None),
        ("M2", "fail", None, "M2A"),
        ("M3", "fail", None, None),
    ]
    assert comparison.unchanged == 1


def test_whatever_else_differs_is_noted(book):
    old = side(book, DOUBTED)
    assert compare(old, old, book).notes == []
    others = {
        "rule packs differ (code)": replace(old, documents={**old.documents, "code": "0"}),
        "Only the new side has the waiver of flexure.strength": side(book, DOUBTED, decisions=WAIVER),
        "--strict": side(book, DOUBTED, strict=True),
        "were maker, code and are now code, maker": side(book, DOUBTED, basis="code"),
        "the new by 0.0": replace(old, version="0.0"),
    }
    for said, new in others.items():
        (note,) = compare(old, new, book).notes
        assert said in note


@pytest.fixture(scope="module")
def stored(book):
    return to_json(build_result(evaluated(book, beams(WEAK, DOUBTED, {}), WAIVER)))


def read(text, encoding="utf-8"):
    return stored_snapshot(Upload("old.json", text.encode(encoding)))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_stored_result_is_as_good_as_its_design(book, stored, encoding):
    new = side(book, SOUND, WEAK)
    fresh = compare(side(book, WEAK, DOUBTED, {}, decisions=WAIVER), new, book)
    again = compare(read(stored, encoding), new, book)
    assert list(comparison_lines(again, 100))[1:] == list(comparison_lines(fresh, 100))[1:]


def test_a_design_in_json_is_not_taken_for_a_result():
    assert read(json.dumps({"project": {"verdict": "pending"}, **beams(WEAK)})) is None


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"format": 1', '"format": 2', "format 1 only"),
        ('"units": "US"', '"units": "metric"', "units: this must be one of US, SI"),
        ('"status": "fail"', '"status": "pass"', "member M1: verdict: this is not the worst"),
        ('"verdict": "fail", "rests_on_waivers": false, "strict"', '"verdict": "pass", "strict"', "not the worst"),
        ('"id": "M2"', '"id": "M1"', "two members have this id"),
        ('"h": 20.0', '"h": NaN', "inputs.h: this is not a number"),
        ("\n],\n", "", "cut short"),
    ],
)
def test_a_damaged_result_is_refused(stored, old, new, message):
    assert old in stored
    with pytest.raises(InputError, match=message):
        read(stored.replace(old, new))


@settings(max_examples=150, deadline=None, derandomize=True, database=None)
@given(st.data())
def test_no_damage_gives_anything_but_a_refusal_or_a_comparison(book, stored, data):
    root = holder = json.loads(stored)
    for member in root["members"]:
        member.update(values={}, conflicts=[], other_cases={})
    key = data.draw(st.sampled_from(["members", "members", "members", "decisions", "documents", *root]))
    while holder[key] and isinstance(holder[key], dict | list) and data.draw(st.integers(0, 5)):
        holder = holder[key]
        keys = [*holder, *({"inputs", "checks"} & {*holder})] if isinstance(holder, dict) else range(len(holder))
        key = data.draw(st.sampled_from(sorted(keys)))
    holder[key] = data.draw(st.sampled_from([None, True, -1, 10**400, "\x1b[2J", [], [[]], {}, {"": {"h": []}}]))
    try:
        damaged = read(json.dumps(root))
    except InputError as error:
        assert "Store it again" in str(error)
    else:
        for pair in ((damaged, read(stored)), (read(stored), damaged)):
            assert list(comparison_lines(compare(*pair, book), 100))[-2].startswith("Checks:")


POINT, PART = "live 8 kip at 7 ft", "dead 0.4 kip/ft from 0 ft to 8 ft"


def along_changed(old, new, new_units="US"):
    book, member = load_rulebook(), {"id": "B1", "type": "beam"}
    sides = (
        snapshot_of(frpcheck.check({"units": units, "members": [{**member, **fields}]}), "design")
        for fields, units in ((old, "US"), (new, new_units))
    )
    return [(each.field, each.text, each.notice) for member in compare(*sides, book).members for each in member.inputs]


@pytest.mark.parametrize(
    ("applied", "text", "notice"),
    [
        (f"{PART}; live 9 kip at 7 ft", f"{POINT} → live 9 kip at 7 ft", None),
        (f"{PART}; live 7 kip at 7 ft", f"{POINT} → live 7 kip at 7 ft", "load fell"),
        (f"{PART}; live -8 kip at 7 ft", f"{POINT} → live -8 kip at 7 ft", "load reversed"),
        (f"{PART}; live 9 kip at 1 ft", f"{POINT} → live 9 kip at 1 ft", "load moved"),
        (f"{PART}; snow 8 kip at 7 ft", f"{POINT} → snow 8 kip at 7 ft", "load removed"),
        (PART, f"{POINT} → none", "load removed"),
        (f"{POINT}; dead 0.4 kip/ft from 0 ft to 6 ft", f"{PART} → dead 0.4 kip/ft from 0 ft to 6 ft", "load fell"),
        (f"{POINT}; dead 0.4 kip/ft", f"{PART} → dead 0.4 kip/ft", None),
        (f"{POINT}; {PART}; snow 1 kip at 2 ft", "none → snow 1 kip at 2 ft", None),
    ],
)
def test_an_applied_load_is_compared_with_its_own_successor(applied, text, notice):
    assert along_changed({"applied": f"{POINT}; {PART}"}, {"applied": applied}) == [("applied", text, notice)]


def test_less_of_a_fact_that_makes_load_is_a_load_that_fell():
    assert along_changed({"sustained_live": "0.5", "h": "20 in"}, {"sustained_live": "0.2", "h": "18 in"}) == [
        ("sustained_live", "0.5 → 0.2", "load fell"),
        ("h", "20 in → 18 in", None),
    ]
    assert load_facts() <= load_rulebook().vocabulary.inputs.keys()


def test_spans_loads_and_zones_that_mean_the_same_are_no_change_in_any_order_or_units():
    old = {
        "span_lengths": "10 ft + 20 ft",
        "applied": f"{POINT}; {PART}",
        "zones": "stirrups #4 @ 5 in from 0 ft to 5 ft",
    }
    new = {
        "span_lengths": "3.048 m + 6.096 m",
        "applied": "dead 5.838 kN/m from 0 m to 2.438 m; live 35.59 kN at 2.134 m",
        "zones": "stirrups No. 13 @ 127 mm from 0 m to 1.524 m",
    }
    assert along_changed(old, new, "SI") == []
    moved = {**new, "span_lengths": "6.096 m + 3.048 m", "zones": "stirrups No. 13 @ 150 mm from 0 m to 1.524 m"}
    assert [field for field, _, _ in along_changed(old, moved, "SI")] == ["span_lengths", "zones"]
