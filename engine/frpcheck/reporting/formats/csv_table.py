"""A row for each member and check, as CSV."""

import codecs
from collections.abc import Iterator
from functools import cache
from operator import add
from typing import Any

from frpcheck.basics.dimensions import DIMENSIONS, System
from frpcheck.basics.text import printable
from frpcheck.reporting.options import ReportOptions
from frpcheck.reporting.wording import Wording
from frpcheck.results.model import CheckColumn, Cite, Member, Result

HEADER = "member,type,verdict,check,title,status,demand,capacity,unit,ratio,case,document,clause,missing,reason"
LATER_COLUMNS = "at,at_unit,per,rests_on_waiver"
"""They follow any suggestion, so that a column keeps the place that it had."""
_UNCHECKED = "An entry cannot be read. The member was not checked."
_FIGURES, _CLOSE_FIGURES = "%s,%s,%.6g,%.6g,%s,%.6g,", "%s,%s,%.11g,%.11g,%s,%.11g,"
_SAMPLE = 200
_FORMULA_STARTS = tuple("=+-@＝＋－＠")


def cell(text: str) -> str:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    text = printable(text)
    if text.lstrip().startswith(_FORMULA_STARTS):
        text = f"'{text}"
    return '"' + text.replace('"', '""') + '"' if "," in text or '"' in text or ";" in text else text


def csv_pieces(result: Result, options: ReportOptions) -> Iterator[bytes]:
    """Made a check at a time, which is several times quicker than a member at a time."""
    rows, done, words = [""] * len(result.members), 0, Wording(result)
    for columns in filter(None, result.check_columns()):
        members = [result.members[place] for place in columns[0].members]
        member_type = members[0].type or ""
        starts = [f"{cell(member.id)},{member_type},{member.verdict}," for member in members]
        waivers = ["yes\r\n" if member.rests_on_waivers else "\r\n" for member in members]
        lines = []
        for column in columns:
            later = _later_cells(column, members, waivers, words)
            if options.suggestions:
                said = (options.suggestions.get(member.id, ()) for member in members)
                paired = zip(said, column.fields["status"], later, strict=True)
                later = [f",{cell(' '.join(text) if status == 'fail' else '')}{rest}" for text, status, rest in paired]
            lines.append(_lines(column, starts, later, result.units))
            if options.progress:
                options.progress(done + len(members) * len(lines) // len(columns), len(rows))
        for place, own in zip(columns[0].members, zip(*lines, strict=True), strict=True):
            rows[place] = "".join(own)
        done += len(members)
    header = f"{HEADER}{',suggestion' if options.suggestions else ''},{LATER_COLUMNS}\r\n"
    yield codecs.BOM_UTF8 + header.encode()  # without the mark, Excel reads a legacy code page
    yield from map(str.encode, rows)
    for name in result.unchecked:
        row = {"member": cell(name), "verdict": "incomplete", "status": "incomplete", "reason": _UNCHECKED}
        yield f"{','.join(row.get(column, '') for column in header.strip().split(','))}\r\n".encode()


def _later_cells(column: CheckColumn, members: list[Member], waivers: list[str], words: Wording) -> list[str]:
    fields, unit = column.fields, DIMENSIONS["distance"].shown[words.result.units]
    is_strip = members[0].type in words.result.strip_types
    with_figures = (at for at, demand in enumerate(fields["demand"]) if demand is not None) if is_strip else ()
    first = next((at for at in with_figures if fields["status"][at] != "not_applicable"), None)
    per = "" if first is None else words.measure(column.check(first), members[first]).per.lstrip("/")
    places = {
        at: f",,,{per}," if at is None else f",{at / unit.size:.6g},{unit.label},{per}," for at in {*fields["at"]}
    }
    return list(map(add, map(places.__getitem__, fields["at"]), waivers))


def _lines(column: CheckColumn, starts: list[str], later: list[str], system: System) -> list[str]:
    """Empty for a member to which the check does not apply."""

    @cache
    def ending(case: str, cite: Cite, missing: tuple[str, ...], reason: str) -> str:
        return ",".join(map(cell, (case, *cite, " ".join(missing), reason)))

    fields = column.fields
    units = {name: (DIMENSIONS[name].shown[system].size, DIMENSIONS[name].shown[system].label) for name in DIMENSIONS}
    checks = {title: f"{column.id},{cell(title)}" for title in set(fields["title"])}

    def middle(title: str, status: str, demand: Any, capacity: Any, ratio: float | None, dimension: str) -> str:
        check, (size, unit) = checks[title], units[dimension]
        if ratio is None:
            figures = ("" if figure is None else f"{figure / size:.6g}" for figure in (demand, capacity))
            return f"{check},{status},{','.join(figures)},{'' if demand is None and capacity is None else unit},,"
        form = _CLOSE_FIGURES if 0.9999 < ratio < 1.0001 else _FIGURES
        return form % (check, status, demand / size, capacity / size, unit, ratio)

    is_a_detail = len(set(fields["demand"][:_SAMPLE])) < _SAMPLE / 2  # whose figures many members share
    middles = map(
        cache(middle) if is_a_detail else middle,
        *(fields[name] for name in ("title", "status", "demand", "capacity", "ratio", "dimension")),
    )
    endings = map(ending, *(fields[name] for name in ("case", "cite", "missing", "reason")))
    lines = list(map("".join, zip(starts, middles, endings, later, strict=True)))
    if "not_applicable" not in fields["status"]:
        return lines
    return ["" if status == "not_applicable" else line for line, status in zip(lines, fields["status"], strict=True)]
