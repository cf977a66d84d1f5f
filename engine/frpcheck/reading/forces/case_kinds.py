"""What an output case is: first by its type and the model's definitions, and last by its name."""

import math
import re
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.forces.definitions import Definitions
from frpcheck.reading.text import key_of, tidy
from frpcheck.reading.values.glossary import FACTORED, IGNORE, SERVICE, SUSTAINED, Glossary, look_up, model_figures

SPARE = "spare"
"""A part of a combination, or a case that is no weight. Only factored combinations can stand in for it."""
UNKNOWN = "unknown"
"""A static case that may be a weight. Combinations stand in for it in strength, and it is added at service."""

Factors = Mapping[str, float]
"""The greatest factor on each kind of load. An unknown kind is under the empty name."""

_FACTOR = r"(?<![\d.,])\d*[.,]\d+ ?|(?<![\w.,])\d+"
_GROUP = re.compile(rf"({_FACTOR})\*? ?\(([^()]*)\)")
_TERM = re.compile(rf"(?:({_FACTOR})\*? ?)?([a-z]+)")
_DEEPEST = 20


class Case(NamedTuple):
    name: str
    kind: str | None
    step: str
    unsigned: bool
    proves_strength: bool
    """It is factored, in its gravity loads too."""
    can_be_added: bool


