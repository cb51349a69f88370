import json
from pathlib import Path

import pandas as pd
import pymarc
import pytest
import rdflib
from rdflib.compare import isomorphic

import marc2tab
from marc.exports import export, iso, serial
from pipeline.test_any_export import with_issn
from support import EXAMPLES


def test_materialize_returns_the_report_and_to_graph_the_same_graph(here):
    report = marc2tab.materialize(EXAMPLES, "graph.nt", profiles="issn")
    assert report == json.loads((here / "graph.report.json").read_text())
    with pytest.warns(UserWarning, match="problem"):
        graph = marc2tab.to_graph([EXAMPLES])
    assert isomorphic(graph, rdflib.Graph().parse("graph.nt"))
    assert len(graph) == report["triples"]


def test_flatten_gives_frames_of_text(here):
    titles = marc2tab.flatten(str(EXAMPLES), profiles=["issn"])["variant_title"]
    assert isinstance(titles, pd.DataFrame)
    assert titles[["record", "field", "issn", "text", "kind"]].values.tolist()[0] == [
        1,
        "246",
        "9991-0012",
        "Keeper",
        "cover",
    ]


def test_errors_are_of_one_family(here):
    with pytest.raises(marc2tab.InputError, match="no such file"):
        marc2tab.to_graph("absent.mrc")
    with pytest.raises(marc2tab.Marc2TabError, match="no profile"):
        marc2tab.to_graph(EXAMPLES, profiles="absent")


def graph_bytes(inputs, **options):
    report = marc2tab.materialize(inputs, "graph.nt", jobs=1, **options)
    return Path("graph.nt").read_bytes(), report


def test_pymarc_records_and_their_file_give_the_same_bytes(here):
    # Without a 001, a record's digest names its blank nodes.
    records = [with_issn(1), with_issn(2)[1:], [*with_issn(3), ("246", "13‡a  Tides\x01")]]
    data = export("marc8", records[:2]) + export("iso", records[2:])
    Path("in.mrc").write_bytes(data)
    usual, _ = graph_bytes("in.mrc")
    with pytest.warns(UserWarning, match="2 problems"):
        repaired = list(marc2tab.read("in.mrc"))
    assert [type(record) for record in repaired] == [pymarc.Record] * 3
    assert (repaired[2]["246"]["a"], len(repaired[0]["008"].data)) == ("Tides", 40)
    for route in (
        pymarc.MARCReader(data),
        list(pymarc.MARCReader(data)),
        list(pymarc.MARCReader(data, to_unicode=False)),
        (record for record in repaired),
    ):
        assert graph_bytes(route)[0] == usual


def test_the_digest_of_a_record_is_that_of_earlier_releases(here):
    (record,) = pymarc.MARCReader(export("iso", [serial(1)]))
    assert (
        marc2tab.flatten(record, profiles="issn")["input"].digest.item()
        == "549b83f5713c7018533b854c6b442e59"
    )


def test_a_record_that_pymarc_cannot_read_is_repaired_or_reported(here):
    sound, latin = (
        export("iso", [with_issn(1)]),
        iso(with_issn(2), encode=lambda text: text.encode("cp1252")),
    )
    _, report = graph_bytes(pymarc.MARCReader(latin + sound + b"nonsense" + sound))
    assert report["records"] == {"read": 3, "described": 2, "passed_over": {"damaged": 1}}
    assert "cut-off file" in report["problems"]
    _, report = graph_bytes(list(pymarc.MARCReader(latin + sound)))
    assert report["records"] == {"read": 2, "described": 1, "passed_over": {"damaged": 1}}


@pytest.mark.parametrize("inputs", [[], [{"leader": ""}], [EXAMPLES, pymarc.Record()]])
def test_an_input_of_neither_paths_nor_records_is_refused(here, inputs):
    with pytest.raises(marc2tab.InputError, match=r"no records|either paths or pymarc"):
        marc2tab.flatten(inputs)
