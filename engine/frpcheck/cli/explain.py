"""`frpcheck explain`."""

from typing import Annotated

import typer

from frpcheck.cli import options
from frpcheck.cli.printing import Listing, ListingFormat
from frpcheck.cli.progress import ProgressBar
from frpcheck.cli.review_shared import as_fields, line_width, show_json, show_lines


@options.with_design_options
def explain(
    arguments: options.DesignArguments,
    design: options.DesignFile,
    member: Annotated[str, typer.Argument(metavar="MEMBER", help="A member's id.")],
    name: Annotated[str, typer.Argument(metavar="NAME", help="A quantity or a check: phi_M_n, flexure.strength.")],
    case: Annotated[str | None, typer.Option("--case", metavar="NAME", help="The worst load case by default.")] = None,
    output_format: ListingFormat = Listing.text,
) -> None:
    """Trace one value or check down to the inputs."""
    with ProgressBar() as bar:
        checking = bar.step("Checking")
        from frpcheck.api import evaluate_files
        from frpcheck.review.explain.text import derivation_lines
        from frpcheck.review.explain.tree import explain as derive

        evaluation = evaluate_files(design, **arguments, progress=checking)
        derivation = derive(evaluation, member, name, case)
    if output_format == Listing.json:
        show_json(**as_fields(derivation))
    else:
        show_lines(derivation_lines(derivation, line_width()))
