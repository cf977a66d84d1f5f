"""Files on their way into a permit: their upload, what each is for, and the import step's choices."""

import re
import threading
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from hashlib import sha256
from typing import Any

from frpcheck.basics.dimensions import SYSTEMS, System
from frpcheck.basics.errors import InputError
from frpcheck.basics.text import listed
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.permits.arrival import Arrival, read_arrival
from frpcheck.permits.keeping.archive import is_exported_permit
from frpcheck.permits.keeping.record import Permit
from frpcheck.permits.office import Office
from frpcheck.permits.reviewing.standing import without_flags
from frpcheck.permits.reviewing.submission import DECISION_KINDS, Submission, attempt, submission_of
from frpcheck.reading.editable import design_as_yaml
from frpcheck.reading.files.source import MEGABYTE, Upload, decode, refusal
from frpcheck.reading.files.trees import FORMAT, parse_tree
from frpcheck.reading.survey import Survey, survey
from frpcheck.reading.text import one_line
from frpcheck.reporting.office.responses import read_responses
from frpcheck.takeoff.submittal import is_pdf, kept_open
from frpcheck.web.bodies import Json, malformed, part, parts, too_large
from frpcheck.web.checking import problems_as_json
from frpcheck.web.guards import MOST_FILE_BYTES
from frpcheck.web.roles import roles_of

MOST_HELD_BYTES = 1024 * MEGABYTE
_CHOICES = ("headings", "units", "cases")
"""The parts of a mapping file that the import step fills in."""
_ABOUT_MAPPING = re.compile(r"(?<=[.?] )[^.?]*mapping file.*")
"""A remedy for the command line, to the end of its message."""
_CHOOSE = "Choose what it is, below."
_ROLES = {
    "design": "design or schedule",
    "forces": "table of forces",
    "mapping": "mapping file",
    "decisions": "decisions file",
    "submittal": "calculations",
    "responses": "designer's responses",
    "permit": "exported permit",
}


class Uploads:
    """Files arrive in pieces, so that no request is large, and wait in memory until newer ones need the room."""

    def __init__(self) -> None:
        self._pieces: dict[str, list[bytes]] = {}
        self._lock = threading.Lock()

    def add(self, key: str, piece: bytes) -> None:
        with self._lock:
            self._pieces[key] = [*self._pieces.pop(key, ()), piece]
            while sum(len(each) for pieces in self._pieces.values() for each in pieces) > MOST_HELD_BYTES:
                del self._pieces[next(iter(self._pieces))]

    def named_in(self, body: Json) -> list[Upload]:
        files = []
        for file in parts(body, "uploads", dict):
            name, data = one_line(part(file, "name", str)), b"".join(self._pieces.get(part(file, "key", str), ()))
            if len(data) != part(file, "size", int):
                raise refusal(name, "frpcheck no longer holds this file. Choose it again.")
            files.append(Upload(name, data))
        return files

    def forget(self, body: Json) -> None:
        with self._lock:
            for file in parts(body, "uploads", dict):
                self._pieces.pop(part(file, "key", str), None)


def _roles_of(file: Upload, vocabulary: Vocabulary) -> list[str]:
    if is_exported_permit(file):
        return ["permit"]
    if is_pdf(file.data):
        return ["submittal"]
    if len(file.data) > MOST_FILE_BYTES:
        raise too_large()
    with suppress(InputError):
        if file.is_workbook:
            read_responses(file.data, file.name)
            return ["responses"]
    return roles_of(file, vocabulary)


def sorted_files(files: Sequence[Upload], vocabulary: Vocabulary) -> dict[str, Upload]:
    """By role, each told by what it holds."""
    found: dict[str, Upload] = {}
    for file in files:
        for role in _roles_of(file, vocabulary):
            if found.setdefault(role, file) is not file:
                names = listed([found[role].name, file.name])
                raise refusal("", f"{names} were each taken for the {_ROLES[role]}. Leave one out.")
    if "permit" in found and len(found) > 1:
        raise refusal(found["permit"].name, "an exported permit is opened by itself. Leave the other files out.")
    if pdf := found.get("submittal"):
        # Opening it refuses one that is damaged, locked or too large.
        kept_open(pdf.name, sha256(pdf.data).hexdigest(), lambda: pdf.data)
    return found


