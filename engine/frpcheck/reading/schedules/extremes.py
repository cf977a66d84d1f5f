"""A schedule's columns such as `Mu min`, turned into load cases beside those of `Mu max`."""

from collections import defaultdict
from collections.abc import Mapping
from functools import partial
from itertools import product

from frpcheck.basics.errors import Place, Problem
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.draft import Cell, Draft, MemberDraft, Record
from frpcheck.reading.values.cells import parse_value

_NOTICE = (
    "Loads in columns such as Mu min were taken with their own sign. "
    "Each greatest and least load was checked with each of the others."
)
_MOST_EFFECTS = 6


def least_cell(name: str) -> str:
    """The column's name in a record, until it is split off."""
    return f"{name} min"


def split_extremes(draft: Draft, vocabulary: Vocabulary) -> None:
    least = {least_cell(name): name for name, quantity in vocabulary.inputs.items() if quantity.is_load}
    keys = least.keys()
    for member in draft.members:
        if not all(keys.isdisjoint(record.cells.keys()) for record in (member.own, *member.cases.values())):
            _split(member, least, draft, vocabulary)
            draft.notices.append(_NOTICE)


def _split(member: MemberDraft, least: Mapping[str, str], draft: Draft, vocabulary: Vocabulary) -> None:
    own, cases = member.own, member.cases or {"": Record({}, member.own.locate)}
    either = {
        name for record in (own, *cases.values()) for key in record.cells if key in least for name in (key, least[key])
    }
    member.own = Record({name: cell for name, cell in own.cells.items() if name not in either}, own.locate)
    member.cases = {}
    for title, case in cases.items():
        cells = {name: cell for name, cell in own.cells.items() if name in either} | case.cells
        # The factored and service forms of one effect are least together.
        effects: dict[str, list[str]] = defaultdict(list)
        for key in (key for key in cells if key in least):
            letter, _, *axis = least[key].split("_") + [""] * ("_" not in least[key])
            effects[" ".join([letter, *axis])].append(key)
            if _exceeds(cells[key], cells.get(least[key]), least[key], vocabulary):
                message = "this least value is over the greatest. If it acts the other way, type it as negative."
                draft.problems.append(Problem(_locate(case, own, {}, key), message, member.id, key))
        if len(effects) > _MOST_EFFECTS:
            message = f"more than {_MOST_EFFECTS} effects have a least value. Give the load cases as rows instead."
            draft.problems.append(Problem(case.locate("id"), message, member.id))
            return
        for sides in product(("max", "min"), repeat=len(effects)):
            taken = {
                least[key]: key
                for side, keys in zip(sides, effects.values(), strict=True)
                if side == "min"
                for key in keys
            }
            loads = {name: cell for name, cell in cells.items() if name not in least}
            name = ", ".join(
                [title] * bool(title) + [f"{effect} {side}" for effect, side in zip(effects, sides, strict=True)]
            )
            if name in member.cases:
                draft.problems.append(
                    Problem(case.locate("case"), f"two cases are named {name}. Rename one.", member.id)
                )
            member.cases[name or "1"] = Record(
                loads | {name: cells[key] for name, key in taken.items()}, partial(_locate, case, own, taken)
            )


def _exceeds(low: Cell, high: Cell | None, name: str, vocabulary: Vocabulary) -> bool:
    try:
        one, other = (parse_value(cell, vocabulary.quantities[name], vocabulary, "US", None) for cell in (low, high))
    except ValueError:
        return False
    return isinstance(one, float) and isinstance(other, float) and one > other


def _locate(case: Record, own: Record, taken: Mapping[str, str], name: str) -> Place:
    key = taken.get(name, name)
    return (own if key in own.cells and key not in case.cells else case).locate(key)
