"""The quantities that rules and designs speak of."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from frpcheck.basics.dimensions import DIMENSIONS, System
from frpcheck.basics.errors import Place


@dataclass(frozen=True)
class Quantity:
    name: str
    label: str
    symbol: str
    dimension: str
    """A key of DIMENSIONS, or flag, choice, text, date, callout, bar_sizes, lengths, applied_loads or zones."""
    place: Place
    help: str = ""
    choices: tuple[str, ...] = ()
    is_input: bool = False
    is_load: bool = False
    is_property: bool = False
    per_strip: bool = False
    per_strip_in: tuple[str, ...] = ()
    """The member types in which it is per strip, where it is not so in all that have one."""
    per_case: bool = False
    """It may differ between load cases, as every load may."""
    in_zones: bool = False
    """A zone may give it another callout along part of the member."""
    member_types: tuple[str, ...] = ()
    """The types it concerns; empty means all."""
    believable: Mapping[System, tuple[float, float]] = field(default_factory=dict)
    """The least and greatest believable input, in base units; empty when no range is declared."""
    typed_as: str = ""
    """For an outside pack's field, the shipped field of the same name and kind, which takes the same figure."""

    @property
    def is_numeric(self) -> bool:
        return self.dimension in DIMENSIONS

    def concerns(self, member_type: str | None) -> bool:
        return not self.member_types or member_type is None or member_type in self.member_types


@dataclass(frozen=True)
class LoadKind:
    symbol: str
    """As in `M_Lr`."""
    name: str
    """As an applied load is typed: `roof_live`."""
    label: str
    is_variable: bool = False
    """It may be absent when that is worse."""
    both_ways: bool = False
    by_span: bool = False
    """Each span is loaded or not."""


@dataclass(frozen=True)
class Vocabulary:
    quantities: Mapping[str, Quantity]
    strip_types: tuple[str, ...]
    strip_width: Mapping[System, float]
    bar_designations: Mapping[System, frozenset[float]]
    """Every size in any pack's table of bars."""
    load_kinds: Mapping[str, LoadKind] = field(default_factory=dict)
    """By symbol."""
    namesakes: Mapping[str, str] = field(default_factory=dict)
    """By a name that an outside pack declared and frpcheck has since taken, the pack's quantity. Designs mean that."""

    @property
    def inputs(self) -> dict[str, Quantity]:
        return {name: quantity for name, quantity in self.quantities.items() if quantity.is_input}
