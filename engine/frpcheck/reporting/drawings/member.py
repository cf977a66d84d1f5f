"""The drawings of a member under its loads."""

from frpcheck.reporting.drawings.elevation import elevation_svg
from frpcheck.reporting.drawings.footing import footing_svg
from frpcheck.reporting.drawings.wall import wall_svg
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
        strength = member.checks.get(_STRENGTH)
        values = member.working(_STRENGTH).whole_case() if strength else member.values
        case = strength.case if strength else member.case
        svg = wall_svg(values, strength, words)
        return [(_WALL.format(f" ({case})" if member.cases[1:] else ""), svg)] if svg else []
    if member.type in ("footing", "wall_footing") and (svg := footing_svg(member, values := member.values, words)):
        # The pressure is the same whichever way the bars are checked.
        direction = str(values["direction"].value) if "direction" in values else ""
        case = member.case.replace(direction, "").strip(", ") if member.cases[1:] else ""
        return [(f"The factored load and soil pressure{case and f' ({case})'}.", svg)]
    return []