class CaseKinds:
    def __init__(self, vocabulary: Vocabulary, glossary: Glossary, model: Definitions) -> None:
        self.glossary, self.model = glossary, model
        self.loads = {kind.name: kind for kind in vocabulary.load_kinds.values()}
        self.lateral = {name for name, kind in self.loads.items() if kind.both_ways}
        self.expanded: dict[str, list[Factors]] = {}
        self.gravity_factors = cache(self._gravity_factors)
        self.reversed = {name for each in model.combinations.values() for name, factor in each.terms if factor < 0}

    def kind_of(self, name: str, case_type: str) -> str | None:
        """A kind of load, FACTORED, SERVICE, SUSTAINED, IGNORE, SPARE or UNKNOWN. None if only the user can say."""
        if mapped := look_up(self.glossary.cases, name):
            return mapped
        type_key, spelled = key_of(case_type), _spelled(name)
        is_combination = self.says("combination_type", type_key)
        if self.says("no_load_type", type_key) or (self.says(IGNORE, spelled) and not is_combination):
            return IGNORE
        if not case_type and name.lower() in self.model.combinations:
            is_combination = True
        if is_combination:
            return self.combination(name, is_typed=True)
        if case_type or name.lower() in self.model.cases or name.lower() in self.model.patterns:
            return self.load_case(name, type_key)
        return self.named_load(spelled) or self.combination(name, is_typed=False)

    def load_case(self, name: str, type_key: str) -> str | None:
        factors = self.of_case(name.lower())
        is_plain = len(factors) == 1 and math.isclose(max(factors.values()), 1)
        if self.says("spectrum_type", type_key):
            return "earthquake"
        if is_plain and "" not in factors:
            return next(iter(factors))
        spelled = _spelled(name)
        factors = self.in_name(spelled) if is_plain else factors
        # A nonlinear case cannot be added to others, so the programs make one of each combination.
        if self.says("nonlinear_type", type_key) and self.by_factors(factors, spelled) == FACTORED:
            return FACTORED
        looks_combined = "dead" in factors or any(self.says(kind, spelled) for kind in (FACTORED, "combination", "sum"))
        if looks_combined:
            return None
        return UNKNOWN if self.may_be_a_weight(name.lower(), type_key) and set(factors) <= {""} else SPARE

    def may_be_a_weight(self, name: str, type_key: str) -> bool:
        """Not one that a combination reverses. Nor a nonlinear case, which holds the loads that it started from."""
        words = _spelled(self.model.patterns.get(name, "")), _spelled(name)
        is_passing = any(self.says("passing", each) and not self.says("weight", each) for each in words)
        return self.can_be_added(type_key) and not (is_passing or name in self.reversed)

    def can_be_added(self, type_key: str) -> bool:
        return not (self.says("nonlinear_type", type_key) or self.says("history_type", type_key))

    def is_defined(self, name: str) -> bool:
        return name in self.model.combinations or name in self.model.cases

    def combination(self, name: str, *, is_typed: bool) -> str | None:
        spelled = _spelled(name)
        if name.lower() in self.model.combinations:
            kinds = {self.by_factors(factors, spelled) for factors in self.expand(name.lower())}
            if kinds and None not in kinds:
                return next(kind for kind in (FACTORED, SERVICE, SUSTAINED, SPARE) if kind in kinds)
        named = [kind for kind in (SUSTAINED, SERVICE, FACTORED) if self.says(kind, spelled)]
        if self.says("unclear", spelled) or (FACTORED in named and len(named) > 1):
            return None
        if (factors := self.in_name(spelled)) and (kind := self.by_factors(factors, spelled)):
            if kind != SPARE:
                return kind if not named or (kind == FACTORED) == (FACTORED in named) else None
            return FACTORED if FACTORED in named else SPARE if is_typed else None
        if named:
            return named[0]
        # One called Dead or D+L may be factored, or only a sum of cases.
        if self.says("sum", spelled) or self.named_load(spelled):
            return None
        return FACTORED if is_typed or self.says("combination", spelled) else None

    def leaves_gravity_unfactored(self, name: str) -> bool:
        """As 1.0D+1.0E does. It is a strength combination beside others, but alone it may be one for service."""
        spelled = _spelled(name)
        if look_up(self.glossary.cases, name) or self.says(FACTORED, spelled):
            return False
        sums = self.expand(name.lower()) if name.lower() in self.model.combinations else [self.in_name(spelled)]
        return all(each.get("dead") == 1 and max(each.values()) == 1 for each in sums)

    def _gravity_factors(self, name: str) -> Factors:
        """Of a combination that is known to hold gravity loads alone. Otherwise nothing."""
        spelled = _spelled(name)
        if name.lower() in self.model.combinations:
            sums = self.expand(name.lower())
            leaves = self.leaves(name.lower())
            factors = sums[0] if len(sums) == 1 and len(set(leaves)) == len(leaves) else {}
        else:
            added = re.findall(r"[+±-][^a-z]*([a-z]*)", spelled)
            factors = self.in_name(spelled) if all(self.named_load(word, "symbol_") for word in added) else {}
        return factors if "dead" in factors and self.lateral.isdisjoint(factors) and "" not in factors else {}

    def leaves(self, name: str) -> list[str]:
        """The patterns in a case or combination, or the cases where theirs were not exported. Some may come twice."""
        return [pattern for each in self.cases_in(name) for pattern, _ in self.model.cases.get(each) or [(each, 1)]]

    def cases_in(self, name: str) -> list[str]:
        found, seen, waiting = [], {name}, [name]
        while waiting:
            each = waiting.pop()
            if each not in self.model.combinations:
                found.append(each)
                continue
            for inner, factor in self.model.combinations[each].terms:
                if factor and (inner not in seen or inner not in self.model.combinations):
                    seen.add(inner)
                    waiting.append(inner)
        return found

    def by_factors(self, factors: Factors, spelled: str) -> str | None:
        if any(map(math.isnan, factors.values())):
            return None
        if "dead" not in factors:
            return None if "" in factors else SPARE
        dead = factors["dead"]
        lateral = {kind: size for kind, size in factors.items() if kind in self.lateral}
        others = [size for kind, size in factors.items() if kind != "dead" and kind not in lateral]
        named = next((kind for kind in (SUSTAINED, SERVICE) if self.says(kind, spelled)), None)
        # Wind is also applied in full at service, by older codes and for drift.
        in_full = [kind for kind, size in lateral.items() if size >= 1 and not (named and kind == "wind")]
        if max([dead, *others]) > 1 or model_figures().most_dead_in_service_uplift < dead < 1 or in_full:
            return FACTORED
        if named:
            return named
        if "" in factors:
            return None
        if lateral or max(others, default=0) > model_figures().most_live_when_sustained:
            return SERVICE
        return SUSTAINED if factors.keys() == {"dead", "live"} else SPARE

    def expand(self, name: str, depth: int = 0) -> list[Factors]:
        """The sums that a combination stands for: one, or for an envelope several."""
        if name not in self.model.combinations:
            return [self.of_case(name)]
        if name not in self.expanded:
            self.expanded[name] = [{"": math.nan}]  # Stands if it holds itself.
            is_envelope, terms = self.model.combinations[name]
            parts: list[Factors] = [
                {kind: abs(factor) * size for kind, size in factors.items()}
                for inner, factor in (terms if depth < _DEEPEST else ())
                for factors in self.expand(inner, depth + 1)
                if factor
            ]
            distinct = list({str(sorted(part.items())): part for part in parts}.values())
            self.expanded[name] = distinct if is_envelope else [_greatest(parts)] if parts else []
        return self.expanded[name]

    def of_case(self, name: str) -> Factors:
        if (mapped := look_up(self.glossary.cases, name)) in self.loads:
            return {str(mapped): 1}
        terms = self.model.cases.get(name) or [(name, 1)]
        return _greatest([{self.of_pattern(pattern): abs(factor)} for pattern, factor in terms])

    def of_pattern(self, name: str) -> str:
        if (mapped := look_up(self.glossary.cases, name)) in self.loads:
            return str(mapped)
        return self.named_load(_spelled(self.model.patterns.get(name, ""))) or self.named_load(_spelled(name))

    def in_name(self, spelled: str) -> Factors:
        """Nothing unless some factor is written out."""
        spelled = _GROUP.sub(_distributed, spelled)
        terms = [(factor, self.named_load(word, "symbol_")) for factor, word in _TERM.findall(spelled)]
        if not any(factor and kind for factor, kind in terms):
            return {}
        return _greatest([{kind: _number(factor)} for factor, kind in terms if factor or kind])

    def named_load(self, spelled: str, also: str = "") -> str:
        kinds = [
            kind
            for kind in self.loads
            if spelled == _spelled(kind) or self.says(kind, spelled) or self.says(also + kind, spelled)
        ]
        return kinds[0] if len(kinds) == 1 else ""

    def says(self, kind: str, text: str) -> bool:
        return any(re.search(pattern, text) for pattern in self.glossary.case_patterns.get(kind, ()))


def _spelled(name: str) -> str:
    return re.sub(r"[\s_]+", " ", tidy(name[:200]).lower())


def _number(factor: str) -> float:
    return float(factor.replace(",", ".") or 1)


def _distributed(group: re.Match[str]) -> str:
    """1.2(D+L) as 1.2D+1.2L."""
    return " + ".join(f" {_number(group[1]) * _number(factor):.4f}{word}" for factor, word in _TERM.findall(group[2]))


def _greatest(parts: list[Factors]) -> Factors:
    factors: dict[str, float] = {}
    for part in parts:
        for kind, size in part.items():
            factors[kind] = size if math.isnan(size) else max(factors.get(kind, 0), size)
    return factors
