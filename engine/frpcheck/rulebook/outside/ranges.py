"""Holds the plain figures of an outside pack's rules to the range of the field that they give."""

from collections.abc import Iterator

from frpcheck.basics.dimensions import FORMULA_UNITS, RELATIVE_TOLERANCE
from frpcheck.basics.errors import Problem
from frpcheck.basics.figures import format_figure
from frpcheck.language.syntax import Number
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.model import Rule


def unbelievable_figures(book: Rulebook, in_bounds: bool) -> Iterator[Problem]:
    """In a bound one is an error. In a value it is a finding, since packs stored in format 1 must still load."""
    for rule in book.rules.values():
        is_wanted = not book.packs[rule.pack].shipped and rule.kind == "gives" and bool(rule.bounds) == in_bounds
        if is_wanted and (message := next(_faults(book, rule), None)):
            yield Problem(rule.place_of(*rule.bounds[:1] or ["gives"]), message, field=rule.id)


def _faults(book: Rulebook, rule: Rule) -> Iterator[str]:
    quantity = book.vocabulary.quantities[rule.target]
    for system, (least, greatest) in quantity.believable.items() if not rule.gives_nothing else ():
        for number in (branch.value for branch in rule.forms[system].branches if isinstance(branch.value, Number)):
            figure = FORMULA_UNITS[number.unit].figure_in(number.value, system) if number.unit else number.value
            if least - abs(least) * RELATIVE_TOLERANCE <= figure <= greatest + abs(greatest) * RELATIVE_TOLERANCE:
                continue
            limits = " to ".join(format_figure(limit, quantity.dimension, system) for limit in (least, greatest))
            is_per_cent = not number.unit and least <= figure / 100 <= greatest
            remedy = f"For a percentage, write {figure / 100:g}." if is_per_cent else "Check the figure and unit."
            written = f"{number.text} {number.unit or ''}".strip()
            yield f"{written} is outside the believable range of {quantity.name}, {limits}. {remedy}"
