import gzip
import json
import re
from urllib.parse import quote

import pytest
import rdflib
from rdflib.compare import isomorphic
from rdflib.namespace import RDF, VOID

from support import EX, write
from web.site.serving import ISSN, serving

ONLINE = "/resource/ISSN/9991-0020"
FORMATS = ["turtle", "json-ld", "xml", "nt"]
ODD = r"""
    @prefix ex: <http://example.org/> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
    @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
    ex:odd a ex:OddThing ; rdfs:label "Ærø og Łódź", "Ruotsiksi"@fi ;
      ex:value 007, 7, 1.50, "1"^^xsd:boolean, "5"^^xsd:int, "a\t\"b\"\r\n"@en-GB ;
      ex:seeAlso <javascript:alert(1)>, ex:search ; ex:loop _:a .
    _:a ex:next [ ex:next _:a ; rdfs:label "Inner" ] .
    <http://example.org/odd#part> ex:remark "Own fragment" .
    ex:odd2 ex:remark "A neighbour" . <http://example.org/odd2#part> ex:remark "Not odd's" .
    ex:search rdfs:label "On a reserved path" .
    <http://other.example/odd> rdfs:label "On a taken path" .
    <urn:example:1> rdfs:label "No path" .
    <http://example.org/a%20b/é//c> rdfs:label "Encoded" .
    <http://example.org/q?id=1> rdfs:label "With a query" .
    <http://urn.fi/URN:NBN:fi:bib:me:W00000000100> rdfs:label "Colons" .
    <http://example.org/terms#one> rdfs:label "Hashed" .
    ex:unwritable <http://example.org/245> "No XML name" .
"""


@pytest.fixture(scope="module")
def odd(tmp_path_factory):
    hub = "".join(f'ex:s{n} ex:near ex:hub . ex:hub ex:has "v{n}" .\n' for n in range(500))
    with serving(write(tmp_path_factory.mktemp("odd") / "odd.ttl", ODD + hub)) as client:
        yield client


@pytest.fixture(autouse=True)
def _literals_as_written(monkeypatch):
    monkeypatch.setattr(rdflib, "NORMALIZE_LITERALS", False)


def part_about(graph, iri):
    part = rdflib.Graph()
    for subject in set(graph.subjects()):
        if str(subject).partition("#")[0] == iri:
            part += graph.cbd(subject)
    return part


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize("format", FORMATS)
def test_rdflib_gets_the_triples_of_the_file_in_each_format(serials, serials_graph, format):
    whole = rdflib.Graph().parse(serials_graph)
    documents = {str(one).partition("#")[0] for one in whole.subjects() if "/resource/" in one}
    assert len(documents) > 10
    for iri in documents:
        address = iri.replace("http://issn.org/", serials.address)
        assert isomorphic(rdflib.Graph().parse(address, format=format), part_about(whole, iri))


def test_literals_come_back_as_they_were_written(odd):
    text = odd.get("/odd", format="nt").text
    for spelling in ['"007"', '"7"', '"1.50"', '"1"^^', "#int>", "@en-GB", "Inner", "Own fragment"]:
        assert spelling in text
    assert "neighbour" not in text and "Not odd's" not in text


@pytest.mark.parametrize(
    ("accept", "expected"),
    [
        ("text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8", "text/html"),
        ("*/*", "text/html"),
        ("text/turtle, */*", "text/turtle"),
        ("text/html;q=0.1, application/rdf+xml", "application/rdf+xml"),
        ('application/ld+json;profile="http://example.org/"', "application/ld+json"),
        ("text/html;q=0, */*", "text/turtle"),
        ("application/n-triples", "application/n-triples"),
    ],
)
def test_accept_chooses_the_format(serials, accept, expected):
    answer = serials.get(ONLINE, {"Accept": accept})
    assert (answer.headers.get_content_type(), answer.headers["Vary"]) == (expected, "Accept")


def test_the_format_parameter_prevails_and_impossible_wishes_are_told(serials, odd):
    assert serials.get(ONLINE, {"Accept": "text/html"}, format="ttl").text.startswith("@prefix")
    assert serials.get(ONLINE, format="marc").status == 400
    assert serials.get(ONLINE, {"Accept": "image/png"}).status == 406
    assert odd.get("/unwritable", format="rdf").status == 406
    assert serials.send("DELETE", ONLINE).status == 405


@pytest.mark.parametrize(
    "path",
    ["/urn:issn:9991-008X", "/URN:ISSN:9991008x", "/resource/ISSN/9991008X", "/9991-008x"],
)
def test_other_spellings_redirect(serials, path):
    answer = serials.get(path, format="ttl")
    assert answer.status == 301
    assert answer.headers["Location"] == "/resource/ISSN/9991-008X?format=ttl"


