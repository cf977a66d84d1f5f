"""A draft checked and turned into columns, reading each distinct cell once."""

import math
from collections import defaultdict
from collections.abc import Hashable, Sequence
from itertools import count, repeat

import numpy as np
from numpy.typing import NDArray

from frpcheck.basics.dimensions import RELATIVE_TOLERANCE, System
from frpcheck.basics.errors import Place, Problem
from frpcheck.basics.figures import format_figure
from frpcheck.basics.text import listed
from frpcheck.basics.vocabulary import Quantity, Vocabulary
from frpcheck.reading.columns.fit import ONE_SPAN, SPAN, SPAN_LENGTHS, Misfit, misfits
from frpcheck.reading.draft import UNDECIDED, Cell, Draft, Faulty, Listed, Record
from frpcheck.reading.model import ClaimedFigure, Coded, Design
from frpcheck.reading.text import is_blank, quoted
from frpcheck.reading.values.along import FORMS, LISTS, ZONES, AlongReader, EntryError, EntryFault, entries_in
from frpcheck.reading.values.cells import Value, parse_value
from frpcheck.reading.values.glossary import Glossary
from frpcheck.reading.values.numbers import NumberReader

_TYPE, _WIDTH = "type", "b"


def build_design(draft: Draft, vocabulary: Vocabulary, glossary: Glossary, system: System) -> Design:
    """Faults are added to the draft's problems, and leave their cells absent."""
    return _Builder(draft, vocabulary, glossary, system).build()


