"""A permit as the page draws it."""

from itertools import zip_longest

from frpcheck.basics.figures import format_ratio
from frpcheck.permits.keeping.changes import Json
from frpcheck.permits.keeping.record import Event, Permit, files_of
from frpcheck.permits.office import Office
from frpcheck.permits.reviewing.appraisal import Appraisal
from frpcheck.permits.reviewing.corrections import corrections_of, left_behind
from frpcheck.permits.reviewing.documents import cycle_of
from frpcheck.permits.reviewing.items import OWN, QUERY, Entry
from frpcheck.permits.reviewing.resubmittal import resubmittal_of
from frpcheck.review.diff.compare import MemberChange

_MOST_MEMBERS = 200
_MOST_INPUTS = 12


def progress_view(office: Office, permit: Permit) -> Json:
    """What a change can alter besides the place that it sets."""
    return {
        "revision": permit.revision,
        "name": permit.name,
        "called": cycle_of(permit),
        "corrections": corrections_of(permit.cycle, office.book),
    }


def permit_view(office: Office, permit: Permit) -> Json:
    cycle = permit.cycle
    design, submitted = cycle.design, cycle.submitted

    def member(slot: str, fields: Json) -> Json:
        first = None if cycle.is_typed else submitted["members"].get(slot)
        return {"slot": slot, "fields": fields, **({} if first is fields else {"submitted": first})}

    submittal = cycle.latest("submittal")
    since = next(
        event for event in reversed(permit.events) if event.kind in ("submitted", "issued", "approved", "reopened")
    )
    gone = {} if cycle.is_typed else submitted["members"]
    return {
        **progress_view(office, permit),
        **{name: getattr(permit, name) for name in ("id", "stage", "project", "options", "letter")},
        "since": {"at": since.at, "by": since.by},
        "deleted": permit.is_deleted,
        "cycle": cycle.number,
        "typed": cycle.is_typed,
        "takes_forces": not (cycle.latest("forces") or cycle.is_issued),
        "reviewer": office.store.setting("letter").get("reviewer", ""),
        "notices": cycle.notices,
        "submittal": submittal and submittal._asdict(),
        "units": design["units"],
        "defaults": design["defaults"],
        "decisions": list(permit.decisions.items()),
        "members": [member(*each) for each in design["members"].items()],
        "removed": [{"slot": slot, "fields": each} for slot, each in gone.items() if slot not in design["members"]],
    }


def review_view(office: Office, permit: Permit, review: Appraisal) -> Json:
    return {
        "items": list(map(_item, review.entries)),
        "obstacles": review.obstacles,
        "may_renumber": not any(cycle.is_issued or cycle.items for cycle in permit.cycles),
        "issued": [
            {"at": event.at, "files": [file._asdict() for file in files_of(event) if file.role == "letter"]}
            for event in permit.events[permit.events.index(permit.cycle.opening) :]
            if event.kind == "issued"
        ],
        "changes": _changes(office, permit, review),
    }


def _item(entry: Entry) -> Json:
    ratios = list(entry.ratios.items())[:_MOST_MEMBERS]
    return {
        **{name: getattr(entry, name) for name in ("key", "number", "status", "title", "text", "state", "remark")},
        "edits": entry.edits,
        "is_own": entry.key.startswith(OWN),
        "is_query": entry.status == QUERY,
        "members": [(name, "" if ratio is None else format_ratio(ratio)) for name, ratio in ratios],
        "count": len(entry.ratios),
    }


def _changes(office: Office, permit: Permit, review: Appraisal) -> Json | None:
    book = office.book
    if not (changes := resubmittal_of(permit, review.standing, book)):
        return None

    def member(change: MemberChange) -> Json:
        inputs = [
            {"label": book.title_of(each.field), "case": each.case, "text": each.text, "notice": each.notice}
            for each in change.inputs[:_MOST_INPUTS]
        ]
        verdicts = {"old": change.old, "new": change.new, "same_as": change.same_as}
        return {"id": change.id, **verdicts, "inputs": inputs, "more": len(change.inputs) - len(inputs)}

    groups = {name: getattr(changes, name) for name in ("lighter", "removed", "added", "changed")}
    members = permit.cycle.design["members"]
    return {
        **{
            name: {"count": len(each), "members": list(map(member, each[:_MOST_MEMBERS]))}
            for name, each in groups.items()
        },
        **{name: getattr(changes, name) for name in ("uncompared", "unchanged", "notes")},
        "left_behind": [
            {"id": members[slot]["id"], "fields": after, "phrases": changes.uncorrected[members[slot]["id"]]}
            for slot, _, after in left_behind(permit.earlier, permit.cycle)
        ],
    }


def history_view(permit: Permit) -> Json:
    """The newest first. A box that was saved several times as it was typed in shows once."""
    events = []
    for event, later in zip_longest(permit.events, permit.events[1:]):
        files = [file._asdict() for file in files_of(event) if file.role != "as read"]
        if (event.text or files) and not _is_retyped(event, later):
            told = {name: getattr(event, name) for name in ("key", "at", "by", "kind", "text")}
            events.append({**told, "files": files, **{name: event.data.get(name) for name in ("reason", "verdict")}})
    return {"events": events[::-1]}


def _is_retyped(event: Event, later: Event | None) -> bool:
    if not later or not event.kind == later.kind == "changed" or event.at[:13] != later.at[:13] or not later.text:
        return False
    places, again = ([path for path, _ in each.data.get("changes", ())] for each in (event, later))
    return places == again and all(path[0] in ("project", "letter") for path in places)
