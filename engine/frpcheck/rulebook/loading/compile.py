"""Compiles one entry of a rule file, checking its names and dimensions."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from typing import Any

from frpcheck.basics.bars import BarSize, BarSizes
from frpcheck.basics.combinations import LoadEquation, parse_equation
from frpcheck.basics.dimensions import SYSTEMS, Powers, System, dimension_with
from frpcheck.basics.errors import Place, Problem
from frpcheck.basics.vocabulary import LoadKind, Quantity
from frpcheck.basics.yamltree import line_of
from frpcheck.language.bar_ratings import RatedSize
from frpcheck.language.parser import parse
from frpcheck.language.syntax import ALWAYS, FormulaError, Name, Node, Not, OneOf, Text, all_of, names_in
from frpcheck.language.terms import Terms
from frpcheck.language.typecheck import Kind, TypeChecker
from frpcheck.rulebook.loading.quantities import figure
from frpcheck.rulebook.model import BOUNDS, RULE_KINDS, Branch, Example, Form, Pack, Rule, RuleKind

_BODIES = ("value", "cases", "table", "sizes")
_KEYS_OF_KIND: dict[RuleKind, tuple[str, ...]] = {
    "gives": (*_BODIES, *BOUNDS, "default", "printed"),
    "check": (
        "demand",
        "capacity",
        "require",
        "otherwise",
        "review_if",
        "at_best",
        "built_in",
        "remedy",
        "doubts",
        "at",
    ),
    "checklist": ("figures",),
    "advice": ("figures",),
    "splits": ("into", "equations", "along", "also_gives", "with", "at_each_section"),
    "refuses": ("remedy",),
}
_KIND_KEYS = {key for keys in _KEYS_OF_KIND.values() for key in keys}
_DOTTED_ID = re.compile(r"[\w-]+(\.[\w-]+)+", re.ASCII)


def as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def formula_text(value: Any, system: System) -> str:
    chosen = value[system] if isinstance(value, dict) else value
    return str(chosen).lower() if isinstance(chosen, bool) else str(chosen)


class RuleCompiler:
    """Compiles one entry. A table that gives several quantities becomes a rule for each."""

    def __init__(
        self,
        entry: Any,
        file: str,
        pack: Pack,
        quantities: Mapping[str, Quantity],
        terms: Terms,
        kinds: Mapping[str, LoadKind],
    ) -> None:
        self.kinds = kinds
        self.entry, self.file, self.pack, self.terms = entry, file, pack, terms
        self.types = TypeChecker(quantities)
        self.problems: list[Problem] = []

    def place(self, *path: str | int) -> Place:
        return Place(self.file, line_of(self.entry, path))

    def refuse(self, message: str, *path: str | int) -> None:
        self.problems.append(Problem(self.place(*path), message, field=self.entry["id"]))

    @contextmanager
    def reporting_at(self, *path: str | int) -> Iterator[None]:
        try:
            yield
        except FormulaError as error:
            self.refuse(str(error), *path)

    def rules(self) -> list[Rule]:
        kinds = [kind for kind in RULE_KINDS if kind in self.entry]
        if len(kinds) != 1:
            self.refuse(f"a rule does one thing. Give exactly one of {', '.join(RULE_KINDS)}.")
            return []
        self.check_shape(kinds[0])
        if self.problems:
            return []
        targets = as_list(self.entry[kinds[0]])
        rules = [self.rule(kinds[0], targets, position) for position in range(len(targets))]
        return [] if self.problems else rules

    def check_shape(self, kind: RuleKind) -> None:
        entry = self.entry
        for key in ("clause", "summary"):
            if not entry[key].strip():
                self.refuse(f"{key} is blank. Fill it in.", key)
        if entry.get("own_product") and self.pack.kind != "manual":
            self.refuse("only a manual has a product of its own. Remove own_product.", "own_product")
        for key in sorted((entry.keys() & _KIND_KEYS) - set(_KEYS_OF_KIND[kind])):
            self.refuse(f"{key} does not go with {kind}. Remove it.", key)
        if entry.get("standing", "text") != "text" and "note" not in entry:
            self.refuse("a rule that is not read straight from the text says why. Add a note.", "standing")
        if kind in ("check", "checklist", "advice"):
            if not _DOTTED_ID.fullmatch(entry[kind]):
                self.refuse("write the id as topic.name, such as wall.thickness.", kind)
        else:
            for name in as_list(entry[kind]):
                with self.reporting_at(kind):
                    quantity = self.types.quantity(name)
                    if kind == "splits" and (quantity.dimension not in ("choice", "text") or quantity.is_input):
                        raise FormulaError("a split names its cases by a choice that is not an input. Declare one.")
            if len(set(as_list(entry[kind]))) < len(as_list(entry[kind])):
                self.refuse("a quantity is listed twice. Remove one.", kind)
        bounded = next((key for key in BOUNDS if key in entry), None)
        if kind == "gives" and len(entry.keys() & set(_BODIES)) + bool(bounded) != 1:
            self.refuse(f"give exactly one of {', '.join(_BODIES)}, or else at_least or at_most.", kind)
        for key in sorted(entry.keys() & {"default", "governs_over"}) if bounded else ():
            self.refuse(f"{bounded} replaces no rule, so {key} does not go with it. Remove it.", key)
        if kind == "gives" and isinstance(entry[kind], list) and "table" not in entry:
            self.refuse("only a table can give several quantities. Write a rule for each.", kind)
        tests = entry.keys() & {"demand", "capacity", "require", "built_in"}
        if kind == "check" and tests not in ({"demand", "capacity"}, {"require"}, {"built_in"}):
            self.refuse("a check needs demand and capacity, or else require.", kind)
        if "built_in" in entry and self.pack.kind != "mechanics":
            self.refuse("built_in is for frpcheck's own checks. Write demand and capacity.", "built_in")
        if "along" in entry and self.pack.kind != "mechanics":
            self.refuse("along is for frpcheck's own statics. List the cases under into.", "along")
        if kind == "splits" and len(entry.keys() & {"into", "equations", "along"}) != 1:
            self.refuse("a split lists its cases under into. Add them.", kind)

    def rule(self, kind: RuleKind, targets: list[str], position: int) -> Rule:
        entry, target = self.entry, targets[position]
        printed = None
        with self.reporting_at("printed"):
            printed = parse(formula_text(entry["printed"], "US"), self.terms) if "printed" in entry else None
            if printed:
                _DimensionBlindChecker(self.types.quantities).powers(printed)
        for name in entry.get("figures", ()):
            with self.reporting_at("figures"):
                self.types.quantity(name)
        with self.reporting_at("at"):
            if "at" in entry:
                self.types.require(Name(entry["at"]), Powers(0, 1), "at")
        is_property = kind == "gives" and self.types.quantities[target].is_property
        return Rule(
            id=entry["id"] if len(targets) == 1 else f"{entry['id']}.{target}",
            pack=self.pack.id,
            clause=entry["clause"].strip(),
            summary=entry["summary"].strip(),
            kind=kind,
            target=target,
            forms=self.forms(kind, targets, position),
            place=self.place(),
            title=entry.get("title", ""),
            otherwise=entry.get("otherwise", "fail"),
            at_best=entry.get("at_best", "pass"),
            built_in=entry.get("built_in"),
            remedy=entry.get("remedy", "").strip(),
            figures=tuple(entry.get("figures", ())),
            equations=tuple(self.equations()),
            along=entry.get("along"),
            at=entry.get("at", "station"),
            doubts=tuple(entry.get("doubts", ())),
            standing=entry.get("standing", "text"),
            note=entry.get("note", "").strip(),
            printed=printed,
            overrides=tuple(as_list(entry.get("overrides", []))),
            governs_over=tuple(as_list(entry.get("governs_over", []))),
            is_default=entry.get("default", False),
            own_product=self.pack.kind == "manual" and (is_property or entry.get("own_product", False)),
            bounds=tuple(key for key in BOUNDS if key in entry),
            examples=tuple(self.examples(target if len(targets) > 1 else None)),
            entry=entry,
        )

    def forms(self, kind: RuleKind, targets: list[str], position: int) -> dict[System, Form]:
        us = self.form(kind, targets, position, "US")
        differs = "sizes" in self.entry or _has_two_forms({**self.entry, "examples": None})
        return dict(zip(SYSTEMS, (us, self.form(kind, targets, position, "SI") if differs else us), strict=True))

    def formula(
        self, system: System, check: Callable[[Node], object], *path: str | int, choices: tuple[str, ...] = ()
    ) -> Node:
        """One of `choices` may stand alone with no quotes, since YAML takes the first pair for itself."""
        value = self.entry
        for step in path:
            value = value[step]
        with self.reporting_at(*path, system):
            text = formula_text(value, system)
            namesake = self.types.quantities.get(text)
            is_choice = text in choices and not (namesake and namesake.dimension == "choice")
            node = Text(text) if is_choice else parse(text, self.terms)
            check(node)
            return node
        return ALWAYS

    def condition(self, system: System, *path: str | int) -> Node:
        return self.formula(system, lambda node: self.types.require(node, "flag", str(path[-1])), *path)

    def form(self, kind: RuleKind, targets: list[str], position: int, system: System) -> Form:
        entry = self.entry
        conditions = {key: self.condition(system, key) for key in ("when", "require", "review_if") if key in entry}
        when = conditions.get("when", ALWAYS)
        if kind == "gives":
            return Form(when, tuple(self.branches(targets, position, system)))
        if kind == "splits":
            facts, of_sections = (
                tuple((name, self.formula(system, self.types.kind, key, name)) for name in entry.get(key, ()))
                for key in ("with", "at_each_section")
            )
            cases = tuple(self.split_cases(self.types.quantities[targets[0]], system))
            return Form(when, cases, facts=facts, section_facts=of_sections)
        if "demand" not in entry:
            return Form(when, require=conditions.get("require"), review_if=conditions.get("review_if"))
        sides = tuple(self.formula(system, self.types.powers, key) for key in ("demand", "capacity"))
        return Form(when, (), sides[0], sides[1], None, conditions.get("review_if"), self.dimension_of(sides))

    def dimension_of(self, sides: tuple[Node, ...]) -> str:
        """The dimension in which a check's figures are shown: that of a quantity in it, where one fits."""
        with self.reporting_at("capacity"):
            if ALWAYS in sides:
                return "number"
            powers = self.types.common(sides, "demand and capacity")
            for name in names_in(*sides):
                if self.types.kind(Name(name)) == powers:
                    return self.types.quantities[name].dimension
            if not (dimension := dimension_with(powers)):
                raise FormulaError("demand and capacity have no usual dimension. Divide both by the same thing.")
            return dimension.name
        return "number"

    def branches(self, targets: list[str], position: int, system: System) -> Iterator[Branch]:
        entry, quantity = self.entry, self.types.quantities[targets[position]]

        def branch(when: Node, clause: str, *path: str | int) -> Branch:
            fits = partial(self.types.require_value_of, quantity=quantity)
            value = self.formula(system, fits, *path, choices=quantity.choices)
            return Branch(when, value, clause, self.place(*path).line)

        if "value" in entry:
            yield branch(ALWAYS, entry["clause"], "value")
        for key in (key for key in BOUNDS if key in entry):
            if not quantity.is_numeric:
                self.refuse(f"{quantity.name} is not a figure, so it has no {key}. Write a check with require.", key)
            yield branch(ALWAYS, entry["clause"], key)
        if "sizes" in entry:
            yield Branch(ALWAYS, self.sizes(quantity, system), entry["clause"], self.place("sizes").line)
        for index, case in enumerate(entry.get("cases", ())):
            clause, keys = case.get("clause", entry["clause"]), case.keys() - {"clause"}
            if keys == {"when", "value"}:
                yield branch(self.condition(system, "cases", index, "when"), clause, "cases", index, "value")
            elif keys == {"otherwise"} and index == len(entry["cases"]) - 1:
                yield branch(ALWAYS, clause, "cases", index, "otherwise")
            else:
                self.refuse("a case has when and value. Only the last may have otherwise instead.", "cases", index)
        for index, when in self.table_rows(len(targets)) if "table" in entry else ():
            yield branch(when, entry["clause"], "table", "rows", index, len(entry["table"]["by"]) + position)

    def table_rows(self, values: int) -> Iterator[tuple[int, Node]]:
        by = self.entry["table"]["by"]
        seen: list[list[set[Any]]] = []
        for index, row in enumerate(self.entry["table"]["rows"]):
            with self.reporting_at("table", "rows", index):
                keys = [as_list(cell) for cell in row[: len(by)]]
                if len(row) != len(by) + values or any(isinstance(cell, list) for cell in row[len(by) :]):
                    raise FormulaError(f"a row has {len(by)} keys and then {values} values. Quote a formula's commas.")
                when = all_of(*(_key_condition(name, key) for name, key in zip(by, keys, strict=True)))
                self.types.require(when, "flag", "a table's keys")
                if any(all(set(new) & old for new, old in zip(keys, other, strict=True)) for other in seen):
                    raise FormulaError("an earlier row has the same keys. Remove one.")
                seen.append([set(key) for key in keys])
                yield index, when

    def sizes(self, quantity: Quantity, system: System) -> BarSizes:
        table, sizes = self.entry["sizes"], list[BarSize]()
        if quantity.dimension != "bar_sizes":
            self.refuse(f"sizes gives a table of bar sizes, which {quantity.name} is not.", "sizes")
        widths = {len(row) for each in SYSTEMS for row in table.get(each, {}).values()}
        for designation, (diameter, area, *rating) in table.get(system, {}).items():
            with self.reporting_at("sizes", system, designation):
                number = figure(designation, "number", system)
                size = BarSize(number, figure(diameter, "length", system), figure(area, "area", system))
                if len(rating) == 1 or (not rating and 4 in widths):
                    raise FormulaError(
                        "every row is [diameter, area], or every row [diameter, area, strength, modulus]."
                    )
                stresses = [figure(stress, "stress", system) for stress in rating]
                if min(number, size.diameter, size.area, *stresses) <= 0:
                    raise FormulaError("a bar's designation and figures are above zero. Correct this row.")
                if stresses and stresses[0] >= stresses[1]:
                    raise FormulaError("a bar's strength is far below its modulus, and comes before it. Swap them.")
                size = RatedSize(number, size.diameter, size.area, *stresses) if stresses else size
                if any(other.designation == number for other in sizes):
                    raise FormulaError("an earlier row has the same designation. Remove one.")
                sizes.append(size)
        return BarSizes(system, tuple(sizes), table.get("any_diameter", False))

    def split_cases(self, quantity: Quantity, system: System) -> Iterator[Branch]:
        for index, row in enumerate(self.entry.get("equations", ())):
            when = self.condition(system, "equations", index, "when") if "when" in row else ALWAYS
            yield Branch(when, Text(row["equation"]), self.entry["clause"], self.place("equations", index).line)
        for name in self.entry.get("into", ()):
            with self.reporting_at("into", name):
                self.types.require_value_of(Text(name), quantity)
            when = self.condition(system, "into", name)
            yield Branch(when, Text(name), self.entry["clause"], self.place("into", name).line)

    def equations(self) -> Iterator[LoadEquation]:
        for index, row in enumerate(self.entry.get("equations", ())):
            try:
                yield parse_equation(row["number"], row["equation"], row.get("primary", ()), self.kinds)
            except ValueError as error:
                self.refuse(str(error), "equations", index)

    def examples(self, part: str | None) -> Iterator[Example]:
        for index, example in enumerate(self.entry.get("examples", ())):
            expect = example["expect"]
            if part and isinstance(expect, dict) and "missing" not in expect:
                if part not in expect:
                    continue
                expect = expect[part]
            extras = {key: example[key] for key in ("units", "within", "source", "product_basis") if key in example}
            yield Example(example.get("given", {}), expect, self.place("examples", index), **extras)


class _DimensionBlindChecker(TypeChecker):
    """For a printed form, whose misprint is often a wrong dimension."""

    def shared(self, kinds: tuple[Kind, ...], what: str, nodes: tuple[Node, ...] = ()) -> Powers:
        return [TypeChecker.shared(self, (kind,), what) for kind in kinds][-1]


def _has_two_forms(tree: Any) -> bool:
    if isinstance(tree, dict):
        return "SI" in tree or any(map(_has_two_forms, tree.values()))
    return isinstance(tree, list) and any(map(_has_two_forms, tree))


def _key_condition(name: str, keys: list[Any]) -> Node:
    if keys in ([True], [False]):
        return Name(name) if keys[0] else Not(Name(name))
    if not keys or not all(isinstance(key, str) for key in keys):
        raise FormulaError(f"the key for {name} must be a choice, a list of choices, true or false.")
    return OneOf(Name(name), tuple(keys))
