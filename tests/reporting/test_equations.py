"""The printed equation, read back as text, MathML and typst, gives the value that the engine computes."""

import dataclasses
import functools
import math
import random

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from frpcheck.language.columns import Column, Pool
from frpcheck.language.functions import FUNCTIONS
from frpcheck.language.interpret import interpret
from frpcheck.language.layout import LONGEST_PIECE, Words, as_text, length_of, pieces, symbol_box
from frpcheck.language.parser import parse
from frpcheck.language.syntax import Arithmetic, Call, Compare, Flag, Name, NoBars, Node, Number, OneOf, Text
from frpcheck.language.typeset import Typesetter
from frpcheck.reporting.formats.mathml import mathml
from frpcheck.reporting.formats.typst_source import typst_math
from frpcheck.rulebook.load import load_rulebook
from support.printed import Reader, line_from_mathml, lines_from_typst

NAMES = ("b", "h", "k", "M_u", "f_c", "w_u")


class Values:
    size = 1

    def __init__(self, system, values):
        self.system, self.values, self.pool = system, values, Pool()

    def column(self, name):
        value = self.values[name]
        return Column(value if isinstance(value, bool) else np.float64(value))


def computed(formula, system, values):
    with np.errstate(all="ignore"):
        data, gaps = interpret(formula, Values(system, values))
    return None if gaps or not math.isfinite(data) else float(data)


def quantities():
    return load_rulebook().vocabulary.quantities


def printed_forms(box):
    links = dict.fromkeys(NAMES[::2], "somewhere")
    return {
        "text": as_text(box),
        "MathML": line_from_mathml(mathml(box, links)),
        "typst": lines_from_typst([typst_math(box, links)])[0],
    }


def _grown(inner):
    return st.one_of(
        st.tuples(inner, st.sampled_from("+-*/"), inner).map(lambda parts: "({} {} {})".format(*parts)),
        st.tuples(inner, st.sampled_from("+-*/"), inner, st.sampled_from("+-*/"), inner)
        .map(" ".join)
        .map("({})".format),
        inner.map("(-{})".format),
        st.tuples(inner, st.sampled_from(["2", "3", "-1", "0.5", "(1/3)"])).map(lambda parts: "({}^{})".format(*parts)),
        st.tuples(st.sampled_from(["sqrt", "abs"]), inner).map(lambda parts: "{}({})".format(*parts)),
        st.tuples(st.sampled_from(["min", "max"]), inner, inner).map(lambda parts: "{}({}, {})".format(*parts)),
    )


ARITHMETIC = st.recursive(st.sampled_from([*NAMES, "2", "0.85", "pi", "(3 in)", "(1.5 ksi)"]), _grown, max_leaves=14)
CONDITIONS = st.recursive(
    st.tuples(ARITHMETIC, st.sampled_from(["<", "<=", ">", ">=", "==", "!="]), ARITHMETIC).map(" ".join),
    lambda inner: st.one_of(
        inner.map("(not ({}))".format),
        st.tuples(inner, st.sampled_from(["and", "or"]), inner).map(lambda parts: "(({}) {} ({}))".format(*parts)),
    ),
    max_leaves=3,
)


@settings(max_examples=300, deadline=None, derandomize=True)
@given(
    st.one_of(ARITHMETIC, ARITHMETIC, CONDITIONS), st.sampled_from(["US", "SI"]), st.integers(0, 1000), st.booleans()
)
def test_a_random_formula_reads_back_to_its_value(text, system, seed, in_symbols):
    assume(len(text) < 300)
    chance, formula = random.Random(seed), parse(text)
    values = {name: chance.choice([1, 1, -1]) * chance.uniform(0.5, 40) for name in NAMES}
    expected = computed(formula, system, values)
    assume(expected is not None)
    plain = {name: dataclasses.replace(quantities()[name], symbol=name) for name in NAMES}
    box = Typesetter(plain, system, None if in_symbols else values.get, digits=17).box(formula)
    for form, line in printed_forms(box).items():
        try:
            read = Reader(line, system, values).value()
        except (ZeroDivisionError, ValueError):
            assume(False)  # numpy goes on through an infinity where a person would stop
        assert read == pytest.approx(expected, rel=1e-7, abs=1e-7), f"{form}: {line}"


