"""The reviewer's rulings and waivers. Whether their names exist in the rules is checked when they are applied."""

from collections.abc import Iterator, Mapping
from typing import Any

from frpcheck.basics.errors import InputError, Place
from frpcheck.reading.files.source import FileSource, decode, fingerprint, load, refusal
from frpcheck.reading.files.trees import Route, Tree, parse_tree, restore_hashes
from frpcheck.reading.model import Decisions, Ruling, Waiver
from frpcheck.reading.text import one_line
from frpcheck.reading.values.cells import as_text

_REQUIRED = {"rulings": ("quantity", "use", "by", "reason"), "waivers": ("check", "by", "reason")}
_OPTIONAL = {"rulings": ("clause", "members"), "waivers": ("members",)}
_WHAT_TO_TYPE = {
    "quantity": "Name the quantity in conflict, such as C_E.",
    "use": "Name the document whose reading governs, such as aci440.",
    "clause": "Name the clause whose reading governs, or remove the key.",
    "check": "Name the check, such as development.length.",
    "by": "Say who decided: the report prints it.",
    "reason": "Say why: the report prints it.",
}


def read_decisions(source: FileSource | Mapping[str, Any]) -> Decisions:
    """Raises InputError with every problem found."""
    if isinstance(source, Mapping):
        tree, origin = Tree("decisions", source), None
    else:
        file = load(source)
        tree, origin = parse_tree(decode(file, []), file.name, ("by", "reason")), fingerprint(file, "decisions")
    if not isinstance(tree.root, Mapping):
        found = "is empty" if tree.root is None else "holds no decisions"
        raise refusal(tree.file, f"the file {found}. It needs `format: 1` and a list of `rulings` or `waivers`.")
    tree.require_format()
    tree.refuse_unknown(tree.root, (), ("format", *_REQUIRED))
    rulings, waivers = list(_entries(tree, "rulings")), list(_entries(tree, "waivers"))
    if tree.problems:
        raise InputError(sorted(tree.problems, key=lambda problem: problem.place.line or 0))
    return Decisions(
        tuple(Ruling(**texts, place=place, members=members) for texts, place, members in rulings),
        tuple(
            Waiver(texts["check"], texts["by"], texts["reason"], place, members) for texts, place, members in waivers
        ),
        origin,
    )


def _entries(tree: Tree, section: str) -> Iterator[tuple[dict[str, str], Place, tuple[str, ...] | None]]:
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
        yield texts, tree.place(route), _members(tree, entry, route)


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
