"""The rule book: one HTML page from which an engineer can proof-read the rules against the printed documents."""

import re
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from markupsafe import Markup

from frpcheck.authoring.coverage import Coverage, coverage_of
from frpcheck.authoring.examples import spelled
from frpcheck.authoring.links import Links, citation, names_read
from frpcheck.authoring.register import register_of
from frpcheck.authoring.rule_layout import STANDINGS, wording_of
from frpcheck.authoring.selection import in_reading_order
from frpcheck.authoring.templates import render
from frpcheck.authoring.terms import explained, terms_used
from frpcheck.authoring.testing import RuleTest, try_rule
from frpcheck.basics.version import VERSION
from frpcheck.language.functions import FUNCTIONS
from frpcheck.language.layout import Box, Fenced, Fraction, Operator, Row, as_text, symbol_box
from frpcheck.language.syntax import Call, walk
from frpcheck.reporting.formats.mathml import mathml, symbol_html
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.model import Pack, Rule

_WIDEST_FRACTION = 110
"""In letters."""


class Topic(NamedTuple):
    """The rules of one file."""

    anchor: str
    title: str
    tests: Sequence[RuleTest]


class Chapter(NamedTuple):
    pack: Pack
    topics: Sequence[Topic]
    coverage: Coverage


def rulebook_html(book: Rulebook) -> str:
    rules = in_reading_order(book)
    chapters = [
        Chapter(pack, _topics(book, pack, [rule for rule in rules if rule.pack == pack.id]), coverage_of(book, pack))
        for pack in book.packs.values()
    ]
    runs = [run for chapter in chapters for topic in chapter.topics for test in topic.tests for _, run in test.runs]
    quantities = book.vocabulary.quantities
    used = {rule: terms_used(book, rule) for rule in rules}
    terms = {name: explained(book, name) for name in sorted({name for names in used.values() for name in names})}
    return render(
        "book.html",
        book=book,
        chapters=chapters,
        links=Links(book),
        register=register_of(book),
        quantities=sorted(quantities.values(), key=lambda quantity: (quantity.name.lower(), quantity.name)),
        examples=len(runs),
        failures=sum(not run.passed for run in runs),
        version=VERSION,
        standings=STANDINGS,
        math=_math,
        symbol=lambda name: Markup(f'<span class="symbol">{symbol_html(symbol_box(quantities[name].symbol))}</span>'),
        wording=lambda rule: wording_of(book, rule),
        cite=lambda rule: citation(book, rule),
        names_read=names_read,
        terms=terms,
        terms_in=used,
        functions_in=_functions_in,
        spelled=spelled,
        written_at=lambda rule: f"{_file_of(book.packs[rule.pack], rule).as_posix()}, line {rule.place.line}",
    )


def _math(box: Box) -> Markup:
    return Markup(mathml(_fitted(box)))


def _fitted(box: Box) -> Box:
    """With each fraction that is wider than the page written on the line, where it can wrap."""
    match box:
        case Row(items):
            return Row(tuple(map(_fitted, items)))
        case Fenced(body, left, right):
            return Fenced(_fitted(body), left, right)
        case Fraction(top, bottom) if max(len(as_text(top)), len(as_text(bottom))) > _WIDEST_FRACTION:
            return Fenced(Row((Fenced(_fitted(top)), Operator("/"), Fenced(_fitted(bottom)))), "[", "]")
    return box


def _functions_in(rule: Rule) -> dict[str, str]:
    """The solvers and bar functions that it calls, each with the sentence that describes it."""
    nodes = (node for form in rule.forms.values() for formula in form.formulas for node in walk(formula))
    names = (node.function for node in nodes if isinstance(node, Call) and node.function in FUNCTIONS)
    return {name: text.partition("\n")[0] for name in names if (text := FUNCTIONS[name].compute.__doc__)}


def _file_of(pack: Pack, rule: Rule) -> Path:
    """A retired rule is kept outside its pack's folder."""
    file = Path(rule.place.file)
    return file.relative_to(pack.folder if pack.holds(rule.place) else file.parents[1])


def _topics(book: Rulebook, pack: Pack, rules: Sequence[Rule]) -> list[Topic]:
    """In the order of the printed document, as near as files by topic allow."""
    files = [(file, list(group)) for file, group in groupby(rules, lambda rule: _file_of(pack, rule))]
    files.sort(key=lambda file: sorted(map(_clause_number, file[1]))[len(file[1]) // 2])
    return [
        Topic(f"topic-{pack.id}-{number}", _title_of(file), [try_rule(book, rule) for rule in group])
        for number, (file, group) in enumerate(files)
    ]


def _clause_number(rule: Rule) -> tuple[bool, list[int]]:
    """Appendices, and clauses with no number, come last."""
    found = re.search(r"(?<![\w.-])\d{1,4}(\.\d{1,4})*", rule.clause)
    return (False, [int(part) for part in found[0].split(".")]) if found else (True, [])


def _title_of(file: Path) -> str:
    return ": ".join(file.with_suffix("").parts).replace("_", " ").replace("-", " ").capitalize()
