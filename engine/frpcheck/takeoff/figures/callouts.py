"""Bar callouts within a line, and what the words beside each say that it is for."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from frpcheck.reading.values.callouts import parse_callout
from frpcheck.takeoff.figures.lexicon import Lexicon, words_in

_DIAMETER_SIGN = "Øøφϕ■\ufffd"
"""The last two stand where a font had no letter for it."""
_COUNTS = {
    word: str(count)
    for count, word in enumerate(["two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"], 2)
}
_KIND = r"(?:[GCB]?FRP|(?:(?:re)?bar|stirrup|tie|link|hoop|vert(?:ical)?|horiz(?:ontal)?)s?|closed|top|bot(?:tom)?)"
_LAYER = re.compile(
    rf"""(?<![\w.#/])
    (?:(?:\((?P<bracketed>\d\d?)\)|(?P<count>\d\d?|{"|".join(_COUNTS)})(?:[ -]?leg(?:s|ged)?(?:\ of)?)?)
      \ ?(?:nos\.?|[x×-])?\ ?)?
    (?:(?:\#\ ?|No\.?\ ?)(?P<number>\d\d?)(?:'?s)?
      |(?:[{_DIAMETER_SIGN}]\ ?|(?-i:[THYND]|DB))(?P<diameter>\d\d?)(?:\ ?mm)?
      |(?<![\d.])(?P<millimeters>\d\d?)\ ?mm(?:\ ?(?:dia\b\.?|diameter|[Øøφ])|(?=\ ?(?:{_KIND}|@))))
    (?![\d]|[.,]\d|[A-Za-z_]{{2}})
    (?:(?:\ {_KIND}\.?){{0,3}}(?:,?\ spaced)?\ ?(?:@|at\b|(?(diameter)[-/]|@))\ ?
      (?P<spacing>\d+(?:\.\d+|[ -]\d/\d)?(?:\ ?(?:in\b|inch(?:es)?|"|''|mm|cm))?)
      (?!\ ?(?:ft|'|\.?\d|m\b)|.{{0,8}}\ from))?""",
    re.X | re.I,
)
_LAYOUT = re.compile(
    rf"""(?i)(?: {_KIND})*[ ,.(]*(?:o\.? ?c\.?|c/c)?[ ,(]*((?:(?:e\.?[wf]\b\.?|(?:each|ea\.?) (?:way|face))[ ,]*)+)"""
)
_LEGS = re.compile(r"(?i)\b(\d)[ -]?leg")


class Bars(NamedTuple):
    start: int
    end: int
    text: str
    """As a design file takes it."""
    is_spaced: bool
    is_size_only: bool


def callouts_in(text: str) -> list[Bars]:
    found: list[Bars] = []
    for match in _LAYER.finditer(text):
        count, spacing = match["bracketed"] or match["count"], match["spacing"]
        count = count and _COUNTS.get(count.lower(), count)
        size = f"#{match['number']}" if match["number"] else f"Ø{match['diameter'] or match['millimeters']}"
        if match["number"] and "#" not in match[0]:
            size = f"No. {match['number']}"
        if not (count or spacing or match["number"]):
            continue  # T10 alone may be anything.
        layout = _LAYOUT.match(text, match.end())
        parts = [count, size, spacing and f"@ {spacing}".replace("''", '"').replace('"', " in")]
        parts.append(layout and layout[1].strip(" ,"))
        bars = Bars(*match.span(), " ".join(filter(None, parts)), bool(spacing), not (count or spacing))
        if found and re.fullmatch(r" ?\+ ?", text[found[-1].end : bars.start]):
            earlier = found.pop()
            bars = bars._replace(start=earlier.start, text=f"{earlier.text} + {bars.text}")
        elif rows := re.search(r"(?i)(\d|two|three) (?:rows|layers) of $", text[: bars.start]):
            bars = bars._replace(start=rows.start(), text=rows[0] + bars.text)
        elif rows := re.compile(rf"(?i)(?: {_KIND})*,? (in (?:\d|two|three) (?:rows|layers))").match(text, bars.end):
            bars = bars._replace(text=f"{bars.text} {rows[1]}")
        found.append(bars)
    return [bars for bars in found if is_callout(bars.text)]


def is_callout(text: str) -> bool:
    for system in ("US", "SI"):
        try:
            parse_callout(text, "", system, frozenset())
        except ValueError:
            continue
        return True
    return False


def fields_of(
    text: str, callouts: list[Bars], headings: dict[int, str], lexicon: Lexicon, member_type: str | None
) -> Iterator[tuple[Bars, str]]:
    """Words before a callout count first, unless they belong to the callout before it."""
    free_from = 0
    for bars, following in zip(callouts, [*callouts[1:], None], strict=False):
        stop = re.compile(r"[;=(]|\band\b|&|\. [A-Z]|\t").search(text, bars.end + 1)
        end = min(stop.start() if stop else len(text), following.start if following else len(text))
        heading = headings.get(text.rfind("\t", 0, bars.start) + 1, "")
        before, after = text[free_from : bars.start], text[bars.start : end]
        free_from = bars.end
        field = _field_named(heading, lexicon) or _field_named(before, lexicon)
        named = _field_named(after, lexicon)
        if named and (field is None or _field_named(text[bars.start : bars.end], lexicon)):
            field, free_from = named, end
        general = {word.casefold() for word in lexicon.words["any_bar_words"]}
        if field is None and general.intersection(words_in(f"{heading} {text[: bars.start]} {after}")):
            spaced = lexicon.words["spaced_bars"]
            field = spaced.get(member_type, "bars") if bars.is_spaced else "bars"
            field = spaced.get(member_type, "stirrups") if _LEGS.search(after) else field
        if field and not lexicon.vocabulary.quantities[field].concerns(member_type) and bars.is_spaced:
            field = lexicon.words["spaced_bars"].get(member_type, field)
        if field and not bars.is_size_only:
            legs = _LEGS.search(text, bars.end, end) if bars.is_spaced and not bars.text[0].isdigit() else None
            yield bars._replace(text=f"{legs[1]} {bars.text}") if legs else bars, field


def _field_named(text: str, lexicon: Lexicon) -> str | None:
    said = set(words_in(text))
    return next((field for field, words in lexicon.words["bar_words"].items() if said.intersection(words)), None)
