import shutil
from contextlib import chdir
from pathlib import Path

import pytest
import rdflib
from rdflib.collection import Collection

from marc2tab.pipeline.materialize import materialize
from marc2tab.pipeline.options import Options
from marc2tab.project.config import load_config
from support import (
    EX,
    edit,
    mrk,
    problems,
    run,
    small_project,
    stock_engine,
    strict_lines,
    succeed,
    write,
)

PART = """
about: Parts.
rows: 900$avx
columns:
  text: {about: T., from: value}
  kind: {about: C., from: code}
  owner: {about: O., from: $s}
  language: {about: L., from: $l}
  authority: {about: A., from: $0, take: each}
  topic: {about: T., from: value, where: {code: [a, x]}}
  form: {about: F., from: value, where: {code: v}}
"""
MAPPINGS = """
mappings:
  part:
    sources: [[part.csv~csv]]
    s: ex:$(owner)
    po:
      - [ex:texts, $(text), rdf:List]
      - [ex:topics, $(topic), rdf:List]
      - [ex:addresses, $(text)~iri, rdf:List]
      - [ex:mixed, [ex:$(topic), $(form)], rdf:List]
      - [ex:tagged, [[$(text), $(language)~lang]], rdf:List]
      - [ex:nodes, $(text)~blanknode, rdf:List]
      - p: ex:subdivisions
        o: $(text)
        as: rdf:List
        condition: {function: notEqual, parameters: [[str1, $(kind)], [str2, a]]}
  member:
    sources: [[part.csv~csv]]
    s: ex:$(text)
  thing:
    sources: [[thing.csv~csv]]
    s: ex:$(b)
    po:
      - [ex:fields, $(a), rdf:List]
      - p: ex:joined
        as: rdf:List
        o:
          mapping: member
          condition:
            - {function: equal, parameters: [[str1, $(record)], [str2, $(record)]]}
            - {function: equal, parameters: [[str1, $(position)], [str2, $(position)]]}
"""
RECORDS = [
    ["=900  \\\\$aZ$vM$xA$xA$0x$0y$sone$len$brecord", "=900  \\\\$aB$sshared$brecord"],
    ["=900  \\\\$aB$sshared", "=900  \\\\$aB$xC$sshared"],
    ["=900  \\\\$aurn:x:2$xno address$xurn:x:1$stwo"],
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = small_project(tmp_path_factory.mktemp("lists"), MAPPINGS, tables__part_yml=PART)
    write(folder / "in.mrk", mrk(*RECORDS))
    with chdir(folder):
        succeed("materialize")
        succeed("compile", "-o", "rml")
    return folder


@pytest.fixture(scope="module")
def graph(folder):
    return rdflib.Graph().parse(folder / "graph.nt")


@pytest.mark.parametrize(
    ("subject", "predicate", "expected"),
    [
        ("one", "texts", ['"Z" "M" "A" "A"']),
        ("one", "topics", ['"Z" "A" "A"']),
        ("one", "mixed", ['<Z> "M" <A> <A>']),
        ("one", "tagged", ['"Z"@en "M"@en "A"@en "A"@en']),
        ("one", "subdivisions", ['"M" "A" "A"']),
        ("one", "addresses", []),
        ("two", "addresses", ["<urn:x:2> <urn:x:1>"]),
        ("shared", "tagged", ['"B"', '"B" "C"']),
        ("record", "fields", ['"Z" "B"']),
        ("record", "joined", ["<B>", "<Z> <M> <A> <A>"]),
    ],
)
def test_the_members_of_a_list(graph, subject, predicate, expected):
    heads = graph.objects(rdflib.URIRef(EX + subject), rdflib.URIRef(EX + predicate))
    found = (" ".join(one.n3() for one in Collection(graph, head)) for head in heads)
    assert sorted(text.replace(EX, "") for text in found) == expected


def test_no_list_forks_or_shares_a_link(graph):
    for link in graph.subjects(rdflib.RDF.first):
        assert sorted(graph.predicates(link)) == [rdflib.RDF.first, rdflib.RDF.rest]
        assert len(list(graph.subject_predicates(link))) == 1


def test_a_member_that_is_left_out_is_reported(folder):
    assert "no address" in {row["value"] for row in problems(folder / "graph.problems.csv")}


def test_the_order_of_the_records_changes_no_label(folder):
    with chdir(folder):
        succeed("materialize", write("reversed.mrk", mrk(*RECORDS[::-1])), "-o", "reversed.nt")
        assert strict_lines("reversed.nt") == strict_lines("graph.nt")


def test_stock_morph_kgc_makes_the_same_lists_of_our_rml(folder):
    assert stock_engine(folder / "rml") == sorted(strict_lines(folder / "graph.nt"))


def test_the_standard_rml_differs_only_in_describing_its_sources(folder):
    ours, standard = (
        rdflib.Graph().parse(folder / f"rml/{n}.rml.ttl") for n in ("mapping", "standard")
    )
    rml = rdflib.Namespace("http://w3id.org/rml/")
    sources = list(standard.objects(None, rml.source))
    assert {standard.value(one, rdflib.RDF.type) for one in sources} == {rml.FilePath}
    assert {standard.value(one, rml.path) for one in sources} == set(ours.objects(None, rml.source))
    assert len(standard) == len(ours) + 4 * len(sources)


def test_diff_shows_a_change_in_one_list_alone(folder, here):
    shutil.copytree(folder / "mappings", "new")
    edit("new/p/main.yml", "[str2, a]", "[str2, v]")
    shown = run("diff", folder / "mappings", "new", folder / "in.mrk", "-p", "p").stdout
    assert "ex:subdivisions: value changed" in shown
    assert '( "M" "A" "A" ) → ( "Z" "A" "A" )' in shown
    assert ("rdf-syntax" in shown, "ex:texts" in shown) == (False, False)


def test_preview_shows_a_list_in_brackets(folder):
    with chdir(folder):
        lines = [line.split("#")[0].strip() for line in succeed("preview").stdout.splitlines()]
    assert 'ex:topics ( "Z" "A" "A" )' in " ".join(lines)


def test_a_list_may_cross_chunks(here):
    columns = '{text: {about: T., from: value}, owner: {about: O., from: "001"}}'
    table = f"about: Parts.\nrows: 900$x\ncolumns: {columns}"
    small_project(here, "\n".join(MAPPINGS.splitlines()[:7]), tables__part_yml=table)
    lengths = [700, 700, 700, 5000, 3, 1]
    subfields = ("".join(f"$x{n}" for n in range(length)) for length in lengths)
    write("in.mrk", mrk(*([f"=900  \\\\{text}"] for text in subfields)))
    succeed("materialize", "-o", "whole.nt")
    config, options = load_config(), Options(jobs=1, chunk_size=2048, cache=False)
    materialize(config, ["in.mrk"], config.checked_profiles([]), Path("chunks.nt"), options)
    assert strict_lines("chunks.nt") == strict_lines("whole.nt")
    assert len(strict_lines("whole.nt")) == 2 * sum(lengths) + len(lengths)


def test_lists_that_cannot_be_made_are_refused(here):
    text = """
    mappings:
      codes: {sources: codes/list.csv, s: ex:s, po: [[ex:p, $(code), rdf:List]]}
      thing:
        sources: thing.csv
        s: ex:s
        po:
          - {p: ex:p, o: ex:$(a), as: rdf:Seq}
          - {p: ex:p, o: ex:$(a), as: rdf:List, inversepredicates: ex:q}
    """
    small_project(here, text, codes__list_csv="code\n1\n")
    output = run("check").output
    for words in ("needs the column record", 'collection "rdf:Seq"', "cannot have an inverse"):
        assert words in output
