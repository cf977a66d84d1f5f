"""All loaded packs, and the graph that orders their rules."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from frpcheck.basics.errors import Problem
from frpcheck.basics.text import listed
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.language.terms import NO_TERMS, Terms
from frpcheck.rulebook.model import (
    Agreement,
    ConflictNote,
    CoverageEntry,
    DiagramSpec,
    Handover,
    Harmless,
    Pack,
    Rule,
    TermSource,
)

if TYPE_CHECKING:
    import networkx as nx


@dataclass(frozen=True, eq=False)
class Rulebook:
    packs: Mapping[str, Pack]
    """In order of precedence."""
    vocabulary: Vocabulary
    rules: Mapping[str, Rule]
    coverage: Sequence[CoverageEntry] = ()
    conflict_notes: Mapping[str, ConflictNote] = field(default_factory=dict)
    agreements: Mapping[str, Agreement] = field(default_factory=dict)
    diagrams: Sequence[DiagramSpec] = ()
    terms: Terms = NO_TERMS
    term_sources: Mapping[str, TermSource] = field(default_factory=dict)
    outside_notes: Mapping[str, Sequence[ConflictNote]] = field(default_factory=dict)
    """Each as its pack wrote it. In `conflict_notes` one only adds to a shipped note's `says`."""
    retired: frozenset[str] = frozenset()
    """Quantities of a released format, worked out only when a pack or a claim names them."""
    harmless: Mapping[str, Sequence[Harmless]] = field(default_factory=dict)
    """By field."""
    handovers: Sequence[Handover] = ()

    @cached_property
    def rules_of(self) -> Mapping[str, Sequence[Rule]]:
        """The rules of each node of the graph."""
        grouped = defaultdict(list)
        for _, rule in sorted(self.rules.items()):
            grouped[rule.node].append(rule)
        return dict(grouped)

    @cached_property
    def graph(self) -> "nx.DiGraph[str]":
        """An edge runs from each quantity to each quantity, check or remark that a rule computes from it."""
        import networkx as nx

        graph: nx.DiGraph[str] = nx.DiGraph()
        graph.add_nodes_from(sorted({*self.vocabulary.quantities, *self.rules_of}))
        for node, rules in self.rules_of.items():
            graph.add_edges_from((name, node) for rule in rules if not rule.gives_nothing for name in rule.uses)
            if rules[0].kind == "splits":
                graph.add_edge(node, rules[0].target)
        return graph

    @cached_property
    def order(self) -> Mapping[str, int]:
        """Each node's place in an order that puts it after everything it uses."""
        import networkx as nx

        nodes = (node for generation in nx.topological_generations(self.graph) for node in sorted(generation))
        return {node: position for position, node in enumerate(nodes)}

    @cached_property
    def used_by(self) -> Mapping[str, Sequence[str]]:
        return {node: tuple(users) for node, users in self.graph.succ.items()}

    @cached_property
    def uses(self) -> Mapping[str, Sequence[str]]:
        return {node: tuple(used) for node, used in self.graph.pred.items()}

    def __getstate__(self) -> dict[str, Any]:
        """The cache keeps the graph's edges and not the graph, since importing networkx is a seventh of a short run."""
        kept = {name: value for name, value in self.__dict__.items() if name != "graph"}
        return kept | {"used_by": self.used_by, "uses": self.uses}

    def in_order(self, nodes: Iterable[str]) -> list[str]:
        return sorted(nodes, key=self.order.__getitem__)

    def nodes_of_kind(self, kind: str) -> Sequence[str]:
        return self._nodes_by_kind[kind]

    @property
    def checks(self) -> Sequence[str]:
        return self.nodes_of_kind("check")

    @cached_property
    def _nodes_by_kind(self) -> Mapping[str, Sequence[str]]:
        nodes: dict[str, list[str]] = defaultdict(list)
        for node, rules in sorted(self.rules_of.items()):
            nodes[rules[0].kind].append(node)
        return nodes

    def upstream(self, node: str) -> frozenset[str]:
        if node not in self._upstream:
            self._upstream[node] = _reached(self.uses, node)
        return self._upstream[node]

    def downstream(self, node: str) -> frozenset[str]:
        if node not in self._downstream:
            self._downstream[node] = _reached(self.used_by, node)
        return self._downstream[node]

    @cached_property
    def _upstream(self) -> dict[str, frozenset[str]]:
        return {}

    @cached_property
    def _downstream(self) -> dict[str, frozenset[str]]:
        return {}

    def note_on(self, node: str, rules: Collection[Rule]) -> ConflictNote | None:
        """For a conflict among these rules. A shipped note is about the shipped documents, and fits no other."""
        outside = [rule for rule in rules if not self.packs[rule.pack].shipped]
        if not outside:
            return self.conflict_notes.get(node)
        packs = [pack for pack in self.packs.values() if any(rule.pack == pack.id for rule in outside)]
        written = [note for pack in packs for note in self.outside_notes.get(node, ()) if pack.holds(note.place)]
        if written:
            says = {document: words for note in reversed(written) for document, words in note.says.items()}
            return replace(written[0], says=says)
        outside.sort(key=lambda rule: (packs.index(self.packs[rule.pack]), rule.place.line or 0))
        cited = dict.fromkeys(f"{self.packs[rule.pack].short_title} {rule.clause}" for rule in outside)
        authors = listed(pack.short_title for pack in packs)
        title, why = f"{self.title_of(node)} under {authors}", f"The difference comes from {listed(cited)}."
        return ConflictNote(node, title, {}, why, f"Does the design follow {listed(cited)}?", outside[0].place)

    def title_of(self, node: str) -> str:
        """What reports call a quantity or a check."""
        if node in self.vocabulary.quantities:
            return self.vocabulary.quantities[node].label
        # A shipped standard's title is the most general, and an outside pack cannot rename a shipped check.
        packs = {rule: self.packs[rule.pack] for rule in self.rules_of[node]}
        rules = sorted(packs, key=lambda rule: (not packs[rule].shipped, packs[rule].kind != "standard"))
        spelled_out = rules[0].target.replace(".", ": ", 1).replace("_", " ").capitalize()
        return next((rule.title for rule in rules if rule.title), spelled_out)


class Draft(NamedTuple):
    """As much as could be compiled, for finding further faults. It must never check a design."""

    book: Rulebook | None
    """None if so much is missing that any finding could be false."""
    problems: Sequence[Problem]
    mentioned: frozenset[str] = frozenset()
    """The names in the entries that were left out."""


def _reached(edges: Mapping[str, Sequence[str]], start: str) -> frozenset[str]:
    reached, last = {start}, {start}
    while last := {node for each in last for node in edges[each]} - reached:
        reached |= last
    return frozenset(reached - {start})
