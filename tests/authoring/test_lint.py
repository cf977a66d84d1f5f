import json
from pathlib import Path

import pytest

from frpcheck.authoring.lint.findings import findings
from frpcheck.rulebook.load import Draft
from support.toy import toy_book, write_pack

EXAMPLE = "examples: [{expect: 0.7}]"
NOTE = "conflict_notes:\n  - {{quantity: {}, title: T, says: {{{}}}, why: W, ask: A}}\n"


def factor(pack, value):
    return f"rules:\n  - {{id: {pack}.factor, clause: 1, summary: S, gives: C_E, value: {value}, {EXAMPLE}}}\n"


def found_in(root, *folders):
    found = findings(Draft(toy_book(*folders), ()))
    return [f"{problem.place.line}: {problem.message}" for problem in found if str(root) in problem.place.file]


@pytest.mark.parametrize(
    ("kind", "value", "more", "said"),
    [
        ("manual", 0.8, "", "2: can differ from guide.factor on C_E, unexplained"),
        (
            "manual",
            0.8,
            NOTE.format("C_E", "guide: G"),
            "2: can differ from guide.factor on C_E, unexplained. Add what",
        ),
        ("manual", 0.8, NOTE.format("C_E", "guide: G, bar: B"), None),
        ("manual", "1.4 / 2", "agreements: [{quantity: C_E, reason: R}]", None),
        ("manual", 0.7, "", None),
        ("amendment", 0.8, "", "2: this replaces what another document says of C_E"),
        ("manual", 0.7, NOTE.format("C_E", "guide: G, bar: B"), "4: no two rules can differ on this. Remove the note"),
        ("manual", 0.7, NOTE.format("CE", "bar: B"), "4: no two rules can differ on this. Did you mean C_E?"),
        ("manual", 0.7, "agreements: [{quantity: C_E, reason: R}]", "3: no two rules can differ"),
        ("manual", 0.8, NOTE.format("C_E", "guide: G, bar: B, gide: G"), "4: says names gide"),
    ],
)
def test_an_overlap_needs_a_note_and_a_note_needs_an_overlap(tmp_path, kind, value, more, said):
    guide = write_pack(tmp_path, "guide", factor("guide", 0.7))
    found = found_in(tmp_path, guide, write_pack(tmp_path, "bar", factor("bar", value) + more, kind))
    assert [finding[: len(said or "")] for finding in found] == ([said] if said else [])


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("quantities:\n  x: {dimension: length, input: true}\n" + factor("bar", 1), "2: this quantity is unused"),
        ("quantities:\n  x: {dimension: number}\n" + factor("bar", "x"), "2: rules read this, but none gives it"),
        (factor("bar", 1).replace(EXAMPLE, ""), "2: this rule has no example"),
        (factor("bar", '1, when: type == "wall" and type == "slab"'), "2: this can never hold"),
        (factor("bar", 1).replace("expect", "within: 50 %, expect"), "2: an example within 50 % tests little"),
        (factor("bar", 1).replace("expect", "given: {fc: 4 ksi}, expect"), "2: fc is not a known quantity. Did you"),
        (factor("bar", 1) + "coverage: [{section: 1, title: T, rules: [bar.factr]}]", "3: there is no rule bar.factr"),
        (factor("bar", 1) + "coverage: [{section: 1, title: T}]", "3: say how this section is handled"),
        ("rules: []", "1: this pack has no rules"),
    ],
)
def test_a_usable_pack_has_each_weakness_named_at_its_line(tmp_path, text, said):
    [finding] = found_in(tmp_path, write_pack(tmp_path, "bar", text))
    assert finding.startswith(said)


DRAFT = """\
quantities:
  spare: {dimension: length, input: true}
  depth_limit: {dimension: length}
rules:
  - id: city.limit
    clause: 1
    summary: S
    gives: depth_limit
    value: 2 ft
  - id: city.depth
    clause: 2
    summary: S
    check: city.depth
    demand: h
    capacity: depth_limit
    examples: [{given: {h: 1 ft}, expect: pass}]
"""
DESIGN = "members: [{id: B1, type: beam, h: 3 ft}]"


def test_findings_exit_1_and_do_not_stop_a_check(run):
    write_pack(".", "city", DRAFT)
    Path("design.yaml").write_text(DESIGN, "utf-8")
    linted = run("rules", "lint", "--rules", "city")
    assert linted.code == 1
    assert [line.split(": ")[0] for line in linted.out.splitlines()[:-1]] == [
        f"{Path('city/rules.yaml')}:{line}" for line in (2, 5)
    ]
    checked = run("check", "design.yaml", "--rules", "city", "--format", "json")
    assert json.loads(checked.out)["members"][0]["checks"]["city.depth"]["ratio"] == 1.5


def test_a_broken_pack_has_its_errors_and_its_true_findings_listed_together(run):
    write_pack(".", "city", DRAFT.replace("demand: h", "demand: f_c"))
    linted = run("rules", "lint", "city", "--format", "json")
    report = json.loads(linted.out)
    assert linted.code == 2
    assert [error["line"] for error in report["errors"]] == [15]
    assert [finding["subject"] for finding in report["findings"]] == ["spare", "city.limit"]


@pytest.mark.parametrize(
    "command",
    [
        "check design.yaml -o report.html",
        "conflicts -o conflicts.md",
        "rules book",
        "rules impact design.yaml",
        *(f"rules {name}" for name in ("list", "show h", "test", "graph -o graph.svg", "coverage", "fields")),
    ],
)
def test_a_broken_pack_is_exit_2_with_file_and_line_and_no_output(run, command):
    write_pack(".", "city", DRAFT.replace("2 ft", "2 feet"))
    Path("design.yaml").write_text(DESIGN, "utf-8")
    ran = run(*command.split(), "--rules", "city")
    assert (ran.code, ran.out) == (2, "")
    assert ran.err.startswith(f"{Path('city/rules.yaml')}:9: city.limit: ")
    assert sorted(path.name for path in Path().iterdir()) == ["city", "design.yaml"]
