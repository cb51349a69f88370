"""/sparql: the query operation of the SPARQL 1.1 Protocol, and a page for people."""

from collections.abc import Sequence
from typing import Any

from flask import Blueprint, Response, render_template, request
from flask.typing import ResponseReturnValue

from marc2tab.graph.terms import Shortener
from marc2tab.project.query_vetting import READ_ONLY, Refusal
from marc2tab.web.site.formats import HTML, RDF, RESULTS, Offer
from marc2tab.web.site.links import Link
from marc2tab.web.site.sparql.results import Question, Table
from marc2tab.web.site.visit import accepted_format, named_format, visit

_FORMS = ("application/x-www-form-urlencoded", "multipart/form-data")

routes = Blueprint("sparql", __name__)


@routes.route("/sparql", methods=["GET", "POST"])
def sparql() -> ResponseReturnValue:
    queries, for_tables = _queries(), _chosen(RESULTS)
    is_page = for_tables == HTML
    if not any(queries) and (is_page or (request.method != "POST" and accepted_format([HTML]))):
        return _page()
    if len(queries) != 1:
        raise Refusal(400, 'Send one query, as the parameter "query" or as the body of a POST.')
    pool = visit().edition.pool
    question = Question(
        queries[0],
        for_tables,
        _chosen(RDF),
        request.values.getlist("default-graph-uri"),
        request.values.getlist("named-graph-uri"),
        pool.limits.rows,
        visit().pages.prefixes,
    )
    try:
        reply = pool.ask(question)
    except Refusal as refusal:
        if not is_page:
            raise
        return _page(query=queries[0], mistake=refusal.message), refusal.status
    if isinstance(reply, Table):
        return _page(query=queries[0], table=reply, rows=_cells(reply))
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
    """Client libraries send words of their own as the format, so an unknown one is no mistake."""
    return named_format([*offers, HTML]) or accepted_format([*offers, HTML])


def _page(**values: Any) -> str:
    here = visit()
    examples = [one for one in here.pages.examples if all(map(here.triples.mentions, one.terms))]
    values.setdefault("query", examples[0].query if examples else "")
    return render_template(
        "sparql.html", examples=examples, limits=here.edition.pool.limits, **values
    )


def _cells(table: Table) -> list[list[Link]]:
    here = visit()
    shorten = Shortener(here.pages.prefixes)

    def cell(term: str) -> Link:
        if term[:1] in "_":
            return Link(term)
        link = here.links.link(term)
        if term[0] == '"':
            return link
        return Link(shorten(term).strip("<>"), link.href, [] if link.text in term else [link.text])

    return [list(map(cell, row)) for row in table.rows]
