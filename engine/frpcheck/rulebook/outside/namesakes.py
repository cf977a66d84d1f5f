"""Lets a stored pack keep the names that it chose and that frpcheck has taken since.

The pack's thing is renamed throughout the outside packs before they are compiled, so that their rules go on reading
their own and the shipped rules theirs. `Vocabulary.namesakes` then leads a design's words to it.
"""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any

from frpcheck.basics.yamltree import LinedDict, LinedList
from frpcheck.language.parser import RESERVED_NAMES
from frpcheck.language.typecheck import kind_named
from frpcheck.rulebook.loading.compile import as_list
from frpcheck.rulebook.loading.files import PackFiles, RuleFile
from frpcheck.rulebook.outside.lists import name_lists

_DECLARING = ("quantities", "families", "conditions", "sections")
_REMARKS = ("checklist", "advice")
_NO_FORMULA = {"id", "clause", "summary", "title", "note", "remedy", "standing", "overrides", "governs_over", "doubts"}
_NO_FORMULA |= {"check", *_REMARKS, "sizes", "equations", "says", "why", "ask", "reason", "unless_own"}
_WORD = re.compile(r"""["“”][^"“”]*["“”]|['‘’][^'‘’]*['‘’]|(?<![\w.])[A-Za-z_]\w*(?!\w|\s*(?:\(|=(?!=)))""")
"""Quoted text, which is passed over, or a name that is neither a function's nor an argument's."""


def with_namesakes_renamed(sources: Sequence[PackFiles]) -> tuple[Sequence[PackFiles], dict[str, str]]:
    """Also each old name of a quantity, with its new one."""
    if all(source.shipped for source in sources):
        return sources, {}
    shipped = [file for source in sources if source.shipped for file in source.files]
    released = name_lists("format_1")
    since = (_declared(shipped) | RESERVED_NAMES) - released["quantities"] - released["reserved"]
    taken, names = _declared([file for source in sources for file in source.files]), dict[str, str]()
    for source in sources:
        for name in (
            sorted(_declared(source.files) & since - names.keys()) if source.head and not source.shipped else ()
        ):
            names[name] = re.sub(r"\W", "_", f"{name}_{_id_of(source)}")
            while names[name] in taken:
                names[name] += "_"
    quantities = {name: entry for source in sources for name, entry in _quantities(source.files).items()}
    renamer = _Renamer(names, _quantities(shipped), quantities, _unshared_ids(shipped))
    renamed = [
        source if source.shipped else replace(source, files=tuple(renamer.file(f, source) for f in source.files))
        for source in sources
    ]
    own = {name for source in sources if not source.shipped for name in _quantities(source.files)}
    return renamed, {old: new for old, new in names.items() if old in own}


def _id_of(source: PackFiles) -> str:
    return str(source.head.tree["id"]) if source.head else ""


def _declared(files: Sequence[RuleFile]) -> set[str]:
    return {name for file in files for section in _DECLARING for name in file.tree.get(section, ())}


def _quantities(files: Sequence[RuleFile]) -> dict[str, Any]:
    return {name: entry for file in files for name, entry in file.tree.get("quantities", {}).items()}


def _unshared_ids(shipped: Sequence[RuleFile]) -> set[tuple[str, str]]:
    """New remarks and built-in checks. Any other check keeps its id, and stands beside frpcheck's under it."""
    entries = [entry for file in shipped for entry in file.tree.get("rules", ())]
    ids = {(kind, entry[kind]) for entry in entries for kind in _REMARKS if kind in entry}
    ids |= {("check", entry["check"]) for entry in entries if "built_in" in entry}
    released = name_lists("format_1")
    return {(kind, name) for kind, name in ids if name not in released["checks" if kind == "check" else "remarks"]}


