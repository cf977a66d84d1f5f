import importlib.util
import json
from pathlib import Path

import pytest

from frpcheck.authoring.testing import try_rule
from support.toy import toy_book, write_pack

PACK = """\
rules:
  - id: bar.thickness
    clause: 1
    summary: S
    when: type == "wall"
    gives: h_min
    cases:
      - {when: height > 10 ft, value: height / 25}
      - {when: height > 5 ft, value: {US: 6 in, SI: 150 mm}}
      - otherwise: 4 in
    examples:
      - {given: {type: wall, height: 25 ft}, expect: 12 in}
      - {given: {type: wall, height: 62 in}, expect: 6 in}
      - {given: {type: wall}, expect: {missing: [height]}}
  - id: bar.sizes
    clause: 2
    summary: S
    gives: bar_sizes
    sizes:
      US:
        3: [0.375 in, 0.11 in2]
        4: [0.5 in, 0.2 in2]
    examples:
      - expect: {3: [0.375 in, 0.11 in2]}
  - id: bar.count
    clause: 3
    summary: S
    check: bar.count
    require: count(bars) >= 4
    examples:
      - {given: {bars: 4 #3}, expect: pass}
"""


def test_branches_that_no_example_reaches_are_listed_by_line(run):
    write_pack(".", "bar", PACK, "manual")
    ran = run("rules", "test", "bar", "--format", "json")
    report = json.loads(ran.out)
    assert (ran.code, report["examples"], report["failures"]) == (0, 5, [])
    assert sorted((found["line"], found["message"]) for found in report["unreached"]) == [
        (9, "no example reaches case 2 in SI units. Add one."),
        (10, "no example reaches case 3. Add one."),
        (22, "no example reaches size 4 in US units. Add one."),
    ]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("expect: 12 in", "expect: 12.1 in", "12: bar.thickness: expected 12.1 in, got 12 in"),
        ("expect: 12 in", "expect: 12", "12: bar.thickness: expected 12, got an example that cannot be read"),
        ("[height]", "[h]", "14: bar.thickness: expected missing [h], got missing: height"),
        ("0.11 in2]}", "0.12 in2]}", "24: bar.sizes: expected 3 [0.375 in, 0.12 in2], got 3 [0.375 in, 0.11 in²]"),
        ("{3: [", "{5: [", "24: bar.sizes: expected 5 [0.375 in, 0.11 in2], got 5 not in the table"),
        ("4 #3", "3 #3", "31: bar.count: expected pass, got fail"),
    ],
)
def test_a_failing_example_gives_expected_and_got_by_file_and_line(run, old, new, said):
    write_pack(".", "bar", PACK.replace(old, new), "manual")
    ran = run("rules", "test", "bar")
    assert ran.code == 1
    assert f"{Path('bar/rules.yaml')}:{said}" in ran.out
    assert "4 passed, 1 failed" in ran.out


def test_an_amendment_does_not_upset_the_shipped_examples(run):
    rule = "{id: city.a, clause: 1, summary: S, gives: C_E, value: 0.1, examples: [{expect: 0.1}]}"
    write_pack(".", "city", f"rules: [{rule}]", "amendment")
    ran = run("rules", "test", "f_fu", "f_fb", "C_E", "--rules", "city")
    assert (ran.code, ran.err) == (0, "")


@pytest.fixture(scope="module")
def mutations():
    spec = importlib.util.spec_from_file_location("mutations", Path(__file__).parents[2] / "benchmarks/mutations.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


NAMED = """
conditions:
  is_large: h > 20 in or b > 20 in
sections:
  mine: {bars: bars, sizes: bar_sizes, width: b, gap: 2 in}
rules:
  - {id: own.a, clause: 1, summary: S, when: is_large, gives: d_c, value: centroid_depth(mine), examples: [
      {given: {h: 21 in, b: 10 in, bars: "#4 @ 6 in + #4 @ 6 in", bar_sizes: {4: [0.5 in, 0.2 in2]}}, expect: 1.5 in}]}
  - {id: own.b, clause: 2, summary: S, when: is_large, check: own.b, require: true, examples: [
      {given: {h: 10 in, b: 10 in}, expect: not_applicable}]}
"""


def test_a_condition_or_a_section_is_changed_once_for_all_its_rules(mutations, tmp_path):
    folder = write_pack(tmp_path, "own", NAMED)
    book = toy_book(folder)
    trials = mutations.trials(book, *mutations.chosen(book, [str(folder / "rules.yaml")]))
    assert [(mutant.name, mutant.change, caught) for mutant, caught in trials] == [
        ("is_large", "h > 20 in  ->  h < 20 in", True),
        ("is_large", "20 in  ->  22 in", True),
        ("is_large", "b > 20 in  ->  b < 20 in", True),
        ("is_large", "20 in  ->  22 in", False),
        ("mine", "width: b  ->  1.1 · b", False),
        ("mine", "gap: 2 in  ->  2.2 in", True),
    ]


def test_the_mutation_benchmark_counts_what_the_examples_catch(mutations, tmp_path):
    book = toy_book(write_pack(tmp_path, "bar", PACK, "manual"))
    rules = [rule for rule in book.rules.values() if rule.pack == "bar"]
    assert not any(try_rule(book, rule).failures for rule in rules)
    trials = mutations.trials(book, rules)
    assert {(mutant.place.line, mutant.change) for mutant, caught in trials if not caught} == {
        (8, "10 ft  ->  11 ft"),
        (9, "150 mm  ->  165 mm (SI)"),
        (10, "4 in  ->  4.4 in"),
        (19, "diameter of size 4 raised (US)"),
        (19, "area of size 4 raised (US)"),
        (29, "count(bars) ≥ 4  ->  count(bars) ≤ 4"),
    }
    assert len(trials) == 15
    assert "4  ->  5" in [mutant.change for mutant, _ in trials]
