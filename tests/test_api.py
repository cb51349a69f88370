import json

import pandas as pd
import pytest
import rdflib
from rdflib.compare import isomorphic

import marc2tab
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
