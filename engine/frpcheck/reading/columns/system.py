"""US or SI. It selects the equations and the bar designations, so a design that does not say is read with care."""

import re
from collections import Counter
from itertools import chain

from frpcheck.basics.dimensions import System
from frpcheck.basics.errors import Place, Problem
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.draft import Draft
from frpcheck.reading.text import tidy
from frpcheck.reading.values.along import APPLIED, ZONES
from frpcheck.reading.values.callouts import designations_in
from frpcheck.reading.values.units import parse_unit

_UNIT = re.compile(r"[\d ]([a-zA-Z'\"]\D{0,30}[234]?)$")


def choose_system(draft: Draft, option: System | None, vocabulary: Vocabulary) -> System:
    if draft.units:
        if option and option != draft.units:
            draft.notices.append(
                f"The design says units: {draft.units}, so the choice of {option} (--units) had no effect."
            )
        return draft.units
    if option:
        return option
    typed = set(chain(draft.defaults.items(), *(member.own.cells.items() for member in draft.members)))
    votes: set[tuple[str, System]] = set()
    sizes: set[float] = set()
    for name, cell in typed:
        quantity = vocabulary.quantities.get(name)
        if not isinstance(cell, str) or (quantity and (quantity.per_case or quantity.dimension == APPLIED)):
            continue
        if quantity and quantity.dimension in ("callout", ZONES):
            sizes.update(designations_in(cell))
        elif (match := _UNIT.search(tidy(cell))) and (unit := parse_unit(match[1])) and unit.system:
            votes.add((name, unit.system))
    count = Counter(system for _, system in votes)
    us, si = (vocabulary.bar_designations.get(system, frozenset()) for system in ("US", "SI"))
    if not count["SI"] or sizes & (us - si):
        return "US"
    if not count["US"] or (count["SI"] > count["US"] and not sizes & us):
        draft.notices.append("The design does not state its units. It is typed in metric units and was checked in SI.")
        return "SI"
    if shared := sorted(sizes & us & si):
        message = (
            f"US and metric units are mixed, and No. {shared[0]:g} is a different bar in each. "
            "Say which is meant with `units: US` or `units: SI`, or choose the units for a schedule (--units)."
        )
        draft.problems.append(Problem(Place(draft.file), message, field="units"))
    return "US"
