"""What `suggest` returns."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal


@dataclass(frozen=True, slots=True)
class Change:
    field: str
    old: str | None
    """None if the design does not give it."""
    new: str | None
    """As a user would type it. None means that the field is to be removed."""


@dataclass(frozen=True, slots=True)
class Suggestion:
    """For one failing member. If there are changes, the member was checked again in full with them made."""

    member: str
    outcome: Literal["cleared", "partial", "none"]
    sentence: str
    changes: tuple[Change, ...] = ()
    clears: tuple[str, ...] = ()
    remains: tuple[str, ...] = ()
    """The failures that nothing in range clears along with the rest."""
    obstacles: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """For those of them that can be cleared only at the cost of other checks, which."""
    verdict: str = "fail"
    """The member's, with the changes made."""
    ratios: Mapping[str, float | None] = field(default_factory=dict)
    """Of the checks cleared that still apply, with the changes made."""
    alternative: tuple[Change, ...] = ()
    """Where the depth has to grow: another way to clear the same failures, deeper and with less bar."""


@dataclass(frozen=True, slots=True)
class Limit:
    load: float | None
    """In base units. None if the check is not met even with no live load."""
    check: str


@dataclass(frozen=True, slots=True)
class LiveLoad:
    """The greatest live load that a member carries as it was submitted."""

    member: str
    field: str
    given: float | None
    unit: str
    flexure: Limit | None
    """None where it cannot be found, and the sentence then says why."""
    all_checks: Limit | None
    unchecked: tuple[str, ...]
    """Checks that may depend on the live load and lack inputs, so that the true limit may be lower."""
    held: tuple[str, ...]
    """Loads that the design gives directly, which therefore do not grow with the live load."""
    sentence: str
