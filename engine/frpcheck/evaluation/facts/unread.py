"""Finds the facts that a design gives for a member and that nothing considered."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from frpcheck.basics.text import listed
from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.evaluation.facts.weighing import rows_weighed
from frpcheck.evaluation.table import Table
from frpcheck.language.columns import Mask, at, both, either, holds, negate, settle, without
from frpcheck.language.interpret import interpret
from frpcheck.language.syntax import Call, Name
from frpcheck.reading.model import Coded, Design
from frpcheck.rulebook.basis import Basis
from frpcheck.rulebook.model import EVERY_FIELD

Members = NDArray[np.bool_]


def unread_facts(base: Evaluator, typed: Table, read: Mapping[str, Mask], design: Design) -> dict[int, str]:
    """`typed` is the table before any split, which may put in figures of its own."""
    table, quantities = base.table, base.book.vocabulary.quantities
    stated: dict[str, Members] = {}
    unread: dict[str, Members] = {}
    hints: dict[str, dict[str, Members]] = {}
    for name, (_, present) in typed.inputs.items():
        if quantities[name].is_load:
            continue
        stated[name] = typed.per_member(present)
        if (left := stated[name] & ~table.per_member(read.get(name, False))).any():
            shared = settle(at(design.from_defaults.get(name, False), typed.design_row))
            own = typed.per_member(both(present, negate(shared)))
            hints[name] = _contradictions(name, base, left & own)
            unread[name] = left & ~_harmless(name, base, hints[name])
            if (unread[name] & ~own).any() and _is_read_for_some_member(name, base.basis):
                unread[name] &= own
    # Most members have nothing left by now, and so never pay for the longer walk.
    for name, rows in rows_weighed(base, [name for name, left in unread.items() if left.any()]).items():
        unread[name] &= ~table.per_member(rows)
    for name, column in design.strays.items():
        if (left := table.per_member(settle(column.codes[table.design_row] >= 0))).any():
            scope = _with_stray(base, name, column)
            hints[name] = _contradictions(name, scope, left)
            unread[name] = left & ~_harmless(name, scope, hints[name])
    return _reasons(_as_typed(unread, stated, base), hints)


def _contradictions(name: str, scope: Evaluator, own: Members) -> dict[str, Members]:
    """The members whose own fact is harmless only as a shared default, by what they are told."""
    found: dict[str, Members] = {}
    for declared in scope.book.harmless.get(name, ()) if own.any() else ():
        if hint := declared.unless_own:
            with np.errstate(all="ignore"):
                members = own & scope.table.per_member(holds(interpret(declared.when, scope, True)))
            found[hint] = found.get(hint, False) | members
    return found


def _harmless(name: str, scope: Evaluator, contradictions: Mapping[str, Members]) -> Members:
    """Besides what is declared: no and none say that nothing is there, and a pack's field goes with the pack."""
    table, quantity = scope.table, scope.book.vocabulary.quantities[name]
    dimension = quantity.dimension
    rows: Mask = any(
        not pack.shipped and pack.id not in scope.basis.documents and pack.holds(quantity.place)
        for pack in scope.book.packs.values()
    )
    may_be_nil = dimension == "flag" or (dimension == "callout" and name not in scope.book.harmless)
    if rows is False and name in table.inputs and may_be_nil:
        data, present = table.inputs[name]
        nil = (
            negate(settle(data))
            if dimension == "flag"
            else holds(interpret(Call("is_none", (Name(name),)), scope, present))
        )
        rows = both(present, nil)
    # No other entry for the field excuses a contradiction.
    barred: Mask = False
    for members in contradictions.values():
        barred = either(barred, settle(members[table.member]))
    with np.errstate(all="ignore"):
        for field, excluded in ((name, barred), (EVERY_FIELD, False)):
            for declared in scope.book.harmless.get(field, ()):
                if (wanted := negate(either(rows, excluded))) is not False:
                    rows = either(rows, both(wanted, holds(interpret(declared.when, scope, wanted))))
    stated = table.inputs[name].present if name in table.inputs else True
    return ~table.per_member(without(either(stated, negate(table.in_any_case(stated))), rows))


def _is_read_for_some_member(name: str, basis: Basis) -> bool:
    """Then a shared default that this member has no use for was meant for others."""
    reached = {name}
    for node in basis.book.in_order(basis.book.downstream(name)):
        if not reached.isdisjoint(basis.uses.get(node, ())):
            if basis.candidates[node][0].kind in ("check", "splits"):
                return True
            reached.add(node)
    return False


def _with_stray(base: Evaluator, name: str, column: Coded) -> Evaluator:
    """The same values, but with this field in sight."""
    quantity, table = base.book.vocabulary.quantities[name], base.table
    items: list[Any] = [*column.items, None]
    if quantity.is_numeric or quantity.dimension == "flag":
        data = np.array([item or 0 for item in items], float if quantity.is_numeric else bool)
    else:
        data = np.array([0 if item is None else table.pool.code(item) for item in items])
    codes = column.codes[table.design_row]
    readable = settle(at(np.array([item is not None for item in items]), codes))
    scope = Evaluator(table.with_input(name, data[codes], readable), base.basis)
    scope.outcomes = {node: outcome for node, outcome in base.outcomes.items() if node != name}
    return scope


def _as_typed(unread: Mapping[str, Members], stated: Mapping[str, Members], base: Evaluator) -> dict[str, Members]:
    """A stored pack's field may share its name with a shipped one. Then it is enough that either was considered."""
    named = dict(unread)
    for name, own in base.book.vocabulary.namesakes.items():
        shipped = named.pop(name, np.zeros(base.table.starts.size, bool))
        if own in named:
            named[name] = named.pop(own) & (shipped | ~stated[name]) if name in stated else named.pop(own)
    return named


def _reasons(unread: Mapping[str, Members], hints: Mapping[str, Mapping[str, Members]]) -> dict[int, str]:
    names: dict[int, list[str]] = defaultdict(list)
    told: dict[int, dict[str, None]] = defaultdict(dict)
    for name, members in sorted(unread.items()):
        for member in np.flatnonzero(members).tolist():
            names[member].append(name)
            told[member] |= {hint: None for hint, concerned in hints.get(name, {}).items() if concerned[member]}
    return {
        member: " ".join([f"No check of this member considers {listed(fields, last='or')}.", *told[member]])
        for member, fields in names.items()
    }
