"""Writes files whole or not at all, and never over an input."""

import os
import secrets
import shutil
import stat
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from frpcheck.basics.errors import InputError, Place, Problem

_IN_USE = "If it is open in Excel or another program, close it there. Otherwise choose another name or folder."


def output_problems(outputs: Iterable[Path], inputs: Iterable[Path] = ()) -> list[Problem]:
    """Why any of the outputs could not be written, found without changing them."""
    inputs = list(inputs)
    return [Problem(Place(str(path)), fault) for path in outputs if (fault := _fault(path, inputs))]


def write_atomically(path: Path, content: bytes | Iterable[bytes]) -> None:
    """Raises InputError, and leaves any earlier file as it was, if the file cannot be written."""
    write_all({path: content})


def write_all(contents: Mapping[Path, bytes | Iterable[bytes]]) -> None:
    """No file is replaced until every one of them has been written out beside its place."""
    if problems := output_problems(contents):
        raise InputError(problems)
    drafts = {path: _draft_beside(path) for path in contents}
    try:
        for path, content in contents.items():
            with _explained(path), drafts[path].open("xb") as file:
                file.writelines([content] if isinstance(content, bytes) else content)
                file.flush()
                os.fsync(file.fileno())
        for path, draft in drafts.items():
            with suppress(OSError):
                shutil.copymode(path, draft)
            with _explained(path):
                draft.replace(path.resolve())
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()


def _draft_beside(path: Path) -> Path:
    return path.resolve().parent / f".frpcheck-{secrets.token_hex(6)}.tmp"


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(Problem(Place(str(path)), _unwritable(error))) from None


def _unwritable(error: OSError) -> str:
    remedy = _IN_USE if isinstance(error, PermissionError) else "Choose another name or folder."
    return f"the file cannot be written ({error.strerror or error}). {remedy}"


def _fault(path: Path, inputs: list[Path]) -> str | None:
    try:
        if path.exists() and (fault := _fault_in_replacing(path, inputs)):
            return fault
        if not path.resolve().parent.is_dir():
            return f"there is no folder {path.parent}. Create it, or choose another."
        trial = _draft_beside(path)
        trial.touch(exist_ok=False)
        trial.unlink()
    except OSError as error:
        return _unwritable(error)
    except (RuntimeError, ValueError):  # a loop of links, or a null character
        return "this is not a usable name. Choose another."
    return None


def _fault_in_replacing(path: Path, inputs: list[Path]) -> str | None:
    if not path.is_file():
        return f"this is {'a folder' if path.is_dir() else 'not an ordinary file'}. Name a file to write."
    if any(source.exists() and path.samefile(source) for source in inputs):
        return "this is one of the input files, and writing would destroy it. Choose another name."
    if not path.stat().st_mode & (stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH):
        return "the file is read-only. Choose another name, or allow writing to it."
    # Only Windows stops a write to an open file. Elsewhere Excel and LibreOffice leave a lock file beside it.
    for lock in (f"~${path.name}", f".~lock.{path.name}#"):
        if os.path.lexists(path.with_name(lock)):
            return f"the file is open in Excel or LibreOffice. Close it there; if it is not open, delete {lock}."
    path.open("r+b").close()
    return None
