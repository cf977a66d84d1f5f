"""One load case's values, each with its clause and its equation."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache, cached_property, lru_cache, partial

import numpy as np

from frpcheck.basics.bars import BarSizes, Callout
from frpcheck.basics.dimensions import DIMENSIONS, System
from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.evaluation.group import Group
from frpcheck.evaluation.outcome import UNDECIDED, Taken
from frpcheck.evaluation.usage import RULES_REMEMBERED, names_read
from frpcheck.language.calls import arguments_for
from frpcheck.language.columns import at, gaps_at
from frpcheck.language.functions import FUNCTIONS, WorkingTable
from frpcheck.language.interpret import interpret
from frpcheck.language.sums import SUMS, as_worked
from frpcheck.language.syntax import ALWAYS, Call, Flag, Node, names_in, walk
from frpcheck.language.typeset import Equation, Typesetter
from frpcheck.results.facts import deciding_facts
from frpcheck.results.model import CheckWorking, Cite, Fact, Value
from frpcheck.rulebook.model import Rule


def cite_of(rule: Rule, branch: int, evaluator: Evaluator) -> Cite:
    has_cases = rule.kind == "gives" and branch != UNDECIDED
    return Cite(rule.pack, rule.forms[evaluator.system].branches[branch].clause if has_cases else rule.clause)


def as_reported(value: object) -> float | bool | str:
    return value if isinstance(value, float | bool) else str(value)


class _Upstream(Mapping[str, Value]):
    """The values behind a check. Most readers want one or two, so each is made only when it is asked for."""

    def __init__(self, case: "CaseWorking", check: str) -> None:
        self._case, self._check = case, check

    @cached_property
    def _all(self) -> dict[str, Value]:
        return self._case.values(self._names)

    @cached_property
    def _names(self) -> set[str]:
        return self._case.upstream(self._check)

    def __getitem__(self, name: str) -> Value:
        is_upstream = name in self._case.read_by(self._check) or name in self._names
        if value := self._case.value(name) if is_upstream else None:
            return value
        raise KeyError(name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._all)

    def __len__(self) -> int:
        return len(self._all)


class CaseWorking:
    def __init__(self, group: Group, row: int) -> None:
        self.group, self.base, self.row = group, group.base, row
        self.quantities = group.book.vocabulary.quantities
        self.typesetter = Typesetter(self.quantities, self.base.system, lambda name: self.base.value_at(name, row))
        self._values: dict[str, Value | None] = {}
        self._read: dict[str, tuple[str, ...]] = {}

    def values(self, names: Iterable[str] | None = None) -> dict[str, Value]:
        """Those of the named quantities that are known, or of all, in dependency order."""
        if names is None:
            covered = (name for name, outcome in self.base.outcomes.items() if outcome.covered is not False)
            names = {*covered, *self.base.table.inputs} & self.quantities.keys()
        return {name: value for name in self.group.book.in_order(names) if (value := self.value(name))}

    def value(self, name: str) -> Value | None:
        if name not in self._values:
            self._values[name] = self._value(name)
        return self._values[name]

    def _value(self, name: str) -> Value | None:
        outcome = self.base.outcome(name)
        known = None if outcome.covered is False else self.base.value_at(name, self.row)
        if known is None:
            return None
        quantity, part = self.quantities[name], outcome.taken_at(self.row)
        unit = DIMENSIONS[quantity.dimension].base[self.base.system] if quantity.is_numeric else ""
        bars = known if isinstance(known, Callout | BarSizes) else None
        if part is None:
            derivable = any(not rule.is_default for rule in self.group.basis.candidates.get(name, ()))
            replaces = derivable and quantity.is_input and not (quantity.is_load or quantity.is_property)
            replaces = replaces and self.is_typed(name) and self._would_be_derived(name)
            return Value(
                as_reported(known), unit, "given" if self.is_typed(name) else "case", replaces_rule=replaces, bars=bars
            )
        branch = part.rule.forms[self.base.system].branches[part.branch]
        formula = self._as_worked(part) or (branch.value if isinstance(branch.value, Node) else None)
        return Value(
            value=as_reported(known),
            unit=unit,
            source="assumed" if part.rule.is_default else "rule",
            rule=part.rule.id,
            cite=cite_of(part.rule, part.branch, self.base),
            uses=self._uses(part),
            also=self._agreeing(name),
            equation=self._equation(formula),
            condition=self._equation(None if branch.when == ALWAYS else branch.when),
            working=self._solver_working(part),
            bars=bars,
            grounds=partial(self._grounds, part, formula if quantity.dimension == "flag" else None),
        )

    def is_typed(self, name: str) -> bool:
        """Whether the design gives an input, as it does a zone's bars. A split may have set it instead."""
        if not self.quantities[name].is_input or self.quantities[name].in_zones:
            return self.quantities[name].is_input
        typed = self.group.typed
        data, present = typed.inputs.get(name, (None, False))
        row = np.searchsorted(typed.design_row, self.group.table.design_row[self.row])
        return bool(at(present, row) and at(data, row) == at(self.base.outcome(name).data, self.row))

    def of_check(self, check: str) -> CheckWorking:
        part = self.base.outcome(check).taken_at(self.row)
        if part is None:
            return CheckWorking(None, None, None, (), {})
        form = part.rule.forms[self.base.system]
        requirement = None if isinstance(form.require, Flag) else form.require
        return CheckWorking(
            demand=self._equation(form.demand),
            capacity=self._equation(form.capacity),
            requirement=self._equation(requirement),
            uses=self._uses(part),
            values=_Upstream(self, check),
            also=self._agreeing(check),
            grounds=partial(self._facts, form.when),
            findings=partial(self._facts, form.require),
            whole_case=self.values,
        )

    def _grounds(self, part: Taken, flag: Node | None) -> list[Fact]:
        form = part.rule.forms[self.base.system]
        *earlier, taken = (branch.when for branch in form.branches[: part.branch + 1])
        return self._facts(form.when, *earlier, taken, flag)

    def _facts(self, *conditions: Node | None) -> list[Fact]:
        found = (fact for condition in filter(None, conditions) for fact in deciding_facts(condition, self._alone))
        return [Fact(Equation(formula, self.typesetter), holds) for formula, holds in dict.fromkeys(found)]

    def upstream(self, node: str) -> set[str]:
        """What the node read in this case, directly or not."""
        found: set[str] = set()
        pending = [node]
        while pending:
            for name in self.read_by(pending.pop()):
                if name not in found:
                    found.add(name)
                    pending.append(name)
        return found

    def read_by(self, node: str) -> tuple[str, ...]:
        if node not in self._read:
            part = self.base.outcome(node).taken_at(self.row)
            self._read[node] = self._names_read(part) if part else ()
        return self._read[node]

    def _uses(self, part: Taken) -> tuple[str, ...]:
        gaps = ((name, self.base.outcome(name).gaps) for name in self.read_by(part.rule.node))
        return tuple([name for name, its_gaps in gaps if not (its_gaps and gaps_at(its_gaps, self.row))])

    def _names_read(self, part: Taken) -> tuple[str, ...]:
        worked = self._as_worked(part)
        return names_in(worked) if worked else names_read(part.rule, part.branch, self.base.system)

    def _as_worked(self, part: Taken) -> Node | None:
        """A sum over the kinds of load, with only those of this case. None for any other formula."""
        formula = _sum_of_loads(part.rule, part.branch, self.base.system)
        return formula and _shared(as_worked(formula, self._alone))

    def _equation(self, formula: Node | None) -> Equation | None:
        return Equation(formula, self.typesetter) if formula else None

    def _would_be_derived(self, name: str) -> bool:
        rules = (rule for rule in self.group.basis.candidates[name] if not rule.is_default)
        return any(self._alone.reading(rule).covered for rule in rules)

    @cached_property
    def _alone(self) -> Evaluator:
        """This row by itself, so that a question about it costs nothing for the others."""
        return self.base.restricted_to(self.row)

    def _agreeing(self, node: str) -> tuple[Cite, ...]:
        if not (contest := self.group.contests.get(node)):
            return ()
        readings = [r for r in contest.readings if r.binds and not at(r.differs, self.row)]
        parts = filter(None, (reading.outcome.taken_at(self.row) for reading in readings))
        return tuple(dict.fromkeys(cite_of(part.rule, part.branch, self.base) for part in parts))

    def _solver_working(self, part: Taken) -> WorkingTable | None:
        call = _solver_call(part.rule, part.branch, self.base.system)
        if not call or not (function := FUNCTIONS[call.function]).working:
            return None
        with np.errstate(all="ignore"):
            data = [interpret(argument, self._alone).data for argument in call.arguments]
        arguments = arguments_for(function, data, self.base.pool, np.zeros(1, np.int64))
        given = (each.item() if isinstance(each, np.ndarray) else each for each in arguments.values())
        return _solved_again(call.function, tuple(given))


