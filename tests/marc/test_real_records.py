from collections import Counter
from itertools import islice

import pymarc
import pytest

from marc.exports import iso
from marc2tab.marc import clean_text, parse, read_batches


def read(path, tags=None):
    return (record for batch in read_batches([path], 500) for record in parse(batch, tags))


@pytest.mark.parametrize(
    ("name", "counts"),
    [
        ("gpo/serials-utf8.mrc", {"": 1322}),
        ("gpo/serials-marc8.mrc", {"": 504}),
        ("national-libraries", {"": 495}),
        ("fennica", {"": 109}),
        ("formats", {"": 47, "holdings record": 82}),
    ],
)
def test_everything_reads(shared, capsys, name, counts):
    assert Counter(record.passed_over for record in read(shared / "records" / name)) == counts
    assert capsys.readouterr() == ("", "")


def test_pymarc_reads_the_same(shared):
    path = shared / "records/gpo/serials-utf8.mrc"
    with path.open("rb") as stream:
        for ours, theirs in islice(zip(read(path), pymarc.MARCReader(stream), strict=True), 400):
            assert [(field.tag, field.data, field.subfields) for field in ours.fields] == [
                (
                    field.tag,
                    (field.data or "").rstrip(),
                    [(code, clean_text(text)) for code, text in field.subfields],
                )
                for field in theirs.fields
            ]


def test_marc8_and_utf8_differ_only_where_their_source_does(shared):
    utf8, marc8 = (
        read(shared / f"records/gpo/2026q1-{name}.zip", frozenset()) for name in ("utf8", "marc8")
    )
    different = {one.id for one, other in zip(utf8, marc8, strict=True) if one != other}
    assert different == {"000753509", "000753510", "000753512", "000891013", "001151785"}


@pytest.mark.parametrize("declared", [" ", "a"])
@pytest.mark.parametrize("encoding", ["cp1252", "cp1250", "cp850", "mac_roman", "cp1257", "gbk"])
def test_accented_records_saved_in_a_code_page(tmp_path, accented, encoding, declared):
    def saved(codec):
        leader = f"00000cam {declared}2200000 i 4500"
        text = [
            [(tag, text.encode(encoding, "replace").decode(encoding)) for tag, text in r]
            for r in accented
        ]
        path = tmp_path / codec
        path.write_bytes(b"".join(iso(one, leader, lambda t: t.encode(codec)) for one in text))
        return path

    expected, path = [record.digest for record in read(saved("utf-8"))], saved(encoding)
    named = read_batches([path], 500, encoding=encoding)
    assert [record.digest for batch in named for record in parse(batch)] == expected
    for record, digest in zip(read(path), expected, strict=True):
        if record.digest != digest:
            assert encoding != "cp1252"
            assert any("--encoding" in problem.message for problem in record.problems)


@pytest.fixture(scope="module")
def accented(shared):
    """The names, titles and imprints of German, French and Finnish records."""
    folder = shared / "records"
    records = [
        [
            (field.tag, field.indicators + "".join(f"\x1f{c}{t}" for c, t in field.subfields))
            for field in record.fields
        ]
        for name in ("fennica", "national-libraries/nlm.xml", "national-libraries/oclc.xml")
        for record in read(folder / name, frozenset({"100", "245", "260", "264", "700"}))
    ]
    return [fields for fields in records if not str(fields).isascii()]
