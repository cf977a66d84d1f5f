"""Finds a pack's files and reads them."""

import hashlib
import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.basics.yamltree import line_of
from frpcheck.rulebook.loading.filetext import tree_of
from frpcheck.rulebook.loading.limits import MAX_FOLDER_ENTRIES, MAX_PROBLEMS, Allowance
from frpcheck.rulebook.loading.schema import sound_part
from frpcheck.rulebook.model import Rule

PACK_FILE = "pack.yaml"
_SUFFIXES = (".yaml", ".yml")
_DESIGN_KEYS = {"members", "rulings", "waivers"}


@dataclass(frozen=True, slots=True)
class RuleFile:
    name: str
    tree: Any
    dropped: Sequence[tuple[Any, Any]] = ()
    """The name and content of each entry that failed the schema, and so is not in the tree."""
    compiled: dict[int, list[Rule]] = field(default_factory=dict)
    """A shipped file's rules by entry, kept because they are the same whatever else is loaded."""
    written_out: dict[Any, "RuleFile | None"] = field(default_factory=dict)
    """With its templates written out, by the kinds of load declared. None if it has no template."""

    def place(self, *path: str | int) -> Place:
        return Place(self.name, line_of(self.tree, path))


@dataclass(frozen=True, slots=True)
class PackFiles:
    folder: Path
    head: RuleFile | None
    """pack.yaml. The shared vocabulary and the conflict notes have none."""
    files: tuple[RuleFile, ...]
    sha256: str
    shipped: bool
    is_whole: bool = True
    """Whether every file could be read, if not without fault."""


def entries_under(section: str, files: Iterable[RuleFile]) -> Iterator[tuple[Any, Place]]:
    for file in files:
        for index, entry in enumerate(file.tree.get(section, ())):
            yield entry, file.place(section, index)


def pack_folders(folder: Path) -> list[Path]:
    """The folder if it is a pack, or else the packs directly inside it."""
    try:
        if (folder / PACK_FILE).is_file():
            return [folder]
        if found := sorted(path.parent for path in folder.glob(f"*/{PACK_FILE}")):
            return found
        what = f"there is no {PACK_FILE} here" if folder.is_dir() else "there is no such folder"
        what = "this is a file" if folder.is_file() else what
    except (OSError, ValueError):
        what = "this folder cannot be read"
    raise InputError(Problem(Place(str(folder)), f"{what}. Name a rule pack's folder, or a folder of packs."))


def read_folder(folder: Path, shipped: bool, problems: list[Problem], allowance: Allowance | None = None) -> PackFiles:
    allowance = None if shipped else allowance or Allowance()
    digest, head, files, is_whole = hashlib.sha256(), None, list[RuleFile](), True
    for path in _rule_paths(folder, problems):
        if len(problems) > MAX_PROBLEMS or (allowance and allowance.spent):
            is_whole = False
            break
        is_head = path == folder / PACK_FILE
        try:
            content = _bytes_of(path, folder, allowance)
            file = _read(str(path), content, "pack" if is_head else "rules", allowance, problems)
        except InputError as error:
            problems += error.problems
            is_whole = False
            continue
        if file:
            digest.update(f"{path.relative_to(folder).as_posix()}\0{len(content)}\0".encode(errors="replace") + content)
            head, files = (file, files) if is_head else (head, [*files, file])
    return PackFiles(folder, head, tuple(files), digest.hexdigest(), shipped, is_whole)


def _rule_paths(folder: Path, problems: list[Problem]) -> list[Path]:
    """A file that was meant to be read is never passed over in silence."""

    def unreadable(error: OSError) -> None:
        if not isinstance(error, FileNotFoundError):
            problems.append(Problem(Place(str(error.filename)), "this folder cannot be read. Check its access."))

    paths, seen = [], 0
    for parent, folders, names in os.walk(folder, onerror=unreadable):
        folders[:] = [name for name in folders if not name.startswith(".")]
        seen += len(folders) + len(names)
        if seen > MAX_FOLDER_ENTRIES or len(Path(parent).parts) > len(folder.parts) + 10:
            message = f"a pack holds at most {MAX_FOLDER_ENTRIES:,} files, 10 folders deep. Is this the right folder?"
            raise InputError(Problem(Place(str(folder)), message))
        for path in (Path(parent, name) for name in folders if Path(parent, name).is_symlink()):
            problems.append(Problem(Place(str(path)), "this folder is a link. Copy its files into the pack."))
        for path in (Path(parent, name) for name in names if not name.startswith((".", "~$"))):
            if path.suffix.lower() in _SUFFIXES:
                paths.append(path)
            elif path.suffix.lower() == ".txt" and Path(path.stem).suffix.lower() in _SUFFIXES:
                problems.append(Problem(Place(str(path)), f"this was saved as text. Rename it {path.stem}."))
    return sorted(paths, key=lambda path: path.relative_to(folder).as_posix())


def _bytes_of(path: Path, folder: Path, allowance: Allowance | None) -> bytes:
    place = Place(str(path))
    try:
        if allowance:
            if not path.is_file() or not path.resolve().is_relative_to(folder.resolve()):
                raise InputError(Problem(place, "this is not an ordinary file inside the pack. Copy the file in."))
            allowance.take_file(str(path), path.stat().st_size)
        return path.read_bytes()
    except OSError as error:
        raise InputError(Problem(place, f"the file cannot be read ({error.strerror}). Check its access.")) from None


def _read(
    name: str, content: bytes, schema: str, allowance: Allowance | None, problems: list[Problem]
) -> RuleFile | None:
    """None for a design or a decisions file that is kept beside the rules."""
    faults: list[Problem] = []
    tree = tree_of(name, content, faults)
    if tree is None:
        raise InputError(Problem(Place(name, 1), "the file is empty. Fill it in or delete it."))
    if schema == "rules" and isinstance(tree, dict) and tree.keys() & _DESIGN_KEYS and "rules" not in tree:
        return None
    if allowance:
        allowance.take_tree(name, tree)
    tree, dropped = sound_part(name, tree, schema, faults)
    if tree is None:
        raise InputError(faults)
    problems += faults
    return RuleFile(name, tree, dropped)
