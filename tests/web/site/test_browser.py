import pytest
from playwright.sync_api import expect


@pytest.fixture
def page(browser):
    """It must ask no other host for anything, and break no rule of the content policy."""
    page, faults = browser.new_page(), []
    page.on("console", lambda message: faults.append(message.text))
    page.on("pageerror", faults.append)
    page.on("request", lambda sent: "//127.0.0.1:" in sent.url or faults.append(sent.url))
    yield page
    page.close()
    assert faults == []


def tab_to(page, text):
    for _ in range(30):
        page.keyboard.press("Tab")
        if (
            page.evaluate("document.activeElement.title || document.activeElement.innerText")
            == text
        ):
            return
    pytest.fail(f"The keyboard does not reach {text}")


def test_search_open_and_follow_the_diagram_by_keyboard(serials, page):
    page.goto(serials.address)
    page.get_by_role("searchbox").fill("lighthouse")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("lighthouse")
    for title in ("The lighthouse keeper (Print)", "Buoy notes"):
        tab_to(page, title)
        page.keyboard.press("Enter")
        expect(page.locator("h1")).to_have_text(title)
        expect(page.locator("svg [aria-current]")).to_contain_text(title)
    diagram = page.locator("svg")
    expect(diagram).to_contain_text("merged to form")
    earlier, later = (diagram.get_by_role("link", name=name) for name in ("Lamp", "lighthouse"))
    assert earlier.bounding_box()["y"] < later.bounding_box()["y"]
    earlier.click()
    expect(page.locator("h1")).to_have_text("Lamp and lens")


@pytest.mark.parametrize(
    "path",
    [
        "resource/ISSN/9991-0101",
        "resource/ISSN/9991-0039",
        "search?q=gazette",
        "fragments?subject=http://issn.org/resource/ISSN/9991-0101",
        "search?q=</title><b>bold</b>",
        "sparql?query=SELECT * { <http://issn.org/resource/ISSN/9991-0101> ?p ?o }",
    ],
)
def test_markup_and_script_addresses_stay_text(serials, page, path):
    page.goto(serials.address + path)
    expect(page.locator("main")).to_contain_text("<b>bold</b>")
    assert page.locator("main img, main b, main script, [href^=javascript]").count() == 0
    assert page.evaluate("window.hit") is None
    if "9991-0101" in path:
        expect(page.locator("main")).to_contain_text("javascript:window.hit=1")


def test_the_query_page_runs_examples_and_what_is_typed(serials, page):
    page.goto(f"{serials.address}sparql")
    page.get_by_role("link", name="Titles formed by a merger").click()
    expect(page.locator("table")).to_contain_text("Buoy notes")
    page.wait_for_load_state()
    page.get_by_label("Query").fill("SELECT (6 * 7 AS ?n) {}")
    page.keyboard.press("Control+Enter")
    expect(page.locator("td")).to_have_text("42")


def test_no_page_is_wider_than_a_phone(serials, page):
    page.set_viewport_size({"width": 320, "height": 640})
    serial_pages = [f"resource/ISSN/9991-{end}" for end in ("0012", "0020")]
    queries = ["sparql?query=SELECT * {?s ?p ?o}", "fragments"]
    for path in ["", "search?q=keeper", *queries, *serial_pages]:
        page.goto(serials.address + path)
        page.evaluate("document.querySelectorAll('details').forEach(one => one.open = true)")
        assert page.evaluate("document.documentElement.scrollWidth") == 320, path
