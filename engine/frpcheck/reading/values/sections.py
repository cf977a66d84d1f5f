"""A `section` such as `16 x 24`, `24 in dia` or `5' x 5' x 18"`, turned into the fields that it gives."""

import re
from collections.abc import Callable
from functools import cache

from frpcheck.basics.dimensions import DIMENSIONS, System
from frpcheck.basics.errors import Place, Problem
from frpcheck.basics.text import listed
from frpcheck.reading.draft import Cell, Draft, Faulty, MemberDraft, Record
from frpcheck.reading.text import quoted, tidy
from frpcheck.reading.values.figures import Figure, read_figure
from frpcheck.reading.values.units import LENGTH, parse_unit

SECTION = "section"
_ROUND = re.compile(r"[øφ⌀∅]|\b(?:dia(?:meter)?|round)\b\.?")
_SIDE = r"""\d+(?:\.\d+)? ?(?:'(?: ?- ?\d+")?|"|(?:mm|cm|m|in|ft)(?![a-wyz]))?"""
_SIZE = re.compile(rf"{_SIDE}(?: ?[x×] ?{_SIDE}){{1,2}}(?<! )", re.I)
_WIDE, _DEEP = r" ?w(?:ide)?", r" ?(?:d(?:eep|p)?|h)"
_LETTERED = re.compile(
    rf"(?P<b>{_SIDE}){_WIDE} ?[x×] ?(?P<h>{_SIDE}){_DEEP}|(?P<h_first>{_SIDE}){_DEEP} ?[x×] ?(?P<b_last>{_SIDE}){_WIDE}"
)
_BARE_SIZES: dict[System, tuple[float, float]] = {"US": (6, 96), "SI": (100, 3000)}
"""Without a unit, a size outside these was probably meant in another."""


def expand_sections(draft: Draft, system: System, type_of: Callable[[MemberDraft], str | None]) -> None:
    sizes_of = cache(_sizes)
    bare: list[str] = []
    unread: list[str] = []
    for member in draft.members:
        cell = member.own.cells.pop(SECTION, None)
        if cell is None:
            continue
        own = member.own
        try:
            sizes, has_unit = sizes_of(cell, system, type_of(member) == "footing")
            for name in sizes.keys() & own.cells.keys():
                if _length(own.cells[name]) != _length(sizes[name]):
                    raise ValueError(f"{quoted(cell)} does not agree with {name}. Correct one, or remove it.")
        except ValueError as error:
            if isinstance(cell, str) and not re.match(r"[\d.ø]", cell.lower()) and {"h", "diameter"} & own.cells.keys():
                unread.append(member.id)  # The name of a section, beside its dimensions.
            else:
                draft.problems.append(Problem(own.locate(SECTION), str(error), member.id, SECTION))
                own.cells[SECTION] = cell
            continue
        bare += [] if has_unit else [member.id]
        member.own = Record({**sizes, **own.cells}, _located_at_section(own, sizes))
    if bare:
        unit = "inches" if system == "US" else "millimeters"
        draft.notices.append(f"Sections without a unit were read in {unit}: {listed(bare, 8)}.")
    if unread:
        draft.notices.append(f"Sections that are names, not sizes, were not read: {listed(unread, 8)}.")


def is_a_size(text: str) -> bool:
    return bool(_SIZE.fullmatch(tidy(text[:200])))


def size_in_name(name: str) -> str:
    """The size in a name such as `Concrete Beam: 14 x 24`, or the name if it holds none."""
    found = _SIZE.search(tidy(name[:200]))
    return found[0] if found else name


def _located_at_section(own: Record, sizes: dict[str, str]) -> Callable[[str], Place]:
    return lambda name: own.locate(SECTION if name in sizes and name not in own.cells else name)


def _sizes(cell: Cell, system: System, is_footing: bool) -> tuple[dict[str, str], bool]:
    if isinstance(cell, Faulty):
        raise ValueError(cell.message)
    text, is_round = _ROUND.subn(" ", tidy(cell).lower())
    if lettered := _LETTERED.fullmatch(text):
        text = " x ".join(lettered.group("b", "h") if lettered["b"] else lettered.group("b_last", "h_first"))
    figures = [_figure(part) for part in re.split("[x×*]|by", text)]
    shapes = {2: ("b", "length"), 3: ("b", "length", "h")} if is_footing else {2: ("b", "h")}
    names = ({1: ("diameter",)} if is_round else shapes).get(len(figures))
    units = [figure.unit for figure in figures if figure and figure.unit]
    if (
        names is None
        or None in figures
        or not all((unit := parse_unit(each)) and unit.powers == LENGTH for each in units)
    ):
        raise ValueError(f"{quoted(cell)} is not a section. Type the width by the depth, as in 16 x 24 in.")
    least, greatest = _BARE_SIZES[system]
    if not units and (is_footing or not all(figure and least <= figure.number <= greatest for figure in figures)):
        raise ValueError(f"{quoted(cell)} has no unit. Type it after the figures, or in the heading.")
    shared = units[-1] if units else DIMENSIONS["length"].base[system]
    return {
        name: f"{figure.digits} {figure.unit or shared}" for name, figure in zip(names, figures, strict=True) if figure
    }, bool(units)


def _figure(text: str) -> Figure | None:
    try:
        read = read_figure(text.strip())
    except ValueError:
        return None
    return read if isinstance(read, Figure) else read["."]


def _length(cell: Cell) -> float | None:
    figure = _figure(tidy(cell)) if isinstance(cell, str) else None
    unit = parse_unit(figure.unit) if figure else None
    return round(figure.number * float(unit.size), 6) if figure and unit else None
