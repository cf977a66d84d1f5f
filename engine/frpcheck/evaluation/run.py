"""Evaluates a whole design."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from frpcheck.basics.errors import InputError, Place, Problem, did_you_mean
from frpcheck.evaluation.decisions import decision_problems, ruled_rules
from frpcheck.evaluation.group import Group
from frpcheck.evaluation.outside.analysis import hold_to_displaced_rules
from frpcheck.evaluation.outside.application import not_yet_in_force, with_application_date
from frpcheck.evaluation.outside.namesakes import with_own_names, with_shared_fields
from frpcheck.evaluation.table import Table, simplified, table_of
from frpcheck.language.columns import at, choose, spread
from frpcheck.reading.model import Decisions, Design, Ruling, Waiver
from frpcheck.rulebook.basis import Basis
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.model import DEFAULT_PRODUCT

ROWS_AT_A_TIME = 20_000
"""Bounds the memory that the other readings take, and lets progress be shown."""

Progress = Callable[[int, int], None]
"""Called with the rows done and the rows in all."""


@dataclass(frozen=True, slots=True)
class Evaluation:
    design: Design
    book: Rulebook
    groups: Sequence[Group]
    decisions: Decisions
    reached: Mapping[Ruling | Waiver, Sequence[int]]
    """The members on which each decision took effect."""
    strict: bool


def evaluate(
    design: Design,
    book: Rulebook,
    decisions: Decisions | None = None,
    *,
    basis: str | None = None,
    strict: bool = False,
    progress: Progress | None = None,
) -> Evaluation:
    decisions = decisions or Decisions()
    if book.vocabulary.namesakes:
        design, decisions = with_shared_fields(design, book.vocabulary), with_own_names(decisions, book)
    problems = [*_basis_problems(basis, book), *decision_problems(decisions, design, book)]
    if problems:
        raise InputError(problems)
    design, groups, done = with_application_date(design, book), [], 0
    for table, group_basis, rulings in _partition(design, book, basis, decisions.rulings):
        groups.append(Group(design, table, group_basis, rulings))
        done += table.size
        if progress:
            progress(done, design.member_of_row.size)
    problems = [problem for group in groups for problem in (*group.refusals(), *_misdirected_rulings(group))]
    if problems:
        raise InputError(sorted(problems, key=lambda problem: problem.place.line or 0))
    hold_to_displaced_rules(groups, partial(groups_without, design, book, basis, decisions.rulings))
    reached: dict[Ruling | Waiver, list[int]] = {}
    for ruling in decisions.rulings:
        reached[ruling] = sorted(member for group in groups for member in group.ruled_members(ruling))
    for waiver in dict.fromkeys(decisions.waivers):
        reached[waiver] = sorted(member for group in groups for member in group.waive(waiver))
    for group in groups:
        group.cast_doubts()
        if strict:
            group.make_strict()
    return Evaluation(design, book, groups, decisions, reached, strict)


def groups_without(
    design: Design, book: Rulebook, chosen: str | None, rulings: Sequence[Ruling], left_out: frozenset[str]
) -> Iterator[Group]:
    """The design evaluated again without some packs or rules, and with no waivers."""
    for table, basis, own_rulings in _partition(design, book, chosen, rulings, left_out):
        yield Group(design, table, basis, own_rulings)


def _basis_problems(basis: str | None, book: Rulebook) -> Iterator[Problem]:
    documents = [pack.id for pack in book.packs.values() if pack.kind in ("manual", "standard")]
    if basis is not None and basis not in documents:
        hint = did_you_mean(basis, documents) or f" Use one of: {', '.join(documents)}."
        yield Problem(Place("--basis"), f"there is no document {basis}.{hint}")


def _misdirected_rulings(group: Group) -> Iterator[Problem]:
    for ruling in group.rulings:
        if ruling.members and not ruled_rules(ruling, group.basis):
            message = f"{ruling.use} does not bind this member. Choose among {', '.join(group.basis.documents)}."
            yield Problem(ruling.place, message, group.design.ids[group.members[0]], "use")


def _partition(
    design: Design,
    book: Rulebook,
    chosen: str | None,
    rulings: Sequence[Ruling],
    left_out: frozenset[str] = frozenset(),
) -> Iterator[tuple[Table, Basis, Sequence[Ruling]]]:
    """Within a part the type and the order of precedence are the same for every row."""
    table = table_of(design, book.vocabulary)
    products, typed = table.inputs.get("product", (0, False))
    table = table.with_input("product", choose(typed, products, table.pool.code(DEFAULT_PRODUCT)))
    types, products = (
        spread(at(table.inputs[name].data if name in table.inputs else 0, table.starts), len(design.ids)).tolist()
        for name in ("type", "product")
    )
    named: dict[str, tuple[Ruling, ...]] = defaultdict(tuple)
    for ruling in rulings:
        for member_id in ruling.members or ():
            named[member_id] += (ruling,)
    general = tuple(ruling for ruling in rulings if ruling.members is None)
    parts, left_out = defaultdict(list), left_out | not_yet_in_force(design, book)
    for member, member_id in enumerate(design.ids):
        parts[types[member], products[member], named.get(member_id, ())].append(member)
    bases = {key: Basis(book, table.pool.items[key], chosen, left_out=left_out) for _, key, _ in parts}
    for (_, key, particular), members in parts.items():
        rows = np.flatnonzero(np.isin(table.member, members))
        batch = np.searchsorted(rows, table.starts[table.member[rows]]) // ROWS_AT_A_TIME
        for some in np.split(rows, np.flatnonzero(np.diff(batch)) + 1):
            yield simplified(table.take(some)), bases[key], (*particular, *general)
