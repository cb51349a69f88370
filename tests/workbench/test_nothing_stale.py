"""check, preview and test remember earlier work, and still say what a first run would say."""

import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from marc2tab import memo
from marc2tab.project.profiles import Mappings
from marc2tab.tables.database import Database
from marc2tab.tables.model import Table
from marc2tab.tables.reading.tables import TableReader
from support import EX, ROOT, mrk, run, succeed, write

SKOS = "http://www.w3.org/2004/02/skos/core#"
# For each file: its text, and edits that change what some command says.
FILES = {
    "../config.ini": (
        "[CONFIGURATION]\ninput = in.mrk\nprofiles = p\n",
        [("= p", "= q"), ("= p", "= p r"), ("= p", "= p\n[q]\nmappings = mappings/p")],
    ),
    "../in.mrk": (mrk(["=900  00$a(one)$bx"]), [("one", "two")]),
    "prefixes.yml": (f"prefixes:\n  ex: {EX}\n", [("ex:", "other:"), ("org/", "org"), (":\n", "")]),
    "vocabulary.csv": (f"iri\n{EX}Thing\n{EX}name\n{EX}same\n", [("name", "label")]),
    "codes/words.csv": ("code,word\none,Eins\n", [("Eins", "Uno"), ("word", "term")]),
    "codes/topics.ttl": (f'<{EX}t> <{SKOS}prefLabel> "Eins" .', [("Eins", "Uno"), (" .", "")]),
    "steps/tidy.yml": (
        "about: Tidy.\nsteps: [match: '[a-z]+']\n",
        [("a-z", "a-n"), ("match", "mtach"), ("Tidy.", "no")],
    ),
    "tables/thing.yml": (
        'about: Things.\nrows: "900"\ncolumns:\n  b: {about: B., from: $b}\n'
        "  a: {about: A., from: $a, take: each, steps: [tidy], lookup: words.word}\n",
        [('"900"', '"901"'), ("  a:", "  z:"), ("from: $b", "text: y"), ('"900"', "090")],
    ),
    "tables/part.yml": (
        'about: Parts.\nfor: thing\nrows: "900"\nwhere: {b: x}\ncolumns: {c: {about: C., from: a}}',
        [("b: x", "b: y"), ("for: thing", "for: topic"), ("b: x", "spare: present")],
    ),
    "tables/spare.yml": (
        'about: Spare.\nrows: "900"\ncolumns: {d: {about: D., from: $b}}',
        [("$b", "$a"), ("from", "form")],
    ),
    "tables/topic.sql": (
        "-- about: Topics.\n-- columns:\n--   c: C.\n--   concept: IRI.\n"
        "SELECT record, c, concept FROM part JOIN codes.skos ON c = label",
        [("c = label", "c <> label"), ("FROM part", "FROM thing"), ("concept FROM", "now() FROM")],
    ),
    "p/main.yml": (
        "mappings:\n  topic:\n    sources: [[topic.csv~csv]]\n    s: $(concept)\n"
        "    po: [[a, ex:Thing], [ex:name, $(c)]]\n",
        [("ex:name", "ex:nmae"), ("$(c)", "$(d)"), ("mappings:", "prefixes: {ex: 'x:/'}\nm:")],
    ),
    "p/shapes.ttl": (
        "@prefix sh: <http://www.w3.org/ns/shacl#> .\nex:S sh:targetClass ex:Thing .",
        [("targetClass", "targetKlass")],
    ),
    "p/examples/main.yml": (
        "examples:\n  one:\n    marc: =900  00$aone$bx\n    expect: ex:t ex:name 'Eins' .\n"
        "  two:\n    marc: =900  00$atwo$bx\n    codes: {words: [{code: two, word: Eins}]}\n"
        "    problems: []\n  three:\n    marc: =900  00$athree\n    problems: [unknown code]\n",
        [("$aone", "$anone"), ("ex:t", "xe:t"), ("word: Eins", "wort: Eins")],
    ),
    "q/profile.yml": (
        "borrow: [{from: p, rules: {topic: [ex:name $(c)]}}]\n",
        [("ex:name", "ex:same"), ("from: p", "from: r")],
    ),
    "pages.yml": (
        "labels: [ex:name]\nlanguages: {codes: words, show: word}\n",
        [("ex:name", "ex:title"), ("words", "worlds")],
    ),
}
NEW_FILES = {
    "steps/match.yml": "about: Broken.",
    "tables/more/thing.sql": "SELECT 1",
    "codes/prefixes.csv": "",
    "codes/more.ttl": "not Turtle",
    "codes/more.rdf": "",
    "p/more.yml.txt": "",
    "p/sub/more.yml": "",
    "p/pages.yml": "lables: []",
    "p/examples/more.yml": "examples: {}",
    "q/shapes.ttl": "not Turtle",
    "r/main.yml": "mappings: {}",
}
CHANGES = [
    *(("edit", name, edit) for name, (_, edits) in FILES.items() for edit in edits),
    *((kind, name, None) for name in FILES for kind in ("delete", "rename") if name[0] != "."),
    *(("add", name, None) for name in NEW_FILES),
]
COMMANDS = ("check", "preview", "test")


def restore():
    shutil.rmtree("mappings", ignore_errors=True)
    Path("mappings").mkdir()
    for name, (text, _) in FILES.items():
        write(Path("mappings", name), text)


