"""Bar callouts as drawings give them: `3 #8`, `(3) No. 8`, `#4 @ 12" o.c.`, `2 rows of 3T16`, `T20@200 EF`."""

import re
from collections.abc import Set
from contextlib import suppress

from frpcheck.basics.bars import Callout, Layer
from frpcheck.basics.dimensions import DIMENSIONS, MM_PER_INCH, SYSTEMS, System
from frpcheck.reading.text import key_of, quoted, tidy
from frpcheck.reading.values.figures import Figure, read_figure
from frpcheck.reading.values.units import LENGTH, parse_unit

_NONE = frozenset(["none", "no", "false", "nil", "notneeded", "notrequired", "notreqd", "noneneeded", "nonerequired"])
_MOST_LAYERS, _MOST_BARS, _LONGEST = 10, 2000, 200
_DIAMETERS_MM = (4, 60)
_SPACINGS_IN = (25 / MM_PER_INCH, 120)
"""From 25 mm, so that the two zones of `@ 6/12 in` are not read as a fraction."""
_BARE_SPACINGS: dict[System, tuple[float, float]] = {"US": (1.5, 48), "SI": (50, 1200)}
"""Narrower, so that a spacing meant in feet, centimeters or the other system is refused."""


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf",? ?\(?(?<![a-z])(?:{pattern})(?![a-z0-9])\.?\)?")


_EACH_BOTH = _words(r"e\.?w\.?e\.?f|e\.?f\.?e\.?w")
_EACH_FACE = _words(r"e[./]?f|(?:each|ea\.?) face|both faces|t ?& ?b|top (?:and|&) bot(?:tom)?")
_EACH_WAY = _words(r"e[./]?w|b[./]?w|(?:each|ea\.?) way|both ways")
_ASIDES = _words(
    r"o[./]? ?c|c[./]?c|on cent(?:er|re)s?|cent(?:er|re)s|ct?rs|typ(?:ical)?|max|cont(?:inuous)?|pitch|closed"
    r"|[gc]?frp|(?:re)?bars?|stirrups?|ties?|links?|hoops?|spirals?"
)
_POSITIONS = (
    (_words("top"), ("top_bars",)),
    (_words("bot(?:t|tom)?|btm"), ("bars", "transverse_bars")),
    (_words("vert(?:ical)?s?"), ("bars",)),
    (_words("horiz(?:ontal)?s?"), ("horizontal_bars",)),
)
_LEGS = re.compile(r",? ?\(?(?<![#\d.])(\d{1,2})[ -]?(?:leg(?:s|ged)?(?: of)?|l)(?![a-z])\)?[ ,-]*")
_ROWS_OF = re.compile(r"(\d+|two|three) (?:rows?|layers?)(?: of|:| x)? (.+)")
_IN_ROWS = re.compile(r"(.+?),? \(?in (\d+|two|three) (?:rows?|layers?)\)?")
_ONE_ROW = re.compile(r"(.+?),? \(?(?:all )?in (?:1|one|a single|the same) (?:row|layer)\)?")
_BESIDE = re.compile(r"&|(?<![a-z])and(?![a-z])")
_MAY_MIX = ("bars", "top_bars", "transverse_bars")
_SPACING = re.compile(r"""((?:@|\bat|(?<=[a-zø]\d\d)[/-]) ?\d+(?:[.,]\d+|[ -]\d+/\d+)?)(?= ?(['"]|[a-z]+)?)""", re.I)
_LAYER = re.compile(
    r"(?:(?:\( ?(?P<bracketed>\d+) ?\)|(?P<count>\d+)(?![\d.]))(?: ?(?:nos\.?|[x×-]))? ?)?"
    r"(?:(?:#|no\.?|nº|n°|№) ?(?P<number>\d+)"
    r"|m(?P<metric>\d+)"
    r"|(?:[thyrdnøφϕ⌀∅]|db|dia\.?|phi) ?(?P<diameter>\d+(?:\.\d+)?)(?: ?mm)?"
    r"|(?P<millimeters>\d+(?:\.\d+)?) ?(?:mm(?: ?(?:dia\.?|[øφ]))?|dia\.?|[øφ]))"
    r"(?:'?s)?(?: ?(?:@|at|(?P<dash>[/-])) ?(?P<spacing>[\d.].*))?",
    re.A,
)


