import os
import signal
import stat
import subprocess
import sys
from pathlib import Path

import pytest

from marc2tab.atomic import refuse_overwriting, replacing
from marc2tab.errors import OutputError

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX files and signals")


@pytest.fixture
def graph(tmp_path):
    path = tmp_path / "graph.nt"
    path.write_bytes(b"old")
    return path


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def replace(path):
    with replacing() as files:
        files.open(path).write(b"new")


def run_python(code, *arguments):
    preamble = "import os, sys, pathlib\nfrom marc2tab.atomic import replacing\n"
    return subprocess.run(
        [sys.executable, "-B", "-c", preamble + code, *arguments],
        env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
        capture_output=True,
        text=True,
    )


def test_files_appear_together_when_the_block_ends(graph, tmp_path):
    (tmp_path / "stale").write_bytes(b"old")
    with replacing() as files:
        files.open(graph).write(b"new")
        with files.open(tmp_path / "report") as report:
            report.write(b"closed early")
        files.remove(tmp_path / "stale")
        files.remove(tmp_path / "absent")
        assert graph.read_bytes() == b"old"
        assert not (tmp_path / "report").exists()
    assert contents(tmp_path) == {"graph.nt": b"new", "report": b"closed early"}


@pytest.mark.parametrize("failure", [ValueError, KeyboardInterrupt, BrokenPipeError])
def test_a_failure_changes_nothing(graph, tmp_path, failure):
    (tmp_path / "stale").write_bytes(b"old")
    with pytest.raises(failure), replacing() as files:
        files.open(graph).write(b"new")
        files.remove(tmp_path / "stale")
        raise failure
    assert contents(tmp_path) == {"graph.nt": b"old", "stale": b"old"}


def test_folders_are_made_and_long_names_fit(tmp_path):
    path = tmp_path / "a" / "b" / ("n" * 250)
    replace(path)
    assert path.read_bytes() == b"new"


def test_a_folder_or_a_path_through_a_file_is_refused(graph, tmp_path):
    with pytest.raises(OutputError, match="it is a folder"):
        replace(tmp_path)
    with pytest.raises(OutputError, match="is a file, not a folder"):
        replace(graph / "inner.nt")


def test_one_file_cannot_be_two_outputs(graph):
    with pytest.raises(OutputError, match="the same file"), replacing() as files:
        files.open(graph)
        files.open(graph)


@posix
@pytest.mark.parametrize("size", [2_000, 200_000], ids=["on closing", "on writing"])
def test_running_out_of_room_in_one_file_keeps_all_the_old_ones(graph, tmp_path, size):
    result = run_python(
        "import resource\n"
        "resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))\n"
        "with replacing() as files:\n"
        "    files.open(pathlib.Path(sys.argv[1])).write(b'new')\n"
        f"    files.open(pathlib.Path(sys.argv[2])).write(bytes({size}))",
        graph,
        tmp_path / "report",
    )
    assert f"OutputError: Cannot write {tmp_path / 'report'}: the file is larger" in result.stderr
    assert contents(tmp_path) == {"graph.nt": b"old"}


def test_the_next_run_clears_what_a_killed_one_left(graph, tmp_path):
    run_python(
        "with replacing() as files:\n"
        "    files.open(pathlib.Path(sys.argv[1])).write(bytes(100_000))\n"
        "    os._exit(9)",
        graph,
    )
    assert graph.read_bytes() == b"old"
    assert len(contents(tmp_path)) == 2
    replace(graph)
    assert contents(tmp_path) == {"graph.nt": b"new"}


def test_a_run_in_progress_is_left_alone(graph, tmp_path):
    with replacing() as files:
        with files.open(graph) as stream:
            stream.write(b"slower")
        replace(graph)
    assert contents(tmp_path) == {"graph.nt": b"slower"}


def test_ctrl_c_between_two_renames_waits_for_the_second(graph, tmp_path, monkeypatch):
    rename = Path.replace

    def interrupted_rename(source, target):
        rename(source, target)
        signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr(Path, "replace", interrupted_rename)
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt), replacing() as files:
            files.open(graph).write(b"new")
            files.open(tmp_path / "report").write(b"new")
    finally:
        signal.signal(signal.SIGINT, previous)
    assert contents(tmp_path) == {"graph.nt": b"new", "report": b"new"}


@posix
def test_modes_follow_the_old_file_or_the_umask(graph, tmp_path):
    graph.chmod(0o604)
    umask = os.umask(0o027)
    try:
        replace(graph)
        replace(tmp_path / "fresh")
    finally:
        os.umask(umask)
    assert stat.S_IMODE(graph.stat().st_mode) == 0o604
    assert stat.S_IMODE((tmp_path / "fresh").stat().st_mode) == 0o640


@posix
def test_a_symbolic_link_stays_a_link(graph, tmp_path):
    link = tmp_path / "link.nt"
    link.symlink_to(graph.name)
    replace(link)
    assert link.is_symlink()
    assert graph.read_bytes() == b"new"


@posix
def test_a_pipe_is_written_to_and_its_closing_is_not_disguised(tmp_path):
    pipe = tmp_path / "pipe.nt"
    os.mkfifo(pipe)
    reader = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    replace(pipe)
    assert os.read(reader, 10) == b"new"
    with pytest.raises(BrokenPipeError), replacing() as files:
        files.open(pipe).write(b"unread")
        os.close(reader)
    assert pipe.is_fifo()


@posix
def test_an_input_is_recognised_under_any_name(graph, tmp_path):
    (tmp_path / "soft").symlink_to(graph)
    (tmp_path / "hard").hardlink_to(graph)
    for name in ("graph.nt", "soft", "hard", "not-yet-made/../graph.nt"):
        with pytest.raises(OutputError, match="would overwrite the input"):
            refuse_overwriting([tmp_path / "other", tmp_path / name], [Path("-"), graph])
    refuse_overwriting([tmp_path / "other", Path(os.devnull)], [graph, Path(os.devnull)])


@posix
def test_a_file_large_enough_to_be_synced_on_the_way_is_whole(graph):
    with replacing() as files:
        for path in (graph, Path(os.devnull)):
            files.open(path).writelines(letter * (20 << 20) for letter in (b"a", b"b", b"c"))
    assert [graph.read_bytes().count(letter) for letter in b"abc"] == [20 << 20] * 3