def apply(kind, name, edit):
    path = Path("mappings", name)
    if kind == "add":
        write(path, NEW_FILES[name])
    elif kind == "edit":
        write(path, FILES[name][0].replace(*edit))
    elif kind == "delete":
        path.unlink(missing_ok=True)
    elif path.exists():
        path.rename(path.with_stem("renamed"))


def said(command):
    result = run(command)
    return result.exit_code, result.output


def said_without_memory(command):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(memo, "_path", lambda key: None)
        return said(command)


@pytest.fixture
def kept(here, monkeypatch):
    """The folder of what is remembered, once each command has run on the sound project."""
    monkeypatch.setattr(memo, "user_cache_path", lambda *_, **__: here / "cache")
    restore()
    assert succeed("check").stdout.startswith("No mistakes")
    assert '"Eins"' in succeed("preview").stdout
    assert succeed("test").stdout.endswith("3 passed, 0 failed\n")
    return here / "cache" / "memo"


def test_work_on_unchanged_files_is_not_done_again(kept, monkeypatch):
    read, original = [], TableReader.read
    monkeypatch.setattr(TableReader, "read", lambda self: read.append(t := original(self)) or t)
    apply("edit", "tables/spare.yml", ("$b", "$a"))
    succeed("check")
    assert [table.name for table in read] == ["spare"]
    Path("mappings/p/examples/main.yml").unlink()
    succeed("check")
    read.clear()
    apply("edit", "tables/thing.yml", ("from: $b", "from: $b, steps: [tidy]"))
    succeed("check")
    assert [table.name for table in read] == ["thing"]
    restore()
    apply("edit", "tables/topic.sql", ("SELECT", "SELECT -- A comment.\n"))
    monkeypatch.setattr(Database, "definition", lambda *_: pytest.fail("A table is built again."))
    succeed("test")


def test_a_reader_of_tables_looks_only_at_their_interface(monkeypatch):
    """If this fails, add what is new to `Table.interface`, or `check` will miss changes in it."""
    used = set()

    def noting(table, name):
        used.add(name)
        return object.__getattribute__(table, name)

    monkeypatch.setattr(Table, "__getattribute__", noting, raising=False)
    mappings = Mappings(ROOT / "mappings")
    mappings.checked(mappings.profile_folders)
    in_interface = {"name", "provenance", "columns", "column_names", "split", "records"}
    leading_there = {"interface", "own_columns", "lenders", "parent", "origins", "source", "reads"}
    assert used - {"__class__", "__dict__", "fingerprint"} <= in_interface | leading_there


def test_check_sees_every_change(kept):
    answers = set()
    for change in CHANGES:
        apply(*change)
        answers.add(answer := said("check"))
        assert answer == said_without_memory("check"), change
        if "warning:" in answer[1]:
            assert said("check") == answer, change
        restore()
        if "No mistakes" in answer[1]:
            succeed("check")
    assert len(answers) > len(CHANGES) / 2


@settings(max_examples=5, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.sampled_from(CHANGES), min_size=2, max_size=3))
def test_any_changes_in_turn(kept, changes):
    restore()
    for change in changes:
        apply(*change)
        for command in COMMANDS:
            assert said(command) == said_without_memory(command)


@pytest.mark.parametrize("command", ["preview", "test"])
def test_rows_follow_every_file_that_decides_them(kept, command):
    before = said(command)
    for name in FILES:
        if name.startswith(("codes", "steps", "tables")) and name != "tables/spare.yml":
            apply("edit", name, FILES[name][1][0])
            assert before != said(command) == said_without_memory(command), name
            restore()


def test_a_damaged_or_unwritable_folder_does_no_harm(kept):
    apply("edit", "codes/words.csv", ("Eins", "Uno"))
    expected = list(map(said, COMMANDS))
    files = sorted(kept.iterdir())
    for index, (path, other) in enumerate(zip(files, [*files[1:], files[0]], strict=True)):
        data = path.read_bytes()
        damaged = [data[:-2], data.replace(b"Uno", b"Due"), b"\xff", b"", other.read_bytes()]
        path.write_bytes(damaged[index % len(damaged)])
    assert list(map(said, COMMANDS)) == expected
    shutil.rmtree(kept)
    kept.write_text("A file, where the folder should be.")
    assert list(map(said, COMMANDS)) == expected


def test_other_code_or_libraries_remember_nothing(kept, monkeypatch):
    def answer(value):
        memo._installation.cache_clear()
        with memo.remembering():
            return memo.remembered("key", lambda: value)

    assert (answer(1), answer(2)) == (1, 1)
    with monkeypatch.context() as patch:
        patch.syspath_prepend(write("libraries/duckdb-9.dist-info/METADATA", "").parents[1])
        assert answer(3) == 3
    with monkeypatch.context() as patch:
        patch.setattr(memo, "__file__", str(write("package/memo.py", "")))
        assert answer(4) == 4
    assert answer(5) == 1


def test_commands_at_once_share_the_folder_and_keep_it_small(kept, monkeypatch):
    monkeypatch.setattr(memo, "_MOST_BYTES", 30_000)
    monkeypatch.setattr(memo, "_NAMES_THAT_EVICT", "z")

    def squares(_):
        with memo.remembering():
            return [memo.remembered(n, lambda n=n: [n * n] * 99)[-1] for n in range(20)]

    with ThreadPoolExecutor(4) as pool:
        assert all(found == [n * n for n in range(20)] for found in pool.map(squares, range(12)))
    squares(0)
    assert 0 < sum(path.stat().st_size for path in kept.iterdir()) < 30_000
