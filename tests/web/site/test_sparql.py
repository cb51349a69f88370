import io
import json
import socket
import subprocess
import threading
from collections import Counter
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import suppress
from decimal import Decimal

import psutil
import pytest
import rdflib
import SPARQLWrapper

from marc2tab.web.site.sparql.engine import Limits, program
from marc2tab.web.site.sparql.pool import MOST_QUERIES
from web.site.serving import CROSSED, ISSN, RUNAWAY, engines_of, serving

TITLE = f"<{ISSN}9991-0039> <http://id.loc.gov/ontologies/bibframe/mainTitle> ?title"
PREFIXES = """
    PREFIX bf: <http://id.loc.gov/ontologies/bibframe/> PREFIX dct: <http://purl.org/dc/terms/>
    PREFIX schema: <http://schema.org/> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
"""
AGREED = [
    """SELECT ?s (2020 - ?y + 1 AS ?a) (?y / 8 * 100 AS ?b) (?y - 2 - 3 * 4 / 2 / 3 AS ?c) {
        ?s schema:startDate ?d BIND(xsd:integer(STR(?d)) AS ?y) }""",
    """SELECT (YEAR(?t) AS ?y) (MONTH(?t) AS ?m) (?t < "1990-01-01T00:00:00"^^xsd:dateTime AS ?old)
        (?t - "2000-02-28T12:00:00"^^xsd:dateTime AS ?since) { ?s schema:startDate ?d
        BIND(xsd:dateTime(CONCAT(STR(?d), "-03-01T00:00:00")) AS ?t) }""",
    """SELECT ?p (COUNT(DISTINCT ?s) AS ?n) (SUM(?l) - MIN(?l) - MAX(?l) AS ?rest) (AVG(?l) AS ?a) {
        ?s ?p ?o FILTER isLiteral(?o) FILTER(DATATYPE(?o) = xsd:string) BIND(STRLEN(?o) AS ?l) }
        GROUP BY ?p HAVING (COUNT(*) > 2)""",
    "SELECT DISTINCT ?a ?b { ?a (bf:mergerOf|^bf:mergerOf|bf:otherPhysicalFormat)+ ?b }",
    "SELECT ?s ?n { ?s a schema:Periodical ; bf:mergerOf*/schema:publisher/schema:name ?n }",
]
SERVICES = [
    "SELECT * { SERVICE <URL> { ?s ?p ?o } }",
    "select * { sErViCe silent<URL>{ ?s ?p ?o } }",
    r"SELECT * { \u0053ER\U00000056ICE <URL> { ?s ?p ?o } }",
    r"SELECT * { \u+053ERVICE <URL> { ?s ?p ?o } }",
    "SELECT * { SERVICE # a comment\n <URL> { ?s ?p ?o } }",
    "SELECT * { # ' \r SERVICE <URL> { ?s ?p ?o } } # '",
    r"SELECT * { BIND(\u0022#\u0022 AS ?x) SERVICE <URL> { ?s ?p ?o } }",
    "PREFIX : <URL> SELECT * { SERVICE:x { ?s ?p ?o } }",
    "PREFIX : <URL> PREFIX service: <x:> SELECT * { service:x { ?s ?p ?o } }",
    "PREFIX : <URL> PREFIX trueSERQICE: <x:> SELECT * { ?a ?b trueSERVICE:x { ?s ?p ?o } }",
    "PREFIX : <URL> PREFIX trueservice: <x:> SELECT * { ?a ?b trueSERVICE:x { ?s ?p ?o } }",
    "PREFIX : <URL> SELECT * { FILTER(1<2)SERVICE:x#>\n{ ?s ?p ?o } }",
    "SELECT * { VALUES ?u { <URL> } LATERAL { SERVICE?u { ?s ?p ?o } } }",
    "ASK { FILTER EXISTS { { SELECT * { SERVICE <URL> { ?s ?p ?o } } } } }",
]


@pytest.fixture
def elsewhere():
    """The address of another server, and the connections that it has had."""
    calls = []

    def note():
        with suppress(OSError):
            while True:
                with listener.accept()[0] as connection:
                    calls.append(connection.recv(100))

    with socket.create_server(("127.0.0.1", 0)) as listener:
        threading.Thread(target=note, daemon=True).start()
        yield f"http://127.0.0.1:{listener.getsockname()[1]}/", calls


