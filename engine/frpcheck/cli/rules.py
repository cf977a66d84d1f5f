"""`frpcheck rules`: the commands of those who write rules."""

import typer

from frpcheck.cli import rules_checking, rules_publishing, rules_reading

rules_app = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="Read, write and test rule packs.")
rules_app.command("list")(rules_reading.list_rules)
rules_app.command("show")(rules_reading.show)
rules_app.command("coverage")(rules_reading.coverage)
rules_app.command("graph")(rules_publishing.graph)
rules_app.command("book")(rules_publishing.rule_book)
rules_app.command("fields")(rules_publishing.fields)
rules_app.command("new")(rules_publishing.new)
rules_app.command("lint")(rules_checking.lint)
rules_app.command("test")(rules_checking.run_examples)
rules_app.command("impact")(rules_checking.impact)
