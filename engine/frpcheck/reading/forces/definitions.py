"""What an export says of its model besides forces: load patterns and combinations, sections, concretes and frames."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from typing import NamedTuple

from frpcheck.basics.dimensions import DIMENSIONS, System
from frpcheck.reading.files.grids import cell_text
from frpcheck.reading.forces.parts import Part
from frpcheck.reading.tables.headings import name_and_unit
from frpcheck.reading.text import is_blank, key_of, one_line, tidy
from frpcheck.reading.values.units import parse_unit

FRAME, PIER, SPANDREL = "frame", "pier", "spandrel"

_FRAME = {"story": "story", "label": "label frame beam column beambay columnbay", "unique": "uniquename"}
_TERM = {"load": "loadname casename loadcasecombo", "factor": "sf loadsf scalefactor"}
_SECTION = {
    "name": "name sectionname",
    "material": "material",
    "shape": "shape sectionshape",
    "role": "designtype",
    "h": "depth t3 totaldepth",
    "b": "width t2",
    "web": "webthickness webthicknessattip tw",
    "diameter": "diameter",
}


class Size(NamedTuple):
    """In base units; NaN where the shape has no such dimension."""

    b: float = math.nan
    h: float = math.nan
    diameter: float = math.nan
    length: float = math.nan
    """Of a pier, in plan."""


class Concrete(NamedTuple):
    f_c: float = math.nan
    is_lightweight: bool = False


class FrameKey(NamedTuple):
    family: str
    story: str
    label: str
    unique: str = ""

    @property
    def name(self) -> str:
        return "/".join(filter(None, (self.story, self.label or self.unique)))


class Combination(NamedTuple):
    is_envelope: bool
    terms: list[tuple[str, float]]
    """Each case or combination in it, and its factor."""


@dataclass(slots=True)
class Definitions:
    """Each part is empty if its table was not exported. Names of loads are in lower case."""

    patterns: dict[str, str] = field(default_factory=dict)
    """The type of each load pattern."""
    cases: dict[str, list[tuple[str, float]]] = field(default_factory=dict)
    """The patterns of each static case, and their factors."""
    combinations: dict[str, Combination] = field(default_factory=dict)
    sections: dict[str, Size] = field(default_factory=dict)
    """The concrete ones."""
    roles: dict[str, str] = field(default_factory=dict)
    """By section, beam or column."""
    assigned: dict[FrameKey, str] = field(default_factory=dict)
    """Each frame's section."""
    lengths: dict[FrameKey, float] = field(default_factory=dict)
    sizes: dict[FrameKey, Size] = field(default_factory=dict)
    """Of piers and spandrels, which have no named section."""
    concretes: dict[str, Concrete] = field(default_factory=dict)
    """By material."""
    section_materials: dict[str, str] = field(default_factory=dict)
    frame_materials: dict[FrameKey, str] = field(default_factory=dict)
    """Of piers and spandrels, and of frames that do not take their section's."""
    angles: dict[FrameKey, float] = field(default_factory=dict)
    """By which a frame's local axes are turned either way: 0 to 180 degrees, and 180 if they may point anywhere."""


class _Record(dict[str, str]):
    """One row by meaning, with its measures in base units."""

    scale: Callable[[str, str], float]
    """Takes a column and its dimension."""

    def __missing__(self, key: str) -> str:
        return ""

    def number(self, key: str) -> float:
        try:
            return float(self[key].replace(",", "."))
        except ValueError:
            return math.nan

    def length(self, key: str) -> float:
        return self.number(key) * self.scale(key, "distance")

    def frame(self, family: str = FRAME) -> FrameKey:
        return FrameKey(family, self["story"], self["label"], self["unique"])


def program_units(parts: Sequence[Part]) -> str | None:
    """The units of a SAP2000 text file. ETABS gives each column a unit of its own, which may be another."""
    found = _Reader([part for part in parts if part.sheet.lines], {}, "US").rows("^programcontrol", units="currunits")
    return next((row["units"] for row in found), None)


def read_definitions(parts: Sequence[Part], units: Mapping[str, str], system: System) -> Definitions:
    """`units` are by dimension, for the columns that state none."""
    reader, model = _Reader(parts, units, system), Definitions()
    for row in reader.rows("^loadpattern(definition)?s$", name="name loadpat", type="type designtype"):
        model.patterns[row["name"].lower()] = row["type"]
    statics = "^loadcase(definition)?s((non)?linear)?static|^casestatic1"
    for name, rows in _by_name(reader.rows(statics, name="name case", **_TERM)).items():
        model.cases[name] = _terms(rows)
    combinations = reader.rows(
        "^(load)?combination(definition)?s$", name="name comboname", type="type combotype", **_TERM
    )
    for name, rows in _by_name(combinations).items():
        model.combinations[name] = Combination(key_of(rows[0]["type"]) == "envelope", _terms(rows))
    _read_sections(reader, model)
    _read_concretes(reader, model)
    _read_angles(reader, model)
    section = "sectionproperty analysissection analsect section"
    for row in reader.rows("^frame(assign(ment)?s(summary|sect)|sectionassign)", section=section, **_FRAME):
        if row["section"] and row["section"].lower() != "none":
            model.assigned[row.frame()] = row["section"]
    with_lengths = "^frameassign(ment)?ssummary|^(beam|column|brace|frame)objectconnectivity|^connectivityframe"
    for row in reader.rows(with_lengths, length="length", **_FRAME):
        model.lengths[row.frame()] = row.length("length")
    pier = {"length": "widthbottom", "h": "thicknessbottom", "base": "cgbottomz", "top": "cgtopz"}
    for row in reader.rows("^piersectionprop", label="pier", story="story", **pier):
        model.sizes[row.frame(PIER)] = Size(h=row.length("h"), length=row.length("length"))
        model.lengths[row.frame(PIER)] = row.length("top") - row.length("base")
    spandrel = {"length": "length", "h": "depthleft", "b": "thicknessleft"}
    for row in reader.rows("^spandrelsectionprop", label="spandrel", story="story", **spandrel):
        model.sizes[row.frame(SPANDREL)] = Size(row.length("b"), row.length("h"))
        model.lengths[row.frame(SPANDREL)] = row.length("length")
    return model


