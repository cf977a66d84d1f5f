"""The field checklist, advice and the audit, gathered over the members."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from frpcheck.basics.figures import format_number
from frpcheck.basics.text import counted, listed
from frpcheck.language.layout import Symbol
from frpcheck.reporting.content.citations import Citation, Citations
from frpcheck.reporting.plain import in_sentence
from frpcheck.reporting.wording import Wording
from frpcheck.results.model import Claim, Member, Remark

CLAIM_WORDS = {"origin": "Error starts here", "follows": "Follows", "agrees": "Agrees", "unchecked": "Not checked"}
CLAIM_MARKS = {"origin": "fail", "follows": "review", "agrees": "pass", "unchecked": "incomplete"}
_VERBS = {
    "origin": ("is wrong", "are wrong"),
    "follows": ("follows from an error", "follow from an error"),
    "unchecked": ("cannot be checked", "cannot be checked"),
    "agrees": ("agrees", "agree"),
}


class Entry(NamedTuple):
    text: str
    citation: Citation
    members: list[str]
    figures: list[tuple[str, list[str]]]
    """Each distinct set of figures, with the members that have it."""
    more_figures: int
    """How many sets are left out."""
    unfigured: list[str]
    """The members with no figures."""
    id: str = ""
    citations: Sequence[Citation] = ()
    """Every provision that says it in these words."""


class Remarks:
    def __init__(self, citations: Citations, most_rows: int | None) -> None:
        self.citations, self.most_rows = citations, most_rows
        self._met: dict[tuple[str, str], list[tuple[Member, Remark]]] = defaultdict(list)

    def add(self, member: Member, remarks: Iterable[Remark]) -> None:
        for remark in remarks:
            self._met[remark.id, self.citations.words.result.provisions[remark.rule].summary].append((member, remark))

    def all(self) -> list[Entry]:
        return [self._entry(met) for met in sorted(self._met.values(), key=lambda met: (met[0][1].id, met[0][1].rule))]

    def _entry(self, met: list[tuple[Member, Remark]]) -> Entry:
        words, first = self.citations.words, met[0][1]
        figures: dict[str, list[str]] = defaultdict(list)
        for member, remark in met:
            if remark.figures:
                known = (
                    f"{words.labels([name])} {words.value(name, value)}{words.per(name, member, {})}"
                    for name, value in remark.figures.items()
                )
                figures["; ".join(known)].append(member.id)
        kept = list(figures.items())[: self.most_rows]
        text, citation = words.provision(first.rule).summary, self.citations.of_quoted(first.rule, first.cite)
        unfigured = [member.id for member, remark in met if not remark.figures]
        cited = [
            self.citations.of_quoted(*source) for source in dict.fromkeys((each.rule, each.cite) for _, each in met)
        ]
        members = [member.id for member, _ in met]
        return Entry(text, citation, members, kept, len(figures) - len(kept), unfigured, first.id, cited)


class AuditRow(NamedTuple):
    quantity: str
    label: str
    symbol: Symbol | None
    claimed: str
    computed: str
    difference: str
    status: str
    finding: str
    mark: str
    """The status whose mark stands beside the finding."""
    note: str


class Audit(NamedTuple):
    member: str
    rows: list[AuditRow]

    @property
    def agrees(self) -> bool:
        return all(row.status == "agrees" for row in self.rows)

    @property
    def doubts(self) -> list[str]:
        """A sentence for each figure that is not confirmed."""
        return [
            f"{self.member}: the {in_sentence(row.label)} is given as {row.claimed} and "
            f"{f'computes to {row.computed}' if row.computed else 'cannot be computed'}. {row.note}".strip()
            for row in self.rows
            if row.status != "agrees"
        ]

    @property
    def summary(self) -> str:
        counts = Counter(row.status for row in self.rows)
        parts = [f"{counts[status]} {verbs[counts[status] > 1]}" for status, verbs in _VERBS.items() if counts[status]]
        return f"of {counted(len(self.rows), 'figure')}, {listed(parts)}."


def audit_of(member: Member, words: Wording) -> Audit | None:
    claims = member.claims
    return Audit(member.id, [_audit_row(claim, claims, member, words) for claim in claims]) if claims else None


def _audit_row(claim: Claim, claims: Sequence[Claim], member: Member, words: Wording) -> AuditRow:
    difference, seen = "", words.seen(member.id, claim.quantity)
    if claim.computed and claim.status != "agrees":
        percent = (claim.claimed - claim.computed) / abs(claim.computed) * 100
        difference = f"{'+' if percent > 0 else '−'}{format_number(abs(percent), 2)}%"
    return AuditRow(
        quantity=claim.quantity,
        label=words.label(claim.quantity),
        symbol=words.symbol(claim.quantity),
        claimed=claim.text,
        computed=words.computed(claim, member),
        difference=difference,
        status=claim.status,
        finding=CLAIM_WORDS[claim.status],
        mark=CLAIM_MARKS[claim.status],
        note=" ".join([*words.claim_notes(claim, claims), *([f"See {seen}."] if seen else [])]),
    )
