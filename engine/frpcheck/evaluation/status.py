"""Statuses as numbers that grow with severity, so that the worst of several is their maximum."""

from typing import Any

import numpy as np

from frpcheck.language.columns import Column, choose, unknown

NOT_APPLICABLE, PASS, WAIVED, INCOMPLETE, REVIEW, FAIL = map(np.int8, range(6))
STATUS_NAMES = ("not_applicable", "pass", "waived", "incomplete", "review", "fail")


def status_of(check: Column) -> Any:
    """A check that lacks inputs is incomplete. One that is unknown for any other reason needs a person."""
    if not check.gaps:
        return check.data
    lacking = unknown({gap: rows for gap, rows in check.gaps.items() if gap.kind == "missing"})
    return choose(lacking, INCOMPLETE, choose(unknown(check.gaps), REVIEW, check.data))
