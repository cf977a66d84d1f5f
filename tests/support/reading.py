"""Shorthands for the tests of reading."""

import io
import math
from dataclasses import replace

import openpyxl
import pytest

from frpcheck.basics.errors import InputError
from frpcheck.reading.files.source import Upload
from frpcheck.reading.route import read_design
from frpcheck.reading.values.cells import parse_value
from frpcheck.rulebook.load import load_rulebook

KIP, KIP_FT = 1000, 12_000
VOCABULARY = replace(
    load_rulebook().vocabulary,
    bar_designations={"US": frozenset(range(2, 12)), "SI": frozenset([6, 10, 13, 16, 19, 22, 25, 29, 32, 36])},
)


def value(text, name, system="US", member_type="beam"):
    return parse_value(text, VOCABULARY.quantities[name], VOCABULARY, system, member_type)


def upload(content, name):
    return Upload(name, content.encode() if isinstance(content, str) else content)


def read(content, name="design.yaml", *, forces=None, mapping=None, **options):
    source = content if isinstance(content, dict) else upload(content, name)
    forces = upload(forces, "forces.csv") if isinstance(forces, str) else forces
    mapping = mapping and upload(mapping, "mapping.yaml")
    return read_design(source, VOCABULARY, forces=forces, mapping=mapping, **options)


def table(content, name="schedule.csv", **options):
    return read(content, name, **options)


def refusals(content, name="design.yaml", **options):
    with pytest.raises(InputError) as caught:
        read(content, name, **options)
    return [str(problem) for problem in caught.value.problems]


def refusal(content, name="schedule.csv", **options):
    (only,) = refusals(content, name, **options)
    return only


def rows(design):
    """By id and case, the fields that each row has."""
    return {
        (design.ids[member], case): {
            **{name: float(f"{each[row]:.11g}") for name, each in design.numbers.items() if not math.isnan(each[row])},
            **{name: str(each.items[each.codes[row]]) for name, each in design.coded.items() if each.codes[row] >= 0},
        }
        for row, (member, case) in enumerate(zip(design.member_of_row, design.cases, strict=True))
    }


def column(design, name):
    return [fields.get(name) for fields in rows(design).values()]


def workbook(sheets, edit=None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, cells in sheets.items():
        sheet = book.create_sheet(name)
        for row in cells:
            sheet.append(row)
    if edit:
        edit(book)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()
