import pytest

from frpcheck import InputError
from frpcheck.review.explain.text import derivation_lines
from frpcheck.review.explain.tree import explain
from support.review import beams, evaluated

TWO_CASES = {"top_bars": "2 #4", "loads": [{"case": "sag", "M_u": "10 kip-ft"}, {"case": "hog", "M_u": "-40 kip-ft"}]}


def derived(book, member, name, case=None, decisions=None):
    return explain(evaluated(book, beams(member), decisions), "M1", name, case)


def printed(derivation):
    return "\n".join(derivation_lines(derivation, 200))


def steps(step):
    yield step
    for child in step.children:
        yield from steps(child)


def test_the_tree_reaches_the_inputs_and_expands_each_quantity_once(book):
    tree = list(steps(derived(book, {"M_u": "40 kip-ft"}, "flexure.strength").tree))
    names = [step.name for step in tree]
    assert len(names) == len(set(names))
    assert {used for step in tree for used in step.uses} == set(names[1:])
    assert {step.name for step in tree if step.source == "given"} == {"M_u", "b", "h", "cover", "bars", "exposure"}
    assert [step.name for step in tree if step.source == "assumed"] == ["stirrups"]


def test_a_step_has_its_clause_its_equation_and_its_numbers(book):
    text = printed(derived(book, {"M_u": "40 kip-ft"}, "flexure.strength"))
    assert "flexure.strength: pass, ratio 0.89" in text
    assert "phi_M_n = 45.1" in text
    assert "[code 7]" in text
    assert "= C_E · A_f · 48 ksi · d" in text.replace(" × 48", " · 48")
    assert "= 1 × 0.62 in² × 48 ksi × 18.19 in" in text


def test_a_case_cites_its_own_clause(book):
    assert derived(book, {"exposure": "earth"}, "C_E").tree.cite.clause == "6.2"


def test_the_worst_case_unless_another_is_asked_for(book):
    worst, other = derived(book, TWO_CASES, "flexure.strength"), derived(book, TWO_CASES, "flexure.strength", "sag")
    assert (worst.case, worst.tree.value) == ("hog", "fail")
    assert (other.case, other.tree.value, other.status) == ("sag", "pass", "fail")
    assert "for the member: fail" in printed(other)
    assert derived(book, TWO_CASES, "A_f", "sag").tree.value == pytest.approx(0.62)


def test_other_readings_are_shown_with_what_they_would_change(book):
    member = {"M_u": "40 kip-ft", "product": "maker", "exposure": "exterior"}
    derivation = derived(book, member, "flexure.strength")
    assert derivation.status == "review"
    assert "Other reading (binds): 0.5 by code 6.2, which would make flexure.strength fail." in printed(derivation)
    ruling = {"quantity": "C_E", "use": "maker", "by": "Department", "reason": "Tested."}
    assert "(set aside by ruling)" in printed(derived(book, member, "C_E", decisions={"rulings": [ruling]}))


def test_a_check_that_did_not_apply_shows_the_part_that_was_false(book):
    derivation = derived(book, {"span": "12 ft"}, "deflection.thickness")
    (passed,) = derivation.tree.passed_over
    assert derivation.status == "not_applicable"
    assert [(each.symbols, each.numbers) for each in passed.conditions] == [("ℓ > 20 ft", "12 ft > 20 ft")]


def test_a_check_of_another_product_says_so(book):
    assert "maker 3 is not in this member's basis" in printed(derived(book, {}, "scope.bent_bars"))


def test_an_incomplete_check_shows_the_path_to_each_missing_input(book):
    derivation = derived(book, {"V_u": "5 kip", "M_u": "1 kip-ft", "h": None, "stirrups": "#3"}, "shear.strength")
    assert {lack.field: lack.path for lack in derivation.missing} == {
        "h": ("shear.strength", "phi_V_n", "d", "h"),
        "stirrups": ("shear.strength", "phi_V_n", "stirrups"),
    }


def test_an_input_that_only_another_reading_or_another_case_needs_has_a_path_too(book):
    (lack,) = derived(book, {"M_u": "1 kip-ft", "product": "maker", "exposure": None}, "flexure.strength").missing
    assert lack.path == ("flexure.strength", "phi_M_n", "C_E", "exposure")
    (lack,) = derived(book, {**TWO_CASES, "top_bars": None}, "flexure.strength", "sag").missing
    assert (lack.field, lack.case) == ("top_bars", "hog")


def test_a_waiver_and_a_given_figure_are_told(book):
    waiver = {"check": "development.length", "by": "Department", "reason": "On sheet S-3."}
    text = printed(derived(book, {"f_y": "60 ksi"}, "development.length", decisions={"waivers": [waiver]}))
    assert "waived. Waived by Department: On sheet S-3." in text
    assert "replaces the value" in printed(derived(book, {"d": "17 in"}, "d"))


@pytest.mark.parametrize(
    ("member", "name", "case", "message"),
    [
        ("m1", "d", None, r"Did you mean M1\?"),
        ("Roof", "d", None, r"It has M1\."),
        ("M1", "phi_Mn", None, r"Did you mean phi_M_n\?"),
        ("M1", "Flexural strength", None, r"Did you mean flexure\.strength\?"),
        ("M1", "d", "hogg", r"Did you mean hog\?"),
    ],
)
def test_a_mistyped_name_gets_a_hint(book, member, name, case, message):
    with pytest.raises(InputError, match=message):
        explain(evaluated(book, beams(TWO_CASES)), member, name, case)
