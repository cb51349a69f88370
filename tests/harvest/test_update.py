import os
import random
import shutil
from pathlib import Path

import pymarc
import pytest
from rdflib import RDF

from diff.stores import oxigraph_server, patched, requests_in, without_labels
from harvest.servers import Mock, marcxml, serving
from marc2tab.harvest.update import updating
from support import edit, mrk, run, small_project, succeed, write

THINGS = """
    mappings:
      thing:
        sources: [[thing.csv~csv]]
        s: ex:$(a)
        po: [[ex:note, $(node)~blanknode]]
      note:
        sources: [[thing.csv~csv]]
        s: $(node)~blanknode
        po: [[ex:text, $(b)]]
"""
# Blank nodes that are twins, nested, shared between serials, and in lists.
TANGLED = """
    mappings:
      thing:
        sources: [[thing.csv~csv]]
        s: ex:$(a)
        po:
          - [ex:note, $(node)~blanknode]
          - [ex:notes, $(b), rdf:List]
          - [ex:price, $(d), xsd:decimal]
      note:
        sources: [[thing.csv~csv]]
        s: $(node)~blanknode
        po: [[ex:text, $(b)], [ex:by, agent $(c)~blanknode]]
      agent:
        sources: [[thing.csv~csv]]
        s: agent $(c)~blanknode
        po: [[ex:name, $(c)]]
"""
PRICES = ("1.5", "1.50", "2")
REAL_RECORDS = os.environ.get("TEN_DAYS_RECORDS")
"""An ISO 2709 file of serials, to run the ten days on them with the issn profile."""


@pytest.fixture
def things(here):
    small_project(here, THINGS)

    def update(count, text, *flags):
        write("in.mrk", mrk(*([f"=900  \\\\$a{n}$b{text}"] for n in range(count))))
        return run("update", "--jobs", 1, *flags)

    return update


def lines_of(path="graph.nt"):
    return set(Path(path).read_text(encoding="utf-8").split("\n")[:-1])


def changes(ending):
    return [path.read_text("utf-8") for path in sorted(Path("graph.changes").glob(f"*.{ending}"))]


def after_all_patches(lines):
    for patch in changes("rdfp"):
        lines = patched(lines, patch)
    return lines


def made_up(number, choose):
    cells = ((number, "xy"[n % 2], choose.randrange(9), choose.choice(PRICES)) for n in range(4))
    subfield = '<subfield code="{}">{}</subfield>'.format
    fields = "".join(
        f'<datafield tag="900" ind1=" " ind2=" ">{"".join(map(subfield, "abcd", row))}</datafield>'
        for row in cells
    )
    return f"{marcxml(number).partition('<datafield')[0]}{fields}</record>"


def real_serials():
    with Path(REAL_RECORDS).open("rb") as file:
        records = list(pymarc.MARCReader(file))
    return [pymarc.record_to_xml(record, namespace=True).decode() for record in records]


def edited(xml, choose):
    """With a field dropped, a field doubled and a subfield reworded."""
    head, *fields = xml.removesuffix("</record>").split("<datafield")
    fields.append(choose.choice(fields).replace("</subfield>", "2</subfield>", 1))
    fields.append(choose.choice(fields))
    del fields[choose.randrange(1, len(fields))]
    return "<datafield".join([head, *fields]) + "</record>"


def test_ten_days_of_changes_reach_both_kinds_of_store(here):
    choose, mock = random.Random(1), Mock()
    records = real_serials() if REAL_RECORDS else [made_up(n, choose) for n in range(16)]
    if not REAL_RECORDS:
        small_project(here, TANGLED)
        edit("mappings/prefixes.yml", "  ex:", f"  rdf: {RDF}\n  ex:")
    for number, xml in enumerate(records[: len(records) * 3 // 4]):
        mock.set(number, xml)
    with serving(mock) as url, oxigraph_server() as store:
        profile = "issn" if REAL_RECORDS else "p"
        settings = f"input = catalogue\nharvest_url = {url}\nmax_loss = 30 %\ncache_dir = .cache"
        write("config.ini", f"[CONFIGURATION]\n{settings}\nprofiles = {profile}")
        assert "This is the first graph" in succeed("update", "--jobs", 1).stderr
        first = lines_of()
        store.put("\n".join(first))
        for _ in range(10):
            for number in choose.sample(range(len(records)), 3 + len(records) // 20):
                mock.set(number, edited(records[number], choose) if choose.random() < 0.8 else None)
            succeed("update", "--jobs", 1)
        write("fresh.xml", f"<collection>{''.join(mock.live().values())}</collection>")
        last = succeed("materialize", "fresh.xml", "-o", "-", "--jobs", 1).stdout
        assert len(changes("ru")) == 10
        assert after_all_patches(first) == lines_of() == set(last.split("\n")[:-1])
        for request in (request for update in changes("ru") for request in requests_in(update)):
            store.update(request)
        assert without_labels(store.get()) == without_labels(store.as_stored(last))


def test_a_great_loss_is_refused_and_changes_start_from_the_last_update(things):
    things(10, "a")
    first, report = lines_of(), Path("graph.report.json").read_bytes()
    result = things(8, "b")
    assert (result.exit_code, "8 records where the last had 10" in result.stderr) == (2, True)
    assert (lines_of(), Path("graph.report.json").read_bytes(), changes("*")) == (first, report, [])
    succeed("materialize")
    assert "8 triples added and 12 removed" in things(8, "b", "--max-loss", 20).stderr
    assert "has not changed" in things(8, "b").stderr
    assert (after_all_patches(first), len(changes("*"))) == (lines_of(), 3)


def test_a_graph_in_turtle_without_a_report_and_a_named_graph(things):
    things(4, "a", "-o", "graph.ttl")
    shutil.rmtree(".graph.update")
    Path("graph.report.json").unlink()
    assert "2 triples where the last had 8" in things(1, "a", "-o", "graph.ttl").stderr
    assert "has not changed" in things(4, "a", "-o", "graph.ttl").stderr
    succeed("materialize", "-o", "a.nt")
    write("config.ini", Path("config.ini").read_text() + "\nupdate_graph = urn:x:g")
    things(4, "b", "-o", "graph.ttl")
    succeed("materialize", "-o", "b.nt")
    assert after_all_patches(lines_of("a.nt")) == lines_of("b.nt")
    assert "GRAPH <urn:x:g>" in changes("ru")[0] and '"b"' in Path("graph.ttl").read_text()


@pytest.mark.parametrize("step", ["compare", "shutil.copyfileobj", "shutil.rmtree"])
def test_an_update_that_is_cut_short_leaves_no_gap_in_the_changes(things, monkeypatch, step):
    def stop(*_, **__):
        raise KeyboardInterrupt

    things(2, "a")
    first = lines_of()
    with monkeypatch.context() as patch:
        patch.setattr("marc2tab.harvest.update.shutil", type("Copy", (), dict(vars(shutil))))
        patch.setattr(f"marc2tab.harvest.update.{step}", stop)
        assert things(2, "b").exit_code == 130
    assert things(3, "c").exit_code == 0
    assert after_all_patches(first) == lines_of()


def test_a_second_update_does_nothing_while_one_runs(things):
    with updating(Path("graph.nt")):
        result = things(1, "a")
    assert (result.exit_code, "Another update" in result.stderr) == (2, True)
    assert not Path("graph.nt").exists()
