"""The design file's JSON Schema with the fields of the rules filled in, for completion in an editor."""

import json
from typing import Any

from frpcheck.basics.data import data_folder
from frpcheck.basics.dimensions import DIMENSIONS, Powers
from frpcheck.basics.vocabulary import Quantity, Vocabulary


def design_schema(vocabulary: Vocabulary) -> dict[str, Any]:
    path = data_folder("rules") / "schemas" / "design.schema.json"
    schema: dict[str, Any] = json.loads(path.read_text(encoding="utf-8"))
    inputs = list(vocabulary.inputs.values())
    fields = {
        "defaults": inputs,
        "member": inputs,
        "case": [quantity for quantity in inputs if quantity.per_case],
        "claimed": [quantity for quantity in vocabulary.quantities.values() if quantity.is_numeric],
    }
    for name, quantities in fields.items():
        schema["$defs"][name]["properties"] |= {quantity.name: _property(quantity) for quantity in quantities}
        schema["$defs"][name]["additionalProperties"] = False
    kinds = [kind.name for kind in vocabulary.load_kinds.values()]
    schema["$defs"]["applied_load"]["properties"]["load"]["examples"] = kinds
    schema["$defs"]["zone"]["properties"] |= {each.name: _property(each) for each in inputs if each.in_zones}
    schema["$defs"]["zone"]["additionalProperties"] = False
    return schema


def _property(quantity: Quantity) -> dict[str, Any]:
    shape = quantity.dimension
    if quantity.is_numeric:
        shape = "number" if DIMENSIONS[quantity.dimension].powers == Powers() else "figure"
    described = {"$ref": f"#/$defs/{shape}", "description": f"{quantity.label}. {quantity.help}".strip()}
    # Examples and not an enum, since everyday words such as GFRP are accepted too.
    return {**described, "examples": list(quantity.choices)} if quantity.choices else described
