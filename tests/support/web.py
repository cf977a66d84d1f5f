"""Made-up designs for the page, and ways to drive it."""

import base64
import math
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

PORT = 8440
ORIGIN = f"http://127.0.0.1:{PORT}"
EXAMPLE = Path(__file__).parents[2] / "examples" / "building.yaml"
HOSTILE = '<img src=x onerror=alert(1)> "&#1'

# With d = 13.5 in. the bars reach 46.17 ksi and a = 3.219 in., so that the design strength is 70.48 kip-ft.
BEAM = {
    **{"type": "beam", "fiber": "glass", "exposure": "interior", "f_c": "4000 psi", "f_fu_star": "80 ksi"},
    **{"E_f": "6000 ksi", "b": "10 in", "h": "16 in", "cover": "1.5 in", "bars": "3 #8", "stirrups": "#4 @ 6 in"},
}
SCHEDULE = """\
id,type,fiber,exposure,f_c (psi),f_fu_star (ksi),E_f (ksi),b (in),h (in),cover (in),bars,stirrups,M_u (kip-ft),Remarks
B1,beam,glass,interior,4000,80,6000,10,16,1.5,3 #8,#4 @ 6 in,70,edge
B2,beam,glass,interior,4000,80,6000,10,16,1.5,3 #8,#4 @ 6 in,71,
B3,beam,glass,interior,4000,80,6000,10,16,1.5,3 #8,#4 @ 6 in,,
"""
FORCES = "Beam,Output Case,Station,V2 (kip),M3 (kip-ft)\nB3,1.2D+1.6L,0,-12,0\nB3,1.2D+1.6L,10,0,60\n"
WAIVER = "waivers: [{check: flexure.strength, members: [B3], by: Building department, reason: On sheet S-3.}]"

expect.set_options(timeout=30_000)


def beam(name, **more):
    return {"id": name, **BEAM, **more}


def design(*members, **more):
    return {"format": 1, "units": "US", "members": list(members), **more}


def encoded(files):
    raw = {name: content.encode() if isinstance(content, str) else content for name, content in files.items()}
    return [{"name": name, "data": base64.b64encode(content).decode()} for name, content in raw.items()]


class Client:
    """Flask's test client, sending what the page's own requests carry."""

    def __init__(self, flask, token=None):
        self.flask, self.headers = flask, {"Authorization": f"Bearer {token}"} if token else {}

    def get(self, path, **headers):
        return self.flask.get(path, base_url=ORIGIN, headers=self.headers | headers)

    def post(self, route, **body):
        return self.flask.post(f"/api/{route}", json=body, base_url=ORIGIN, headers=self.headers | {"Origin": ORIGIN})

    def ask(self, route, **body):
        response = self.post(route, **body)
        assert response.status_code == 200, response.text
        return response.json or response.data

    def refusal(self, route, **body):
        response = self.post(route, **body)
        assert response.status_code == 422, response.text
        return response.json["problems"]


class Held:
    """The page's requests to one route, which wait until the test lets them through."""

    def __init__(self, page, route, times=math.inf):
        self.page, self.waiting, self.left = page, [], times
        # Not Playwright's own `times`: once that runs out, it may let go of a request that is still held.
        page.route(f"**/api/{route}", lambda request: self._hold(request))

    def _hold(self, request):
        self.left -= 1
        if self.left < 0:
            request.continue_()
        else:
            self.waiting.append(request)

    def next(self):
        for _ in range(600):
            if self.waiting:
                return self.waiting.pop(0)
            self.page.wait_for_timeout(50)
        pytest.fail("the page sent no request")

    def answer(self, request, **answer):
        """Returns once the page has read the answer, which is the server's unless one is given."""
        self.page.evaluate(
            """url => {
                const { json } = Response.prototype;
                window.isRead = new Promise(done => {
                    Response.prototype.json = function () {
                        return json.call(this).finally(() => this.url === url && setTimeout(done));
                    };
                });
            }""",
            request.request.url,
        )
        request.fulfill(**answer or {"response": request.fetch()})
        self.page.evaluate("isRead")


class Desk:
    """The page, found by the names that a user or a screen reader goes by."""

    def __init__(self, page, address):
        """`address` is a link that `serve` gives, or any other in a browser that has used one."""
        self.page, self.address = page, address
        self.verdict, self.status = page.locator("#verdict"), page.locator("#member-status")
        self.dialog = page.get_by_role("dialog")
        self.trial_status = page.locator("#trial-status")
        page.goto(address)

    def button(self, name):
        return self.page.get_by_role("button", name=name)

    def field(self, label):
        return self.page.get_by_label(label, exact=True)

    def check(self, name):
        return self.page.locator(f'[data-check="{name}"] .line')

    def item(self, number):
        return self.page.locator(f'[data-item="{number}"]')

    def choose(self, files, button="Choose files|Open files"):
        with self.page.expect_file_chooser() as chooser:
            self.button(re.compile(button)).click()
        raw = {name: content.encode() if isinstance(content, str) else content for name, content in files.items()}
        chooser.value.set_files([{"name": name, "mimeType": "", "buffer": data} for name, data in raw.items()])

    def open(self, files, confirm=None):
        """`confirm` is the import step's button, for files that stop there."""
        self.choose(files)
        if confirm:
            self.button(confirm).click()
        expect(self.page).not_to_have_url(re.compile("screen=(import|permits|new)"))
        self.settle()

    def open_example(self):
        self.open({EXAMPLE.name: EXAMPLE.read_text(encoding="utf-8")})

    def settle(self):
        expect(self.verdict).to_be_visible()
        expect(self.page.locator(".checking")).to_have_count(0)
        expect(self.page.locator("#saved")).to_have_text("Saved")

    def tab(self, name):
        self.page.get_by_role("navigation", name="Screens").get_by_role("link", name=name).click()

    def member(self, name):
        self.tab("Members")
        self.page.get_by_label("Find a member").fill(name)
        self.settle()
        self.page.locator(".members li a", has=self.page.get_by_text(name, exact=True)).click()
        expect(self.page.get_by_role("heading", name=name, exact=True, level=2)).to_be_visible()
        self.settle()

    def sign(self, confirm, reason="As agreed.", by="Building department"):
        self.field("Reason").fill(reason)
        self.field("Decided by").fill(by)
        self.button(confirm).click()
        self.settle()

    def correct(self, ground="A typing slip", confirm="Record"):
        """Answers the dialog that makes a change the reviewer's correction."""
        self.dialog.get_by_role("radio", name=ground).check()
        self.field("Your name").fill("Plan review")
        self.dialog.get_by_role("button", name=confirm).click()
        expect(self.dialog).to_have_count(0)
        self.settle()

    def record_trial(self):
        self.button("Record as a correction").click()
        self.correct()

    def download(self, name, folder):
        self.button(re.compile("^Download$")).click()
        with self.page.expect_download(timeout=120_000) as download:
            self.dialog.get_by_role("button", name=name).click()
        download.value.save_as(path := folder / download.value.suggested_filename)
        self.page.keyboard.press("Escape")
        return path
