"""The one design that the first release kept in the browser, as a permit."""

from collections.abc import Mapping

from frpcheck.basics.text import listed
from frpcheck.permits.arrival import Arrival
from frpcheck.permits.keeping.changes import Json, change_of, is_member
from frpcheck.permits.office import Office
from frpcheck.reading.files.source import Upload

_REASON = "Edited on the page before it kept permits"


def carry(office: Office, permit_id: str, work: Json, files: Mapping[str, Upload]) -> None:
    """`work` holds the browser's `head`, `basis` and `members`. Raises LookupError, TypeError or ValueError if not."""
    head, basis, opened = work["head"], work["basis"], work["head"]["opened"]
    is_typed = not opened["names"]
    # A member that was edited keeps its first fields under `opened`, and one that was added has null there.
    pairs = [(None if is_typed else each.get("opened", each["fields"]), each["fields"]) for each in work["members"]]
    pairs.sort(key=lambda pair: pair[0] is None)
    submitted = [before for before, _ in pairs if before]
    if not all(map(is_member, submitted)):
        raise ValueError("not a member")
    edits: list[tuple[list[str], object]] = [
        (["members", f"m{index}"], now) for index, (before, now) in enumerate(pairs) if before != now
    ]
    defaults = {**dict.fromkeys(opened["defaults"]), **basis["defaults"]}
    edits += [(["defaults", name], text) for name, text in defaults.items() if text != opened["defaults"].get(name)]
    edits += [(["units"], basis["units"])] * (basis["units"] != opened["units"])
    edits += [(["letter", "reviewer"], head["reviewer"])] if head.get("reviewer") else []
    decisions = [*basis["decisions"]["rulings"], *basis["decisions"]["waivers"]]
    for place, value in [(["units"], opened["units"]), *((["decisions", "d"], each) for each in decisions)]:
        change_of([place, value])
    project = {name: change_of([["project", name], text]).value for name, text in head["project"].items()}
    removed = [f"Submitted, and removed in review: {listed(head['removed'], 40)}."] if head["removed"] else []
    notices = [str(each) for each in (*removed, *opened.get("changes", ()), *opened["notices"])]
    design = {"units": opened["units"], "defaults": dict(opened["defaults"]), "project": project, "members": submitted}
    with office.store.transaction():
        if not office.store.find(permit_id):
            office.open_permit(Arrival(design, files, notices, decisions, is_typed), permit_id)
            with office.editing(permit_id) as permit:
                office.change(permit, list(map(change_of, edits)), _REASON)
