"""`frpcheck rules`: the commands of those who write rules."""

import typer

from frpcheck.cli.rules import checking, publishing, reading

rules_app = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="Read, write and test rule packs.")
rules_app.command("list")(reading.list_rules)
rules_app.command("show")(reading.show)
rules_app.command("coverage")(reading.coverage)
rules_app.command("graph")(publishing.graph)
rules_app.command("book")(publishing.rule_book)
rules_app.command("fields")(publishing.fields)
rules_app.command("new")(publishing.new)
rules_app.command("lint")(checking.lint)
rules_app.command("test")(checking.run_examples)
rules_app.command("impact")(checking.impact)
