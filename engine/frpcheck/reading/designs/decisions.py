"""The reviewer's rulings and waivers. Whether their names exist in the rules is checked when they are applied."""

import datetime
import math
from collections.abc import Iterator, Mapping
from typing import Any

from frpcheck.basics.errors import InputError
from frpcheck.reading.files.source import FileSource, decode, fingerprint, load, refusal
from frpcheck.reading.files.trees import Route, Tree, parse_tree, restore_hashes
from frpcheck.reading.model import Decisions, Ruling, Waiver
from frpcheck.reading.text import one_line, quoted
from frpcheck.reading.values.cells import as_text

_REQUIRED = {"rulings": ("quantity", "use", "by", "reason"), "waivers": ("check", "by", "reason")}
_OPTIONAL = {"rulings": ("clause", "members", "date"), "waivers": ("members", "date", "up_to", "inputs", "also")}
_WHAT_TO_TYPE = {
    "quantity": "Name the quantity in conflict, such as C_E.",
    "use": "Name the document whose reading governs, such as aci440.",
    "clause": "Name the clause whose reading governs, or remove the key.",
    "check": "Name the check, such as development.length.",
    "by": "Say who decided: the report prints it.",
    "reason": "Say why: the report prints it.",
}


def read_decisions(source: FileSource | Mapping[str, Any], notices: list[str] | None = None) -> Decisions:
    """Raises InputError with every problem found. A code page that had to be guessed is added to `notices`."""
    if isinstance(source, Mapping):
        tree, origin = Tree("decisions", source), None
    else:
        file = load(source)
        text = decode(file, [] if notices is None else notices)
        tree, origin = parse_tree(text, file.name, ("by", "reason")), fingerprint(file, "decisions")
    if not isinstance(tree.root, Mapping):
        found = "is empty" if tree.root is None else "holds no decisions"
        raise refusal(tree.file, f"the file {found}. It needs `format: 1` and a list of `rulings` or `waivers`.")
    tree.require_format()
    tree.refuse_unknown(tree.root, (), ("format", *_REQUIRED))
    rulings, waivers = list(_entries(tree, "rulings")), list(_entries(tree, "waivers"))
    if tree.problems:
        raise InputError(sorted(tree.problems, key=lambda problem: problem.place.line or 0))
    return Decisions(tuple(Ruling(**each) for each in rulings), tuple(Waiver(**each) for each in waivers), origin)


def as_entry(decision: Ruling | Waiver) -> dict[str, Any]:
    """As a decisions file holds it."""
    section = "rulings" if isinstance(decision, Ruling) else "waivers"
    values = {key: getattr(decision, key, None) for key in (*_REQUIRED[section], *_OPTIONAL[section])}
    values |= {"members": decision.members and list(decision.members), "date": decision.date and str(decision.date)}
    return {key: value for key, value in values.items() if value is not None}


def _entries(tree: Tree, section: str) -> Iterator[dict[str, Any]]:
    entries, required = tree.root.get(section), _REQUIRED[section]
    if entries is not None and not isinstance(entries, list | tuple):
        tree.fault((section,), "this must be a list. Start each entry with a dash.", field=section)
        return
    for index, entry in enumerate(entries or ()):
        route = (section, index)
        if not isinstance(entry, Mapping):
            tree.fault(route, f"an entry must be a mapping. Give it {', '.join(required)}.", field=section)
            continue
        tree.refuse_unknown(entry, route, (*required, *_OPTIONAL[section]))
        texts = {key: _text(entry.get(key)) for key in (*required, *(["clause"] if "clause" in entry else []))}
        for key in [key for key, text in texts.items() if not text]:
            tree.fault((*route, key), f"this is missing, or is not text. {_WHAT_TO_TYPE[key]}", field=key)
        readers = {"date": _date, "up_to": _ratios, "inputs": _fingerprints}
        limits: dict[str, object] = {}
        # A blank is refused, since reading it as absent would lift the limit.
        for key in [key for key in _OPTIONAL[section] if key in readers and key in entry]:
            try:
                limits[key] = readers[key](entry[key])
            except ValueError as error:
                tree.fault((*route, key), str(error), field=key)
        decision = {**texts, **limits, "place": tree.place(route), "members": _members(tree, entry, route)}
        yield decision
        # The ratio in `up_to` is the first check's alone.
        yield from ({**decision, "check": check, "up_to": None} for check in _further_checks(tree, entry, route))


def _further_checks(tree: Tree, entry: Mapping[str, Any], route: Route) -> list[str]:
    typed = entry.get("also", []) if route[0] == "waivers" else []
    checks = [_text(check) for check in (typed if isinstance(typed, list | tuple) else [typed])]
    if not all(checks):
        tree.fault((*route, "also"), "this names no check. List their ids, or remove the key.", field="also")
    return checks


def _date(raw: object) -> datetime.date:
    try:
        return datetime.date.fromisoformat(_text(raw))
    except ValueError:
        raise ValueError(f"{quoted(_text(raw))} is not a date. Write it as 2026-03-31, or remove the key.") from None


def _ratios(raw: object) -> float | dict[str, float]:
    if isinstance(raw, Mapping) and raw:
        return {_text(member): _ratio(each) for member, each in raw.items()}
    return _ratio(raw)


def _ratio(raw: object) -> float:
    try:
        ratio = float(_text(raw))
    except ValueError:
        ratio = math.nan
    if not 0 <= ratio < math.inf:
        raise ValueError(
            f"{quoted(_text(raw))} is not a ratio. Copy it from the report, as in 2.88, or remove the key."
        )
    return ratio


def _fingerprints(raw: object) -> dict[str, str]:
    if not isinstance(raw, Mapping) or not raw or not all(map(_text, raw.values())):
        raise ValueError("this must give each member's fingerprint, as the page writes it. Restore it, or remove it.")
    return {_text(member): _text(each) for member, each in raw.items()}


def _members(tree: Tree, entry: Mapping[str, Any], route: Route) -> tuple[str, ...] | None:
    """A blank `members` is refused, since reading it as absent would widen the decision to every member."""
    if "members" not in entry:
        return None
    typed = entry["members"]
    members = tuple(dict.fromkeys(map(_text, typed if isinstance(typed, list | tuple) else [typed])))
    if not members or not all(members):
        message = "this names no member. List ids, as in [B1, B2], or remove the key to mean every member."
        tree.fault((*route, "members"), message, field="members")
    return members


def _text(raw: object) -> str:
    try:
        return one_line(restore_hashes(as_text(raw)))
    except ValueError:
        return ""
