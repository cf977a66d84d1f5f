"""An answer that comes at the worst moment costs the reviewer no click, no typing and no false alarm."""

import re
from contextlib import suppress

import pytest
from playwright.sync_api import expect

from support.packages import printed
from support.permits import as_upload, loaded
from support.web import SCHEDULE, Held

FLEXURE = "flexure.strength"


def open_beam(desk, live=0.4):
    desk.open({"design.json": as_upload(loaded("B1", live)).data})


def press(control):
    control.hover()
    control.page.mouse.down()


def result_on_its_way(desk):
    """It turns a pass into a failure, and so moves every check."""
    open_beam(desk)
    desk.member("B1")
    held = Held(desk.page, "member", times=1)
    desk.field("Depth or thickness").fill("10")
    request = held.next()
    return lambda: held.answer(request)


def test_a_click_outlasts_a_result_that_moves_its_control(desk):
    arrive = result_on_its_way(desk)
    press(desk.check(FLEXURE))
    arrive()
    desk.page.mouse.up()
    expect(desk.check(FLEXURE)).to_contain_text("Fail")
    expect(desk.check(FLEXURE)).to_have_attribute("aria-expanded", "true")


@pytest.mark.parametrize("ending", ["slides off", "loses the window"])
def test_a_press_that_is_no_click_holds_no_result_back(desk, ending):
    arrive = result_on_its_way(desk)
    press(desk.check(FLEXURE))
    arrive()
    expect(desk.trial_status).to_have_text("Checking")
    if ending == "slides off":
        desk.page.mouse.move(-20, -20)
        desk.page.mouse.up()
    else:
        desk.page.evaluate("dispatchEvent(new Event('blur'))")
    expect(desk.trial_status).to_have_text("Fail")


def test_a_click_in_a_dialog_outlasts_a_refusal_that_moves_its_button(desk):
    open_beam(desk)
    held = Held(desk.page, "permits/*/download/*")
    desk.button(re.compile("^Download$")).click()
    desk.button("Design file").click()
    request = held.next()
    press(desk.button("Done"))
    held.answer(request, status=422, json={"problems": [{"message": "The disk is full."}]})
    desk.page.mouse.up()
    expect(desk.dialog).to_have_count(0)


def test_the_calculations_keep_still_while_a_proposal_is_pressed(desk):
    held = Held(desk.page, "permits/*/submittal/mentions*")
    desk.open({"calcs.pdf": printed("Beam B1\nb = 12 in")}, "Open the permit")
    desk.button("Add a member").first.click()
    desk.field("Name").fill("B1")
    desk.dialog.get_by_role("button", name="Add").click()
    request, proposal = held.next(), desk.page.get_by_role("listbox").get_by_role("option")
    press(proposal)
    held.answer(request)
    assert desk.page.get_by_text("is named on").count() == 0
    desk.page.mouse.up()
    expect(proposal).to_have_attribute("aria-selected", "true")
    expect(desk.page.get_by_text("is named on")).to_be_visible()


def test_a_button_that_must_wait_for_a_result_says_so(desk):
    desk.open({"design.json": as_upload(loaded("B1", claimed={"phi_M_n": "99 kip-ft"})).data})
    desk.member("B1")
    waive = desk.button(re.compile("^Waive"))
    expect(waive).to_be_enabled()
    Held(desk.page, "member")
    desk.field("Clear cover").fill("1.75")
    desk.button("Record as a correction").click()
    desk.dialog.get_by_role("radio", name="A typing slip").check()
    desk.field("Your name").fill("Plan review")
    desk.page.keyboard.press("Enter")
    expect(waive).to_be_disabled()


def test_a_tabs_own_change_is_never_taken_for_another_tabs(desk):
    open_beam(desk, live=2)
    desk.tab("Letter")
    expect(desk.item(1)).to_be_visible()
    held = Held(desk.page, "permits/*/review", times=1)
    desk.button(re.compile("^Withhold item 1$")).click()
    review = held.next()
    response = review.fetch()
    desk.button("Put back item 1").click()
    # The save has its chance to overtake the review.
    with suppress(AssertionError):
        expect(desk.page.locator("#saved")).to_have_text("Saved", timeout=1000)
    desk.button("Issue the letter").click()
    held.answer(review, response=response)
    desk.field("Reviewer").last.fill("Plan review")
    desk.button(re.compile("^Issue$")).click()
    expect(desk.page.locator("#stage")).to_have_text("With the designer")


def test_the_list_of_permits_is_not_shown_as_it_used_to_be(desk):
    open_beam(desk)
    held = Held(desk.page, "permits/list")
    desk.page.get_by_role("link", name="Permits").click()
    request = held.next()
    expect(desk.page.get_by_role("main")).to_have_text("Checking")
    held.answer(request)
    expect(desk.page.get_by_role("heading", name="Permits")).to_be_focused()


@pytest.mark.parametrize("answer", [{}, {"status": 500, "json": {}}], ids=["answered", "refused"])
def test_a_screen_that_was_left_before_it_loaded_disturbs_no_typing(desk, answer):
    open_beam(desk)
    held = Held(desk.page, "permits/list")
    desk.page.get_by_role("link", name="Permits").click()
    request = held.next()
    desk.page.go_back()
    desk.tab("Project")
    desk.field("Address").fill("1 Pier")
    held.answer(request, **answer)
    desk.page.keyboard.type(" Road")
    expect(desk.field("Address")).to_have_value("1 Pier Road")


def test_the_import_step_does_not_wait_for_the_list_of_permits(desk):
    expect(desk.button("Choose files")).to_be_visible()
    Held(desk.page, "permits/list")
    desk.choose({"schedule.csv": SCHEDULE})
    expect(desk.page.get_by_role("heading", name="Is this how to read it?")).to_be_focused()
