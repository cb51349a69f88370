"""The command and its batching, with small shapes of the tests' own."""

import json
from pathlib import Path

import pyshacl
import pytest
import rdflib
from rdflib import SH

from marc2tab.validation import validate as job
from support import EX, edit, run, small_project, succeed, write

PREFIXES = f"@prefix sh: <{SH}> . @prefix : <{EX}> . @prefix rdfs: <{rdflib.RDFS}> .\n"
MAPPING = "mappings: {m: {sources: [[thing.csv~csv]], s: ex:$(a), po: [[ex:b, $(b)]]}}"
BOOKS = """
    :Novel rdfs:subClassOf :Book .
    :b1 a :Book ; :by :prolific ; :next :b2 ; :note [ :text "x", "y" ] ; :year 1990 .
    :b2 a :Novel ; :by :prolific, :nobody ; :next :b3 ; :note _:shared .
    :b3 a :Book ; :by :single ; :next :b1 ; :note _:shared ; :odd "one" .
    :b4 a :Book ; :next :elsewhere ; :year "soon" .
    :prolific a :Person . :single a :Person ; :name "S" . _:shared :text 1 .
"""
FAR_REACHING = """
    :Book a sh:NodeShape ; sh:targetClass :Book ; sh:property :class, :node, :loop, :nested, :some ;
      sh:closed true ;
      sh:ignoredProperties ( <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> :next :year ) .
    :class sh:path :by ; sh:class :Person .
    :node sh:path :by ; sh:node [ sh:property [ sh:path :name ; sh:minCount 1 ] ] .
    :some sh:path :by ; sh:qualifiedValueShape [ sh:class :Person ] ; sh:qualifiedMinCount 1 .
    :loop sh:path [ sh:oneOrMorePath :next ] ; sh:maxCount 2 .
    :nested sh:path :note ; sh:property :texts .
    :texts sh:path :text ; sh:maxCount 1 ; sh:pattern "^[a-z]" .
    :busy sh:targetObjectsOf :by ; sh:path [ sh:inversePath :by ] ; sh:maxCount 1 .
    :years sh:targetObjectsOf :year ; sh:pattern "^[0-9]" .
    :absent sh:targetNode :unmentioned ; sh:class :Book .
    :off sh:targetClass :Book ; sh:deactivated true ; sh:class :Person .
    :query sh:targetSubjectsOf :next ; sh:sparql [ sh:message "Same author." ; sh:select '''
      SELECT $this ?value {
        $this <http://example.org/by>/^<http://example.org/by> ?value FILTER (?value != $this)
      }''' ] .
"""
NAMED = """
    :Book sh:targetClass :Book ;
      sh:property [ sh:path :by ; sh:minCount 1 ;
        sh:severity sh:Warning ; sh:message "Fill in 100." ] .
"""


@pytest.fixture
def given(here):
    def prepare(shapes, graph=BOOKS):
        small_project(here, MAPPING, p__shapes_ttl=PREFIXES + shapes)
        return write("graph.ttl", PREFIXES + graph)

    return prepare


def results(report):
    def cell(result, predicate):
        value = report.value(result, predicate)
        return "blank" if isinstance(value, rdflib.BNode) else str(value)

    told = (SH.sourceShape, SH.sourceConstraintComponent, SH.focusNode, SH.value, SH.resultPath)
    return {tuple(cell(one, p) for p in told) for one in report.objects(None, SH.result)}


def rules(*arguments):
    return json.loads(run("validate", *arguments, "--format", "json").stdout)["rules"]


def test_batches_and_jobs_give_what_stock_pyshacl_finds_in_the_whole_graph(given, monkeypatch):
    graph = given(FAR_REACHING)
    reports = set()
    for size, jobs in ((1, 1), (2, 2), (500, 1)):
        monkeypatch.setattr(job, "BATCH_NODES", size)
        monkeypatch.setattr(job, "TRIPLES_FOR_WORKERS", 0)
        reports.add(run("validate", graph, "--format", "shacl", "--jobs", jobs).stdout)
    (report,) = reports
    found = results(rdflib.Graph().parse(data=report))
    assert found == results(pyshacl.validate(str(graph), shacl_graph="mappings/p/shapes.ttl")[1])
    shapes = {"Book", "class", "node", "some", "loop", "texts", "busy", "years", "absent", "query"}
    assert {shape.removeprefix(EX) for shape, *_ in found} == shapes


def test_warnings_alone_give_status_0(given):
    assert succeed("validate", given(NAMED)).stdout == (
        "1 warning (ex:by): Fill in 100.\n    ex:b4\n\n"
        "0 violations and 1 warning in 25 triples, by the shapes of p.\n"
    )


def test_a_violation_gives_status_1_and_a_blank_node_is_shown_by_its_resource(given):
    result = run("validate", given(FAR_REACHING))
    assert result.exit_code == 1
    assert "1 violation (ex:text): There may be at most 1.\n    ex:b1, in a blank" in result.stdout
    assert "1 violation (^ex:by)" in result.stdout
    assert "2 violations: Same author." in result.stdout


def test_a_rule_has_its_full_count_and_three_examples(given):
    (rule,) = rules(given(NAMED, "".join(f":b{n} a :Book . " for n in range(7))))
    assert (rule["severity"], rule["constraint"], rule["count"]) == ("warning", "minCount", 7)
    assert [one["resource"] for one in rule["examples"]] == [f"{EX}b{n}" for n in range(3)]


