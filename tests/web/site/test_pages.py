"""What a pages.yml can say of a graph."""

import re
import shutil

import pytest

from marc2tab.project.pages_reader import read_pages
from marc2tab.project.profiles import Mappings
from support import EX, ROOT, edit, small_project, write
from web.site.serving import ISSN, serving

PAGES = """
    labels: [ex:name, ex:title/ex:main]
    moved: ex:same
    languages: &languages {codes: tongues, show: name}
    values: {ex:language: *languages}
    hide: {ex:internal: "*"}
    kinds:
      Work:
        class: ex:Work
        fragment: Work
        summary: [$(ex:language), $(ex:heading)]
        tell_apart: Size $(ex:size)
        search: [ex:contribution/ex:agent, ex:heading]
        sections:
          About: {Heading: ex:heading, By: ex:contribution/ex:agent, Copy: ^ex:of}
      Instance:
        class: ex:Instance
        fragment: Inst*
        search: ex:title/ex:main
        sections:
          Edition: {Of: ex:of}
      Person:
        class: ex:Person
        title: [ex:name, Friend of $(ex:knows/ex:name)]
        sections:
          Works:
            Wrote: {path: ^ex:author, under: ex:translates}
"""
GRAPH = f"""
    @prefix : <{EX}> . @prefix one: <{EX}1#> . @prefix two: <{EX}2#> .
    one:Work a :Work ; :title [ :main "Tides" ] ; :language "fi" ; :internal "x17" ;
      :heading ( [ :name "Zoology" ] :Baltic "Atlases" ) ; :remark "Rare"@fi, "Tides" ;
      :contribution [ :agent [ :name "Mariner" ] ] .
    one:Instance a :Instance ; :title [ :main "Tides, 2nd ed." ] ; :of one:Work .
    :Baltic :name "Baltic Sea" .
    :2 :changed "today" . two:Work a :Work ; :name "Twin" . <{EX}3#Work> a :Work ; :name "Twin" .
    <{EX}4#Work> a :Work ; :name "Twin" ; :size 9 .
    two:Other a :Work ; :name "A mere part" .

    :ann a :Person ; :name "Ann" .
    :anon a :Person ; :knows :ann .
    :z :author :ann ; :name "Zest" .
    :a :author :ann ; :name "Alone" ; :translates :unlisted .
    :b :author :ann ; :name "Brio" ; :translates :z .
    :c :author :ann ; :name "Calor" ; :translates :b .
    :x :author :ann ; :name "Xa" ; :translates :y . :y :author :ann ; :name "Yb" ; :translates :x .

    :older :same :old . :old :same :ann . :split :same :z, :a .
    :ring :same :round . :round :same :ring . :outward :same <urn:x:1> . :z :same :a .
"""


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pages")
    files = {"p__pages_yml": PAGES, "codes__tongues_csv": "code,name\nfi,Finnish"}
    mappings = Mappings(small_project(folder, "mappings: {}", **files) / "mappings")
    pages = read_pages(mappings)
    assert list(mappings.mistakes) == []
    with serving(write(folder / "g.ttl", GRAPH), pages=pages) as client:
        yield client


def test_a_hash_iri_resolves_to_its_place_on_the_page_of_its_document(client):
    page = client.get("/1")
    assert "<title>Tides –" in page.text
    assert page.words.index("Work Tides") < page.words.index("Instance Tides, 2nd ed. Edition Of")
    assert page.text.count('id="Work"') == page.text.count('id="Instance"') == 1
    assert "Mariner" in client.get("/1", format="ttl").text
    assert "Work Twin" in client.get("/2").words
    assert "4 results" in client.get("/search", kind="Work").words


def test_names_and_search_text_are_reached_through_blank_nodes_and_lists(client):
    for text in ("mariner", "zoology atlases"):
        assert client.get("/search", q=text).titles == ["Tides"]


def test_a_list_keeps_its_order_and_codes_show_by_name(client):
    cards, statements = client.get("/describe", iri=f"{EX}1#Work").words.split("All statements")
    assert "Tides Finnish Zoology, Baltic Sea, Atlases" in cards
    assert "Heading Zoology Baltic Sea Atlases" in cards
    assert re.search("Zoology Baltic Sea Atlases .* fi Finnish .* Rare Finnish", statements)
    assert "In a list Tides" in client.get("/Baltic").words


def test_text_that_no_section_names_is_shown_unless_it_is_hidden_or_repeated(client):
    assert "More Remark Rare All statements" in client.get("/describe", iri=f"{EX}1#Work").words


def test_results_are_counted_and_filtered_by_kind(client):
    found = client.get("/search", q="tides")
    assert "2 results tides All 2 Instance 1 Work 1" in found.words
    assert client.get("/search", q="tides", kind="Instance").titles == ["Tides, 2nd ed."]
    assert "0 results" in client.get("/search", q="tides", kind="Person").words


def test_results_that_look_alike_are_told_apart(client):
    words = client.get("/search", q="twin").words
    assert "Twin Work · ex:2#Work Twin Work · ex:3#Work Twin Work · Size 9" in words


def test_a_title_may_be_made_of_other_text(client):
    assert "Person Friend of Ann" in client.get("/anon").words


def test_translations_stand_under_their_original(client):
    page = client.get("/ann")
    assert "Wrote Zest Brio Calor Alone Xa Yb" in page.words
    assert page.titles == ["Brio", "Calor"]


def test_a_former_iri_redirects_for_good_and_is_neither_found_nor_listed(client):
    for path in ("/old", "/older", f"/describe?iri={EX}older", f"/{EX}old"):
        answer = client.get(path, {"Accept": "text/turtle"})
        assert (answer.status, answer.headers["Location"]) == (301, "/ann")
    assert "is now Alone" in client.get("/split").words
    assert [client.get(path).status for path in ("/ring", "/outward", "/z")] == [200] * 3
    listed = client.get("/search", kind="Resource").titles
    assert "ring" in listed and not {"old", "older", "split"} & set(listed)
    assert "Same" not in client.get("/ann").words


def test_the_site_follows_the_bases_in_prefixes_yml(tmp_path, serials_graph):
    old, new = "http://issn.org/resource/", "https://data.library.example/id/"
    shutil.copytree(ROOT / "mappings", tmp_path / "mappings")
    edit(tmp_path / "mappings/prefixes.yml", old, new)
    graph = write(tmp_path / "g.nt", serials_graph.read_text(encoding="utf-8").replace(old, new))
    with serving(graph, pages=read_pages(Mappings(tmp_path / "mappings"))) as client:
        for path in ("/urn:issn:9991-0039", "/id/ISSN/99910039", f"/search?q={ISSN}9991-0039"):
            assert client.get(path).headers["Location"] == "/id/ISSN/9991-0039"
        assert "Serial Lamp and lens ISSN 9991-0039" in client.get("/id/ISSN/9991-0039").words
        assert "Serials with their titles" in client.get("/sparql").words
        for path in ("/", "/void", "/sparql", "/id/ISSN/9991-0020", "/id/ISSN-L/9991-0012"):
            answer = client.get(path)
            assert answer.status == 200 and old not in answer.text
