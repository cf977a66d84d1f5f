"""What the page must know of the rules in order to draw its forms."""

from collections.abc import Mapping, Sequence
from functools import cache

from frpcheck.basics.dimensions import DIMENSIONS, SYSTEMS, Powers, System
from frpcheck.basics.vocabulary import Quantity, Vocabulary
from frpcheck.reading.designs.starters import is_from_a_model, starter_fields, unit_to_type
from frpcheck.reading.values.along import APPLIED, LENGTHS, LISTS, ZONES, figure_keys, zone_fields
from frpcheck.reading.values.glossary import IGNORE
from frpcheck.reading.values.units import LENGTH, parse_unit
from frpcheck.review.diff.input_changes import load_facts
from frpcheck.rulebook.book import Rulebook
from frpcheck.web.bodies import Json
from frpcheck.web.guards import MOST_FILE_BYTES

_GROUPS = ("Member", "Dimensions", "Reinforcement", "Loads", "Materials", "Conditions")
_GROUP_OF_DIMENSION = {
    **dict.fromkeys(("length", "distance", LENGTHS), "Dimensions"),
    APPLIED: "Loads",
    **dict.fromkeys(("callout", ZONES, "area", "area_per_length"), "Reinforcement"),
    **dict.fromkeys(("stress", "concrete_stress", "unit_weight"), "Materials"),
}
_KEYS = {"force": "Force", "line": "Load", "at": "At", "from": "From", "to": "To"}
_SPELLINGS = (
    "in ft mm cm m in2 mm2 cm2 in2/ft mm2/m kip lb kN N kip/ft lb/ft kN/m kip-ft kip-in lb-ft lb-in kN-m N-mm "
    "kip-ft/ft kip-in/ft lb-ft/ft kN-m/m psi ksi psf ksf MPa GPa kPa pcf kN/m3"
)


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
        "project_fields": [
            _field(each, book, usual) for each in vocabulary.inputs.values() if each.dimension == "date"
        ],
        "bases": [
            {"id": pack.id, "title": pack.short_title, "kind": pack.kind}
            for pack in book.packs.values()
            if pack.kind in ("manual", "standard")
        ],
        "case_kinds": _case_kinds(vocabulary),
        "units": {name: units for name, each in vocabulary.quantities.items() if (units := _usual_units(each))},
        "most_bytes": MOST_FILE_BYTES,
    }


def _case_kinds(vocabulary: Vocabulary) -> list[tuple[str, str]]:
    unfactored = [(kind.name, f"{kind.label}, unfactored") for kind in vocabulary.load_kinds.values()]
    combined = [("factored", "A factored combination"), ("service", "A service combination")]
    combined += [("sustained", "A sustained combination")]
    return [*combined, *unfactored, (IGNORE, "Not a load: leave it out")]


def _usual_units(quantity: Quantity) -> list[str]:
    """Those that a column of it may be in."""
    if quantity.dimension in ("callout", LENGTHS):
        return _units_with(LENGTH)
    if not quantity.is_numeric or (powers := DIMENSIONS[quantity.dimension].powers) == Powers():
        return []
    return _units_with(powers) + _units_with(powers.times(Powers(0, -1)), per_length=True) * quantity.per_strip


@cache
def _units_with(powers: Powers, per_length: bool = False) -> list[str]:
    units = ((text, parse_unit(text)) for text in _SPELLINGS.split())
    return [text for text, unit in units if unit and unit.powers == powers and (unit.per_length or not per_length)]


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
        "is_typed": quantity.dimension != "date" and not is_from_a_model(quantity),
        "per_case": quantity.is_load or quantity.per_case,
        **({"forms": _forms(quantity, book.vocabulary)} if quantity.dimension in LISTS else {}),
        **(
            {"unit": _units_of("distance"), "strip_unit": _units_of("distance")}
            if quantity.dimension == LENGTHS
            else {}
        ),
        "types": quantity.member_types,
        "usual": [kind for kind, fields in usual.items() if quantity.name in fields],
    }


def _units_of(dimension: str) -> dict[System, str]:
    return {system: unit.label for system, unit in DIMENSIONS[dimension].shown.items()}


def _forms(quantity: Quantity, vocabulary: Vocabulary) -> list[Json]:
    """The kinds of entry that a list may hold, each with its boxes."""
    keys = {key: {**_figure(each, vocabulary), "label": _KEYS[key]} for key, each in figure_keys().items()}
    keys["line"]["strip_unit"] = _units_of("area_load")
    kinds = [(kind.name, kind.label) for kind in vocabulary.load_kinds.values()]
    keys["load"] = {"name": "load", "label": "Kind", "choices": kinds}
    keys["part"] = {"name": "part", "label": "End", "choices": [("left", "Left"), ("right", "Right")]}
    bars = zone_fields(vocabulary)
    keys |= {name: {"name": name, "label": vocabulary.quantities[name].label} for name in bars}
    forms = {"Zone": ["from", "to", *bars], "Zone at one end": ["part", *bars]}
    if quantity.dimension == APPLIED:
        forms = {"Point load": ["load", "force", "at"], "Partial load": ["load", "line", "from", "to"]}
    return [{"label": label, "keys": [keys[name] for name in names]} for label, names in forms.items()]


def _choices(quantity: Quantity, book: Rulebook) -> Sequence[tuple[str, str]]:
    products = {pack.product: pack.short_title for pack in book.packs.values() if quantity.name == "product"}

    def label(choice: str) -> str:
        words = choice.replace("_way", "-way").replace("_", " ")
        return products.get(choice) or words[:1].upper() + words[1:]

    return [(choice, label(choice)) for choice in (("yes", "no") if quantity.dimension == "flag" else quantity.choices)]


def _group(quantity: Quantity) -> str:
    if quantity.name in ("type", "product"):
        return "Member"
    if quantity.is_load or quantity.per_case or quantity.name in load_facts():
        return "Loads"
    if quantity.is_property:
        return "Materials"
    return _GROUP_OF_DIMENSION.get(quantity.dimension, "Conditions")
