"""The addresses of resources, and of the dataset as a whole."""

from flask import Blueprint, Response, redirect, render_template, request, send_file
from flask.typing import ResponseReturnValue

from marc2tab.project.query_vetting import Refusal
from marc2tab.web.site.embedding import embedded
from marc2tab.web.site.formats import HTML, RDF
from marc2tab.web.site.history import diagram
from marc2tab.web.site.index import MOST_RESULTS
from marc2tab.web.site.loading import DUMP
from marc2tab.web.site.proxy import local
from marc2tab.web.site.resource import Resource
from marc2tab.web.site.triples import document_of
from marc2tab.web.site.visit import (
    accepted_format,
    chosen_format,
    rdf_response,
    site_address,
    visit,
)
from marc2tab.web.site.void import void_triples

_SAMPLES = 6

routes = Blueprint("site", __name__)


@routes.get("/")
def home() -> ResponseReturnValue:
    if accepted_format((HTML, *RDF)) in RDF:
        return redirect(local("/void"), 303)
    here = visit()
    kinds = here.index.kinds()
    kind, members = next(iter(kinds.items()), ("", 0))
    spread = sorted({min(members, MOST_RESULTS) * n // _SAMPLES for n in range(_SAMPLES)})
    samples = [node for skip in spread for node in here.index.of_kind(kind, skip, 1)]
    return render_template(
        "home.html",
        kinds=kinds,
        samples=here.links.links(samples),
        triples=here.triples.size(),
        dump_size=here.store.dump.stat().st_size,
    )


@routes.get(f"/{DUMP}")
def dump() -> Response:
    stored = visit().store
    return send_file(stored.dump, "application/gzip", True, DUMP, etag=stored.key)


@routes.get("/void")
@routes.get("/.well-known/void")
def void() -> Response:
    here = visit()
    triples = void_triples(here.pages, site_address(), here.triples.size(), here.triples.classes)
    return rdf_response(triples, chosen_format(RDF))


@routes.get("/describe")
def describe() -> ResponseReturnValue:
    iri = request.args.get("iri", "")
    if node := visit().described([iri]):
        return _moved(node) or _answer(Resource(node, visit().reading, visit().links))
    return _respelled(iri)


@routes.get("/<path:_path>")
def resource(_path: str) -> ResponseReturnValue:
    node = visit().links.node_at(request.path)
    if node is None:
        return _respelled(request.path[1:], local(request.path)[1:])
    if moved := _moved(node):
        return moved
    page = Resource(node, visit().reading, visit().links)
    successors = [one for _, one in page.successors]
    # Only browsers are sent on, and only once, as two resources may name each other.
    is_reader = chosen_format((HTML, *RDF)) == HTML and "from" not in request.args
    if is_reader and len(successors) == 1 and visit().triples.describes(successors[0]):
        return redirect(visit().links.address(successors[0], **{"from": page.iri}), 303)
    return _answer(page)


def _respelled(*spellings: str) -> ResponseReturnValue:
    here = visit()
    node = here.described(iri for one in spellings for iri in (one, *here.pages.meant_by(one)))
    if node is None:
        raise Refusal(404, "The graph says nothing about this.")
    return _moved(node) or _redirect_for_good(node)


def _moved(node: str) -> ResponseReturnValue | None:
    """A redirect if this is the former IRI of exactly one resource."""
    present = visit().reading.moved_to(node)
    return _redirect_for_good(present[0]) if len(present) == 1 else None


def _redirect_for_good(node: str) -> ResponseReturnValue:
    kept = {"format": request.args["format"]} if "format" in request.args else {}
    return redirect(visit().links.address(node, **kept), 301)


def _answer(page: Resource) -> Response:
    here, offer = visit(), chosen_format((HTML, *RDF))
    if offer == HTML:
        response = Response(_page(page))
    else:
        whole = document_of(page.node) if page.whole else page.node
        response = rdf_response(here.triples.description(whole), offer)
    for _, successor in page.successors:
        response.headers.add("Link", f'<{here.links.address(successor)}>; rel="successor-version"')
    return response


def _page(page: Resource) -> str:
    here = visit()
    # Anyone can write ?from=, so the page mentions it only if the graph has that succession.
    came_from = here.described([request.args.get("from", "")])
    former = Resource(came_from, here.reading, here.links) if came_from else None
    return render_template(
        "resource.html",
        page=page,
        diagram=diagram(page.node, here.reading, here.links),
        embedded=embedded(page.node, here.reading),
        formats={one: here.links.address(page.node, format=one.words[0]) for one in RDF},
        successors=[(wording, here.links.link(one)) for wording, one in page.successors],
        former=former,
        former_wording=former and {one: words for words, one in former.successors}.get(page.node),
    )
