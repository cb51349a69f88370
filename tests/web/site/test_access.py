import base64
import gzip

import pytest

from marc2tab.project.query_vetting import Refusal
from marc2tab.web.site.access import MOST_GUESSES, SECONDS_REMEMBERED, Gate
from support import run, write
from web.site.serving import ISSN, serving

TOKEN = "a+long/token=with=signs"
BEARER = {"Authorization": f"Bearer {TOKEN}"}
FREE = f"""
    @prefix : <{ISSN}> . @prefix schema: <http://schema.org/> .
    @prefix bf: <http://id.loc.gov/ontologies/bibframe/> .
    :9991-0012 a schema:Periodical ; bf:mainTitle "Open" .
"""
FULL = f"""{FREE}
    :9991-0012 schema:alternateName "Hidden name" ; bf:mergerOf :9991-0039 .
    :9991-0039 a schema:Periodical, schema:HiddenClass ; bf:mainTitle "Hidden title" .
    <{ISSN}9991-0063#ISSN> <http://issn.org/vocabularies/properties/cancelledInFavorOf> :9991-0012 .
"""
PATHS = [
    *("/", "/void", "/.well-known/void", "/dump.nt.gz", "/sparql", "/urn:issn:99910039"),
    *(f"/resource/ISSN/9991-0012?format={one}" for one in ("html", "ttl", "jsonld", "rdf", "nt")),
    *("/resource/ISSN/9991-0039", "/resource/ISSN/9991-0063", f"/describe?iri={ISSN}9991-0039"),
    f"/resource/ISSN/9991-0012?from={ISSN}9991-0063",
    *("/search?q=hidden", "/search?q=9991-0039", "/search?kind=Serial"),
    *("/fragments", "/fragments?format=nq&object=%22Hidden+name%22", "/sparql?format=ttl"),
    f"/fragments?format=html&subject={ISSN}9991-0039",
    "/sparql?query=SELECT*{?s?p?o}ORDER+BY?p?o",
    f"/sparql?format=html&query=SELECT(<{ISSN}9991-0039>AS?x){{}}",
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("access")
    write(folder / "free.ttl", FREE)
    write(folder / "full.ttl", FULL)
    return folder


@pytest.fixture(scope="module")
def both(folder):
    with serving(folder / "free.ttl", full=[folder / "full.ttl"], token=TOKEN) as client:
        yield client


def seen(client, path, headers):
    answer = client.get(path, headers | {"Host": "example.org"})
    varying = ("Date", "Vary", "Content-Length", "Etag")
    kept = {key: value for key, value in answer.headers.items() if key not in varying}
    return answer.status, kept, answer.content.replace(b'    <a href="/sign-in">Sign in</a>\n', b"")


def test_without_the_token_all_is_as_if_there_were_no_full_graph(both, folder):
    strangers = [
        {},
        {"Authorization": "Bearer"},
        {"Authorization": f"Bearer {TOKEN[:-1]}"},
        {"Authorization": "Bearer é"},
        {"Authorization": "Basic !"},
        {"Authorization": "Digest a=b"},
    ]
    with serving(folder / "free.ttl") as alone:
        for path in PATHS:
            expected = seen(alone, path, {})
            assert seen(both, path, BEARER)[::2] != expected[::2], path
            for headers in strangers:
                assert seen(both, path, headers) == expected, (path, headers)


def test_the_token_opens_every_route_and_no_cache_may_keep_the_answer(both):
    assert both.get("/search", BEARER, q="hidden").titles == ["Hidden title", "Open"]
    assert b"Hidden" in gzip.decompress(both.get("/dump.nt.gz", BEARER).content)
    basic = {"Authorization": f"Basic {base64.b64encode(f'me:{TOKEN}'.encode()).decode()}"}
    assert "Hidden" in both.post("/sparql", basic, query="SELECT * { ?s ?p ?o }").text
    for path in PATHS:
        assert both.get(path, BEARER).headers["Cache-Control"] == "private, no-store"
        assert both.get(path).headers["Vary"] == "Accept, Authorization, Cookie"
    etag = both.get("/dump.nt.gz", BEARER).headers["ETag"]
    assert both.get("/dump.nt.gz", {"If-None-Match": etag}).status == 200


def test_a_browser_signs_in_and_out(both, browser):
    page = browser.new_page()
    page.goto(f"{both.address}sign-in")
    for token in ("wrong", TOKEN):
        assert page.context.cookies() == []
        page.get_by_label("Token").fill(token)
        page.get_by_role("button", name="Sign in").click()
        page.wait_for_load_state()
    page.get_by_role("link", name="Hidden title").wait_for()
    [cookie] = page.context.cookies()
    assert cookie["httpOnly"] and TOKEN not in cookie["value"]
    assert both.get("/search", {"Cookie": f"{cookie['name']}=guess"}, q="hidden").titles == []
    page.get_by_role("button", name="Sign out").click()
    page.get_by_role("link", name="Sign in").wait_for()
    assert "Hidden" not in page.content()


def test_guessing_is_stopped_by_any_door_and_for_that_address_alone(both):
    guesser = {"X-Forwarded-For": "127.0.0.2"}
    for number in range(MOST_GUESSES // 2):
        assert both.post("/sign-in", guesser, token=f"a{number}").status == 403
        assert both.get("/", guesser | {"Authorization": f"Bearer b{number}"}).status == 200
    for answer in (both.post("/sign-in", guesser, token=TOKEN), both.get("/", guesser | BEARER)):
        assert answer.status == 429 and int(answer.headers["Retry-After"]) > 0
    assert both.get("/", guesser).status == 200
    assert "Hidden" in both.get("/", BEARER).text


def test_guesses_are_forgotten_and_many_addresses_do_not_help():
    gate = Gate(TOKEN)
    with pytest.raises(Refusal):
        for number in range(2000):
            gate.admits(f"guess {number}", f"address {number}", 0)
    assert gate.admits(TOKEN, "address 1999", SECONDS_REMEMBERED)


def test_a_full_graph_needs_a_token(folder, monkeypatch):
    monkeypatch.setenv("MARC2TAB_TOKEN", " ")
    result = run("serve", folder / "free.ttl", "--full", folder / "full.ttl")
    assert result.exit_code == 2 and "MARC2TAB_TOKEN" in result.stderr
