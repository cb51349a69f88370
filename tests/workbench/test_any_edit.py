"""Whatever is typed into the mappings, the answer is a graph or a message, never a traceback."""

import io

import pyoxigraph
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from marc2tab.marc import parse_marcedit
from marc2tab.project.config import load_config
from marc2tab.workbench.check import check
from marc2tab.workbench.preview import preview
from support import small_project, write

RECORD = parse_marcedit("=008  190220c19859999enk\n=900  10$aOne$bTwo words$bx\n=901  \\\\$a1")[0]
FILES = {
    "tables/thing.yml": """
        about: Things.
        for: input
        rows: [900$ab, {from: "901", where: {ind1: blank}}, 008/15-17]
        unless: [{$t: present}, {ind2: "9", occurrence: last}]
        split: '\\w+'
        needs: [a]
        one_per_record: "no"
        columns:
          a: {about: A., from: [value, 900$a], steps: [trim_isbd, replace: [x, y]]}
          b:
            about: B.
            from:
              - {from: $ab, take: down to here, join: ". ", where: {a: One}}
              - {combine: [tag, ind1], lookup: words.word, by: [code]}
              - text: en
        """,
    "p/main.yml": """
        prefixes: {own: "http://example.org/own/"}
        mappings:
          one:
            sources: [[thing.csv~csv]]
            s: own:$(a)
            condition: {function: notEqual, parameters: [[str1, $(a)], [str2, x]]}
            po:
              - [ex:p, $(b), en~lang]
              - {p: [ex:q], i: ex:r, o: {value: $(node), type: blanknode}}
              - p: ex:s
                o:
                  mapping: one
                  condition: {function: equal, parameters: [[str1, $(a), s], [str2, $(a), o]]}
        """,
    "p/examples/main.yml": """
        base: ex:x
        examples:
          it works: {marc: "=900  00$aOne", expect: '<> ex:p "x" .', problems: []}
        """,
}
WORDS = [
    *("", " ", "record", "value", "a", "$a", "LDR", "008CR/18", "901$a", "008", "code", "ind1"),
    *("$(a)", "$(b)~iri", "$(a)~blanknode", "$(record)", "ex:", "ex:$(b)", "~iri", "$(b)~lang"),
    *("xsd:integer", "thing", "words", "codes/words.csv", "first", "above here", "yes", "\\", '"'),
]
SCALAR = st.sampled_from(WORDS)
KEY = st.sampled_from(["from", "text", "where", "value", "mapping", "lookup", "ind1", "a", "p"])
VALUE = SCALAR | st.lists(SCALAR, max_size=3) | st.dictionaries(KEY, SCALAR, max_size=2)


def places(tree):
    for key in range(len(tree)) if isinstance(tree, list) else tree:
        yield tree, key
        if not isinstance(tree[key], str):
            yield from places(tree[key])


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("edits")


@settings(max_examples=150)
@given(st.sampled_from(list(FILES)), st.data())
def test_any_edit(folder, name, data):
    trees = {name: yaml.load(text, yaml.BaseLoader) for name, text in FILES.items()}
    parent, key = data.draw(st.sampled_from(list(places(trees[name]))))
    if data.draw(st.integers(0, 5)):
        parent[key] = data.draw(VALUE)
    else:
        del parent[key]
    small_project(folder, "", codes__words_csv="code,word\n900 1,one")
    for path, tree in trees.items():
        write(folder / "mappings" / path, yaml.safe_dump(tree, sort_keys=False))
    config = load_config(folder / "config.ini")
    mistakes = check(config).mistakes
    assert all(mistake.location.path.is_file() and mistake.message for mistake in mistakes)
    if not mistakes.errors:
        shown = preview(RECORD, config.checked_profiles([]))
        text = io.BytesIO("".join(f"{triple} .\n" for triple in shown.origins).encode())
        assert len(list(pyoxigraph.parse(text, "application/n-triples"))) == len(shown.origins)
