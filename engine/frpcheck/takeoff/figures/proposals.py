"""The figures that a page seems to state. They are proposals, and mean nothing until a reviewer confirms them."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from frpcheck.basics.dimensions import System
from frpcheck.basics.vocabulary import Quantity
from frpcheck.reading.values.cells import parse_value
from frpcheck.reading.values.units import parse_unit
from frpcheck.takeoff.figures.callouts import Bars, callouts_in, fields_of, is_callout
from frpcheck.takeoff.figures.lexicon import Lexicon, words_in
from frpcheck.takeoff.figures.lines import Line, lines_of
from frpcheck.takeoff.figures.sections import sections_in
from frpcheck.takeoff.figures.statements import Name, Statement, name_in, statements_in
from frpcheck.takeoff.figures.tables import headings_of
from frpcheck.takeoff.figures.values import Value, decimal_mark, values_in
from frpcheck.takeoff.pdf.model import Box, Glyph

_MARK = r"(?P<mark>[A-Z]{1,3}[-.]?\d{1,3}[A-Za-z]?)\b(?![.,]\d)"
_HEADING = re.compile(rf"(?P<words>(?:[\d.]+\s)?(?:[A-Za-z-]+[\s:]+){{1,5}}){_MARK}")
_MARK_WORDS = frozenset(["member", "mark", "id", "element"])
_LONGEST_HEADING = 70
_QUOTED_BEFORE, _QUOTED_AFTER = 64, 16


class Proposal(NamedTuple):
    field: str
    value: str
    page: int
    box: Box
    claimed: bool
    """It is a result to audit, rather than an input."""
    member: str
    """The mark in the heading above it or at the start of its row, if there is one."""
    line: str


class Number(NamedTuple):
    """Any figure or callout that a reviewer might pick."""

    value: str
    box: Box


class Subject(NamedTuple):
    """The member that the text has come to."""

    mark: str = ""
    type: str | None = None


class PageReader:
    """`subject` is the member at the top of the page, and becomes the one at its foot."""

    def __init__(
        self, glyphs: Sequence[Glyph], page: int, lexicon: Lexicon, subject: Subject, member_type: str | None = None
    ) -> None:
        self.lines = lines_of(glyphs)
        self.page, self.lexicon, self.subject, self._chosen_type = page, lexicon, subject, member_type
        mark = decimal_mark(line.text for line in self.lines)
        self._callouts = [callouts_in(line.text) for line in self.lines]
        self._values = [
            [value for value in values_in(line.text, mark) if not any(b.start <= value.start < b.end for b in callouts)]
            for line, callouts in zip(self.lines, self._callouts, strict=True)
        ]
        self.types: dict[str, str | None] = {}
        """By mark, what each member with a proposal seems to be."""
        self._parts: dict[tuple[str, str], dict[str, Proposal]] = {}

    def numbers(self) -> list[Number]:
        found: list[Number] = []
        for line, values, callouts in zip(self.lines, self._values, self._callouts, strict=True):
            both: list[Value | Bars] = [*values, *callouts]
            both.sort(key=lambda each: each.start)
            found += [Number(each.text, line.box(each.start, each.end)) for each in both]
        return found

    def proposals(self) -> list[Proposal]:
        """In the order of the page. A figure that is repeated is proposed where it first stands."""
        self.subject = self.subject._replace(type=self._chosen_type or self._type_of_page())
        found: dict[tuple[str, str, str], Proposal] = {}
        for read in zip(self.lines, self._values, self._callouts, headings_of(self.lines), strict=True):
            self._follow_heading(read[0].text)
            for proposal in self._on_line(*read):
                found.setdefault((proposal.member, proposal.field, proposal.value), proposal)
        for proposal in self._assembled():
            found.setdefault((proposal.member, proposal.field, proposal.value), proposal)
        return list(found.values())

    def _type_of_page(self) -> str | None:
        """That named in the largest heading, or else that of the page before, or else the one most named."""
        named = [(line, kind) for line in self.lines if (kind := self.lexicon.type_named(line.text))]
        usual = Counter(round(line.size) for line in self.lines).most_common(1)
        if headings := [(line.size, kind) for line, kind in named if line.size > usual[0][0] + 0.6]:
            return max(headings, key=lambda heading: heading[0])[1]
        return self.subject.type or next((kind for kind, _ in Counter(kind for _, kind in named).most_common(1)), None)

    def _follow_heading(self, text: str) -> None:
        heading = _HEADING.match(text) if len(text) <= _LONGEST_HEADING and "=" not in text else None
        if heading:
            kind = self.lexicon.type_named(heading["words"])
            if kind or _MARK_WORDS.intersection(words_in(heading["words"])[-1:]):
                self.subject = Subject(heading["mark"], self._chosen_type or kind or self.subject.type)

    def _on_line(
        self, line: Line, values: list[Value], callouts: list[Bars], headings: dict[int, str]
    ) -> Iterator[Proposal]:
        text, lexicon, kind = line.text, self.lexicon, self.subject.type
        in_row = re.match(rf"{_MARK}\t", text) if headings else None
        is_member = in_row and (
            lexicon.type_named(headings.get(0, "")) or _MARK_WORDS & {*words_in(headings.get(0, ""))}
        )
        member = in_row["mark"] if in_row and is_member else self.subject.mark

        def proposal(field: str, value: str, place: Value | Bars | re.Match[str]) -> Proposal:
            start, end = place.span(1) if isinstance(place, re.Match) else (place.start, place.end)
            quote = _quote(text, start, end)
            self.types.setdefault(member, (in_row and is_member and lexicon.type_named(headings[0])) or kind)
            claimed = not lexicon.vocabulary.quantities[field].is_input
            return Proposal(field, value, self.page, line.box(start, end), claimed, member, quote)

        found: list[tuple[int, Proposal]] = []
        for field, size in sections_in(text, values, headings, lexicon, kind):
            if _fits(size.text, lexicon, lexicon.vocabulary.quantities[field]):
                found.append((size.start, proposal(field, size.text, size)))
        sizes = {start for start, _ in found}
        row_name = ""
        for statement in statements_in(text, values):
            value = statement.value
            if value.start in sizes:
                continue
            # In a table with a column for each member, the row's name serves every figure in it.
            if over := re.fullmatch(rf"(?:[A-Za-z]+ )?{_MARK}", headings.get(value.start, "")):
                row_name = row_name or statement.lead
                if named := self._named(statement._replace(lead=row_name), text, ""):
                    found.append((value.start, proposal(*named, value)._replace(member=over["mark"])))
                    continue
            if part := self._part_of_callout(statement.lead, statement.is_equation, value):
                self._parts.setdefault((member, part[0]), {})[part[1]] = proposal(part[0], part[2], value)
            if named := self._named(statement, text, headings.get(value.start, "")):
                found.append((value.start, proposal(*named, value)))
        for bars in callouts:
            if bars.is_size_only and (part := self._part_of_callout(text[: bars.start].rstrip("= \t"), True, bars)):
                self._parts.setdefault((member, part[0]), {})[part[1]] = proposal(part[0], part[2], bars)
        for bars, field in fields_of(text, callouts, headings, lexicon, kind):
            found.append((bars.start, proposal(field, bars.text, bars)))
        found += [(place.start(1), proposal(field, choice, place)) for field, choice, place in self._choices(text)]
        return (each for _, each in sorted(found, key=lambda pair: pair[0]))

    def _named(self, statement: Statement, text: str, heading: str) -> tuple[str, str] | None:
        lexicon, value = self.lexicon, statement.value
        own = name_in(statement.lead, lexicon, is_equation=statement.is_equation)
        after = text[value.end :]
        if not any(own.labels) and (described := re.match(r"\t([^\t=\d]{4,})(?:\t[^=]*)?$", after)) and own.symbol:
            own = own._replace(labels=(described[1],))
        names = [own]
        if heading:
            # A heading's lines may be one label that wraps, or a label, a symbol and a unit.
            over = [name_in(f"{each}\t", lexicon) for each in (heading.replace("\t", " "), heading)]
            row = text.partition("\t")[0]
            with_row = [name._replace(labels=tuple(f"{row} {label}" for label in name.labels)) for name in over]
            names = [*over, *with_row, own._replace(unit=own.unit or over[0].unit or over[1].unit)]
        if value.unit and not statement.is_equation:
            phrases = (" ".join(words_in(after[:20])[:count]) for count in (2, 1) if re.match(r"\.?[ -]\w", after))
            following = next((lexicon.following[phrase] for phrase in phrases if phrase in lexicon.following), None)
            names += [Name("", (following.label,), "")] if following else []
        for name in names:
            figure = (
                value.text if value.unit or not value.number[-1].isdigit() else f"{value.number} {name.unit}".strip()
            )
            quantity = lexicon.identify(name.symbol, name.labels, partial(_fits, figure, lexicon), self.subject.type)
            if quantity:
                return quantity.name, f"-{figure.lstrip('-')}" if lexicon.is_negative(name.symbol) else figure
        return None

    def _choices(self, text: str) -> Iterator[tuple[str, str, re.Match[str]]]:
        """As in `Exposure: interior`."""
        for place in re.finditer(r"(?:[:=\t] ?)+([A-Za-z4][A-Za-z -]{1,30}?)(?= ?(?:[\t,;.(]|$))", text):
            label = re.split(r"[\t;]|, |\. ", text[: place.start()])[-1]
            if quantity := self.lexicon.identify("", [label], partial(_is_choice, place[1], self.lexicon), None):
                yield quantity.name, str(parse_value(place[1], quantity, self.lexicon.vocabulary, "US", None)), place

    def _part_of_callout(self, lead: str, is_equation: bool, value: Value | Bars) -> tuple[str, str, str] | None:
        """The field, the part and its text."""
        name = name_in(f"{lead}\t", self.lexicon, is_equation=is_equation)
        said = [self.lexicon.meaning(label) - {"longitudinal", "provided", "frp", "gfrp"} for label in name.labels]
        figure = value.text if isinstance(value, Bars) or value.unit else f"{value.text} {name.unit}".strip()
        for field, parts in self.lexicon.words["bar_parts"].items():
            for part, labels in parts.items():
                if any(self.lexicon.meaning(label) in said for label in labels):
                    return field, part, re.sub(r"^(\d+) mm$", r"Ø\1", figure) if part == "size" else figure
        return None

    def _assembled(self) -> Iterator[Proposal]:
        for parts in self._parts.values():
            if size := parts.get("size"):
                bar = f"#{size.value}" if size.value.isdigit() else size.value
                if count := parts.get("count"):
                    text = f"{count.value} {bar}"
                elif spacing := parts.get("spacing"):
                    text = f"{bar} @ {spacing.value}"
                else:
                    continue
                if is_callout(text):
                    yield size._replace(value=text, line="; ".join(part.line for part in parts.values()))


def _quote(text: str, start: int, end: int) -> str:
    """The start of the line, which names a figure, and the figure."""
    half, after = _QUOTED_BEFORE // 2, text[end:]
    before = text[:start] if start <= _QUOTED_BEFORE else f"{text[:half]} … {text[start - half : start]}"
    after = after if len(after) <= _QUOTED_AFTER else f"{after[:_QUOTED_AFTER]}…"
    return " ".join(f"{before}{text[start:end]}{after}".split())


def system_of(figure: str) -> System | None:
    unit = parse_unit(figure.rpartition(" ")[2])
    return unit.system if unit else None


def _fits(figure: str, lexicon: Lexicon, quantity: Quantity) -> bool:
    """It has the right kind of unit, and an input's size is believable."""
    is_bare_zero = not figure.strip("0.") and quantity.dimension not in ("number", "count")
    return quantity.is_numeric and not is_bare_zero and _is_accepted(figure, lexicon, quantity)


def _is_choice(word: str, lexicon: Lexicon, quantity: Quantity) -> bool:
    return bool(quantity.choices) and _is_accepted(word, lexicon, quantity)


def _is_accepted(figure: str, lexicon: Lexicon, quantity: Quantity) -> bool:
    with suppress(ValueError):
        parse_value(figure, quantity, lexicon.vocabulary, system_of(figure) or "US", None)
        return True
    return False
