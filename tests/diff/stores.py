"""Stores that take changes: a real Oxigraph server on loopback, and a set of lines."""

import re
import socket
import subprocess
import sysconfig
from collections import Counter, defaultdict
from contextlib import contextmanager
from pathlib import Path
from urllib.request import ProxyHandler, Request, build_opener


def patched(lines, patch):
    """A store that keeps labels. Every line of the patch must have an effect."""
    lines = set(lines)
    for line in patch.split("\n")[:-1]:
        assert (line[2:] in lines) == (line[0] == "D"), line
        lines ^= {line[2:]}
    return lines


def requests_in(update):
    return re.split(r"(?m)^(?=# Request \d+$)", update)[1:]


def without_labels(text):
    """The triples, each blank node named for its surroundings. Trees are told apart exactly."""
    triples = [line[:-2].split(" ", 2) for line in text.split("\n") if line]
    names = {term: 0 for triple in triples for term in triple if term.startswith("_:")}
    for _ in range(6):
        arcs = defaultdict(list)
        for s, p, o in triples:
            arcs[s].append(hash(("out", p, names.get(o, o))))
            arcs[o].append(hash(("in", p, names.get(s, s))))
        names = {node: hash(tuple(sorted(arcs[node]))) for node in names}
    return Counter((names.get(s, s), p, names.get(o, o)) for s, p, o in triples)


class Oxigraph:
    def __init__(self, port):
        self._address = f"http://127.0.0.1:{port}"
        self._opener = build_opener(ProxyHandler({}))

    def _send(self, method, path, text=None, media_type="application/n-triples"):
        headers = {"Content-Type": media_type, "Accept": media_type}
        data = None if text is None else text.encode()
        with self._opener.open(Request(self._address + path, data, headers, method=method)) as got:
            return got.read().decode()

    def put(self, text, graph="default"):
        self._send("PUT", f"/store?{graph}", text)

    def get(self, graph="default"):
        return self._send("GET", f"/store?{graph}")

    def update(self, request):
        self._send("POST", "/update", request, "application/sparql-update")

    def as_stored(self, text):
        """The graph with its literals as this store rewrites them."""
        self.put(text, "graph=urn:x:expected")
        return self.get("graph=urn:x:expected")


@contextmanager
def oxigraph_server():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    program = Path(sysconfig.get_path("scripts"), "oxigraph")
    command = [program, "serve", "--bind", f"127.0.0.1:{port}"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            assert "Listening" in process.stderr.readline()
            yield Oxigraph(port)
        finally:
            process.kill()
