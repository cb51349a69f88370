import gzip
import json
import pickle
import unicodedata
from dataclasses import replace
from xml.sax.saxutils import escape

import pytest

from marc.exports import (
    FIXED,
    FORMATS,
    LEADER,
    TEXT_FORMATS,
    aleph,
    array,
    batches_in,
    collection,
    export,
    file_problems,
    iso,
    kinds,
    marc_json,
    mrk,
    records_in,
    serial,
    subfields,
    xml,
)
from marc2tab.marc import DAMAGED, Field, archives, parse

WESTERN = [serial(number) for number in range(1, 6)]
WORLDWIDE = [*WESTERN, serial(6, "Việt Nam, Łódź, Морские приливы, 潮汐 𠀋")]


@pytest.fixture
def expected(tmp_path):
    return records_in(tmp_path, export("iso", WORLDWIDE))


def test_a_record_reads_as_written(expected):
    record = expected[0]
    assert (record.leader, record.id, record.problems) == (LEADER, "rec 1", [])
    assert record.fields[1] == Field("008", 2, "", FIXED.rstrip(), [])
    title = [("a", "Marées et Küsten :"), ("b", '"R&D" <1> {acute} a\\b ^2')]
    assert record.fields[3] == Field("245", 4, "00", "", title)
    assert len({record.digest for record in expected}) == 6
    assert len(record.digest) == 32


@pytest.mark.parametrize("name", FORMATS)
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_every_format_gives_equal_records(tmp_path, expected, name, pack):
    assert records_in(tmp_path, pack(export(name, WORLDWIDE))) == expected
    assert file_problems(tmp_path, pack(export(name, WORLDWIDE))) == []


@pytest.mark.parametrize("name", ["iso", *TEXT_FORMATS])
def test_nfd_gives_the_same_records(tmp_path, expected, name):
    records = [
        [(tag, unicodedata.normalize("NFD", content)) for tag, content in record]
        for record in WORLDWIDE
    ]
    assert records_in(tmp_path, export(name, records)) == expected


@pytest.mark.parametrize("name", TEXT_FORMATS)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\n\n", "\r\r\n"])
def test_text_as_editors_save_it(tmp_path, expected, name, encoding, mark, line_end):
    data = (mark + export(name, WORLDWIDE).decode().replace("\n", line_end)).encode(encoding)
    (batch,) = batches_in(tmp_path, data)
    assert list(parse(batch)) == expected
    assert batch.problems == []
    assert all(raw in data for raw in batch.records)


@pytest.mark.parametrize("name", TEXT_FORMATS)
def test_windows_1252_is_read_and_reported_once(tmp_path, expected, name):
    data = export(name, WESTERN).decode().encode("cp1252")
    assert records_in(tmp_path, data) == expected[:5]
    assert file_problems(tmp_path, data) == ["encoding guessed"]


@pytest.mark.parametrize("name", FORMATS)
def test_files_joined_end_to_end(tmp_path, expected, name):
    mark = b"\xef\xbb\xbf" if name in TEXT_FORMATS else b""
    data = mark + export(name, WORLDWIDE[:2]) + mark + export(name, WORLDWIDE[2:])
    assert records_in(tmp_path, data) == expected


@pytest.mark.parametrize("name", FORMATS)
def test_chunk_boundaries_change_nothing(tmp_path, monkeypatch, name):
    data = export(name, WORLDWIDE)
    whole = batches_in(tmp_path, data)
    for size in range(200, 700, 7):
        monkeypatch.setattr(archives, "CHUNK_BYTES", size)
        assert batches_in(tmp_path, data) == whole


@pytest.mark.parametrize(("declared", "actual"), [("ISO-8859-2",) * 2, ("ISO-8859-2", "utf-8")])
def test_xml_declaration(tmp_path, declared, actual):
    record = xml([("001", "1"), ("245", "00‡aŁódź")]).decode()
    data = f'<?xml version="1.0" encoding="{declared}"?>{record}'.encode(actual)
    assert subfields(records_in(tmp_path, data)[0], "245") == [("a", "Łódź")]


def oai(*records):
    return f"<OAI-PMH><ListRecords>{''.join(records)}</ListRecords></OAI-PMH>".encode()


def oai_record(metadata, status=""):
    header = f"<header{status}><identifier>oai:x:1</identifier></header>"
    return f"<record>{header}{metadata and f'<metadata>{metadata}</metadata>'}</record>"


def sru(*records):
    body = "".join(f"<zs:record><zs:recordData>{r}</zs:recordData></zs:record>" for r in records)
    return f"<zs:searchRetrieveResponse>{body}</zs:searchRetrieveResponse>".encode()


@pytest.mark.parametrize(
    "wrap",
    [
        str.encode,
        lambda record: oai(oai_record(record)),
        sru,
        lambda record: sru(escape(record)),
        lambda record: sru(f"<![CDATA[{record}]]>"),
        lambda record: collection([f"<!-- {record} -->{record}".encode()]),
        lambda record: record.replace("\n", "<!-- </record> -->", 3).encode(),
    ],
)
@pytest.mark.parametrize("prefix", ["", "marc:", "m.21:"])
def test_xml_wrappers(tmp_path, expected, wrap, prefix):
    data = wrap(xml(serial(1), prefix=prefix).decode())
    assert records_in(tmp_path, data) == expected[:1]
    assert file_problems(tmp_path, data) == []


