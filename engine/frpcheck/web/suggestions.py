"""A member's suggested fix, with the changes that the page can try."""

from dataclasses import asdict

from frpcheck.permits.reviewing.submission import Submission
from frpcheck.reading.values.along import LISTS, entries_in
from frpcheck.review.suggest.least_change import CAUTION, suggest
from frpcheck.review.suggest.live_load import live_loads
from frpcheck.rulebook.book import Rulebook
from frpcheck.web.bodies import Json


def suggestion_for(submission: Submission, book: Rulebook) -> Json:
    evaluation = submission.evaluate(book)
    suggestions = suggest(evaluation)
    changes = [asdict(change) for suggestion in suggestions for change in suggestion.changes]
    for change in changes:
        dimension = book.vocabulary.quantities[change["field"]].dimension
        if dimension in LISTS and change["new"]:
            change["entries"] = entries_in(change["new"], dimension, book.vocabulary)
    return {
        "answer": " ".join(suggestion.sentence for suggestion in suggestions),
        "changes": changes,
        "remarks": [*(load.sentence for load in live_loads(evaluation)), *([CAUTION] if changes else [])],
    }