def parse_callout(text: str, field: str, system: System, designations: Set[float]) -> Callout:
    """Sizes are checked against `designations` unless that is empty."""
    if key_of(text) in _NONE:
        return Callout("none", field=field)
    rest = tidy(text).lower()
    if len(rest) > _LONGEST:
        raise _unreadable(text, system)
    rest, each_face = _EACH_FACE.subn("", _EACH_BOTH.sub(" ef ew", rest))
    rest, each_way = _EACH_WAY.subn("", rest)
    for position, fields in _POSITIONS:
        if field in fields:
            rest = position.sub("", rest)
    layers: list[Layer] = []
    spellings: list[str] = []
    rest = _ASIDES.sub("", rest).strip(" ,")
    if one_row := _ONE_ROW.fullmatch(rest):
        rest = one_row[1].replace("+", "&")
    for part in rest.split("+"):
        rows, shared, bars = _rows(part.strip(" ,"))
        beside = [_layer(each, text, system, rows if shared else 1) for each in _BESIDE.split(bars)]
        layer, spelling = _mixed([each for each, _ in beside], text, field), " & ".join(name for _, name in beside)
        if not 1 <= rows <= _MOST_LAYERS - len(layers):
            raise ValueError(f"{quoted(text)} must have from 1 to {_MOST_LAYERS} layers. Check the callout.")
        for each, _ in beside:
            if not each.by_diameter and designations and each.size not in designations:
                raise _unknown_size(each.size, system, designations)
        layers += [layer] * rows
        spellings += [spelling] * rows
    if len(layers) > 1 and len({(layer.count is None, layer.spacing is None) for layer in layers}) > 1:
        raise ValueError(f"the layers of {quoted(text)} are not alike. Give each a count, or each a spacing.")
    normal = " + ".join(spellings) + " EF" * bool(each_face) + " EW" * bool(each_way)
    return Callout(normal, tuple(layers), field, bool(each_face), bool(each_way))


def is_a_callout(text: str) -> bool:
    """Beyond doubt: D10 may be a detail, and #1 a note."""
    for system in SYSTEMS:
        with suppress(ValueError):
            layers = parse_callout(text, "", system, frozenset()).layers
            return any(each.count or each.spacing or ("#" in text and each.size > 2) for each in layers)
    return bool(re.search(r"#\d\d? ?(?:@|at) ?\d|\d[ )-]+#[3-9]", text))


def with_spacing_unit(text: str, unit: str) -> str:
    """The callout with its column's unit after each spacing that has none."""

    def completed(match: re.Match[str]) -> str:
        following = parse_unit(match[2] or "")
        return match[0] if following and following.powers == LENGTH else f"{match[0]} {unit} "

    return " ".join(_SPACING.sub(completed, tidy(text)).split())


def designations_in(text: str) -> list[float]:
    return [float(size) for size in re.findall(r"(?:#|\bno\.?) ?(\d{1,2})", tidy(text).lower(), re.A)]


def _rows(part: str) -> tuple[int, bool, str]:
    """The number of layers, whether they share the count, and the bars."""
    if match := _ROWS_OF.fullmatch(part):
        rows, shared, bars = match[1], False, match[2]
    elif match := _IN_ROWS.fullmatch(part):
        rows, shared, bars = match[2], True, match[1]
    else:
        return 1, False, part
    return {"two": 2, "three": 3}.get(rows) or int(rows), shared, bars


def _mixed(parts: list[Layer], text: str, field: str) -> Layer:
    """Sizes side by side in one layer: each with a count, or taking turns at one spacing."""
    first = parts[0]
    if len(parts) == 1:
        return first
    if field not in _MAY_MIX:
        raise ValueError(f"{quoted(text)} mixes sizes, which only main, top and transverse bars may. Give one size.")
    is_counted = all(part.count and not part.spacing for part in parts)
    takes_turns = all(part.spacing and part.spacing == first.spacing and not part.count for part in parts)
    if not (is_counted or takes_turns) or any(part.by_diameter != first.by_diameter for part in parts):
        raise ValueError(
            f"the sizes in {quoted(text)} are not called out alike. Give each a count, or each the same spacing."
        )
    count = sum(part.count or 0 for part in parts) or None
    spacing = first.spacing and first.spacing / len(parts)
    return Layer(max(part.size for part in parts), count, spacing, first.by_diameter, tuple(parts))