def test_oai_records_that_hold_no_usable_marc(tmp_path):
    marc, deleted = xml(serial(1)).decode(), ' status="deleted"'
    data = oai(
        oai_record("", deleted), oai_record(marc, deleted), oai_record("<dc/>"), oai_record(marc)
    )
    assert [(record.passed_over, record.id) for record in records_in(tmp_path, data)] == [
        ("deleted in the OAI-PMH response", "oai:x:1"),
        ("deleted in the OAI-PMH response", "oai:x:1"),
        ("not MARC in the OAI-PMH or SRU response", ""),
        ("", "rec 1"),
    ]


def test_a_record_that_quotes_a_deleted_header_is_not_deleted(tmp_path):
    data = xml(serial(1)).replace(b"US$5", b'<![CDATA[<header status="deleted">]]>')
    assert records_in(tmp_path, data)[0].passed_over == ""


def test_a_server_error_is_quoted(tmp_path):
    data = b'<OAI-PMH><error code="badVerb">No such verb</error></OAI-PMH>'
    (batch,) = batches_in(tmp_path, data)
    assert batch.problems[0].message == 'The response reports an error: "No such verb".'


@pytest.mark.parametrize(
    "data",
    [
        array([marc_json(record, indent=2, sort_keys=True) for record in WORLDWIDE]),
        b"".join(marc_json(record, ensure_ascii=True) for record in WORLDWIDE),
        b'{"total": 6, "records": ' + export("json array", WORLDWIDE) + b', "next": null}',
        export("json lines", WORLDWIDE).replace(b'{"leader', b'{"_id": {"n": 1}, "leader'),
        json.dumps(
            [{"id": 1, "record": json.loads(marc_json(record)), "n": 2} for record in WORLDWIDE]
        ).encode(),
    ],
    ids=["indented", "run together", "wrapped", "extra key", "each wrapped"],
)
def test_json_layouts(tmp_path, expected, data):
    assert records_in(tmp_path, data) == expected


@pytest.mark.parametrize("write", [marc_json, mrk, aleph, xml])
def test_a_delimiter_in_text_starts_no_subfield(tmp_path, write):
    (record,) = records_in(tmp_path, write(serial(1, "One\x1fztwo")))
    assert subfields(record, "245")[0] == ("a", "Oneztwo :")
    assert kinds(record) == ["control character"]


def test_aleph_rejoins_long_fields(tmp_path):
    fields = [("520", "  ‡aOne"), ("520", "  ‡9^^‡atwo US$"), ("520", "  ‡9^‡bthree$‡cfour")]
    (record,) = records_in(tmp_path, aleph(serial(1) + fields))
    assert subfields(record, "520") == [("a", "One two US$"), ("b", "three$"), ("c", "four")]


def test_aleph_records_may_share_a_system_number(tmp_path, expected):
    assert records_in(tmp_path, aleph(serial(1)) * 3) == expected[:1] * 3


@pytest.mark.parametrize(
    ("leader_06", "fields", "reason"),
    [
        ("z", [("100", "1 ‡aName")], "authority record"),
        ("y", [("852", "  ‡aHere")], "holdings record"),
        ("w", [("153", "  ‡a551")], "classification record"),
        ("a", [("200", "1 ‡aTitre")], "UNIMARC record"),
        ("x", [("100", "  ‡a19900101afrey0103    ba0"), ("210", "02‡aNom")], "UNIMARC record"),
    ],
)
def test_other_kinds_of_record_are_named(tmp_path, leader_06, fields, reason):
    data = iso([("001", "7"), *fields], LEADER[:6] + leader_06 + LEADER[7:])
    (record,) = records_in(tmp_path, data)
    assert (record.passed_over, record.id) == (reason, "7")


@pytest.mark.parametrize("name", FORMATS)
def test_tags_choose_fields_and_change_nothing_else(tmp_path, name):
    (batch,) = batches_in(tmp_path, export(name, [[*serial(1), ("650", " 0‡a‡xTides")]]))
    (whole,), (part,) = parse(batch), parse(pickle.loads(pickle.dumps(batch)), frozenset({"245"}))
    assert kinds(whole) == ["empty subfield"]
    assert part.fields == [whole.fields[3]]
    assert part == replace(whole, positions=[4])


def test_an_entity_reads_no_file(tmp_path):
    secret = tmp_path / "secret.txt"
    secret.write_text("hidden")
    doctype = f'<!DOCTYPE collection [<!ENTITY e SYSTEM "{secret.as_uri()}">]>'.encode()
    records = xml(serial(1)).replace(b"US$5", b"&e;") + xml(serial(2))
    first, second = records_in(tmp_path, doctype + b"<collection>" + records + b"</collection>")
    assert (first.passed_over, kinds(first), second.id) == (DAMAGED, ["XML entity"], "rec 2")
    assert "hidden" not in repr(first)


@pytest.mark.parametrize("body", ['<error code="noRecordsMatch">None</error>', "<ListRecords/>"])
def test_a_harvest_that_found_nothing_is_no_problem(tmp_path, body):
    assert file_problems(tmp_path, f"<OAI-PMH>{body}</OAI-PMH>".encode()) == []
