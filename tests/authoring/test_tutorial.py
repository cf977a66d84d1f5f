"""Follows docs/writing-rules.md: saves its files, runs its commands, and expects the output that it shows."""

import re
import shlex
from pathlib import Path

import pytest

import frpcheck

ROOT = Path(__file__).parents[2]
PACKS = ROOT / "examples" / "packs"


def test_the_tutorial_works_as_printed(run):
    text = (ROOT / "docs" / "writing-rules.md").read_text("utf-8")
    commands = 0
    for language, block in re.findall(r"^```(\w+)\n(.*?)^```", text, re.DOTALL | re.MULTILINE):
        first, *rest = block.splitlines()
        file = Path(first.removeprefix("# "))
        if language == "yaml":
            file.write_text(block, "utf-8")
        elif language == "diff":
            old, new = (line[1:] for line in rest)
            file.write_text(file.read_text("utf-8").replace(old, new), "utf-8")
        for command, *shown in (step.splitlines() for step in re.split(r"^\$ frpcheck ", block, flags=re.M)[1:]):
            ran = run(*shlex.split(command))
            printed = iter(ran.out.replace("\\", "/").splitlines())
            assert [line for line in shown if line != "..." and line not in printed] == [], ran.out
            assert (ran.err, bool(ran.out)) == ("", True), command
            commands += 1
    assert commands == text.count("\n$ ")
    assert all(Path(name).stat().st_size for name in ("report.html", "rulebook.html", "flexure.svg"))


@pytest.mark.parametrize("pack", ["harbor_city", "tidebar"])
def test_an_example_pack_is_clean(run, pack):
    assert run("rules", "lint", PACKS / pack).code == 0
    assert "0 failed, 0 branches not reached" in run("rules", "test", PACKS / pack).out


def test_the_example_manual_brings_its_product_field_and_check():
    fresh, weathered = frpcheck.check(PACKS / "tidebar" / "design.yaml", rules=PACKS / "tidebar").members
    assert (fresh.verdict, weathered.verdict) == ("pass", "review")
    assert weathered.checks["storage.sunlight"].ratio == 90 / 60
    assert fresh.values["f_fu"].value == pytest.approx(0.7 * 130_000)


def test_the_example_amendment_settles_the_conflict_on_a_wall():
    design = PACKS / "harbor_city" / "design.yaml"
    before, after = (frpcheck.check(design, rules=rules).members[0] for rules in ((), PACKS / "harbor_city"))
    assert [member.checks["flexure.strength"].status for member in (before, after)] == ["review", "pass"]
    assert [conflict.settled_by for conflict in after.conflicts if conflict.quantity == "C_E"] == ["amendment"]
