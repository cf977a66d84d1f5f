"""Permits in Chromium: from first submittal to approval, through restarts, crashes and second tabs."""

import json
import os
import re
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import docx
import openpyxl
import pytest
from playwright.sync_api import expect

from frpcheck.permits.keeping.store import Store
from support.permits import answered, as_upload, loaded
from support.web import FORCES, SCHEDULE, Desk, beam, encoded

FLEXURE = "flexure.strength"


class Server:
    """`frpcheck serve` in a process of its own, which comes back on the same port."""

    def __init__(self, store):
        self.store, self.port, self.process = store, 0, None

    def start(self):
        command = [
            sys.executable,
            "-m",
            "frpcheck",
            "serve",
            "--no-browser",
            "--store",
            self.store,
            "--port",
            self.port,
        ]
        environment = {**os.environ, "PYTHONPATH": str(Path(__file__).parents[2] / "engine")}
        self.process = subprocess.Popen(list(map(str, command)), stdout=subprocess.PIPE, text=True, env=environment)
        self.process.stdout.readline()
        link, self.port = re.search(r"(http://127.0.0.1:(\d+)/#key=\S+)", self.process.stdout.readline()).groups()
        return link

    def kill(self):
        self.process.kill()
        self.process.wait()
        self.process.stdout.close()


@pytest.fixture
def server(tmp_path):
    yield (server := Server(tmp_path / "permits.sqlite"))
    server.kill()


def as_files(*members, **more):
    return {"design.json": as_upload(*members, **more).data}


def saved(desk, button, folder):
    with desk.page.expect_download() as download:
        desk.button(button).click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def number_of(desk, title):
    return int(
        desk.page.locator("[data-item]", has=desk.page.get_by_role("heading", name=title)).get_attribute("data-item")
    )


def test_a_permit_goes_through_two_cycles_and_a_restart_to_approval(profile, server, tmp_path):
    def doubted(**more):
        return loaded("B2", claimed={"phi_M_n": "99 kip-ft"}, **more)

    desk = Desk(profile.new_page(), server.start())
    desk.open(as_files(loaded("B1", 4.1), doubted(), loaded("B3", h="61 in"), loaded("F1")))
    desk.member("B3")
    desk.field("Depth or thickness").fill("16")
    desk.record_trial()
    desk.member("B2")
    desk.button(re.compile("^Waive")).click()
    desk.sign("Record the waiver", "A slip that does not matter.", "Plan review")
    expect(desk.status).to_have_text("Pass")

    desk.tab("Letter")
    flexure = number_of(desk, "Flexural strength")
    desk.field("Letterhead").fill("Port Town Building Office\n1 Quay Street")
    desk.button(re.compile(f"^Edit item {flexure}$")).click()
    desk.field("Wording").fill("Deepen the beam over the door.")
    desk.field("Drawing sheet").fill("S-3")
    desk.button("Save the item").click()
    desk.button("Add an item").click()
    desk.field("Title").fill("Seal")
    desk.field("Wording").fill("Seal the calculations.")
    desk.button("Save the item").click()
    seal, shear = number_of(desk, "Seal"), number_of(desk, "Shear strength")
    desk.button(re.compile(f"^Move up item {seal}$")).click()
    desk.button(re.compile(f"^Withhold item {shear}$")).click()
    desk.button("Issue the letter").click()
    desk.button(re.compile("^Issue$")).click()
    expect(desk.page.locator("#stage")).to_have_text("With the designer")
    words = "".join(docx.Document(saved(desk, re.compile("^Word$"), tmp_path)).element.itertext())
    assert all(each in words for each in ("Port Town", "over the door", "S-3", "Seal the", "from 61 in to 16 in"))
    assert "Shear strength" not in words
    responses = answered(saved(desk, "Excel, for responses", tmp_path).read_bytes(), {flexure: "Now 26 in. deep."})

    server.kill()
    desk = Desk(desk.page, server.start())
    expect(desk.page.get_by_role("row", name="Pier shed")).to_contain_text(
        re.compile("B-7.*With the designer.*Fail.*1")
    )
    desk.page.get_by_role("link", name="Pier shed").click()
    desk.button("Open a resubmittal").click()
    second = as_files(loaded("B1", 1.5, h="26 in"), doubted(cover="1.75 in"), loaded("B3", h="61 in"), project={})
    desk.choose({**second, "responses.xlsx": responses}, "Go on")
    expect(desk.page.locator("#cycle")).to_have_text("B-7 · Cycle 2")
    groups = desk.page.locator("section.changes")
    expect(groups.nth(0)).to_contain_text(re.compile("Loads that went down.*B1.*4.1 kip/ft → 1.5 kip/ft"))
    expect(groups.nth(1)).to_contain_text(re.compile("Members that were removed.*F1"))
    expect(desk.item(flexure)).to_contain_text(re.compile("Resolved.*With less load: B1.*Now 26 in. deep."))
    expect(desk.item(seal)).to_contain_text("Still open")
    desk.button("Correct them again").click()
    expect(desk.button("Correct them again")).to_have_count(0)

    desk.tab("Overview")
    desk.page.locator("section", has_text="Waivers that have lapsed").get_by_role("button", name="Waive").click()
    desk.button("Record the waiver").click()
    expect(desk.verdict).to_have_text("The design passes, as corrected here, with waivers")
    expect(desk.page.get_by_text("Not yet marked as resolved")).to_be_visible()
    desk.tab("Letter")
    for left in (2, 1, 0):
        desk.button("Resolve item").first.click()
        desk.field("Reason").fill("Shown on the revised drawings.")
        desk.button("Mark as resolved").click()
        expect(desk.button("Resolve item")).to_have_count(left)
    desk.tab("Overview")
    desk.button("Approve").click()
    desk.dialog.get_by_role("button", name="Approve").click()
    expect(desk.page.locator("#stage")).to_have_text("Approved")
    desk.tab("History")
    assert saved(desk, "responses.xlsx", tmp_path).read_bytes() == responses


