"""What was stored with format 1 still opens, and the names that programs rely on are still there."""

import json
from pathlib import Path

import pytest
import yaml

import frpcheck
from frpcheck.results.as_json import to_json
from frpcheck.rulebook.load import load_rulebook
from support.review import run

STORED = Path(__file__).with_name("1")
NAMES = yaml.safe_load((STORED / "names.yaml").read_text("utf-8"))
OPTIONS = {"decisions": STORED / "decisions.yaml", "rules": STORED / "pack"}


def paths_in(data, path=""):
    """The fields of a result. Mappings that are keyed by a quantity, case or rule count as one field."""
    if isinstance(data, list):
        return {found for item in data for found in paths_in(item, path)}
    if not isinstance(data, dict) or path.endswith((".inputs", ".other_cases", ".figures")):
        return {path}
    is_keyed = path.endswith((".values", ".rules"))
    return {found for key, item in data.items() for found in paths_in(item, f"{path}.{'*' if is_keyed else key}")}


def test_the_stored_design_decisions_and_pack_open_whole():
    result = frpcheck.check(STORED / "design.yaml", **OPTIONS)
    (member,) = result.members
    assert member.checks["flexure.strength"].capacity == pytest.approx(70.5 * 12_000, rel=0.005)  # ACI Example 1
    assert (member.checks["town.width"].ratio, member.checks["town.width"].cite.clause) == (0.8, "7.11")
    assert (member.checks["development.length"].status, member.claims[0].status) == ("waived", "agrees")
    assert [decision.members for decision in result.decisions] == [("B1",), ("B1",)]


def test_a_result_still_has_every_stored_field():
    stored = json.loads((STORED / "result.json").read_text("utf-8"))
    assert paths_in(stored) <= paths_in(json.loads(to_json(frpcheck.check(STORED / "design.yaml", **OPTIONS))))


def test_the_stored_result_can_be_compared_with_a_new_one(capsys):
    flags = [part for name, path in OPTIONS.items() for part in (f"--{name}", path)]
    code, printed, _ = run(capsys, "diff", STORED / "result.json", STORED / "design.yaml", *flags, "--format", "json")
    assert (code, json.loads(printed)["format"]) == (3, 1)


def test_no_check_id_or_input_field_is_lost():
    book = load_rulebook()
    assert set(NAMES["checks"].split()) <= set(book.checks)
    assert set(NAMES["inputs"].split()) <= set(book.vocabulary.inputs)
