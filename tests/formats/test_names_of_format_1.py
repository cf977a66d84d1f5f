"""A stored pack can still name whatever format 1 had, and keeps the names that it took for itself."""

import json
from pathlib import Path

import pytest

import frpcheck
from frpcheck.basics.dimensions import DIMENSIONS
from frpcheck.language.typecheck import kind_named
from frpcheck.results.as_json import to_json
from frpcheck.rulebook.load import load_rulebook
from frpcheck.rulebook.outside.lists import name_lists
from support.packs import BEAM, member_of, pack, result_of

RELEASED = json.loads((Path(__file__).with_name("1") / "rulebook.json").read_text("utf-8"))
"""Each quantity's dimension and choices, and each rule's kind and subject."""
QUANTITIES, RULES = RELEASED["quantities"], RELEASED["rules"]
BUILT_IN = ("audit.claims", "scope.no_checks", "scope.product_properties", "scope.unread_loads")
SHIPPED = load_rulebook()


def use_of(name):
    """A condition that holds the quantity to its dimension, or names each of its choices."""
    dimension, *choices = QUANTITIES[name]
    if dimension in DIMENSIONS:
        return f"{name} >= own_{dimension}"
    uses = {"flag": name, "callout": f"is_none({name})", "bar_sizes": f"in_sizes(bars, {name})"}
    return uses.get(dimension) or f"{name} in {json.dumps(choices or ['any'])}"


def body_of(kind, target):
    if kind == "check":
        return {"require": True}
    if kind == "splits":
        return {"into": {QUANTITIES[target][1]: True}}
    if kind != "gives":
        return {}
    dimension, *choices = QUANTITIES[target]
    values = {"flag": True, "callout": "none", "choice": json.dumps(choices[:1])[1:-1]}
    return (
        {"sizes": {"US": {"3": ["1 in", "1 in2"]}}}
        if dimension == "bar_sizes"
        else {"value": values.get(dimension, "0")}
    )


def test_the_list_that_the_engine_keeps_is_that_of_the_release():
    listed = name_lists("format_1")
    assert listed["quantities"] == QUANTITIES.keys()
    assert listed["checks"] == {target for kind, target in RULES.values() if kind == "check"}
    assert listed["remarks"] == {target for kind, target in RULES.values() if kind in ("checklist", "advice")}


def test_every_quantity_can_be_used_in_a_formula(tmp_path):
    own = {f"own_{name}": {"dimension": name, "input": True} for name in DIMENSIONS}
    rules = pack(tmp_path, *({"check": f"town.{name}", "require": use_of(name)} for name in QUANTITIES), quantities=own)
    assert len([name for name in member_of(rules).checks if name.startswith("town.")]) == len(QUANTITIES)
    kinds = {name: kind_named(SHIPPED.vocabulary.quantities[name].dimension) for name in QUANTITIES}
    assert [name for name, kind in kinds.items() if kind not in (kind_named(QUANTITIES[name][0]), "text")] == []


def test_every_quantity_can_be_given_and_every_rule_overridden(tmp_path):
    named = {("gives", name): [] for name in QUANTITIES.keys() - {"type", "product"}}
    for rule, (kind, target) in RULES.items():
        if kind != "refuses" and target not in BUILT_IN:  # format 1 let no pack override these
            named.setdefault((kind, target), []).append(rule)
    rules = [
        {kind: target, **body_of(kind, target), **({"overrides": ids} if ids else {})}
        for (kind, target), ids in named.items()
    ]
    book = load_rulebook([pack(tmp_path, *rules)])
    assert sum(rule.pack == "town" for rule in book.rules.values()) == len(rules)


def test_a_pack_may_have_declared_every_name_that_is_new(tmp_path):
    new = sorted({*SHIPPED.vocabulary.quantities, *SHIPPED.term_sources} - QUANTITIES.keys())
    rules = [{"gives": name, "value": f"{number} * lb"} for number, name in enumerate(new, 1)]
    rules += [{"check": f"town.{name}", "demand": name, "capacity": "9000 lb"} for name in new]
    checks = member_of(pack(tmp_path, *rules, quantities={name: {"dimension": "force"} for name in new})).checks
    assert [checks[f"town.{name}"].demand for name in new] == list(range(1, len(new) + 1))
    assert {name: check for name, check in checks.items() if not name.startswith("town.")} == member_of(()).checks


