import threading

import pytest

from frpcheck.rulebook.load import load_rulebook
from frpcheck.web.app import create_app
from frpcheck.web.server import listen
from support.web import PORT, Client, Desk


@pytest.fixture(scope="session")
def client():
    return Client(create_app(load_rulebook(), PORT).test_client())


@pytest.fixture(scope="session")
def address():
    """Of a real server, which ends with the test run."""
    server, address = listen(load_rulebook(), 0)
    threading.Thread(target=server.run, daemon=True).start()
    return address


@pytest.fixture
def desk(browser, address):
    """The page in a fresh browser profile. Any script error, breach of the policy or outside request fails the test."""
    context = browser.new_context(viewport={"width": 1440, "height": 900})
    context.set_default_timeout(30_000)
    faults = []
    context.on("weberror", lambda error: faults.append(error.error))
    context.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    context.on("request", lambda sent: sent.url.startswith((address, "blob:")) or faults.append(sent.url))
    yield Desk(context.new_page(), address)
    context.close()
    assert not faults
