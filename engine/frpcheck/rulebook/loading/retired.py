"""Keeps the names that a released format had and the shipped rules no longer use, since outside packs may name them."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from frpcheck.rulebook.loading.files import PackFiles, RuleFile
from frpcheck.rulebook.model import Pack, Rule

RETIRED_FOLDER = "retired"


def retired_files(sources: Sequence[PackFiles]) -> list[RuleFile]:
    return [
        file for source in sources if source.shipped and source.folder.name == RETIRED_FOLDER for file in source.files
    ]


def owned_entries(files: Sequence[RuleFile], packs: Mapping[str, Pack]) -> Iterator[tuple[Pack, RuleFile, int]]:
    """A retired rule still belongs to the pack that its id names."""
    for file in files:
        for index, entry in enumerate(file.tree.get("rules", ())):
            yield packs[entry["id"].partition(".")[0]], file, index


def retired_names(files: Sequence[RuleFile]) -> frozenset[str]:
    return frozenset(name for file in files for name in file.tree.get("quantities", ()))


def reconnected(rules: Mapping[str, Rule], files: Sequence[RuleFile], shipped: Collection[str]) -> dict[str, Rule]:
    """With old rule ids replaced by their successors, and without the bridges that no outside pack needs.

    A bridge is a retired rule for a living quantity. It carries what a pack gives under an old name to the new one.
    """
    names, in_files = retired_names(files), {file.name for file in files}
    renamed = {old: new for file in files for old, new in file.tree.get("renamed", {}).items()}
    amended = {rule.target for rule in rules.values() if rule.pack not in shipped} & names
    bridges = [
        rule
        for rule in rules.values()
        if rule.place.file in in_files and rule.target not in names and not amended.isdisjoint(rule.uses)
    ]
    kept = {}
    for rule in rules.values():
        if not renamed.keys().isdisjoint((*rule.overrides, *rule.governs_over)):
            overrides, governs_over = (
                tuple(renamed.get(old, old) for old in ids) for ids in (rule.overrides, rule.governs_over)
            )
            rule = replace(rule, overrides=overrides, governs_over=governs_over)
        if rule.pack in shipped and rule.place.file not in in_files:
            # A bridge stands in for the rule that it overrides, so that rule's exceptions are its exceptions too.
            stand_ins = [bridge.id for bridge in bridges if not set(bridge.overrides).isdisjoint(rule.overrides)]
            rule = replace(rule, overrides=(*rule.overrides, *stand_ins)) if stand_ins else rule
        if rule.place.file not in in_files or rule.target in names or rule.id in {bridge.id for bridge in bridges}:
            kept[rule.id] = rule
    return kept
