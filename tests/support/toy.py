"""Made-up documents on the real vocabulary, for testing the engine apart from any shipped rule."""

import textwrap
from dataclasses import replace
from functools import cache
from pathlib import Path

from frpcheck.basics.data import data_folder
from frpcheck.evaluation.run import evaluate
from frpcheck.reading.designs.decisions import read_decisions
from frpcheck.reading.route import read_design
from frpcheck.results.build import build_result
from frpcheck.rulebook.load import build_rulebook
from frpcheck.rulebook.loading.files import PackFiles, read_folder


def write_pack(root, name, rules, kind="standard", head="", file="rules.yaml"):
    folder = Path(root, name)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "pack.yaml").write_text(f"id: {name}\ntitle: {name}\nedition: '1'\nkind: {kind}\n{head}", "utf-8")
    (folder / file).write_text(textwrap.dedent(rules), "utf-8")
    return folder


@cache
def _ground():
    problems = []
    rules = data_folder("rules")
    vocabulary = read_folder(rules / "vocabulary", True, problems)
    mechanics = read_folder(rules / "mechanics", True, problems)
    kept = tuple(file for file in mechanics.files if Path(file.name).name in ("strip.yaml", "guards.yaml"))
    assert not problems
    # What is harmless is said in the terms of the shipped rules.
    vocabulary = replace(vocabulary, files=tuple(file for file in vocabulary.files if "harmless" not in file.tree))
    return vocabulary, PackFiles(mechanics.folder, mechanics.head, kept, mechanics.sha256, True)


def toy_book(*folders, shipped=False):
    """Only a shipped pack may work out a member's loads where no other rule does."""
    problems = []
    return build_rulebook([*_ground(), *(read_folder(folder, shipped, problems) for folder in folders)], problems)


def toy_check(book, *members, decisions=None, units="US", defaults=None, **options):
    listed = [{"id": f"M{number}", "type": "beam", **member} for number, member in enumerate(members, 1)]
    design = read_design({"format": 1, "units": units, "defaults": defaults or {}, "members": listed}, book.vocabulary)
    decided = decisions and read_decisions({"format": 1, **decisions})
    return build_result(evaluate(design, book, decided, **options))
