"""The result as JSON data. docs/result.md describes every field."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict
from typing import Any

from frpcheck.basics.dimensions import DIMENSIONS, System
from frpcheck.language.layout import as_text
from frpcheck.language.typeset import Equation
from frpcheck.results.model import Check, Claim, Conflict, Member, Remark, Result, Value

Formulas = dict[int, str]
"""The text of each formula already written, by the identity of its tree, which the rulebook keeps alive."""


def json_lines(result: Result, suggestions: Mapping[str, Sequence[str]] | None = None) -> Iterator[str]:
    """One JSON document, in pieces. Each member is built, written on one line and dropped, so size is no obstacle."""
    head: dict[str, Any] = {
        "format": result.format,
        "units": result.units,
        "verdict": result.verdict,
        "rests_on_waivers": result.rests_on_waivers,
        "strict": result.strict,
        "version": result.version,
        "project": dict(result.project),
        "sources": [asdict(source) for source in result.sources],
        "documents": [asdict(document) for document in result.documents.values()],
        "decisions": [asdict(decision) for decision in result.decisions],
        "relaxations": [asdict(relaxation) for relaxation in result.relaxations],
        "notices": list(result.notices),
        "not_checked": list(result.not_checked),
    }
    if result.unchecked:
        head["unchecked"] = list(result.unchecked)
    if result.coverage:
        head["coverage"] = asdict(result.coverage)
    yield _dumps(head)[:-1] + ',\n"members": ['
    rules: set[str] = set()
    contested: set[str] = set()
    formulas: Formulas = {}
    for index, member in enumerate(result.members):
        data = _member(member, result.units, formulas)
        for figures in (data["values"], *data["inputs"].values()) if result.namesakes else ():
            # A program written for a stored pack looks for its figures under the names that it chose.
            figures.update({old: figures[new] for old, new in result.namesakes.items() if new in figures})
        if suggestions and member.id in suggestions:
            data["suggestion"] = " ".join(suggestions[member.id])
        if seen := result.seen_on.get(member.id):
            data["seen_on"] = {name: asdict(place) if place.box else place.page for name, place in seen.items()}
            for claim in data["claims"]:
                claim.update({"page": seen[claim["quantity"]].page} if claim["quantity"] in seen else {})
        cited = [*data["values"].values(), *data["checks"].values(), *data["checklist"], *data["advice"]]
        cited += [value for values in data["other_cases"].values() for value in values.values()]
        cited += [reading for conflict in data["conflicts"] for reading in conflict["readings"]]
        cited += [match for claim in data["claims"] for match in claim["matches"]]
        rules.update(item["rule"] for item in cited if item["rule"])
        contested.update(conflict["quantity"] for conflict in data["conflicts"])
        yield ("," if index else "") + "\n" + _dumps(data)
    provisions = {name: result.provisions[name] for name in sorted(rules)}
    tail = {
        "rules": {name: {**asdict(rule), "cite": rule.cite._asdict()} for name, rule in provisions.items()},
        "explanations": {
            name: asdict(result.explanations[name]) for name in sorted(contested & {*result.explanations})
        },
    }
    yield "\n],\n" + _dumps(tail)[1:] + "\n"


def to_json(result: Result) -> str:
    return "".join(json_lines(result))


def _dumps(data: Any) -> str:
    return json.dumps(data, allow_nan=False, check_circular=False)


def _member(member: Member, system: System, formulas: Formulas) -> dict[str, Any]:
    checks, case = member.checks, member.case
    values = {name: _value(value, formulas) for name, value in member.values.items()}
    other_cases: dict[str, dict[str, Any]] = {}
    compared: set[tuple[str, str]] = set()
    for name, check in checks.items():
        if check.case == case:
            continue
        differing, working = other_cases.setdefault(check.case, {}), member.working(name).values
        for each in working:
            if (check.case, each) not in compared and (data := _value(working[each], formulas)) != values.get(each):
                differing[each] = data
            compared.add((check.case, each))
    return {
        "id": member.id,
        "type": member.type,
        "product": member.product,
        "basis": member.basis,
        "verdict": member.verdict,
        "rests_on_waivers": member.rests_on_waivers,
        "governing": member.governing,
        "case": case,
        "inputs": member.inputs,
        "values": values,
        "other_cases": other_cases,
        "assumptions": list(member.assumptions),
        "checks": {name: _check(check, system) for name, check in checks.items()},
        "conflicts": [_conflict(conflict) for conflict in member.conflicts],
        "claims": [_claim(claim) for claim in member.claims],
        "checklist": [_remark(remark) for remark in member.checklist],
        "advice": [_remark(remark) for remark in member.advice],
    }


def _formula(equation: Equation, formulas: Formulas) -> str:
    key = id(equation.formula)
    if key not in formulas:
        formulas[key] = as_text(equation.symbolic)
    return formulas[key]


def _value(value: Value, formulas: Formulas) -> dict[str, Any]:
    cite = value.cite
    data: dict[str, Any] = {
        "value": value.value,
        "unit": value.unit,
        "source": value.source,
        "rule": value.rule,
        "cite": cite and {"document": cite.document, "clause": cite.clause},
        "uses": value.uses,
    }
    if value.equation:
        data["formula"] = _formula(value.equation, formulas)
    if value.also:
        data["also"] = [cite._asdict() for cite in value.also]
    if value.replaces_rule:
        data["replaces_rule"] = True
    if value.working:
        data["working"] = {"columns": value.working.columns, "rows": value.working.rows}
    return data


def _check(check: Check, system: System) -> dict[str, Any]:
    data = {**check._asdict(), "cite": check.cite._asdict()}
    data["unit"] = DIMENSIONS[data.pop("dimension")].base[system]
    return data


def _conflict(conflict: Conflict) -> dict[str, Any]:
    return {**conflict._asdict(), "readings": [reading._asdict() for reading in conflict.readings]}


def _claim(claim: Claim) -> dict[str, Any]:
    return {**asdict(claim), "matches": [{**asdict(match), "cite": match.cite._asdict()} for match in claim.matches]}


def _remark(remark: Remark) -> dict[str, Any]:
    return {"id": remark.id, "rule": remark.rule, "cite": remark.cite._asdict(), "figures": remark.figures}
