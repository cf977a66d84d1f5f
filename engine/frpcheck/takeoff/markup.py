"""The letter's items, each written on the submittal at the figure that it concerns."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache

from frpcheck.basics.text import listed
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.language.syntax import names_in
from frpcheck.reading.model import Sighting
from frpcheck.reading.values.cells import parse_value
from frpcheck.reporting.content.corrections import Item, Missing
from frpcheck.reporting.content.coverage import MOST_NAMES
from frpcheck.reporting.content.document import Report
from frpcheck.reporting.content.letter import plain_item
from frpcheck.reporting.options import Detail, ReportOptions
from frpcheck.results.model import Member, Result
from frpcheck.takeoff.figures.lexicon import Lexicon
from frpcheck.takeoff.figures.proposals import Number, PageReader, Proposal, Subject
from frpcheck.takeoff.pdf.model import Box, Mark
from frpcheck.takeoff.submittal import Submittal, with_submittal

_FRONT = Sighting(1)
_STEPS_TO_BARS = 2
"""From a figure such as a spacing, by way of the bars in tension, to the callout."""


def marked_up(result: Result, options: ReportOptions, submittal: Submittal, vocabulary: Vocabulary) -> bytes:
    """The submittal's own bytes, and after them a note for each item of the letter."""
    result = with_submittal(result, submittal)
    places = _Places(result, submittal, vocabulary)
    items = Report(result, replace(options, letter=True, detail=Detail.FULL)).corrections.all
    return submittal.annotated([mark for item in items for mark in _marks(item, places)])


def _marks(item: Item | Missing, places: "_Places") -> Iterator[Mark]:
    by_place: dict[Sighting, list[str]] = defaultdict(list)
    for member in item.members:
        by_place[places.of(item, member)].append(member)
    for place, members in (by_place or {_FRONT: []}).items():
        here = replace(item, members=members)
        if isinstance(here, Item):
            lines = [line for line in here.lines if line.member in members][:MOST_NAMES]
            here = replace(here, lines=lines, others=listed(members[len(lines) :], MOST_NAMES))
        words = plain_item(here, lambda names: listed(names, MOST_NAMES))
        heading = f"{words.number}. {words.title}{words.clauses and f', {words.clauses}'}."
        text = "\n".join([heading, *words.lines, words.opening, *words.closing])
        is_error = item.status == "fail" or (isinstance(item, Item) and bool(item.quantity))
        yield Mark(place.page, place.box, str(item.number), f"Item {item.number}", text, is_error)


class _Places:
    """Only a figure that the reviewer gave a place is ever highlighted."""

    def __init__(self, result: Result, submittal: Submittal, vocabulary: Vocabulary) -> None:
        self.result, self.submittal, self.vocabulary = result, submittal, vocabulary
        self.members = {member.id: member for member in result.members}
        self.lexicon, self.read = Lexicon(vocabulary), cache(self._read)

    def of(self, item: Item | Missing, name: str) -> Sighting:
        """At the figure in question, or else in the margin of the nearest page."""
        seen = self.result.seen_on.get(name)
        if not seen:
            return _FRONT
        member, page = self.members[name], min(place.page for place in seen.values())
        if isinstance(item, Missing):
            return Sighting(page)
        if item.quantity:
            return self._at(member, item.quantity, seen) if item.quantity in seen else Sighting(page)
        working = member.working(item.check)
        sides = filter(None, (working.capacity, working.demand, working.requirement))
        names, met, steps = [name for side in sides for name in names_in(side.formula)], set[str](), 0
        quantities = self.vocabulary.quantities
        while names:
            # A choice, such as the type of member, only selects the rule.
            if nearest := next((each for each in names if each in seen and not quantities[each].choices), None):
                is_its_own = steps <= (_STEPS_TO_BARS if quantities[nearest].dimension == "callout" else 0)
                return self._at(member, nearest, seen) if is_its_own else Sighting(seen[nearest].page)
            met.update(names)
            used = (use for each in names if each in working.values for use in working.values[each].uses)
            names, steps = [use for use in dict.fromkeys(used) if use not in met], steps + 1
        return Sighting(page)

    def _at(self, member: Member, name: str, seen: Mapping[str, Sighting]) -> Sighting:
        place = seen[name]
        return place if place.box else Sighting(place.page, self._box_of(member, name, place.page))

    def _box_of(self, member: Member, name: str, page: int) -> Box | None:
        """Where the page gives this quantity this value. Failing that, the one place where the value stands."""
        claim = next((claim for claim in member.claims if claim.quantity == name), None)
        given = [claim.claimed] if claim else [case[name] for case in member.inputs.values() if name in case]
        proposals, numbers = self.read(page)

        def is_given(text: str) -> bool:
            try:
                read = parse_value(text, self.vocabulary.quantities[name], self.vocabulary, self.result.units, None)
            except ValueError:
                return claim is not None and text == claim.text.split()[0]
            if isinstance(read, float):
                return any(isinstance(each, float) and math.isclose(read, each, rel_tol=1e-6) for each in given)
            return str(read) in given

        named = [each for each in proposals if each.field == name and is_given(each.value)]
        named = [each for each in named if each.member == member.id] or named
        alike = [number for number in numbers if is_given(number.value)]
        return named[0].box if len(named) == 1 else alike[0].box if len(alike) == 1 else None

    def _read(self, page: int) -> tuple[list[Proposal], list[Number]]:
        reader = PageReader(self.submittal.text(page).glyphs, page, self.lexicon, Subject())
        return reader.proposals(), reader.numbers()
