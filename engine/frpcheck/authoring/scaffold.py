"""Writes a small working pack to start from."""

import re
from pathlib import Path

from frpcheck.authoring.templates import render
from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.rulebook.load import load_rulebook
from frpcheck.rulebook.loading.schema import schema_text

_LONGEST_ID = 40


def write_new_pack(folder: Path, kind: str) -> list[Path]:
    """The pack takes its id from the folder, which must be new or empty. Returns the files written."""
    place = Place(str(folder))
    try:
        pack_id = re.sub(r"[^a-z0-9]+", "_", folder.resolve().name.lower())[:_LONGEST_ID].strip("_")
        if folder.is_file() or (folder.is_dir() and any(folder.iterdir())):
            raise InputError(Problem(place, "this exists, and is left as it is. Name a new folder."))
        book = load_rulebook()
        taken = {*book.packs, *book.vocabulary.quantities["product"].choices}
        if not pack_id or pack_id.replace("_", "") in taken:
            raise InputError(
                Problem(place, "the folder's name becomes the pack's id, and this cannot. Choose another.")
            )
        contents = {
            "pack.yaml": render("new/pack.yaml", id=pack_id, kind=kind).encode(),
            "rules.yaml": render(f"new/{kind}.yaml", id=pack_id).encode(),
            **{f"schemas/{name}.schema.json": schema_text(name) for name in ("pack", "rules")},
        }
        (folder / "schemas").mkdir(parents=True)
        for name, content in contents.items():
            with (folder / name).open("xb") as file:
                file.write(content)
    except OSError as error:
        raise InputError(
            Problem(place, f"the pack cannot be written ({error.strerror}). Choose another folder.")
        ) from None
    return [folder / name for name in contents]
