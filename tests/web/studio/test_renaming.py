import re
from pathlib import Path

import pytest

from marc2tab.project.config import Config
from marc2tab.project.pages_reader import read_pages
from marc2tab.project.profiles import Mappings
from marc2tab.web.studio.draft_copy import DraftCopy
from marc2tab.web.studio.renaming import renamed
from support import ROOT, write

TABLE = "tables/thing.yml"


def test_shipped_files_of_every_kind_can_be_renamed_without_a_mistake(tmp_path):
    copy = DraftCopy(Config(ROOT / "mappings"), tmp_path / "mappings")
    stamps, drafts = copy.folder.listing().stamps, {}
    copy.update(stamps, drafts)
    mappings = Mappings(ROOT / "mappings")
    for stem in (
        "serial",
        "link",
        "copy",
        "registration",
        "abbreviations",
        "countries",
        "clean_name",
    ):
        [name] = (one for one in stamps if re.match(rf"(tables|codes|steps).*/{stem}\.", one))
        drafts |= renamed(copy, mappings, name, name.replace(f"/{stem}.", f"/my_{stem}."))
        copy.update(stamps, drafts)
    edited = copy.config.mappings()
    edited.checked(["issn", "issn-free"])
    read_pages(edited)
    assert len(edited.registry.all_tables()) == len(mappings.registry.table_files)
    assert list(edited.mistakes) == []


def test_only_the_table_is_renamed_and_not_a_column_or_a_word(api):
    query = "-- about: Å thing.\nSELECT thing.a AS thing FROM {} JOIN {} t USING (record)"
    table = """about: A thing.
for: {0}
rows: record
columns:
  thing: {{about: A thing., template: "thing $({0}.a)", where: {{{0}: present}}}}
  other: {{about: Another., from: thing, where: {{thing: present, "{0}.b": thing}}}}
"""
    drafts = {"tables/q.sql": query.format("thing", "thing"), "tables/t.yml": table.format("thing")}
    drafts["tables/w.sql"] = "WITH thing AS (FROM thing) SELECT * FROM thing"
    found = api.ask("readers", name=TABLE, drafts=drafts)["readers"]
    assert [one["file"] for one in found] == ["p/main.yml", *drafts]
    mended = api.ask("rename", name=TABLE, to="tables/item.yml", drafts=drafts)["drafts"]
    assert mended["tables/q.sql"] == query.format("item AS thing", "item")
    assert mended["tables/w.sql"] == "WITH thing AS (FROM item) SELECT * FROM thing"
    assert mended["tables/t.yml"] == table.format("item")
    assert "  thing:\n    sources: [[item.csv~csv]]" in mended["p/main.yml"]


def test_a_renamed_file_keeps_its_bytes_and_goes_only_if_nobody_changed_it(api):
    data, old, new = "code;name\r\n007;Åke\r\n".encode("cp1252"), "codes/a.csv", "codes/b.csv"
    write(f"mappings/{old}", "")
    Path("mappings", old).write_bytes(data)
    drafts = api.ask("rename", name=old, to=new)["drafts"]
    assert api.post("save", drafts=drafts, versions={old: "earlier"}).status_code == 409
    versions = {old: api.ask("read", name=old)["version"]}
    api.ask("save", drafts=drafts, versions=versions, old_names={new: old})
    assert [path.read_bytes() for path in Path("mappings/codes").glob("[ab].csv")] == [data]
    assert Path("mappings", new).exists()


@pytest.mark.parametrize(
    ("name", "to", "message"),
    [
        (TABLE, "tables/../../out.yml", "not a file that the studio can open"),
        ("../config.ini", "config.ini", "not a file that the studio can open"),
        (TABLE, "p/thing.yml", "another kind of file"),
        (TABLE, "tables/My Thing.yml", "small letters"),
        (TABLE, "tables/deep/other.yml", "is taken"),
        ("tables/none.yml", "tables/some.yml", "no such file"),
    ],
)
def test_a_renaming_that_cannot_be_is_refused(api, name, to, message):
    assert message in api.refusal("rename", name=name, to=to, drafts={"tables/other.sql": ""})


def test_nothing_outside_the_folder_is_deleted(api):
    write("other.yml", "a: b")
    Path("mappings/link.yml").symlink_to(Path("other.yml").absolute())
    for name in ("../other.yml", "link.yml"):
        assert "follows no links" in api.refusal("save", drafts={name: None}, versions={})
    assert Path("other.yml").exists()
