"""The load combinations that each row needs, from a table of equations and the loads that act on it."""

from collections.abc import Sequence

import numpy as np

from frpcheck.basics.combinations import LoadEquation, cases_of
from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.language.columns import Mask, both, either, holds, settle, spread, unknown
from frpcheck.language.interpret import interpret
from frpcheck.language.syntax import Node
from frpcheck.rulebook.model import Rule


def combinations_needed(rules: Sequence[Rule], evaluator: Evaluator, rows: Mask) -> dict[str, Mask]:
    """By name. An earlier rule's equation replaces a later one's of the same number, where that rule applies."""
    forms = [rule.forms[evaluator.system] for rule in rules if rule.equations]
    facts = {name: formula for form in reversed(forms) for name, formula in form.facts}
    kinds = evaluator.book.vocabulary.load_kinds

    def may_hold(condition: Node) -> Mask:
        """A combination that was left out could hide a failure, so what is unknown is taken as true."""
        with np.errstate(all="ignore"):
            answer = interpret(condition, evaluator, rows)
        return either(holds(answer), unknown(answer.gaps))

    equations: list[LoadEquation] = []
    traits = [may_hold(facts["may_relieve"]), *(may_hold(facts[f"{symbol}_acts"]) for symbol in kinds)]
    for rule, form in zip([rule for rule in rules if rule.equations], forms, strict=True):
        for equation, branch in zip(rule.equations, form.branches, strict=True):
            equations.append(equation)
            traits += [may_hold(form.when), may_hold(branch.when)]
    varying = [trait for trait in traits if not isinstance(trait, bool)]
    alike = np.unique(np.packbits(varying, axis=0), axis=1, return_inverse=True)[1].ravel() if varying else 0
    alike = spread(np.asarray(alike), evaluator.size)
    needed: dict[str, Mask] = {}
    for kind, first in zip(*np.unique(alike, return_index=True), strict=True):
        may_relieve, *flags = (trait if isinstance(trait, bool) else bool(trait[first]) for trait in traits)
        acting = [symbol for symbol, acts in zip(kinds, flags, strict=False) if acts]
        chosen: dict[str, LoadEquation | None] = {}
        for index, equation in enumerate(equations):
            applies, is_needed = flags[len(kinds) + 2 * index :][:2]
            if applies:
                chosen.setdefault(equation.number, equation if is_needed else None)
        for equation in filter(None, chosen.values()):
            for case in cases_of(equation, kinds, acting, may_relieve):
                needed[case] = either(needed.get(case, False), both(rows, settle(alike == kind)))
    return needed
