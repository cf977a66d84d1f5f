"""`frpcheck permit`: what the page does to a permit, done to its exported file."""

import uuid
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from frpcheck.basics.dimensions import SYSTEMS
from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.basics.text import wrapped
from frpcheck.cli import options
from frpcheck.cli.review_shared import line_width, show_lines

if TYPE_CHECKING:
    from frpcheck.permits.keeping.record import Permit
    from frpcheck.permits.office import Office
    from frpcheck.permits.reviewing.appraisal import Appraisal

permit_app = typer.Typer(
    no_args_is_help=True,
    rich_markup_mode=None,
    help="Work on a permit that the page exported. `frpcheck check` writes its reports and letters.",
)

PermitFile = Annotated[Path, typer.Argument(metavar="PERMIT", help="A .permit.zip file. Its history is added to.")]
_FIRST_ENTRY = slice(30, 41)
"""Where a ZIP file names it. Read here, so that checking a design imports nothing of permits."""


def _text(flag: str, purpose: str) -> typer.models.OptionInfo:
    option: typer.models.OptionInfo = typer.Option(flag, metavar="TEXT", help=purpose)
    return option


def _refusal(flag: str, message: str) -> InputError:
    return InputError(Problem(Place(flag), message))


def _opened(path: Path, rules: Sequence[Path] | None) -> "tuple[Office, Permit]":
    from frpcheck.permits.keeping.archive import take_in
    from frpcheck.permits.keeping.store import Store
    from frpcheck.permits.office import Office
    from frpcheck.reading.files.source import load
    from frpcheck.rulebook.load import load_rulebook

    store = Store(None)
    permit_id, _ = take_in(load(path), store)
    office = Office(store, load_rulebook(rules or ()))
    return office, office.permit(permit_id)


@contextmanager
def _editing(path: Path, rules: Sequence[Path] | None) -> "Iterator[tuple[Office, Permit]]":
    """The file is replaced whole or not at all, and what was added to its history is printed."""
    from frpcheck.permits.keeping.archive import exported
    from frpcheck.reporting.formats.files import write_atomically

    office, permit = _opened(path, rules)
    before = permit.revision
    yield office, permit
    write_atomically(path, exported(permit))
    told = (line for event in permit.events[before:] for line in event.text.splitlines())
    show_lines(line for sentence in told for line in wrapped(sentence, line_width()))


def _change(office: "Office", permit: "Permit", places: dict[tuple[str, ...], object], reason: str = "") -> None:
    """Of those that are not None. A blank or false one is cleared."""
    from frpcheck.permits.keeping.changes import change_of

    changes = []
    for path, value in places.items():
        try:
            changes += [] if value is None else [change_of([path, value or None])]
        except ValueError:
            example = " Write it as 2026-03-31." if path[-1] == "date" else " Type it again."
            raise _refusal(f"--{path[-1]}", f"this cannot be the {path[-1]}.{example}") from None
    if not changes:
        raise _refusal("permit", "there is nothing to change. Add one of the options that --help lists.")
    if refused := office.change(permit, changes, reason):
        raise _refusal("permit", refused)


def review_in(path: Path, arguments: options.DesignArguments) -> "Appraisal | None":
    """For `check`. None unless the file is an exported permit."""
    try:
        if not path.is_file():  # Reading a pipe would use it up.
            return None
        with path.open("rb") as file:
            is_permit = file.read(_FIRST_ENTRY.stop)[_FIRST_ENTRY] == b"permit.json"
    except (OSError, ValueError):
        return None
    if not is_permit:
        return None
    if given := [name for name, value in arguments.items() if value and name != "rules"]:
        message = "a permit holds its own files, options and decisions. Leave this out, and change it on the page."
        raise InputError(Problem(Place("--set" if name == "settings" else f"--{name}"), message) for name in given)
    office, permit = _opened(path, arguments["rules"])
    return office.review(permit)


@permit_app.command()
def show(
    file: Annotated[Path, typer.Argument(metavar="PERMIT", help="A .permit.zip file.")],
    history: Annotated[bool, typer.Option("--history", help="List what was done, and not the items.")] = False,
    rules: options.RuleFolders = None,
) -> None:
    """List the letter's items, each with its number and how it has fared."""
    from frpcheck.basics.text import listed
    from frpcheck.permits.reviewing.documents import cycle_of

    office, permit = _opened(file, rules)
    stage = {"review": "in review", "returned": "with the designer", "approved": "approved"}[permit.stage]
    width = line_width()
    lines = wrapped(f"{permit.name}, cycle {cycle_of(permit)}: {stage}", width)
    for event in permit.events if history else ():
        reason = event.data.get("reason")
        told = [*event.text.splitlines(), *filter(None, [reason and f"Reason: {reason}", event.by and f"({event.by})"])]
        lines += wrapped(" ".join(told), width, f"{event.at[:10]}  ", " " * 12) if event.text else []
    for entry in () if history else office.review(permit).entries:
        edits = entry.edits
        marks = [entry.is_open and entry.status, entry.state, edits.get("withheld") and "withheld"]
        heading = f"{edits.get('title', entry.title)} [{', '.join(str(mark) for mark in marks if mark)}]"
        lines += wrapped(f"{heading} {listed(entry.ratios, 12)}", width, f"{entry.number:3}. ", " " * 5)
        response = edits.get("response") and f"The designer's response: {' '.join(edits['response'].split())}"
        lines += [line for text in (entry.remark, response) if text for line in wrapped(text, width, " " * 5)]
    show_lines(lines)


