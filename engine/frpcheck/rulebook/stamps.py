"""Remembers which shipped rule files have passed their schema, which is the slowest part of starting up.

A stamp is an empty file in the user's cache, named by the hash of the schema and the rule file. Losing one costs time.
"""

import contextlib

from platformdirs import user_cache_path


def has_passed(stamp: str) -> bool:
    try:
        return (user_cache_path("frpcheck") / stamp).exists()
    except OSError:
        return False


def record_pass(stamp: str) -> None:
    with contextlib.suppress(OSError):
        (user_cache_path("frpcheck", ensure_exists=True) / stamp).touch()
