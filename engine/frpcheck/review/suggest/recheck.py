"""Types suggested changes into the design and checks it again, by the same route as any other design."""

from collections.abc import Mapping, Sequence

import numpy as np

from frpcheck.evaluation.run import Evaluation, evaluate
from frpcheck.reading.model import Coded, Design
from frpcheck.reading.values.cells import parse_value
from frpcheck.results.build import build_result
from frpcheck.results.model import Member
from frpcheck.review.selection import decisions_about
from frpcheck.review.suggest.model import Change


def recheck(evaluation: Evaluation, changes: Mapping[int, Sequence[Change]]) -> dict[int, Member]:
    """Both are by the member's place in the design. Claimed figures are left out, since a change outdates them."""
    if not changes:
        return {}
    places = sorted(changes)
    design = _changed(evaluation, places, changes)
    decisions = decisions_about(evaluation.decisions, design.ids)
    basis = evaluation.groups[0].basis.chosen
    result = build_result(evaluate(design, evaluation.book, decisions, basis=basis, strict=evaluation.strict))
    return dict(zip(places, result.members, strict=True))


def _changed(evaluation: Evaluation, places: Sequence[int], changes: Mapping[int, Sequence[Change]]) -> Design:
    design, vocabulary = evaluation.design, evaluation.book.vocabulary
    rows = np.flatnonzero(np.isin(design.member_of_row, places))
    member_of_row = np.searchsorted(places, design.member_of_row[rows])
    numbers = {name: values[rows] for name, values in design.numbers.items()}
    codes = {name: column.codes[rows] for name, column in design.coded.items()}
    items = {name: list(column.items) for name, column in design.coded.items()}
    for member, place in enumerate(places):
        own = slice(*np.searchsorted(member_of_row, [member, member + 1]))
        member_type = str(items["type"][codes["type"][own.start]])
        for change in changes[place]:
            name, quantity = change.field, vocabulary.quantities[change.field]
            value = change.new and parse_value(change.new, quantity, vocabulary, design.units, member_type)
            if quantity.is_numeric:
                numbers[name][own] = value if isinstance(value, float) else np.nan
            else:
                items.setdefault(name, []).append(value)
                codes.setdefault(name, np.full(rows.size, -1))[own] = len(items[name]) - 1
    return Design(
        units=design.units,
        ids=[design.ids[place] for place in places],
        member_of_row=member_of_row,
        cases=[design.cases[row] for row in rows.tolist()],
        numbers=numbers,
        coded={name: Coded(codes[name], items[name]) for name in codes},
        locate=lambda row, name: design.locate(int(rows[row]), name),
        from_defaults={name: taken[rows] for name, taken in design.from_defaults.items()},
        strays={name: Coded(column.codes[rows], column.items) for name, column in design.strays.items()},
    )