@permit_app.command()
def item(
    file: PermitFile,
    number: Annotated[int | None, typer.Argument(metavar="[NUMBER]", help="Leave it out to add an item.")] = None,
    text: Annotated[str | None, _text("--text", "Its wording. Blank restores frpcheck's.")] = None,
    title: Annotated[str | None, _text("--title", "Its title.")] = None,
    sheet: Annotated[str | None, _text("--sheet", "The drawing sheet to cite.")] = None,
    withheld: Annotated[bool | None, typer.Option("--withhold/--put-back", help="Keep it out of the letter.")] = None,
    before: Annotated[int | None, typer.Option("--before", metavar="NUMBER", help="Move it ahead of this one.")] = None,
    resolved: Annotated[str | None, _text("--resolved", "Why an item that no check can close is resolved.")] = None,
    rules: options.RuleFolders = None,
) -> None:
    """Add, reword, move, withhold or resolve an item of the letter."""
    from frpcheck.permits.reviewing.items import OWN, QUERY

    with _editing(file, rules) as (office, permit):
        entries = {entry.number: entry for entry in office.review(permit).entries}
        if strays := [each for each in (number, before) if each is not None and each not in entries]:
            raise _refusal(str(file), f"there is no item {strays[0]}. `frpcheck permit show` lists them.")
        key = OWN + uuid.uuid4().hex[:12] if number is None else entries[number].key
        if key.startswith(OWN) and (not text if number is None else text == ""):
            raise _refusal("--text", "an item of your own needs its wording. Give it, or withhold the item.")
        if resolved is not None and (number is None or entries[number].status != QUERY or not resolved.strip()):
            raise _refusal("--resolved", "give a reason, for an item that no check can close. A check needs a waiver.")
        settled = permit.cycle.number if resolved else None
        edits = {"title": title, "text": text, "sheet": sheet, "withheld": withheld, "settled": settled}
        places: dict[tuple[str, ...], object] = {("items", key, name): value for name, value in edits.items()}
        if before not in (None, number) and before:
            order = [entry.key for entry in entries.values() if entry.key != key]
            order.insert(order.index(entries[before].key), key)
            places["letter", "order"] = order
        _change(office, permit, places, resolved or "")
        office.review(permit)


@permit_app.command()
def heading(
    file: PermitFile,
    reviewer: Annotated[str | None, _text("--reviewer", "The reviewer's name.")] = None,
    date: Annotated[
        str | None, typer.Option("--date", metavar="YYYY-MM-DD", help="Blank for the day it is made.")
    ] = None,
    cycle: Annotated[int | None, typer.Option("--cycle", metavar="N", min=1, help="What to call this cycle.")] = None,
    letterhead: Annotated[list[str] | None, _text("--letterhead", "A line of the letterhead. Repeatable.")] = None,
) -> None:
    """Set the letter's reviewer, date, cycle or letterhead."""
    details = {
        "reviewer": reviewer,
        "date": date,
        "cycle": cycle,
        "letterhead": "\n".join(letterhead) if letterhead else None,
    }
    with _editing(file, ()) as (office, permit):
        _change(office, permit, {("letter", name): value for name, value in details.items()})


@permit_app.command()
def add(
    file: PermitFile,
    responses: Annotated[
        Path | None, typer.Option("--responses", metavar="FILE", help="The .xlsx letter, as the designer answered it.")
    ] = None,
    decisions: options.DecisionsFile = None,
    rules: options.RuleFolders = None,
) -> None:
    """Read the designer's responses, or a decisions file, into the permit."""
    from frpcheck.reading.files.source import load

    files = {role: load(path) for role, path in (("responses", responses), ("decisions", decisions)) if path}
    if not files:
        raise _refusal("permit", "there is nothing to add. Give --responses or --decisions.")
    with _editing(file, rules) as (office, permit):
        office.attach(permit, files)
        office.review(permit)


@permit_app.command()
def resubmit(
    file: PermitFile,
    design: options.DesignFile,
    forces: options.Forces = None,
    mapping: options.MappingFile = None,
    units: options.UnitSystem = None,
    rules: options.RuleFolders = None,
) -> None:
    """Open the next cycle with a resubmitted design."""
    from frpcheck.permits.arrival import read_arrival
    from frpcheck.reading.files.source import load

    files = {role: load(path) for role, path in (("design", design), ("forces", forces), ("mapping", mapping)) if path}
    with _editing(file, rules) as (office, permit):
        system = next((each for each in SYSTEMS if each == units), None)
        office.resubmit(permit, read_arrival(files, office.book.vocabulary, system))


@permit_app.command()
def issue(file: PermitFile, rules: options.RuleFolders = None) -> None:
    """Keep the letter with the permit, as sent to the designer."""
    with _editing(file, rules) as (office, permit):
        office.issue(permit)


@permit_app.command()
def approve(file: PermitFile, rules: options.RuleFolders = None) -> None:
    """Approve the permit, if every check is met and no item is open."""
    with _editing(file, rules) as (office, permit):
        office.approve(permit)
