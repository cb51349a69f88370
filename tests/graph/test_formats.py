import gzip
import io
import json
import logging

import pyarrow as pa
import pyoxigraph
import pytest
import rdflib
from hypothesis import given, settings
from hypothesis import strategies as st
from rdflib.compare import isomorphic

from marc2tab.errors import OutputError
from marc2tab.graph.formats import format_for, write_graph
from marc2tab.graph.read import read_statements
from marc2tab.graph.terms import LONGEST_PARAGRAPH, RDF, RDF_TYPE, spell_literal

PARSERS = {"nt": "nt", "nq": "nt", "ttl": "turtle", "jsonld": "json-ld", "rdf": "xml"}
XSD = "http://www.w3.org/2001/XMLSchema#"
PREFIXES = {
    "ex": "http://example.org/",
    "twin": "http://example.org/",
    "deep": "http://example.org/a/",
    "part": "http://example.org/a/b",
    "": "http://example.org/empty#",
    "a": "http://example.org/q?x=1&y=",
    "urn": "http://example.org/urn/",
    "http": "urn:x:",
    "rdf": "http://example.org/not-rdf#",
    "xmlish": "http://example.org/é/",
    "1 bad": "http://example.org/bad/",
    "broken": "not> an IRI",
    "xsd": XSD,
}

namespaces = st.sampled_from([*list(PREFIXES.values())[:-2], "ex:", "mailto:", "http://other.org/"])
odd_names = st.sampled_from(["", "1", "a.", "a.b", "-a", "a:b", "%20", "a/b", "a,b", "(a)", "é"])
iris = st.builds("<{}{}>".format, namespaces, odd_names)
predicates = st.just(RDF_TYPE) | st.builds(
    "<{}{}>".format, namespaces, st.sampled_from(["p", "1p", "p.q", "p-", "題名", "_", "%20p"])
)
nodes = iris | st.sampled_from(["_:b1", "_:b2", "_:b3", "_:4"])
texts = st.text(" \t\n\r\"\\'<>&]^@#_:n\x85\u2028", max_size=6) | st.text(
    st.characters(min_codepoint=32, codec="utf-8", exclude_characters="\ufffe\uffff"), max_size=6
)
literals = (
    st.builds(spell_literal, texts)
    | st.builds(spell_literal, texts, st.sampled_from(["en", "sr-Latn-RS"]))
    | st.builds(
        spell_literal,
        texts | st.just("007"),
        datatype=st.sampled_from([f"{XSD}integer", "urn:x:type", "http://example.org/a&b"]),
    )
)
graphs = st.lists(st.builds("{} {} {}".format, nodes, predicates, nodes | literals), max_size=10)


@pytest.fixture(autouse=True, scope="module")
def exact_rdflib():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(rdflib, "NORMALIZE_LITERALS", False)
        patch.setattr(logging.getLogger("rdflib.term"), "disabled", True)
        yield


def written(triples, extension, prefixes=PREFIXES, batch=1000, **options):
    triples = sorted(set(triples))
    whole = pa.array(triples, pa.string())
    batches = [whole[:0], *(whole[start : start + batch] for start in range(0, len(whole), batch))]
    stream = io.BytesIO()
    count = write_graph(batches, format_for(f"g.{extension}"), stream, prefixes, **options)
    assert count == len(triples)
    return stream.getvalue()


def graph_of(triples):
    return rdflib.Graph().parse(data="".join(f"{triple} .\n" for triple in triples), format="nt")


def read_back(data, extension, folder):
    path = folder / f"graph.{extension}"
    path.write_bytes(data)
    return [triple for batch in read_statements(path) for triple in batch.to_pylist()]


@pytest.mark.parametrize(
    ("name", "expected", "gzipped"),
    [
        ("-", "N-Triples", False),
        ("out/a.ttl.nt", "N-Triples", False),
        ("a.nq.gz", "N-Quads", True),
        ("A.TTL.GZ", "Turtle", True),
        ("a.json", "JSON-LD", False),
        ("a.xml", "RDF/XML", False),
    ],
)
def test_the_extension_chooses_the_format(name, expected, gzipped):
    format = format_for(name)
    assert (format.name, format.gzipped) == (expected, gzipped)
    assert format.named_graphs == (expected == "N-Quads")


