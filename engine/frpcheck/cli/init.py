"""`frpcheck init`: write a file to start from."""

from pathlib import Path
from typing import Annotated

import typer

from frpcheck.basics.dimensions import System
from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.basics.text import counted, listed, printable
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.cli.options import ForceUnits, RuleFolders, Units

_USUAL_NAME = Path("design.yaml")


def init(
    file: Annotated[Path, typer.Argument(help="The file to write: .yaml, or .xlsx for a schedule.")] = _USUAL_NAME,
    types: Annotated[
        list[str] | None,
        typer.Option(
            "--type", metavar="TYPE", help="A type of member; repeat for more. Default: beam, or all in XLSX."
        ),
    ] = None,
    units: Annotated[
        Units | None,
        typer.Option(case_sensitive=False, help="The system of units. Default: that of the forces, or US."),
    ] = None,
    schema: Annotated[bool, typer.Option("--schema", help="Also write a JSON Schema, for an editor.")] = False,
    rules: RuleFolders = None,
    forces: Annotated[
        Path | None, typer.Option(metavar="FILE", help="An analysis model: write a row for each section and pier.")
    ] = None,
    force_units: ForceUnits = None,
    mapping_for: Annotated[
        Path | None, typer.Option(metavar="SCHEDULE", help="Write a mapping file of its unknown headings and cases.")
    ] = None,
) -> None:
    """Write a commented YAML design, or an XLSX schedule, to start from."""
    import json

    from frpcheck.reading.designs.schema import design_schema
    from frpcheck.reading.designs.starters import starter_yaml
    from frpcheck.reading.schedules.template import starter_workbook
    from frpcheck.reading.survey import mapping_to_edit, survey
    from frpcheck.reading.values.cells import parse_value
    from frpcheck.rulebook.load import load_rulebook

    suffix = file.suffix.lower()
    if suffix not in (".yaml", ".yml", ".xlsx"):
        raise _refusal(file, "a starter is YAML or a workbook. End the name with .yaml or .xlsx.")
    if schema and suffix == ".xlsx":
        raise _refusal("--schema", "a schema serves a YAML file. Leave the option out, or end the name with .yaml.")
    system: System = "SI" if units is Units.SI else "US"
    vocabulary = load_rulebook(rules or ()).vocabulary
    if (forces or mapping_for) and (types or schema):
        raise _refusal("--type" if types else "--schema", "this serves a made-up starter only. Leave it out.")
    if mapping_for:
        if suffix == ".xlsx":
            raise _refusal(file, "a mapping file is YAML. End the name with .yaml.")
        found = survey(mapping_for, vocabulary, forces=forces, force_units=force_units)
        _write_new({file: mapping_to_edit(found, vocabulary).encode()})
        _say(f"Wrote {file}. Replace each ?, then add to frpcheck check: --mapping {_typed(file)}")
        return
    if forces:
        _from_model(file, forces, force_units, system if units else None, vocabulary)
        return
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
    _say(f"Wrote {' and '.join(map(str, contents))}. Edit the example, then run: frpcheck check {_typed(file)}")


def _from_model(
    file: Path, forces: Path, force_units: str | None, units: System | None, vocabulary: Vocabulary
) -> None:
    from frpcheck.reading.editable import design_as_yaml
    from frpcheck.reading.files.trees import FORMAT
    from frpcheck.reading.forces.marks import read_marks
    from frpcheck.reading.schedules.template import model_workbook

    marks, system, left_out = read_marks(forces, force_units, units, vocabulary)
    if file.suffix.lower() == ".xlsx":
        _write_new({file: model_workbook(vocabulary, marks, system)})
    else:
        _write_new({file: design_as_yaml({"format": FORMAT, "units": system, "members": marks}).encode()})
    if left_out:
        _say(f"No concrete section is known for {counted(len(left_out), 'frame')}: {listed(left_out, 8)}.")
    command = f"frpcheck check {_typed(file)} --forces {_typed(forces)}" + f' --force-units "{force_units}"' * bool(
        force_units
    )
    _say(f"Wrote {file}, with {counted(len(marks), 'mark')}. Type the bars and materials, then run: {command}")


def _say(text: str) -> None:
    typer.echo(printable(text))


def _typed(file: Path) -> str:
    return f'"{file}"' if " " in str(file) else str(file)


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
