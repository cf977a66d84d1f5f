"""The drawings of a member under its loads."""

from frpcheck.reporting.drawings.elevation import elevation_svg
from frpcheck.reporting.drawings.footing import footing_svg
from frpcheck.reporting.drawings.wall import OF_A_CASE, wall_svg
from frpcheck.reporting.wording import Wording
from frpcheck.results.model import Member

_ENVELOPES = "Factored envelopes, with sagging moment upward. Design strength is dashed, and any excess over it is red."
_WALL = "Factored pressure and first-order moment{}. Moment is on the side in tension, and design strength is dashed."
_STRENGTH = "flexure.strength"


def drawings_of(member: Member, words: Wording) -> list[tuple[str, str]]:
    """The caption and SVG of each that takes the width of a page."""
    if elevation := member.elevation:
        loads = "Unfactored loads; D includes self-weight. " if elevation.loads else ""
        return [(loads + _ENVELOPES, elevation_svg(member, elevation, words))]
    if member.type == "wall":
        strength, values = member.checks.get(_STRENGTH), dict(member.values)
        if strength and strength.case != member.case:
            values = {name: values[name] for name in values if name not in OF_A_CASE}
            values |= member.working(_STRENGTH).values
        svg = wall_svg(values, strength, words)
        return [(_WALL.format(_in_case(member, strength.case if strength else member.case)), svg)] if svg else []
    if member.type in ("footing", "wall_footing") and (svg := footing_svg(member, member.values, words)):
        return [(f"The factored load and soil pressure{_in_case(member, member.case)}.", svg)]
    return []


def _in_case(member: Member, case: str) -> str:
    return f" ({case})" if len(member.cases) > 1 else ""
