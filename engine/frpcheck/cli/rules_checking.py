"""`frpcheck rules lint` and `test`."""

from pathlib import Path
from typing import Annotated

import typer

from frpcheck.basics.errors import Problem
from frpcheck.cli import options
from frpcheck.cli.rules_shared import (
    Listing,
    ListingFormat,
    Names,
    counted,
    print_json,
    print_lines,
    problem_lines,
    problem_records,
)

Folders = Annotated[list[Path] | None, typer.Argument(metavar="[DIR]...", help="Outside packs, as with --rules.")]


def lint(folders: Folders = None, rules: options.RuleFolders = None, output: ListingFormat = Listing.text) -> None:
    """List every fault in the packs, by file and line.

    Exit codes: 0 none, 1 findings that leave the packs usable, 2 a pack cannot be loaded.
    """
    from frpcheck.authoring.lint import findings
    from frpcheck.rulebook.load import load_draft

    draft = load_draft([*(folders or ()), *(rules or ())])
    found = findings(draft)
    if output is Listing.json:
        print_json({"errors": problem_records(draft.problems), "findings": problem_records(_by_place(found))})
    else:
        summary = f"{counted(len(found), 'finding')} in {counted(len(draft.book.rules if draft.book else ()), 'rule')}."
        if draft.problems:
            errors = counted(len(draft.problems), "error")
            summary = f"The packs cannot be used: {errors}, and {counted(len(found), 'other finding')}."
        print_lines([*problem_lines(_by_place([*draft.problems, *found])), summary])
    raise typer.Exit(2 if draft.problems else 1 if found else 0)


def _by_place(problems: list[Problem]) -> list[Problem]:
    return sorted(problems, key=lambda problem: (problem.place.file, problem.place.line or 0))


def run_examples(names: Names = None, rules: options.RuleFolders = None, output: ListingFormat = Listing.text) -> None:
    """Run the rules' examples, and list the cases and table rows that none reaches.

    A NAME may also be a pack's folder. Exit codes: 0 every example passes, 1 one fails, 2 a pack cannot be loaded.
    """
    from frpcheck.authoring.selection import select_rules
    from frpcheck.authoring.testing import try_rule
    from frpcheck.rulebook.load import load_rulebook

    folders = [Path(name) for name in names or () if Path(name, "pack.yaml").is_file()]
    book = load_rulebook([*folders, *(rules or ())])
    pack_in = {pack.folder.resolve(): pack.id for pack in book.packs.values()}
    wanted = [pack_in[Path(name).resolve()] if Path(name) in folders else name for name in names or ()]
    tests = [try_rule(book, rule) for rule in select_rules(book, wanted)]
    failures = [problem for test in tests for problem in test.failures]
    unreached = [problem for test in tests for problem in test.unreached]
    total = sum(len(test.runs) for test in tests)
    if output is Listing.json:
        print_json({"examples": total, "failures": problem_records(failures), "unreached": problem_records(unreached)})
    else:
        summary = (
            f"{counted(total, 'example')} in {counted(len(tests), 'rule')}: {total - len(failures):,} passed, "
            f"{len(failures):,} failed, {counted(len(unreached), 'branch', 'branches')} not reached."
        )
        print_lines([*problem_lines([*unreached, *failures]), summary])
    raise typer.Exit(1 if failures else 0)
