"""`frpcheck check`."""

import sys
from typing import Annotated

import typer

from frpcheck.cli import options


def check(
    design: options.DesignFile,
    output_format: Annotated[str, typer.Option("--format")] = "json",
    forces: options.Forces = None,
    settings: options.Settings = None,
    mapping: options.MappingFile = None,
    units: options.UnitSystem = None,
    basis: options.BasisDocument = None,
    rules: options.RuleFolders = None,
    decisions: options.DecisionsFile = None,
    strict: options.Strict = False,
) -> None:
    """Check a design and report on it."""
    from frpcheck import api
    from frpcheck.results.as_json import json_lines

    result = api.check(
        design, **options.design_arguments(forces, settings, mapping, units, basis, rules, decisions, strict)
    )
    sys.stdout.writelines(json_lines(result))
    raise typer.Exit(result.exit_code)
