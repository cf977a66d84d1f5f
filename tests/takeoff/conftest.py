import pytest

from frpcheck.rulebook.load import load_rulebook
from frpcheck.takeoff.figures.lexicon import Lexicon


@pytest.fixture(scope="session")
def lexicon():
    return Lexicon(load_rulebook(()).vocabulary)
