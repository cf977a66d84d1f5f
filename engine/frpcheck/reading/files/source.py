"""Files as bytes and as text, and the limits on their size."""

import codecs
import hashlib
import os
import re
from dataclasses import dataclass
from pathlib import Path

from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.reading.model import SourceFile
from frpcheck.reading.text import one_line

MEGABYTE = 1024 * 1024
MAX_FILE_BYTES = 200 * MEGABYTE
MAX_DOCUMENT_BYTES = 50 * MEGABYTE
MAX_UNPACKED_BYTES = 1024 * MEGABYTE
MAX_ROWS = 2_000_000
MAX_CELLS = 40_000_000

_STRAY = re.compile("[\udc80-\udcff]")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@dataclass(frozen=True, slots=True)
class Upload:
    """A file held in memory."""

    name: str
    data: bytes

    @property
    def is_workbook(self) -> bool:
        return self.data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


FileSource = str | os.PathLike[str] | Upload


def refusal(file: str, message: str, line: int | None = None) -> InputError:
    return InputError(Problem(Place(file, line), message))


def load(source: FileSource) -> Upload:
    file = Upload(one_line(source.name), source.data) if isinstance(source, Upload) else _read(Path(source))
    if len(file.data) > MAX_FILE_BYTES:
        raise refusal(file.name, f"the file is over {MAX_FILE_BYTES // MEGABYTE} MB. Split it, or export less.")
    return file


def _read(path: Path) -> Upload:
    name = str(path)
    try:
        if path.is_dir():
            raise refusal(name, "this is a folder. Name a file in it.")
        with path.open("rb") as stream:
            return Upload(name, stream.read(MAX_FILE_BYTES + 1))
    except FileNotFoundError:
        raise refusal(name, "there is no such file. Check its name and folder.") from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise refusal(name, f"the file cannot be read ({reason}). Close it in any program that has it open.") from None


def fingerprint(file: Upload, role: str) -> SourceFile:
    name = file.name.replace("\\", "/").rpartition("/")[2]
    return SourceFile(role, one_line(name), hashlib.sha256(file.data).hexdigest())


def decode(file: Upload, notices: list[str]) -> str:
    """The text, with plain line ends. A code page that had to be guessed is added to `notices`."""
    encoding = _marked_encoding(file.data)
    try:
        text = file.data.decode(encoding or "utf-8")
    except UnicodeError:
        if encoding and encoding != "utf-8-sig":
            raise refusal(file.name, "the text is cut short or damaged. Save it again as UTF-8.") from None
        text, encoding = _guess(file.data.removeprefix(codecs.BOM_UTF8))
        name = fingerprint(file, "").name
        notices.append(
            f"{name} is not valid Unicode and was read as {encoding}. If names look wrong, save it as UTF-8."
        )
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    if text.startswith("%PDF"):
        raise refusal(file.name, "this is not text or a spreadsheet. For a PDF of calculations, run frpcheck takeoff.")
    # Fixed-width exports pad a few cells with NUL, where a binary file has it among other control bytes.
    if re.search("[\x01-\x08]", text[:4000]):
        raise refusal(file.name, "this is not text or a spreadsheet. Give YAML, JSON, CSV, TSV, XLSX, XLS or ODS.")
    text = text.replace("\x00", "").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    # Text copied from a manual or a chat keeps its code fence.
    return re.sub(r"(?m)^```\w* *$", "", text) if text.lstrip().startswith("```") else text


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) // 4 and min(even, odd) <= len(start) // 40:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _guess(data: bytes) -> tuple[str, str]:
    """The text and its encoding. An edit in a second program leaves a few stray bytes in UTF-8."""
    text = data.decode("utf-8", errors="surrogateescape")
    outside_ascii, strays = len(text) - len(text.encode("ascii", errors="ignore")), len(_STRAY.findall(text))
    if strays <= outside_ascii - strays:
        return _STRAY.sub(lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", "replace"), text), "UTF-8"
    page = _code_page(data)
    return data.decode(page, errors="replace"), page


def _code_page(data: bytes) -> str:
    """Western European, unless whole words are outside ASCII: detectors misjudge a few signs such as Ø and ²."""
    lines = [line for line in data[:MEGABYTE].splitlines() if not line.isascii()]
    sample = b"\n".join(lines[:200])
    if b"1111" not in sample.translate(b"0" * 128 + b"1" * 128):
        return "cp1252"
    from charset_normalizer import from_bytes

    pages = ["cp1252", "cp1251", "cp1253", "cp1255", "cp1256", "cp874", "cp932", "gb18030", "cp949", "cp950"]
    best = from_bytes(sample, cp_isolation=pages).best()
    return best.encoding if best else "cp1252"
