"""Sentences with the names that a design file uses put into the words that a reader knows."""

import re
from collections.abc import Callable, Mapping

from frpcheck.basics.text import listed
from frpcheck.basics.vocabulary import Quantity

_NAME = r"(?<![\w.\-/])[A-Za-z][A-Za-z0-9]*(?:_[A-Za-z0-9]+)+(?![\w\-]|\.\w)"
_NAMED = re.compile(rf"`?(?P<name>{_NAME})(?:: (?P<answer>true|false|yes|no)\b)?`?")
SUBSCRIPTED = re.compile(r"(?<![A-Za-z0-9_])([φϕ]?[^\W\d_]['′]?)_([^\W_]+(?:,[^\W_]+)*)")
"""A symbol in a sentence: its letter, and its subscript."""
_GLOSSED = re.compile(r"(?<=No provision gives )\w+ \((.*?)\)(?= for this member)")
_LIST = re.compile(r"(?:(?<=: )|(?<=reads ))\w+(?:, \w+)*(?=\.(?: |$))")
_BASIS = re.compile(r" with --basis (\w+)(?: or --basis (\w+))?")
_BEFORE = re.compile(r"(\S*)\s*$")
_NEEDS_NO_ARTICLE = frozenset(
    ["a", "an", "the", "its", "their", "no", "any", "each", "every", "own", "this", "same", "whose", "typed", "given"]
)


def in_sentence(label: str) -> str:
    return label if label[1:2].isupper() else label[:1].lower() + label[1:]


def plain(
    text: str, quantities: Mapping[str, Quantity], document: Callable[[str], str], *, in_symbols: bool = False
) -> str:
    """For a rule's or the engine's sentence, never a user's. A name is known by its underscore, or by its place.

    With `in_symbols` a figure gets its symbol, whose subscript the formats lower.
    """

    def labels(found: re.Match[str]) -> str:
        names = found[0].split(", ")
        are_names = all(name in quantities for name in names)
        return listed(in_sentence(quantities[name].label) for name in names) if are_names else found[0]

    def label(found: re.Match[str]) -> str:
        name = found["name"]
        if name not in quantities:
            is_choice = any(name in quantity.choices for quantity in quantities.values())
            return name.replace("_", " ") if is_choice else found[0]
        quantity, before = quantities[name], _BEFORE.findall(found.string[: found.start()])[0]
        if in_symbols and quantity.is_numeric:
            return quantity.symbol.replace("^", "").replace(" ", "")
        if quantity.dimension == "flag":
            answer = {None: "", "true": ": yes", "yes": ": yes"}.get(found["answer"], ": no")
            return f"“{quantity.label}{answer}”"
        words = in_sentence(quantity.label)
        if before.lower() in _NEEDS_NO_ARTICLE or before.endswith("'s") or words.startswith("the "):
            return words
        if re.fullmatch(rf"\(?(?:[\d./]*\d|f'c|{_NAME})", before):
            return f"times the {words}"
        return f"{'The' if not before or re.search(r'[a-z)]{3}[.?]$', before) else 'the'} {words}"

    def bases(found: re.Match[str]) -> str:
        return f" by choosing {' or '.join(map(document, filter(None, found.groups())))} as the basis of the check"

    text = _GLOSSED.sub(r"the \1", text)
    text = _BASIS.sub(bases, _LIST.sub(labels, text)).replace("--basis", "the choice of basis")
    return _NAMED.sub(label, text)
