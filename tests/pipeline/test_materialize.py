import gzip
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from support import (
    COMMAND,
    EX,
    EXAMPLES,
    edit,
    mrk,
    problems,
    run,
    same_graph,
    small_project,
    strict_lines,
    succeed,
    write,
)

THING = "mappings: {m: {sources: [thing.csv~csv], s: ex:$(a), po: [[ex:p, $(b)]]}}"


def report(path="graph.report.json"):
    return json.loads(Path(path).read_text(encoding="utf-8"))


def test_field_500_is_added_by_editing_only_mappings(project):
    write(
        "mappings/tables/general_note.yml",
        """
        about: One row for each general note.
        for: serial
        rows: "500"
        columns:
          text: {about: The note., from: $a}
        """,
    )
    write(
        "mappings/issn/general_notes.yml",
        """
        mappings:
          general_note:
            sources: [[general_note.csv~csv]]
            s: issn:$(issn)
            po: [[schema:description, $(text)]]
        """,
    )
    line = '9991-0012> <http://schema.org/description> "Includes an annual index." .\n'
    assert line in succeed("materialize", "-o", "-").stdout


def test_a_predicate_is_changed_by_editing_only_mappings(project):
    before = succeed("materialize", "-o", "-").stdout
    edit("mappings/issn/titles.yml", "bf:mainTitle", "dct:title")
    after = succeed("materialize", "-o", "-").stdout
    swapped = before.replace("id.loc.gov/ontologies/bibframe/mainTitle", "purl.org/dc/terms/title")
    assert after.splitlines() == sorted(swapped.splitlines()) != before.splitlines()


def test_the_summary_counts_records_triples_and_problems(project):
    result = succeed("materialize")
    summary = " ".join(result.stderr.split())
    assert "8 records read 7 described 1 passed over: not a continuing resource" in summary
    assert f"{len(strict_lines('output/graph.nt'))} triples written to output/graph.nt" in summary
    assert "1 wrong check digit" in summary
    assert result.stdout == ""


def test_strict_ends_with_1_but_writes_the_graph(project):
    assert run("materialize", "--strict").exit_code == 1
    assert strict_lines("output/graph.nt")


@pytest.mark.parametrize("name", ["g.ttl", "g.jsonld", "g.rdf", "g.ttl.gz"])
def test_every_format_holds_the_same_graph(project, name):
    succeed("materialize")
    succeed("materialize", "-o", name)
    if name.endswith(".gz"):
        Path("g.ttl").write_bytes(gzip.decompress(Path(name).read_bytes()))
    assert same_graph(name.removesuffix(".gz"), "output/graph.nt")
    assert report("g.report.json") == report("output/graph.report.json")


def test_n_quads_has_a_graph_for_each_profile(here):
    small_project(here, THING, q__main_yml=THING.replace("$(b)", "$(c)"))
    edit("config.ini", ".cache", f".cache\n[q]\ngraph = {EX}q")
    write("in.mrk", mrk(["=900  \\\\$ax$b1"], ["=900  \\\\$ay$c2"], ["=245  00$aNothing"]))
    succeed("materialize", "-p", "p", "-p", "q", "-o", "graph.nq")
    assert Path("graph.nq").read_text().splitlines() == [
        f'<{EX}x> <{EX}p> "1" <urn:marc2tab:graph:p> .',
        f'<{EX}y> <{EX}p> "2" <{EX}q> .',
    ]
    assert report()["records"] == {"read": 3, "described": 2, "passed_over": {"no rule applies": 1}}
    assert report()["profiles"]["q"]["described"] == 1


def test_standard_input_and_output(project):
    succeed("materialize")
    result = run("materialize", "-", "-o", "-", stdin=EXAMPLES.read_bytes())
    assert result.stdout_bytes == Path("output/graph.nt").read_bytes()
    assert 'standard input, record 7 (ex-7), 787$x, "9991-0013": The first' in result.stderr


def test_a_damaged_record_is_set_aside_and_the_rest_go_on(here):
    small_project(here, THING)
    damaged = "=LDR  nonsense\n=001  bad\n=900  \\\\$az$b0\n"
    good = mrk(["=900  \\\\$ax$b1"])
    Path("in.mrk").write_bytes(f"{good}\n{damaged}\n{good}".encode())
    assert "set aside in graph.rejects" in succeed("materialize").stderr
    assert Path("graph.rejects").read_bytes().strip() == damaged.strip().encode()
    assert [(row["record_number"], row["record_id"]) for row in problems()] == [("2", "bad")]
    assert report()["records"] == {"read": 3, "described": 2, "passed_over": {"damaged": 1}}

    write("in.mrk", good)
    succeed("materialize")
    assert not Path("graph.rejects").exists()


