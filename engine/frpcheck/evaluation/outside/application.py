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


def application_date(design: Design) -> date | None:
    """One permit has one date: the project's, or the one that every member gives."""
    typed = design.coded.get(APPLICATION_DATE) or Coded(np.full(design.member_of_row.size, -1), ())
    days = np.array([*map(str, typed.items), ""])[typed.codes]
    dated = np.flatnonzero(days != "")
    if day := _project_date(design):
        others, message = dated[days[dated] != day.isoformat()], f"the project's is {day}. Give the date once."
    elif dated.size:
        day = date.fromisoformat(days[dated[0]])
        others = dated[days[dated] != days[dated[0]]] if dated.size == days.size else dated
        message = "one permit has one date, and other members have another or none. Give it once, under project."
    if day and others.size:
        row = int(others[0])
        is_shared = APPLICATION_DATE in design.from_defaults and design.from_defaults[APPLICATION_DATE][row]
        member = None if is_shared else design.ids[design.member_of_row[row]]
        raise InputError(Problem(design.locate(row, APPLICATION_DATE), message, member, APPLICATION_DATE))
    return day


def _project_date(design: Design) -> date | None:
    stated = (text for key, text in design.project.items() if re.sub(r"\W+", "_", key.lower()) == APPLICATION_DATE)
    try:
        return next(map(parse_date, stated), None)
    except ValueError as error:
        place = Place(design.locate(0, "id").file)
        raise InputError(Problem(place, str(error), field=f"project {APPLICATION_DATE}")) from None


def with_application_date(design: Design, book: Rulebook) -> Design:
    """Each member is given the project's date, if any rule reads it."""
    if all(pack.shipped for pack in book.packs.values()) or not any(map(_asks_the_date, book.rules.values())):
        return design
    if not (day := application_date(design)):
        return design
    dates = Coded(np.zeros_like(design.member_of_row), (day.isoformat(),))
    shared = {APPLICATION_DATE: dates.codes >= 0, **design.from_defaults}
    return replace(design, coded={**design.coded, APPLICATION_DATE: dates}, from_defaults=shared)


def _asks_the_date(rule: Rule) -> bool:
    formulas = (formula for form in rule.forms.values() for formula in form.formulas)
    return APPLICATION_DATE in rule.figures or any(Name(APPLICATION_DATE) in walk(formula) for formula in formulas)


def not_yet_in_force(design: Design, book: Rulebook) -> frozenset[str]:
    """With no date every pack is in force, so that leaving it out excuses nothing."""
    dated = {pack.id: pack.effective for pack in book.packs.values() if pack.effective}
    day = application_date(design) if dated else None
    return frozenset(pack for pack, start in dated.items() if day and day < start)
