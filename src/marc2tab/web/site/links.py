"""Terms as a page shows them: in words, and as links where that is safe."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from urllib.parse import quote, urlencode

from marc2tab.graph.terms import Shortener
from marc2tab.project.pages import PropertyPaths
from marc2tab.web.site.index import Index, path_of
from marc2tab.web.site.reading import Reading

RESERVED = re.compile(
    r"/(|search|describe|sparql|fragments|void|\.well-known/(void|genid/.*)|dump\.nt\.gz"
    r"|sign-in|sign-out|static/.*)"
)
"""The site's own paths. A resource whose IRI has one of them is found at /describe."""

_WEB_ADDRESS = re.compile(r"https?://[^\s<>]+", re.IGNORECASE)


@dataclass(frozen=True)
class Link:
    text: str
    href: str = ""
    notes: list[str] = field(default_factory=list)
    below: "list[Link]" = field(default_factory=list)
    """What is listed under it, as translations are under their original."""

    @property
    def is_outward(self) -> bool:
        return bool(self.href) and not self.href.startswith("/")


class Links:
    def __init__(self, reading: Reading, index: Index, prefix: str) -> None:
        """`prefix` is the path under which the site is public, if any."""
        self._reading, self._index, self._prefix = reading, index, prefix

    @cached_property
    def _shortener(self) -> Shortener:
        return Shortener(self._reading.pages.prefixes)

    def shorten(self, iri: str) -> str:
        """A prefixed name, or else the IRI without its angle brackets."""
        return self._shortener.display(iri).strip("<>")

    def node_at(self, path: str) -> str | None:
        """The node for a request's path, less the prefix. The node's IRI may include the prefix."""
        return self._index.at(self._prefix + path) or self._index.at(path)

    def address(self, node: str, **parameters: str) -> str:
        """Where this site shows the node."""
        path = path_of(node) or "/"
        if path.startswith(f"{self._prefix}/"):
            path = path.removeprefix(self._prefix)
        if not RESERVED.fullmatch(path) and self.node_at(path) == node:
            start = quote(path, safe="/:@,;=+!*'()")
        else:
            start, parameters = "/describe", {"iri": node[1:-1]} | parameters
        return self._prefix + start + (f"?{urlencode(parameters, safe='/:')}" if parameters else "")

    def query_for(self, node: str, paths: PropertyPaths) -> str:
        """The address of a query for all values of the paths. A blank node has none."""
        if node[0] == "_":
            return ""
        either = " | ".join(
            "/".join("^" * step.backwards + step.predicate for step in path)
            for path in paths
            if path
        )
        query = f"SELECT DISTINCT ?value WHERE {{\n  {node}\n  {either} ?value\n}}"
        return f"{self._prefix}/sparql?{urlencode({'query': query})}"

    def link(self, term: str) -> Link:
        text = self._reading.text(term)
        if term[0] == "<" and self._reading.triples.describes(term):
            notes = self._reading.summary(term)
            return Link(text, self.address(term), [note for note in notes if note != text])
        target = term[1:-1] if term[0] == "<" else text
        return Link(text, target if _WEB_ADDRESS.fullmatch(target) else "")

    def links(self, terms: Sequence[str]) -> list[Link]:
        """Resources that would look alike get more notes: `tell_apart`, and then their IRIs."""
        links = list(map(self.link, terms))
        for more_notes in (self._reading.telling_apart, lambda term: [self.shorten(term)]):
            looks = Counter((link.text, *link.notes) for link in links)
            links = [
                replace(link, notes=link.notes + more_notes(term))
                if looks[link.text, *link.notes] > 1 and link.href and not link.is_outward
                else link
                for term, link in zip(terms, links, strict=True)
            ]
        return links

    def cell(self, term: str) -> Link:
        """A term in a table of results: an IRI is shown shortened, with its name as a note."""
        if term[:1] in "_":
            return Link(term)
        link = self.link(term)
        if term[0] == '"':
            return link
        notes = [] if link.text in term else [link.text]
        return Link(self.shorten(term), link.href, notes)
