"""What a column's heading means, and the unit that it names."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import Literal, NamedTuple

from frpcheck.basics.dimensions import DIMENSIONS, Powers
from frpcheck.basics.vocabulary import Quantity, Vocabulary
from frpcheck.reading.text import is_blank, key_of, tidy
from frpcheck.reading.values.glossary import ROLES, Glossary, look_up
from frpcheck.reading.values.units import LENGTH, parse_unit

_BRACKETED = re.compile(r"(.*?)[ ,]*[(\[]([^()\[\]]*)[)\]]")
_CLAIMED = re.compile(r"(?:claim(?:ed|s)?|submitted)[\s._:-]*(.+)|(.+?)[\s._:,(-]+(?:claim(?:ed)?|submitted)\)?", re.I)
_NEGATIVE = re.compile(r"^-|[^\s(\[] ?-$|[(\[]-[)\]]$|±")
_SIDED = re.compile(
    r"(?P<stem>[^+±/]+?)[ _]*[(\[]?(?:(?P<hogging>-|-ve|neg(?:ative|\.)?|hogging)|\+ve|pos(?:itive|\.)?|sagging)[)\]]?",
    re.I,
)
_EXTREME = re.compile(r"(max|min)(?:imum)?\.?[ _]*(.+)|(.+?)[ _,(]*(max|min)(?:imum)?\.?\)?", re.I)
_PARTS = {"size": "size", "count": "count", "number": "count", "qty": "count", "legs": "count", "spacing": "spacing"}
_SHEAR_BARS = ("stirrups", "ties")
_LONGEST = 120
_LOAD_POWERS = {DIMENSIONS[name].powers for name in ("force", "moment", "line_load")}
_AREA_LOADS = ("psf", "ksf", "kpa", "knm2", "kgm2", "kgfm2", "tm2", "lbft2", "kipft2")


class Meaning(NamedTuple):
    kind: Literal["field", "role", "claim", "part", "computed", "ambiguous"]
    name: str
    """For `ambiguous`, the candidates."""
    part: str = ""
    """Of a callout that is spread over columns: size, count or spacing. Of a load: hogging or least."""
    place: str = ""
    """Of a callout or a hogging moment that holds only at an end of the span: left, right or ends."""


def is_main_moment(quantity: Quantity) -> bool:
    """A load that pulls on the bottom or the top bars, by its sign."""
    return quantity.is_load and bool(re.fullmatch(r"M_[^_]+", quantity.name))


class Heading(NamedTuple):
    meaning: Meaning | None
    unit: str = ""
    words: str = ""
    """The heading less its unit."""


def name_and_unit(text: str) -> Iterator[tuple[str, str]]:
    """Each way to cut a heading into words and a known unit, longest unit first."""
    if bracketed := _BRACKETED.fullmatch(text):
        if parse_unit(bracketed[2]):
            yield bracketed[1], bracketed[2].strip()
        return
    for cut in re.finditer(r"[ ,_]+(?:/ )?|(?<=\w)(?=%$)", text):
        if parse_unit(text[cut.end() :]):
            yield text[: cut.start()], text[cut.end() :]


def is_load_unit(text: str) -> bool:
    unit = parse_unit(text)
    return unit is not None and (unit.powers in _LOAD_POWERS or key_of(text) in _AREA_LOADS)


def is_size_unit(text: str) -> bool:
    unit = parse_unit(text)
    return unit is not None and unit.powers in (LENGTH, LENGTH.raised(2))


class Headings:
    def __init__(self, vocabulary: Vocabulary, glossary: Glossary) -> None:
        self.quantities, self.glossary, self.vocabulary = vocabulary.quantities, glossary, vocabulary
        self.named: dict[str, list[Quantity]] = defaultdict(list)
        labelled: dict[str, list[str]] = defaultdict(list)
        for name, quantity in self.quantities.items():
            typed = vocabulary.quantities[vocabulary.namesakes.get(name, name)]
            self.named[key_of(name)].append(typed if typed.is_input or not quantity.is_input else quantity)
            labelled[key_of(quantity.label)].append(name)
        self.everyday = {label: names[0] for label, names in labelled.items() if len(names) == 1}
        self.everyday |= {
            word: name for word, name in glossary.headings.items() if name in ROLES or name in self.quantities
        }
        self.id_words = {key_of(word) for word, name in (self.everyday | glossary.own_headings).items() if name == "id"}
        self.read: Callable[[str, bool], Heading] = cache(self._read)
        """Takes the heading, and whether its letter case can be trusted to tell M_s from M_S."""

    def is_load(self, meaning: Meaning) -> bool:
        return meaning.kind == "field" and self.quantities[meaning.name].is_load

    def looks_like_a_load(self, heading: Heading) -> bool:
        unit = parse_unit(heading.unit)
        if unit and not unit.powers.force:
            return False
        words = re.sub(r"[\s_.]+", " ", heading.words.lower())
        return is_load_unit(heading.unit) or any(re.search(word, words) for word in self.glossary.load_words)

    def looks_like_a_size(self, heading: Heading) -> bool:
        words = re.sub(r"[\s_.]+", " ", heading.words.lower())
        return is_size_unit(heading.unit) or any(re.search(word, words) for word in self.glossary.size_words)

    def looks_like_a_property(self, heading: Heading) -> bool:
        return any(re.search(word, heading.words.lower()) for word in self.glossary.property_words)

    def facts_in_materials(self, heading: Heading, names: Sequence[str]) -> list[str]:
        """The fields that a column of materials speaks of, as `Concrete, 4000 psi` does of f_c."""
        if not any(re.search(word, heading.words.lower()) for word in self.glossary.material_words):
            return []
        patterns = self.glossary.material_facts.items()
        return [field for field, pattern in patterns if any(re.search(pattern, name.lower()) for name in names)]

    def rank(self, heading: Heading) -> int:
        """Among several columns that could each be the id, the lowest is."""
        key, words = key_of(heading.words), list(self.glossary.headings)
        return words.index(key) if key in words and not self._own(heading.words) else -1

    def _read(self, typed: str, cased: bool) -> Heading:
        text = tidy(typed)[:_LONGEST]
        cuts = list(name_and_unit(text))
        if own := self._own(text):
            return Heading(own, *(cuts[0][::-1] if cuts else ("", text)))
        bracketed = _BRACKETED.fullmatch(text)
        # A unit such as % or " vanishes with the punctuation, so the whole heading is tried only if it keeps it.
        if all(key_of(unit) for _, unit in cuts) and (meaning := self._meaning(text, cased)):
            return Heading(meaning, "", text)
        for words, unit in cuts:
            meaning = self._own(words) or self._meaning(words, cased)
            if meaning and (bracketed or self._suits(unit, meaning)):
                return Heading(meaning, unit, words)
        if bracketed and not cuts and (meaning := self._meaning(bracketed[1], cased)):
            quantity = self.quantities[meaning.name] if meaning.kind in ("field", "claim") else None
            if quantity and quantity.is_numeric and not (quantity.is_load and _NEGATIVE.search(text)):
                # What is in the brackets will be refused as an unknown unit, unless it says that there is none.
                return Heading(meaning, "" if is_blank(bracketed[2]) else bracketed[2], bracketed[1])
        return Heading(None, *(cuts[0][::-1] if cuts else ("", text)))

    def _own(self, words: str) -> Meaning | None:
        name = look_up(self.glossary.own_headings, words)
        # Mapping D to the overall depth leaves d as it is.
        if name is None or (words in self.quantities and words not in self.glossary.own_spellings):
            return None
        if name.startswith("claimed "):
            return Meaning("claim", name.removeprefix("claimed "))
        return Meaning("role" if name in ROLES else "field", name)

    def _meaning(self, words: str, cased: bool) -> Meaning | None:
        if claimed := _CLAIMED.fullmatch(words):
            inner = self._quantity(claimed[1] or claimed[2], cased, inputs_first=False)
            if inner and inner.kind in ("field", "computed") and self.quantities[inner.name].is_numeric:
                return Meaning("claim", inner.name)
            return None
        if moment := self._sided(words, cased):
            return moment
        meaning = self._quantity(words, cased, inputs_first=True)
        if meaning is None or meaning.kind == "computed":
            meaning = self._extreme(words, cased) or self._placed_moment(words, cased) or meaning
        if meaning and self.is_load(meaning) and meaning.part != "hogging" and _NEGATIVE.search(words):
            return None  # It holds the sizes of negative loads, which would be read as positive.
        if meaning:
            return meaning
        if (bracketed := _BRACKETED.fullmatch(words)) and bracketed[1]:
            outer, inner = (self._quantity(part, cased, inputs_first=True) for part in bracketed.groups())
            # A subscripted name says what its label does, however that is worded.
            is_named = outer is None and inner and inner.kind == "field" and "_" in inner.name == bracketed[2]
            return inner if inner and (outer == inner or is_named) else self._callout(words)
        return self._callout(words)

    def _sided(self, words: str, cased: bool) -> Meaning | None:
        """`Mu-`, `Mu pos`."""
        sided = _SIDED.fullmatch(f"{words[1:]}-" if words.startswith("-") else words)
        moment = self._quantity(sided["stem"], cased, inputs_first=True) if sided else None
        if sided and moment and moment.kind == "field" and is_main_moment(self.quantities[moment.name]):
            return moment._replace(part="hogging") if sided["hogging"] else moment
        return None

    def _extreme(self, words: str, cased: bool) -> Meaning | None:
        """`Mu max`, `Min Pu`."""
        match = _EXTREME.fullmatch(words)
        load = self._quantity(match[2] or match[3], cased, inputs_first=True) if match else None
        if not (match and load and self.is_load(load)):
            return None
        return load._replace(part="least") if (match[1] or match[4]).lower() == "min" else load

    def _placed_moment(self, words: str, cased: bool) -> Meaning | None:
        """`Mu left`, `Mu+ (mid)`, `Support Ms`. A heading that says that an end sags is not read."""
        for cut in re.finditer(r"[ _,]+\(?|\(", words):
            before, after = words[: cut.start()], words[cut.end() :]
            for stem, where in ((before, after), (after, before)):
                place = self.glossary.moment_places.get(key_of(where))
                if not place or re.search(r"[-+±]$|^[-+±]", where.strip("()")):
                    continue
                sided = self._sided(stem, cased)
                moment = sided or self._quantity(stem, cased, inputs_first=True)
                if moment and moment.kind == "ambiguous" and moment.name.startswith("M_"):
                    return moment
                if not (moment and moment.kind == "field" and is_main_moment(self.quantities[moment.name])):
                    continue
                if place == "middle":
                    return moment if sided or not re.search("[-±]", stem) else None
                is_hogging = moment.part if sided else not re.search("[+±]", stem)
                return moment._replace(part="hogging", place=place) if is_hogging else None
        return None

    def _callout(self, words: str) -> Meaning | None:
        """`Top bars left`, `End stirrup spacing`, `Stirrup callout`."""
        key = key_of(words).removesuffix("callout")
        cuts = [(key, "")] + [
            (stem, place)
            for word, place in self.glossary.places.items()
            for stem in (key.removesuffix(word), key.removesuffix(f"at{word}"), key.removeprefix(word))
            if stem != key
        ]
        for stem, place in cuts:
            meaning = self._quantity(stem, False, inputs_first=True) or self._part(stem)
            quantity = self.quantities[meaning.name] if meaning and meaning.kind in ("field", "part") else None
            if meaning and quantity and (quantity.in_zones if place else quantity.dimension == "callout"):
                return meaning._replace(place="" if place == "middle" else place)
        return None

    def _quantity(self, words: str, cased: bool, *, inputs_first: bool) -> Meaning | None:
        key = key_of(words)
        found = self.named.get(key, [])
        if re.fullmatch("[MVPTmvpt][a-z]", words):
            # Vs, Mr and Md have meanings of their own, and are not the snow, rain and dead loads V_S, M_R and M_D.
            found = [each for each in found if not each.is_load or each.name.endswith(words[1])]
        letters = re.sub(r"[\W_]", "", words)
        exact = [each for each in found if each.name.replace("_", "") == letters]
        if exact and cased and (words == exact[0].name or not inputs_first):
            found = [each for each in exact if each.name == words] or exact
        elif inputs_first and (any(each.is_input for each in found) or key in self.glossary.headings):
            found = [each for each in found if each.is_input]
            found = [each for each in found if cased and each in exact] or found
        if len(found) > 1:
            return Meaning("ambiguous", " or ".join(each.name for each in found))
        name = found[0].name if found else self.everyday.get(key)
        if name is None:
            return None
        if name in self.quantities and self.quantities[name].is_input:
            return Meaning("field", name)
        if self.everyday.get(key) in ROLES:
            return Meaning("role", self.everyday[key])
        if found and self.quantities[name].is_numeric:
            return Meaning("computed", name)
        return None if inputs_first else Meaning("computed", name)

    def _part(self, words: str) -> Meaning | None:
        """`Stirrup spacing`, `Top bar size`, `No. of bars`."""
        key = key_of(words)
        cuts = [(key.removesuffix(suffix), part) for suffix, part in _PARTS.items()]
        cuts += [(key.removeprefix(prefix), "count") for prefix in ("noof", "numberof")]
        for stem, part in cuts:
            for word in (stem, f"{stem}s") if stem != key else ():
                meaning = self._quantity(word, False, inputs_first=True)
                if meaning and meaning.kind == "field" and self.quantities[meaning.name].dimension == "callout":
                    # The count in a callout of shear bars is their legs, and not how many there are.
                    counts_sets = part == "count" and meaning.name in _SHEAR_BARS and not key.endswith("legs")
                    return None if counts_sets else Meaning("part", meaning.name, part)
        return None

    def _suits(self, unit: str, meaning: Meaning) -> bool:
        """Without brackets, the last letters of a heading are a unit only if they are one of the right kind."""
        typed, quantity = parse_unit(unit), self.quantities.get(meaning.name)
        powers = DIMENSIONS[quantity.dimension].powers if quantity and quantity.is_numeric else LENGTH
        return typed is not None and typed.powers in (powers, powers.times(Powers(0, -typed.per_length)))
