"""A reviewer takes the figures from a PDF on the page, and gets it back marked up."""

import hashlib
import re

import yaml
from playwright.sync_api import expect
from pytest import approx

from support.packages import ONE_SLIP, annotations_in, printed
from support.web import HOSTILE


def begin(desk, pdf):
    desk.open({"calcs.pdf": pdf}, "Open the permit")
    desk.button("Add a member").first.click()
    desk.dialog.locator('[name="id"]').fill("B1")
    desk.dialog.locator('[name="type"]').select_option("beam")
    desk.dialog.get_by_role("button", name="Add").click()
    expect(desk.page.get_by_alt_text("Page 1 of the calculations")).to_be_visible()


def entry(desk, name, kind="field"):
    return desk.page.locator(f'[data-{kind}="{name}"]')


def test_a_package_with_one_slip_comes_back_marked_at_the_slip(desk, tmp_path):
    page, pdf = desk.page, printed(*ONE_SLIP)
    begin(desk, pdf)
    expect(page.locator(".pane-tools .chips")).to_have_text("B1 is named on2")
    desk.field("This member's pages").fill("2-3")
    page.keyboard.press("Enter")
    proposals = page.get_by_role("listbox", name="Proposed figures")
    expect(proposals.get_by_role("option")).to_have_count(15)
    expect(entry(desk, "f_c")).to_have_value("")
    for done in range(1, 16):
        expect(page.locator(".sheet .spot")).to_be_in_viewport()
        expect(proposals).to_be_focused()
        page.keyboard.press("Enter")
        expect(proposals.locator(".pass")).to_have_count(done)
    desk.settle()
    expect(entry(desk, "f_c")).to_have_value("4000")

    page.locator(".entry", has=entry(desk, "f_c")).get_by_role("button", name="p. 2").click()
    expect(page.get_by_alt_text("Page 2 of the calculations")).to_be_visible()
    expect(page.locator(".sheet .spot")).to_be_in_viewport()

    marked = desk.download("Marked-up calculations", tmp_path).read_bytes()
    ((number, note, covered),) = (each for each in annotations_in(marked) if each[1]["/Subtype"] == "/Highlight")
    assert (marked.startswith(pdf), number, covered) == (True, 3, "242.8 kip-ft")
    assert re.search(r"computes to 212\.\d kip-ft", note["/Contents"])
    assert hashlib.sha256(pdf).hexdigest() in desk.download("Web page", tmp_path).read_text("utf-8")


def test_any_number_fills_the_chosen_field_and_one_of_several_values_is_chosen(desk):
    page = desk.page
    begin(desk, printed(f"Trial: h = 18 in {HOSTILE}\nFinal: h = 20 in\nSay 300 mm across.", rotation=90))
    proposals = page.get_by_role("listbox", name="Proposed figures")
    expect(proposals.get_by_role("option")).to_have_text([re.compile("18 in.*one of 2"), re.compile("20 in")])
    page.locator('.sheet [data-value="20 in"]').click()
    expect(entry(desk, "h")).to_have_value("")
    page.keyboard.press("Enter")
    expect(entry(desk, "h")).to_have_value("20")

    page.locator('.sheet [data-value="300 mm"]').click()
    expect(page.locator(".pane-target")).to_contain_text("first choose its field")
    entry(desk, "b").click()
    page.locator('.sheet [data-value="300 mm"]').click()
    expect(entry(desk, "b")).to_have_value("300 mm")
    # The field is let go, so that a stray click changes nothing.
    page.locator('.sheet [data-value="18 in"]').click()
    expect(entry(desk, "b")).to_have_value("300 mm")


def test_on_a_scan_the_figure_is_typed_and_a_box_is_dragged(desk, tmp_path):
    page = desk.page
    begin(desk, printed("", ""))
    expect(page.locator(".pane")).to_contain_text("This page has no text")
    entry(desk, "f_c").fill("4000")
    desk.settle()  # A result may move the sheet.
    sheet = page.locator(".sheet").bounding_box()
    page.mouse.move(sheet["x"] + sheet["width"] / 4, sheet["y"] + sheet["height"] / 8)
    page.mouse.down()
    page.mouse.move(sheet["x"] + sheet["width"] / 2, sheet["y"] + sheet["height"] / 4)
    page.mouse.up()
    desk.settle()
    page.reload()
    expect(page.locator(".sheet .confirmed")).to_have_count(1)
    (member,) = yaml.safe_load(desk.download("Design file", tmp_path).read_text("utf-8"))["members"]
    # On a letter page, 612 by 792 points from the bottom left.
    assert (member["f_c"], member["seen_on"]["f_c"]) == (
        "4000 psi",
        {"page": 1, "box": approx([153, 594, 306, 693], abs=2)},
    )


def test_a_locked_pdf_is_refused_and_the_page_goes_on(desk):
    desk.choose({"locked.pdf": printed("b = 12 in", encrypt="secret")})
    expect(desk.page.get_by_text("needs a password")).to_be_visible()
    desk.page.goto(desk.address.partition("#")[0])
    begin(desk, printed("b = 12 in"))
