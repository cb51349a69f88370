"""What a run tells of its input."""

import json
from pathlib import Path

import pytest

from marc.test_cases import CASES
from pipeline.test_materialize import THING
from support import mrk, problems, run, small_project, succeed, write


def test_faults_in_unread_fields_are_only_counted(here):
    small_project(here, THING)
    write("in.mrk", mrk(["=900  \\\\$ax$b1$c", "=949  \\\\$aX$h"]))
    assert "1 fault in fields that are not read" in succeed("materialize").stderr
    assert [row["field"] for row in problems()] == ["900$c"]
    report = json.loads(Path("graph.report.json").read_text())
    assert report["problems_in_unread_fields"] == report["problems"] == {"empty subfield": 1}
    succeed("materialize", "--all-problems")
    assert [row["field"] for row in problems()] == ["900$c", "949$h"]


def test_a_common_fault_comes_first_as_one_line(here):
    small_project(here, THING)
    write("in.mrk", mrk(*[["=900  \\\\$ax$b1$c"]] * 25, ["=900  \\\\$ax$b&amp;"]))
    succeed("materialize")
    first, rare, *rest = problems()
    assert (first["field"], first["record_number"]) == ("900$c", "")
    assert first["message"].startswith("25 times")
    assert (rare["kind"], [row["field"] for row in rest]) == ("leftover entity", ["900$c"] * 25)


@pytest.mark.parametrize(
    ("data", "cause"),
    [((CASES / "cut-in-first-record.mrc").read_bytes(), "ends before"), (b"[]", "no records")],
    ids=["cut", "empty"],
)
def test_a_run_that_can_read_no_record_leaves_the_old_graph(here, data, cause):
    small_project(here, THING)
    Path("in.mrk").write_bytes(data)
    write("graph.nt", "earlier")
    result = run("materialize")
    assert (result.exit_code, cause in result.stderr) == (2, True)
    assert Path("graph.nt").read_text() == "earlier"


def test_the_encoding_comes_from_the_flag_or_config_and_the_cache_knows(here):
    small_project(here, THING)
    Path("in.mrk").write_bytes(mrk(["=900  \\\\$ax$bСеверные маяки"]).encode("cp1251"))
    assert "--encoding" in succeed("materialize").stderr
    assert "Северные" in succeed("materialize", "--encoding", "cp1251", "-o", "-").stdout
    with Path("config.ini").open("a") as file:
        file.write("\nencoding = cp1251\n")
    assert "Северные" in succeed("preview").stdout
    assert "яЕБЕПМШЕ" in succeed("materialize", "--encoding", "koi8-r", "-o", "-").stdout
