"""Starting from the packaged mappings, and upgrading to them from the first release."""

import re
import zipfile
from pathlib import Path

from marc2tab.workbench.upgrade.versions import RELEASED, packaged_files
from support import EXAMPLES, ROOT, edit, mrk, succeed, write

BF = "http://id.loc.gov/ontologies/bibframe/"
NOTES = """
    about: One row for each general note on a serial.
    for: serial
    rows: "500"
    columns:
      text: {about: The note., from: $a, steps: [trim_isbd]}
"""
RULES = """
    mappings:
      general_note:
        sources: [[general_note.csv~csv]]
        s: issn:$(issn)
        po:
          - [schema:description, $(text)]
      local:
        sources: [[TABLE.csv~csv]]
        s: issn:$(issn)
        po:
          - [schema:comment, $(local)]
"""


def graph(*arguments):
    result = succeed("materialize", *arguments, "-o", "-", "--jobs", 1, "--no-cache")
    return set(result.stdout.splitlines())


def table_that_has_changed():
    """One that the examples give rows, and in which the place for a first column is as it was."""
    shipped = packaged_files()
    for name in ("resource", "title_proper", "variant_title", "key_title", "language"):
        path = Path(f"mappings/tables/issn/{name}.yml")
        old, new = path.read_text("utf-8"), shipped[f"tables:{name}"].text
        place = re.search(r"\ncolumns:\n.*\n", old)[0]
        if place in new and old.partition("\n")[2] != new.partition("\n")[2]:
            return path
    raise AssertionError("Name another table here.")


def test_a_first_release_project_gets_our_fixes_and_keeps_its_edits(here):
    with zipfile.ZipFile(RELEASED / "1.zip") as archive:
        archive.extractall()
    table = table_that_has_changed()
    edit(table, "\ncolumns:\n", "\ncolumns:\n  local: {about: Ours., from: '001'}\n")
    write("mappings/tables/general_note.yml", NOTES)
    write("mappings/issn/general_notes.yml", RULES.replace("TABLE", table.stem))
    edit("mappings/issn/links.yml", "bf:supplementTo  # 770", "bf:supplement  # 770")
    edit("mappings/issn/links.yml", "bf:supplement  # 772", "bf:supplementTo  # 772")
    note = "        Notes: bf:note/rdf:value\n"
    edit("mappings/issn/pages.yml", note, f"{note}        General note: schema:description\n")
    edit("mappings/codes/languages.csv", "\nabk,", "\nqqq,Ours,no,,qaa\nabk,")
    fields = ["=022  \\\\$a9991-0101", "=041  \\\\$aqqq", "=245  00$aOurs", "=588  1\\$a2011."]
    ours = write("ours.mrk", mrk(fields))
    before = graph(EXAMPLES, ours)

    assert '"marc2tab check" finds no mistakes' in succeed("upgrade").stdout
    after, packaged = graph(EXAMPLES, ours), graph(EXAMPLES, ours, "--mappings", ROOT / "mappings")
    edits = ("schema.org/description>", "schema.org/comment>", f"{BF}supplement", "/qqq>")

    def is_edited(triple):
        return any(one in triple for one in edits)

    assert all(any(one in triple for triple in after - packaged) for one in edits)
    assert set(filter(is_edited, after)) >= set(filter(is_edited, before))
    assert all(map(is_edited, after ^ packaged))
    assert any("Latest issue consulted: 2011" in triple for triple in after - before)
    assert "General note" in Path("mappings/issn/pages.yml").read_text("utf-8")
    differing = {
        file.name.stem
        for file in packaged_files().values()
        if Path(file.name).read_bytes() != file.path.read_bytes()
    }
    assert differing == {table.stem, "links", "pages", "languages"}


def test_a_small_project_has_its_lender_and_gives_the_same_graph(here):
    succeed("init", "-p", "issn-free", ".")
    assert {path.parent.name for path in Path("mappings").glob("*/profile.yml")} == {
        *("issn", "issn-free")
    }
    assert not list(Path("mappings/tables").rglob("pressoo*"))
    assert succeed("check").stdout.startswith("No mistakes")
    assert graph() == graph("--mappings", ROOT / "mappings") != set()
