"""`frpcheck diff`."""

from pathlib import Path
from typing import Annotated

import typer

from frpcheck.cli import options
from frpcheck.cli.progress import ProgressBar
from frpcheck.cli.review_shared import as_fields, line_width, show_json, show_lines
from frpcheck.cli.rules_shared import Listing, ListingFormat


def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", help="The earlier design, or its stored JSON result.")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="The resubmittal, or its stored JSON result.")],
    output_format: ListingFormat = Listing.text,
    forces: options.Forces = None,
    settings: options.Settings = None,
    mapping: options.MappingFile = None,
    units: options.UnitSystem = None,
    basis: options.BasisDocument = None,
    rules: options.RuleFolders = None,
    decisions: options.DecisionsFile = None,
    strict: options.Strict = False,
) -> None:
    """Compare a resubmittal with the submittal before it. The exit code is the new one's verdict."""
    arguments = options.design_arguments(forces, settings, mapping, units, basis, rules, decisions, strict)
    with ProgressBar() as bar:
        bar.step("Checking")
        from frpcheck.results.model import exit_code_of
        from frpcheck.review.diff_text import comparison_lines
        from frpcheck.review.sides import compare_files

        comparison = compare_files(old, new, **arguments)
    if output_format == Listing.json:
        show_json(**as_fields(comparison))
    else:
        show_lines(comparison_lines(comparison, line_width()))
    raise typer.Exit(exit_code_of(comparison.new.verdict))
