import gzip
import io
import json
from contextlib import suppress

import pyoxigraph
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from marc2tab.errors import InputError
from marc2tab.graph import read
from marc2tab.graph.read import read_statements
from marc2tab.graph.terms import RDF

XSD = "http://www.w3.org/2001/XMLSchema#"
EXPECTED = [
    '<e:s> <e:p> " "',
    f'<e:s> <e:p> "007"^^<{XSD}integer>',
    '<e:s> <e:p> "é\t\\"\\n"@en-GB',
    "<e:s> <e:p> _:b1",
    '_:b1 <e:p> "plain"',
]
LINES = rf"""# a comment

<e:s> <e:p> " "GRAPH .
<e:s>	<e:p>  "007"^^<{XSD}integer>GRAPH . # another
<e:s> <e:p> "\u00E9\t\"\n"@EN-gbGRAPH .
<e:s><e:p>_:b1GRAPH.
_:b1 <e:p> "plain"^^<{XSD}string>GRAPH ."""
SAMPLES = {
    "nt": LINES.replace("GRAPH", ""),
    "nq": LINES.replace("GRAPH", " <e:g>"),
    "ttl": """PREFIX e: <e:>\ne:s e:p " ", 007, 'é\\t"\\n'@en-gb,\n [ e:p "plain" ] .\n""",
    "rdf": f"""<!DOCTYPE r:RDF [<!ENTITY xsd "{XSD}">]>
        <r:RDF xmlns:r="{RDF}" xmlns="e:" xml:lang="en-GB">
          <r:Description r:about="e:s">
            <p xml:lang=""> </p>
            <p r:datatype="&xsd;integer">0<!-- split -->0<![CDATA[7]]></p>
            <p>é\t"\n</p>
            <p r:parseType="Resource"> <p xml:lang="">plain</p> </p>
          </r:Description>
          <r:Description r:about="e:nothing"> </r:Description>
        </r:RDF>""",
    "jsonld": json.dumps(
        {
            "@context": {"p": "e:p", "xsd": XSD, "number": {"@id": "e:p", "@type": "xsd:integer"}},
            "@id": "e:g",
            "@graph": {
                "@id": "e:s",
                "number": "007",
                "p": [" ", {"@value": 'é\t"\n', "@language": "en-gb"}, {"p": "plain"}],
            },
        },
        indent=1,
    ),
}


def triples_in(folder, extension, content):
    path = folder / f"graph.{extension}"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return sorted(triple for batch in read_statements(path) for triple in batch.to_pylist())


def rdfxml(body, prolog=""):
    return (
        f'{prolog}<r:RDF xmlns:r="{RDF}" xmlns="e:">\n<r:Description r:about="e:s">\n'
        f"{body}\n</r:Description>\n</r:RDF>"
    )


@pytest.mark.parametrize("extension", SAMPLES)
@pytest.mark.parametrize(
    "save",
    [
        str.encode,
        lambda text: gzip.compress(text.encode()),
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
    ],
    ids=["plain", "gzip", "notepad", "utf-16"],
)
def test_every_spelling_becomes_ours(tmp_path, extension, save):
    assert triples_in(tmp_path, extension, save(SAMPLES[extension])) == EXPECTED


def test_line_formats_keep_blank_node_labels_and_drop_graph_names(tmp_path):
    text = '_:x <e:p> _:y <e:g> .\n_:x.1  <e:p> _:y _:g .\n_:y <e:p> "a <e:g> ." .\n'
    assert triples_in(tmp_path, "nq", text) == [
        "_:x <e:p> _:y",
        "_:x.1 <e:p> _:y",
        '_:y <e:p> "a <e:g> ."',
    ]


@pytest.mark.parametrize("extension", ["nt", "nq", "ttl"])
def test_an_empty_file_is_an_empty_graph(tmp_path, extension):
    assert triples_in(tmp_path, extension, "") == []


def test_rdfxml_in_another_encoding(tmp_path):
    text = rdfxml("<p>é</p>", '<?xml version="1.0" encoding="ISO-8859-1"?>')
    assert triples_in(tmp_path, "rdf", text.encode("latin-1")) == ['<e:s> <e:p> "é"']


GOOD = "<e:s> <e:p> <e:o> .\n"


