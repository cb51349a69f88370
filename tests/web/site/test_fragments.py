import io
import json
import shutil
import subprocess
from itertools import product
from urllib.parse import urlencode

import pyoxigraph
import pytest

from marc2tab.web.site import fragments
from support import EX, write
from web.site.serving import serving

HYDRA = "http://www.w3.org/ns/hydra/core#"
TRIPLES = [
    *(f"<{EX}s{s}> <{EX}p{p}> <{EX}s{o}>" for s, p, o in product(range(3), range(2), range(7))),
    f'<{EX}s0> <{EX}p0> "a \\"b\\"\\n&é"@en-GB',
    f'<{EX}s0> <{EX}p0> "007"^^<http://www.w3.org/2001/XMLSchema#integer>',
    f"<{EX}s1> <{EX}title> _:t",
    f'_:t <{EX}text> "Tides"',
]


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    graph = write(tmp_path_factory.mktemp("tpf") / "g.nt", " .\n".join([*TRIPLES, ""]))
    with serving(graph) as client:
        yield client


@pytest.fixture(autouse=True)
def _short_pages(monkeypatch):
    monkeypatch.setattr(fragments, "TRIPLES_ON_A_PAGE", 2)


def fetch(client, media_type="application/n-quads", **pattern):
    """The data of all pages, once each page has been seen to give their number."""
    address, data, totals = f"{client.address}fragments?{urlencode(pattern)}".rstrip("?"), [], []
    while address:
        answer = client.get(address.replace(client.address, "/"), {"Accept": media_type})
        quads = list(pyoxigraph.parse(io.BytesIO(answer.content), media_type))
        data += [str(q.triple) for q in quads if q.graph_name == pyoxigraph.DefaultGraph()]
        page = {q.predicate.value: q.object.value for q in quads if q.subject.value == address}
        totals.append(int(page[f"{HYDRA}totalItems"]))
        address = page.get(f"{HYDRA}next")
    assert set(totals) == {len(data)}
    return data


def test_every_shape_of_pattern_gives_each_match_once(client):
    whole = fetch(client)
    assert len(set(whole)) == len(TRIPLES)
    for terms in product([f"{EX}s1", ""], [f"{EX}p1", ""], [f"{EX}s2", ""]):
        expected = [
            triple
            for triple in whole
            if all(t in ("", x[1:-1]) for t, x in zip(terms, triple.split(" ", 2), strict=True))
        ]
        pattern = dict(zip(("subject", "predicate", "object"), terms, strict=True))
        assert sorted(fetch(client, **pattern)) == sorted(expected) != []
    assert fetch(client, predicate=f"{EX}none") == fetch(client, subject='"a"') == []


def test_literals_and_blank_nodes_can_be_asked_for(client):
    for text in ['"a "b"\n&é"@en-gb', '"007"^^http://www.w3.org/2001/XMLSchema#integer']:
        assert len(fetch(client, "application/trig", subject="?s", object=text)) == 1
    blank = fetch(client, predicate=f"{EX}title")[0].split()[2][1:-1]
    assert fetch(client, subject=blank) == [f'<{blank}> <{EX}text> "Tides"']
    moved = client.get(blank.replace(client.address, "/")).headers["Location"]
    assert "1 triple" in client.get(moved, {"Accept": "text/html"}).words


def test_bad_requests_get_a_reason(client):
    assert client.get("/fragments", object='"open').status == 400
    assert client.get("/fragments", **{"from": "2"}).status == 400
    assert client.get("/fragments", {"Host": "a>b"}).status == 400
    odd = client.get("/fragments?subject=<a>|%zz[]")
    assert list(pyoxigraph.parse(io.BytesIO(odd.content), "text/turtle"))


@pytest.mark.skipif(not shutil.which("comunica-sparql"), reason="Comunica is not installed")
def test_comunica_answers_a_join(client):
    query = f"""SELECT ?s ?text {{
        {{ ?s <{EX}p1> <{EX}s6> . ?s <{EX}title> ?t . ?t <{EX}text> ?text }}
        UNION {{ SELECT (COUNT(*) AS ?text) {{ ?a ?b ?c }} }} }}"""
    command = ["comunica-sparql", f"{client.address}fragments", query]
    done = subprocess.run(command, capture_output=True, check=True)
    rows = sorted(json.loads(done.stdout), key=len)
    assert rows[0]["text"].startswith(f'"{len(TRIPLES)}"')
    assert rows[1:] == [{"s": f"{EX}s1", "text": '"Tides"'}]
