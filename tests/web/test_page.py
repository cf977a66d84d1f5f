"""The page in Chromium, against a real server and the shipped rules."""

import json
import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from frpcheck.cli.main import main
from support.web import BEAM, FORCES, HOSTILE, SCHEDULE, WAIVER, Desk, beam, design

FLEXURE = "flexure.strength"
WORDS = {"pass": "Pass", "fail": "Fail", "review": "Needs review", "incomplete": "Incomplete"}


def as_file(*members, **more):
    return {"design.json": json.dumps(design(*members, **more))}


def hold(desk, route):
    """Requests that the test lets through when it chooses."""
    held = []
    desk.page.route(f"**/api/{route}", lambda request: held.append(request))
    return held


def next_held(desk, held):
    for _ in range(600):
        if held:
            return held.pop(0)
        desk.page.wait_for_timeout(50)
    pytest.fail("the page sent no request")


def test_a_review_from_upload_to_signed_report(desk, tmp_path, capsys):
    desk.open_example()
    expect(desk.verdict).to_have_text("The design does not pass")

    desk.member("B2")
    expect(desk.status).to_have_text("Fail")
    drawing = desk.page.get_by_role("img", name="Section of B2")
    for label, text in {"Width": "18", "Depth or thickness": "26", "Main bars": "6 #8"}.items():
        desk.field(label).fill(text)
    expect(desk.status).to_have_text("Needs review")  # The submittal's own figures are those of the old section.
    desk.button("Clear these figures").click()
    expect(desk.status).to_have_text("Pass")
    expect(drawing).to_contain_text("6 #8")

    desk.member("W1")
    expect(desk.check(FLEXURE)).to_contain_text("Needs review")
    desk.page.locator('[data-conflict="C_E"]').get_by_role("button", name="Record a ruling").click()
    desk.dialog.get_by_role("radio", name="ACI 440.1R").check()
    desk.sign("Record the ruling", "Table 6.2 applies to every member.")
    expect(desk.check(FLEXURE)).to_contain_text("Fail")

    pages = PdfReader(desk.download("PDF report", tmp_path)).pages
    text = "".join("".join(page.extract_text().split()) for page in pages)
    assert "Table6.2appliestoeverymember." in text and "wasopened:B2(b,h,bars,claimed)" in text

    files = [str(desk.download(name, tmp_path)) for name in ("Design file", "Decisions file")]
    with pytest.raises(SystemExit):
        main(["check", files[0], "--decisions", files[1], "--format", "json"])
    members = json.loads(capsys.readouterr().out)["members"]
    desk.page.get_by_label("Find a member").fill("")
    expect(desk.page.locator(".members li .badge")).to_have_text([WORDS[member["verdict"]] for member in members])
    assert next(member for member in members if member["id"] == "W1")["values"]["C_E"]["value"] == 0.7


def test_a_suggestion_can_be_tried_and_undone(desk):
    desk.button("Harbor Street Clinic").click()
    desk.member("B2")
    desk.button("Suggest a fix").click()
    desk.button("Try this change").click()
    expect(desk.check(FLEXURE)).to_contain_text("Pass")
    desk.button("Undo my edits").click()
    desk.button("Undo edits").click()
    expect(desk.check(FLEXURE)).to_contain_text("Fail")


def test_a_slow_answer_never_shows_an_old_pass_or_disturbs_typing(desk):
    desk.open(as_file(beam("B1", M_u="70 kip-ft")))
    desk.member("B1")
    held, moment = hold(desk, "member"), desk.field("Factored moment")
    passes = desk.page.locator(".badge.pass, .mark.pass")
    moment.fill("7")
    assert passes.count() == 0
    slow = next_held(desk, held)
    moment.press_sequentially("1")
    slow.continue_()
    newer = next_held(desk, held)
    assert passes.count() == 0
    newer.continue_()
    expect(desk.check(FLEXURE)).to_contain_text(re.compile("71 kip-ft.*Fail"))
    expect(moment).to_be_focused()
    expect(moment).to_have_value("71")


