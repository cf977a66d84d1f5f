"""`frpcheck check`."""

import datetime
import os
import shutil
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NamedTuple

import typer

from frpcheck.basics.data import data_folder
from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.basics.text import listed, printable
from frpcheck.cli import options
from frpcheck.cli.permit import review_in
from frpcheck.cli.progress import ProgressBar
from frpcheck.cli.takeoff import against_submittal, markup_problems
from frpcheck.reporting.formats.files import output_problems, write_all
from frpcheck.reporting.options import Detail, Format, Paper, ReportOptions, format_of

if TYPE_CHECKING:
    from frpcheck.results.model import Result

WIDEST_SUMMARY = 120

Outputs = Annotated[
    list[Path] | None,
    typer.Option("-o", "--output", metavar="FILE", help="Write a .pdf, .html, .xlsx, .csv, .json or .txt. Repeatable."),
]
FormatName = Annotated[
    Format | None, typer.Option("--format", case_sensitive=False, help="What to print. A text summary by default.")
]
Letters = Annotated[
    list[Path] | None,
    typer.Option("--letter", metavar="FILE", help="Write a letter to the designer: .pdf, .docx, .xlsx, .html or .txt."),
]
Checklists = Annotated[
    list[Path] | None,
    typer.Option("--checklist", metavar="FILE", help="Write the field checklist alone, as a .pdf or .html."),
]
Suggest = Annotated[bool, typer.Option("--suggest", help="Add to the corrections the least change that clears each.")]
DetailLevel = Annotated[Detail, typer.Option("--detail", case_sensitive=False, help="How much to show of each member.")]
PaperSize = Annotated[
    Paper | None, typer.Option("--paper", case_sensitive=False, help="Letter for US units and A4 for SI by default.")
]
ReportDate = Annotated[str | None, typer.Option("--date", metavar="YYYY-MM-DD", help="Date the report. Also: today.")]
TemplateFolder = Annotated[
    Path | None, typer.Option("--templates", metavar="DIR", help="A department's letterhead and templates.")
]
SubmittalFile = Annotated[
    Path | None, typer.Option("--submittal", metavar="CALCS.pdf", help="The calculations that seen_on points into.")
]
MarkupFile = Annotated[
    Path | None, typer.Option("--markup", metavar="OUT.pdf", help="Write the submittal with the letter's items on it.")
]


class Output(NamedTuple):
    path: Path
    format: Format
    is_letter: bool
    is_checklist: bool = False


@options.with_design_options
def check(
    arguments: options.DesignArguments,
    design: options.DesignFile,
    output_files: Outputs = None,
    output_format: FormatName = None,
    letters: Letters = None,
    checklists: Checklists = None,
    suggest: Suggest = False,
    detail: DetailLevel = Detail.AUTO,
    paper: PaperSize = None,
    date: ReportDate = None,
    templates: TemplateFolder = None,
    submittal: SubmittalFile = None,
    markup: MarkupFile = None,
) -> None:
    """Check a design and report on it."""
    problems: list[Problem] = []
    outputs = _outputs(output_files or (), letters or (), output_format, problems, checklists or ())
    printed = _printed_format(output_format, outputs, problems)
    chosen = ReportOptions(detail, paper, _date(date, problems), templates)
    if markup:
        problems += markup_problems(markup, submittal, [output.path for output in outputs])
        outputs.append(Output(markup, Format.PDF, False))
    if outputs:
        named = [arguments[option] for option in ("forces", "mapping", "decisions")]
        inputs = _input_files([design, submittal, *named], arguments["rules"], templates)
        problems += output_problems([output.path for output in outputs], inputs)
    if templates:
        from frpcheck.reporting.formats.department import folder_problems

        problems += folder_problems(templates)
    if problems:
        raise InputError(problems)

    with ProgressBar() as bar:
        checking = bar.step("Checking")
        from frpcheck import api
        from frpcheck.results.build import build_result

        if permit := review_in(design, arguments):
            evaluation, result = permit.standing.evaluation, permit.standing.result
            chosen = replace(chosen, review=permit.options.review, date=chosen.date or permit.options.date)
        else:
            evaluation = api.evaluate_files(design, **arguments, progress=checking)
            result = build_result(evaluation)
        marked: dict[Path, bytes] = {}
        if submittal and evaluation:
            result, marked = against_submittal(result, chosen, evaluation.book.vocabulary, submittal, markup)
        if suggest and evaluation:
            from frpcheck.review.suggest.least_change import for_corrections

            chosen = replace(chosen, suggestions=for_corrections(evaluation, bar.step("Trying changes")))
        write_all({output.path: marked.get(output.path) or _pieces(result, output, chosen, bar) for output in outputs})
        if printed == Format.TEXT:
            bar.step("Summarizing")
            pieces: Iterable[bytes] = [_summary(result, chosen, outputs)]
        else:
            pieces = _pieces(result, Output(Path(printed), printed, False), chosen, bar)
        if not sys.stdout.isatty():
            _print(pieces)
    if sys.stdout.isatty():  # after the bar is gone, or the two would share a line
        _print(pieces)
    raise typer.Exit(result.exit_code)


