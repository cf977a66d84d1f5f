"""Printing that `explain`, `suggest` and `diff` share."""

import dataclasses
import json
import os
import shutil
import sys
from collections.abc import Iterable
from typing import Any

from frpcheck.basics.text import printable

_FORMAT = 1
_USUAL_WIDTH, _WIDEST = 120, 160


def line_width() -> int:
    return min(shutil.get_terminal_size().columns - 1, _WIDEST) if sys.stdout.isatty() else _USUAL_WIDTH


def show_lines(lines: Iterable[str]) -> None:
    _show("".join(f"{printable(line)}\n" for line in lines))


def show_json(**fields: Any) -> None:
    _show(json.dumps({"format": _FORMAT, **fields}, indent=2, default=as_fields, allow_nan=False) + "\n")


def as_fields(record: Any) -> dict[str, Any]:
    return {field.name: getattr(record, field.name) for field in dataclasses.fields(record)}


def _show(text: str) -> None:
    try:
        sys.stdout.write(text)
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader has stopped, as `head` does.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
