import codecs
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from marc2tab.project.config import packaged
from support import succeed, write

MAIN = "p/main.yml"


def everything(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_no_name_leads_outside_the_mappings_folder(api, small):
    secret = write("outside/secret.yml", "hush: hush")
    (small / "mappings/p/link.yml").symlink_to(small / secret)
    (small / "mappings/dangling.yml").symlink_to(small / "outside/new.yml")
    (small / "mappings/linked").symlink_to(small / "outside")
    before = everything(small)
    for name in [
        *("../outside/secret.yml", "p/../../outside/secret.yml", str(small / secret), "", "p"),
        *("p/link.yml", "dangling.yml", "linked/secret.yml", "linked/new.yml", "p//main.yml"),
        *("..\\outside\\secret.yml", "C:secret.yml", "C:/secret.yml", "//server/share/a.yml"),
        *(
            "p/main.yml:stream.yml",
            "p/NUL.yml",
            "p/com1.csv",
            "aux /a.yml",
            "p./a.yml",
            ".. /a.yml",
        ),
        *(".git/a.yml", "../config.ini", "p/a.py", "p/a\0.yml", "p/\ud800.yml", "a" * 300 + ".yml"),
    ]:
        for route in ("read", "compare", "save", "preview"):
            body = {"name": name, "text": "", "drafts": {name: "x"}, "versions": {}}
            assert "not a file that the studio can open" in api.refusal(route, **body), name
    assert "not a file" in api.job("check", drafts={"../../a.yml": "x"})["error"]
    assert everything(small) == before
    state = api.get("api/state").json
    assert state["left_out"] == ["dangling.yml", "linked", "p/link.yml"]
    assert state["profiles"] == ["p"]
    assert api.ask("preview", open="p/link.yml")["mistakes"] == []


def test_a_profile_outside_the_folder_is_left_out(small, start):
    write("outside/main.yml", "hush: hush")
    write("config.ini", Path("config.ini").read_text() + "\n[far]\nmappings = outside\n")
    api = start()
    assert api.get("api/state").json["left_out"] == ["the profile far"]
    assert 'no profile "far"' in api.refusal("preview", profile="far")


@pytest.mark.parametrize(
    ("before", "typed", "after"),
    [
        (b"a: b\n", "# kept\na:   'é'  \n\n", "# kept\na:   'é'  \n\n".encode()),
        (b"a\r\nb\r\n", "a\nc", b"a\r\nc"),
        (b"a\rb\r", "a\nc\n", b"a\rc\r"),
        (codecs.BOM_UTF8 + b"a\n", "é\n", codecs.BOM_UTF8 + "é\n".encode()),
        (b"caf\xe9\r\n", "thé €\n", b"th\xe9 \x80\r\n"),
        (b"caf\xe9\n", "чай\n", codecs.BOM_UTF8 + "чай\n".encode()),
        (b"caf\xe9\n", "Ã©\n", codecs.BOM_UTF8 + "Ã©\n".encode()),
        ("\ufeffa\r\n".encode("utf-16-le"), "ч\n", "\ufeffч\r\n".encode("utf-16-le")),
    ],
)
def test_a_file_is_saved_as_typed_in_its_own_encoding(api, before, typed, after):
    Path("mappings/a.csv").write_bytes(before)
    versions = api.save("a.csv", typed)["versions"]
    assert Path("mappings/a.csv").read_bytes() == after
    assert api.ask("read", name="a.csv") == {"text": typed, "version": versions["a.csv"]}


@pytest.mark.parametrize("elsewhere", [lambda path: path.write_text("theirs"), Path.unlink])
def test_nothing_is_saved_over_a_change_made_elsewhere(api, small, elsewhere):
    version = api.ask("read", name=MAIN)["version"]
    elsewhere(small / "mappings" / MAIN)
    before = everything(small)
    response = api.post("save", drafts={"a.yml": "new", MAIN: "mine"}, versions={MAIN: version})
    assert response.status_code == 409
    assert MAIN in response.json["error"]
    assert everything(small) == before


def test_a_new_file_replaces_no_file(api):
    assert api.post("save", drafts={MAIN: "mine"}, versions={MAIN: None}).status_code == 409


def test_of_saves_from_one_version_only_one_wins(api):
    versions = {MAIN: api.ask("read", name=MAIN)["version"]}
    with ThreadPoolExecutor(4) as pool:
        saves = pool.map(lambda t: api.post("save", drafts={MAIN: t}, versions=versions), "abcd")
        statuses = [response.status_code for response in saves]
    assert sorted(statuses) == [200, 409, 409, 409]
    assert Path("mappings", MAIN).read_text() == "abcd"[statuses.index(200)]


def test_packaged_mappings_are_saved_only_in_a_project(here, start):
    api = start()
    assert api.get("api/state").json["offer"]["exists"] is False
    assert "Start a project" in api.refusal("save", drafts={"a.md": "x"}, versions={})
    assert not (packaged("mappings") / "a.md").exists()
    assert api.ask("init")["offer"] is None
    api.save("a.md", "x")
    assert (here / "marc2tab-project/mappings/a.md").read_text() == "x"
    again = start()
    assert again.get("api/state").json["offer"]["exists"] is True
    assert "a.md" in again.ask("init")["files"]


def test_new_files_start_without_errors(project, start):
    api, drafts = start(), {}
    for wish in (
        {"kind": "table", "name": "my_note", "tag": "599"},
        {"kind": "table", "name": "my_control", "tag": "005"},
        {"kind": "mapping", "name": "my_notes", "table": "my_note"},
        {"kind": "codes", "name": "my_codes"},
    ):
        made = api.ask("new", profile="issn", drafts=drafts, wish=wish)
        drafts[made["name"]] = made["text"]
        assert "is taken" in api.refusal("new", profile="issn", drafts=drafts, wish=wish)
    assert "for: serial" in drafts["tables/my_note.yml"]
    assert "s: issn:$(issn)\n" in drafts["issn/my_notes.yml"]
    api.ask("save", drafts=drafts, versions={})
    assert "0 errors and 1 warning" in succeed("check", "-p", "issn").output
    for name in ("tables/my_note.yml", "issn/my_notes.yml"):
        schema = drafts[name].split("\n")[0].removeprefix("# yaml-language-server: $schema=")
        assert (Path("mappings", name).parent / schema).is_file()
    assert "small letters" in api.refusal("new", profile="issn", wish={"name": "../a"})
