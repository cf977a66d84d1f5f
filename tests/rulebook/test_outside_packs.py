"""Whatever an outside pack does to a result, the result says so."""

import pytest

from support.toy import toy_book, toy_check, write_pack

GUIDE = """
rules:
  - {id: guide.least, clause: 1, summary: S, gives: h_min, value: 2 * b_w}
  - {id: guide.width, clause: 2, summary: S, gives: b_w, value: b, default: true}
  - {id: guide.faces, clause: 3, summary: S, splits: face, into: {bottom: true, top: true}}
  - {id: guide.depth, clause: 4, summary: S, check: beam.depth, demand: h_min, capacity: h, when: face == "top"}
"""
SHALLOW = {"b": "12 in", "h": "20 in"}


def checked(tmp_path, body, kind="amendment", member=SHALLOW, more=""):
    guide = write_pack(tmp_path, "guide", GUIDE)
    city = write_pack(
        tmp_path, "city", f"{more}rules:\n  - {{id: city.a, clause: 1, summary: S, {body}}}", kind, "rank: 1"
    )
    result = toy_check(toy_book(guide, city), member)
    return result.members[0].checks.get("beam.depth"), result.notices[0]


@pytest.mark.parametrize(
    ("body", "kind", "decided"),
    [
        ("gives: h_min, value: 1 in", "amendment", "h_min"),
        ("check: beam.depth, require: true", "amendment", "beam.depth"),
        ("gives: b_w, value: 1 in", "standard", "b_w"),
        ("gives: h_min, value: 1 in, overrides: guide.least", "standard", "h_min"),
        ("splits: face, into: {bottom: true}", "standard", "face"),
    ],
    ids=["a quantity", "a check", "a default", "an override", "a load case"],
)
def test_a_pack_that_removes_a_failure_is_named_with_what_it_decided(tmp_path, body, kind, decided):
    check, notice = checked(tmp_path, body, kind)
    assert check is None or check.status == "pass"
    assert notice == f"city is an outside {kind}, not part of frpcheck. In this design it decides {decided}."


def test_a_pack_that_governs_nothing_is_named_all_the_same(tmp_path):
    check, notice = checked(tmp_path, 'gives: h_min, value: 1 in, when: type == "wall"')
    assert check.status == "fail"
    assert notice.endswith("It governs nothing in this design.")


def test_the_checks_and_fields_that_a_pack_adds_are_named(tmp_path):
    field = "quantities: {F: {dimension: force, input: true, load: true}}\n"
    _, notice = checked(tmp_path, "check: city.F, require: F > 0", member={**SHALLOW, "F": "1 kip"}, more=field)
    assert notice.endswith("it adds the checks city.F; brings the fields F.")
