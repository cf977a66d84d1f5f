"""Changes in words, for a permit's history."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from frpcheck.basics.text import listed
from frpcheck.permits.keeping.changes import Change, Json
from frpcheck.permits.keeping.record import Permit
from frpcheck.permits.reviewing.corrections import differences
from frpcheck.rulebook.book import Rulebook

_MOST_NAMES = 12
_LETTER = {"date": "date", "cycle": "cycle", "reviewer": "reviewer", "letterhead": "letterhead"}


def described(changes: Sequence[Change], permit: Permit, book: Rulebook) -> str:
    """A sentence to a line, given the permit as it is before them."""
    subjects: dict[str, list[str]] = defaultdict(list)
    for change in changes:
        if change.value != (old := permit.value_at(change.path)):
            for subject, phrase in _phrases(change, old, permit, book):
                subjects[" ".join(phrase.split()).rstrip(".")].append(subject)
    return "\n".join(f"{listed(names, _MOST_NAMES)}: {phrase}." for phrase, names in subjects.items())


def _entry(name: str, value: Any) -> Json:
    return {} if value is None else {name: value}


def _phrases(change: Change, old: Any, permit: Permit, book: Rulebook) -> Iterator[tuple[str, str]]:
    new = change.value
    match change.path:
        case ("units",):
            yield "Units", f"Changed from {old} to {new}"
        case ("defaults", name):
            yield from (("Shared values", each) for each in differences(_entry(name, old), _entry(name, new), book))
        case ("members", _) if old and new:
            yield from ((old["id"], each) for each in differences(old, new, book))
        case ("members", _):
            yield (old or new)["id"], "Removed" if old else "Added"
        case ("members", slot, name):
            member = permit.value_at(("members", slot, "id")) or "A member that was removed"
            yield from ((member, each) for each in differences(_entry(name, old), _entry(name, new), book))
        case ("project", name):
            yield "Project", f"The {name} is {new}" if new else f"The {name} was cleared"
        case ("options", "basis"):
            title = book.packs[new].short_title if new in book.packs else new
            yield "Basis", f"Checked against {title}" if new else "Each product follows its own documents"
        case ("options", "strict"):
            yield "Strictness", "What needs review counts as failing" if new else "What needs review is left to you"
        case ("decisions", _):
            yield _decision(old or new, book), _decided(old, new, book)
        case ("letter", name):
            yield "Letter", f"The {name} is {new or 'cleared'}" if name in _LETTER else "The items were reordered"
        case ("items", key, name):
            number = permit.value_at(("items", key, "number"))
            yield f"Item {number}" if number else "A new item", _item(name, new)


def _decision(decision: Json, book: Rulebook) -> str:
    subject = str(decision.get("check") or decision.get("quantity"))
    title = book.title_of(subject) if subject in book.checks or subject in book.vocabulary.quantities else subject
    return f"{'Waiver' if 'check' in decision else 'Ruling'}, {title}"


def _decided(old: Json | None, new: Json | None, book: Rulebook) -> str:
    if not new:
        return "Withdrawn"
    members = listed(new["members"], _MOST_NAMES) if new.get("members") else "every member"
    use = str(new.get("use", ""))
    governs = use and f", that {book.packs[use].short_title if use in book.packs else use} governs"
    return f"{'Now' if old else 'Recorded'} for {members}{governs}. {new.get('reason', '')}"


def _item(name: str, new: Any) -> str:
    given, cleared = {
        "title": (f"Titled “{new}”", "Its own title was restored"),
        "text": (f"Worded “{new}”", "Its own wording was restored"),
        "sheet": (f"Cites sheet {new}", "Cites no sheet"),
        "response": (f"The designer answered “{new}”", "The designer's answer was cleared"),
        "withheld": ("Withheld from the letter", "Put back in the letter"),
        "settled": ("Marked as resolved", "Opened again"),
        "number": (f"Numbered {new}", "Unnumbered"),
    }[name]
    return given if new else cleared
