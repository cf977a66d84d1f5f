"""A member's suggested fix, with the changes that the page can try."""

from dataclasses import asdict

from frpcheck.api import evaluate_files
from frpcheck.review.suggest.least_change import CAUTION, suggest
from frpcheck.review.suggest.live_load import live_loads
from frpcheck.rulebook.book import Rulebook
from frpcheck.web.bodies import Json, Submission


def suggestion_for(submission: Submission, book: Rulebook) -> Json:
    evaluation = evaluate_files(submission.design, decisions=submission.narrowed_decisions()[0], rules=book)
    suggestions = suggest(evaluation)
    changes = [asdict(change) for suggestion in suggestions for change in suggestion.changes]
    return {
        "answer": " ".join(suggestion.sentence for suggestion in suggestions),
        "changes": changes,
        "remarks": [*(load.sentence for load in live_loads(evaluation)), *([CAUTION] if changes else [])],
    }
