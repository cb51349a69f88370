import io

import pyoxigraph
import rdflib
from hypothesis import given
from hypothesis import strategies as st
from rdflib.compare import isomorphic

from marc2tab.graph.terms import RDF_FIRST, RDF_NIL, RDF_REST, RDF_TYPE
from marc2tab.graph.turtle import readable_turtle

PREFIXES = {"ex": "http://example.org/", "unused": "http://example.net/"}


def same_graph(text, triples):
    lines = "".join(f"{triple} .\n" for triple in triples)
    return isomorphic(rdflib.Graph().parse(data=text), rdflib.Graph().parse(data=lines))


def test_a_record_reads_from_the_top_with_a_comment_on_each_line():
    comments = {
        '<http://example.org/s#key> <http://example.org/value> "K"': "222",
        f"<http://example.org/s> {RDF_TYPE} <http://example.org/Serial>": "LDR · resource.yml:3",
        '<http://example.org/s> <http://example.org/note> "One"': "500",
        '<http://example.org/s> <http://example.org/note> "Two"@en': "",
        "<http://example.org/s> <http://example.org/title> _:b1": "245 · titles.yml:12",
        '_:b1 <http://example.org/value> "1"^^<http://example.org/n>': "two\nlines",
        f"_:b1 {RDF_TYPE} <http://example.org/Title>": "245",
    }
    assert readable_turtle(comments, PREFIXES, comments).splitlines() == [
        "@prefix ex: <http://example.org/> .",
        "",
        "ex:s a ex:Serial ;  # LDR · resource.yml:3",
        '    ex:note "One",  # 500',
        '        "Two"@en ;',
        "    ex:title [  # 245 · titles.yml:12",
        "        a ex:Title ;  # 245",
        '        ex:value "1"^^ex:n  # two lines',
        "    ] .",
        "",
        "<http://example.org/s#key>",
        '    ex:value "K" .  # 222',
    ]


def test_no_triples_give_no_text():
    assert readable_turtle([], PREFIXES) == ""


def test_a_shared_blank_node_keeps_its_label_and_nests_its_own():
    triples = ["<a:1> <a:p> _:b2", "<a:2> <a:p> _:b2", "_:b2 <a:p> _:b1", '_:b1 <a:p> "x"']
    text = readable_turtle(triples, {})
    assert (text.count("_:b2"), text.count("_:b1")) == (3, 0)
    assert same_graph(text, triples)


def test_a_long_chain_stays_within_what_parsers_can_nest():
    triples = ["<a:s> <a:p> _:b0", *(f"_:b{n} <a:p> _:b{n + 1}" for n in range(1500))]
    text = readable_turtle(triples, {})
    assert len(list(pyoxigraph.parse(io.BytesIO(text.encode()), "text/turtle"))) == len(triples)


def test_a_list_is_written_in_brackets_unless_it_says_more():
    triples = ["<a:s> <a:p> _:l1", f'_:l1 {RDF_FIRST} "x"', f"_:l1 {RDF_REST} _:l2"]
    triples += [f"_:l2 {RDF_FIRST} _:b", f"_:l2 {RDF_REST} {RDF_NIL}", '_:b <a:p> "y"']
    assert " ".join(readable_turtle(triples, {}).split()) == '<a:s> <a:p> ( "x" [ <a:p> "y" ] ) .'
    for more in ("<a:t> <a:p> _:l2", "_:l2 <a:p> <a:o>", f"_:l2 {RDF_REST} _:l1"):
        assert same_graph(readable_turtle([*triples, more], {}), [*triples, more])


nodes = st.sampled_from(["<a:s>", "<a:s#t>", "_:b1", "_:b12", "_:b3", "_:b4"])
triples = st.builds("{} {} {}".format, nodes, st.sampled_from(["<a:p>", RDF_TYPE]), nodes)


@given(st.dictionaries(triples, st.text() | st.just("\r<a:x> <a:y> <a:z> ."), max_size=7))
def test_cycles_shared_nodes_and_any_comments_leave_the_graph_as_it_is(comments):
    assert same_graph(readable_turtle(comments, {"a": "a:"}, comments), comments)
