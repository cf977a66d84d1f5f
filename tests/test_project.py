"""The README, the docs and the layout say what is so."""

import ast
import re
from pathlib import Path

import pytest
import yaml

import frpcheck

ROOT = Path(__file__).parents[1]
README = (ROOT / "README.md").read_text("utf-8")
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def stages():
    table = (ROOT / "docs" / "architecture.md").read_text("utf-8").split("## Stages")[1].split("## ")[0]
    return [name for row in re.findall(r"(?m)^\| (`.*?) \|", table) for name in re.findall(r"`(\w+)`", row)]


def imported_stages(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("frpcheck"):
            yield from node.module.split(".")[1:2] or [alias.name for alias in node.names]


def test_imports_run_one_way():
    package, order = ROOT / "engine" / "frpcheck", stages()
    upward = [
        f"{path.relative_to(package)} imports {imported}"
        for path in package.rglob("*.py")
        if not (stage := path.relative_to(package).parts[0].removesuffix(".py")).startswith("__")
        for imported in imported_stages(path)
        if order.index(imported) > order.index(stage)
    ]
    assert upward == []


def test_the_readme_design_does_what_the_readme_says():
    (member,) = frpcheck.check(yaml.safe_load(re.search(r"```yaml\n(.*?)```", README, re.DOTALL)[1])).members
    assert (member.verdict, member.checks["flexure.strength"].status) == ("incomplete", "pass")
    assert "V_u" in member.checks["shear.strength"].missing


def test_ci_runs_the_readme_test_command():
    (command,) = (line for line in README.splitlines() if "pytest" in line)
    assert command in (ROOT / ".ci" / "run").read_text("utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere_and_the_readme_lists_the_page(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
    assert page.name == "README.md" or f"docs/{page.name}" in README


def test_few_names_are_exported():
    assert sorted(frpcheck.__all__) == ["InputError", "Result", "__version__", "check"]
    assert isinstance(frpcheck.check(ROOT / "examples" / "building.yaml"), frpcheck.Result)
