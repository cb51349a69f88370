"""The one graph that a request may see. Routes reach data through nothing else."""

import re
from collections.abc import Iterable, Sequence
from contextlib import ExitStack, closing

from flask import Response, g, request

from marc2tab.errors import OutputError
from marc2tab.project.pages import Pages
from marc2tab.project.query_vetting import Refusal
from marc2tab.web.site.editions import Edition
from marc2tab.web.site.formats import Offer, rdf_text
from marc2tab.web.site.index import Index
from marc2tab.web.site.links import Links
from marc2tab.web.site.reading import Reading
from marc2tab.web.site.triples import TripleDatabase


class Visit:
    def __init__(self, edition: Edition, pages: Pages) -> None:
        self.pool, self.pages = edition.pool, pages
        with ExitStack() as stack:
            self.store = stack.enter_context(edition.current())
            self.triples = stack.enter_context(closing(TripleDatabase(self.store.triples)))
            self.index = stack.enter_context(closing(Index(self.store.index)))
            self.reading = Reading(self.triples, pages)
            self.links = Links(self.reading, self.index, request.script_root)
            self.close = stack.pop_all().close

    def described(self, iris: Iterable[str]) -> str | None:
        """The first of the IRIs that the graph describes, as `<iri>`."""
        return next(filter(self.triples.describes, (f"<{iri}>" for iri in iris)), None)


def visit() -> Visit:
    current: Visit = g.visit
    return current


def site_address() -> str:
    """The site's address as the client sees it, such as `https://example.org/catalogue/`."""
    if not re.fullmatch(r"([\w.-]+|\[[0-9a-f:.]+\])(:\d+)?", request.host, re.ASCII | re.I):
        raise Refusal(400, "The Host header does not name a host.")
    return f"{request.scheme}://{request.host}{request.script_root}/"


def rdf_response(triples: list[str], offer: Offer) -> Response:
    try:
        text = rdf_text(triples, offer, visit().pages.prefixes)
    except OutputError as error:
        raise Refusal(406, str(error)) from None
    return Response(text, mimetype=offer.media_types[0])


def chosen_format(offers: Sequence[Offer]) -> Offer:
    """By ?format=, or else by Accept."""
    if "format" in request.args:
        if offer := named_format(offers):
            return offer
        choices = ", ".join(one.words[0] for one in offers)
        raise Refusal(400, f"There is no such format. Choose from: {choices}.")
    if offer := accepted_format(offers):
        return offer
    raise Refusal(406, f"This comes as {', '.join(one.media_types[0] for one in offers)}.")


def named_format(offers: Sequence[Offer]) -> Offer | None:
    # A + in a media type comes through as a space.
    word = request.values.get("format", "").lower().replace(" ", "+")
    return next((one for one in offers if word in one.words + one.media_types), None)


def accepted_format(offers: Sequence[Offer]) -> Offer | None:
    """The one that Accept prefers, or the first of several. Parameters are ignored."""
    ranges = [(value.partition(";")[0].lower(), q) for value, q in request.accept_mimetypes]

    def preference(offer: Offer) -> tuple[float, int]:
        family = offer.media_types[0].partition("/")[0]
        names = (offer.media_types[:1], offer.media_types, [f"{family}/*"], ["*/*"])
        for vagueness, known in enumerate(names):
            if qualities := [q for name, q in ranges or [("*/*", 1)] if name in known]:
                return max(qualities), -vagueness
        return 0, 0

    best = max(offers, key=preference)
    return best if preference(best)[0] else None
