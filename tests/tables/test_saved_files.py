"""Code lists as spreadsheets save them, and YAML and config.ini as Notepad does."""

from pathlib import Path

import pytest

from support import edit, mrk, run, small_project, succeed, write

TABLE = """
about: Marées.
rows: "900"
columns: {x: {about: X., from: $a, lookup: words.full_name}}
"""
MAPPING = "mappings: {m: {sources: [t.csv~csv], s: ex:s, po: [[ex:p, é $(x)]]}}"
PLAIN = 'code,full_name\n007,"Åland, Côte"\n1,One\n'
EXPECTED = '<http://example.org/s> <http://example.org/p> "é Åland, Côte" .\n'


@pytest.fixture
def codes(here):
    small_project(here, MAPPING, tables__t_yml=TABLE, codes__words_csv=PLAIN)
    write("in.mrk", mrk(["=900  \\\\$a007"]))
    return Path("mappings/codes/words.csv")


@pytest.mark.parametrize(
    "data",
    [
        PLAIN.encode("utf-8-sig"),
        PLAIN.replace("\n", "\r").encode(),
        "code;full_name\r\n007;Åland, Côte\r\n".encode("cp1252"),
        "code\tfull_name\r\n007\tÅland, Côte\r\n".encode("utf-16"),
        "sep=;\nCODE;Full Name;;\n;;;\n\n 007 ; Åland, Côte\xa0;;\n".encode(),
        ' Code , FULL_NAME \n007, "A\u030aland, Co\u0302te" \n'.encode(),
        "Words of 2024\n\ncode;full_name\n007;Åland, Côte".encode(),
    ],
)
def test_a_code_list_however_it_is_saved(codes, data):
    codes.write_bytes(data)
    assert succeed("materialize", "-o", "-").stdout == EXPECTED


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_yaml_sql_and_config_ini_from_notepad(codes, encoding):
    write("mappings/tables/u.sql", "-- about: U.\n-- columns: {x: X.}\nSELECT x FROM t; -- é\n")
    edit("mappings/p/main.yml", "t.csv", "u.csv")
    Path("in.mrk").rename("entrée.mrk")
    write("config.ini", '[Configuration]\n  Input = ".\\entrée.mrk" ; ours\nPROFILES: p\n')
    for path in [Path("config.ini"), *Path("mappings").rglob("*.*")]:
        path.write_bytes(path.read_text("utf-8").replace("\n", "\r\n").encode(encoding))
    assert succeed("materialize", "-o", "-").stdout == EXPECTED


@pytest.mark.parametrize(("name", "encoding"), [("Россия", "cp1251"), ("中华人民", "gbk")])
def test_another_code_page_is_refused_and_not_misread(codes, name, encoding):
    codes.write_bytes(f"code,full_name\n007,{name}\n".encode(encoding))
    assert "words.csv:2: error: This is in a code page other than" in run("check").stdout


def test_yaml_pasted_with_no_break_spaces(codes):
    write("mappings/tables/t.yml", TABLE.replace(" ", "\xa0"))
    assert succeed("materialize", "-o", "-").stdout == EXPECTED


def test_lock_files_of_editors_are_ignored(codes):
    for name in ("codes/~$words.csv", "codes/.~lock.words.csv", "p/._main.yml"):
        Path("mappings", name).write_bytes(b"\x00\x05\x16")
    assert run("check").stdout.startswith("No mistakes")
