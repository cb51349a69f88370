"""Terms as a page shows them: in words, and leading somewhere if that is safe."""

import re
from dataclasses import dataclass, field
from urllib.parse import quote, urlencode

from marc2tab.web.site.index import Index, path_of
from marc2tab.web.site.reading import Reading

RESERVED = re.compile(
    r"/(|search|describe|sparql|void|\.well-known/void|dump\.nt\.gz|sign-in|sign-out|static/.*)"
)
"""The site's own paths. A resource whose IRI has one of them is found at /describe."""

_WEB_ADDRESS = re.compile(r"https?://[^\s<>]+", re.IGNORECASE)


@dataclass(frozen=True)
class Link:
    text: str
    href: str = ""
    notes: list[str] = field(default_factory=list)

    @property
    def is_outward(self) -> bool:
        return bool(self.href) and not self.href.startswith("/")


class Links:
    def __init__(self, reading: Reading, index: Index) -> None:
        self._reading, self._index = reading, index

    def address(self, node: str, **parameters: str) -> str:
        """Where this site shows the node."""
        path = path_of(node)
        if path and not RESERVED.fullmatch(path) and self._index.at(path) == node:
            start = quote(path, safe="/:@,;=+!*'()")
        else:
            start, parameters = "/describe", {"iri": node[1:-1]} | parameters
        return f"{start}?{urlencode(parameters, safe='/:')}" if parameters else start

    def link(self, term: str) -> Link:
        text = self._reading.text(term)
        if term[0] == "<" and self._reading.triples.describes(term):
            notes = self._reading.summary(term)
            return Link(text, self.address(term), [note for note in notes if note != text])
        target = term[1:-1] if term[0] == "<" else text
        return Link(text, target if _WEB_ADDRESS.fullmatch(target) else "")
