"""A permit checked as it stands, and what keeps it from approval."""

from dataclasses import dataclass

from frpcheck.basics.text import listed
from frpcheck.permits.reviewing.items import QUERY, Entry
from frpcheck.permits.reviewing.standing import Standing
from frpcheck.reporting.options import ReportOptions

_VERDICTS = {"fail": "a check fails", "review": "a check needs review", "incomplete": "a check is incomplete"}


@dataclass(frozen=True, slots=True)
class Appraisal:
    standing: Standing
    entries: list[Entry]
    options: ReportOptions

    @property
    def obstacles(self) -> list[str]:
        """To approval. Withholding an item removes none."""
        result, held = self.standing.result, self.standing.held
        members = {verdict: [each.id for each in result.members if each.verdict == verdict] for verdict in _VERDICTS}
        queries = [str(entry.number) for entry in self.entries if entry.status == QUERY and entry.is_open]
        return [
            *(f"In {listed(ids, 6)}, {_VERDICTS[verdict]}." for verdict, ids in members.items() if ids),
            *([f"{listed(held, 6)} could not be checked."] if held else []),
            *([f"Not yet marked as resolved: item{'s' * (len(queries) > 1)} {listed(queries)}."] if queries else []),
        ]
