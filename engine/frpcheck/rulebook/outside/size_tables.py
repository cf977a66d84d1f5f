"""Writes out the rules that a manual has by listing strength and modulus in a table of bar sizes."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from frpcheck.basics.dimensions import SYSTEMS
from frpcheck.basics.errors import Problem
from frpcheck.basics.yamltree import LinedDict, LinedList
from frpcheck.rulebook.loading.compile import as_list
from frpcheck.rulebook.loading.files import PackFiles, RuleFile
from frpcheck.rulebook.outside.lists import outside_file

MADE_FROM = "made_from"
"""The key, in a rule that was written out, of the table's id. The table's own examples test it."""


def with_size_rules(sources: Sequence[PackFiles], problems: list[Problem]) -> list[PackFiles]:
    return [source if source.shipped else _with_size_rules(source, problems) for source in sources]


def _with_size_rules(source: PackFiles, problems: list[Problem]) -> PackFiles:
    entries = [(file, index, entry) for file in source.files for index, entry in enumerate(file.tree.get("rules", ()))]
    tables = [(file, index, entry) for file, index, entry in entries if _is_rated(entry)]
    if not tables:
        return source
    is_manual = source.head and source.head.tree["kind"] == "manual"
    for file, index, entry in tables:
        if not is_manual or as_list(entry.get("gives"))[0] not in outside_file("size_tables"):
            message = "only a manual's bar_sizes and bent_bar_sizes list strength and modulus. Remove those figures."
            problems.append(Problem(file.place("rules", index, "sizes"), message, field=entry["id"]))
    given = {name for _, _, entry in entries if "overrides" not in entry for name in as_list(entry.get("gives"))}
    added = []
    for quantity, templates in outside_file("size_tables").items() if is_manual else ():
        for file, _, entry in [table for table in tables if table[2].get("gives") == quantity][:1]:
            wanted = [template for template in templates if template["gives"] not in given]
            given.update(template["gives"] for template in wanted)
            added.append(_file_of([_rule(template, entry) for template in wanted], file.name))
    return replace(source, files=(*source.files, *added))


def _is_rated(entry: Any) -> bool:
    return any(len(row) == 4 for system in SYSTEMS for row in entry.get("sizes", {}).get(system, {}).values())


def _rule(template: Any, table: Any) -> LinedDict:
    rule = LinedDict(table.line)
    rule.update(template, id=f"{table['id']}.{template['gives']}", clause=table["clause"], **{MADE_FROM: table["id"]})
    return rule


def _file_of(rules: list[LinedDict], name: str) -> RuleFile:
    tree = LinedDict(1)
    tree["rules"] = LinedList(1)
    tree["rules"] += rules
    tree["rules"].lines += [rule.line for rule in rules]
    return RuleFile(name, tree)
