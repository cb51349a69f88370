"""Which records count: copies, deletions and authorities."""

import json
import random
from pathlib import Path

import pytest

import marc2tab
from marc.exports import LEADER, xml
from marc.test_cases import CASES
from marc.test_formats import oai
from pipeline.test_materialize import THING
from support import EX, mrk, problems, run, small_project, succeed, write


def sent(name, day, *fields, leader=LEADER):
    """A record of a harvest, or without fields a deleted header."""
    status = "" if fields else ' status="deleted"'
    header = f"<identifier>oai:x:{name}</identifier><datestamp>2026-01-0{day}</datestamp>"
    marc = f"<metadata>{xml([('001', name), *fields], leader).decode()}</metadata>"
    return f"<record><header{status}>{header}</header>{marc if fields else ''}</record>"


def title(text):
    return "245", f"00‡a{text}"


def test_deletions_and_later_versions_in_any_order(here):
    entries = [
        *(sent("kept", 1, title("A")), sent("never seen", 2)),
        *(sent("gone", 1, title("B")), sent("gone", 2)),
        *(sent("tie", 1, title("C")), sent("tie", 1)),
        *(sent("back", 1, title("D")), sent("back", 2), sent("back", 3, title("D."))),
        sent("restored", 1, ("005", "20260101"), title("E")),
        sent("restored", 2, ("005", "20200101"), title("E.")),
        *(sent("alma", 1, title("F")), sent("alma", 2, title("F"), ("DEL", "  ‡aY"))),
        sent("folio", 1, title("G"), ("999", "ff‡i1a‡t1")),
        sent("shown", 1, title("H"), ("999", "ff‡i1b‡t0")),
        sent("leader", 1, title("I"), leader=LEADER.replace("cas", "das")),
    ]
    write("dump.xml", xml([("001", "gone"), title("B")]).decode())
    write("nothing.xml", '<OAI-PMH><error code="noRecordsMatch"/></OAI-PMH>')
    shuffled = random.Random(1).sample(entries, len(entries))
    for pages in ([entries], [[entry] for entry in shuffled]):
        names = [f"page{number}.xml" for number in range(len(pages))]
        for name, page in zip(names, pages, strict=True):
            Path(name).write_bytes(oai(*page))
        tables = marc2tab.flatten([*names, "dump.xml", "nothing.xml"], profiles="issn-free")
        current = tables["copy"][tables["copy"].passed_over.isna()].merge(tables["control"])
        assert sorted(current.title_as_typed) == ["A", "D.", "E.", "H"]
        assert tables["copy_problem"].empty


def test_what_the_cases_of_copies_and_noise_report(here):
    names = ["same-001-other-book.mrk", "split-record.mrc", "hyphen-for-blank.mrk"]
    succeed("materialize", *(CASES / name for name in names), "-p", "issn")
    other, split = problems()
    assert (other["kind"], other["record_number"]) == ("differing copy", "1")
    assert '"Beekeeping for beginners"' in other["message"]
    assert (split["kind"], split["record_number"]) == ("split record", "2")
    assert "countries/gw>" in Path("graph.nt").read_text()
    succeed("materialize", CASES / "unread-field.mrk", "-p", "fennica")
    assert problems() == []


AUTHORITY = (
    "=LDR  00000nz\\\\a2200000n\\\\4500\n=001  n1\n=100  1\\$aGull$b\n=900  \\\\$az$b9$c\n\n"
)
HEADING = """
    about: Headings.
    records: authority
    rows: "100"
    columns:
      name: {about: The name., from: $a}
      status: {about: d if it is deleted., from: LDR/05}
"""
NAMED = """
    -- about: Things with the name of an authority.
    -- columns: {a: A., b: B.}
    SELECT thing.record, a, name || status AS b FROM thing, heading
"""


@pytest.fixture
def with_authorities(here):
    mapping = THING.replace("thing.csv", "named.csv")
    small_project(here, mapping, tables__heading_yml=HEADING, tables__named_sql=NAMED)


def test_authorities_reach_only_their_tables(with_authorities):
    write("in.mrk", AUTHORITY + mrk(["=100  1\\$aTern", "=900  \\\\$ax"]))
    assert "1   read as authorities" in succeed("materialize").stderr
    assert Path("graph.nt").read_text() == f'<{EX}x> <{EX}p> "Gulln" .\n'
    assert [row["field"] for row in problems()] == ["100$b"]
    counts = json.loads(Path("graph.report.json").read_text())["records"]
    assert counts["passed_over"] == {"authority record, used for headings": 1}


def test_authorities_alone_replace_no_graph(with_authorities):
    result = run("materialize", write("in.mrk", AUTHORITY))
    assert (result.exit_code, "only authority records" in result.stderr) == (2, True)


def test_authorities_that_no_profile_reads_are_only_counted(here):
    small_project(here, THING)
    result = succeed("materialize", write("in.mrk", AUTHORITY), "--all-problems")
    assert "The commonest reason: authority record." in result.stderr
    assert problems() == []