def test_a_slow_list_never_overwrites_a_newer_edit(desk):
    held = hold(desk, "check")
    desk.choose(as_file(beam("B1", M_u="70 kip-ft")))
    slow = next_held(desk, held)
    desk.page.locator(".members li a").click()
    desk.field("Factored moment").fill("71")
    expect(desk.status).to_have_text("Fail")
    with desk.page.expect_request_finished():
        slow.continue_()
    desk.tab("Overview")
    expect(desk.page.locator(".members li .badge")).to_have_text("Fail")


def test_with_the_server_gone_no_result_stands_and_the_work_is_kept(desk):
    desk.open(as_file(beam("B1", M_u="70 kip-ft")))
    desk.member("B1")
    desk.page.route("**/api/member", lambda request: request.abort())
    desk.field("Factored moment").fill("71")
    expect(desk.page.get_by_role("alert")).to_contain_text("not answering")
    expect(desk.status).to_have_text("Not checked")
    assert desk.page.locator(".pass").count() == 0
    desk.page.unroute("**/api/member")
    desk.button("Try again").click()
    expect(desk.status).to_have_text("Fail")


def test_a_restart_with_other_rules_checks_every_member_again(desk):
    desk.open(as_file(beam("B1"), beam("B2")))
    desk.page.route("**/api/member", lambda sent: sent.fulfill(json={}, headers={"Frpcheck-Rules": "other"}), times=1)
    with desk.page.expect_request("**/api/check") as again:
        desk.page.locator(".members li a").first.click()
    assert [member["id"] for member in again.value.post_data_json["design"]["members"]] == ["B2"]


def test_a_resubmittal_may_keep_the_decisions_on_the_members_that_it_still_has(desk):
    desk.open({"schedule.csv": SCHEDULE, "decisions.yaml": WAIVER.replace("[B3]", "[B2, B3]")})
    desk.choose(as_file(beam("B3")))
    desk.page.get_by_label("Keep my decisions").check()
    desk.button("Discard and go on").click()
    desk.member("B3")
    expect(desk.check(FLEXURE)).to_contain_text("Waived")


def test_an_error_stands_beside_its_field_and_a_bare_number_from_a_file_gets_no_unit(desk):
    desk.open(as_file(beam("B1", M_u="70 kip-ft", b="10"), beam("B2", M_u="71 kip-ft")))
    expect(desk.page.get_by_role("region", name="Verdict")).to_contain_text(re.compile("1 not checked.*1 fails"))
    desk.member("B1")
    width = desk.field("Width")
    expect(width).to_have_attribute("aria-invalid", "true")
    expect(width).to_have_accessible_description(re.compile("^'10' has no unit"))
    width.fill("254 mm")
    expect(desk.check(FLEXURE)).to_contain_text("70.48")
    expect(width).not_to_have_attribute("aria-invalid", "true")


def test_just_what_is_missing_can_be_filled_in_for_one_member_or_all(desk):
    lacking = {name: value for name, value in BEAM.items() if name != "f_c"}
    desk.open(as_file({"id": "B1", **lacking}, {"id": "B2", **lacking, "M_u": "71 kip-ft"}))
    desk.button("Fill in Concrete strength").click()
    desk.field("Concrete strength (psi)").fill("4000")
    desk.page.keyboard.press("Enter")
    expect(desk.verdict).to_have_text("The design does not pass")
    desk.member("B1")
    desk.page.get_by_role("radio", name="Missing").check()
    expect(desk.field("Width")).to_have_count(0)
    desk.field("Factored moment").press_sequentially("70")
    expect(desk.check(FLEXURE)).to_contain_text("Pass")
    expect(desk.field("Factored moment")).to_be_focused()


