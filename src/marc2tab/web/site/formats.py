"""The formats that the site answers in, and writing a small graph in those for RDF."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from marc2tab.graph import formats, jsonld, rdfxml
from marc2tab.graph.terms import usable_prefixes
from marc2tab.graph.turtle import readable_turtle


class Offer(NamedTuple):
    name: str
    words: tuple[str, ...]
    """What ?format= may say. Links use the first."""
    media_types: tuple[str, ...]
    """What Accept may say. Answers use the first."""


def _offer(format: formats.Format, words: tuple[str, ...], *media_types: str) -> Offer:
    endings = (ending[1:] for ending in format.extensions)
    return Offer(format.name, (*endings, *words), (format.media_type, *media_types))


HTML = Offer("HTML", ("html",), ("text/html", "application/xhtml+xml"))
TURTLE = _offer(formats.TURTLE, ("n3",), "application/x-turtle", "text/n3")
JSON_LD = _offer(formats.JSON_LD, (), "application/json")
RDF_XML = _offer(formats.RDF_XML, ("rdf+xml", "rdf-xml", "rdf/xml"), "application/xml")
N_TRIPLES = _offer(formats.N_TRIPLES, ("n-triples",), "text/plain")
RDF = (TURTLE, JSON_LD, RDF_XML, N_TRIPLES)
N_QUADS = _offer(formats.N_QUADS, ("n-quads",))
TRIG = Offer("TriG", ("trig",), ("application/trig",))

JSON = Offer("JSON", ("json",), ("application/sparql-results+json", "application/json"))
XML = Offer("XML", ("xml",), ("application/sparql-results+xml", "application/xml", "text/xml"))
CSV = Offer("CSV", ("csv",), ("text/csv",))
TSV = Offer("TSV", ("tsv",), ("text/tab-separated-values",))
SPREADSHEET = Offer("Spreadsheet", ("spreadsheet",), CSV.media_types)
"""CSV that a spreadsheet reads as UTF-8, and in which it finds no formula."""
RESULTS = (JSON, XML, CSV, TSV, SPREADSHEET)


def rdf_text(triples: Iterable[str], offer: Offer, prefixes: Mapping[str, str]) -> str:
    """The triples as a document. Raises OutputError if RDF/XML cannot express them."""
    ordered = sorted(set(triples))
    text = "".join(f"{triple} .\n" for triple in ordered)
    if offer == N_TRIPLES:
        return text
    # JSON-LD would expand the IRI urn:x:1 with a prefix called urn.
    used = {
        prefix: namespace
        for prefix, namespace in usable_prefixes(prefixes).items()
        if f"<{namespace}" in text and f"<{prefix}:" not in text
    }
    if offer == TURTLE:
        return readable_turtle(ordered, used)
    return "".join((jsonld if offer == JSON_LD else rdfxml).document(ordered, used))
