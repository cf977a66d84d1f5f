"""What a draft pack would change in a design, for a committee to see before adopting it."""

import math
from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from frpcheck.evaluation.run import Evaluation, evaluate
from frpcheck.results.build import build_result
from frpcheck.results.model import VERDICTS, Check, Member, Relaxation
from frpcheck.rulebook.book import Rulebook

_SAME_RATIO = 1e-6


class Standing(NamedTuple):
    status: str
    ratio: float | None


class CheckChange(NamedTuple):
    check: str
    before: Standing
    after: Standing


class MemberChange(NamedTuple):
    id: str
    before: str | None
    """None when the draft brings the member's product, so that it could not be checked before."""
    after: str
    checks: Sequence[CheckChange]


class Impact(NamedTuple):
    members: int
    changes: Sequence[MemberChange]
    """Those whose verdict changes come first, the worst leading."""
    relaxations: Sequence[Relaxation]
    """The failures that the draft removes."""


def impact_of(evaluation: Evaluation, drafts: Collection[str], basis: str | None) -> Impact:
    """`evaluation` is of the design with the draft packs. Their fields and products stay readable without them."""
    book = _without(evaluation.book, drafts)
    if basis and basis in drafts:
        # A later edition is compared with the one before it.
        basis = next((name for name in evaluation.book.packs[basis].succeeds[:-1] if name not in drafts), None)
    decisions = evaluation.decisions
    decisions = replace(
        decisions,
        rulings=tuple(ruling for ruling in decisions.rulings if ruling.use not in drafts),
        waivers=tuple(waiver for waiver in decisions.waivers if waiver.check in book.checks),
    )
    earlier = evaluate(evaluation.design, book, decisions, basis=basis, strict=evaluation.strict)
    new_products = {evaluation.book.packs[name].product for name in drafts}
    before, after = build_result(earlier), build_result(evaluation)
    changes = [
        _change(None if new.product in new_products else old, new)
        for old, new in zip(before.members, after.members, strict=True)
    ]
    changes = [change for change in changes if change.checks or change.before != change.after]
    ranks: Sequence[str] = VERDICTS
    changes.sort(key=lambda change: (change.before == change.after, -ranks.index(change.after)))
    drafted = {name for name, rule in evaluation.book.rules.items() if rule.pack in drafts}
    return Impact(len(after.members), changes, [each for each in after.relaxations if drafted.intersection(each.rules)])


def _without(book: Rulebook, drafts: Collection[str]) -> Rulebook:
    packs = {name: pack for name, pack in book.packs.items() if {name, *pack.succeeds}.isdisjoint(drafts)}
    return replace(book, packs=packs, rules={name: rule for name, rule in book.rules.items() if rule.pack in packs})


def _change(old: Member | None, new: Member) -> MemberChange:
    if old is None:
        return MemberChange(new.id, None, new.verdict, ())
    before, after = old.checks, new.checks
    checks = [
        CheckChange(name, _standing(before.get(name)), _standing(after.get(name))) for name in sorted({*before, *after})
    ]
    checks = [check for check in checks if _differs(check.before, check.after)]
    checks.sort(key=lambda check: check.before.status == check.after.status)
    return MemberChange(new.id, old.verdict, new.verdict, checks)


def _standing(check: Check | None) -> Standing:
    return Standing(check.status, check.ratio) if check else Standing("not_applicable", None)


def _differs(before: Standing, after: Standing) -> bool:
    if before.ratio is None or after.ratio is None or before.status != after.status:
        return before != after
    return not math.isclose(before.ratio, after.ratio, rel_tol=_SAME_RATIO)


def as_record(change: MemberChange) -> dict[str, Any]:
    checks = {name: {"before": before._asdict(), "after": after._asdict()} for name, before, after in change.checks}
    return {"id": change.id, "before": change.before, "after": change.after, "checks": checks}
