"""`frpcheck diff`."""

from pathlib import Path
from typing import Annotated

import typer

from frpcheck.cli import options
from frpcheck.cli.printing import Listing, ListingFormat
from frpcheck.cli.progress import ProgressBar
from frpcheck.cli.review_shared import as_fields, line_width, show_json, show_lines


@options.with_design_options
def diff(
    arguments: options.DesignArguments,
    old: Annotated[Path, typer.Argument(metavar="OLD", help="The earlier design, or its stored JSON result.")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="The resubmittal, or its stored JSON result.")],
    output_format: ListingFormat = Listing.text,
) -> None:
    """Compare a resubmittal with the submittal before it. The exit code is the new one's verdict."""
    with ProgressBar() as bar:
        bar.step("Checking")
        from frpcheck.results.model import exit_code_of
        from frpcheck.review.diff.sides import compare_files
        from frpcheck.review.diff.text import comparison_lines

        comparison = compare_files(old, new, **arguments)
    if output_format == Listing.json:
        show_json(**as_fields(comparison))
    else:
        show_lines(comparison_lines(comparison, line_width()))
    raise typer.Exit(exit_code_of(comparison.new.verdict))
