"""Reads the two sides of a comparison. Each is a design or a stored result."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from frpcheck.api import File, Location
from frpcheck.basics.dimensions import System
from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.evaluation.decisions import decision_problems
from frpcheck.evaluation.run import evaluate
from frpcheck.reading.designs.decisions import read_decisions
from frpcheck.reading.files.source import load
from frpcheck.reading.model import Decisions, Design
from frpcheck.reading.route import read_design
from frpcheck.results.build import build_result
from frpcheck.results.model import Decision
from frpcheck.review.diff.compare import Comparison, compare
from frpcheck.review.diff.snapshot import Snapshot, snapshot_of, stored_snapshot
from frpcheck.review.selection import decisions_about
from frpcheck.rulebook.load import load_rulebook


def compare_files(
    old: File,
    new: File,
    *,
    forces: File | None = None,
    decisions: File | None = None,
    settings: Mapping[str, str] | None = None,
    mapping: File | None = None,
    units: System | None = None,
    basis: str | None = None,
    rules: Iterable[Location] = (),
    strict: bool = False,
    force_units: str | None = None,
) -> Comparison:
    """The options are those of `frpcheck.check`, and serve each side that is a design."""
    book, problems = load_rulebook(rules), list[Problem]()
    sides: list[tuple[str, Snapshot | Design]] = []
    for source in (old, new):
        try:
            file = load(source)
            side = stored_snapshot(file) or read_design(
                file,
                book.vocabulary,
                forces=forces,
                settings=settings,
                units=units,
                mapping=mapping,
                force_units=force_units,
            )
            sides.append((file.name, side))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    designs = [side for _, side in sides if isinstance(side, Design)]
    unused: dict[str, object] = {"forces": forces, "decisions": decisions, "set": settings, "mapping": mapping}
    unused |= {"units": units, "basis": basis, "strict": strict, "force-units": force_units}
    if not designs and any(unused.values()):
        message = "both sides are stored results, which are not checked again. Leave it out, or name a design."
        raise InputError(Problem(Place(f"--{option}"), message) for option, value in unused.items() if value)
    notes: list[str] = []
    decided = Decisions() if decisions is None else read_decisions(decisions, notes)
    # One decisions file serves both sides, so a member that it names need be in only one of them.
    ids = [name for _, side in sides for name in (side.ids if isinstance(side, Design) else side.members)]
    if designs and (problems := list(decision_problems(decided, replace(designs[0], ids=ids), book))):
        raise InputError(problems)

    def snapshot(name: str, side: Snapshot | Design) -> Snapshot:
        if isinstance(side, Snapshot):
            return side
        evaluation = evaluate(side, book, decisions_about(decided, side.ids), basis=basis, strict=strict)
        return replace(snapshot_of(build_result(evaluation), name), decisions=_as_recorded(decided))

    shared_forces = "Both sides take their forces from the one table. To compare two tables, store the old result."
    notes += [shared_forces] * bool(forces and len(designs) == 2)
    return compare(snapshot(*sides[0]), snapshot(*sides[1]), book, notes)


def _as_recorded(decided: Decisions) -> list[Decision]:
    """All of them, so that one about a member on the other side alone is not taken for a difference."""
    rulings = [Decision("ruling", r.quantity, r.by, r.reason, (), r.use, r.clause) for r in decided.rulings]
    return rulings + [Decision("waiver", waiver.check, waiver.by, waiver.reason, ()) for waiver in decided.waivers]
