import pytest

from support.review import made_up_book


@pytest.fixture(scope="session")
def book(tmp_path_factory):
    return made_up_book(tmp_path_factory.mktemp("packs"))
