import bz2
import gzip
import io
import lzma
import os
import sys
import tarfile
import zipfile
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import pytest

from marc.exports import (
    batches_in,
    export,
    file_problems,
    iso,
    mrk,
    records_in,
    serial,
    xml,
    zipped,
)
from marc2tab.errors import InputError
from marc2tab.marc import DAMAGED, input_files, limits, parse, read_batches


def test_batches_are_numbered_within_their_file(tmp_path):
    batches = batches_in(tmp_path, export("iso", map(serial, range(5))), size=2)
    assert [(batch.first_number, len(batch.records)) for batch in batches] == [
        (1, 2),
        (3, 2),
        (5, 1),
    ]


def test_the_digest_of_a_batch_follows_what_is_parsed(tmp_path):
    (batch,) = batches_in(tmp_path, mrk(serial(1)))
    assert replace(batch, file="other").digest() == batch.digest()
    for change in ({"records": [mrk(serial(2))]}, {"encoding": "cp1250"}, {"positions": [9]}):
        assert replace(batch, **change).digest() != batch.digest()


def test_a_folder_with_archives_and_other_files(tmp_path):
    members = {"z.xml": xml(serial(3)), "y.gz": gzip.compress(mrk(serial(2))), "__MACOSX/y": b"?"}
    (tmp_path / "b").mkdir()
    files = {
        "a.mrc": iso(serial(1)),
        "b/c.zip": zipped(members | {"zz.pdf": b"%PDF-1.4"}),
        "notes.txt": b"Hello",
    }
    for name, data in (files | {".hidden": iso(serial(9))}).items():
        (tmp_path / name).write_bytes(data)
    steps = []
    batches = list(read_batches([tmp_path], 10, steps.append))
    assert [
        (
            Path(batch.file).relative_to(tmp_path).as_posix(),
            [record.id for record in parse(batch)] + [problem.kind for problem in batch.problems],
        )
        for batch in batches
    ] == [
        ("a.mrc", ["rec 1"]),
        ("b/c.zip/y.gz", ["rec 2"]),
        ("b/c.zip/z.xml", ["rec 3"]),
        ("b/c.zip/zz.pdf", ["not a MARC file"]),
        ("notes.txt", ["not a MARC file"]),
    ]
    assert input_files([tmp_path, "-"]) == [tmp_path / name for name in files]
    assert sum(steps) == sum(map(len, files.values()))


@pytest.mark.parametrize("pack", [bytes, gzip.compress, lambda data: zipped({"a": data})])
def test_standard_input_from_a_pipe(monkeypatch, pack):
    reading, writing = os.pipe()
    os.write(writing, pack(iso(serial(1))))
    os.close(writing)
    with os.fdopen(reading, "rb") as pipe:
        monkeypatch.setattr(sys, "stdin", SimpleNamespace(buffer=pipe))
        (batch,) = read_batches(["-"], 10)
    assert [record.id for record in parse(batch)] == ["rec 1"]


