"""What decided a check: the provision that set its limit, and any ruling, amendment or choice between readings."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from frpcheck.basics.bars import Callout
from frpcheck.basics.text import listed
from frpcheck.language.syntax import Name, names_in
from frpcheck.reporting.plain import in_sentence
from frpcheck.reporting.wording import Wording
from frpcheck.results.model import STRENGTHS, Check, CheckWorking, Cite, Conflict, Member, Reading, Value

MOST_SOURCES, MOST_FOUND = 3, 4
_WOULD = {"fail": "fail", "review": "need a decision", "incomplete": "lack information"}


class Source(NamedTuple):
    rule: str
    cite: Cite


def limit_sources(member: Member, name: str, check: Check, words: Wording) -> list[Source]:
    """The provisions that give the check's limit or strength, where they are not the one that tests it."""
    working = member.working(name)
    is_capacity = check.dimension in STRENGTHS or words.is_ceiling(check, member)
    limit = working.capacity if is_capacity else working.demand
    found = _nearest_provisions(names_in(limit.formula) if limit else (), working.values, words, set())
    others = {source.cite: source for source in found if _section(source.cite) != _section(check.cite)}
    return list(others.values())[:MOST_SOURCES]


def foreign_limit(member: Member, name: str, check: Check, words: Wording) -> list[Source]:
    """Those of another document, without which the check's own clause would mislead."""
    if check.demand is None and check.capacity is None:
        return []
    sources = limit_sources(member, name, check, words)
    return [source for source in sources if source.cite.document != check.cite.document]


def clauses_of(member: Member, name: str, check: Check, words: Wording) -> str:
    """For a table's cell."""
    limits = [words.cite(source.cite) for source in foreign_limit(member, name, check, words)]
    return words.cite(check.cite) + (f"; {limit_word(check)} from {limits[0]}" if limits else "")


def limit_word(check: Check) -> str:
    return "strength" if check.dimension in STRENGTHS else "limit"


def _section(cite: Cite) -> tuple[str, str]:
    """The same for a section and the equation that has its number."""
    return cite.document, cite.clause.removeprefix("Eq. (").removesuffix(")")


def _nearest_provisions(
    names: tuple[str, ...], values: Mapping[str, Value], words: Wording, seen: set[str]
) -> Iterator[Source]:
    """Looks through geometry, and through whatever only passes on another's value. A strength is its own source."""
    for name in names:
        value = None if name in seen else values.get(name)
        seen.add(name)
        if not (value and value.rule and value.cite and value.source == "rule" and isinstance(value.value, float)):
            continue
        formula, is_geometry = value.equation and value.equation.formula, words.is_bookkeeping(value.rule)
        if not is_geometry:
            yield Source(value.rule, value.cite)
        is_strength = words.result.quantities[name].dimension in STRENGTHS
        if formula and (isinstance(formula, Name) or (is_geometry and not is_strength)):
            yield from _nearest_provisions(names_in(formula), values, words, seen)


def decided_by(member: Member, name: str, words: Wording, check: Check | None = None) -> list[str]:
    """A sentence for each ruling, amendment or binding reading that the check's status rests on."""
    check = check or member.checks[name]
    conflicts = [c for c in member.conflicts if c.binding and name in c.checks] if check.conflicts else []
    sentences = [sentence for conflict in conflicts if (sentence := _choice(member, name, check, conflict, words))]
    if any(document.applied and document.kind == "amendment" for document in words.result.documents.values()):
        told = {conflict.quantity for conflict in conflicts}
        sentences += _amendments(check, member.working(name), told, words)
    return sentences


def what_was_found(member: Member, name: str, check: Check, words: Wording) -> str:
    """For a condition that is not met, the figures and bars that it turned on."""
    if check.demand is not None or check.capacity is not None or check.reason:
        return ""
    working = member.working(name)
    names = names_in(*(fact.equation.formula for fact in working.findings()))
    values = {each: value for each in names if (value := working.values.get(each))}
    found = [
        f"{words.labels([each])} {words.value(each, value.value)}{words.per(each, member, working.values)}"
        for each, value in values.items()
        if isinstance(value.value, float) or isinstance(value.bars, Callout)
    ]
    return f"Found: {'; '.join(found)}." if 0 < len(found) <= MOST_FOUND else ""


def _choice(member: Member, name: str, check: Check, conflict: Conflict, words: Wording) -> str:
    values = dict(zip((reading.rule for reading in conflict.readings), words.readings(conflict), strict=True))
    is_quantity = conflict.quantity in words.result.quantities

    def said(reading: Reading) -> str:
        return words.cite(reading.cite) + (f" ({values[reading.rule]})" if is_quantity else "")

    others = [reading for reading in conflict.readings if reading.binds and name in reading.statuses]
    if not others:
        return ""
    governing = next(reading for reading in conflict.readings if reading.governs)
    subject = f"the {in_sentence(words.label(conflict.quantity))}" if is_quantity else "this check"
    if check.reason and not conflict.settled_by:  # the reason already says what the other reading does
        return f"For {subject}, {said(governing)} governs and {listed(map(said, others))} also binds."
    would = listed(f"{_WOULD.get(other.statuses[name], 'pass')} under {said(other)}" for other in others)
    cause = {None: "By the order of precedence", "amendment": "By amendment", "ruling": "By a ruling"}
    opening = cause[conflict.settled_by]
    for made in words.result.decisions if conflict.settled_by == "ruling" else ():
        if made.kind == "ruling" and made.subject == conflict.quantity and member.id in made.members:
            opening = f"By the ruling of {made.by}"
    return f"{opening}, {said(governing)} governs {subject}. It would {would}."


def _amendments(check: Check, working: CheckWorking, told: set[str], words: Wording) -> Iterator[str]:
    documents = words.result.documents
    if documents[words.result.provisions[check.rule].cite.document].kind == "amendment":
        yield "This check is made by amendment."
    for name, value in working.values.items():
        if name not in told and value.cite and documents[value.cite.document].kind == "amendment":
            label, figure = in_sentence(words.label(name)), words.value(name, value.value)
            yield f"By amendment, {words.cite(value.cite)} sets the {label}: {figure}."