@pytest.mark.parametrize(
    ("extension", "content", "line"),
    [
        ("nt", GOOD * 6 + "<e:s> <e:p> <a b> .\n" + GOOD, 7),
        ("nt", GOOD + "<e:s> <e:p> <http://e/%zz> .\n", 2),
        ("nt", GOOD + '<e:s> <e:p> "cut', 2),
        ("nt", GOOD + "<< <e:s> <e:p> _:o >> <e:p> <e:o> .", 2),
        ("nt", GOOD.encode() * 4 + b'<e:s> <e:p> "\xe9" .', 5),
        ("nq", GOOD + '<e:s> <e:p> <e:o> "g" .', 2),
        ("ttl", GOOD * 6 + "<e:s> no:p 1 .\n" + GOOD, 7),
        ("ttl", GOOD.encode() * 4 + b'<e:s> <e:p> "\xe9" .', 5),
        ("rdf", rdfxml("<p>a</q>"), 3),
        ("rdf", rdfxml('<p xmlns="e:a>b">a</p>'), 3),
        ("rdf", rdfxml('<p>a</p>\n<p r:resource="a b"/>\n<p>b</p>'), 4),
        ("rdf", rdfxml("<p>a</p>").removesuffix("</r:RDF>"), 5),
        ("jsonld", '{\n"@id": "e:s",\n"e:p": }', 3),
        ("jsonld", '{\n"e:p": 1,\n"@id": "e:a b"}', 3),
    ],
)
def test_a_syntax_error_names_file_and_line(tmp_path, monkeypatch, extension, content, line):
    monkeypatch.setattr(read, "BLOCK_CHARACTERS", 50)
    with pytest.raises(InputError, match=rf"graph\.{extension}:{line}: cannot be read as"):
        triples_in(tmp_path, extension, content)


@pytest.mark.parametrize(
    "shape",
    [
        '"@context": "FILE"',
        '"@context": [{}, ["FILE"]]',
        '"@context": {"@import": "FILE"}',
        '"@context": {"p": {"@id": "e:p", "@context": "FILE"}}',
        '"e:p": {"@context": "FILE"}',
    ],
)
def test_a_context_outside_the_file_is_not_fetched(tmp_path, shape):
    context = tmp_path / "context.jsonld"
    context.write_text('{"@context": {"p": "e:p"}}')
    text = f'{{"p": "x",\n{shape.replace("FILE", context.as_uri())}}}'
    with pytest.raises(InputError, match=r"graph\.jsonld:2: .* not fetched"):
        triples_in(tmp_path, "jsonld", text)


@pytest.mark.parametrize("term", [r"e:a\#b", r'"1"^^e:a\#b'])
def test_a_prefixed_name_must_make_a_valid_iri(tmp_path, term):
    with pytest.raises(InputError, match="'e:#a#b' is not a valid IRI"):
        triples_in(tmp_path, "ttl", f"@prefix e: <e:#> . e:s e:p {term} .")


def test_an_entity_outside_the_file_is_not_fetched(tmp_path):
    other = tmp_path / "other.txt"
    other.write_text("text")
    prolog = f'<!DOCTYPE r:RDF [<!ENTITY other SYSTEM "{other.as_uri()}">]>'
    with pytest.raises(InputError, match=r"graph\.rdf:3: .* not fetched"):
        triples_in(tmp_path, "rdf", rdfxml("<p>&other;</p>", prolog))


@pytest.mark.parametrize("extension", SAMPLES)
def test_a_cut_off_gzip_file_is_not_a_short_graph(tmp_path, extension):
    with pytest.raises(InputError, match="damaged or cut short"):
        triples_in(tmp_path, f"{extension}.gz", gzip.compress(SAMPLES[extension].encode())[:-9])


@pytest.mark.parametrize(("name", "message"), [("a.nt", "Cannot read"), ("a.mrc", r"\.ttl")])
def test_a_missing_or_unknown_file_is_an_input_error(tmp_path, name, message):
    with pytest.raises(InputError, match=message):
        list(read_statements(tmp_path / name))


@pytest.mark.parametrize("extension", SAMPLES)
@settings(max_examples=80)
@given(st.data())
def test_a_damaged_file_gives_valid_triples_or_an_input_error(tmp_path_factory, extension, data):
    content = bytearray(SAMPLES[extension].encode())
    start = data.draw(st.integers(0, len(content)))
    patch = st.binary(max_size=2) | st.text('"<>\\_:@ %#[]{}1', max_size=2).map(str.encode)
    content[start : start + data.draw(st.integers(0, 4))] = data.draw(patch)
    with suppress(InputError):
        triples = triples_in(tmp_path_factory.getbasetemp(), extension, bytes(content))
        lines = io.BytesIO("".join(f"{triple} .\n" for triple in triples).encode())
        assert len(list(pyoxigraph.parse(lines, "application/n-triples"))) == len(triples)