def _outputs(
    reports: Iterable[Path],
    letters: Iterable[Path],
    named: Format | None,
    problems: list[Problem],
    checklists: Iterable[Path] = (),
) -> list[Output]:
    outputs: dict[str, Output] = {}
    documents = ReportOptions(), ReportOptions(letter=True), ReportOptions(checklist=True)
    for document, paths in zip(documents, (reports, letters, checklists), strict=True):
        for path in paths:
            kind, place = format_of(path) or (named if document.document == "report" else None), Place(str(path))
            if kind is None or kind not in document.formats:
                endings = listed((f".{name}".replace(".text", ".txt") for name in document.formats), last="or")
                problems.append(Problem(place, f"the name does not say what to write. End it in {endings}."))
                continue
            output = Output(path, kind, document.letter, document.checklist)
            if outputs.setdefault(os.path.normcase(os.path.realpath(path)), output)[1:] != output[1:]:
                message = "two different reports would go to this one file. Give each its own name."
                problems.append(Problem(place, message))
    return list(outputs.values())


def _printed_format(named: Format | None, outputs: Sequence[Output], problems: list[Problem]) -> Format:
    """A format that is going to a file is not printed as well."""
    if named is None or any(output == Output(output.path, named, False) for output in outputs):
        return Format.TEXT
    if named == Format.DOCX:
        problems.append(Problem(Place("--format"), "only the letter is written as docx. Use --letter letter.docx."))
    if named in (Format.PDF, Format.XLSX) and sys.stdout.isatty():
        problems.append(Problem(Place("--format"), f"a terminal cannot show {named}. Add -o report.{named}."))
    return named


def _date(text: str | None, problems: list[Problem]) -> datetime.date | None:
    if text is None:
        return None
    try:
        return datetime.date.today() if text.lower() == "today" else datetime.date.fromisoformat(text)
    except ValueError:
        problems.append(Problem(Place("--date"), f"{text} is not a date. Write it as 2026-03-31, or as today."))
        return None


def _input_files(files: Iterable[Path | None], packs: Iterable[Path], templates: Path | None) -> Iterator[Path]:
    yield from filter(None, files)
    for folder in packs:
        yield from (path for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml"))
    for folder in (data_folder("rules"), data_folder("reports")):
        yield from folder.rglob("*")
    if templates:
        from frpcheck.reporting.formats.department import own_files

        yield from own_files(templates)


def _pieces(result: "Result", output: Output, chosen: ReportOptions, bar: ProgressBar) -> Iterator[bytes]:
    from frpcheck.reporting.render import render_in_pieces

    progress = bar.step(f"Writing {printable(output.path.name)}")
    chosen = replace(chosen, letter=output.is_letter, checklist=output.is_checklist, progress=progress)
    yield from render_in_pieces(result, output.format, chosen)


def _summary(result: "Result", chosen: ReportOptions, outputs: Sequence[Output]) -> bytes:
    from frpcheck.reporting.formats.terminal import summary

    # With files to write, the detail asked for is theirs.
    chosen = replace(chosen, detail=Detail.AUTO) if outputs else chosen
    if sys.stdout.isatty():
        width = max(40, min(shutil.get_terminal_size().columns, WIDEST_SUMMARY))
        text = summary(result, chosen, width=width, color=not os.environ.get("NO_COLOR"))
    else:
        text = summary(result, chosen)
    return (text + "".join(f"Wrote {printable(str(output.path))}\n" for output in outputs)).encode()


def _print(pieces: Iterable[bytes]) -> None:
    try:
        for piece in pieces:
            if sys.stdout.isatty():
                typer.echo(piece.decode(), nl=False)  # knows how to write to a Windows console
            else:
                sys.stdout.buffer.write(piece)
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader has stopped, as `head` does. The exit code must still be the verdict's.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        raise InputError(Problem(Place("output"), f"it cannot be written ({error.strerror}). Use -o FILE.")) from None
