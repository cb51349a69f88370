"""Triples in our spelling as an rdflib graph, with every literal as it is written."""

from collections.abc import Iterable, Mapping

from rdflib import BNode, Graph, Literal, URIRef

from marc2tab.graph.terms import parse_literal, split_triple


def rdflib_graph(triples: Iterable[str], prefixes: Mapping[str, str] | None = None) -> Graph:
    graph = Graph(bind_namespaces="core")
    for prefix, namespace in (prefixes or {}).items():
        graph.bind(prefix, namespace, replace=True)
    for triple in triples:
        subject, predicate, object_ = map(rdflib_term, split_triple(triple))
        graph.add((subject, predicate, object_))
    return graph


def rdflib_term(term: str) -> URIRef | BNode | Literal:
    if term.startswith("<"):
        return URIRef(term[1:-1])
    if term.startswith("_:"):
        return BNode(term[2:])
    text, language, datatype = parse_literal(term)
    return Literal(text, language or None, datatype or None, normalize=False)
