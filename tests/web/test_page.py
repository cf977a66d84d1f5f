"""The page in Chromium, against a real server and the shipped rules."""

import json
import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from frpcheck.cli.main import main
from support.web import BEAM, FORCES, HOSTILE, SCHEDULE, WAIVER, Held, beam, design

FLEXURE = "flexure.strength"
WORDS = {"pass": "Pass", "fail": "Fail", "review": "Needs review", "incomplete": "Incomplete"}


def as_file(*members, **more):
    return {"design.json": json.dumps(design(*members, **more))}


def test_a_review_from_upload_to_signed_report(desk, tmp_path, capsys):
    desk.open_example()
    expect(desk.verdict).to_have_text("The design does not pass")

    desk.member("B2")
    expect(desk.status).to_have_text("Fail")
    drawing = desk.page.get_by_role("img", name="Section of B2")
    for label, text in {"Width": "18", "Depth or thickness": "26", "Main bars": "6 #8"}.items():
        desk.field(label).fill(text)
    expect(desk.trial_status).to_have_text("Pass")
    expect(drawing).to_contain_text("6 #8")
    desk.record_trial()
    expect(desk.status).to_have_text("Needs review")  # The submittal's own figures are those of the old section.

    desk.member("W1")
    expect(desk.check(FLEXURE)).to_contain_text("Needs review")
    desk.page.locator('[data-conflict="C_E"]').get_by_role("button", name="Record a ruling").click()
    outcomes = [
        re.compile(r"GatorBar.*PassFlexural strength, 0\.\d\d"),
        re.compile(r"ACI.*FailW1.*FailFlexural strength, 1\."),
    ]
    expect(desk.dialog.locator(".outcomes .option")).to_have_text(outcomes)
    desk.dialog.get_by_role("radio", name="ACI 440.1R").check()
    desk.sign("Record the ruling", "Table 6.2 applies to every member.")
    expect(desk.check(FLEXURE)).to_contain_text("Fail")

    pages = PdfReader(desk.download("PDF report", tmp_path)).pages
    text = "".join("".join(page.extract_text().split()) for page in pages)
    assert "Table6.2appliestoeverymember." in text and "to26in,byPlanreview" in text

    files = [str(desk.download(name, tmp_path)) for name in ("Design file", "Decisions file")]
    with pytest.raises(SystemExit):
        main(["check", files[0], "--decisions", files[1], "--format", "json"])
    members = json.loads(capsys.readouterr().out)["members"]
    desk.page.get_by_label("Find a member").fill("")
    expect(desk.page.locator(".members li .badge")).to_have_text([WORDS[member["verdict"]] for member in members])
    assert next(member for member in members if member["id"] == "W1")["values"]["C_E"]["value"] == 0.7


def test_a_trial_never_reaches_the_verdict_the_audit_or_the_letter(desk, tmp_path):
    desk.open(as_file(beam("B1", M_u="80 kip-ft", claimed={"phi_M_n": "70.5 kip-ft"})))
    before = desk.download("Letter for Word", tmp_path).read_bytes()
    desk.member("B1")
    desk.button("Suggest a fix").click()
    desk.button("Try this change").click()
    expect(desk.check(FLEXURE)).to_contain_text("Pass")
    desk.page.reload()
    expect(desk.check(FLEXURE)).to_contain_text("Pass")
    expect(desk.page.get_by_text("Submitted 70.5 kip-ft, computed 70.48")).to_be_visible()
    expect(desk.status).to_have_text("Fail")
    expect(desk.verdict).to_have_text("The design does not pass")
    assert desk.download("Letter for Word", tmp_path).read_bytes() == before
    desk.button("Discard the trial").click()
    expect(desk.check(FLEXURE)).to_contain_text("Fail")


def test_the_overview_leads_with_strength_and_a_filter_shows_its_own_checks_ratio(desk):
    moments = {"B1": 72, "B10": 141, "B2": 106, "B3": 75, "B4": 80}
    desk.open(
        as_file(*(beam(name, M_u=f"{moment} kip-ft", cover="0.1 in", d="13.5 in") for name, moment in moments.items()))
    )
    first = desk.page.locator("[data-subject]").first
    expect(first).to_contain_text(re.compile(r"Flexural strength.*Eq. \(7.2\).*B102.00B21.50"))
    first.get_by_role("button", name="All 5").click()
    expect(desk.page.locator(".members li .ratio")).to_contain_text(["2.00", "1.50", "1.14", "1.06", "1.02"])
    desk.button("Sort by Member").click()
    expect(desk.page.locator(".members li .id")).to_have_text(["B1", "B2", "B3", "B4", "B10"])


