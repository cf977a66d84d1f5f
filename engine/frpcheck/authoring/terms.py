"""The families, conditions and sections that rules name, and what each stands for."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any, Literal, NamedTuple

from frpcheck.language.layout import Box, Operator, Row, Words
from frpcheck.language.syntax import ALWAYS, Call, Logic, Name, Node, Not
from frpcheck.language.typeset import Typesetter
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.model import Rule

_FORMULA_KEYS = ["when", "value", "at_least", "at_most", "cases", "table", "demand", "capacity", "require", "review_if"]
_FORMULA_KEYS += ["into", "equations", "with", "at_each_section", "printed"]


class Term(NamedTuple):
    name: str
    kind: Literal["family", "condition", "section"]
    meaning: Box


def terms_used(book: Rulebook, rule: Rule) -> list[str]:
    """In order of appearance, each condition followed by the families that it uses."""
    named = named_in(book, [rule.entry[key] for key in _FORMULA_KEYS if key in rule.entry])
    return list(dict.fromkeys(each for name in named for each in (name, *named_in(book, book.term_sources[name].text))))


def named_in(book: Rulebook, formulas: Any) -> Iterator[str]:
    if isinstance(formulas, dict | list):
        parts: Iterable[Any] = formulas
        if isinstance(formulas, dict):
            parts = (part for key, part in formulas.items() if key != "clause")
        for part in parts:
            yield from named_in(book, part)
    elif isinstance(formulas, str):
        words = re.findall(r"""["'].*?["']|\w+""", formulas)
        yield from (word for word in words if word in book.term_sources)


def explained(book: Rulebook, name: str) -> Term:
    typeset, terms = Typesetter(book.vocabulary.quantities, "US").box, book.terms
    if name in terms.families:
        return Term(name, "family", Words(", ".join(terms.families[name])))
    if name in terms.conditions:
        condition = terms.conditions[name]
        spelled_out = replace(condition, meaning="") if isinstance(condition, Not | Logic | Call) else condition
        match condition:
            case Call("applies", (Name(quantity),)) if (where := _where_given(book, quantity)) != ALWAYS:
                return Term(name, "condition", Row((typeset(spelled_out), Operator("which is where"), typeset(where))))
        return Term(name, "condition", typeset(spelled_out))
    arguments = [Row((Words(f"{key}: "), typeset(value))) for key, value in terms.sections[name].items()]
    return Term(name, "section", Row(tuple(part for each in arguments for part in (Operator(","), each))[1:]))


def _where_given(book: Rulebook, name: str) -> Node:
    """The condition of the rules for a quantity, if they share one and it alone decides."""
    forms = [rule.forms["US"] for rule in book.rules_of.get(name, ())]
    is_plain = len({form.when for form in forms}) == 1 and all(form.branches[-1].when == ALWAYS for form in forms)
    return forms[0].when if is_plain and not book.vocabulary.quantities[name].is_input else ALWAYS
