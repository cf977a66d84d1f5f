"""`frpcheck rules`: the commands of those who write rules."""

import typer

from frpcheck.cli import rules_checking

rules_app = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="Read, write and test rule packs.")
rules_app.command("lint")(rules_checking.lint)
rules_app.command("test")(rules_checking.run_examples)
