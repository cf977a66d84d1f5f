import pytest

from frpcheck.authoring.examples import run_example
from frpcheck.rulebook.load import load_rulebook

BOOK = load_rulebook()


@pytest.mark.parametrize("rule", [rule for rule in BOOK.rules.values() if not rule.built_in], ids=lambda rule: rule.id)
def test_a_rule_has_examples_and_meets_them(rule):
    assert rule.examples
    runs = [(example.place, run_example(BOOK, rule, example)) for example in rule.examples]
    assert [f"{place}: expected {run.expected}, got {run.got}" for place, run in runs if not run.passed] == []
