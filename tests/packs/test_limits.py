"""Kinds of load and templates multiply the rules, and are held to the limits on outside packs."""

import pytest

import frpcheck
from frpcheck.rulebook.loading.limits import MAX_LOAD_KINDS
from support.packs import member_of, pack


def kinds(count):
    return {f"K{letter}": {"name": f"kind_{letter}", "label": letter} for letter in "abcdefghij"[:count]}


def test_the_most_kinds_of_load_can_be_added_and_no_more(tmp_path):
    assert member_of(pack(tmp_path, load_kinds=kinds(MAX_LOAD_KINDS))).verdict == "pass"
    with pytest.raises(frpcheck.InputError, match=f"load_kinds: outside packs hold at most {MAX_LOAD_KINDS}"):
        member_of(pack(tmp_path, load_kinds=kinds(MAX_LOAD_KINDS + 1)))


def test_a_template_counts_as_all_that_it_stands_for(tmp_path):
    rule = {"id": "town.<effect>_<k>", "advice": "town.a", "examples": [{"expect": "applies"}] * 400}
    with pytest.raises(frpcheck.InputError, match="at most 100,000 values"):
        member_of(pack(tmp_path, rule))
