import http.client
import json
import queue
import socket
import subprocess
import sys
import tempfile
import webbrowser
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from waitress.server import BaseWSGIServer

from frpcheck.cli.main import main
from frpcheck.web import bodies
from frpcheck.web.guards import MOST_REQUEST_BYTES
from support.toy import write_pack
from support.web import EXAMPLE, ORIGIN, PORT, SCHEDULE, beam, design, encoded

ROUTES = ["open", "check", "member", "suggest", "download/html", "download/design", "download/decisions"]


@pytest.mark.parametrize(
    ("host", "status"),
    [
        (f"127.0.0.1:{PORT}", 200),
        (f"LocalHost:{PORT}", 200),
        (f"127.0.0.1:{PORT + 1}", 403),
        ("127.0.0.1", 403),
        (f"other.example:{PORT}", 403),
        (f"localhost.other.example:{PORT}", 403),
    ],
)
def test_only_its_own_host_is_answered(client, host, status):
    assert [client.get(path, Host=host).status_code for path in ("/", "/api/catalog")] == [status] * 2


@pytest.mark.parametrize("origin", [None, "null", "http://other.example", f"http://127.0.0.1:{PORT + 1}", f"{ORIGIN}0"])
def test_only_its_own_page_may_post(client, origin):
    headers = {"Origin": origin} if origin else {}
    for route in ROUTES:
        assert client.flask.post(f"/api/{route}", json={}, base_url=ORIGIN, headers=headers).status_code == 403
    assert client.get("/api/catalog", **headers).status_code == (403 if origin else 200)


def test_a_form_post_is_refused(client):
    assert (
        client.flask.post("/api/open", data={"a": "b"}, base_url=ORIGIN, headers={"Origin": ORIGIN}).status_code == 415
    )


def test_every_answer_carries_the_policy_and_sets_no_cookie(client):
    for response in (client.get("/"), client.get("/absent"), client.get("/", Host="other.example")):
        policy = response.headers["Content-Security-Policy"]
        assert policy.startswith("default-src 'none'") and "unsafe" not in policy and "http" not in policy
        assert response.headers["Cache-Control"] == "no-store" and "Set-Cookie" not in response.headers


def test_files_may_reach_the_limit_and_not_pass_it(client, monkeypatch):
    monkeypatch.setattr(bodies, "MOST_FILE_BYTES", len(SCHEDULE))
    assert client.ask("open", files=encoded({"s.csv": SCHEDULE}))["design"]
    assert "smaller export" in client.refusal("open", files=encoded({"s.csv": SCHEDULE + "\n"}))[0]["message"]


def test_an_oversized_request_is_refused_before_it_is_read(client, address):
    length = str(MOST_REQUEST_BYTES + 1)
    options = {"base_url": ORIGIN, "headers": {"Origin": ORIGIN}, "environ_overrides": {"CONTENT_LENGTH": length}}
    assert client.flask.post("/api/open", json={}, **options).status_code == 413
    connection = http.client.HTTPConnection(urlsplit(address).netloc, timeout=30)
    connection.request("POST", "/api/open", headers={"Content-Length": length, "Origin": address.rstrip("/")})
    assert connection.getresponse().status == 413
    connection.close()


def test_no_text_in_a_request_is_taken_for_a_path(client, tmp_path):
    path = tmp_path / "private.yaml"
    path.write_text(json.dumps(design(beam("PRIVATE"))), encoding="utf-8")
    sound = design(beam("B1"))
    bodies = [{key: str(path)} for key in ("design", "example", "earlier")] + [
        {"design": sound, "decisions": str(path), "files": [str(path)]},
        {"design": str(path), "files": encoded({"forces.csv": "Beam,Output Case,Station,M3 (kip-ft)\nB1,1.4D,0,1"})},
        {"files": encoded({str(path): ""})},
    ]
    for route in ROUTES:
        for body in bodies:
            assert "PRIVATE" not in str(client.refusal(route, **body))
    assert (
        client.get("/static/../web/app.py").status_code
        == client.get(f"/static/../../examples/{EXAMPLE.name}").status_code
        == 404
    )