@pytest.mark.filterwarnings("ignore::DeprecationWarning", "ignore::UserWarning")
@pytest.mark.parametrize("method", ["GET", "POST", "directly"])
def test_a_client_library_queries(serials, method):
    def ask(query, format):
        client = SPARQLWrapper.SPARQLWrapper(f"{serials.address}sparql", returnFormat=format)
        client.setMethod("GET" if method == "GET" else "POST")
        if method == "directly":
            client.setRequestMethod(SPARQLWrapper.POSTDIRECTLY)
        client.setQuery(query)
        return client.queryAndConvert()

    [row] = ask(f"SELECT * {{ {TITLE} }}", "json")["results"]["bindings"]
    assert row == {"title": {"type": "literal", "value": "Lamp and lens."}}
    assert ask('ASK { ?s ?p "Морський вогник." }', "json")["boolean"] is True
    assert "<boolean>false<" in ask("ASK { ?s ?s ?s }", "xml").toxml()
    assert ask(f"SELECT * {{ {TITLE} }}", "csv") == b"title\r\nLamp and lens.\r\n"
    assert len(ask(f"CONSTRUCT WHERE {{ {TITLE} }}", "xml")) == 1
    assert b'"Lamp and lens."' in ask(f"DESCRIBE <{ISSN}9991-0039>", "turtle")


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize("format", ["json", "xml", "tsv"])
def test_every_kind_of_term_survives_a_result_format(serials, format):
    query = r"""SELECT ?i ?t ?n ?unbound ?b {
        VALUES (?i ?t ?n) { (<x:a&b> "<é>\t\"\r\n"@fr 1.5) } BIND(BNODE() AS ?b) }"""
    content = serials.query(query, format=format).content
    [row] = rdflib.query.Result.parse(io.BytesIO(content), format=format)
    assert row[:2] == (rdflib.URIRef("x:a&b"), rdflib.Literal('<é>\t"\r\n', lang="fr"))
    assert (row.n.toPython(), row.unbound, type(row.b)) == (1.5, None, rdflib.BNode)


def test_numbers_tags_and_escapes_come_back_right(serials):
    values = r"""-7 1.5 1e3 true "a"@en-GB "\u0001\t\\t" "x"^^<x:a--b>"""
    answer = serials.query(f"SELECT ?x {{ VALUES ?x {{ {values} }} }}")
    found = [row["x"] for row in json.loads(answer.text)["results"]["bindings"]]
    details = [one.get("xml:lang") or one.get("datatype", "").split("#")[-1] for one in found]
    assert [one["value"] for one in found] == ["-7", "1.5", "1000", "true", "a", "\x01\t\\t", "x"]
    assert details == ["integer", "decimal", "double", "boolean", "en-GB", "", "x:a--b"]
    graph = r'# select\nPREFIX select: <x:#> \u0043ONSTRUCT { select:a select:b "\u0001 ." } {}'
    built = serials.query(graph.replace(r"\n", "\n"), format="nt")
    assert built.text == '<x:#a> <x:#b> "\x01 ." .\n'
    assert json.loads(serials.query("SELECT * {}").text)["results"]["bindings"] == [{}]
    assert serials.query("SELECT (<<( <x:a> <x:b> 1 )>> AS ?t) {}").status == 406
    assert "cannot be evaluated" in serials.query("SELECT (<x:f>(1) AS ?x) {}").text


def test_chained_arithmetic_goes_from_the_left(serials):
    query = "SELECT (2020-1990+1 AS ?a) (10-2-3 AS ?b) (50/200*100 AS ?c) (0*1.5 AS ?d) {}"
    assert serials.query(query, format="csv").text.split()[1] == "31,5,25,0"


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_answers_agree_with_rdflib(serials, serials_graph):
    def values(result):
        rows = ([term and term.toPython() for term in row] for row in result)
        return Counter(tuple(round(x, 9) if isinstance(x, Decimal) else x for x in r) for r in rows)

    graph = rdflib.Graph().parse(serials_graph)
    for query in AGREED:
        answer = serials.query(PREFIXES + query).content
        expected = values(graph.query(PREFIXES + query))
        assert values(rdflib.query.Result.parse(io.BytesIO(answer), format="json")) == expected
        assert any(None not in row for row in expected), query


def test_the_endpoint_describes_itself(serials):
    sd = rdflib.Namespace("http://www.w3.org/ns/sparql-service-description#")
    graph = rdflib.Graph().parse(f"{serials.address}sparql", format="turtle")
    service = graph.value(None, rdflib.RDF.type, sd.Service)
    assert str(graph.value(service, sd.endpoint)) == f"{serials.address}sparql"
    assert graph.value(service, sd.supportedLanguage) == sd.SPARQL11Query
    assert "Examples" in serials.get("/sparql").words


def test_csv_is_exact_and_a_spreadsheet_gets_no_formula(serials):
    query = 'SELECT ("=1+1" AS ?x) {}'
    assert serials.query(query, format="csv").text == "x\r\n=1+1\r\n"
    assert serials.query(query, format="spreadsheet").text == "\ufeffx\r\n'=1+1\r\n"


