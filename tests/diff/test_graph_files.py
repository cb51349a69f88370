import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from rdflib import Graph
from rdflib.compare import isomorphic

from marc2tab.diff.comparison import compare
from marc2tab.diff.page import as_html
from marc2tab.diff.pairing import graph_of, isomorphism
from marc2tab.diff.sides import GraphFile
from marc2tab.diff.text import as_text
from marc2tab.pipeline.options import Options
from marc2tab.project.config import Config


@pytest.fixture(scope="module")
def diff(tmp_path_factory):
    folder = tmp_path_factory.mktemp("graphs")
    (folder / "prefixes.yml").write_text("prefixes:\n  x: http://x/\n")

    def run(old, new, ending="ttl", report=True):
        head = "@prefix : <http://x/> .\n" if ending == "ttl" else ""
        sides = [GraphFile(name, folder / f"{name}.{ending}") for name in ("old", "new")]
        for side, text in zip(sides, (old, new), strict=True):
            side.path.write_text(head + text, encoding="utf-8")
        with compare(*sides, Config(folder), [], Options(jobs=1, cache=False)) as comparison:
            return "".join(comparison.patch()).split("\n")[:-1], report and comparison.report

    return run


def lines(triples):
    return "".join(f"{s} {p} {o} .\n" for s, p, o in triples)


def relabelled(triples, seed):
    labels = sorted({term for triple in triples for term in triple if term.startswith("_:")})
    names = dict(zip(labels, random.Random(seed).sample(labels, len(labels)), strict=True))
    return [tuple(names.get(term, term) for term in triple) for triple in triples]


def rings(*sizes, hub=False):
    triples = []
    for ring, size in enumerate(sizes):
        for at in range(size):
            triples.append((f"_:r{ring}n{at}", "<x:p>", f"_:r{ring}n{(at + 1) % size}"))
            triples += [("_:hub", "<x:has>", f"_:r{ring}n{at}")] * hub
    return triples


blanks = st.sampled_from([f"_:b{number}" for number in range(7)])
triples = st.tuples(
    blanks | st.sampled_from(["<x:a>", "<x:b>"]),
    st.sampled_from(["<x:p>", "<x:q>"]),
    blanks | st.sampled_from(["<x:a>", '"one"', '"_:b1 > _:b2"']),
)
graphs = st.lists(triples, max_size=14)


@settings(max_examples=25)
@given(graphs, st.integers())
def test_other_labels_are_no_change(diff, graph, seed):
    assert diff(lines(graph), lines(relabelled(graph, seed)), "nt", report=False)[0] == []


@settings(max_examples=25)
@given(graphs, graphs, st.integers(0, 4))
def test_the_patch_turns_old_into_new(diff, old, extra, dropped):
    new = relabelled(old[dropped:] + extra[:3], dropped)
    patch, report = diff(lines(old), lines(new), "nt")
    added, removed = ({line[2:] for line in patch if line[0] == sign} for sign in "AD")
    before = set(lines(old).splitlines())
    assert removed <= before and not added & before
    patched = Graph().parse(data="\n".join(before - removed | added), format="nt")
    assert isomorphic(patched, Graph().parse(data=lines(new), format="nt"))
    assert not patch or before - removed | added == set(lines(new).splitlines())
    assert report.added - report.removed == len(added) - len(removed)
    assert patch == sorted(patch)


@pytest.mark.parametrize("hub", [False, True])
def test_rings_whose_nodes_all_look_alike(diff, hub):
    graph = rings(3, 3, 6, hub=hub)
    assert diff(lines(graph), lines(relabelled(graph, 1)), "nt")[0] == []
    assert diff(lines(graph), lines(rings(6, 6, hub=hub)), "nt")[0]


@pytest.mark.parametrize("seed", range(20))
def test_isomorphism_tries_other_nodes_when_the_first_fails(seed):
    graph = rings(2, 3, 3, 4, 6, hub=True)
    other = relabelled(graph, seed)
    pairs = isomorphism(graph_of(graph), graph_of(other))
    assert {(pairs[s], p, pairs[o]) for s, p, o in graph} == set(other)


def test_equal_siblings_count_and_a_shared_node_is_not_two(diff):
    assert len(diff(":a :p [:v 1], [:v 1] .", ":a :p [:v 1] .")[0]) == 2
    assert diff(":a :p _:n . :b :p _:n . _:n :v 1 .", ":a :p [:v 1] . :b :p [:v 1] .")[0]


def test_a_changed_note_shows_under_its_serial(diff):
    serial = ':s :title "Annals"; :note {}, {} .'
    note = '[a :Note; :kind "{}"; :body [:text "{}"]]'.format
    patch, report = diff(
        serial.format(note("a", "First"), note("b", "Second")),
        serial.format(note("b", "Second."), note("a", "First")),
    )
    assert [line.split(" ", 2)[::2] for line in patch] == [
        ["A", '<http://x/text> "Second." .'],
        ["D", '<http://x/text> "Second" .'],
    ]
    assert [(one.resource, one.title) for one in report.examples] == [("x:s", "Annals")]
    assert report.patterns[0].values == [('"Second"', '"Second."')]


def test_one_item_of_a_long_list(diff):
    items = " ".join(map(str, range(300)))
    assert len(diff(f":a :p ({items}) .", f":a :p ({items.replace(' 150 ', ' 999 ')}) .")[0]) == 2


