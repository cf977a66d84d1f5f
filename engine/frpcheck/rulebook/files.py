"""Finds a pack's files, reads them and holds them to their schemas."""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from frpcheck.basics.data import data_folder
from frpcheck.basics.errors import InputError, Place, Problem, did_you_mean
from frpcheck.basics.yamltree import line_of, read_yaml
from frpcheck.rulebook.stamps import has_passed, record_pass

MAX_FILE_BYTES = 2_000_000
MAX_FILES = 500
PACK_FILE = "pack.yaml"

_TYPE_WORDS = {"object": "a mapping of keys to values", "array": "a list", "string": "text", "boolean": "true or false"}


@dataclass(frozen=True, slots=True)
class RuleFile:
    name: str
    tree: Any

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


def pack_folders(folder: Path) -> list[Path]:
    """The folder if it is a pack, or else the packs directly inside it."""
    if (folder / PACK_FILE).is_file():
        return [folder]
    found = sorted(path.parent for path in folder.glob(f"*/{PACK_FILE}"))
    if not found:
        what = f"there is no {PACK_FILE} here" if folder.is_dir() else "there is no such folder"
        raise InputError(Problem(Place(str(folder)), f"{what}. Name a rule pack's folder, or a folder of packs."))
    return found


def read_folder(folder: Path, shipped: bool, problems: list[Problem]) -> PackFiles:
    paths = [path for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml")]
    paths = [path for path in paths if not any(part.startswith(".") for part in path.relative_to(folder).parts)]
    if len(paths) > MAX_FILES:
        raise InputError(Problem(Place(str(folder)), f"a pack holds at most {MAX_FILES} files. Is this the folder?"))
    digest, head, files = hashlib.sha256(), None, []
    for path in sorted(paths, key=lambda path: path.relative_to(folder).as_posix()):
        try:
            content = _bytes_of(path, folder)
            digest.update(f"{path.relative_to(folder).as_posix()}\0{len(content)}\0".encode() + content)
            is_head = path == folder / PACK_FILE
            file = _validated(str(path), content, "pack" if is_head else "rules", shipped)
        except InputError as error:
            problems += error.problems
            continue
        if is_head:
            head = file
        else:
            files.append(file)
    return PackFiles(folder, head, tuple(files), digest.hexdigest(), shipped)


def _bytes_of(path: Path, folder: Path) -> bytes:
    place = Place(str(path))
    try:
        if not path.is_file() or not path.resolve().is_relative_to(folder.resolve()):
            raise InputError(Problem(place, "this is not an ordinary file inside the pack. Copy the file in."))
        if path.stat().st_size > MAX_FILE_BYTES:
            raise InputError(Problem(place, f"the file is over {MAX_FILE_BYTES:,} bytes. Split it by topic."))
        return path.read_bytes()
    except OSError as error:
        raise InputError(Problem(place, f"the file cannot be read ({error.strerror}). Check its access.")) from None


def _validated(name: str, content: bytes, schema: str, shipped: bool) -> RuleFile:
    try:
        text = content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        place = Place(name, content.count(b"\n", 0, error.start) + 1)
        raise InputError(Problem(place, "the file is not UTF-8. Save it again as UTF-8.")) from None
    problems: list[Problem] = []
    file = RuleFile(name, read_yaml(text, name, problems, max_aliased=MAX_FILE_BYTES // 100))
    if file.tree is None:
        raise InputError(Problem(Place(name, 1), "the file is empty. Fill it in or delete it."))
    stamp = hashlib.sha256(_schema_text(schema) + content).hexdigest()
    already_valid = shipped and has_passed(stamp)
    if not already_valid:
        problems += _schema_problems(file, schema)
    if problems:
        raise InputError(problems)
    if shipped and not already_valid:
        record_pass(stamp)
    return file


@cache
def _schema_text(name: str) -> bytes:
    return (data_folder("rules") / "schemas" / f"{name}.schema.json").read_bytes()


def _schema_problems(file: RuleFile, schema: str) -> Iterator[Problem]:
    import jsonschema

    for error in jsonschema.Draft202012Validator(json.loads(_schema_text(schema))).iter_errors(file.tree):
        yield from _explained(file, error)


def _explained(file: RuleFile, error: Any) -> Iterator[Problem]:
    path = tuple(error.absolute_path)
    key = next((step for step in reversed(path) if isinstance(step, str)), None)
    wanted = error.validator_value
    match error.validator:
        case "additionalProperties":
            known = error.schema["properties"]
            for name in error.instance.keys() - known.keys():
                hint = did_you_mean(name, known) or f" The keys here are {', '.join(known)}."
                if error.instance[name] is None and " " in name:
                    hint = " Inside { }, put quotes round text that has a comma."
                yield Problem(file.place(*path, name), f"unknown key.{hint}", field=name)
            return
        case "required":
            for name in wanted:
                if name not in error.instance:
                    yield Problem(file.place(*path), "this is required. Add it.", field=name)
            return
        case "enum":
            message = f"use one of {', '.join(wanted)}.{did_you_mean(str(error.instance), wanted)}"
        case "type":
            kinds = [wanted] if isinstance(wanted, str) else wanted
            message = f"this must be {' or '.join(_TYPE_WORDS[kind] for kind in kinds if kind in _TYPE_WORDS)}."
            if error.instance is None:
                message += " It is blank: in YAML a # starts a comment, so put quotes round a callout."
        case "pattern":
            message = f"{error.instance!r} is not allowed here. {error.schema['description']}"
        case _:
            message = f"{error.message[-120:]}. Correct it."
    yield Problem(file.place(*path), message, field=key)