def test_a_generic_wall_is_offered_a_manual_and_strictness_is_a_choice(desk):
    desk.open(as_file({**beam("W1"), "type": "wall", "bars": "#5 @ 12 in", "b": None, "stirrups": None}))
    desk.tab("Project")
    desk.page.get_by_label("Strict").check()
    expect(desk.verdict).to_have_text("The design does not pass")
    desk.page.get_by_label("Strict").uncheck()
    desk.tab("Overview")
    desk.button("Choose a manual").click()
    desk.dialog.get_by_role("radio", name="GatorBar").check()
    desk.button("Check against this").click()
    desk.member("W1")
    expect(desk.page.locator(".about")).to_contain_text("GatorBar")
    expect(desk.check("scope.not_covered")).to_have_count(0)


def test_spans_applied_loads_and_zones_are_edited_row_by_row(desk, store):
    desk.open(as_file(beam("B1", w_D="0.2 kip/ft", applied=[{"load": "dead", "line": "1 kip/ft"}])))
    desk.member("B1")
    desk.page.get_by_role("radio", name="All").check()
    desk.field("Span lengths").fill("10 + 12")
    desk.button("Add a point load").click()
    point = desk.page.get_by_role("group", name="Point load 2")
    point.get_by_label("Kind").select_option("live")
    point.get_by_label("Force").fill("8")
    point.get_by_label("At").fill("30")
    expect(point.get_by_label("At")).to_have_attribute("aria-invalid", "true")
    point.get_by_label("At").fill("7")
    desk.button("Remove Partial load 1").click()
    desk.button(re.compile("^Add a zone$")).click()
    for label, text in {"From": "0", "To": "4", "Stirrups": "#4 @ 4 in"}.items():
        desk.page.get_by_role("group", name="Zone 1").get_by_label(label, exact=True).fill(text)
    desk.record_trial()
    expect(desk.check(FLEXURE)).to_contain_text("ft from the left end")
    expect(desk.page.get_by_role("img", name="Factored envelopes")).to_contain_text("8 kip")
    fields = store.find(store.listing()["permits"][0]["id"]).cycle.design["members"]["m0"]
    assert (fields["span_lengths"], fields["applied"]) == (
        "10 + 12 ft",
        [{"load": "live", "force": "8 kip", "at": "7 ft"}],
    )
    assert (fields["zones"][0]["to"], fields["zones"][0]["stirrups"]) == ("4 ft", "#4 @ 4 in")


def test_a_slow_answer_never_shows_an_old_pass_or_disturbs_typing(desk):
    desk.open(as_file(beam("B1", M_u="70 kip-ft")))
    desk.member("B1")
    held, moment = Held(desk.page, "member"), desk.field("Factored moment")
    passes = desk.page.locator(".results .badge.pass, #trial-status .pass")
    moment.fill("7")
    assert passes.count() == 0
    slow = held.next()
    moment.press_sequentially("1")
    slow.continue_()
    newer = held.next()
    assert passes.count() == 0
    newer.continue_()
    expect(desk.check(FLEXURE)).to_contain_text(re.compile("71 kip-ft.*Fail"))
    expect(moment).to_be_focused()
    expect(moment).to_have_value("71")


def test_a_slow_list_never_overwrites_a_newer_edit(desk):
    held = Held(desk.page, "check")
    desk.choose(as_file(beam("B1", M_u="70 kip-ft")))
    slow = held.next()
    desk.page.locator(".members li a").click()
    desk.field("Factored moment").fill("71")
    desk.record_trial()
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
    expect(desk.trial_status).to_have_text("Not checked")
    assert desk.page.locator(".pass").count() == 0
    desk.page.unroute("**/api/member")
    desk.button("Try again").click()
    expect(desk.trial_status).to_have_text("Fail")


def test_a_restart_with_other_rules_checks_every_member_again(desk):
    desk.open(as_file(beam("B1"), beam("B2")))
    desk.page.route("**/api/member", lambda sent: sent.fulfill(json={}, headers={"Frpcheck-Rules": "other"}), times=1)
    with desk.page.expect_request("**/api/check") as again:
        desk.page.locator(".members li a").first.click()
    assert [member["id"] for member in again.value.post_data_json["design"]["members"]] == ["B2"]


