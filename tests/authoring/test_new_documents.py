"""Documents that the engine has never seen, added beside the shipped ones with no Python changed."""

import json
from pathlib import Path

import pytest

import frpcheck
from support.toy import write_pack

BEAM = {
    "id": "B1", "type": "beam", "fiber": "glass", "f_fu_star": "100 ksi", "E_f": "6500 ksi", "f_c": "4000 psi",
    "exposure": "interior", "b": "12 in", "h": "24 in", "d": "21 in", "cover": "2 in", "bars": "3 #5",
    "M_u": "55 kip-ft",
}  # fmt: skip
DESIGN = {"format": 1, "members": [BEAM]}
FACTOR = """
rules:
  - id: coastal.factor
    clause: 7.10
    summary: Every bar is reduced for salt.
    gives: C_E
    value: 0.8 * salt_factor
"""
SALT = """
quantities:
  salt_factor: {dimension: number}
rules:
  - {id: coastal.salt, clause: "2", summary: Salt costs a quarter., gives: salt_factor, value: 0.75}
"""


def rupture_ratio(factor):
    """ACI 440.1R Eq. (7.2.2g), with φ = 0.55."""
    strength = factor * 100_000
    balanced_depth = 0.003 / (0.003 + strength / 6.5e6) * 21
    return 55 * 12_000 / (0.55 * 3 * 0.31 * strength * (21 - 0.85 * balanced_depth / 2))


def coastal(root, kind, names=("a.yaml", "b.yaml")):
    write_pack(root, "coastal", FACTOR, kind, file=names[0])
    return write_pack(root, "coastal", SALT, kind, file=names[1])


@pytest.mark.parametrize("names", [("a.yaml", "b.yaml"), ("b.yaml", "a.yaml")])
@pytest.mark.parametrize("first", [True, False])
def test_a_document_that_disagrees_with_aci_is_reported_whatever_the_file_order(tmp_path, names, first):
    other = write_pack(tmp_path, "aaa", "rules: [{id: aaa.a, clause: 1, summary: S, advice: aaa.remark}]")
    folders = [coastal(tmp_path, "standard", names), other]
    [member] = frpcheck.check(DESIGN, rules=folders if first else folders[::-1]).members
    [conflict] = [conflict for conflict in member.conflicts if conflict.quantity == "C_E"]
    assert [(r.document, r.clause, round(r.value, 6), r.governs) for r in conflict.readings] == [
        ("aci440", "Table 6.2", 0.8, True),
        ("coastal", "7.10", 0.6, False),
    ]
    assert (conflict.binding, conflict.changes_verdict) == (True, True)
    assert member.checks["flexure.strength"].status == "review"
    assert member.checks["flexure.strength"].ratio == pytest.approx(rupture_ratio(0.8))
    assert conflict.readings[1].ratios["flexure.strength"] == pytest.approx(rupture_ratio(0.6))


def test_an_amendment_governs_and_settles_the_conflict(tmp_path):
    [member] = frpcheck.check(DESIGN, rules=coastal(tmp_path, "amendment")).members
    assert member.checks["flexure.strength"].status == "fail"
    assert [conflict.settled_by for conflict in member.conflicts if conflict.quantity == "C_E"] == ["amendment"]


def test_the_register_lists_a_new_document_with_no_design(run):
    def entry(kind):
        coastal(".", kind)
        listed = json.loads(run("conflicts", "--rules", "coastal", "--format", "json").out)["conflicts"]
        return next(entry for entry in listed if entry["quantity"] == "C_E")

    assert (entry("standard")["readings"][-1]["rule"], entry("standard")["amendments"]) == ("coastal.factor", [])
    assert (entry("amendment")["readings"][0]["rule"], entry("amendment")["amendments"]) == (
        "coastal.factor",
        ["coastal"],
    )
    assert "coastal 7.10: Every bar is reduced for salt." in run("conflicts", "--rules", "coastal").out


def test_a_pack_with_only_the_commonest_keys_works(tmp_path):
    (tmp_path / "pack.yaml").write_text("id: city-2026\ntitle: City code\nedition: 2026\nkind: amendment\n", "utf-8")
    (tmp_path / "walls.yaml").write_text(
        """\
rules:
  - id: city.wall_spacing
    clause: 5.4.7.2              # always text: 7.10 stays 7.10
    summary: Vertical bars in cast-in-place walls are no further apart than 3h or 10 in.
    when: type == "wall"
    gives: s_max_vertical
    value: min(3 * h, 10 * inch)
    examples:
      - {given: {type: wall, h: 8 in}, expect: 10 in}

  - id: city.flexural_strength
    clause: Eq. (7.2)
    summary: Design flexural strength covers the factored moment and half as much again.
    check: flexure.strength
    demand: 1.5 * abs(M_u)
    capacity: phi_M_n
""",
        "utf-8",
    )
    wall = {"id": "W1", "type": "wall", "product": "gatorbar", "h": "8 in", "bars": "#3 @ 12 in"}
    beam, wall = frpcheck.check({"members": [BEAM, wall]}, rules=tmp_path).members
    assert beam.checks["flexure.strength"].ratio == pytest.approx(1.5 * rupture_ratio(0.8))
    assert (wall.values["s_max_vertical"].value, wall.verdict) == (10, "fail")


