"""The review tools on the shipped rules, and through the command line."""

import json
import re

import pytest
import yaml

from frpcheck.api import check, evaluate_files
from frpcheck.basics.data import data_folder
from frpcheck.basics.yamltree import read_yaml
from frpcheck.review.explain.text import derivation_lines
from frpcheck.review.explain.tree import explain
from frpcheck.review.suggest.least_change import suggest
from frpcheck.review.suggest.live_load import live_loads
from frpcheck.review.suggest.ranges import load_ranges
from frpcheck.rulebook.load import load_rulebook
from support.review import assert_holds_when_typed, run, with_changes

GLASS = {"type": "beam", "fiber": "glass", "f_c": "4000 psi", "exposure": "interior", "cover": "1.5 in"}
EXAMPLE_5 = {
    **GLASS,
    **{"id": "E5", "b": "16 in", "h": "24 in", "f_fu_star": "80 ksi", "E_f": "5800 ksi", "side_cover": "2.5 in"},
    **{"bars": "4 #7", "stirrups": "#4", "M_u": "131 kip-ft", "M_s": "90 kip-ft"},
}
EXAMPLE_8 = {
    **GLASS,
    **{"id": "E8", "b": "12 in", "h": "23 in", "f_fu_star": "100 ksi", "E_f": "6000 ksi", "bars": "4 #8 + 4 #8"},
    **{"stirrups": "#4 @ 7 in", "stirrup_bend_ratio": 4, "support": "simple", "span": "18 ft", "w_u": "4.82 kip/ft"},
}
LECTURE_SLAB = {
    **{"id": "S", "type": "slab", "product": "steel", "f_y": "60 ksi", "f_c": "3000 psi", "exposure": "interior"},
    **{"h": "11 in", "cover": "0.75 in", "bars": "#8 @ 18 in", "support": "simple", "span": "18 ft"},
    **{"q_D": "0 psf", "q_L": "100 psf"},
}


def design_of(*members):
    return {"format": 1, "members": list(members)}


@pytest.mark.parametrize("bars", ["4 #7", "3 #9"])
def test_aci_example_5_passes_with_no_more_than_its_five_no_7(bars):
    member = {**EXAMPLE_5, "bars": bars}
    (found,) = suggest(evaluate_files(design_of(member)))
    (group,) = evaluate_files(design_of(with_changes(member, found.changes))).groups
    assert (found.outcome, [change.field for change in found.changes]) == ("cleared", ["bars"])
    assert group.base.value_at("A_f", 0) <= 3.00 + 1e-9


@pytest.mark.parametrize("stirrups", ["#4 @ 7 in", "#3 @ 12 in", "none"])
def test_aci_example_8_gets_no_4_at_6_in(stirrups):
    (found,) = suggest(evaluate_files(design_of({**EXAMPLE_8, "stirrups": stirrups})))
    assert [(change.field, change.new) for change in found.changes] == [("stirrups", "#4 @ 6 in")]


def test_the_lectures_slab_carries_234_6_psf():
    (found,) = live_loads(evaluate_files(design_of(LECTURE_SLAB)))
    assert found.flexure.load * 144 == pytest.approx(234.6, abs=0.05)
    assert "234.6 psf (234.5 psf rounded down)" in found.sentence


def overloaded(units):
    """Every type of member in every product, with several times its load."""
    path = data_folder("rules") / "reading" / "starters.yaml"
    tree, quantities = read_yaml(path.read_text("utf-8"), "starters", []), load_rulebook().vocabulary.quantities

    def typed(name, value):
        text = value[units == "SI"] if isinstance(value, list) else value
        if name in quantities and (quantities[name].is_load or name == "joint_spacing"):
            figure, unit = text.split()
            return f"{(8 if name == 'q_L' else 5) * float(figure):g} {unit}"
        return text

    members = []
    for kind, starter in tree["starters"].items():
        for product in ("generic", "4eq", "gatorbar", "steel"):
            own = {"type": kind, "id": f"{kind} {product}", "product": product}
            member = {name: typed(name, value) for name, value in {**tree["shared"], **starter, **own}.items()}
            member |= {"height": "4 ft"} if "height" in member else {}  # too stocky for slenderness to be in question
            if product != "generic":
                member = {name: value for name, value in member.items() if not name.startswith(("fiber", "f_fu", "E_"))}
            if product in ("4eq", "gatorbar"):
                size = "#3" if units == "US" else "No. 10"
                member = {name: re.sub(r"(#|No\. )\d+", size, value) for name, value in member.items()}
            members.append({**member, "f_y": "420 MPa"} if product == "steel" else member)
    return {"format": 1, "units": units, "members": members}


