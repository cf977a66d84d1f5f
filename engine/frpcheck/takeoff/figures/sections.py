"""Sections such as `12 x 24 in`, `300 mm × 500 mm` and `b × h = 12" wide x 24" deep`."""

import re
from collections.abc import Iterator, Sequence

from frpcheck.takeoff.figures.lexicon import Lexicon, words_in
from frpcheck.takeoff.figures.values import Value, as_unit

_TIMES = re.compile(r"(?i)\.? ?(?:\(?(?:wide|deep|thick|long|[WDH])\)? ?)?(?:[x×]|by) ?")
_SYMBOLS = re.compile(r"\b(\w+) ?[x×] ?(\w+)(?: ?[x×] ?(\w+))?\)?(?: ?[(\[]\w+[)\]])?[ \t:=]*$")


def sections_in(
    text: str, values: Sequence[Value], headings: dict[int, str], lexicon: Lexicon, member_type: str | None
) -> Iterator[tuple[str, Value]]:
    """Each field and its size."""
    runs: list[list[Value]] = []
    for value in values:
        if runs and _TIMES.fullmatch(text, runs[-1][-1].end, value.start):
            runs[-1].append(value)
        else:
            runs.append([value])
    for run in (run for run in runs if 2 <= len(run) <= 3):
        before, after = text[: run[0].start], text[run[-1].end :]
        heading = headings.get(before.rfind("\t") + 1, "")
        if not run[-1].is_whole or re.match(r" ?=", after) or re.search(r"[·×*/+] ?\(?$", before):
            continue
        bracketed = re.findall(r"[(\[]\w+[)\]]", f"{before} {heading}")
        unit = run[-1].unit or next(filter(None, map(as_unit, bracketed)), "")
        for field, value in zip(_fields(before, after, heading, lexicon, member_type), run, strict=False):
            has_own = value.unit or not value.number.replace(".", "").isdigit()
            yield field, value if has_own else value._replace(unit=unit)


def _fields(before: str, after: str, heading: str, lexicon: Lexicon, member_type: str | None) -> list[str]:
    named = _SYMBOLS.search(before) or _SYMBOLS.search(heading)
    if named and named[2] in ("d", "h"):
        return ["b", named[2]]
    beside = " ".join([*words_in(before.rpartition("=")[0] or before)[-4:], *words_in(after)[:3], heading])
    own_type = lexicon.type_named(" ".join(words_in(after)[:1])) or lexicon.type_named(beside)
    has_word = named or set(words_in(beside)).intersection(lexicon.words["section_words"])
    is_product = "=" in before[-3:] and not (named or set(words_in(before)[-1:]) & {*lexicon.words["section_words"]})
    if not (own_type or has_word) or (is_product and not lexicon.type_named(" ".join(words_in(before)[-1:]))):
        return []
    if own_type == "column" and member_type and lexicon.vocabulary.quantities["column_b"].concerns(member_type):
        return ["column_b", "column_h"]
    shapes = lexicon.words["sections"]
    return list(shapes.get(own_type or member_type, shapes["other"]))
