"""Text to syntax tree. The grammar is the whitelist: nothing outside it can be expressed."""

import math
import re
from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise

from frpcheck.basics.dates import parse_date
from frpcheck.basics.dimensions import FORMULA_UNITS
from frpcheck.basics.errors import did_you_mean
from frpcheck.language.dates import Date
from frpcheck.language.functions import FUNCTIONS
from frpcheck.language.syntax import (
    Arithmetic,
    Call,
    Compare,
    Flag,
    FormulaError,
    Logic,
    Name,
    Negate,
    NoBars,
    Node,
    Not,
    Number,
    OneOf,
    Power,
    Text,
    all_of,
    children,
)
from frpcheck.language.terms import NO_TERMS, Terms

MAX_TOKENS = 400
MAX_NESTING = 25
MAX_DEPTH = 60
"""Of the tree, which each term of a long sum deepens."""
MAX_POWER = 12

_DATE = r"(?:[0-9]{4}-[0-9]{1,2}-[0-9]{1,2}|[0-9]{1,2}[-/][0-9]{1,2}[-/](?:19|20)[0-9]{2})(?![0-9.])"
_TOKEN = re.compile(
    rf"\s*({_DATE}|"
    r"""(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|[A-Za-z_][A-Za-z0-9_]*|"[^"]*"|'[^']*'"""
    r"|\*\*|[<>=!]=|[-+*/^<>=()\[\],])"
)
_MIXED_NUMBER = re.compile(r"(?<![\w.])([0-9]{1,6}) +([0-9]{1,3})/([1-9][0-9]{0,2})")
_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_CONSTANTS: dict[str, Node] = {
    "true": Flag(True),
    "false": Flag(False),
    "True": Flag(True),
    "False": Flag(False),
    "none": NoBars(),
    "pi": Number(math.pi, "π"),
}
_KEYWORDS = ("and", "or", "not", "in", "if", "else")
RESERVED_NAMES = frozenset((*_CONSTANTS, *_KEYWORDS, *FORMULA_UNITS))
_END = ""
_AS_PRINTED = str.maketrans(
    {"“": '"', "”": '"', "‘": "'", "’": "'", "−": "-", "–": "-", "×": "*", "·": "*", "≤": "<=", "≥": ">=", "≠": "!="}
)
"""What comes with a formula that is pasted from a document."""
_SPELLED_OUT = {
    word: unit
    for unit, words in {
        "in": "inches",
        "ft": "foot feet",
        "mm": "millimeter millimeters millimetre millimetres",
        "m": "meter meters metre metres",
        "lb": "lbs lbf pound pounds",
        "kip": "kips",
        "deg": "degree degrees",
    }.items()
    for word in words.split()
}
_REMEDIES = {
    "%": "Write a percentage as a fraction, such as 0.02.",
    "&": "Write and.",
    "|": "Write or, or abs( ) for a magnitude.",
    "#": "A bar size is not a number. Compare the diameter, as in d_b >= 0.5 in for a No. 4 bar.",
    "√": "Write sqrt( ).",
    **{sign: f"Write a decimal, such as {size}." for sign, size in (("¼", 0.25), ("½", 0.5), ("¾", 0.75))},
    "²": "Write ^2, or a unit such as in2.",
    '"': "Close the quotes, or write inches as 12 in.",
    "'": "Close the quotes, write feet as 12 ft, and f'c as f_c.",
}


@lru_cache(maxsize=8192)
def parse(text: str, terms: Terms = NO_TERMS) -> Node:
    tokens = _tokens(text)
    try:
        return _whole(_Parser(tokens, terms))
    except FormulaError:
        if shouted := next((word for word in tokens if word not in _KEYWORDS and word.lower() in _KEYWORDS[:4]), None):
            raise FormulaError(f"{shouted} is written in lower case. Write {shouted.lower()}.") from None
        for figure, word in pairwise(tokens):
            if figure[:1].isdigit() and word not in FORMULA_UNITS and (unit := _unit_meant(word)):
                raise FormulaError(f"{word} is not a unit in formulas. Write {figure} {unit}.") from None
        if mixed := _MIXED_NUMBER.search(text):
            whole, top, bottom = map(int, mixed.groups())
            raise FormulaError(f"{mixed[0]} is not one number. Write {whole + top / bottom:g}.") from None
        raise


def _unit_meant(word: str) -> str | None:
    return {**{unit.lower(): unit for unit in FORMULA_UNITS}, **_SPELLED_OUT}.get(word.lower())


