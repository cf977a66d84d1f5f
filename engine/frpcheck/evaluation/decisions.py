"""Holds the reviewer's rulings and waivers to the rules and the design."""

import hashlib
import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from frpcheck.basics.bars import Callout
from frpcheck.basics.dimensions import RELATIVE_TOLERANCE
from frpcheck.basics.errors import Problem, did_you_mean
from frpcheck.basics.figures import format_ratio
from frpcheck.evaluation.evaluator import Preferred
from frpcheck.reading.model import Decisions, Design, Ruling, Waiver
from frpcheck.rulebook.basis import Basis
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.model import Rule


def decision_problems(decisions: Decisions, design: Design, book: Rulebook) -> Iterator[Problem]:
    ids = set(design.ids)
    decided: Sequence[Ruling | Waiver] = (*decisions.rulings, *decisions.waivers)
    for decision in decided:
        for member in decision.members or ():
            if member not in ids:
                hint = did_you_mean(member, ids) or " Remove it."
                yield Problem(decision.place, f"the design has no member {member}.{hint}", field="members")
    for waiver in decisions.waivers:
        if waiver.check not in book.checks:
            hint = did_you_mean(waiver.check, book.checks) or " Copy the id from the report."
            yield Problem(waiver.place, f"there is no check {waiver.check}.{hint}", field="check")
    for index, ruling in enumerate(decisions.rulings):
        yield from _ruling_problems(ruling, book)
        for earlier in decisions.rulings[:index]:
            if earlier.quantity == ruling.quantity and _same_reach(earlier, ruling):
                message = f"the ruling at {earlier.place} decides this for the same members. Keep one."
                yield Problem(ruling.place, message, field="quantity")


def _same_reach(first: Ruling, second: Ruling) -> bool:
    """A ruling that names members is an exception to one that names none, so those two do not clash."""
    if first.members is None or second.members is None:
        return first.members is second.members
    return not set(first.members).isdisjoint(second.members)


def _ruling_problems(ruling: Ruling, book: Rulebook) -> Iterator[Problem]:
    subjects = [node for node, rules in book.rules_of.items() if rules[0].kind in ("gives", "check")]
    if ruling.quantity not in subjects:
        hint = did_you_mean(ruling.quantity, subjects) or " Copy the name from the report's conflict."
        yield Problem(ruling.place, f"no rule gives {ruling.quantity}.{hint}", field="quantity")
        return
    rules = [rule for rule in book.rules_of[ruling.quantity] if not rule.is_default]
    own = [rule for rule in rules if rule.pack == ruling.use]
    clauses = ", ".join(f'"{clause}"' for clause in dict.fromkeys(rule.clause for rule in own))
    if not own:
        documents = ", ".join(sorted({rule.pack for rule in rules}))
        yield Problem(ruling.place, f"{ruling.use} has no reading of this. Use one of: {documents}.", field="use")
    elif ruling.clause and not any(_cites(rule, ruling.clause) for rule in own):
        yield Problem(ruling.place, f"{ruling.use} has no such reading. Use one of: {clauses}.", field="clause")
    elif not ruling.clause and any(rule.governs_over for rule in own):
        message = f"{ruling.use} disagrees with itself here. Add a clause, one of: {clauses}."
        yield Problem(ruling.place, message, field="clause")


def _cites(rule: Rule, clause: str) -> bool:
    cited = {rule.id, rule.clause, *(case.clause for form in rule.forms.values() for case in form.branches)}
    return clause.strip().lower() in {part.strip().lower() for text in cited for part in (text, *text.split(","))}


def ruled_rules(ruling: Ruling, basis: Basis) -> list[Rule]:
    """The readings that a ruling chooses. None, if its document does not bind."""
    rules = [rule for rule in basis.candidates.get(ruling.quantity, ()) if rule.pack == ruling.use]
    return [rule for rule in rules if not rule.is_default and (not ruling.clause or _cites(rule, ruling.clause))]


def preferred_by(rulings: Sequence[Ruling], basis: Basis) -> Preferred:
    preferred: dict[str, list[tuple[Rule, bool]]] = {}
    for ruling in sorted(rulings, key=lambda ruling: ruling.members is None):
        preferred.setdefault(ruling.quantity, []).extend((rule, True) for rule in ruled_rules(ruling, basis))
    return preferred


def lapse_of(waiver: Waiver, design: Design, member: int, ratio: float) -> str:
    """Why it no longer covers the member, or nothing if it does. `ratio` is the check's, and NaN if it has none."""
    name = design.ids[member]
    limit = waiver.up_to.get(name) if isinstance(waiver.up_to, Mapping) else waiver.up_to
    is_same = waiver.inputs is not None and waiver.inputs.get(name) == fingerprint_of(design, member)
    if limit is not None and not math.isnan(ratio) and _exceeds(ratio, limit):
        now = "unbounded" if math.isinf(ratio) else format_ratio(ratio)
        why = f"it excused a ratio of {limit:g}, and the ratio is now {now}"
    elif waiver.inputs is not None and not is_same:
        why = "the member has changed since"
    elif waiver.up_to is not None and not is_same and (limit is None or math.isnan(ratio)):
        why = "it names no ratio for this member" if limit is None else "the ratio that it excused cannot be computed"
    else:
        return ""
    return f"The waiver by {waiver.by}{f' of {waiver.date}' if waiver.date else ''} has lapsed: {why}."


def _exceeds(ratio: float, limit: float) -> bool:
    """A limit copied from a report is rounded, so the ratio may also meet it as printed."""
    return math.isinf(ratio) or min(ratio, float(format_ratio(ratio))) > limit * (1 + RELATIVE_TOLERANCE)


def fingerprint_of(design: Design, member: int) -> str:
    """Of what the member's inputs mean. Spelling, units, and the names and order of load cases do not count."""
    first, end = np.searchsorted(design.member_of_row, [member, member + 1]).tolist()
    cases = set()
    for row in range(first, end):
        fields = {name: f"{column[row]:.9g}" for name, column in design.numbers.items() if not np.isnan(column[row])}
        coded = ((name, column.items, column.codes[row]) for name, column in design.coded.items())
        fields |= {name: _meaning(items[code]) for name, items, code in coded if code >= 0}
        cases.add(" ".join(f"{name}={fields[name]}" for name in sorted(fields)))
    return hashlib.sha256("\n".join([design.units, *sorted(cases)]).encode()).hexdigest()[:16]


def _meaning(item: object) -> str:
    if not isinstance(item, Callout):
        return str(item)
    bars = (each for layer in item.layers for each in (layer, *layer.parts))
    layers = (f"{each.count} {each.size:g} {each.by_diameter} {each.spacing or 0:.9g}" for each in bars)
    return f"{'+'.join(layers)} {item.each_face} {item.each_way}"
