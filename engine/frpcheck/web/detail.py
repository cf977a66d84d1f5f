"""One member's result, in the reports' own words and figures."""

from collections.abc import Collection, Iterator, Sequence
from typing import Any
from xml.etree.ElementTree import Element, fromstring

from frpcheck.language.layout import Box, Words
from frpcheck.reporting.content.causes import decided_by
from frpcheck.reporting.content.citations import Citations
from frpcheck.reporting.content.disagreements import Disagreement, Disagreements
from frpcheck.reporting.content.remarks import audit_of
from frpcheck.reporting.content.steps import Calculation, Step
from frpcheck.reporting.drawings.diagram import diagram_svg
from frpcheck.reporting.drawings.member import drawings_of
from frpcheck.reporting.drawings.section import section_svg
from frpcheck.reporting.formats.mathml import mathml
from frpcheck.reporting.wording import URGENCY, Wording
from frpcheck.results.model import STRENGTHS, Check, Conflict, Reading, Remark, Result
from frpcheck.rulebook.book import Rulebook
from frpcheck.web.bodies import Json


def member_detail(result: Result, book: Rulebook, workings: Collection[str]) -> Json:
    """Of the result's first member. `workings` names the checks whose arithmetic is wanted."""
    return _Detail(result, book).as_json(workings)


class _Detail:
    def __init__(self, result: Result, book: Rulebook) -> None:
        self.result, self.book, self.member = result, book, result.members[0]
        self.words = Wording(result)
        self.citations = Citations(self.words)

    def as_json(self, workings: Collection[str]) -> Json:
        member, words, checks = self.member, self.words, self.member.checks
        pressing = sorted(checks, key=lambda name: (URGENCY[checks[name].status], -(checks[name].ratio or 0)))
        disagreements = Disagreements(self.citations, None)
        disagreements.add(member)
        conflicts = {conflict.quantity: conflict for conflict in member.conflicts}
        audit = audit_of(member, words)
        return {
            "basis": ", ".join(map(words.document, member.basis)),
            "case": member.case,
            "drawing": (section := section_svg(member, self.result.units)) and _tree(fromstring(section)),
            "diagrams": [(each.title, _tree(fromstring(diagram_svg(each, words)))) for each in member.diagrams],
            "drawings": [(caption, _tree(fromstring(svg))) for caption, svg in drawings_of(member, words)],
            "checks": [self.check(name, checks[name]) for name in pressing],
            "workings": {name: list(self.working(name, checks[name])) for name in workings if name in checks},
            "conflicts": [self.conflict(each, conflicts[each.quantity]) for each in disagreements.all()],
            "claims": [{**row._asdict(), "symbol": None} for row in (audit.rows if audit else ())],
            "assumptions": [
                {
                    "text": f"{words.label(name)}: {words.value(name, value.value)}",
                    "sources": [words.cite(value.cite)] if value.cite else [],
                }
                for name, value in member.assumptions.items()
            ],
            "checklist": list(map(self.remark, member.checklist)),
            "advice": list(map(self.remark, member.advice)),
            "notices": self.result.notices,
        }

    def check(self, name: str, check: Check) -> Json:
        figures, provision = self.words.figures(check, self.member), self.words.provision(check.rule)
        standing = self.words.standing(check.rule)
        return {
            "id": name,
            "title": check.title,
            "status": check.status,
            "figures": figures.demand and figures.capacity and f"{figures.demand} against {figures.capacity}",
            "required": figures.required,
            "provided": figures.provided,
            "ratio": figures.ratio,
            "at": self.words.place(check, self.member),
            "is_strength": check.dimension in STRENGTHS,
            "share": check.ratio,
            "case": check.case if len(self.member.cases) > 1 else "",
            "cite": self.words.cite(check.cite) + (standing and f" ({standing})"),
            "summary": provision.summary,
            "note": provision.note,
            "remedy": provision.remedy,
            "reason": " ".join([self.words.reason(check), *decided_by(self.member, name, self.words, check)]).strip(),
            "missing": check.missing,
        }

    def working(self, name: str, check: Check) -> Iterator[Json]:
        working = self.member.working(name)
        given = {name: value.value for name, value in working.values.items() if value.source == "given"}
        worked = Calculation(self.citations, "", given).work(check, working, self.member)
        yield from map(_step, (*worked.steps, *worked.sides))
        if worked.requirement:
            yield {"label": "Requirement", "lines": [_math([box]) for box in worked.requirement]}

    def conflict(self, disagreement: Disagreement, conflict: Conflict) -> Json:
        comparison = disagreement.comparisons[0]
        readings = zip(conflict.readings, comparison.sides, comparison.rows[0][1], strict=True)
        return {
            "quantity": conflict.quantity,
            "title": disagreement.title,
            "why": disagreement.why,
            "ask": disagreement.ask,
            "weight": disagreement.weight,
            "binding": conflict.binding,
            "settled_by": conflict.settled_by,
            "readings": [
                {
                    "cite": side.citation.text,
                    "role": side.role,
                    "governs": side.governs,
                    "binds": side.binds,
                    "says": side.says,
                    "value": cell.value,
                    "effects": [effect._asdict() for effect in cell.effects],
                    "ruling": self.ruling_for(reading, conflict),
                }
                for reading, side, cell in readings
            ],
        }

    def ruling_for(self, reading: Reading, conflict: Conflict) -> Json:
        """What a ruling must say to choose this reading: a clause too, if its document disagrees with itself."""
        own = [rule for rule in self.book.rules_of[conflict.quantity] if rule.pack == reading.document]
        if not any(rule.governs_over for rule in own):
            return {"use": reading.document}
        clause = self.book.rules[reading.rule].clause
        is_shared = sum(clause in rule.clause for rule in own) > 1
        return {"use": reading.document, "clause": reading.rule if is_shared else clause}

    def remark(self, remark: Remark) -> Json:
        words = self.words
        figures = [f"{words.label(name)}: {words.value(name, value)}" for name, value in remark.figures.items()]
        return {"text": words.provision(remark.rule).summary, "sources": [*figures, words.cite(remark.cite)]}


def _step(step: Step) -> Json:
    chain = [*filter(None, [step.symbol]), *(box for line in step.lines for box in line), Words(step.result)]
    return {
        "label": step.label,
        "source": step.citation and step.citation.text + (step.citation.standing and f" ({step.citation.standing})"),
        "lines": [_math(chain if step.result else chain[:-1])],
        "basis": step.basis and _math([step.basis]),
        "since": step.condition and _math(step.condition[:1]),
        "table": step.table and step.table._asdict(),
    }


def _math(equals: Sequence[Box]) -> list[Any]:
    pieces = [[_tree(element) for element in fromstring(f"<all>{mathml(box)}</all>")] for box in equals]
    for first, *_ in pieces[1:]:
        first.insert(2, ["mo", {"lspace": ".1em", "rspace": ".3em"}, "="])
    return [piece for side in pieces for piece in side]


def _tree(element: Element) -> list[Any]:
    """MathML or SVG as nested lists, so that the page never parses markup."""
    children = (part for child in element for part in (_tree(child), child.tail))
    return [element.tag.rpartition("}")[2], element.attrib, *filter(None, [element.text, *children])]