class _Renamer:
    def __init__(
        self,
        names: Mapping[str, str],
        shipped: Mapping[str, Any],
        quantities: Mapping[str, Any],
        ids: Collection[tuple[str, str]],
    ) -> None:
        self.names, self.shipped, self.quantities, self.ids = names, shipped, quantities, ids

    def file(self, file: RuleFile, source: PackFiles) -> RuleFile:
        def section(key: str, entries: Any) -> Any:
            match key:
                case "quantities":
                    return _mapped(entries, self.quantity, self.names)
                case "families":
                    return _mapped(entries, keys=self.names)
                case "conditions" | "sections":
                    return _mapped(entries, lambda _, entry: self.formulas(entry), self.names)
                case "rules":
                    return _mapped(entries, lambda _, entry: self.rule(entry, _id_of(source)))
                case "diagrams" | "conflict_notes" | "agreements" | "harmless":
                    return self.formulas(entries)
            return entries

        return RuleFile(file.name, _mapped(file.tree, section), file.dropped)

    def quantity(self, name: str, entry: Any) -> Any:
        if "for" in entry:
            types = self.shipped["type"]["choices"]
            entry = {**entry, "for": [each if each in types else self.names.get(each, each) for each in entry["for"]]}
        if name not in self.names:
            return entry
        shared = {"typed_as": name} if _take_one_figure(entry, self.shipped.get(name, {})) else {}
        return {"label": name, "symbol": name, **entry, **shared}

    def rule(self, entry: Any, pack: str) -> Any:
        choices = {c for name in as_list(entry.get("gives")) for c in self.quantities.get(name, {}).get("choices", ())}

        def part(key: str, value: Any) -> Any:
            if key in ("check", *_REMARKS) and (key, value) in self.ids and "overrides" not in entry:
                return f"{pack}.{value}"
            if key == "examples":
                return _mapped(value, lambda _, example: _mapped(example, self.example_part))
            if key == "table":
                keys = len(value["by"])
                rows = _mapped(
                    value["rows"],
                    lambda _, row: _mapped(row, lambda at, cell: cell if at < keys else self.formulas(cell, choices)),
                )
                return _mapped(value, lambda name, by: rows if name == "rows" else self.formulas(by))
            if key in _NO_FORMULA or key == "otherwise":
                return value
            return self.formulas(value, choices if key in ("value", "cases") else ())

        return _mapped(entry, part)

    def example_part(self, key: str, value: Any) -> Any:
        return _mapped(value, keys=self.names) if key in ("given", "expect") and isinstance(value, dict) else value

    def formulas(self, tree: Any, choices: Collection[str] = ()) -> Any:
        if isinstance(tree, dict | list):
            return _mapped(tree, lambda key, value: value if key in _NO_FORMULA else self.formulas(value, choices))
        if not isinstance(tree, str) or tree in choices:
            return tree
        return _WORD.sub(lambda found: self.names.get(found[0], found[0]), tree)


def _take_one_figure(own: Any, shipped: Any) -> bool:
    """Whether what a design types for the pack's field can serve the shipped one too."""
    if not (own.get("input") and shipped.get("input")) or own.get("per_strip", False) != shipped.get(
        "per_strip", False
    ):
        return False
    return kind_named(own["dimension"]) == kind_named(shipped["dimension"])


def _mapped(tree: Any, change: Callable[[Any, Any], Any] | None = None, keys: Mapping[str, str] | None = None) -> Any:
    """A copy of a mapping or a list that keeps its line numbers."""
    if isinstance(tree, list):
        items = LinedList(getattr(tree, "line", 1))
        items.lines = getattr(tree, "lines", [])
        items += [change(index, item) if change else item for index, item in enumerate(tree)]
        return items
    entries, keys = LinedDict(getattr(tree, "line", 1)), keys or {}
    entries.update((keys.get(key, key), change(key, value) if change else value) for key, value in tree.items())
    entries.lines = {keys.get(key, key): line for key, line in getattr(tree, "lines", {}).items()}
    return entries
