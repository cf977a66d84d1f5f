"""Whether an output case is factored, unfactored or no load at all, told from its name and type."""

import re

from frpcheck.reading.text import key_of, signed_key, tidy
from frpcheck.reading.values.glossary import IGNORE, UNFACTORED, Glossary

FACTORED, SERVICE = "factored", "service"


def kind_of_case(name: str, case_type: str, glossary: Glossary) -> str | None:
    """One of CASE_KINDS, or None if it cannot be told."""
    if signed_key(name) in glossary.cases:
        return glossary.cases[signed_key(name)]
    spelled = re.sub(r"[\s_]+", " ", tidy(name).lower())

    def says(kind: str, text: str = spelled) -> bool:
        return any(re.search(pattern, text) for pattern in glossary.case_patterns.get(kind, ()))

    if says("no_load_type", key_of(case_type)) or (says(IGNORE) and not says("combination_type", key_of(case_type))):
        return IGNORE
    if says("unclear"):
        return None
    if says(SERVICE):
        return None if says(FACTORED) else SERVICE
    if says(FACTORED):
        return FACTORED
    if says("sum"):
        return None
    kinds = [kind for kind in UNFACTORED if says(kind)]
    if says("combination_type", key_of(case_type)) or (not case_type and says("combination")):
        # A combination called Dead or Wind may be factored, or only a sum of cases.
        return None if kinds and not says("combination") else FACTORED
    return kinds[0] if len(kinds) == 1 else None