def _read_sections(reader: "_Reader", model: Definitions) -> None:
    materials = reader.rows("^mat(erial)?prop(erties)?(01)?general", name="material name", type="type")
    others = {row["name"] for row in materials if row["type"] and key_of(row["type"]) != "concrete"}
    for row in reader.rows("^framesec(?!tionassign)(?!.*(steel|reinf))", **_SECTION):
        name, shape = row["name"], key_of(row["shape"]) or row["title"]
        role = key_of(row["role"]) or row["title"]
        if kind := next((kind for kind in ("beam", "column") if role.endswith(kind)), None):
            model.roles[name] = kind
        if row["material"]:
            model.section_materials[name] = row["material"]
        if row["material"] in others or "steel" in shape:
            continue
        if "circ" in shape:
            size = Size(diameter=row.length("diameter" if row["diameter"] else "h"))
        elif "rect" in shape or ("conc" in shape and "tee" in shape):
            size = Size(row.length("b" if "rect" in shape else "web"), row.length("h"))
        else:
            continue
        if not all(map(math.isnan, size)) or name not in model.sections:
            model.sections[name] = size


def _read_concretes(reader: "_Reader", model: Definitions) -> None:
    columns = {"f_c": "fc", "name": "material name", "light": "ltwtconc lightweight"}
    for row in reader.rows("^mat(erial)?prop(erties)?(03b)?concrete", **columns):
        strength = row.number("f_c") * row.scale("f_c", "stress")
        model.concretes[row["name"]] = Concrete(strength, _is_yes(row["light"]))
    for row in reader.rows("^frame(assign(ment)?smat|sectionassign)", material="material matprop", **_FRAME):
        if row["material"].lower() not in ("", "default"):
            model.frame_materials[row.frame()] = row["material"]
    for family in (PIER, SPANDREL):
        for row in reader.rows(f"^{family}sectionprop", material="material", label=family, story="story"):
            model.frame_materials[row.frame(family)] = row["material"]


def _read_angles(reader: "_Reader", model: Definitions) -> None:
    title = "^frame(assign(ment)?s(summary|localaxes)|localaxes(assignments)?1)"
    for row in reader.rows(title, angle="angle axisangle", advanced="advanceaxes", **_FRAME):
        angle = row.number("angle") if row["angle"] else 0
        is_known = math.isfinite(angle) and not _is_yes(row["advanced"])
        angle = abs(math.remainder(angle, 360)) if is_known else 180
        model.angles[row.frame()] = max(angle, model.angles.get(row.frame(), 0))


def _is_yes(text: str) -> bool:
    return text.lower() in ("yes", "true")


def _by_name(rows: Iterator[_Record]) -> dict[str, list[_Record]]:
    """A name may stand on its first row only."""
    groups: dict[str, list[_Record]] = defaultdict(list)
    name = ""
    for row in rows:
        name = row["name"].lower() or name
        groups[name].append(row)
    return groups


def _terms(rows: Sequence[_Record]) -> list[tuple[str, float]]:
    return [(row["load"].lower(), row.number("factor")) for row in rows if row["load"]]


class _Reader(NamedTuple):
    parts: Sequence[Part]
    units: Mapping[str, str]
    system: System

    def rows(self, title: str, **columns: str) -> Iterator[_Record]:
        """Of the tables with such a title. Each keyword lists the headings of a column, and the first is required."""
        required = set(next(iter(columns.values())).split())
        for part in self.parts:
            if not part.is_about(title):
                continue
            header = part.header(lambda row: not required.isdisjoint(_heading(text)[0] for text in row))
            for table in part.tables([header], []) if header is not None else ():
                found = {_heading(text)[0]: index for index, text in reversed(list(enumerate(table.headings)))}
                at = {
                    name: positions[0]
                    for name, words in columns.items()
                    if (positions := [found[word] for word in words.split() if word in found])
                }
                units = {name: _heading(table.headings[index])[1] or table.units[index] for name, index in at.items()}
                scale = cache(partial(self.scale, units))
                for cells in zip(*(table.columns[index] for index in at.values()), strict=True):
                    words = (tidy(one_line(cell_text(cell))) for cell in cells)
                    record = _Record({name: word for name, word in zip(at, words, strict=True) if not is_blank(word)})
                    record["title"], record.scale = key_of(part.title), scale
                    yield record

    def scale(self, units: Mapping[str, str], column: str, dimension: str) -> float:
        unit = parse_unit(units.get(column) or self.units.get(dimension, ""))
        return float(unit.size_in(self.system)) if unit and unit.powers == DIMENSIONS[dimension].powers else math.nan


def _heading(text: str) -> tuple[str, str]:
    words, unit = next(name_and_unit(tidy(text)[:60]), (text, ""))
    return key_of(words), unit
