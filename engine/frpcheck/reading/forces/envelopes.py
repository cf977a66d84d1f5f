"""ETABS's design envelopes of concrete beams, made into the Max and Min rows of a table of forces."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from frpcheck.basics.errors import Problem
from frpcheck.basics.text import listed
from frpcheck.reading.forces.exports import COMPONENTS, M3, V2, ForceTable, T, TableReader, columns_of
from frpcheck.reading.forces.parts import Part
from frpcheck.reading.tables.headings import is_load_unit
from frpcheck.reading.tables.layout import Table
from frpcheck.reading.text import signed_key

FLEXURE, SHEAR = "^conc(rete)?b(ea)?mfl(ex|x|exure)env", "^conc(rete)?b(ea)?msh(ea)?renv"
_CASE = "Design envelope"
_Key = tuple[str, ...]


def read_envelopes(parts: Sequence[Part], reader: TableReader, notices: list[str]) -> Iterator[ForceTable]:
    flexure = list(_tables(parts, FLEXURE, reader))
    shears: dict[_Key, tuple[float, float]] = {}
    places = {}
    for table in _tables(parts, SHEAR, reader) if flexure else ():
        torques = [index for index, unit in enumerate(table.units) if is_load_unit(unit) and _is_torque(table, index)]
        torque = np.abs([np.zeros(len(table.rows)), *(_forces(table, each, "t", reader) for each in torques)]).max(0)
        shear = np.abs(_forces(table, _column(table, "shearforce"), "v2", reader))
        for row, (key, *sizes) in enumerate(zip(_keys(table, reader), shear, torque, strict=True)):
            shears[key], places[key] = tuple(np.fmax(sizes, shears.get(key, 0))), table.place(row)
    greatest: dict[_Key, tuple[float, float]] = {}
    for key, pair in shears.items():
        greatest[key[:2]] = tuple(np.fmax(pair, greatest.get(key[:2], 0)))
    for table in flexure:
        keys, at = _keys(table, reader), columns_of(table.headings)[0]
        at["m3"], at["case"] = _column(table, "+vemoment") or 0, _column(table, "+vemomentcombo") or 0
        forces = np.full((2 * len(keys), len(COMPONENTS)), np.nan)
        forces[0::2, M3] = np.abs(_forces(table, _column(table, "+vemoment"), "m3", reader))
        forces[1::2, M3] = 0 - np.abs(_forces(table, _column(table, "-vemoment"), "m3", reader))
        found = [shears.get(key) or greatest.get(key[:2], (np.nan, np.nan)) for key in keys]
        forces[:, [V2, T]] = np.repeat(found, 2, axis=0)
        if lacking := [f"{key[1]} at {key[2]}" for key in keys if key not in shears and key[:2] in greatest]:
            notices.append(f"No shear is listed, and the beam's greatest was taken, for: {listed(lacking, 8)}.")
        doubled = {name: [word for word in words for _ in "+-"] for name, words in reader.words(table, at).items()}
        given = {"case": [_CASE] * 2, "case_type": ["Combination"] * 2, "step_type": ["Max", "Min"]}
        words = doubled | {name: pair * len(keys) for name, pair in given.items()}
        rows = replace(table, rows=[row for row in table.rows for _ in "+-"])
        yield ForceTable(rows, at, words, "", np.full(len(forces), np.nan), forces, {}, role="beam", rank=2)
        for key in keys:
            places.pop(key, None)
    message = "the flexure envelope has no row for this shear. Export both tables for the same beams."
    reader.problems += [Problem(place, message) for place in places.values()]


def _tables(parts: Sequence[Part], title: str, reader: TableReader) -> Iterator[Table]:
    for part in parts:
        if part.is_about(title) and (header := part.header(_is_header)) is not None:
            yield from (table for table in part.tables([header], reader.problems) if table.rows)


def _is_header(row: Sequence[str]) -> bool:
    return {"label", "station"} <= columns_of(row)[0].keys()


def _is_torque(table: Table, index: int) -> bool:
    return table.headings[index].lower().startswith("t")


def _column(table: Table, heading: str) -> int | None:
    return next((index for index, each in enumerate(table.headings) if signed_key(each) == heading), None)


def _keys(table: Table, reader: TableReader) -> list[_Key]:
    words = reader.words(table, columns_of(table.headings)[0])
    return list(zip(words["story"], words["label"], words["station"], strict=True))


def _forces(table: Table, index: int | None, component: str, reader: TableReader) -> NDArray[np.float64]:
    if index is None:
        message = "a design envelope needs the headings -ve Moment and +ve Moment, or Shear Force. Export it whole."
        reader.problems.append(Problem(table.sheet.place(table.header), message))
        return np.zeros(len(table.rows))
    forces, faults = reader.forces(table, {component: index}, {component: ""})
    reader.problems += [problem for problems in faults.values() for problem in problems]
    return forces[:, list(COMPONENTS).index(component)]