def test_a_waiver_follows_a_renamed_member_and_goes_with_a_removed_one(desk):
    desk.open(as_file(beam("B1"), beam("B2")))
    desk.member("B1")
    desk.check(FLEXURE).click()
    desk.button("Waive Flexural strength").click()
    desk.field("Decided by").fill("Building department")
    desk.field("Reason").fill("  ")
    desk.button("Record the waiver").click()
    expect(desk.dialog).to_be_visible()
    desk.sign("Record the waiver")
    desk.button("Rename").click()
    desk.field("Name").fill("B9")
    desk.page.keyboard.press("Enter")
    expect(desk.page.get_by_role("heading", name="B9")).to_be_visible()
    expect(desk.check(FLEXURE)).to_contain_text("Waived")
    desk.button(re.compile("^Remove$")).click()
    desk.dialog.get_by_role("button", name="Remove").click()
    desk.member("B2")
    expect(desk.check(FLEXURE)).to_contain_text("Incomplete")
    desk.tab("Overview")
    expect(desk.page.get_by_text("Members removed since design.json was opened: B1.")).to_be_visible()


def test_a_waiver_from_the_overview_names_just_the_members_listed(desk):
    desk.open(as_file(beam("B1"), beam("B2", M_u="71 kip-ft"), beam("B3")))
    desk.page.get_by_text("waiting for that information").click()
    desk.button("Waive Flexural strength").click()
    desk.sign("Record the waiver")
    desk.tab("Decisions")
    expect(desk.page.get_by_role("definition").get_by_role("link")).to_have_text(["B1", "B3"])
    desk.button("Withdraw Waiver").click()
    desk.dialog.get_by_role("button", name="Withdraw").click()
    desk.member("B1")
    expect(desk.check(FLEXURE)).to_contain_text("Incomplete")


def test_decisions_and_forces_can_be_dropped_on_an_open_design(desk):
    desk.open({"schedule.csv": SCHEDULE})
    desk.open({"decisions.yaml": WAIVER})
    expect(desk.page.get_by_text("On sheet S-3.")).to_be_visible()
    dropped = desk.page.evaluate_handle(
        "text => { const data = new DataTransfer(); data.items.add(new File([text], 'f.csv')); return data }", FORCES
    )
    desk.page.dispatch_event("main", "drop", {"dataTransfer": dropped})
    expect(desk.page.get_by_role("link", name="Overview")).to_have_attribute("aria-current", "page")
    desk.member("B3")
    expect(desk.check(FLEXURE)).to_contain_text(re.compile("60 kip-ft.*Pass"))
    desk.page.get_by_label("Load case, of 2").select_option(index=2)
    desk.field("Factored moment").fill("75")
    expect(desk.check(FLEXURE)).to_contain_text("Fail")


def test_adding_a_load_case_keeps_the_one_that_was_there(desk):
    desk.open(as_file(beam("B1", M_u="71 kip-ft")))
    desk.member("B1")
    desk.button("Add a load case").click()
    desk.field("Name").fill("light")
    desk.page.keyboard.press("Enter")
    expect(desk.page.get_by_label("Load case, of 2")).to_be_focused()
    desk.field("Factored moment").fill("5")
    desk.settle()
    expect(desk.check(FLEXURE)).to_contain_text(re.compile("71 kip-ft.*Fail"))


def test_a_bad_file_or_a_second_thought_loses_nothing(desk):
    desk.open(as_file(beam("B1")))
    desk.member("B1")
    desk.field("Width").fill("11")
    desk.choose({"plan.pdf": "%PDF-1.7"})
    expect(desk.dialog).to_contain_text("not text or a spreadsheet")
    desk.page.keyboard.press("Escape")
    desk.choose({"schedule.csv": SCHEDULE})
    expect(desk.dialog).to_contain_text("This discards your edits")
    desk.page.keyboard.press("Escape")
    desk.page.reload()
    expect(desk.field("Width")).to_have_value("11")


def test_a_large_schedule_is_paged_checked_by_the_member_and_survives_a_reload(desk):
    # The long names take the work past the 5 MB that a browser's simple storage holds.
    loads = [{"case": "dead and live " * 200, "M_u": "70 kip-ft"}]
    desk.open(as_file(*(beam(f"B{number}", loads=loads) for number in range(2000))))
    desk.tab("Members")
    expect(desk.page.locator(".members li")).to_have_count(50)
    desk.member("B1999")
    sizes = []
    desk.page.on("request", lambda sent: sent.post_data and sizes.append(len(sent.post_data_json["design"]["members"])))
    desk.field("Factored moment").fill("71")
    expect(desk.status).to_have_text("Fail")
    assert sizes == [1]
    desk.field("Factored moment").fill("72")
    desk.page.reload()
    expect(desk.check(FLEXURE)).to_contain_text("72 kip-ft")
    expect(desk.page.get_by_role("link", name="Members 2,000")).to_be_visible()


