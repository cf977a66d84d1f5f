"""Two tabs on one permit, with their messages and their shared shelf in the worst order."""

import pytest
from playwright.sync_api import expect

from support.permits import as_upload, loaded
from support.web import Desk, Held


@pytest.fixture
def tabs(desk):
    desk.open({"design.json": as_upload(loaded("B1", 2)).data})
    desk.tab("Project")
    second = Desk(desk.page.context.new_page(), desk.page.url)
    second.settle()
    return desk, second


def silence(tab):
    """The others then hear of its saves only when the test tells them."""
    tab.page.evaluate("() => { BroadcastChannel.prototype.postMessage = () => {} }")


def tell_of_a_save(tab):
    """Returns once the page has heard, since the older of two channels hears first."""
    tab.page.evaluate(
        """() => new Promise(heard => {
            new BroadcastChannel("frpcheck").onmessage = () => heard();
            new BroadcastChannel("frpcheck").postMessage("");
        })"""
    )


def test_a_tab_that_sends_anothers_change_shows_it(tabs):
    first, second = tabs
    first.page.route("**/changes", lambda request: request.abort())
    first.field("Address").fill("1 Pier Road")
    expect(first.page.locator("#saved")).to_have_text("Not saved yet")
    expect(second.page.locator("#saved")).to_have_text("Saving")
    second.field("Designer").fill("Quay Engineers")
    for tab in tabs:
        expect(tab.field("Address")).to_have_value("1 Pier Road")
        expect(tab.field("Designer")).to_have_value("Quay Engineers")


def test_word_of_a_save_that_comes_before_the_shelf_has_cleared_is_not_lost(tabs):
    first, second = tabs
    silence(first)
    held = Held(first.page, "permits/*/changes")
    first.field("Address").fill("1 Pier Road")
    save = held.next()
    response = save.fetch()
    expect(second.page.locator("#saved")).to_have_text("Saving")
    tell_of_a_save(second)
    held.answer(save, response=response)
    expect(second.field("Address")).to_have_value("1 Pier Road")


def test_word_of_a_save_that_comes_while_the_last_is_loading_is_not_lost(tabs):
    first, second = tabs
    held = Held(second.page, "permits/" + second.page.url.partition("permit=")[2].partition("&")[0], times=1)
    first.field("Address").fill("1 Pier Road")
    load = held.next()
    outdated = load.fetch()
    revisions = Held(second.page, "permits/*/revision", times=1)
    first.field("Designer").fill("Quay Engineers")
    revision = revisions.next()
    held.answer(load, response=outdated)
    revisions.answer(revision)
    expect(second.field("Designer")).to_have_value("Quay Engineers")


def test_a_tab_does_not_go_on_saying_saving_once_another_has_saved(tabs):
    first, second = tabs
    silence(first)
    held = Held(first.page, "permits/*/changes")
    first.field("Address").fill("1 Pier Road")
    save = held.next()
    second.tab("Decisions")
    expect(second.page.locator("#saved")).to_have_text("Saving")
    held.answer(save)
    expect(second.page.locator("#saved")).to_have_text("Saved")