@pytest.mark.parametrize("name", ["graph", "graph.gz", "graph.csv", "graph.nt.zip"])
def test_an_unknown_extension_lists_the_choices(name):
    with pytest.raises(OutputError, match=r"\.nt .*\.nq .*\.ttl .*\.jsonld .*\.rdf .*\.gz"):
        format_for(name)


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize("extension", ["nt", "ttl", "jsonld", "rdf"])
@settings(max_examples=60)
@given(triples=graphs)
def test_every_format_parses_back_to_the_same_graph(extension, triples, tmp_path_factory):
    data = written(triples, extension)
    expected = graph_of(triples)
    assert isomorphic(rdflib.Graph().parse(data=data, format=PARSERS[extension]), expected)
    if extension != "jsonld":
        strict = pyoxigraph.parse(io.BytesIO(data), format_for(f".{extension}").media_type)
        assert len(set(strict)) == len(set(triples))
    ours = read_back(data, extension, tmp_path_factory.getbasetemp())
    assert isomorphic(graph_of(ours), expected)
    assert {t for t in ours if "_:" not in t} == {t for t in triples if "_:" not in t}


def test_quads_are_written_with_their_graph():
    assert written(['<a:s> <a:p> "é" <a:g>'], "nq") == '<a:s> <a:p> "é" <a:g> .\n'.encode()


@pytest.mark.parametrize("extension", PARSERS)
def test_bytes_depend_on_neither_batches_nor_prefix_order_nor_time(extension, tmp_path):
    triples = [f'<http://example.org/{n % 50}> <http://example.org/p> "{n}"' for n in range(6000)]
    packed = written(triples, f"{extension}.gz", scratch=tmp_path)
    assert packed == written(triples, f"{extension}.gz", dict(reversed(PREFIXES.items())), 77)
    assert packed[3:8] == bytes(5)
    assert gzip.decompress(packed) == written(triples, extension)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("extension", ["ttl", "jsonld", "rdf"])
def test_subjects_with_very_many_triples_lose_none(extension, tmp_path):
    triples = ["<a:s> <a:p> _:b1"] + [
        f'{subject} <a:p> "{number}"'
        for subject in ("<a:s>", "_:b1")
        for number in range(LONGEST_PARAGRAPH + 1)
    ]
    assert sorted(read_back(written(triples, extension), extension, tmp_path)) == sorted(triples)


@pytest.mark.parametrize("extension", ["nt", "ttl", "jsonld"])
def test_control_characters_come_through(extension, tmp_path):
    triples = ['<a:s> <a:p> "\x00\x01\x0b\x0c\x1b\x7f\uffff"']
    assert read_back(written(triples, extension), extension, tmp_path) == triples


@pytest.mark.parametrize(
    ("triple", "message"),
    [
        ('<a:s> <a:p> "a\x1bb"', r"U\+001B, which is in the <a:p> of <a:s>"),
        ('<a:s> <a:p> "\uffff"', r"U\+FFFF"),
        ('<a:s> <http://example.org/245> "x"', "<http://example.org/245>.*XML name"),
        ('<a:s> <http://example.org/p/> "x"', "XML name"),
        (f'<a:s> <{RDF}li> "x"', "its own syntax"),
        (f'<a:s> <{RDF}about> "x"', "its own syntax"),
    ],
)
def test_rdfxml_refuses_what_it_cannot_hold(triple, message, tmp_path):
    with pytest.raises(OutputError, match=message):
        written([triple], "rdf", scratch=tmp_path)
    assert list(tmp_path.iterdir()) == []


def test_jsonld_leaves_out_a_prefix_that_is_also_a_scheme():
    prefixes = {"ex": "http://example.org/", "urn": "http://example.org/urn/", "idle": "a:"}
    triples = [
        f"<urn:issn:1> {RDF_TYPE} <http://example.org/Serial>",
        '<urn:issn:1> <http://example.org/urn/p> "x"@en',
    ]
    assert json.loads(written(triples, "jsonld", prefixes)) == {
        "@context": {"ex": "http://example.org/"},
        "@graph": [
            {
                "@id": "urn:issn:1",
                "@type": "ex:Serial",
                "http://example.org/urn/p": {"@value": "x", "@language": "en"},
            }
        ],
    }


def test_turtle_files_are_prefixed_and_nested():
    triples = ["<e:s> <e:title> _:b1", f"<e:s> {RDF_TYPE} <e:Serial>", '_:b1 <e:value> "Tides"']
    assert written(triples, "ttl", {"ex": "e:", "idle": "i:"}, batch=1).decode() == (
        "@prefix ex: <e:> .\n\n"
        "ex:s a ex:Serial ;\n"
        "    ex:title [\n"
        '        ex:value "Tides"\n'
        "    ] .\n"
    )
