"""The date of the permit application, which decides the packs that are in force and which rules may read."""

import re
from dataclasses import replace
from datetime import date

import numpy as np

from frpcheck.basics.dates import parse_date
from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.language.syntax import Name, walk
from frpcheck.reading.model import Coded, Design
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.model import Rule

APPLICATION_DATE = "application_date"


def application_dates(design: Design) -> Coded:
    """For each row, as 2026-12-31. The project's date is every member's."""
    typed = design.coded.get(APPLICATION_DATE) or Coded(np.full(design.member_of_row.size, -1), ())
    stated = (text for key, text in design.project.items() if re.sub(r"\W+", "_", key.lower()) == APPLICATION_DATE)
    if (text := next(stated, None)) is None:
        return typed
    try:
        day = parse_date(text).isoformat()
    except ValueError as error:
        place = Place(design.locate(0, "id").file)
        raise InputError(Problem(place, str(error), field=f"project {APPLICATION_DATE}")) from None
    for code in (code for code, other in enumerate(typed.items) if other != day):
        for row in np.flatnonzero(typed.codes == code)[:1].tolist():
            message = f"the project's is {day}. Give the date once."
            member = design.ids[design.member_of_row[row]]
            raise InputError(Problem(design.locate(row, APPLICATION_DATE), message, member, APPLICATION_DATE))
    return Coded(np.zeros_like(typed.codes), (day,))


def with_application_date(design: Design, book: Rulebook) -> Design:
    """Each member is given the project's date, if any rule reads it."""
    if all(pack.shipped for pack in book.packs.values()) or not any(map(_asks_the_date, book.rules.values())):
        return design
    dates = application_dates(design)
    shared = {APPLICATION_DATE: dates.codes >= 0, **design.from_defaults}
    return (
        replace(design, coded={**design.coded, APPLICATION_DATE: dates}, from_defaults=shared)
        if dates.items
        else design
    )


def _asks_the_date(rule: Rule) -> bool:
    formulas = (formula for form in rule.forms.values() for formula in form.formulas)
    return APPLICATION_DATE in rule.figures or any(Name(APPLICATION_DATE) in walk(formula) for formula in formulas)


def not_yet_in_force(design: Design, book: Rulebook) -> list[frozenset[str]]:
    """For each member. With no date every pack is in force, so that leaving it out excuses nothing."""
    dated = {pack.id: pack.effective for pack in book.packs.values() if pack.effective}
    if not dated:
        return [frozenset()] * len(design.ids)
    dates = application_dates(design)
    days = [date.fromisoformat(str(day)) for day in dates.items]
    early = [*(frozenset(pack for pack, start in dated.items() if day < start) for day in days), frozenset()]
    return [early[code] for code in dates.codes[np.flatnonzero(np.diff(design.member_of_row, prepend=-1))].tolist()]
