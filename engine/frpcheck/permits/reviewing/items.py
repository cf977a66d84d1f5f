"""The letter's items: what the rules found, what the reviewer added, and how each has fared since the last cycle."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import count

from frpcheck.basics.figures import format_ratio
from frpcheck.basics.text import listed
from frpcheck.permits.keeping.changes import Change, Json
from frpcheck.permits.keeping.record import Permit
from frpcheck.permits.reviewing.corrections import SHARED
from frpcheck.permits.reviewing.resubmittal import Resubmittal, resubmittal_of
from frpcheck.permits.reviewing.standing import Standing, without_flags
from frpcheck.permits.reviewing.submission import UNREADABLE
from frpcheck.reporting.content.corrections import Item, items_of
from frpcheck.reporting.options import Listed
from frpcheck.reporting.plain import in_sentence
from frpcheck.results.model import VERDICTS, Member
from frpcheck.review.diff.compare import OPEN
from frpcheck.rulebook.book import Rulebook

OWN = "own:"
"""Starts the key of an item that the reviewer wrote."""
QUERY = "query"
"""The status of an item that no check can close, so that the reviewer must."""
_MOST_NAMES = 12
_MOST_SENTENCES = 40


@dataclass(frozen=True, slots=True)
class Entry:
    key: str
    status: str
    title: str
    text: str
    """As frpcheck words it."""
    ratios: Mapping[str, float | None] = field(default_factory=dict)
    """By member, for each that it concerns."""
    check: str = ""
    key_in_result: str = ""
    """If it has one, reports print its clause and figures, and need only the reviewer's words from here."""
    state: str = ""
    """After the first cycle `new`, `open` or `worse`. In any cycle, `resolved`."""
    remark: str = ""
    """For the reviewer: how it came to that state."""
    edits: Json = field(default_factory=dict)
    """Its `number`, and whatever the reviewer has set."""

    @property
    def number(self) -> int:
        return int(self.edits["number"])

    @property
    def is_open(self) -> bool:
        return self.state != "resolved"

    def as_listed(self) -> Listed:
        own = ("", "") if self.key_in_result else (self.title, self.text)
        return Listed(
            self.key_in_result or self.key,
            self.number,
            title=self.edits.get("title", own[0]),
            text=self.edits.get("text", own[1]),
            sheet=self.edits.get("sheet", ""),
            withheld=self.edits.get("withheld", False),
            state=self.state,
            response=self.edits.get("response", ""),
        )


def recorded(entries: list[Entry]) -> Json:
    """The open ones, as the next cycle needs them."""
    names = ("status", "title", "text", "ratios", "check")
    return {entry.key: {name: getattr(entry, name) for name in names} for entry in entries if entry.is_open}


def entries_of(permit: Permit, standing: Standing, book: Rulebook) -> tuple[list[Entry], list[Change]]:
    """In the letter's order, with the changes that fix new numbers and what each resolution covers."""
    changes = resubmittal_of(permit, standing, book)
    kept = permit.earlier.items if changes else {}
    earlier = {key: Entry(key, **item) for key, item in kept.items()}
    found = {entry.key: entry for entry in _found(permit, standing, changes, book)}
    members = {member.id: member for member in standing.result.members}
    entries = [_since(entry, earlier.get(key)) if changes else entry for key, entry in found.items()]
    entries += [_gone(entry, members, standing, changes) for key, entry in earlier.items() if key not in found]

    numbers = count(1 + max((item.get("number", 0) for item in permit.items.values()), default=0))
    taken: set[int] = set()
    listing, numbering = [], []
    for entry in entries:
        edits = permit.items.get(entry.key, {})
        if entry.status == QUERY and entry.key in found and not entry.key.startswith(OWN):
            updates = _resolution_kept_true(entry, edits)
            numbering += [Change(("items", entry.key, name), value) for name, value in updates.items()]
            edits = {name: value for name, value in (edits | updates).items() if value is not None}
        settled = edits.get("settled") if entry.status == QUERY else None
        if settled and settled < permit.cycle.number and entry.key not in earlier:
            continue
        if "number" not in edits or edits["number"] in taken:
            edits = {**edits, "number": next(numbers)}
            numbering.append(Change(("items", entry.key, "number"), edits["number"]))
        taken.add(edits["number"])
        listing.append(replace(entry, edits=edits, state="resolved" if settled else entry.state))
    order = {key: place for place, key in enumerate(permit.letter.get("order", ()))}
    return sorted(listing, key=lambda entry: (order.get(entry.key, len(order)), entry.number)), numbering


def _resolution_kept_true(entry: Entry, edits: Json) -> Json:
    """A query is resolved as it then read. If that changes, as when a second load is lowered, it opens again."""
    if "settled_as" not in edits:
        return {"settled_as": entry.text} if edits.get("settled") else {}
    return {} if edits.get("settled") and edits["settled_as"] == entry.text else {"settled": None, "settled_as": None}


