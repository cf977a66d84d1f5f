"""One typed value, read as the quantity that it is given for."""

from collections.abc import Callable, Mapping
from numbers import Real

from frpcheck.basics.bars import Callout
from frpcheck.basics.dates import parse_date
from frpcheck.basics.dimensions import System
from frpcheck.basics.errors import Place, did_you_mean
from frpcheck.basics.spans import AppliedLoads, Lengths, Zones
from frpcheck.basics.vocabulary import Quantity, Vocabulary
from frpcheck.reading.draft import Cell, Faulty, Listed
from frpcheck.reading.text import key_of, one_line, quoted, tidy
from frpcheck.reading.values.along import FORMS, LENGTHS, LISTS, AlongReader
from frpcheck.reading.values.callouts import parse_callout
from frpcheck.reading.values.glossary import Glossary, shipped_glossary
from frpcheck.reading.values.numbers import NumberReader

Value = float | bool | str | Callout | Lengths | AppliedLoads | Zones

_FLAGS = dict.fromkeys(["true", "yes", "y", "1"], True) | dict.fromkeys(["false", "no", "n", "0"], False)


def parse_value(
    raw: object,
    quantity: Quantity,
    vocabulary: Vocabulary,
    system: System,
    member_type: str | None,
    *,
    check_range: bool = True,
    glossary: Glossary | None = None,
) -> Value:
    """A number comes back in base units and per strip. Raises ValueError with a message that holds the remedy."""
    text = as_cell(raw, quantity)
    if quantity.dimension in FORMS:
        return AlongReader(vocabulary, system, member_type, check_range).read(text, quantity.dimension)
    if quantity.is_numeric:
        reader = NumberReader(quantity, vocabulary, system, member_type)
        return reader.read(text) if check_range else reader.measure(text)[0]
    if quantity.dimension == "callout":
        sizes = vocabulary.bar_designations.get(system, frozenset()) if check_range else frozenset()
        return parse_callout(text, quantity.name, system, sizes)
    if quantity.dimension == "choice":
        return _choice(text, quantity, (glossary or shipped_glossary()).choices.get(quantity.name, {}))
    if quantity.dimension == "flag":
        if tidy(text).lower() not in _FLAGS:
            raise ValueError(f"{quoted(text)} is neither yes nor no. Type one of them.")
        return _FLAGS[tidy(text).lower()]
    if quantity.dimension == "date":
        return parse_date(text).isoformat()
    if quantity.dimension == "text":
        return one_line(text)
    raise ValueError("a table of bar sizes cannot be typed as a value. Choose a product instead.")


def meant_field(typed: str, vocabulary: Vocabulary) -> str:
    """Where frpcheck has taken a name that an outside pack gave to an input, a design still means the pack's."""
    name = vocabulary.namesakes.get(typed, typed)
    return name if name == typed or vocabulary.quantities[name].is_input else typed


def as_cell(
    raw: object,
    quantity: Quantity,
    locate: Callable[[int, str], Place] = lambda index, key: Place(""),
    text_of: Callable[[object], str] | None = None,
) -> str:
    """A value as it would be typed. Spans, applied loads and zones may come as lists."""
    text_of = text_of or as_text

    def cell(value: object) -> Cell:
        try:
            return "" if value is None else text_of(value)
        except ValueError as error:
            return Faulty("", str(error))

    if quantity.dimension == LENGTHS and isinstance(raw, list | tuple):
        return " + ".join(map(text_of, raw))
    if quantity.dimension not in LISTS or not isinstance(raw, list | tuple | Mapping):
        return text_of(raw)
    entries = [raw] if isinstance(raw, Mapping) else raw
    if all(isinstance(entry, str) for entry in entries):
        return "; ".join(map(text_of, entries)) or "none"
    if not all(isinstance(entry, Mapping) for entry in entries):
        raise ValueError("each entry must be a mapping. Type it within braces, as `- {from: 0 ft, to: 8 ft, ...}`.")
    return Listed([{one_line(str(key)): cell(value) for key, value in entry.items()} for entry in entries], locate)


def as_text(raw: object) -> str:
    """A scalar as it would be typed."""
    if isinstance(raw, str):
        return raw
    if isinstance(raw, bool):
        return str(raw).lower()
    if isinstance(raw, Real) or type(raw).__name__ in ("Decimal", "bool", "date", "datetime"):
        return str(raw)
    found = "nothing" if raw is None else "a mapping" if isinstance(raw, Mapping) else f"a {type(raw).__name__}"
    found = "a list" if isinstance(raw, list) else found
    raise ValueError(f"this holds {found}. Give one value, with its unit if it has one.")


def _choice(text: str, quantity: Quantity, synonyms: Mapping[str, str]) -> str:
    if text in quantity.choices:
        return text
    key = key_of(text)
    # A mapping may give a plain choice another meaning, so synonyms come first.
    chosen = key_of(synonyms.get(key, text))
    for choice in quantity.choices:
        if key_of(choice) == chosen:
            return choice
    hint = did_you_mean(text, quantity.choices)
    raise ValueError(f"{quoted(text)} is not a choice here.{hint} Type one of: {', '.join(quantity.choices)}.")
