"""Which quantity a symbol or a label stands for, from the vocabulary and rules/reading/takeoff.yaml."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from typing import Any

from frpcheck.basics.vocabulary import Quantity, Vocabulary
from frpcheck.reading.files.trees import shipped_tree
from frpcheck.reading.text import key_of
from frpcheck.reading.values.glossary import shipped_glossary

Words = frozenset[str]
Fits = Callable[[Quantity], bool]

_GREEK = {
    "φ": "phi",
    "ρ": "rho",
    "β": "beta",
    "ε": "epsilon",
    "α": "alpha",
    "γ": "gamma",
    "λ": "lambda",
    "ψ": "psi",
    "Δ": "delta",
    "δ": "delta",
}
_SPELLED = str.maketrans({**_GREEK, **dict.fromkeys("ϕΦøØ", "phi"), "ϵ": "epsilon", "ℓ": "l", "−": "-"})


@cache
def takeoff_words() -> Mapping[str, Any]:
    return dict(shipped_tree("reading", "takeoff.yaml")["takeoff"])


def symbol_key(symbol: str) -> str:
    """The same for f'c, fc' and f′_c, and for φMn and phi_M_n."""
    spelled = re.sub(r"(?i)^(phi|rho|beta|delta)", lambda name: name[0].lower(), symbol.translate(_SPELLED))
    spelled = re.sub(r"^phi[ _]?[bfvsmc][ ·*×]*(?=[MVPT])", "phi", spelled)
    plain = "".join(letter for letter in spelled if letter.isalnum() or letter in "/+-")
    has_star = "*" in re.sub(r"^phi\W*", "", spelled)
    return plain + "'" * ("'" in symbol) + "*" * has_star


def words_in(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", text.casefold().replace("'", ""))


class Lexicon:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary, self.words, glossary = vocabulary, takeoff_words(), shipped_glossary()
        self._small = frozenset(self.words["small_words"])
        self._asides = frozenset(word.casefold() for word in self.words["asides"])
        self._limits = {word: ending for ending, words in self.words["limits"].items() for word in words}
        self._measures = frozenset(self.words["measures"])
        self._vague = {symbol_key(symbol) for symbol in self.words["vague_symbols"]}
        self._negative = {symbol_key(symbol) for _, symbol in self._listed("negative_symbols")}
        self.types = {key_of(kind): kind for kind in vocabulary.quantities["type"].choices} | glossary.choices["type"]
        self.following = {phrase: quantity for quantity, phrase in self._listed("following")}

        # Inputs come before what is worked out, and a name before a symbol.
        known = sorted(vocabulary.quantities.values(), key=lambda quantity: not quantity.is_input)
        known = [quantity for quantity in known if quantity.is_numeric or quantity.is_input]
        numeric = [quantity for quantity in known if quantity.is_numeric]
        self._symbols: dict[str, list[Quantity]] = defaultdict(list)
        for quantity, symbol in (
            *self._listed("symbols"),
            *self._listed("negative_symbols"),
            *((quantity, quantity.name) for quantity in numeric),
            *((quantity, quantity.symbol) for quantity in numeric),
        ):
            self._symbols[symbol_key(symbol)].append(quantity)
        self._in_any_case: dict[str, list[Quantity]] = defaultdict(list)
        for key, quantities in self._symbols.items():
            self._in_any_case[key.lower()] += quantities

        self._headings = {
            key: vocabulary.quantities[name] for key, name in glossary.headings.items() if name in vocabulary.quantities
        }
        self._labels: dict[Words, list[Quantity]] = defaultdict(list)
        self._words_of: dict[str, set[str]] = defaultdict(set)
        for quantity, label in (
            *self._listed("labels"),
            *((quantity, quantity.label) for quantity in known),
            *((quantity, quantity.name) for quantity in known if re.fullmatch("[a-z_]{4,}", quantity.name)),
        ):
            self._labels[self.meaning(label)].append(quantity)
            self._words_of[quantity.name] |= self.meaning(label)

    def _listed(self, section: str) -> Iterable[tuple[Quantity, str]]:
        return ((self.vocabulary.quantities[name], each) for name, many in self.words[section].items() for each in many)

    def meaning(self, label: str) -> Words:
        return frozenset(words_in(label)) - self._small

    def is_symbol(self, text: str) -> bool:
        return symbol_key(text) in self._symbols

    def is_negative(self, symbol: str) -> bool:
        return symbol_key(symbol) in self._negative

    def type_named(self, text: str) -> str | None:
        """The first type of member that the text names."""
        words = re.findall(r"[^\W_]+", text.casefold())
        phrases = ("".join(words[start : start + count]) for start in range(len(words)) for count in (3, 2, 1))
        return next((self.types[phrase] for phrase in phrases if phrase in self.types), None)

    def identify(self, symbol: str, labels: Iterable[str], fits: Fits, member_type: str | None) -> Quantity | None:
        """The quantity that has this symbol or one of these labels, and that the figure fits."""
        labels = list(labels)
        said = frozenset().union(*map(self.meaning, labels))
        labelled = next(filter(None, (self._by_label(label, fits, member_type) for label in labels)), None)
        key = symbol_key(symbol)
        found = _best(self._by_symbol(key), fits, member_type)
        if found is None:
            is_limit = any(key.lower().endswith(word) for word in self._limits)
            return labelled if labelled and (labelled.is_load or not is_limit) else None
        own = self._words_of[found.name]
        if labelled is found:
            return found
        if len(symbol.strip()) == 1:
            # A lone letter gives way to a label: "Cover c" is no neutral axis, though "Depth d" is still d.
            if labelled and not said - self._asides <= own:
                return labelled if labelled.is_input or symbol_key(labelled.symbol).startswith(key) else None
            shared = len((said - self._asides) & own)
            is_other = shared < min(2, len(own)) if key in self._vague else not shared and said & self._measures
            if is_other:
                return None
        ending = next((self._limits[word] for word in said if word in self._limits and word not in own), None)
        if ending and not key.endswith(ending) and not found.is_load:
            if limit := _best(self._symbols.get(key + ending, ()), fits, member_type):
                return limit
            # The least concrete strength is the one specified, and the greatest moment allowed is the strength.
            is_itself = "stress" in found.dimension or (ending == "max" and found.dimension in ("force", "moment"))
            if not is_itself and not own & self._limits.keys():
                return None
        return found

    def _by_symbol(self, key: str) -> list[Quantity]:
        if key in self._symbols or len(key) < 2:
            return self._symbols.get(key, [])
        if key.lower() in self._in_any_case:
            return self._in_any_case[key.lower()]
        for ending in (*self.words["plain_endings"], "max"):
            if key.lower().endswith(ending) and len(key) > len(ending):
                return [each for each in self._by_symbol(key[: -len(ending)]) if ending != "max" or each.is_load]
        return []

    def _by_label(self, label: str, fits: Fits, member_type: str | None) -> Quantity | None:
        """The label with the most words that leaves only asides over."""
        said = self.meaning(label)
        if not said or len(said) > 8:
            return None
        spoken = [word for word in words_in(label) if word in said]
        candidates: list[Quantity] = []
        for left_out in _subsets(sorted(said & (self._asides | {"max", "maximum"}))):
            heading = self._headings.get(key_of("".join(word for word in spoken if word not in left_out)))
            found = [*self._labels.get(said - left_out, ()), *filter(None, [heading])]
            candidates += [quantity for quantity in found if quantity.is_load or left_out <= self._asides]
        return _best(candidates, fits, member_type)


def _subsets(words: list[str]) -> list[Words]:
    subsets = [frozenset[str]()]
    for word in words:
        subsets += [subset | {word} for subset in subsets]
    return sorted(subsets, key=len)


def _best(candidates: Iterable[Quantity], fits: Fits, member_type: str | None) -> Quantity | None:
    fitting = [quantity for quantity in candidates if fits(quantity)]
    return next((quantity for quantity in fitting if quantity.concerns(member_type)), next(iter(fitting), None))
