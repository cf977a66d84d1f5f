"""Loads the shipped packs and any outside ones into a rulebook."""

import os
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path

from frpcheck import solvers as solvers  # registers the functions that rules call
from frpcheck.basics.data import data_folder
from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.rulebook.book import Draft as Draft
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.loading.files import PackFiles, pack_folders, read_folder
from frpcheck.rulebook.loading.limits import MAX_PACKS, Allowance
from frpcheck.rulebook.loading.memory import remembered
from frpcheck.rulebook.loading.retired import RETIRED_FOLDER

SHARED_FOLDERS = ("vocabulary", "conflicts", RETIRED_FOLDER)
Folders = Iterable[str | os.PathLike[str]]


def load_rulebook(outside: Folders = ()) -> Rulebook:
    """Raises InputError with every fault found: a broken pack never yields a rulebook."""
    return _finished(load_draft(outside))


def load_draft(outside: Folders = ()) -> Draft:
    folders = {found.resolve(): found for folder in outside for found in pack_folders(Path(folder))}
    for shipped in pack_folders(data_folder("rules")) if folders else ():
        folders.pop(shipped.resolve(), None)
    if not folders:
        return _shipped_draft()
    if len(folders) > MAX_PACKS:
        raise InputError(Problem(Place("--rules"), f"at most {MAX_PACKS} outside packs can be loaded. Name fewer."))
    sources, faults = _shipped_sources()
    problems, allowance = list(faults), Allowance()
    return _draft([*sources, *(read_folder(path, False, problems, allowance) for path in folders.values())], problems)


def build_rulebook(sources: Sequence[PackFiles], problems: list[Problem]) -> Rulebook:
    """Compiles files that have been read. `problems` holds those found in reading them."""
    return _finished(_draft(sources, problems))


def _finished(draft: Draft) -> Rulebook:
    if draft.problems or draft.book is None:
        raise InputError(draft.problems)
    return draft.book


@cache
def _shipped_sources() -> tuple[Sequence[PackFiles], Sequence[Problem]]:
    return remembered("sources", _read_shipped)


def _read_shipped() -> tuple[Sequence[PackFiles], Sequence[Problem]]:
    root, problems = data_folder("rules"), list[Problem]()
    folders = [*(root / name for name in SHARED_FOLDERS), *pack_folders(root)]
    sources = [read_folder(folder, True, problems) for folder in folders]
    # Each file then holds its compiled rules, so that a run with outside packs compiles only those.
    _draft(sources, list(problems))
    return sources, problems


@cache
def _shipped_draft() -> Draft:
    return remembered("rulebook", _compile_shipped)


def _compile_shipped() -> Draft:
    sources, problems = _shipped_sources()
    draft = _draft(sources, list(problems))
    if draft.book and not draft.problems:
        draft.book.in_order(())  # so that the cache holds the order
    return draft


def _draft(sources: Sequence[PackFiles], problems: list[Problem]) -> Draft:
    # Imported here because a run with the cached rules compiles nothing.
    from frpcheck.rulebook.assembly import assembled

    return assembled(sources, problems)
