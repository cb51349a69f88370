"""The page, in a browser."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from support import ROOT, edit, mrk, succeed, write

MAIN = Path("mappings/p/main.yml")
expect.set_options(timeout=30_000)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def retype(page, old, new):
    text = page.locator("#text")
    expect(text).to_have_value(re.compile(re.escape(old)))
    text.fill(text.input_value().replace(old, new))


def test_the_tutorial(project, visit):
    tutorial = (ROOT / "docs/tutorial.md").read_text(encoding="utf-8")
    table, mapping = re.findall(r"(?s)```yaml\n(.*?)```", tutorial)[:2]
    page = visit()

    page.locator(".field.unused", has_text="Includes an annual index.").click()
    press(page, "Start a table for it")
    page.get_by_label("Name", exact=True).fill("general_note")
    press(page, "Start it")
    expect(page.locator(".row", has_text="Includes an annual index.")).to_be_attached()
    page.locator("#text").fill(table)

    press(page, "New")
    page.get_by_label("Turns rows into triples").check()
    page.get_by_label("Name", exact=True).fill("general_notes")
    press(page, "Start it")
    expect(page.locator("#text")).to_have_value(re.compile(r"general_note\.csv"))
    page.locator("#text").fill(mapping)
    expect(page.locator(".line.error")).to_have_attribute("data-line", "6")
    expect(page.locator(".line.error")).to_contain_text('no column "txt". Did you mean "text"?')
    expect(page.locator("#mistakes")).to_contain_text("issn/general_notes.yml:6")

    retype(page, "$(txt)", "$(text)")
    expect(page.locator(".triple.added")).to_have_text(
        "+schema:description Includes an annual index."
    )
    page.locator(".triple.added").click()
    expect(page.locator(".field.lit .subfield.lit")).to_have_text("$aIncludes an annual index.")
    expect(page.locator(".line.lit")).to_have_attribute("data-line", "6")

    press(page, "Keep as example")
    page.get_by_label("What it shows").fill("a general note describes the serial")
    press(page, "Keep it")
    expect(page.locator("#text")).to_have_value(re.compile("=500"))

    press(page, "What does this change?")
    expect(page.locator("#report")).to_contain_text("schema:description was added to 2 resources")
    press(page, "record 5")
    expect(page.locator(".triple.added")).to_contain_text("Issued each November.")

    assert not Path("mappings/issn/general_notes.yml").exists()
    press(page, "Save 3 files")
    expect(page.locator(".toast")).to_have_text("Saved 3 files.")
    expect(page.locator(".triple.added")).to_have_count(0)
    assert Path("mappings/tables/general_note.yml").read_text(encoding="utf-8") == table
    succeed("materialize", "-o", "graph.nt")
    triple = '9991-0012> <http://schema.org/description> "Includes an annual index." .'
    assert triple in Path("graph.nt").read_text(encoding="utf-8")


def test_unsaved_work_survives_a_reload_and_never_overwrites_another_edit(small, visit):
    page = visit()
    edit(MAIN, "ex:name", "ex:label")
    expect(page.locator(".triple")).to_contain_text("ex:label")
    retype(page, "ex:label", "ex:mine")
    page.reload()
    expect(page.locator(".triple.added")).to_contain_text("ex:mine")
    expect(page.locator(".triple.removed")).to_contain_text("ex:label")

    edit(MAIN, "ex:label", "ex:theirs")
    press(page, "Save")
    expect(page.locator("#notices")).to_contain_text("Nothing was saved")
    assert "ex:theirs" in MAIN.read_text()
    press(page, "Compare")
    expect(page.locator("#compare-lines .removed")).to_contain_text("ex:theirs")
    press(page, "Keep my text instead")
    expect(page.locator("#conflict")).to_be_hidden()
    page.keyboard.press("Control+s")
    expect(page.locator(".toast")).to_have_text("Saved p/main.yml.")
    assert "ex:mine" in MAIN.read_text()

    retype(page, "ex:mine", "ex:whim")
    press(page, "Review edits")
    press(page, "Discard my edits")
    expect(page.locator("#text")).to_have_value(MAIN.read_text())
    expect(page.locator("#save")).to_be_disabled()


def test_two_tabs_share_their_edits(small, visit):
    page = visit()
    other = page.context.new_page()
    other.goto(page.url)
    retype(other, "ex:name", "ex:title")
    expect(page.locator(".triple.added")).to_contain_text("ex:title")
    press(page, "Save")
    expect(other.locator("#save")).to_be_disabled()
    expect(other.locator("#text")).to_have_value(MAIN.read_text())


def test_the_editor_indents_and_lets_the_keyboard_out(small, visit):
    page = visit()
    text = page.locator("#text")
    text.fill("")
    page.keyboard.type("po:\n- p: a\no: b\n")
    page.keyboard.press("Shift+Tab")
    page.keyboard.type("- c\n")
    page.keyboard.press("Tab")
    expect(text).to_have_value("po:\n  - p: a\n    o: b\n  - c\n    ")
    page.keyboard.press("Escape")
    page.keyboard.press("Tab")
    expect(text).not_to_be_focused()


def test_markup_in_a_record_stays_text_in_every_view(small, visit):
    markup = "<img src=x onerror=alert(1)>"
    write(
        "in.mrk", mrk(["=900  \\\\$aone$bx"], [f"=245  00$a{markup}", f"=900  \\\\$at$b{markup}"])
    )
    page = visit()
    press(page, "Find a record")
    page.keyboard.type("onerror\n")
    for place in ("#record-title", "#marc", "#rows", "#triples"):
        expect(page.locator(place)).to_contain_text(markup)
    press(page, "Graph")
    page.locator(".picture .triple", has_text=markup).click()
    expect(page.locator(".field.lit")).to_contain_text("900")
    retype(page, "$(b)]", "$(b), xsd:integer]")
    press(page, "Problems")
    expect(page.locator("#report")).to_contain_text(markup)
    press(page, "r1")
    expect(page.locator(".field.lit")).to_contain_text("$aone")
    expect(page.locator("main img, dialog img")).to_have_count(0)


def test_a_pasted_record_becomes_an_example_that_the_page_runs(small, visit):
    page = visit()
    press(page, "Paste")
    page.get_by_label("MarcEdit text").fill("900 $ax")
    press(page, "Show it")
    expect(page.locator("#paste-dialog")).to_contain_text("does not start with =")
    page.get_by_label("MarcEdit text").fill("=900  \\\\$ax$bPasted")
    press(page, "Show it")
    page.locator(".triple", has_text="Pasted").click()
    press(page, "Keep as example")
    page.get_by_label("What it shows").fill("it has a name")
    press(page, "Keep it")
    expect(page.locator(".toast")).to_contain_text("saved as p/examples/kept_it_has_a_name.yml")
    press(page, "Examples")
    expect(page.locator(".totals")).to_have_text("1passed0failed")


def test_files_are_found_by_name_and_profiles_can_be_chosen(small, visit):
    write("mappings/q/main.yml", MAIN.read_text().replace("ex:name", "ex:other"))
    page = visit()
    page.get_by_label("Profile").select_option("q")
    expect(page.locator(".triple")).to_contain_text("ex:other")
    page.keyboard.press("Control+p")
    page.keyboard.type("tab thi\n")
    expect(page.locator(".tab.open")).to_contain_text("thing.yml")
    press(page, "Coverage")
    press(page, "record 1")
    expect(page.locator(".field.lit")).to_contain_text("Tides")


@pytest.mark.usefixtures("here")
def test_packaged_mappings_come_with_the_offer_of_a_project(visit):
    page = visit()
    press(page, "Just look around")
    retype(page, "bf:mainTitle", "dct:title")
    press(page, "Save")
    press(page, "Make my project")
    expect(page.locator(".toast")).to_contain_text("marc2tab-project")
    press(page, "Save")
    expect(page.locator(".toast")).to_have_text("Saved issn/titles.yml.")
    assert "dct:title" in Path("marc2tab-project/mappings/issn/titles.yml").read_text("utf-8")


def test_a_mistake_in_another_profile_shows_after_a_pause_and_leads_to_its_line(small, visit):
    write("mappings/q/main.yml", "# A comment\nmapings: {}")
    page = visit()
    page.locator("#mistakes .choice", has_text="q/main.yml:2").click()
    expect(page.locator(".line.error")).to_contain_text('Did you mean "mappings"?')
    expect(page.locator("#triples")).not_to_have_class(re.compile("stale"))