@dataclass
class Import:
    """Files, and the choices that the reviewer has made about them so far."""

    office: Office
    files: dict[str, Upload]
    """By role."""
    body: Json
    permit: Permit | None = None
    """The one whose design is meant if forces come without a design."""

    @property
    def units(self) -> System | None:
        units = self.body.get("units")
        if units in SYSTEMS:
            return "SI" if units == "SI" else "US"
        return self.permit.cycle.design["units"] if self.permit and self._borrows else None

    @property
    def choices(self) -> Json:
        chosen = part(self.body, "choices", dict, {})
        pairs = {name: parts(chosen, name, list) for name in _CHOICES}
        if not all([*map(type, pair)] == [str, str] for each in pairs.values() for pair in each):
            malformed("choices")
        return {name: dict(each) for name, each in pairs.items()}

    @property
    def _borrows(self) -> bool:
        return "forces" in self.files and "design" not in self.files

    def _sources(self, choices: Mapping[str, Json]) -> tuple[dict[str, Upload], Json | None]:
        """The files to read, with the choices as a mapping file, and the design if no file is one."""
        files, design = dict(self.files), None
        if self._borrows:
            if not self.permit or not self.permit.cycle.design["members"]:
                raise refusal(files["forces"].name, "forces go with a design. Add the schedule or design file.")
            earlier = {role: file for role in ("design", "mapping") if (file := self.office.file(self.permit, role))}
            files = earlier | files
            design = None if "design" in files else submission_of(self.permit).design
        if any(choices.values()):
            own = files.get("mapping")
            root: Any = parse_tree(decode(own, []), own.name).root if own else {"format": FORMAT}
            if isinstance(root, Mapping) and all(isinstance(root.get(name) or {}, Mapping) for name in _CHOICES):
                merged = {**root, **{name: {**(root.get(name) or {}), **choices[name]} for name in _CHOICES}}
                files |= {"mapping": Upload("import-choices.yaml", design_as_yaml(merged).encode())}
                files |= {"own mapping": self.files["mapping"]} if "mapping" in self.files else {}
        return files, design

    def arrival(self, choices: Mapping[str, Json] | None = None) -> Arrival:
        files, design = self._sources(self.choices if choices is None else choices)
        return read_arrival(files, self.office.book.vocabulary, self.units, design)

    def remember(self) -> None:
        for name, chosen in self.choices.items():
            self.office.store.remember(name, chosen)

    def _survey(self, choices: Mapping[str, Json]) -> Survey | None:
        files, _ = self._sources(choices)
        if not files.keys() & {"design", "forces"}:
            return None
        forces, mapping = files.get("forces"), files.get("mapping")
        return survey(
            files.get("design"), self.office.book.vocabulary, forces=forces, units=self.units, mapping=mapping
        )

    def _remembered(self) -> Json:
        """Earlier choices for these headings and cases. A unit that the sheet states outranks a remembered one."""
        found = None if "mapping" in self.files else self._survey({})
        columns = [column for table in found.tables for column in table.columns] if found else []
        stated = {column.heading for column in columns if column.unit}
        present = {
            "headings": {column.heading for column in columns},
            "units": {column.heading for column in columns} - stated,
            "cases": set(found.cases if found else ()),
        }
        known = {name: self.office.store.setting(name) for name in _CHOICES}
        return {name: {word: known[name][word] for word in present[name] & known[name].keys()} for name in _CHOICES}

    def step(self) -> Json:
        """What the import step shows. It lists faults and never raises them."""
        shown: Json = {"roles": [(file.name, role, _ROLES[role]) for role, file in self.files.items()]}
        if "permit" in self.files:
            return shown
        try:
            choices = self.choices if "choices" in self.body else self._remembered()
            shown["choices"] = {name: list(chosen.items()) for name, chosen in choices.items()}
            if found := self._survey(choices):
                tables = [asdict(table) for table in found.tables if table.role in self.files]
                shown |= {"tables": tables, "cases": list(found.cases.items())}
            arrival = self.arrival(choices)
        except InputError as error:
            problems = error.problems
            if shown.get("tables") and "mapping" not in self.files:
                problems = tuple(replace(each, message=_ABOUT_MAPPING.sub(_CHOOSE, each.message)) for each in problems)
            return {**shown, "problems": problems_as_json(problems)}
        design = {"format": FORMAT, **arrival.design}
        tried = attempt(Submission(design, {kind: [] for kind in DECISION_KINDS}, frozenset()), self.office.book)
        number = design["project"].get("permit")
        alike = self.office.store.listing(number)["permits"] if number else []
        return {
            **shown,
            "units": design["units"],
            "project": design["project"],
            "members": [member["id"] for member in design["members"]],
            "held": len(tried.faults),
            "faults": problems_as_json([*tried.blocked, *(each for own in tried.faults.values() for each in own)]),
            "notices": list(map(without_flags, arrival.notices)),
            "match": next((each for each in alike if each["number"] == number), None),
        }
