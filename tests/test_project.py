"""The README, the docs and the layout say what is so."""

import ast
import re
from collections import Counter
from pathlib import Path

import pytest
import yaml

import frpcheck

ROOT = Path(__file__).parents[1]
README = (ROOT / "README.md").read_text("utf-8")
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


PACKAGE = ROOT / "engine" / "frpcheck"
MOST_FILES = 16


def rooms_by_stage():
    table = (ROOT / "docs" / "architecture.md").read_text("utf-8").split("## Stages")[1].split("## ")[0]
    return {stage: re.findall(r"`(\w+)`", rooms) for stage, rooms in re.findall(r"(?m)^\| `(\w+)` \|(.*?)\|", table)}


def imports():
    """Each module's path in the package, with that of each thing that it imports from the package."""
    for path in PACKAGE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("frpcheck"):
                for alias in node.names:
                    yield path.relative_to(PACKAGE).with_suffix("").parts, (*node.module.split(".")[1:], alias.name)


def test_imports_run_one_way():
    order = list(rooms_by_stage())
    upward = [
        (own, other) for own, other in imports() if own[0] in order and other[0] not in order[: order.index(own[0]) + 1]
    ]
    assert upward == []
    assert {own[0] for own, _ in imports()} - set(order) <= {"__init__", "__main__"}


def test_a_room_imports_only_the_rooms_before_it():
    rooms = rooms_by_stage()
    found = {path.parent.relative_to(PACKAGE).parts for path in PACKAGE.glob("*/*/__init__.py")}
    assert found == {(stage, room) for stage in rooms for room in rooms[stage]}
    between_rooms = [(own, other) for own, other in imports() if own[0] == other[0] and {own[:2], other[:2]} <= found]
    assert [
        pair for pair in between_rooms if rooms[pair[0][0]].index(pair[0][1]) < rooms[pair[0][0]].index(pair[1][1])
    ] == []


def test_no_folder_is_crowded():
    sources = [path for top in ("engine", "rules") for path in (ROOT / top).rglob("*.*") if path.suffix != ".pyc"]
    counts = Counter(path.parent.relative_to(ROOT) for path in sources)
    assert {folder: count for folder, count in counts.items() if count > MOST_FILES} == {}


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
