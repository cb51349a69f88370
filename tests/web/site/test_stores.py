import gzip
import re
import subprocess
import sys
from dataclasses import replace

import psutil
import pytest

from marc2tab.project.pages import Pages, Step
from marc2tab.web.site.stores import MOST_IDLE, stored
from support import COMMAND, EX, run, write
from web.site.serving import Client, serving, shipped_pages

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
    for file in tmp_path.glob("served/*/oxigraph/*.sst"):
        file.write_bytes(b"")
    assert is_loaded_anew(graph)


def test_an_edit_to_pages_makes_only_the_index_anew(tmp_path):
    graph, messages = write(tmp_path / "g.nt", TRIPLE), []
    assert is_loaded_anew(graph)
    pages = replace(shipped_pages(), labels=[(Step(f"<{EX}name>"),)])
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


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no SIGTERM to catch")
def test_the_command_serves_on_loopback_until_it_is_told_to_stop(here):
    command = [*COMMAND, "serve", write("g.nt", TRIPLE), "--port", "0"]
    with psutil.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            lines = (re.search(r"http://127\.0\.0\.1:\d+/", line) for line in process.stderr)
            assert Client(next(filter(None, lines))[0]).query("ASK {}").status == 200
            children = [
                child for child in process.children() if "spawn_main" in str(child.cmdline())
            ]
        finally:
            process.terminate()
        assert (process.wait(30), process.stderr.read()) == (0, "")
    assert children and not any(child.is_running() for child in children)
