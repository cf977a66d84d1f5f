"""What a line states: each result, with the text that names it. The figures within a formula are not results."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from frpcheck.takeoff.figures.lexicon import Lexicon
from frpcheck.takeoff.figures.values import Value, as_unit

_EQUALS = re.compile(r":?(?<![<>=!])=(?![<>=])")
_BREAK = re.compile(r"[()\[\]{}]|[;≤≥<>→⇒∴\t]=?|, |\. |\b(?:where|and|with|so|then|thus|therefore|use)\b")
_TIMES_PHI = r"(?:[φϕΦøØ]|[Pp]hi|PHI)(?:_?[a-z])?[ ·*×]{0,3}"
_SYMBOL = rf"(?:{_TIMES_PHI})?[^\W\d_](?:[\w'*^]|[,.](?=\w)| (?=[_']|\*$)|(?<=') (?=c\b))*[+-]?"
_ENDS_IN_SYMBOL = re.compile(rf"(?<![\w'])(?:{_SYMBOL}|\((?P<bracketed>{_SYMBOL})\))$")
_STARTS_WITH_SYMBOL = re.compile(rf"(?P<symbol>{_SYMBOL}) ?[(,:-] ?(?P<label>[^\W\d_]{{3,}}[^·×*/+^]*)")
_ENDS_IN_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]$|, ([^,()\[\]]+)$")
_SENTENCE = re.compile(r".*(?:[a-z]{6}|\d ?[a-z]*)\. ")
_BULLET = re.compile(r"^[·*-] ")
_SHORT_WORDS = frozenset(["at", "by", "if", "in", "is", "no", "of", "on", "or", "so", "to", "try"])
_CLAUSE = re.compile(r".*(?:[.;:,] |\b(?:with|and|has|have|an?|for|use|assume|using) )", re.I)
_UNSPEAKABLE = re.compile(r"[^\W\daeiou][^\W\daeiouyAEIOUY]{2,4}", re.ASCII)
_LONGEST_NAME = 160


class Name(NamedTuple):
    symbol: str
    labels: tuple[str, ...]
    unit: str
    """As in `b (in)`, or in a column of its own."""


class Statement(NamedTuple):
    lead: str
    """The text before the value, or before the first `=` of its chain."""
    value: Value
    is_equation: bool


def statements_in(text: str, values: Sequence[Value]) -> Iterator[Statement]:
    signs = [sign.span() for sign in _EQUALS.finditer(text)]
    starts, ends = [0, *(end for _, end in signs)], [*(start for start, _ in signs), len(text)]
    head: str | None = None
    for start, end in zip(starts, ends, strict=True):
        within = [value for value in values if start <= value.start < end and value.is_whole]
        if start:
            result = next((value for value in within if _ends_chain(text[start : value.start])), None)
            if result and head is not None:
                yield Statement(head, result, True)
            resumes = result.end if result else _next_statement(text, start, end)
            if resumes is None:
                continue
            start = resumes
        for value in within:
            lead = text[start : value.start]
            if value.start >= start and (value.unit or lead.endswith(("\t", ": ", " is ", " of ")) or not value.start):
                yield Statement(lead, value, False)
                start = value.end
        head = text[start:end]


def _ends_chain(before: str) -> bool:
    """A result follows `=`, or stands in a column of its own after the formula."""
    return not before.strip() or (before.endswith("\t") and "\t" not in before.strip())


def _next_statement(text: str, start: int, end: int) -> int | None:
    """Where a formula stops and something else starts, if it does."""
    depth, found = 0, None
    for mark in _BREAK.finditer(text, start, end):
        depth += (mark[0] in "([{") - (mark[0] in ")]}")
        has_both_sides = text[start : mark.start()].strip() and text[mark.end() : end].strip()
        if depth <= 0 and mark[0] not in ")]}" and has_both_sides and found is None:
            found = mark.end()
    return found


def name_in(lead: str, lexicon: Lexicon, *, is_equation: bool = False) -> Name:
    """The symbol, the labels and the unit in the cells before a value."""
    cells = [cell for part in lead[-_LONGEST_NAME:].split("\t") if (cell := part.strip(" :;,"))][-4:]
    is_spaced = not is_equation and not lead.rstrip(" ").endswith(("\t", ":"))
    symbol, labels, unit = "", list[str](), ""
    for position, cell in enumerate(reversed(cells)):
        # Of `m` and `N` alone in a cell, the one just before `=` is a symbol.
        if not unit and len(cells) > 1 and not (is_equation and not position) and (unit := as_unit(cell)):
            continue
        while bracketed := _ENDS_IN_BRACKETS.search(cell):
            inside = bracketed[1] or bracketed[2] or ""
            if as_unit(inside) and not (bracketed[2] and lexicon.is_symbol(inside)):
                unit = unit or as_unit(inside)
            elif bracketed[2] or (_ENDS_IN_SYMBOL.fullmatch(inside) and lexicon.is_symbol(inside)):
                break
            elif re.fullmatch(r"(?i)(?:min|max|req)[a-z'.]*", inside):
                cell = f"{inside} {cell}"
                bracketed = _ENDS_IN_BRACKETS.search(cell) or bracketed
            elif not re.match(r"\w\w|. ", inside) or not cell[: bracketed.start()].endswith(" "):
                break
            cell = cell[: bracketed.start()].rstrip()
        found, label = _parted(cell, lexicon, must_be_symbol=is_equation and not position)
        if found is None:  # It is a formula, which a cell further left may name.
            if is_spaced:
                break
            continue
        if is_spaced and not position and (len(found) == 1 or (found.islower() and not lexicon.meaning(found))):
            found = ""  # In `a 12 in beam` and `to be 12 in`, these are words.
        symbol = symbol or found
        if re.search(r"[^\W\d_]{2}", label):
            labels.append(label)
        if is_spaced:
            break
    clauses = [_CLAUSE.sub("", label) for label in labels[:1]]
    return Name(symbol, tuple(dict.fromkeys([*labels[:1], *clauses, " ".join(labels[1::-1])])), unit)


def _parted(cell: str, lexicon: Lexicon, *, must_be_symbol: bool) -> tuple[str | None, str]:
    """A cell's symbol and its label. No symbol at all, rather than an empty one, if it ends in a formula."""
    cell = re.sub(r" (?:of|is|are)$", "", cell)
    cell = re.sub(r"^([MVPT]\w+) ?[*·×] ?(?:[Pp]hi|[φϕ])\b", r"φ\1", cell)
    first = _STARTS_WITH_SYMBOL.fullmatch(cell)
    if first and _looks_symbolic(first["symbol"], lexicon) and not _looks_symbolic(cell.split()[-1], lexicon):
        return first["symbol"], first["label"]
    last = _ENDS_IN_SYMBOL.search(cell)
    if not last:
        return (None, "") if re.search(r"[·×*/+^√]", cell) else ("", cell)
    symbol, before = last["bracketed"] or last[0], cell[: last.start()]
    if not _looks_symbolic(symbol, lexicon) and not (must_be_symbol and lexicon.is_symbol(symbol)):
        return "", cell
    return (None, "") if _is_operand(before, lexicon) else (symbol, _SENTENCE.sub("", before).rstrip(" ,;:-("))