def test_killing_the_server_during_a_save_loses_nothing(profile, server):
    desk = Desk(profile.new_page(), server.start())
    desk.open(as_files(loaded("B1")))
    desk.member("B1")
    desk.field("Depth or thickness").fill("18")
    desk.record_trial()
    desk.field("Width").fill("11")
    desk.button("Record as a correction").click()
    desk.dialog.get_by_role("radio", name="A typing slip").check()
    # A reader keeps the save from committing, so the server is killed with its journal written and its work undone.
    journal = server.store.with_name("permits.sqlite-journal")
    with closing(sqlite3.connect(server.store, isolation_level=None)) as reader:
        reader.execute("BEGIN")
        reader.execute("SELECT * FROM events").fetchone()
        desk.dialog.get_by_role("button", name="Record").click()
        for _ in range(600):
            if journal.exists():
                break
            desk.page.wait_for_timeout(50)
        assert journal.exists()
        server.kill()
    expect(desk.page.locator("#saved")).to_have_text("Not saved yet")
    desk.tab("Project")
    desk.field("Address").fill("1 Pier Road")
    desk.page.close()

    desk = Desk(profile.new_page(), server.start())
    desk.page.get_by_role("link", name="Pier shed").click()
    desk.member("B1")
    expect(desk.field("Width")).to_have_value("11")
    server.kill()
    store = Store(server.store)
    permit = store.find(store.listing()["permits"][0]["id"])
    assert (permit.cycle.design["members"]["m0"]["h"], permit.project["address"]) == ("18 in", "1 Pier Road")
    assert sum("to 11 in" in event.text for event in permit.events) == 1


