"""What only large runs meet, shown on small ones with small limits."""

import gzip
import json
import shutil
from pathlib import Path
from unittest.mock import Mock

import pytest
import rdflib
from rdflib.compare import isomorphic

from marc2tab.graph import compression
from marc2tab.pipeline import disk_room, ranges, stored_tables
from marc2tab.pipeline import triples as triples_module
from support import mrk, run, small_project, succeed, write

MAPPINGS = """
mappings:
  one: {sources: [thing.csv~csv], s: ex:$(a), po: [[ex:p, $(b)], [ex:q, $(b)~blanknode]]}
  two: {sources: [thing.csv~csv], s: $(b)~blanknode, po: [[ex:r, $(b)], [ex:s, "not _:blank"]]}
  again: {sources: [thing.csv~csv], s: ex:$(a), po: [[ex:p, $(b)], [ex:t, "a _:b"]]}
"""


@pytest.fixture
def things(here):
    small_project(here, MAPPINGS)
    letters = "azｚ😀é"
    write("in.mrk", mrk(*([f"=900  \\\\$as{n % 90}$b{letters[n % 5]}{n}"] for n in range(100))))


def convert(output, *flags):
    succeed("materialize", "-o", output, "--no-cache", "--jobs", "1", *flags)
    return Path(output).read_bytes() if Path(output).exists() else None


@pytest.mark.parametrize("output", ["graph.nt", "graph.nq", "graph.ttl", "graph.nt.gz"])
def test_ranges_of_any_size_give_the_same_bytes(things, monkeypatch, output):
    monkeypatch.setattr(compression, "BLOCK_BYTES", 5000)
    whole = convert(output)
    monkeypatch.setattr(ranges, "RANGE_BYTES", 2000)
    monkeypatch.setattr(ranges, "BYTES_PER_SAMPLE", 200)
    monkeypatch.setattr(ranges, "_write_range", Mock(wraps=ranges._write_range))
    assert convert(output) == whole
    assert ranges._write_range.call_count > 10


def test_workers_write_the_same_gzip_file(things, monkeypatch):
    plain = convert("graph.nt")
    assert plain.splitlines() == sorted(set(plain.splitlines()))
    monkeypatch.setattr(compression, "BLOCK_BYTES", 5000)
    alone = convert("graph.nt.gz")
    monkeypatch.setattr(ranges, "RANGE_BYTES", 2000)
    monkeypatch.setattr(ranges, "BYTES_PER_SAMPLE", 200)
    assert convert("graph.nt.gz", "--jobs", "2") == alone
    assert gzip.decompress(alone) == plain


@pytest.mark.parametrize("ending", ["nt", "ttl"])
def test_parts_loaded_one_by_one_give_the_whole_graph(things, ending):
    convert("whole.nt")
    convert(f"graph.{ending}", "--part-size", "80")
    parts = [rdflib.Graph().parse(path) for path in sorted(Path().glob("graph.part-*"))]
    assert [len(part) for part in parts] == [80, 80, 30, 300]
    assert isomorphic(sum(parts, rdflib.Graph()), rdflib.Graph().parse("whole.nt"))
    report = json.loads(Path("graph.report.json").read_text())
    assert (report["triples"], report["parts"]) == (490, 4)


def test_surplus_parts_of_an_earlier_run_go(things):
    write("graph.part-notes.nt", "mine")
    convert("graph.nt", "--part-size", "50")
    convert("graph.nt", "--part-size", "190")
    names = sorted(path.name for path in Path().glob("graph*.nt"))
    assert names == ["graph.part-00001.nt", "graph.part-00002.nt", "graph.part-notes.nt"]


def test_parts_cannot_go_to_standard_output(things):
    result = run("materialize", "-o", "-", "--part-size", "5")
    assert (result.exit_code, "Parts need the name" in result.stderr) == (2, True)


def test_a_query_that_cannot_spill_gets_more_memory(things, monkeypatch):
    whole = convert("graph.nt")
    monkeypatch.setattr(stored_tables, "MEMORY", 1_000_000)
    monkeypatch.setattr(stored_tables, "MEMORY_PER_THREAD", 0)
    monkeypatch.setattr(stored_tables, "_do", Mock(wraps=stored_tables._do))
    assert convert("graph.nt") == whole
    assert stored_tables._do.called


class TestRoomOnDisk:
    @pytest.fixture
    def with_free(self, things, monkeypatch):
        def with_free(size, output="graph.nt"):
            usage = shutil.disk_usage(".")._replace(free=size)
            monkeypatch.setattr(shutil, "disk_usage", lambda _: usage)
            return run("materialize", "-o", output, "--jobs", "1")

        return with_free

    def test_far_too_little_is_refused_and_the_old_graph_stays(self, with_free):
        write("graph.nt", "earlier")
        result = with_free(15_000)
        assert (result.exit_code, "The run needs about" in result.stderr) == (2, True)
        assert Path("graph.nt").read_text() == "earlier"
        assert with_free(15_000, "graph.nt.gz").exit_code == 0

    def test_a_doubtful_case_gets_a_warning(self, with_free):
        result = with_free(40_000)
        assert (result.exit_code, "may fill the disk" in result.stderr) == (0, True)

    def test_a_large_input_is_refused_after_its_first_shard(self, with_free, monkeypatch):
        write("in.mrk", mrk(*([f"=900  \\\\$as{n}$b{n:0400}"] for n in range(12_000))))
        monkeypatch.setattr(disk_room, "TRIAL_FROM_BYTES", 1)
        monkeypatch.setattr(triples_module, "read_chunk", Mock(wraps=triples_module.read_chunk))
        result = with_free(3_000_000)
        assert (result.exit_code, "The run needs about" in result.stderr) == (2, True)
        assert [
            call.args[0].metadata.num_rows for call in triples_module.read_chunk.mock_calls
        ] == [5000]