def _is_operand(before: str, lexicon: Lexicon) -> bool:
    """Whether a symbol after this text is part of a formula, as in `0.85 f'c`, `V_u - φV_c` or `β_1 c`."""
    before = _BULLET.sub("", before)
    last = re.search(r"(\S+?)( ?- ?| )$", before)
    if re.search(r"(?:[·×*/+^√] ?\(?|\S\(|\bx |\bper )$", before):
        return True
    if not last or last[1][-1] in ",;:.)" or last[1].lower() in _SHORT_WORDS:
        return bool(re.search(r"(?:\d|\) ?-) ?$", before))
    if re.fullmatch(r"[\d.]+", last[1]):  # Unless it numbers something, as in `Span 1 Mu`.
        return not re.fullmatch(r"[A-Z][A-Za-z ]+ \d\d? (?:- )?", before) or bool(re.match("(?i)check|use", before))
    return _looks_symbolic(last[1], lexicon) and not re.fullmatch(r"[A-Z]{1,2}-?\d+|[GCB]?FRP", last[1])


def _looks_symbolic(word: str, lexicon: Lexicon) -> bool:
    """As against a word of a label."""
    if not re.match(r"[^\W\d_]", word):
        return False
    if re.search(r"[_'*\dα-ωΔΦ]|[a-z][A-Z]|\w[,.]\w", word) or len(word) <= 2:
        return word.isascii() or re.search("[À-ÿĀ-ɏḀ-ỿ]", word.replace("Ø", "").replace("ø", "")) is None
    is_word = re.fullmatch("[a-z]{4,}", word) and word in lexicon.vocabulary.inputs
    return not is_word and (lexicon.is_symbol(word) or bool(_UNSPEAKABLE.fullmatch(word)))