def test_a_save_whose_answer_is_lost_is_made_once(desk, store):
    desk.open(as_files(loaded("B1")))
    desk.page.route("**/changes", lambda route: (route.fetch(), route.abort()), times=1)
    # Or the page would try again by itself, and take the button away.
    desk.page.clock.install(time=0)
    desk.page.clock.pause_at(3600)
    desk.tab("Project")
    desk.field("Address").fill("1 Pier Road")
    desk.page.clock.run_for(1000)
    desk.button("Try again").click()
    desk.settle()
    assert sum("1 Pier Road" in event.text for event in store.find(store.listing()["permits"][0]["id"]).events) == 1


def test_two_tabs_keep_each_others_changes(desk):
    desk.open(as_files(loaded("B1")))
    desk.member("B1")
    second = Desk(desk.page.context.new_page(), desk.page.url)
    desk.field("Width").fill("11")
    desk.record_trial()
    second.field("Depth or thickness").fill("18")
    second.record_trial()
    for tab in (desk, second):
        expect(tab.field("Width")).to_have_value("11")
        expect(tab.field("Depth or thickness")).to_have_value("18")
        expect(tab.trial_status).to_have_count(0)


def test_an_approval_is_of_the_design_that_was_on_the_screen(desk):
    desk.open(as_files(loaded("B1")))
    desk.button("Approve").click()
    desk.field("Approved by").fill("Plan review")
    second = Desk(desk.page.context.new_page(), desk.page.url)
    second.member("B1")
    second.field("Width").fill("11")
    second.record_trial()
    expect(desk.verdict).to_have_text("The design passes, as corrected here")
    desk.dialog.get_by_role("button", name="Approve").click()
    expect(desk.dialog).to_contain_text("changed in another tab")
    expect(desk.page.locator("#stage")).to_have_text("In review")


def test_a_failure_heads_the_page_beside_a_member_that_cannot_be_checked(desk):
    desk.open(as_files(loaded("B1", 4.1), loaded("B2", f_c="4")), "Open the permit")
    expect(desk.verdict).to_have_text("The design does not pass")


def test_another_browser_is_locked_out_until_it_has_the_link(desk, browser, address):
    desk.open(as_files(loaded("B1")))
    with browser.new_context() as other:
        stranger = Desk(other.new_page(), desk.page.url)
        for link in (f"{address}#key=guess", desk.address):
            expect(stranger.page.get_by_role("heading", name="locked")).to_be_visible()
            assert "Pier shed" not in stranger.page.content()
            stranger.field("The link").fill(link)
            stranger.button("Open my permits").click()
            stranger.page.wait_for_url(re.compile("screen=permits"))
        expect(stranger.page.get_by_role("link", name="Pier shed")).to_be_visible()


def test_a_permit_is_deleted_after_asking_restored_exported_and_imported(desk, elsewhere, tmp_path):
    desk.open(as_files(loaded("B1", 2)))
    export = desk.download("The whole permit", tmp_path)
    desk.tab("Project")
    desk.button("Delete the permit").click()
    desk.dialog.get_by_role("button", name="Delete").click()
    expect(desk.page.get_by_role("link", name="Pier shed")).to_have_count(0)
    desk.button("Undo").click()
    desk.field("Find a permit").fill("b-7")
    expect(desk.page.get_by_role("link", name="Pier shed")).to_be_visible()
    desk.page.goto(elsewhere.link)
    desk.open({export.name: export.read_bytes()})
    expect(desk.verdict).to_have_text("The design does not pass")


