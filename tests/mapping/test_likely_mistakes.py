"""YARRRML that would run, but not as its author meant. Each line is a case, all in one file."""

import pytest

from marc2tab.project.profiles import Mappings
from support import small_project, write

TABLE = """
about: Things.
rows: "650"
columns:
  title: {about: T., from: $a}
  kind: {about: K., from: ind2}
  joined: {about: J., from: $x}
  each: {about: E., from: $x, take: each}
  whole: {about: W., from: $x, take: all}
"""


def equal(left, right):
    return f"{{function: equal, parameters: [[str1, {left}], [str2, {right}]]}}"


ITEMS = {
    "[ex:p, title]": "A column is written $(title)",
    "[ex:p, 'Vol. {title}']": "A column is written $(title)",
    "[ex:p, 245$a]": "not subfields",
    "[ex:p, $(title)@en]": "A language is an item of its own",
    "[ex:p, $(title)^^xsd:date]": "A datatype is an item of its own",
    "[ex:p, <http://example.org/x>]": "no angle brackets",
    "[ex:p, _:b1]": "A blank node is written",
    "[ex:p, grel:toUpperCase(value=$(title))]": "cleaned in tables",
    "[ex:p, urn:isbn:$(title)]": "Add ~iri",
    "[ex:p, foaf:Person]": "Add ~iri",
    "[ex:p, cat:$(kind)~iri]": "makes IRIs under http://www.w3.org/ns/dcat#",
    "[foaf:name, foaf:Person~iri]": None,
    "[ex:p, ex:My Class]": "Add ~iri",
    "[ex:p, ex:one, ex:two]": "Add ~iri",
    "[ex:p, $(title), $(kind)]": "is taken as the datatype",
    "[ex:p, [$(title), xsd:date]]": "is taken as a second object",
    "[ex:p, $(title), xsd:datetime]": 'Did you mean "dateTime"?',
    "[ex:p, $(title), rdf:langString]": "This is no datatype",
    "[ex:p, $(title), rdf:Seq]": "This is no datatype",
    "[ex:p, {mapping: thing}, en~lang]": "Only text can have",
    "[ex:p, ex:$(kind)#x~irl]": 'Did you mean "~iri"?',
    "[ex:p, place~blanknode]": "one blank node for all records",
    "[ex:p, ex:$(record)]": "changes with the order of the input",
    "[ex:p, $(node)]": "Write $(node)~blanknode",
    "[ex:p, ex:$(joined)]": None,
    "[ex:p, $(each), rdf:List]": "have no order",
    f"{{p: ex:p, o: x, c: {equal('$(kind)', '7*')}}}": "letter for letter",
    f"{{p: ex:p, o: x, c: [{equal('$(kind)', 'a')}, {equal('$(kind)', 'b')}]}}": "never both",
    f"{{p: ex:p, o: {{mapping: thing}}, c: {equal('$(kind), s', '$(kind), o')}}}": "is no join",
    f"[ex:p, {{mapping: thing, c: {equal('$(position)', '$(position)')}}}]": "different records",
    "{p: ex:p, o: x, c: {function: 'equal($(kind), a)'}}": "On one line",
    "[ex:p, [title~literal, ex:$(each), ex:$(whole), $(joined), 'Note: $(title)', US$5]]": None,
    "[ex:p, http://example.org/$(kind), xsd:anyURI]": None,
}
HEAD = "mappings:\n  thing:\n    sources: thing.csv\n    s: ex:$(kind)\n    po:\n"


def mistakes_in(folder):
    mappings = Mappings(folder / "mappings")
    mappings.profile("p")
    return list(mappings.mistakes)


@pytest.fixture(scope="module")
def mistakes(tmp_path_factory):
    text = HEAD + "".join(f"      - {item}\n" for item in ITEMS)
    return mistakes_in(small_project(tmp_path_factory.mktemp("p"), text, tables__thing_yml=TABLE))


@pytest.mark.parametrize(("line", "item"), list(enumerate(ITEMS, HEAD.count("\n") + 1)))
def test_an_item(mistakes, line, item):
    found = [one.message for one in mistakes if str(one.location).endswith(f"main.yml:{line}")]
    assert [ITEMS[item] in message for message in found] == ([True] if ITEMS[item] else []), found


def test_a_column_that_joins_repeats_into_an_iri(mistakes):
    (warning,) = (one for one in mistakes if one.location.path.name == "thing.yml")
    assert warning.location.text().startswith("joined:")
    assert 'main.yml puts it in an IRI. Add "take: each"' in warning.message


def test_mappings_prefixes_and_files_that_seem_unfinished(here):
    text = """
    prefixes: {own: https://example.org/id}
    mappings:
      no_subject: {sources: thing.csv, po: [[ex:p, $(a)]]}
      no_items: {sources: thing.csv, s: ex:s}
    """
    small_project(here, text)
    write("mappings/p/notes.yml.txt", "")
    write("mappings/p/sub/more.yml", "")
    expected = ['end in "/"', 'Without "s"', 'Without "po"', 'Remove ".txt"', "stand in p/ itself"]
    for words, mistake in zip(expected, mistakes_in(here), strict=True):
        assert words in mistake.message
