"""Tables are built for one slice of the records at a time, which may change no byte."""

import multiprocessing
from pathlib import Path
from unittest.mock import Mock

import pytest

from benchmarks.corpus import grow
from marc2tab.pipeline import pieces
from marc2tab.pipeline.materialize import materialize
from marc2tab.pipeline.options import Options, Progress
from marc2tab.pipeline.stored_tables import StoredTables
from marc2tab.project.config import load_config
from support import EXAMPLES, mrk, small_project, write

MAPPINGS = """
mappings:
  keyed: {sources: [first.csv~csv], s: ex:$(a), po: [[ex:first, $(b)]]}
  unowned: {sources: [mixed.csv~csv], s: ex:$(a), po: [[ex:number, $(n)]]}
  target: {sources: [thing.csv~csv], s: ex:$(b), po: [[ex:a, $(a)]]}
  joined:
    sources: [thing.csv~csv]
    s: ex:$(b)
    po:
      - p: ex:alike
        o:
          mapping: target
          condition: {function: equal, parameters: [[str1, $(a), s], [str2, $(a), o]]}
"""
FIRST = "about: F.\nrows: thing\nkey: a"
MIXED = "about: M.\nrows: [thing, loose]\ncolumns: {n: {about: N., from: row_number}}"
LOOSE = """-- about: L.
-- columns:
--   a: A.
SELECT unnest([NULL, 0, 99]) AS record, 'loose' AS a
"""


def convert(source, profiles=(), **options):
    config = load_config()
    options = Options(**{"jobs": 1, "cache": False} | options)
    materialize(config, [source], config.checked_profiles(profiles), Path("graph.nt"), options)
    return [
        Path(name).read_text() for name in ("graph.nt", "graph.problems.csv", "graph.report.json")
    ]


@pytest.fixture
def two_shards_a_slice(monkeypatch):
    monkeypatch.setattr(pieces, "SHARDS_IN_A_SLICE", 2)
    spy = Mock(wraps=StoredTables._write)
    monkeypatch.setattr(StoredTables, "_write", spy)
    return lambda: {call.kwargs["piece"].slice for call in spy.call_args_list}


@pytest.mark.parametrize("profile", ["issn", "pressoo", "fennica", "identifiers", "bibframe"])
def test_a_profile_gives_the_same_graph_and_problems(project, two_shards_a_slice, profile):
    grow(EXAMPLES, 20, Path("in.mrc"))
    whole = convert("in.mrc", [profile])
    assert two_shards_a_slice() == {None}
    assert convert("in.mrc", [profile], shard_size=6) == whole
    assert len(two_shards_a_slice()) == 3


def test_keys_and_joins_reach_across_slices_and_no_row_is_lost(here, two_shards_a_slice):
    tables = {"tables__first_yml": FIRST, "tables__mixed_yml": MIXED, "tables__loose_sql": LOOSE}
    small_project(here, MAPPINGS, **tables)
    write("in.mrk", mrk(*([f"=900  \\\\$as{n % 2}$bb{n}"] for n in range(6))))
    graph, problems, _ = whole = convert("in.mrk")
    assert [graph.count(text) for text in ("first>", "alike>", "loose>")] == [2, 18, 1]
    assert problems.count("one too many") == 4
    assert convert("in.mrk", shard_size=1) == whole
    assert len(two_shards_a_slice()) == 4


def test_a_run_of_several_slices_renews_its_workers_between_stages(project, monkeypatch):
    monkeypatch.setattr(pieces, "SHARDS_IN_A_SLICE", 2)
    grow(EXAMPLES, 20, Path("in.mrc"))
    whole, workers = convert("in.mrc"), {}

    class Watcher(Progress):
        def stage(self, name, total=None, unit=""):
            workers[name] = len(multiprocessing.active_children())

        def advance(self, amount):
            if not workers.get("at work"):
                self.stage("at work")

    assert convert("in.mrc", jobs=2, shard_size=6, progress=Watcher()) == whole
    assert (workers["at work"], workers["Mapping"], workers["Counting"]) == (2, 0, 0)