@lru_cache(maxsize=64)
def _solved_again(name: str, given: tuple[object, ...]) -> WorkingTable | None:
    """Remembered, since a member's load cases often share their service loads."""
    function = FUNCTIONS[name]
    arguments = (np.array([each]) if isinstance(each, int | float) else each for each in given)
    with np.errstate(all="ignore"):
        return function.working and function.working(**dict(zip(function.parameters, arguments, strict=True)))


@lru_cache(maxsize=RULES_REMEMBERED)
def _solver_call(rule: Rule, branch: int, system: System) -> Call | None:
    formula = rule.forms[system].branches[branch].value
    calls = (node for node in walk(formula) if isinstance(node, Call)) if isinstance(formula, Node) else ()
    return next((call for call in calls if call.function in FUNCTIONS and FUNCTIONS[call.function].working), None)


@lru_cache(maxsize=RULES_REMEMBERED)
def _sum_of_loads(rule: Rule, branch: int, system: System) -> Node | None:
    formula = rule.forms[system].branches[branch].value if rule.kind == "gives" and branch != UNDECIDED else None
    if isinstance(formula, Node) and any(
        isinstance(node, Call) and node.function in (*SUMS, "by_statics") for node in walk(formula)
    ):
        return formula
    return None


@cache
def _shared(formula: Node) -> Node:
    """One lasting tree for equal formulas, since what is printed from a tree is remembered by its identity."""
    return formula
