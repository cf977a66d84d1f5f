"""Typed text, freed of what word processors and spreadsheets do to it."""

import fnmatch
import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache

_INVISIBLE = "\ufeff\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\u00ad"
_LOOK_ALIKES = str.maketrans(
    {
        **dict.fromkeys("−–—‒‑‐", "-"),
        **dict.fromkeys("’‘′´`", "'"),
        **dict.fromkeys("”“″„", '"'),
        **dict.fromkeys(_INVISIBLE, ""),
        **{chr(code): chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)},  # full-width forms
        **{sign: " " + unicodedata.normalize("NFKC", sign).replace("⁄", "/") for sign in "¼½¾⅓⅔⅛⅜⅝⅞"},
        "⁄": "/",
    }
)
_GREEK = str.maketrans({"φ": "phi", "ø": "phi", "ρ": "rho", "β": "beta", "ε": "epsilon", "δ": "delta", "ℓ": "l"})
_UNPRINTABLE = re.compile(f"[\x00-\x08\x0e-\x1b\x7f-\x9f\ud800-\udfff{_INVISIBLE}]")
_BLANKS = frozenset(["", "-", "--", "---", "n/a", "n.a.", "tbd", "tbc"])


def tidy(text: str) -> str:
    """Plain dashes, quotes, fractions and spaces."""
    if not text.isascii() or "`" in text:
        text = text.translate(_LOOK_ALIKES)
    return " ".join(text.replace("''", '"').split())


def one_line(text: str) -> str:
    """A name as typed, without control characters or stray spaces."""
    if text.isascii() and text.isalnum():
        return text
    return unicodedata.normalize("NFC", " ".join(_UNPRINTABLE.sub("", text).split()))


def is_blank(text: str) -> bool:
    return tidy(text).lower() in _BLANKS


def is_undecided(text: str) -> bool:
    """A blank that says that the value is not known yet, so that no default may fill it."""
    return text.strip().lower() in ("tbd", "tbc")


@lru_cache(maxsize=8192)
def key_of(text: str) -> str:
    """What is left of a word when letter case, spaces and punctuation do not count."""
    folded = unicodedata.normalize("NFKC", text).casefold().translate(_GREEK).replace("*", "star")
    return "".join(filter(str.isalnum, folded))


def signed_key(text: str) -> str:
    """Like `key_of`, for names that punctuation tells apart: D+L from DL, and Mu- from Mu."""
    return re.sub(r"[\s_]", "", tidy(one_line(text)).casefold())


def wildcards(pattern: str) -> Callable[[str], object]:
    """A test of names, in which * stands for any text and ? for any one character. In 1.2*D the star multiplies."""
    literal = re.sub(r"(?<=\.\d)\*(?=[a-z(])|\[", lambda sign: f"[{sign[0]}]", pattern)
    return re.compile(fnmatch.translate(literal)).match


def quoted(text: object) -> str:
    """For a message: short, and on one line."""
    shown = one_line(str(text)[:200])
    return f"'{shown[:57]}...'" if len(shown) > 60 else f"'{shown}'"
