import pytest

from frpcheck.rulebook.overlap import overlaps
from support.toy import toy_book, write_pack

TABLE = "table: {by: [fiber], rows: [[glass, 0.7], [carbon, 0.9]]}"


def pack(root, name, bodies, kind="standard", head=""):
    rules = "".join(
        f"  - {{id: {name}.r{number}, clause: {number}, summary: S, {body}}}\n" for number, body in enumerate(bodies)
    )
    return write_pack(root, name, f"rules:\n{rules}", kind, head)


def pairs(*folders):
    found = overlaps(toy_book(*folders))
    return [(first.id, second.id) for node in found for first, second, _ in found[node]]


@pytest.mark.parametrize(
    ("guide", "manual", "overlap"),
    [
        ("value: 0.7", "value: 0.8", True),
        ("value: 0.7", "value: 0.70", False),
        ("value: 0.7, default: true", "value: 0.8", False),
        ("value: 0.7", "value: 0.8, overrides: guide.r0", False),
        ("value: 0.7, when: h > 1 ft", "value: 0.8, when: h < 10 in", False),
        ("value: 0.7, when: h > 1 ft", "value: 0.8, when: h < 13 in", True),
        ("value: 0.7", "value: {US: 0.7, SI: 0.71}", True),
        (TABLE, 'value: 0.7, when: fiber == "glass"', False),
        (TABLE, 'value: 0.7, when: fiber != "glass"', True),
        (TABLE, 'value: 0.7, when: fiber == "aramid"', False),
        ("cases: [{when: h > b, value: 1}, {otherwise: 2}]", "value: 1, when: h > b", False),
        ('value: 0.7, when: product == "steel"', "value: 0.8", False),
        ('value: 0.7, when: product == "generic"', "value: 0.8, own_product: true", False),
    ],
)
def test_two_documents_overlap_only_where_they_can_give_different_answers(tmp_path, guide, manual, overlap):
    folders = (
        pack(tmp_path, "guide", [f"gives: C_E, {guide}"]),
        pack(tmp_path, "bar", [f"gives: C_E, {manual}"], "manual", "not_for: [steel]"),
    )
    assert pairs(*folders) == ([("bar.r0", "guide.r0")] if overlap else [])


def test_two_products_own_properties_are_never_compared(tmp_path):
    one = pack(tmp_path, "one", ["gives: E_f, value: 6000 ksi", "gives: C_E, value: 0.7"], "manual")
    two = pack(tmp_path, "two", ["gives: E_f, value: 9000 ksi", "gives: C_E, value: 0.8"], "manual")
    assert pairs(one, two) == [("one.r1", "two.r1")]


def test_a_document_that_disagrees_with_itself_overlaps_and_an_exception_does_not(tmp_path):
    bodies = ["gives: C_E, value: 0.7", "gives: C_E, value: 0.8, governs_over: guide.r0"]
    bodies += ["gives: phi, value: 0.6", "gives: phi, value: 0.5, overrides: guide.r2"]
    assert pairs(pack(tmp_path, "guide", bodies)) == [("guide.r1", "guide.r0")]


def test_a_rule_does_not_overlap_where_its_own_exception_replaces_it(tmp_path):
    in_walls = 'gives: C_E, value: 0.8, when: type == "wall"'
    guide = pack(tmp_path, "guide", ["gives: C_E, value: 0.7", f"{in_walls}, overrides: guide.r0"])
    assert pairs(guide, pack(tmp_path, "bar", [in_walls], "manual")) == []


def test_the_members_of_an_overlap_are_those_to_which_what_it_depends_on_applies(tmp_path):
    bodies = ['gives: h_min, value: h, when: type == "wall"', "gives: C_E, value: 0.7, when: applies(h_min)"]
    book = toy_book(pack(tmp_path, "guide", bodies), pack(tmp_path, "bar", ["gives: C_E, value: 0.8"], "manual"))
    assert [overlap.member_types for overlap in overlaps(book)["C_E"]] == [("wall",)]


def test_checks_overlap_when_only_their_consequence_differs_and_the_members_are_named(tmp_path):
    check = "check: a.b, demand: b, capacity: h"
    guide = pack(tmp_path, "guide", [f'{check}, when: type != "wall"'])
    bar = pack(tmp_path, "bar", [f"""{check}, otherwise: review, when: 'type in ["beam", "wall"]'"""], "manual")
    [overlap] = overlaps(toy_book(guide, bar))["a.b"]
    assert overlap.member_types == ("beam",)
