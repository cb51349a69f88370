import io
import json
import multiprocessing
import socket
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import suppress

import pytest
import rdflib
import SPARQLWrapper

from marc2tab.project.query_vetting import Refusal, vetted
from marc2tab.web.site.sparql.processes import MOST_QUERIES, Limits
from web.site.serving import ISSN, serving

TITLE = f"<{ISSN}9991-0039> <http://id.loc.gov/ontologies/bibframe/mainTitle> ?title"
CROSSED = "{ ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }"
RUNAWAY = f"SELECT (COUNT(*) AS ?n) {CROSSED}"
UNGUARDED = """
import sys, pyoxigraph
store = pyoxigraph.Store()
store.update("INSERT DATA { <x:a> <x:b> true }")
list(store.query(sys.argv[1]))
"""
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


def test_csv_is_exact_and_a_spreadsheet_gets_no_formula(serials):
    query = 'SELECT ("=1+1" AS ?x) {}'
    assert serials.query(query, format="csv").text == "x\r\n=1+1\r\n"
    assert serials.query(query, format="spreadsheet").text == "\ufeffx\r\n'=1+1\r\n"


def test_the_rest_of_the_protocol(serials):
    ask, dataset = "ASK { ?s ?p ?o }", "default-graph-uri"
    assert json.loads(serials.query(ask, **{dataset: "x:none"}).text)["boolean"] is False
    assert serials.query(ask, **{dataset: "no iri"}).status == 400
    assert serials.get("/sparql?query=ASK{}&query=ASK{}").status == 400
    assert serials.get("/sparql", {"Accept": "text/turtle"}, query=ask).status == 406
    assert serials.send("POST", "/sparql", ask, {"Content-Type": "text/plain"}).status == 415
    assert "line 2" in serials.query("SELECT *\n{ ?s ?p }").text
    assert "prefix" in serials.query("ASK { ?s no:such ?o }").text
    for answer in (serials.send("OPTIONS", "/sparql"), serials.query(ask), serials.query("?")):
        assert answer.headers["Access-Control-Allow-Origin"] == "*"
        assert "Authorization" in answer.headers["Access-Control-Allow-Headers"]


@pytest.mark.parametrize("query", SERVICES)
def test_service_is_refused_however_it_is_spelled(serials, elsewhere, query):
    address, calls = elsewhere
    query = query.replace("URL", address)
    assert serials.query(query).status in (400, 403)
    assert calls == []
    # Left to itself, Oxigraph makes the call.
    subprocess.run([sys.executable, "-c", UNGUARDED, query], capture_output=True)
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
def test_the_mere_word_is_not(query):
    assert vetted(query) == query


def test_the_refusal_says_why():
    with pytest.raises(Refusal, match="SERVICE is not allowed"):
        vetted("SELECT * { SERVICE <x:y> {} }")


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
    before = set(multiprocessing.active_children())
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
        assert set(multiprocessing.active_children()) <= before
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