def _whole(parser: "_Parser") -> Node:
    tree = parser.formula()
    if parser.next == "if":
        raise FormulaError("a formula has no if and else. Write the alternatives under cases.")
    if parser.next == "=":
        raise FormulaError("a single = does not compare. Write ==.")
    if parser.next == ",":
        raise FormulaError("a comma is unexpected here. Write numbers plainly, as 4000 and 0.5.")
    if parser.next != _END:
        raise FormulaError(f"{parser.next} is unexpected here. Is an operator such as * missing before it?")
    _require_modest(tree)
    return tree


def _require_modest(tree: Node) -> None:
    """A chained comparison uses its middle twice, so a short text could stand for a vast tree."""
    level, size = [tree], 0
    for _ in range(MAX_DEPTH):
        size += len(level)
        level = [child for node in level for child in children(node)]
        if not level:
            return
        if size > 2 * MAX_TOKENS:
            break
    raise FormulaError("the formula is too long. Give some of it a name of its own.")


def _tokens(text: str) -> list[str]:
    text, tokens, position = text.translate(_AS_PRINTED).strip(), list[str](), 0
    while position < len(text):
        found = _TOKEN.match(text, position)
        if not found:
            stray = text[position:].lstrip()[0]
            raise FormulaError(f"{stray!r} cannot be used in a formula. {_REMEDIES.get(stray, 'Remove it.')}")
        if len(tokens) == MAX_TOKENS:
            raise FormulaError(f"the formula has more than {MAX_TOKENS} parts. Give some of it a name of its own.")
        tokens.append(found[1])
        position = found.end()
    return [*tokens, _END, _END]


class _Parser:
    def __init__(self, tokens: list[str], terms: Terms) -> None:
        self.tokens, self.terms, self.position, self.nesting = tokens, terms, 0, 0

    @property
    def next(self) -> str:
        return self.tokens[self.position]

    @property
    def after_next(self) -> str:
        return self.tokens[self.position + 1]

    def take(self, *wanted: str) -> str | None:
        if self.next not in wanted:
            return None
        self.position += 1
        return self.tokens[self.position - 1]

    def expect(self, wanted: str) -> None:
        if not self.take(wanted):
            raise FormulaError(f"{wanted} is missing before {self.next or 'the end'}. Add it.")

    def nested(self, part: Callable[[], Node]) -> Node:
        self.nesting += 1
        if self.nesting > MAX_NESTING:
            raise FormulaError(f"the formula nests deeper than {MAX_NESTING}. Give some of it a name of its own.")
        node = part()
        self.nesting -= 1
        return node

    def formula(self) -> Node:
        return self.joined("or", lambda: self.joined("and", self.negation))

    def joined(self, word: str, part: Callable[[], Node]) -> Node:
        parts = [part()]
        while self.take(word):
            parts.append(part())
        return Logic(word, tuple(parts)) if len(parts) > 1 else parts[0]

    def negation(self) -> Node:
        return Not(self.nested(self.negation)) if self.take("not") else self.comparison()

    def comparison(self) -> Node:
        left = self.sum()
        if self.take("not"):
            self.expect("in")
            return Not(OneOf(left, self.options()))
        if self.take("in"):
            return OneOf(left, self.options())
        links: list[Node] = []
        while operator := self.take(*_COMPARISONS):
            if len(links) == 2:
                raise FormulaError("at most two comparisons can be chained. Join them with and.")
            right = self.sum()
            links.append(_comparison(operator, left, right))
            left = right
        return all_of(*links) if links else left

    def options(self) -> tuple[str, ...]:
        if family := self.take(*self.terms.families):
            return self.terms.families[family]
        opening = self.take("[", "(")
        options: list[str] = []
        while opening and self.next[:1] in ('"', "'"):
            options.append(self.next[1:-1])
            self.position += 1
            if not self.take(","):
                break
        if not options:
            hint = did_you_mean(self.next, self.terms.families)
            raise FormulaError(f'in needs a list of quoted choices, as in: type in ["beam", "slab"].{hint}')
        self.expect("]" if opening == "[" else ")")
        return tuple(options)

    def sum(self) -> Node:
        node = self.product()
        while operator := self.take("+", "-"):
            node = Arithmetic(operator, node, self.product())
        return node

    def product(self) -> Node:
        node = self.signed()
        while operator := self.take("*", "/"):
            match operator, node, self.signed():
                case "*", Number(value, text, None), Number(1, "1", str(unit)):
                    node = Number(value, text, unit)
                case _, _, right:
                    node = Arithmetic(operator, node, right)
        return node

    def signed(self) -> Node:
        if self.take("-"):
            return Negate(self.nested(self.signed))
        base = self.atom()
        if not self.take("^", "**"):
            return base
        written = self.nested(self.signed)
        exponent = _constant(written)
        if not abs(exponent) <= MAX_POWER:
            raise FormulaError(f"a power must be a plain number between -{MAX_POWER} and {MAX_POWER}.")
        return Power(base, exponent, written)

    def atom(self) -> Node:
        token = self.next
        if token == _END:
            raise FormulaError("the formula ends too early. Add the missing number or name.")
        self.position += 1
        if token == "(":
            inner = self.nested(self.formula)
            self.expect(")")
            return inner
        if token[0] in "\"'":
            return Text(token[1:-1])
        if re.fullmatch(_DATE, token):
            return _date(token)
        if token[0] in "0123456789.":
            return self.figure(token)
        if token in _KEYWORDS or not token.isidentifier():
            raise FormulaError(f"{token} is unexpected here. Put a number or a name before it.")
        if self.take("("):
            return self.call(token)
        if token in FORMULA_UNITS:
            return Number(1, "1", _usual_spelling(token))
        return _CONSTANTS.get(token) or self.terms.conditions.get(token) or Name(token)

    def figure(self, digits: str) -> Node:
        if re.match(r"0\d", digits):
            # In max(f_c, 4,000 psi) the 000 would be read as a third value.
            raise FormulaError(f"{digits[:20]} starts with a zero. Write numbers with no commas, as 4000.")
        if not math.isfinite(float(digits)):
            raise FormulaError(f"{digits[:20]} is too large a number. Correct it.")
        unit = self.take(*FORMULA_UNITS)
        if unit and self.next in ("^", "**"):
            raise FormulaError(f"the power after {digits} {unit} is ambiguous. Use brackets, or a unit such as in2.")
        return Number(float(digits), digits, unit and _usual_spelling(unit))

    def call(self, function: str) -> Node:
        positional: list[Node] = []
        named: dict[str, Node] = {}
        sections: list[str] = []
        while not self.take(")"):
            if function in FUNCTIONS and (section := self.take(*self.terms.sections)):
                sections.append(section)
            elif self.after_next == "=" and self.next.isidentifier():
                name = self.next
                self.position += 2
                if name in named:
                    raise FormulaError(f"{function} is given {name} twice. Remove one.")
                named[name] = self.nested(self.formula)
            elif named or sections:
                raise FormulaError(f"in {function}, an unnamed argument follows a named one. Name it too.")
            else:
                positional.append(self.nested(self.formula))
            if not self.take(","):
                self.expect(")")
                break
        if function in ("min", "max") and len(positional) > 2 and any(map(_is_one_number, pairwise(positional))):
            raise FormulaError(f"two plain numbers are side by side in {function}. If they are one, drop the comma.")
        wanted = list(FUNCTIONS[function].parameters)[len(positional) :] if sections else []
        offered = {name: value for section in sections for name, value in self.terms.sections[section].items()}
        filled = {name: offered[name] for name in wanted if name in offered and name not in named}
        arguments = (*positional, *_in_order(function, len(positional), filled | named))
        return Call(function, arguments, tuple(sections), frozenset(filled))


