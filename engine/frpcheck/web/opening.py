"""Dropped files, told apart by what they hold and turned into what the page edits."""

from collections.abc import Mapping, Sequence
from typing import Any

from frpcheck.basics.data import data_folder
from frpcheck.basics.dimensions import SYSTEMS
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.permits.reviewing.standing import without_flags
from frpcheck.reading.designs.decisions import as_entry, read_decisions
from frpcheck.reading.editable import design_as_mapping
from frpcheck.reading.files.source import Upload, refusal
from frpcheck.reading.model import Ruling, Waiver
from frpcheck.web.bodies import Json, malformed, part, uploads
from frpcheck.web.roles import by_role, roles_of

_NEEDS_A_DESIGN = "this goes with a design. Open the design or schedule first, or choose both files together."


def shipped_examples(vocabulary: Vocabulary) -> dict[str, Upload]:
    """The shipped designs, by name. A request chooses among them and never names a file."""
    files = (Upload(path.name, path.read_bytes()) for path in sorted(data_folder("examples").glob("*.yaml")))
    return {file.name: file for file in files if roles_of(file, vocabulary) == ["design"]}


def example_list(examples: Mapping[str, Upload], vocabulary: Vocabulary) -> list[Json]:
    designs = {name: design_as_mapping(file, vocabulary) for name, file in examples.items()}
    return [
        {"name": name, "title": design["project"].get("name", name), "members": len(design["members"])}
        for name, design in designs.items()
    ]


def open_files(body: Mapping[str, Any], examples: Mapping[str, Upload], vocabulary: Vocabulary) -> Json:
    """Forces that come without a design are joined to the `earlier` files, or else to the page's `design`."""
    files = [examples.get(part(body, "example", str)) or malformed("example")] if "example" in body else uploads(body)
    found = by_role(files or malformed("files"), vocabulary)
    is_new, earlier = "design" in found, part(body, "earlier", dict, {})
    opened: Json = {"is_new": is_new, "kept": [at for at, file in enumerate(files) if file != found.get("decisions")]}
    if not is_new and not (earlier or "design" in body):
        raise refusal(files[0].name, _NEEDS_A_DESIGN)
    notices: list[str] = []
    if "decisions" in found:
        decisions = read_decisions(found.pop("decisions"), notices)
        opened["decisions"] = {"rulings": _entries(decisions.rulings), "waivers": _entries(decisions.waivers)}
    if not found:
        return {**opened, "notices": notices} if notices else opened
    if not is_new:
        if "forces" not in found:
            raise refusal(found["mapping"].name, "a mapping file explains another file. Choose the two together.")
        found = by_role(uploads(earlier), vocabulary) | found
    units = (body if is_new else earlier).get("units")
    design = design_as_mapping(
        found.get("design") or part(body, "design", dict),
        vocabulary,
        forces=found.get("forces"),
        mapping=found.get("mapping"),
        units=units if units in SYSTEMS else None,
        notices=notices,
    )
    names = dict.fromkeys(found[role].name for role in ("design", "forces", "mapping") if role in found)
    return {**opened, "design": design, "notices": list(map(without_flags, notices)), "names": list(names)}


def _entries(decisions: Sequence[Ruling | Waiver]) -> list[Json]:
    return list(map(as_entry, decisions))
