"""The whole pipeline in one call. The command line and the web page both go through it."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from frpcheck.basics.dimensions import System
from frpcheck.evaluation.run import Evaluation, Progress, evaluate
from frpcheck.reading.designs.decisions import read_decisions
from frpcheck.reading.files.source import Upload
from frpcheck.reading.route import read_design
from frpcheck.results.build import build_result
from frpcheck.results.model import Result
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.load import load_rulebook

Location = str | os.PathLike[str]
File = Location | Upload


def check(
    design: File | Mapping[str, Any],
    *,
    forces: File | None = None,
    decisions: File | Mapping[str, Any] | None = None,
    settings: Mapping[str, str] | None = None,
    mapping: File | None = None,
    units: System | None = None,
    basis: str | None = None,
    rules: Location | Iterable[Location] = (),
    strict: bool = False,
    force_units: str | None = None,
) -> Result:
    """Checks a design, given as a file or as a mapping of the same shape.

    The arguments are the options of `frpcheck check`; `settings` is `--set`. Raises InputError if anything is unusable.
    """
    return build_result(
        evaluate_files(
            design,
            forces=forces,
            decisions=decisions,
            settings=settings,
            mapping=mapping,
            units=units,
            basis=basis,
            rules=rules,
            strict=strict,
            force_units=force_units,
        )
    )


def evaluate_files(
    design: File | Mapping[str, Any],
    *,
    forces: File | None = None,
    decisions: File | Mapping[str, Any] | None = None,
    settings: Mapping[str, str] | None = None,
    mapping: File | None = None,
    units: System | None = None,
    basis: str | None = None,
    rules: Location | Iterable[Location] | Rulebook = (),
    strict: bool = False,
    force_units: str | None = None,
    progress: Progress | None = None,
) -> Evaluation:
    """`check` up to the evaluation, for the tools that look inside it. One that checks often loads its rules once."""
    rules = [rules] if isinstance(rules, str | os.PathLike) else rules
    book = rules if isinstance(rules, Rulebook) else load_rulebook(rules)
    table = read_design(
        design, book.vocabulary, forces=forces, settings=settings, units=units, mapping=mapping, force_units=force_units
    )
    notices = list(table.notices)
    decided = None if decisions is None else read_decisions(decisions, notices)
    return evaluate(replace(table, notices=notices), book, decided, basis=basis, strict=strict, progress=progress)
