"""Assembles the result of an evaluation."""

from collections.abc import Iterator

from frpcheck.basics.version import VERSION
from frpcheck.evaluation.run import Evaluation
from frpcheck.language.layout import as_text
from frpcheck.language.typeset import Typesetter
from frpcheck.results.members import GroupResult, MemberResult
from frpcheck.results.model import VERDICTS, Cite, Decision, Document, Provision, Result
from frpcheck.results.outside import explanations_of, not_checked, outside_notices
from frpcheck.results.relaxations import relaxations_in
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.model import as_typed


def build_result(evaluation: Evaluation) -> Result:
    design, book = evaluation.design, evaluation.book
    groups = [GroupResult(group) for group in evaluation.groups]
    placed = {
        place: MemberResult(shared, index) for shared in groups for index, place in enumerate(shared.group.members)
    }
    members = [placed[place] for place in range(len(design.ids))]
    verdict = max({member.verdict for member in members}, key=VERDICTS.index)
    applied = {pack.id for group in evaluation.groups for pack in group.basis.packs}
    return Result(
        units=design.units,
        verdict=verdict,
        members=members,
        version=VERSION,
        strict=evaluation.strict,
        rests_on_waivers=verdict == "pass" and any(member.rests_on_waivers for member in members),
        project=design.project,
        documents={
            name: Document(
                name,
                pack.title,
                pack.short_title,
                pack.edition,
                pack.kind,
                pack.sha256,
                name in applied,
                not pack.shipped,
            )
            for name, pack in book.packs.items()
        },
        sources=[*design.sources, *filter(None, [evaluation.decisions.source])],
        decisions=list(_decisions(evaluation)),
        notices=[*outside_notices(evaluation), *design.notices],
        relaxations=relaxations_in(evaluation),
        namesakes=book.vocabulary.namesakes,
        not_checked=list(not_checked(evaluation, applied)),
        quantities=book.vocabulary.quantities,
        provisions=_provisions(book),
        explanations=explanations_of(evaluation),
        titles={name: book.title_of(name) for name in book.checks},
        strip_types=book.vocabulary.strip_types,
        strip_width=book.vocabulary.strip_width[design.units],
        coverage=design.coverage,
        seen_on={design.ids[member]: seen for member, seen in design.seen_on.items()},
        check_columns=lambda: (shared.checks for shared in groups),
    )


def _decisions(evaluation: Evaluation) -> Iterator[Decision]:
    ids = evaluation.design.ids
    for ruling in evaluation.decisions.rulings:
        members = tuple(ids[member] for member in evaluation.reached[ruling])
        day = ruling.date.isoformat() if ruling.date else None
        yield Decision("ruling", ruling.quantity, ruling.by, ruling.reason, members, ruling.use, ruling.clause, day)
    for waiver in evaluation.decisions.waivers:
        members = tuple(ids[member] for member in evaluation.reached[waiver])
        day = waiver.date.isoformat() if waiver.date else None
        yield Decision("waiver", waiver.check, waiver.by, waiver.reason, members, date=day, up_to=waiver.up_to)


def _provisions(book: Rulebook) -> dict[str, Provision]:
    typesetter = Typesetter(book.vocabulary.quantities, "US")
    return {
        rule.id: Provision(
            cite=Cite(rule.pack, rule.clause),
            summary=rule.summary,
            standing=rule.standing,
            note=rule.note,
            remedy=rule.remedy,
            printed=as_text(typesetter.box(rule.printed)) if rule.printed else "",
        )
        for rule in (*book.rules.values(), as_typed(""))
    }
