"""A function called on columns gives each row what it would give that row alone."""

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from frpcheck.language.calls import call_function
from frpcheck.language.columns import Column, Gap, Pool, at, gaps_at, settle
from frpcheck.language.functions import Function, MissingPartError, NoAnswerError

NOT_TYPED = Gap("missing", "word")
FAULTS = {"": Gap("missing", "letters"), "?": Gap("no_answer", "it is no word")}


def letters(word, times):
    if not word:
        raise MissingPartError("letters")
    if word == "?":
        raise NoAnswerError("it is no word")
    return len(word) * times


@settings(max_examples=200, deadline=None, derandomize=True)
@given(
    rows=st.lists(st.tuples(st.sampled_from([None, "", "?", "a", "b", "abc"]), st.booleans()), min_size=1, max_size=12),
    times_vary=st.booleans(),
    other_codes=st.sampled_from([0, 50]),
)
def test_each_row_gets_its_own_answer_or_its_own_gap(rows, times_vary, other_codes):
    pool, size = Pool(), len(rows)
    for number in range(other_codes):
        pool.code(number)
    absent = settle(np.array([word is None for word, _ in rows]))
    words = Column(np.array([pool.code(word) for word, _ in rows]), {} if absent is False else {NOT_TYPED: absent})
    times = np.arange(size) + 1.0 if times_vary else np.float64(2)
    function = Function("letters", {"word": "text", "times": "number"}, "number", letters)

    found = call_function(function, [words, Column(times)], pool, size, settle(np.array([asked for _, asked in rows])))

    for row, (word, asked) in enumerate(rows):
        if word is None:
            assert gaps_at(found.gaps, row) == [NOT_TYPED]
        elif not asked:
            assert gaps_at(found.gaps, row) == []
        elif word in FAULTS:
            assert gaps_at(found.gaps, row) == [FAULTS[word]]
        else:
            assert (at(found.data, row), gaps_at(found.gaps, row)) == (len(word) * at(times, row), [])