def test_a_long_list_of_equal_items():
    chain = [(f"_:n{at}", "<x:rest>", f"_:n{at + 1}") for at in range(5000)]
    assert len(isomorphism(graph_of(chain), graph_of(relabelled(chain, 1)))) == 5001


def test_dealing_large_graphs_into_files_changes_nothing(diff, monkeypatch):
    serial = ':s{0} :title "{0}"@EN; :note [:text "{1}"; :by [:id {0}]] .'.format
    old = "".join(serial(n, n) for n in range(30))
    new = "".join(serial(n, n - n % 2) for n in range(31, 0, -1))
    expected = diff(old, new)
    monkeypatch.setattr("marc2tab.diff.changes.memory_limit", lambda _: 16_000)
    assert diff(old, new) == expected
    assert (expected[1].added, expected[1].removed) == (25, 20)


def test_nodes_without_an_owner(diff):
    assert len(diff("[:id 1; :v 5] . [:id 2; :v 6] .", "[:id 2; :v 7] . [:id 1; :v 5] .")[0]) == 2


def test_a_moved_iri_is_paired_with_the_one_that_has_its_fragment(diff):
    _, report = diff("<x:1#A> :p 1 . <x:1#B> :p 1 .", "<y:1#B> :p 1 .")
    assert [pattern.text for pattern in report.patterns] == [
        "IRIs like <x:…> became <y:…> on 1 resource",
        "x:p was removed from 1 resource",
    ]


def test_language_tags_compare_without_case(diff):
    assert diff(':a :p "x"@EN-gb, "y"@sr-latn .', ':a :p "x"@en-GB, "y"@SR-LATN .')[0] == []
    assert diff("", ':a :p "y"@sr-latn-rs .')[0][0].endswith('"y"@sr-Latn-RS .')


@pytest.mark.parametrize(
    ("old", "new", "text"),
    [
        (":a :p 1 . :b :p 1 .", ":a :q 1 . :b :q 1 .", "x:p became x:q on 2 resources"),
        (":a :p 1; :q 2 .", ":a :q 1; :p 2 .", "x:p and x:q were swapped on 1 resource"),
        (":a a :B .", ":a a :C .", "the class x:B became x:C on 1 resource"),
        (":a :p :b .", ":b :p :a .", "x:p points the other way on 1 resource"),
        (':a :p "x" .', ':a :p "y" .', "x:p: value changed on 1 resource"),
        (":a :p :b .", ":a :p :c .", "x:p: value changed on 1 resource"),
        (':a :p "x" .', ':a :p "x"@fi .', "x:p: language changed from plain text to @fi on 1 "),
        (':a :p "1"^^:T .', ':a :p "1"^^:U .', "x:p: datatype changed from x:T to x:U on 1 "),
        (':a :p "x:y" .', ":a :p <x:y> .", "x:p: datatype changed from plain text to an IRI on "),
        (":s1 :p [:v 1] .", "<urn:s1> :p [:v 1] .", "IRIs like x:… became <urn:…> on 1 "),
        ("<x:1#A> :p 1 .", "<x:1#B> :p 1 .", "IRIs like <x:…#A> became <x:…#B> on 1 resource"),
        ("<x:1#A-b> :p 1 .", "<x:1#B-b> :p 1 .", "IRIs like <x:…#A-…> became <x:…#B-…> on 1 "),
        ("<x:1#A> :p 1 . <x:1> :p 1 .", "<y:1#A> :p 1 . <y:1> :p 1 .", "IRIs like <x:…> became <y"),
        (":a :p <x:/iso639/en> .", ":a :p <x:/iso639/fi> .", "x:p: value changed on 1 resource"),
        (":a :p <x:/353/a> .", ":a :p <x:/353/> .", "IRIs like <x:/…/a> became <x:/…/> on 1 "),
        ("", "<x:1#A> :p 1 . <x:1> :p 1 .", "x:p was added to 1 resource"),
        (":a a :B .", "", "the class x:B was removed from 1 resource"),
    ],
)
def test_patterns(diff, old, new, text):
    [pattern] = diff(old, new)[1].patterns
    assert pattern.text.startswith(text)


def test_a_report_is_bounded_and_says_what_it_leaves_out(diff):
    wide = "".join(f":a :p{n} 1 . :s{n} :v '{'long ' * 500}' ." for n in range(100))
    patch, report = diff("", wide)
    assert len(patch) == report.added == 200
    assert len(report.patterns) + report.patterns_left_out == 101
    assert len(report.properties) + report.properties_left_out == 101
    assert len(report.examples) + report.resources_left_out == 101
    assert len(as_text(report)) < 12_000
    assert "80 changes not shown" in as_text(report)


def test_markup_and_control_characters_stay_text(diff):
    title = r"<script>alert(1)</script> \u001B[2J\u009B\u202E\n"
    report = diff(f':a :title "{title}"; :p 1 .', f':a :title "{title}"; :p "<img src=x>" .')[1]
    page = as_html(report)
    assert "&lt;script&gt;alert(1)" in page
    assert "<script" not in page and "<img" not in page
    for output in (page, as_text(report), report.as_json()):
        assert not {"\x1b", "\x9b", "\u202e"} & set(output)
