"""Names that rule files define once and formulas use in place of what they stand for."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from frpcheck.language.syntax import Node


@dataclass(frozen=True, eq=False)
class Terms:
    families: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """Lists of choices, as in `type in members_in_bending`."""
    conditions: Mapping[str, Node] = field(default_factory=dict)
    sections: Mapping[str, Mapping[str, Node]] = field(default_factory=dict)
    """Arguments of the solvers, by parameter."""


NO_TERMS = Terms()
