import threading
from contextlib import closing

import pytest
from waitress import wasyncore

from frpcheck.permits.keeping.store import Store
from frpcheck.permits.office import Office
from frpcheck.web.app import create_app
from frpcheck.web.guards import Session
from frpcheck.web.server import listen
from support.permits import book
from support.web import PORT, Client, Desk


@pytest.fixture(autouse=True)
def no_real_store(tmp_path, monkeypatch):
    monkeypatch.setattr("frpcheck.permits.keeping.store.usual_path", lambda: tmp_path / "usual.sqlite")


@pytest.fixture(scope="session")
def client():
    """With no token, as a program written for the first release."""
    return Client(create_app(book(), PORT).test_client())


class Served:
    """A real server with an empty store.

    Each test has its own, since a request that one leaves under way would write into the next one's store.
    """

    def __init__(self):
        session, self.store = Session(), Store(None)
        self.server, self.address = listen(book(), 0, Office(self.store, book()), session)
        self.link = f"{self.address}#key={session.token}"
        self.thread = threading.Thread(target=self.server.run, daemon=True)
        self.thread.start()

    def close(self):
        self.server.task_dispatcher.shutdown()
        self.server.trigger.pull_trigger(lambda: wasyncore.close_all(self.server._map))
        self.thread.join()


@pytest.fixture
def served():
    with closing(Served()) as served:
        yield served


@pytest.fixture
def elsewhere():
    """A colleague's server."""
    with closing(Served()) as served:
        yield served


@pytest.fixture
def address(served):
    return served.address


@pytest.fixture
def store(served):
    return served.store


@pytest.fixture
def profile(browser):
    """A fresh one. Any script error, breach of the policy or outside request fails the test."""
    context = browser.new_context(viewport={"width": 1440, "height": 900})
    context.set_default_timeout(30_000)
    faults = []
    context.on("weberror", lambda error: faults.append(error.error))
    context.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    context.on("request", lambda sent: sent.url.startswith(("http://127.0.0.1:", "blob:")) or faults.append(sent.url))
    yield context
    context.close()
    assert not faults


@pytest.fixture
def desk(served, profile):
    return Desk(profile.new_page(), served.link)
