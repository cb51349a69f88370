"""The fennica profile on real records, and what its examples cannot show."""

import re
from pathlib import Path

import pytest
import rdflib
from rdflib import OWL, RDF, Literal, Namespace, URIRef

from marc2tab.marc import parse, read_batches
from support import edit, mrk, problems, strict_lines, succeed, write

SCHEMA = Namespace("http://schema.org/")
BASE = Namespace("https://example.org/bib/")
BOTH = ("-p", "fennica", "-p", "identifiers")
EDITION = ["=100  1\\$aAkers, Ann.", "=245  10$aTides."]


def convert(*inputs, profiles=("-p", "fennica")):
    succeed("materialize", *inputs, *profiles, "-o", "graph.nt")
    return rdflib.Graph().parse("graph.nt")


def works(graph):
    return set(graph.objects(None, SCHEMA.exampleOfWork))


@pytest.fixture
def finnish(here, shared):
    return lambda name: convert(shared / f"records/fennica/{name}.alephseq")


def test_map_sheets_stay_apart(finnish):
    assert len(works(finnish("peruskartta"))) == 10


def test_editions_of_a_translation_merge(finnish):
    graph = finnish("fanrik-manninen")
    assert len(set(graph.subjects(SCHEMA.exampleOfWork))) == 32
    assert len(works(graph)) == 2
    (original,) = set(graph.objects(None, SCHEMA.translationOfWork))
    assert graph.value(original, SCHEMA.name) == Literal("Fänrik Ståls sägner")


def test_similar_titles_have_originals_of_their_own(finnish):
    graph = finnish("hawking")
    originals = graph.subjects(SCHEMA.workTranslation, unique=True)
    assert sorted(str(graph.value(one, SCHEMA.name)) for one in originals) == [
        "A brief history of time",
        "A briefer history of time",
        "My brief history",
        "The grand design",
        "The illustrated A brief history of time",
        "The universe in a nutshell",
    ]


@pytest.mark.parametrize(
    ("name", "fields"), [("bad-url", ["856$u"] * 3), ("bad-issn", ["490$x", "830$x"] * 2)]
)
def test_each_bad_value_is_a_problem(finnish, name, fields):
    finnish(name)
    assert strict_lines("graph.nt")
    assert [row["field"] for row in problems()] == fields


def test_real_records_conform_whatever_their_order_and_the_jobs(here, shared):
    files = sorted((shared / "records/fennica").iterdir())
    files += sorted((shared / "records/national-libraries").iterdir())
    succeed("materialize", *files, *BOTH, "--jobs", 1)
    succeed("materialize", *files[::-1], *BOTH, "--jobs", 2, "--no-cache", "-o", "again.nt")
    assert Path("again.nt").read_bytes() == Path("graph.nt").read_bytes()
    succeed("validate", "graph.nt", *BOTH)


def test_no_real_record_tells_when_a_living_person_was_born(here, shared):
    names = ("gpo/2026q1-utf8.zip", "gpo/serials-utf8.mrc", "national-libraries", "fennica")
    inputs = [shared / "records" / name for name in (*names, "formats")]
    living, dead = set(), set()
    for batch in read_batches(inputs, 1000):
        for record in parse(batch, frozenset({"100", "600", "700", "800"})):
            for subfields in (dict(field.subfields) for field in record.fields):
                if dates := re.match(r"(\d{4})[^-]*-(\d?)", subfields.get("d", "")):
                    surname = re.split("[ ,]", subfields["a"])[0]
                    (dead if dates[2] else living).add((surname, dates[1]))
    living -= dead
    assert len(living) > 300

    succeed("materialize", *inputs, *BOTH)
    graph = Path("graph.nt").read_text(encoding="utf-8")
    born, died = (set(re.findall(rf"(?m)^(\S+) \S+/{n}Date>", graph)) for n in ("birth", "death"))
    assert born and born <= died
    for line in graph.split("\n"):
        for year in re.findall(r"\b(?:18|19|20)\d\d\b", line):
            assert living.isdisjoint((word, year) for word in re.findall(r"\w+", line)), line


def test_three_profiles_give_one_connected_graph(here):
    serial = ["=022  \\\\$a9990-0017", "=245  00$aTide papers."]
    part = [*EDITION, "=020  \\\\$a0306406152", "=830  \\0$aTide papers,$x9990-0017"]
    graph = convert(write("in.mrk", mrk(serial, part)), profiles=(*BOTH, "-p", "issn"))
    resource = URIRef("http://issn.org/resource/ISSN/9990-0017")
    assert (BASE.Wr100, SCHEMA.sameAs, resource) in graph
    links = rdflib.Graph()
    for subject, predicate, value in graph:
        if predicate != RDF.type and (value, None, None) in graph:
            links.add((subject, RDF.value, value)).add((value, RDF.value, subject))
    assert set(links.transitive_objects(BASE.Ir200, RDF.value)) == set(graph.subjects())
    succeed("validate", "graph.nt", *BOTH, "-p", "issn")


def test_no_two_things_share_an_iri(here):
    crowd = "".join(f"=700  1\\$aAkers {n}\n=830  \\0$aSeries {n}\n" for n in range(120))
    heads = ["", "", "=001  1\n", "=001  01\n", "=001  1\n=003  AA\n"]
    heads += [f"=001  {id_}\n" for id_ in ("a", "a1", "a~1", "a~", "1234567890", "1234567891")]
    leader = "=LDR  00000nam\\a2200000\\i\\4500\n"
    text = "\n".join(f"{leader}{head}=245  00$aNo. {n}\n{crowd}" for n, head in enumerate(heads))
    graph = convert(write("in.mrk", text))
    kinds = (SCHEMA.Book, SCHEMA.Person, SCHEMA.CreativeWorkSeries)
    assert [len(set(graph.subjects(RDF.type, kind))) for kind in kinds] == [11, 120, 1320]
    assert len(set(graph.subjects(OWL.sameAs))) == 1200
    assert len(works(graph)) == 11
    assert [row["kind"] for row in problems()] == ["no 001"] * 2 + ["same 001"] * 3


def test_the_base_is_one_setting(project):
    fennica = "http://urn.fi/URN:NBN:fi:bib:me:"
    edit("mappings/prefixes.yml", str(BASE), f'"{fennica}"')
    graph = convert(write("in.mrk", mrk([*EDITION, "=010  \\\\$a99013781"])), profiles=BOTH)
    names = {str(one) for one in graph.subjects() if isinstance(one, URIRef)}
    names -= {"http://bibliotek-o.org/ontology/current"}
    assert names == {fennica + name for name in ("Wr100", "Ir100", "Pr101")}
    succeed("validate", "graph.nt", *BOTH)
