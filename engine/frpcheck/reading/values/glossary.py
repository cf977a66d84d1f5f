"""Everyday words for fields, choices and load cases: those in rules/reading, and those of a user's mapping file."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any, NamedTuple

from frpcheck.basics.data import data_folder
from frpcheck.basics.errors import InputError, did_you_mean
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.files.source import Upload, decode, refusal
from frpcheck.reading.files.trees import Route, Tree, parse_tree, shipped_tree
from frpcheck.reading.text import key_of, quoted, signed_key, wildcards
from frpcheck.reading.values.units import parse_unit

IGNORE = "ignore"
ROLES = ("id", "case", "story", "section", IGNORE)
"""What a schedule's column may hold, besides a field."""
FACTORED, SERVICE, SUSTAINED = "factored", "service", "sustained"
_SECTIONS = ("format", "headings", "units", "choices", "cases", "sheets", "force_units")


@dataclass(slots=True)
class Glossary:
    """Keyed by `key_of` the word, or by `signed_key` for the user's headings, cases and sheets."""

    headings: dict[str, str] = field(default_factory=dict)
    choices: dict[str, dict[str, str]] = field(default_factory=dict)
    cases: dict[str, str] = field(default_factory=dict)
    sheets: dict[str, str] = field(default_factory=dict)
    load_words: tuple[str, ...] = ()
    """Patterns for a heading that looks like a load."""
    case_patterns: dict[str, list[str]] = field(default_factory=dict)
    """By kind, patterns for the name of a case."""
    entry_keys: dict[str, str] = field(default_factory=dict)
    """For the headings of a sheet of applied loads or zones."""
    places: dict[str, str] = field(default_factory=dict)
    """For a heading that says where along the span its bars lie."""
    moment_places: dict[str, str] = field(default_factory=dict)
    size_words: tuple[str, ...] = ()
    """Patterns for a heading that looks like a dimension."""
    property_words: tuple[str, ...] = ()
    """Patterns for a heading that looks like a material or a condition of service."""
    material_words: tuple[str, ...] = ()
    """Patterns for the heading of a column of materials."""
    material_facts: dict[str, str] = field(default_factory=dict)
    """By field, a pattern for a material's name that gives it."""
    assumed_material_facts: tuple[str, ...] = ()
    """Those of these fields that have a default, and so may not go unread."""
    own_headings: dict[str, str] = field(default_factory=dict)
    """The user's, which outrank even the names of fields."""
    own_spellings: frozenset[str] = frozenset()
    units: dict[str, str] = field(default_factory=dict)
    """By heading. They outrank the table's own."""
    force_units: str = ""


def look_up(words: Mapping[str, str], typed: str) -> str | None:
    """The meaning of a user's word, or else that of the longest pattern that fits it."""
    key = signed_key(typed) if words else ""
    patterns = (word for word in words if ("*" in word or "?" in word) and wildcards(word)(key))
    return words.get(key) or words.get(max(patterns, key=len, default=key))


def case_kinds(vocabulary: Vocabulary) -> tuple[str, ...]:
    """What a mapping file may call a case."""
    return *(kind.name for kind in vocabulary.load_kinds.values()), FACTORED, SERVICE, SUSTAINED, IGNORE


@cache
def shipped_glossary() -> Glossary:
    glossary = Glossary()
    for path in sorted((data_folder("rules") / "reading").glob("*.yaml")):
        root = shipped_tree("reading", path.name)
        glossary.headings |= _by_word(root.get("headings", {}))
        glossary.choices |= {name: _by_word(words) for name, words in root.get("choices", {}).items()}
        glossary.entry_keys |= _by_word(root.get("entry_headings", {}))
        glossary.places |= _by_word(root.get("places", {}))
        glossary.moment_places |= _by_word(root.get("moment_places", {}))
        glossary.material_words += tuple(root.get("material_words", ()))
        glossary.material_facts |= root.get("material_facts", {})
        glossary.assumed_material_facts += tuple(root.get("assumed_material_facts", ()))
        glossary.size_words += tuple(root.get("size_words", ()))
        glossary.property_words += tuple(root.get("property_words", ()))
        glossary.sheets |= {signed_key(name): IGNORE for name in root.get("ignored_sheets", ())}
        glossary.load_words += tuple(root.get("load_words", ()))
        glossary.case_patterns |= root.get("case_patterns", {})
    return glossary


