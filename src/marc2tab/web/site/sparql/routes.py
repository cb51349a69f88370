"""/sparql: queries by the SPARQL 1.1 Protocol, its description, and a page for people."""

from collections.abc import Sequence
from typing import Any

from flask import Blueprint, Response, render_template, request
from flask.typing import ResponseReturnValue

from marc2tab.project.pages import QueryExample
from marc2tab.project.query_vetting import READ_ONLY, Refusal
from marc2tab.web.site.formats import HTML, RDF, RESULTS, Offer
from marc2tab.web.site.sparql.results import QueryRequest, ResultTable
from marc2tab.web.site.visit import accepted_format, named_format, rdf_response, site_address, visit
from marc2tab.web.site.void import DATASET, service_triples

_FORMS = ("application/x-www-form-urlencoded", "multipart/form-data")

routes = Blueprint("sparql", __name__)


@routes.route("/sparql", methods=["GET", "POST"])
def sparql() -> ResponseReturnValue:
    here, queries, for_tables = visit(), _queries(), _chosen([*RESULTS, HTML])
    is_page = for_tables == HTML
    if not any(queries) and (is_page or request.method != "POST"):
        offer = _chosen([HTML, *RDF])
        if offer == HTML:
            return _page()
        if offer and not queries:
            return rdf_response(service_triples(site_address(), here.triples.size()), offer)
    if len(queries) != 1:
        raise Refusal(400, 'Send one query, as the parameter "query" or as the body of a POST.')
    question = QueryRequest(
        here.store.oxigraph, queries[0], for_tables, _chosen([*RDF, HTML]), here.pages.prefixes
    )
    try:
        _check_dataset()
        reply = here.pool.ask(question)
    except Refusal as refusal:
        if not is_page:
            raise
        return _page(query=queries[0], mistake=refusal.message), refusal.status, refusal.headers
    if isinstance(reply, ResultTable):
        rows = [list(map(here.links.cell, row)) for row in reply.rows]
        return _page(query=queries[0], table=reply, rows=rows)
    return Response(reply.content, mimetype=reply.offer.media_types[0])


def _queries() -> list[str]:
    if "update" in request.values or request.mimetype == "application/sparql-update":
        raise Refusal(403, READ_ONLY)
    if request.method != "POST" or request.mimetype in _FORMS:
        return request.values.getlist("query")
    if request.mimetype != "application/sparql-query":
        raise Refusal(415, f"Send the query as application/sparql-query or {_FORMS[0]}.")
    try:
        return [request.get_data().decode("utf-8-sig")]
    except UnicodeDecodeError:
        raise Refusal(400, "The query is not UTF-8.") from None


def _chosen(offers: Sequence[Offer]) -> Offer | None:
    """By ?format=, or else by Accept. Unknown formats are ignored, as clients invent their own."""
    return named_format(offers) or accepted_format(offers)


def _check_dataset() -> None:
    """Refuse any graph but the one served. Empty parameters, which forms send, are ignored."""
    for parameter in ("default-graph-uri", "named-graph-uri"):
        for iri in filter(str.strip, request.values.getlist(parameter)):
            if parameter == "named-graph-uri" or iri != site_address() + DATASET:
                message = f"There is no graph {iri}. All is in the default graph"
                raise Refusal(400, f"{message}, so leave {parameter} out.")


def _examples() -> list[QueryExample]:
    """The example queries that fit the graph, first those of the profile with most resources."""
    here = visit()
    sizes = here.index.sizes_by_place()

    def members(example: QueryExample) -> int:
        return sum(sizes.get(place, 0) for place in example.kinds)

    fitting = (
        example
        for example in here.pages.examples
        if (members(example) or not example.kinds)
        and all(map(here.triples.mentions, example.terms))
    )
    return sorted(fitting, key=members, reverse=True)


def _page(**values: Any) -> str:
    examples = _examples()
    values.setdefault("query", examples[0].query if examples else "")
    return render_template("sparql.html", examples=examples, limits=visit().pool.limits, **values)
