import sys
from pathlib import Path

import pytest

from support import EX, mrk, run, small_project, succeed, write

MAPPING = """
    mappings:
      thing:
        sources: [[thing.csv~csv]]
        s: ex:thing
        po:
          - [ex:text, $(a), en~lang]
          - [ex:number, $(b), xsd:integer]
          - [ex:part, $(node)~blanknode]
"""


@pytest.fixture
def things(here):
    small_project(here, MAPPING)
    write("in.mrk", mrk(['=900  \\\\$aSay "é"$b007']))


def test_terms_are_stored_as_hdt_spells_them_and_the_bytes_repeat(things):
    reader = pytest.importorskip("pyhdtkit.hdt.reader")
    succeed("materialize", "-o", "a.hdt")
    succeed("materialize", "-o", "b.hdt", "--no-cache")
    values = {p.removeprefix(EX): o for s, p, o in reader.read_hdt("a.hdt") if s == f"{EX}thing"}
    assert values.pop("part").startswith("_:b")
    assert values == {
        "text": '"Say "é""@en',
        "number": '"007"^^<http://www.w3.org/2001/XMLSchema#integer>',
    }
    assert Path("a.hdt").read_bytes() == Path("b.hdt").read_bytes()


def test_an_empty_graph_is_refused(things):
    pytest.importorskip("pyhdtkit")
    write("in.mrk", mrk(["=500  \\\\$aNo things."]))
    assert "The graph is empty" in run("materialize", "-o", "a.hdt").stderr
    assert not Path("a.hdt").exists()


def test_a_missing_extra_gets_a_plain_message(things, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyhdtkit.hdt.reader", None)
    result = run("materialize", "-o", "a.hdt")
    assert result.exit_code == 2
    assert 'pip install ".[hdt]"' in result.stderr


def test_hdt_is_not_read(things):
    write("a.hdt", "$HDT")
    assert "writes HDT but does not read it" in run("serve", "a.hdt", "--port", "0").stderr
