"""A permit's life, lived through the office and without the page."""

import io
import json
from functools import cache

import openpyxl

from frpcheck.permits.arrival import read_arrival
from frpcheck.permits.keeping.changes import change_of
from frpcheck.permits.keeping.store import Store
from frpcheck.permits.office import Office
from frpcheck.reading.files.source import Upload
from frpcheck.reporting.options import Format
from frpcheck.rulebook.load import load_rulebook
from support.web import beam, design

book = cache(load_rulebook)
PROJECT = {"name": "Pier shed", "permit": "B-7"}


def loaded(name, live=0.4, **more):
    """Complete, and passing as it is. Self-weight is 0.167 kip/ft, so that on 14 ft M_u = 19.6 + 39.2 x live kip-ft.

    Against the 70.48 kip-ft of `beam`, flexure fails from a live load of 1.3 kip/ft.
    """
    loads = {"span": "14 ft", "support": "simple", "w_D": "0.5 kip/ft", "w_L": f"{live} kip/ft"}
    return beam(name, **{**loads, "sustained_live": "0.2", "deflection_class": "floor", "embedment": "80 in", **more})


def as_upload(*members, **more):
    return Upload("design.json", json.dumps(design(*members, **{"project": PROJECT, **more})).encode())


def answered(letter, answers):
    """The XLSX letter as a designer sends it back."""
    workbook, stream = openpyxl.load_workbook(io.BytesIO(letter)), io.BytesIO()
    rows = list(workbook.worksheets[0].iter_rows())
    column = next(cell.column - 1 for row in rows for cell in row if cell.value == "Designer's response")
    for row in rows:
        if row[0].value in answers:
            row[column].value = answers[row[0].value]
    workbook.save(stream)
    return stream.getvalue()


class Case:
    def __init__(self, *members, path=None, permit_id="p1", **more):
        self.office, self.id = Office(Store(path), book()), permit_id
        self.store = self.office.store
        self.office.open_permit(read_arrival({"design": as_upload(*members, **more)}, book().vocabulary), permit_id)

    @property
    def permit(self):
        return self.office.permit(self.id)

    def do(self, act, *arguments, **options):
        with self.office.editing(self.id) as permit:
            return getattr(self.office, act)(permit, *arguments, **options)

    def set(self, *path_and_value, **options):
        return self.do("change", [change_of([path_and_value[:-1], path_and_value[-1]])], **options)

    def resubmit(self, *members, **more):
        self.do("resubmit", read_arrival({"design": as_upload(*members, **more)}, book().vocabulary))

    @property
    def items(self):
        """By check, or else by key."""
        return {entry.check or entry.key: entry for entry in self.do("review").entries}

    @property
    def letter(self):
        return " ".join(self.do("draft", Format.TEXT).data.decode().split())