def arithmetic_only(node, chance):
    """With a figure or a flag in place of each call or test that a reader cannot work out from the page."""
    known = quantities()
    match node:
        case Call(name) if name in ("given", "applies", "known") or (
            name in FUNCTIONS and FUNCTIONS[name].returns == "flag"
        ):
            return Flag(chance.random() < 0.5)
        case Call("sum" | "sum_known", terms):
            return functools.reduce(
                functools.partial(Arithmetic, "+"), (arithmetic_only(term, chance) for term in terms)
            )
        case Call("typed", (figure,)):
            return arithmetic_only(figure, chance)
        case Call(name) if name in (*FUNCTIONS, "factor", "by_statics") or "_over_" in name:
            figure = round(chance.uniform(1, 9), 2)
            return Number(figure, str(figure))
        case OneOf() | Compare(_, Text() | NoBars(), _) | Compare(_, _, Text() | NoBars()):
            return Flag(chance.random() < 0.5)
        case Compare(_, Name(name), _) if not known[name].is_numeric:
            return Flag(chance.random() < 0.5)
        case Text() | NoBars():
            return Flag(True)
        case Name(name) if not known[name].is_numeric:
            return Flag(chance.random() < 0.5)
    changes = {}
    for field in dataclasses.fields(node):
        part = getattr(node, field.name)
        if isinstance(part, Node):
            changes[field.name] = arithmetic_only(part, chance)
        elif isinstance(part, tuple):
            changes[field.name] = tuple(arithmetic_only(each, chance) for each in part)
    return dataclasses.replace(node, **changes)


@pytest.mark.parametrize("system", ["US", "SI"])
def test_every_shipped_formula_reads_back_to_its_value(system):
    chance, cases = random.Random(1), []
    formulas = {formula: rule.id for rule in load_rulebook().rules.values() for formula in rule.forms[system].formulas}
    for original, rule in formulas.items():
        formula = arithmetic_only(original, chance)
        trials = ({name: 10 ** chance.uniform(-1, 2) for name in quantities()} for _ in range(200))
        values = next((trial for trial in trials if computed(formula, system, trial) is not None), None)
        assert values, f"no values give {rule} an answer"
        box = Typesetter(quantities(), system, values.get, digits=17).box(formula)
        cases.append((rule, box, computed(formula, system, values)))
    in_typst = lines_from_typst([typst_math(box) for _, box, _ in cases])
    for (rule, box, expected), typst_line in zip(cases, in_typst, strict=True):
        for line in (as_text(box), line_from_mathml(mathml(box)), typst_line):
            assert Reader(line, system).value() == pytest.approx(expected, rel=1e-7), f"{rule}: {line}"


def test_every_shipped_formula_and_symbol_is_valid_typst_and_mathml():
    book, typesetter = load_rulebook(), Typesetter(quantities(), "US")
    boxes = [typesetter.box(formula) for rule in book.rules.values() for formula in rule.forms["US"].formulas]
    boxes += [symbol_box(quantity.symbol) for quantity in quantities().values() if quantity.is_numeric]
    assert all(line.strip() for line in lines_from_typst([typst_math(box) for box in boxes]))
    assert all(line_from_mathml(mathml(box)).strip() for box in boxes)


@pytest.mark.parametrize(
    ("line", "value"),
    [("2 − 3 − 4", -5), ("−2^2", -4), ("8 / 4 / 2", 1), ("2 × (1 ft + |−3 in|)", 30), ("√(9) ksi", 3000)],
)
def test_the_reader_reads_as_people_do(line, value):
    assert Reader(line, "US").value() == value


def test_a_long_formula_is_cut_into_pieces_that_fit():
    box = Typesetter(quantities(), "US", lambda name: 1234.5).box(
        parse("max(b * h * b - h * b * h, min(b * b, h) * b / h)")
    )
    assert length_of(box) > LONGEST_PIECE
    assert max(map(length_of, pieces(box))) <= LONGEST_PIECE + len("max(, ")


def test_a_fraction_or_root_too_long_for_the_page_is_written_out_in_line():
    terms = " + ".join(["b * h"] * 5)
    formula, values = parse(f"2 - 3 * sqrt({terms}) * ({terms}) / ({terms} - b) * h"), {"b": 3.0, "h": 7.0}
    box = Typesetter(quantities(), "US", {"b": 3.0000001, "h": 7.0000001}.get, digits=9).box(formula)
    assert max(map(length_of, pieces(box))) < 1.2 * LONGEST_PIECE
    for line in printed_forms(box).values():
        assert Reader(line, "US").value() == pytest.approx(computed(formula, "US", values))


def test_text_in_a_formula_stays_text():
    hostile = '<b>$ #panic("x") \\ & */'
    forms = printed_forms(Words(hostile))
    assert {line.replace("\xa0", " ").strip() for line in forms.values()} == {hostile}


@pytest.mark.parametrize(("k", "shown"), [(0.50002, "0.50002 > 0.5"), (0.61234, "0.6123 > 0.5")])
def test_a_comparison_shows_digits_enough_to_be_seen_to_hold(k, shown):
    assert as_text(Typesetter(quantities(), "US", {"k": k}.get).box(parse("k > 0.5"))) == shown
