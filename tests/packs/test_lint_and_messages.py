"""What an author is told."""

import pytest

from frpcheck.authoring.lint.findings import findings
from frpcheck.authoring.rulebook_page import rulebook_html
from frpcheck.language.parser import parse
from frpcheck.language.syntax import FormulaError
from frpcheck.language.typecheck import TypeChecker
from frpcheck.rulebook.load import load_draft, load_rulebook
from support.packs import pack
from support.review import run

WIDTH = {"check": "town.width", "demand": "12 in", "capacity": "b"}
LINTED = [
    ({"gives": "f_c", "value": "5000 psi"}, "write a check instead (check: town.f_c, demand: 5000 psi, capacity: f_c"),
    ({"gives": "cover_min", "value": "2 in", "when": 'type == "beam"'}, "overrides: [aci318.minimum_cover"),
    ({"gives": "crack_width", "value": "0.04 in"}, "could turn a failure into a pass"),
    ({"gives": "phi_v", "value": "0.7", "overrides": "aci440.shear_factor"}, None),
    ({"gives": "s_clear_min", "at_least": "2 in"}, None),
    ({"gives": "s_max_ts", "at_least": "18 in"}, "at_least could only loosen s_max_ts. To tighten it, write at_most"),
    ({"gives": "cover_min", "at_most": "0.5 in"}, "at_most could only loosen cover_min"),
    ({"gives": "sustained_live", "value": "25"}, "For a percentage, write 0.25"),
    ({"gives": "crack_width", "at_most": "0.01 in", "when": 'type == "footing"'}, "reads crack_width in a footing,"),
    ({"gives": "s_max_vertical", "at_most": "9 in", "when": 'type == "beam"'}, "nothing to tighten"),
    ({**WIDTH, "check": "creep.sustained", "when": 'type == "beam"'}, "both bind"),
    ({**WIDTH, "when": 'type == "slab"'}, "this needs b, which a slab cannot give"),
    ({**WIDTH, "when": 'type in ["beam", "wall"] and h > 1 in'}, "this needs b, which a wall cannot give"),
    ({**WIDTH, "when": 'b > 1 in and type == "beam"'}, None),
    ({**WIDTH, "when": "given(b)"}, None),
    ({"check": "town.walls", "when": 'wall_type == "basement"', "require": True}, "needs wall_type, which a beam,"),
    ({"check": "town.k", "when": 'type == "column"', "require": "rho_ts > 0"}, "which a column does not have"),
]


@pytest.fixture(scope="module")
def said(tmp_path_factory):
    """Of each rule of one pack that has them all."""
    ids = (
        {"check": f"town.c{n}"} if rule.get("check", "").startswith("town") else {}
        for n, (rule, _) in enumerate(LINTED)
    )
    rules = ({**rule, **own, "examples": [{"expect": "pass"}]} for (rule, _), own in zip(LINTED, ids, strict=True))
    terms = {"families": {"idle": ["beam"], "uprights": ["wall"]}, "conditions": {"lazy": "h > 0"}}
    field = {"x": {"dimension": "flag", "input": True, "for": ["uprights"]}}
    draft = load_draft([pack(tmp_path_factory.mktemp("lint"), *rules, **terms, quantities=field)])
    assert draft.problems == ()
    return findings(draft)


@pytest.mark.parametrize("number", range(len(LINTED)))
def test_lint_says_what_a_rule_would_really_do(said, number):
    messages, words = [problem.message for problem in said if problem.field == f"town.r{number + 1}"], LINTED[number][1]
    assert [words in message for message in messages] == [True] if words else messages == [], messages


def test_lint_finds_unused_names(said):
    assert sorted(problem.field for problem in said if "this name is unused" in problem.message) == ["idle", "lazy"]


@pytest.mark.parametrize(
    ("formula", "remedy"),
    [
        ("cover >= 3/4 in", "Write 0.75 in"),
        ("cover >= d_b + 3/4 in", "Write 0.75 in"),
        ("cover >= 1 1/2 in", "Write 1.5"),
        ("cover >= ¾ in", "0.75"),
        ("V_c <= 2 * sqrt(f_c) * b * d", "write sqrt_psi(f_c)"),
        ("fire_rated == yes", "Write true"),
        ("fire_rated != No", "Write false"),
        ('fire_rated == "yes"', "Write fire_rated alone"),
        ("h > 1 in AND b > 1 in", "Write and."),
        ("h > 1 in Or b > 1 in", "Write or."),
        ("NOT fire_rated", "Write not."),
        ("NOT (fire_rated)", "Write not in lower case"),
        ('seismic_design_category >= "D"', 'seismic_design_category in ["D", "E", "F"]'),
        ("type == beam", 'quote it: "beam"'),
        ("span / 360 >= deflection", "delta_max (deflection allowed)"),
        ("bars >= #4", "d_b >= 0.5 in"),
        ("span <= 20 feet", "Write 20 ft"),
        ("f_c >= 4 KSI", "Write 4 ksi"),
        ("spans > 2026-12-31", "a date is compared only with a date"),
        ('application_date > "2026-12-31"', "with no quotes"),
        ('application_date == "2026-12-31"', "with no quotes"),
        ("application_date > 12/31/2026", "as 2026-12-31"),
        ("application_date > 2026-13-01", "is not a date"),
        ("application_date - 2026-01-01 > 3", "a date cannot be used as a number"),
    ],
)
def test_a_usual_slip_is_named_with_its_remedy(formula, remedy):
    with pytest.raises(FormulaError) as refusal:
        TypeChecker(load_rulebook().vocabulary.quantities).require(parse(formula), "flag", "when")
    assert remedy in str(refusal.value)


def test_a_bound_out_of_range_and_a_key_by_another_name_are_errors(tmp_path):
    rules = pack(tmp_path, {"gives": "sustained_live", "at_least": "50"}, {"gives": "cover_min", "minimum": "2 in"})
    said = " ".join(problem.message for problem in load_draft([rules]).problems)
    assert "0 to 1. For a percentage, write 0.5." in said
    assert "Did you mean at_least?" in said


def test_a_name_is_explained_where_it_is_used(capsys):
    shown = " ".join(run(capsys, "rules", "show", "aci440.crushing_depth")[1].split())
    assert "Condition needs_strain_compatibility: applies(bar layout) which is where type is beam" in shown
    assert "Section frp_section: bars: bar layout" in shown
    assert "aci440.reinforcement_ratio" in run(capsys, "rules", "show", "members_in_bending")[1]


def test_the_rule_book_explains_the_names(tmp_path):
    card = rulebook_html(load_rulebook()).split('id="rule-aci440.crushing_depth"')[1]
    assert '<a href="#term-frp_section">frp section</a>' in card.split("</article>")[0]
    assert '<tr id="term-frp_section">' in card
