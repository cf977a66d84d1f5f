"""How the design under review differs from the one that was submitted, and who changed it and why."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from frpcheck.basics.text import listed
from frpcheck.permits.keeping.changes import Json
from frpcheck.permits.keeping.record import Cycle, Event
from frpcheck.permits.reviewing.submission import UNREADABLE
from frpcheck.rulebook.book import Rulebook

SHARED = "Shared values"
_MOST_NAMES = 40
_NOT_INPUTS = ("seen_on",)


def as_words(value: Any) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key} {as_words(each)}" for key, each in value.items())
    return "; ".join(map(as_words, value)) or "none" if isinstance(value, list) else str(value)


def _figures(fields: Json, book: Rulebook) -> dict[str, str]:
    """Every entry of a member by what it is called, with its load cases and claims spread out."""
    figures: dict[str, str] = {}
    for name, value in fields.items():
        if name == "loads" and isinstance(value, list) and all(isinstance(case, dict) for case in value):
            for case in value:
                own = _figures({key: each for key, each in case.items() if key != "case"}, book)
                figures |= {f"{label} in case {case.get('case')}": text for label, text in own.items()}
        elif name == "claimed" and isinstance(value, dict):
            figures |= {f"The submittal's own figure for {key}": as_words(each) for key, each in value.items()}
        elif name not in _NOT_INPUTS:
            known = name in book.vocabulary.quantities
            label = f"{book.title_of(name)} ({name})" if known else {"id": "The name"}.get(name, name)
            figures[label] = as_words(value)
    return figures


def differences(before: Json, after: Json, book: Rulebook) -> Iterator[str]:
    """Between two versions of a member or of the shared values, as phrases."""
    old, new = _figures(before, book), _figures(after, book)
    for label in old | new:
        if label == UNREADABLE and label not in new:
            yield f"A fault in the file was taken as corrected ({old[label].rstrip('.')})"
        elif label not in old:
            yield f"{label} was filled in as {new[label]}"
        elif label not in new:
            yield f"{label} of {old[label]} was taken out"
        elif old[label] != new[label]:
            yield f"{label} was changed from {old[label]} to {new[label]}"


class _Correction(NamedTuple):
    subject: str
    phrase: str
    event: Event


def corrections_of(cycle: Cycle, book: Rulebook) -> list[str]:
    """A sentence for each. Members that were corrected alike share one."""
    if cycle.is_typed:
        return []
    alike: dict[tuple[str, str], list[str]] = defaultdict(list)
    for subject, phrase, event in _corrections(cycle, book):
        reason = f" Reason: {event.data['reason'].rstrip('.')}." if event.data.get("reason") else ""
        alike[phrase, f"by {event.by or 'the reviewer'} on {event.at[:10]}.{reason}"].append(subject)
    return [f"{listed(subjects, _MOST_NAMES)}: {phrase}, {signed}" for (phrase, signed), subjects in alike.items()]


def _corrections(cycle: Cycle, book: Rulebook) -> Iterator[_Correction]:
    submitted, design = cycle.submitted, cycle.design
    latest = {change.path: (index, event) for index, (change, event) in enumerate(cycle.edits)}

    def between(subject: str, before: Json, after: Json, *place: str) -> Iterator[_Correction]:
        for name in before | after:
            if before.get(name) != after.get(name):
                _, event = max(latest[path] for path in (place, (*place, name)) if path in latest)
                old, new = ({name: fields[name]} if name in fields else {} for fields in (before, after))
                yield from (_Correction(subject, phrase, event) for phrase in differences(old, new, book))

    if design["units"] != submitted["units"]:
        phrase = f"The units were changed from {submitted['units']} to {design['units']}"
        yield _Correction("Every member", phrase, latest["units",][1])
    yield from between(SHARED, submitted["defaults"], design["defaults"], "defaults")
    for slot in dict.fromkeys(path[1] for path in latest if path[0] == "members"):
        before, after = submitted["members"].get(slot), design["members"].get(slot)
        if before and after:
            yield from between(after["id"], before, after, "members", slot)
        elif before or after:
            phrase = "Left out of the review, though submitted" if before else "Added to the submittal"
            yield _Correction((before or after)["id"], phrase, latest["members", slot][1])


def uncorrected(earlier: Cycle, cycle: Cycle, book: Rulebook) -> dict[str, list[str]]:
    """What `left_behind` finds, and the same of the shared values, as phrases for each subject."""
    entries = {cycle.design["members"][slot]["id"]: pair for slot, *pair in left_behind(earlier, cycle)}
    if _are_both_files(earlier, cycle):
        now, after = cycle.design["defaults"], earlier.design["defaults"]
        if names := _sent_again(earlier.submitted["defaults"], after, now):
            entries[SHARED] = [{name: fields.get(name) for name in names} for fields in (now, after)]
    return {subject: list(differences(_given(now), _given(after), book)) for subject, (now, after) in entries.items()}


def _given(fields: Json) -> Json:
    return {name: value for name, value in fields.items() if value is not None}


def _are_both_files(earlier: Cycle, cycle: Cycle) -> bool:
    return not (earlier.is_typed or cycle.is_typed) and earlier.submitted["units"] == cycle.submitted["units"]


def _sent_again(before: Json, after: Json, now: Json) -> list[str]:
    names = (name for name in before | after if name not in ("id", *_NOT_INPUTS))
    return [name for name in names if now.get(name) == before.get(name) != after.get(name)]


def left_behind(earlier: Cycle, cycle: Cycle) -> Iterator[tuple[str, Json, Json]]:
    """The earlier cycle's corrections to entries that the designer has sent again as they were.

    Each is a member's slot, with those entries as they stand and as they were corrected.
    """
    if not _are_both_files(earlier, cycle):
        return
    slots = {fields["id"]: slot for slot, fields in cycle.design["members"].items()}
    for old_slot in dict.fromkeys(change.path[1] for change, _ in earlier.edits if change.path[0] == "members"):
        before, after = (design["members"].get(old_slot) for design in (earlier.submitted, earlier.design))
        if before and after and (slot := slots.get(before["id"])):
            now = cycle.design["members"][slot]
            if names := _sent_again(before, after, now):
                yield slot, {name: now.get(name) for name in names}, {name: after.get(name) for name in names}
