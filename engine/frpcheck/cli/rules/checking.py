"""`frpcheck rules lint`, `test` and `impact`."""

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from frpcheck.basics.errors import Problem
from frpcheck.basics.figures import format_ratio
from frpcheck.basics.text import counted
from frpcheck.cli import options
from frpcheck.cli.printing import (
    Listing,
    ListingFormat,
    Names,
    aligned,
    paragraph,
    print_json,
    print_lines,
    problem_lines,
    problem_records,
)

if TYPE_CHECKING:
    from frpcheck.authoring.impact import Standing

Folders = Annotated[list[Path] | None, typer.Argument(metavar="[DIR]...", help="Outside packs, as with --rules.")]


def lint(folders: Folders = None, rules: options.RuleFolders = None, output: ListingFormat = Listing.text) -> None:
    """List every fault in the outside packs, or else in the shipped ones, by file and line.

    Exit codes: 0 none, 1 findings that leave the packs usable, 2 a pack cannot be loaded.
    """
    from frpcheck.authoring.lint.findings import findings
    from frpcheck.rulebook.load import load_draft

    draft = load_draft([*(folders or ()), *(rules or ())])
    found = findings(draft)
    if output is Listing.json:
        print_json({"errors": problem_records(draft.problems), "findings": problem_records(_by_place(found))})
    else:
        summary = f"The packs can be used: no errors, {counted(len(found), 'finding')}."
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
    from frpcheck.rulebook.outside.size_tables import MADE_FROM

    folders = [Path(name) for name in names or () if Path(name, "pack.yaml").is_file()]
    book = load_rulebook([*folders, *(rules or ())])
    pack_in = {pack.folder.resolve(): pack.id for pack in book.packs.values()}
    wanted = [pack_in[Path(name).resolve()] if Path(name) in folders else name for name in names or ()]
    tests = [try_rule(book, rule) for rule in select_rules(book, wanted) if MADE_FROM not in rule.entry]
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


@options.with_design_options
def impact(
    arguments: options.DesignArguments,
    design: options.DesignFile,
    rules: Annotated[list[Path], typer.Option("--rules", metavar="DIR", help="The draft pack. Repeatable.")],
    adopted: Annotated[
        list[Path] | None,
        typer.Option("--adopted", metavar="DIR", help="An outside pack already in force. Repeatable."),
    ] = None,
    output: ListingFormat = Listing.text,
) -> None:
    """Show which members change status or ratio under a draft pack. The exit code is 0 whatever changes."""
    from frpcheck.api import evaluate_files
    from frpcheck.authoring.impact import as_record, impact_of
    from frpcheck.results.outside import outside_notices
    from frpcheck.rulebook.loading.files import pack_folders

    evaluation = evaluate_files(design, **{**arguments, "rules": [*(adopted or ()), *rules]})
    drafted = {found.resolve() for folder in rules for found in pack_folders(folder)}
    packs = evaluation.book.packs.values()
    drafts = [pack.id for pack in packs if not pack.shipped and pack.folder.resolve() in drafted]
    found = impact_of(evaluation, drafts, arguments["basis"])
    if output is Listing.json:
        relaxations = [asdict(relaxation) for relaxation in found.relaxations]
        changes = [as_record(change) for change in found.changes]
        print_json({"relaxations": relaxations, "members": found.members, "changes": changes})
        return
    for relaxation in found.relaxations:
        print_lines([*paragraph(relaxation.sentence), ""])
    for notice in outside_notices(evaluation):
        print_lines(paragraph(notice))
    for change in found.changes:
        verdict = f"{change.before or 'new product'} -> {change.after}"
        rows = [
            (name, _standing(before, after), "->", _standing(after, before)) for name, before, after in change.checks
        ]
        print_lines(["", f"{change.id}: {f'still {change.after}' if change.before == change.after else verdict}"])
        print_lines(aligned(rows, "  "))
    verdicts = sum(change.before != change.after for change in found.changes)
    print_lines(
        ["", f"Changed: {len(found.changes):,} of {counted(found.members, 'member')}, {verdicts:,} in verdict."]
    )


def _standing(standing: "Standing", other: "Standing") -> str:
    if standing.ratio is None:
        return standing.status
    shown = format_ratio(standing.ratio)
    if other.ratio is not None and format_ratio(other.ratio) == shown:
        shown = f"{standing.ratio:.6g}"
    return f"{standing.status} {shown}"
