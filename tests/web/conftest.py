import threading

import pytest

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


@pytest.fixture(scope="session")
def served():
    """A real server, which ends with the test run: its address, its token and its store."""
    session, office = Session(), Office(Store(None), book())
    server, address = listen(book(), 0, office, session)
    threading.Thread(target=server.run, daemon=True).start()
    return address, session.token, office.store


@pytest.fixture(scope="session")
def address(served):
    return served[0]


@pytest.fixture
def store(served):
    """The server's, emptied."""
    served[2].__init__(None)
    return served[2]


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
def desk(profile, served, store):
    return Desk(profile.new_page(), f"{served[0]}#key={served[1]}")
