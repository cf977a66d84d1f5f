"""Writes out the entries that a rule file gives once for every kind of load or every effect.

`<k>` is a kind's symbol and `<X>` an effect's letter, so `<X>_<k>` stands for M_D, V_S, M_W_minor and the rest.
What is written out is compiled like any other entry, and keeps the lines of its template.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product
from typing import Any

from frpcheck.basics.errors import Problem
from frpcheck.basics.vocabulary import LoadKind
from frpcheck.basics.yamltree import LinedDict, LinedList
from frpcheck.rulebook.loading.files import PackFiles, RuleFile

Words = Mapping[str, str]
"""What each placeholder stands for, for one kind or one effect."""

_REPEATING = re.compile(r"\b(any|sum|sum_known)\(")
_SUBSCRIPTED = re.compile(r"<X>(_(?:\w|<k>)+)")
_MENTIONS = {"kind": re.compile(r"<(k|[kK]ind|[kK]ind label)>"), "effect": re.compile(r"<(X|[eE]ffect( \w+)?|unit)>")}


def load_kinds(files: Sequence[RuleFile], problems: list[Problem]) -> dict[str, LoadKind]:
    kinds: dict[str, LoadKind] = {}
    for file in files:
        for symbol, entry in file.tree.get("load_kinds", {}).items():
            if symbol in kinds or any(kind.name == entry["name"] for kind in kinds.values()):
                message = "a kind of load already has this symbol or name. Choose another."
                problems.append(Problem(file.place("load_kinds", symbol), message, field=symbol))
                continue
            traits = (entry.get(key, False) for key in ("variable", "both_ways", "by_span"))
            kinds[symbol] = LoadKind(symbol, entry["name"], entry["label"], *traits)
    return kinds


def written_out(sources: Sequence[PackFiles], kinds: Mapping[str, LoadKind]) -> list[PackFiles]:
    shipped = [file for source in sources if source.shipped for file in source.files]
    effects = {name: entry for file in shipped for name, entry in file.tree.get("effects", {}).items()}
    declared = {name: entry for file in shipped for name, entry in file.tree.get("quantities", {}).items()}
    writer = _Writer(kinds, effects, declared)

    def write(file: RuleFile, source: PackFiles) -> RuleFile:
        key = tuple(kinds.values())
        if key not in file.written_out:
            # An entry that the same pack spells out takes the place of its template.
            spelled = {entry["id"] for other in source.files for entry in other.tree.get("rules", ())}
            tree = writer.file(file.tree, spelled, declared if source.shipped else file.tree.get("quantities", {}))
            file.written_out[key] = None if tree == file.tree else RuleFile(file.name, tree, file.dropped)
        return file.written_out[key] or file

    return [replace(source, files=tuple(write(file, source) for file in source.files)) for source in sources]


class _Writer:
    def __init__(self, kinds: Mapping[str, LoadKind], effects: Mapping[str, Any], declared: Mapping[str, Any]) -> None:
        self.declared = declared
        self.lists: dict[str, dict[str, Words]] = {
            "kind": {
                symbol: {"<k>": symbol, **_cased("kind", kind.name), **_cased("kind label", kind.label)}
                for symbol, kind in kinds.items()
            },
            "effect": {
                name: {
                    "<X>": effect["letter"],
                    "suffix": effect.get("suffix", ""),
                    "<effect mark>": effect.get("mark", ""),
                    **{f"<{key}>": word for key, word in effect.items()},
                    **_cased("effect", name),
                    **_cased("effect label", effect["label"]),
                }
                for name, effect in effects.items()
            },
        }

    def file(self, tree: Any, rule_ids: set[str], names: Mapping[str, Any]) -> Any:
        written = _like(tree, tree.items())
        if "quantities" in tree:
            quantities = written["quantities"] = LinedDict(tree["quantities"].line)
            for template, entry in tree["quantities"].items():
                for words in self.each(template, entry):
                    name, quantity = self.text(template, words), self.tree(entry, words)
                    if name == template or name not in names:
                        quantities[name] = {**self.declared.get(quantity.get("like"), {}), **quantity}
                        quantities.lines[name] = tree["quantities"].lines[template]
        if "rules" in tree:
            rules = written["rules"] = LinedList(tree["rules"].line)
            for entry, line in zip(tree["rules"], tree["rules"].lines, strict=True):
                for words in self.each(entry["id"], entry):
                    if not words or self.text(entry["id"], words) not in rule_ids:
                        rules.append(self.tree(entry, words))
                        rules.lines.append(line)
        for section in tree.keys() & {"conditions", "coverage"}:
            written[section] = self.tree(tree[section], {})
        return written

    def each(self, name: str, entry: Any = None) -> Iterator[Words]:
        """Once for every kind and effect that a name has placeholders for, and so just once if it has none."""
        only = entry.get("only") if isinstance(entry, dict) else None
        lists = [self.lists[which] for which, mention in _MENTIONS.items() if "<" in name and mention.search(name)]
        chosen = ([words for key, words in each.items() if key in (only or ())] or each.values() for each in lists)
        for parts in product(*chosen):
            yield {placeholder: word for words in parts for placeholder, word in words.items()}

    def tree(self, tree: Any, words: Words) -> Any:
        if isinstance(tree, str):
            return self.text(tree, words)
        if isinstance(tree, LinedDict):
            written = LinedDict(tree.line)
            for template, value in tree.items():
                line = tree.lines.get(template, tree.line)
                for more in self.each(self.text(template, words)):
                    key = self.text(template, {**words, **more})
                    if not more or key not in tree:
                        written[key], written.lines[key] = self.tree(value, {**words, **more}), line
            return written
        if isinstance(tree, LinedList):
            items = LinedList(tree.line)
            for item, line in zip(tree, tree.lines, strict=True):
                for more in self.each(self.text(item, words) if isinstance(item, str) else ""):
                    items.append(self.tree(item, {**words, **more}))
                    items.lines.append(line)
            return items
        return tree

    def text(self, text: str, words: Words) -> str:
        if "<" not in text:
            return text
        if "<X>" in words:
            text = _SUBSCRIPTED.sub(lambda found: words["<X>"] + found[1] + words["suffix"], text)
        for placeholder, word in words.items():
            text = text.replace(placeholder, word) if placeholder.startswith("<") else text
        return self.repeated(text)

    def repeated(self, formula: str) -> str:
        """`any` and `sum` take their one argument once for each kind or effect that it still has placeholders for."""
        found = _REPEATING.search(formula)
        if not found:
            return formula
        end, depth = found.end(), 1
        while depth and end < len(formula):
            depth += {"(": 1, ")": -1}.get(formula[end], 0)
            end += 1
        inner = formula[found.end() : end - 1]
        if depth or not any(mention.search(inner) for mention in _MENTIONS.values()):
            return formula[: found.end()] + self.repeated(formula[found.end() :])
        terms = [self.text(inner, words) for words in self.each(inner)]
        joined = f"({' or '.join(terms)})" if found[1] == "any" else f"{found[0]}{', '.join(terms)})"
        return formula[: found.start()] + joined + self.repeated(formula[end:])


def _cased(placeholder: str, word: str) -> dict[str, str]:
    return {f"<{placeholder}>": word, f"<{placeholder.capitalize()}>": word[0].upper() + word[1:]}


def _like(tree: LinedDict, items: Any) -> LinedDict:
    copy = LinedDict(tree.line)
    copy.update(items)
    copy.lines = tree.lines
    return copy