def test_a_missing_file_is_refused_before_any_is_read(tmp_path):
    (tmp_path / "a").write_bytes(iso(serial(1)))
    with pytest.raises(InputError, match="b: there is no such file"):
        next(read_batches([tmp_path / "a", tmp_path / "b"], 10))


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        (b"", "it is empty"),
        (b"%PDF-1.7", "a PDF"),
        (zipped({"[Content_Types].xml": b"<Types/>"}), "a spreadsheet"),
        (zipped({}), "an empty zip"),
        (b"<!DOCTYPE html><html><body>404</body></html>", "a web page"),
        (b"<mods><title>Tides</title></mods>", "XML that starts with <mods>"),
        (b'{"title": "Tides"}', "JSON that is not"),
        (b"issn;title\n9990-0017;Tides\n", "a table"),
        (b"<http://example.org/a> <http://example.org/b> 1 .", "RDF"),
        (b"A manual\nwith\nan example\n=245  00$aTides\n", 'starts with "A manual"'),
        (bytes(range(256)), "binary data"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_is_not_marc_says_what_it_is(tmp_path, data, reason):
    with pytest.raises(InputError, match=f"is not a file of MARC records: .*{reason}"):
        batches_in(tmp_path, data)


@pytest.mark.parametrize("data", [b"<collection/>", b"<collection></collection>", b"[]"])
def test_a_file_without_records_says_so(tmp_path, data):
    assert file_problems(tmp_path, data) == ["no records"]


def test_a_cut_off_gzip_file_gives_what_it_has(tmp_path):
    data = gzip.compress(export("iso", map(serial, range(100))), compresslevel=0)[:10_000]
    *whole, last = records_in(tmp_path, data)
    assert [record.id for record in whole] == [f"rec {number}" for number in range(len(whole))]
    assert (len(whole) > 20, last.passed_over) == (True, DAMAGED)
    assert file_problems(tmp_path, data) == ["cut-off file"]


@pytest.mark.parametrize(
    "data",
    [
        gzip.compress(iso(serial(1)), compresslevel=0, mtime=0).replace(b"rec 1", b"rec 2"),
        zipped({"a": iso(serial(1))}, zipfile.ZIP_STORED).replace(b"rec 1", b"rec 2"),
        zipped({"a": iso(serial(1))})[:-30],
    ],
    ids=["gzip checksum", "zip checksum", "zip cut"],
)
def test_a_damaged_archive_is_refused(tmp_path, data):
    with pytest.raises(InputError, match="the archive is damaged"):
        batches_in(tmp_path, data)


def test_limit_on_record_size(tmp_path):
    with pytest.raises(InputError, match="limit for one record"):
        batches_in(tmp_path, mrk(serial(1, "x" * limits.RECORD_BYTES)))


def test_limit_on_faults(tmp_path):
    (record,) = records_in(tmp_path, mrk(serial(1, "‡" * (limits.FAULTS + 2) + "x")))
    assert (record.passed_over, record.problems[0].kind) == (DAMAGED, "too many faults")


def test_limit_on_nested_archives(tmp_path):
    data = gzip.compress(zipped({"a": gzip.compress(iso(serial(1)))}))
    assert len(records_in(tmp_path, data)) == 1
    with pytest.raises(InputError, match="nested more than 3 deep"):
        batches_in(tmp_path, gzip.compress(data))


@pytest.mark.parametrize(
    "pack", [gzip.compress, bz2.compress, lzma.compress, lambda data: zipped({"a": data})]
)
def test_limit_on_expansion(tmp_path, monkeypatch, pack):
    monkeypatch.setattr(limits, "EXPANSION_ALLOWANCE", 100_000)
    with pytest.raises(InputError, match="expands to more than 500 times"):
        batches_in(tmp_path, pack(iso(serial(1)) + bytes(2_000_000)))


def tarred(members):
    stream = io.BytesIO()
    with tarfile.open(fileobj=stream, mode="w") as archive:
        for name, data in members.items():
            header = tarfile.TarInfo(name)
            header.size = len(data)
            archive.addfile(header, io.BytesIO(data))
    return stream.getvalue()


@pytest.mark.parametrize("pack", [bytes, gzip.compress, bz2.compress, lzma.compress])
def test_a_tar_dump(tmp_path, pack):
    members = {"./b.xml": xml(serial(1)), "./._b.xml": b"?", "README": b"Hello"}
    batches = batches_in(tmp_path, pack(tarred(members | {"a.gz": gzip.compress(iso(serial(2)))})))
    assert [
        (Path(batch.file).name, [record.id for record in parse(batch)]) for batch in batches
    ] == [
        ("b.xml", ["rec 1"]),
        ("README", []),
        ("a.gz", ["rec 2"]),
    ]


@pytest.mark.parametrize("length", [600, 1024, 1100])
def test_a_cut_off_tar_file_is_refused(tmp_path, length):
    with pytest.raises(InputError, match="the archive is damaged"):
        batches_in(tmp_path, tarred({"a": iso(serial(1)), "b": iso(serial(2))})[:length])


@pytest.mark.parametrize("pack", [bz2.compress, lzma.compress])
def test_damage_in_bz2_and_xz(tmp_path, pack):
    data = pack(iso(serial(1)))
    assert file_problems(tmp_path, data + data[:-30])[-1] == "cut-off file"
    with pytest.raises(InputError, match="the archive is damaged"):
        batches_in(tmp_path, data[:80] + b"XX" + data[82:])
