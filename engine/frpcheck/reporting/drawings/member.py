"""The drawings of a member under its loads."""

from frpcheck.reporting.drawings.elevation import elevation_svg
from frpcheck.reporting.drawings.footing import footing_svg
from frpcheck.reporting.wording import Wording
from frpcheck.results.model import Member

_ENVELOPES = "Factored envelopes, with sagging moment upward. Design strength is dashed, and any excess over it is red."


def drawings_of(member: Member, words: Wording) -> list[tuple[str, str]]:
    """The caption and SVG of each that takes the width of a page."""
    if elevation := member.elevation:
        loads = "Unfactored loads; D includes self-weight. " if elevation.loads else ""
        return [(loads + _ENVELOPES, elevation_svg(member, elevation, words))]
    case = f" in case {member.case}" if len(member.cases) > 1 else ""
    if "footing" in (member.type or "") and (svg := footing_svg(member, member.values, words)):
        return [(f"The factored load and soil pressure{case}.", svg)]
    return []
