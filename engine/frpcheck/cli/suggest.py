"""`frpcheck suggest`."""

from typing import Annotated

import typer

from frpcheck.cli import options
from frpcheck.cli.printing import Listing, ListingFormat
from frpcheck.cli.progress import ProgressBar
from frpcheck.cli.review_shared import line_width, show_json, show_lines

Members = Annotated[list[str] | None, typer.Argument(metavar="MEMBER", help="Only these members.")]


@options.with_design_options
def suggest(
    arguments: options.DesignArguments,
    design: options.DesignFile,
    members: Members = None,
    output_format: ListingFormat = Listing.text,
) -> None:
    """Find the least change that clears each failing member, and the greatest live loads."""
    with ProgressBar() as bar:
        checking = bar.step("Checking")
        from frpcheck.api import evaluate_files
        from frpcheck.review.suggest import least_change as search
        from frpcheck.review.suggest.live_load import live_loads
        from frpcheck.review.suggest.text import suggestion_lines

        evaluation = evaluate_files(design, **arguments, progress=checking)
        suggestions = search.suggest(evaluation, members or None, bar.step("Trying changes"))
        bar.step("Trying live loads")
        loads = live_loads(evaluation, members or None)
    if output_format == Listing.json:
        show_json(units=evaluation.design.units, caution=search.CAUTION, suggestions=suggestions, live_loads=loads)
    else:
        show_lines(suggestion_lines(suggestions, loads, line_width()))
