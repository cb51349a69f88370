import re

import pytest

from marc2tab.project.pages_reader import read_pages
from marc2tab.project.profiles import Mappings
from support import EX, ROOT, small_project, write
from web.site.serving import serving


def read(folder, text):
    small_project(folder, "mappings: {}", p__pages_yml=text, codes__colours_csv="code,name\nr,Red")
    mappings = Mappings(folder / "mappings")
    return read_pages(mappings), [(one.location.line, one.message) for one in mappings.mistakes]


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        ("kind: {}", 1, 'Did you mean "kinds"?'),
        ("kinds:\n  A:\n    title: ex:a", 2, '"class" is missing'),
        ("labels:\n  - ex:a\n  - xe:a", 3, 'no prefix "xe"'),
        ("labels: ex:a//ex:b", 1, "is not a path"),
        ("labels: ex:a/", 1, "is not a path"),
        ("labels: title", 1, "neither a prefixed name nor an IRI"),
        ("kinds:\n  A:\n    class: ex:A\n    sections:\n      B: {each: ex:b}", 5, '"columns"'),
        ("names:\n  'ex:': {codes: colors, show: name}", 2, 'Did you mean "colours"?'),
        ("names:\n  'ex:': {codes: colours, show: nam}", 2, 'Did you mean "name"?'),
        ("redirects:\n  '(': ex:a", 2, "not a regular expression"),
        ("redirects:\n  a: ex:$1", 2, "no parentheses for $1"),
        ("history:\n  then: {after: ex:a}", 2, 'Unknown key "after"'),
        ("queries:\n  A: SELECT", 2, "The query has a mistake"),
        ("site:\n  void: <> a $(tripels) .", 2, "not Turtle"),
        ("kinds: [A]", 1, "key: value"),
    ],
)
def test_a_mistake_is_told_with_its_line(tmp_path, text, line, message):
    [mistake] = read(tmp_path, text)[1]
    assert mistake[0] == line and message in mistake[1]


def test_the_example_in_the_manual_gives_the_page_that_it_promises(tmp_path):
    manual = (ROOT / "docs/serve.md").read_text(encoding="utf-8")
    pages, mistakes = read(tmp_path, re.search(r"```yaml\n(.*?)```", manual, re.DOTALL)[1])
    assert mistakes == []
    graph = f"""
        @prefix ex: <{EX}> .
        ex:m a ex:Map ; ex:heading "Harbour" ; ex:scale "500" ; ex:drawnBy [ ex:name "A. Pilot" ] ;
          ex:printing [ ex:year "1910" ], [ ex:year "1902" ; ex:copies "40" ] .
        ex:atlas ex:includes ex:m .
    """
    with serving(write(tmp_path / "g.ttl", graph), pages=pages) as client:
        expected = "Map Harbour Scale 1:500 Origin Drawn by A. Pilot In atlases atlas Printings"
        assert f"{expected} Year Copies 1902 40 1910" in client.get("/m").words
        assert client.get("/search", q="pilot").titles == ["Harbour"]
