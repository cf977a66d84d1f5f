"""SAP2000's text files (.s2k, .$2k): tables whose every row is a line of `Key=value` pairs."""

import re

from frpcheck.reading.files.grids import Sheet, SheetCell, too_large
from frpcheck.reading.files.source import MAX_CELLS, MAX_ROWS, refusal

_START = re.compile(r'^TABLE: +"[^"\n]*"[ \t]*\n\s*(?:"[^"\n]*"|\w+)=', re.M)
_PAIR = re.compile(r'(?<!\S)(?:"([^"]*)"|([^\s="]+))=(?:"([^"]*)"|(\S*))')


def is_keyed_text(text: str) -> bool:
    return bool(_START.search(text, 0, 20_000))


def read_keyed_text(text: str, file: str) -> list[Sheet]:
    """A sheet for each table: its title, its keys as headings, and its rows."""
    if text.count("\n") > MAX_ROWS or text.count("=") > MAX_CELLS:
        raise too_large(file)
    if "END TABLE DATA" not in text:
        raise refusal(file, "the file stops before END TABLE DATA, so rows may be missing. Export it again.")
    tables: list[tuple[str, list[dict[str, str]], list[int]]] = []
    continues = False
    for number, line in enumerate(text.split("\n"), 1):
        if line.startswith("TABLE:"):
            tables.append((line.strip(), [], [number, number]))
        elif tables and (pairs := {a or b: c or d for a, b, c, d in _PAIR.findall(line)}):
            _, records, lines = tables[-1]
            if continues and records:
                records[-1] |= pairs
            else:
                records.append(pairs)
                lines.append(number)
        continues = line.rstrip().endswith(" _")
    return [_sheet(file, *table) for table in tables]


def _sheet(file: str, title: str, records: list[dict[str, str]], lines: list[int]) -> Sheet:
    keys = list(dict.fromkeys(key for record in records for key in record))
    if len(keys) * len(records) > MAX_CELLS:
        raise too_large(file)
    rows: list[list[SheetCell]] = [[title], [*keys]]
    return Sheet(file, "", rows + [[record.get(key, "") for key in keys] for record in records], lines=lines)
