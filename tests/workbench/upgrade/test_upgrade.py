"""Upgrades from one small made-up release to the next."""

import shutil
from pathlib import Path

import pytest

from marc2tab.workbench.upgrade import journal, needs, versions
from support import EX, edit, mrk, run, succeed, write

MODELINE = "# yaml-language-server: $schema=../schemas/table.json\n"
THING = 'about: Things.\nrows: "900"\ncolumns:\n  a: {about: A., from: $a}\n'
COLUMN = "  {0}: {{about: More., from: ${0}}}\n"
QUERY = "-- about: Copies.\n-- columns:\n--   a: A.\nSELECT record, a FROM thing\n"
RULES = "mappings:\n  {0}:\n    sources: [[{0}.csv~csv]]\n    s: ex:s\n    po:\n      - [{1}]\n"
COLOURS = "code,label,note\nr,Red,\ng,Green,\nb,Blue,\n"
RELEASE = {
    "config.ini": "[CONFIGURATION]\ninput = examples\nprofiles = p\ncache_dir = .cache\n\n"
    "[p]\nmappings = mappings/p\n\n[q]\nmappings = mappings/q\n",
    "examples/in.mrk": mrk(["=900  \\\\$ar$bB$cC"]),
    "mappings/prefixes.yml": f"prefixes:\n  ex: {EX}\n",
    "mappings/codes/colours.csv": COLOURS,
    "mappings/tables/thing.yml": MODELINE + THING + COLUMN.format("b"),
    "mappings/tables/twin.sql": QUERY,
    "mappings/tables/shade.yml": THING.replace("$a", "$a, lookup: colours.label"),
    "mappings/p/main.yml": RULES.format("thing", "ex:a, $(a)"),
    "mappings/p/twins.yml": RULES.format("twin", "ex:twin, $(a)"),
    "mappings/q/shades.yml": RULES.format("shade", "ex:shade, $(a)"),
}


@pytest.fixture
def new(tmp_path, monkeypatch):
    """The packaged mappings, to be changed. The current folder is a project made from them."""
    release = tmp_path / "release"
    for name, text in RELEASE.items():
        write(release / name, text)
    for module in (versions, needs):
        monkeypatch.setattr(module, "packaged", release.joinpath)
    monkeypatch.setattr(versions, "RELEASED", tmp_path / "released")
    succeed("init", tmp_path / "library")
    monkeypatch.chdir(tmp_path / "library")
    return release / "mappings"


def files():
    paths = (path for path in Path().rglob("*") if "upgrade" not in path.parts)
    return {str(path): path.is_file() and path.read_bytes() for path in paths}


def text(name):
    return Path("mappings", name).read_text(encoding="utf-8")


def move(folder, old, name):
    (folder / name).parent.mkdir(parents=True, exist_ok=True)
    return (folder / old).rename(folder / name)


def test_a_table_is_known_by_its_name_wherever_it_moves(new):
    mine = Path("mappings")
    edit(mine / "tables/thing.yml", "Things.", "Ours.")
    edit(move(new, "tables/thing.yml", "tables/deep/thing.yml"), "../", "../../")
    edit(new / "tables/deep/thing.yml", "about: More.", "about: Better.")
    move(mine, "tables/twin.sql", "tables/local/twin.sql")
    write(move(new, "tables/twin.sql", "tables/deep/twin.yml"), THING)
    edit(move(mine, "p/main.yml", "p/renamed.yaml"), "ex:s", "ex:ours")
    edit(new / "p/main.yml", "ex:a", "ex:fixed")

    assert "tables/deep/thing.yml (was mappings/tables/thing.yml)" in succeed("upgrade").stdout
    assert text("tables/deep/thing.yml") == (
        (new / "tables/deep/thing.yml").read_text().replace("Things.", "Ours.")
    )
    assert text("tables/local/twin.yml") == THING
    assert text("p/renamed.yaml") == RULES.format("thing", "ex:fixed, $(a)").replace(":s", ":ours")
    assert not any(map(Path.exists, [mine / "p/main.yml", mine / "tables/local/twin.sql"]))


@pytest.mark.parametrize("kind", ["same line", "SQL to YAML", "removed", "same name"])
def test_a_conflict_shows_both_sides_and_every_command_names_it(new, kind):
    name = "tables/twin.yml" if kind == "SQL to YAML" else "tables/twin.sql"
    edit("mappings/tables/twin.sql", "Copies.", "MINE")
    if kind == "same line":
        edit(new / name, "Copies.", "NEW")
    elif kind == "SQL to YAML":
        write(move(new, "tables/twin.sql", name), THING.replace("Things.", "NEW"))
    elif kind == "removed":
        (new / name).unlink()
    else:
        write(Path("mappings", name := "p/more.yml"), "mappings: {} # MINE")
        write(new / name, "mappings: {} # NEW")

    result = run("upgrade")
    assert result.exit_code == 1
    assert f"marked in the file:\n  mappings/{name}" in result.stdout
    mine, shipped = text(name).split("=======\n")
    assert "MINE" in mine
    assert ("delete this file" if kind == "removed" else "NEW") in shipped
    for command in ("check", "materialize", "upgrade"):
        assert f"mappings/{name}:1: error: Two versions conflict" in run(command).output


