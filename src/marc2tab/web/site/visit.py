"""The one graph that a request may see. Routes reach data through nothing else."""

from collections.abc import Sequence
from dataclasses import dataclass

from flask import g, request

from marc2tab.project.pages import Pages
from marc2tab.web.site.formats import Offer
from marc2tab.web.site.index import Index
from marc2tab.web.site.links import Links
from marc2tab.web.site.reading import Reading
from marc2tab.web.site.sparql.processes import Pool
from marc2tab.web.site.stores import Stored
from marc2tab.web.site.triples import Triples


@dataclass(frozen=True)
class Edition:
    stored: Stored
    pool: Pool


class Visit:
    def __init__(self, edition: Edition, pages: Pages) -> None:
        self.edition, self.pages = edition, pages
        self.triples, self.index = Triples(edition.stored.triples), Index(edition.stored.index)
        self.reading = Reading(self.triples, pages)
        self.links = Links(self.reading, self.index)

    def close(self) -> None:
        self.triples.close()
        self.index.close()


def visit() -> Visit:
    current: Visit = g.visit
    return current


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
