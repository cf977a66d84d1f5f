"""The options that say which design to read and how, shared by the commands that take one."""

import inspect
from collections.abc import Callable
from enum import StrEnum
from functools import wraps
from pathlib import Path
from typing import Annotated, Any

import typer

from frpcheck.basics.errors import InputError, Place, Problem


class Units(StrEnum):
    US = "US"
    SI = "SI"


DesignFile = Annotated[Path, typer.Argument(metavar="DESIGN", help="YAML, JSON, CSV, TSV, XLSX, XLS or ODS.")]
Forces = Annotated[Path | None, typer.Option("--forces", metavar="FILE", help="An ETABS or SAP2000 force table.")]
ForceUnits = Annotated[
    str | None, typer.Option("--force-units", metavar="UNITS", help='For a force table that states none: "kip, ft".')
]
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


DesignArguments = dict[str, Any]


def design_arguments(
    forces: Forces = None,
    force_units: ForceUnits = None,
    settings: Settings = None,
    mapping: MappingFile = None,
    units: UnitSystem = None,
    basis: BasisDocument = None,
    rules: RuleFolders = None,
    decisions: DecisionsFile = None,
    strict: Strict = False,
) -> DesignArguments:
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
        **({"force_units": force_units} if force_units else {}),
    }


def with_design_options(command: Callable[..., None]) -> Callable[..., None]:
    """Gives a command the options of `design_arguments`, which reach it as its parameter `arguments`.

    A command that words one of them its own way declares that one itself.
    """
    shared = inspect.signature(design_arguments).parameters
    own = [parameter for parameter in inspect.signature(command).parameters.values() if parameter.name != "arguments"]
    added = [parameter for name, parameter in shared.items() if name not in {mine.name for mine in own}]

    @wraps(command)
    def run(**typed: Any) -> None:
        arguments = design_arguments(**{name: typed[name] for name in shared})
        command(arguments=arguments, **{parameter.name: typed[parameter.name] for parameter in own})

    # Typer reads a command's options from its signature and annotations.
    parameters = [*own, *added]
    run.__dict__["__signature__"] = inspect.Signature(parameters)
    run.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    return run