def test_a_pack_may_have_used_every_id_that_is_new(tmp_path):
    new = {(rule.kind, rule.target) for rule in SHIPPED.rules.values() if rule.kind in ("check", "checklist", "advice")}
    new = sorted(new - {tuple(subject) for subject in RULES.values()})
    tests = {"check": {"demand": "13 in", "capacity": "b"}}
    member = member_of(pack(tmp_path, *({kind: name, **tests.get(kind, {})} for kind, name in new), kind="standard"))
    shown = [check.rule for check in member.checks.values() if check.status == "fail" and check.demand == 13]
    shown += [remark.rule for remark in (*member.checklist, *member.advice) if remark.cite.document == "town"]
    assert sorted(shown) == sorted(f"town.r{number + 1}" for number in range(len(new)))


def test_a_field_of_another_kind_is_still_the_packs(tmp_path):
    quantities = {"station": {"dimension": "choice", "choices": ["station", "depot"], "input": True}}
    quantities["slabs"] = {"dimension": "length"}
    rules = pack(
        tmp_path,
        {"gives": "slabs", "table": {"by": ["station"], "rows": [["station", "h / 2"], ["depot", "h"]]}},
        {"check": "town.width", "when": 'station != "depot" or h > 0', "demand": "slabs", "capacity": "b"},
        quantities=quantities,
    )
    members = [{**BEAM, "id": name, "station": name, "claimed": {"slabs": "12 in"}} for name in ("station", "depot")]
    result = frpcheck.check({"members": members}, rules=rules)
    assert [(each.checks["town.width"].ratio, each.claims[0].status) for each in result.members] == [
        (1, "agrees"),
        (2, "origin"),
    ]
    stored = json.loads(to_json(result))["members"][1]
    assert (stored["values"]["slabs"]["value"], stored["inputs"][""]["station"]) == (24, "depot")
    assert any("shown as slabs_town" in notice for notice in result.notices)


def test_a_field_of_the_same_kind_serves_both(tmp_path):
    quantities = {"w_S": {"dimension": "line_load", "input": True, "load": True}}
    rules = pack(tmp_path, {"check": "town.snow", "demand": "w_S * ft", "capacity": "2 kip"}, quantities=quantities)
    snowy, shipped = (member_of(each, w_S="1 kip/ft").checks for each in (rules, ()))
    assert snowy["town.snow"].ratio == pytest.approx(0.5)
    assert snowy["flexure.strength"] == shipped["flexure.strength"] != member_of(()).checks["flexure.strength"]
    assert member_of(rules).checks["town.snow"].missing == ("w_S",)


def test_a_packs_default_for_its_own_field_stays_its_own(tmp_path):
    rules = pack(
        tmp_path,
        {"gives": "overhang_left", "value": "3 ft", "default": True, "examples": [{"expect": "3 ft"}]},
        {"check": "town.eaves", "demand": "overhang_left", "capacity": "4 ft"},
        quantities={"overhang_left": {"dimension": "distance", "input": True}},
    )
    checks = member_of(rules).checks
    assert (checks["town.eaves"].ratio, checks["flexure.strength"]) == (0.75, member_of(()).checks["flexure.strength"])


def test_a_ruling_and_a_second_pack_follow_the_name(tmp_path):
    first = pack(
        tmp_path, {"gives": "w_snow", "value": "1"}, kind="standard", quantities={"w_snow": {"dimension": "number"}}
    )
    rules = {"gives": "w_snow", "value": "3"}, {"check": "state.it", "demand": "w_snow", "capacity": "4"}
    second = pack(tmp_path, *rules, name="state", kind="standard", head="rank: 101")
    ruling = {"rulings": [{"quantity": "w_snow", "use": "state", "by": "B", "reason": "R"}]}
    ratios = [result_of([first, second], decisions=each).members[0].checks["state.it"].ratio for each in (None, ruling)]
    assert ratios == [0.25, 0.75]


def test_a_name_that_format_1_had_is_still_declared_only_once(tmp_path):
    with pytest.raises(frpcheck.InputError, match="already declared"):
        load_rulebook([pack(tmp_path, quantities={"cover_min": {"dimension": "length"}})])
