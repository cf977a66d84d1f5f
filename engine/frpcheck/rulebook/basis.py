"""Which documents govern a product, and in what order their rules are tried."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.model import Pack, Rule


@dataclass(frozen=True, eq=False)
class Basis:
    book: Rulebook
    product: str
    chosen: str | None = None
    """A manual to follow instead of the product's own, or a standard to put ahead of it."""
    borrowed: str | None = None
    """A manual outside the basis, put last so that its readings can use the quantities that only it gives."""
    left_out: frozenset[str] = frozenset()
    """The ids of packs that are not yet in force, or of packs and rules whose effect is being measured."""

    @cached_property
    def packs(self) -> Sequence[Pack]:
        concerned = [pack for pack in self._in_force if self.product not in pack.not_for]
        chosen = next((pack for pack in concerned if pack.id == self.chosen), None)
        # The first edition keeps its usual place, where it fills the gaps.
        leading = [chosen.id, *chosen.succeeds[:-1]] if chosen else []
        concerned = [pack for pack in concerned if not pack.succeeds or pack.id in leading]
        manual = chosen if chosen and chosen.kind == "manual" else self.own_manual
        packs = [pack for pack in concerned if pack.kind != "manual" or pack is manual]
        packs.sort(key=lambda pack: (pack.kind != "amendment", [*leading, pack.id].index(pack.id)))
        return [*packs, self.book.packs[self.borrowed]] if self.borrowed else packs

    @cached_property
    def _in_force(self) -> Sequence[Pack]:
        return [pack for pack in self.book.packs.values() if pack.id not in self.left_out]

    @cached_property
    def own_manual(self) -> Pack | None:
        return next((pack for pack in self._in_force if pack.product == self.product), None)

    @cached_property
    def documents(self) -> tuple[str, ...]:
        return tuple(pack.id for pack in self.packs if pack.kind != "mechanics")

    @cached_property
    def other_manuals(self) -> Sequence[Pack]:
        """Those whose readings are shown but do not bind. A member that follows no manual is compared with none."""
        if not any(pack.kind == "manual" for pack in self.packs):
            return ()
        manuals = (pack for pack in self._in_force if pack.kind == "manual")
        return [pack for pack in manuals if pack.id not in self.documents and self.product not in pack.not_for]

    @cached_property
    def candidates(self) -> Mapping[str, Sequence[Rule]]:
        """For each node, the rules to try. The first that applies governs."""
        position: dict[str, float] = {pack.id: index for index, pack in enumerate(self.packs)}
        own = self.own_manual.id if self.own_manual else None
        after_amendments = sum(pack.kind == "amendment" for pack in self.packs) - 0.5
        candidates = {}
        for node, rules in self.book.rules_of.items():
            usable = [rule for rule in rules if (rule.pack == own if rule.own_product else rule.pack in position)]
            usable = [rule for rule in usable if not rule.gives_nothing and rule.id not in self.left_out]
            usable.sort(key=lambda rule: (rule.is_default, position.get(rule.pack, after_amendments)))
            if usable:
                candidates[node] = _exceptions_first(usable)
        return candidates

    def exceptions_to(self, rule: Rule) -> list[Rule]:
        """The rules that set it aside where they apply: those that override it, and a later edition's."""
        return [
            other
            for other in self.candidates[rule.node]
            if rule.id in other.overrides
            or (rule.pack in self.book.packs[other.pack].succeeds and not (other.tightens or other.is_default))
        ]

    @cached_property
    def uses(self) -> Mapping[str, frozenset[str]]:
        return {node: frozenset().union(*(rule.uses for rule in rules)) for node, rules in self.candidates.items()}


def _exceptions_first(rules: list[Rule]) -> list[Rule]:
    """The same order, but with each rule ahead of those that it overrides or governs over."""
    by_id, ordered = {rule.id: rule for rule in rules}, dict[str, Rule]()

    def place(rule: Rule) -> None:
        if by_id.pop(rule.id, None):
            for other in rules:
                if rule.id in other.overrides or rule.id in other.governs_over:
                    place(other)
            ordered[rule.id] = rule

    for rule in rules:
        place(rule)
    return list(ordered.values())
