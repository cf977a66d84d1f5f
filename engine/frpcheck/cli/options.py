"""The options that say which design to read and how, shared by the commands that take one."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from frpcheck.basics.errors import InputError, Place, Problem


class Units(StrEnum):
    US = "US"
    SI = "SI"


DesignFile = Annotated[Path, typer.Argument(metavar="DESIGN", help="YAML, JSON, CSV, TSV, XLSX, XLS or ODS.")]
Forces = Annotated[Path | None, typer.Option("--forces", metavar="FILE", help="An ETABS or SAP2000 force table.")]
Settings = Annotated[
    list[str] | None, typer.Option("--set", metavar="FIELD=VALUE", help="A value for members that lack it. Repeatable.")
]
MappingFile = Annotated[
    Path | None, typer.Option("--mapping", metavar="FILE", help="Your own headings and case names.")
]
UnitSystem = Annotated[
    Units | None,
    typer.Option(
        "--units",
        case_sensitive=False,
        help="For a design that does not state its units. Otherwise SI if it is typed in metric units, and US if not.",
    ),
]
BasisDocument = Annotated[str | None, typer.Option("--basis", metavar="DOC", help="Check against this document.")]
RuleFolders = Annotated[list[Path] | None, typer.Option("--rules", metavar="DIR", help="An outside pack. Repeatable.")]
DecisionsFile = Annotated[Path | None, typer.Option("--decisions", metavar="FILE", help="Rulings and waivers.")]
Strict = Annotated[bool, typer.Option("--strict", help="Treat review as fail.")]


def design_arguments(
    forces: Path | None,
    settings: list[str] | None,
    mapping: Path | None,
    units: Units | None,
    basis: str | None,
    rules: list[Path] | None,
    decisions: Path | None,
    strict: bool = False,
) -> dict[str, Any]:
    """The options as keyword arguments of `frpcheck.check`."""
    fields: dict[str, str] = {}
    for setting in settings or ():
        name, equals, value = (part.strip() for part in setting.partition("="))
        if not equals or fields.setdefault(name, value) != value:
            remedy = "it is set twice. Keep one." if equals else 'write FIELD=VALUE, as in --set "f_c=4000 psi".'
            raise InputError(Problem(Place("--set"), remedy, field=name))
    return {
        "forces": forces,
        "settings": fields,
        "mapping": mapping,
        "units": units and units.value,
        "basis": basis,
        "rules": rules or (),
        "decisions": decisions,
        "strict": strict,
    }
