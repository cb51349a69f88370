"""However the records arrive, the graph is the same."""

import gzip
import json
import unicodedata
from pathlib import Path

import pytest
from stdnum.issn import calc_check_digit

from marc.exports import FORMATS, export, serial, zipped
from marc.test_damage import SET_ASIDE
from support import mrk, problems, succeed, write


def with_issn(number):
    digits = f"9992{number:03}"
    issn = ("022", f"0 ‡a{digits}{calc_check_digit(digits)}")
    return [issn if field[0] == "022" else field for field in serial(number)]


def graph_of(data):
    Path("records").write_bytes(data)
    succeed("materialize", "records")
    return Path("graph.nt").read_bytes()


def test_every_format_and_encoding_gives_the_same_bytes(here):
    records = [with_issn(number) for number in range(5)]
    usual = graph_of(export("iso", records))
    assert usual.count(b"/mainTitle>") == 5
    text = export("mrk", records).decode()
    forms = {name: export(name, records) for name in FORMATS} | {
        "NFD in UTF-16": unicodedata.normalize("NFD", text).encode("utf-16"),
        "Windows": text.replace("\n", "\r\n").encode("cp1252"),
        "gzip": gzip.compress(export("xml", records)),
        "zip": zipped({"a": export("aleph", records[:2]), "b": export("marc8", records[2:])}),
    }
    assert [name for name, data in forms.items() if graph_of(data) != usual] == []


def test_damaged_records_cost_the_others_no_triple(here):
    damages = [damage for name, damage, _ in SET_ASIDE.values() if name == "iso"]
    raws = [export("iso", [with_issn(number)]) for number in range(100)]
    damaged = {5 * place: damage(raws[5 * place]) for place, damage in enumerate(damages)}
    usual = graph_of(b"".join(raw for number, raw in enumerate(raws) if number not in damaged))
    assert graph_of(b"".join(damaged.get(number, raw) for number, raw in enumerate(raws))) == usual
    assert Path("graph.rejects").read_bytes() == b"".join(damaged.values())


def test_the_three_encodings_of_a_real_export_agree(here, shared):
    graphs = {
        graph_of((shared / f"records/gpo/2026q1-{name}.zip").read_bytes())
        for name in ("utf8", "marc8", "xml")
    }
    assert [graph.count(b"/mainTitle>") for graph in graphs] == [67]
    passed_over = json.loads(Path("graph.report.json").read_text())["records"]["passed_over"]
    assert passed_over["another copy stands"] == 7_973 - 7_586


@pytest.mark.parametrize(
    ("dates", "reported"),
    [
        ([("20200101", "190220"), ("20240101", "190220")], []),
        ([("20200101", "190220"), ("20200101", "190220")], ["differing copy"]),
        ([("20200101", "190220"), ("20240101", "850101")], ["differing copy"]),
    ],
)
def test_a_copy_is_reported_unless_it_is_plainly_an_older_version(here, dates, reported):
    records = [
        [
            f"=005  {updated}",
            f"=008  {entered}{'|' * 34}",
            "=245  00$aTitle",
            f"=500  \\\\$a{number}",
        ]
        for number, (updated, entered) in enumerate(dates)
    ]
    succeed("materialize", write("in.mrk", mrk(*records).replace("r2", "r1")))
    assert [row["kind"] for row in problems()] == reported