def _found(permit: Permit, standing: Standing, changes: Resubmittal | None, book: Rulebook) -> Iterator[Entry]:
    items = items_of(standing.result)
    # A ruling or another product can put a check under another document's rule. It is still the same item.
    keys = {item.key for item in items}
    rules = {key: book.rules.get(key.removeprefix("check:")) for key in permit.items if key not in keys}
    vacant = {rule.target: key for key, rule in rules.items() if rule and "number" in permit.items[key]}
    for item in items:
        check = item.check if isinstance(item, Item) and not item.quantity else ""
        key = item.key if item.key in permit.items else vacant.pop(check, item.key)
        yield Entry(key, item.status, item.title, item.text, item.ratios, check, item.key)
    for name, problems in standing.held.items():
        faults = (
            problem.message
            if problem.field in (None, UNREADABLE)
            else f"{_label(problem.field or '', book)}: {problem.message}"
            for problem in problems[:_MOST_NAMES]
        )
        text = f"{name} could not be checked. {without_flags(' '.join(faults))}"
        yield Entry(f"cell:{name}", "unchecked", f"An entry for {name} cannot be read", text, {name: None})
    if changes:
        yield from _queries(changes, permit.cycle.number, book)
    for key, edits in permit.items.items():
        if key.startswith(OWN) and edits.get("text"):
            yield Entry(key, QUERY, edits.get("title", "Comment"), edits["text"])


def _label(name: str, book: Rulebook) -> str:
    return f"{book.title_of(name)} ({name})" if name in book.vocabulary.quantities else name


def _at_most(sentences: list[str]) -> str:
    more = len(sentences) - _MOST_SENTENCES
    return " ".join([*sentences[:_MOST_SENTENCES], *([f"And {more:,} more."] if more > 0 else [])])


def _queries(changes: Resubmittal, cycle: int, book: Rulebook) -> Iterator[Entry]:
    """Less load, fewer members and a dropped correction can flatter a design, so each is put to the designer."""
    if changes.lighter:
        loads = [
            f"{member.id}, {in_sentence(book.title_of(each.field))}"
            f"{f' in case {each.case}' if each.case else ''}: {each.text}."
            for member in changes.lighter
            for each in member.inputs
            if each.notice
        ]
        text = f"Justify each load that is less than in the last submittal, or has moved. {_at_most(loads)}"
        ids = dict.fromkeys(member.id for member in changes.lighter)
        yield Entry(f"lighter:{cycle}", QUERY, "Loads that went down", text, ids)
    if gone := [member.id for member in changes.removed if not member.same_as]:
        text = (
            f"The last submittal had {listed(gone, _MOST_SENTENCES)}, and this one does not. "
            "Submit what is missing, or show that it is no longer part of the work."
        )
        yield Entry(f"removed:{cycle}", QUERY, "Members that are no longer submitted", text, dict.fromkeys(gone))
    if changes.uncorrected:
        phrases = [f"{subject}: {phrase}." for subject, each in changes.uncorrected.items() for phrase in each]
        text = (
            "These entries were corrected in the last review, and have been sent again as they were. "
            f"Correct each, or show that it is right. {_at_most(phrases)}"
        )
        ids = dict.fromkeys(name for name in changes.uncorrected if name != SHARED)
        yield Entry(f"uncorrected:{cycle}", QUERY, "Corrections that were not taken up", text, ids)


def _printed(ratio: float | None) -> float | None:
    return None if ratio is None else float(format_ratio(ratio))


def _since(entry: Entry, was: Entry | None) -> Entry:
    """An item that is found in this cycle."""
    if was is None:
        return replace(entry, state="new")
    moved = {
        name: (old, new)
        for name, ratio in entry.ratios.items()
        if (old := _printed(was.ratios.get(name))) is not None and (new := _printed(ratio)) is not None and old != new
    }
    joined = [name for name in entry.ratios if name not in was.ratios]
    is_graver = {entry.status, was.status} <= set(OPEN) and VERDICTS.index(entry.status) > VERDICTS.index(was.status)
    ratios = [f"{name} from {format_ratio(old)} to {format_ratio(new)}" for name, (old, new) in moved.items()]
    remarks = [
        "It now fails." if is_graver else "",
        f"It now concerns {listed(joined, _MOST_NAMES)} too." if joined else "",
        f"The ratio went: {listed(ratios, _MOST_NAMES)}." if ratios else "",
    ]
    is_worse = is_graver or (joined and entry.status != "incomplete") or any(new > old for old, new in moved.values())
    return replace(entry, state="worse" if is_worse else "open", remark=" ".join(filter(None, remarks)))


def _gone(was: Entry, members: Mapping[str, Member], standing: Standing, changes: Resubmittal | None) -> Entry:
    """An item of the last cycle that is not found in this one. Not being found is not yet passing."""
    if was.status == QUERY or changes is None:
        return replace(was, state="open")
    renamed = {member.id: member.same_as for member in changes.removed if member.same_as}
    names = [renamed.get(name, name) for name in was.ratios]
    checks = {name: members[name].checks.get(was.check) for name in names if name in members and was.check}
    statuses = {name: check.status for name, check in checks.items() if check}
    if unproven := [name for name in names if name in standing.held or statuses.get(name) in OPEN]:
        text = f"This is not yet shown to be met for {listed(unproven, _MOST_NAMES)}. See the other items for it."
        return replace(was, state="open", text=text, ratios=dict.fromkeys(unproven))
    lighter = {member.id for member in changes.lighter}
    doubts = {
        "No longer submitted": [name for name in names if name not in members],
        "With less load": [name for name in names if name in lighter and was.check],
        "Without your correction": [
            name for name in names if was.check and {name, SHARED} & changes.uncorrected.keys()
        ],
        "By a waiver": [name for name, status in statuses.items() if status == "waived"],
        "No longer applies": [name for name, check in checks.items() if check is None],
    }
    remark = " ".join(f"{how}: {listed(ids, _MOST_NAMES)}." for how, ids in doubts.items() if ids)
    return replace(was, state="resolved", remark=remark)
