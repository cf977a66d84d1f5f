import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from frpcheck.basics.bars import Callout, Layer
from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.evaluation.table import single_case
from frpcheck.language.interpret import interpret
from frpcheck.language.layout import as_text
from frpcheck.language.parser import parse
from frpcheck.language.syntax import FormulaError
from frpcheck.language.typecheck import TypeChecker
from frpcheck.language.typeset import Typesetter
from frpcheck.rulebook.basis import Basis
from support.toy import toy_book

BOOK = toy_book()
QUANTITIES = BOOK.vocabulary.quantities
MEMBER = {"type": "beam", "b": 12.0, "h": 20.0, "f_c": 4000.0, "k_b": 1.4, "bars": Callout("3 #8", (Layer(8, 3),))}
SCOPE = Evaluator(single_case(MEMBER, "US"), Basis(BOOK, "generic"))
FUZZ = settings(max_examples=600, derandomize=True, deadline=None, database=None)


def value_of(text):
    """Takes a formula through every stage that a rule's formula goes through."""
    tree = parse(text)
    TypeChecker(QUANTITIES).kind(tree)
    assert isinstance(as_text(Typesetter(QUANTITIES, "US").box(tree)), str)
    with np.errstate(all="ignore"):
        return interpret(tree, SCOPE).data


def is_value_or_clear_error(text):
    try:
        return isinstance(value_of(text), float | int | np.generic)
    except FormulaError as error:
        return str(error).endswith((".", "?")) and len(str(error)) < 400 + len(text)


WORDS = (
    "b h f_c k_b M_u type bars nonsense 0 1 2.5 1e308 1e-320 .5 12 in inch ft psi deg pi true none "
    '+ - * / ^ ** ( ) ( ) [ ] , = == != < <= > and or not if "beam" "" min( max( sqrt( abs( floor( tan( '
    "given( applies( sqrt_psi( max_over_cases( count( spacing( c="
)
OPERATORS, PREFIXES = "+ - * / ^ < == != and or", "- not sqrt abs floor sin count is_none given"
ATOMS = st.sampled_from(["b", "h", "k_b", "f_c", "M_u", "0", "2", "1e300", "3 in", "true", "bars", "type", '"beam"'])
FORMULAS = st.recursive(
    ATOMS,
    lambda parts: (
        st.builds("({} {} {})".format, parts, st.sampled_from(OPERATORS.split()), parts)
        | st.builds("{}({})".format, st.sampled_from(PREFIXES.split()), parts)
        | st.builds("{}({}, {})".format, st.sampled_from(["min", "max", "in_sizes"]), parts, parts)
    ),
)


@FUZZ
@given(st.text(max_size=40) | st.text("0123456789.eE+-*/^() ,'\"\n\x00٣²", max_size=20))
def test_any_text_gives_a_value_or_a_clear_error(text):
    assert is_value_or_clear_error(text)


@FUZZ
@given(st.lists(st.sampled_from(WORDS.split()), max_size=10).map(" ".join))
def test_any_run_of_tokens_gives_a_value_or_a_clear_error(text):
    assert is_value_or_clear_error(text)


@FUZZ
@given(FORMULAS)
def test_any_well_formed_formula_gives_a_value_or_a_clear_error(text):
    assert is_value_or_clear_error(text)


SUMS = st.recursive(
    st.integers(1, 9).map("{}.0".format),
    lambda parts: (
        st.builds("{} {} {}".format, parts, st.sampled_from("+-*/"), parts)
        | st.builds("({})".format, parts)
        | st.builds("-{}".format, parts)
        | st.builds("({}) ** {}".format, parts, st.sampled_from(["2", "-1"]))
    ),
    max_leaves=8,
)


@FUZZ
@given(SUMS)
def test_precedence_is_that_of_python(text):
    try:
        expected = eval(text)
    except ZeroDivisionError:
        return
    assert value_of(text) == pytest.approx(expected, rel=1e-9, abs=1e-9)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("min(3 * h, 12 * inch)", 12),
        ("min(h/4,12*inch)", 5),
        ("2 × b − 1 ft", 12),
        ("type == “beam” and b ≤ h", True),
        ("type in ('slab', 'wall') or False", False),
        ("1 ft <= b < h", True),
        ("-2 ^ 2", -4),
        ("(b * h) ^ (1 / 2)", math.sqrt(240)),
    ],
)
def test_formulas_as_people_type_them(text, expected):
    assert value_of(text) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("__import__('os').system('x')", "'.' cannot be used"),
        ("open('secrets')", "not a function"),
        ("b[0]", "unexpected"),
        ("lambda: 1", "cannot be used"),
        ("9 ** 9 ** 9", "a power must be"),
        ("b ^ k_b", "a power must be"),
        ("1e999", "too large"),
        ("3 h", "operator such as *"),
        ("b = 3 in", "Write =="),
        ("b if true else h", "under cases"),
        ("2 % * b", "as a fraction"),
        ("max(f_c, 4,000 psi)", "no commas"),
        ("min(k_b, 0,7)", "drop the comma"),
        ("0,85", "comma"),
        ("f'c", "f_c"),
        ("fc", "Did you mean f_c?"),
        ("type == beam", "quote it"),
        ('type == "bean"', "Did you mean beam?"),
        ("b + 12", "needs its unit"),
        ("b + f_c", "differ in dimension"),
    ],
)
def test_a_bad_formula_is_refused_with_its_remedy(text, said):
    with pytest.raises(FormulaError) as raised:
        value_of(text)
    assert said in str(raised.value)


def nested(pattern, core, times):
    for _ in range(times):
        core = pattern.format(core)
    return core


@pytest.mark.parametrize(
    "text",
    [
        nested("({})", "1", 100),
        "-" * 300 + "1",
        "not " * 300 + "true",
        " + ".join(["b"] * 190),
        " + ".join(["b"] * 5000),
        nested("(true == {} == true)", "true", 24),
    ],
    ids=["brackets", "signs", "nots", "deep sum", "long sum", "doubling chain"],
)
def test_a_formula_that_would_exhaust_the_stack_or_the_clock_is_refused(text):
    with pytest.raises(FormulaError, match="a name of its own"):
        parse(text)


def test_a_deeply_nested_power_is_read_in_one_pass():
    assert value_of("3 ^ " + nested("(1 / {})", "2", 24)) == pytest.approx(9)
