"""An answer that comes at the worst moment costs the reviewer no click, no typing and no false alarm."""

import re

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