@pytest.mark.parametrize(
    "path", ["/resource/ISSN/0317-8471", "/urn:issn:0317-8471", "/describe", "/%00%ff", "/static/x"]
)
def test_the_unknown_is_not_found(serials, path):
    assert serials.get(path).status == 404
    assert "Not found" in serials.get(path, {"Accept": "text/html"}).words


def test_a_cancelled_issn_points_to_its_successor(serials):
    notice, cancelled = "ISSN 9991-0063 was cancelled in favour of", "/resource/ISSN/9991-0063"
    assert notice in serials.get(serials.get(cancelled).headers["Location"]).words
    assert notice in serials.get("/describe", iri=f"{ISSN}9991-0063").words
    answer = serials.get(cancelled, format="ttl")
    assert answer.headers["Link"] == f'<{ONLINE}>; rel="successor-version"'
    assert "cancelledInFavorOf" in answer.text
    assert "in favour" not in serials.get(ONLINE, **{"from": f"{ISSN}9991-0012"}).words


def test_a_serial_shows_what_its_profile_puts_first(serials):
    words = serials.get("/resource/ISSN/9991-0012").words.split("All statements")[0]
    assert "The lighthouse keeper (Print) ISSN 9991-0012 2008– Print" in words
    assert "Earliest 2008-2015 Beacon Press Falmouth Latest 2016- White & Red Ltd." in words
    assert "Other media The lighthouse keeper (Online)" in words
    assert "Language English Frequency Quarterly" in words
    assert "Example Archive 2012/2024" in serials.get(ONLINE).words


def test_a_page_embeds_its_schema_org_triples(serials, serials_graph):
    text = re.search(r'ld\+json">(.*?)</script>', serials.get(ONLINE).text)[1]
    data = json.loads(text)
    assert (data["@id"], data["@type"]) == (f"{ISSN}9991-0020", "Periodical")
    assert (data["issn"], data["identifier"][0]["value"]) == ("9991-0020", "9991-0012")
    assert data["publisher"]["name"] == "White & Red Ltd." and "endDate" not in data
    whole = rdflib.Graph().parse(serials_graph)
    for triple in rdflib.Graph().parse(data=text, format="json-ld"):
        assert triple in whole or any(isinstance(term, rdflib.BNode) for term in triple)


def test_an_unknown_vocabulary_gets_a_generic_page(odd):
    page = odd.get("/odd")
    assert "Odd thing Ærø og Łódź" in page.words
    assert "See also" in page.words and "Inner" in page.words and "Own fragment" in page.words
    assert 'href="javascript' not in page.text
    assert "Ærø og Łódź" in odd.get("/describe", iri=f"{EX}search").words


@pytest.mark.parametrize(
    ("label", "path"),
    [
        ("On a reserved path", "/describe?iri=http://example.org/search"),
        ("On a taken path", "/describe?iri=http://other.example/odd"),
        ("No path", "/describe?iri=urn:example:1"),
        ("With a query", "/describe?iri=http://example.org/q%3Fid%3D1"),
        ("Hashed", "/describe?iri=http://example.org/terms%23one"),
        ("Encoded", quote("/a b/é//c")),
        ("Colons", "/URN:NBN:fi:bib:me:W00000000100"),
    ],
)
def test_every_iri_has_an_address(odd, label, path):
    assert f'href="{path}"' in odd.get("/search", q=label).text
    assert f"<h1><bdi>{label}<" in odd.get(path).text


def test_a_hub_shows_a_few_and_leads_to_all(odd):
    page = odd.get("/hub").text
    assert page.count('class="value"') == 50
    for address in re.findall(r'class="more"><a href="(.*?)"', page):
        assert odd.get(address, {"Accept": "text/csv"}).text.count("\n") == 501
    assert page.count('class="more"') == 2
    assert odd.get("/hub", format="nt").text.count("\n") == 500


def test_the_dump_is_the_graph_and_void_describes_it(serials, serials_graph):
    dump = serials.get("/dump.nt.gz")
    assert gzip.decompress(dump.content) == serials_graph.read_bytes()
    assert serials.get("/dump.nt.gz", {"If-None-Match": dump.headers["ETag"]}).status == 304
    void = rdflib.Graph().parse(f"{serials.address}.well-known/void")
    dataset = void.value(None, RDF.type, VOID.Dataset)
    assert int(void.value(dataset, VOID.triples)) == serials_graph.read_bytes().count(b"\n")
    assert str(void.value(dataset, VOID.dataDump)) == f"{serials.address}dump.nt.gz"
    serial_class = void.value(None, VOID["class"], rdflib.URIRef("http://schema.org/Periodical"))
    assert int(void.value(serial_class, VOID.entities)) == 7


def test_void_gives_the_address_that_a_local_proxy_names(serials):
    proxied = {"X-Forwarded-Host": "data.example.org", "X-Forwarded-Proto": "https"}
    assert "<https://data.example.org/sparql>" in serials.get("/void", proxied).text
