"""An item says what decided it, once, in a reader's words."""

import re

import pytest

import frpcheck
from frpcheck.reporting.content.corrections import items_of
from frpcheck.reporting.content.document import Report
from frpcheck.reporting.options import Detail, ReportOptions
from frpcheck.reporting.render import render
from frpcheck.reporting.wording import Wording
from support.reports import EXAMPLES, GLASS_BEAM, Page, beam, shipped_check, squeezed
from support.toy import toy_book, toy_check, write_pack

RULING = {"quantity": "toy_factor", "use": "code", "by": "The city", "reason": "No tests."}
NO_5_BARS = {**GLASS_BEAM, "product": "4eq", "bars": "4 #5", "stirrups": "none"}
NO_5_BARS = {name: value for name, value in NO_5_BARS.items() if name not in ("fiber", "f_fu_star", "E_f")}


def row_of(result, member, check):
    sheet = next(sheet for sheet in Report(result, ReportOptions(Detail.CHECKS)).sheets if sheet.id == member)
    return next(row for row in sheet.checks if row.id == check)


def test_a_limit_from_another_document_is_cited_beside_the_check(example):
    creep = row_of(example, "C1", "creep.sustained")
    assert creep.figures.required == "≤ 46.64 ksi"  # 0.30 of 17.1 kip on 0.11 in²
    assert (creep.citation.text, [limit.text for limit in creep.limits]) == ("ACI 440.1R §7.4.1", ["GatorBar §4.1"])
    assert row_of(example, "B1", "creep.sustained").limits == []


@pytest.mark.parametrize(("name", "letter"), [("text", True), ("html", True), ("text", False)])
def test_a_failure_that_a_ruling_causes_says_so(book, name, letter):
    result = toy_check(book, beam("B", 77, product="maker"), decisions={"rulings": [RULING]})
    said = "By the ruling of The city, code §1.1 (0.7) governs the toy factor. It would pass under maker §5.1 (0.85)."
    assert squeezed(said) in squeezed(render(result, name, ReportOptions(letter=letter)).decode())


def test_a_failure_that_an_amendment_causes_says_so(book, tmp_path):
    rule = (
        'rules: [{id: town.factor, clause: "9.1", summary: The factor is 0.5., gives: toy_factor, value: 0.5,'
        " examples: [{given: {}, expect: 0.5}]}]"
    )
    folders = [pack.folder for pack in book.packs.values() if not pack.shipped]
    amended = toy_book(*folders, write_pack(tmp_path, "town", rule, kind="amendment"))
    slight, gross = (items_of(toy_check(amended, beam("B", moment)))[0].reason for moment in (60, 99))
    assert slight == "By amendment, town §9.1 (0.5) governs the toy factor. It would pass under code §1.1 (0.7)."
    assert gross == "By amendment, town §9.1 sets the toy factor: 0.5."


def test_an_item_keeps_its_key_when_a_ruling_changes_its_status(book):
    members = [beam("B", 77, product="maker")]
    (before,), (after,) = (items_of(toy_check(book, *members, decisions=d)) for d in (None, {"rulings": [RULING]}))
    assert (before.status, after.status, before.key) == ("review", "fail", after.key)


def test_checks_that_one_cause_blocks_are_one_item_and_one_waiver_settles_them():
    result = shipped_check(NO_5_BARS)
    blocked = {name for name, check in result.members[0].checks.items() if "cannot be computed" in check.reason}
    first, *others = items_of(result)
    assert (first.check, set(first.follows)) == ("scope.bar_size", blocked)
    assert len(blocked) > 5
    assert blocked.isdisjoint(getattr(item, "check", "") for item in others)
    assert "flexural strength" in first.consequence
    waiver = {"check": first.check, "also": first.follows, "by": "The city", "reason": "Tested."}
    settled = shipped_check(NO_5_BARS, decisions={"format": 1, "waivers": [waiver]})
    assert [item.key for item in items_of(settled)] == [item.key for item in others]
    assert len(Report(settled, ReportOptions()).decisions) == 1


def test_folding_loses_no_check_of_any_member(example):
    for result in (example, shipped_check(NO_5_BARS, {**GLASS_BEAM, "w_L": "9 kip/ft"})):
        items = [item for item in items_of(result) if item.status != "incomplete"]
        told = {(member, check) for item in items for member in item.members for check in (item.check, *item.follows)}
        for member in result.members:
            stopped = {name for name, check in member.checks.items() if check.status in ("fail", "review")}
            assert {(member.id, name) for name in stopped} <= told


