"""Suggestions, the grid, finding and renaming, in a browser."""

import re
from pathlib import Path

from playwright.sync_api import expect

from support import edit, mrk, succeed, write

expect.set_options(timeout=30_000)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def take(page, typed, suggestion):
    page.keyboard.type(typed)
    expect(page.locator("[aria-selected=true] code")).to_have_text(suggestion)
    page.keyboard.press("Enter")


def test_650_with_its_0_goes_into_the_graph_without_a_typed_column_name(project, visit):
    subject = "=650  \\0$aTides.$0http://id.loc.gov/authorities/subjects/sh85135277"
    write("in.mrk", mrk(["=022  \\\\$a9990-0017", "=245  00$aTides", subject]))
    page = visit("in.mrk")
    page.locator(".subfield", has_text="sh85135277").click()
    press(page, "Field 650")
    expect(page.locator(".triple.added")).to_have_text(
        [re.compile("dc:subject Tides"), re.compile("dct:subject .*sh85135277")]
    )

    take(page, "keyw", "schema:keywords")
    page.keyboard.press("End")
    page.keyboard.type("\n")
    take(page, "- [about", "schema:about")
    page.keyboard.type(", ")
    page.get_by_role("option", name="The IRI that 650 gives").click()
    page.keyboard.type("]")
    expect(page.locator(".triple.added")).to_have_count(3)
    press(page, "Save 2 files")
    expect(page.locator(".toast")).to_have_text("Saved 2 files.")

    succeed("materialize", "in.mrk", "-o", "graph.nt", "--jobs", "1")
    graph = Path("graph.nt").read_text(encoding="utf-8")
    assert '9990-0017> <http://schema.org/keywords> "Tides" .' in graph
    assert "schema.org/about> <http://id.loc.gov/authorities/subjects/sh85135277> ." in graph


def test_a_long_list_is_edited_as_a_grid_and_renamed_and_keeps_its_form(small, visit):
    rows = [f'{number:03};"Å {number}"' for number in range(6000)]
    path = write("mappings/codes/agents.csv", "")
    path.write_bytes("\r\n".join(["code;name", *rows, ""]).encode("cp1252"))
    page = visit()
    press(page, "Find")
    page.keyboard.type("THING\n")
    expect(page.locator("#find-count")).to_have_text("2 of 2")
    page.keyboard.press("Control+p")
    page.keyboard.type("agents\n")
    expect(page.get_by_label("code, line 9", exact=True)).to_have_value("007")
    assert page.locator(".grid-row").count() < 50
    page.keyboard.press("Control+f")
    page.keyboard.type("å 5999")
    page.get_by_label("name, line 6001").fill('<b>a; "b"')
    page.keyboard.press("Enter")
    page.keyboard.type("=1+1")
    page.keyboard.press("Shift+Tab")
    page.keyboard.type("0070")

    press(page, "Rename")
    expect(page.locator("#rename-dialog")).to_be_visible()
    page.keyboard.type("spies\n")
    press(page, "Save 2 files")
    expect(page.locator(".toast")).to_have_text("Saved 2 files.")
    lines = ["code;name", *rows[:-1], '5999;"<b>a; ""b"""', "0070;=1+1", ""]
    assert path.with_stem("spies").read_bytes() == "\r\n".join(lines).encode("cp1252")
    assert not path.exists()

    press(page, "Delete")
    press(page, "Delete it")
    press(page, "Save")
    expect(page.locator(".tab.open")).to_have_text("main.yml")
    assert not path.with_stem("spies").exists()


def test_a_merge_is_explained_and_forbidden(small, visit):
    write("in.mrk", mrk(*([f"=900  \\\\$a{a}$b{b}"] for a, b in ("1x", "2y", "3x"))))
    cluster = "about: Merged.\ncluster: thing\nmember: a\nkey: b\nkeep_apart: apart"
    write("mappings/tables/merged.yml", cluster)
    apart = write("mappings/codes/apart.csv", "a;b;note\n")
    edit("mappings/p/main.yml", "thing.csv", "merged.csv")
    page = visit()
    press(page, "Merged with what?")
    expect(page.locator("#report summary")).to_have_text("xjoins 2")
    expect(page.locator("#report .link")).to_have_text(["r1", "r3"])
    press(page, "Forbid this key")
    expect(page.get_by_label("b, line 2")).to_have_value("x")
    press(page, "Run again")
    expect(page.locator("#report")).to_contain_text("Nothing here shares a key")
    press(page, "Save")
    expect(page.locator(".toast")).to_have_text("Saved codes/apart.csv.")
    assert apart.read_text() == "a;b;note\n;x;\n"