def test_when_the_browser_cannot_save_it_says_so_and_brings_back_nothing_older(desk):
    desk.open(as_file(beam("B1")))
    desk.member("B1")
    desk.page.evaluate("() => { IDBObjectStore.prototype.put = () => { throw new Error('QuotaExceededError') } }")
    desk.field("Factored moment").fill("71")
    expect(desk.page.get_by_role("alert")).to_contain_text("could not save")
    expect(desk.status).to_have_text("Fail")
    desk.page.on("dialog", lambda warning: warning.accept())
    desk.page.reload()
    expect(desk.button("Choose files")).to_be_visible()


def test_a_second_tab_takes_over_and_closing_erases(desk):
    desk.open(as_file(beam("B1")))
    second = Desk(desk.page.context.new_page(), desk.address)
    expect(desk.page.get_by_role("heading", name="open in another tab")).to_be_visible()
    second.tab("Project")
    second.button("Close the design").click()
    expect(second.button("Choose files")).to_be_visible()
    desk.button("Use this tab").click()
    expect(desk.button("Choose files")).to_be_visible()


def test_users_text_stays_text_and_every_screen_fits_a_phone_and_has_labels(desk):
    waiver = {"check": FLEXURE, "by": HOSTILE, "reason": HOSTILE * 9}
    members = beam(HOSTILE, loads=[{"case": HOSTILE}]), beam("__proto__", bars=HOSTILE), beam("W" * 90)
    files = as_file(*members, project={"name": HOSTILE, HOSTILE: HOSTILE})
    desk.page.set_viewport_size({"width": 360, "height": 700})
    desk.open({**files, f"{HOSTILE}.json": json.dumps({"waivers": [waiver]})})

    def look():
        assert desk.page.locator("[onerror], img[src=x]").count() == 0
        assert desk.page.evaluate("document.documentElement.scrollWidth <= innerWidth")
        assert not re.search(
            r"(?m)- (textbox|searchbox|combobox|radio|button|link):?$", desk.page.locator("body").aria_snapshot()
        )

    for screen in ("Overview", "Members", "Decisions", "Project"):
        desk.tab(screen)
        expect(desk.page.get_by_role("heading", level=1)).to_have_text(HOSTILE)
        look()
    for member in members:
        desk.member(member["id"])
        look()
        desk.page.get_by_role("radio", name="Inputs").check()
        desk.page.get_by_role("radio", name="All").check()
        look()


def test_a_member_can_be_entered_by_keyboard_alone(desk):
    keys = desk.page.keyboard

    def tab_to(target):
        expect(target).to_be_visible()
        for _ in range(150):
            if target.evaluate("element => element === document.activeElement"):
                return
            keys.press("Tab")
        pytest.fail(f"Tab never reaches {target}")

    tab_to(desk.button("Enter a member"))
    keys.press("Enter")
    keys.type("B1\n")
    expect(desk.page.get_by_role("heading", name="B1")).to_be_focused()
    typed = {"Width": "10", "Depth or thickness": "16", "Clear cover": "1 1/2", "Main bars": "3 #8"}
    typed |= {"Stirrups": "#4 @ 6 in", "Factored moment": "70", "Concrete strength": "4,000", "Fiber": "G"}
    typed |= {"Guaranteed tensile strength": "80", "Modulus of the FRP bar": "6000", "Exposure": "I"}
    for label, text in typed.items():
        tab_to(desk.field(label))
        keys.type(text)
    expect(desk.check(FLEXURE)).to_contain_text(re.compile("70 kip-ft against 70.48.*Pass"))
    expect(desk.field("Exposure")).to_be_focused()