@pytest.mark.parametrize(
    ("member", "check", "required", "provided"),
    [
        ("B1", "detailing.cover", "≥ 1.5 in", "1.5 in"),
        ("B1", "shear.spacing", "≤ 10.75 in", "6 in"),  # d/2
        ("B1", "shear.bend_radius", "≥ 3", "3"),
        ("B1", "deflection.live", "≤ 0.6 in", None),  # 18 ft / 360
        ("B1", "creep.sustained", "≤ 14.4 ksi", None),  # 0.20 of 0.8 of 90 ksi
        ("C1", "column.ratio", "≥ 0.01", "0.01031"),  # 24 of 0.11 in² in 256 in²
        ("W1", "flexure.strength", "≥ 5.8 kip-ft/ft", None),
        ("W1", "shear.strength", "≥ 1.2 kip/ft", None),
        ("W2", "wall.vertical_spacing", "≤ 18 in", "16 in"),
        ("S1", "shrinkage.ratio", None, "0.4 in²/ft"),  # No. 4 at 6 in.
    ],
)
def test_figures_are_labelled_required_and_provided(example, member, check, required, provided):
    figures = row_of(example, member, check).figures
    assert (figures.required, figures.provided) == (required or figures.required, provided or figures.provided)


@pytest.mark.parametrize(("units", "ending"), [("US", "/ft"), ("SI", "/m")])
def test_only_figures_for_a_strip_are_per_unit_length(units, ending):
    wall = {
        "type": "wall",
        "product": "gatorbar",
        "wall_type": "bearing",
        "h": "8 in",
        "height": "9 ft",
        "length": "9 ft",
    }
    bars = "#3 @ 6 in EF" if units == "US" else "#10 @ 150 mm EF"
    loads = {"P_u": "1 kip/ft", "M_u": "1 kip-ft/ft", "V_u": "1 kip/ft", "V_u_in_plane": "9 kip"}
    result = shipped_check({**wall, **loads, "bars": bars, "horizontal_bars": bars}, units=units)
    across, along = (row_of(result, "M1", check).figures for check in ("shear.strength", "shear.in_plane"))
    assert across.required.endswith(ending)
    assert across.provided.endswith(ending)
    assert along.provided
    assert "/" not in along.required + along.provided


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("Give top_bars.", "Give the top bars."),
        ("M_u is typed. Check its f_c.", "The factored moment is typed. Check its concrete strength."),
        ("It develops 1.25 f_fu.", "It develops 1.25 times the design tensile strength."),
        ("Not confirmed: d, rho_f.", "Not confirmed: effective depth and reinforcement ratio."),
        ("Set second_order: true.", "Set “Moments include second-order effects: yes”."),
        ("Check it with --basis 4eq.", "Check it by choosing 4EQ as the basis of the check."),
        ("A two_way_slab in my_file.yaml, by flexure.in_plane", "A two way slab in my_file.yaml, by flexure.in_plane"),
    ],
)
def test_names_become_labels(example, written, read):
    assert Wording(example).plain(written) == read


def test_no_shipped_sentence_reaches_a_reader_with_a_name_or_an_option_in_it(example):
    words, names = Wording(example), {name for name in example.quantities if re.search("[a-z]{2}_|_[a-z]{5}", name)}
    sentences = [text for rule in map(words.provision, example.provisions) for text in (rule.summary, rule.remedy)]
    sentences += [text for note in map(words.explanation, example.explanations) for text in (note.why, note.ask)]
    sentences += map(words.label, (*example.quantities, *example.titles))
    assert [text for text in sentences if " --" in text or not names.isdisjoint(re.findall(r"\w+", text))] == []


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("[bh]*.yaml")), ids=lambda path: path.stem)
def test_an_examples_report_has_no_name_or_option_outside_its_code(path):
    content = re.sub(rb"<code>.*?</code>", b"", render(frpcheck.check(path), "html", ReportOptions(Detail.CHECKS)))
    assert re.findall(r"\w*[a-z]_\w+| --\w+", Page(content).text) == []


def test_a_pass_on_a_waiver_is_marked_in_every_format(book):
    waiver = {"check": "toy.width", "by": "The city", "reason": "On S-3."}
    result = toy_check(book, {"id": "B", "h": "10 in", "M_u": "7 kip-ft"}, decisions={"waivers": [waiver]})
    text = Page(render(result, "html")).text
    assert text.count("Pass, with waiver") == 4  # the verdict, both lists of members, and the sheet
    assert "pass, with waiver" in render(result, "text").decode()
    assert all(line.endswith(",yes") for line in render(result, "csv").decode().splitlines()[1:])


def test_a_service_check_is_not_said_to_govern_in_a_factored_combination():
    house = frpcheck.check(EXAMPLES / "house.yaml")
    for member in ("W1", "W2", "F2"):
        assert "1.6" in row_of(house, member, "flexure.strength").case
        assert re.findall(r"\d", row_of(house, member, "creep.sustained").case) == []