class ModelFigures(NamedTuple):
    """rules/reading/cases.yaml says what each means."""

    most_live_when_sustained: float
    most_dead_in_service_uplift: float
    greatest_dead_factor: float
    greatest_other_factor: float
    least_load_between_ends: float
    least_factor_when_held: float
    least_eccentricity: float
    most_sag_at_a_support: float
    furthest_first_station: float


@cache
def model_figures() -> ModelFigures:
    figures = shipped_tree("reading", "cases.yaml")["model_figures"]
    return ModelFigures(**{name: float(figure) for name, figure in figures.items()})


def _by_word(meanings: Mapping[str, list[str]]) -> dict[str, str]:
    return {key_of(word): meaning for meaning, words in meanings.items() for word in words}


def read_mapping(file: Upload, vocabulary: Vocabulary) -> Glossary:
    """The shipped glossary with the user's words added."""
    tree = parse_tree(decode(file, []), file.name)
    if not isinstance(tree.root, Mapping):
        raise refusal(file.name, "this is not a mapping file. It needs headings, choices, cases or sheets.")
    tree.require_format()
    tree.refuse_unknown(tree.root, (), _SECTIONS)
    shipped, inputs = shipped_glossary(), vocabulary.inputs
    claims = [f"claimed {name}" for name, quantity in vocabulary.quantities.items() if quantity.is_numeric]
    choices = dict(shipped.choices)
    for name in _entries(tree, tree.root.get("choices"), ("choices",)):
        if name in inputs and inputs[name].choices:
            words = _words(tree, tree.root["choices"][name], ("choices", name), inputs[name].choices)
            choices[name] = choices.get(name, {}) | words
        else:
            hint = did_you_mean(name, [each for each in inputs if inputs[each].choices])
            tree.fault(("choices", name), f"{quoted(name)} is not a field with choices.{hint} Correct or remove it.")
    glossary = replace(
        shipped,
        choices=choices,
        cases=_words(tree, tree.root.get("cases"), ("cases",), case_kinds(vocabulary)),
        sheets=shipped.sheets | _words(tree, tree.root.get("sheets"), ("sheets",), (IGNORE,)),
        own_headings=_words(tree, tree.root.get("headings"), ("headings",), (*ROLES, *inputs, *claims)),
        own_spellings=_spellings(tree.root.get("headings")),
        units=_units(tree),
        force_units=str(tree.root.get("force_units") or ""),
    )
    if tree.problems:
        raise InputError(tree.problems)
    return glossary


def _units(tree: Tree) -> dict[str, str]:
    entries = _entries(tree, tree.root.get("units"), ("units",))
    for heading, unit in entries.items():
        if not isinstance(unit, str) or parse_unit(unit) is None:
            tree.fault(("units", heading), f"{quoted(unit)} is not a known unit. Type one such as in.", field=heading)
    return {signed_key(heading): str(unit) for heading, unit in entries.items()}


def _spellings(entries: Any) -> frozenset[str]:
    pairs = entries.items() if isinstance(entries, Mapping) else ()
    return frozenset(str(word) for key, value in pairs for word in (value if isinstance(value, list) else [key]))


def _entries(tree: Tree, entries: Any, route: Route) -> Mapping[str, Any]:
    if entries is None or isinstance(entries, Mapping):
        return entries or {}
    tree.fault(route, "this must be a mapping. Type each entry as `your word: its meaning`.", field=str(route[-1]))
    return {}


def _words(tree: Tree, entries: Any, route: Route, meanings: tuple[str, ...]) -> dict[str, str]:
    """Entries read `your word: meaning`, or `meaning: [your words]` as the shipped files do."""
    words: dict[str, str] = {}
    keyed = key_of if route[0] == "choices" else signed_key
    for key, value in _entries(tree, entries, route).items():
        meaning, typed = (key, value) if isinstance(value, list) else (value, [key])
        if meaning not in meanings:
            known = f" Use one of: {', '.join(meanings)}." if len(meanings) < 15 else " Use a field's name, or ignore."
            hint = did_you_mean(str(meaning), meanings)
            tree.fault((*route, key), f"{quoted(meaning)} is not a meaning here.{hint}{known}", field=key)
            continue
        for word in typed:
            if words.setdefault(keyed(str(word)), meaning) != meaning:
                tree.fault((*route, key), f"{quoted(word)} is given two meanings. Keep one of them.", field=key)
    return words
