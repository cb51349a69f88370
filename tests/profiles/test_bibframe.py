"""What the examples of the bibframe profile cannot show: its code lists, IRIs and shapes."""

import csv
import json
import re
import shutil

import pytest

from support import ROOT, edit, problems, run, succeed, write

BIB = "https://example.org/bib/"
BF = "http://id.loc.gov/ontologies/bibframe/"
NAMESPACES = {
    "bf": BF,
    "bflc": "http://id.loc.gov/ontologies/bflc/",
    "madsrdf": "http://www.loc.gov/mads/rdf/v1#",
}
LEADER = "=LDR  00000nam\\a2200000\\i\\4500"
FIELDS = [
    "=100  1\\$aAho, Ann.",
    "=245  10$aTides.",
    "=650  \\0$aTides$vMaps.",
    "=776  08$tTides$w(XX-1)5",
    "=830  \\0$aCoast series.",
]
AWKWARD = [
    ["=001  a b/é", "=245  00$aOdd number.", "=650  \\0$aTides$vMaps."],
    ["=001  7", "=003  XX-1", "=245  00$aOne."],
    ["=001  7", "=003  XX-2", "=245  00$aAnother."],
    ["=245  00$aNo number."],
    [
        "=001  8",
        "=245  00$aFaults.",
        "=541  0\\$aA private donor$3Box 1",
        "=650  \\7$aTides$0(uri) http://example.net/a|b$2no such/scheme",
        "=720  \\\\$aCarr",
        "=758  \\\\$ihas work:$1example.net/work",
        "=773  0\\$w(XX-1)9",
        "=856  40$uwww.example.net",
    ],
]


def convert(folder, *records):
    text = "\n\n".join("\n".join([LEADER, *fields]) for fields in records)
    graph = folder / "graph.nt"
    succeed("materialize", write(folder / "in.mrk", text + "\n"), "-p", "bibframe", "-o", graph)
    return graph


@pytest.fixture(scope="module")
def graph(tmp_path_factory):
    return convert(tmp_path_factory.mktemp("bibframe"), ["=001  1", *FIELDS], *AWKWARD)


def own_iris(graph, start):
    return set(re.findall(rf"<{re.escape(BIB)}({start}[^>]*)>", graph.read_text("utf-8")))


def test_the_code_lists_and_tables_name_only_known_classes_and_properties():
    mappings = ROOT / "mappings"
    with (mappings / "vocabulary.csv").open(encoding="utf-8") as file:
        known = {row["iri"] for row in csv.DictReader(file)}
    files = [*mappings.glob("codes/bibframe_*.csv"), *mappings.glob("tables/bibframe/**/*.yml")]
    text = "".join(path.read_text("utf-8") for path in files)
    named = {NAMESPACES[p] + name for p, name in re.findall(r"\b(bf|bflc|madsrdf):(\w+)", text)}
    assert len(named) > 200
    assert named - known == set()


def test_no_iri_moves_when_a_field_is_added(graph, tmp_path):
    before = own_iris(graph, "1#")
    assert {re.sub("-.*", "", iri) for iri in before} == {
        f"1#{name}"
        for name in ("Work", "Instance", "Agent100", "Topic650", "Work776", "Instance776", "Hub830")
    }
    assert own_iris(convert(tmp_path, ["=001  1", "=020  \\\\$a1", *FIELDS]), "1#") == before


def test_every_record_has_iris_of_its_own(graph):
    works = sorted(iri.removesuffix("#Work") for iri in own_iris(graph, "") if iri[-5:] == "#Work")
    shapes = [re.sub("~[0-9a-f]+", "~", work) for work in works]
    assert shapes == ["1", "7~", "7~", "8", "a%20b%2F%C3%A9", "~"]
    assert len(own_iris(graph, "a%20b%2F%C3%A9#Topic650")) == 1


def test_nothing_private_or_invented_is_said(graph):
    text = graph.read_text("utf-8")
    assert "private donor" not in text
    assert "Box 1" not in text
    assert "organizations/dlc" not in text
    assert "subjectSchemes/no" not in text
    assert not re.search(rf"8#Work773\S+ <{BF}title>", text)
    assert "<http://example.net/a%7Cb>" in text
    assert [row["kind"] for row in problems(graph.with_suffix(".problems.csv"))].count(
        "not a web address"
    ) == 1


def test_the_shapes_pass_the_graph_and_find_what_is_taken_from_it(graph, tmp_path):
    succeed("validate", graph, "-p", "bibframe")
    lines = graph.read_text("utf-8").splitlines(keepends=True)
    kept = [line for line in lines if not re.search(f"<{BF}(agent|instanceOf)>", line)]
    result = run("validate", write(tmp_path / "cut.nt", "".join(kept)), "-p", "bibframe")
    assert result.exit_code == 1
    assert "mirror each other" in result.stdout
    assert "bf:agent" in result.stdout


def test_a_diff_names_the_edited_list_and_the_title_of_the_work(tmp_path):
    mappings = shutil.copytree(ROOT / "mappings", tmp_path / "mappings")
    edit(mappings / "codes/bibframe_notes.csv", "504*,Instance", "504*,Work")
    fields = ["=001  1", *FIELDS, "=246  3\\$aEbbs", "=504  \\\\$aBibliography."]
    records = write(tmp_path / "in.mrk", "\n".join([LEADER, *fields]) + "\n")
    result = run("diff", ROOT / "mappings", mappings, records, "-p", "bibframe", "--format", "json")
    report = json.loads(result.stdout)
    assert [pattern["edited"] for pattern in report["patterns"]] == [["codes/bibframe_notes.csv"]]
    assert [example["title"] for example in report["examples"]] == ["Tides"]