@pytest.mark.parametrize(
    "scope",
    ['sh:pattern "[14]$"', "sh:property [ sh:path :year ; sh:minCount 1 ]"],
    ids=["by IRI", "by link"],
)
def test_a_scope_keeps_a_shape_to_its_nodes_and_severities(given, scope):
    shapes = f"""
        [] sh:targetClass :Book ; sh:or ( [ sh:not [ {scope} ] ] :Rules ) .
        :Rules sh:property [ sh:path :title ; sh:minCount 1 ; sh:severity sh:Warning ] .
    """
    (rule,) = rules(given(shapes))
    assert rule["severity"] == "warning"
    assert [one["resource"] for one in rule["examples"]] == [f"{EX}b1", f"{EX}b4"]


@pytest.mark.parametrize("ending", ["nt", "nq", "ttl.gz", "jsonld", "rdf"])
def test_every_format_is_read(given, ending):
    given(":S sh:targetSubjectsOf :b ; sh:property [ sh:path :b ; sh:maxLength 1 ] .")
    write("in.mrk", "=LDR  00000cas\\a2200000\\i\\4500\n=900  \\\\$ax$blong")
    succeed("materialize", "-o", f"made.{ending}")
    assert rules(f"made.{ending}")[0]["examples"][0]["value"] == '"long"'


def test_a_graph_that_no_shape_applies_to_is_pointed_out(given):
    result = succeed("validate", given(NAMED, ":a :b :c ."), "--format", "shacl")
    assert "No shape of p applies" in result.stderr
    assert (None, SH.conforms, rdflib.Literal(True)) in rdflib.Graph().parse(data=result.stdout)


def test_what_cannot_be_read_gives_status_2(given):
    given(NAMED, ":a :b .")
    for graph, words in (("graph.ttl", "graph.ttl:2"), ("absent.nt", "Cannot read absent.nt")):
        result = run("validate", graph)
        assert (result.exit_code, words in result.stderr) == (2, True)
    Path("mappings/p/shapes.ttl").unlink()
    assert "has no shapes" in run("validate", "graph.ttl").stderr


@pytest.mark.parametrize(
    ("mistake", "words"),
    [
        (":S sh:targetClass :Book sh:closed true .", "not Turtle"),
        (":S sh:class unknown:Book .", "not Turtle"),
        (":S sh:targetClass :Book ; sh:property [ sh:path :by ; sh:minCont 1 ] .", '"minCount"?'),
        (':S sh:targetClass :Book ; sh:property [ sh:path :by ; sh:minCount "a" ] .', "not sound"),
        (':S sh:targetClass :Book ; sh:pattern "(" .', "pattern '('"),
        (":S sh:targetClass :Book ; sh:property :Missing .", "Missing"),
        (":S sh:targetClass :Book ; sh:node :Missing .", "Missing"),
        ("[] sh:targetClass :Book ; sh:or ( [ sh:not :Fine ] :Missing ) .", "Missing"),
        ("[] sh:targetClass :Book ; sh:or ( [ sh:not :Missing ] :Fine ) .", "Missing"),
        (':S sh:targetClass :Book ; sh:sparql [ sh:select "SELEC" ] .', "not sound"),
        (':S sh:target [ sh:select "SELECT ?this {}" ] .', "sh:target is not run"),
    ],
)
def test_a_mistake_in_the_shapes_is_given_with_its_line(given, mistake, words):
    graph = given(f":Fine sh:targetClass :Book .\n{mistake}\n")
    checked, validated = run("check"), run("validate", graph)
    assert (checked.exit_code, validated.exit_code) == (1, 2)
    for text in (checked.stdout, validated.stderr):
        assert "shapes.ttl:3: error" in text
        assert words in text


OLD_NAMESPACE = r"""
    @prefix ex: <http://old.example/> .
    :Book sh:targetClass ex:Book ; sh:pattern "^http://old\\.example/b[0-9]$" ;
      sh:property [ sh:path ex:year ; sh:datatype xsd:integer ;
        sh:message "See http://old.example/." ] .
"""


def test_shapes_take_their_namespaces_from_prefixes_yml(given):
    new = "https://new.example/a+b?/"
    books = f'<{new}b1> a <{new}Book> ; <{new}year> "soon" . <{new}x> a <{new}Book> .'
    graph = given("# namespaces: prefixes.yml" + OLD_NAMESPACE, books)
    edit("mappings/prefixes.yml", EX, new)
    found = {(one["examples"][0]["resource"], one["message"]) for one in rules(graph)}
    assert found == {
        (f"{new}b1", f"See {new}."),
        (f"{new}x", r"This must match the pattern ^https://new\.example/a\+b\?/b[0-9]$"),
    }


def test_shapes_without_the_comment_keep_their_namespaces(given):
    assert "Nothing was checked" in succeed("validate", given(OLD_NAMESPACE)).stdout
    assert f'shapes.ttl:3: warning: In prefixes.yml, "ex" is {EX}' in succeed("check").stdout


def test_a_pattern_whose_namespace_is_not_declared_is_warned_of(given):
    given(
        '# namespaces: prefixes.yml\n:S sh:pattern "^http://www\\\\.w3\\\\.org/2001/XMLSchema#" .'
    )
    assert 'unless you add "@prefix xsd: ' in succeed("check").stdout
