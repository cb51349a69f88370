"""Shards, workers and the cache, none of which may change a byte."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path
from unittest.mock import Mock

import psutil
import pytest

from benchmarks.corpus import grow
from marc2tab.pipeline import ranges
from marc2tab.pipeline import run as run_module
from marc2tab.pipeline import triples as triples_module
from marc2tab.pipeline.materialize import materialize
from marc2tab.pipeline.options import Options
from marc2tab.project.config import load_config
from support import COMMAND, EXAMPLES, edit, mrk, run, small_project, succeed, write

OUTPUTS = ("graph.nt", "graph.problems.csv", "graph.report.json")
TWO_MAPPINGS = """
mappings:
  one: {sources: [thing.csv~csv], s: ex:$(a), po: [[ex:p, $(b)]]}
  two: {sources: [coded.csv~csv], s: ex:coded, po: [[ex:q, $(word)]]}
"""
CODED = 'about: C.\nrows: "900"\ncolumns: {word: {about: W., from: $c, lookup: words}}'
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")


def convert(source, **options):
    config = load_config()
    materialize(config, [source], config.checked_profiles([]), Path("graph.nt"), Options(**options))
    return [Path(name).read_bytes() for name in OUTPUTS]


def test_the_bytes_depend_on_neither_jobs_nor_shard_size(project):
    # The same records again, in later shards, so that copies meet across shards.
    data = grow(EXAMPLES, 40, Path("in.mrc")).read_bytes()
    Path("in.mrc").write_bytes(data + b"00000nonsense\x1d" + data[: data.index(b"\x1d") + 1])
    whole = convert("in.mrc", jobs=1, cache=False)
    assert b'"described": 35' in whole[2]
    assert convert("in.mrc", jobs=2, shard_size=7, cache=False) == whole
    assert convert("in.mrc", jobs=1, shard_size=20, cache=False) == whole


@pytest.fixture
def small(here):
    small_project(here, TWO_MAPPINGS, tables__coded_yml=CODED, codes__words_csv="code,word\nc,see")
    write("in.mrk", mrk(*([f"=900  \\\\$as{n}$bb{n}$cc"] for n in range(4))))
    return here


def test_a_table_in_several_chunks_loses_no_row(small):
    write("in.mrk", mrk(*([f"=900  \\\\$as{n}$bb{n}"] for n in range(9000))))
    whole = convert("in.mrk", jobs=1, cache=False)
    assert whole[0].count(b"\n") == 9000
    assert convert("in.mrk", jobs=2, shard_size=1000, chunk_size=2048) == whole


class TestCache:
    @pytest.fixture
    def work(self, small, monkeypatch):
        """Runs, and returns the tables flattened and the number of mappings executed."""
        flattened, executed = [], []
        flatten, execute = run_module.flatten_shard, triples_module.map_chunk

        def flatten_and_note(shard, requests, wanted, directory):
            flattened.extend(requests.value[index].table.name for index in wanted.values())
            flatten(shard, requests, wanted, directory)

        def execute_and_note(path, chunk, rules, directory):
            executed.extend(rules)
            execute(path, chunk, rules, directory)

        monkeypatch.setattr(run_module, "flatten_shard", flatten_and_note)
        monkeypatch.setattr(triples_module, "map_chunk", execute_and_note)

        def work():
            flattened.clear(), executed.clear()
            cached = convert("in.mrk", jobs=1, shard_size=2)
            done = sorted(flattened), len(executed)
            assert convert("in.mrk", jobs=1, cache=False) == cached
            return done

        assert work() == (["coded", "coded", "input", "input", "thing", "thing"], 2)
        return work

    def test_nothing_is_redone_for_prose(self, work):
        edit("mappings/tables/coded.yml", "about: C.", "# Mended\nabout: Coded things.")
        assert work() == ([], 0)

    def test_a_mapping_edit_redoes_that_mapping(self, work):
        edit("mappings/p/main.yml", "ex:p", "ex:other")
        assert work() == ([], 1)

    def test_a_code_list_edit_redoes_the_table_that_reads_it(self, work):
        edit("mappings/codes/words.csv", "see", "sea")
        assert work() == (["coded", "coded"], 1)

    def test_a_rule_that_begins_to_read_nodes_gets_them(self, work):
        edit("mappings/p/main.yml", "ex:coded", "$(node)~blanknode")
        assert work() == (["coded", "coded"], 1)
        assert Path("graph.nt").read_text().count("_:") == 4

    def test_a_changed_record_redoes_its_shard(self, work):
        edit("in.mrk", "b3", "b4")
        assert work()[0] == ["coded", "input", "thing"]

    @pytest.mark.parametrize("damage", ["empty", "flip", "swap"])
    def test_damage_changes_no_result(self, work, damage):
        entries = sorted(Path(".cache/entries").iterdir())
        contents = [entry.read_bytes() for entry in entries]
        for entry, own, other in zip(entries, contents, contents[1:] + contents[:1], strict=True):
            flipped = own[:30] + bytes([own[30] ^ 1]) + own[31:]
            entry.write_bytes({"empty": b"", "flip": flipped, "swap": other}[damage])
        assert work()[1] == 2
        assert work() == ([], 0)

    def test_an_interrupted_run_resumes(self, work, monkeypatch):
        edit("in.mrk", "$bb", "$bx")
        with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
            patch.setattr(triples_module, "map_chunk", Mock(side_effect=KeyboardInterrupt))
            convert("in.mrk", jobs=1, shard_size=2)
        assert work()[0] == []


def test_the_cache_keeps_to_its_size_and_touches_no_other_file(small):
    edit("config.ini", ".cache", ".cache\ncache_size = 4 kB")
    write(".cache/entries/notes.txt", "mine")
    succeed("materialize")
    assert 0 < sum(path.stat().st_size for path in Path(".cache").rglob("*.parquet")) <= 4000
    assert Path(".cache/entries/notes.txt").exists()


def test_no_cache_leaves_nothing_behind(small):
    succeed("materialize", "--no-cache")
    assert not Path(".cache").exists()


def test_a_script_needs_no_main_guard(small):
    write("in.mrk", mrk(*([f"=900  \\\\$as{n}$bb"] for n in range(6000))))
    script = "import marc2tab\nprint(marc2tab.materialize('in.mrk', 'g.nt', jobs=2)['triples'])"
    done = subprocess.run([sys.executable, write("job.py", script)], capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("6000\n", "")


def eventually(find):
    deadline = time.monotonic() + 60
    while not (found := find()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return found


class HalfwayRun:
    """A run that has done some shards and waits for the rest of its standard input."""

    RECORDS = mrk(*([f"=900  \\\\$as{n}$b{'text ' * 60}"] for n in range(22_000))).encode()

    def __init__(self, *arguments):
        write("graph.nt", "earlier")
        self.process = subprocess.Popen(
            [*COMMAND, "materialize", "-", *arguments],
            stdin=subprocess.PIPE,
            stderr=subprocess.PIPE,
            start_new_session=True,
            # If the tests run in the background, Ctrl-C is ignored, and children inherit that.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        self.process.stdin.write(self.RECORDS + b"\n")
        self.process.stdin.flush()
        eventually(lambda: list(Path(".cache").glob("marc2tab-run-*/*.parquet")))
        self.children = psutil.Process(self.process.pid).children(recursive=True)

    def end(self, more=b""):
        _, message = self.process.communicate(more, timeout=120)
        eventually(lambda: not any(map(_is_alive, self.children)))
        assert b"Traceback" not in message, message.decode()
        return self.process.returncode, message.decode()


def _is_alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def assert_nothing_changed():
    assert Path("graph.nt").read_text() == "earlier"
    assert [path.name for path in Path(".cache").iterdir()] == ["entries"]
    assert not list(Path().glob(".marc2tab-*"))


@posix_only
@pytest.mark.parametrize("sign", [signal.SIGINT, signal.SIGTERM])
def test_ctrl_c_stops_the_workers_and_removes_scratch_files(small, sign):
    halfway = HalfwayRun("--jobs", "2")
    assert len(halfway.children) >= 2
    (os.killpg if sign == signal.SIGINT else os.kill)(halfway.process.pid, sign)
    halfway.process.wait(60)
    assert halfway.end() == (130, "Interrupted. Earlier output is as it was.\n")
    assert_nothing_changed()


@posix_only
def test_a_dead_worker_is_a_clear_error(small):
    halfway = HalfwayRun("--jobs", "2")
    next(child for child in halfway.children if "LokyProcess" in " ".join(child.cmdline())).kill()
    status, message = halfway.end(HalfwayRun.RECORDS)
    assert (status, "A worker process died" in message) == (2, True), message
    assert_nothing_changed()


@posix_only
def test_a_killed_run_leaves_no_worker_and_the_next_clears_up(small):
    halfway = HalfwayRun("--jobs", "2")
    halfway.process.kill()
    halfway.end()
    assert Path("graph.nt").read_text() == "earlier"
    succeed("materialize", "-o", "other.nt")
    assert_nothing_changed()


@posix_only
def test_a_cluster_gives_the_same_bytes_though_a_worker_is_killed(small):
    distributed = pytest.importorskip("distributed")

    def start(*arguments):
        command = [sys.executable, "-m", "dask", *arguments, "--host", "127.0.0.1"]
        quiet = ["--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        return subprocess.Popen([*command, *quiet], stderr=subprocess.DEVNULL)

    processes = [start("scheduler", "--port", "0", "--scheduler-file", "scheduler.json")]
    try:
        worker = ["worker", "--scheduler-file", "scheduler.json", "--no-nanny", "--nthreads", "1"]
        processes += [start(*worker), start(*worker)]
        with distributed.Client(scheduler_file="scheduler.json", timeout=60) as client:
            client.wait_for_workers(2, timeout=60)
            # Frozen, it still gets tasks, so it is sure to hold some when it dies.
            processes[1].send_signal(signal.SIGSTOP)
            halfway = HalfwayRun("--scheduler", client.scheduler.address)
            eventually(lambda: any(client.processing().values()))
            processes[1].kill()
            status, message = halfway.end(HalfwayRun.RECORDS.replace(b"$as", b"$at"))
    finally:
        for process in processes:
            process.kill()
            process.wait()
    assert status == 0, message
    both = HalfwayRun.RECORDS + b"\n" + HalfwayRun.RECORDS.replace(b"$as", b"$at")
    alone = run("materialize", "-", "-o", "-", "--no-cache", "--jobs", "1", stdin=both)
    assert Path("graph.nt").read_bytes() == alone.stdout_bytes
    assert alone.stdout.count("\n") == 44_000


def test_dask_workers_build_the_tables_count_and_sort(small, monkeypatch):
    distributed = pytest.importorskip("distributed")
    data = grow(Path("in.mrk"), 40, Path("in.mrc")).read_bytes()
    Path("in.mrc").write_bytes(data + b"00000nonsense\x1d")
    alone = convert("in.mrc", jobs=1, cache=False), Path("graph.rejects").read_bytes()
    quiet = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(n_workers=1, threads_per_worker=1, **quiet) as cluster:
        monkeypatch.setattr(ranges, "RANGE_BYTES", 200)
        monkeypatch.setattr("marc2tab.pipeline.stored_tables.Database", None)
        monkeypatch.setattr(ranges, "sort_distinct", None)
        shared = convert("in.mrc", scheduler=cluster.scheduler_address)
    assert (shared, Path("graph.rejects").read_bytes()) == alone


def test_a_missing_extra_gets_a_plain_message(small, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    result = run("materialize", "--scheduler", "tcp://127.0.0.1:1")
    assert (result.exit_code, 'optional extra "cluster"' in result.stderr) == (2, True)
