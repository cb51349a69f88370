import gzip
import re
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import replace

import psutil
import pytest

from marc2tab.project.pages import Pages, PathStep
from marc2tab.web.site import editions
from marc2tab.web.site.stores import MOST_IDLE, stored
from support import COMMAND, EX, run, write
from web.site.serving import RUNAWAY, Client, engines_of, eventually, serving, shipped_pages

TRIPLE = f'<{EX}a> <{EX}name> "One" .\n'


def is_loaded_anew(graph, pages=None):
    messages = []
    with stored([graph], pages or Pages(), graph.parent, messages.append):
        return bool(messages)


def test_a_store_is_reused_until_the_content_changes_or_it_is_damaged(tmp_path):
    graph = write(tmp_path / "g.nt", TRIPLE)
    assert is_loaded_anew(graph)
    assert not is_loaded_anew(write(graph, TRIPLE))
    assert is_loaded_anew(write(graph, TRIPLE.replace("One", "Two")))
    for file in tmp_path.glob("served/*/oxigraph/*/*.sst"):
        file.write_bytes(b"")
    assert is_loaded_anew(graph)


def test_an_edit_to_pages_makes_only_the_index_anew(tmp_path):
    graph, messages = write(tmp_path / "g.nt", TRIPLE), []
    assert is_loaded_anew(graph)
    pages = replace(shipped_pages(), labels=[(PathStep(f"<{EX}name>"),)])
    with serving(graph, pages=pages, tell=messages.append) as client:
        assert client.get("/search", q="one").titles == ["One"]
    assert messages == [] and len(list(tmp_path.glob("served/*/index-*"))) == 1


def test_old_stores_are_cleared_but_not_one_in_use(tmp_path):
    with serving(write(tmp_path / "first.nt", TRIPLE)) as client:
        for number in range(MOST_IDLE + 2):
            is_loaded_anew(write(tmp_path / "g.nt", TRIPLE.replace("One", str(number))))
        assert len(list(tmp_path.glob("served/*/oxigraph"))) == MOST_IDLE + 2
        assert "One" in client.query("SELECT * { ?s ?p ?o }").text


def test_files_share_only_the_blank_nodes_that_mappings_label(tmp_path):
    ours = "_:b" + "0" * 20
    text = f'_:x <{EX}p> _:x .\n{ours} <{EX}p> {ours} .\n<{EX}a> <{EX}p> "a _:x b" .\n'
    with serving(write(tmp_path / "a.nt", text), write(tmp_path / "b.nt", text)) as client:
        lines = gzip.decompress(client.get("/dump.nt.gz").content).decode().splitlines()
        assert len(lines) == 4 and set(text.splitlines()[1:]) < set(lines)
        assert client.query("SELECT ?s { ?s ?p ?s }", format="csv").text.count("_:") == 3


def test_an_empty_graph_is_served(tmp_path):
    with serving(write(tmp_path / "g.nt", "")) as client:
        assert "names no resources" in client.get("/").words
        assert "false" in client.query("ASK { ?s ?p ?o }").text


@pytest.mark.parametrize(
    ("name", "message"),
    [("none.nt", "Cannot read none.nt"), ("bad.nt", "bad.nt:2:"), ("bad.mrc", "which RDF format")],
)
def test_a_bad_graph_gets_a_plain_message(project, name, message):
    for bad in ("bad.nt", "bad.mrc"):
        write(bad, TRIPLE + "nonsense\n")
    result = run("serve", name, "--port", 0)
    assert result.exit_code == 2 and message in result.stderr
    assert list(project.glob(".cache/served/*/*")) == []


def test_a_new_graph_is_taken_up_without_a_failed_request_and_a_bad_one_is_not(
    tmp_path, monkeypatch
):
    monkeypatch.setattr(editions, "SECONDS_BETWEEN_LOOKS", 0.05)
    graph, messages, done = write(tmp_path / "g.nt", TRIPLE), [], threading.Event()
    paths = ["/a", "/fragments", "/sparql?query=SELECT*{?s?p?o}"]

    def keep_asking(path):
        seen = []
        while not done.wait(0.05):
            answer = client.get(path)
            seen.append((answer.status, "One" in answer.text, "Two" in answer.text))
        return seen

    with serving(graph, tell=messages.append) as client, ThreadPoolExecutor(3) as pool:
        etag = client.get("/a").headers["ETag"]
        asking = [pool.submit(keep_asking, path) for path in paths]
        try:
            write(tmp_path / "new", "nonsense").replace(graph)
            eventually(lambda: "still being served" in messages[-1])
            assert client.get("/a", {"If-None-Match": etag}).status == 304
            write(tmp_path / "new", TRIPLE.replace("One", "Two")).replace(graph)
            eventually(lambda: "Now serving" in messages[-1])
        finally:
            done.set()
        for seen in (one.result() for one in asking):
            assert seen and set(seen) <= {(200, True, False), (200, False, True)}
        assert all("Two" in client.get(path, {"If-None-Match": etag}).text for path in paths)
        assert b"Two" in gzip.decompress(client.get("/dump.nt.gz").content)
        eventually(lambda: len(list(tmp_path.glob("served/*/*.lock"))) == 1)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no SIGTERM to catch")
@pytest.mark.parametrize("ending", ["terminate", "kill"])
def test_the_command_serves_on_loopback_and_nothing_outlives_it(here, ending):
    def is_over(child):
        with suppress(psutil.NoSuchProcess):
            return child.status() == psutil.STATUS_ZOMBIE
        return True

    graph = write("g.nt", "".join(TRIPLE.replace("One", str(n)) for n in range(500)))
    command = [*COMMAND, "serve", graph, "--port", "0", "--time-limit", "600"]
    with (
        psutil.Popen(command, stderr=subprocess.PIPE, text=True) as process,
        ThreadPoolExecutor(1) as pool,
    ):
        try:
            lines = (re.search(r"http://127\.0\.0\.1:\d+/", line) for line in process.stderr)
            pool.submit(Client(next(filter(None, lines))[0]).query, RUNAWAY)
            eventually(lambda: engines_of(process))
            children = process.children(recursive=True)
            assert [one for child in children for one in child.net_connections()] == []
        finally:
            getattr(process, ending)()
        status = process.wait(30)
        eventually(lambda: all(map(is_over, children)))
        assert ending == "kill" or (status, process.stderr.read()) == (0, "")
