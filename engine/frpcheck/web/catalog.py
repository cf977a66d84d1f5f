"""What the page must know of the rules in order to draw its forms."""

from collections.abc import Mapping, Sequence

from frpcheck.basics.dimensions import SYSTEMS
from frpcheck.basics.vocabulary import Quantity, Vocabulary
from frpcheck.reading.designs.starters import starter_fields, unit_to_type
from frpcheck.rulebook.book import Rulebook
from frpcheck.web.bodies import Json
from frpcheck.web.guards import MOST_FILE_BYTES

_GROUPS = ("Member", "Dimensions", "Reinforcement", "Loads", "Materials", "Conditions")
_GROUP_OF_DIMENSION = {
    **dict.fromkeys(("length", "distance"), "Dimensions"),
    **dict.fromkeys(("callout", "area", "area_per_length"), "Reinforcement"),
    **dict.fromkeys(("stress", "concrete_stress", "unit_weight"), "Materials"),
}


def catalog_of(book: Rulebook) -> Json:
    vocabulary = book.vocabulary
    usual = {kind: starter_fields(kind, "US", vocabulary) for kind in vocabulary.quantities["type"].choices}
    figures = [each for each in vocabulary.quantities.values() if each.is_numeric and not each.is_input]
    return {
        "groups": _GROUPS,
        "fields": [_field(quantity, book, usual) for quantity in vocabulary.inputs.values()],
        "figures": [_figure(each, vocabulary) for each in sorted(figures, key=lambda each: each.label.lower())],
        "strip_types": vocabulary.strip_types,
        "titles": {name: book.title_of(name) for name in (*vocabulary.quantities, *book.checks)},
        "questions": {name: note.title for name, note in book.conflict_notes.items()},
        "short_titles": {name: pack.short_title for name, pack in book.packs.items()},
        "documents": [pack.short_title for pack in book.packs.values() if pack.kind != "mechanics"],
        "most_bytes": MOST_FILE_BYTES,
    }


def _figure(quantity: Quantity, vocabulary: Vocabulary) -> Json:
    def units(kind: str) -> dict[str, str]:
        return {system: unit_to_type(quantity, kind, system, vocabulary) for system in SYSTEMS}

    return {
        "name": quantity.name,
        "label": quantity.label,
        "unit": units(""),
        "strip_unit": units(vocabulary.strip_types[0]),
    }


def _field(quantity: Quantity, book: Rulebook, usual: Mapping[str, Mapping[str, str]]) -> Json:
    return {
        **_figure(quantity, book.vocabulary),
        "help": quantity.help,
        "choices": _choices(quantity, book),
        "group": _group(quantity),
        "load": quantity.is_load,
        "types": quantity.member_types,
        "usual": [kind for kind, fields in usual.items() if quantity.name in fields],
    }


def _choices(quantity: Quantity, book: Rulebook) -> Sequence[tuple[str, str]]:
    products = {pack.product: pack.short_title for pack in book.packs.values() if quantity.name == "product"}

    def label(choice: str) -> str:
        words = choice.replace("_way", "-way").replace("_", " ")
        return products.get(choice) or words[:1].upper() + words[1:]

    return [(choice, label(choice)) for choice in (("yes", "no") if quantity.dimension == "flag" else quantity.choices)]


def _group(quantity: Quantity) -> str:
    if quantity.name in ("type", "product"):
        return "Member"
    if quantity.is_load:
        return "Loads"
    if quantity.is_property:
        return "Materials"
    return _GROUP_OF_DIMENSION.get(quantity.dimension, "Conditions")