def test_a_removed_file_stays_while_theirs_read_it(new):
    write("mappings/p/own.yml", RULES.format("shade", "ex:own, $(a)"))
    for name in ("tables/shade.yml", "codes/colours.csv", "tables/twin.sql", "p/twins.yml"):
        (new / name).unlink()
    write(new / "q/shades.yml", RULES.format("thing", "ex:shade, $(a)"))
    assert (
        "your files read them:\n  mappings/codes/colours.csv\n  mappings/tables/shade.yml\n"
    ) in succeed("upgrade").stdout
    assert not Path("mappings/tables/twin.sql").exists()
    assert '/own> "Red"' in succeed("materialize", "-o", "-", "--jobs", 1).stdout


def test_a_file_that_they_deleted_returns_only_if_it_is_read(new):
    for name in ("tables/twin.sql", "p/twins.yml"):
        Path("mappings", name).unlink()
    edit(new / "p/twins.yml", "ex:twin", "ex:double")
    assert "you deleted them:\n  mappings/p/twins.yml" in succeed("upgrade").stdout
    assert not Path("mappings/tables/twin.sql").exists()

    write(new / "q/more.yml", RULES.format("twin", "ex:more, $(a)"))
    assert "other files read them:\n  mappings/tables/twin.sql" in succeed("upgrade").stdout
    assert not Path("mappings/p/twins.yml").exists()


def test_the_closing_check_finds_a_dropped_column(new):
    write("mappings/q/own.yml", RULES.format("thing", "ex:own, $(b)"))
    edit(new / "tables/thing.yml", COLUMN.format("b"), "")
    result = run("upgrade")
    assert result.exit_code == 1
    assert 'mappings/q/own.yml:6: error: The table thing has no column "b"' in result.stdout


@pytest.mark.parametrize(
    ("encoding", "afterwards"),
    [("utf-8-sig", "utf-8-sig"), ("cp1252", "utf-8-sig"), ("utf-16", "utf-16")],
)
def test_a_code_list_from_a_spreadsheet_is_merged_by_cell(new, encoding, afterwards):
    mine = Path("mappings/codes/colours.csv")
    mine.write_bytes('code;label;note\r\ng;Grün;\r\nr;Red;"a;b"\r\no;Own;\r\n'.encode(encoding))
    shipped = "code,label,hex,note\nr,Red,f00,\nł,Łódź,,\ng,Green,0f0,\nb,Blue,00f,\n"
    write(new / "codes/colours.csv", shipped)
    succeed("upgrade")
    assert mine.read_bytes().decode(afterwards).split("\r\n") == [
        *("code;label;hex;note", "g;Grün;0f0;", 'r;Red;f00;"a;b"', "ł;Łódź;;", "o;Own;;", "")
    ]


def test_a_cell_conflicts_if_both_changed_it_or_its_column_is_dropped(new):
    write("mappings/codes/colours.csv", "code,label,note\nr,Rot,\ng,Green,ours\nb,Blue,\n")
    write(new / "codes/colours.csv", "code,label\nr,Scarlet\ng,Green\nb,Navy\n")
    assert "colours.csv:2: error: Two versions conflict" in run("upgrade").stdout
    rows = [line for line in text("codes/colours.csv").split("\n")[1:] if "," in line]
    assert rows == [
        *("r,Rot,", "r,Red,", "r,Scarlet,", "g,Green,ours", "g,Green,", "g,Green,", "b,Navy,")
    ]


def test_a_file_that_cannot_be_merged_stops_the_upgrade_before_any_change(new):
    Path("mappings/codes/colours.csv").write_bytes("code,label\nr,Красный\n".encode("cp1251"))
    edit(new / "codes/colours.csv", "Blue", "Navy")
    before = files()
    assert "colours.csv:2: error: This is in a code page" in run("upgrade").stderr
    assert files() == before


def test_windows_line_ends_are_no_edit(new):
    mine = Path("mappings/tables/twin.sql")
    mine.write_bytes(QUERY.replace("\n", "\r\n").encode())
    write(move(new, "tables/twin.sql", "tables/twin.yml"), THING)
    succeed("upgrade")
    assert mine.with_suffix(".yml").read_bytes() == THING.replace("\n", "\r\n").encode()


def test_folders_are_found_where_config_ini_puts_them(new):
    move(Path(), "mappings", "rules")
    move(Path(), "rules/p", "elsewhere")
    edit("config.ini", "mappings/p", "elsewhere")
    edit("config.ini", "mappings/q", "rules/q")
    edit("config.ini", "input =", "mappings_dir = rules\ninput =")
    edit(new / "p/main.yml", "ex:a", "ex:fixed")
    write(new / "r/main.yml", RULES.format("thing", "ex:r, $(a)"))
    edit(new.parent / "config.ini", "[q]", "[r]\nmappings = mappings/r\n\n[q]")
    assert "New profiles, to choose with -p or in config.ini: r" in succeed("upgrade").stdout
    graph = succeed("materialize", "-p", "p", "-p", "r", "-o", "-", "--jobs", 1).stdout
    assert f"<{EX}fixed>" in graph
    assert f"<{EX}r>" in graph


