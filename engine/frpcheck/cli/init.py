"""`frpcheck init`: write a file to start from."""

from pathlib import Path
from typing import Annotated

import typer

from frpcheck.basics.dimensions import System
from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.cli.options import RuleFolders, Units

_USUAL_NAME = Path("design.yaml")


def init(
    file: Annotated[Path, typer.Argument(help="The file to write: .yaml, or .xlsx for a schedule.")] = _USUAL_NAME,
    types: Annotated[
        list[str] | None,
        typer.Option(
            "--type", metavar="TYPE", help="A type of member; repeat for more. Default: beam, or all in XLSX."
        ),
    ] = None,
    units: Annotated[Units, typer.Option(case_sensitive=False, help="The system of units.")] = Units.US,
    schema: Annotated[bool, typer.Option("--schema", help="Also write a JSON Schema, for an editor.")] = False,
    rules: RuleFolders = None,
) -> None:
    """Write a commented YAML design, or an XLSX schedule, to start from."""
    import json

    from frpcheck.reading.designs.schema import design_schema
    from frpcheck.reading.designs.starters import starter_workbook, starter_yaml
    from frpcheck.reading.values.cells import parse_value
    from frpcheck.rulebook.load import load_rulebook

    suffix = file.suffix.lower()
    if suffix not in (".yaml", ".yml", ".xlsx"):
        raise _refusal(file, "a starter is YAML or a workbook. End the name with .yaml or .xlsx.")
    if schema and suffix == ".xlsx":
        raise _refusal("--schema", "a schema serves a YAML file. Leave the option out, or end the name with .yaml.")
    system: System = "SI" if units is Units.SI else "US"
    vocabulary = load_rulebook(rules or ()).vocabulary
    member_type = vocabulary.quantities["type"]
    try:
        kinds = list(
            dict.fromkeys(str(parse_value(kind, member_type, vocabulary, system, None)) for kind in types or ())
        )
    except ValueError as error:
        raise _refusal("--type", str(error)) from None
    if suffix == ".xlsx":
        contents = {file: starter_workbook(vocabulary, kinds or member_type.choices, system)}
    else:
        beside = file.with_suffix(".schema.json")
        contents = {file: starter_yaml(vocabulary, kinds or ["beam"], system, beside.name if schema else None).encode()}
        if schema:
            contents[beside] = json.dumps(design_schema(vocabulary), indent=2).encode()
    _write_new(contents)
    name = f'"{file}"' if " " in str(file) else file
    typer.echo(f"Wrote {' and '.join(map(str, contents))}. Edit the example, then run: frpcheck check {name}")


def _write_new(contents: dict[Path, bytes]) -> None:
    for path in contents:
        if path.exists():
            raise _refusal(path, "this file exists, and was left as it is. Choose another name.")
    for path, data in contents.items():
        try:
            with path.open("xb") as stream:
                stream.write(data)
        except OSError as error:
            raise _refusal(path, f"this cannot be written ({error.strerror}). Choose another name or folder.") from None


def _refusal(where: Path | str, message: str) -> InputError:
    return InputError(Problem(Place(str(where)), message))
