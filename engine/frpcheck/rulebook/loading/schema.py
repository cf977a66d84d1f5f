"""Holds a rule file to its JSON Schema, and keeps what is sound in it so that its other faults are found too."""

import json
from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import Any

from frpcheck.basics.data import data_folder
from frpcheck.basics.errors import Place, Problem, did_you_mean
from frpcheck.basics.yamltree import LinedDict, LinedList, line_of
from frpcheck.rulebook.loading.limits import MAX_PROBLEMS

_TYPE_WORDS = {"object": "a mapping of keys to values", "array": "a list", "string": "text", "boolean": "true or false"}
_PROSE = ("clause", "summary", "title", "edition")
"""Keys without which the rest of an entry can still be checked."""
_KEY_MEANT = {
    word: key
    for key, words in {
        "at_least": "min minimum least not_less_than no_less_than lower_bound",
        "at_most": "max maximum most not_more_than no_more_than upper_bound",
        "when": "if where applies_to condition",
        "value": "formula equals",
        "clause": "section",
        "summary": "description",
    }.items()
    for word in words.split()
}
_MISPLACED = {
    "rules": " Rules go in a file of their own, beside pack.yaml.",
    "quantities": " Quantities go in a rule file, beside pack.yaml.",
}


@cache
def schema_text(name: str) -> bytes:
    return (data_folder("rules") / "schemas" / f"{name}.schema.json").read_bytes()


def sound_part(name: str, tree: Any, schema: str, problems: list[Problem]) -> tuple[Any, list[Any]]:
    """The tree without its faulty entries, or None if nothing is left; and those entries, as (key, value) pairs."""
    import jsonschema

    errors = list(
        islice(jsonschema.Draft202012Validator(json.loads(schema_text(schema))).iter_errors(tree), MAX_PROBLEMS)
    )
    for error in errors:
        for path, message, field in islice(_explained(error), MAX_PROBLEMS):
            problems.append(Problem(Place(name, line_of(tree, path) or 1), message, field=field))
    faulty = {path for error in errors for path in _faulty_parts(error, schema)}
    if () in faulty or len(errors) == MAX_PROBLEMS:
        return None, []
    return _without(tree, faulty) if faulty else (tree, [])


def _faulty_parts(error: Any, schema: str) -> Iterator[tuple[Any, ...]]:
    """The entry that an error spoils: a rule, a quantity, a whole section or the file."""
    path = tuple(error.absolute_path)
    lacks_prose = error.validator == "required" and all(
        k in _PROSE or k in error.instance for k in error.validator_value
    )
    if lacks_prose and (schema == "pack" or (path[:1] == ("rules",) and len(path) == 2)):
        for key in error.validator_value:
            error.instance.setdefault(key, "?")
    elif error.validator == "additionalProperties" and not path:
        yield from ((key,) for key in error.instance.keys() - error.schema["properties"].keys())
    elif "propertyNames" in error.schema_path:
        yield *path, error.instance
    else:
        yield () if schema == "pack" else path[: 1 if path[:1] == ("strip",) else 2]


def _without(tree: LinedDict, faulty: set[tuple[Any, ...]]) -> tuple[LinedDict, list[Any]]:
    kept, dropped = LinedDict(tree.line), list[Any]()
    kept.lines = tree.lines
    for section, entries in tree.items():
        if (section,) in faulty:
            dropped.append((section, entries))
        elif isinstance(entries, LinedList):
            kept[section] = LinedList(entries.line)
            for index, entry in enumerate(entries):
                if (section, index) in faulty:
                    dropped.append((entry.get("id") if isinstance(entry, dict) else None, entry))
                else:
                    kept[section].append(entry)
                    kept[section].lines.append(entries.lines[index])
        elif isinstance(entries, LinedDict):
            kept[section] = LinedDict(entries.line)
            kept[section].lines = entries.lines
            kept[section].update({key: entry for key, entry in entries.items() if (section, key) not in faulty})
            dropped += [(key, entry) for key, entry in entries.items() if (section, key) in faulty]
        else:
            kept[section] = entries
    return kept, dropped


def _explained(error: Any) -> Iterator[tuple[tuple[Any, ...], str, str | None]]:
    """The path, the message and the key of each fault."""
    path = tuple(error.absolute_path)
    key = next((step for step in reversed(path) if isinstance(step, str)), None)
    wanted = error.validator_value
    match error.validator:
        case "additionalProperties":
            known = error.schema["properties"]
            for name in (name for name in error.instance if name not in known):
                hint = did_you_mean(meant if (meant := _KEY_MEANT.get(name.lower(), name)) in known else name, known)
                hint = hint or f" The keys here are {', '.join(known)}."
                if error.instance[name] is None and not name.isidentifier():
                    hint = " Inside { }, put quotes round text or a formula that has a comma."
                yield (*path, name), f"unknown key.{_MISPLACED.get(name, hint) if not path else hint}", name[:80]
            return
        case "required":
            for name in (name for name in wanted if name not in error.instance):
                remedy = "Give both US and SI, or write one formula for both." if name in ("US", "SI") else "Add it."
                yield path, f"this is required. {remedy}", name
            return
        case "enum":
            allowed = [word for word in wanted if word != "mechanics"]
            message = f"use one of {', '.join(allowed)}.{did_you_mean(str(error.instance), allowed)}"
        case "type":
            kinds = [wanted] if isinstance(wanted, str) else wanted
            message = f"this must be {' or '.join(_TYPE_WORDS[kind] for kind in kinds if kind in _TYPE_WORDS)}."
            if not path:
                message = "the file must start with a key, such as rules: or id:. Add it."
            elif error.instance is None:
                message += " It is blank. If it starts with #, put quotes round it."
        case "pattern":
            if "propertyNames" in error.schema_path:
                path, key = (*path, error.instance), None
            message = f"{error.instance[:80]!r} is not allowed here. {error.schema['description']}"
        case "minLength" | "minItems" | "minProperties":
            message = "this is empty. Fill it in." if wanted == 1 else f"this needs {wanted} entries. Add the rest."
        case "maxLength":
            message = f"this is over {wanted:,} characters. Shorten it."
        case _:
            message = f"this has more than {wanted:,} entries. Use fewer."
    yield path, message, key
