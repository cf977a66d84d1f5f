"""Leads a design and its rulings to a stored pack's quantities whose names frpcheck has since taken."""

from dataclasses import replace

import numpy as np

from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.model import Coded, Decisions, Design
from frpcheck.rulebook.book import Rulebook


def with_shared_fields(design: Design, vocabulary: Vocabulary) -> Design:
    """A figure typed for the pack's field is given to the shipped one too, where that could have taken it."""
    numbers, coded, from_defaults = dict(design.numbers), dict(design.coded), dict(design.from_defaults)
    types = design.coded.get("type") or Coded(np.full(design.member_of_row.size, -1), ())
    for name, own in vocabulary.namesakes.items():
        if not vocabulary.quantities[own].typed_as or name in numbers or name in coded:
            continue
        shipped = vocabulary.quantities[name]
        concerned = np.array([*(shipped.is_load or shipped.concerns(str(each)) for each in types.items), True])
        rows = concerned[types.codes]
        if own in numbers:
            least, greatest = shipped.believable.get(design.units, (-np.inf, np.inf))
            numbers[name] = np.where(rows & (numbers[own] >= least) & (numbers[own] <= greatest), numbers[own], np.nan)
        elif column := coded.get(own):
            is_known = np.array([*(not shipped.choices or item in shipped.choices for item in column.items), False])
            coded[name] = Coded(np.where(rows & is_known[column.codes], column.codes, -1), column.items)
        if own in from_defaults:
            from_defaults[name] = from_defaults[own]
    return replace(design, numbers=numbers, coded=coded, from_defaults=from_defaults)


def with_own_names(decisions: Decisions, book: Rulebook) -> Decisions:
    """A ruling that chooses an outside pack's reading is about that pack's quantity."""
    names, outside = book.vocabulary.namesakes, [pack.id for pack in book.packs.values() if not pack.shipped]
    rulings = (
        replace(ruling, quantity=names[ruling.quantity])
        if ruling.use in outside and ruling.quantity in names
        else ruling
        for ruling in decisions.rulings
    )
    return replace(decisions, rulings=tuple(rulings))
