import re

import pytest

from marc2tab.web.site.proxy import path_prefix
from support import EX, write
from web.site.serving import serving

GRAPH = f"""
    @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
    <{EX}bib/inside> rdfs:label "Inside" ; rdfs:seeAlso <{EX}outside>, <{EX}inside> .
    <{EX}outside> rdfs:label "Outside" . <{EX}inside> rdfs:label "Shadowed" .
"""


@pytest.mark.parametrize(
    ("text", "prefix"),
    [("a/b/", "/a/b"), ("/", ""), ("", ""), ("/a//b", None), ("/..", None), ('/"><b>', None)],
)
def test_a_prefix_is_a_plain_path(text, prefix):
    assert path_prefix(text) == prefix


def test_every_link_stays_under_the_prefix_and_leads_somewhere(tmp_path):
    graph = write(tmp_path / "g.ttl", GRAPH)
    with serving(graph, prefix="/bib", full=[graph], token="secret") as client:
        paths = ["/bib", "/bib/search?q=inside", "/bib/nowhere/"]
        for path in paths:
            page = client.get(path, {"Accept": "text/html, */*;q=0.1"})
            assert page.status < 400 or path == "/bib/nowhere/", path
            text = page.content.decode(errors="replace")
            found = re.findall(r'(?:href|src|action)="(/[^"#]*)', text.replace("&amp;", "&"))
            found += page.headers.get_all("Location", [])
            assert all(one.startswith("/bib/") for one in found), path
            paths += sorted(set(found) - set(paths))
        assert {"/bib/inside", "/bib/outside", f"/bib/describe?iri={EX}inside"} < set(paths)
        # A proxy may take the prefix off.
        assert "<bdi>Inside<" in client.get("/inside").text
        for path in ("/bib/void", "/bib/sparql", "/bib/fragments"):
            text = client.get(path, format="nt").text
            assert text.count(client.address) == text.count(f"{client.address}bib/") > 0
        signed_in = client.post("/bib/sign-in", token="secret").headers
        assert signed_in["Location"] == "/bib/" and "Path=/bib" in signed_in["Set-Cookie"]


def test_a_local_proxy_may_name_the_prefix(serials):
    moved = serials.get("/urn:issn:9991-0012", {"X-Forwarded-Prefix": "/serials"})
    assert moved.headers["Location"] == "/serials/resource/ISSN/9991-0012"
