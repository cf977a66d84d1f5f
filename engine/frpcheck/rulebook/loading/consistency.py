"""Faults that show only when rules are seen together."""

from collections.abc import Iterator, Sequence
from itertools import combinations

import networkx as nx

from frpcheck.basics.errors import Problem, did_you_mean
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.loading.limits import MAX_RULES_OF_A_NODE
from frpcheck.rulebook.model import Rule
from frpcheck.rulebook.overlap import can_both_apply
from frpcheck.rulebook.possibility import Possibilities


def inconsistencies(book: Rulebook) -> Iterator[Problem]:
    possible = Possibilities(book.vocabulary.quantities)
    # Shipped rules go first, so that it is an outside rule that is blamed if the search has to be given up.
    groups = [sorted(rules, key=lambda rule: not book.packs[rule.pack].shipped) for rules in book.rules_of.values()]
    if not all(pack.shipped for pack in book.packs.values()):
        # The shipped rules are held to each other when they are loaded alone, but for the bridges from retired names.
        groups = [
            rules
            for rules in groups
            if not book.packs[rules[-1].pack].shipped or any(not book.retired.isdisjoint(rule.uses) for rule in rules)
        ]
    for rules in sorted(groups, key=lambda rules: not book.packs[rules[-1].pack].shipped):
        if len(rules) > MAX_RULES_OF_A_NODE:
            message = f"more than {MAX_RULES_OF_A_NODE} rules speak of {rules[0].target}. Merge them as cases."
            yield Problem(rules[-1].place, message, field=rules[-1].id)
            continue
        yield from _bad_references(book, rules)
        if len(rules) > 1 and not possible.exhausted:
            yield from _unsettled_pairs(book, rules, possible)


def cycles(book: Rulebook) -> Iterator[Problem]:
    for knot in nx.strongly_connected_components(book.graph):
        start = min(knot)
        if len(knot) == 1 and not book.graph.has_edge(start, start):
            continue
        links = [(used, node) for used, node in nx.find_cycle(book.graph.subgraph(knot), start)]
        culprits = [rule for used, node in links for rule in book.rules_of.get(node, ()) if used in rule.uses]
        rule = min(culprits, key=lambda rule: book.packs[rule.pack].shipped)
        path = " -> ".join([links[0][0], *(node for _, node in links)])
        yield Problem(rule.place, f"these quantities form a cycle: {path}. Break one link.", field=rule.id)


def _bad_references(book: Rulebook, rules: Sequence[Rule]) -> Iterator[Problem]:
    for rule in rules:
        peers = [other.id for other in rules if other is not rule]
        for named in (*rule.overrides, *rule.governs_over):
            if named not in peers:
                message = f"{named} is not another rule for {rule.target}.{did_you_mean(named, peers)}"
                yield Problem(rule.place, message, field=rule.id)
            elif book.packs[book.rules[named].pack].kind == "amendment" != book.packs[rule.pack].kind:
                yield Problem(rule.place, f"only an amendment can set aside {named}. Remove the key.", field=rule.id)


def _unsettled_pairs(book: Rulebook, rules: Sequence[Rule], possible: Possibilities) -> Iterator[Problem]:
    ranking: nx.DiGraph[str] = nx.DiGraph()
    ranking.add_nodes_from(rule.id for rule in rules)
    ranking.add_edges_from((rule.id, named) for rule in rules for named in (*rule.overrides, *rule.governs_over))
    if not nx.is_directed_acyclic_graph(ranking):
        rule = book.rules[max(edge[0] for edge in nx.find_cycle(ranking))]
        yield Problem(rule.place, "this rule and another each claim to govern. Keep one claim.", field=rule.id)
        return
    for first, second in combinations(rules, 2):
        packs = book.packs[first.pack], book.packs[second.pack]
        level = packs[0] is packs[1] or (packs[0].precedence == packs[1].precedence and packs[0].kind != "manual")
        level = level and (packs[0] is packs[1] or not (packs[0].succeeds or packs[1].succeeds))
        if not level or first.is_default != second.is_default or first.bounds or second.bounds:
            continue
        if nx.has_path(ranking, first.id, second.id) or nx.has_path(ranking, second.id, first.id):
            continue
        can = can_both_apply(first, second, possible)
        if possible.exhausted:
            message = f"the conditions are too tangled to tell if this and {first.id} can both apply. Simplify them."
            yield Problem(second.place, message, field=second.id)
            return
        if can:
            message = (
                f"this rule (clause {second.clause}) and {first.id} (clause {first.clause}, {first.place}) can both "
                f"apply to {first.target}. Say which governs with overrides or governs_over, or separate their when."
            )
            yield Problem(second.place, message, field=second.id)