def test_nothing_new_gets_among_their_records_or_into_a_profile_of_theirs(new):
    write("examples/ours.mrk", mrk([]))
    write("mappings/r/own.yml", RULES.format("thing", "ex:own, $(a)"))
    write(new.parent / "examples/more.mrk", mrk([]))
    write(new / "r/main.yml", RULES.format("thing", "ex:r, $(a)"))
    succeed("upgrade")
    assert not Path("examples/more.mrk").exists()
    assert not Path("mappings/r/main.yml").exists()
    assert "Rename its folder" in run("upgrade", "--add", "r").stderr


def test_a_small_project_stays_small_until_a_profile_is_added(new, monkeypatch):
    succeed("init", "-p", "p", "../small")
    monkeypatch.chdir("../small")
    started = files().keys()
    assert {name for name in started if "." in name and name.startswith("mappings")} == {
        name for name in RELEASE if name.startswith("mappings") and "shade" not in name
    } - {"mappings/codes/colours.csv"}
    write(new / "r/main.yml", RULES.format("thing", "ex:r, $(a)"))
    edit(new / "p/main.yml", "ex:a", "ex:fixed")
    assert "--add can bring: q, r" in succeed("upgrade").stdout
    assert files().keys() == started
    assert "ex:fixed" in text("p/main.yml")

    assert 'no profile "z"' in run("upgrade", "--add", "z").stderr
    succeed("upgrade", "--add", "q")
    assert Path("config.ini").read_text() == RELEASE["config.ini"]
    assert '"Red"' in succeed("materialize", "-p", "q", "-o", "-", "--jobs", 1).stdout
    assert not Path("mappings/r").exists()


def test_a_profile_that_they_deleted_stays_away(new):
    shutil.rmtree("mappings/q")
    edit("config.ini", "[q]\nmappings = mappings/q\n", "")
    write(new / "q/more.yml", RULES.format("thing", "ex:more, $(a)"))
    succeed("upgrade")
    assert not Path("mappings/q").exists()


@pytest.fixture
def pending(new):
    """An upgrade that will merge, move, add and remove."""
    edit("mappings/tables/thing.yml", "Things.", "Ours.")
    edit(move(new, "tables/thing.yml", "tables/deep/thing.yml"), "More.", "Better.")
    (new / "p/twins.yml").unlink()
    write(new / "p/extra.yml", "mappings: {}")


def test_dry_run_second_run_diff_and_undo(pending):
    before = files()
    assert "1 added, 1 removed" in succeed("upgrade", "--dry-run").stdout
    assert files() == before
    command = succeed("upgrade").stdout.split("your graph:\n")[1].split("\n")[0].split()
    after = files()
    assert "up to date" in succeed("upgrade").stdout
    assert files() == after != before
    assert "ex:twin was removed" in run(*command[1:], "--no-cache", "--jobs", 1).stdout

    edit("mappings/tables/deep/thing.yml", "Ours.", "Later.")
    kept = succeed("upgrade", "--undo").stdout.split()[-1]
    assert "Later." in Path(kept).read_text()
    assert {name: data for name, data in files().items() if ".cache" not in name} == before
    assert "no upgrade to undo" in run("upgrade", "--undo").stderr


def test_an_upgrade_that_is_killed_at_any_write_can_be_finished_or_undone(pending, monkeypatch):
    class Killed(BaseException):
        pass

    def kill_after(writes):
        def put(path, data):
            if next(left, None) is None:
                raise Killed
            real(path, data)

        real, left = journal._put, iter(range(writes))
        with monkeypatch.context() as patch:
            patch.setattr(journal, "_put", put)
            try:
                run("upgrade")
            except Killed:
                return True
        return False

    before = files()
    succeed("upgrade")
    after, writes, half_done = files(), 0, 0
    succeed("upgrade", "--undo")
    while kill_after(writes := writes + 1):
        if files() != before:
            half_done += 1
            assert "has not finished" in run("materialize").stderr
        if writes % 2 or files() == before:
            succeed("upgrade")
            assert files() == after
        succeed("upgrade", "--undo")
        assert files() == before
    assert half_done > 2


def test_an_upgrade_that_cannot_write_a_file_changes_none(pending):
    write("mappings/tables/deep", "A file where a folder is to be.")
    before = files()
    assert "Cannot write" in run("upgrade").stderr
    assert files() == before
    succeed("check")


def test_a_folder_that_is_no_project_is_left_alone(here):
    assert "no project here" in run("upgrade").stderr
    assert list(here.iterdir()) == []
