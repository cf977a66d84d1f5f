"""YAML read with its line numbers and with every scalar as typed, so that `7.10`, `007` and `NO` stay text."""

from collections.abc import Iterator
from typing import Any

import yaml

from frpcheck.basics.errors import InputError, Place, Problem

MAX_DEPTH = 40
MAX_ALIASED_VALUES = 5_000_000

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_WORDS: dict[str, bool | None] = {"true": True, "false": False, "null": None, "~": None, "": None}


class LinedDict(dict[str, Any]):
    """A mapping that knows its own line and the line of each key."""

    __slots__ = ("line", "lines")

    def __init__(self, line: int) -> None:
        self.line = line
        self.lines: dict[str, int] = {}


class LinedList(list[Any]):
    __slots__ = ("line", "lines")

    def __init__(self, line: int) -> None:
        self.line = line
        self.lines: list[int] = []


def line_of(tree: Any, path: Any) -> int | None:
    """The line of the deepest part of `path`, a sequence of keys and indexes, that exists in `tree`."""
    line: int | None = getattr(tree, "line", None)
    for step in path:
        try:
            line, tree = tree.lines[step], tree[step]
        except (AttributeError, LookupError, TypeError):
            break
    return line


def read_yaml(text: str, file: str, problems: list[Problem], max_aliased: int = MAX_ALIASED_VALUES) -> Any:
    """The file's one document, or None if it is empty. Plain `true`, `false` and null are the only non-text scalars.

    Duplicate keys are added to `problems`. A file that cannot be parsed raises InputError.
    """
    try:
        return _Builder(yaml.parse(text, Loader=_Loader), file, problems, max_aliased).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        message = f"this is not valid YAML ({error.problem}). Check the indentation, brackets and quotes here."
        raise InputError(Problem(Place(file, mark.line + 1 if mark else None), message)) from None
    except (yaml.YAMLError, UnicodeError):
        message = "the file holds characters that YAML does not allow. Save it again as plain UTF-8 text."
        raise InputError(Problem(Place(file), message)) from None


class _Builder:
    """Builds from parser events, since the C composer recurses without limit and crashes on deep nesting."""

    def __init__(self, events: Iterator[Any], file: str, problems: list[Problem], max_aliased: int) -> None:
        self.events, self.file, self.problems, self.max_aliased = events, file, problems, max_aliased
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = self.aliased = 0

    def document(self) -> Any:
        tree = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                later = self.node(event, 0)
                if tree is not None and later is not None:
                    raise self.refusal(event, "a second YAML document starts here. Remove the --- line above it.")
                tree = later if tree is None else tree
        return tree

    def refusal(self, event: Any, message: str) -> InputError:
        return InputError(Problem(Place(self.file, event.start_mark.line + 1), message))

    def node(self, event: Any, depth: int) -> Any:
        kind, before = type(event), self.values
        if kind is yaml.AliasEvent:
            return self.alias(event)
        self.values += 1
        if kind is yaml.ScalarEvent:
            built = event.value if event.style else _WORDS.get(event.value, event.value)
        elif depth > MAX_DEPTH:
            raise self.refusal(event, f"nesting is deeper than {MAX_DEPTH} levels. Flatten the file.")
        else:
            built = (self.mapping if kind is yaml.MappingStartEvent else self.sequence)(event, depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = built, self.values - before
        return built

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            raise self.refusal(event, f"*{event.anchor} refers to no &{event.anchor} above. Quote it if it is text.")
        built, size = self.anchors[event.anchor]
        self.values += size
        self.aliased += size
        if self.aliased > self.max_aliased:
            raise self.refusal(event, f"aliases expand to more than {self.max_aliased:,} values. Use fewer.")
        return built

    def sequence(self, start: Any, depth: int) -> LinedList:
        items = LinedList(start.start_mark.line + 1)
        while type(event := next(self.events)) is not yaml.SequenceEndEvent:
            items.lines.append(event.start_mark.line + 1)
            items.append(self.node(event, depth))
        return items

    def mapping(self, start: Any, depth: int) -> LinedDict:
        entries, merged = LinedDict(start.start_mark.line + 1), []
        while type(event := next(self.events)) is not yaml.MappingEndEvent:
            if not hasattr(event, "value"):
                raise self.refusal(event, "a key must be a plain name. Check the brackets and colons here.")
            key, line, value = event.value, event.start_mark.line + 1, self.node(next(self.events), depth)
            if key == "<<" and not event.style:
                merged += value if isinstance(value, list) else [value]
            elif key in entries:
                message = f"this key is also on line {entries.lines[key]}. Keep one of them."
                self.problems.append(Problem(Place(self.file, line), message, field=key))
            else:
                entries[key], entries.lines[key] = value, line
        for other in merged:
            if not isinstance(other, LinedDict):
                raise self.refusal(start, "<< must be followed by an alias of a mapping.")
            for key in other:
                if key not in entries:
                    entries[key], entries.lines[key] = other[key], other.lines[key]
        return entries
