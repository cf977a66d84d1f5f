"""YAML and JSON files as trees of text, and the lines of their parts."""

import json
import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, cached_property
from typing import Any

from frpcheck.basics.data import data_folder
from frpcheck.basics.errors import InputError, Place, Problem, did_you_mean
from frpcheck.basics.yamltree import line_of, read_yaml
from frpcheck.reading.files.source import MAX_DOCUMENT_BYTES, MEGABYTE, refusal
from frpcheck.reading.text import quoted

FORMAT = 1
Route = tuple[str | int, ...]

_HELD_HASH = "\ue023"
"""A private-use character that stands for `#` while YAML is parsed."""
_SIZE_HASH = re.compile(r"#(?=\d| \d{1,2} *(?:@|at\b|[,}+]|$))")


class Tree:
    """A parsed file, or a mapping given in Python, and the problems found in it."""

    def __init__(self, file: str, root: Any, text: str | None = None) -> None:
        self.file, self.root, self._text = file, root, text
        self.problems: list[Problem] = []

    @cached_property
    def _lined(self) -> Any:
        # JSON is parsed without lines, which is many times faster, until a line is asked for.
        try:
            return self.root if self._text is None else read_yaml(self._text, self.file, [])
        except InputError:
            return None

    def place(self, route: Route) -> Place:
        return Place(self.file, line_of(self._lined, route))

    def fault(self, route: Route, message: str, member: str | None = None, field: str | None = None) -> None:
        self.problems.append(Problem(self.place(route), message, member, field))

    def refuse_unknown(self, entries: Mapping[Any, Any], route: Route, known: Sequence[str]) -> None:
        for key in entries:
            if key not in known and key != "$schema":
                hint = did_you_mean(str(key), known)
                self.fault((*route, key), f"{quoted(key)} is not a key here.{hint} Use only: {', '.join(known)}.")

    def require_format(self) -> None:
        """A later format may mean something else by the same keys, so nothing more is read."""
        found = self.root.get("format", FORMAT)
        if found is not None and str(found).strip() not in (str(FORMAT), f"{FORMAT}.0"):
            message = f"format {quoted(found)} is unknown to this version. Use format: {FORMAT}, or upgrade frpcheck."
            raise InputError(Problem(self.place(("format",)), message))


def parse_tree(text: str, file: str, hash_keys: Iterable[str] = ()) -> Tree:
    """In the values of `hash_keys`, `#` before a digit is text and starts no comment."""
    if len(text) > MAX_DOCUMENT_BYTES:
        raise refusal(file, f"the file is over {MAX_DOCUMENT_BYTES // MEGABYTE} MB. Split it, or use a CSV schedule.")
    if text.lstrip().startswith(("{", "[", "//")):
        text = re.sub(r"(?m)^[ \t]*//.*", "", text) if "//" in text else text
        try:
            root = json.loads(text, parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=_unrepeated)
            return Tree(file, root, text)
        except (ValueError, RecursionError):
            pass  # YAML reads what lenient editors write, and names the line of what it cannot read.
    problems: list[Problem] = []
    try:
        tree = Tree(file, read_yaml(_hold_hashes(_plain_spaces(text), hash_keys), file, problems))
    except InputError as error:
        raise _explained(error, text, file) from None
    tree.problems += problems
    return tree


def restore_hashes(text: str) -> str:
    return text if text.isascii() else text.replace(_HELD_HASH, "#")


def _unrepeated(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    entries = dict(pairs)
    if len(entries) < len(pairs):
        raise ValueError("repeated key")
    return entries


def _plain_spaces(text: str) -> str:
    """Text pasted from a page or an e-mail is indented with no-break spaces."""
    return text if text.isascii() else text.replace("\u00a0", " ")


def _hold_hashes(text: str, keys: Iterable[str]) -> str:
    names = "|".join(map(re.escape, keys))
    if not names or "#" not in text:
        return text
    # A value runs to the end of its line or, within braces, to the next key.
    gap = r"(?: *\n +(?=(?:\d+ ?)?#\d)|[ \t]++)"
    value = re.compile(rf"""(\b(?:{names})["']? *:{gap})(?!["'])((?:(?!, *[\w"']+ *:)[^\n}}]){{1,40000}})""")
    return value.sub(lambda match: match[1] + _SIZE_HASH.sub(_HELD_HASH, match[2]), text)


def _explained(error: InputError, text: str, file: str) -> InputError:
    line = error.problems[0].place.line
    if line and re.match(r" *\t", "".join(text.split("\n", line)[line - 1 : line])) and text.lstrip()[0] != "{":
        return refusal(file, "this line is indented with a tab, which YAML does not allow. Use spaces.", line)
    if file.lower().endswith(".json") and "not valid YAML" in str(error):
        try:
            json.loads(text)
        except json.JSONDecodeError as fault:
            message = f"this is not valid JSON ({fault.msg}). Check the commas, brackets and quotes here."
            return refusal(file, message, fault.lineno)
        except (ValueError, RecursionError):
            pass
    return error


@cache
def shipped_tree(folder: str, name: str) -> Any:
    """A file of words or figures under rules/. It is read once and shared, so no caller changes it."""
    path = data_folder("rules") / folder / name
    return parse_tree(path.read_text(encoding="utf-8"), str(path)).root