@pytest.mark.parametrize("units", ["US", "SI"])
def test_every_suggestion_holds_for_every_type_and_product(units):
    design = overloaded(units)
    suggestions = suggest(evaluate_files(design))
    assert_holds_when_typed(load_rulebook(), design, suggestions)
    helped = {found.member.split()[0] for found in suggestions if found.outcome == "cleared"}
    assert helped >= {"beam", "slab", "two_way_slab", "footing", "column", "slab_on_ground"}
    texts = [change.new for found in suggestions for change in found.changes]
    rounded = r"(\d+ )?#\d+( @ \d+ in)?|\d+ in" if units == "US" else r"(\d+ )?No\. \d+( @ \d*(00|25|50|75) mm)?|\d+ mm"
    assert all(re.fullmatch(rounded, layer) for text in texts for layer in text.removesuffix(" EF").split(" + "))


@pytest.mark.parametrize(
    ("start", "changes"),
    [
        ("wall gatorbar", {"h": "6 in", "bars": "#3 @ 6 in", "horizontal_bars": "#3 @ 4 in", "P_u": "230 kip/ft"}),
        ("column gatorbar", {"h": "11 in", "P_u": "850 kip"}),
        ("column gatorbar", {"b": None, "h": None, "diameter": "14 in", "P_u": "380 kip", "M_u": "10 kip-ft"}),
    ],
)
def test_a_deeper_member_gets_the_further_bars_that_its_depth_calls_for(start, changes):
    member = {**next(each for each in overloaded("US")["members"] if each["id"] == start), **changes}
    design = design_of({name: value for name, value in member.items() if value})
    (found,) = suggest(evaluate_files(design))
    assert found.outcome == "cleared"
    assert {"bars", "diameter" if "diameter" in changes else "h"} <= {change.field for change in found.changes}
    assert_holds_when_typed(load_rulebook(), design, [found])


def test_the_greatest_live_load_passes_and_a_little_more_does_not():
    design = overloaded("US")
    members = {member["id"]: member for member in design["members"]}
    found = [each for each in live_loads(evaluate_files(design)) if each.all_checks and each.all_checks.load]
    assert len(found) >= 2
    for factor, statuses in ((1, {"pass"}), (1.0001, {"fail", "review", "incomplete"})):
        loaded = [{**members[f.member], f.field: f"{f.all_checks.load * factor!r} {f.unit}"} for f in found]
        for each, member in zip(found, check(design_of(*loaded)).members, strict=True):
            limiting = member.checks.get(each.all_checks.check)
            assert (limiting.status if limiting else "pass") in statuses


def test_everything_can_be_explained_for_every_type():
    evaluation = evaluate_files(overloaded("SI"))
    names = [*evaluation.book.checks, *evaluation.book.vocabulary.quantities]
    for place, name in enumerate(names):
        member = evaluation.design.ids[place % len(evaluation.design.ids)]
        derivation = explain(evaluation, member, name)
        assert any(line.startswith(name) for line in derivation_lines(derivation, 100))
        assert all(lack.path[0] == name and lack.path[-1] == lack.field for lack in derivation.missing)


def test_the_ranges_name_only_what_the_rules_have():
    book, ranges = load_rulebook(), load_ranges("US")
    quantities = book.vocabulary.quantities
    kinds = [kind for fields in ranges.callouts.values() for kind in fields.values()]
    names = {*ranges.areas, *ranges.areas_stand_for, ranges.areas_follow, *ranges.moved, *ranges.stand_ins}
    names |= {*ranges.live_loads, *ranges.live_loads.values(), *(n for k in kinds for n in (*k.across, *k.not_through))}
    assert names <= quantities.keys()
    assert ranges.flexure in book.checks
    assert tuple(ranges.callouts) == quantities["type"].choices
    assert all(quantities[name].concerns(kind) for kind, fields in ranges.callouts.items() for name in fields)


