import pytest

from frpcheck.rulebook.load import load_rulebook

BOOK = load_rulebook()
DOCUMENTS = sorted({entry.pack for entry in BOOK.coverage})


def entries_of(pack):
    return [entry for entry in BOOK.coverage if entry.pack == pack]


def test_both_standards_have_a_coverage_list():
    assert {"aci440", "aci318"} <= set(DOCUMENTS)


@pytest.mark.parametrize("pack", DOCUMENTS)
def test_every_entry_names_rules_that_exist_or_says_why_it_has_none(pack):
    ids = {*BOOK.rules, *(rule.entry["id"] for rule in BOOK.rules.values())}
    assert [e.section for e in entries_of(pack) if not (e.rules or e.informative or e.not_covered)] == []
    assert [name for entry in entries_of(pack) for name in entry.rules if name not in ids] == []


@pytest.mark.parametrize("pack", DOCUMENTS)
def test_every_rule_has_an_entry(pack):
    named = {name for entry in entries_of(pack) for name in entry.rules}
    rules = [rule for rule in BOOK.rules.values() if rule.pack == pack and rule.target not in BOOK.retired]
    assert sorted({rule.entry["id"] for rule in rules if not {rule.id, rule.entry["id"]} & named}) == []


def test_every_numbered_equation_and_table_of_the_guide_is_listed():
    last_letters = {"6.2": "b", "7.2.1": "b", "7.2.2": "h", "7.3.1": "b", "7.3.2.2": "d", "7.3.2.3": "c", "8.2": "g"}
    last_letters |= {"8.4": "b", "10.1": "c", "10.2": "b", "10.3": "b", "A.2": "b"}
    equations = ["6.2.1", "7.2", "7.2.3", "7.2.4", "7.3.2.1", "7.4.1", "8.2.2", "9.1"]
    equations += [number + letter for number, last in last_letters.items() for letter in "abcdefgh" if letter <= last]
    wanted = {f"Eq. ({number})" for number in equations} | {f"Table {n}" for n in ("6.2", "7.2.1", "7.3.2.1", "7.4.1")}
    assert wanted - {entry.section for entry in entries_of("aci440")} == set()
