"""A row for each member and check, as CSV."""

import codecs
from collections.abc import Iterator
from functools import cache

from frpcheck.basics.dimensions import DIMENSIONS
from frpcheck.basics.text import printable
from frpcheck.reporting.options import ReportOptions
from frpcheck.reporting.wording import each_member
from frpcheck.results.model import Cite, Result

HEADER = "member,type,verdict,check,title,status,demand,capacity,unit,ratio,case,document,clause,missing,reason\r\n"
_FORMULA_STARTS = tuple("=+-@＝＋－＠")


def cell(text: str) -> str:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    text = printable(text)
    if text.lstrip().startswith(_FORMULA_STARTS):
        text = f"'{text}"
    return '"' + text.replace('"', '""') + '"' if any(mark in text for mark in ',";') else text


def csv_pieces(result: Result, options: ReportOptions) -> Iterator[bytes]:
    """Nearly every text recurs from row to row, so each is made into a cell once."""
    text = cache(cell)
    units = {name: dimension.shown[result.units] for name, dimension in DIMENSIONS.items()}

    @cache
    def ending(case: str, cite: Cite, missing: tuple[str, ...], reason: str) -> str:
        return ",".join(map(cell, (case, *cite, " ".join(missing), reason))) + "\r\n"

    yield codecs.BOM_UTF8 + HEADER.encode()  # without the mark, Excel reads a legacy code page
    for member in each_member(result, options):
        start, lines = f"{cell(member.id)},{member.type or ''},{member.verdict}", []
        for name, check in member.checks.items():
            status, demand, capacity, ratio, case, cite, missing, _, title, dimension, reason, _ = check
            unit = units[dimension]
            if demand is None and capacity is None:
                figures = ",,,"
            elif demand is None or capacity is None or ratio is None:
                known = ("" if figure is None else f"{figure / unit.size:.6g}" for figure in (demand, capacity))
                figures = f"{','.join(known)},{unit.label},"
            elif 0.9999 < ratio < 1.0001:
                figures = f"{demand / unit.size:.11g},{capacity / unit.size:.11g},{unit.label},{ratio:.11g}"
            else:
                figures = f"{demand / unit.size:.6g},{capacity / unit.size:.6g},{unit.label},{ratio:.6g}"
            lines.append(f"{start},{name},{text(title)},{status},{figures},{ending(case, cite, missing, reason)}")
        yield "".join(lines).encode()
