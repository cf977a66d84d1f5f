"""`frpcheck takeoff`, and what `frpcheck check` does with the same PDF of calculations."""

import json
import os
from collections.abc import Iterable, Iterator
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.basics.text import aligned, counted, printable
from frpcheck.cli.options import RuleFolders
from frpcheck.cli.progress import ProgressBar
from frpcheck.reporting.formats.files import output_problems, write_atomically

if TYPE_CHECKING:
    from frpcheck.basics.vocabulary import Vocabulary
    from frpcheck.reporting.options import ReportOptions
    from frpcheck.results.model import Result
    from frpcheck.takeoff.package import Takeoff


class Listing(StrEnum):
    TEXT = "text"
    JSON = "json"


def takeoff(
    calculations: Annotated[Path, typer.Argument(metavar="CALCS.pdf", help="The submitted calculations.")],
    pages: Annotated[str | None, typer.Option(metavar="3-7,12", help="The pages to read. All by default.")] = None,
    listing: Annotated[Listing, typer.Option("--format", case_sensitive=False, help="What to print.")] = Listing.TEXT,
    output: Annotated[
        Path | None,
        typer.Option("-o", "--output", metavar="FILE", help="Write a draft .yaml design, its figures commented out."),
    ] = None,
    member_type: Annotated[
        str | None, typer.Option("--type", metavar="TYPE", help="The type of member, if the pages do not say.")
    ] = None,
    rules: RuleFolders = None,
) -> None:
    """Propose the figures in a PDF of calculations, for you to confirm."""
    from frpcheck.reading.values.cells import parse_value
    from frpcheck.rulebook.load import load_rulebook
    from frpcheck.takeoff.draft import draft_design
    from frpcheck.takeoff.figures.lexicon import Lexicon
    from frpcheck.takeoff.package import pages_in, runs_of, take_off
    from frpcheck.takeoff.submittal import open_submittal

    if output and (problems := _draft_problems(output)):
        raise InputError(problems)
    with open_submittal(calculations) as submittal, ProgressBar() as bar:
        chosen, vocabulary = pages_in(pages, submittal), load_rulebook(rules or ()).vocabulary
        try:
            kind = member_type and str(parse_value(member_type, vocabulary.quantities["type"], vocabulary, "US", None))
        except ValueError as error:
            raise InputError(Problem(Place("--type"), str(error))) from None
        found = take_off(submittal, chosen, Lexicon(vocabulary), kind, bar.step("Reading"))
    if found.without_text:
        typer.echo(
            f"{printable(submittal.name)} has no text on {runs_of(found.without_text)}, as with a scan. "
            "Type any figures from there, and give their pages in seen_on.",
            err=True,
        )
    if output:
        write_atomically(output, draft_design(found, submittal.source.name).encode())
    if listing is Listing.JSON:
        figures = [figure._asdict() for figure in found.figures]
        typer.echo(json.dumps({"figures": figures, "pages_without_text": found.without_text}))
        return
    lines = [f"Wrote {printable(str(output))}"] if output else _table(found)
    lines.append(
        f"{counted(len(found.figures), 'figure')} proposed. None counts until you confirm it against its page."
    )
    typer.echo("\n".join(lines))


def _draft_problems(output: Path) -> list[Problem]:
    if output.suffix.lower() not in (".yaml", ".yml"):
        return [Problem(Place(str(output)), "a draft design is YAML. End the name with .yaml.")]
    if output.exists():  # It may hold figures that were confirmed.
        return [Problem(Place(str(output)), "this file exists, and was left as it is. Choose another name.")]
    return output_problems([output])


def _table(found: "Takeoff") -> list[str]:
    rows = [
        (str(each.page), each.member, "claimed " * each.claimed + each.field, each.value, each.line)
        for each in found.figures
    ]
    return [printable(line) for line in aligned([("Page", "Member", "Field", "Value", "From"), *rows])] if rows else []


def markup_problems(markup: Path, submittal: Path | None, reports: Iterable[Path]) -> Iterator[Problem]:
    if submittal is None:
        yield Problem(Place("--markup"), "there is nothing to mark up. Add --submittal CALCS.pdf.")
    if markup.suffix.lower() != ".pdf":
        yield Problem(Place(str(markup)), "the marked-up submittal is a PDF. End the name with .pdf.")
    if os.path.normcase(os.path.realpath(markup)) in {os.path.normcase(os.path.realpath(path)) for path in reports}:
        yield Problem(Place(str(markup)), "a report would go to this file too. Give each its own name.")


def against_submittal(
    result: "Result", options: "ReportOptions", vocabulary: "Vocabulary", path: Path, markup: Path | None
) -> tuple["Result", dict[Path, bytes]]:
    """The result with the submittal among its sources, and the marked-up file if one is wanted."""
    from frpcheck.takeoff.markup import marked_up
    from frpcheck.takeoff.submittal import SIGNED, open_submittal, with_submittal

    with open_submittal(path) as submittal:
        result = with_submittal(result, submittal)
        if markup and submittal.is_signed:
            typer.echo(f"{printable(submittal.name)}: {SIGNED}", err=True)
        return result, {markup: marked_up(result, options, submittal, vocabulary)} if markup else {}