class _Builder:
    def __init__(self, draft: Draft, vocabulary: Vocabulary, glossary: Glossary, system: System) -> None:
        self.draft, self.vocabulary, self.glossary, self.system = draft, vocabulary, glossary, system
        self.owners: list[int] = []
        self.cases: list[str] = []
        self.records: list[Record] = []
        self.rows: list[dict[str, Cell]] = []
        for index, member in enumerate(draft.members):
            for case, record in (member.cases or {"1": member.own}).items():
                self.owners.append(index)
                self.cases.append(case)
                self.records.append(record)
                self.rows.append(member.own.cells | record.cells if member.cases else record.cells)
        self.types: list[str | None] = [None]
        self.type_codes = np.zeros(len(self.rows), dtype=np.int64)
        self.readers: dict[tuple[str, str | None], NumberReader] = {}
        self.along: dict[str | None, AlongReader] = {}
        self.strays: dict[str, Coded] = {}
        self.remarks: dict[str, dict[str, None]] = defaultdict(dict)
        """Notices that end in a list of members."""

    def build(self) -> Design:
        typed = set(self.draft.defaults).union(*self.rows) & self.vocabulary.quantities.keys()
        numbers, coded, from_defaults = {}, {}, {}
        for name in sorted(typed, key=lambda name: (name != _TYPE, name)):
            quantity = self.vocabulary.quantities[name]
            values, codes, defaulted = self.column(quantity)
            if name == _TYPE:
                self.types, self.type_codes = [None if value is None else str(value) for value in values], codes
            present = np.array([value is not None for value in values])[codes]
            if not present.any():
                continue
            if quantity.is_numeric:
                numbers[name] = np.array(values, dtype=np.float64)[codes]
            else:
                coded[name] = _coded(values, codes)
            if (defaulted & present).any():
                from_defaults[name] = defaulted & present
        claims = self.claims()
        self.draft.notices += [f"{remark}: {listed(list(ids), 8)}." for remark, ids in self.remarks.items()]
        design = Design(
            self.system,
            [member.id for member in self.draft.members],
            np.array(self.owners, dtype=np.int64),
            self.cases,
            numbers,
            coded,
            self.locate,
            from_defaults,
            claims,
            self.draft.project,
            strays=self.strays,
            seen_on={index: member.seen_on for index, member in enumerate(self.draft.members) if member.seen_on},
        )
        for misfit in misfits(design):
            self.refuse(misfit.row, misfit.field, self.error_of(misfit))
        return design

    def error_of(self, misfit: Misfit) -> ValueError:
        if misfit.item is None:
            return ValueError(misfit.message)
        dimension, entry = self.vocabulary.quantities[misfit.field].dimension, misfit.item
        if dimension == ZONES:
            # An entry makes a zone for each field that it fills.
            cell = self.rows[misfit.row].get(misfit.field) or self.draft.defaults[misfit.field]
            assert isinstance(cell, str)
            entry = [
                index
                for index, each in enumerate(entries_in(cell, dimension, self.vocabulary))
                for key in each
                if key in self.vocabulary.quantities and not is_blank(str(each[key]))
            ][entry]
        return EntryError([EntryFault(entry, misfit.key, misfit.message)])

    def refuse(self, row: int, name: str, error: ValueError) -> None:
        member, place = self.draft.members[self.owners[row]].id, self.locate(row, name)
        self.draft.problems += _problems(
            error, self.rows[row].get(name, self.draft.defaults.get(name)), place, member, name
        )

    def locate(self, row: int, name: str) -> Place:
        record, own = self.records[row], self.draft.members[self.owners[row]].own
        if name in record.cells:
            return record.locate(name)
        if name not in own.cells and name in self.draft.defaults:
            return self.draft.locate_default(name)
        return own.locate(name)

    def column(self, quantity: Quantity) -> tuple[list[Value | None], NDArray[np.int64], NDArray[np.bool_]]:
        """The distinct values, each row's index into them, and the rows that were left to the defaults."""
        name = quantity.name
        cells, cell_codes = _factorised(self.cells_of(name))
        pairs, codes = np.unique(cell_codes * len(self.types) + self.type_codes, return_inverse=True)
        distinct = [(cells[pair // len(self.types)], self.types[pair % len(self.types)]) for pair in pairs.tolist()]
        default = self.usable_default(quantity)
        values: list[Value | None] = [None] * len(distinct)
        faults: dict[int, ValueError] = {}
        remarks: dict[int, str] = {}
        strays: dict[int, Value | None] = {}
        for index, (cell, member_type) in enumerate(distinct):
            try:
                if cell == UNDECIDED and quantity.dimension not in LISTS:
                    continue
                if cell is not None:
                    values[index], remark = self.own_value(cell, quantity, member_type)
                    if remark and not (quantity.is_load or quantity.concerns(member_type)):
                        strays[index] = self.stray_value(cell, quantity)
                elif default is not None and quantity.concerns(member_type):
                    values[index], remark = self.value(default, quantity, member_type)
                else:
                    continue
                if remark:
                    remarks[index] = remark
            except ValueError as error:
                faults[index] = error
        for row, index in enumerate(codes.tolist() if faults or remarks else ()):
            member = self.draft.members[self.owners[row]].id
            if index in faults:
                self.refuse(row, name, faults[index])
            elif index in remarks:
                self.remarks[remarks[index]][member] = None
        if strays:
            items = np.full(len(distinct), -1)
            items[list(strays)] = range(len(strays))
            self.strays[name] = Coded(items[codes], list(strays.values()))
        blank = np.array([cell is None for cell, _ in distinct], dtype=np.bool_)[codes]
        return values, codes, blank

    def cells_of(self, name: str) -> list[Cell | None]:
        """A member that gives its spans one way takes no default that gives them the other."""
        cells: list[Cell | None] = list(map(dict.get, self.rows, repeat(name)))
        rival = SPAN_LENGTHS if name in ONE_SPAN else SPAN if name == SPAN_LENGTHS else None
        if rival is None or name not in self.draft.defaults:
            return cells
        return [cell or (UNDECIDED if rival in row else None) for cell, row in zip(cells, self.rows, strict=True)]

    def usable_default(self, quantity: Quantity) -> Cell | None:
        """A default that could suit no member is refused once, whether or not any member takes it."""
        default = self.draft.defaults.get(quantity.name)
        try:
            if default is not None:
                self.value(default, quantity, None)
        except ValueError as error:
            place = self.draft.locate_default(quantity.name)
            self.draft.problems += _problems(error, default, place, None, quantity.name)
            return None
        return default

    def own_value(self, cell: Cell, quantity: Quantity, member_type: str | None) -> tuple[Value | None, str]:
        if quantity.is_load or quantity.concerns(member_type):
            return self.value(cell, quantity, member_type)
        if quantity.dimension in LISTS:
            kinds = listed(quantity.member_types, last="or")
            raise ValueError(f"only a {kinds} takes this, and on a {member_type} it would go unchecked. Remove it.")
        if quantity.name == _WIDTH and member_type in self.vocabulary.strip_types:
            strip, width = self.vocabulary.strip_width[self.system], self.value(cell, quantity, member_type)[0]
            if isinstance(width, float) and math.isclose(width, strip, rel_tol=RELATIVE_TOLERANCE):
                return None, ""
            raise ValueError(
                f"a {member_type} is worked on a strip {format_figure(strip, 'length', self.system)} wide, "
                f"not {quoted(cell)}. Remove {_WIDTH}, and give bars by spacing and loads per unit width."
            )
        return None, f"{quantity.name} does not concern a {member_type} and was not read"

    def stray_value(self, cell: Cell, quantity: Quantity) -> Value | None:
        try:
            return self.value(cell, quantity, None)[0]
        except ValueError:
            return None

    def value(self, cell: Cell, quantity: Quantity, member_type: str | None) -> tuple[Value | None, str]:
        """The value, and a remark on how it was read."""
        if isinstance(cell, Faulty):
            raise ValueError(cell.message)
        if quantity.dimension in FORMS:
            if member_type not in self.along:
                self.along[member_type] = AlongReader(self.vocabulary, self.system, member_type, check_range=True)
            return self.along[member_type].read(cell, quantity.dimension), ""
        if not quantity.is_numeric:
            return parse_value(cell, quantity, self.vocabulary, self.system, member_type, glossary=self.glossary), ""
        reader = self.reader(quantity, member_type)
        number = reader.read(cell)
        if not reader.took_as_strip:
            return number, ""
        strip = format_figure(self.vocabulary.strip_width[self.system], "length", self.system)
        return number, f"{quantity.name} was not typed per unit width and was taken as that of a {strip} strip"

    def reader(self, quantity: Quantity, member_type: str | None) -> NumberReader:
        key = quantity.name, member_type
        if key not in self.readers:
            self.readers[key] = NumberReader(quantity, self.vocabulary, self.system, member_type)
        return self.readers[key]

    def claims(self) -> dict[int, list[ClaimedFigure]]:
        claims: dict[int, list[ClaimedFigure]] = {}
        types = dict(zip(self.owners, map(self.types.__getitem__, self.type_codes.tolist()), strict=True))
        for index, member in enumerate(self.draft.members):
            if member.claimed is None:
                continue
            for name, cell in member.claimed.cells.items():
                try:
                    if isinstance(cell, Faulty):
                        raise ValueError(cell.message)
                    figure = self.reader(self.vocabulary.quantities[name], types[index]).measure(cell)
                    claims.setdefault(index, []).append(ClaimedFigure(name, *figure, cell))
                except ValueError as error:
                    place = member.claimed.locate(name)
                    self.draft.problems.append(Problem(place, str(error), member.id, f"claimed {name}"))
        return claims


def _problems(error: ValueError, cell: Cell | None, place: Place, member: str | None, name: str) -> list[Problem]:
    if not isinstance(error, EntryError):
        return [Problem(place, str(error), member, name)]
    return [
        Problem(cell.locate(fault.entry, fault.key) if isinstance(cell, Listed) else place, str(fault), member, name)
        for fault in error.faults
    ]


def _factorised(cells: list[Cell | None]) -> tuple[list[Cell | None], NDArray[np.int64]]:
    index = dict(zip(dict.fromkeys(cells), count()))
    return list(index), np.fromiter(map(index.__getitem__, cells), np.int64, len(cells))


def _coded(values: Sequence[Value | None], codes: NDArray[np.int64]) -> Coded:
    items: dict[Hashable, int] = {}
    recoded = [-1 if value is None else items.setdefault(value, len(items)) for value in values]
    return Coded(np.array(recoded, dtype=np.int64)[codes], list(items))
