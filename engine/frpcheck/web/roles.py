"""Tells what a dropped file is for by what it holds, so that nobody is asked."""

import re
from collections.abc import Mapping, Sequence
from functools import partial

from frpcheck.basics.errors import InputError
from frpcheck.basics.text import listed
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.files.grids import Sheet
from frpcheck.reading.files.source import Upload, decode, refusal
from frpcheck.reading.files.trees import parse_tree
from frpcheck.reading.forces.analysis import holds_forces
from frpcheck.reading.schedules.columns import is_header
from frpcheck.reading.tables.headings import Headings
from frpcheck.reading.tables.layout import find_header
from frpcheck.reading.tables.sheets import sheets_of
from frpcheck.reading.values.glossary import shipped_glossary

_KEYS = {"design": "members", "decisions": "rulings|waivers", "mapping": "headings|choices|cases|sheets"}
_EXPORT_TITLE = re.compile(r"TABLE:(.*force)?", re.I)


def by_role(files: Sequence[Upload], vocabulary: Vocabulary) -> dict[str, Upload]:
    """`design`, `forces`, `decisions` and `mapping`, as on the command line."""
    held: dict[str, list[Upload]] = {}
    for file in files:
        for role in roles_of(file, vocabulary):
            held.setdefault(role, []).append(file)
    for role, alike in held.items():
        if len(alike) > 1:
            names = listed([file.name for file in alike])
            raise refusal("", f"these were each taken for the {role} file: {names}. Open one of them at a time.")
    return {role: alike[0] for role, alike in held.items()}


def roles_of(file: Upload, vocabulary: Vocabulary) -> list[str]:
    """Whatever cannot be told is taken for a design, whose reader says best what is wrong with it."""
    try:
        text = None if file.is_workbook else decode(file, [])
        if text is not None and (role := _role_of_document(text, file.name)):
            return [role]
        if re.search(r"\.(ya?ml|json)$", file.name, re.I):
            return ["design"]
        sheets = sheets_of(file, text, shipped_glossary(), [])
    except InputError:
        return ["design"]
    headings = Headings(vocabulary, shipped_glossary())
    return sorted({role for sheet in sheets if (role := _role_of_sheet(sheet, headings))}) or ["design"]


def _role_of_document(text: str, name: str) -> str | None:
    if text.lstrip().startswith("{") and isinstance(root := parse_tree(text, name).root, Mapping):
        text = "\n".join(f"{key}:" for key in root)
    return next((role for role, keys in _KEYS.items() if re.search(rf"""(?m)^["']?({keys})["']? *:""", text)), None)


def _role_of_sheet(sheet: Sheet, headings: Headings) -> str | None:
    titles = [title for row in sheet.rows if row and (title := _EXPORT_TITLE.match(str(row[0])))]
    if any(title[1] for title in titles) or holds_forces(sheet):
        return "forces"
    # An analysis program's other tables can look like a schedule.
    is_schedule = not titles and find_header(sheet, partial(is_header, headings=headings)) is not None
    return "design" if is_schedule else None
