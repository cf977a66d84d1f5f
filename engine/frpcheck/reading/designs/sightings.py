"""A member's `seen_on`: where each of its figures stands in the submitted calculations."""

import math
from collections.abc import Mapping
from typing import Any

from frpcheck.reading.model import Sighting
from frpcheck.reading.text import quoted

_LAST_PAGE = 1_000_000


def read_sighting(raw: Any) -> Sighting:
    """Raises ValueError with the remedy."""
    entries = raw if isinstance(raw, Mapping) else {"page": raw}
    if unknown := [key for key in entries if key not in ("page", "box")]:
        raise ValueError(f"{quoted(unknown[0])} is not a key here. Use only page and box.")
    page, box = _number(entries.get("page")), entries.get("box")
    if not (1 <= page <= _LAST_PAGE and page.is_integer()):
        raise ValueError(
            "this needs a page, counted from 1. Type it as 14, or as {page: 14, box: [72, 610, 118, 622]}."
        )
    if box is None:
        return Sighting(int(page))
    left, bottom, right, top = map(_number, box if isinstance(box, list | tuple) and len(box) == 4 else [None] * 4)
    if not (left < right and bottom < top):
        raise ValueError("a box is four numbers in PDF points. Type it as [left, bottom, right, top].")
    return Sighting(int(page), (left, bottom, right, top))


def typed_sighting(sighting: Sighting) -> int | dict[str, Any]:
    return sighting.page if sighting.box is None else {"page": sighting.page, "box": list(sighting.box)}


def _number(raw: Any) -> float:
    try:
        number = float(str(raw))
    except ValueError:
        return math.nan
    return number if math.isfinite(number) else math.nan