def test_the_rest_of_the_protocol(serials):
    ask, dataset = "ASK { ?s ?p ?o }", "default-graph-uri"
    for name in ("", f"{serials.address}void#dataset"):
        assert json.loads(serials.query(ask, **{dataset: name}).text)["boolean"] is True
    for parameter in (dataset, "named-graph-uri"):
        unknown = serials.query(ask, **{parameter: "x:none"})
        assert unknown.status == 400 and "There is no graph x:none" in unknown.text
    assert serials.get("/sparql?query=ASK{}&query=ASK{}").status == 400
    assert serials.get("/sparql", {"Accept": "text/turtle"}, query=ask).status == 406
    assert serials.send("POST", "/sparql", ask, {"Content-Type": "text/plain"}).status == 415
    assert "line 2" in serials.query("SELECT *\n{ ?s ?p }").text
    assert 'prefix "no"' in serials.query("ASK { ?s no:such ?o }").text
    for answer in (serials.send("OPTIONS", "/sparql"), serials.query(ask), serials.query("?")):
        assert answer.headers["Access-Control-Allow-Origin"] == "*"
        assert "Authorization" in answer.headers["Access-Control-Allow-Headers"]


def test_service_is_refused_however_it_is_spelled(serials, serials_graph, elsewhere):
    address, calls = elsewhere
    queries = [query.replace("URL", address) for query in SERVICES]
    for query in queries:
        assert serials.query(query).status in (400, 403), query
    assert "SERVICE is not allowed" in serials.query(queries[0]).text
    assert calls == []
    # Left to itself, the engine makes the call.
    [store] = serials_graph.parent.glob("served/*/oxigraph/graph")
    unguarded = [program(), "query", "--location", store, "--results-format", "tsv"]
    subprocess.run([*unguarded, "--query", queries[0]], capture_output=True)
    assert calls


@pytest.mark.parametrize(
    "query",
    [
        'SELECT * { ?s ?p "Public SERVICE <x:y> {}" }',
        "SELECT ?service { ?service <http://example.org/service> ?SERVICE } # SERVICE <x:y> {}",
        "PREFIX service: <x:> SELECT * { service:a service:Service '''\nservice ?x {''' }",
        r'SELECT * { ?s ?p "C:\\users \u00e9 service"@en }',
    ],
)
def test_the_mere_word_is_not(serials, query):
    assert serials.query(query).status == 200


def test_nothing_can_be_changed_or_loaded(serials, elsewhere):
    address, calls = elsewhere
    for update in (f"LOAD <{address}>", "CLEAR ALL", "PREFIX : <x:> INSERT DATA { :a :b :c }"):
        direct = {"Content-Type": "application/sparql-update"}
        assert serials.query(update).status == 403
        assert serials.post("/sparql", update=update).status == 403
        assert serials.send("POST", "/sparql", update, direct).status == 403
    assert serials.query(f"SELECT * FROM <{address}> {{ ?s ?p ?o }}").status == 200
    assert calls == [] and "true" in serials.query(f"ASK {{ {TITLE} }}").text


def test_runaway_queries_end_at_the_limit_while_pages_answer(serials_graph):
    with (
        serving(serials_graph, limits=Limits(1, 100)) as client,
        ThreadPoolExecutor(3 * MOST_QUERIES) as pool,
    ):
        asked = [pool.submit(client.query, RUNAWAY) for _ in range(3 * MOST_QUERIES)]
        assert next(as_completed(asked)).result().headers["Retry-After"]
        assert "Lamp and lens" in client.get("/resource/ISSN/9991-0039").words
        assert client.get("/search", q="lamp").titles == ["Lamp and lens"]
        assert not all(one.done() for one in asked)
        answers = {one.result().status: one.result().text for one in asked}
        assert answers.keys() == {503, 504} and "time limit of 1 s" in answers[504]
        assert engines_of(psutil.Process()) == []
        assert client.query("ASK {}").status == 200


def test_results_and_memory_are_bounded_and_a_crash_is_survived(serials_graph):
    with serving(serials_graph, limits=Limits(60, 100, memory=150 * 10**6)) as client:
        assert client.query(f"SELECT * {CROSSED} LIMIT 100").status == 200
        assert "more than 100 rows" in client.query(f"SELECT * {CROSSED}").text
        assert "more than 100 rows" in client.query("CONSTRUCT WHERE { ?s ?p ?o }").text
        assert "The first 100 rows" in client.query(f"SELECT * {CROSSED}", format="html").words
        assert "memory limit" in client.query(f"SELECT * {CROSSED} ORDER BY ?l").text
        assert client.query("ASK " + "{" * 100_000).status in (400, 422, 500)
        assert client.query("ASK {}").status == 200