def test_an_error_stands_beside_its_field_and_a_bare_number_from_a_file_gets_no_unit(desk):
    desk.open(as_file(beam("B1", M_u="70 kip-ft", b="10"), beam("B2", M_u="71 kip-ft")), "Open the permit")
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
    desk.correct("From the drawings", "Fill in")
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
    desk.correct(confirm="Rename")
    expect(desk.page.get_by_role("heading", name="B9")).to_be_visible()
    expect(desk.check(FLEXURE)).to_contain_text("Waived")
    desk.button(re.compile("^Remove$")).click()
    desk.field("Reason").fill("A duplicate")
    desk.dialog.get_by_role("button", name="Remove").click()
    desk.member("B2")
    expect(desk.check(FLEXURE)).to_contain_text("Incomplete")
    desk.tab("Overview")
    expect(desk.page.get_by_text(re.compile("B1: Left out of the review.*A duplicate"))).to_be_visible()
    desk.button("Put B1 back").click()
    desk.settle()
    expect(desk.page.get_by_text("Left out of the review")).to_have_count(0)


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
    desk.open({"schedule.csv": SCHEDULE}, "Open the permit")
    desk.open({"decisions.yaml": WAIVER})
    expect(desk.page.get_by_text("On sheet S-3.")).to_be_visible()
    dropped = desk.page.evaluate_handle(
        "text => { const data = new DataTransfer(); data.items.add(new File([text], 'f.csv')); return data }", FORCES
    )
    desk.page.dispatch_event("main", "drop", {"dataTransfer": dropped})
    desk.button("Add to the permit").click()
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


def test_a_large_schedule_is_paged_checked_by_the_member_and_survives_a_reload(desk):
    loads = [{"case": "dead and live", "M_u": "70 kip-ft"}]
    desk.open(as_file(*(beam(f"B{number}", loads=loads) for number in range(300))))
    desk.tab("Members")
    expect(desk.page.locator(".members li")).to_have_count(50)
    desk.member("B299")
    sizes = []
    desk.page.on(
        "request",
        lambda sent: (
            sent.url.endswith(("member", "check")) and sizes.append(len(sent.post_data_json["design"]["members"]))
        ),
    )
    desk.field("Factored moment").fill("71")
    expect(desk.trial_status).to_have_text("Fail")
    assert sizes == [1]
    desk.field("Factored moment").fill("72")
    desk.page.reload()
    expect(desk.check(FLEXURE)).to_contain_text("72 kip-ft")
    expect(desk.page.get_by_role("link", name="Members 300")).to_be_visible()


def test_users_text_stays_text_and_every_screen_fits_a_phone_and_has_labels(desk):
    waiver = {"check": FLEXURE, "by": HOSTILE, "reason": HOSTILE * 9}
    members = beam(HOSTILE, loads=[{"case": HOSTILE}]), beam("__proto__", bars=HOSTILE), beam("W" * 90)
    files = as_file(*members, project={"name": HOSTILE, HOSTILE: HOSTILE})
    desk.page.set_viewport_size({"width": 360, "height": 700})
    desk.open({**files, f"{HOSTILE}.json": json.dumps({"waivers": [waiver]})}, "Open the permit")

    def look():
        assert desk.page.locator("[onerror], img[src=x]").count() == 0
        assert desk.page.evaluate("document.documentElement.scrollWidth <= innerWidth")
        assert not re.search(
            r"(?m)- (textbox|searchbox|combobox|radio|button|link):?$", desk.page.locator("body").aria_snapshot()
        )

    for screen in ("Overview", "Members", "Decisions", "Letter", "History", "Project"):
        desk.tab(screen)
        expect(desk.page.get_by_role("heading", level=1)).to_have_text(HOSTILE)
        desk.settle()
        look()
    for member in members:
        desk.member(member["id"])
        look()
        desk.page.get_by_role("radio", name="Inputs").check()
        desk.page.get_by_role("radio", name="All").check()
        look()
    desk.page.get_by_role("link", name="Permits").click()
    expect(desk.page.get_by_role("link", name=HOSTILE)).to_be_visible()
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
    expect(desk.check(FLEXURE)).to_contain_text(re.compile("70 kip-ft, provided 70.48.*Pass"))
    expect(desk.field("Exposure")).to_be_focused()
