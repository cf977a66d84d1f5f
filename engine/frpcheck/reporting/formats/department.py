"""A department's own folder: its letterhead, logo, fonts and templates."""

import base64
from pathlib import Path
from typing import NamedTuple

from frpcheck.basics.data import data_folder
from frpcheck.basics.errors import InputError, Place, Problem, did_you_mean
from frpcheck.reporting.options import ReportOptions

LETTERHEAD = "letterhead.txt"
LOGO_TYPES = {"logo.svg": "image/svg+xml", "logo.png": "image/png", "logo.jpg": "image/jpeg"}
FONTS = "fonts"
LARGEST_FILE = 2_000_000


class Logo(NamedTuple):
    name: str
    content: bytes

    @property
    def data_url(self) -> str:
        return f"data:{LOGO_TYPES[self.name]};base64,{base64.b64encode(self.content).decode()}"


class Letterhead(NamedTuple):
    lines: list[str]
    """The department's name, then its address."""
    logo: Logo | None


def own_files(folder: Path) -> list[Path]:
    """The files in it that a report may read."""
    known = (folder / name for name in _known_names())
    return [path for path in (*known, *folder.glob("*.j2"), *folder.glob(f"{FONTS}/*")) if path.is_file()]


def folder_problems(folder: Path) -> list[Problem]:
    if not folder.is_dir():
        return [Problem(Place(str(folder)), "there is no such folder. Name the folder that holds your templates.")]
    if (folder / FONTS).is_dir() or any((folder / name).is_file() for name in _known_names()):
        return []
    hints = (did_you_mean(path.name, _known_names()) for path in sorted(folder.iterdir()))
    remedy = next(filter(None, hints), f" Add {LETTERHEAD}, logo.png or a copy of a shipped template.")
    return [Problem(Place(str(folder)), f"nothing here would change the report.{remedy}")]


def letterhead_of(options: ReportOptions) -> Letterhead:
    folder, typed = options.templates, list(options.review.letterhead)
    if folder is None:
        return Letterhead(typed, None)
    logos = (Logo(name, read_bytes(folder / name)) for name in LOGO_TYPES if (folder / name).is_file())
    text = read_text(folder / LETTERHEAD) if (folder / LETTERHEAD).is_file() else ""
    return Letterhead(typed or [line.strip() for line in text.splitlines() if line.strip()], next(logos, None))


def read_bytes(path: Path) -> bytes:
    try:
        if path.stat().st_size <= LARGEST_FILE:
            return path.read_bytes()
        message = f"the file is over {LARGEST_FILE:,} bytes. Use a smaller one."
    except OSError as error:
        message = f"the file cannot be read ({error.strerror}). Check its access."
    raise InputError(Problem(Place(str(path)), message))


def read_text(path: Path) -> str:
    """In any of the ways that Notepad saves it."""
    content = read_bytes(path)
    try:
        return content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252", "replace")


def _known_names() -> list[str]:
    return [LETTERHEAD, *LOGO_TYPES, *sorted(path.name for path in data_folder("reports").iterdir())]
