"""Members of every type that pass, and values of every field to try on them."""

from pathlib import Path

import frpcheck
from frpcheck.basics.dimensions import DIMENSIONS
from frpcheck.reading.designs.starters import starter_fields
from frpcheck.reading.editable import design_as_mapping
from frpcheck.rulebook.load import load_rulebook

BOOK = load_rulebook()
VOCABULARY = BOOK.vocabulary
TYPES = VOCABULARY.quantities["type"].choices
_OTHERS = {
    "flag": [True, False],
    "callout": ["#3 @ 18 in", "#4 @ 4 in", "4 #3", "none"],
    "text": ["A", "B"],
    "date": ["2020-01-01", "2040-01-01"],
    "lengths": ["10 ft + 10 ft", "40 ft + 40 ft"],
    "applied_loads": [[{"load": "dead", "force": "90 kip", "at": "2 ft"}]],
    "zones": [[{"from": "0 ft", "to": "6 ft", "bars": "none"}]],
}


def check_each(members):
    """By position, each member's result. Those that are refused are left out."""
    records = {str(number): {**member, "id": str(number)} for number, member in enumerate(members)}
    while True:
        try:
            result = frpcheck.check({"format": 1, "members": list(records.values())})
            return {int(member.id): member for member in result.members}
        except frpcheck.InputError as error:
            refused = {problem.member for problem in error.problems}
            assert refused & records.keys(), error
            records = {name: record for name, record in records.items() if name not in refused}


def passing_members():
    members = [starter_fields(kind, "US", VOCABULARY) for kind in TYPES]
    for example in sorted((Path(__file__).parents[2] / "examples").glob("*.yaml")):
        if example.stem != "decisions":
            design = design_as_mapping(example, VOCABULARY)
            for member in design["members"]:
                shared = design.get("defaults", {}).items()
                fields = {name: value for name, value in shared if VOCABULARY.inputs[name].concerns(member["type"])}
                members.append(fields | member)
    passing = [members[number] for number, checked in check_each(members).items() if checked.verdict == "pass"]
    return [{**member, "id": f"{member['type']} {number}"} for number, member in enumerate(passing)]


def values_of(quantity):
    """Every choice, or figures from both ends of the believable range and its middle."""
    if not quantity.is_numeric:
        return list(quantity.choices) or _OTHERS[quantity.dimension]
    least, greatest = quantity.believable.get("US", (1, 1000))
    figures = least, (max(least, 1e-3 * greatest) * greatest) ** 0.5, greatest
    if quantity.dimension == "count":
        return [round(figure) for figure in figures]
    return [f"{figure:.12g} {DIMENSIONS[quantity.dimension].base['US']}".strip() for figure in figures]