def test_a_run_that_describes_nothing_says_why(project):
    result = succeed("materialize", write("books.mrk", mrk(["=245  00$aA"]).replace("cas", "cam")))
    assert "The commonest reason: not a continuing resource" in result.stderr


def test_a_file_that_is_not_marc_says_why_and_leaves_the_output(project):
    succeed("materialize")
    before = {path: path.read_bytes() for path in Path("output").iterdir()}
    result = run("materialize", EXAMPLES, write("notes.txt", "Dear colleague"))
    assert (result.exit_code, "notes.txt" in result.stderr) == (2, True)
    assert {path: path.read_bytes() for path in Path("output").iterdir()} == before


def test_sql_that_fails_on_the_records_names_its_file(here):
    query = "-- about: N.\n-- columns: {a: A., b: B.}\nSELECT a, b::INT AS b FROM thing"
    small_project(here, THING.replace("thing.csv", "n.csv"), tables__n_sql=query)
    result = run("materialize", write("in.mrk", mrk(["=900  \\\\$ax$bword"])))
    assert (result.exit_code, "n.sql:1: error: This fails on the" in result.stderr) == (2, True)


def test_an_output_that_is_an_input_is_refused(project):
    records = write("records.xml", EXAMPLES.read_text(encoding="utf-8"))
    before = records.read_bytes()
    for arguments in (["materialize", records, "-o", records], ["compile", "-o", "."]):
        result = run(*arguments)
        assert (result.exit_code, "would overwrite" in result.stderr) == (2, True)
    assert records.read_bytes() == before


def test_no_cell_of_the_problems_file_is_a_formula(project):
    text = mrk(["=022  \\\\$a=SUM(A1)"]).replace("r1", "@cmd")
    succeed("materialize", write("+in.mrk", text), "-o", "graph.nt")
    assert [(row["file"], row["record_id"], row["value"]) for row in problems()] == [
        ("'+in.mrk", "'@cmd", "'=SUM(A1)")
    ]


def test_folders_with_odd_names_work(tmp_path, monkeypatch):
    folder = small_project(tmp_path / "it's [a] *tést* x=1", THING)
    monkeypatch.chdir(folder)
    write("in.mrk", mrk(["=900  \\\\$ax$b1"]))
    assert succeed("materialize", "-o", "-").stdout == f'<{EX}x> <{EX}p> "1" .\n'


def test_a_closed_pipe_is_quiet(project):
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run(
        [*COMMAND, "materialize", "-o", "-"], stdout=writer, stderr=subprocess.PIPE
    )
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.skipif(sys.platform == "win32", reason="needs a limit on file size")
@pytest.mark.parametrize("limit", [500, 5_000, 40_000])
def test_a_full_disk_leaves_the_previous_output(project, limit):
    import resource

    write("output/graph.nt", "earlier")
    done = subprocess.run(
        [*COMMAND, "materialize"],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)),
        env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1"},
        capture_output=True,
        text=True,
    )
    assert (done.returncode, "Traceback" in done.stderr) == (2, False), done.stderr
    assert {path.name: path.read_text() for path in Path("output").iterdir()} == {
        "graph.nt": "earlier"
    }


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_a_terminal_gets_a_progress_bar(project):
    import termios

    ours, theirs = os.openpty()
    termios.tcsetwinsize(theirs, (24, 100))
    subprocess.run([*COMMAND, "materialize"], stderr=theirs, check=True)
    shown = os.read(ours, 4000).decode(errors="replace")
    os.close(ours)
    os.close(theirs)
    assert "Reading:   0%|" in shown


@pytest.mark.parametrize(
    "name", ["fennica", "formats", "national-libraries", "gpo/serials-marc8.mrc"]
)
def test_real_records_convert_with_counts_that_add_up(here, shared, name):
    succeed("materialize", shared / "records" / name)
    counts = report()
    read, described, passed_over = counts["records"].values()
    assert read == described + sum(passed_over.values()) > 0
    assert len(strict_lines("graph.nt")) == counts["triples"]
    assert sum(bool(row["file"]) for row in problems()) == sum(counts["problems"].values())
