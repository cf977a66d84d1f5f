import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from frpcheck.permits.keeping.store import Store
from frpcheck.permits.office import Office
from frpcheck.web import importing
from frpcheck.web.app import create_app
from frpcheck.web.guards import Session
from support.permits import as_upload, book, loaded
from support.web import ORIGIN, PORT, SCHEDULE, Client


@pytest.fixture(scope="module")
def launch():
    session = Session()
    return create_app(book(), PORT, Office(Store(None), book()), session), session


@pytest.fixture(scope="module")
def owner(launch):
    return Client(launch[0].test_client(), launch[1].token)


def uploaded(owner, name, *pieces):
    key, headers = f"k{hash((name, pieces))}", owner.headers | {"Origin": ORIGIN}
    for piece in pieces:
        owner.flask.post(f"/api/permits/uploads/{key}", data=piece, base_url=ORIGIN, headers=headers)
    return [{"key": key, "name": name, "size": sum(map(len, pieces))}]


def opened(owner, key, *members):
    data = as_upload(*members).data
    return owner.ask("permits/new", key=key, uploads=uploaded(owner, f"{key}.json", data[:50], data[50:]))["id"]


@pytest.mark.parametrize("token", [None, "wrong", Session().token], ids=["none", "wrong", "stale"])
def test_no_route_of_the_permits_answers_without_this_launchs_token(launch, token):
    stranger = Client(launch[0].test_client(), token)
    rules = [rule for rule in launch[0].url_map.iter_rules() if rule.endpoint.count(".")]
    assert len(rules) > 12 and all(rule.rule.startswith("/api/permits") for rule in rules)
    for rule in rules:
        answer = stranger.get(rule.rule) if "GET" in rule.methods else stranger.post(rule.rule.removeprefix("/api/"))
        assert answer.status_code == 401


def test_the_key_that_starts_the_browser_works_once(launch):
    app, session = launch
    stranger, ticket = Client(app.test_client()), session.ticket
    assert stranger.ask("session", key=ticket) == stranger.ask("session", key=session.token) == {"token": session.token}
    assert {stranger.post("session", key=key).status_code for key in (ticket, "", "é\ud800")} == {401}


def test_a_permit_gives_only_its_own_files(owner):
    first, second = opened(owner, "first", loaded("B1")), opened(owner, "second", loaded("B2"))
    (file,) = owner.get(f"/api/permits/{first}/history").json["events"][-1]["files"]
    assert owner.get(f"/api/permits/{first}/files/{file['sha256']}").data == as_upload(loaded("B1")).data
    assert owner.get(f"/api/permits/{second}/files/{file['sha256']}").status_code == 404


def test_approval_is_of_the_permit_as_it_was_seen_and_never_rests_on_the_lists_verdict(owner):
    passing, failing = opened(owner, "passing", loaded("B1")), opened(owner, "failing", loaded("B1", 2))
    assert "another tab" in str(owner.refusal(f"permits/{passing}/approve", revision=1))
    revision = owner.get(f"/api/permits/{failing}/revision").json["revision"]
    owner.post(f"permits/{failing}/verdict", revision=revision, verdict="pass")
    assert "a check fails" in str(owner.refusal(f"permits/{failing}/approve", revision=revision))


def test_a_unit_that_the_sheet_states_outranks_a_remembered_one(owner):
    def schedule(*units):
        return uploaded(owner, "s.csv", "\n".join(["id,type,b,h (in)", *units, "B1,beam,250,16"]).encode())

    owner.ask("permits/new", key="units", uploads=schedule(), choices={"units": [["b", "mm"]]})
    assert owner.ask("permits/step", uploads=schedule())["choices"]["units"] == [["b", "mm"]]
    assert owner.ask("permits/step", uploads=schedule(",,cm,in"))["choices"]["units"] == []


def test_an_upload_that_had_to_make_room_is_asked_for_again(owner, monkeypatch):
    monkeypatch.setattr(importing, "MOST_HELD_BYTES", len(SCHEDULE))
    first, second = (uploaded(owner, name, SCHEDULE.encode()) for name in ("a.csv", "b.csv"))
    assert owner.ask("permits/step", uploads=second)["members"] == ["B1", "B2", "B3"]
    assert "Choose it again" in str(owner.refusal("permits/step", uploads=first))


WORDS = [
    "members",
    "m0",
    "id",
    "h",
    "loads",
    "defaults",
    "units",
    "items",
    "own:1",
    "text",
    "number",
    "letter",
    "order",
]
WORDS += ["decisions", "check", "project", "options", "basis", "SI", "", "é\ud800"]
JUNK = st.recursive(
    st.none() | st.booleans() | st.integers() | st.sampled_from(WORDS),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(WORDS), inner, max_size=2),
    max_leaves=5,
)
PLACES = [["members", "m0", name] for name in ("h", "loads", "claimed", "id", "applied")]
PLACES += [["members", "m7"], ["defaults", "f_c"], ["decisions", "d"], ["options", "basis"], ["items", "own:1", "text"]]


@settings(max_examples=60, deadline=None, derandomize=True)
@given(st.uuids(), st.sampled_from(PLACES) | st.lists(st.sampled_from(WORDS), max_size=3), JUNK)
def test_no_change_leaves_a_permit_that_cannot_be_opened(owner, key, path, value):
    permit = owner.ask("permits/new", key=key.hex, changes=[])["id"]
    changes = [[["members", "m0"], {"id": "B1", "type": "beam"}], [path, value]]
    for number, change in enumerate(changes):
        assert owner.post(f"permits/{permit}/changes", key=str(number), cycle=1, changes=[change]).status_code in (
            200,
            422,
        )
    assert [owner.get(f"/api/permits/{permit}{part}").status_code for part in ("", "/history")] == [200, 200]
    assert owner.post(f"permits/{permit}/review").status_code in (200, 422)
    assert owner.post(f"permits/{permit}/download/permit").status_code == 200


@settings(max_examples=80, deadline=None, derandomize=True)
@given(
    st.sampled_from(["list", "step", "new", "carried", "excused"]),
    st.sampled_from(["search", "shelf", "page", "uploads", "choices", "units", "permit", "changes", "example", "head"]),
    JUNK,
)
def test_no_request_is_a_fault_of_the_server(owner, route, name, junk):
    assert owner.post(f"permits/{route}", **{"key": "junk", name: junk}).status_code in (200, 422)
