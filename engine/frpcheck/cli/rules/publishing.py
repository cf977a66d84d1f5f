"""`frpcheck rules graph`, `book`, `fields` and `new`: the commands that write files."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from frpcheck.basics.errors import InputError, Place, Problem, did_you_mean
from frpcheck.cli import options
from frpcheck.cli.printing import (
    OutputFile,
    Page,
    aligned,
    as_json,
    as_page,
    chosen_format,
    deliver,
    page_format,
    print_lines,
)


class Drawing(StrEnum):
    mermaid = "mermaid"
    dot = "dot"
    svg = "svg"


class Kind(StrEnum):
    amendment = "amendment"
    manual = "manual"
    standard = "standard"


_DRAWING_OF_SUFFIX = {
    ".mmd": Drawing.mermaid,
    ".mermaid": Drawing.mermaid,
    ".dot": Drawing.dot,
    ".gv": Drawing.dot,
    ".svg": Drawing.svg,
}


def graph(
    names: Annotated[
        list[str] | None, typer.Argument(metavar="[NAME]...", help="Checks, quantities or rules. Default: every check.")
    ] = None,
    file: OutputFile = None,
    drawing: Annotated[
        Drawing | None, typer.Option("--format", case_sensitive=False, help="Default: by the file's name, or mermaid.")
    ] = None,
    member_type: Annotated[str | None, typer.Option("--type", metavar="TYPE", help="Only this member's rules.")] = None,
    product: Annotated[str | None, typer.Option("--product", metavar="PRODUCT", help="Only this bar's rules.")] = None,
    depth: Annotated[int | None, typer.Option(min=1, metavar="N", help="Go back only this many steps.")] = None,
    loads: Annotated[bool, typer.Option("--loads", help="Also show how the loads are derived.")] = False,
    rules: options.RuleFolders = None,
) -> None:
    """Draw what a check rests on, as Mermaid, DOT or an SVG picture."""
    from frpcheck.authoring.dependencies import as_dot, as_mermaid, dependencies_of
    from frpcheck.authoring.picture import as_svg
    from frpcheck.authoring.selection import select_rules
    from frpcheck.rulebook.load import load_rulebook

    drawing = chosen_format(drawing, file, _DRAWING_OF_SUFFIX, Drawing.mermaid)
    book = load_rulebook(rules or ())
    facts = {name: value for name, value in (("product", product), ("type", member_type)) if value is not None}
    for name, value in facts.items():
        if value not in (choices := book.vocabulary.quantities[name].choices):
            hint = did_you_mean(value, choices) or f" Use one of: {', '.join(choices)}."
            raise InputError(Problem(Place(f"--{name}"), f"there is no {name} {value}.{hint}"))
    roots = [
        node
        for name in names or book.checks
        for node in ([name] if name in book.graph else (rule.node for rule in select_rules(book, [name])))
    ]
    if not roots:
        raise InputError(Problem(Place(" ".join(names or ())), "this has no rules to draw. Name a check."))
    found = dependencies_of(book, list(dict.fromkeys(roots)), facts, depth, loads)
    deliver({Drawing.mermaid: as_mermaid, Drawing.dot: as_dot, Drawing.svg: as_svg}[drawing](found), file)


def rule_book(
    file: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="An HTML file.")] = Path("rulebook.html"),
    rules: options.RuleFolders = None,
) -> None:
    """Write the rule book: every rule typeset, with its clause, examples and links, for proof-reading."""
    from frpcheck.authoring.rulebook_page import rulebook_html
    from frpcheck.rulebook.load import load_rulebook

    if file.suffix.lower() not in (".html", ".htm"):
        raise InputError(Problem(Place(str(file)), "the rule book is a web page. End the name with .html."))
    deliver(rulebook_html(load_rulebook(rules or ())), file)


def fields(file: OutputFile = None, page: Page = None, rules: options.RuleFolders = None) -> None:
    """List the fields that a design may give."""
    from frpcheck.authoring.fields import fields_of
    from frpcheck.authoring.templates import render
    from frpcheck.rulebook.load import load_rulebook

    wanted, found = page_format(page, file), fields_of(load_rulebook(rules or ()))
    if wanted == "markdown":
        deliver(render("fields.md", fields=found), file)
    elif wanted == "json":
        deliver(as_json([field._asdict() for field in found]), file)
    else:
        rows = [(field.name, field.label, field.typed_as or ", ".join(field.choices)) for field in found]
        deliver(as_page(aligned(rows)), file)


def new(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new folder. Its name becomes the pack's id.")],
    kind: Annotated[Kind, typer.Option(case_sensitive=False, help="A manual brings a new bar.")] = Kind.amendment,
) -> None:
    """Write a small working pack to start from. Nothing is ever overwritten."""
    from frpcheck.authoring.scaffold import write_new_pack

    written = write_new_pack(folder, kind.value)
    quoted = f'"{folder}"' if " " in str(folder) else folder
    print_lines([f"Wrote {path}" for path in written])
    print_lines(
        ["Edit the two YAML files, then:", f"  frpcheck rules lint {quoted}", f"  frpcheck rules test {quoted}"]
    )
