"""Keeps the shipped rules, read and compiled, in the user's cache folder, since that work is most of a short run.

What is kept is used only while every rule file and every module that compiles them is byte for byte the same.
Outside packs are never kept. A cache that is absent, damaged or unwritable costs only time.
"""

import contextlib
import hashlib
import os
import pickle
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar, cast

from platformdirs import user_cache_path

from frpcheck.basics.data import data_folder

_COMPILING_STAGES = ("basics", "language", "solvers", "rulebook")
_Kept = TypeVar("_Kept")


def remembered(name: str, build: Callable[[], _Kept]) -> _Kept:
    try:
        fingerprint = _fingerprint()
        # One file for each installation, so that the cache does not grow as rules are edited.
        installation = hashlib.sha256(os.fsencode(data_folder("rules"))).hexdigest()[:16]
        path = user_cache_path("frpcheck") / f"{name}-{installation}"
    except (OSError, RuntimeError):
        return build()
    with contextlib.suppress(OSError):
        content = path.read_bytes()
        seal, body = content[: len(fingerprint)], content[len(fingerprint) :]
        if seal == _sealed(fingerprint, body) and _is_own(path):
            return cast(_Kept, pickle.loads(body))
    built = build()
    with contextlib.suppress(OSError):
        body = pickle.dumps(built)
        _replace(path, _sealed(fingerprint, body) + body)
    return built


def _fingerprint() -> bytes:
    package = Path(__file__).parents[2]
    files = [path for stage in _COMPILING_STAGES for path in (package / stage).rglob("*.py")]
    files += [path for path in data_folder("rules").rglob("*") if path.is_file()]
    digest = hashlib.sha256(sys.version.encode())
    for path in sorted(files):
        digest.update(os.fsencode(path) + hashlib.sha256(path.read_bytes()).digest())
    return digest.digest()


def _sealed(fingerprint: bytes, body: bytes) -> bytes:
    return hashlib.sha256(fingerprint + body).digest()


def _is_own(path: Path) -> bool:
    """A pickle can run code, so one that another user wrote is never loaded."""
    return not hasattr(os, "getuid") or path.stat().st_uid == os.getuid()


def _replace(path: Path, content: bytes) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    with tempfile.NamedTemporaryFile(dir=path.parent, delete=False) as file:
        file.write(content)
    try:
        Path(file.name).replace(path)
    finally:
        Path(file.name).unlink(missing_ok=True)
