"""One-rule outside packs, tried on the shipped rules."""

import json

import frpcheck
from support.toy import write_pack

BEAM = {
    "id": "B1",
    "type": "beam",
    "fiber": "glass",
    "f_fu_star": "100 ksi",
    "E_f": "6500 ksi",
    "f_c": "4000 psi",
    "exposure": "interior",
    "b": "12 in",
    "h": "24 in",
    "cover": "1.5 in",
    "bars": "4 #8",
    "stirrups": "#4 @ 8 in",
    "span": "16 ft",
    "support": "simple",
    "embedment": "90 in",
    "w_D": "0.4 kip/ft",
    "w_L": "0.5 kip/ft",
    "sustained_live": 0.2,
    "deflection_class": "floor",
}
"""It passes every check."""
CREEPING = {"f_fu_star": "60 ksi", "exposure": "exterior", "b": "14 in", "stirrups": "#4 @ 6 in", "span": "18 ft"}
CREEPING |= {"w_D": "0.8 kip/ft", "w_L": "0.3 kip/ft"}
"""47.7 kip-ft stays on, which is about 9 ksi in the bars: over 0.2 × 42 ksi and under 0.3 × 42."""


def pack(root, *rules, name="town", kind="amendment", head="", **sections):
    """Each rule is a mapping without its id, clause and summary. Their clauses count from 1."""
    entries = [
        {"id": f"{name}.r{number}", "clause": str(number), "summary": f"Rule {number} of {name}.", **rule}
        for number, rule in enumerate(rules, 1)
    ]
    return write_pack(root, name, json.dumps({**sections, "rules": entries}, indent=1), kind, head)


def result_of(rules, project=None, basis=None, decisions=None, **fields):
    member = {name: value for name, value in {**BEAM, **fields}.items() if value is not None}
    design = {"format": 1, "project": project or {}, "members": [member]}
    return frpcheck.check(design, rules=rules, basis=basis, decisions=decisions and {"format": 1, **decisions})


def member_of(rules, **fields):
    return result_of(rules, **fields).members[0]
