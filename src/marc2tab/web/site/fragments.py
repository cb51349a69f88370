"""/fragments: Triple Pattern Fragments, the triples that match one pattern, a page at a time."""

import re
from urllib.parse import quote, unquote, urlencode

from flask import Blueprint, Response, redirect, render_template, request
from flask.typing import ResponseReturnValue

from marc2tab.graph.terms import RDF, RDF_TYPE, spell_literal
from marc2tab.mapping.syntax import XSD
from marc2tab.project.query_vetting import Refusal
from marc2tab.web.site import formats
from marc2tab.web.site.formats import HTML, N_QUADS, TRIG
from marc2tab.web.site.patterns import START, Cursor, TriplePattern, count, page_of
from marc2tab.web.site.proxy import local
from marc2tab.web.site.visit import chosen_format, rdf_response, site_address, visit
from marc2tab.web.site.void import DATASET

TRIPLES_ON_A_PAGE = 100
_PLACES = ("subject", "predicate", "object")
_BLANK_NODES = ".well-known/genid/"
"""A client cannot ask about a blank node, so each gets an IRI that starts with this."""
_HYDRA, _VOID = "http://www.w3.org/ns/hydra/core#", "http://rdfs.org/ns/void#"
_PRIMARY_TOPIC = "<http://xmlns.com/foaf/0.1/primaryTopic>"
_LITERAL = re.compile(r'"(.*)"(?:@([A-Za-z0-9-]+)|\^\^<?([^"<>]+)>?)?', re.DOTALL)

routes = Blueprint("fragments", __name__)


@routes.get("/fragments")
def fragments() -> ResponseReturnValue:
    offer, triples = chosen_format((*formats.RDF, TRIG, N_QUADS, HTML)), visit().triples
    asked = {place: request.args[place] for place in _PLACES if request.args.get(place)}
    pattern = TriplePattern(*(_term(asked.get(place, "")) for place in _PLACES))
    rows, cursor = page_of(triples, pattern, _cursor(), TRIPLES_ON_A_PAGE)
    rows, total = [list(map(_named, row)) for row in rows], count(triples, pattern)
    later = cursor and urlencode(asked | {"from": "-".join(map(str, cursor))})
    if offer == HTML:
        cells = [list(map(visit().links.cell, row)) for row in rows]
        return render_template("fragments.html", asked=asked, rows=cells, total=total, later=later)
    data = list(map(" ".join, rows))
    kept = f"&{urlencode({'format': request.args['format']})}" if "format" in request.args else ""
    graph, controls = _controls(total, later and later + kept)
    if offer == N_QUADS:
        lines = [f"{one} {graph} ." for one in controls]
    elif offer == TRIG:
        lines = [f"{graph} {{", *(f"{one} ." for one in controls), "}"]
    else:
        return rdf_response(data + controls, offer)
    # With the controls first, a client can ask for the next page while it reads this one.
    lines += (f"{one} ." for one in data)
    return Response("\n".join([*lines, ""]), mimetype=offer.media_types[0])


@routes.get(f"/{_BLANK_NODES}<label>")
def blank_node(label: str) -> ResponseReturnValue:
    subject = _named(f"_:{label}")[1:-1]
    return redirect(local(f"/fragments?{urlencode({'subject': subject})}"), 303)


def _term(text: str) -> str | None:
    """From Hydra's explicit representation, such as `"a"@en` or a bare IRI. None is a variable."""
    if not text or text.startswith(("?", "_:")):
        return None
    if text.startswith('"'):
        if not (found := _LITERAL.fullmatch(text)):
            raise Refusal(400, 'Write a literal as "text", "text"@en or "text"^^ and an IRI.')
        return spell_literal(*found.groups(""))
    iri, start = text.removeprefix("<").removesuffix(">"), site_address() + _BLANK_NODES
    return f"_:{unquote(iri.removeprefix(start))}" if iri.startswith(start) else f"<{iri}>"


def _named(term: str) -> str:
    return f"<{site_address()}{_BLANK_NODES}{quote(term[2:])}>" if term[0] == "_" else term


def _cursor() -> Cursor:
    if "from" not in request.args:
        return START
    found = re.fullmatch("-".join(["([0-9]{1,15})"] * len(START)), request.args["from"])
    if not found:
        raise Refusal(400, "There is no such page. Follow the link to the next one.")
    return Cursor(*map(int, found.groups()))


def _controls(total: int, later: str | None) -> tuple[str, list[str]]:
    """The name of the metadata graph, and its triples: the count, the form and the next page."""
    root = site_address()
    address, dataset = f"{root}fragments", f"<{root}{DATASET}>"
    # A client looks for the page under the very address that it asked for.
    query = re.sub("%(?![0-9A-Fa-f]{2})", "%25", quote(request.query_string, "%&=+:/?@!$'()*,;"))
    page = f"<{address}?{query}>" if query else f"<{address}>"
    graph, form = f"{page[:-1]}#metadata>", f"<{address}#form>"
    statements = [
        (graph, _PRIMARY_TOPIC, page),
        (graph, _PRIMARY_TOPIC, dataset),
        (dataset, RDF_TYPE, f"<{_VOID}Dataset>"),
        (dataset, RDF_TYPE, f"<{_HYDRA}Collection>"),
        (dataset, f"<{_VOID}subset>", page),
        (dataset, f"<{_HYDRA}search>", form),
        (form, f"<{_HYDRA}template>", spell_literal(f"{address}{{?{','.join(_PLACES)}}}")),
        (form, f"<{_HYDRA}variableRepresentation>", f"<{_HYDRA}ExplicitRepresentation>"),
        (page, RDF_TYPE, f"<{_HYDRA}PartialCollectionView>"),
        (page, f"<{_VOID}triples>", _integer(total)),
        (page, f"<{_HYDRA}totalItems>", _integer(total)),
        (page, f"<{_HYDRA}itemsPerPage>", _integer(TRIPLES_ON_A_PAGE)),
    ]
    for place in _PLACES:
        mapping = f"<{address}#{place}>"
        statements += [
            (form, f"<{_HYDRA}mapping>", mapping),
            (mapping, f"<{_HYDRA}variable>", spell_literal(place)),
            (mapping, f"<{_HYDRA}property>", f"<{RDF}{place}>"),
        ]
    if later:
        statements.append((page, f"<{_HYDRA}next>", f"<{address}?{later}>"))
    return graph, list(map(" ".join, statements))


def _integer(number: int) -> str:
    return spell_literal(str(number), datatype=XSD + "integer")