@pytest.fixture
def files(tmp_path):
    def write(name, content):
        (tmp_path / name).write_text(yaml.safe_dump(content), "utf-8")
        return tmp_path / name

    return write


def test_suggest_prints_sentences_or_json(files, capsys):
    design = files("design.yaml", design_of(EXAMPLE_8, LECTURE_SLAB))
    code, text, _ = run(capsys, "suggest", design)
    assert code == 0
    assert all(said in text for said in ("E8: Change the stirrups", "234.6 psf", "for the designer to confirm"))
    data = json.loads(run(capsys, "suggest", design, "E8", "--format", "json")[1])
    assert data["suggestions"][0]["changes"] == [{"field": "stirrups", "old": "#4 @ 7 in", "new": "#4 @ 6 in"}]
    assert data["live_loads"] == []


def test_check_puts_suggestions_in_the_corrections_only_when_asked(files, capsys, tmp_path):
    design, letter = files("design.yaml", design_of(EXAMPLE_8)), tmp_path / "letter.txt"
    assert "#4 @ 6 in" not in run(capsys, "check", design)[1]
    code, text, _ = run(capsys, "check", design, "--suggest", "--letter", letter)
    assert code == 1
    for printed in (text, letter.read_text("utf-8")):
        assert "#4 @ 6 in" in printed
        assert "for the designer to confirm" in printed.lower()


def test_explain_prints_a_tree_or_json(files, capsys):
    design = files("design.yaml", design_of(EXAMPLE_8))
    code, text, _ = run(capsys, "explain", design, "E8", "V_c")
    assert (code, "[ACI 440.1R Eq. (8.2a)]" in text) == (0, True)
    tree = json.loads(run(capsys, "explain", design, "E8", "phi_V_c", "--format", "json")[1])["tree"]
    assert (tree["value"], tree["unit"]) == (pytest.approx(14_320, rel=0.005), "lb")
    assert run(capsys, "explain", design, "E9", "V_c")[0] == 2


def test_diff_takes_a_stored_result_and_exits_with_the_new_verdict(files, capsys, tmp_path):
    old, stored = files("old.yaml", design_of(EXAMPLE_8)), tmp_path / "old.json"
    new = files("new.yaml", design_of({**EXAMPLE_8, "stirrups": "#4 @ 6 in"}))
    run(capsys, "check", old, "-o", stored)
    code, text, _ = run(capsys, "diff", stored, new)
    assert (code, "1 cleared" in text, "Notes" in text) == (3, True, False)
    code, text, _ = run(capsys, "diff", new, stored, "--format", "json")
    changes = {each["check"]: each["change"] for each in json.loads(text)["members"][0]["checks"]}
    assert (code, changes["shear.strength"]) == (1, "broken")
    assert run(capsys, "diff", stored, stored, "--strict")[0] == 2
    code, _, errors = run(capsys, "diff", tmp_path / "a.yaml", tmp_path / "b.json")
    assert (code, errors.count("no such file")) == (2, 2)


def test_one_decisions_file_serves_both_sides_of_a_diff(files, capsys):
    old, new = files("old.yaml", design_of(EXAMPLE_8)), files("new.yaml", design_of(EXAMPLE_8, EXAMPLE_5))
    waiver = {"check": "development.length", "by": "Department", "reason": "On sheet S-3."}
    for member, expected in (("E5", 1), ("E6", 2)):
        decisions = files("decisions.yaml", {"format": 1, "waivers": [{**waiver, "members": [member]}]})
        code, text, _ = run(capsys, "diff", old, new, "--decisions", decisions)
        assert (code, "decisions differ" in text) == (expected, False)


def test_users_text_cannot_drive_the_terminal(files, capsys, tmp_path):
    name = "[red]\u202eB1"
    design, stored = files("design.yaml", design_of({**EXAMPLE_8, "id": name})), tmp_path / "old.json"
    run(capsys, "check", design, "-o", stored)
    member = json.loads(stored.read_text("utf-8"))["members"][0]["id"]
    stored.write_text(stored.read_text("utf-8").replace("Shear strength", "\\u001b[2J\\nCleared"), "utf-8")
    for command in (["suggest", design], ["explain", design, member, "d"], ["diff", design, stored]):
        text = run(capsys, *command)[1]
        assert "[red]" in text
        assert all(line.isprintable() and not line.startswith("Cleared") for line in text.split("\n"))
