"""The example's HTML report in headless Chromium."""

import pytest

from frpcheck.reporting.render import render
from support.reports import HOSTILE


@pytest.fixture(scope="module")
def report(tmp_path_factory, example):
    path = tmp_path_factory.mktemp("report") / "report.html"
    path.write_bytes(render(example, "html"))
    return path


@pytest.fixture
def opened(browser):
    """Opens a file, and afterwards holds that it asked for nothing else and raised no error."""
    contexts, faults = [], []

    def open_page(path, **options):
        contexts.append(browser.new_context(offline=True, **options))
        page = contexts[-1].new_page()
        page.on("console", lambda message: faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("request", lambda request: request.url.startswith(path.as_uri()) or faults.append(request.url))
        page.goto(path.as_uri())
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


def sheets_shown(page):
    return page.locator(".sheet:visible > header .id").all_text_contents()


@pytest.mark.parametrize("scripts", [True, False])
def test_links_lead_from_a_check_down_to_an_input(opened, report, scripts):
    page = opened(report, java_script_enabled=scripts)
    page.locator("#summary").get_by_role("link", name="B1", exact=True).click()
    page.locator('#m1 [data-check="flexure.strength"] th a').click()
    page.locator('details:has(> :target) .conclusion a[href="#m1-phi_M_n"]').first.click()
    for name in ("M_n", "d", "h"):
        page.locator(f':target a[href="#m1-{name}"]').first.click()
    target = page.locator(".inputs tr:target")
    assert target.inner_text().split() == ["Depth", "or", "thickness", "h", "24", "in"]
    assert 0 <= target.bounding_box()["y"] < page.viewport_size["height"]


def test_the_status_filter_needs_no_script_and_never_reaches_paper(opened, report):
    page = opened(report, java_script_enabled=False)
    everyone = sheets_shown(page)
    page.locator("input[value=fail]").check()
    assert sheets_shown(page) == ["B2"]
    page.emulate_media(media="print")
    assert sheets_shown(page) == everyone
    assert page.locator("#m1-phi_M_n").is_visible()


def test_finding_a_member(opened, report):
    page = opened(report)
    page.get_by_label("Find a member").fill("w")
    assert sheets_shown(page) == ["W1", "W2"]
    page.locator("input[value=fail]").check()
    assert page.get_by_text("No member matches.").is_visible()


def test_nothing_is_wider_than_a_phone(opened, report):
    page = opened(report, viewport={"width": 360, "height": 740})
    page.get_by_role("button", name="Open all working").click()
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_a_hostile_name_is_only_a_name(opened, reports, tmp_path):
    (path := tmp_path / "hostile.html").write_bytes(reports["html"])
    page = opened(path)
    page.get_by_label("Find a member").fill("<script>")
    assert sheets_shown(page) == [HOSTILE]
    assert page.locator(".sheet:visible h3 .id").inner_text() == HOSTILE