def _layer(bars: str, text: str, system: System, sharing: int) -> tuple[Layer, str]:
    legs = _LEGS.search(bars)
    match = _LAYER.fullmatch((_LEGS.sub(" ", bars, count=1) if legs else bars).strip())
    # After a US size, a dash or a slash may as well lead to a count or a length.
    if not match or (match["metric"] and system == "US") or (match["dash"] and match["number"]):
        raise _unreadable(text, system)
    counts = [int(count) for count in (match["bracketed"], match["count"], legs and legs[1]) if count]
    if len(counts) > 1:
        raise _unreadable(text, system)
    count = counts[0] if counts else None
    if count is not None:
        if not 1 <= count <= _MOST_BARS:
            raise ValueError(f"{quoted(text)} must count from 1 to {_MOST_BARS:,} bars. For no bars, type none.")
        if sharing < 1 or count % sharing:
            raise ValueError(f"{quoted(text)} does not say how many bars each layer has. Type it as 3 #8 + 2 #8.")
        count //= sharing
    diameter = match["diameter"] or match["millimeters"]
    size = float(diameter or match["number"] or match["metric"])
    if diameter and not _DIAMETERS_MM[0] <= size <= _DIAMETERS_MM[1]:
        raise ValueError(f"{quoted(text)} calls for a bar of {size:g} mm. Type a real diameter, as in 3T16.")
    spelling = f"Ø{size:g}" if diameter else f"#{size:g}" if system == "US" else f"No. {size:g}"
    spelling = f"{count} {spelling}" if count else spelling
    if not match["spacing"]:
        return Layer(size, count, None, bool(diameter)), spelling
    spacing, typed = _spacing(match["spacing"], text, system)
    return Layer(size, count, spacing, bool(diameter)), f"{spelling} @ {typed}"


def _spacing(typed: str, text: str, system: System) -> tuple[float, str]:
    try:
        read = read_figure(typed)
    except ValueError:
        raise _unreadable(text, system) from None
    figure = read if isinstance(read, Figure) else read["."]
    base = DIMENSIONS["length"].base[system]
    unit = parse_unit(figure.unit or base)
    if unit is None or unit.powers != LENGTH:
        raise _unreadable(text, system)
    size = unit.size_in(system)
    spacing = figure.number * size.numerator / size.denominator
    inches = spacing if system == "US" else spacing / MM_PER_INCH
    if not figure.unit:
        if not _BARE_SPACINGS[system][0] <= spacing <= _BARE_SPACINGS[system][1]:
            raise ValueError(f"{quoted(text)} would be a spacing of {spacing:g} {base}. Type the spacing's unit.")
    elif not _SPACINGS_IN[0] <= inches <= _SPACINGS_IN[1]:
        raise ValueError(f"{quoted(text)} has a spacing of {spacing:g} {base}. Check the figure and its unit.")
    if (unit.system or system) == system:
        return spacing, f"{spacing:.12g} {base}"
    other: System = "SI" if system == "US" else "US"
    return spacing, f"{figure.number * float(unit.size_in(other)):.12g} {DIMENSIONS['length'].base[other]}"


def _unknown_size(size: float, system: System, designations: Set[float]) -> ValueError:
    kind, other = ("US", "metric ones need units: SI") if system == "US" else ("metric", "US ones need units: US")
    known = ", ".join(f"{each:g}" for each in sorted(designations))
    return ValueError(
        f"there is no No. {size:g} bar among the {kind} designations ({known}). "
        f"Choose one of those; {other}, which can also be chosen for a schedule (--units)."
    )


def _unreadable(text: str, system: System) -> ValueError:
    forms = "3 #8, #5 @ 7 in, 4 #8 + 4 #8" if system == "US" else "4 No. 19, No. 16 @ 200 mm, 3T16 + 3T16"
    return ValueError(f"{quoted(text)} is not a bar callout. Type one such as {forms} for layers, or none.")
