"""A rule file's bytes as a tree, however an editor saved them."""

import re
from typing import Any

from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.basics.yamltree import read_yaml
from frpcheck.rulebook.loading.limits import MAX_VALUES

_HELD_HASH = "\ue023"
"""A private-use character that stands for `#` while YAML is parsed."""
_BAR_SIZE = re.compile(r" #(?=\d)")


def tree_of(name: str, content: bytes, problems: list[Problem]) -> Any:
    """Raises InputError if it cannot be parsed. Duplicate keys are added to `problems`."""
    text = _decoded(name, content).replace("\r\n", "\n").replace("\r", "\n").replace("\u00a0", " ")
    held = _BAR_SIZE.sub(_hold_hash, text)
    try:
        tree = read_yaml(held, name, problems, max_aliased=MAX_VALUES)
    except InputError as error:
        raise InputError([_with_remedy(problem, text) for problem in error.problems]) from None
    return tree if held == text else _restored(tree)


def _decoded(name: str, content: bytes) -> str:
    is_utf16 = content[:2] in (b"\xff\xfe", b"\xfe\xff")
    for encoding in ("utf-16",) if is_utf16 else ("utf-8-sig", "cp1252"):
        try:
            return content.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise InputError(Problem(Place(name, 1), "the file is not in a known encoding. Save it again as UTF-8."))


def _hold_hash(found: re.Match[str]) -> str:
    """YAML would take the ` #8` of `3 #8` for a comment, and silently read 3."""
    before = found.string[max(found.start() - 400, 0) : found.start()].rpartition("\n")[2].strip()
    is_comment_or_quoted = not before or before[-1] in "}]\"'" or before.count('"') % 2
    return found[0] if is_comment_or_quoted else f" {_HELD_HASH}"


def _restored(tree: Any, seen: set[int] | None = None) -> Any:
    seen = set() if seen is None else seen
    if isinstance(tree, str):
        return tree.replace(_HELD_HASH, "#")
    if isinstance(tree, dict | list) and id(tree) not in seen:
        seen.add(id(tree))
        for key in list(tree) if isinstance(tree, dict) else range(len(tree)):
            tree[key] = _restored(tree[key], seen)
    return tree


def _with_remedy(problem: Problem, text: str) -> Problem:
    """The usual causes of YAML that does not parse, in words that name them."""
    lines = text.split("\n")
    if not problem.place.line or "not valid YAML" not in problem.message:
        return problem
    line = lines[min(problem.place.line, len(lines)) - 1]
    if "\t" in line[: len(line) - len(line.lstrip())]:
        return Problem(problem.place, "this line is indented with a tab, which YAML does not allow. Use spaces.")
    if "mapping values are not allowed" in problem.message and line.count(": ") > 1:
        return Problem(problem.place, "this text has a colon in it, which YAML takes for a key. Put quotes round it.")
    if "{" in line and " in [" in line:
        return Problem(problem.place, "inside { }, a formula with [ ] needs single quotes round it. Add them.")
    return problem
