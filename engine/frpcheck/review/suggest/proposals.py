"""Runs the searches of a group's members, and spells out what they find as changes to the design."""

from collections import ChainMap
from collections.abc import Callable, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from frpcheck.basics.dimensions import DIMENSIONS
from frpcheck.evaluation.group import Group
from frpcheck.evaluation.table import Table
from frpcheck.language.columns import at
from frpcheck.reading.model import Decisions
from frpcheck.review.suggest.bench import Bench, Search
from frpcheck.review.suggest.cases import by_governing_cases, member_search
from frpcheck.review.suggest.followers import with_followers
from frpcheck.review.suggest.model import Change
from frpcheck.review.suggest.options import Catalogue
from frpcheck.review.suggest.ranges import load_ranges
from frpcheck.review.suggest.search import Found
from frpcheck.review.suggest.zones import ZONES, with_zones_rewritten


class Proposal(NamedTuple):
    """Not yet verified."""

    ways: Sequence[tuple[Change, ...]]
    obstacles: Mapping[str, Sequence[str]]


def propose(
    group: Group, members: Sequence[int], decisions: Decisions, tick: Callable[[int], None]
) -> dict[int, Proposal]:
    """By the member's place in the design. `tick` hears how many more members are done."""
    ranges, bench = load_ranges(group.design.units), Bench(group)
    catalogue = Catalogue(bench, ranges)

    def adjust(trials: Table) -> Table:
        return with_followers(bench, ranges, catalogue.fields, with_zones_rewritten(trials))

    searches = {member: member_search(catalogue, member, decisions) for member in members}
    alike: dict[bytes, list[int]] = {}
    for member, search in searches.items():
        alike.setdefault(bench.likeness(member) + np.array(search.goal).tobytes(), []).append(member)

    def answer(twins: list[int]) -> Search[dict[int, Found]]:
        # A search holds everything that it tried, so the one that runs is let go as it ends.
        found = yield from by_governing_cases(member_search(catalogue, twins[0], decisions))
        tick(len(twins))
        return dict.fromkeys(twins, found)

    answers = dict(ChainMap(*bench.run([answer(twins) for twins in alike.values()], adjust)))
    trials = [searches[member].trials(found.candidates) for member, found in answers.items() if found.clears.any()]
    table = adjust(bench.table_of(trials)) if trials else bench.table
    fields, rows, proposals = (*catalogue.fields, ZONES, *ranges.moved, *ranges.areas), iter(table.starts), {}
    for member, found in answers.items():
        old = {name: _typed(bench, bench.table, name, bench.table.starts[member]) for name in fields}
        typed = [
            {name: _typed(bench, table, name, row) for name in fields} for row in islice(rows, len(found.candidates))
        ]
        ways = [tuple(Change(name, old[name], new[name]) for name in fields if old[name] != new[name]) for new in typed]
        proposals[group.members[member]] = Proposal(ways, found.obstacles)
    return proposals


def _typed(bench: Bench, table: Table, name: str, row: int) -> str | None:
    if name not in table.inputs or not at(table.inputs[name].present, row):
        return None
    value = bench.group.base.plain(name, at(table.inputs[name].data, row))
    if not isinstance(value, float):
        return str(value)
    return f"{value:.10g} {DIMENSIONS[bench.book.vocabulary.quantities[name].dimension].base[table.system]}"