KEYS = ["design", "members", "id", "type", "loads", "case", "claimed", "M_u", "defaults", "project", "units", "files"]
KEYS += ["name", "data", "decisions", "rulings", "waivers", "check", "by", "others", "workings", "earlier", "example"]
JUNK = st.recursive(
    st.none() | st.booleans() | st.integers() | st.sampled_from(["", "B1", "beam", "1 in", "é\ud800"]),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(KEYS), inner, max_size=3),
    max_leaves=5,
)


@settings(max_examples=150, deadline=None, derandomize=True)
@given(st.sampled_from(ROUTES), st.integers(0, 3), st.sampled_from(KEYS), JUNK)
def test_no_request_is_a_fault_of_the_server(client, route, depth, key, junk):
    member, waiver = {"id": "B1"}, {"check": "flexure.strength", "by": "Me", "reason": "So."}
    body = {"design": design(member), "decisions": {"waivers": [waiver]}}
    [body, body["design"], member, waiver][depth][key] = junk
    assert client.post(route, **body).status_code in (200, 422)


def test_a_large_upload_and_its_answer_touch_no_temporary_file(address, monkeypatch):
    monkeypatch.setattr(tempfile, "TemporaryFile", None)
    members = [beam(f"B{number}") for number in range(6000)]
    body = json.dumps({"files": encoded({"big.json": json.dumps(design(*members))})})
    connection = http.client.HTTPConnection(urlsplit(address).netloc, timeout=60)
    connection.request("POST", "/api/open", body, {"Origin": address.rstrip("/"), "Content-Type": "application/json"})
    answer = connection.getresponse().read()
    connection.close()
    assert len(answer) > 2**20 and len(json.loads(answer)["design"]["members"]) == 6000


def test_a_port_in_use_is_exit_2_with_a_remedy(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken, pytest.raises(SystemExit) as stopped:
        main(["serve", "--no-browser", "--port", str(taken.getsockname()[1])])
    message = capsys.readouterr().err
    assert stopped.value.code == 2 and "is in use" in message and "--port" in message


@pytest.mark.parametrize("opens", [True, False])
def test_serve_binds_to_this_computer_with_the_outside_rules(opens, tmp_path, monkeypatch, capsys):
    rule = "{id: town.depth, clause: '1', summary: Deep., check: town.depth, demand: 1 in, capacity: h, examples: [{given: {h: 2 in}, expect: pass}]}"  # noqa: E501
    write_pack(tmp_path, "town", f"rules:\n  - {rule}\n", kind="amendment")
    seen, opened = {}, queue.Queue()

    def run(server):
        host, port = seen["bound"] = server.socket.getsockname()
        seen["catalog"] = server.application.test_client().get("/api/catalog", base_url=f"http://{host}:{port}").json
        server.task_dispatcher.shutdown()
        server.close()

    monkeypatch.setattr(BaseWSGIServer, "run", run)
    monkeypatch.setattr("waitress.server.proxy_headers_middleware", lambda application, **_: application)
    monkeypatch.setattr(webbrowser, "open", opened.put)
    with pytest.raises(SystemExit) as stopped:
        main(["serve", "--port", "0", "--rules", str(tmp_path / "town"), *([] if opens else ["--no-browser"])])
    address = f"http://127.0.0.1:{seen['bound'][1]}/"
    assert stopped.value.code == 0 and seen["bound"][0] == "127.0.0.1" and address in capsys.readouterr().out
    assert "town.depth" in seen["catalog"]["titles"]
    assert opened.get(timeout=30).startswith(f"{address}#key=") if opens else opened.empty()


def test_other_commands_do_not_import_flask():
    code = "import sys, frpcheck.cli.main; sys.exit('flask' in sys.modules or 'waitress' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=Path(__file__).parents[2] / "engine").returncode == 0
