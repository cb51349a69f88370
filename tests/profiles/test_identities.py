"""Merging in the fennica profile: how well it does, that IRIs last, and how to forbid it."""

import csv
import re
from pathlib import Path

import rdflib
from rdflib import OWL, RDF, Literal, Namespace, URIRef

from benchmarks.identities import made_up_editions, precision_and_recall
from support import mrk, problems, succeed, write

SCHEMA = Namespace("http://schema.org/")
BASE = Namespace("https://example.org/bib/")
EDITION = ["=100  1\\$aAkers, Ann.", "=245  10$aTides."]


def convert(*inputs):
    succeed("materialize", *inputs, "-p", "fennica", "-o", "graph.nt", "--jobs", 1)
    return rdflib.Graph().parse("graph.nt")


def scores(graph, truth):
    """Precision and recall of works, and then of originals."""
    works, originals = [], []
    for row in truth:
        stem = row["001"].zfill(9) if row["001"].isdigit() else row["001"]
        if work := graph.value(BASE[f"I{stem}00"], SCHEMA.exampleOfWork):
            works.append((row["work"], work))
            found = frozenset(graph.objects(work, SCHEMA.translationOfWork))
            originals.append((row["original"], found or stem))
    known = ([one for one in labels if one[0] != "?"] for labels in (works, originals))
    return [figure for labels in known for figure in precision_and_recall(labels)]


def test_a_much_translated_author_whatever_the_order_and_as_the_catalogue_grows(here):
    texts, truth = zip(*made_up_editions(340, seed=2), strict=True)
    earlier = convert(write("earlier.mrk", "".join(texts[-80:])))
    graph = convert(write("all.mrk", "".join(texts)))
    assert min(scores(graph, truth)) >= 0.98

    def present(iri):
        return graph.value(iri, OWL.sameAs, default=iri)

    for subject, predicate, value in earlier:
        if predicate in (RDF.type, SCHEMA.exampleOfWork, SCHEMA.author, SCHEMA.translationOfWork):
            assert (present(subject), predicate, present(value)) in graph

    in_order = Path("graph.nt").read_bytes()
    convert(write("reversed.mrk", "".join(texts[::-1])))
    assert Path("graph.nt").read_bytes() == in_order


def test_real_editions(here, shared):
    graph = convert(shared / "records/editions/pride-and-prejudice.mrc")
    with (shared / "records/editions/pride-and-prejudice-works.csv").open(encoding="utf-8") as file:
        *figures, recall_of_originals = scores(graph, list(csv.DictReader(file)))
    assert min(figures) >= 0.99
    assert recall_of_originals >= 0.85
    names = (graph.value(one, SCHEMA.name) for one in graph.subjects(RDF.type, SCHEMA.Person))
    assert [str(name) for name in names if name.lower().startswith("austen, j")] == ["Austen, Jane"]


def test_the_lines_that_preview_gives_forbid_the_merges(project):
    records = write("in.mrk", mrk(EDITION, EDITION, EDITION, [EDITION[0], "=245  10$aSand."]))
    why = succeed("preview", records, "-p", "fennica", "--record", 2, "--why").output
    rdflib.Graph().parse(data=why)
    assert 'The key "series: tides / akers ann" joins 3:\n#     r2 · record 2 of in.mrk' in why
    of_iri = succeed("preview", records, "-p", "fennica", "--iri", BASE.Pr401).output
    assert "MERGED into Pr101, one of 4" in of_iri
    assert "work_cluster" not in of_iri

    for name, pattern, text in (
        ("works", r"works_kept_apart.csv:\n# +(.*)", why),
        ("agents", r"To forbid this key:\n# +(.*)", of_iri),
    ):
        path = Path(f"mappings/codes/{name}_kept_apart.csv")
        write(path, path.read_text() + re.search(pattern, text)[1])
    graph = convert(records)
    assert set(graph.subject_objects(SCHEMA.author)) == {
        (BASE.Wr100, BASE.Pr101),
        (BASE.Wr200, BASE.Pr101),
        (BASE.Wr400, BASE.Pr401),
    }


def test_lists_of_what_is_kept_apart_and_vocabularies(project):
    write("mappings/codes/agents_kept_apart.csv", 'name,rule\n,undated name\n"Bell, Bo",')
    write("mappings/codes/works_kept_apart.csv", "key,id,role,note\n,r4,own")
    vocabulary = """
        @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
        <urn:x:tide> skos:prefLabel "vuorovesi"@fi, "tides"@en ; skos:altLabel "Tides" .
        <urn:x:spruce> skos:prefLabel "kuusi"@fi . <urn:x:six> skos:prefLabel "kuusi"@fi .
        <urn:x:sand> skos:prefLabel "hiekka"@fi . <urn:x:bath> skos:prefLabel "bath" .
        <urn:x:helsinki> skos:prefLabel "Helsinki"@fi ; skos:altLabel "Hki" .
        <urn:x:aho> skos:prefLabel "Aho, Ann, 1950-" ; skos:altLabel "Aho, A., 1950-" .
    """
    write("mappings/codes/words.ttl", vocabulary)
    subjects = [f"=650  \\7$a{text}" for text in ("Tides.", "kuusi", "meri", f"hiekka$0{BASE.own}")]
    others = ["=700  1\\$aBell, Bo,$d1900-1980.", "=700  1\\$aAho, A.,$d1950-"]
    first = [*EDITION, *subjects, *others, "=260  \\\\$aHki ;$aBath"]
    sand = [EDITION[0], "=245  10$aSand.", *others]
    graph = convert(write("in.mrk", mrk(first, EDITION, sand, EDITION)))

    assert set(graph.objects(None, SCHEMA.about)) == {
        *(URIRef("urn:x:tide"), BASE.own),
        *(Literal("kuusi"), Literal("meri")),
    }
    assert [(row["value"], row["kind"]) for row in problems()] == [("kuusi", "ambiguous heading")]
    assert set(graph.objects(None, SCHEMA.location)) == {URIRef("urn:x:helsinki"), BASE.Lr102}
    aho = URIRef("urn:x:aho")
    persons = set(graph.subjects(RDF.type, SCHEMA.Person))
    assert persons == {aho, BASE.Pr101, BASE.Pr102, BASE.Pr301, BASE.Pr302}
    assert graph.value(aho, SCHEMA.name) == Literal("Aho, Ann")
    assert "1950" not in Path("graph.nt").read_text()
    assert set(graph.objects(None, SCHEMA.exampleOfWork)) == {BASE.Wr100, BASE.Wr300, BASE.Wr400}
