"""A running site, and a plain HTTP client that follows no redirect."""

import html
import http.client
import re
import time
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from urllib.parse import urlencode, urlsplit

import psutil

from marc2tab.project.pages_reader import read_pages
from marc2tab.project.profiles import Mappings
from marc2tab.web.server import Server
from marc2tab.web.site.app import SERVER_SETTINGS, site
from marc2tab.web.site.sparql.engine import Limits
from support import ROOT

ISSN = "http://issn.org/resource/ISSN/"
CROSSED = "{ ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }"
RUNAWAY = f"SELECT (COUNT(*) AS ?n) {CROSSED}"
LIMITS = Limits(seconds=30, rows=10_000)


@dataclass
class Answer:
    status: int
    headers: http.client.HTTPMessage
    content: bytes

    @property
    def text(self):
        return self.content.decode()

    @property
    def words(self):
        """What a reader sees of a page."""
        return " ".join(html.unescape(re.sub("<[^>]*>", " ", self.text.split("<main")[1])).split())

    @property
    def titles(self):
        return [html.unescape(one) for one in re.findall(r"<li><a [^>]*><bdi>(.*?)<", self.text)]


@dataclass
class Client:
    address: str

    def send(self, method, path, body=None, headers=None):
        connection = http.client.HTTPConnection(urlsplit(self.address).netloc, timeout=90)
        try:
            connection.request(method, path, body, headers or {})
            response = connection.getresponse()
            return Answer(response.status, response.headers, response.read())
        finally:
            connection.close()

    def get(self, path, headers=None, **parameters):
        query = f"?{urlencode(parameters)}" if parameters else ""
        return self.send("GET", path + query, None, headers)

    def post(self, path, headers=None, **form):
        form_type = {"Content-Type": "application/x-www-form-urlencoded"}
        return self.send("POST", path, urlencode(form), form_type | (headers or {}))

    def query(self, text, **parameters):
        return self.post("/sparql", query=text, **parameters)


def engines_of(process):
    found = []
    for child in process.children(recursive=True):
        with suppress(psutil.Error):
            found += [child] if child.name().startswith("oxigraph") else []
    return found


def eventually(ask):
    """The first true answer."""
    end = time.monotonic() + 90
    while not (answer := ask()):
        assert time.monotonic() < end
        time.sleep(0.05)
    return answer


@cache
def shipped_pages():
    mappings = Mappings(ROOT / "mappings")
    pages = read_pages(mappings)
    assert list(mappings.mistakes) == []
    return pages


@contextmanager
def serving(*graphs, limits=LIMITS, pages=None, tell=print, **access):
    """The store goes beside the first graph."""
    with (
        site(graphs, pages or shipped_pages(), graphs[0].parent, limits, tell, **access) as app,
        Server() as server,
        server.running(app, **SERVER_SETTINGS) as address,
    ):
        yield Client(address)
