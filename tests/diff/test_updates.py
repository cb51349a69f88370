"""Patches and SPARQL Updates, applied to stores."""

import random
from itertools import pairwise
from pathlib import Path

import pytest
from rdflib import Graph
from rdflib.compare import isomorphic

from diff.stores import oxigraph_server, patched, requests_in, without_labels
from support import edit, run, succeed, write

DATA = Path(__file__).parent / "data"
HEAD = "@prefix : <http://x/> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .\n"
LONG = " ".join(map(str, range(40)))
# Each has subjects of its own, so that one update can hold them all.
CASES = [
    (":a :p [:v 1], [:v 1] .", ":a :p [:v 1] ."),
    (":b :p [:v 1] .", ":b :p [:v 1], [:v 1] ."),
    (":c :p [:v 1], [:v 1; :w 2] .", ":c :p [:v 1; :w 2] ."),
    (":d :p _:d . :e :p _:d . _:d :v 1 .", ":d :p [:v 1] . :e :p [:v 1] ."),
    (":f :p [:v 1] . :g :q _:g . :f :p _:g .", ":f :p [:v 2] . :g :q _:g . :f :p _:g ."),
    (":h :p [:q [:r [:v 1]]], :i .", ":h :p [:q [:r [:v 2]]], :i ."),
    (":j :p (1 2 2 3), (1 2 2 4) .", ":j :p (1 2 3), (1 2 2 4) ."),
    ("[:id 'x'; a :C] . [:id 'y'; a :C] . :k :p [a :C] .", "[:id 'y'; a :C] . :k :p [a :C] ."),
    ("_:r :ring _:s . _:s :ring _:r .", "_:r :ring _:r ."),
    (":l :v 1.50, 1.5 .", ":l :v 1.5 ."),
    (':m :v "01"^^xsd:integer .', ":m :v 1 ."),
    ("[:n 1.50] . [:n 1.5] .", "[:n 1.5] ."),
    (":o :p [] .", ""),
    (
        r':q :v "old\tone" .',
        r':q :v "\\u0022 } ; DROP ALL\t\\\\U00000041\n# Request 2", [:v "\\u"] .',
    ),
    (":t :p [:v 'x'@en-GB] .", ":t :p [:v 'x'@en-US] ."),
]


@pytest.fixture(scope="module")
def store():
    with oxigraph_server() as server:
        yield server


def update_for(old, new, *flags, ending="ttl"):
    paths = [Path(f"{name}.{ending}") for name in ("old", "new")]
    for path, text in zip(paths, (old, new), strict=True):
        path.write_text(HEAD * (ending == "ttl") + text, encoding="utf-8")
    result = run("diff", *paths, "--format", "sparql", "--jobs", 1, *flags)
    assert result.exit_code == 1, result.output
    return result.stdout


def as_lines(path):
    """Literals stay as they are written."""
    write("empty.nt", "")
    patch = run("diff", "empty.nt", path, "--format", "patch", "--jobs", 1).stdout
    return "".join(f"{line}\n" for line in patched([], patch))


def holds(store, text, graph="default"):
    return without_labels(store.get(graph)) == without_labels(store.as_stored(text))


def test_hard_cases_in_two_stores_and_sent_twice(here, store):
    update = update_for(*map("\n".join, zip(*CASES, strict=True)))
    assert len(requests_in(update)) == 1
    old, new = as_lines("old.ttl"), as_lines("new.ttl")
    store.put(old)
    for _ in range(2):
        store.update(update)
        assert holds(store, new)
    graph = Graph().parse(data=old, format="nt")
    graph.update(update)
    assert isomorphic(graph, Graph().parse(data=new, format="nt"))


def test_requests_are_bounded_even_for_a_long_list_and_can_be_begun_again(here, store):
    notes = "".join(f":s{n} :title 'é{n}-@'; :note [:text '{n}-@'] ." for n in range(40))
    shared = "".join(f":s{n} :by _:all ." for n in range(150))
    old, new = (
        f":a :p ({LONG} {n}), ({LONG}) . _:all :v {n} . {shared}{notes.replace('@', str(n))}"
        for n in (1, 2)
    )
    requests = requests_in(update_for(old, new, "--request-size", 5, "--graph", "urn:x:g"))
    assert max(len(request.encode()) for request in requests) <= 5000
    old, new = as_lines("old.ttl"), as_lines("new.ttl")
    store.put(old)
    for stop in range(0, len(requests), 2):
        store.put(old, "graph=urn:x:g")
        for request in requests[:stop] + requests:
            store.update(request)
        assert holds(store, new, "graph=urn:x:g")
    assert holds(store, old)


@pytest.mark.parametrize("seed", range(2))
def test_random_graphs(here, store, seed):
    """Forty small graphs at once, and with other labels on the new side."""
    choose, old, new = random.Random(seed), set(), set()
    for graph in range(40):
        blanks = [f"_:g{graph}n{number}" for number in range(5)]
        names = dict(zip(blanks, choose.sample(blanks, 5), strict=True))
        iris = [f"<x:{graph}{letter}>" for letter in "ab"]
        for _ in range(9):
            s, o = choose.choice(blanks + iris), choose.choice([*blanks, iris[0], '"_:b > _:c"'])
            p, fate = f"<x:{choose.choice('pq')}{graph}>", choose.random()
            old |= {f"{s} {p} {o} .\n"} if fate < 0.93 else set()
            new |= {f"{names.get(s, s)} {p} {names.get(o, o)} .\n"} if fate > 0.07 else set()
    store.put("".join(old))
    store.update(update_for("".join(sorted(old)), "".join(sorted(new)), ending="nt"))
    assert holds(store, "".join(new))


def test_an_update_leaves_alone_what_has_not_changed(here):
    serial = ":s{0} :title '{0}'; :note [:text 'note {1}'] .".format
    update = update_for(serial(1, 1) + serial(2, 2), serial(2, 2) + serial(1, 3))
    assert "note 3" in update and "s2" not in update and "title" not in update


def test_patches_follow_one_another(here):
    """April is March with a subfield that is not mapped: an equal graph, with other labels."""
    edit(write("apr.mrk", (DATA / "mar.mrk").read_text()), "aGamma", "aGamma$5DLC")
    months = [DATA / "jan.mrk", DATA / "feb.mrk", DATA / "mar.mrk", Path("apr.mrk")]
    graphs = [Path(f"{month.stem}.nt") for month in months]
    for month, graph in zip(months, graphs, strict=True):
        succeed("materialize", month, "-o", graph, "--jobs", 1)
    lines = set(graphs[0].read_text().splitlines())
    for old, new in pairwise(graphs):
        result = run("diff", old, new, "--format", "patch")
        lines = patched(lines, result.stdout)
        assert (result.exit_code, lines) == (1, set(new.read_text().splitlines()))
    assert run("diff", "mar.nt", "apr.nt").exit_code == 0


def test_a_graph_name_cannot_carry_anything_else(here):
    write("a.nt", "")
    result = run("diff", "a.nt", "a.nt", "--format", "sparql", "--graph", "x:a> {} } ; DROP ALL #")
    assert (result.exit_code, "takes an IRI" in result.stderr) == (2, True)
