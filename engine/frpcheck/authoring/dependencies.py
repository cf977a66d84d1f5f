"""What a check or a quantity rests on, as a graph and as Mermaid or DOT."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

import networkx as nx

from frpcheck.basics.text import printable
from frpcheck.language.syntax import Name, Node, OneOf, all_of, names_in
from frpcheck.rulebook.basis import Basis
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.model import Rule
from frpcheck.rulebook.overlap import overlaps
from frpcheck.rulebook.possibility import Possibilities

Role = Literal["input", "computed", "conflict", "check"]
FILLS: Mapping[Role, str] = {"input": "#f1f3f5", "computed": "#e3eefb", "conflict": "#ffe8b8", "check": "#d8efdc"}
_EVERYWHERE = ("type", "product")
"""Nearly every rule asks these, so their edges would hide the rest."""


class Vertex(NamedTuple):
    name: str
    label: str
    role: Role
    citations: Sequence[str]


class Dependencies(NamedTuple):
    title: str
    vertices: Mapping[str, Vertex]
    graph: "nx.DiGraph[str]"


def dependencies_of(
    book: Rulebook, roots: Sequence[str], facts: Mapping[str, str], depth: int | None = None, loads: bool = False
) -> Dependencies:
    """`facts` holds a member type, a product or both. Rules and cases that they rule out are left out.

    A load is taken as given unless `loads` is set, since combining loads takes more rules than any check.
    """
    rules_of = Basis(book, facts["product"]).candidates if "product" in facts else book.rules_of
    known = all_of(*(OneOf(Name(name), (value,)) for name, value in facts.items()))
    possible, contested = Possibilities(book.vocabulary.quantities), overlaps(book)
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(roots)
    vertices, pending = dict[str, Vertex](), [(root, 0) for root in roots]
    for node, distance in pending:
        if node in vertices:
            continue
        quantity = book.vocabulary.quantities.get(node)
        rules = () if quantity and quantity.is_load and distance and not loads else rules_of.get(node, ())
        reads = {rule: list(_live_formulas(rule, known, possible)) for rule in rules}
        reads = {rule: formulas for rule, formulas in reads.items() if formulas}
        clash = any(first in reads and second in reads for first, second, _ in contested.get(node, ()))
        agreed = node in book.agreements and node not in book.conflict_notes
        vertices[node] = _vertex(book, node, list(reads), clash and not agreed)
        for rule, formulas in reads.items() if depth is None or distance < depth else ():
            for name in (name for name in (*names_in(*formulas), *rule.figures) if name not in _EVERYWHERE):
                graph.add_edge(name, node)
                pending.append((name, distance + 1))
    subject = ", ".join(roots) if len(roots) <= 3 else f"{len(roots)} checks and quantities"
    return Dependencies(f"{subject} ({', '.join(facts.values())})" if facts else subject, vertices, graph)


def _live_formulas(rule: Rule, known: Node, possible: Possibilities) -> Iterator[Node]:
    for form in dict.fromkeys(rule.forms.values()):
        if not form.branches and possible.can_hold(all_of(known, form.when)):
            yield from form.formulas
        for branch in form.branches:
            if possible.can_hold(all_of(known, form.when, branch.when)):
                yield from (part for part in (form.when, branch.when, branch.value) if isinstance(part, Node))


def _vertex(book: Rulebook, node: str, rules: Sequence[Rule], in_conflict: bool) -> Vertex:
    quantity = book.vocabulary.quantities.get(node)
    role: Role = "check" if not quantity else "computed"
    if quantity and quantity.is_input and all(rule.is_default for rule in rules):
        role = "input"
    citations = dict.fromkeys(printable(f"{book.packs[rule.pack].short_title} {rule.clause}") for rule in rules)
    label = printable(" ".join(book.title_of(node).split()))
    return Vertex(node.rpartition(":")[2], label, "conflict" if in_conflict else role, list(citations))


def as_mermaid(found: Dependencies) -> str:
    ids = {node: f"n{number}" for number, node in enumerate(sorted(found.vertices))}
    lines = ["flowchart TD"]
    for node, number in ids.items():
        name, label, role, _ = found.vertices[node]
        lines.append(f'    {number}["{name}<br/>{_mermaid_text(label)}"]:::{role}')
    lines += [f"    {ids[used]} --> {ids[node]}" for used, node in sorted(found.graph.edges)]
    lines += [f"    classDef {role} fill:{fill},stroke:#66707a,color:#111" for role, fill in FILLS.items()]
    return "\n".join(lines) + "\n"


def _mermaid_text(text: str) -> str:
    return "".join(char if char.isalnum() or char in " ,.'-" else f"#{ord(char)};" for char in text)


def as_dot(found: Dependencies) -> str:
    lines = [
        f'digraph "{_dot_text(found.title)}" {{',
        '    node [shape=box, style="rounded,filled", fontname="sans-serif"];',
    ]
    for node, (name, label, role, _) in sorted(found.vertices.items()):
        lines.append(f'    "{node}" [label="{name}\\n{_dot_text(label)}", fillcolor="{FILLS[role]}"];')
    lines += [f'    "{used}" -> "{node}";' for used, node in sorted(found.graph.edges)]
    return "\n".join([*lines, "}"]) + "\n"


def _dot_text(text: str) -> str:
    return text.replace("\\", "\\\\").replace('"', '\\"')
