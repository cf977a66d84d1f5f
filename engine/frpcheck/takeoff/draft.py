"""A design file in which every proposed figure is a comment, until the reviewer confirms it."""

import json
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from frpcheck.basics.text import printable
from frpcheck.reading.files.trees import FORMAT
from frpcheck.takeoff.figures.proposals import Proposal, system_of
from frpcheck.takeoff.package import Takeoff, runs_of

_UNNAMED = "M1"
_VALUE_WIDTH = 30


def draft_design(found: Takeoff, file_name: str) -> str:
    members: dict[str, list[Proposal]] = defaultdict(list)
    for figure in found.figures:
        members[figure.member].append(figure)
    systems = Counter(filter(None, (system_of(figure.value) for figure in found.figures)))
    lines = [
        f"# A draft from {printable(file_name)}. Nothing in it counts until you confirm it.",
        "# Compare each figure with its page. To confirm it, delete the # before it, there and under seen_on.",
        "# Where a field has several values, confirm one. Then add what is missing, and run frpcheck check.",
        f"format: {FORMAT}",
        f"units: {'SI' if systems['SI'] > systems['US'] else 'US'}",
    ]
    if found.without_text:
        lines.insert(3, f"# There is no text on {runs_of(found.without_text)}. Type any figures from there.")
    # What comes before the first member's heading, such as the materials, is for them all.
    if len(members) > 1 and (shared := [figure for figure in members.get("", ()) if not figure.claimed]):
        lines += ["defaults:", *_figures(shared, "  ")]
        members[""] = [figure for figure in members[""] if figure.claimed]
    lines.append("members:")
    for mark, figures in ({mark: each for mark, each in members.items() if each} or {"": []}).items():
        lines += _member(mark or (_UNNAMED if _UNNAMED not in members else "Unnamed"), found.types.get(mark), figures)
    return "\n".join(lines) + "\n"


def _member(mark: str, member_type: str | None, figures: Sequence[Proposal]) -> Iterator[str]:
    yield f"  - id: {mark}"
    if member_type and not any(figure.field == "type" for figure in figures):
        yield f"    # type: {member_type}"
    yield from _figures([figure for figure in figures if not figure.claimed], "    ")
    if claims := [figure for figure in figures if figure.claimed]:
        yield "    claimed:"
        yield from _figures(claims, "      ")
    if figures:
        yield "    seen_on:"
    for figure in _by_field(figures):
        yield f"      # {figure.field}: {{page: {figure.page}, box: {list(figure.box)}}}  # {figure.value}"


def _figures(figures: Sequence[Proposal], indent: str) -> Iterator[str]:
    for figure in _by_field(figures):
        is_plain = re.fullmatch(r"-?\w[\w./ -]*", figure.value)
        entry = f"{figure.field}: {figure.value if is_plain else json.dumps(figure.value, ensure_ascii=False)}"
        yield f"{indent}# {entry:{_VALUE_WIDTH}}  # page {figure.page}: {printable(figure.line)}"


def _by_field(figures: Sequence[Proposal]) -> list[Proposal]:
    """A field's values stand together, each once."""
    fields: dict[str, dict[str, Proposal]] = defaultdict(dict)
    for figure in figures:
        fields[figure.field].setdefault(figure.value, figure)
    return [figure for values in fields.values() for figure in values.values()]
