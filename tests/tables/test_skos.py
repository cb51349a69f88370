import pickle

import pytest

import marc2tab
from marc2tab.project.profiles import Mappings
from support import EX, edit, mrk, run, small_project, write

QUERY = """
    -- about: Concepts.
    -- columns: {found: Found.}
    SELECT concat_ws(' ', a, concept, language, kind, vocabulary) AS found
    FROM thing JOIN codes.skos ON a = label
"""
TURTLE = f"""
    @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
    <{EX}1> skos:prefLabel "tides"@en ; skos:altLabel "a\\u0308"@fi, <{EX}no> .
    <{EX}2> skos:prefLabel "tides" ; <http://www.w3.org/2002/07/owl#deprecated> true .
    [] skos:prefLabel "tides" .
"""


@pytest.fixture
def folder(here):
    write("in.mrk", mrk(["=900  \\\\$atides", "=900  \\\\$aä"]))
    return small_project(here, "mappings:", tables__concept_sql=QUERY)


def found():
    return sorted(marc2tab.flatten("in.mrk")["concept"].found)


def test_a_vocabulary_is_optional_and_the_cache_notices_it(folder):
    assert found() == []
    write("mappings/codes/Sea words.ttl", TURTLE)
    assert found() == [f"tides {EX}1 en preferred Sea words", f"ä {EX}1 fi alternative Sea words"]
    edit("mappings/codes/Sea words.ttl", '"tides"@en', '"ebb"@en')
    assert len(found()) == 1


def test_reading_a_table_neither_parses_the_vocabulary_nor_carries_it(folder):
    write("mappings/codes/sea.ttl", "not Turtle " * 10_000)
    table = Mappings(folder / "mappings").registry.table("concept", None)
    assert len(pickle.dumps(table)) < 10_000


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("sea.ttl", TURTLE.replace("true .", "true true"), "sea.ttl:3: error: This is not valid"),
        ("sea.ttl", "", "has no concept"),
        ("sea.rdf", "<rdf:RDF/>", "Give a vocabulary as Turtle"),
        ("skos.csv", "a,b", '"skos" is built in'),
    ],
)
def test_mistakes(folder, name, text, message):
    write(f"mappings/codes/{name}", text)
    assert message in run("check").output


def test_a_lookup_in_the_vocabulary_is_refused(folder):
    edit("mappings/tables/thing.yml", "from: $a,", "from: $a, lookup: skos,")
    assert "Join codes.skos in SQL" in run("check").output
