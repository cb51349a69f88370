"""The addresses of resources, of search, and of the dataset as a whole."""

from collections.abc import Iterable
from urllib.parse import urlencode

from flask import Blueprint, Response, redirect, render_template, request, send_file
from flask.typing import ResponseReturnValue

from marc2tab.errors import OutputError
from marc2tab.graph.parsing import BadSyntaxError
from marc2tab.project.query_vetting import Refusal
from marc2tab.web.site.embedding import embedded
from marc2tab.web.site.formats import HTML, RDF, Offer, rdf_text
from marc2tab.web.site.history import diagram
from marc2tab.web.site.index import MOST_RESULTS
from marc2tab.web.site.resource import Resource
from marc2tab.web.site.stores import DUMP
from marc2tab.web.site.triples import document_of
from marc2tab.web.site.visit import accepted_format, named_format, visit
from marc2tab.web.site.void import void_triples

RESULTS_ON_A_PAGE = 25
_SAMPLES = 6
_LONGEST_SEARCH = 500
_LAST_PAGE = 10**9

routes = Blueprint("site", __name__)


@routes.get("/")
def home() -> ResponseReturnValue:
    if accepted_format((HTML, *RDF)) in RDF:
        return redirect("/void", 303)
    here = visit()
    kinds = here.index.kinds()
    kind, members = next(iter(kinds.items()), ("", 0))
    spread = sorted({min(members, MOST_RESULTS) * n // _SAMPLES for n in range(_SAMPLES)})
    samples = [node for skip in spread for node in here.index.of_kind(kind, skip, 1)]
    return render_template(
        "home.html",
        kinds=kinds,
        samples=list(map(here.links.link, samples)),
        triples=here.triples.size(),
        dump_size=here.edition.stored.dump.stat().st_size,
    )


@routes.get("/search")
def search() -> ResponseReturnValue:
    here = visit()
    text, kind = request.args.get("q", "").strip()[:_LONGEST_SEARCH], request.args.get("kind", "")
    if not (text or kind):
        return redirect("/", 303)
    if node := _described([text.strip("<>"), *here.pages.meant_by(text)]):
        return redirect(here.links.address(node), 303)
    page = min(max(request.args.get("page", 1, int), 1), _LAST_PAGE)
    skip = (page - 1) * RESULTS_ON_A_PAGE
    find = here.index.search if text else here.index.of_kind
    nodes = find(text or kind, skip, RESULTS_ON_A_PAGE + 1)
    asked = {"q": text} if text else {"kind": kind}
    return render_template(
        "search.html",
        text=text,
        kind=kind,
        first=skip + 1,
        results=[
            (here.links.link(one), here.reading.kind_name(one)) for one in nodes[:RESULTS_ON_A_PAGE]
        ],
        is_at_the_limit=bool(text) and skip + len(nodes) == MOST_RESULTS,
        earlier=page > 1 and urlencode(asked | {"page": page - 1}),
        later=len(nodes) > RESULTS_ON_A_PAGE and urlencode(asked | {"page": page + 1}),
    )


@routes.get(f"/{DUMP}")
def dump() -> Response:
    stored = visit().edition.stored
    return send_file(stored.dump, "application/gzip", True, DUMP, etag=stored.key)


@routes.get("/void")
@routes.get("/.well-known/void")
def void() -> Response:
    here = visit()
    base = f"{request.host_url}void"
    try:
        triples = void_triples(here.pages, base, here.triples.size(), here.triples.classes)
    except BadSyntaxError:
        raise Refusal(400, "The Host header does not name a host.") from None
    return _rdf(triples, _chosen(RDF))


@routes.get("/describe")
def describe() -> ResponseReturnValue:
    iri = request.args.get("iri", "")
    if node := _described([iri]):
        return _answer(Resource(node, visit().reading, visit().links))
    return _respelled(iri)


@routes.get("/<path:_path>")
def resource(_path: str) -> ResponseReturnValue:
    node = visit().index.at(request.path)
    if node is None:
        return _respelled(request.path[1:])
    page = Resource(node, visit().reading, visit().links)
    successors = [one for _, one in page.successors]
    # A program gets the triples that say so. One step only, as two may name each other.
    is_reader = _chosen((HTML, *RDF)) == HTML and "from" not in request.args
    if is_reader and len(successors) == 1 and visit().triples.describes(successors[0]):
        return redirect(visit().links.address(successors[0], **{"from": page.iri}), 303)
    return _answer(page)


def _described(iris: Iterable[str]) -> str | None:
    return next(filter(visit().triples.describes, (f"<{iri}>" for iri in iris)), None)


def _respelled(spelling: str) -> ResponseReturnValue:
    node = _described([spelling, *visit().pages.meant_by(spelling)])
    if node is None:
        raise Refusal(404, "The graph says nothing about this.")
    kept = {"format": request.args["format"]} if "format" in request.args else {}
    return redirect(visit().links.address(node, **kept), 301)


def _answer(page: Resource) -> Response:
    here, offer = visit(), _chosen((HTML, *RDF))
    if offer == HTML:
        response = Response(_page(page))
    else:
        whole = document_of(page.node) if page.whole else page.node
        response = _rdf(here.triples.description(whole), offer)
    for _, successor in page.successors:
        response.headers.add("Link", f'<{here.links.address(successor)}>; rel="successor-version"')
    return response


def _page(page: Resource) -> str:
    here = visit()
    # Anyone can write ?from=, so the notice stands only if the graph agrees.
    came_from = _described([request.args.get("from", "")])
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


def _chosen(offers: tuple[Offer, ...]) -> Offer:
    if "format" in request.args:
        if offer := named_format(offers):
            return offer
        choices = ", ".join(one.words[0] for one in offers)
        raise Refusal(400, f"There is no such format. Choose from: {choices}.")
    if offer := accepted_format(offers):
        return offer
    raise Refusal(406, f"This comes as {', '.join(one.media_types[0] for one in offers)}.")


def _rdf(triples: list[str], offer: Offer) -> Response:
    try:
        text = rdf_text(triples, offer, visit().pages.prefixes)
    except OutputError as error:
        raise Refusal(406, str(error)) from None
    return Response(text, mimetype=offer.media_types[0])