def _date(text: str) -> Node:
    try:
        day = parse_date(text)
    except ValueError as error:
        raise FormulaError(str(error)) from None
    return Date(day.toordinal(), day.isoformat())


def _is_one_number(pair: tuple[Node, Node]) -> bool:
    """As 0,7 and 1,500 are, when they stand in a list."""
    return all(isinstance(node, Number) and node.text.isdigit() and not node.unit for node in pair)


def _usual_spelling(unit: str) -> str:
    return "in" if unit == "inch" else unit


def _comparison(operator: str, left: Node, right: Node) -> Node:
    if isinstance(left, Text):
        left, right = (right, left) if operator in ("==", "!=") else (left, right)
    if isinstance(right, Text) and operator in ("==", "!="):
        return OneOf(left, (right.value,)) if operator == "==" else Not(OneOf(left, (right.value,)))
    return Compare(operator, left, right)


def _constant(node: Node) -> float:
    match node:
        case Number(value, _, None):
            return value
        case Negate(operand):
            return -_constant(operand)
        case Arithmetic("/", top, bottom) if divisor := _constant(bottom):
            return _constant(top) / divisor
    return math.nan


def _in_order(function: str, already: int, named: dict[str, Node]) -> list[Node]:
    if not named:
        return []
    if function not in FUNCTIONS:
        raise FormulaError(f"{function} takes no named arguments.{did_you_mean(function, FUNCTIONS)}")
    wanted = list(FUNCTIONS[function].parameters)[already:]
    for name in named:
        if name not in wanted:
            raise FormulaError(f"{function} has no further argument {name}.{did_you_mean(name, wanted)}")
    if absent := [name for name in wanted if name not in named]:
        raise FormulaError(f"{function} also needs {', '.join(absent)}. Add it.")
    return [named[name] for name in wanted]
