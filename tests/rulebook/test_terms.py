"""Families, conditions and sections stand for what they name."""

import pytest

import frpcheck
from frpcheck.language.layout import as_text
from frpcheck.language.parser import parse
from frpcheck.language.typeset import Typesetter
from frpcheck.rulebook.load import load_rulebook

BOOK = load_rulebook()


def pack(tmp_path, rules):
    (tmp_path / "pack.yaml").write_text("{id: town, title: Town, edition: '1', kind: amendment}")
    (tmp_path / "rules.yaml").write_text(rules)
    return tmp_path


def test_a_name_parses_as_what_it_stands_for():
    assert parse("type in columns_and_walls", BOOK.terms) == parse('type in ["column", "wall"]')
    assert parse("not has_a_flange", BOOK.terms) == parse("not (given(b_f) or given(h_f))")


def test_a_section_fills_the_arguments_that_a_call_leaves_out():
    spelled_out = "cracked_depth(bar_layout, bar_sizes, layer_gap, A_f, d, b_w, b_c, h_c, n_f, 3)"
    call = parse("cracked_depth(frp_section, n_inner=3)", BOOK.terms)
    assert call == parse(spelled_out)
    assert as_text(Typesetter(BOOK.vocabulary.quantities, "US").box(call)) == "cracked depth(frp section, n_inner: 3)"


def test_a_pack_names_its_own(tmp_path):
    rules = """
        families: {uprights: [column, wall]}
        conditions: {is_thin: type in uprights and h < 8 in}
        rules: [{id: town.thin, clause: "1", summary: Not thin., when: is_thin, check: town.thin, require: false}]
    """
    members = [{"id": f"W{h}", "type": "wall", "h": f"{h} in"} for h in (7, 8)]
    result = frpcheck.check({"members": members}, rules=pack(tmp_path, rules))
    assert ["town.thin" in member.checks for member in result.members] == [True, False]


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("families: {uprights: [colum]}", "Did you mean column?"),
        ("{families: {mine: [slab]}, conditions: {mine: h > 0}}", "already declared"),
        ("conditions: {f_c: h > 0}", "already declared"),
        ("conditions: {deep: h}", "must be a condition"),
        ("sections: {mine: {aera: A_f}}", "Did you mean area?"),
    ],
)
def test_a_faulty_name_is_refused_with_its_line(tmp_path, rules, message):
    with pytest.raises(frpcheck.InputError) as refusal:
        load_rulebook([pack(tmp_path, rules)])
    (problem,) = refusal.value.problems
    assert message in problem.message
    assert problem.place.line == 1