def test_the_design_that_the_first_release_kept_in_the_browser_becomes_a_permit(desk, store):
    waiver = {"check": FLEXURE, "members": ["B3"], "by": "Plan review", "reason": "On sheet S-3."}
    opened = {"names": ["s.csv"], "notices": [], "changes": [], "units": "US", "defaults": {}}
    head = {"project": {"name": "Old work"}, "opened": opened, "removed": ["B2"], "reviewer": "Plan review"}
    kept = {
        "head": {
            "head": head,
            "basis": {"units": "US", "defaults": {}, "decisions": {"rulings": [], "waivers": [waiver]}},
        },
        "order": ["B1", "B3", "B9"],
        "member B1": {"fields": beam("B1", h="18 in"), "opened": beam("B1")},
        "member B3": {"fields": beam("B3")},
        "member B9": {"fields": beam("B9"), "opened": None},
        "sources": {"files": encoded({"s.csv": SCHEDULE})},
    }
    expect(desk.button("Choose files")).to_be_visible()
    desk.page.evaluate(
        """kept => new Promise(done => {
            const opening = indexedDB.open("frpcheck", 1);
            opening.onupgradeneeded = () => {
                const store = opening.result.createObjectStore("work");
                for (const [key, value] of Object.entries(JSON.parse(kept))) store.put(value, key);
            };
            opening.onsuccess = () => done(opening.result.close());
        })""",
        json.dumps(kept),
    )
    desk.page.reload()
    for words in ("B1: Depth or thickness .* from 16 in to 18 in", "B9: Added", "removed in review: B2"):
        expect(desk.page.get_by_text(re.compile(words))).to_be_visible()
    desk.member("B3")
    expect(desk.check(FLEXURE)).to_contain_text("Waived")
    assert desk.page.evaluate("indexedDB.databases()") == []
    (listed,) = store.listing()["permits"]
    assert store.read(store.find(listed["id"]).cycle.latest("design").sha256) == SCHEDULE.encode()


def test_the_import_step_takes_meanings_units_and_kinds_and_remembers_them(desk):
    schedule = SCHEDULE.replace("M_u (kip-ft)", "Design moment at grid").replace(
        "B2,beam,glass,interior,4000", "B2,beam,glass,interior,lots"
    )
    files = {"schedule.csv": schedule, "forces.csv": FORCES.replace("1.2D+1.6L", "Case A")}
    desk.choose(files)
    expect(desk.button("Open the permit")).to_be_disabled()
    meaning = desk.field("Meaning of Design moment at grid")
    meaning.focus()
    meaning.select_option("M_u")
    desk.field("Unit of Design moment at grid").select_option("kip-ft")
    desk.field("Case A").select_option("factored")
    expect(desk.page.get_by_text("1 member cannot be checked yet")).to_be_visible()
    desk.field("Project name").fill("Grid job")
    desk.button("Open the permit").click()
    desk.member("B1")
    expect(desk.check(FLEXURE)).to_contain_text(re.compile("70 kip-ft.*Pass"))
    desk.tab("Letter")
    expect(desk.page.get_by_role("heading", name="An entry for B2 cannot be read")).to_be_visible()

    desk.open(files, "Open the resubmittal")
    expect(desk.page.get_by_text("No member's inputs changed.")).to_be_visible()
    expect(desk.page.get_by_role("heading", level=1)).to_have_text("Grid job")


def test_a_file_that_cannot_be_read_leads_on_to_the_template(desk, store, tmp_path):
    desk.choose({"photo.png": b"\x89PNG\r\n\x1a\n\x01\x02"})
    expect(desk.page.get_by_role("alert")).to_contain_text("not text or a spreadsheet")
    template = saved(desk, "Schedule template in US", tmp_path)
    assert len(openpyxl.load_workbook(template).worksheets) > 1 and not store.listing()["permits"]
    desk.choose({template.name: template.read_bytes()}, "Choose other files")
    expect(desk.page.locator(".outcome")).to_contain_text("example")


def test_a_resubmittal_on_paper_is_typed_over_a_copy(desk):
    desk.open(as_files(loaded("B1", 2)))
    desk.button("Open a resubmittal").click()
    desk.dialog.get_by_role("radio", name="On paper").check()
    desk.button("Go on").click()
    expect(desk.page.locator("#cycle")).to_contain_text("Cycle 2")
    desk.member("B1")
    desk.field("Depth or thickness").fill("26")
    expect(desk.verdict).to_have_text("The design passes")
    desk.tab("Changes")
    expect(desk.page.locator("section.changes")).to_contain_text("16 in → 26 in")