def test_a_check_has_the_title_of_the_rule_that_governs(tmp_path):
    rule = "{id: a.b, clause: 1, summary: S, check: flexure.strength, title: Walls, require: true, when: h < 9 in}"
    result = frpcheck.check(
        {"members": [BEAM, {"id": "W1", "type": "wall", "h": "8 in"}]},
        rules=write_pack(tmp_path, "a", f"rules: [{rule}]", "amendment"),
    )
    assert [member.checks["flexure.strength"].title for member in result.members] == ["Flexural strength", "Walls"]
    assert result.titles["flexure.strength"] == "Flexural strength"


def test_impact_lists_what_changes_and_nothing_else(run):
    coastal(".", "amendment")
    steel = {"id": "S1", "type": "beam", "product": "steel", "f_y": "60 ksi", "b": "12 in", "h": "24 in"}
    Path("design.json").write_text(json.dumps({"members": [steel, BEAM]}), "utf-8")
    ran = run("rules", "impact", "design.json", "--rules", "coastal", "--format", "json")
    [change] = json.loads(ran.out)["changes"]
    assert (ran.code, change["id"], change["after"]) == (0, "B1", "fail")
    assert change["checks"]["flexure.strength"] == {
        "before": {"status": "pass", "ratio": pytest.approx(rupture_ratio(0.8))},
        "after": {"status": "fail", "ratio": pytest.approx(rupture_ratio(0.6))},
    }
    text = run("rules", "impact", "design.json", "--rules", "coastal").out
    assert f"flexure.strength pass {rupture_ratio(0.8):.2f} -> fail {rupture_ratio(0.6):.2f}" in " ".join(text.split())
    assert "Changed: 1 of 2 members" in text


def test_impact_keeps_an_adopted_pack_on_both_sides_and_takes_the_options_of_check(run):
    coastal(".", "amendment")
    write_pack(".", "draft", "rules: [{id: draft.a, clause: 1, summary: S, check: draft.a, require: h > 3 ft}]")
    Path("design.json").write_text(json.dumps({"members": [{**BEAM, "f_c": None}]}), "utf-8")
    waiver = {"check": "draft.a", "by": "Committee", "reason": "On trial."}
    Path("decisions.json").write_text(json.dumps({"waivers": [waiver]}), "utf-8")
    options = ["--set", "f_c=4 ksi", "--decisions", "decisions.json", "--format", "json"]
    ran = run("rules", "impact", "design.json", "--rules", "draft", "--adopted", "coastal", *options)
    [change] = json.loads(ran.out)["changes"]
    assert (change["before"], list(change["checks"])) == ("fail", ["draft.a"])


@pytest.mark.parametrize("kind", ["amendment", "manual", "standard"])
def test_a_new_pack_is_clean_and_has_its_editor_schema(run, kind):
    assert run("rules", "new", "2026 Draft", "--kind", kind).code == 0
    assert run("rules", "lint", "2026 Draft").code == 0
    assert "0 failed, 0 branches not reached" in run("rules", "test", "2026 Draft").out
    for file in Path("2026 Draft").glob("*.yaml"):
        schema = file.read_text("utf-8").partition("\n")[0].removeprefix("# yaml-language-server: $schema=")
        assert "properties" in json.loads((file.parent / schema).read_text("utf-8"))


def test_a_manual_with_no_table_of_sizes_has_the_standard_ones_as_an_assumption(tmp_path):
    properties = {"fiber": "glass", "f_fu_star": "100 * ksi", "E_f": "6500 * ksi"}
    rules = [{"id": f"acme.{n}", "clause": "1", "summary": "S", "gives": n, "value": v} for n, v in properties.items()]
    beam = {**{key: value for key, value in BEAM.items() if key not in properties}, "product": "acme"}
    folder = write_pack(tmp_path, "acme", json.dumps({"rules": rules}), "manual")
    [member] = frpcheck.check({"members": [beam]}, rules=folder).members
    assert member.checks["flexure.strength"].ratio == pytest.approx(rupture_ratio(0.8))
    assert "bar_sizes" in member.assumptions


def test_a_new_manual_checks_a_beam_of_its_product(run):
    run("rules", "new", "acme", "--kind", "manual")
    beam = {key: value for key, value in BEAM.items() if key not in ("fiber", "f_fu_star", "E_f")}
    [member] = frpcheck.check({"members": [{**beam, "product": "acme"}]}, rules="acme").members
    assert member.basis == ("acme", "aci440", "aci318")
    assert (member.values["f_fu"].value, member.checks["flexure.strength"].status) == (0.8 * 120_000, "pass")


@pytest.mark.parametrize("name", ["mine", "mine/pack.yaml", "mine/pack.yaml/deeper", "aci440", "Steel", "---"])
def test_new_refuses_a_name_that_is_in_use_or_unusable_and_writes_nothing(run, name):
    Path("mine").mkdir()
    Path("mine/pack.yaml").write_text("precious", "utf-8")
    assert run("rules", "new", "--", name).code == 2
    assert [path.name for path in sorted(Path().rglob("*"))] == ["mine", "pack.yaml"]
    assert Path("mine/pack.yaml").read_text("utf-8") == "precious"
